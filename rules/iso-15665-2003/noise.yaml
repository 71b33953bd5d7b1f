# Clause 5 for a line: the noise of its pipe, bare and insulated.

functions:
  energy_outside_classes:
    title: The A-weighted energy of a spectrum below the 125 Hz octave and above the 8 kHz octave
    clause: 5.1.1
    parameters: {spectrum: spectrum of dB}
    where: {energies: energy(a_weighted(spectrum))}
    formula: sum(bands(energies, 6.3 Hz, 80 Hz)) + sum(bands(energies, 12.5 kHz, 20 kHz))

fields:
  line:
    noise:
      description: The noise of the bare pipe, 1 m from its wall and 1 m from the source, and the limit for it.
      fields:
        spectrum:
          description: Measured unweighted levels, in octaves or thirds. Bands outside the classes' range count, with no insertion loss.
          optional_bands: thirds 6.3 Hz to 20 kHz
          named_bands_count: true
          unit: dB
          reference: 20 µPa
          from: -20 dB
          to: 200 dB
          bands: thirds 100 Hz to 10 kHz
          or_octaves: true
          voided_by: [noise.level, noise.source, noise.wall_velocity, noise.valve.kv, noise.valve.cv]
        wall_velocity:
          description: Velocity levels of the pipe wall, re 5e-8 m/s, where the sound cannot be measured.
          optional_bands: thirds 6.3 Hz to 20 kHz
          named_bands_count: true
          unit: dB
          reference: 5e-8 m/s
          from: 0 dB
          to: 200 dB
          bands: thirds 100 Hz to 10 kHz
          or_octaves: true
          voided_by: [noise.level, noise.source, noise.valve.kv, noise.valve.cv]
        level:
          description: The overall A-weighted level.
          unit: dB(A)
          from: 0 dB
          to: 200 dB
          voided_by: [noise.spectrum, noise.wall_velocity, noise.valve.kv, noise.valve.cv]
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
          voided_by: [another noise.medium, another noise.source]
          otherwise: >-
            if given(noise.medium) or not given(noise.source) then noise.medium.attenuation
            else media[noise.source.medium].attenuation
        pipe_length: {description: From the source to the next vessel or silencer., unit: m, above: 0 m, to: 1000 km}
        insulated_length:
          description: How far the insulation runs from the source.
          unit: m
          from: 0 m
          to: 1000 km
          when_none: 0 m
          aliases: [insulated length]
        reduction:
          description: The reduction in sound power that is wanted.
          unit: dB
          from: 0 dB
          to: 100 dB

values:
  line:
    is_measured: {formula: given(noise.spectrum) or given(noise.wall_velocity)}
    has_noise: {formula: is_measured or given(noise.level) or has_valve}
    can_insulate: {formula: has_noise and class_exists}
    measuring_radius: {formula: 1 m + pipe.outside_diameter / 2}
    # Where both the sound and the wall's vibration are given, the louder counts.
    measured_octaves:
      where:
        heard: octave_sum(bands(noise.spectrum, 100 Hz, 10 kHz))
        radiated: >-
          level_from_vibration(octave_sum(bands(noise.wall_velocity, 100 Hz, 10 kHz)), pipe.outside_diameter,
                               measuring_radius, octave_bands(125 Hz, 8 kHz))
      cases: &the_louder
        - {when: not given(noise.wall_velocity), then: heard}
        - {when: not given(noise.spectrum), then: radiated}
        - else: max(heard, radiated)
    measured_outside:
      where:
        heard: energy_outside_classes(noise.spectrum)
        radiated: >-
          energy_outside_classes(level_from_vibration(noise.wall_velocity, pipe.outside_diameter, measuring_radius,
                                                      frequencies(noise.wall_velocity)))
      cases: *the_louder
    measured_level: {formula: decibels(energy(a_weighted_level(measured_octaves)) + measured_outside), unit: dB(A)}
    # A stated level is never discarded for a quieter spectrum: the spectrum is raised to it.
    level_shortfall:
      formula: if given(noise.level) then max(noise.level - measured_level, 0 dB) else 0 dB
      context: {noise: {spectrum: &tone {125: -20, 250: -20, 500: -20, 1k: 150, 2k: -20, 4k: -20, 8k: -20}}}
      examples:
        - {given: {noise: {level: 160 dB(A), spectrum: *tone}}, gives: 10 dB}
        - {given: {noise: {level: 140 dB(A), spectrum: *tone}}, gives: 0 dB}
        - {given: {}, gives: 0 dB}
    spectrum_bare:
      title: Bare pipe
      clause: "5.5"
      when: has_noise
      cases:
        - {when: is_measured, then: measured_octaves + level_shortfall}
        # The valve of Table 2 is a gas valve, whose high pitch would flatter the insulation of a liquid line.
        - when: is_estimated
          then: source_spectrum(if valve_medium == "gas" then "control valve" else "centrifugal pump", overall_level)
        - else: source_spectrum(noise.source, noise.level)
      examples:
        - given:
            pipe: {outside_diameter: 680 mm}
            noise: {wall_velocity: {125: 100, 250: 100, 500: 100, 1k: 100, 2k: 100, 4k: 100, 8k: 100}}
          gives: "{125: 91.033, 8000: 94.044}"
          within: 0.001 dB
    # No class promises anything outside its seven octaves, so what is measured there comes through.
    energy_outside:
      formerly: low_energy
      formula: if is_measured then measured_outside * energy(level_shortfall) else 0
      examples:
        - {given: {noise: {spectrum: {63: 46.2, 125: 0}}}, gives: 100}
        - {given: {noise: {spectrum: {31.5: 59.4, 125: 0, 16k: 26.6}}}, gives: 200}
        - {given: {}, gives: 0}
    level_bare:
      title: Level of the bare pipe
      clause: "5.5"
      when: has_noise
      formula: decibels(energy(a_weighted_level(spectrum_bare)) + energy_outside)
      unit: dB(A)
    # The shapes of Table 2 sum to a little more than the level that they start from.
    source_level: {formula: if is_measured then level_bare else overall_level}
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
      formula: decibels(energy(a_weighted_level(spectrum_insulated)) + energy_outside)
      unit: dB(A)
    noise_reduction:
      title: Noise reduction
      clause: "5.5"
      when: can_insulate
      formula: level_bare - level_insulated
    sound_power_bare:
      title: Sound power of the bare pipe
      clause: 5.1.3
      note: Of a very long pipe, unless its length is given.
      when: has_noise
      formula: level_bare + radiating_surface
    resonance:
      title: Cladding resonance
      clause: "4"
      when: has_noise
      formula: cladding_resonance(cladding_mass, insulation_thickness + air_gap_or_zero)
      examples:
        - {given: {cladding: {mass_per_area: 10 kg/m2}, porous: {thickness: 100 mm}}, gives: 60 Hz}
    loudest_band:
      formula: min(only(frequencies(spectrum_bare), spectrum_bare == max(spectrum_bare)))
    shape_fits_source:
      cases:
        # The outside diameter of DN350 is 355.6 mm.
        - when: is_estimated
          then: 150 mm <= pipe.outside_diameter <= 355.6 mm and valve_medium == "gas"
        - when: noise.source == "control valve"
          then: 150 mm <= pipe.outside_diameter <= 355.6 mm and (not given(noise.medium) or noise.medium == "gas")
        - {when: noise.source == "centrifugal compressor", then: pipe.outside_diameter > 300 mm}
        - else: "true"

rules:
  - id: level-matches-spectrum
    title: A level that is given beside a spectrum agrees with it
    clause: 5.1.1
    level: should
    for: line
    never_skipped: true
    note: The louder of the two is used. The allowance of 1 dB is ours.
    when: given(noise.level) and is_measured
    require: abs(measured_level - noise.level) <= 1 dB
    message: the spectrum sums to {measured_level}, not {noise.level}, and the louder of the two is used
    at: [noise.level]
    fix: correct the one that is wrong
    examples:
      - {given: {noise: {level: 151 dB(A), spectrum: *tone}}, expect: pass}
      - {given: {noise: {level: 151.01 dB(A), spectrum: *tone}}, expect: fail}

  - id: source-shape
    title: A shape of Table 2 is used for the pipes that its footnotes name
    clause: "5.5"
    see: Table 2
    level: should
    for: line
    when: (given(noise.source) and given(noise.level) and not is_measured) or (is_estimated and class_exists)
    require: shape_fits_source
    message: >-
      the typical spectrum of a {if is_estimated then "control valve" else noise.source} is that of
      {if is_estimated or noise.source == "control valve" then "gas in a pipe of DN150 to DN350"
      else "a pipe above 300 mm"}{if is_estimated and valve_medium == "liquid" then ", so that of a pump is used" else ""}
    at: [noise.source]
    fix: give the spectrum from the supplier, or from a measurement
    context: {noise: {source: control valve, level: 100 dB(A)}}
    examples:
      - {given: {pipe: {outside_diameter: 150 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 149.9 mm}}, expect: fail}
      - {given: {pipe: {outside_diameter: 355.6 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 355.7 mm}}, expect: fail}
      - {given: {pipe: {size: DN200}, noise: {medium: liquid}}, expect: fail}
      - {given: {pipe: {outside_diameter: 300.1 mm}, noise: {source: centrifugal compressor}}, expect: pass}
      - {given: {pipe: {outside_diameter: 300 mm}, noise: {source: centrifugal compressor}}, expect: fail}
      - {given: {class: A, pipe: {outside_diameter: 150 mm}, noise: &gas_valve {valve: {cv: 90, phase: gas}}}, expect: pass}
      - {given: {class: A, pipe: {outside_diameter: 149.9 mm}, noise: *gas_valve}, expect: fail}
      - {given: {class: A, pipe: {outside_diameter: 355.6 mm}, noise: *gas_valve}, expect: pass}
      - {given: {class: A, pipe: {outside_diameter: 355.7 mm}, noise: *gas_valve}, expect: fail}
      - {given: {class: A, pipe: {size: DN200}, noise: {valve: {cv: 90, phase: liquid}}}, expect: fail}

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
    when: >-
      has_noise and has_sheet and all(given(layer.thickness) for layer in porous) and insulation_thickness > 0 mm
      and (given(cladding.mass_per_area) or (given(cladding.thickness) and given(cladding.material.density)))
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
      - {given: {cladding: {mass_per_area: 4.51 kg/m2}, porous: none}, expect: not-applicable}
      - {given: {cladding: {mass_per_area: 4.51 kg/m2}, porous: {thickness: 0.01 mm}}, expect: fail}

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
