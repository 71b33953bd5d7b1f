# 6:30: tested.insertion_loss: it mixes octaves with thirds: 125 and 250 Hz have no thirds beside them
kind: insulation-spec
lines:
  - id: L-1
    class: A
    tested: {insertion_loss: {125: 1, 250: 2, 500: 3, 630: 4}}
