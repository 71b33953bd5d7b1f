# Clause 10: the uncertainty that a report states, and how it counts in a decision.

fields:
  test:
    uncertainty:
      description: The laboratory's expanded uncertainty of a level. One figure, or one for each band.
      unit: dB
      above: 0 dB
      to: 30 dB
      bands: thirds 50 Hz to 3150 Hz
      optional_bands: thirds 4 kHz to 5 kHz
      or_single: true
    decision_rule:
      description: With a guard band, a result that is nearer to its limit than the uncertainty is undecided.
      choices: [simple, guard band]
      otherwise: '"simple"'

values:
  test:
    # An optional band without an uncertainty of its own takes the largest.
    guard_band: {formula: 'if decision_rule == "guard band" then fill(uncertainty, max(uncertainty)) else 0 dB'}
    applied_decision_rule:
      title: Decision rule
      note: The simple rule compares the measured figure. With a guard band, a margin inside the uncertainty is undecided.
      clause: "10"
      when: has_begun or given(decision_rule)
      formula: decision_rule
    expanded_uncertainty:
      title: Expanded uncertainty
      clause: "10"
      note: As the laboratory states it.
      when: given(uncertainty)
      formula: uncertainty
    blocked_force_reproducibility:
      title: Reproducibility of the blocked force
      <<: &round_robin
        clause: "10"
        note: A standard deviation in each third, from a round robin on a reference source. Airborne power has none.
        when: has_begun and not given(uncertainty)
      formula: source_reproducibility["blocked force"]
    free_velocity_reproducibility:
      title: Reproducibility of the free velocity
      <<: *round_robin
      formula: source_reproducibility["free velocity"]
    mobility_reproducibility:
      title: Reproducibility of the mobility
      <<: *round_robin
      formula: source_reproducibility["mobility"]
