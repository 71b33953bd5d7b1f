# Clause 3.5: sound pressure insulation, measured on a pipe in the plant. It proves no class.

kinds:
  field-insulation-test:
    title: Field measurement of sound pressure insulation
    subject: survey
    stages:
      setup: "true"
      measurements: given(measurements)
    notes:
      - Sound pressure insulation equals insertion loss only if the pipe radiates evenly all round. It proves no class.
    plots:
      - {title: Levels at the measuring positions, curves: [level_bare, level_insulated]}
    starter:
      id: survey-1
      pipe: {size: NPS 16}
      distance: 1 m

fields:
  survey:
    distance: {description: From the pipe's surface to the microphones., unit: m, above: 0 m, to: 1000 m}
    measurements:
      description: Unweighted levels, all in thirds or all in octaves. Each may be a list of positions.
      fields:
        bare:
          description: Before the insulation is fitted.
          <<: &levels {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 100 Hz to 10 kHz,
                       or_octaves: true, several: true}
        insulated: {description: At the same positions afterwards., <<: *levels}

values:
  survey:
    is_small_pipe:
      formula: pipe.outside_diameter < 330 mm
      examples:
        - {given: {pipe: {outside_diameter: 330 mm}}, gives: false}
    preferred_distance:
      title: Preferred measuring distance
      clause: "3.5"
      formula: if is_small_pipe then 2.5 * pipe.outside_diameter else 1 m
      unit: m
    level_bare:
      title: Bare pipe
      <<: &measured {clause: "3.5", when: given(measurements)}
      formula: energy_mean(level for level in measurements.bare)
    level_insulated:
      {title: Insulated pipe, <<: *measured, formula: energy_mean(level for level in measurements.insulated)}
    pressure_insulation:
      title: Sound pressure insulation Dp
      <<: *measured
      formula: level_bare - level_insulated
      examples:
        - given: {measurements: {bare: [{1000: 80}, {1000: 90}], insulated: [{1000: 60}, {1000: 60}]}}
          gives: "{1000: 27.404}"
          within: 0.001 dB
    positions_bare: {formula: count(true for level in measurements.bare)}
    positions_insulated: {formula: count(true for level in measurements.insulated)}
    change_at_positions:
      note: How much wider or narrower the positions lie apart with insulation than without.
      formula: max(abs(span_of_positions(measurements.insulated) - span_of_positions(measurements.bare)))
    level_reduction:
      {title: Reduction of the A-weighted level, <<: *measured, formula: "overall_reduction(level_bare, pressure_insulation)"}

rules:
  - id: measuring-distance
    title: Microphones stand 1 m from the pipe, or 2.5 diameters from a pipe below 0.33 m
    clause: "3.5"
    level: should
    for: survey
    note: The aim is to leave the near field, so a greater distance passes.
    require: distance >= preferred_distance
    examples:
      - {given: {pipe: {outside_diameter: 329.9 mm}, distance: 824.75 mm}, expect: pass}
      - {given: {pipe: {outside_diameter: 329.9 mm}, distance: 824 mm}, expect: fail}
      - {given: {pipe: {outside_diameter: 330.1 mm}, distance: 1 m}, expect: pass}
      - {given: {pipe: {outside_diameter: 330.1 mm}, distance: 999 mm}, expect: fail}

  - id: survey-gives-result
    title: A survey that has no measurements yet gives its pipe and its measuring distance
    clause: "3.5"
    level: shall
    for: survey
    note: The check is our own. Without these, nothing of the survey could be checked.
    when: not given(measurements)
    require: complete(distance - preferred_distance)
    examples:
      - {given: {pipe: {outside_diameter: 400 mm}, distance: 1 m}, expect: pass}
      - {given: {}, expect: unknown}

  - id: same-positions
    title: The positions circle the pipe, and are the same with and without insulation
    clause: "3.5"
    level: should
    for: survey
    confirm: same_positions
    require: same_positions and (not given(measurements) or positions_bare == positions_insulated)
    message: the positions do not circle the pipe, or are not the same with and without insulation
    examples:
      - given:
          same_positions: true
          measurements: {bare: &flat {125: 90, 250: 90, 500: 90, 1k: 90, 2k: 90, 4k: 90, 8k: 90}, insulated: [*flat, *flat]}
        expect: fail

  - id: survey-positions-match
    title: The bare and the insulated pipe are measured at as many positions, in every band
    clause: "3.5"
    level: shall
    for: survey
    stage: measurements
    note: Sound pressure insulation is defined at a position, so each needs both levels.
    require: positions_bare == positions_insulated and complete(pressure_insulation)
    message: the bare pipe has {positions_bare} positions, but the insulated pipe has {positions_insulated}
    at: [measurements]
    fix: give both levels for each position
    context: {measurements: {bare: *flat}}
    examples:
      - {given: {measurements: {insulated: *flat}}, expect: pass}
      - {given: {measurements: {insulated: [*flat, *flat]}}, expect: fail}
      - {given: {measurements: {insulated: {<<: *flat, 8k: ~}}}, expect: unknown}

  - id: survey-insulated-quieter
    title: The insulated pipe is quieter than the bare pipe in some band from 2 kHz up
    clause: "3.5"
    level: shall
    for: survey
    stage: measurements
    note: The check is our own. It finds spectra that were swapped, or one that was given twice.
    require: reduces_high_frequencies(level_bare, level_insulated)
    message: in no band from 2 kHz up is the insulated pipe quieter than the bare pipe
    at: [measurements.insulated]
    fix: check that the two spectra are not swapped or the same, and that other plant does not drown the pipe
    context: {measurements: {bare: *flat}}
    examples:
      - {given: {measurements: {insulated: {<<: *flat, 4k: 70}}}, expect: pass}
      - {given: {measurements: {insulated: {<<: *flat, 4k: 110}}}, expect: fail}

  - id: survey-positions-plausible
    title: The positions lie about as far apart in level with insulation as without
    clause: "3.5"
    level: should
    for: survey
    stage: measurements
    note: The bound is our own. It is advice, since a leak or other plant can also make one position stand out.
    when: lists_positions(measurements.bare) and lists_positions(measurements.insulated)
    require: change_at_positions <= 15 dB
    message: the range of levels over the positions changes by {change_at_positions} with the insulation, more than {15 dB}
    at: [measurements]
    fix: check for a dead microphone, for a leak in the insulation, and for noise from other plant
    context: {measurements: {bare: [*flat, *flat]}}
    examples:
      - {given: {measurements: {insulated: [*flat, {<<: *flat, 1k: 75}]}}, expect: pass}
      - {given: {measurements: {insulated: [*flat, {<<: *flat, 1k: 74.99}]}}, expect: fail}
