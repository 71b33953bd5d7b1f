files: [lines.yaml]
ruleset: supplement.yaml
