# Synthetic data. The PCF files have the layouts of three exporters.
title: Unit 4, gas letdown
files: [lines.csv]
models:
  files: [iso]
  line_id: 'U4-(PG-\d+)-\d+'
  insulation_codes: {AC100: 100 mm, AC50: 50 mm}
systems:
  C100:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2, density: 100 kg/m3}
    cladding: {material: stainless steel, thickness: 1.0 mm}
  A50:
    porous: {material: rock wool, thickness: 50 mm, stiffness: 1.4 MN/m3, flow_resistivity: 45 kPa s/m2, density: 100 kg/m3}
    cladding: {material: stainless steel, thickness: 0.6 mm}
defaults:
  service: ambient
  seal: {thickness: 3 mm, width: 50 mm}
