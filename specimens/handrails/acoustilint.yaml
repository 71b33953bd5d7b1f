files: [jetty.yaml, tank-farm.csv]
ruleset: rules.yaml
