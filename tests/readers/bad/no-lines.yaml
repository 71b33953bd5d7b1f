# 3:8: lines must be a list with at least one line: there is nothing to check
kind: insulation-spec
lines: []
