# Synthetic data, with faults on purpose.
title: Let-down station, early design (synthetic)
files: [gas-valves.csv, pumps.yaml]
areas:
  Let-down skid: {limit: 85 dB(A), other_sources: 76 dB(A)}
  Pump house: {limit: 85 dB(A), other_sources: 80 dB(A)}
defaults:
  service: ambient
  pipe: {material: A106 Gr. B, schedule: "40"}
  seal: {material: compressed mineral wool, thickness: 3 mm, width: 50 mm}
  noise: {field_margin: 3 dB}
x-wool: &wool {material: rock wool, density: 100 kg/m3, flow_resistivity: 45 kPa s/m2, max_temperature: 640 °C}
systems:
  A50:
    porous: {<<: *wool, thickness: 50 mm, stiffness: 1.4 MN/m3}
    cladding: {material: stainless steel, thickness: 0.6 mm}
  C100:
    porous: {<<: *wool, thickness: 100 mm, stiffness: 0.7 MN/m3}
    cladding: {material: stainless steel, thickness: 1.0 mm}
  A50-foam:
    porous: {material: open-cell foam, density: 30 kg/m3, flow_resistivity: 30 kPa s/m2, max_temperature: 110 °C,
             thickness: 50 mm, stiffness: 1.2 MN/m3}
    cladding: {material: stainless steel, thickness: 0.6 mm}
