# Clauses 10.3.1 and 10.3.2: each level against its own background.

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

  room_level_without_background:
    title: A level in a reverberation room, corrected for the background
    clause: 10.3.2
    see: ISO 3741:2010
    source: secondary
    parameters: {level: dB, background: dB, frequency: Hz}
    formula: level - room_background_correction(level - background, frequency)
    examples:
      - {call: "room_level_without_background(60 dB, 50 dB, 1 kHz)", gives: 59.5424 dB, within: 0.0001 dB}

  background_headroom:
    title: How much louder the background could be before the quietest position is too near it
    clause: 10.3.1
    see: ISO 3741:2010
    source: secondary
    parameters: {levels: list of spectrum of dB, background: spectrum of dB}
    formula: quietest_position(levels) - background - needed_background_margin(frequencies(background))

values:
  test:
    level_background:
      title: Background
      reference: 20 µPa
      clause: "10.5"
      when: given(measurements.background)
      formula: energy_mean(level for level in measurements.background)
    level_background_bare:
      title: Background, bare
      reference: 20 µPa
      clause: "10.5"
      when: given(measurements.background_bare)
      cases:
        - {when: given(measurements.background_bare), then: energy_mean(level for level in measurements.background_bare)}
        - else: level_background
    level_background_insulated:
      title: Background, insulated
      reference: 20 µPa
      clause: "10.5"
      when: given(measurements.background_insulated)
      cases:
        - when: given(measurements.background_insulated)
          then: energy_mean(level for level in measurements.background_insulated)
        - else: level_background
    has_background_bare: {formula: given(measurements.background_bare) or given(measurements.background)}
    has_background_insulated: {formula: given(measurements.background_insulated) or given(measurements.background)}
    has_background: {formula: has_background_bare and has_background_insulated}
    correction_bare:
      title: Background correction, bare
      <<: &corrected {clause: "10.7", source: secondary}
      when: has_background_bare
      cases:
        - {when: has_background_bare, then: "room_background_correction(level_bare - level_background_bare, frequency)"}
        - else: 0 dB
    correction_insulated:
      title: Background correction, insulated
      <<: *corrected
      when: has_background_insulated
      cases:
        - when: has_background_insulated
          then: room_background_correction(level_insulated - level_background_insulated, frequency)
        - else: 0 dB
    margin_over_background: {formula: level_insulated - level_background_insulated}
    is_limited:
      formula: has_background_insulated and margin_over_background < needed_background_margin(frequency)
    bare_is_limited:
      formula: has_background_bare and level_bare - level_background_bare < needed_background_margin(frequency)
    background_limited:
      title: Limited by background
      clause: 10.3.2
      when: in_thirds and any(is_limited)
      formula: is_limited
    noise_limited_bands:
      title: Bands limited by background noise
      clause: 10.3.2
      when: has_background_insulated and complete(margin_over_background)
      formula: band_list(is_limited)
      context: {measurements: {insulated: {1000: 50, 2000: 50}}}
      examples:
        - {given: {measurements: {background: {1000: 41, 2000: 40}}}, gives: 1000 Hz}
        - {given: {measurements: {background: {1000: 40, 2000: 40}}}, gives: no band}
    bare_margin: {formula: "background_headroom(measurements.bare, level_background_bare)"}
    reference_margin:
      where:
        bare: background_headroom(measurements.reference_bare, level_background_bare)
        insulated: background_headroom(measurements.reference_insulated, level_background_insulated)
      formula: min(min(bare), min(insulated))

rules:
  - id: background-measured
    title: The background is measured in every band, for the bare and for the insulated pipe
    clause: 10.3.1
    <<: &measured {for: test, stage: measurements}
    level: shall
    require: >-
      (has_background_bare or not (is_none(measurements.background) or is_none(measurements.background_bare)))
      and (has_background_insulated or not (is_none(measurements.background) or is_none(measurements.background_insulated)))
      and complete(level_background_bare) and complete(level_background_insulated)
    message: the document says that there is no background measurement
    at: [measurements]
    fix: measure the room with every source off, and give measurements.background
    examples:
      - {given: {measurements: {background: &hum {125: 34, 250: 30, 500: 30, 1k: 30, 2k: 30, 4k: 30, 8k: 34}}}, expect: pass}
      - {given: {measurements: {background: none, background_bare: *hum, background_insulated: *hum}}, expect: pass}
      - {given: {measurements: {background: none}}, expect: fail}
      - {given: {measurements: {background_bare: *hum, background_insulated: none}}, expect: fail}
      - {given: {measurements: {background_bare: *hum}}, expect: unknown, missing: [measurements.background]}

  - id: bare-pipe-above-background
    title: At each position the bare pipe lies far enough above the background, or the insertion loss would be overstated
    clause: 10.3.1
    <<: [*measured, &iso_3741 {see: "ISO 3741:2010", source: secondary}]
    level: shall
    require: min(bare_margin) >= 0 dB
    message: the bare pipe is too near the background at {band_list(bare_margin < 0 dB)}
    at: [measurements.bare]
    fix: raise the source or lower the background by {round_up(-min(bare_margin), 0.1 dB)}
    context:
      measurements:
        bare: &quiet {125: 40, 250: 40, 500: 40, 1k: 40, 2k: 40, 4k: 40, 8k: 40}
        background: *hum
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {background: {<<: *hum, 125: 34.01}}}, expect: fail}
      - {given: {measurements: {background_bare: {<<: *hum, 125: 34.01}}}, expect: fail}
      - {given: {measurements: {background_insulated: *quiet}}, expect: pass}
      - {given: {measurements: {bare: [{<<: *quiet, 1k: 43}, {<<: *quiet, 1k: 39}]}}, expect: fail}
      - {given: {measurements: {background: ~}}, expect: unknown, missing: [measurements.background]}

  - id: insulated-pipe-not-below-background
    title: The room is not quieter with the source on than with it off
    clause: 10.3.1
    <<: *measured
    level: shall
    note: The bounds are our own. They allow 3 dB of scatter in the mean level, and 6 dB at one position.
    require: >-
      all(margin_over_background >= -3 dB)
      and all(quietest_position(measurements.insulated) - level_background_insulated >= -6 dB)
    message: >-
      the insulated pipe is up to {max(level_background_insulated - quietest_position(measurements.insulated))} quieter
      than the background alone, which cannot have been measured
    at: [measurements.insulated]
    fix: check for swapped files, for a dead microphone, and for a background that changed
    context: {measurements: {insulated: *quiet, background: *hum}}
    examples:
      - {given: {measurements: {insulated: {<<: *quiet, 1k: 27}}}, expect: pass}
      - {given: {measurements: {insulated: {<<: *quiet, 1k: 26.99}}}, expect: fail}
      - {given: {measurements: {insulated: [*quiet, {<<: *quiet, 1k: 24}]}}, expect: pass}
      - {given: {measurements: {insulated: [*quiet, {<<: *quiet, 1k: 23.99}]}}, expect: fail}
      - {given: {measurements: {insulated: *hum, background_insulated: *quiet}}, expect: fail}

  - id: insulated-pipe-heard
    title: In at least one band, the insulated pipe can be told from the background
    clause: "10.5"
    <<: *measured
    level: shall
    note: The bound is our own. At 3 dB above the background, the pipe is as loud as the background.
    require: any(margin_over_background >= 3 dB)
    message: in no band is the insulated pipe {3 dB} above the background, so nothing shows that the source was on
    at: [measurements.insulated]
    fix: check that the source was on, and that the spectra are the right ones
    context: {measurements: {background: *hum}}
    examples:
      - {given: {measurements: {insulated: {<<: *hum, 250: 33}}}, expect: pass}
      - {given: {measurements: {insulated: {<<: *hum, 250: 32.99}}}, expect: fail}

  - id: background-margin
    title: The insulated pipe lies far enough above the background, or its bands are only lower bounds
    clause: 10.3.2
    <<: [*measured, *iso_3741]
    level: should
    when: has_background_insulated
    require: not any(is_limited)
    message: background noise limits the test at {noise_limited_bands}, so the insertion loss there is a lower bound
    at: [measurements.background_insulated, measurements.background]
    fix: >-
      gain {round_up(max(needed_background_margin(frequency) - margin_over_background), 0.1 dB)} over the
      background: raise the source, or insulate the pipe outside the room
    context: {measurements: {insulated: *quiet}}
    examples:
      - {given: {measurements: {background: *hum}}, expect: pass}
      - {given: {measurements: {background: {<<: *hum, 4k: 30.01}}}, expect: fail}

  - id: reference-above-background
    title: At each position the reference source lies far enough above the background
    clause: 10.3.1
    <<: [*measured, *iso_3741]
    level: shall
    when: has_reference
    require: reference_margin >= 0 dB
    message: the reference source is too near the background, by up to {-reference_margin}
    at: [measurements.reference_bare]
    fix: raise it or lower the background by {round_up(-reference_margin, 0.1 dB)}
    context: {measurements: {background: *hum, reference_bare: *quiet, reference_insulated: *quiet}}
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {reference_insulated: {<<: *quiet, 1k: 39.99}}}, expect: fail}
      - {given: {measurements: {reference_bare: [{<<: *quiet, 1k: 43}, {<<: *quiet, 1k: 39}]}}, expect: fail}
      - {given: {measurements: {background_bare: {<<: *hum, 1k: 31}}}, expect: fail}
      - {given: {measurements: {background_insulated: {<<: *hum, 1k: 31}}}, expect: fail}
