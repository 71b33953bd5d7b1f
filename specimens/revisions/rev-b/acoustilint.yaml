title: Compressor station line list, revision B (synthetic)
files: [line-list.csv]
skip_rows: {Status: [Deleted]}
defaults:
  service: hot
  pipe: {material: A106 Gr. B}
  seal: {material: EPDM, thickness: 3 mm, width: 50 mm}
systems:
  A50:
    porous: {material: rock wool, thickness: 50 mm, stiffness: 1.4 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: aluminized steel, thickness: 0.6 mm}
  B100:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: 304 stainless steel, thickness: 0.8 mm}
  C100:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: 304 stainless steel, thickness: 1.0 mm}
  C100-heavy:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: 304 stainless steel, thickness: 0.8 mm}
    mass_layer: {material: loaded vinyl, mass_per_area: 5 kg/m2}
