# 6:25: porous.thickness: '50' has no unit; write for example '50 mm'
kind: insulation-spec
lines:
  - id: L-1
    class: A
    porous: {thickness: 50}
