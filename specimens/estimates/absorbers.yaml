# Synthetic: made up to show the format. The "thin wall panel" misses its target on purpose.
kind: absorber-estimate
title: Absorbers for a workshop
absorbers:
  - id: ceiling
    material: rock wool
    absorption: {125: 0.42, 250: 0.83, 500: 0.96, 1000: 1.02, 2000: 0.98, 4000: 0.94}
    flow_test: {pressure_drop: 1.1 Pa, area: 0.01 m2, flow: 0.01 l/s, thickness: 50 mm}
    room:
      volume: 900 m3
      surface: 690 m2
      reverberation_time: {125: 2.8, 250: 2.9, 500: 2.7, 1000: 2.5, 2000: 2.1, 4000: 1.6, unit: s}
      treated_area: 180 m2
    target: {alpha_w: 0.9, reverberation_time: 1.4 s}
  - id: thin wall panel
    material: glass wool
    absorption: {125: 0.08, 250: 0.27, 500: 0.58, 1000: 0.84, 2000: 0.95, 4000: 0.97}
    target: {alpha_w: 0.7}
  - id: wall mat
    construction: wool 50 kg/m3 100 mm on the wall
    target: {alpha_w: 0.9}
  - id: plywood panel
    membrane: {mass_per_area: 4.2 kg/m2}
    cavity: 100 mm
    target: {resonance_from: 88 Hz, resonance_to: 177 Hz}
  - id: perforated board
    perforated: {perforation: 12 %, thickness: 12.5 mm, hole: 8 mm}
    cavity: 100 mm
    target: {resonance_from: 355 Hz, resonance_to: 710 Hz}
