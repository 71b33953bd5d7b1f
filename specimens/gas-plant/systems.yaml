# Synthetic data, with faults on purpose.
kind: insulation-spec
systems:
  A50:
    porous: {material: rock wool, thickness: 50 mm, stiffness: 1.4 MN/m3, flow_resistivity: 45 kPa·s/m²}
    cladding: {material: aluminized steel, thickness: 0.6 mm, fixing: bands}
  B100:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa·s/m²}
    cladding: {material: 304 stainless steel, thickness: 0.8 mm, fixing: bands}
  C100:
    porous: {material: rock wool, thickness: 100 mm, stiffness: 0.7 MN/m3, flow_resistivity: 45 kPa·s/m²}
    cladding: {material: 304 stainless steel, thickness: 1.0 mm, fixing: bands}
  C100-heavy:
    porous:
      - {material: rock wool, thickness: 50 mm, stiffness: 1.4 MN/m3, flow_resistivity: 45 kPa·s/m²}
      - {material: rock wool, thickness: 50 mm, stiffness: 1.4 MN/m3, flow_resistivity: 45 kPa·s/m²}
    cladding: {material: aluminium, thickness: 1.0 mm, fixing: bands}
    mass_layer: {material: loaded vinyl, mass_per_area: 7.5 kg/m²}
  B-cold:
    service: cold
    porous:
      - {material: cellular glass, thickness: 60 mm}
      - {material: glass wool, thickness: 100 mm, stiffness: 0.4 MN/m3, flow_resistivity: 30 kPa·s/m²}
    cladding: {material: 316 stainless steel, thickness: 0.8 mm, fixing: bands}
  slim-tested:
    <<: &slim
      porous: {material: open-cell foam, thickness: 50 mm}
      cladding: {material: aluminium, thickness: 0.8 mm, fixing: bands}
      mass_layer: {material: loaded vinyl, mass_per_area: 5 kg/m²}
    tested:
      - report: IL-0417
        build_up: *slim
        outside_diameter: 323.9 mm
        insertion_loss: {125: -6, 250: 5, 500: 16, 1 kHz: 27, 2 kHz: 36, 4 kHz: 41, 8 kHz: 44}
