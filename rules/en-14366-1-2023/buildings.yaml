# Clauses 9.2.3 and 9.3: the installed power, and structure-borne single numbers.
# We have not read EN 12354-5:2023 and do not have its example buildings, so users give their own building's figures.

x-spectra-for-examples:
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}

functions:
  installed_power_on_receiver:
    title: The power that a source puts into a receiver
    clause: 9.2.3
    see: EN 12354-5:2009
    source: secondary
    estimate: true
    note: The test gives no phase, so the squared magnitude of the mobilities' sum is taken as the sum of their squares.
    parameters:
      blocked_force: dB
      source_mobility: {type: m/(N s), description: Its magnitude.}
      receiver_mobility: {type: m/(N s), description: Its magnitude.}
      real_part: {type: m/(N s), description: Of the receiver's mobility.}
    formula: >-
      force_source_power(blocked_force, real_part)
      + decibels(source_mobility^2 / (source_mobility^2 + receiver_mobility^2))
    examples:
      - call: installed_power_on_receiver(100 dB, 1e-3 m/(N s), 1e-3 m/(N s), 1e-4 m/(N s))
        gives: 56.9897 dB
        within: 0.0001 dB

  force_source_power:
    title: The power that a force source, such as a pipe on elastic sleeves, puts into a receiver
    clause: 9.2.3
    see: Formula (4), turned round
    estimate: true
    parameters: {blocked_force: dB, real_part: {type: m/(N s), description: Of the receiver's mobility.}}
    formula: blocked_force + decibels(real_part / 1 m/(N s))
    examples:
      - {call: "force_source_power(100 dB, 1e-5 m/(N s))", gives: 50 dB}

  level_by_substitution:
    title: The level that a source gives in a room, from the level that a known source gives in its place
    clause: 9.2.3
    source: restored
    estimate: true
    note: The building is linear. Both strengths are blocked force levels, or both are installed power levels.
    parameters: {known_level: dB, known_strength: dB, strength: dB}
    formula: known_level + strength - known_strength
    examples:
      - {call: "level_by_substitution(60 dB, 150 dB, 110 dB)", gives: 20 dB}

fields:
  test:
    receiver:
      description: A wall or floor of your own, for the installed power.
      fields:
        mobility:
          description: The magnitude of its single equivalent mobility. One figure, or one for each band.
          <<: &mobilities
            unit: m/(N s)
            above: 0 m/(N s)
            to: 1 m/(N s)
            or_single: true
            <<: &bands {bands: thirds 50 Hz to 3150 Hz, optional_bands: thirds 4 kHz to 5 kHz}
        real_part:
          description: Of that mobility. If it is not given, the mobility is taken as real, like that of a large plate.
          <<: *mobilities
    heavy_building:
      description: A building of your own in which the pipe is on a low-mobility element.
      fields:
        impact_level:
          description: >-
            The apparent normalized level in the receiving room, with the tapping machine in the pipe's place.
          <<: &levels {unit: dB, reference: 20 µPa, from: -200 dB, to: 200 dB, <<: *bands}
        tapping_force: {description: "The blocked force level of that machine, re 1e-6 N.", reference: 1e-6 N, <<: *levels}
    light_building:
      description: A building of your own in which the pipe is on the receiver.
      fields:
        unit_power_level:
          description: >-
            The apparent normalized level in the receiving room, with a unit power source in the pipe's place.
          <<: *levels
        unit_power:
          description: The power level of that source, re 1e-12 W. One watt is 120 dB.
          unit: dB
          reference: 1e-12 W
          from: -50 dB
          to: 200 dB

values:
  test:
    real_mobility: {formula: if given(receiver.real_part) then receiver.real_part else receiver.mobility}
  run:
    installed_power:
      title: Installed power
      reference: 1e-12 W
      upper_bound: run.installed_power_is_upper_bound
      clause: 9.2.3
      source: secondary
      when: run.is_measured and given(receiver)
      cases:
        - {when: has_elastic_sleeves, then: "force_source_power(run.blocked_force, real_mobility)"}
        - else: installed_power_on_receiver(run.blocked_force, run.source_mobility, receiver.mobility, real_mobility)
    heavy_building_level_a:
      title: In the heavy building
      reference: 20 µPa
      upper_bound: run.heavy_building_level_a_is_upper_bound
      <<: &single_number {clause: 9.2.3, source: restored}
      when: run.is_measured and given(heavy_building)
      formula: >-
        waste_water_single_number(
          level_by_substitution(heavy_building.impact_level, heavy_building.tapping_force, run.blocked_force))
    light_building_level_a:
      title: In the light building
      reference: 20 µPa
      upper_bound: run.light_building_level_a_is_upper_bound
      <<: *single_number
      when: run.is_measured and given(light_building)
      formula: >-
        waste_water_single_number(
          level_by_substitution(light_building.unit_power_level, light_building.unit_power, run.installed_power))

rules:
  - id: receiver-described
    title: The receiver's mobility is known in every band
    <<: &building
      clause: 9.2.3
      level: shall
      for: test
      stage: results
      note: A missing band leaves this unknown. It fails only where the figures cannot be the right ones.
    when: given(receiver) or given(light_building)
    # The sleeves choose the formula, so there is no installed power while they are still to be confirmed.
    require: all(real_mobility <= receiver.mobility) and (has_elastic_sleeves or not has_elastic_sleeves)
    message: the mobility's real part is above its magnitude at {band_list(real_mobility > receiver.mobility)}
    fix: check that receiver.mobility and receiver.real_part are not swapped
    examples:
      - {given: {receiver: {mobility: 1e-3 m/(N s)}}, expect: pass}
      - {given: {receiver: {mobility: 1e-3 m/(N s), real_part: 1.001e-3 m/(N s)}}, expect: fail}
      - {given: {receiver: {mobility: 1e-3 m/(N s)}, sleeves: TBC}, expect: unknown, missing: [sleeves]}
      - {given: {light_building: {unit_power: 120 dB}}, expect: unknown, missing: [receiver.mobility]}

  - id: heavy-building-described
    title: The heavy building's impact level and the tapping machine's force are known in every band
    <<: *building
    when: given(heavy_building)
    require: >-
      complete(heavy_building.tapping_force - heavy_building.impact_level)
      and any(heavy_building.impact_level < heavy_building.tapping_force)
    message: in no band is the impact level below the tapping machine's force level
    at: [heavy_building]
    fix: check that impact_level and tapping_force are not swapped
    examples:
      - {given: {heavy_building: {impact_level: *l40, tapping_force: {<<: *l40, 50: 40.01}}}, expect: pass}
      - {given: {heavy_building: {impact_level: *l40, tapping_force: *l40}}, expect: fail}
      - {given: {heavy_building: {impact_level: *l40}}, expect: unknown, missing: [heavy_building.tapping_force]}

  - id: light-building-described
    title: The light building's level for a unit power source is known in every band, and so is that power
    <<: *building
    when: given(light_building)
    require: >-
      complete(light_building.unit_power_level) and any(light_building.unit_power_level < light_building.unit_power)
    message: in no band is the level in the room below the source's power level of {light_building.unit_power}
    at: [light_building]
    fix: check which power the levels refer to
    examples:
      - {given: {light_building: {unit_power_level: *l40, unit_power: 40.01 dB}}, expect: pass}
      - {given: {light_building: {unit_power_level: *l40, unit_power: 40 dB}}, expect: fail}
      - {given: {light_building: {unit_power_level: *l40}}, expect: unknown, missing: [light_building.unit_power]}
