ruleset: iso-15665:2003
title: Acoustic insulation for pipes, valves and flanges
cited_as: ISO 15665:2003
uses: [acoustics]
include:
  - lines.yaml
  - headers.yaml
  - pipes.yaml
  - materials.yaml
  - plausibility.yaml
  - scope.yaml
  - classes.yaml
  - proof-by-test.yaml
  - constructions.yaml
  - layers.yaml
  - supports.yaml
  - installation.yaml
  - enclosures.yaml
  - thermal.yaml
  - noise-formulas.yaml
  - noise.yaml
  - noise-limits.yaml
  - insulated-length.yaml
  - worksheets.yaml
  - laboratory-setup.yaml
  - laboratory-range.yaml
  - laboratory-positions.yaml
  - laboratory-measurements.yaml
  - laboratory-background.yaml
  - laboratory-results.yaml
  - laboratory-uncertainty.yaml
  - laboratory-classes.yaml
  - laboratory-report.yaml
  - laboratory-conformity.yaml
  - specimens.yaml
  - field-test.yaml
  - annex-a.yaml
  - coverage.yaml
