title: Contractor's line list, revision C (synthetic)
files: [line-list.xlsx]
columns:
  Noise code:
    field: class
    codes: {N1: A, N2: B, N3: C, N0: none}
  # The contractor's "Service" is the fluid, not the thermal service.
  Service: ignore
  Insul. Type:
    field: service
    codes: {H: hot, P: hot, C: cold, N: ambient}
defaults:
  # From the contractor's insulation specification, which holds for every line.
  seal: {thickness: 3 mm, width: 50 mm}
