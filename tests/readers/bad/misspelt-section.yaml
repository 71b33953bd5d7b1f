# 6:1: unknown key 'default'; did you mean 'defaults'?
kind: insulation-spec
lines:
  - id: L-1
    class: A
default: {service: cold}
