# 3.3.1.1: does a wall meet the user's targets?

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
        to: mass_for_rw(target.rw, mass_per_area)
      - when: by_sheet_curve and sheet_mass_for_rw <= 150 kg/m2
        text: &limp_layer bring the wall to {value} with a limp layer, which leaves its critical frequency alone
        set: mass_per_area
        to: sheet_mass_for_rw
      - {when: by_sheet_curve and sheet_mass_for_rw > 150 kg/m2, text: &second_leaf add a second leaf}
      - {when: not is_estimated, text: "choose a wall that tests {target.rw - rw} better"}
    examples:
      - {given: {mass_per_area: 1000 kg/m2, target: {rw: 70.5 dB}}, expect: pass}
      - {given: {mass_per_area: 1000 kg/m2, target: {rw: 70.51 dB}}, expect: fail}
      - {given: {mass_per_area: 100 kg/m2, target: {rw: 37 dB}}, expect: pass}
      - {given: {mass_per_area: 99 kg/m2, target: {rw: 37 dB}}, expect: fail}
      - {given: {mass_per_area: 100 kg/m2, target: {rw: 40 dB}}, expect: fail}
      - {given: {mass_per_area: 151 kg/m2, target: {rw: 39.9 dB}}, expect: fail}
      # Table 1 has 32 dB for 1 mm of steel, and 35 dB for 7 mm. The curves of 1, 4 and 7 mm rate 28, 38 and 34 dB.
      - {given: {material: steel, thickness: 1 mm, target: {rw: 28 dB}}, expect: pass}
      - {given: {material: steel, thickness: 4 mm, target: {rw: 38 dB}}, expect: pass}
      - {given: {material: steel, thickness: 4 mm, target: {rw: 38.01 dB}}, expect: fail}
      - {given: {material: steel, thickness: 7 mm, target: {rw: 34 dB}}, expect: pass}
      - {given: {material: steel, thickness: 7 mm, target: {rw: 34.01 dB}}, expect: fail}
      - {given: {material: steel, thickness: 7 mm, loss_factor: 0.0001, target: {rw: 30 dB}}, expect: fail}
      # The mass law gives 32.6 dB.
      - {given: {mass_per_area: 55 kg/m2, coincidence: 1714 Hz, target: {rw: 34 dB}}, expect: pass}
      - {given: {mass_per_area: 55 kg/m2, coincidence: 1713 Hz, target: {rw: 34 dB}}, expect: fail}
      - {given: {mass_per_area: 55 kg/m2, coincidence: TBC, target: {rw: 30 dB}}, expect: unknown, missing: [coincidence]}
      # The curve rates 54 dB, and Equation [4] gives 39.6 dB.
      - {given: {mass_per_area: 150 kg/m2, coincidence: 10 kHz, target: {rw: 50 dB}}, expect: pass}
      - {given: {mass_per_area: 150.1 kg/m2, coincidence: 10 kHz, target: {rw: 50 dB}}, expect: fail}
      - {given: {material: brick, mass_per_area: 410 kg/m2, target: {rw: 55 dB}}, expect: pass}
      - {given: {material: TBC, mass_per_area: 410 kg/m2, target: {rw: 55 dB}}, expect: unknown, missing: [material]}
      - {given: {mass_per_area: 410 kg/m2, airtight: TBC, target: {rw: 55 dB}}, expect: unknown, missing: [airtight]}
      # The mass law would give this wall 58.2 dB.
      - {given: {construction: concrete 200 mm, target: {rw: 60 dB}}, expect: pass}
      - given: {construction: concrete 200 mm, target: {rw: 60.01 dB}}
        expect: fail
        message: the tabulated Rw of 60 dB is below the target of 60.01 dB
      - {given: {construction: concrete 200 mm, thickness: 0.2 m, mass_per_area: 470 kg/m2, target: {rw: 60 dB}}, expect: pass}
      - {given: {construction: concrete 200 mm, mass_per_area: 469 kg/m2, target: {rw: 50 dB}}, expect: unknown}
      - {given: {construction: concrete 200 mm, thickness: 100 mm, target: {rw: 50 dB}}, expect: unknown}
      - {given: {construction: concrete 200 mm, material: glass, target: {rw: 50 dB}}, expect: unknown}
      - {given: {construction: concrete 200 mm, airtight: false, target: {rw: 50 dB}}, expect: unknown}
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
      - {given: {<<: *tested, construction: concrete 200 mm, target: {rw: 31 dB}}, expect: fail}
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
      - when: by_sheet_curve and sheet_mass_for_rw_c <= 150 kg/m2
        text: *limp_layer
        set: mass_per_area
        to: sheet_mass_for_rw_c
      - {when: by_sheet_curve and sheet_mass_for_rw_c > 150 kg/m2, text: *second_leaf}
      - {when: not is_estimated, text: "choose a wall that tests {target.rw_c - rw_c} better"}
    examples:
      - {given: {mass_per_area: 100 kg/m2, target: {rw_c: 37 dB}}, expect: pass}
      - {given: {mass_per_area: 100 kg/m2, target: {rw_c: 37.01 dB}}, expect: fail}
      - {given: {mass_per_area: 100 kg/m2, target: {rw_c: 55 dB}}, expect: fail}
      # A limp wall's curve is rated. That gives 1 dB less than the text's short form, 10 + 20 lg m.
      - {given: {mass_per_area: 10 kg/m2, coincidence: 10 kHz, target: {rw_c: 29 dB}}, expect: pass}
      - {given: {mass_per_area: 10 kg/m2, coincidence: 10 kHz, target: {rw_c: 29.01 dB}}, expect: fail}
      # The mass law would give this wall 59.9 dB.
      - {given: {construction: concrete 200 mm, target: {rw_c: 59.5 dB}}, expect: fail}
      - {given: {construction: steel sheet 1 mm, target: {rw_c: 20 dB}}, expect: unknown}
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
      - when: by_sheet_curve and sheet_mass_for_rw_ctr <= 150 kg/m2
        text: *limp_layer
        set: mass_per_area
        to: sheet_mass_for_rw_ctr
      - {when: by_sheet_curve and sheet_mass_for_rw_ctr > 150 kg/m2, text: *second_leaf}
      - {when: not is_estimated, text: "choose a wall that tests {target.rw_ctr - rw_ctr} better"}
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
        to: mass_for_gain(mass_per_area, wall_band.shortfall)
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
      - {given: {construction: concrete 200 mm, band_targets: [{frequency: 1 kHz, at_least: 10 dB}]}, expect: unknown}
      - {given: {band_targets: TBC}, expect: unknown, missing: [band_targets]}
      # The mass law alone would give 64 dB in the third that holds the dip.
      - {given: {coincidence: 4100 Hz, band_targets: [{frequency: 4 kHz, at_least: 50 dB}]}, expect: fail}
      - {given: {<<: *tested, band_targets: [{frequency: 500 Hz, at_least: 26.6 dB}]}, expect: pass}
      - {given: {<<: *tested, band_targets: [{frequency: 500 Hz, at_least: 26.7 dB}]}, expect: fail}
      - {given: {<<: *tested, band_targets: [{frequency: 4 kHz, at_least: 10 dB}]}, expect: unknown}

  - id: wall-mass-fits-thickness
    title: A stated mass is no more than the thickness and the density give
    clause: 3.3.1.1
    note: The tolerance is ours. It admits plaster and a rounded mass.
    level: should
    for: wall
    when: is_estimated and given(mass_per_area) and given(thickness) and has_density
    require: mass_per_area <= 1.1 * thickness * density
    message: the estimate rests on a mass of {mass_per_area}, but the thickness and the density give {thickness * density | kg/m2}
    at: [mass_per_area]
    fix: correct the mass, unless an added layer makes up the difference
    context: {thickness: 100 mm, material: heavy concrete}
    examples:
      - {given: {mass_per_area: 253 kg/m2}, expect: pass}
      - {given: {mass_per_area: 253.1 kg/m2}, expect: fail}
      - {given: {material: brick, mass_per_area: 200 kg/m2}, expect: not-applicable}

  - id: wall-airtight
    title: The wall is airtight, as the mass laws assume
    clause: 3.3.1.1
    see: Note
    level: should
    for: wall
    when: not is_measured
    confirm: airtight
