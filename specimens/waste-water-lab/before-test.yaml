# A rig as it stands before any water runs. The figures are synthetic: no laboratory measured them.
kind: waste-water-test
standard: en-14366-1:2023
id: pp-110-planned

configuration: vertical
room:
  volume: 56.4 m3
  height: 3.05 m
wall: {width: 4.3 m, thickness: 15 cm, reinforced_concrete: true}
pipe: {outside_diameter: 110 mm, internal_diameter: 103.2 mm}
naturally_ventilated: true
falling_height: 6.4 m
inlet_length: 30 cm
basement_bend_distance: 15 cm
clamps: 2
sleeves: metal
microphones: {positions: 5, spacing: 0.9 m, surface_distance: 0.8 m, specimen_distance: 1.2 m}
frequency_range: {lowest: 50 Hz, highest: 5 kHz}

# The mobility test of 5.2.1, at the upper and the lower clamp.
contacts:
  - velocity_difference: 0.8 dB
  - velocity_difference: 1.3 dB

runs:
  - {id: q0.5, flow_rate: 0.5 l/s}
  - {id: q1, flow_rate: 1 l/s}
  - {id: q2, flow_rate: 2 l/s}
  - {id: q4, flow_rate: 4 l/s}

lining: {product: 20 mm of open-cell foam under a heavy foil}
enclosure: {excitation: water, flow_rate: 4 l/s}
