# Annex B: what the test of a lining must meet. Its fields and results are in lining.yaml.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}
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

values:
  run:
    lined_room_is_valid:
      formula: >-
        not is_none(run.lined.sound_pressure) and not is_none(run.lined.background)
        and can_be_measurement(run.lined.sound_pressure, run.lined.background, room_spread)
    lined_wall_is_valid:
      formula: >-
        not is_none(run.lined.wall_velocity) and not is_none(run.lined.wall_background)
        and can_be_measurement(run.lined.wall_velocity, run.lined.wall_background, wall_spread)
    lined_fault:
      where:
        in_room: why_not_measurement(run.lined.sound_pressure, run.lined.background, room_spread)
        on_wall: why_not_measurement(run.lined.wall_velocity, run.lined.wall_background, wall_spread)
      cases:
        - {when: surely(not run.lined_room_is_valid), then: '"the level in the room " + in_room'}
        - else: '"the velocity of the wall " + on_wall'

rules:
  - id: lined-velocities-match-clamps
    title: With the lining too, there are no more free velocities than clamps
    clause: B.2.2
    level: input
    for: run
    require: run.lined_free_count <= clamps
    message: there are {run.lined_free_count} free velocities, but clamps is {clamps}; give one spectrum for each clamp
    at: [runs.lined.free_velocity]
    context: {runs: [{id: a, lined: {free_velocity: [*l80, *l80]}}]}
    examples:
      - {given: {clamps: 2}, expect: pass}
      - {given: {clamps: 1}, expect: fail}

  - id: lining-configuration
    title: A lining is tested on the test wall, in the standard configuration
    <<: &lining {clause: B.2.2, level: shall, for: test, when: has_lining, context: {lining: {product: Foam}}}
    require: is_on_wall and standard_configuration
    message: the lining is not tested in a standard configuration on the wall
    at: [lining, configuration]
    fix: test it on a straight stack with two clamps
    examples:
      - {given: {configuration: vertical, clamps: 2}, expect: pass}
      - {given: {configuration: vertical, clamps: 3, claims_standard: false}, expect: fail}
      - {given: {configuration: vertical, clamps: 2, standard_parts: false}, expect: fail}
      - {given: {configuration: vertical, clamps: 2, sleeves: plastic, sleeves_specified: false}, expect: fail}
      - {given: {configuration: horizontal, clamps: 2, basement_bend_inside: true}, expect: fail}

  - id: lining-fitted-as-instructed
    title: The lining is fitted as its manufacturer instructs
    <<: *lining
    confirm: lining_fitted_as_instructed

  - id: lining-every-flow-rate
    title: The lining is measured at every flow rate
    <<: *lining
    level: should
    stage: measurements
    note: Once there is a report, reported-lining-flow-rates takes its place.
    when: has_lined_run and possibly(not given(report))
    require: is_lined_at_every_rate
    message: the lining is not measured at {unlined_rates}
    at: [lining, runs]
    fix: give `lined` for each run
    examples:
      - {given: {runs: [&lined_run {id: a, flow_rate: 1 l/s, lined: {background: *l20}}]}, expect: pass}
      - given: {runs: [*lined_run, {id: b, flow_rate: 2 l/s}]}
        expect: fail
        message: the lining is not measured at 2 l/s

  - id: lining-measured
    title: With the lining, the airborne power and the blocked force are measured in every band
    <<: &each_run
      clause: B.2.2
      level: shall
      for: run
      stage: measurements
      note: A missing band leaves this unknown. It fails only where the spectra cannot be the right ones.
      context: {<<: *rig, lining: {reverberation_time: *t1}}
    # A lining that no run has measured is asked of them all.
    when: given(run.lined) or (given(lining) and not has_lined_run)
    require: >-
      complete(run.lined_total_power) and complete(run.lined_blocked_force)
      and run.lined_room_is_valid and run.lined_wall_is_valid
    message: with the lining, {run.lined_fault}
    at: [runs.lined.sound_pressure]
    fix: check each channel and each file, and that the levels and their backgrounds are not swapped
    examples:
      - given: {runs: [{id: a, lined: &flat {sound_pressure: *l80, background: *l40, wall_velocity: *l80, wall_background: *l40}}]}
        expect: pass
      - given: {runs: [{id: a, lined: {<<: *flat, sound_pressure: *l20}}]}
        expect: fail
        message: with the lining, the level in the room is below its background in every band
      - given: {runs: [{id: a, lined: {<<: *flat, wall_velocity: *l20}}]}
        expect: fail
        message: with the lining, the velocity of the wall is below its background in every band
      - {given: {runs: [{id: a, lined: {<<: *flat, background: ~}}]}, expect: unknown, missing: [runs.lined.background]}
      - {given: {runs: [{id: a}]}, expect: unknown}

  - id: lined-free-velocity-measured
    title: With the lining, the free velocity is measured at each clamp, unless the sleeves are elastic
    <<: *each_run
    clause: B.4.2
    when: given(run.lined) and (not has_elastic_sleeves or given(run.lined.free_velocity))
    require: >-
      complete(run.lined_free_velocity) and not is_none(run.lined.free_velocity)
      and (if given(run.lined.free_background)
           then can_be_measurement(run.lined.free_velocity, run.lined.free_background, clamp_spread)
           else positions_agree(run.lined.free_velocity, clamp_spread))
    message: >-
      with the lining,
      the free velocity {why_not_measurement(run.lined.free_velocity, run.lined.free_background, clamp_spread)}
    at: [runs.lined.free_velocity]
    fix: check each channel and each file, and that free_velocity and free_background are not swapped
    examples:
      - {given: {runs: [{id: a, lined: {free_velocity: [*l80], free_background: *l40}}]}, expect: pass}
      - {given: {runs: [{id: a, lined: {free_velocity: [*l40], free_background: *l80}}]}, expect: fail}
      - {given: {runs: [{id: a, lined: *flat}]}, expect: unknown, missing: [runs.lined.free_velocity]}
      - {given: {clamps: 2, runs: [{id: a, lined: {free_velocity: [*l80]}}]}, expect: unknown}
      - {given: {runs: [{id: a, lined: {free_velocity: [], free_background: *l20}}]}, expect: unknown}
      - {given: {sleeves: elastic, runs: [{id: a, lined: *flat}]}, expect: not-applicable}
