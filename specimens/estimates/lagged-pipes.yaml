# Synthetic: made up to show the format. On purpose, 12"-PG-2002 misses its target on rigid spacers, and 3"-PG-2003 is
# too small for Equation [18], so its target cannot be judged.
kind: lagging-estimate
title: Lagging at a gas let-down station
defaults:
  pipe: {schedule: STD, material: A106 B}
  insulation: {material: rock wool, thickness: 80 mm}
  cladding: {material: galvanized steel, thickness: 1 mm}
  source: control valve
pipes:
  - id: 20"-PG-2001
    pipe: {size: NPS 20}
    gas: {density: 14 kg/m3, sound_speed: 410 m/s}
    insulation: {thickness: 100 mm}
    cladding: {mass_per_area: 12.8 kg/m2}
    substructure: elastic
    damping_layer: true
    class: A
    target: {noise_reduction: 25 dB}
    band_targets: [{frequency: 500 Hz, at_least: 15 dB}]
  - id: 12"-PG-2002
    pipe: {size: NPS 12}
    substructure: rigid
    damping_layer: false
    class: B
    target: {noise_reduction: 22 dB}
  - id: 3"-PG-2003
    pipe: {size: NPS 3}
    substructure: elastic
    damping_layer: false
    target: {noise_reduction: 15 dB}
