# Synthetic: made up to show how a table is read. Every pipe meets its target.
kind: lagging-estimate
files: [pipes.csv]
defaults:
  pipe: {schedule: STD, material: carbon steel}
  insulation: {material: rock wool}
  cladding: {material: galvanized steel}
