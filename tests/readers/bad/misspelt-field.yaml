# 6:14: unknown field 'thikness' in porous; did you mean 'thickness'?
kind: insulation-spec
lines:
  - id: L-1
    class: A
    porous: {thikness: 50 mm}
