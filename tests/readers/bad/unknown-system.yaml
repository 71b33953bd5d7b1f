# 6:13: unknown system 'heavy'; no systems are defined
kind: insulation-spec
lines:
  - id: L-1
    class: A
    system: heavy
