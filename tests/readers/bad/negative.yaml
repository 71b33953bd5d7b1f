# 6:25: porous.thickness: '-50 mm' is not plausible: it must be at least 0 mm; check the value and its unit
kind: insulation-spec
lines:
  - id: L-1
    class: A
    porous: {thickness: -50 mm}
