# Clauses 10.1 to 10.5: the rig of an insertion-loss test.

kinds:
  insertion-loss-test:
    title: Laboratory test of insertion loss
    subject: test
    stricter: {claimed_class: [A, B, C, D]}
    stages:
      setup: "true"
      measurements: given(measurements) or given(report)
      results: given(measurements) or given(report)
      report: given(report)
    test_report: "10.7"
    report_layout:
      number: report.number
      heading: [report.laboratory, report.client, report.date, report.issued]
      deviations: report.deviations
      conformity: report.conforms
      statement: statement_of_conformity
      conclusions: [classes_met, classes_undecided, classification, decision_rule_applied, noise_limited_bands]
    plots:
      - {title: Insertion loss in octave bands, curves: [insertion_loss, minimum_a, minimum_b, minimum_c],
         minimum: claimed_minimum, uncertainty: octave_uncertainty}
      - {title: Insertion loss in third-octave bands, curves: [reported_thirds]}
      - title: Levels in the room
        curves: [level_bare, level_insulated, level_background, level_background_bare, level_background_insulated]
    starter:
      id: test-1
      room: {volume: 200 m3}
      pipe: {material: carbon steel, outside_diameter: 323.9 mm, wall_thickness: 6.35 mm, length: 5 m}
      insulation_thickness: 100 mm
      flanking_margin: 12 dB
      termination: {reflection_coefficient: 8 %}

functions:
  least_test_diameter: {title: The smallest pipe that the method covers, clause: 10.3.3, formula: 100 mm}

fields:
  test:
    room:
      description: The reverberation room.
      fields:
        volume: {description: Its volume., unit: m3, above: 0 m3, to: 10000 m3}
        qualified: {description: Whether it passed the broadband qualification of ISO 3741., type: boolean}
        surface_area: {description: "Of walls, floor and ceiling.", unit: m2, above: 0 m2, to: 10000 m2}
        reverberation_time:
          description: Of the empty room.
          unit: s
          above: 0 s
          to: 100 s
          bands: thirds 100 Hz to 5 kHz
          or_octaves: true
          or_single: true
    insulation_thickness: {description: Of all layers between pipe and cladding., unit: mm, from: 0 mm, to: 1 m}
    cladding:
      description: The specimen's outer cover.
      fields:
        material: {description: The sheet's material., choices: materials}
        reflecting:
          description: Whether it reflects sound. If not given, metal does.
          type: boolean
          otherwise: cladding.material.metal
    flanking_margin:
      description: How far flanking sound lies below that through the specimen. The least figure, or one for each band.
      unit: dB
      from: -50 dB
      to: 150 dB
      <<: &each_band {bands: thirds 100 Hz to 10 kHz, or_octaves: true, or_single: true}
    termination:
      description: The anechoic end of the pipe.
      fields:
        reflection_coefficient:
          description: Of sound power. The greatest figure, or one for each band.
          unit: "%"
          from: 0 %
          to: 100 %
          <<: *each_band
    signal: {description: The test signal in each band., choices: signals}

tables:
  signals:
    title: Test signals
    clause: 10.3.4
    filler: [noise]
    rows: {white: ~, pink: ~, sweep: ~, tone: ~}

values:
  test:
    specimen_volume:
      title: Specimen volume
      clause: 10.3.1
      formula: pi / 4 * (pipe.outside_diameter + 2 * insulation_thickness)^2 * pipe.length
      examples:
        - given: {pipe: {outside_diameter: 800 mm, length: 4 m}, insulation_thickness: 100 mm}
          gives: 3.14159 m3
          within: 0.01 l
    absorption_is_not_in_doubt:
      cases:
        - {when: not given(room.reverberation_time) or not given(room.surface_area), then: "true"}
        - {when: meets("room-reverberation") or (given(room.qualified) and room.qualified), then: "true"}
        - else: undecided("the reverberation time is too short for a room that has not been qualified", room.qualified)

rules:
  - id: room-volume
    title: The room has 200 to 300 m3, or has been qualified for broadband measurement
    clause: 10.3.1
    source: secondary
    level: shall
    for: test
    note: The 200 m3 is what ISO 3741:2010 asks for a lowest band of 100 Hz.
    require: 200 m3 <= room.volume <= 300 m3 or room.qualified
    message: a room of {room.volume} is outside {200 m3} to {300 m3}, and has not been qualified
    fix:
      - {set: room.qualified, to: "true", text: qualify the room for broadband measurement to ISO 3741}
    context: {room: {qualified: false}}
    examples:
      - {given: {room: {volume: 200 m3}}, expect: pass}
      - {given: {room: {volume: 199.9 m3}}, expect: fail}
      - {given: {room: {volume: 300 m3}}, expect: pass}
      - {given: {room: {volume: 300.1 m3}}, expect: fail}
      - {given: {room: {volume: 150 m3, qualified: true}}, expect: pass}
      - {given: {room: {volume: 150 m3, qualified: ~}}, expect: unknown, missing: [room.qualified]}

  - id: room-environment
    title: The room's shape, absorption, temperature and humidity are as ISO 3741 asks
    clause: 10.3.1
    level: shall
    for: test
    note: A reverberation time that is too short leaves this open, whatever is confirmed, until the room is qualified.
    confirm: room_conforms
    require: room_conforms and absorption_is_not_in_doubt
    message: the room is stated not to be as ISO 3741 asks
    examples:
      - {given: {room_conforms: true, room: &dead {volume: 200 m3, surface_area: 200 m2, reverberation_time: 1 s}}, expect: unknown}
      - {given: {room_conforms: true, room: {<<: *dead, reverberation_time: 2 s}}, expect: pass}
      - {given: {room_conforms: true, room: {<<: *dead, qualified: true}}, expect: pass}

  - id: room-reverberation
    title: Below 6.3 kHz, the reverberation time in seconds exceeds the room's volume over its surface in metres
    clause: 10.3.1
    see: ISO 3741:2010
    source: secondary
    level: should
    for: test
    when: given(room.reverberation_time)
    require: min(room.reverberation_time) > room.volume / room.surface_area * 1 s/m
    message: the reverberation time of {min(room.reverberation_time)} is not above {room.volume / room.surface_area * 1 s/m}
    fix: take absorption out of the room
    context: {room: {volume: 200 m3, surface_area: 200 m2}}
    examples:
      - {given: {room: {reverberation_time: 1.001 s}}, expect: pass}
      - {given: {room: {reverberation_time: 1 s}}, expect: fail}

  - id: specimen-fits-room
    title: The insulated pipe is smaller than the room
    level: input
    for: test
    require: specimen_volume < room.volume
    message: a specimen of {specimen_volume} cannot lie in a room of {room.volume}
    at: [room.volume]
    context: {pipe: {outside_diameter: 800 mm, length: 4 m}, insulation_thickness: 100 mm}
    examples:
      - {given: {room: {volume: 3.142 m3}}, expect: pass}
      - {given: {room: {volume: 3.14159265359 m3}}, expect: fail}

  - id: specimen-volume
    title: The insulated pipe takes up at most 2 % of the room
    clause: 10.3.1
    level: should
    for: test
    require: specimen_volume / room.volume <= 2 %
    message: the specimen's {specimen_volume} is {specimen_volume / room.volume | %} of the room, above {2 %}
    at: [room.volume]
    fix:
      - set: room.volume
        to: round_up(specimen_volume / 2 %, 1 m3)
        text: use a room of {value}
      - say in the report what it does to the uncertainty
    context: {pipe: {outside_diameter: 800 mm, length: 4 m}, insulation_thickness: 100 mm}
    examples:
      - {given: {room: {volume: 157.07963268 m3}}, expect: pass}
      - {given: {room: {volume: 157 m3}}, expect: fail}

  - id: flanking
    title: Flanking sound lies at least 10 dB below that through the specimen
    clause: 10.3.2
    level: shall
    for: test
    require: min(flanking_margin) >= 10 dB
    message: the flanking margin of {min(flanking_margin)} is below {10 dB}
    fix: lower the flanking sound by {round_up(10 dB - min(flanking_margin), 0.1 dB)}
    examples:
      - {given: {flanking_margin: 10 dB}, expect: pass}
      - {given: {flanking_margin: 9.99 dB}, expect: fail}
      - {given: {flanking_margin: {125: 12, 250: 9, 500: 15, 1k: 15, 2k: 15, 4k: 15, 8k: 15}}, expect: fail}

  - id: pipe-mounted-resiliently
    title: Both ends of the pipe are mounted resiliently, outside the room
    clause: 10.3.2
    level: shall
    for: test
    confirm: mounted_resiliently

  - id: penetrations-sealed
    title: The pipe passes through the walls without rigid contact, and the gaps are sealed resiliently
    clause: 10.3.2
    level: shall
    for: test
    confirm: penetrations_sealed

  - id: termination-outside
    title: A closed anechoic termination ends the pipe, outside the room
    clause: 10.3.2
    level: shall
    for: test
    confirm: termination_outside
    require: termination_outside and not is_none(termination)
    message: no anechoic termination ends the pipe outside the room
    examples:
      - {given: {termination_outside: true, termination: none}, expect: fail}

  - id: termination-reflection
    title: The termination reflects less than 10 % of the sound power
    clause: 10.3.2
    level: shall
    for: test
    require: max(termination.reflection_coefficient) < 10 %
    message: the termination reflects {max(termination.reflection_coefficient)}, which is not below {10 %}
    fix: lower its reflection by more than {round_up(max(termination.reflection_coefficient) - 10 %, 0.1 %)} of the power
    examples:
      - {given: {termination: {reflection_coefficient: 9.99 %}}, expect: pass}
      - {given: {termination: {reflection_coefficient: 10 %}}, expect: fail}

  - id: test-pipe-steel
    title: The test pipe is of steel
    clause: 10.3.3
    level: shall
    for: test
    require: pipe.material.steel
    message: the test pipe is of {pipe.material}, not steel
    fix:
      - {set: pipe.material, to: '"carbon steel"', text: use a steel pipe}
    examples:
      - {given: {pipe: {material: CS}}, expect: pass}
      - {given: {pipe: {material: PVC}}, expect: fail}

  - id: test-pipe-length
    title: The test pipe is at least 4 m long
    clause: 10.3.3
    level: shall
    for: test
    require: pipe.length >= 4 m
    examples:
      - {given: {pipe: {length: 4 m}}, expect: pass}
      - {given: {pipe: {length: 3.99 m}}, expect: fail}

  - id: test-pipe-diameter
    title: The test pipe is 100 to 1000 mm across
    clause: 10.3.3
    level: shall
    for: test
    require: least_test_diameter <= pipe.outside_diameter <= 1000 mm
    examples:
      - {given: {pipe: {outside_diameter: 100 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 99.9 mm}}, expect: fail}
      - {given: {pipe: {outside_diameter: 1000 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 1001 mm}}, expect: fail}

  - id: test-pipe-wall
    title: The test pipe's wall is at least 4.2 mm thick, or 6.3 mm from 300 mm diameter
    clause: 10.3.3
    level: shall
    for: test
    require: pipe.wall_thickness >= least_wall_thickness(pipe.outside_diameter)
    at: [pipe.wall_thickness, pipe.schedule]
    examples:
      - {given: {pipe: {outside_diameter: 300 mm, wall_thickness: 6.3 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 300 mm, wall_thickness: 6.29 mm}}, expect: fail}

  - id: white-noise
    title: The test signal is white noise in each band
    clause: 10.3.4
    level: shall
    for: test
    unstated: manual
    require: not is_none(signal) and signal == "white"
    message: the test signal is {if is_none(signal) then "none" else signal}, not white noise
    fix:
      - {set: signal, to: '"white"', text: use white noise}
    examples:
      - {given: {signal: white noise}, expect: pass}
      - {given: {signal: pink noise}, expect: fail}
      - {given: {signal: none}, expect: fail}

  - id: source-monitored
    title: A microphone in the pipe shows that the source is the same with and without insulation
    clause: 10.3.4
    level: shall
    for: test
    confirm: source_monitored

  - id: source-coupling
    title: The source is strong enough and joined flexibly, with a bend or the like to excite the higher modes
    clause: 10.3.4
    level: shall
    for: test
    confirm: source_coupled_correctly

  - id: specimen-installed
    title: The insulation is fitted as its maker usually instructs
    clause: "10.4"
    level: shall
    for: test
    confirm: installed_as_instructed
