format: 1
title: Stored files of format 1 (synthetic)
files: [lines.yaml, list.csv]
ruleset: supplement.yaml
systems: [lines.yaml]
baseline: baseline.json
decimal_separator: ","
columns:
  Bore: {field: pipe.size, unit: DN}
  Code: {field: class, codes: {"6": A, "1": none}}
defaults:
  pipe: {material: CS, schedule: STD}
waivers:
  - {rule: wide-seals, subjects: ["acc*"], reason: Agreed, until: 2999-12-31}
