# 3.3.1.1 for a document: what does a single wall give, and does that meet the user's target?

kinds:
  wall-estimate:
    title: Single walls
    subject: wall
    collection: walls
    id_aliases: [wall id, wall number, "tag?"]
    headline: [basis, estimated_rw, estimated_rw_c, estimated_rw_ctr, measured_rw, measured_c, measured_ctr]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Sound reduction index, curves: [estimated_reduction, measured_reduction]}
    starter: {id: W-1, material: heavy concrete, thickness: 160 mm, target: {rw: 52 dB}}

fields:
  wall:
    material:
      description: A row of Table 10. It supplies what is not given, unless the table prints only a range.
      choices: mechanical_data
    thickness: {description: Of the wall., unit: mm, above: 0 mm, to: 3 m, aliases: [wall thickness]}
    density:
      description: If it is not given, that of the material.
      unit: kg/m3
      from: 10 kg/m3
      to: 20000 kg/m3
      otherwise: material.density
      voided_by: [material]
    mass_per_area:
      description: If it is not given, the thickness times the density.
      unit: kg/m2
      above: 0 kg/m2
      to: 10000 kg/m2
      otherwise: thickness * density
      voided_by: [thickness, density, material]
      aliases: [mass, surface mass, surface density]
    modulus:
      description: Young's modulus. With the Poisson ratio it gives the critical frequency.
      unit: GPa
      above: 0 GPa
      to: 1000 GPa
      voided_by: [material]
    poisson_ratio: {description: Needed with the modulus., type: number, from: 0, to: 0.5, otherwise: material.poisson_ratio}
    coincidence:
      title: critical frequency
      description: If it is not given, it comes from the modulus, or else from the material's coincidence constant.
      unit: Hz
      above: 0 Hz
      to: 1000 kHz
      otherwise: >-
        if given(modulus) then coincidence_frequency(thickness, density, modulus, poisson_ratio)
        else coincidence_from_constant(material.coincidence_constant, thickness)
      voided_by: [thickness, density, modulus, material]
      aliases: [coincidence frequency, fc]
    loss_factor:
      description: If it is not given, the lowest that Table 10 has for the material.
      type: number
      above: 0
      to: 1
      otherwise: material.loss_factor
      voided_by: [material]
    measured:
      description: The sound reduction index from a laboratory. It wins over every estimate.
      unit: dB
      from: 0 dB
      to: 150 dB
      bands: thirds 100 Hz to 3150 Hz
      optional_bands: thirds 50 Hz to 5 kHz
      voided_by: [material, thickness, density, mass_per_area]
    target:
      description: The least single numbers that you will accept.
      fields:
        rw: {description: Rw., <<: &index {unit: dB, from: 10 dB, to: 100 dB}}
        rw_c: {description: "Rw + C, for pink noise.", <<: *index, aliases: [target Rw + C, target RA]}
        rw_ctr: {description: "Rw + Ctr, for traffic noise.", <<: *index, aliases: [target Rw + Ctr, target RA tr]}
    band_targets:
      description: The least sound reduction index that you will accept, at any frequencies.
      part: wall_band
      fields:
        frequency: {description: The band's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The index there., unit: dB, from: 0 dB, to: 150 dB, aliases: [target reduction]}

values:
  wall:
    is_measured: {formula: given(measured)}
    # Without a critical frequency the experimental laws serve. They give a light wall the lower figures.
    # A modulus is given only for the critical frequency, so what that still lacks is asked for.
    dips_late: {formula: coincidence > 3150 Hz}
    is_limp: {formula: if given(modulus) then dips_late else surely(dips_late)}
    sealed_mass:
      formula: >-
        if surely(not airtight) then undecided("outside its range: the mass laws are for an airtight wall")
        else if surely(material.porous) and not surely(airtight)
        then undecided("outside its range: the material lets air through, and the wall is not stated to be airtight")
        else mass_per_area
    by_mass_law: {formula: not is_measured and not is_limp}
    basis:
      title: Basis
      clause: 3.3.1.1
      when: complete(rw)
      formula: if is_measured then "measured" else if is_limp then "limp wall" else "mass law"
      examples:
        - {given: {mass_per_area: 10 kg/m2, coincidence: 3150 Hz}, gives: mass law}
        - {given: {mass_per_area: 10 kg/m2, coincidence: 3151 Hz}, gives: limp wall}
        - {given: {mass_per_area: 10 kg/m2}, gives: mass law}
    wall_mass: {title: Mass, clause: 3.3.1.1, formula: mass_per_area}
    critical_frequency:
      title: Critical frequency
      clause: 3.3.1.1
      estimate: true
      formula: coincidence
      examples:
        - {given: {material: steel, thickness: 3 mm}, gives: 4100 Hz}
        - {given: {material: aluminium, thickness: 10 mm, modulus: 74 GPa}, gives: 1144.9 Hz, within: 0.1 Hz}
        - {given: {material: gypsum board, thickness: 12.5 mm}, gives: nothing}
    estimated_reduction:
      title: R
      clause: 3.3.1.1
      source: restored
      estimate: true
      formula: wall_reduction(sealed_mass, third_bands(100 Hz, 5 kHz), coincidence, loss_factor)
    limp_reduction: {estimate: true, formula: "limp_wall_reduction(sealed_mass, third_bands(100 Hz, 3150 Hz))"}
    estimated_rw:
      title: Rw
      <<: &estimated {clause: 3.3.1.1, estimate: true, when: not is_measured}
      formula: if is_limp then weighted_reduction_index(limp_reduction) else single_wall_rw(sealed_mass)
    estimated_rw_c:
      title: Rw + C
      <<: *estimated
      formula: if is_limp then estimated_rw + pink_noise_adaptation(limp_reduction) else mass_law_rw_c(sealed_mass)
    estimated_rw_ctr:
      title: Rw + Ctr
      <<: *estimated
      formula: if is_limp then estimated_rw + traffic_adaptation(limp_reduction) else mass_law_rw_ctr(sealed_mass)
    measured_reduction: {title: Measured R, clause: "3.1", when: is_measured, formula: measured}
    measured_rw:
      {title: Rw, <<: &rated {clause: "3.1", source: secondary, when: is_measured}, formula: weighted_reduction_index(measured)}
    measured_c: {title: C, <<: *rated, formula: pink_noise_adaptation(measured)}
    measured_ctr: {title: Ctr, <<: *rated, formula: traffic_adaptation(measured)}

    # What the targets are held against.
    rw: {estimate: true, formula: if is_measured then measured_rw else estimated_rw}
    rw_c: {estimate: true, formula: if is_measured then measured_rw + measured_c else estimated_rw_c}
    rw_ctr: {estimate: true, formula: if is_measured then measured_rw + measured_ctr else estimated_rw_ctr}
    origin: {formula: if is_measured then "measured" else "estimated"}

  wall_band:
    reduction:
      estimate: true
      formula: >-
        if is_measured then band(measured, wall_band.frequency)
        else wall_reduction(sealed_mass, wall_band.frequency, coincidence, loss_factor)
    # For the fixes.
    shortfall: {estimate: true, formula: wall_band.at_least - wall_band.reduction}
    in_dip: {formula: "not is_measured and wall_band.reduction < limp_wall_reduction(mass_per_area, wall_band.frequency)"}
    loss_factor_needed: {estimate: true, formula: "round_up(loss_factor * energy(wall_band.shortfall), 0.001)"}

rules:
  - id: wall-rw
    title: The wall's Rw meets the target
    clause: 3.3.1.1
    level: shall
    for: wall
    when: given(target.rw)
    require: rw >= target.rw
    message: the {origin} Rw of {rw} is below the target of {target.rw}
    at: [target.rw]
    fix:
      - when: by_mass_law
        text: &heavier make the wall weigh {value}
        set: mass_per_area
        to: >-
          if mass_per_area <= 150 kg/m2 and mass_for_rw_c(target.rw) <= 150 kg/m2 then mass_for_rw_c(target.rw)
          else max(round_up(1 kg/m2 * 10^((target.rw + 42 dB) / 37.5 dB), 1 kg/m2), 151 kg/m2)
      - when: is_limp and not is_measured
        text: &limp_layer bring the wall to {value} with a limp layer, which leaves its critical frequency alone
        set: mass_per_area
        to: round_up(mass_per_area * 10^(round_up(target.rw - rw, 1 dB) / 20 dB), 0.1 kg/m2)
      - {when: is_measured, text: "choose a wall that tests {target.rw - rw} better"}
    examples:
      - {given: {mass_per_area: 1000 kg/m2, target: {rw: 70.5 dB}}, expect: pass}
      - {given: {mass_per_area: 1000 kg/m2, target: {rw: 70.51 dB}}, expect: fail}
      - {given: {mass_per_area: 100 kg/m2, target: {rw: 37 dB}}, expect: pass}
      - {given: {mass_per_area: 99 kg/m2, target: {rw: 37 dB}}, expect: fail}
      - {given: {mass_per_area: 100 kg/m2, target: {rw: 40 dB}}, expect: fail}
      - {given: {mass_per_area: 151 kg/m2, target: {rw: 39.9 dB}}, expect: fail}
      # Table 1 has 39 dB for this sheet.
      - {given: {material: steel, thickness: 3.5 mm, target: {rw: 39 dB}}, expect: pass}
      - {given: {material: steel, thickness: 3.5 mm, target: {rw: 39.01 dB}}, expect: fail}
      - {given: {material: gypsum board, thickness: 12.5 mm, target: {rw: 20 dB}}, expect: unknown}
      - {given: {target: {rw: 30 dB}}, expect: unknown, missing: [mass_per_area]}
      - {given: {mass_per_area: 300 kg/m2, airtight: false, target: {rw: 30 dB}}, expect: unknown}
      - {given: {material: gravel, thickness: 200 mm, target: {rw: 30 dB}}, expect: unknown}
      - {given: {material: gravel, thickness: 200 mm, airtight: true, target: {rw: 30 dB}}, expect: pass}
      - given: {material: steel, thickness: 3 mm, modulus: 210 GPa, target: {rw: 35 dB}}
        expect: unknown
        missing: [poisson_ratio]
      # 30 (-2; -3) dB, however heavy the wall is said to be.
      - given:
          <<: &tested
            mass_per_area: 500 kg/m2
            measured: {100: 20.4, 125: 16.3, 160: 17.7, 200: 22.6, 250: 22.4, 315: 22.7, 400: 24.8, 500: 26.6, 630: 28.0,
                       800: 30.5, 1000: 31.8, 1250: 32.5, 1600: 33.4, 2000: 33.0, 2500: 31.0, 3150: 25.5}
          target: {rw: 30 dB}
        expect: pass
      - given: {<<: *tested, target: {rw: 31 dB}}
        expect: fail
        message: the measured Rw of 30 dB is below the target of 31 dB
      - {given: {measured: {100: 90, 125: 90, 160: 90}, target: {rw: 30 dB}}, expect: unknown}

  - id: wall-rw-c
    title: The wall's Rw + C meets the target
    clause: 3.3.1.1
    level: shall
    for: wall
    when: given(target.rw_c)
    require: rw_c >= target.rw_c
    message: the {origin} Rw + C of {rw_c} is below the target of {target.rw_c}
    at: [target.rw_c]
    fix:
      - {when: by_mass_law, text: *heavier, set: mass_per_area, to: mass_for_rw_c(target.rw_c)}
      - when: is_limp and not is_measured
        text: *limp_layer
        set: mass_per_area
        to: round_up(mass_per_area * 10^(round_up(target.rw_c - rw_c, 1 dB) / 20 dB), 0.1 kg/m2)
      - {when: is_measured, text: "choose a wall that tests {target.rw_c - rw_c} better"}
    examples:
      - {given: {mass_per_area: 100 kg/m2, target: {rw_c: 37 dB}}, expect: pass}
      - {given: {mass_per_area: 100 kg/m2, target: {rw_c: 37.01 dB}}, expect: fail}
      - {given: {mass_per_area: 100 kg/m2, target: {rw_c: 55 dB}}, expect: fail}
      # A limp wall's curve is rated. That gives 1 dB less than the text's short form, 10 + 20 lg m.
      - {given: {mass_per_area: 10 kg/m2, coincidence: 10 kHz, target: {rw_c: 29 dB}}, expect: pass}
      - {given: {mass_per_area: 10 kg/m2, coincidence: 10 kHz, target: {rw_c: 29.01 dB}}, expect: fail}
      - {given: {<<: *tested, target: {rw_c: 28 dB}}, expect: pass}
      - {given: {<<: *tested, target: {rw_c: 28.01 dB}}, expect: fail}

  - id: wall-rw-ctr
    title: The wall's Rw + Ctr meets the target
    clause: 3.3.1.1
    level: shall
    for: wall
    when: given(target.rw_ctr)
    require: rw_ctr >= target.rw_ctr
    message: the {origin} Rw + Ctr of {rw_ctr} is below the target of {target.rw_ctr}
    at: [target.rw_ctr]
    fix:
      - {when: by_mass_law, text: *heavier, set: mass_per_area, to: mass_for_rw_c(target.rw_ctr + 4 dB)}
      - when: is_limp and not is_measured
        text: *limp_layer
        set: mass_per_area
        to: round_up(mass_per_area * 10^(round_up(target.rw_ctr - rw_ctr, 1 dB) / 20 dB), 0.1 kg/m2)
      - {when: is_measured, text: "choose a wall that tests {target.rw_ctr - rw_ctr} better"}
    examples:
      - {given: {mass_per_area: 100 kg/m2, target: {rw_ctr: 33 dB}}, expect: pass}
      - {given: {mass_per_area: 100 kg/m2, target: {rw_ctr: 33.01 dB}}, expect: fail}
      - {given: {mass_per_area: 10 kg/m2, coincidence: 10 kHz, target: {rw_ctr: 25 dB}}, expect: pass}
      - {given: {mass_per_area: 10 kg/m2, coincidence: 10 kHz, target: {rw_ctr: 25.01 dB}}, expect: fail}
      - {given: {<<: *tested, target: {rw_ctr: 27 dB}}, expect: pass}
      - {given: {<<: *tested, target: {rw_ctr: 27.01 dB}}, expect: fail}

  - id: wall-band
    title: The wall's sound reduction index meets the target at each frequency
    clause: 3.3.1.1
    level: shall
    for: wall_band
    require: wall_band.reduction >= wall_band.at_least
    message: >-
      at {wall_band.frequency} the {origin} reduction of {wall_band.reduction} is below the target of {wall_band.at_least}
    at: [band_targets.at_least]
    fix:
      # Up to four times the mass.
      - when: not is_measured and wall_band.shortfall <= 12 dB
        text: *limp_layer
        set: mass_per_area
        to: round_up(mass_per_area * 10^(wall_band.shortfall / 20 dB), 0.1 kg/m2)
      - when: wall_band.in_dip and wall_band.loss_factor_needed <= built_structures["well damped sheet"].loss_factor
        text: damp the wall to a loss factor of {value}
        set: loss_factor
        to: wall_band.loss_factor_needed
      - when: not is_measured and wall_band.shortfall > 12 dB
        text: add a second leaf, as a single one would need about four times the mass or more
      - {when: is_measured, text: "choose a wall that tests {wall_band.shortfall} better there"}
    context: {mass_per_area: 100 kg/m2, coincidence: 100 Hz, loss_factor: 0.01}
    examples:
      - {given: {band_targets: [{frequency: 1 kHz, at_least: 47.5 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 1 kHz, at_least: 47.51 dB}]}, expect: fail}
      - {given: {loss_factor: ~, band_targets: [{frequency: 1 kHz, at_least: 10 dB}]}, expect: unknown, missing: [loss_factor]}
      - {given: {airtight: false, band_targets: [{frequency: 1 kHz, at_least: 10 dB}]}, expect: unknown}
      # The mass law alone would give 64 dB in the third that holds the dip.
      - {given: {coincidence: 4100 Hz, band_targets: [{frequency: 4 kHz, at_least: 50 dB}]}, expect: fail}
      - {given: {<<: *tested, band_targets: [{frequency: 500 Hz, at_least: 26.6 dB}]}, expect: pass}
      - {given: {<<: *tested, band_targets: [{frequency: 500 Hz, at_least: 26.7 dB}]}, expect: fail}
      - {given: {<<: *tested, band_targets: [{frequency: 4 kHz, at_least: 10 dB}]}, expect: unknown}

  - id: wall-airtight
    title: The wall is airtight, as the mass laws assume
    clause: 3.3.1.1
    see: Note
    level: should
    for: wall
    when: not is_measured
    confirm: airtight
