# Clauses 5.1, 5.2.3 to 5.2.5 and 9.2.2: from the levels of each run to its results.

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
        free_background:
          description: On the clamps, with the water stopped, if there is any. One for all clamps, or one for each.
          <<: *vibration

values:
  test:
    has_elastic_sleeves: {formula: given(sleeves) and sleeves == "elastic"}
    limited_bands:
      formula: >-
        any(run.room_limited or fill(run.wall_limited, false) or fill(run.free_limited, false) for run in runs)
    # With the mitigation measures too.
    noisy_bands:
      formula: limited_bands or any(run.lined_limited for run in runs) or enclosure_limited or loudspeaker_limited
  run:
    is_measured:
      formula: >-
        given(run.sound_pressure) or given(run.background) or given(run.wall_velocity) or given(run.wall_background)
        or given(run.free_velocity) or given(run.free_background) or given(run.lined)

    room_level: {formula: space_average(run.sound_pressure)}
    room_noise: {formula: space_average(run.background)}
    wall_level: {formula: space_average(run.wall_velocity)}
    wall_noise: {formula: space_average(run.wall_background)}
    free_noise: {formula: space_average(run.free_background)}
    free_count: {formula: number_of_spectra(run.free_velocity)}

    # The steps of Formula (1c), in the order of the text.
    corrected_room_level:
      title: Corrected level
      reference: 20 µPa
      upper_bound: run.room_limited
      clause: "5.1"
      note: The space average in the room, corrected for the background.
      when: run.is_measured
      formula: corrected_average(run.sound_pressure, run.background)
    normalized_level:
      title: Normalized level
      reference: 20 µPa
      upper_bound: run.room_limited
      clause: "5.1"
      see: Formula (1a)
      when: run.is_measured
      formula: normalized_room_level(run.corrected_room_level, room.reverberation_time, room.volume)
    total_power:
      title: Total power
      reference: 1e-12 W
      upper_bound: run.room_limited
      clause: "5.1"
      see: Formula (1b)
      when: run.is_measured
      formula: power_from_normalized_level(run.normalized_level)
    wall_power:
      title: Power into the wall
      reference: 1e-12 W
      upper_bound: run.wall_limited
      clause: 5.2.3.1
      see: Formula (2)
      when: run.is_measured
      where: {velocity: "corrected_average(run.wall_velocity, run.wall_background)"}
      formula: substituted_installed_power(calibration_power, velocity, calibration_velocity)
    structure_borne_power:
      title: Structure-borne power
      reference: 1e-12 W
      upper_bound: run.wall_limited
      clause: 5.2.3.2
      see: Formula (5)
      when: run.is_measured
      formula: structure_borne_part(calibration_radiated, run.wall_power, calibration_power)

    airborne_power:
      title: Airborne power
      reference: 1e-12 W
      upper_bound: run.airborne_power_is_upper_bound
      lower_bound: run.airborne_power_is_lower_bound
      clause: "5.1"
      see: Formula (1c)
      when: run.is_measured
      formula: airborne_part(run.total_power, run.structure_borne_power)
    blocked_force:
      title: Blocked force
      reference: 1e-6 N
      upper_bound: run.blocked_force_is_upper_bound
      clause: 5.2.3.1
      see: Formula (4)
      when: run.is_measured
      formula: blocked_force_level(run.wall_power, wall_mobility)
    equivalent_free_velocity:
      title: Free velocity
      reference: 1e-9 m/s
      upper_bound: run.equivalent_free_velocity_is_upper_bound
      clause: 5.2.4
      see: Formula (6)
      when: given(run.free_velocity)
      cases:
        - when: given(run.free_velocity) and run.free_count < clamps
          then: undecided("there is not one spectrum for each clamp", runs.free_velocity)
        - when: given(run.free_background)
          then: corrected_clamp_sum(run.free_velocity, run.free_background)
        - else: energy_sum(level for level in run.free_velocity)
    source_mobility:
      title: Mobility
      upper_bound: run.source_mobility_is_upper_bound
      lower_bound: run.source_mobility_is_lower_bound
      clause: 5.2.5
      see: Formula (7)
      when: given(run.free_velocity)
      formula: specimen_mobility(run.equivalent_free_velocity, run.blocked_force)
      unit: m/(N s)
    airborne_power_a:
      title: Airborne power, A-weighted
      reference: 1e-12 W
      upper_bound: run.airborne_power_a_is_upper_bound
      lower_bound: run.airborne_power_a_is_lower_bound
      warning:
        when: not is_steady_single_number(run.airborne_power, run.total_power)
        text: may be much too low, as negligible bands are left out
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
      formula: given(run.free_background) and any_clamp_limited(run.free_velocity, run.free_background)
