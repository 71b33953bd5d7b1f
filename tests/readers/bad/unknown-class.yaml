# 4:22: class: 'E' is not one of A, B, C, D, A1, A2, A3, B1, B2, B3, C1, C2, C3, D1, D2 or D3
kind: insulation-spec
lines:
  - {id: L-1, class: E}
