# 4 and 6: the formulas for structure-borne sound and its damping.

functions:
  tuning_frequency:
    title: The resonance of a mass on an elastic support
    clause: "4.1"
    see: Equation [19]
    estimate: true
    parameters: {stiffness: {type: N/m, description: Of all the springs together}, mass: kg}
    valid:
      - {when: stiffness > 0 N/m and mass > 0 kg, else: the stiffness and the mass must be above zero}
    formula: sqrt(stiffness / mass) / (2 * pi)
    unit: Hz
    examples:
      - {call: "tuning_frequency(1 MN/m, 100 kg)", gives: 15.9155 Hz, within: 0.0001 Hz}
      - {call: "tuning_frequency(-1 MN/m, -100 kg)", gives: nothing}

  velocity_level_difference:
    title: The fall in level across a spring or a junction, from the velocities on its two sides
    clause: "4.1"
    see: Equations [20] and [22]
    parameters: {before: m/s, after: m/s}
    valid:
      - {when: before > 0 m/s and after > 0 m/s, else: both velocities must be above zero}
    formula: decibels(before^2 / after^2)
    examples:
      - {call: "velocity_level_difference(10 mm/s, 1 mm/s)", gives: 20 dB}
      - {call: "velocity_level_difference(-10 mm/s, 1 mm/s)", gives: nothing}

  spreading_loss:
    title: The fall in level with distance by spreading alone, which is 0, 3 or 6 dB for each doubling
    clause: "4.2"
    note: It does not hold close to the source.
    estimate: true
    parameters:
      near: m
      far: m
      dimensions: {type: number, description: "1 for a beam or pipe, 2 for a plate, 3 for a large body or building"}
    valid:
      - {when: 0 m < near <= far, else: the near distance must be above zero and no greater than the far one}
      - {when: dimensions == 1 or dimensions == 2 or dimensions == 3, else: "the dimensions must be 1, 2 or 3"}
    formula: (dimensions - 1) * decibels(far / near)
    examples:
      - {call: "spreading_loss(1 m, 2 m, 1)", gives: 0 dB}
      - {call: "spreading_loss(1 m, 2 m, 2)", gives: 3 dB, within: 0.02 dB}
      - {call: "spreading_loss(1 m, 2 m, 3)", gives: 6 dB, within: 0.03 dB}
      - {call: "spreading_loss(1 m, 2 m, 4)", gives: nothing}

  loss_factor_from_energy:
    title: The loss factor, from the energy that one cycle loses and the energy that it gives back
    clause: "6"
    see: Equation [28]
    parameters: {lost: J, recovered: J}
    valid:
      - {when: lost >= 0 J and recovered > 0 J, else: "the energy lost cannot be negative, and that recovered must be above zero"}
    formula: lost / (2 * pi * recovered)
    examples:
      - {call: "loss_factor_from_energy(1 J, 10 J)", gives: 0.015915, within: 0.000001}
      - {call: "loss_factor_from_energy(-1 J, 10 J)", gives: nothing}

  added_damping_reduction:
    title: The fall in structure-borne level when damping raises the loss factor, up to the 10 dB that practice reaches
    clause: "6.4"
    see: Equation [30]
    note: It needs broadband excitation, with resonances of the part inside its range.
    estimate: true
    parameters: {before: number, after: number}
    valid:
      - {when: 0 < before <= after <= 1, else: "the loss factor must start above 0, must not fall, and must end at 1 or less"}
    formula: min(decibels(after / before), 10 dB)
    examples:
      - {call: "added_damping_reduction(0.01, 0.08)", gives: 9.031 dB, within: 0.001 dB}
      - {call: "added_damping_reduction(0.0001, 0.08)", gives: 10 dB}
      - {call: "added_damping_reduction(0.08, 0.01)", gives: nothing}

  acts_as_unbounded:
    title: Whether a part is so long or so damped that it shows no resonances, and Equation [30] may not hold
    clause: "6.4"
    estimate: true
    parameters: {wavelengths: {type: number, description: How many fit on the part}, loss_factor: number}
    valid:
      - {when: wavelengths > 0 and 0 < loss_factor <= 1, else: "both must be above zero, and the loss factor at most 1"}
    formula: wavelengths * loss_factor > 0.2
    examples:
      - {call: "acts_as_unbounded(20, 0.01)", gives: false}
      - {call: "acts_as_unbounded(20.1, 0.01)", gives: true}
