# What the report says from the data, and what a laboratory types beside it. The two must agree.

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
    report:
      fields:
        limited_bands:
          title: limited bands
          description: The bands that background noise limits, such as "50 to 80 Hz", or none or n/a. Optional.
          type: text
          may_not_apply: true
        negligible_bands:
          title: negligible bands
          description: The bands in which the airborne power is negligible, or none or n/a. Optional.
          type: text
          may_not_apply: true
        conforms:
          title: conforms
          description: Whether the laboratory states that the test followed the standard in full.
          type: boolean

values:
  test:
    has_limited_band: {formula: any(noisy_bands)}
    negligible_bands: {formula: "any(fill(run.negligible, false) or fill(run.lined_negligible, false) for run in runs)"}
    has_negligible_band: {formula: any(negligible_bands)}
    noise_limited_bands:
      title: Bands that background noise limits
      clause: "6.1"
      # Not while a level is missing, which might limit more bands.
      when: has_begun and complete(count(noisy_bands))
      formula: band_list(noisy_bands)
    negligible_power_bands:
      title: Bands of negligible airborne power
      clause: "5.1"
      when: has_begun and has_negligible_band
      formula: band_list(negligible_bands)
    states_deviations: {formula: not says_none(report.deviations)}

rules:
  - id: reported-limited-bands
    title: Bands that the report names as limited by background noise are just those that the data shows
    <<: &stated {level: shall, for: test, stage: report}
    clause: "6.1"
    note: The report writes these bands from the data, so they need not be typed.
    when: given(report.limited_bands)
    require: all(named_bands(report.limited_bands, third_bands(50 Hz, 5 kHz)) == noisy_bands)
    message: background noise limits the results at {band_list(noisy_bands)}, but the report says "{report.limited_bands}"
    at: [report.limited_bands]
    fix: name just these bands, or leave report.limited_bands out
    context:
      runs:
        - &run
          {id: a, sound_pressure: *l40, background: {<<: *l20, 50: 34, 63: 34, 80: 34}, wall_velocity: *l80,
           wall_background: *l20}
    examples:
      - {given: {report: {limited_bands: 50 to 80 Hz}}, expect: pass}
      - {given: {report: {limited_bands: "50, 63 and 80 Hz at 0.5 l/s"}}, expect: pass}
      - {given: {}, expect: not-applicable}
      - {given: {report: {limited_bands: TBC}}, expect: unknown}
      - {given: {report: {limited_bands: 50 Hz}}, expect: fail}
      - {given: {report: {limited_bands: All}}, expect: fail}
      - given: {report: {limited_bands: None}}
        expect: fail
        message: background noise limits the results at 50, 63 and 80 Hz, but the report says "None"
      - {given: {runs: [&clear {<<: *run, background: *l20}], report: {limited_bands: n/a}}, expect: pass}
      - {given: {runs: [*clear], report: {limited_bands: 5 kHz}}, expect: fail}
      - given: {runs: [{<<: *clear, lined: {sound_pressure: *l20, background: *l20}}], report: {limited_bands: None}}
        expect: fail
      - given: {runs: [*clear], enclosure: {sound_pressure: *l20, background: *l20}, report: {limited_bands: None}}
        expect: fail

  - id: reported-negligible-bands
    title: Bands in which the report calls the airborne power negligible are just those that the data shows
    <<: *stated
    clause: "5.1"
    note: The report writes these bands from the data, so they need not be typed.
    when: given(report.negligible_bands)
    require: all(named_bands(report.negligible_bands, third_bands(50 Hz, 5 kHz)) == negligible_bands)
    message: >-
      the airborne power is negligible at {band_list(negligible_bands)}, but the report says "{report.negligible_bands}"
    at: [report.negligible_bands]
    fix: name just these bands, or leave report.negligible_bands out
    context:
      <<: *rig
      lining: {reverberation_time: *t1}
      runs: [{<<: *clear, sound_pressure: &equal {<<: *l40, 50: 36}}]
    examples:
      - {given: {report: {negligible_bands: 50 Hz}}, expect: pass}
      - {given: {}, expect: not-applicable}
      - given: {report: {negligible_bands: none}}
        expect: fail
        message: the airborne power is negligible at 50 Hz, but the report says "none"
      - given: {runs: [&above {<<: *clear, sound_pressure: {<<: *l40, 50: 36.01}}], report: {negligible_bands: none}}
        expect: pass
      - given:
          runs: [{<<: *above, lined: {sound_pressure: *equal, background: *l20, wall_velocity: *l80, wall_background: *l20}}]
          report: {negligible_bands: none}
        expect: fail

  - id: reported-conformity
    title: A report that states conformity names no deviation, and one that denies it names the deviation
    <<: *stated
    clause: "11"
    see: item l
    note: A test that breaks any other requirement fails by that rule, whatever is stated here.
    when: given(report.conforms)
    require: report.conforms != states_deviations
    message: >-
      the report {if report.conforms then "states full conformity, but names a deviation"
      else "denies conformity, but names no deviation"}
    at: [report.conforms]
    fix: correct report.deviations, or leave report.conforms out
    examples:
      - {given: {report: {conforms: true, deviations: None}}, expect: pass}
      - {given: {report: {conforms: false, deviations: Rain water was used}}, expect: pass}
      - {given: {report: {conforms: true, deviations: Rain water was used}}, expect: fail}
      - given: {report: {conforms: false, deviations: None}}
        expect: fail
        message: the report denies conformity, but names no deviation
