# The noise of a control valve, by the library fluids. IEC 60534-8-3 and -4 themselves have not been read.
# The ranges are ours. Each level in an example is that of the library's documentation.

yields_names: true

functions:
  flow_through_valve:
    title: The mass flow of an incompressible fluid, by the definition of Kv
    parameters: {kv: m3/h, pressure_drop: bar, density: kg/m3}
    formula: kv * sqrt(pressure_drop / 1 bar * 1000 kg/m3 * density)
    unit: kg/s
    examples:
      - {call: "flow_through_valve(36 m3/h, 4 bar, 1000 kg/m3)", gives: 20 kg/s}

  ideal_gas_density:
    title: The density of an ideal gas
    parameters: {absolute_pressure: bar, temperature: K, molecular_weight: number}
    formula: absolute_pressure * molecular_weight / (8314.46 J/(kg K) * temperature)
    unit: kg/m3
    examples:
      # A kilomole fills 22.414 m3.
      - {call: "ideal_gas_density(1.01325 bar, 273.15 K, 22.414)", gives: 1 kg/m3, within: 0.00001 kg/m3}

  gas_flow_through_valve:
    title: Roughly the mass flow of a gas, which chokes at half the inlet pressure times FL squared
    parameters: {kv: m3/h, absolute_inlet_pressure: bar, pressure_drop: bar, density: kg/m3, recovery_factor: number}
    formula: flow_through_valve(kv, min(pressure_drop, recovery_factor^2 * absolute_inlet_pressure / 2), density)
    unit: kg/s
    examples:
      - {call: "gas_flow_through_valve(36 m3/h, 32 bar, 20 bar, 10 kg/m3, 0.5)", gives: 2 kg/s}

  mach_number:
    title: The speed of an ideal gas in a round duct, over the speed of sound in it
    parameters:
      {mass_flow: kg/s, diameter: mm, density: kg/m3, temperature: K, molecular_weight: number, heat_capacity_ratio: number}
    where: {sound_speed: sqrt(heat_capacity_ratio * 8314.46 J/(kg K) * temperature / molecular_weight)}
    formula: mass_flow / (pi / 4 * diameter^2 * density * sound_speed)
    examples:
      # Air at 20 °C: 106.1 m/s over 343.2 m/s.
      - {call: "mach_number(1 kg/s, 100 mm, 1.2 kg/m3, 20 °C, 28.97, 1.4)", gives: 0.3092, within: 0.0001}

  gas_valve_level:
    title: The level 1 m from the pipe and 1 m downstream of a single-stage gas valve
    see: IEC 60534-8-3:2011, as the library fluids has it
    source: secondary
    estimate: true
    parameters:
      <<: &valve
        mass_flow: kg/s
        absolute_inlet_pressure: bar
        absolute_outlet_pressure: bar
        density: {type: kg/m3, description: At the inlet}
        kv: {type: m3/h, description: At this flow}
        diameter: {type: mm, description: Of the valve's outlet}
        recovery_factor: {type: number, description: "FL, or FLP/FP with reducers"}
        style_modifier: {type: number, description: Fd}
        efficiency_correction: {type: number, description: An}
        bore: {type: mm, description: Of the pipe}
        wall_thickness: mm
        wall_density: kg/m3
      inlet_temperature: K
      molecular_weight: number
      heat_capacity_ratio: number
      strouhal_number: number
    where:
      drop: absolute_inlet_pressure - absolute_outlet_pressure
      capacity: gas_flow_through_valve(kv, absolute_inlet_pressure, drop, density, recovery_factor)
      compressibility: ideal_gas_density(absolute_inlet_pressure, inlet_temperature, molecular_weight) / density
      outlet_density: density * absolute_outlet_pressure / absolute_inlet_pressure
      outlet_mach: >-
        mach_number(mass_flow, min(diameter, bore), outlet_density, inlet_temperature, molecular_weight, heat_capacity_ratio)
    valid:
      - &falls {when: 0 bar < absolute_outlet_pressure < absolute_inlet_pressure, else: the pressure must fall across the valve}
      - &factors {when: 0 < recovery_factor <= 1 and 0 < style_modifier <= 1, else: FL and Fd must be above 0 and at most 1}
      - &fits {when: diameter <= bore + 2 * wall_thickness, else: the valve must not be larger than the pipe}
      - when: 0.2 <= compressibility <= 2
        else: the density does not fit the pressure, the temperature and the molecular weight at the inlet
      - &carries
        when: capacity / 2 <= mass_flow <= 2 * capacity
        else: the flow is not within a factor of 2 of what the valve lets through; give its Kv or Cv at this flow
      - {when: outlet_mach <= 0.3, else: the gas leaves the valve faster than Mach 0.3}
    formula: >-
      iec_60534_8_3(mass_flow, absolute_inlet_pressure, absolute_outlet_pressure, density, kv, diameter, recovery_factor,
                    style_modifier, efficiency_correction, bore, wall_thickness, wall_density, inlet_temperature,
                    molecular_weight, heat_capacity_ratio, strouhal_number)
    unit: dB(A)
    examples:
      - call: >-
          gas_valve_level(2.22 kg/s, 10 bar, 7.2 bar, 5.3 kg/m3, 77.85 m3/h, 100 mm, 0.792 / 0.98, 0.296, -3.8,
                          203.1 mm, 8 mm, 8000 kg/m3, 450 K, 19.8, 1.22, 0.2)
        gives: 91.677027 dB
        within: 0.0001 dB

  liquid_valve_level:
    title: The level 1 m from the pipe and 1 m downstream of a single-stage liquid valve
    see: IEC 60534-8-4:2015, as the library fluids has it
    source: secondary
    estimate: true
    parameters:
      <<: *valve
      absolute_vapour_pressure: bar
      sound_speed: m/s
      cavitation_ratio: {type: number, default: "0", description: "xFz, or 0 for the method's estimate for a standard trim"}
    where:
      drop: absolute_inlet_pressure - absolute_outlet_pressure
      capacity: >-
        flow_through_valve(kv, min(drop, recovery_factor^2 * (absolute_inlet_pressure - absolute_vapour_pressure)), density)
    valid:
      - *falls
      - *factors
      - *fits
      - {when: absolute_outlet_pressure > absolute_vapour_pressure, else: the liquid flashes}
      - *carries
    formula: >-
      iec_60534_8_4(mass_flow, absolute_inlet_pressure, absolute_outlet_pressure, density, kv, diameter, recovery_factor,
                    style_modifier, efficiency_correction, bore, wall_thickness, wall_density, absolute_vapour_pressure,
                    sound_speed, cavitation_ratio)
    unit: dB(A)
    examples:
      - call: >-
          liquid_valve_level(40 kg/s, 10 bar, 6.5 bar, 997 kg/m3, 77.848 m3/h, 100 mm, 0.92, 0.42, -4.6,
                             107.1 mm, 3.6 mm, 7800 kg/m3, 2.32 kPa, 1400 m/s)
        gives: 81.582001 dB
        within: 0.0001 dB
