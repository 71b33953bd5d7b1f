# 6:18: pipe.size: '6' does not say whether it is NPS or DN; write NPS 6 or DN 6
kind: insulation-spec
lines:
  - id: L-1
    class: A
    pipe: {size: 6}
