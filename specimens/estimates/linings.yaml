# Synthetic: made up to show the format. The foam board of "store" misses its target on purpose.
kind: lining-estimate
title: Linings of a control building and a fan casing
defaults: {diffuse_field: true}
linings:
  - id: control room
    use: building
    base: {mass_per_area: 220 kg/m2, rw: 48 dB}
    leaf: {mass_per_area: 22 kg/m2}
    mounting: own frame
    cavity: 75 mm
    absorbent: true
    target: {rw: 55 dB, resonance: 80 Hz}
  - id: store
    use: building
    base: {mass_per_area: 375 kg/m2}
    leaf: {mass_per_area: 11 kg/m2}
    mounting: bonded
    cavity: 60 mm
    modulus: 3 MPa
    target: {rw: 54 dB}
  - id: fan casing
    use: industrial
    base: {mass_per_area: 39 kg/m2}
    leaf: {mass_per_area: 12.8 kg/m2}
    mounting: shared frame
    cavity: 100 mm
    absorbent: true
    substructure: elastic
    damping_layer: true
    band_targets:
      - {frequency: 250 Hz, at_least: 10 dB}
      - {frequency: 1 kHz, at_least: 25 dB}
