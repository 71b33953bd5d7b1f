# Annex B: a pipe enclosure, such as a technical shaft.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}
  - &l60 {50: 60, 63: 60, 80: 60, 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60,
          800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60, 4000: 60, 5000: 60}
  - &t1 {unit: s, 50: 1, 63: 1, 80: 1, 100: 1, 125: 1, 160: 1, 200: 1, 250: 1, 315: 1, 400: 1, 500: 1, 630: 1, 800: 1,
         1000: 1, 1250: 1, 1600: 1, 2000: 1, 2500: 1, 3150: 1, 4000: 1, 5000: 1}

functions:
  mitigation_insertion_loss:
    title: The insertion loss of an enclosure or a lining, in a power or force level or in its A-weighted single number
    clause: B.2
    see: Formulas (B.1) to (B.6)
    parameters: {bare: dB, mitigated: dB}
    formula: bare - mitigated
    unit: dB
    examples:
      - {call: "mitigation_insertion_loss(55 dB, 35 dB)", gives: 20 dB}

fields:
  test:
    enclosure:
      description: An enclosure round the pipe, if one is tested.
      fields:
        excitation: {description: What makes the sound., choices: [water, loudspeaker]}
        flow_rate: {description: "With water, the stated rate.", unit: l/s, above: 0 l/s, to: 100 l/s}
        sound_pressure:
          description: In the room, with the enclosure. The average, or a list of positions.
          <<: &airborne
            {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 50 Hz to 5 kHz, several: true}
        background: {description: "In the room, with the source off.", <<: *airborne}
        bare_sound_pressure: {description: "With the loudspeaker, the level without the enclosure.", <<: *airborne}
        reverberation_time:
          description: Of the room with the enclosure in it.
          unit: s
          above: 0 s
          to: 100 s
          bands: thirds 50 Hz to 5 kHz
        measurable:
          description: Whether water gives enough sound to measure, although the background limits some bands.
          type: boolean

values:
  test:
    enclosure_is_measured:
      formula: given(enclosure.sound_pressure) or given(enclosure.background) or given(enclosure.bare_sound_pressure)
    uses_loudspeaker: {formula: enclosure.excitation == "loudspeaker"}
    enclosed_level: {formula: space_average(enclosure.sound_pressure)}
    enclosed_noise: {formula: space_average(enclosure.background)}
    loudspeaker_level: {formula: space_average(enclosure.bare_sound_pressure)}
    highest_rate: {formula: max(run.flow_rate for run in runs)}
    unenclosed_power:
      title: Bare power
      reference: 1e-12 W
      upper_bound: unenclosed_power_is_upper_bound
      lower_bound: unenclosed_power_is_lower_bound
      <<: &enclosed {clause: B.2.1, when: enclosure_is_measured}
      cases:
        - when: uses_loudspeaker
          then: total_room_power(loudspeaker_level, enclosed_noise, room.reverberation_time, room.volume)
        - else: first(run.airborne_power for run in runs if run.flow_rate == enclosure.flow_rate)
    # The pipe is off the wall, so there is no structure-borne part to subtract.
    enclosed_power:
      title: Enclosed power
      reference: 1e-12 W
      upper_bound: enclosed_power_is_upper_bound
      <<: *enclosed
      formula: total_room_power(enclosed_level, enclosed_noise, enclosure.reverberation_time, room.volume)
    enclosure_loss:
      title: Enclosure loss
      upper_bound: enclosure_loss_is_upper_bound
      lower_bound: enclosure_loss_is_lower_bound
      <<: *enclosed
      see: Formula (B.1)
      formula: mitigation_insertion_loss(unenclosed_power, enclosed_power)
    enclosure_loss_a:
      title: Enclosure loss, A-weighted
      upper_bound: enclosure_loss_a_is_upper_bound
      lower_bound: enclosure_loss_a_is_lower_bound
      warning:
        when: >-
          not uses_loudspeaker
          and any(run.flow_rate == enclosure.flow_rate and not is_steady_single_number(run.airborne_power, run.total_power)
                  for run in runs)
        text: may be much too low, as negligible bands are left out
      <<: *enclosed
      clause: B.3
      see: Formula (B.5)
      formula: >-
        mitigation_insertion_loss(waste_water_single_number(unenclosed_power),
                                  waste_water_single_number(enclosed_power))
    enclosure_limited:
      title: Enclosure noise
      clause: "6.1"
      note: The background limits the band, so the enclosed power is an upper bound.
      when: any(enclosure_limited)
      formula: given(enclosure) and is_background_limited(enclosed_level, enclosed_noise)
    loudspeaker_limited:
      title: Loudspeaker noise
      clause: "6.1"
      note: The background limits the bare level, so the insertion loss may be overstated.
      when: any(loudspeaker_limited)
      formula: given(enclosure) and uses_loudspeaker and is_background_limited(loudspeaker_level, enclosed_noise)

rules:
  - id: bare-level-needs-loudspeaker
    title: Only a test with the loudspeaker has a bare level of its own
    clause: B.2.1
    level: input
    for: test
    when: given(enclosure.bare_sound_pressure)
    require: uses_loudspeaker
    message: with water, the bare power is that of the run; leave enclosure.bare_sound_pressure out
    context: {enclosure: {bare_sound_pressure: *l60}}
    examples:
      - {given: {enclosure: {excitation: loudspeaker}}, expect: pass}
      - {given: {enclosure: {excitation: water}}, expect: fail}

  - id: enclosure-on-wall
    title: An enclosure is tested round a pipe at the test wall
    <<: &enclosure
      {clause: B.2.1, level: shall, for: test, when: given(enclosure), context: {enclosure: {excitation: water}}}
    require: is_on_wall
    message: Annex B has no procedure for an enclosure round a horizontal pipe
    fix:
      - {set: configuration, to: '"vertical"', text: test the enclosure round a vertical pipe}
    examples:
      - {given: {configuration: vertical}, expect: pass}
      - {given: {configuration: horizontal}, expect: fail}

  - id: enclosed-pipe-disconnected
    title: Inside the enclosure, the pipe is disconnected from the test wall
    <<: *enclosure
    confirm: enclosed_pipe_disconnected

  - id: enclosure-built-as-instructed
    title: The enclosure is built as its manufacturer instructs
    <<: *enclosure
    confirm: enclosure_built_as_instructed

  - id: enclosure-flow-rate
    title: With water, an enclosure is tested at the highest flow rate
    <<: *enclosure
    when: given(enclosure) and not uses_loudspeaker
    require: enclosure.flow_rate == highest_rate
    message: the enclosure is tested at {enclosure.flow_rate}, but the highest rate is {highest_rate | l/s}
    context: {enclosure: {excitation: water}, runs: [{id: a, flow_rate: 2 l/s}, {id: b, flow_rate: 4 l/s}]}
    examples:
      - {given: {enclosure: {flow_rate: 4 l/s}}, expect: pass}
      - {given: {enclosure: {flow_rate: 2 l/s}}, expect: fail}
      - {given: {enclosure: {excitation: loudspeaker}}, expect: not-applicable}

  - id: loudspeaker-sealed
    title: The loudspeaker sits at the pipe's inlet, and resilient material fills the gap round it
    see: Figure B.2
    <<: *enclosure
    when: given(enclosure) and uses_loudspeaker
    confirm: loudspeaker_sealed
    context: {enclosure: {excitation: loudspeaker}}

  - id: enclosure-measured
    title: The power without and with the enclosure is known in every band
    <<: *enclosure
    stage: measurements
    note: A missing band leaves this unknown. It fails only where the spectra cannot be the right ones.
    require: >-
      complete(unenclosed_power) and complete(enclosed_power)
      and not is_none(enclosure.sound_pressure) and not is_none(enclosure.background)
      and can_be_measurement(enclosure.sound_pressure, enclosure.background, room_spread)
    message: >-
      the level with the enclosure {why_not_measurement(enclosure.sound_pressure, enclosure.background, room_spread)}
    at: [enclosure.sound_pressure]
    fix: check each channel and each file, and that sound_pressure and background are not swapped
    context:
      room: {volume: 62.5 m3, reverberation_time: *t1}
      enclosure: {excitation: loudspeaker, reverberation_time: *t1, bare_sound_pressure: *l60, background: *l40}
    examples:
      - {given: {enclosure: {sound_pressure: *l60}}, expect: pass}
      - {given: {enclosure: {sound_pressure: [*l60, *l40], background: *l20}}, expect: fail}
      - {given: {enclosure: {sound_pressure: *l20}}, expect: fail}
      - {given: {}, expect: unknown, missing: [enclosure.sound_pressure]}

  - id: loudspeaker-level-measured
    title: The levels of the bare pipe with the loudspeaker can be right
    <<: *enclosure
    stage: measurements
    when: given(enclosure.bare_sound_pressure)
    require: can_be_measurement(enclosure.bare_sound_pressure, enclosure.background, room_spread)
    message: >-
      the level without the enclosure
      {why_not_measurement(enclosure.bare_sound_pressure, enclosure.background, room_spread)}
    at: [enclosure.bare_sound_pressure]
    fix: check each channel and each file
    context: {enclosure: {excitation: loudspeaker, background: *l20}}
    examples:
      - {given: {enclosure: {bare_sound_pressure: *l60}}, expect: pass}
      - {given: {enclosure: {bare_sound_pressure: [*l60, *l40]}}, expect: fail}

  - id: enclosure-needs-loudspeaker
    title: Water gives enough sound to measure through the enclosure, or a loudspeaker takes its place
    <<: *enclosure
    stage: measurements
    note: >-
      The text sets no figure. By a bound of our own it fails where the background limits most of the 21 bands. Where it
      limits fewer, the laboratory judges.
    unstated: manual
    when: given(enclosure) and not uses_loudspeaker and any(enclosure_limited)
    require: count(enclosure_limited) <= 10 and enclosure.measurable
    message: water gives too little sound through the enclosure at {band_list(enclosure_limited)}
    at: [enclosure.excitation]
    fix:
      - {set: enclosure.excitation, to: '"loudspeaker"', text: measure with a loudspeaker at the inlet}
    context: {enclosure: {excitation: water, sound_pressure: *l40}}
    examples:
      - {given: {enclosure: {background: *l20}}, expect: not-applicable}
      - {given: {enclosure: {background: {<<: *l20, 50: 34}}}, expect: manual}
      - {given: {enclosure: {background: {<<: *l20, 50: 34}, measurable: true}}, expect: pass}
      - {given: {enclosure: {background: {<<: *l20, 50: 34}, measurable: false}}, expect: fail}
      - given:
          enclosure:
            measurable: true
            background: &ten {<<: *l20, 50: 34, 63: 34, 80: 34, 100: 34, 125: 34, 160: 34, 200: 34, 250: 34, 315: 34, 400: 34}
        expect: pass
      - {given: {enclosure: {background: {<<: *ten, 500: 34}, measurable: true}}, expect: fail}

  - id: loudspeaker-strong-enough
    title: The loudspeaker lifts the bare pipe above the background in every band, and the enclosed pipe in some
    <<: *enclosure
    stage: measurements
    when: given(enclosure) and uses_loudspeaker
    require: not any(loudspeaker_limited) and not all(enclosure_limited)
    message: the loudspeaker is too weak at {band_list(loudspeaker_limited or enclosure_limited)}
    at: [enclosure.excitation]
    fix: drive the loudspeaker harder, or lower the background
    context: {enclosure: {excitation: loudspeaker, bare_sound_pressure: *l60, sound_pressure: *l40, background: *l20}}
    examples:
      - {given: {enclosure: {bare_sound_pressure: {<<: *l60, 50: 26.01}}}, expect: pass}
      - {given: {enclosure: {bare_sound_pressure: {<<: *l60, 50: 26}}}, expect: fail}
      - {given: {enclosure: {sound_pressure: *l20}}, expect: fail}
