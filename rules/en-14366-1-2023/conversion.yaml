# Annex C: results of EN 14366:2004+A1:2019, turned into the quantities of this edition.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}

kinds:
  waste-water-conversion:
    title: Conversion of results from EN 14366:2004
    subject: conversion
    stages: {conversion: "true"}
    notes:
      - Converted values are not certified test results. They serve only for comparison with new tests.
    plots:
      - {title: Converted airborne sound power level, for: old_run, curves: [airborne_power]}
      - {title: Converted blocked force level, for: old_run, curves: [blocked_force]}
    starter:
      id: old-test-1
      sensitivity: {100: -60, 125: -59, 160: -58, 200: -57, 250: -56, 315: -55, 400: -54, 500: -53, 630: -52, 800: -51,
                    1000: -50, 1250: -49, 1600: -48, 2000: -47, 2500: -46, 3150: -45}
      runs:
        - {id: q2, flow_rate: 2 l/s, airborne_level: *l40, structure_borne_level: *l20}

functions:
  converted_blocked_force:
    title: The blocked force level from results of the 2004 edition
    clause: C
    see: Formula (C.3)
    note: Not a certified value.
    parameters:
      structure_borne_power: {type: dB, description: By Formula (C.2).}
      sensitivity: {type: dB, description: The test wall's structural sensitivity.}
      frequency: Hz
      sound_speed: {type: m/s, default: speed_of_sound}
    where:
      impedance: 400 N s/m3
      reference_power: 1e-12 W
      reference_force: 1e-6 N
      wave_number: 2 * pi * frequency / sound_speed
    valid:
      - {when: frequency > 0 Hz and sound_speed > 0 m/s, else: the frequency and the speed must be above zero}
    formula: >-
      structure_borne_power - sensitivity + decibels(impedance * reference_power / (reference_force^2 * wave_number^2))
    examples:
      - {call: "converted_blocked_force(30 dB, -50 dB, 1 kHz)", gives: 80.6866 dB, within: 0.0001 dB}

fields:
  conversion:
    sensitivity:
      description: The structural sensitivity of the test wall, L_SS.
      <<: &levels
        {unit: dB, from: -150 dB, to: 200 dB, bands: thirds 100 Hz to 3150 Hz, optional_bands: thirds 50 Hz to 5 kHz}
    runs:
      description: One for each flow rate in the old report.
      part: old_run
      named: true
      when_absent: unknown
      fields:
        flow_rate: {description: The stated rate., unit: l/s, from: 0 l/s, to: 100 l/s}
        airborne_level: {description: "The normalized airborne level, L_an.", reference: 20 µPa, <<: *levels}
        structure_borne_level: {description: "The normalized structure-borne level, L_sn.", reference: 20 µPa, <<: *levels}

values:
  old_run:
    airborne_power:
      title: Airborne power
      reference: 1e-12 W
      see: Formula (C.1)
      <<: &converted {clause: C, note: "Converted, and not certified."}
      formula: power_from_normalized_level(old_run.airborne_level)
    structure_borne_power:
      title: Structure-borne power
      reference: 1e-12 W
      see: Formula (C.2)
      <<: *converted
      formula: power_from_normalized_level(old_run.structure_borne_level)
    blocked_force:
      title: Blocked force
      reference: 1e-6 N
      see: Formula (C.3)
      <<: *converted
      formula: converted_blocked_force(old_run.structure_borne_power, sensitivity, frequencies(sensitivity))
    # Formula (8) needs at least the 19 bands from 50 Hz.
    airborne_power_a:
      title: Airborne power, A-weighted
      reference: 1e-12 W
      see: Formula (8)
      <<: *converted
      when: all(has_value(bands(old_run.airborne_level, 50 Hz, 3150 Hz)))
      formula: waste_water_single_number(old_run.airborne_power)

rules:
  - id: something-to-convert
    title: There is a run to convert
    clause: C
    level: shall
    for: conversion
    require: count(true for old_run in runs) >= 1
    message: there is no run to convert
    at: [runs]
    fix: list one run for each flow rate in the old report
    examples:
      - {given: {runs: [{id: a}]}, expect: pass}
      - {given: {runs: []}, expect: fail}
      - {given: {}, expect: unknown, missing: [runs]}

  - id: old-results-complete
    title: Each run has its flow rate and both normalized levels, and the wall's sensitivity is known
    clause: C
    level: shall
    for: old_run
    require: old_run.flow_rate > 0 l/s and complete(old_run.airborne_power) and complete(old_run.blocked_force)
    message: a run without any flow has no result to convert
    fix: give the flow rate that the old report states
    context: {sensitivity: *l20}
    examples:
      - given: {runs: [&old {id: a, flow_rate: 0.01 l/s, airborne_level: *l40, structure_borne_level: *l20}]}
        expect: pass
      - {given: {runs: [{<<: *old, flow_rate: 0 l/s}]}, expect: fail}
      - {given: {runs: [*old], sensitivity: ~}, expect: unknown, missing: [sensitivity]}

  - id: reports-comparable
    title: The old report and the new one say the same about the specimen and its mounting
    clause: C
    level: should
    for: conversion
    confirm: reports_comparable
