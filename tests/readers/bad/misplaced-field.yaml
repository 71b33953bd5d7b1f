# 6:5: unknown field 'schedule'; did you mean pipe.schedule?
kind: insulation-spec
lines:
  - id: L-1
    class: A
    schedule: 40
