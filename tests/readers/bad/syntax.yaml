# 7:1: syntax error: did not find expected ',' or '}' (while parsing a flow mapping that starts on line 6)
kind: insulation-spec
lines:
  - id: L-1
    class: A
    pipe: {size: DN50
