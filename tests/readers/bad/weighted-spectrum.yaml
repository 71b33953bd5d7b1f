# 6:24: noise.spectrum: '80 dB(A)' is A-weighted, but an unweighted level in dB is needed
kind: insulation-spec
lines:
  - id: L-1
    class: A
    noise: {spectrum: {125: 80 dB(A)}}
