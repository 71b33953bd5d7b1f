# 5: does an absorber meet the user's targets?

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
    fix: choose an absorber that does better at {band_list(bands(practical, 250 Hz, 4 kHz) < curve_for_target)}
    context: {absorption: {125: 0.2, 250: 0.35, 500: 0.7, 1000: 0.65, 2000: 0.6, 4000: 0.55}}
    examples:
      - {given: {target: {alpha_w: 0.6}}, expect: pass}
      - {given: {target: {alpha_w: 0.601}}, expect: fail}
      - {given: {absorption: {250: 1, 500: 1, 1000: 1, 2000: 1, 4000: 1}, target: {alpha_w: 1}}, expect: pass}
      - {given: {absorption: {250: 1, 500: 1, 1000: 1, 2000: 1}, target: {alpha_w: 0.1}}, expect: unknown}
      - {given: {absorption: ~, target: {alpha_w: 0.1}}, expect: unknown, missing: [absorption]}
      - {given: {absorption: TBC, target: {alpha_w: TBC}}, expect: unknown}
      - {given: {construction: &wool wool 70 kg/m3 30 mm on the wall, target: {alpha_w: 0.65}}, expect: pass}
      - {given: {construction: *wool, target: {alpha_w: 0.7}}, expect: fail}
      - {given: {construction: *wool, cavity: none, material: rock wool, target: {alpha_w: 0.65}}, expect: pass}
      - {given: {construction: *wool, material: XPS, target: {alpha_w: 0.5}}, expect: unknown}
      - {given: {construction: *wool, membrane: {mass_per_area: 5 kg/m2}, target: {alpha_w: 0.5}}, expect: unknown}
      - given: {construction: *wool, absorption: {250: 0.3, 500: 0.3, 1000: 0.3, 2000: 0.3, 4000: 0.3}, target: {alpha_w: 0.5}}
        expect: fail
      - {given: {construction: &hung wool 72 kg/m3 25 mm at 250 to 300 mm, cavity: 250 mm, target: {alpha_w: 0.9}}, expect: pass}
      - {given: {construction: *hung, cavity: 300 mm, target: {alpha_w: 0.9}}, expect: pass}
      - {given: {construction: *hung, cavity: 50 mm, target: {alpha_w: 0.9}}, expect: unknown}
      - {given: {construction: *hung, cavity: none, target: {alpha_w: 0.9}}, expect: unknown}
      # The printed figure serves, although the rounded coefficients give 0.10.
      - {given: {construction: plywood with 50 mm wool in 100 mm, target: {alpha_w: 0.1}}, expect: fail}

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
      - {given: {band_targets: TBC}, expect: unknown, missing: [band_targets]}
      - {given: {construction: *wool, band_targets: [{frequency: 500 Hz, at_least: 0.75}]}, expect: pass}
      - {given: {construction: *wool, band_targets: [{frequency: 125 Hz, at_least: 0.2}]}, expect: fail}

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
      - when: not given(construction) and cavity_for_lowest >= 1 mm
        text: narrow the cavity to {value}
        set: cavity
        to: cavity_for_lowest
    examples:
      - {given: {<<: &membrane {membrane: {mass_per_area: 5 kg/m2}, cavity: 50 mm}, target: {resonance_from: 120 Hz}}, expect: pass}
      - {given: {<<: *membrane, target: {resonance_from: 120.1 Hz}}, expect: fail}
      - given:
          <<: &board {perforated: {perforation: 10 %, thickness: 6 mm, hole: 5 mm}, cavity: 100 mm}
          target: {resonance_from: 540 Hz}
        expect: pass
      - {given: {<<: *board, target: {resonance_from: 540.1 Hz}}, expect: fail}
      - {given: {cavity: 50 mm, target: {resonance_from: 100 Hz}}, expect: unknown}
      - {given: {cavity: TBC, target: {resonance_from: TBC}}, expect: unknown}
      # 993 Hz by Equation [27], but the cavity is a quarter wave deep at 425 Hz.
      - given: {perforated: {perforation: 23 %, thickness: 1 mm, hole: 3 mm}, cavity: 200 mm, target: {resonance_from: 900 Hz}}
        expect: unknown
      - {given: {construction: &plywood plywood with 50 mm wool in 50 mm, target: {resonance_from: 130 Hz}}, expect: pass}
      - {given: {construction: *plywood, target: {resonance_from: 130.1 Hz}}, expect: fail}

  - id: perforated-cavity-air
    title: A perforated board still meets its lowest resonance when the mass of the air in the cavity is counted
    clause: 5.4.2
    source: restored
    level: should
    for: absorber
    when: given(perforated) and given(target.resonance_from) and resonance >= target.resonance_from
    require: lowest_resonance >= target.resonance_from
    message: >-
      Equation [27] gives {resonance}, but before so deep a cavity the resonance is nearer {lowest_resonance}, below the
      target of {target.resonance_from}
    at: [target.resonance_from]
    fix: narrow the cavity, or have the board tested
    context: *board
    examples:
      - {given: {target: {resonance_from: 467.89710720 Hz}}, expect: pass}
      - {given: {target: {resonance_from: 467.9 Hz}}, expect: fail}
      - {given: {target: {resonance_from: 540 Hz}}, expect: fail}
      - {given: {target: {resonance_from: 540.1 Hz}}, expect: not-applicable}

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
      - when: not given(construction) and cavity_for_highest < quarter_wavelength(target.resonance_to)
        text: deepen the cavity to {value}
        set: cavity
        to: cavity_for_highest
      - use a heavier membrane, or a thicker board with less open area
    examples:
      - {given: {<<: *membrane, target: {resonance_to: 168 Hz}}, expect: pass}
      - {given: {<<: *membrane, target: {resonance_to: 167.9 Hz}}, expect: fail}
      - {given: {<<: *board, target: {resonance_to: 540 Hz}}, expect: pass}
      - {given: {<<: *board, target: {resonance_to: 539.9 Hz}}, expect: fail}
      - {given: {<<: *board, target: {resonance_to: 300 Hz}}, expect: fail}
      - {given: {construction: *plywood, target: {resonance_to: 179.9 Hz}}, expect: fail}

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
