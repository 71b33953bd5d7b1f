# The laboratory's own uncertainty, and how it enters a decision. The standard gives no figure and no decision rule.

tables:
  decision_rules:
    title: How the uncertainty enters the decision on a class
    note: The simple rule compares the measured figure. With a guard band, a margin inside the uncertainty is undecided.
    rows:
      simple: {aliases: [simple acceptance]}
      guard band: {aliases: [guarded acceptance]}

  thirds_of_octaves:
    title: The third-octave bands that make up each octave
    columns: {lowest: Hz, centre: Hz, highest: Hz}
    rows:
      "125": {lowest: 100, centre: 125, highest: 160}
      "250": {lowest: 200, centre: 250, highest: 315}
      "500": {lowest: 400, centre: 500, highest: 630}
      "1000": {lowest: 800, centre: 1000, highest: 1250}
      "2000": {lowest: 1600, centre: 2000, highest: 2500}
      "4000": {lowest: 3150, centre: 4000, highest: 5000}
      "8000": {lowest: 6300, centre: 8000, highest: 10000}

functions:
  greatest_in_each_octave:
    title: For each of the seven octaves, the greatest figure of its thirds
    parameters: {figures: spectrum of dB}
    formula: >-
      first(max(only(figures, octave.lowest <= frequencies(figures) <= octave.highest))
            for octave in thirds_of_octaves if octave.centre == octave_bands(125 Hz, 8 kHz))
    examples:
      - call: "greatest_in_each_octave({100: 3, 125: 2, 160: 1, 200: 1, 250: 2, 315: 4})"
        gives: "{125: 3, 250: 4}"

fields:
  test:
    uncertainty:
      description: The expanded uncertainty of the insertion loss. One figure, or one for each octave or third.
      unit: dB
      above: 0 dB
      to: 30 dB
      bands: thirds 100 Hz to 10 kHz
      or_octaves: true
      or_single: true
    decision_rule:
      description: How the uncertainty enters the decision on a class. If not given, the simple rule.
      choices: decision_rules
      otherwise: '"simple"'

values:
  test:
    has_uncertainty: {formula: given(measurements) and given(uncertainty)}
    octave_uncertainty:
      title: Expanded uncertainty
      note: It is the laboratory's own figure. Of an uncertainty in thirds, each octave takes the greatest.
      when: has_uncertainty
      formula: greatest_in_each_octave(uncertainty)
      examples:
        - {given: {uncertainty: 2 dB}, gives: "{125: 2, 250: 2, 500: 2, 1000: 2, 2000: 2, 4000: 2, 8000: 2}"}
        - given: {uncertainty: {125: 4, 250: 3, 500: 2, 1k: 1, 2k: 1, 4k: 2, 8k: 3}}
          gives: "{125: 4, 250: 3, 500: 2, 1000: 1, 2000: 1, 4000: 2, 8000: 3}"
    insertion_loss_less_uncertainty:
      title: Less the uncertainty
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      when: has_uncertainty
      formula: insertion_loss - octave_uncertainty
    insertion_loss_plus_uncertainty:
      title: Plus the uncertainty
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      when: has_uncertainty
      formula: insertion_loss + octave_uncertainty
    decision_rule_applied:
      title: Decision rule
      note: The simple rule compares the measured figure. With a guard band, a margin inside the uncertainty is undecided.
      when: given(measurements)
      formula: decision_rule
    guard_band:
      formula: if decision_rule == "guard band" then octave_uncertainty else 0 dB
      examples:
        - {given: {}, gives: "{125: 0, 250: 0, 500: 0, 1000: 0, 2000: 0, 4000: 0, 8000: 0}"}
        - {given: {uncertainty: 2 dB}, gives: "{125: 0, 8000: 0}"}
        - {given: {uncertainty: 2 dB, decision_rule: guard band}, gives: "{125: 2, 8000: 2}"}
        - {given: {decision_rule: guard band}, gives: nothing}
        - {given: {uncertainty: 2 dB, decision_rule: TBC}, gives: nothing}
