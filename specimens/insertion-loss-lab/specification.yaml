# Synthetic data: a system that is too thin for Table 5, and is proven by the test instead.
kind: insulation-spec
systems:
  slim:
    porous: {material: rock wool, thickness: 80 mm}
    mass_layer: {material: loaded vinyl, mass_per_area: 5 kg/m2}
    cladding: {material: stainless steel, thickness: 0.8 mm}
    tested: [after-test.yaml]
lines:
  - {id: 16"-PG-2101, class: C, service: hot, system: slim, pipe: {size: NPS 16, schedule: STD, material: CS}}
