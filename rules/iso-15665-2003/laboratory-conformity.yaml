# Clause 10.7: whether the test kept to the method, and what the report says about that.

values:
  test:
    keeps_to_method:
      note: Every binding rule of the set-up and the measurements. A checklist item counts once the document answers it.
      where:
        room_is_right: >-
          meets("room-volume") and meets("frequency-range")
          and (not has_qualified_range or meets("room-qualified-range"))
          and absorption_is_not_in_doubt
          and (not given(room_conforms) or meets("room-environment"))
        pipe_is_right: >-
          meets("test-pipe-steel") and meets("test-pipe-length") and meets("test-pipe-diameter") and meets("test-pipe-wall")
        mounting_is_right: >-
          meets("flanking") and meets("termination-reflection") and not is_none(termination)
          and (not given(mounted_resiliently) or meets("pipe-mounted-resiliently"))
          and (not given(penetrations_sealed) or meets("penetrations-sealed"))
          and (not given(termination_outside) or meets("termination-outside"))
          and (not given(installed_as_instructed) or meets("specimen-installed"))
        source_is_right: >-
          (not (given(signal) or is_none(signal)) or meets("white-noise"))
          and (not given(source_monitored) or meets("source-monitored"))
          and (not given(source_coupled_correctly) or meets("source-coupling"))
        levels_are_right: >-
          meets("all-bands-measured") and meets("insulated-quieter-than-bare") and meets("reference-source")
          and (not has_reference or meets("reference-source-steady"))
          and (not given(conditions_unchanged) or meets("conditions-unchanged"))
          and (not given(room_cleared) or meets("room-cleared"))
        background_is_right: >-
          meets("background-measured") and meets("bare-pipe-above-background")
          and meets("insulated-pipe-not-below-background") and meets("insulated-pipe-heard")
          and (not has_reference or meets("reference-above-background"))
        positions_are_right: >-
          not has_positions
          or (meets("positions-match") and meets("positions-plausible")
              and (not has_stated_positions or meets("positions-as-stated")))
      formula: >-
        room_is_right and pipe_is_right and mounting_is_right and source_is_right
        and levels_are_right and background_is_right and positions_are_right
      context: &valid_test
        room: {volume: 200 m3}
        pipe: {material: CS, size: NPS 6, schedule: "40", length: 5 m}
        cladding: {material: steel}
        flanking_margin: 10 dB
        termination: {reflection_coefficient: 5 %}
        measurements:
          bare: &bare {125: 90, 250: 90, 500: 90, 1k: 90, 2k: 90, 4k: 90, 8k: 90}
          insulated: &insulated {125: 60, 250: 60, 500: 60, 1k: 60, 2k: 60, 4k: 60, 8k: 60}
          background: &background {125: 20, 250: 20, 500: 20, 1k: 20, 2k: 20, 4k: 20, 8k: 20}
        report: {conforms: true}
      examples:
        - {given: {}, gives: true}
        - {given: {room: {volume: 300 m3, qualified_from: 125 Hz, qualified_to: 8 kHz}}, gives: true}
        - {given: {room: {volume: 199.9 m3, qualified: false}}, gives: false}
        - {given: {room: {volume: 300.1 m3, qualified: false}}, gives: false}
        - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 4.2 mm, length: 4 m}}, gives: true}
        - {given: {pipe: {outside_diameter: 1000 mm, wall_thickness: 10 mm}}, gives: true}
        - {given: {pipe: {outside_diameter: 1001 mm, wall_thickness: 10 mm}}, gives: false}
        - {given: {pipe: {length: 3.99 m}}, gives: false}
        - {given: {flanking_margin: 9.99 dB}, gives: false}
        - {given: {termination: {reflection_coefficient: 9.99 %}}, gives: true}
        - {given: {termination: {reflection_coefficient: 10 %}}, gives: false}
        - {given: {measurements: {bare: {<<: *bare, 1k: 180}}}, gives: true}
        - {given: {measurements: {bare: {<<: *bare, 1k: 180.01}}}, gives: false}
        - {given: {measurements: {bare: {<<: *bare, 1k: 30}}}, gives: true}
        - {given: {measurements: {bare: {<<: *bare, 1k: 29.99}}}, gives: false}
        - {given: {measurements: {insulated: {<<: *insulated, 1k: 17}}}, gives: true}
        - {given: {measurements: {insulated: {<<: *insulated, 1k: 16.99}}}, gives: false}
        - {given: {measurements: {insulated: [{<<: *insulated, 1k: 29}, {<<: *insulated, 1k: 14}]}}, gives: true}
        - {given: {measurements: {insulated: [{<<: *insulated, 1k: 28}, {<<: *insulated, 1k: 13.99}]}}, gives: false}
        - {given: {measurements: {insulated: [*insulated, {<<: *insulated, 1k: 44.99}]}}, gives: false}
        - {given: {measurements: {insulated: {<<: *background, 1k: 23}}}, gives: true}
        - {given: {measurements: {insulated: {<<: *background, 1k: 22.99}}}, gives: false}
        - {given: {measurements: {reference_bare: *bare, reference_insulated: {<<: *bare, 1k: 93, 2k: 30}}}, gives: true}
        - {given: {measurements: {reference_bare: *bare, reference_insulated: {<<: *bare, 1k: 93.01}}}, gives: false}
        - {given: {measurements: {reference_bare: *bare, reference_insulated: {<<: *bare, 2k: 29.99}}}, gives: false}
    names_deviations: {formula: given(report.deviations) and not says_none(report.deviations)}
    statement_of_conformity:
      title: Statement of conformity
      clause: "10.7"
      when: given(report)
      cases:
        - when: not keeps_to_method or names_deviations or not report.conforms
          then: '"the results were not obtained in full conformity with the standard"'
        - else: '"the results were obtained in full conformity with the standard"'
      context: *valid_test
      examples:
        - {given: {}, gives: the results were obtained in full conformity with the standard}
        - {given: {flanking_margin: 9 dB}, gives: the results were not obtained in full conformity with the standard}
        - {given: {flanking_margin: TBC}, gives: nothing}

rules:
  - id: report-conformity
    title: The report says whether the test kept to the standard in full
    provide: report.conforms
    <<: &reported {clause: "10.7", level: shall, for: test, stage: report}
    at: [report]

  - id: report-conformity-agrees
    title: A report claims full conformity only if the data shows no deviation
    <<: *reported
    when: given(report.conforms) and report.conforms
    require: keeps_to_method and not names_deviations
    message: >-
      the report claims full conformity, but
      {if surely(names_deviations) then "it names deviations" else "the test fails a rule of its set-up or measurements"}
    at: [report.conforms]
    fix: "mend the fault, or write 'conforms: false' and give each deviation in report.deviations"
    context: *valid_test
    examples:
      - {given: {}, expect: pass}
      - {given: {report: {deviations: None}}, expect: pass}
      - {given: {report: {deviations: The pipe was too short}}, expect: fail}
      - {given: {flanking_margin: 9 dB}, expect: fail}
      - {given: {penetrations_sealed: false}, expect: fail}
      - {given: {flanking_margin: 9 dB, report: {conforms: false}}, expect: not-applicable}

  - id: report-deviations
    title: A report that does not claim full conformity gives each deviation and weighs its effect
    <<: *reported
    when: given(report.conforms) and not report.conforms
    require: names_deviations
    message: the report denies full conformity, but names no deviation
    at: [report.deviations, report]
    fix: give report.deviations
    context: {report: {conforms: false}}
    examples:
      - {given: {report: {deviations: The pipe was too short}}, expect: pass}
      - {given: {}, expect: fail}
      - {given: {report: {deviations: None}}, expect: fail}
      - {given: {report: {deviations: n/a}}, expect: fail}
