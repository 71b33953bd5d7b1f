# 5 for a document: how much does an absorber absorb, where does it resonate, and what does it do for a room?

kinds:
  absorber-estimate:
    title: Absorbers
    subject: absorber
    collection: absorbers
    id_aliases: [absorber id, absorber number, "tag?"]
    headline: [alpha_w, shape, resonance, diffuse_resonance, longest_time]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Absorption coefficient, curves: [practical, shifted_reference]}
      - {title: Reverberation time, curves: [time_after, time_before]}
    starter:
      id: A-1
      absorption: {125: 0.1, 250: 0.35, 500: 0.75, 1000: 0.95, 2000: 1.0, 4000: 1.0}
      target: {alpha_w: 0.6}

fields:
  absorber:
    absorption:
      description: Coefficients from a reverberation room, in octaves or thirds.
      from: 0
      to: 1.5
      bands: thirds 100 Hz to 5 kHz
      or_octaves: true
      voided_by: [material, cavity, membrane, perforated]
    material: {description: Of a porous absorber., choices: insulants}
    flow_test:
      description: A steady flow of air through a sample of the porous material.
      fields:
        pressure_drop: {description: Across the sample., unit: Pa, above: 0 Pa, to: 100 kPa}
        area: {description: The sample's cross-section., unit: m2, above: 0 m2, to: 10 m2}
        flow: {description: The volume of air in a second., unit: l/s, above: 0 l/s, to: 1000 l/s}
        thickness: {description: Of the sample., unit: mm, above: 0 mm, to: 1000 mm}
    cavity: {description: From a membrane or a perforated board to the wall., unit: mm, above: 0 mm, to: 2 m, aliases: [cavity depth]}
    membrane:
      description: A closed sheet before the cavity.
      fields:
        mass_per_area: {description: Of the sheet., unit: kg/m2, above: 0 kg/m2, to: 200 kg/m2, aliases: [membrane mass]}
    perforated:
      description: A perforated board before the cavity.
      fields:
        perforation: {description: The open share of its area., unit: "%", above: 0 %, to: 100 %, aliases: [perforation, open area]}
        thickness: {description: Of the board., unit: mm, above: 0 mm, to: 200 mm, aliases: [board thickness]}
        hole: {description: The holes' diameter., unit: mm, above: 0 mm, to: 200 mm, aliases: [hole diameter]}
    room:
      description: The room that the absorber is to treat.
      fields:
        volume: {description: Of the room., unit: m3, above: 0 m3, to: 1e7 m3}
        surface: {description: "Of its walls, floor and ceiling together.", unit: m2, above: 0 m2, to: 1e6 m2}
        reverberation_time:
          description: Before the treatment, by octave or as one figure for all.
          unit: s
          above: 0 s
          to: 60 s
          bands: octaves 125 Hz to 4 kHz
          or_single: true
        treated_area: {description: How much of the surface the absorber covers., unit: m2, from: 0 m2, to: 1e6 m2}
    target:
      description: What you will accept.
      fields:
        alpha_w: {description: The least αw., type: number, from: 0, to: 1, aliases: [target αw, target aw]}
        resonance_from: {description: The lowest resonance., unit: Hz, above: 0 Hz, to: 10 kHz}
        resonance_to: {description: The highest resonance., unit: Hz, above: 0 Hz, to: 10 kHz}
        reverberation_time: {description: The longest in any octave from 125 Hz to 4 kHz., unit: s, above: 0 s, to: 60 s}
    band_targets:
      description: The least practical coefficient that you will accept, in any octaves.
      part: absorber_band
      fields:
        frequency: {description: The octave's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The coefficient there., type: number, from: 0, to: 1, aliases: [target absorption]}

values:
  absorber:
    practical:
      title: αp
      <<: &rated {clause: "5.2", source: secondary, when: given(absorption)}
      formula: practical_absorption(absorption)
    shifted_reference: {title: Reference, <<: *rated, formula: 'absorption_curves["reference"] - 1 + alpha_w'}
    alpha_w: {title: αw, <<: *rated, formula: weighted_absorption(absorption)}
    shape: {title: Shape, <<: *rated, formula: shape_indicators(absorption)}
    resistivity:
      title: Flow resistivity
      clause: 5.4.1
      source: restored
      formula: >-
        flow_resistivity_of(specific_flow_resistance(flow_test.pressure_drop, flow_test.area, flow_test.flow),
                            flow_test.thickness)
      examples:
        - {given: {flow_test: {pressure_drop: 2 Pa, area: 0.01 m2, flow: 0.01 l/s, thickness: 50 mm}}, gives: 40 kPa s/m2}

    resonance:
      title: Resonance
      clause: 5.4.2
      estimate: true
      formula: >-
        if given(perforated) then perforated_resonance(perforated.perforation, cavity, perforated.thickness, perforated.hole)
        else membrane_resonance(membrane.mass_per_area, cavity)
    diffuse_resonance:
      title: In a diffuse field
      clause: 5.4.2
      estimate: true
      formula: membrane_resonance(membrane.mass_per_area, cavity, true)
    highest_resonance: {estimate: true, formula: if given(perforated) then resonance else diffuse_resonance}

    # As in 5.3, the absorber takes the place of a surface that had the room's mean coefficient.
    area_before: {estimate: true, formula: "sabine_area(room.volume, room.reverberation_time)"}
    added_coefficient: {estimate: true, formula: practical - area_before / room.surface}
    time_before: {title: T before, clause: "5.1", formula: room.reverberation_time}
    time_after:
      title: T after
      clause: "5.1"
      estimate: true
      when: given(room)
      formula: sabine_time(room.volume, area_before + room.treated_area * added_coefficient)
    longest_time: {title: Longest T, clause: "5.1", estimate: true, when: given(room), formula: max(time_after)}
    area_needed:
      estimate: true
      formula: round_up(max((sabine_area(room.volume, target.reverberation_time) - area_before) / added_coefficient), 1 m2)

  absorber_band:
    coefficient: {formula: "band(practical, absorber_band.frequency)"}

rules:
  - id: absorber-alpha-w
    title: The absorber's αw meets the target
    clause: "5.2"
    source: secondary
    level: shall
    for: absorber
    when: given(target.alpha_w)
    require: alpha_w >= target.alpha_w
    message: αw is {alpha_w}, below the target of {target.alpha_w}
    at: [target.alpha_w]
    fix: >-
      choose an absorber that does better at
      {band_list(bands(practical, 250 Hz, 4 kHz) < absorption_curves["reference"] - 1 + round_up(target.alpha_w, 0.05))}
    context: {absorption: {125: 0.2, 250: 0.35, 500: 0.7, 1000: 0.65, 2000: 0.6, 4000: 0.55}}
    examples:
      - {given: {target: {alpha_w: 0.6}}, expect: pass}
      - {given: {target: {alpha_w: 0.601}}, expect: fail}
      - {given: {absorption: {250: 1, 500: 1, 1000: 1, 2000: 1, 4000: 1}, target: {alpha_w: 1}}, expect: pass}
      - {given: {absorption: {250: 1, 500: 1, 1000: 1, 2000: 1}, target: {alpha_w: 0.1}}, expect: unknown}
      - {given: {absorption: ~, target: {alpha_w: 0.1}}, expect: unknown, missing: [absorption]}

  - id: absorber-band
    title: The practical coefficient meets the target in each octave
    clause: "5.2"
    source: secondary
    level: shall
    for: absorber_band
    require: absorber_band.coefficient >= absorber_band.at_least
    message: >-
      at {absorber_band.frequency} the coefficient is {absorber_band.coefficient}, below the target of
      {absorber_band.at_least}
    at: [band_targets.at_least]
    fix: choose an absorber that gives {round_up(absorber_band.at_least, 0.05) - absorber_band.coefficient} more there
    context: {absorption: {125: 0.2, 250: 0.35, 500: 0.7, 1000: 0.65, 2000: 0.6, 4000: 0.55}}
    examples:
      - {given: {band_targets: [{frequency: 125 Hz, at_least: 0.2}]}, expect: pass}
      - {given: {band_targets: [{frequency: 125 Hz, at_least: 0.201}]}, expect: fail}
      - {given: {band_targets: [{frequency: 160 Hz, at_least: 0.1}]}, expect: unknown}

  - id: resonator-high-enough
    title: The resonance is no lower than the target
    clause: 5.4.2
    level: shall
    for: absorber
    when: given(target.resonance_from)
    require: resonance >= target.resonance_from
    message: the estimated resonance of {resonance} is below the target of {target.resonance_from}
    at: [target.resonance_from]
    fix:
      - when: cavity * (resonance / target.resonance_from)^2 >= 1 mm
        text: narrow the cavity to {value}
        set: cavity
        to: round_down(cavity * (resonance / target.resonance_from)^2, 1 mm)
    examples:
      - {given: {<<: &membrane {membrane: {mass_per_area: 5 kg/m2}, cavity: 50 mm}, target: {resonance_from: 120 Hz}}, expect: pass}
      - {given: {<<: *membrane, target: {resonance_from: 120.1 Hz}}, expect: fail}
      - given:
          <<: &board {perforated: {perforation: 10 %, thickness: 6 mm, hole: 5 mm}, cavity: 100 mm}
          target: {resonance_from: 540 Hz}
        expect: pass
      - {given: {<<: *board, target: {resonance_from: 540.1 Hz}}, expect: fail}
      - {given: {cavity: 50 mm, target: {resonance_from: 100 Hz}}, expect: unknown}

  - id: resonator-low-enough
    title: The resonance is no higher than the target. That of a membrane is taken in a diffuse field
    clause: 5.4.2
    level: shall
    for: absorber
    when: given(target.resonance_to)
    require: highest_resonance <= target.resonance_to
    message: the estimated resonance reaches {highest_resonance}, above the target of {target.resonance_to}
    at: [target.resonance_to]
    fix:
      - text: deepen the cavity to {value}
        set: cavity
        to: cavity_for_resonance(cavity, highest_resonance, target.resonance_to)
    examples:
      - {given: {<<: *membrane, target: {resonance_to: 168 Hz}}, expect: pass}
      - {given: {<<: *membrane, target: {resonance_to: 167.9 Hz}}, expect: fail}
      - {given: {<<: *board, target: {resonance_to: 540 Hz}}, expect: pass}
      - {given: {<<: *board, target: {resonance_to: 539.9 Hz}}, expect: fail}

  - id: treated-room
    title: The treated room's reverberation time is no longer than the target
    clause: "5.1"
    level: shall
    for: absorber
    when: given(target.reverberation_time)
    require: longest_time <= target.reverberation_time
    message: >-
      the estimated reverberation time is up to {longest_time}, above the target of {target.reverberation_time} at
      {band_list(time_after > target.reverberation_time)}
    at: [target.reverberation_time]
    fix:
      - when: all(added_coefficient > 0) and area_needed <= room.surface
        text: treat {value}
        set: room.treated_area
        to: area_needed
      - choose an absorber that does better at {band_list(time_after > target.reverberation_time)}
    # At 125 Hz the room has 16 m2, and gains 40 m2 × (0.5 - 0.1).
    context:
      absorption: {125: 0.5, 250: 0.8, 500: 1, 1000: 1, 2000: 1, 4000: 1}
      room: {volume: 200 m3, surface: 160 m2, reverberation_time: 2 s, treated_area: 40 m2}
    examples:
      - {given: {target: {reverberation_time: 1 s}}, expect: pass}
      - {given: {target: {reverberation_time: 0.999 s}}, expect: fail}
      - {given: {target: {reverberation_time: 0.2 s}}, expect: fail}
      - {given: {absorption: {250: 1, 500: 1, 1000: 1, 2000: 1, 4000: 1}, target: {reverberation_time: 1 s}}, expect: unknown}

  - id: absorber-lets-air-through
    title: A porous absorber has open pores
    clause: 5.4.1
    level: should
    for: absorber
    when: given(material)
    require: material.porous
    message: "{material} lets no air through, so it absorbs little sound"
    fix: use mineral wool or an open-cell foam
    examples:
      - {given: {material: rock wool}, expect: pass}
      - {given: {material: XPS}, expect: fail}

  - id: one-kind-of-resonator
    title: A resonator is either closed or perforated
    level: input
    for: absorber
    require: not (given(membrane) and given(perforated))
    message: give either a membrane or a perforated board, not both
    at: [membrane]
    examples:
      - {given: *membrane, expect: pass}
      - {given: {<<: *board, membrane: {mass_per_area: 5 kg/m2}}, expect: fail}

  - id: treated-area-fits-room
    title: The absorber covers no more than the room's surface
    level: input
    for: absorber
    require: room.treated_area <= room.surface
    message: a treated area of {room.treated_area} is impossible in a room whose surface is {room.surface}
    at: [room.treated_area]
    examples:
      - {given: {room: {surface: 160 m2, treated_area: 160 m2}}, expect: pass}
      - {given: {room: {surface: 160 m2, treated_area: 160.1 m2}}, expect: fail}
