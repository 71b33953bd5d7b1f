# Synthetic data, with faults on purpose.
kind: insulation-spec
defaults:
  service: hot
  offshore: no
  pipe: {material: carbon steel, schedule: STD}
  porous: {material: SB-100, thickness: 100 mm, stiffness: 0.5 MN/m3, flow_resistivity: 45 kPa s/m2}
  cladding: {material: stainless steel, thickness: 1.3 mm}
  seal: {thickness: 3 mm, width: 50 mm}
lines:
  - {id: K-101-suction, class: C, pipe: {size: NPS 20}}
  - {id: K-101-recycle, class: C, pipe: {size: NPS 8}}
  - {id: K-101-vent, class: B, pipe: {size: NPS 6}}
  - {id: K-101-discharge, class: S, pipe: {size: NPS 16}, porous: {thickness: 150 mm}, mass_layer: {mass_per_area: 4 kg/m2}}
  - {id: jetty-header, class: A, pipe: {size: NPS 12}, offshore: yes, cladding: {material: galvanized steel}}
