# Formulas (1a) to (8), and the figures of Clause 10. Powers are re 1e-12 W, velocities re 1e-9 m/s, forces re 1e-6 N.

functions:
  is_background_limited:
    title: Whether a level is so near the background that it is only an upper bound
    clause: "5.1"
    see: ISO 10140-4:2010
    source: secondary
    parameters: {level: dB, background: dB}
    formula: level - background <= 6 dB
    examples:
      - {call: "is_background_limited(36 dB, 30 dB)", gives: "true"}
      - {call: "is_background_limited(36.01 dB, 30 dB)", gives: "false"}

  background_corrected:
    title: A level corrected for the background, as in tests of building elements
    clause: "5.1"
    see: ISO 10140-4:2010
    source: secondary
    parameters: {level: dB, background: dB}
    formula: >-
      if level - background >= 15 dB then level
      else if is_background_limited(level, background) then level - 1.3 dB
      else decibels(energy(level) - energy(background))
    examples:
      - {call: "background_corrected(45 dB, 30 dB)", gives: 45 dB}
      - {call: "background_corrected(44.99 dB, 30 dB)", gives: 44.8501 dB, within: 0.0001 dB}
      - {call: "background_corrected(40 dB, 30 dB)", gives: 39.5424 dB, within: 0.0001 dB}
      - {call: "background_corrected(36 dB, 30 dB)", gives: 34.7 dB}
      - {call: "background_corrected(28 dB, 30 dB)", gives: 26.7 dB}

  normalized_room_level:
    title: A sound pressure level normalized to an absorption area of 10 m2
    clause: "5.1"
    see: Formula (1a)
    parameters: {level: dB, reverberation_time: s, volume: m3}
    valid:
      - {when: reverberation_time > 0 s and volume > 0 m3, else: the time and the volume must be above zero}
    formula: level - decibels(reverberation_time / 1 s) + decibels(0.16 * (volume / 1 m3) / 10)
    examples:
      - {call: "normalized_room_level(40 dB, 1 s, 62.5 m3)", gives: 40 dB}
      - {call: "normalized_room_level(40 dB, 2 s, 50 m3)", gives: 36.0206 dB, within: 0.0001 dB}

  power_from_normalized_level:
    title: The sound power level behind a normalized sound pressure level
    clause: "5.1"
    see: Formulas (1b), (C.1) and (C.2)
    parameters: {level: dB}
    formula: level + 4 dB
    examples:
      - {call: power_from_normalized_level(40 dB), gives: 44 dB}

  total_room_power:
    title: The total sound power level in the test room, from the level and the background measured there
    clause: "5.1"
    see: Formulas (1a) and (1b)
    parameters: {level: dB, background: dB, reverberation_time: s, volume: m3}
    where: {corrected: "background_corrected(level, background)"}
    formula: power_from_normalized_level(normalized_room_level(corrected, reverberation_time, volume))
    examples:
      - {call: "total_room_power(36 dB, 30 dB, 1 s, 62.5 m3)", gives: 38.7 dB}

  airborne_part:
    title: The airborne sound power level, which is the total less its structure-borne part
    clause: "5.1"
    see: Formula (1c)
    note: A negligible band is left out. Where the structure-borne part was not measured, nothing is subtracted.
    parameters: {total: spectrum of dB, structure_borne: spectrum of dB}
    where:
      remainder: energy(total) - fill(energy(structure_borne), 0)
      applicable: fill(total > structure_borne, true)
    formula: decibels(only(remainder, applicable))
    examples:
      - {call: "airborne_part({500: 50}, {500: 40})", gives: "{500: 49.5424}", within: 0.0001 dB}
      - {call: "airborne_part({500: 40.01}, {500: 40})", gives: "{500: 13.627}", within: 0.001 dB}
      - {call: "count(has_value(airborne_part({400: 39, 500: 40, 630: 41}, {400: 40, 500: 40, 630: 40})))", gives: 1}
      - {call: "airborne_part({4000: 0}, only({4000: 40 dB}, {4000: 1} > 2))", gives: "{4000: 0}"}

  substituted_installed_power:
    title: The power that the specimen puts into the test wall, by substitution of the calibrated source
    clause: 5.2.3.1
    see: Formula (2)
    parameters:
      calibration_power: {type: dB, description: The energy sum over the contacts.}
      velocity: {type: dB, description: "Of the wall, with the water flowing."}
      calibration_velocity: {type: dB, description: The energy sum over the contacts.}
    formula: calibration_power + velocity - calibration_velocity
    examples:
      - {call: "substituted_installed_power(83 dB, 60 dB, 93 dB)", gives: 50 dB}

  equivalent_wall_mobility:
    title: The real part of the test wall's single equivalent mobility
    clause: 5.2.3.1
    see: Formula (3)
    note: The formula divides by 2, the usual number of contacts. We take the mean over however many there are.
    parameters:
      summed: {type: m/(N s), description: The sum of the real parts over the contacts.}
      contacts: {type: number, default: 2}
    formula: summed / contacts
    unit: m/(N s)
    examples:
      - {call: equivalent_wall_mobility(1e-5 m/(N s) + 3e-5 m/(N s)), gives: 2e-5 m/(N s)}

  blocked_force_level:
    title: The single equivalent blocked force level, re 1e-6 N
    clause: 5.2.3.1
    see: Formula (4)
    parameters: {installed_power: dB, wall_mobility: m/(N s)}
    formula: installed_power - decibels(wall_mobility / 1 m/(N s))
    examples:
      - {call: "blocked_force_level(50 dB, 1e-5 m/(N s))", gives: 100 dB}

  structure_borne_part:
    title: The sound power level that the test wall radiates when the specimen excites it
    clause: 5.2.3.2
    see: Formula (5)
    parameters:
      calibration_radiated: {type: dB, description: The energy sum over the contacts.}
      installed_power: {type: dB, description: Of the specimen.}
      calibration_power: {type: dB, description: The energy sum over the contacts.}
    formula: calibration_radiated + installed_power - calibration_power
    examples:
      - {call: "structure_borne_part(63 dB, 50 dB, 83 dB)", gives: 30 dB}

  two_clamp_free_velocity:
    title: The single equivalent free velocity level of two clamps. Of any number, it is their energy sum
    clause: 5.2.4
    see: Formula (6)
    parameters: {upper: dB, lower: dB}
    formula: energy_sum(upper, lower)
    examples:
      - {call: "two_clamp_free_velocity(90 dB, 90 dB)", gives: 93.0103 dB, within: 0.0001 dB}

  specimen_mobility:
    title: The magnitude of the specimen's single equivalent mobility
    clause: 5.2.5
    see: Formula (7)
    parameters: {free_velocity: dB, blocked_force: dB}
    formula: sqrt(energy(free_velocity - blocked_force) * 1e-6) * 1 m/(N s)
    unit: m/(N s)
    examples:
      - {call: "specimen_mobility(100 dB, 80 dB)", gives: 0.01 m/(N s)}

  waste_water_single_number:
    title: The A-weighted single number of a spectrum
    clause: 9.2.2
    see: Formula (8)
    note: The printed formula adds the A-weight outside the power of ten. It belongs in the exponent.
    parameters: {spectrum: spectrum of dB}
    formula: a_weighted_level(spectrum)
    unit: dB(A)
    examples:
      - {call: "waste_water_single_number({100: 59.1, 1000: 40})", gives: 43.0103 dB, within: 0.0001 dB}

tables:
  source_reproducibility:
    title: The standard deviation of reproducibility in each third, from a round robin on a reference source
    clause: "10"
    columns: {deviation: dB}
    rows: {blocked force: 3, free velocity: 4, mobility: 1}
