# 3:9: this release reads format 1; upgrade acoustilint
kind: insulation-spec
format: 2
lines:
  - id: L-1
    class: A
