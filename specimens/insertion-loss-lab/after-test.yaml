# Synthetic data: the same rig, with its measurements and its report.
kind: insertion-loss-test
id: IL-0562
room: {volume: 240 m3, surface_area: 236 m2, qualified_from: 100 Hz, qualified_to: 10 kHz}
pipe: {material: P265GH, outside_diameter: 323.9 mm, wall_thickness: 6.3 mm, length: 5.5 m}
build_up:
  porous: {material: rock wool, thickness: 80 mm}
  mass_layer: {material: loaded vinyl, mass_per_area: 5 kg/m2}
  cladding: {material: stainless steel, thickness: 0.8 mm}
flanking_margin: 14 dB
termination: {reflection_coefficient: 6 %}
signal: white noise
microphones: {positions: 6, surface_distance: 1.2 m}
frequency_range: {bandwidth: thirds, lowest: 100 Hz, highest: 10 kHz}
claimed_class: C2
uncertainty: {125: 2.5, 250: 1.2, 500: 1, 1k: 1, 2k: 1, 4k: 1.2, 8k: 2}
decision_rule: guard band
room_conforms: true
mounted_resiliently: true
penetrations_sealed: true
termination_outside: true
source_monitored: true
source_coupled_correctly: true
installed_as_instructed: true
conditions_unchanged: true
room_cleared: true
measurements:
  bare: bare.csv
  insulated: insulated.csv
  background: background.txt
report:
  number: IL-0562
  laboratory: The acoustics laboratory of a made-up insulation maker
  client: A made-up piping contractor
  issued: 2026-03-11
  specimen: >-
    80 mm of rock wool and a loaded-vinyl layer of 5 kg/m2, under 0.8 mm stainless steel held by
    bands, on a steel pipe of 323.9 mm by 6.3 mm
  installation: As in the field, with no spacers
  specimen_location: Diagonally across the room, 1.6 m above the floor
  source_location: A loudspeaker cabinet outside the north wall, joined by a flexible sleeve and a bend
  room: 8.0 m by 6.0 m by 5.0 m, of painted concrete, with eight hanging diffusers
  room_sketch: room.svg
  temperature: 20.5 °C
  humidity: 54 %
  pressure: 101.2 kPa
  qualified_range: 100 Hz to 10 kHz
  instruments: Eight-channel analyser (asset 014) and six half-inch microphones (assets 021 to 026); makers and types in list IL-0562-2
  calibration: By comparison at an accredited laboratory on 2026-01-12, and with a calibrator before and after the test
  certificate: certificate.svg
  microphone_layout: Six fixed positions, pointing away from the pipe
  date: 2026-03-04 10:30
  tested_by: The acoustics laboratory of a made-up insulation maker
  conforms: true
