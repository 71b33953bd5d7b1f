# Clause 10.5: the microphone positions. A single spectrum stands for the mean of all positions.

functions:
  lists_positions:
    title: Whether levels are given for each position, and not as one mean
    parameters: &levels {levels: list of spectrum of dB}
    formula: count(true for level in levels) > 1
  fits_position_count:
    title: Whether levels are one mean, or one spectrum for each of so many positions
    parameters: {<<: *levels, positions: number}
    formula: not lists_positions(levels) or count(true for level in levels) == positions
  quietest_position:
    title: The lowest level of any position, in each band
    parameters: *levels
    formula: min(level for level in levels)
  span_of_positions:
    title: How far the loudest position lies above the quietest, in each band
    parameters: *levels
    formula: max(level for level in levels) - quietest_position(levels)
  mean_of_positions:
    title: The arithmetic mean of the positions, in each band
    parameters: *levels
    formula: mean(level for level in levels)
  spread_of_positions:
    title: The standard deviation between the positions, in each band
    clause: "10.5"
    see: ISO 3741:2010
    source: secondary
    parameters: *levels
    where:
      average: mean_of_positions(levels)
      squares: sum((level - average)^2 for level in levels)
    cases:
      - {when: lists_positions(levels), then: sqrt(squares / (count(true for level in levels) - 1))}
      - else: 0 dB

fields:
  test:
    microphones:
      description: The fixed microphones in the room.
      fields:
        positions: {description: How many there are., type: count, to: 1000, when_none: 0}
        surface_distance: {description: From the nearest to any surface of the room., unit: m, from: 0 m, to: 50 m}

values:
  test:
    positions_bare: {formula: count(true for level in measurements.bare)}
    positions_insulated: {formula: count(true for level in measurements.insulated)}
    positions_reference_bare: {formula: count(true for level in measurements.reference_bare)}
    positions_reference_insulated: {formula: count(true for level in measurements.reference_insulated)}
    most_positions:
      where:
        of_pipe: max(positions_bare, positions_insulated)
        of_reference: max(positions_reference_bare, positions_reference_insulated)
      formula: if has_reference then max(of_pipe, of_reference) else of_pipe
    has_positions:
      where:
        of_pipe: lists_positions(measurements.bare) or lists_positions(measurements.insulated)
        of_reference: lists_positions(measurements.reference_bare) or lists_positions(measurements.reference_insulated)
      formula: given(measurements) and (of_pipe or (has_reference and of_reference))
    has_stated_positions: {formula: given(microphones.positions) or is_none(microphones.positions)}
    position_count: {formula: if has_positions then most_positions else microphones.positions}
    mean_bare: {formula: mean_of_positions(measurements.bare)}
    mean_insulated: {formula: mean_of_positions(measurements.insulated)}
    sample_spread_bare:
      formula: spread_of_positions(measurements.bare)
      examples:
        - {given: {measurements: {bare: [{1000: 78}, {1000: 80}, {1000: 82}]}}, gives: "{1000: 2}"}
        - {given: {measurements: {bare: {1000: 80}}}, gives: "{1000: 0}"}
    sample_spread_insulated: {formula: spread_of_positions(measurements.insulated)}
    widest_spread:
      where:
        of_pipe: max(sample_spread_bare, sample_spread_insulated)
        of_reference: >-
          max(spread_of_positions(measurements.reference_bare), spread_of_positions(measurements.reference_insulated))
      formula: max(if has_reference then max(of_pipe, of_reference) else of_pipe)
    widest_span:
      where:
        of_pipe: max(span_of_positions(measurements.bare), span_of_positions(measurements.insulated))
        of_reference: >-
          max(span_of_positions(measurements.reference_bare), span_of_positions(measurements.reference_insulated))
      formula: max(if has_reference then max(of_pipe, of_reference) else of_pipe)

rules:
  - id: microphone-positions
    title: There are at least six microphone positions
    clause: "10.5"
    see: ISO 3741:2010
    source: secondary
    level: should
    for: test
    unstated: manual
    require: position_count >= 6
    message: there are {position_count} microphone positions, fewer than 6
    at: [microphones.positions, measurements]
    fix: measure at 6 positions or more
    examples:
      - {given: {microphones: {positions: 6}}, expect: pass}
      - {given: {microphones: {positions: 5}}, expect: fail}
      - {given: {}, expect: manual}
      - given:
          microphones: {positions: 6}
          measurements: {bare: [&quiet {125: 40, 250: 40, 500: 40, 1k: 40, 2k: 40, 4k: 40, 8k: 40}, *quiet], insulated: *quiet}
        expect: fail
      - {given: {microphones: {positions: 6}, measurements: {bare: *quiet, insulated: [*quiet, *quiet]}}, expect: fail}
      - {given: {microphones: {positions: 6}, measurements: {bare: *quiet, insulated: *quiet}}, expect: pass}

  - id: microphone-distance
    title: Microphones stand more than 1 m from every surface of the room
    clause: "10.5"
    see: ISO 3741:2010
    source: secondary
    level: should
    for: test
    unstated: manual
    require: microphones.surface_distance > 1 m
    examples:
      - {given: {microphones: {surface_distance: 1.001 m}}, expect: pass}
      - {given: {microphones: {surface_distance: 1 m}}, expect: fail}

  - id: positions-match
    title: The bare pipe, the insulated pipe and the reference source are measured at as many positions
    <<: &measured {clause: "10.5", for: test, stage: measurements}
    level: shall
    when: has_positions
    require: >-
      fits_position_count(measurements.bare, most_positions)
      and fits_position_count(measurements.insulated, most_positions)
      and (not has_reference or (fits_position_count(measurements.reference_bare, most_positions)
                                 and fits_position_count(measurements.reference_insulated, most_positions)))
    message: >-
      one measurement has {most_positions} positions and another has fewer, so the microphones did not stay the same
    at: [measurements]
    fix: give the same positions for each measurement
    context: {measurements: {bare: &two [*quiet, *quiet], insulated: *two}}
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {insulated: *quiet}}, expect: pass}
      - {given: {measurements: {insulated: &three [*quiet, *quiet, *quiet]}}, expect: fail}
      - {given: {measurements: {bare: *three}}, expect: fail}
      - {given: {measurements: {reference_bare: *two, reference_insulated: *three}}, expect: fail}

  - id: positions-as-stated
    title: The measurements have as many positions as are stated
    <<: *measured
    level: shall
    when: has_positions and has_stated_positions
    require: microphones.positions == most_positions
    message: "{microphones.positions} microphone positions are stated, but the measurements have {most_positions}"
    at: [microphones.positions]
    fix: give the levels of every position, or correct microphones.positions
    context: {measurements: {bare: *two, insulated: *two}}
    examples:
      - {given: {microphones: {positions: 2}}, expect: pass}
      - {given: {microphones: {positions: 6}}, expect: fail}
      - {given: {microphones: {positions: 6}, measurements: {bare: *quiet, insulated: *quiet}}, expect: not-applicable}

  - id: positions-plausible
    title: No position is so far from another that a microphone must be faulty
    <<: *measured
    level: shall
    note: The bound is our own, and is ten times the standard deviation that is advised.
    when: has_positions
    require: widest_span <= 15 dB
    message: two positions of one measurement differ by {widest_span}, more than the {15 dB} that a reverberation room can explain
    at: [measurements]
    fix: check for a dead or overloaded microphone, and for a file from another measurement
    context: {measurements: {bare: *quiet, insulated: *quiet}}
    examples:
      - {given: {measurements: {insulated: [*quiet, {<<: *quiet, 1k: 25}]}}, expect: pass}
      - {given: {measurements: {insulated: &one_dead [*quiet, {<<: *quiet, 1k: 24.99}]}}, expect: fail}
      - {given: {measurements: {bare: *one_dead}}, expect: fail}
      - {given: {measurements: {reference_bare: *one_dead, reference_insulated: *quiet}}, expect: fail}

  - id: position-spread
    title: In each measurement, the standard deviation between microphone positions is at most 1.5 dB
    <<: *measured
    see: ISO 3741:2010
    source: secondary
    level: should
    when: has_positions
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
      - {given: {measurements: {bare: *quiet, insulated: &uneven [*quiet, {<<: *quiet, 1k: 43}]}}, expect: fail}
      - {given: {measurements: {bare: *uneven, insulated: *quiet}}, expect: fail}
      - {given: {measurements: {bare: *quiet, reference_bare: *quiet, reference_insulated: *uneven}}, expect: fail}
      - {given: {measurements: {bare: *quiet, insulated: *quiet}}, expect: not-applicable}

equivalent_mutants:
  "microphone-positions: 6 becomes 5.94": The number of positions is a whole number.
