# A test, its stages, and Clause 1: what the method covers.

kinds:
  waste-water-test:
    title: Laboratory test of a waste water installation
    subject: test
    stages:
      setup: "true"
      measurements: has_begun
      results: has_begun
      report: given(report)
    test_report: "11"
    notes:
      - The results hold only for the system as it was tested.
    report_layout:
      number: report.number
      heading: [report.laboratory, report.client, report.date, report.issued]
      deviations: report.deviations
      conformity: report.conforms
      signed_by: report.signed_by
      conclusions: [noise_limited_bands, negligible_power_bands, applied_decision_rule, blocked_force_reproducibility,
                    free_velocity_reproducibility, mobility_reproducibility]
    part_labels: {run: flow_rate}
    band_tables:
      - title: steps to the airborne power
        for: run
        values: [corrected_room_level, normalized_level, total_power, wall_power, structure_borne_power, airborne_power,
                 room_limited, wall_limited, unseparated, negligible]
        note: &subtraction The airborne power is the total power less the structure-borne power, subtracted as energy.
      - title: structure-borne source
        for: run
        values: [blocked_force, equivalent_free_velocity, source_mobility, installed_power, free_limited]
      - title: with the lining
        for: run
        values: [lined_total_power, lined_structure_borne_power, lined_airborne_power, lined_blocked_force,
                 lined_free_velocity, lined_mobility, lined_limited, lined_unseparated, lined_negligible]
        note: *subtraction
      - {title: insertion loss of the lining, for: run, values: [lining_airborne_loss, lining_force_loss, lining_installed_loss]}
      - {title: enclosure, values: [unenclosed_power, enclosed_power, enclosure_loss, enclosure_limited, loudspeaker_limited]}
    plots:
      - {title: Airborne sound power level, for: run, curves: [airborne_power], uncertainty: expanded_uncertainty}
      - {title: Blocked force level, for: run, curves: [blocked_force],
         uncertainty: [expanded_uncertainty, blocked_force_reproducibility]}
      - {title: Free velocity level, for: run, curves: [equivalent_free_velocity],
         uncertainty: [expanded_uncertainty, free_velocity_reproducibility]}
      - {title: Mobility of the specimen, for: run, curves: [source_mobility]}
      - {title: Installed power level on the receiver, for: run, curves: [installed_power]}
      - {title: Airborne sound power level without and with the enclosure, curves: [unenclosed_power, enclosed_power]}
      - {title: Insertion loss of the enclosure, curves: [enclosure_loss]}
      - {title: Airborne insertion loss of the lining, for: run, curves: [lining_airborne_loss]}
      - {title: Insertion loss of the lining on a low-mobility receiver, for: run, curves: [lining_force_loss]}
      - {title: Insertion loss of the lining on the given receiver, for: run, curves: [lining_installed_loss]}
    starter:
      id: test-1
      configuration: vertical
      room: {volume: 55 m3, height: 3 m}
      wall: {width: 4 m}
      pipe: {outside_diameter: 110 mm, internal_diameter: 103 mm}
      falling_height: 6.5 m
      basement_bend_distance: 15 cm
      clamps: 2
      contacts: [{velocity_difference: 1 dB}, {velocity_difference: 1 dB}]
      runs:
        - {id: q0.5, flow_rate: 0.5 l/s}
        - {id: q1, flow_rate: 1 l/s}
        - {id: q2, flow_rate: 2 l/s}
        - {id: q4, flow_rate: 4 l/s}

fields:
  test:
    pipe:
      description: The pipe under test.
      fields:
        outside_diameter: {description: Without any lining., unit: mm, from: 10 mm, to: 2 m}
        internal_diameter: {description: "The bore, which sets the flow rates.", unit: mm, from: 10 mm, to: 2 m}
    naturally_ventilated: {description: Whether the pipe is ventilated naturally., type: boolean}

values:
  test:
    # A report must hold the results, so it asks for the measurements too. A calibration alone begins no test.
    has_begun:
      formula: (given(runs) and any(run.is_measured for run in runs)) or enclosure_is_measured or given(report)

rules:
  - id: bore-within-pipe
    title: The bore is smaller than the outside diameter
    clause: "1"
    level: input
    for: test
    require: pipe.internal_diameter < pipe.outside_diameter
    message: the bore of {pipe.internal_diameter} is not below the outside diameter of {pipe.outside_diameter}
    context: {pipe: {outside_diameter: 110 mm}}
    examples:
      - {given: {pipe: {internal_diameter: 109.9 mm}}, expect: pass}
      - {given: {pipe: {internal_diameter: 110 mm}}, expect: fail}

  - id: bore-in-scope
    title: The bore is at most 160 mm
    clause: "1"
    level: shall
    for: test
    note: Clause 1 does not say which diameter it means. Table 2 goes up to a bore of 160 mm.
    require: pipe.internal_diameter <= 160 mm
    message: the standard covers pipes up to {160 mm}, but the bore is {pipe.internal_diameter}
    examples:
      - {given: {pipe: {internal_diameter: 160 mm}}, expect: pass}
      - {given: {pipe: {internal_diameter: 160.1 mm}}, expect: fail}
      - {given: {}, expect: unknown, missing: [pipe.internal_diameter]}

  - id: outside-diameter-in-scope
    title: The outside diameter is at most 160 mm too
    clause: "1"
    level: should
    for: test
    when: given(pipe.outside_diameter) and pipe.internal_diameter <= 160 mm
    require: pipe.outside_diameter <= 160 mm
    message: at {pipe.outside_diameter} outside, the pipe is in scope only if the limit of {160 mm} means the bore
    fix:
      - {set: pipe.outside_diameter, to: 160 mm, text: "test a pipe of at most {value}"}
      - say in the report that the limit was applied to the bore
    examples:
      - {given: {pipe: {internal_diameter: 150 mm, outside_diameter: 160 mm}}, expect: pass}
      - {given: {pipe: {internal_diameter: 150 mm, outside_diameter: 160.1 mm}}, expect: fail}
      - {given: {pipe: {internal_diameter: 160 mm, outside_diameter: 170 mm}}, expect: fail}
      - {given: {pipe: {internal_diameter: 160.1 mm, outside_diameter: 170 mm}}, expect: not-applicable}

  - id: natural-ventilation
    title: The pipe is ventilated naturally
    clause: "1"
    level: shall
    for: test
    confirm: naturally_ventilated

  - id: piping-only
    title: The specimen is piping of a common material, without sanitary appliances, pumps or other active units
    clause: "1"
    level: shall
    for: test
    confirm: piping_only

  - id: one-supporting-element
    title: The specimen is fixed to one wall or ceiling, and is decoupled from the rest of the room
    clause: "1"
    level: shall
    for: test
    confirm: one_supporting_element
