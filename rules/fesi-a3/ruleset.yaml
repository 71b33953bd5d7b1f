# Clauses are numbered without the text's prefix: A3-3.3.1.1 is 3.3.1.1.
# docs/interpretations/fesi-a3.md gives the reason for each restored formula and each range that the text does not print.
ruleset: fesi-a3
title: Estimates of sound insulation, absorption and damping
cited_as: FESI A3
uses: [acoustics, iso-15665:2003]
include:
  - ratings.yaml
  - materials.yaml
  - wall-formulas.yaml
  - wall-constructions.yaml
  - walls.yaml
  - wall-rules.yaml
  - lining-formulas.yaml
  - linings.yaml
  - lining-rules.yaml
  - pipe-formulas.yaml
  - lagged-pipes.yaml
  - lagging-rules.yaml
  - structure-formulas.yaml
  - supports.yaml
  - absorption-formulas.yaml
  - absorber-constructions.yaml
  - absorbers.yaml
  - absorber-rules.yaml
  - targets.yaml
  - coverage.yaml

abbreviations:
  {of: "", the: "", "no": number, od: outside diameter, dia: diameter, thk: thickness, sch: schedule, mat: material,
   freq: frequency, required: target, weight: mass}

equivalent_mutants:
  "lining-does-no-harm: 0 dB becomes -0.1 dB": Table 3 steps from 0 dB to -1 dB at 200 Hz, and gives nothing in between.
  "weighted_absorption: 0.10 becomes 0.101": The shortfalls are multiples of 0.05.
  "lining.both_are_heavy (in is_heavy_pair): base.mass_per_area > 150 kg/m2 becomes >=": &no_rw >-
    A pair with one leaf of about 150 kg/m2 or less gets no Rw either way: it is outside the range of both methods.
  "lining.both_are_heavy (in is_heavy_pair): leaf.mass_per_area > 150 kg/m2 becomes >=": *no_rw
  "lining.both_are_heavy (in is_heavy_pair): 150 kg/m2 becomes 148.5 kg/m²": *no_rw
  "lining.both_are_heavy (in is_heavy_pair): 150 kg/m2 becomes 148.5 kg/m² (2)": *no_rw
