# 3.3.2.1: the formulas and tables for plane double walls and linings.

tables:
  lining_constructions:
    title: Linings of one 12.5 mm plasterboard before mineral wool, each on the wall that it was measured on
    clause: 3.3.2.1
    see: Table 2
    bands: octaves 63 Hz to 2 kHz
    columns: {base_mass: kg/m2, cavity: mm, improvement: spectrum of dB, rw_improvement: dB}
    # The fifth row is left out: our copy garbles its build-up.
    rows:
      # On gypsum blocks of 100 mm.
      unfixed board with 25 mm wool in 44 mm:
        {base_mass: 80, cavity: 44, improvement: [0, 2, 14, 23, 24, 19], rw_improvement: 18}
      screwed board with 50 mm wool in 73 mm:
        {base_mass: 80, cavity: 73, improvement: [2, 8, 15, 23, 25, 21], rw_improvement: 21}
      board on a free metal frame with wool in 60 mm:
        {base_mass: 80, cavity: 60, improvement: [2, 8, 15, 24, 25, 20], rw_improvement: 21}
      # On plastered lightweight concrete of 175 mm.
      board on a metal frame with 40 mm wool:
        {base_mass: 135, cavity: 40, improvement: [3, 12, 14, 15, 17, 15], rw_improvement: 15}

  lining_gains:
    title: The improvement in Rw by a lining. It is the gain, less the share of the bare wall's Rw
    clause: 3.3.2.1
    see: Table 3
    normative: true
    columns: {resonance: Hz, gain: dB, share: number}
    rows:
      80 Hz:   {resonance: 80,   gain: 35,  share: 0.5}
      100 Hz:  {resonance: 100,  gain: 32,  share: 0.5}
      125 Hz:  {resonance: 125,  gain: 30,  share: 0.5}
      160 Hz:  {resonance: 160,  gain: 28,  share: 0.5}
      200 Hz:  {resonance: 200,  gain: -1,  share: 0}
      250 Hz:  {resonance: 250,  gain: -3,  share: 0}
      315 Hz:  {resonance: 315,  gain: -5,  share: 0}
      400 Hz:  {resonance: 400,  gain: -7,  share: 0}
      500 Hz:  {resonance: 500,  gain: -9,  share: 0}
      630 Hz:  {resonance: 630,  gain: -10, share: 0}
      1600 Hz: {resonance: 1600, gain: -10, share: 0}

  lining_caps:
    title: The most that a lining on a steel wall or tank gives, without and with a damping layer on its sheet
    clause: 3.3.2.1
    normative: true
    filler: [substructure]
    columns: {plain: dB, damped: dB}
    rows:
      rigid:   {plain: 22, damped: 35}
      elastic: {plain: 35, damped: 42}

functions:
  cavity_resonance:
    title: A standing wave across an empty cavity
    clause: 3.3.2.1
    estimate: true
    parameters: {cavity: mm, order: {type: number, default: "1"}}
    valid:
      - {when: cavity > 0 m, else: the cavity must be above zero}
      - {when: "order >= 1 and order == round(order, 1)", else: "the order must be 1, 2, 3 and so on"}
    formula: 170 m/s * order / cavity
    unit: Hz
    examples:
      - {call: cavity_resonance(0.02 m), gives: 8500 Hz}
      - {call: "cavity_resonance(0.02 m, 2)", gives: 17000 Hz}
      - {call: "cavity_resonance(0.02 m, 1.5)", gives: nothing}

  layer_stiffness:
    title: The stiffness per area of a layer between two leaves
    clause: 3.3.2.1
    parameters: {modulus: MPa, thickness: mm}
    valid:
      - {when: modulus > 0 MPa and thickness > 0 m, else: the modulus and the thickness must be above zero}
    formula: modulus / thickness
    unit: MN/m3
    examples:
      - {call: "layer_stiffness(2 MPa, 50 mm)", gives: 40 MN/m3}
      - {call: "layer_stiffness(2 MPa, 0 mm)", gives: nothing}

  air_stiffness:
    title: The stiffness per area of the air in a cavity, empty or with loose fibres
    clause: 3.3.2.1
    see: Table 10
    source: restored
    estimate: true
    parameters: {cavity: mm}
    formula: layer_stiffness(mechanical_data["air"].modulus, cavity)
    unit: MN/m3
    examples:
      - {call: air_stiffness(100 mm), gives: 1.4 MN/m3}

  double_wall_resonance:
    title: The mass-spring-mass resonance of two leaves
    clause: 3.3.2.1
    source: restored
    estimate: true
    parameters:
      stiffness: MN/m3
      first_mass: kg/m2
      second_mass: kg/m2
      diffuse: {type: boolean, default: "false", description: Whether sound arrives from all directions}
    valid:
      - when: stiffness > 0 MN/m3 and first_mass > 0 kg/m2 and second_mass > 0 kg/m2
        else: the stiffness and both masses must be above zero
    formula: (if diffuse then 1.4 else 1) * sqrt(stiffness * (1 / first_mass + 1 / second_mass)) / (2 * pi)
    unit: Hz
    examples:
      # 1000 / 2π, and 1.4 times that.
      - {call: "double_wall_resonance(8 MN/m3, 40 kg/m2, 10 kg/m2)", gives: 159.155 Hz, within: 0.001 Hz}
      - {call: "double_wall_resonance(8 MN/m3, 40 kg/m2, 10 kg/m2, true)", gives: 222.817 Hz, within: 0.001 Hz}
      - {call: "double_wall_resonance(8 MN/m3, -40 kg/m2, 10 kg/m2)", gives: nothing}

  cavity_for_resonance:
    title: The depth of air, in whole millimetres, that brings a resonance down to the one wanted
    clause: 3.3.2.1
    estimate: true
    parameters: {cavity: mm, resonance: Hz, wanted: Hz}
    where: {needed: "round_up(cavity * (resonance / wanted)^2, 1 mm)"}
    valid:
      - {when: cavity > 0 m and resonance > 0 Hz and wanted > 0 Hz, else: the cavity and both frequencies must be above zero}
      - {when: needed <= 2 m, else: it would take more than 2 m}
    formula: needed
    unit: mm
    examples:
      - {call: "cavity_for_resonance(25 mm, 160 Hz, 80 Hz)", gives: 100 mm}
      - {call: "cavity_for_resonance(25 mm, 160 Hz, 16 Hz)", gives: nothing}

  stiffness_for_resonance:
    title: The stiffness of a bonded layer that brings a resonance down to the one wanted
    clause: 3.3.2.1
    estimate: true
    parameters: {stiffness: MN/m3, resonance: Hz, wanted: Hz}
    where: {needed: "round_down(stiffness * (wanted / resonance)^2, 0.1 MN/m3)"}
    valid:
      - {when: resonance > 0 Hz and wanted > 0 Hz, else: both frequencies must be above zero}
      - {when: needed > 0 MN/m3, else: it would take less than 0.1 MN/m3}
    formula: needed
    unit: MN/m3
    examples:
      - {call: "stiffness_for_resonance(40 MN/m3, 160 Hz, 80 Hz)", gives: 10 MN/m3}

  double_wall_below_resonance:
    title: The sound reduction index of a double wall below its resonance, where the leaves move as one
    clause: 3.3.2.1
    see: Equation [15]
    estimate: true
    parameters: {first_mass: kg/m2, second_mass: kg/m2, frequency: Hz, resonance: Hz}
    valid:
      - {when: first_mass > 0 kg/m2 and second_mass > 0 kg/m2, else: both masses must be above zero}
      - {when: frequency < resonance, else: the frequency must lie below the resonance}
    formula: limp_wall_reduction(first_mass + second_mass, frequency)
    examples:
      - {call: "double_wall_below_resonance(90 kg/m2, 10 kg/m2, 100 Hz, 150 Hz)", gives: 32 dB}
      - {call: "double_wall_below_resonance(90 kg/m2, 10 kg/m2, 150 Hz, 150 Hz)", gives: nothing}

  heavy_double_wall_rw:
    title: Rw of two heavy leaves, at the low end of 2 to 3 dB above the mass law for their sum
    clause: 3.3.2.1
    estimate: true
    parameters: {first_mass: kg/m2, second_mass: kg/m2}
    valid:
      - {when: first_mass > 150 kg/m2 and second_mass > 150 kg/m2, else: each leaf must weigh more than 150 kg/m2}
    formula: mass_law_rw(first_mass + second_mass) + 2 dB
    examples:
      - {call: "heavy_double_wall_rw(500 kg/m2, 500 kg/m2)", gives: 72.5 dB}
      - {call: "heavy_double_wall_rw(500 kg/m2, 150 kg/m2)", gives: nothing}

  lining_rw_improvement:
    title: The improvement in Rw by a lining in a building
    clause: 3.3.2.1
    see: Table 3
    estimate: true
    parameters: {resonance: Hz, rw: {type: dB, description: Of the bare wall}}
    where:
      # Note 2: between two rows, a straight line over the logarithm of the frequency.
      low: max(row.resonance for row in lining_gains if row.resonance < resonance)
      high: min(row.resonance for row in lining_gains if row.resonance >= resonance)
      at_low: first(row.gain - row.share * rw for row in lining_gains if row.resonance == low)
      at_high: first(row.gain - row.share * rw for row in lining_gains if row.resonance == high)
      tabled: >-
        if resonance <= lining_gains["80 Hz"].resonance then at_high
        else if resonance > lining_gains["1600 Hz"].resonance then -5 dB
        else at_low + (at_high - at_low) * (lg(resonance / low) / lg(high / low))
    valid:
      - {when: resonance > 0 Hz, else: the resonance must be above zero}
      - {when: 19 dB <= rw <= 65 dB, else: "the bare wall's Rw must lie between 19 and 65 dB, as those of Table 1 do"}
    # Note 1: no loss below 200 Hz.
    formula: if resonance < 200 Hz then max(tabled, 0 dB) else tabled
    examples:
      - {call: "lining_rw_improvement(40 Hz, 50 dB)", gives: 10 dB}
      - {call: "lining_rw_improvement(80 Hz, 50 dB)", gives: 10 dB}
      # Half way from 80 Hz to 100 Hz.
      - {call: "lining_rw_improvement(89.4427 Hz, 50 dB)", gives: 8.5 dB, within: 0.001 dB}
      - {call: "lining_rw_improvement(100 Hz, 50 dB)", gives: 7 dB}
      - {call: "lining_rw_improvement(125 Hz, 50 dB)", gives: 5 dB}
      - {call: "lining_rw_improvement(160 Hz, 50 dB)", gives: 3 dB}
      - {call: "lining_rw_improvement(160 Hz, 60 dB)", gives: 0 dB}
      - {call: "lining_rw_improvement(199 Hz, 50 dB)", gives: 0 dB}
      - {call: "lining_rw_improvement(200 Hz, 50 dB)", gives: -1 dB}
      - {call: "lining_rw_improvement(250 Hz, 50 dB)", gives: -3 dB}
      - {call: "lining_rw_improvement(315 Hz, 50 dB)", gives: -5 dB}
      - {call: "lining_rw_improvement(400 Hz, 50 dB)", gives: -7 dB}
      - {call: "lining_rw_improvement(500 Hz, 50 dB)", gives: -9 dB}
      - {call: "lining_rw_improvement(561.2486 Hz, 50 dB)", gives: -9.5 dB, within: 0.001 dB}
      - {call: "lining_rw_improvement(630 Hz, 50 dB)", gives: -10 dB}
      - {call: "lining_rw_improvement(1600 Hz, 50 dB)", gives: -10 dB}
      - {call: "lining_rw_improvement(1601 Hz, 50 dB)", gives: -5 dB}
      - {call: "lining_rw_improvement(80 Hz, 66 dB)", gives: nothing}

  worst_improvement:
    title: The loss near the resonance that linings and lagging seldom exceed
    clause: 3.3.2.1
    estimate: true
    formula: -8 dB
    examples:
      - {call: worst_improvement, gives: -8 dB}

  industrial_improvement:
    title: The improvement by a lining on a steel wall or tank, on a "rigid" or "elastic" substructure
    clause: 3.3.2.1
    estimate: true
    parameters:
      frequency: Hz
      resonance: Hz
      substructure: lining_caps
      damped: {type: boolean, description: Whether the sheet has a damping layer}
    where: {cap: if damped then substructure.damped else substructure.plain}
    valid:
      - {when: frequency > 0 Hz and resonance > 0 Hz, else: both frequencies must be above zero}
    formula: min(max(25 dB * lg(frequency / resonance), worst_improvement), cap)
    examples:
      - {call: 'industrial_improvement(600 Hz, 60 Hz, "elastic", true)', gives: 25 dB}
      - {call: 'industrial_improvement(20 Hz, 200 Hz, "elastic", true)', gives: -8 dB}
      - {call: 'industrial_improvement(6 kHz, 60 Hz, "rigid", false)', gives: 22 dB}
      - {call: 'industrial_improvement(6 kHz, 60 Hz, "rigid", true)', gives: 35 dB}
      - {call: 'industrial_improvement(6 kHz, 60 Hz, "elastic", false)', gives: 35 dB}
      - {call: 'industrial_improvement(6 kHz, 60 Hz, "elastic", true)', gives: 42 dB}
      - {call: 'industrial_improvement(-6 kHz, -60 Hz, "elastic", true)', gives: nothing}
