# 3.3.1.1: the formulas for a plane single wall. decibels(x) is 10 lg x.

functions:
  mass_law_rw:
    title: Rw of a heavy single wall, by the experimental mass law
    clause: 3.3.1.1
    see: Equation [4]
    estimate: true
    parameters: {mass_per_area: kg/m2}
    valid:
      - {when: mass_per_area > 150 kg/m2, else: the wall must weigh more than 150 kg/m2}
    formula: 37.5 dB * lg(mass_per_area / 1 kg/m2) - 42 dB
    examples:
      - {call: mass_law_rw(1000 kg/m2), gives: 70.5 dB}
      - {call: mass_law_rw(150 kg/m2), gives: nothing}

  mass_law_rw_c:
    title: Rw + C of a single wall, by the experimental mass laws
    clause: 3.3.1.1
    estimate: true
    parameters: {mass_per_area: kg/m2}
    where: {lg_mass: lg(mass_per_area / 1 kg/m2)}
    valid: &some_mass
      - {when: mass_per_area >= 1 kg/m2, else: "the wall must weigh at least 1 kg/m2, as those of Table 1 do"}
    formula: if mass_per_area > 150 kg/m2 then 40 dB * lg_mass - 47 dB else 17 dB * lg_mass + 3 dB
    examples:
      - {call: mass_law_rw_c(100 kg/m2), gives: 37 dB}
      - {call: mass_law_rw_c(150 kg/m2), gives: 39.994 dB, within: 0.001 dB}
      - {call: mass_law_rw_c(151 kg/m2), gives: 40.159 dB, within: 0.001 dB}
      - {call: mass_law_rw_c(1000 kg/m2), gives: 73 dB}
      - {call: mass_law_rw_c(0 kg/m2), gives: nothing}

  mass_law_rw_ctr:
    title: Rw + Ctr of a single wall, by the experimental mass laws
    clause: 3.3.1.1
    estimate: true
    parameters: {mass_per_area: kg/m2}
    where: {lg_mass: lg(mass_per_area / 1 kg/m2)}
    valid: *some_mass
    formula: if mass_per_area > 150 kg/m2 then 40 dB * lg_mass - 51 dB else 17 dB * lg_mass - 1 dB
    examples:
      - {call: mass_law_rw_ctr(100 kg/m2), gives: 33 dB}
      - {call: mass_law_rw_ctr(150 kg/m2), gives: 35.994 dB, within: 0.001 dB}
      - {call: mass_law_rw_ctr(151 kg/m2), gives: 36.159 dB, within: 0.001 dB}
      - {call: mass_law_rw_ctr(1000 kg/m2), gives: 69 dB}

  single_wall_rw:
    title: Rw of a single wall of any mass. Up to 150 kg/m2 there is no law for it, and Rw + C stands in
    clause: 3.3.1.1
    estimate: true
    parameters: {mass_per_area: kg/m2}
    formula: if mass_per_area > 150 kg/m2 then mass_law_rw(mass_per_area) else mass_law_rw_c(mass_per_area)
    examples:
      - {call: single_wall_rw(150 kg/m2), gives: 39.994 dB, within: 0.001 dB}
      - {call: single_wall_rw(151 kg/m2), gives: 39.712 dB, within: 0.001 dB}

  mass_for_rw_c:
    title: The mass, in whole kg/m2, at which the experimental mass laws reach an Rw + C
    clause: 3.3.1.1
    estimate: true
    parameters: {index: dB}
    where:
      light: 1 kg/m2 * 10^((index - 3 dB) / 17 dB)
      heavy: 1 kg/m2 * 10^((index + 47 dB) / 40 dB)
    valid:
      - {when: index >= 3 dB, else: the laws start at 3 dB}
    formula: round_up(if light <= 150 kg/m2 then light else max(heavy, 151 kg/m2), 1 kg/m2)
    examples:
      - {call: mass_for_rw_c(37 dB), gives: 100 kg/m2}
      - {call: mass_for_rw_c(40 dB), gives: 151 kg/m2}
      - {call: mass_for_rw_c(73 dB), gives: 1000 kg/m2}

  mass_for_rw:
    title: The mass, in whole kg/m2, that brings a wall up to an Rw by the experimental mass laws
    clause: 3.3.1.1
    estimate: true
    parameters: {index: dB, present_mass: kg/m2}
    where:
      light: mass_for_rw_c(index)
      # Equation [4], solved for the mass.
      heavy: round_up(1 kg/m2 * 10^((index + 42 dB) / 37.5 dB), 1 kg/m2)
    cases:
      - {when: present_mass <= 150 kg/m2 and light <= 150 kg/m2, then: light}
      - else: max(heavy, 151 kg/m2)
    examples:
      - {call: "mass_for_rw(37 dB, 50 kg/m2)", gives: 100 kg/m2}
      - {call: "mass_for_rw(70.5 dB, 50 kg/m2)", gives: 1000 kg/m2}

  mass_for_gain:
    title: The mass that raises a wall's whole curve by a gain, while its critical frequency stays
    clause: 3.3.1.1
    estimate: true
    parameters: {mass_per_area: kg/m2, gain: dB}
    formula: round_up(mass_per_area * 10^(gain / 20 dB), 0.1 kg/m2)
    examples:
      - {call: "mass_for_gain(8 kg/m2, 20 dB)", gives: 80 kg/m2}

  as_printed:
    title: A printed figure, which holds only for the construction that it was measured on
    clause: 3.3.1.1
    parameters: {figure: dB, is_that_construction: boolean}
    valid:
      - {when: is_that_construction, else: the figure is that of another construction}
    formula: figure
    examples:
      - {call: "as_printed(60 dB, true)", gives: 60 dB}
      - {call: "as_printed(60 dB, false)", gives: nothing}

  limp_wall_reduction:
    title: The sound reduction index of a wall without stiffness, by the theoretical mass law
    clause: 3.3.1.1
    source: restored
    estimate: true
    parameters: {mass_per_area: kg/m2, frequency: Hz}
    where: {reduction: 20 dB * lg(mass_per_area / 1 kg/m2 * (frequency / 1 Hz)) - 48 dB}
    valid:
      - {when: mass_per_area > 0 kg/m2 and frequency > 0 Hz, else: the mass and the frequency must be above zero}
      - {when: reduction >= 0 dB, else: the wall is too light for the mass law at so low a frequency}
    formula: reduction
    examples:
      - {call: "limp_wall_reduction(10 kg/m2, 1 kHz)", gives: 32 dB}
      - {call: "limp_wall_reduction(1 kg/m2, 100 Hz)", gives: nothing}

  limp_wall_rw:
    title: Rw of a wall without stiffness
    clause: 3.3.1.1
    estimate: true
    parameters: {mass_per_area: kg/m2}
    valid: *some_mass
    formula: 11 dB + 20 dB * lg(mass_per_area / 1 kg/m2)
    examples:
      - {call: limp_wall_rw(10 kg/m2), gives: 31 dB}

  limp_wall_rw_c:
    title: Rw + C of a wall without stiffness
    clause: 3.3.1.1
    estimate: true
    parameters: {mass_per_area: kg/m2}
    valid: *some_mass
    formula: 10 dB + 20 dB * lg(mass_per_area / 1 kg/m2)
    examples:
      - {call: limp_wall_rw_c(10 kg/m2), gives: 30 dB}

  coincidence_frequency:
    title: The critical frequency of a homogeneous wall
    clause: 3.3.1.1
    source: restored
    estimate: true
    parameters:
      thickness: mm
      density: kg/m3
      modulus: GPa
      poisson_ratio: number
      sound_speed: {type: m/s, default: speed_of_sound, description: In the medium round the wall}
    valid:
      - when: thickness > 0 m and density > 0 kg/m3 and modulus > 0 GPa and sound_speed > 0 m/s
        else: the thickness, the density, the modulus and the speed of sound must be above zero
      - {when: 0 <= poisson_ratio <= 0.5, else: the Poisson ratio must lie between 0 and 0.5}
    formula: sound_speed^2 / (2 * pi * thickness) * sqrt(12 * density * (1 - poisson_ratio^2) / modulus)
    unit: Hz
    examples:
      # Table 10 has 12 Hz m for aluminium.
      - {call: "coincidence_frequency(10 mm, 2700 kg/m3, 74 GPa, 0.34)", gives: 1144.9 Hz, within: 0.1 Hz}
      - {call: "coincidence_frequency(10 mm, 2700 kg/m3, 74 GPa, 0.6)", gives: nothing}

  coincidence_from_constant:
    title: The critical frequency of a wall, from its material's coincidence constant
    clause: 3.3.1.1
    see: Table 10
    estimate: true
    parameters: {constant: Hz m, thickness: mm}
    valid:
      - {when: constant > 0 Hz m and thickness > 0 m, else: the constant and the thickness must be above zero}
    formula: constant / thickness
    unit: Hz
    examples:
      # The gypsum wall of Figure 3.
      - {call: "coincidence_from_constant(38.5 Hz m, 50 mm)", gives: 770 Hz}
      - {call: "coincidence_from_constant(38.5 Hz m, 0 mm)", gives: nothing}

  wall_reduction:
    title: The sound reduction index of a single wall, below or above its critical frequency
    clause: 3.3.1.1
    see: Equation [6]
    source: restored
    note: The dip is taken to start in the third that holds the critical frequency. That of a real wall starts lower still.
    estimate: true
    parameters: {mass_per_area: kg/m2, frequency: Hz, coincidence: Hz, loss_factor: number}
    where:
      # Whether the third round this frequency ends below the critical frequency.
      below_dip: frequency * 2^(1 / 6) < coincidence
      limp: limp_wall_reduction(mass_per_area, frequency)
      stiff: limp + decibels(frequency / coincidence) + decibels(loss_factor) + 5.5 dB
    valid:
      - {when: coincidence > 0 Hz, else: the critical frequency must be above zero}
      - {when: below_dip or 0 < loss_factor <= 1, else: the loss factor must be above 0 and at most 1}
      - {when: below_dip or stiff >= 0 dB, else: the loss factor is so low that the index would be negative}
    formula: if below_dip then limp else stiff
    examples:
      # The third of 100 Hz ends at 112.246 Hz, and 10 lg(100 / 112.246) is -0.502 dB.
      - {call: "wall_reduction(100 kg/m2, 100 Hz, 112.25 Hz, 0.01)", gives: 32 dB}
      - {call: "wall_reduction(100 kg/m2, 100 Hz, 112.246204831 Hz, 0.01)", gives: 16.998 dB, within: 0.001 dB}
      - {call: "wall_reduction(100 kg/m2, 100 Hz, 100 Hz, 0.01)", gives: 17.5 dB}
      - {call: "wall_reduction(100 kg/m2, 1 kHz, 100 Hz, 0.01)", gives: 47.5 dB}
      - {call: "wall_reduction(100 kg/m2, 1 kHz, 100 Hz, 2)", gives: nothing}
      - {call: "wall_reduction(100 kg/m2, 100 Hz, 100 Hz, 0.0001)", gives: nothing}

  sheet_curve:
    title: The curve by which a thin sheet is rated. It is Equation [6], with a dip that sets in over one third of an octave
    clause: 3.3.1.1
    see: Equation [6]
    source: restored
    note: If the dip set in at once, a rating would jump each time that the critical frequency entered another band.
    estimate: true
    parameters: {mass_per_area: kg/m2, frequency: Hz, coincidence: Hz, loss_factor: number}
    where:
      top_of_band: frequency * 2^(1 / 6)
      thirds_below_dip: 3 * lg(coincidence / top_of_band) / lg(2)
      share_of_dip: min(max(1 - thirds_below_dip, 0), 1)
      dip: decibels(frequency / coincidence) + decibels(loss_factor) + 5.5 dB
      reduction: limp_wall_reduction(mass_per_area, frequency) + share_of_dip * dip
    valid:
      - {when: coincidence > 0 Hz, else: the critical frequency must be above zero}
      - {when: 0 < loss_factor <= 1, else: the loss factor must be above 0 and at most 1}
      - {when: reduction >= 0 dB, else: the loss factor is so low that the index would be negative}
    formula: reduction
    examples:
      - {call: "sheet_curve(100 kg/m2, 100 Hz, 200 Hz, 0.01)", gives: 32 dB}
      # Half way into the dip, which is 1.004 dB + 20 dB - 5.5 dB deep.
      - {call: "sheet_curve(100 kg/m2, 100 Hz, 125.992 Hz, 0.01)", gives: 24.248 dB, within: 0.001 dB}
      - {call: "sheet_curve(100 kg/m2, 100 Hz, 100 Hz, 0.01)", gives: 17.5 dB}
      - {call: "sheet_curve(100 kg/m2, 100 Hz, 100 Hz, 0.0001)", gives: nothing}
