# Clause 6.1: which results are only bounds, because background noise limits a level or vibration was not measured.
# For a result X, `X_is_upper_bound` says that the true value may be lower, and `X_is_lower_bound` that it may be higher.
# Where both hold, it is neither. Those of a spectrum go band by band, and mark only what the noise affects.

functions:
  wall_noise_lowers_airborne:
    title: Whether noise on the wall makes Formula (1c) take off too much
    clause: "5.1"
    note: A part that is 15 dB or more below the total changes nothing, as in the background correction.
    parameters: {wall_limited: spectrum of boolean, total: spectrum of dB, structure_borne: spectrum of dB}
    formula: fill(wall_limited and total - structure_borne < 15 dB, false)
    examples:
      - {call: "any(wall_noise_lowers_airborne({50: 1} > 0, {50: 44.99}, {50: 30}))", gives: "true"}
      - {call: "any(wall_noise_lowers_airborne({50: 1} > 0, {50: 45}, {50: 30}))", gives: "false"}

values:
  run:
    # The bare pipe.
    airborne_power_is_upper_bound: {formula: run.room_limited or run.unseparated}
    airborne_power_is_lower_bound:
      formula: wall_noise_lowers_airborne(run.wall_limited, run.total_power, run.structure_borne_power)
    blocked_force_is_upper_bound:
      formula: fill(run.wall_limited, false)
    equivalent_free_velocity_is_upper_bound:
      formula: fill(run.free_limited, false)
    source_mobility_is_upper_bound: {formula: run.equivalent_free_velocity_is_upper_bound}
    source_mobility_is_lower_bound: {formula: run.blocked_force_is_upper_bound}
    installed_power_is_upper_bound:
      formula: run.blocked_force_is_upper_bound or (not has_elastic_sleeves and run.equivalent_free_velocity_is_upper_bound)

    # The lined pipe.
    lined_airborne_power_is_upper_bound:
      formula: given(run.lined) and (run.lined_room_limited or run.lined_unseparated)
    lined_airborne_power_is_lower_bound:
      formula: wall_noise_lowers_airborne(run.lined_wall_limited, run.lined_total_power, run.lined_structure_borne_power)
    lined_blocked_force_is_upper_bound: {formula: run.lined_wall_limited}
    lined_free_velocity_is_upper_bound: {formula: run.lined_free_limited}
    lined_mobility_is_upper_bound: {formula: run.lined_free_velocity_is_upper_bound}
    lined_mobility_is_lower_bound: {formula: run.lined_blocked_force_is_upper_bound}
    lined_receiver_power_is_upper_bound:
      formula: >-
        run.lined_blocked_force_is_upper_bound or (not has_elastic_sleeves and run.lined_free_velocity_is_upper_bound)

    # A loss is too high where the bare level is too high, or the lined level too low.
    lining_airborne_loss_is_upper_bound:
      formula: run.airborne_power_is_upper_bound or run.lined_airborne_power_is_lower_bound
    lining_airborne_loss_is_lower_bound:
      formula: run.airborne_power_is_lower_bound or run.lined_airborne_power_is_upper_bound
    lining_force_loss_is_upper_bound: {formula: run.blocked_force_is_upper_bound}
    lining_force_loss_is_lower_bound: {formula: run.lined_blocked_force_is_upper_bound}
    lining_installed_loss_is_upper_bound: {formula: run.installed_power_is_upper_bound}
    lining_installed_loss_is_lower_bound: {formula: run.lined_receiver_power_is_upper_bound}

    # A single number is a bound if any of its bands is. Reports show these only where they hold.
    airborne_power_a_is_upper_bound:
      title: A-weighted power is an upper bound
      clause: "6.1"
      when: run.is_measured and run.airborne_power_a_is_upper_bound
      formula: any(run.airborne_power_is_upper_bound)
    airborne_power_a_is_lower_bound:
      title: A-weighted power is a lower bound
      clause: "6.1"
      when: run.is_measured and run.airborne_power_a_is_lower_bound
      formula: any(run.airborne_power_is_lower_bound)
    lined_airborne_power_a_is_upper_bound:
      title: A-weighted lined power is an upper bound
      clause: "6.1"
      when: given(run.lined) and run.lined_airborne_power_a_is_upper_bound
      formula: any(run.lined_airborne_power_is_upper_bound)
    lined_airborne_power_a_is_lower_bound:
      title: A-weighted lined power is a lower bound
      clause: "6.1"
      when: given(run.lined) and run.lined_airborne_power_a_is_lower_bound
      formula: any(run.lined_airborne_power_is_lower_bound)
    lining_airborne_loss_a_is_upper_bound:
      title: A-weighted loss is an upper bound
      clause: "6.1"
      when: given(run.lined) and run.lining_airborne_loss_a_is_upper_bound
      formula: any(run.lining_airborne_loss_is_upper_bound)
    lining_airborne_loss_a_is_lower_bound:
      title: A-weighted loss is a lower bound
      clause: "6.1"
      when: given(run.lined) and run.lining_airborne_loss_a_is_lower_bound
      formula: any(run.lining_airborne_loss_is_lower_bound)
    heavy_building_level_a_is_upper_bound:
      title: Level in the heavy building is an upper bound
      clause: "6.1"
      when: given(heavy_building) and run.heavy_building_level_a_is_upper_bound
      formula: any(run.blocked_force_is_upper_bound)
    light_building_level_a_is_upper_bound:
      title: Level in the light building is an upper bound
      clause: "6.1"
      when: given(light_building) and run.light_building_level_a_is_upper_bound
      formula: any(run.installed_power_is_upper_bound)
    lined_heavy_building_level_a_is_upper_bound:
      title: Lined level in the heavy building is an upper bound
      clause: "6.1"
      when: given(heavy_building) and run.lined_heavy_building_level_a_is_upper_bound
      formula: any(run.lined_blocked_force_is_upper_bound)
    lined_light_building_level_a_is_upper_bound:
      title: Lined level in the light building is an upper bound
      clause: "6.1"
      when: given(light_building) and run.lined_light_building_level_a_is_upper_bound
      formula: any(run.lined_receiver_power_is_upper_bound)

  test:
    unenclosed_power_is_upper_bound:
      cases:
        - {when: uses_loudspeaker, then: loudspeaker_limited}
        - else: first(run.airborne_power_is_upper_bound for run in runs if run.flow_rate == enclosure.flow_rate)
    unenclosed_power_is_lower_bound:
      formula: >-
        not uses_loudspeaker
        and first(run.airborne_power_is_lower_bound for run in runs if run.flow_rate == enclosure.flow_rate)
    enclosed_power_is_upper_bound: {formula: enclosure_limited}
    enclosure_loss_is_upper_bound: {formula: unenclosed_power_is_upper_bound}
    enclosure_loss_is_lower_bound: {formula: unenclosed_power_is_lower_bound or enclosed_power_is_upper_bound}
    enclosure_loss_a_is_upper_bound:
      title: A-weighted enclosure loss is an upper bound
      clause: "6.1"
      when: enclosure_is_measured and enclosure_loss_a_is_upper_bound
      formula: any(enclosure_loss_is_upper_bound)
    enclosure_loss_a_is_lower_bound:
      title: A-weighted enclosure loss is a lower bound
      clause: "6.1"
      when: enclosure_is_measured and enclosure_loss_a_is_lower_bound
      formula: any(enclosure_loss_is_lower_bound)
