# 6:5: 'class' is repeated; it is first given on line 5
kind: insulation-spec
lines:
  - id: L-1
    class: A
    class: B
