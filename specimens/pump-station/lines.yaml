# Synthetic data.
kind: insulation-spec
standard: iso-15665:2003
defaults:
  service: ambient
  pipe: {material: carbon steel, schedule: STD}
  seal: {thickness: 3 mm, width: 50 mm}
systems:
  light:
    porous: {material: rock wool, thickness: 50 mm, stiffness: 1.5 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: stainless steel, thickness: 0.6 mm}
  heavy:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.8 MN/m3, flow_resistivity: 45 kPa s/m2}
    cladding: {material: stainless steel, thickness: 1.3 mm}
lines:
  - {id: suction, class: A, pipe: {size: DN400}, system: light}
  - {id: discharge, class: C, pipe: {size: DN300}, system: heavy, supports: {base: steel, isolated: true}}
  - {id: recycle, class: B, pipe: {size: DN100}, system: heavy}
