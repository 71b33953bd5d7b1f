# Annex B: a lining on the pipe. Each run is measured again with it, and worked out as in results.yaml.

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
    lined_room_level: {formula: space_average(run.lined.sound_pressure)}
    lined_room_noise: {formula: space_average(run.lined.background)}
    lined_wall_level: {formula: space_average(run.lined.wall_velocity)}
    lined_wall_noise: {formula: space_average(run.lined.wall_background)}
    lined_free_noise: {formula: space_average(run.lined.free_background)}
    lined_free_count: {formula: number_of_spectra(run.lined.free_velocity)}
    lined_wall_power:
      where: {velocity: "corrected_average(run.lined.wall_velocity, run.lined.wall_background)"}
      formula: substituted_installed_power(calibration_power, velocity, calibration_velocity)
    lined_receiver_power:
      cases:
        - {when: has_elastic_sleeves, then: "force_source_power(run.lined_blocked_force, real_mobility)"}
        - else: installed_power_on_receiver(run.lined_blocked_force, run.lined_mobility, receiver.mobility, real_mobility)

    lined_total_power:
      title: Lined total power
      reference: 1e-12 W
      upper_bound: run.lined_room_limited
      <<: &lined {clause: B.2.2, when: given(run.lined)}
      see: Formulas (1a) and (1b)
      formula: total_room_power(run.lined_room_level, run.lined_room_noise, lining.reverberation_time, room.volume)
    lined_structure_borne_power:
      title: Lined structure-borne power
      reference: 1e-12 W
      upper_bound: run.lined_wall_limited
      <<: *lined
      see: Formula (5)
      formula: structure_borne_part(calibration_radiated, run.lined_wall_power, calibration_power)
    lined_airborne_power:
      title: Lined power
      reference: 1e-12 W
      upper_bound: run.lined_airborne_power_is_upper_bound
      lower_bound: run.lined_airborne_power_is_lower_bound
      <<: *lined
      formula: airborne_part(run.lined_total_power, run.lined_structure_borne_power)
    lined_blocked_force:
      title: Lined force
      reference: 1e-6 N
      upper_bound: run.lined_blocked_force_is_upper_bound
      <<: *lined
      formula: "blocked_force_level(run.lined_wall_power, wall_mobility)"
    lined_free_velocity:
      title: Lined velocity
      reference: 1e-9 m/s
      upper_bound: run.lined_free_velocity_is_upper_bound
      clause: B.2.2
      when: given(run.lined.free_velocity)
      cases:
        - when: given(run.lined.free_velocity) and run.lined_free_count < clamps
          then: undecided("there is not one spectrum for each clamp", runs.lined.free_velocity)
        - when: given(run.lined.free_background)
          then: corrected_clamp_sum(run.lined.free_velocity, run.lined.free_background)
        - else: energy_sum(level for level in run.lined.free_velocity)
    lined_mobility:
      title: Lined mobility
      upper_bound: run.lined_mobility_is_upper_bound
      lower_bound: run.lined_mobility_is_lower_bound
      clause: B.2.2
      when: given(run.lined.free_velocity)
      formula: specimen_mobility(run.lined_free_velocity, run.lined_blocked_force)
      unit: m/(N s)
    lining_airborne_loss:
      title: Airborne loss
      upper_bound: run.lining_airborne_loss_is_upper_bound
      lower_bound: run.lining_airborne_loss_is_lower_bound
      <<: *lined
      see: Formula (B.2)
      formula: mitigation_insertion_loss(run.airborne_power, run.lined_airborne_power)
    lining_force_loss:
      title: Force loss
      upper_bound: run.lining_force_loss_is_upper_bound
      lower_bound: run.lining_force_loss_is_lower_bound
      <<: *lined
      see: Formula (B.3)
      formula: mitigation_insertion_loss(run.blocked_force, run.lined_blocked_force)
    lining_installed_loss:
      title: Installed loss
      upper_bound: run.lining_installed_loss_is_upper_bound
      lower_bound: run.lining_installed_loss_is_lower_bound
      clause: B.2.2
      see: Formula (B.4)
      source: secondary
      estimate: true
      when: given(run.lined) and given(receiver)
      formula: mitigation_insertion_loss(run.installed_power, run.lined_receiver_power)
    lined_airborne_power_a:
      title: Lined power, A-weighted
      reference: 1e-12 W
      upper_bound: run.lined_airborne_power_a_is_upper_bound
      lower_bound: run.lined_airborne_power_a_is_lower_bound
      warning:
        when: not is_steady_single_number(run.lined_airborne_power, run.lined_total_power)
        text: may be much too low, as negligible bands are left out
      <<: *lined
      see: Formula (8)
      formula: waste_water_single_number(run.lined_airborne_power)
    lining_airborne_loss_a:
      title: Airborne loss, A-weighted
      upper_bound: run.lining_airborne_loss_a_is_upper_bound
      lower_bound: run.lining_airborne_loss_a_is_lower_bound
      warning:
        when: >-
          not is_steady_single_number(run.airborne_power, run.total_power)
          or not is_steady_single_number(run.lined_airborne_power, run.lined_total_power)
        text: may be far off, as negligible bands are left out
      <<: *lined
      clause: B.3
      see: Formula (B.6)
      formula: mitigation_insertion_loss(run.airborne_power_a, run.lined_airborne_power_a)
    lined_heavy_building_level_a:
      title: Lined, in the heavy building
      reference: 20 µPa
      upper_bound: run.lined_heavy_building_level_a_is_upper_bound
      <<: &single_number {clause: B.3, source: restored}
      when: given(run.lined) and given(heavy_building)
      formula: >-
        waste_water_single_number(
          level_by_substitution(heavy_building.impact_level, heavy_building.tapping_force, run.lined_blocked_force))
    lined_light_building_level_a:
      title: Lined, in the light building
      reference: 20 µPa
      upper_bound: run.lined_light_building_level_a_is_upper_bound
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
    # Vibration may end at 3150 Hz, and a band that was not measured is not limited.
    lined_room_limited: {formula: "given(run.lined) and is_background_limited(run.lined_room_level, run.lined_room_noise)"}
    lined_wall_limited:
      formula: given(run.lined) and fill(is_background_limited(run.lined_wall_level, run.lined_wall_noise), false)
    lined_free_limited:
      formula: >-
        given(run.lined.free_background)
        and fill(any_clamp_limited(run.lined.free_velocity, run.lined.free_background), false)
    lined_limited:
      title: Lined noise
      clause: "6.1"
      note: The background limits a level with the lining, so the results that rest on it are only bounds.
      when: any(run.lined_limited)
      formula: run.lined_room_limited or run.lined_wall_limited or run.lined_free_limited
