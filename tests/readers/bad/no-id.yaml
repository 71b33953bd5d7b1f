# 6:5: this line has no id
kind: insulation-spec
lines:
  - id: L-1
    class: A
  - class: A
