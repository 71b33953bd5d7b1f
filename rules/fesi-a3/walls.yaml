# 3.3.1.1 for a document: what does a wall give? wall-rules.yaml holds that against the targets.

kinds:
  wall-estimate:
    title: Single walls and named partitions
    subject: wall
    collection: walls
    stricter:
      target.rw: higher
      target.rw_c: higher
      target.rw_ctr: higher
      band_targets.at_least: higher
    id_aliases: [wall id, wall number, "tag?"]
    headline:
      [basis, estimated_rw, estimated_rw_c, estimated_rw_ctr, tabulated_rw, tabulated_rw_c, tabulated_rw_ctr,
       measured_rw, measured_c, measured_ctr]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Sound reduction index, curves: [estimated_reduction, measured_reduction]}
    starter: {id: W-1, material: heavy concrete, thickness: 160 mm, target: {rw: 52 dB}}

fields:
  wall:
    construction:
      description: A wall of Table 1 or 4, in place of a material. Its printed figures win over the estimates.
      choices: wall_constructions
      voided_by: [material, density]
    material:
      description: A row of Table 10. It supplies what is not given, unless the table prints only a range.
      choices: mechanical_data
      voided_by: [construction]
    thickness: {description: Of the wall., unit: mm, above: 0 mm, to: 3 m, voided_by: [construction], aliases: [wall thickness]}
    density:
      description: If it is not given, that of the material.
      unit: kg/m3
      from: 10 kg/m3
      to: 20000 kg/m3
      otherwise: material.density
      voided_by: [material, construction]
    mass_per_area:
      description: If it is not given, the thickness times the density.
      unit: kg/m2
      above: 0 kg/m2
      to: 10000 kg/m2
      otherwise: thickness * density
      voided_by: [thickness, density, material, construction]
      aliases: [mass, surface mass, surface density]
    modulus:
      description: Young's modulus. With the Poisson ratio it gives the critical frequency.
      unit: GPa
      above: 0 GPa
      to: 1000 GPa
      voided_by: [material]
    poisson_ratio:
      description: Needed with the modulus.
      type: number
      from: 0
      to: 0.5
      otherwise: material.poisson_ratio
      voided_by: [another material]
    coincidence:
      title: critical frequency
      description: If it is not given, it comes from the modulus, or else from the material's coincidence constant.
      unit: Hz
      above: 0 Hz
      to: 1000 kHz
      otherwise: >-
        if given(modulus) then coincidence_frequency(thickness, density, modulus, poisson_ratio)
        else coincidence_from_constant(material.coincidence_constant, thickness)
      voided_by: [thickness, density, modulus, material, another mass_per_area]
      aliases: [coincidence frequency, fc]
    loss_factor:
      description: If it is not given, the lowest that Table 10 has for the material.
      type: number
      above: 0
      to: 1
      otherwise: material.loss_factor
      voided_by: [material]
    measured:
      description: The sound reduction index from a laboratory. It wins over a named construction and over every estimate.
      unit: dB
      from: 0 dB
      to: 150 dB
      bands: thirds 100 Hz to 3150 Hz
      optional_bands: thirds 50 Hz to 5 kHz
      voided_by: [construction, material, thickness, another density, mass_per_area]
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
    is_tabulated: {formula: given(construction) and not is_measured}
    is_estimated: {formula: not given(construction) and not is_measured}
    has_density: {formula: given(density) or (given(material) and given(material.density))}
    is_leaky: {formula: given(airtight) and not airtight}
    airtight_mass:
      formerly: [sealed_mass]
      where:
        is_porous: given(material) and given(material.porous) and material.porous
      cases:
        - when: is_leaky
          then: 'undecided("outside its range: the mass laws are for an airtight wall")'
        - when: is_porous and not given(airtight)
          then: 'undecided("outside its range: the material lets air through, and the wall is not stated to be airtight")'
        - else: mass_per_area

    # A thin sheet has its curve rated. Any other wall takes the experimental mass laws.
    has_critical_frequency:
      where:
        follows_from_material: given(thickness) and given(material) and given(material.coincidence_constant)
      formula: given(coincidence) or given(modulus) or follows_from_material
    is_sheet:
      where:
        # The stiffest sheet of Table 1. Above 150 kg/m2, Equation [4] holds for every wall.
        lowest_for_a_sheet: wall_constructions["steel sheet 7 mm"].coincidence
      formula: has_critical_frequency and coincidence >= lowest_for_a_sheet and mass_per_area <= 150 kg/m2
    dip_is_above_3150_hz: {formerly: [dips_late], formula: coincidence > 3150 Hz}
    is_limp: {formula: is_sheet and dip_is_above_3150_hz}
    by_mass_law: {formula: is_estimated and not is_sheet}
    by_sheet_curve: {formula: is_estimated and is_sheet}
    basis:
      title: Basis
      clause: 3.3.1.1
      when: complete(rw)
      cases:
        - {when: is_measured, then: '"measured"'}
        - {when: is_tabulated, then: '"table"'}
        - {when: is_limp, then: '"limp wall"'}
        - {when: is_sheet, then: '"stiff sheet"'}
        - else: '"mass law"'
      examples:
        - {given: {mass_per_area: 10 kg/m2, coincidence: 1713 Hz}, gives: mass law}
        - {given: {mass_per_area: 10 kg/m2, coincidence: 3150 Hz}, gives: stiff sheet}
        - {given: {mass_per_area: 10 kg/m2, coincidence: 3151 Hz}, gives: limp wall}
        - {given: {mass_per_area: 10 kg/m2}, gives: mass law}
        - {given: {construction: concrete 200 mm}, gives: table}
    wall_mass: {title: Mass, clause: 3.3.1.1, formula: if given(construction) then construction.mass_per_area else mass_per_area}
    critical_frequency:
      title: Critical frequency
      clause: 3.3.1.1
      estimate: true
      when: not given(construction)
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
      when: not given(construction)
      formula: wall_reduction(airtight_mass, third_bands(100 Hz, 5 kHz), coincidence, loss_factor)
    limp_reduction: {estimate: true, formula: "limp_wall_reduction(airtight_mass, third_bands(100 Hz, 3150 Hz))"}
    # 6.1: once it is fixed in place, a sheet has at least the lowest loss factor of a built structure.
    sheet_loss_factor:
      where:
        lowest_as_built: built_structures["few thick metal parts"].loss_factor
      cases:
        - {when: given(loss_factor), then: loss_factor}
        - {when: given(material) and given(material.loss_factor), then: "max(material.loss_factor, lowest_as_built)"}
        - else: lowest_as_built
    sheet_reduction:
      estimate: true
      formula: sheet_curve(airtight_mass, third_bands(100 Hz, 3150 Hz), coincidence, sheet_loss_factor)
    estimated_rw:
      title: Rw
      <<: &estimated {clause: 3.3.1.1, estimate: true, when: is_estimated}
      formula: if is_sheet then weighted_reduction_index(sheet_reduction) else single_wall_rw(airtight_mass)
    estimated_rw_c:
      title: Rw + C
      <<: *estimated
      formula: if is_sheet then estimated_rw + pink_noise_adaptation(sheet_reduction) else mass_law_rw_c(airtight_mass)
    estimated_rw_ctr:
      title: Rw + Ctr
      <<: *estimated
      formula: if is_sheet then estimated_rw + traffic_adaptation(sheet_reduction) else mass_law_rw_ctr(airtight_mass)

    # True, or unknown with the reason. A thicker wall does not count, since a thicker sheet can give less.
    matches_construction:
      cases:
        - when: is_leaky
          then: 'undecided("outside its range: the printed figures are for an airtight wall")'
        - when: given(material) or given(density)
          then: undecided("a named construction has its own material and density, so give one or the other")
        - when: given(thickness) and thickness != construction.thickness
          then: undecided("the thickness is not that of the named construction")
        - when: given(mass_per_area) and mass_per_area < construction.mass_per_area
          then: undecided("the wall is lighter than the named construction")
        - else: "true"
    tabulated_rw:
      title: Table Rw
      <<: &tabulated {clause: 3.3.1.1, see: Tables 1 and 4, when: is_tabulated}
      formula: as_printed(construction.rw, matches_construction)
    tabulated_rw_c: {title: Table Rw + C, <<: *tabulated, formula: "as_printed(construction.rw_c, matches_construction)"}
    tabulated_rw_ctr: {title: Table Rw + Ctr, <<: *tabulated, formula: "as_printed(construction.rw_ctr, matches_construction)"}

    measured_reduction: {title: Measured R, clause: "3.1", when: is_measured, formula: measured}
    measured_rw:
      {title: Rw, <<: &rated {clause: "3.1", source: secondary, when: is_measured}, formula: weighted_reduction_index(measured)}
    measured_c: {title: C, <<: *rated, formula: pink_noise_adaptation(measured)}
    measured_ctr: {title: Ctr, <<: *rated, formula: traffic_adaptation(measured)}

    # What the targets are held against: the wall's own test, or else a printed figure, or else an estimate.
    rw:
      estimate: true
      cases:
        - {when: is_measured, then: measured_rw}
        - {when: is_tabulated, then: tabulated_rw}
        - else: estimated_rw
    rw_c:
      estimate: true
      cases:
        - {when: is_measured, then: measured_rw + measured_c}
        - {when: is_tabulated, then: tabulated_rw_c}
        - else: estimated_rw_c
    rw_ctr:
      estimate: true
      cases:
        - {when: is_measured, then: measured_rw + measured_ctr}
        - {when: is_tabulated, then: tabulated_rw_ctr}
        - else: estimated_rw_ctr
    origin: {formula: if is_measured then "measured" else if is_tabulated then "tabulated" else "estimated"}

    # For the fixes: the mass that lifts a sheet's curve to each target. A rating moves in whole decibels.
    sheet_mass_for_rw: {formula: "mass_for_gain(mass_per_area, round_up(target.rw - rw, 1 dB))"}
    sheet_mass_for_rw_c: {formula: "mass_for_gain(mass_per_area, round_up(target.rw_c - rw_c, 1 dB))"}
    sheet_mass_for_rw_ctr: {formula: "mass_for_gain(mass_per_area, round_up(target.rw_ctr - rw_ctr, 1 dB))"}

  wall_band:
    reduction:
      estimate: true
      cases:
        - {when: is_measured, then: "band(measured, wall_band.frequency)"}
        - {when: is_tabulated, then: 'undecided("a named construction has single numbers only, and no figures by band")'}
        - else: wall_reduction(airtight_mass, wall_band.frequency, coincidence, loss_factor)
    # For the fixes.
    shortfall: {estimate: true, formula: wall_band.at_least - wall_band.reduction}
    in_dip: {formula: "not is_measured and wall_band.reduction < limp_wall_reduction(mass_per_area, wall_band.frequency)"}
    loss_factor_needed: {estimate: true, formula: "round_up(loss_factor * energy(wall_band.shortfall), 0.001)"}
