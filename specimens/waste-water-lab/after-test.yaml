# The rig of before-test.yaml with its measurements: the bare pipe, a lining and an enclosure.
# Every figure here and in spectra/ is synthetic, and the parties in the report are placeholders.
kind: waste-water-test
standard: en-14366-1:2023
id: pp-110

configuration: vertical
room:
  volume: 56.4 m3
  height: 3.05 m
  reverberation_time:
    {unit: s, 50: 1.82, 63: 1.73, 80: 1.87, 100: 1.75, 125: 1.77, 160: 1.62, 200: 1.67, 250: 1.65, 315: 1.65,
     400: 1.66, 500: 1.53, 630: 1.64, 800: 1.48, 1000: 1.46, 1250: 1.46, 1600: 1.42, 2000: 1.41, 2500: 1.32,
     3150: 1.46, 4000: 1.31, 5000: 1.32}
wall: {width: 4.3 m, thickness: 15 cm, reinforced_concrete: true, material: Reinforced concrete, mass_per_area: 350 kg/m2}
pipe: {outside_diameter: 110 mm, internal_diameter: 103.2 mm}
naturally_ventilated: true
falling_height: 6.4 m
inlet_length: 30 cm
basement_bend_distance: 15 cm
clamps: 2
sleeves: metal
microphones: {positions: 5, spacing: 0.9 m, surface_distance: 0.8 m, specimen_distance: 1.2 m}

contacts:
  - velocity_difference: 0.8 dB
    mobility:
      {unit: m/(N s), 50: 8.57e-06, 63: 9.72e-06, 80: 1.47e-05, 100: 9.13e-06, 125: 1.14e-05, 160: 1.40e-05,
       200: 1.22e-05, 250: 8.50e-06, 315: 1.11e-05, 400: 1.45e-05, 500: 8.07e-06, 630: 8.95e-06, 800: 1.57e-05,
       1000: 7.80e-06, 1250: 9.30e-06, 1600: 1.33e-05, 2000: 1.10e-05, 2500: 1.23e-05, 3150: 8.41e-06, 4000: 1.21e-05,
       5000: 1.28e-05}
    calibration:
      installed_power: {file: spectra/calibration-upper.csv, column: installed}
      radiated_power: {file: spectra/calibration-upper.csv, column: radiated}
      velocity: {file: spectra/calibration-upper.csv, column: velocity}
  - velocity_difference: 1.3 dB
    mobility:
      {unit: m/(N s), 50: 1.01e-05, 63: 1.34e-05, 80: 9.64e-06, 100: 9.59e-06, 125: 1.44e-05, 160: 1.18e-05,
       200: 1.42e-05, 250: 1.05e-05, 315: 1.17e-05, 400: 1.13e-05, 500: 8.70e-06, 630: 1.16e-05, 800: 1.19e-05,
       1000: 1.46e-05, 1250: 1.19e-05, 1600: 1.06e-05, 2000: 9.41e-06, 2500: 1.39e-05, 3150: 1.15e-05, 4000: 1.30e-05,
       5000: 1.27e-05}
    calibration:
      installed_power: {file: spectra/calibration-lower.csv, column: installed}
      radiated_power: {file: spectra/calibration-lower.csv, column: radiated}
      velocity: {file: spectra/calibration-lower.csv, column: velocity}

runs:
  - id: q0.5
    flow_rate: 0.5 l/s
    flow_min: 0.49 l/s
    flow_max: 0.515 l/s
    sound_pressure: spectra/q0.5-bare-room.csv  # five microphone positions
    background: &room_noise {file: spectra/background.csv, column: room}
    wall_velocity: {file: spectra/q0.5-bare-vibration.csv, column: wall}
    wall_background: &wall_noise {file: spectra/background.csv, column: wall}
    free_velocity:
      - {file: spectra/q0.5-bare-vibration.csv, column: upper}
      - {file: spectra/q0.5-bare-vibration.csv, column: lower}
    lined:
      sound_pressure: spectra/q0.5-lined-room.csv
      background: *room_noise
      wall_velocity: {file: spectra/q0.5-lined-vibration.csv, column: wall}
      wall_background: *wall_noise
      free_velocity:
        - {file: spectra/q0.5-lined-vibration.csv, column: upper}
        - {file: spectra/q0.5-lined-vibration.csv, column: lower}
  - id: q1
    flow_rate: 1 l/s
    flow_min: 0.98 l/s
    flow_max: 1.03 l/s
    sound_pressure: spectra/q1-bare-room.csv
    background: *room_noise
    wall_velocity: {file: spectra/q1-bare-vibration.csv, column: wall}
    wall_background: *wall_noise
    free_velocity:
      - {file: spectra/q1-bare-vibration.csv, column: upper}
      - {file: spectra/q1-bare-vibration.csv, column: lower}
    lined:
      sound_pressure: spectra/q1-lined-room.csv
      background: *room_noise
      wall_velocity: {file: spectra/q1-lined-vibration.csv, column: wall}
      wall_background: *wall_noise
      free_velocity:
        - {file: spectra/q1-lined-vibration.csv, column: upper}
        - {file: spectra/q1-lined-vibration.csv, column: lower}
  - id: q2
    flow_rate: 2 l/s
    flow_min: 1.96 l/s
    flow_max: 2.06 l/s
    sound_pressure: spectra/q2-bare-room.csv
    background: *room_noise
    wall_velocity: {file: spectra/q2-bare-vibration.csv, column: wall}
    wall_background: *wall_noise
    free_velocity:
      - {file: spectra/q2-bare-vibration.csv, column: upper}
      - {file: spectra/q2-bare-vibration.csv, column: lower}
    lined:
      sound_pressure: spectra/q2-lined-room.csv
      background: *room_noise
      wall_velocity: {file: spectra/q2-lined-vibration.csv, column: wall}
      wall_background: *wall_noise
      free_velocity:
        - {file: spectra/q2-lined-vibration.csv, column: upper}
        - {file: spectra/q2-lined-vibration.csv, column: lower}
  - id: q4
    flow_rate: 4 l/s
    flow_min: 3.92 l/s
    flow_max: 4.12 l/s
    sound_pressure: spectra/q4-bare-room.csv
    background: *room_noise
    wall_velocity: {file: spectra/q4-bare-vibration.csv, column: wall}
    wall_background: *wall_noise
    free_velocity:
      - {file: spectra/q4-bare-vibration.csv, column: upper}
      - {file: spectra/q4-bare-vibration.csv, column: lower}
    lined:
      sound_pressure: spectra/q4-lined-room.csv
      background: *room_noise
      wall_velocity: {file: spectra/q4-lined-vibration.csv, column: wall}
      wall_background: *wall_noise
      free_velocity:
        - {file: spectra/q4-lined-vibration.csv, column: upper}
        - {file: spectra/q4-lined-vibration.csv, column: lower}

lining:
  product: 20 mm of open-cell foam under a heavy foil
  reverberation_time:
    {unit: s, 50: 1.69, 63: 1.61, 80: 1.74, 100: 1.63, 125: 1.65, 160: 1.51, 200: 1.56, 250: 1.53, 315: 1.53,
     400: 1.55, 500: 1.43, 630: 1.52, 800: 1.38, 1000: 1.35, 1250: 1.36, 1600: 1.32, 2000: 1.31, 2500: 1.23,
     3150: 1.35, 4000: 1.22, 5000: 1.22}

enclosure:
  excitation: water
  flow_rate: 4 l/s
  sound_pressure: spectra/q4-enclosed-room.csv
  background: *room_noise
  reverberation_time:
    {unit: s, 50: 1.75, 63: 1.66, 80: 1.80, 100: 1.68, 125: 1.70, 160: 1.56, 200: 1.61, 250: 1.58, 315: 1.58,
     400: 1.60, 500: 1.47, 630: 1.57, 800: 1.42, 1000: 1.40, 1250: 1.41, 1600: 1.36, 2000: 1.35, 2500: 1.27,
     3150: 1.40, 4000: 1.26, 5000: 1.26}

# A timber stud wall, for the installed power and the lining's effect on it.
receiver: {mobility: 4e-4 m/(N s)}

# The checklist.
piping_only: true
one_supporting_element: true
acoustic_equipment_conforms: true
transducers_calibrated: true
transducers_fixed: true
room_conforms: true
components_conform: true
inlet_conforms: true
standard_parts: true
drain_supported_apart: true
mounted_as_instructed: true
outside_forbidden_area: true
basement_bend_fixed: true
upper_part_fixed: true
openings_sealed: true
weight_secured: true
calibration_conforms: true
calibration_unaffected: true
calibration_current: true
mobility_unaffected: true
airborne_method_conforms: true
wall_method_conforms: true
free_velocity_method_conforms: true
enclosed_pipe_disconnected: true
enclosure_built_as_instructed: true
lining_fitted_as_instructed: true

report:
  standard: EN 14366-1:2023
  laboratory: (name and address of the laboratory)
  number: SYNTHETIC-001
  client: (name and address of the client)
  manufacturer: (name and address of the manufacturer)
  parts: Mineral-filled polypropylene, 110 x 3.4 mm, with two closed inlet tees and two 45° bends
  joints: Push-fit sockets with lip seals
  mounting: Straight stack 1.4 m from the left edge of the wall, as in attachment 1
  clamps: Two steel clamps with rubber inserts in metal sleeves, 0.5 m and 2.4 m above the floor. The lower bears the weight
  elements: Commercial
  specimen: Specimen 1
  instruments: Class 1 analyser with five microphones, three accelerometers, an instrumented hammer and a flow meter
  facility: Room of 56.4 m3, with a test wall of reinforced concrete 15 cm thick
  temperature: 20.5 °C
  pressure: 100.9 kPa
  background: As in spectra/background.csv
  enclosure_source: Water at 4 l/s, the highest rate
  deviations: None
  observations: None
  date: 2025-03-17 to 2025-03-18
  issued: 2025-03-24
  signed_by: (the person responsible)
  attachments:
    - {file: mounting.svg, caption: The stack on the test wall}
