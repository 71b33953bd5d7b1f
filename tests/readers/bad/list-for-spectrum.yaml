# 6:30: tested.insertion_loss: give each band with its value, as in {125: 3, 250: 8}, or the name of a file
kind: insulation-spec
lines:
  - id: L-1
    class: A
    tested: {insertion_loss: [1, 2, 3]}
