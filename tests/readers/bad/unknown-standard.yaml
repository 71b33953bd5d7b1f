# 3:11: unknown ruleset 'iso-15665:2004'; did you mean 'iso-15665:2003'?
kind: insulation-spec
standard: iso-15665:2004
lines:
  - id: L-1
    class: A
