# Clauses 10.5 and 10.6: from the levels in the room to the classes met.

functions:
  needed_background_margin:
    title: How far a level must lie above the background to be more than an upper bound
    clause: 10.3.2
    see: ISO 3741:2010
    source: secondary
    parameters: {frequency: Hz}
    formula: if 250 Hz <= frequency <= 5000 Hz then 10 dB else 6 dB
    examples:
      - call: needed_background_margin(third_bands(200 Hz, 6300 Hz))
        gives: "{200: 6, 250: 10, 5000: 10, 6300: 6}"
      - {call: needed_background_margin(249 Hz), gives: 6 dB}
      - {call: needed_background_margin(5001 Hz), gives: 6 dB}

  room_background_correction:
    title: What to subtract from a level in a reverberation room, for its margin over the background
    clause: 10.3.2
    see: ISO 3741:2010
    source: secondary
    parameters: {margin: dB, frequency: Hz}
    where: {needed: needed_background_margin(frequency)}
    formula: >-
      if margin >= 15 dB then 0 dB
      else if margin >= needed then -decibels(1 - energy(-margin))
      else round(-decibels(1 - energy(-needed)), 0.01 dB)
    examples:
      - {call: "room_background_correction(15 dB, 1 kHz)", gives: 0 dB}
      - {call: "room_background_correction(14.99 dB, 1 kHz)", gives: 0.1399 dB, within: 0.0001 dB}
      - {call: "room_background_correction(10 dB, 1 kHz)", gives: 0.4576 dB, within: 0.0001 dB}
      - {call: "room_background_correction(9 dB, 1 kHz)", gives: 0.46 dB}
      - {call: "room_background_correction(-2 dB, 125 Hz)", gives: 1.26 dB}

fields:
  test:
    claimed_class: {description: The class that the specimen is said to meet., choices: classes}
    measurements:
      description: Unweighted levels in the room, all in thirds or all in octaves. Each may be a list of positions.
      fields:
        bare:
          description: With the bare pipe.
          <<: &levels {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 100 Hz to 10 kHz,
                       or_octaves: true, several: true}
        insulated: {description: With the insulated pipe., <<: *levels}
        reference_bare: {description: "From the reference source, with the bare pipe.", <<: *levels}
        reference_insulated: {description: "From the reference source, with the insulated pipe.", <<: *levels}
        background: {description: With every source off., <<: *levels}

values:
  test:
    level_bare:
      title: Bare pipe
      <<: &measured {clause: "10.5", when: given(measurements)}
      formula: energy_mean(level for level in measurements.bare)
      examples:
        - {given: {measurements: {bare: [{1000: 80}, {1000: 90}]}}, gives: "{1000: 87.404}", within: 0.001 dB}
    level_insulated:
      {title: Insulated pipe, <<: *measured, formula: energy_mean(level for level in measurements.insulated)}
    level_background:
      {title: Background, <<: *measured, formula: energy_mean(level for level in measurements.background)}
    reference_bare: {formula: energy_mean(level for level in measurements.reference_bare)}
    reference_insulated: {formula: energy_mean(level for level in measurements.reference_insulated)}
    frequency: {formula: frequencies(level_insulated)}
    has_background: {formula: given(measurements.background)}
    has_reference: {formula: given(measurements.reference_bare) or given(measurements.reference_insulated)}
    correction_bare:
      title: Background correction, bare
      <<: &corrected {clause: "10.7", when: has_background, source: secondary}
      formula: if has_background then room_background_correction(level_bare - level_background, frequency) else 0 dB
    correction_insulated:
      title: Background correction, insulated
      <<: *corrected
      formula: >-
        if has_background then room_background_correction(level_insulated - level_background, frequency) else 0 dB
    absorption_change:
      title: Reference-source correction
      clause: "10.6"
      when: has_reference
      formula: >-
        if not has_reference then 0 dB
        else if not has_background then reference_bare - reference_insulated
        else reference_bare - room_background_correction(reference_bare - level_background, frequency)
             - (reference_insulated - room_background_correction(reference_insulated - level_background, frequency))
    insertion_loss_by_band:
      title: Insertion loss
      clause: "10.6"
      when: in_thirds
      formula: (level_bare - correction_bare) - (level_insulated - correction_insulated) - absorption_change
      context: {measurements: {bare: {1000: 90}, insulated: {1000: 60}}}
      examples:
        - {given: {}, gives: "{1000: 30}"}
        - {given: {measurements: {reference_bare: {1000: 80}, reference_insulated: {1000: 79}}}, gives: "{1000: 29}"}
        - {given: {measurements: {background: {1000: 50}}}, gives: "{1000: 30.4576}", within: 0.0001 dB}
    in_thirds: {formula: given(measurements) and all(has_value(level_insulated))}
    is_limited:
      formula: has_background and level_insulated - level_background < needed_background_margin(frequency)
    background_limited:
      title: Limited by background
      clause: 10.3.2
      when: in_thirds and any(is_limited)
      formula: is_limited
    reported_thirds:
      {title: As reported, clause: "10.7", when: in_thirds, formula: as_reported(insertion_loss_by_band)}
    insertion_loss:
      title: Insertion loss
      clause: "10.6"
      when: given(measurements)
      formula: octave_insertion_loss(insertion_loss_by_band)
    reported_insertion_loss:
      {title: As reported, clause: "10.7", when: given(measurements), formula: as_reported(insertion_loss)}
    lower_bound:
      title: Only a lower bound
      clause: 10.3.2
      note: In these octaves the insertion loss, and so the classes met, may be higher than shown.
      when: given(measurements) and any(lower_bound)
      formula: octave_any(is_limited)
    lower_bound_marks:
      formula: if lower_bound then 1 else 0
      examples:
        - given: {measurements: {insulated: {1000: 50, 2000: 50}, background: {1000: 41, 2000: 40}}}
          gives: "{1000: 1, 2000: 0}"
    is_classifiable: {formula: 'given(measurements) and pipe.outside_diameter < size_groups["3"]'}
    size_group: {formula: size_group_of(pipe.outside_diameter)}
    minimum_a: {title: Class A minimum, <<: &classed {clause: "4", when: is_classifiable}, formula: class_minimum("A" + size_group)}
    margin_a: {title: Margin over class A, <<: *classed, formula: insertion_loss - minimum_a}
    minimum_b: {title: Class B minimum, <<: *classed, formula: class_minimum("B" + size_group)}
    margin_b: {title: Margin over class B, <<: *classed, formula: insertion_loss - minimum_b}
    minimum_c: {title: Class C minimum, <<: *classed, formula: class_minimum("C" + size_group)}
    margin_c: {title: Margin over class C, <<: *classed, formula: insertion_loss - minimum_c}
    classes_met:
      {title: Classes met, <<: *classed, formula: "classes_met_by(insertion_loss, pipe.outside_diameter)"}
    classification:
      title: Classification
      clause: "4"
      when: is_classifiable and not any(class in classes_met for class in minimum_insertion_loss)
      formula: '"unclassified"'
    claim: {formula: claimed_class.letter + size_group}
    claim_exists:
      formula: >-
        pipe.outside_diameter < size_groups["3"] and given(minimum_insertion_loss[claim].minimum)
        and (not given(claimed_class.group) or claimed_class.group == size_group)
    claimed_minimum:
      title: Claimed class minimum
      clause: "4"
      when: is_classifiable and given(claimed_class) and claim_exists
      formula: class_minimum(claim)
    # The most that each octave could reach, were its limited thirds to let nothing through.
    best_insertion_loss:
      formula: octave_insertion_loss(if is_limited then 300 dB else insertion_loss_by_band)
      examples:
        - given:
            measurements:
              bare: {125: 90, 250: 90, 500: 90}
              insulated: {125: 50, 250: 50, 500: 50}
              background: {125: 49, 250: 0, 500: 0}
          gives: "{125: 300, 250: 40}"
    reference_margin:
      formula: min(min(reference_bare, reference_insulated) - level_background - needed_background_margin(frequency))
    claim_margin:
      formula: >-
        if surely(insertion_loss < claimed_minimum and best_insertion_loss > claimed_minimum)
        then undecided("background noise limited the test in a band that falls short")
        else insertion_loss - claimed_minimum
    widest_spread: {formula: "max(max(sample_spread_bare), max(sample_spread_insulated))"}
    positions_bare: {formula: count(true for level in measurements.bare)}
    positions_insulated: {formula: count(true for level in measurements.insulated)}
    mean_bare: {formula: mean(level for level in measurements.bare)}
    mean_insulated: {formula: mean(level for level in measurements.insulated)}
    sample_spread_bare:
      formula: sqrt(sum((level - mean_bare)^2 for level in measurements.bare) / (positions_bare - 1))
    sample_spread_insulated:
      formula: sqrt(sum((level - mean_insulated)^2 for level in measurements.insulated) / (positions_insulated - 1))

rules:
  - id: all-bands-measured
    title: The bare and the insulated pipe are measured in every band
    clause: "10.2"
    level: shall
    for: test
    stage: measurements
    note: A band that is missing leaves this unknown. Only levels that differ absurdly fail it.
    require: max(abs(insertion_loss_by_band)) <= 120 dB
    message: an insertion loss of {max(abs(insertion_loss_by_band))} cannot have been measured
    fix: check that the spectra are the right ones
    context: {measurements: {insulated: &quiet {125: 40, 250: 40, 500: 40, 1k: 40, 2k: 40, 4k: 40, 8k: 40}}}
    examples:
      - {given: {measurements: {bare: {<<: *quiet, 1k: 160}}}, expect: pass}
      - {given: {measurements: {bare: {<<: *quiet, 1k: 160.05}}}, expect: fail}
      - {given: {measurements: {bare: {<<: *quiet, 8k: ~}}}, expect: unknown, missing: [measurements.bare]}

  - id: bare-pipe-above-background
    title: The bare pipe lies far enough above the background, or the insertion loss would be overstated
    clause: 10.3.1
    see: ISO 3741:2010
    source: secondary
    level: shall
    for: test
    stage: measurements
    require: min(level_bare - level_background - needed_background_margin(frequency)) >= 0 dB
    message: >-
      the bare pipe is too near the background at
      {band_list(level_bare - level_background < needed_background_margin(frequency))}
    at: [measurements.bare]
    fix: >-
      raise the source or lower the background by
      {round_up(-min(level_bare - level_background - needed_background_margin(frequency)), 0.1 dB)}
    context:
      measurements:
        insulated: *quiet
        bare: *quiet
        background: &hum {125: 34, 250: 30, 500: 30, 1k: 30, 2k: 30, 4k: 30, 8k: 34}
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {background: {<<: *hum, 125: 34.01}}}, expect: fail}
      - {given: {measurements: {background: ~}}, expect: unknown, missing: [measurements.background]}

  - id: background-margin
    title: The insulated pipe lies far enough above the background, or its bands are only lower bounds
    clause: 10.3.2
    see: ISO 3741:2010
    source: secondary
    level: should
    for: test
    stage: measurements
    when: has_background
    require: not any(is_limited)
    message: background noise limits the test at {band_list(is_limited)}, so the insertion loss there is a lower bound
    at: [measurements.background]
    fix: >-
      gain {round_up(max(needed_background_margin(frequency) - (level_insulated - level_background)), 0.1 dB)} over the
      background: raise the source, or insulate the pipe outside the room
    context: {measurements: {insulated: *quiet}}
    examples:
      - {given: {measurements: {background: *hum}}, expect: pass}
      - {given: {measurements: {background: {<<: *hum, 4k: 30.01}}}, expect: fail}

  - id: reference-source
    title: The change in the room's absorption is measured, unless the cladding reflects sound
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    require: has_reference or cladding.reflecting
    message: the cladding absorbs sound, but there are no levels from the reference source
    at: [measurements]
    fix: give measurements.reference_bare and measurements.reference_insulated
    examples:
      - {given: {measurements: {reference_bare: *quiet, reference_insulated: *quiet}}, expect: pass}
      - {given: {cladding: {material: aluminium}}, expect: pass}
      - {given: {cladding: {reflecting: false}}, expect: fail}
      - {given: {}, expect: unknown, missing: [cladding.reflecting]}

  - id: reference-above-background
    title: The reference source lies far enough above the background
    clause: 10.3.1
    see: ISO 3741:2010
    source: secondary
    level: shall
    for: test
    stage: measurements
    when: has_reference
    require: reference_margin >= 0 dB
    message: the reference source is too near the background, by up to {-reference_margin}
    at: [measurements.reference_bare]
    fix: raise it or lower the background by {round_up(-reference_margin, 0.1 dB)}
    context: {measurements: {insulated: *quiet, background: *hum, reference_bare: *quiet}}
    examples:
      - {given: {measurements: {reference_insulated: *quiet}}, expect: pass}
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 39.99}}}, expect: fail}

  - id: position-spread
    title: The standard deviation between microphone positions is at most 1.5 dB
    clause: "10.5"
    see: ISO 3741:2010
    source: secondary
    level: should
    for: test
    stage: measurements
    when: surely(positions_bare > 1 and positions_insulated > 1)
    require: widest_spread <= 1.5 dB
    message: the positions differ with a standard deviation of {widest_spread | dB}, above {1.5 dB}
    at: [measurements]
    fix: use more positions, or improve the room's diffusion
    context: {measurements: {insulated: [*quiet, *quiet]}}
    examples:
      - {given: {measurements: {bare: [{<<: *quiet, 1k: 38.5}, *quiet, {<<: *quiet, 1k: 41.5}]}}, expect: pass}
      - {given: {measurements: {bare: [{<<: *quiet, 1k: 38.499}, *quiet, {<<: *quiet, 1k: 41.501}]}}, expect: fail}
      - {given: {measurements: {bare: [*quiet, *quiet], insulated: [*quiet, {<<: *quiet, 1k: 42.13}]}}, expect: fail}
      - {given: {measurements: {bare: [*quiet, *quiet], insulated: [*quiet, {<<: *quiet, 1k: 42.12}]}}, expect: pass}
      - {given: {measurements: {bare: *quiet}}, expect: not-applicable}
      - {given: {measurements: {bare: [*quiet, *quiet], insulated: *quiet}}, expect: not-applicable}

  - id: conditions-unchanged
    title: Signal, reference source and microphones stay as they are between the two measurements
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    confirm: conditions_unchanged

  - id: room-cleared
    title: The specimen is seen not to touch the walls, and the room is cleaned after each change to it
    clause: "10.5"
    level: shall
    for: test
    stage: measurements
    confirm: room_cleared

  - id: claimed-class-defined
    title: The claimed class exists for a pipe of this size
    clause: "4"
    level: shall
    for: test
    stage: results
    when: given(claimed_class)
    require: claim_exists
    message: >-
      there is no class {claimed_class} for a pipe of {pipe.outside_diameter}{if given(claimed_class.lies_elsewhere)
      then ": " + claimed_class.lies_elsewhere else ""}
    at: [claimed_class]
    fix: claim a class of the pipe's size group
    examples:
      - {given: {claimed_class: C1, pipe: {size: NPS 6}}, expect: pass}
      - {given: {claimed_class: C2, pipe: {size: NPS 6}}, expect: fail}
      - {given: {claimed_class: C, pipe: {outside_diameter: 1 m}}, expect: fail}

  - id: claimed-class
    title: The insertion loss reaches the claimed class in all seven octaves
    clause: "4"
    see: Table 1
    level: shall
    for: test
    stage: results
    when: given(claimed_class) and claim_exists
    require: min(claim_margin) >= 0 dB
    message: >-
      the test gives {only(insertion_loss, surely(claim_margin < 0 dB))}, where class {claim} needs
      {only(claimed_minimum, surely(claim_margin < 0 dB))}
    at: [claimed_class]
    fix: gain {only(round_up(-claim_margin, 0.1 dB), surely(claim_margin < 0 dB))}, or claim only what is met
    context: &class_a
      claimed_class: A
      pipe: {size: NPS 6}
      measurements: {bare: &a1 {125: 36, 250: 36, 500: 42, 1k: 49, 2k: 56, 4k: 62, 8k: 69}, insulated: *quiet}
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55.99}}}, expect: fail}
      - given: {measurements: {bare: {<<: *a1, 8k: 60}, background: &hiss {125: 0, 250: 0, 500: 0, 1k: 0, 2k: 0, 4k: 0, 8k: 39}}}
        expect: unknown
      - {given: {measurements: {bare: {<<: *a1, 8k: 67.74}, background: *hiss}}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55, 8k: 60}, background: *hiss}}, expect: fail}

  - id: rounding-keeps-class
    title: Figures rounded to 0.5 dB suggest no class that the true ones miss
    clause: "10.7"
    level: should
    for: test
    stage: results
    when: is_classifiable
    require: not surely(rounding_misleads(insertion_loss, pipe.outside_diameter))
    message: >-
      rounded to 0.5 dB the figures would meet {classes_met_by(reported_insertion_loss, pipe.outside_diameter)},
      but unrounded they meet {classes_met}
    at: [measurements]
    fix: state in the report that the class comes from the unrounded figures
    context: *class_a
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55.9}}}, expect: fail}
      - {given: {pipe: {outside_diameter: 1 m}}, expect: not-applicable}

equivalent_mutants:
  "test.claim_margin: best_insertion_loss > claimed_minimum becomes >=":
    The two differ only where an octave would meet its limit exactly if a limited third let nothing through.
