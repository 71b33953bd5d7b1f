# 6:33: '5 kg/m2' is not a field; inside { }, a value with a decimal comma needs quotes
kind: insulation-spec
lines:
  - id: L-1
    class: A
    cladding: {x-mass_per_ar: 4,5 kg/m2}
