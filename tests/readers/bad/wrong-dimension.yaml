# 6:25: porous.thickness: '50 kg' is a mass, not a length, such as mm
kind: insulation-spec
lines:
  - id: L-1
    class: A
    porous: {thickness: 50 kg}
