title: Line list of a gas plant, revision D (synthetic)
files: [line-list.xlsx]
id_columns: [Unit, Fluid, Seq]
skip_rows: {Status: [Deleted]}
columns:
  # The thickness of the previous revision, under the same header as the present one.
  column AI: ignore
defaults:
  # From the contractor's insulation specification, which holds for every line.
  service: hot
  porous: {material: rock wool, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa s/m2}
  cladding: {material: 304 stainless steel, fixing: bands}
  seal: {thickness: 3 mm, width: 50 mm}
