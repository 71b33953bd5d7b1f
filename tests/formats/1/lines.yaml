format: 1
kind: insulation-spec
standard: iso-15665:2003
systems:
  light:
    porous: {material: rock wool, thickness: 50 mm, stiffness: 1.5 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: stainless steel, thickness: 0.6 mm}
    seal: {thickness: 3 mm, width: 60 mm}
lines:
  - {id: known, class: A, pipe: {size: NPS 6}, system: light, seal: {width: 55 mm}}
