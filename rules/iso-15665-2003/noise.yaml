# Clause 5 for a line: is its class enough, and is enough of it insulated?

fields:
  line:
    noise:
      description: The noise of the bare pipe, 1 m from its wall and 1 m from the source, and the limit for it.
      fields:
        spectrum:
          description: Measured unweighted levels, in octaves or thirds. The 63 Hz octave counts, with no insertion loss.
          optional_bands: thirds 50 Hz to 80 Hz
          unit: dB
          reference: 20 µPa
          from: -20 dB
          to: 200 dB
          bands: thirds 100 Hz to 10 kHz
          or_octaves: true
          voided_by: [noise.level, noise.source, noise.wall_velocity]
        wall_velocity:
          description: Velocity levels of the pipe wall, re 5e-8 m/s, where the sound cannot be measured.
          unit: dB
          reference: 5e-8 m/s
          from: 0 dB
          to: 200 dB
          bands: thirds 100 Hz to 10 kHz
          or_octaves: true
          voided_by: [noise.level, noise.source]
        level:
          description: The overall A-weighted level.
          unit: dB(A)
          from: 0 dB
          to: 200 dB
          voided_by: [noise.spectrum, noise.wall_velocity]
          aliases: [bare pipe noise level, pipe noise level, sound pressure level, SPL]
        source: {description: What makes the noise. It gives the spectrum's shape., choices: sources}
        limit: {description: The limit in the work area., unit: dB(A), from: 0 dB, to: 200 dB}
        other_sources:
          description: The level of everything else in the area, together.
          unit: dB(A)
          from: 0 dB
          to: 200 dB
        field_margin:
          description: How much less the designer expects of the insulation in the field than in the laboratory.
          unit: dB
          from: 0 dB
          to: 50 dB
          aliases: [field margin]
        medium: {description: "What the pipe carries. If not given, what the source usually moves.", choices: media}
        attenuation:
          description: The fall in level for each diameter of length, where there is evidence for it.
          unit: dB
          above: 0 dB
          to: 10 dB
          otherwise: >-
            if given(noise.medium) or not given(noise.source) then noise.medium.attenuation
            else media[noise.source.medium].attenuation
        pipe_length: {description: From the source to the next vessel or silencer., unit: m, above: 0 m, to: 1000 km}
        insulated_length:
          description: How far the insulation runs from the source.
          unit: m
          from: 0 m
          to: 1000 km
          aliases: [insulated length]
        reduction:
          description: The reduction in sound power that is wanted. What the limit needs counts if it is more.
          unit: dB
          from: 0 dB
          to: 100 dB

values:
  line:
    has_noise: {formula: given(noise.spectrum) or given(noise.wall_velocity) or given(noise.level)}
    can_insulate: {formula: has_noise and class_exists}
    has_limit: {formula: given(noise.limit) and has_size_group}
    measuring_radius: {formula: 1 m + pipe.outside_diameter / 2}
    spectrum_bare:
      title: Bare pipe
      clause: "5.5"
      when: has_noise
      formula: >-
        if given(noise.spectrum) then octave_sum(bands(noise.spectrum, 100 Hz, 10 kHz))
        else if given(noise.wall_velocity)
        then level_from_vibration(octave_sum(noise.wall_velocity), pipe.outside_diameter, measuring_radius,
                                  octave_bands(125 Hz, 8 kHz))
        else source_spectrum(noise.source, noise.level)
      examples:
        - given:
            pipe: {outside_diameter: 680 mm}
            noise: {wall_velocity: {125: 100, 250: 100, 500: 100, 1k: 100, 2k: 100, 4k: 100, 8k: 100}}
          gives: "{125: 91.033, 8000: 94.044}"
          within: 0.001 dB
    # No class promises anything below the 125 Hz octave, so what is measured there comes through.
    low_energy:
      formula: if given(noise.spectrum) then sum(energy(a_weighted(bands(noise.spectrum, 50 Hz, 80 Hz)))) else 0
      examples:
        - {given: {noise: {spectrum: {63: 46.2, 125: 0}}}, gives: 100}
        - {given: {}, gives: 0}
    level_bare:
      title: Level of the bare pipe
      clause: "5.5"
      when: has_noise
      formula: decibels(energy(a_weighted_level(spectrum_bare)) + low_energy)
      unit: dB(A)
    # The shapes of Table 2 sum to a little more than the level that they start from.
    source_level: {formula: if given(noise.spectrum) or given(noise.wall_velocity) then level_bare else noise.level}
    design_insertion_loss:
      formula: if has_test then tested_insertion_loss else required_insertion_loss
    spectrum_insulated:
      title: Insulated pipe
      clause: "5.5"
      when: can_insulate
      formula: spectrum_bare - design_insertion_loss
    level_insulated:
      title: Level of the insulated pipe
      clause: "5.5"
      when: can_insulate
      formula: decibels(energy(a_weighted_level(spectrum_insulated)) + low_energy)
      unit: dB(A)
    noise_reduction:
      title: Noise reduction
      clause: "5.5"
      when: can_insulate
      formula: level_bare - level_insulated
    field_allowance: {formula: if given(noise.field_margin) then noise.field_margin else 0 dB}
    allowed_level:
      formula: >-
        if not given(noise.other_sources) then noise.limit
        else if not has_room then undecided("the other sources alone reach the limit")
        else decibels(energy(noise.limit) - energy(noise.other_sources))
      examples:
        - {given: {noise: {limit: 85 dB(A), other_sources: 82 dB(A)}}, gives: 81.979 dB, within: 0.001 dB}
    level_in_area:
      title: Level in the area
      clause: 5.1.2
      note: With the field margin and the other sources, where they are given.
      when: can_insulate and has_limit
      formula: >-
        if given(noise.other_sources) then energy_sum(level_insulated + field_allowance, noise.other_sources)
        else level_insulated + field_allowance
    noise_margin:
      title: Margin to the limit
      clause: 5.1.2
      when: can_insulate and has_limit
      formula: noise.limit - level_in_area
    is_quiet_enough:
      title: Meets the limit
      clause: 5.1.2
      when: can_insulate and has_limit
      formula: noise_margin >= 0 dB
    has_room: {formula: not given(noise.other_sources) or noise.other_sources < noise.limit}
    insulation_needed:
      title: Insulation is needed
      clause: 5.1.2
      when: has_noise and has_limit
      formula: not has_room or source_level > allowed_level
    sufficient_classes:
      formula: >-
        list(class for class in minimum_insertion_loss
             if class.group == size_group and has_room
             and decibels(energy(a_weighted_level(spectrum_bare - class.minimum)) + low_energy) + field_allowance
                 <= allowed_level)
    lowest_sufficient_class:
      title: Lowest class that is enough
      clause: "5.3"
      when: has_noise and has_limit
      formula: >-
        if any(class in sufficient_classes for class in minimum_insertion_loss)
        then first(class for class in minimum_insertion_loss if class in sufficient_classes) else "none"
      context: {pipe: {size: DN200}, noise: {source: control valve, level: 100 dB(A)}}
      examples:
        - {given: {noise: {limit: 87 dB(A)}}, gives: A1}
        - {given: {noise: {limit: 85 dB(A)}}, gives: B1}
        - {given: {noise: {limit: 85 dB(A), field_margin: 3 dB}}, gives: C1}
        - {given: {noise: {limit: 70 dB(A)}}, gives: none}
        - {given: {noise: {limit: 87 dB(A), other_sources: 87 dB(A)}}, gives: none}
    sound_power_bare:
      title: Sound power of the bare pipe
      clause: 5.1.3
      note: Of a very long pipe, unless its length is given.
      when: has_noise
      formula: >-
        if given(noise.pipe_length)
        then pipe_sound_power(level_bare, measuring_radius, pipe.outside_diameter, noise.attenuation, noise.pipe_length)
        else long_pipe_sound_power(level_bare, measuring_radius, pipe.outside_diameter, noise.attenuation)
    wants_reduction: {formula: given(noise.reduction) or given(noise.limit)}
    stated_reduction: {formula: if given(noise.reduction) then noise.reduction else 0 dB}
    wanted_reduction:
      formula: if given(noise.limit) then max(stated_reduction, source_level - allowed_level) else stated_reduction
      context: {noise: {source: control valve, level: 100 dB(A)}}
      examples:
        - {given: {noise: {reduction: 1 dB, limit: 85 dB(A)}}, gives: 15 dB}
        - {given: {noise: {limit: 100.5 dB(A)}}, gives: 0 dB}
        - {given: {noise: {reduction: 0 dB}}, gives: 0 dB}
    field_reduction: {formula: noise_reduction - field_allowance}
    is_out_of_reach: {formula: wanted_reduction > 0 dB and wanted_reduction >= field_reduction}
    length_to_insulate:
      title: Length to insulate
      clause: "5.3"
      when: can_insulate and wants_reduction
      formula: >-
        if wanted_reduction == 0 dB then 0 m
        else if given(noise.pipe_length) then min(length_of_long_pipe, noise.pipe_length) else length_of_long_pipe
      unit: m
      context: {class: A, pipe: {size: DN200}, noise: {source: control valve, level: 100 dB(A), field_margin: 20 dB}}
      examples:
        - {given: {noise: {reduction: 0 dB}}, gives: 0 m}
    length_of_long_pipe:
      formula: insulation_length(pipe.outside_diameter, noise.attenuation, wanted_reduction, field_reduction)
    resonance:
      title: Cladding resonance
      clause: "4"
      when: has_noise
      formula: cladding_resonance(cladding_mass, insulation_thickness + (if given(air_gap) then air_gap else 0 mm))
      examples:
        - {given: {cladding: {mass_per_area: 10 kg/m2}, porous: {thickness: 100 mm}}, gives: 60 Hz}
    loudest_band:
      formula: min(only(frequencies(spectrum_bare), spectrum_bare == max(spectrum_bare)))
    construction.thickness:
      {title: "Table 5: least porous thickness", <<: &advised {clause: "9.1", when: has_limit and has_construction},
       formula: required_thickness}
    construction.stiffness: {title: "Table 5: greatest stiffness", <<: *advised, formula: allowed_stiffness}
    construction.mass: {title: "Table 5: least cladding mass", <<: *advised, formula: required_mass}

rules:
  - id: noise-limit
    title: The insulated pipe keeps the area within its noise limit
    clause: 5.1.2
    level: shall
    for: line
    note: The limit is the user's own. The tested insertion loss is used if there is one, else the class's least.
    when: has_limit and class_exists
    require: level_in_area <= noise.limit
    message: with class {designation} the level is {level_in_area}, above the limit of {noise.limit}
    at: [noise.limit]
    fix:
      - when: lowest_sufficient_class != "none" and lowest_sufficient_class != designation
        text: use class {lowest_sufficient_class}
      - when: lowest_sufficient_class == "none"
        text: >-
          no class is enough; {if has_room then "quieten the source, or fit a silencer"
          else "the other sources alone reach the limit"}
      - when: has_room
        text: lower the pipe's noise by {round_up(level_insulated + field_allowance - allowed_level, 0.1 dB)}
    context:
      class: A
      pipe: {size: DN200}
      # Only the 1 kHz band counts here: 94 dB less the 9 dB of class A1.
      noise: {spectrum: {125: -20, 250: -20, 500: -20, 1k: 94, 2k: -20, 4k: -20, 8k: -20}, limit: 85.001 dB(A)}
    examples:
      - {given: {}, expect: pass}
      - {given: {noise: {limit: 84.99 dB(A)}}, expect: fail}
      - {given: {noise: {field_margin: 0.01 dB}}, expect: fail}
      - {given: {noise: {other_sources: 70 dB(A)}}, expect: fail}
      - {given: {noise: {spectrum: ~}}, expect: unknown, missing: [noise.level, noise.source]}
      - given:
          noise: {limit: 85 dB(A)}
          tested:
            outside_diameter: 200 mm
            insertion_loss: {125: 100, 250: 100, 500: 100, 1k: 9, 2k: 100, 4k: 100, 8k: 100}
        expect: pass

  - id: insulated-length
    title: Enough of the pipe is insulated
    clause: "5.3"
    see: Equation (7)
    level: shall
    for: line
    when: given(noise.insulated_length) and wants_reduction and class_exists and has_room and not is_out_of_reach
    require: noise.insulated_length >= length_to_insulate
    message: insulated length {noise.insulated_length} is below {length_to_insulate}
    context:
      class: C
      pipe: {outside_diameter: 300 mm}
      noise: {source: control valve, level: 100 dB(A), reduction: 10 dB}
      tested:
        outside_diameter: 300 mm
        insertion_loss: {125: 20, 250: 20, 500: 20, 1k: 20, 2k: 20, 4k: 20, 8k: 20}
    examples:
      - {given: {noise: {insulated_length: 52.07 m}}, expect: pass}
      - {given: {noise: {insulated_length: 52.06 m}}, expect: fail}
      - {given: {noise: {insulated_length: 52.07 m, medium: liquid}}, expect: fail}
      - {given: {noise: {insulated_length: 30 m, pipe_length: 30 m}}, expect: pass}
      - {given: {noise: {insulated_length: 0 m, reduction: ~, limit: 101 dB(A)}}, expect: pass}
      - {given: {noise: {insulated_length: 900 m, reduction: 20 dB}}, expect: not-applicable}
      - {given: {noise: {insulated_length: 0 m, reduction: 0 dB, limit: 85 dB(A)}}, expect: fail}
      - {given: {noise: {insulated_length: 0 m, reduction: 0 dB, field_margin: 25 dB}}, expect: pass}
      - {given: {noise: {insulated_length: 0 m, reduction: 0.01 dB, field_margin: 25 dB}}, expect: not-applicable}

  - id: reduction-within-reach
    title: The reduction wanted is below what the insulation gives, or no length is enough
    clause: "5.3"
    level: shall
    for: line
    when: given(noise.reduction) and class_exists
    require: noise.reduction == 0 dB or noise.reduction < field_reduction
    message: "no length is enough: the reduction of {noise.reduction} is not below the insertion loss of {field_reduction}"
    at: [noise.reduction]
    fix: use a higher class, or quieten the source
    context:
      class: C
      pipe: {outside_diameter: 300 mm}
      noise: {source: control valve, level: 100 dB(A)}
      tested:
        outside_diameter: 300 mm
        insertion_loss: {125: 20, 250: 20, 500: 20, 1k: 20, 2k: 20, 4k: 20, 8k: 20}
    examples:
      - {given: {noise: {reduction: 19.99 dB}}, expect: pass}
      - {given: {noise: {reduction: 20 dB}}, expect: fail}
      - {given: {noise: {reduction: 0 dB, field_margin: 25 dB}}, expect: pass}
      - {given: {noise: {reduction: 0.01 dB, field_margin: 25 dB}}, expect: fail}

  - id: level-matches-spectrum
    title: A level that is given beside a spectrum agrees with it
    clause: 5.1.1
    level: should
    for: line
    note: The spectrum is what is used. The allowance of 1 dB is ours.
    when: given(noise.level) and given(noise.spectrum)
    require: abs(level_bare - noise.level) <= 1 dB
    message: the spectrum sums to {level_bare}, not {noise.level}
    at: [noise.level]
    fix: correct the one that is wrong
    examples:
      - given: {noise: {level: 151 dB(A), spectrum: &tone {125: 0, 250: 0, 500: 0, 1k: 150, 2k: 0, 4k: 0, 8k: 0}}}
        expect: pass
      - {given: {noise: {level: 151.01 dB(A), spectrum: *tone}}, expect: fail}

  - id: field-margin
    title: The designer allows for insulation doing less in the field than in the laboratory
    clause: "5.5"
    level: should
    for: line
    note: The text makes the estimate the designer's duty but gives no figure, so its absence is advice.
    when: has_noise
    provide: noise.field_margin
    message: no field margin is given, so the result assumes laboratory performance
    at: [noise]
    context: {noise: {level: 100 dB(A)}}

  - id: above-resonance
    title: The source's loudest octave lies above 1.4 times the cladding's resonance
    clause: "4"
    see: Note 2
    level: should
    for: line
    when: has_noise and surely(complete(resonance))
    require: loudest_band >= 1.4 * resonance
    message: >-
      the source is loudest at {loudest_band}, but below {1.4 * resonance} this build-up is expected to make it louder
    at: [noise]
    fix: make the cladding's mass times its distance from the pipe {round_up((1.4 * resonance / loudest_band)^2, 0.1)} times as great
    context: {noise: {source: reciprocating compressor, level: 100 dB(A)}, porous: {thickness: 100 mm}}
    examples:
      - {given: {cladding: {mass_per_area: 4.51584 kg/m2}}, expect: pass}
      - {given: {cladding: {mass_per_area: 4.51 kg/m2}}, expect: fail}
      - {given: {cladding: {mass_per_area: 4.51 kg/m2}, air_gap: 1 mm}, expect: pass}

  - id: both-sides-assessed
    title: The piping upstream and downstream of the source is assessed separately, in octaves and overall
    clause: 5.1.1
    level: shall
    for: line
    when: has_noise
    confirm: both_sides_assessed
    context: {noise: {level: 100 dB(A)}}

  - id: other-sources-counted
    title: Other sources, reverberation and the neighbourhood are taken into account
    clause: 5.1.4
    level: should
    for: line
    when: has_noise
    confirm: other_sources_counted
    context: {noise: {level: 100 dB(A)}}

worksheets:
  select:
    title: Set the classes side by side for a noisy pipe
    kind: insulation-spec
    each: class
    only: class_exists
    options:
      size: pipe.size
      diameter: pipe.outside_diameter
      source: noise.source
      level: noise.level
      spectrum: noise.spectrum
      limit: noise.limit
      other-sources: noise.other_sources
      field-margin: noise.field_margin
      medium: noise.medium
      length: noise.pipe_length
    flags:
      size: {one_of: pipe, help: such as DN200 or 'NPS 8'}
      diameter: {one_of: pipe, help: or the outside diameter}
      source: {help: such as 'control valve' or 'centrifugal compressor'}
      level: {one_of: noise, needs: source, help: "of the bare pipe at 1 m, such as '100 dB(A)'; --source gives its spectrum"}
      spectrum: {one_of: noise, help: "or its unweighted spectrum, as for classify"}
      limit: {required: true, help: such as '85 dB(A)'}
      other-sources: {help: the level of all else in the area}
      field-margin: {help: "how much less to expect in the field, such as '3 dB'"}
      medium: {help: gas or liquid}
      length: {help: of the whole pipe}
    compare: [designation, is_quiet_enough, level_in_area, noise_margin, noise_reduction, length_to_insulate,
              construction.thickness, construction.stiffness, construction.mass]
    conclude: [level_bare, insulation_needed, lowest_sufficient_class]
    rules: [field-margin, noise-limit]
    succeeds: is_quiet_enough
