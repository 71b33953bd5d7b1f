# Clause 5.1.1 for a line that has no level yet: an estimate from the process data of its control valve.

yields_names: true

tables:
  phases:
    title: What flows through a valve
    clause: 5.1.1
    note: A mixture of both has no method, so it is not recognised.
    open: true
    columns: {medium: text}
    rows:
      gas: {medium: gas, aliases: [G, V, vapour, vapor, vap, steam]}
      liquid: {medium: liquid, aliases: [L, liq]}

fields:
  line:
    noise:
      fields:
        valve:
          description: The control valve that feeds the line, in its loudest case. A stated level or spectrum wins.
          fields:
            phase:
              # Process lists have such columns for every line. They are the valve's only beside the valve's own factors.
              <<: &process {read_with: [noise.valve.recovery_factor, noise.valve.style_modifier, noise.valve.efficiency_correction]}
              description: Gas or liquid. If it is not given, the medium.
              choices: phases
              aliases: [valve phase, fluid phase, "phase?", "fluid state?"]
            inlet_pressure:
              <<: *process
              description: P1, in a unit that says absolute or gauge.
              unit: bar(a)
              above: 0 bar(a)
              to: 1000 bar(a)
              aliases: [valve inlet pressure, inlet pressure, upstream pressure, P1, inlet pressure P1, upstream pressure P1]
            outlet_pressure:
              <<: *process
              description: P2, in a unit that says absolute or gauge.
              unit: bar(a)
              above: 0 bar(a)
              to: 1000 bar(a)
              aliases: [valve outlet pressure, outlet pressure, downstream pressure, P2, outlet pressure P2, downstream pressure P2]
            mass_flow:
              <<: *process
              description: If it is not given, that of a liquid comes from its volume flow.
              unit: kg/h
              above: 0 kg/h
              to: 50000 t/h
              voided_by: [noise.valve.volume_flow]
              aliases: [valve mass flow, "mass flow?", "mass flow rate?", "valve flow?", "flow rate?", "flowrate?", "flow?"]
            volume_flow:
              <<: *process
              description: Of a liquid, at the inlet.
              unit: m3/h
              above: 0 m3/h
              to: 100000 m3/h
              voided_by: [noise.valve.mass_flow]
              aliases: [valve volume flow, "volume flow?", "volumetric flow?", "valve flow?", "flow rate?", "flowrate?", "flow?"]
            inlet_temperature:
              <<: *process
              description: T1 of a gas.
              unit: °C
              above: 0 K
              to: 1200 °C
              aliases: [valve inlet temperature, valve inlet temp, inlet temperature, inlet temp, upstream temperature,
                        upstream temp, T1, inlet temperature T1]
            density:
              <<: *process
              description: Of the fluid at the inlet. If it is not given, that of a gas comes from its compressibility.
              unit: kg/m3
              above: 0 kg/m3
              to: 3000 kg/m3
              voided_by: &another_state
                [another noise.valve.phase, another noise.valve.inlet_pressure, another noise.valve.inlet_temperature,
                 another noise.valve.molecular_weight]
              aliases: [inlet density, upstream density, "fluid density?", "gas density?", "liquid density?", "operating density?"]
            compressibility:
              <<: *process
              description: Z of a gas at the inlet.
              type: number
              from: 0.2
              to: 2
              voided_by: *another_state
              aliases: [compressibility, compressibility factor, compressibility Z, Z factor, "Z?"]
            molecular_weight:
              <<: *process
              description: Of a gas, such as 16.04 for methane.
              type: number
              from: 2
              to: 300
              aliases: [molecular weight, molar mass, mol weight, mol wt, "MW?"]
            heat_capacity_ratio:
              <<: *process
              description: Cp/Cv of a gas.
              type: number
              above: 1
              to: 2
              voided_by: [another noise.valve.molecular_weight]
              aliases: [heat capacity ratio, specific heat ratio, ratio of specific heats, isentropic exponent, Cp/Cv, "gamma?", "k?"]
            vapour_pressure:
              <<: *process
              description: Of a liquid at the inlet, in a unit that says absolute or gauge.
              unit: bar(a)
              from: 0 bar(a)
              to: 250 bar(a)
              voided_by: [another noise.valve.density]
              aliases: [vapour pressure, vapor pressure, saturation pressure, Pv, Psat]
            sound_speed:
              <<: *process
              description: In a liquid.
              unit: m/s
              from: 100 m/s
              to: 3000 m/s
              voided_by: [another noise.valve.density]
              aliases: [speed of sound, sonic velocity, sound velocity]
            kv:
              <<: *process
              description: The flow coefficient at this flow, not the rated one. If it is not given, it comes from Cv.
              unit: m3/h
              above: 0 m3/h
              to: 500000 m3/h
              bare_from: 0.001 m3/h
              voided_by: [noise.valve.cv]
              aliases: [Kv, valve Kv, required Kv, calculated Kv, operating Kv, flow coefficient Kv]
            cv:
              <<: *process
              description: The same in US units.
              type: number
              above: 0
              to: 500000
              voided_by: [noise.valve.kv]
              aliases: [Cv, valve Cv, required Cv, calculated Cv, operating Cv, flow coefficient Cv]
            size:
              <<: *process
              description: The valve's nominal size.
              type: nominal-size
              voided_by: [noise.valve.diameter]
              aliases: [valve size, valve body size, body size, valve NPS, valve DN, valve size NPS, valve size DN]
            diameter:
              <<: *process
              description: Of the valve's outlet. If it is not given, its NPS number in inches.
              unit: mm
              from: 5 mm
              to: 2 m
              otherwise: noise.valve.size * 1 in
              voided_by: [noise.valve.size]
              aliases: [valve diameter, valve outlet diameter]
            recovery_factor:
              description: FL at this opening, or FLP/FP with reducers.
              named_only: true
              type: number
              from: 0.3
              to: 1
              aliases: [pressure recovery factor, liquid pressure recovery factor, recovery factor FL, pressure recovery factor FL,
                        valve FL, "recovery factor?", "FL?"]
            style_modifier:
              description: Fd at this opening.
              named_only: true
              type: number
              from: 0.01
              to: 1
              aliases: [valve style modifier, style modifier, style modifier Fd, valve style modifier Fd, valve Fd, "Fd?"]
            efficiency_correction:
              description: An, the valve's correction for acoustic efficiency, from its supplier.
              named_only: true
              type: number
              from: -6
              to: -2.5
              aliases: [valve correction factor, acoustic efficiency correction, valve An, "An?", "Aη?"]
            strouhal_number:
              <<: *process
              description: Stp of a gas valve at its peak frequency, from its supplier.
              type: number
              from: 0.1
              to: 0.3
              aliases: [Strouhal number, Strouhal, Stp]
            cavitation_ratio:
              <<: *process
              description: xFz of a liquid valve. If it is not given, the method estimates that of a standard trim.
              type: number
              above: 0
              to: 1
              aliases: [xFz, cavitation ratio, characteristic pressure ratio]

values:
  line:
    # The factors alone make no valve, since the defaults may give them to every line.
    has_valve: {formula: given(noise.valve.kv) or given(noise.valve.cv) or given(noise.valve.outlet_pressure)}
    is_estimated: {formula: has_valve and not given(noise.level) and not is_measured}
    valve_medium:
      formula: >-
        if given(noise.medium) and not given(noise.valve.phase)
        then (if noise.medium == "gas" then "gas" else "liquid") else noise.valve.phase.medium
    valve_kv:
      # A US gallon a minute at 1 psi.
      formula: if given(noise.valve.cv) and not given(noise.valve.kv) then noise.valve.cv * 0.865 m3/h else noise.valve.kv
      examples:
        - {given: {noise: {valve: {cv: 1000}}}, gives: 865 m3/h}
    valve_density:
      cases:
        - when: given(noise.valve.compressibility) and not given(noise.valve.density) and valve_medium == "gas"
          then: >-
            ideal_gas_density(noise.valve.inlet_pressure, noise.valve.inlet_temperature, noise.valve.molecular_weight)
            / noise.valve.compressibility
        - else: noise.valve.density
    valve_flow:
      cases:
        - when: given(noise.valve.volume_flow) and not given(noise.valve.mass_flow) and valve_medium == "liquid"
          then: noise.valve.volume_flow * noise.valve.density
        - else: noise.valve.mass_flow
    valve_level:
      where:
        bore: pipe.outside_diameter - 2 * pipe.wall_thickness
        xfz: if given(noise.valve.cavitation_ratio) then noise.valve.cavitation_ratio else 0
      cases:
        - when: given(noise.source) and noise.source != "control valve"
          then: undecided("the valve's data says nothing of the noise of another source", noise.level)
        - when: not given(noise.valve.phase) and not given(noise.medium)
          then: undecided("say whether gas or liquid flows through the valve", noise.valve.phase)
        - {when: not pipe.material.steel, then: 'undecided("the estimate of a valve holds only for steel pipe")'}
        - when: valve_medium == "gas"
          then: >-
            gas_valve_level(valve_flow, noise.valve.inlet_pressure, noise.valve.outlet_pressure, valve_density, valve_kv,
                            noise.valve.diameter, noise.valve.recovery_factor, noise.valve.style_modifier,
                            noise.valve.efficiency_correction, bore, pipe.wall_thickness, pipe.material.density,
                            noise.valve.inlet_temperature, noise.valve.molecular_weight, noise.valve.heat_capacity_ratio,
                            noise.valve.strouhal_number)
        - else: >-
            liquid_valve_level(valve_flow, noise.valve.inlet_pressure, noise.valve.outlet_pressure, valve_density, valve_kv,
                               noise.valve.diameter, noise.valve.recovery_factor, noise.valve.style_modifier,
                               noise.valve.efficiency_correction, bore, pipe.wall_thickness, pipe.material.density,
                               noise.valve.vapour_pressure, noise.valve.sound_speed, xfz)
      context: &water
        pipe: {outside_diameter: 114.3 mm, wall_thickness: 3.6 mm, material: CS}
        noise:
          valve: {phase: liquid, inlet_pressure: 10 bar(a), outlet_pressure: 6.5 bar(a), mass_flow: 40 kg/s,
                  density: 997 kg/m3, vapour_pressure: 2.32 kPa(a), sound_speed: 1400 m/s, kv: 77.848 m3/h, diameter: 100 mm,
                  recovery_factor: 0.92, style_modifier: 0.42, efficiency_correction: -4.6}
      examples:
        - {given: {}, gives: 81.582001 dB, within: 0.0001 dB}
        - {given: {noise: {valve: {outlet_pressure: 5.48675 barg}}}, gives: 81.582001 dB, within: 0.0001 dB}
        - {given: {noise: {valve: {volume_flow: 144.4333 m3/h}}}, gives: 81.582001 dB, within: 0.0001 dB}
        - {given: {noise: {source: centrifugal pump}}, gives: nothing}
        - {given: {pipe: {material: aluminium}}, gives: nothing}
    overall_level:
      formula: if is_estimated then valve_level else noise.level
      estimate_if: is_estimated
    pipe_attenuation:
      cases:
        - when: is_estimated and not given(noise.attenuation)
          then: media[valve_medium].attenuation
        - else: noise.attenuation

rules:
  - id: level-is-estimate
    title: The level is confirmed by the valve's supplier or by a measurement
    clause: 5.1.1
    level: should
    for: line
    never_skipped: true
    note: The estimate is by IEC 60534-8-3 or -4, as the library fluids has them. Its spectrum is a shape of Table 2.
    when: has_valve
    # Where the estimate cannot be made, this is unknown and says why.
    require: not (is_estimated and complete(valve_level))
    message: the level is an estimate from the valve's process data
    caveat: the noise level is an estimate from process data, and so is every result that rests on it
    at: [noise.valve]
    fix: give the supplier's figure as noise.level when there is one
    context: *water
    examples:
      - {given: {}, expect: fail}
      - {given: {noise: {level: 82 dB(A)}}, expect: pass}
      - {given: {noise: {valve: {style_modifier: ~}}}, expect: unknown, missing: [noise.valve.style_modifier]}

  - id: valve-pressure-falls
    title: The pressure falls across a valve
    level: input
    for: line
    when: has_valve
    require: noise.valve.outlet_pressure < noise.valve.inlet_pressure
    message: >-
      the valve's outlet pressure of {noise.valve.outlet_pressure} is not below its inlet pressure of
      {noise.valve.inlet_pressure}
    at: [noise.valve.outlet_pressure]
    examples:
      - {given: {noise: {valve: {inlet_pressure: 10 bar(a), outlet_pressure: 9.999 bar(a)}}}, expect: pass}
      - {given: {noise: {valve: {inlet_pressure: 10 bar(a), outlet_pressure: 10 bar(a)}}}, expect: fail}
      - {given: {noise: {valve: {inlet_pressure: 10 bar(a), outlet_pressure: 9 bar(g)}}}, expect: fail}

  - id: kv-matches-cv
    title: Kv and Cv describe the same valve
    level: input
    for: line
    note: The tolerance admits rounded figures.
    when: given(noise.valve.kv) and given(noise.valve.cv)
    require: abs(noise.valve.kv / (noise.valve.cv * 0.865 m3/h) - 1) <= 5 %
    message: a Kv of {noise.valve.kv} contradicts a Cv of {noise.valve.cv}
    at: [noise.valve.kv]
    examples:
      - {given: {noise: {valve: {cv: 1000, kv: 908.25 m3/h}}}, expect: pass}
      - {given: {noise: {valve: {cv: 1000, kv: 908.3 m3/h}}}, expect: fail}

  - id: phase-matches-medium
    title: The valve's phase is the line's medium
    level: input
    for: line
    when: given(noise.valve.phase) and given(noise.medium)
    require: (valve_medium == "gas") == (noise.medium == "gas")
    message: the valve's phase {noise.valve.phase} contradicts the medium {noise.medium}
    at: [noise.valve.phase]
    examples:
      - {given: {noise: {medium: steam, valve: {phase: V}}}, expect: pass}
      - {given: {noise: {medium: liquid, valve: {phase: V}}}, expect: fail}
