# 5.4: absorbers whose coefficients the text prints. An absorber names one as its construction.

tables:
  absorber_constructions:
    title: Mineral wool and plywood membranes, as measured
    clause: "5.4"
    see: Tables 7 to 9
    bands: octaves 125 Hz to 4 kHz
    columns:
      {absorption: spectrum of number, alpha_w: number, cavity_from: mm, cavity_to: mm, resonance_from: Hz, resonance_to: Hz}
    rows:
      # Table 7.
      wool 40 kg/m3 100 mm on the wall:
        {absorption: [0.70, 1.00, 1.00, 1.00, 1.00, 1.00], alpha_w: 1.00, cavity_from: 0, cavity_to: 0}
      wool 40 kg/m3 30 mm on the wall:
        {absorption: [0.10, 0.30, 0.60, 0.85, 0.95, 1.00], alpha_w: 0.60, cavity_from: 0, cavity_to: 0}
      wool 50 kg/m3 100 mm on the wall:
        {absorption: [0.65, 1.00, 1.00, 1.00, 1.00, 1.00], alpha_w: 1.00, cavity_from: 0, cavity_to: 0}
      wool 50 kg/m3 30 mm on the wall:
        {absorption: [0.10, 0.30, 0.65, 0.85, 1.00, 1.00], alpha_w: 0.60, cavity_from: 0, cavity_to: 0}
      wool 70 kg/m3 30 mm on the wall:
        {absorption: [0.10, 0.35, 0.75, 0.95, 1.00, 1.00], alpha_w: 0.65, cavity_from: 0, cavity_to: 0}
      wool 100 kg/m3 30 mm on the wall:
        {absorption: [0.10, 0.35, 0.80, 0.95, 1.00, 1.00], alpha_w: 0.65, cavity_from: 0, cavity_to: 0}
      wool 120 kg/m3 30 mm on the wall:
        {absorption: [0.10, 0.45, 0.85, 0.95, 1.00, 1.00], alpha_w: 0.75, cavity_from: 0, cavity_to: 0}
      wool 120 kg/m3 100 mm on the wall:
        {absorption: [0.70, 0.75, 0.90, 0.95, 0.95, 1.00], alpha_w: 0.95, cavity_from: 0, cavity_to: 0}

      # Table 8: wool at a distance from the wall. Faced wool has a thin glass tissue with an aluminium coat.
      # The last row has the figures of the last of Table 7.
      wool 60 kg/m3 80 mm at 250 to 300 mm:
        {absorption: [0.50, 1.00, 1.00, 1.00, 1.00, 1.00], alpha_w: 1.00, cavity_from: 250, cavity_to: 300}
      faced wool 66 kg/m3 50 mm at 250 to 300 mm:
        {absorption: [0.45, 0.40, 0.60, 0.50, 0.40, 0.35], alpha_w: 0.45, cavity_from: 250, cavity_to: 300}
      wool 72 kg/m3 25 mm at 250 to 300 mm:
        {absorption: [0.25, 0.80, 0.90, 0.85, 0.90, 1.00], alpha_w: 0.90, cavity_from: 250, cavity_to: 300}
      wool 72 kg/m3 40 mm at 250 to 300 mm:
        {absorption: [0.30, 0.80, 0.95, 0.90, 0.90, 1.00], alpha_w: 0.95, cavity_from: 250, cavity_to: 300}
      faced wool 80 kg/m3 25 mm at 250 to 300 mm:
        {absorption: [0.40, 0.45, 0.40, 0.55, 0.50, 0.45], alpha_w: 0.50, cavity_from: 250, cavity_to: 300}
      wool 80 kg/m3 40 mm at 250 to 300 mm:
        {absorption: [0.35, 0.85, 0.90, 0.95, 0.90, 1.00], alpha_w: 0.95, cavity_from: 250, cavity_to: 300}
      wool 100 kg/m3 25 mm at 250 to 300 mm:
        {absorption: [0.35, 0.80, 0.90, 0.95, 0.90, 1.00], alpha_w: 0.95, cavity_from: 250, cavity_to: 300}
      wool 120 kg/m3 100 mm at 250 to 300 mm:
        {absorption: [0.70, 0.75, 0.90, 0.95, 0.95, 1.00], alpha_w: 0.95, cavity_from: 250, cavity_to: 300}

      # Table 9: plywood of 6 mm and 4.2 kg/m2, before wool of 100 kg/m3. Its brackets are 0.5 m apart in the first row,
      # and 1.05 m in the others.
      plywood with 50 mm wool in 50 mm:
        {absorption: [0.57, 0.37, 0.13, 0.07, 0.06, 0.03], alpha_w: 0.10, cavity_from: 50, cavity_to: 50,
         resonance_from: 130, resonance_to: 180}
      plywood with 50 mm wool in 100 mm:
        {absorption: [0.75, 0.30, 0.12, 0.05, 0.04, 0.03], alpha_w: 0.05, cavity_from: 100, cavity_to: 100,
         resonance_from: 92, resonance_to: 130}
      plywood with 100 mm wool in 100 mm:
        {absorption: [0.59, 0.38, 0.18, 0.08, 0.05, 0.06], alpha_w: 0.10, cavity_from: 100, cavity_to: 100,
         resonance_from: 92, resonance_to: 130}
