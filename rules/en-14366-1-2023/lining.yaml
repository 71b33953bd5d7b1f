# Annex B: a lining on the pipe. Each run is measured again with it, and worked out as in results.yaml.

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

functions:
  lined_installed_power:
    title: The installed power level with a lining
    clause: B.3
    note: The text adds the insertion loss. By Formula (B.4) it is subtracted.
    parameters: {installed_power: dB, insertion_loss: dB}
    formula: installed_power - insertion_loss
    examples:
      - {call: "lined_installed_power(60 dB, 4 dB)", gives: 56 dB}

fields:
  test:
    lining:
      description: A lining on the pipe, if one is tested. Its levels go under each run's `lined`.
      fields:
        product: {description: What it is., type: text}
        reverberation_time:
          description: Of the room with the lined pipe in it.
          unit: s
          above: 0 s
          to: 100 s
          bands: thirds 50 Hz to 5 kHz
    runs:
      fields:
        lined:
          description: The same measurements with the lining on the pipe.
          fields:
            sound_pressure:
              description: In the room, with the water flowing.
              <<: &airborne
                {unit: dB, reference: 20 µPa, from: -50 dB, to: 200 dB, bands: thirds 50 Hz to 5 kHz, several: true}
            background: {description: "In the room, with the water stopped.", <<: *airborne}
            wall_velocity:
              description: Of the wall, with the water flowing.
              <<: &vibration
                {<<: *airborne, reference: 1e-9 m/s, bands: thirds 50 Hz to 3150 Hz, optional_bands: thirds 4 kHz to 5 kHz}
            wall_background: {description: "Of the wall, with the water stopped.", <<: *vibration}
            free_velocity: {description: One spectrum for each clamp., <<: *vibration}
            free_background: {description: "On the clamps, with the water stopped, if there is any.", <<: *vibration}

values:
  test:
    has_lined_run: {formula: given(runs) and any(given(run.lined) for run in runs)}
    unlined_rates:
      formula: >-
        list(step for step in test_flow_rates
             if any(run.flow_rate == step.rate for run in runs)
             and not any(run.flow_rate == step.rate and given(run.lined) for run in runs))
    # Of several runs at one rate, one with the lining is enough.
    is_lined_at_every_rate:
      formula: >-
        all(given(run.lined) or any(other.flow_rate == run.flow_rate and given(other.lined) for other in runs)
            for run in runs)
    has_lining: {formula: given(lining) or has_lined_run}
  run:
    lined_room_level: {formula: energy_mean(level for level in run.lined.sound_pressure)}
    lined_room_noise: {formula: energy_mean(level for level in run.lined.background)}
    lined_wall_level: {formula: energy_mean(level for level in run.lined.wall_velocity)}
    lined_wall_noise: {formula: energy_mean(level for level in run.lined.wall_background)}
    lined_free_noise: {formula: energy_mean(level for level in run.lined.free_background)}
    lined_free_count: {formula: count(true for level in run.lined.free_velocity)}
    lined_total_power:
      formula: total_room_power(run.lined_room_level, run.lined_room_noise, lining.reverberation_time, room.volume)
    lined_wall_power:
      formula: >-
        substituted_installed_power(calibration_power, background_corrected(run.lined_wall_level, run.lined_wall_noise),
                                    calibration_velocity)
    lined_structure_borne_power:
      formula: structure_borne_part(calibration_radiated, run.lined_wall_power, calibration_power)
    lined_receiver_power:
      formula: >-
        if has_elastic_sleeves then force_source_power(run.lined_blocked_force, real_mobility)
        else installed_power_on_receiver(run.lined_blocked_force, run.lined_mobility, receiver.mobility, real_mobility)

    lined_airborne_power:
      title: Lined power
      <<: &lined {clause: B.2.2, when: given(run.lined)}
      formula: airborne_part(run.lined_total_power, run.lined_structure_borne_power)
    lined_blocked_force:
      {title: Lined force, <<: *lined, formula: "blocked_force_level(run.lined_wall_power, wall_mobility)"}
    lined_free_velocity:
      title: Lined velocity
      clause: B.2.2
      when: given(run.lined.free_velocity)
      formula: >-
        if given(run.lined.free_velocity) and run.lined_free_count < clamps
        then undecided("there is not one spectrum for each clamp", runs.lined.free_velocity)
        else only(energy_sum((if given(run.lined.free_background)
                              then background_corrected(level, run.lined_free_noise) else level)
                             for level in run.lined.free_velocity),
                  all(has_value(level) for level in run.lined.free_velocity))
    lined_mobility:
      title: Lined mobility
      clause: B.2.2
      when: given(run.lined.free_velocity)
      formula: specimen_mobility(run.lined_free_velocity, run.lined_blocked_force)
      unit: m/(N s)
    lining_airborne_loss:
      title: Airborne loss
      <<: *lined
      see: Formula (B.2)
      formula: mitigation_insertion_loss(run.airborne_power, run.lined_airborne_power)
    lining_force_loss:
      title: Force loss
      <<: *lined
      see: Formula (B.3)
      formula: mitigation_insertion_loss(run.blocked_force, run.lined_blocked_force)
    lining_installed_loss:
      title: Installed loss
      clause: B.2.2
      see: Formula (B.4)
      source: secondary
      estimate: true
      when: given(run.lined) and given(receiver)
      formula: mitigation_insertion_loss(run.installed_power, run.lined_receiver_power)
    lining_airborne_loss_a:
      title: Airborne loss, A-weighted
      <<: *lined
      clause: B.3
      see: Formula (B.6)
      formula: >-
        mitigation_insertion_loss(run.airborne_power_a, waste_water_single_number(run.lined_airborne_power))
    lined_heavy_building_level_a:
      title: Lined, in the heavy building
      <<: &single_number {clause: B.3, source: restored}
      when: given(run.lined) and given(heavy_building)
      formula: >-
        waste_water_single_number(
          level_by_substitution(heavy_building.impact_level, heavy_building.tapping_force, run.lined_blocked_force))
    lined_light_building_level_a:
      title: Lined, in the light building
      <<: *single_number
      when: given(run.lined) and given(light_building)
      formula: >-
        waste_water_single_number(
          level_by_substitution(light_building.unit_power_level, light_building.unit_power,
                                lined_installed_power(run.installed_power, run.lining_installed_loss)))

    lined_negligible:
      title: Lined negligible
      clause: "5.1"
      note: The structure-borne part is not below the total, so the airborne power is left out.
      when: any(run.lined_negligible)
      formula: given(run.lined) and run.lined_total_power <= run.lined_structure_borne_power
    lined_unseparated:
      title: Lined total only
      clause: "6.1"
      note: No structure-borne part was measured to subtract, so the airborne power is an upper bound.
      when: given(run.lined) and any(run.lined_unseparated)
      formula: not has_value(run.lined_structure_borne_power)
    lined_limited:
      title: Lined noise
      clause: "6.1"
      note: The background limits a level with the lining, so the results in the band are only bounds.
      when: any(run.lined_limited)
      formula: >-
        given(run.lined)
        and (is_background_limited(run.lined_room_level, run.lined_room_noise)
             or fill(is_background_limited(run.lined_wall_level, run.lined_wall_noise), false)
             or (given(run.lined.free_background)
                 and fill(any(is_background_limited(level, run.lined_free_noise) for level in run.lined.free_velocity),
                          false)))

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
    when: has_lined_run and not surely(given(report))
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
      and any(run.lined_room_level >= run.lined_room_noise) and any(run.lined_wall_level >= run.lined_wall_noise)
    message: with the lining, a level is below its background in every band
    at: [runs.lined.sound_pressure]
    fix: check that the levels and their backgrounds are not swapped
    examples:
      - given: {runs: [{id: a, lined: &flat {sound_pressure: *l40, background: *l40, wall_velocity: *l40, wall_background: *l40}}]}
        expect: pass
      - {given: {runs: [{id: a, lined: {<<: *flat, sound_pressure: *l20}}]}, expect: fail}
      - {given: {runs: [{id: a, lined: {<<: *flat, wall_velocity: *l20}}]}, expect: fail}
      - {given: {runs: [{id: a, lined: {<<: *flat, background: ~}}]}, expect: unknown, missing: [runs.lined.background]}
      - {given: {runs: [{id: a}]}, expect: unknown}

  - id: lined-free-velocity-measured
    title: With the lining, the free velocity is measured at each clamp, unless the sleeves are elastic
    <<: *each_run
    clause: B.4.2
    when: given(run.lined) and (not has_elastic_sleeves or given(run.lined.free_velocity))
    require: >-
      complete(run.lined_free_velocity)
      and (not given(run.lined.free_background) or run.lined_free_count == 0
           or any(any(level >= run.lined_free_noise) for level in run.lined.free_velocity))
    message: with the lining, the free velocity is below its background in every band
    at: [runs.lined.free_velocity]
    fix: check that free_velocity and free_background are not swapped
    examples:
      - {given: {runs: [{id: a, lined: {free_velocity: [*l80], free_background: *l80}}]}, expect: pass}
      - {given: {runs: [{id: a, lined: {free_velocity: [*l40], free_background: *l80}}]}, expect: fail}
      - {given: {runs: [{id: a, lined: *flat}]}, expect: unknown, missing: [runs.lined.free_velocity]}
      - {given: {clamps: 2, runs: [{id: a, lined: {free_velocity: [*l80]}}]}, expect: unknown}
      - {given: {runs: [{id: a, lined: {free_velocity: [], free_background: *l20}}]}, expect: unknown}
      - {given: {sleeves: elastic, runs: [{id: a, lined: *flat}]}, expect: not-applicable}
