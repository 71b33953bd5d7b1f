# Clauses 5.1, 5.2.3 to 5.2.5 and 9.2.2: from the levels of each run to its results.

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

fields:
  test:
    runs:
      fields:
        sound_pressure:
          description: In the room, unweighted, with the water flowing. The average, or a list of positions.
          <<: &airborne
            {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 50 Hz to 5 kHz, several: true}
        background: {description: "In the room, with the water stopped.", <<: *airborne}
        wall_velocity:
          description: Of the wall or ceiling, re 1e-9 m/s, with the water flowing. The average, or a list of positions.
          <<: &vibration
            {<<: *airborne, reference: 1e-9 m/s, bands: thirds 50 Hz to 3150 Hz, optional_bands: thirds 4 kHz to 5 kHz}
        wall_background: {description: "Of the wall or ceiling, with the water stopped.", <<: *vibration}
        free_velocity:
          description: One spectrum for each clamp, re 1e-9 m/s, with the clamps free of the wall.
          <<: *vibration
        free_background: {description: "On the clamps, with the water stopped, if there is any.", <<: *vibration}

values:
  test:
    has_elastic_sleeves: {formula: given(sleeves) and sleeves == "elastic"}
    limited_bands:
      formula: >-
        any(run.room_limited or fill(run.wall_limited, false) or fill(run.free_limited, false) for run in runs)
    # With the mitigation measures too. Missing levels are named by the rules that ask for them.
    noisy_bands:
      formula: >-
        surely(limited_bands) or surely(enclosure_limited) or surely(loudspeaker_limited)
        or surely(any(run.lined_limited for run in runs))
  run:
    is_measured:
      formula: >-
        given(run.sound_pressure) or given(run.background) or given(run.wall_velocity) or given(run.wall_background)
        or given(run.free_velocity) or given(run.free_background) or given(run.lined)

    room_level: {formula: energy_mean(level for level in run.sound_pressure)}
    room_noise: {formula: energy_mean(level for level in run.background)}
    wall_level: {formula: energy_mean(level for level in run.wall_velocity)}
    wall_noise: {formula: energy_mean(level for level in run.wall_background)}
    free_noise: {formula: energy_mean(level for level in run.free_background)}
    free_count: {formula: count(true for level in run.free_velocity)}

    total_power:
      clause: "5.1"
      see: Formulas (1a) and (1b)
      formula: total_room_power(run.room_level, run.room_noise, room.reverberation_time, room.volume)
    wall_power:
      clause: 5.2.3.1
      see: Formula (2)
      formula: >-
        substituted_installed_power(calibration_power, background_corrected(run.wall_level, run.wall_noise),
                                    calibration_velocity)
    structure_borne_power:
      clause: 5.2.3.2
      see: Formula (5)
      formula: structure_borne_part(calibration_radiated, run.wall_power, calibration_power)

    airborne_power:
      title: Airborne power
      clause: "5.1"
      see: Formula (1c)
      when: run.is_measured
      formula: airborne_part(run.total_power, run.structure_borne_power)
    blocked_force:
      title: Blocked force
      clause: 5.2.3.1
      see: Formula (4)
      when: run.is_measured
      formula: blocked_force_level(run.wall_power, wall_mobility)
    equivalent_free_velocity:
      title: Free velocity
      clause: 5.2.4
      see: Formula (6)
      when: given(run.free_velocity)
      formula: >-
        if given(run.free_velocity) and run.free_count < clamps
        then undecided("there is not one spectrum for each clamp", runs.free_velocity)
        else only(energy_sum((if given(run.free_background) then background_corrected(level, run.free_noise) else level)
                             for level in run.free_velocity),
                  all(has_value(level) for level in run.free_velocity))
    source_mobility:
      title: Mobility
      clause: 5.2.5
      see: Formula (7)
      when: given(run.free_velocity)
      formula: specimen_mobility(run.equivalent_free_velocity, run.blocked_force)
      unit: m/(N s)
    airborne_power_a:
      title: Airborne power, A-weighted
      clause: 9.2.2
      see: Formula (8)
      when: run.is_measured
      formula: waste_water_single_number(run.airborne_power)

    negligible:
      title: Negligible
      clause: "5.1"
      note: The structure-borne part is not below the total, so the airborne power is left out.
      when: any(run.negligible)
      formula: run.total_power <= run.structure_borne_power
    unseparated:
      title: Total only
      clause: "6.1"
      note: No structure-borne part was measured to subtract, so the airborne power is an upper bound.
      when: run.is_measured and any(run.unseparated)
      formula: not has_value(run.structure_borne_power)
    room_limited:
      title: Room noise
      clause: "6.1"
      note: The background limits the band, so the airborne power is an upper bound.
      when: any(run.room_limited)
      formula: is_background_limited(run.room_level, run.room_noise)
    wall_limited:
      title: Wall noise
      clause: "6.1"
      note: The background limits the band, so the blocked force is an upper bound and the airborne power may be low.
      when: any(run.wall_limited)
      formula: is_background_limited(run.wall_level, run.wall_noise)
    free_limited:
      title: Clamp noise
      clause: "6.1"
      note: The background limits the band, so the free velocity is an upper bound.
      when: any(run.free_limited)
      formula: >-
        given(run.free_background) and any(is_background_limited(level, run.free_noise) for level in run.free_velocity)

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
    require: complete(run.total_power) and complete(run.room_noise) and any(run.room_level >= run.room_noise)
    message: the level in the room is below its background in every band
    at: [runs.sound_pressure]
    fix: check that sound_pressure and background are not swapped
    examples:
      - {given: {runs: [{id: a, sound_pressure: *l40, background: *l40}]}, expect: pass}
      - {given: {runs: [{id: a, sound_pressure: *l20, background: *l40}]}, expect: fail}
      - {given: {runs: [{id: a, sound_pressure: *l40}]}, expect: unknown, missing: [runs.background]}
      - given: {runs: [{id: a, sound_pressure: {<<: *l40, 5000: ~}, background: *l20}]}
        expect: unknown
        missing: [runs.sound_pressure]

  - id: blocked-force-measured
    title: The wall's velocity, its background and its mobility are measured in every third from 50 Hz to 3150 Hz
    clause: 5.2.3.1
    <<: *each_run
    require: >-
      complete(run.blocked_force) and complete(run.structure_borne_power) and any(run.wall_level >= run.wall_noise)
    message: the wall's velocity is below its background in every band
    at: [runs.wall_velocity]
    fix: check that wall_velocity and wall_background are not swapped
    examples:
      - {given: {runs: [{id: a, wall_velocity: *l40, wall_background: *l40}]}, expect: pass}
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
      complete(run.equivalent_free_velocity)
      and (not given(run.free_background) or run.free_count == 0
           or any(any(level >= run.free_noise) for level in run.free_velocity))
    message: the free velocity is below its background in every band
    at: [runs.free_velocity]
    fix: check that free_velocity and free_background are not swapped
    examples:
      - {given: {runs: [{id: a, free_velocity: [*l80]}]}, expect: pass}
      - {given: {runs: [{id: a, free_velocity: [*l80], free_background: *l80}]}, expect: pass}
      - {given: {runs: [{id: a, free_velocity: [*l40], free_background: *l80}]}, expect: fail}
      - {given: {runs: [{id: a}]}, expect: unknown, missing: [runs.free_velocity]}
      - {given: {runs: [{id: a, free_velocity: [], free_background: *l20}]}, expect: unknown}
      - {given: {clamps: 2, runs: [{id: a, free_velocity: [*l80]}]}, expect: unknown, missing: [runs.free_velocity]}
      - {given: {sleeves: elastic, runs: [{id: a}]}, expect: not-applicable}

  - id: signal-above-noise
    title: Every level lies more than 6 dB above its background
    clause: "6.1"
    see: ISO 10140-4:2010
    source: secondary
    level: should
    for: test
    stage: measurements
    note: Once there is a report, reported-limited-bands takes its place.
    # Only where the answer is known: missing levels are named by the rules above.
    when: not surely(given(report)) and (any(noisy_bands) or surely(not has_limited_band))
    require: not any(noisy_bands)
    message: background noise limits the results at {band_list(noisy_bands)}
    at: [runs]
    fix: lower the background and measure again, or name these bands in report.limited_bands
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
      - {given: {runs: [{id: a}]}, expect: not-applicable}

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
