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

  - id: same-positions
    title: The positions circle the pipe, and are the same with and without insulation
    clause: "3.5"
    level: should
    for: survey
    confirm: same_positions

  - id: survey-positions-match
    title: The bare and the insulated pipe are measured at as many positions, in every band
    clause: "3.5"
    level: shall
    for: survey
    stage: measurements
    note: Sound pressure insulation is defined at a position, so each needs both levels.
    require: >-
      count(true for level in measurements.bare) == count(true for level in measurements.insulated)
      and complete(pressure_insulation)
    message: >-
      the bare pipe has {count(true for level in measurements.bare)} positions, but the insulated pipe has
      {count(true for level in measurements.insulated)}
    at: [measurements]
    fix: give both levels for each position
    context: {measurements: {bare: &flat {125: 90, 250: 90, 500: 90, 1k: 90, 2k: 90, 4k: 90, 8k: 90}}}
    examples:
      - {given: {measurements: {insulated: *flat}}, expect: pass}
      - {given: {measurements: {insulated: [*flat, *flat]}}, expect: fail}
      - {given: {measurements: {insulated: {<<: *flat, 8k: ~}}}, expect: unknown}
