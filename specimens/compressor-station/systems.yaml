# Synthetic data. Costs are installed costs, for each square metre of outer surface.
kind: insulation-spec
x-wool: &wool {material: rock wool, density: 100 kg/m3, flow_resistivity: 45 kPa s/m2, max_temperature: 640 °C}
x-steel: &steel {material: 304 stainless steel, fixing: bands}
systems:
  A50:
    porous: {<<: *wool, thickness: 50 mm, stiffness: 1.6 MN/m3}
    cladding: {<<: *steel, thickness: 0.6 mm}
    cost: 115
  A50-galv:
    porous: {<<: *wool, thickness: 50 mm, stiffness: 1.6 MN/m3}
    cladding: {material: galvanized steel, fixing: bands, thickness: 0.7 mm}
    cost: 90
  B100:
    porous: &thick {<<: *wool, thickness: 100 mm, stiffness: 0.8 MN/m3}
    cladding: {<<: *steel, thickness: 0.8 mm}
    cost: 160
  C100:
    porous: *thick
    cladding: {<<: *steel, thickness: 1.0 mm}
    cost: 180
  # Its seals stand the heat of the discharge lines.
  C100-hot:
    porous: *thick
    cladding: {<<: *steel, thickness: 1.3 mm}
    seal: {material: rock wool, thickness: 10 mm, width: 75 mm, max_temperature: 640 °C}
    cost: 230
  # Proved by a test, for pipes from 300 to 650 mm.
  Foam60:
    <<: &foam
      porous: {material: open-cell foam, thickness: 60 mm, density: 30 kg/m3, stiffness: 3 MN/m3, max_temperature: 105 °C}
      mass_layer: {material: loaded vinyl, thickness: 2.5 mm, density: 2000 kg/m3, max_temperature: 90 °C}
      cladding: {material: aluminium, fixing: bands, thickness: 1.0 mm}
    tested:
      report: IL-0533
      build_up: *foam
      outside_diameter: 323.9 mm
      insertion_loss: {125: -3, 250: 5, 500: 15, 1 kHz: 26, 2 kHz: 36, 4 kHz: 41, 8 kHz: 44}
    cost: 310
  # The supplier has not yet given its stiffness.
  Glass100:
    porous: {material: glass wool, thickness: 100 mm, density: 60 kg/m3, flow_resistivity: 30 kPa s/m2, stiffness: TBC}
    cladding: {<<: *steel, thickness: 1.0 mm}
    cost: 150
