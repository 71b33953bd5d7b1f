ruleset: en-14366-1:2023
title: Laboratory measurement of sound from waste water installations
cited_as: EN 14366-1:2023
uses: [acoustics]
notes:
  - Single numbers serve only to compare products. They neither predict nor prove compliance in a building.
include:
  - tests.yaml
  - facility.yaml
  - specimen.yaml
  - configurations.yaml
  - flow-rates.yaml
  - formulas.yaml
  - levels.yaml
  - calibration.yaml
  - results.yaml
  - measurements.yaml
  - buildings.yaml
  - enclosure.yaml
  - lining.yaml
  - lining-rules.yaml
  - plausibility.yaml
  - bounds.yaml
  - uncertainty.yaml
  - report.yaml
  - statements.yaml
  - conversion.yaml
  - coverage.yaml
