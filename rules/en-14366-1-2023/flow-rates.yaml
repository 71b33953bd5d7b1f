# Clause 6.3: the flow rates for a bore, and how steady they are.

tables:
  test_flow_rates:
    title: The flow rates of a test
    clause: "6.3"
    normative: true
    columns: {rate: l/s}
    rows: {0.5 l/s: 0.5, 1 l/s: 1, 2 l/s: 2, 4 l/s: 4, 8 l/s: 8}

  flow_rate_limits:
    title: The highest flow rate for each range of bores
    clause: "6.3"
    see: Table 2
    normative: true
    columns: {smallest: mm, largest: mm, limit: l/s}
    rows:
      small: {smallest: 70, largest: 80, limit: 1}
      medium: {smallest: 100, largest: 125, limit: 4}
      large: {smallest: 150, largest: 160, limit: 8}

functions:
  highest_required_flow_rate:
    title: The flow rate up to which a pipe must be tested. Between two rows of Table 2, that of the row below
    clause: "6.3"
    see: Table 2
    parameters: {bore: mm}
    formula: max((if bore >= row.smallest then row.limit else 0 l/s) for row in flow_rate_limits)
    unit: l/s
    examples:
      - {call: highest_required_flow_rate(69.9 mm), gives: 0 l/s}
      - {call: highest_required_flow_rate(70 mm), gives: 1 l/s}
      - {call: highest_required_flow_rate(99.9 mm), gives: 1 l/s}
      - {call: highest_required_flow_rate(100 mm), gives: 4 l/s}
      - {call: highest_required_flow_rate(149.9 mm), gives: 4 l/s}
      - {call: highest_required_flow_rate(150 mm), gives: 8 l/s}

  highest_allowed_flow_rate:
    title: The flow rate up to which a pipe may be tested. Between two rows of Table 2, that of the row above
    clause: "6.3"
    see: Table 2
    parameters: {bore: mm}
    valid:
      - {when: bore <= 160 mm, else: Table 2 ends at a bore of 160 mm}
    formula: first(row.limit for row in flow_rate_limits if bore <= row.largest)
    unit: l/s
    examples:
      - {call: highest_allowed_flow_rate(80 mm), gives: 1 l/s}
      - {call: highest_allowed_flow_rate(80.1 mm), gives: 4 l/s}
      - {call: highest_allowed_flow_rate(125 mm), gives: 4 l/s}
      - {call: highest_allowed_flow_rate(125.1 mm), gives: 8 l/s}
      - {call: highest_allowed_flow_rate(160 mm), gives: 8 l/s}
      - {call: highest_allowed_flow_rate(160.1 mm), gives: nothing}

  flow_tolerance: {title: How far the flow may stray from the stated rate, clause: "6.3", formula: 5 %, unit: "%"}

fields:
  test:
    runs:
      description: One for each flow rate.
      part: run
      named: true
      when_absent: unknown
      fields:
        flow_rate: {description: The stated rate., <<: &flow {unit: l/s, above: 0 l/s, to: 100 l/s}}
        flow_min: {description: The lowest flow during any measurement at this rate., <<: *flow}
        flow_max: {description: The highest flow during any measurement at this rate., <<: *flow}

values:
  test:
    required_rate: {formula: highest_required_flow_rate(pipe.internal_diameter)}
    allowed_rate: {formula: highest_allowed_flow_rate(pipe.internal_diameter)}
    is_within_table: {formula: any(pipe.internal_diameter <= row.largest for row in flow_rate_limits)}
    rates_left_out:
      formula: >-
        list(step for step in test_flow_rates
             if step.rate <= required_rate and not any(run.flow_rate == step.rate for run in runs))
    run_count: {formula: count(true for run in runs)}
  run:
    lowest_flow: {formula: run.flow_rate * (1 - flow_tolerance), unit: l/s}
    highest_flow: {formula: run.flow_rate * (1 + flow_tolerance), unit: l/s}

rules:
  - id: flow-range-ordered
    title: The lowest flow is not above the highest
    clause: "6.3"
    level: input
    for: run
    require: run.flow_min <= run.flow_max
    message: flow_min of {run.flow_min} is above flow_max of {run.flow_max}
    examples:
      - {given: {runs: [{id: a, flow_min: 1 l/s, flow_max: 1 l/s}]}, expect: pass}
      - {given: {runs: [{id: a, flow_min: 1.001 l/s, flow_max: 1 l/s}]}, expect: fail}

  - id: some-flow-rate
    title: The test has a run
    clause: "6.3"
    level: shall
    for: test
    require: not is_none(runs) and run_count >= 1
    message: the test has no run
    at: [runs]
    fix: list one run for each flow rate
    examples:
      - {given: {runs: [{id: a}]}, expect: pass}
      - {given: {runs: []}, expect: fail}
      - {given: {runs: none}, expect: fail}
      - {given: {}, expect: unknown, missing: [runs]}

  - id: every-flow-rate
    title: The test takes in 0.5, 1, 2, 4 and 8 l/s, up to the limit for the bore
    clause: "6.3"
    see: Table 2
    level: shall
    for: test
    require: >-
      all(any(run.flow_rate == step.rate for run in runs) for step in test_flow_rates if step.rate <= required_rate)
    message: a bore of {pipe.internal_diameter} is tested up to {required_rate}, but there is no run at {rates_left_out}
    at: [runs]
    fix: add a run at {rates_left_out}
    context:
      runs: [&half {id: a, flow_rate: 0.5 l/s}, &one {id: b, flow_rate: 1 l/s}]
    examples:
      - {given: {pipe: {internal_diameter: 70 mm}}, expect: pass}
      - {given: {pipe: {internal_diameter: 99.9 mm}}, expect: pass}
      - given: {pipe: {internal_diameter: 100 mm}}
        expect: fail
        message: a bore of 100 mm is tested up to 4 l/s, but there is no run at 2 l/s and 4 l/s
      - {given: {pipe: {internal_diameter: 70 mm}, runs: [*half]}, expect: fail}
      - given:
          pipe: {internal_diameter: 150 mm}
          runs: [*half, *one, {id: c, flow_rate: 2 l/s}, {id: d, flow_rate: 4 l/s}, {id: e, flow_rate: 8 l/s}]
        expect: pass
      - {given: {pipe: {internal_diameter: 70 mm}, runs: ~}, expect: unknown, missing: [runs]}

  - id: listed-flow-rate
    title: Each run is at 0.5, 1, 2, 4 or 8 l/s
    clause: "6.3"
    level: shall
    for: run
    require: any(run.flow_rate == step.rate for step in test_flow_rates)
    message: "{run.flow_rate} is none of {list(step for step in test_flow_rates)}"
    fix: state the nominal rate, and give what was measured as flow_min and flow_max
    examples:
      - {given: {runs: [{id: a, flow_rate: 120 l/min}]}, expect: pass}
      - {given: {runs: [{id: a, flow_rate: 8 l/s}]}, expect: pass}
      - {given: {runs: [{id: a, flow_rate: 2.01 l/s}]}, expect: fail}

  - id: flow-rate-limit
    title: No run is above the limit for the bore
    clause: "6.3"
    see: Table 2
    level: shall
    for: run
    when: is_within_table
    require: run.flow_rate <= allowed_rate
    message: "{run.flow_rate} is above the limit of {allowed_rate} for a bore of {pipe.internal_diameter}"
    fix:
      - {set: runs.flow_rate, to: allowed_rate, text: "test no higher than {value}"}
    examples:
      - {given: {pipe: {internal_diameter: 80 mm}, runs: [*one]}, expect: pass}
      - {given: {pipe: {internal_diameter: 80 mm}, runs: [{id: a, flow_rate: 2 l/s}]}, expect: fail}
      - {given: {pipe: {internal_diameter: 98 mm}, runs: [{id: a, flow_rate: 4 l/s}]}, expect: pass}
      - {given: {pipe: {internal_diameter: 98 mm}, runs: [{id: a, flow_rate: 8 l/s}]}, expect: fail}
      - {given: {pipe: {internal_diameter: 160 mm}, runs: [{id: a, flow_rate: 8.01 l/s}]}, expect: fail}
      - {given: {pipe: {internal_diameter: 160.1 mm}, runs: [*one]}, expect: not-applicable}

  - id: flow-rates-between-rows
    title: Table 2 has no row for this bore, and the highest flow rate that was chosen suits it
    clause: "6.3"
    see: Table 2
    level: shall
    for: test
    when: is_within_table and required_rate < allowed_rate
    confirm: highest_flow_rate_suits
    context: {pipe: {internal_diameter: 98 mm}}
    examples:
      - {given: {pipe: {internal_diameter: 100 mm}}, expect: not-applicable}
      - {given: {pipe: {internal_diameter: 46 mm}}, expect: manual}

  - id: steady-flow
    title: The flow stays within 5 % of the stated rate
    clause: "6.3"
    level: shall
    for: run
    unstated: manual
    require: >-
      run.flow_min >= run.lowest_flow and run.flow_max <= run.highest_flow
      and run.flow_min <= run.highest_flow and run.flow_max >= run.lowest_flow
    message: >-
      the least flow is {run.flow_min} and the greatest {run.flow_max}, but it must stay
      between {run.lowest_flow} and {run.highest_flow}
    fix:
      - set: runs.flow_min
        to: run.lowest_flow
        when: run.flow_min < run.lowest_flow <= run.flow_max <= run.highest_flow
        text: hold the flow at {value} or more
      - set: runs.flow_max
        to: run.highest_flow
        when: run.lowest_flow <= run.flow_min <= run.highest_flow < run.flow_max
        text: hold the flow at {value} or less
      - repeat the run with a steadier supply
    examples:
      - {given: {runs: [{<<: *one, flow_min: 0.95 l/s, flow_max: 1.05 l/s}]}, expect: pass}
      - {given: {runs: [{<<: *one, flow_min: 0.9499 l/s, flow_max: 1.05 l/s}]}, expect: fail}
      - {given: {runs: [{<<: *one, flow_min: 0.95 l/s, flow_max: 1.0501 l/s}]}, expect: fail}
      - {given: {runs: [{<<: *one, flow_min: 1.05 l/s, flow_max: 1.05 l/s}]}, expect: pass}
      - {given: {runs: [{<<: *one, flow_min: 0.95 l/s, flow_max: 0.95 l/s}]}, expect: pass}
      - {given: {runs: [{<<: *one, flow_min: 1.06 l/s}]}, expect: fail}
      - {given: {runs: [{<<: *one, flow_max: 0.94 l/s}]}, expect: fail}
      - {given: {runs: [*one]}, expect: manual}
