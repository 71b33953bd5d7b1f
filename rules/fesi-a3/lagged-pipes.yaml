# 3.3.1.2 and 3.3.2.2 for a document: what does a pipe's lagging give? lagging-rules.yaml holds that against the targets.
# Materials, noise sources and classes are named as in ISO 15665.

kinds:
  lagging-estimate:
    title: Lagged pipes
    subject: lagging
    collection: pipes
    stricter:
      class: [A, B, C]
      target.noise_reduction: higher
      band_targets.at_least: higher
    id_aliases: [line number, line id, pipe id, "line?", "tag?"]
    headline: [resonance, improvement_at_500, improvement_at_2000, noise_reduction, margin_to_class]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
      - To prove a class of ISO 15665, check the line in an insulation-spec.
    plots:
      - {title: Estimated improvement beside the ISO 15665 class, curves: [improvement, class_curve]}
    starter:
      id: 16"-PG-2001
      pipe: {size: NPS 16, schedule: STD, material: carbon steel}
      insulation: {material: rock wool, thickness: 100 mm}
      cladding: {material: galvanized steel, thickness: 1 mm}
      substructure: elastic
      damping_layer: true
      source: control valve
      class: A
      target: {noise_reduction: 20 dB}

tables:
  heavier_claddings:
    title: The multiples of a cladding's mass that a fix tries
    columns: {factor: number}
    rows: {a tenth more: 1.1, a quarter more: 1.25, half more: 1.5, twice: 2, three times: 3, four times: 4}

fields:
  lagging:
    pipe:
      description: The bare pipe. Give a size and a schedule, or its dimensions.
      fields:
        size:
          description: The nominal size, such as NPS 6, 6" or DN150.
          type: nominal-size
          voided_by: [pipe.outside_diameter]
          aliases: [nominal size, line size, NPS, DN, "size?"]
        schedule: {description: "Such as 40, 10S, STD or XS.", type: schedule, voided_by: [pipe.wall_thickness], aliases: [schedule]}
        outside_diameter:
          description: If it is not given, that of standard pipe of this size.
          unit: mm
          from: 3 mm
          to: 10 m
          otherwise: standard_outside_diameter(pipe.size)
          voided_by: [pipe.size]
          aliases: [outside diameter]
        wall_thickness:
          description: If it is not given, that of standard pipe of this size and schedule.
          unit: mm
          above: 0 mm
          to: 300 mm
          otherwise: standard_wall_thickness(pipe.size, pipe.schedule)
          # Another size, whether it is given as a size or as a diameter.
          voided_by:
            [pipe.schedule, another pipe.size, another pipe.outside_diameter, pipe.size with pipe.outside_diameter,
             pipe.outside_diameter with pipe.size]
          aliases: [wall thickness]
        material: {description: "As the trade writes it, such as CS, A106 B or 316L.", choices: materials}
        density:
          description: Of the wall. Needed unless it is steel or aluminium.
          unit: kg/m3
          from: 100 kg/m3
          to: 20000 kg/m3
          otherwise: pipe.material.density
          voided_by: [pipe.material]
        wave_speed:
          description: Of longitudinal waves in the wall. For steel, that of Table 10.
          unit: m/s
          from: 10 m/s
          to: 10000 m/s
          otherwise: >-
            if pipe.material.steel then mechanical_data["steel"].wave_speed
            else undecided("the pipe is not steel", pipe.material)
          voided_by: [pipe.material]
    gas:
      description: What the pipe carries, if it is a gas. It gives the figures for the bare wall.
      fields:
        density: {description: At the pressure in the pipe., unit: kg/m3, above: 0 kg/m3, to: 500 kg/m3}
        sound_speed: {description: At the temperature in the pipe., unit: m/s, from: 50 m/s, to: 3000 m/s}
    insulation:
      description: What lies between pipe and cladding.
      fields:
        material: {description: A porous material is taken to be as soft as its air., choices: insulants}
        thickness: {description: From the pipe's surface to the cladding., unit: mm, above: 0 mm, to: 1000 mm}
        stiffness:
          description: The dynamic stiffness, with the air's, where the cladding rests on the layer. A rigid material needs it.
          unit: MN/m3
          from: 0.001 MN/m3
          to: 100000 MN/m3
          voided_by: [another insulation.material]
          inversely_with: insulation.thickness
          aliases: [dynamic stiffness]
    cladding:
      description: The outer cover.
      fields:
        material: {description: The sheet's material., choices: materials}
        thickness: {description: The sheet's thickness., unit: mm, above: 0 mm, to: 20 mm}
        mass_per_area:
          description: With any damping or mass layer. If it is not given, that of the bare steel or aluminium sheet.
          unit: kg/m2
          above: 0 kg/m2
          to: 200 kg/m2
          otherwise: cladding.thickness * cladding.material.density
          voided_by:
            [cladding.thickness, cladding.material with cladding.thickness, another cladding.material, another damping_layer]
          aliases: [cladding mass]
    substructure: {description: "How the cladding is held: rigid or elastic.", choices: lagging_caps}
    damping_layer: {description: Whether the cladding has a damping layer., type: boolean}
    source: {description: What makes the noise. ISO 15665 gives its spectrum's shape., choices: sources, aliases: [noise source]}
    class:
      title: acoustic class
      description: A class of ISO 15665:2003 to set beside the estimate. The comparison is advice.
      choices: classes
      aliases: [ISO class, ISO 15665 class]
    target:
      description: What you will accept.
      fields:
        noise_reduction:
          description: The least fall in the source's A-weighted level.
          unit: dB
          from: 0 dB
          to: 100 dB
    band_targets:
      description: The least improvement that you will accept, at any frequencies.
      part: lagging_band
      fields:
        frequency: {description: The band's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The improvement there., unit: dB, from: -20 dB, to: 100 dB, aliases: [target improvement]}

values:
  lagging:
    bore: {formula: pipe.outside_diameter - 2 * pipe.wall_thickness}
    pipe_mass: {formula: pipe.density * pipe.wall_thickness}
    ring:
      title: Ring frequency
      <<: &bare {clause: 3.3.1.2, source: restored, estimate: true}
      formula: ring_frequency(pipe.wave_speed, bore)
      examples:
        - {given: {pipe: {outside_diameter: 510 mm, wall_thickness: 5 mm, material: CS}}, gives: 3246.76 Hz, within: 0.01 Hz}
        - {given: {pipe: {outside_diameter: 510 mm, wall_thickness: 5 mm, material: PVC}}, gives: nothing}
    first_mode: {title: First cross mode, <<: *bare, formula: "mode_limit(gas.sound_speed, bore)"}
    bare_reduction:
      title: Rpm of the wall
      <<: *bare
      when: given(gas)
      formula: pipe_wall_reduction(bore, pipe.wall_thickness, pipe.density, pipe.wave_speed, gas.density, gas.sound_speed)

    spring_stiffness:
      formerly: [spring]
      estimate: true
      where:
        of_the_air: air_stiffness(insulation.thickness)
      cases:
        - {when: given(insulation.stiffness), then: "max(insulation.stiffness, of_the_air)"}
        - {when: insulation.material.porous, then: of_the_air}
        # A rigid material has to state it.
        - else: insulation.stiffness
    resonance:
      title: Resonance
      <<: &lagged {clause: 3.3.2.2, source: restored, estimate: true}
      formula: double_wall_resonance(spring_stiffness, pipe_mass, cladding.mass_per_area)
      # The build-up of Figure 12.
      context:
        pipe: {outside_diameter: 500 mm, wall_thickness: 5 mm, material: steel}
        insulation: {material: mineral wool, thickness: 100 mm}
        cladding: {material: steel, thickness: 1 mm}
        substructure: rigid
        damping_layer: false
      examples:
        - {given: {}, gives: 73.863 Hz, within: 0.001 Hz}
        - {given: {insulation: {stiffness: 5.6 MN/m3}}, gives: 147.726 Hz, within: 0.001 Hz}
        - {given: {insulation: {stiffness: 0.1 MN/m3}}, gives: 73.863 Hz, within: 0.001 Hz}
        - {given: {insulation: {material: cellular glass}}, gives: nothing}
    improvement:
      title: ΔR
      <<: *lagged
      see: Equation [18]
      formula: >-
        capped_lagging_improvement(octave_bands(125 Hz, 8 kHz), pipe.outside_diameter, resonance, pipe.wall_thickness,
                                   insulation.thickness, substructure, damping_layer)
    improvement_at_500: {title: ΔR 500 Hz, <<: *lagged, formula: "band(improvement, 500 Hz)"}
    improvement_at_2000: {title: ΔR 2 kHz, <<: *lagged, formula: "band(improvement, 2 kHz)"}
    # Only the spectrum's shape counts, so it has no level.
    source_shape: {formula: -source.correction}
    noise_reduction:
      title: Reduction
      <<: *lagged
      when: given(source)
      formula: overall_reduction(source_shape, improvement)

    size_group: {formula: size_group_of(pipe.outside_diameter)}
    designation:
      cases:
        - {when: given(class.group) and class.group != size_group, then: undecided("the class is one for another size of pipe")}
        - {when: class == "D", then: 'undecided("ISO 15665:2003 has no class D")'}
        - else: class.letter + size_group
    class_curve: {title: ISO 15665 class, clause: 3.3.2.2, when: given(class), formula: class_minimum(designation)}
    margin_to_class:
      title: Over class
      <<: *lagged
      when: given(class)
      formula: min(improvement - class_curve)

    # For the fixes.
    highest_improvement: {formerly: [cap], formula: if damping_layer then substructure.damped else substructure.plain}
    # The first of the heavier claddings that meets the target.
    mass_for_reduction:
      estimate: true
      where:
        mass: cladding.mass_per_area
        diameter: pipe.outside_diameter
        factor: >-
          first(step.factor for step in heavier_claddings
                if reduction_with_cladding(step.factor * mass, source_shape, diameter, spring_stiffness, pipe_mass,
                                           highest_improvement) >= target.noise_reduction)
      formula: factor * mass
    # The band that needs the lowest resonance decides.
    mass_for_class:
      estimate: true
      where:
        resonance_by_band: lagging_resonance_for(class_curve, frequencies(class_curve), pipe.outside_diameter)
      cases:
        - {when: max(class_curve) > highest_improvement, then: undecided("the class asks more than this build-up can give")}
        - else: cladding_mass_for_resonance(min(resonance_by_band), spring_stiffness, pipe_mass)

  lagging_band:
    gain:
      estimate: true
      formula: >-
        capped_lagging_improvement(lagging_band.frequency, pipe.outside_diameter, resonance, pipe.wall_thickness,
                                   insulation.thickness, substructure, damping_layer)
    # For the fixes.
    resonance_needed:
      estimate: true
      formula: lagging_resonance_for(lagging_band.at_least, lagging_band.frequency, pipe.outside_diameter)
    mass_needed:
      estimate: true
      formula: cladding_mass_for_resonance(lagging_band.resonance_needed, spring_stiffness, pipe_mass)
