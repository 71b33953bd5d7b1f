# 3.3.1.2 and 3.3.2.2: the formulas for the wall of a pipe, and for its lagging.

tables:
  pipe_modes:
    title: The factors of the first six cross modes in a pipe
    clause: 3.3.1.2
    columns: {order: number, factor: number}
    rows:
      first:  {order: 1, factor: 1.84}
      second: {order: 2, factor: 3.05}
      third:  {order: 3, factor: 3.83}
      fourth: {order: 4, factor: 4.2}
      fifth:  {order: 5, factor: 5.33}
      sixth:  {order: 6, factor: 6.71}

  lagging_caps:
    title: The most that lagging gives, without and with a damping layer on its cladding
    clause: 3.3.2.2
    normative: true
    filler: [substructure]
    columns: {plain: dB, damped: dB}
    rows:
      rigid:   {plain: 20, damped: 25}
      elastic: {plain: 25, damped: 40}

functions:
  ring_frequency:
    title: The frequency at which one longitudinal wave fits round a pipe
    clause: 3.3.1.2
    source: restored
    estimate: true
    parameters: {wave_speed: {type: m/s, description: Of longitudinal waves in the wall}, bore: mm}
    valid:
      - {when: wave_speed > 0 m/s and bore > 0 m, else: the speed and the bore must be above zero}
    formula: wave_speed / (pi * bore)
    unit: Hz
    examples:
      - {call: "ring_frequency(5100 m/s, 500 mm)", gives: 3246.76 Hz, within: 0.01 Hz}
      - {call: "ring_frequency(5100 m/s, 0 mm)", gives: nothing}

  mode_limit:
    title: The frequency above which a cross mode travels along a pipe
    clause: 3.3.1.2
    source: restored
    estimate: true
    parameters: {sound_speed: {type: m/s, description: In the fluid}, bore: mm, order: {type: number, default: "1"}}
    valid:
      - {when: sound_speed > 0 m/s and bore > 0 m, else: the speed and the bore must be above zero}
      - {when: any(mode.order == order for mode in pipe_modes), else: the order must be a whole number from 1 to 6}
    formula: first(mode.factor for mode in pipe_modes if mode.order == order) * sound_speed / (pi * bore)
    unit: Hz
    examples:
      - {call: "mode_limit(340 m/s, 500 mm)", gives: 398.27 Hz, within: 0.01 Hz}
      - {call: "mode_limit(340 m/s, 500 mm, 6)", gives: 1452.38 Hz, within: 0.01 Hz}
      - {call: "mode_limit(340 m/s, 500 mm, 7)", gives: nothing}

  pipe_wall_reduction:
    title: The sound reduction index of a gas-filled pipe's wall at middle frequencies
    clause: 3.3.1.2
    source: restored
    estimate: true
    parameters:
      bore: mm
      wall_thickness: mm
      density: {type: kg/m3, description: Of the wall}
      wave_speed: {type: m/s, description: Of longitudinal waves in the wall}
      gas_density: kg/m3
      sound_speed: {type: m/s, description: In the gas}
    where:
      mass_per_area: density * wall_thickness
      reduction: 10 dB + decibels(wave_speed * mass_per_area / (gas_density * sound_speed * bore))
    valid:
      - when: wall_thickness > 0 m and density > 0 kg/m3 and wave_speed > 0 m/s and sound_speed > 0 m/s
        else: the wall, its density and both speeds must be above zero
      - {when: 0 kg/m3 < gas_density <= 500 kg/m3, else: "the pipe must hold a gas, of at most 500 kg/m3"}
      - {when: bore / wall_thickness > 10, else: the bore must be more than 10 times the wall}
      - {when: reduction >= 0 dB, else: the wall is so light for this gas that the index would be negative}
    formula: reduction
    examples:
      # The ratio is 5100 × 39 / (1.2 × 340 × 0.5), or 975.
      - {call: "pipe_wall_reduction(500 mm, 5 mm, 7800 kg/m3, 5100 m/s, 1.2 kg/m3, 340 m/s)", gives: 39.89 dB, within: 0.001 dB}
      - {call: "pipe_wall_reduction(50 mm, 5 mm, 7800 kg/m3, 5100 m/s, 1.2 kg/m3, 340 m/s)", gives: nothing}
      - {call: "pipe_wall_reduction(500 mm, 5 mm, 7800 kg/m3, 5100 m/s, 1000 kg/m3, 1480 m/s)", gives: nothing}
      - {call: "pipe_wall_reduction(2 m, 1 mm, 900 kg/m3, 600 m/s, 100 kg/m3, 400 m/s)", gives: nothing}

  lagging_improvement:
    title: The improvement by pipe lagging, before its caps
    clause: 3.3.2.2
    see: Equation [18]
    source: restored
    note: >-
      It holds only where bore / (diameter + distance) exceeds 0.7: give wall_thickness and distance to have that checked.
      capped_lagging_improvement adds the caps.
    estimate: true
    parameters:
      frequency: Hz
      diameter: {type: mm, description: The pipe's outside diameter}
      resonance: Hz
      wall_thickness: {type: mm, default: 0 mm}
      distance: {type: mm, default: 0 mm, description: From the pipe's surface to the cladding}
    valid:
      - {when: frequency > 0 Hz and resonance > 0 Hz and diameter > 0 m, else: both frequencies and the diameter must be above zero}
      - {when: wall_thickness >= 0 m and distance >= 0 m, else: the wall and the distance cannot be negative}
      - when: (diameter - 2 * wall_thickness) / (diameter + distance) > 0.7
        else: the bore must exceed 0.7 times the sum of the outside diameter and the lagging's thickness
    formula: 40 dB / (1 + 0.12 m / diameter) * lg(frequency / (2.2 * resonance))
    examples:
      # 40 dB / 1.25 for one decade.
      - {call: "lagging_improvement(1100 Hz, 480 mm, 50 Hz)", gives: 32 dB}
      - {call: "lagging_improvement(1100 Hz, 480 mm, 50 Hz, 30 mm, 119 mm)", gives: 32 dB}
      - {call: "lagging_improvement(1100 Hz, 480 mm, 50 Hz, 30 mm, 120 mm)", gives: nothing}
      - {call: "lagging_improvement(1100 Hz, -480 mm, 50 Hz)", gives: nothing}

  capped_lagging_improvement:
    title: The improvement by pipe lagging on a "rigid" or "elastic" substructure
    clause: 3.3.2.2
    see: Equation [18]
    source: restored
    note: It holds only where bore / (diameter + distance) exceeds 0.7.
    estimate: true
    parameters:
      frequency: Hz
      diameter: {type: mm, description: The pipe's outside diameter}
      resonance: Hz
      wall_thickness: mm
      distance: {type: mm, description: From the pipe's surface to the cladding}
      substructure: lagging_caps
      damped: {type: boolean, description: Whether the cladding has a damping layer}
    where:
      uncapped: lagging_improvement(frequency, diameter, resonance, wall_thickness, distance)
      cap: if damped then substructure.damped else substructure.plain
    valid:
      - {when: wall_thickness > 0 m and distance > 0 m, else: the wall and the distance must be above zero}
      # Without this, the floor and the cap would still bound a result that does not exist.
      - {when: complete(uncapped), else: "Equation [18] has no value"}
    formula: min(max(uncapped, worst_improvement), cap)
    examples:
      - {call: 'capped_lagging_improvement(1100 Hz, 480 mm, 50 Hz, 5 mm, 100 mm, "elastic", true)', gives: 32 dB}
      - {call: 'capped_lagging_improvement(31.5 Hz, 480 mm, 50 Hz, 5 mm, 100 mm, "elastic", true)', gives: -8 dB}
      - {call: 'capped_lagging_improvement(8 kHz, 480 mm, 50 Hz, 5 mm, 100 mm, "rigid", false)', gives: 20 dB}
      - {call: 'capped_lagging_improvement(8 kHz, 480 mm, 50 Hz, 5 mm, 100 mm, "rigid", true)', gives: 25 dB}
      - {call: 'capped_lagging_improvement(8 kHz, 480 mm, 50 Hz, 5 mm, 100 mm, "elastic", false)', gives: 25 dB}
      - {call: 'capped_lagging_improvement(8 kHz, 480 mm, 50 Hz, 5 mm, 100 mm, "elastic", true)', gives: 40 dB}
      - {call: 'capped_lagging_improvement(8 kHz, 100 mm, 50 Hz, 5 mm, 100 mm, "elastic", true)', gives: nothing}
      - {call: 'capped_lagging_improvement(8 kHz, 100 mm, 50 Hz, 5 mm, 0 mm, "elastic", true)', gives: nothing}
      - {call: 'capped_lagging_improvement(8 kHz, 480 mm, 50 Hz, 0 mm, 100 mm, "elastic", true)', gives: nothing}

  lagging_resonance_for:
    title: The resonance at which pipe lagging gives an improvement. It is Equation [18], solved for the resonance
    clause: 3.3.2.2
    see: Equation [18]
    source: restored
    estimate: true
    parameters: {improvement: dB, frequency: Hz, diameter: {type: mm, description: The pipe's outside diameter}}
    where: {gain_per_decade: 40 dB / (1 + 0.12 m / diameter)}
    valid:
      - {when: frequency > 0 Hz and diameter > 0 m, else: the frequency and the diameter must be above zero}
    formula: frequency / 2.2 / 10^(improvement / gain_per_decade)
    unit: Hz
    examples:
      - {call: "lagging_resonance_for(32 dB, 1100 Hz, 480 mm)", gives: 50 Hz}

  cladding_mass_for_resonance:
    title: The cladding's mass that gives a resonance. It is the resonance of a double wall, solved for one mass
    clause: 3.3.2.2
    source: restored
    estimate: true
    parameters: {resonance: Hz, stiffness: MN/m3, pipe_mass: kg/m2}
    where: {inverse_mass: (2 * pi * resonance)^2 / stiffness - 1 / pipe_mass}
    valid:
      - {when: inverse_mass * 1 kg/m2 > 0, else: no cladding is heavy enough on so light a pipe}
    formula: 1 / inverse_mass
    unit: kg/m2
    examples:
      # The resonance is 1000 Hz / 2π.
      - {call: "cladding_mass_for_resonance(159.155 Hz, 8 MN/m3, 40 kg/m2)", gives: 10 kg/m2, within: 0.001 kg/m2}
      - {call: "cladding_mass_for_resonance(50 Hz, 8 MN/m3, 40 kg/m2)", gives: nothing}

  reduction_with_cladding:
    title: By how much lagging with this mass of cladding lowers the A-weighted level of a source
    clause: 3.3.2.2
    see: Equation [18]
    source: restored
    note: It does not check the range of Equation [18].
    estimate: true
    parameters:
      cladding_mass: kg/m2
      source_shape: spectrum of dB
      diameter: {type: mm, description: The pipe's outside diameter}
      stiffness: MN/m3
      pipe_mass: kg/m2
      highest_improvement: dB
    where:
      resonance: double_wall_resonance(stiffness, pipe_mass, cladding_mass)
      uncapped: lagging_improvement(octave_bands(125 Hz, 8 kHz), diameter, resonance)
      capped: min(max(uncapped, worst_improvement), highest_improvement)
    formula: overall_reduction(source_shape, capped)
    examples:
      # A resonance of 5 Hz puts every band at the cap.
      - call: reduction_with_cladding(40 kg/m2, source_spectrum("control valve", 100 dB), 480 mm, 0.02 MN/m3, 40 kg/m2, 20 dB)
        gives: 20 dB
