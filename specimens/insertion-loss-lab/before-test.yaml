# Synthetic data: a rig as it is described before anything is mounted.
kind: insertion-loss-test
id: IL-0562
room: {volume: 240 m3, surface_area: 236 m2}
pipe: {material: P265GH, outside_diameter: 323.9 mm, wall_thickness: 6.3 mm, length: 5.5 m}
insulation_thickness: 80 mm
cladding: {material: stainless steel}
flanking_margin: 14 dB
termination: {reflection_coefficient: 6 %}
signal: white noise
microphones: {positions: 6, surface_distance: 1.2 m}
frequency_range: {bandwidth: thirds, lowest: 100 Hz, highest: 10 kHz}
