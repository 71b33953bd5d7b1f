# 6:44: the outside diameter 168.3 mm contradicts the size, which has 406.4 mm
kind: insulation-spec
lines:
  - id: L-1
    class: A
    pipe: {size: NPS 16, outside_diameter: 168.3 mm}
