# 3.3.2.1: does a lining meet the user's targets?

rules:
  - id: lining-resonance
    title: The resonance is no higher than the target
    clause: 3.3.2.1
    source: restored
    level: shall
    for: lining
    when: given(target.resonance)
    require: resonance <= target.resonance
    message: the estimated resonance of {resonance} is above the target of {target.resonance}
    at: [target.resonance]
    fix:
      - <<: &deeper {when: not is_bonded, text: "deepen the cavity to {value}", set: cavity}
        to: cavity_for_resonance(cavity, resonance, target.resonance)
      - <<: &softer {text: "use a layer of at most {value}", set: stiffness}
        when: is_bonded and stiffness_for_resonance(spring_stiffness, resonance, target.resonance) >= least_stiffness
        to: stiffness_for_resonance(spring_stiffness, resonance, target.resonance)
      - make the leaf's mass times the cavity's depth greater
    # The resonance is 1000 Hz / 2π.
    context: {base: {mass_per_area: 40 kg/m2}, leaf: {mass_per_area: 10 kg/m2}, diffuse_field: false}
    examples:
      - {given: {mounting: own frame, cavity: 17.5 mm, target: {resonance: 159.15494309 Hz}}, expect: pass}
      - {given: {mounting: own frame, cavity: 17.5 mm, target: {resonance: 159.15 Hz}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 8 MN/m3, target: {resonance: 100 Hz}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 8 MN/m3, cavity: 20 mm, target: {resonance: 100 Hz}}, expect: fail}
      - given: {mounting: own frame, cavity: 17.5 mm, diffuse_field: ~, target: {resonance: 200 Hz}}
        expect: unknown
        missing: [diffuse_field]

  - id: lining-rw
    title: Wall and lining together meet the target for Rw
    clause: 3.3.2.1
    see: Tables 2 and 3
    level: shall
    for: lining
    when: given(target.rw)
    require: total_rw >= target.rw
    message: the estimated Rw of {total_rw} is below the target of {target.rw}
    at: [target.rw]
    fix:
      - <<: *deeper
        when: not is_bonded and uses_table_3
        to: cavity_for_resonance(cavity, resonance, resonance_for_rw)
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring_stiffness, resonance, resonance_for_rw) >= least_stiffness
        to: stiffness_for_resonance(spring_stiffness, resonance, resonance_for_rw)
      - when: uses_table_3 and target.rw > base.rw + best_rw_improvement
        text: start from a better wall, as no lining takes this one past {base.rw + best_rw_improvement}
      - {when: is_heavy_pair, text: make the leaves heavier}
      - &another_lining {when: is_tabulated, text: choose another lining}
    context: &lined
      {use: building, mounting: own frame, absorbent: true, cavity: 100 mm, diffuse_field: false,
       base: {mass_per_area: 250 kg/m2, rw: 50 dB}, leaf: {mass_per_area: 10 kg/m2}}
    examples:
      - {given: {target: {rw: 60 dB}}, expect: pass}
      - {given: {target: {rw: 60.01 dB}}, expect: fail}
      - {given: {cavity: 25 mm, target: {rw: 57 dB}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 60 MN/m3, target: {rw: 52 dB}}, expect: fail}
      - {given: {mounting: shared frame, target: {rw: 30 dB}}, expect: unknown}

  - id: lining-rw-improvement
    title: The lining improves Rw by the target
    clause: 3.3.2.1
    see: Tables 2 and 3
    level: shall
    for: lining
    when: given(target.rw_improvement)
    require: rw_improvement >= target.rw_improvement
    message: the {origin} improvement in Rw of {rw_improvement} is below the target of {target.rw_improvement}
    at: [target.rw_improvement]
    fix:
      - {<<: *deeper, to: "cavity_for_resonance(cavity, resonance, resonance_for_improvement)"}
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring_stiffness, resonance, resonance_for_improvement) >= least_stiffness
        to: stiffness_for_resonance(spring_stiffness, resonance, resonance_for_improvement)
      - when: uses_table_3 and target.rw_improvement > best_rw_improvement
        text: no lining is enough, as this wall gains {best_rw_improvement} at most
      - *another_lining
    context: *lined
    examples:
      - {given: {target: {rw_improvement: 10 dB}}, expect: pass}
      - {given: {target: {rw_improvement: 10.01 dB}}, expect: fail}
      - {given: {cavity: 25 mm, target: {rw_improvement: 10 dB}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 60 MN/m3, target: {rw_improvement: 0 dB}}, expect: fail}
      - {given: {use: industrial, target: {rw_improvement: 0 dB}}, expect: unknown}
      - given: &named
          construction: board on a metal frame with 40 mm wool
          base: {mass_per_area: 135 kg/m2}
          target: {rw_improvement: 15 dB}
        expect: pass
      - {given: {<<: *named, target: {rw_improvement: 15.01 dB}}, expect: fail}
      # The mass law gives this wall 39.2 dB.
      - {given: {<<: *named, base: {mass_per_area: 135 kg/m2, rw: 35 dB}, target: {rw_improvement: 15.01 dB}}, expect: fail}
      - {given: {<<: *named, base: {mass_per_area: 135 kg/m2, rw: 40 dB}}, expect: fail}
      - {given: {<<: *named, base: {mass_per_area: 400 kg/m2}}, expect: unknown}
      - {given: {<<: *named, cavity: 20 mm}, expect: unknown}
      - {given: {<<: *named, absorbent: false}, expect: unknown}
      - {given: {<<: *named, mounting: bonded}, expect: unknown}

  - id: lining-band
    title: An industrial or a named lining gives the target improvement at each frequency
    clause: 3.3.2.1
    level: shall
    for: lining_band
    require: lining_band.gain >= lining_band.at_least
    message: >-
      at {lining_band.frequency} the {origin} improvement of {lining_band.gain} is below the target of
      {lining_band.at_least}
    at: [band_targets.at_least]
    fix:
      - {<<: *deeper, to: "cavity_for_resonance(cavity, resonance, lining_band.resonance_needed)"}
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring_stiffness, resonance, lining_band.resonance_needed) >= least_stiffness
        to: stiffness_for_resonance(spring_stiffness, resonance, lining_band.resonance_needed)
      - when: lining_band.at_least > lining_band.highest_improvement
        text: >-
          this build-up gives {lining_band.highest_improvement} at most; a damped sheet on an elastic substructure gives up to
          {lining_caps["elastic"].damped}
      - *another_lining
    context:
      {use: industrial, mounting: shared frame, absorbent: true, cavity: 100 mm, diffuse_field: false, substructure: rigid,
       damping_layer: false, base: {mass_per_area: 39 kg/m2}, leaf: {mass_per_area: 7.8 kg/m2}}
    examples:
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 22 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 22.01 dB}]}, expect: fail}
      # The resonance is 73.86 Hz, which gives 13.24 dB.
      - {given: {band_targets: [{frequency: 250 Hz, at_least: 13.2 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 250 Hz, at_least: 13.3 dB}]}, expect: fail}
      - {given: {mounting: bonded, stiffness: 20 MN/m3, band_targets: [{frequency: 500 Hz, at_least: 10 dB}]}, expect: fail}
      - {given: {use: building, band_targets: [{frequency: 4 kHz, at_least: 5 dB}]}, expect: unknown}
      - {given: {absorbent: false, band_targets: [{frequency: 4 kHz, at_least: 5 dB}]}, expect: unknown}
      - {given: {band_targets: TBC}, expect: unknown, missing: [band_targets]}
      - {given: {<<: *named, use: building, band_targets: [{frequency: 125 Hz, at_least: 12 dB}]}, expect: pass}
      - {given: {<<: *named, use: building, band_targets: [{frequency: 125 Hz, at_least: 12.01 dB}]}, expect: fail}
      - {given: {<<: *named, use: building, band_targets: [{frequency: 4 kHz, at_least: 5 dB}]}, expect: unknown}

  - id: lining-band-clear-of-resonance
    title: A target for an industrial lining lies clear above its resonance
    clause: 3.3.2.1
    note: The text gives no width for the loss. We take half an octave above the resonance, and all below it.
    level: should
    for: lining_band
    # Only for a target that the formula meets, and that does not already allow for the loss.
    when: use == "industrial" and not has_empty_cavity and worst_improvement < lining_band.at_least <= lining_band.gain
    require: lining_band.frequency >= sqrt(2) * resonance
    message: >-
      {lining_band.frequency} is not clear above the resonance of {resonance}, so the lining may lose up to
      {-worst_improvement} there, whatever the formula gives
    at: [band_targets.frequency]
    fix: lower the resonance to {round_down(lining_band.frequency / sqrt(2), 1 Hz)}
    # The resonance is 1000 Hz / 2π.
    context:
      {use: industrial, mounting: bonded, stiffness: 8 MN/m3, diffuse_field: false, substructure: rigid,
       damping_layer: false, base: {mass_per_area: 40 kg/m2}, leaf: {mass_per_area: 10 kg/m2}}
    examples:
      - {given: {band_targets: [{frequency: 225.079079039 Hz, at_least: 0 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 225 Hz, at_least: 0 dB}]}, expect: fail}
      - {given: {band_targets: [{frequency: 160 Hz, at_least: -8 dB}]}, expect: not-applicable}
      - {given: {band_targets: [{frequency: 160 Hz, at_least: 5 dB}]}, expect: not-applicable}
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 22 dB}]}, expect: pass}

  - id: lining-does-no-harm
    title: A lining in a building does not lower the wall's Rw
    clause: 3.3.2.1
    see: Table 3
    level: should
    for: lining
    when: uses_table_3
    require: rw_improvement >= 0 dB
    message: with its resonance at {resonance} the lining is expected to lower Rw by {-rw_improvement}
    at: [stiffness, modulus, cavity]
    fix:
      - {<<: *deeper, to: "cavity_for_resonance(cavity, resonance, 160 Hz)"}
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring_stiffness, resonance, 160 Hz) >= least_stiffness
        to: stiffness_for_resonance(spring_stiffness, resonance, 160 Hz)
    context: {<<: *lined, mounting: bonded}
    examples:
      # The resonances are 199.5 Hz and 200.1 Hz.
      - {given: {stiffness: 15.1 MN/m3}, expect: pass}
      - {given: {stiffness: 15.2 MN/m3}, expect: fail}
      - {given: {mounting: own frame, cavity: 5 mm}, expect: fail}
      - {given: {stiffness: TBC}, expect: unknown, missing: [stiffness]}
      - {given: {stiffness: 15.2 MN/m3, use: ~}, expect: not-applicable}
      - {given: {mounting: shared frame}, expect: not-applicable}
      - {given: {stiffness: 60 MN/m3, base: {rw: 19 dB}}, expect: fail}
      - {given: {stiffness: 60 MN/m3, base: {rw: 18.99 dB}}, expect: not-applicable}
      - {given: {stiffness: 60 MN/m3, base: {rw: 65 dB}}, expect: fail}
      - {given: {stiffness: 60 MN/m3, base: {rw: 65.01 dB}}, expect: not-applicable}

  - id: cavity-absorbent
    title: The cavity holds an absorbent, which suppresses its resonances
    clause: 3.3.2.1
    level: should
    for: lining
    when: given(absorbent) and not is_bonded
    require: absorbent
    message: the cavity is empty, so the insulation dips at its resonances
    fix: [{text: put mineral wool in the cavity, set: absorbent, to: "true"}]
    examples:
      - {given: {mounting: own frame, absorbent: true}, expect: pass}
      - {given: {mounting: own frame, absorbent: false}, expect: fail}
      - {given: {mounting: own frame, absorbent: none}, expect: fail}
      - {given: {mounting: own frame}, expect: not-applicable}
      - {given: {mounting: bonded, absorbent: false}, expect: not-applicable}
