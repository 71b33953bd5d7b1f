# 6:5: the id 'L-1' is repeated; it first stands at repeated-id.yaml:4:5
kind: insulation-spec
lines:
  - id: L-1
    class: A
  - id: L-1
