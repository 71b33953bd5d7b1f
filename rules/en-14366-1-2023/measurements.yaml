# Clauses 5.1, 5.2.3, 5.2.4 and 6.1: what each run must have measured. levels.yaml says which spectra cannot be right.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}
  - &l60 {50: 60, 63: 60, 80: 60, 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60,
          800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60, 4000: 60, 5000: 60}
  - &l80 {50: 80, 63: 80, 80: 80, 100: 80, 125: 80, 160: 80, 200: 80, 250: 80, 315: 80, 400: 80, 500: 80, 630: 80,
          800: 80, 1000: 80, 1250: 80, 1600: 80, 2000: 80, 2500: 80, 3150: 80, 4000: 80, 5000: 80}
  - &t1 {unit: s, 50: 1, 63: 1, 80: 1, 100: 1, 125: 1, 160: 1, 200: 1, 250: 1, 315: 1, 400: 1, 500: 1, 630: 1, 800: 1,
         1000: 1, 1250: 1, 1600: 1, 2000: 1, 2500: 1, 3150: 1, 4000: 1, 5000: 1}
  - &mobility {unit: m/(N s), 50: 1e-5, 63: 1e-5, 80: 1e-5, 100: 1e-5, 125: 1e-5, 160: 1e-5, 200: 1e-5, 250: 1e-5,
               315: 1e-5, 400: 1e-5, 500: 1e-5, 630: 1e-5, 800: 1e-5, 1000: 1e-5, 1250: 1e-5, 1600: 1e-5, 2000: 1e-5,
               2500: 1e-5, 3150: 1e-5, 4000: 1e-5, 5000: 1e-5}
x-rig-for-examples: &rig
  room: {volume: 62.5 m3, reverberation_time: *t1}
  clamps: 1
  contacts: [{mobility: *mobility, calibration: {installed_power: *l80, radiated_power: *l40, velocity: *l80}}]

functions:
  lists_other_than:
    title: Whether a list gives single positions, and not this number of them
    clause: "5.1"
    parameters: {levels: list of spectrum of dB, positions: number}
    formula: count(true for level in levels) > 1 and number_of_spectra(levels) != positions

values:
  test:
    has_other_positions:
      where:
        stated: microphones.positions
        bare: any(given(run.sound_pressure) and lists_other_than(run.sound_pressure, stated) for run in runs)
        lined: any(given(run.lined.sound_pressure) and lists_other_than(run.lined.sound_pressure, stated) for run in runs)
        enclosed: given(enclosure.sound_pressure) and lists_other_than(enclosure.sound_pressure, stated)
        by_loudspeaker: given(enclosure.bare_sound_pressure) and lists_other_than(enclosure.bare_sound_pressure, stated)
      formula: bare or lined or enclosed or by_loudspeaker
    lists_positions: {formula: given(runs) and any(run.lists_its_positions for run in runs)}
  run:
    lists_its_positions: {formula: given(run.sound_pressure) and count(true for level in run.sound_pressure) > 1}

rules:
  - id: free-velocities-match-clamps
    title: There are no more free velocities than clamps
    clause: 5.2.4
    level: input
    for: run
    require: run.free_count <= clamps
    message: there are {run.free_count} free velocities, but clamps is {clamps}; give one spectrum for each clamp
    at: [runs.free_velocity]
    context: {runs: [{id: a, free_velocity: [*l80, *l80]}]}
    examples:
      - {given: {clamps: 2}, expect: pass}
      - {given: {clamps: 1}, expect: fail}

  - id: airborne-measured
    title: The level, the background and the reverberation time are measured in every third from 50 Hz to 5 kHz
    clause: "5.1"
    <<: &each_run
      level: shall
      for: run
      stage: measurements
      note: A missing band leaves this unknown. It fails only where the spectra cannot be the right ones.
      context: *rig
    require: >-
      complete(run.total_power) and complete(run.room_noise)
      and not is_none(run.sound_pressure) and not is_none(run.background)
      and can_be_measurement(run.sound_pressure, run.background, room_spread)
    message: the level in the room {why_not_measurement(run.sound_pressure, run.background, room_spread)}
    at: [runs.sound_pressure]
    fix: check each channel and each file, and that sound_pressure and background are not swapped
    examples:
      - {given: {runs: [{id: a, sound_pressure: {<<: *l40, 50: 39.9}, background: *l40}]}, expect: pass}
      - given: {runs: [{id: a, sound_pressure: *l40, background: *l40}]}
        expect: fail
        message: the level in the room has the same spectrum as its background
      - given: {runs: [{id: a, sound_pressure: *l20, background: *l40}]}
        expect: fail
        message: the level in the room is below its background in every band
      - {given: {runs: [{id: a, sound_pressure: {<<: *l40, 50: 14}, background: *l20}]}, expect: pass}
      - given: {runs: [{id: a, sound_pressure: {<<: *l40, 50: 13.99}, background: *l20}]}
        expect: fail
        message: the level in the room is far below its background at 50 Hz
      # A dead microphone.
      - given: {runs: [{id: a, sound_pressure: [*l60, *l40], background: *l20}]}
        expect: fail
        message: >-
          the level in the room has spectra that differ too much from each other, as with a dead channel or a wrong file
      # 126 dB in all, over 21 bands, is 6 dB on average.
      - given: {runs: [{id: a, background: *l20, sound_pressure: [*l40, &six {<<: *l40, 50: 66, 63: 60, 80: 60, 100: 60, 125: 60, 160: 60}]}]}
        expect: pass
      - {given: {runs: [{id: a, background: *l20, sound_pressure: [*l40, {<<: *six, 200: 40.1}]}]}, expect: fail}
      - {given: {runs: [{id: a, background: *l20, sound_pressure: [*l40, {<<: *l40, 50: 66.01}]}]}, expect: fail}
      - {given: {runs: [{id: a, sound_pressure: *l80, background: [*l20, *l40]}]}, expect: pass}
      - {given: {runs: [{id: a, sound_pressure: *l80, background: [*l20, {<<: *l40, 50: 40.1}]}]}, expect: fail}
      # The second position lies 42 dB in all, or 2 dB on average, below its own background.
      - given:
          runs:
            - id: a
              sound_pressure: [*l40, *l40]
              background: [{<<: *l40, 50: 30, 63: 30, 80: 30}, &two {<<: *l40, 50: 47, 63: 47, 80: 47, 100: 47, 125: 47, 160: 47}]
        expect: pass
      - given: {runs: [{id: a, sound_pressure: [*l40, *l40], background: [{<<: *l40, 50: 30}, {<<: *two, 200: 40.1}]}]}
        expect: fail
        message: the level in the room has a spectrum that is below its own background
      - {given: {runs: [{id: a, sound_pressure: *l40, background: none}]}, expect: fail}
      - {given: {runs: [{id: a, sound_pressure: *l40}]}, expect: unknown, missing: [runs.background]}
      - given: {runs: [{id: a, sound_pressure: {<<: *l40, 5000: ~}, background: *l20}]}
        expect: unknown
        missing: [runs.sound_pressure]

  - id: blocked-force-measured
    title: The wall's velocity, its background and its mobility are measured in every third from 50 Hz to 3150 Hz
    clause: 5.2.3.1
    <<: *each_run
    require: >-
      complete(run.blocked_force) and complete(run.structure_borne_power)
      and not is_none(run.wall_velocity) and not is_none(run.wall_background)
      and can_be_measurement(run.wall_velocity, run.wall_background, wall_spread)
    message: the wall's velocity {why_not_measurement(run.wall_velocity, run.wall_background, wall_spread)}
    at: [runs.wall_velocity]
    fix: check each channel and each file, and that wall_velocity and wall_background are not swapped
    examples:
      # 210 dB in all, over 21 bands, is 10 dB on average.
      - given:
          runs:
            - id: a
              wall_background: *l20
              wall_velocity: [*l40, &ten {<<: *l40, 50: 70, 63: 70, 80: 70, 100: 70, 125: 70, 160: 70, 200: 70}]
        expect: pass
      - {given: {runs: [{id: a, wall_background: *l20, wall_velocity: [*l40, {<<: *ten, 250: 40.1}]}]}, expect: fail}
      - {given: {runs: [{id: a, wall_velocity: none, wall_background: *l20}]}, expect: fail}
      - {given: {runs: [{id: a, wall_velocity: {<<: *l40, 4000: ~, 5000: ~}, wall_background: *l20}]}, expect: pass}
      - {given: {runs: [{id: a, wall_velocity: *l20, wall_background: *l40}]}, expect: fail}
      - {given: {runs: [{id: a, wall_velocity: *l40}]}, expect: unknown, missing: [runs.wall_background]}
      - given: {runs: [{id: a, wall_velocity: {<<: *l40, 3150: ~}, wall_background: *l20}]}
        expect: unknown
        missing: [runs.wall_velocity]

  - id: free-velocity-measured
    title: The free velocity is measured at each clamp, unless the sleeves are elastic
    clause: 5.2.4
    <<: *each_run
    when: not has_elastic_sleeves or given(run.free_velocity)
    require: >-
      complete(run.equivalent_free_velocity) and not is_none(run.free_velocity)
      and (if given(run.free_background)
           then can_be_measurement(run.free_velocity, run.free_background, clamp_spread)
           else positions_agree(run.free_velocity, clamp_spread))
    message: >-
      the free velocity {why_not_measurement(run.free_velocity, run.free_background, clamp_spread)}
    at: [runs.free_velocity]
    fix: check each channel and each file, and that free_velocity and free_background are not swapped
    examples:
      - {given: {runs: [{id: a, free_velocity: [*l80]}]}, expect: pass}
      - {given: {runs: [{id: a, free_velocity: [*l80], free_background: *l60}]}, expect: pass}
      - {given: {clamps: 2, runs: [{id: a, free_velocity: [*l80, *l60]}]}, expect: pass}
      - {given: {clamps: 2, runs: [{id: a, free_velocity: [*l80, {<<: *l60, 50: 59.9}]}]}, expect: fail}
      - {given: {runs: [{id: a, free_velocity: none}]}, expect: fail}
      - {given: {runs: [{id: a, free_velocity: [*l40], free_background: *l80}]}, expect: fail}
      - {given: {runs: [{id: a}]}, expect: unknown, missing: [runs.free_velocity]}
      - {given: {runs: [{id: a, free_velocity: [], free_background: *l20}]}, expect: unknown}
      - {given: {clamps: 2, runs: [{id: a, free_velocity: [*l80]}]}, expect: unknown, missing: [runs.free_velocity]}
      - {given: {sleeves: elastic, runs: [{id: a}]}, expect: not-applicable}

  - id: positions-as-stated
    title: Each list of levels in the room has as many positions as are stated
    clause: "5.1"
    level: shall
    for: test
    stage: measurements
    note: A single spectrum is taken to be the average over the positions.
    when: given(microphones.positions) or is_none(microphones.positions)
    require: microphones.positions >= 1 and not has_other_positions
    message: >-
      microphones.positions is {microphones.positions}, which does not agree with the levels that are given for the
      room
    at: [microphones.positions]
    fix: give every position that was measured, or state the number that was used
    context: {microphones: {positions: 3}}
    examples:
      - {given: {runs: [&three {id: a, sound_pressure: [*l40, *l40, *l40]}]}, expect: pass}
      - {given: {runs: [{id: a, sound_pressure: *l40}]}, expect: pass}
      - {given: {runs: [{id: a, sound_pressure: *l40}], microphones: {positions: 1}}, expect: pass}
      - {given: {runs: [{id: a, sound_pressure: *l40}], microphones: {positions: none}}, expect: fail}
      - given: {runs: [*three, {id: b, sound_pressure: &pair [*l40, *l40]}]}
        expect: fail
      - {given: {runs: [*three], microphones: {positions: 2}}, expect: fail}
      - {given: {runs: [{<<: *three, lined: {sound_pressure: *pair}}]}, expect: fail}
      - {given: {runs: [*three], enclosure: {sound_pressure: *pair}}, expect: fail}
      - {given: {runs: [*three], enclosure: {bare_sound_pressure: *pair}}, expect: fail}

  - id: signal-above-noise
    title: Every level lies more than 6 dB above its background
    clause: "6.1"
    see: ISO 10140-4:2010
    source: secondary
    level: should
    for: test
    stage: measurements
    note: A report names these bands, so the advice ends once there is one.
    when: possibly(not given(report))
    require: not has_limited_band
    message: background noise limits the results at {band_list(noisy_bands)}
    at: [runs]
    fix: lower the background and measure again. Otherwise the test report names these bands
    examples:
      - given: {runs: [&clear {id: a, sound_pressure: *l40, background: *l20, wall_velocity: *l40, wall_background: *l20}]}
        expect: pass
      - {given: {runs: [{<<: *clear, background: {<<: *l20, 50: 33.99}}]}, expect: pass}
      - {given: {runs: [{<<: *clear, background: {<<: *l20, 50: 34}}]}, expect: fail}
      - {given: {runs: [{<<: *clear, wall_background: {<<: *l20, 50: 34}}]}, expect: fail}
      - {given: {runs: [{<<: *clear, free_velocity: [*l80, *l40], free_background: {<<: *l20, 50: 34}}]}, expect: fail}
      - given: {runs: [{<<: *clear, lined: {sound_pressure: *l40, background: {<<: *l20, 63: 34}}}]}
        expect: fail
        message: background noise limits the results at 63 Hz
      - given: {runs: [*clear], enclosure: {sound_pressure: *l40, background: {<<: *l20, 80: 34}}}
        expect: fail
        message: background noise limits the results at 80 Hz
      - {given: {runs: [{<<: *clear, background: *l40}], report: {limited_bands: All}}, expect: not-applicable}
      - {given: {runs: [{<<: *clear, background: TBC}]}, expect: unknown, missing: [runs.background]}

  - id: airborne-method
    title: With tap water flowing steadily, the levels and the reverberation time are measured to EN ISO 10140-4
    clause: "5.1"
    <<: &method {level: shall, for: test, stage: measurements}
    confirm: airborne_method_conforms

  - id: wall-method
    title: The wall's velocity and mobility are measured to EN 15657, with nothing taken off for airborne excitation
    clause: 5.2.3.1
    <<: *method
    confirm: wall_method_conforms

  - id: free-velocity-method
    title: The free velocity is measured to EN 15657 on the clamps, with the pipe disconnected from the wall
    clause: 5.2.4
    see: Figure 1
    <<: *method
    when: not has_elastic_sleeves or any(given(run.free_velocity) or given(run.lined.free_velocity) for run in runs)
    confirm: free_velocity_method_conforms
    examples:
      - {given: {sleeves: elastic, runs: [{id: a}]}, expect: not-applicable}
      - given: {sleeves: elastic, runs: [{id: a, free_velocity: [*l80]}], free_velocity_method_conforms: false}
        expect: fail
