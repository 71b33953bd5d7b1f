ruleset: acoustics
title: Figures and formulas that the other rulesets share
cited_as: general acoustics
include: [other-columns.yaml]

tables:
  frequency_weightings:
    title: A-weights, to a tenth of a decibel
    see: IEC 61672-1
    source: secondary
    note: Those below 10 Hz are worked out from the weighting's formula.
    bands: thirds 6.3 Hz to 20 kHz
    columns: {weights: spectrum of dB}
    rows:
      A: [-85.3, -77.8, -70.4, -63.4, -56.7, -50.5, -44.7, -39.4, -34.6,
          -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6, -4.8, -3.2, -1.9,
          -0.8, 0, 0.6, 1.0, 1.2, 1.3, 1.2, 1.0, 0.5, -0.1, -1.1, -2.5, -4.3, -6.6, -9.3]

functions:
  speed_of_sound:
    title: Speed of sound in air at room temperature
    see: as listed in FESI A3-7
    formula: 340 m/s
    examples:
      - {call: speed_of_sound, gives: 340 m/s}

  a_weighted:
    title: A spectrum with the A-weights added
    see: IEC 61672-1
    source: secondary
    parameters: {spectrum: spectrum of dB}
    formula: spectrum + at_bands(frequency_weightings["A"], spectrum)
    examples:
      - {call: "a_weighted({125: 80, 1000: 80, 8000: 80})", gives: "{125: 63.9, 1000: 80, 8000: 78.9}"}
      - {call: "a_weighted({31.5: 80, 16000: 80})", gives: "{31.5: 40.6, 16000: 73.4}"}

  a_weighted_level:
    title: The overall A-weighted level of a spectrum
    see: IEC 61672-1
    source: secondary
    parameters: {spectrum: spectrum of dB}
    formula: energy_sum(a_weighted(spectrum))
    unit: dB(A)
    examples:
      - {call: "a_weighted_level({500: 83.2, 1000: 80})", gives: 83.01 dB, within: 0.01 dB}

  says_none:
    title: Whether an entry of a report says only that there is nothing to report
    parameters: {entry: text}
    formula: >-
      entry in ["none", "None", "NONE", "none.", "None.", "nil", "Nil", "NIL", "no", "No", "NO", "false", "not required",
                "Not required", "No deviation", "No deviation.", "no deviations", "No deviations", "No deviations."]
    examples:
      - {call: says_none("None"), gives: true}
      - {call: says_none("None above 200 Hz"), gives: false}
