# Every formula, table and recommendation of the text, in its order.

coverage:
  - {clause: "2", item: Terms and definitions, not_covered: They ask nothing and give no figure.}

  - {clause: "3.1", item: The transmission factor, by: [transmission_factor]}
  - {clause: "3.1", item: The sound reduction index from the levels in two rooms, by: [laboratory_reduction_index]}
  - clause: "3.1"
    item: Rw (C; Ctr) from a spectrum in thirds
    by: [rating_curves, weighted_reduction_index, a_weighted_reduction_index, pink_noise_adaptation, traffic_adaptation]
  - clause: "3.1"
    item: "Footnote 1: adaptation terms down to 50 Hz or up to 5 kHz"
    not_covered: The text only mentions them. Such bands are read and shown, but not rated.
  - {clause: "3.1", item: Industry works by band rather than with single numbers, by: [wall-band, lining-band, lagging-band]}
  - {clause: "3.2", item: Walls are measured to EN ISO 140-3, not_covered: We have not read it. A measured spectrum is taken as given.}

  - {clause: 3.3.1.1, item: "Equation [4]: Rw above 150 kg/m2", by: [mass_law_rw, single_wall_rw, mass_for_rw, wall-rw]}
  - clause: 3.3.1.1
    item: The mass laws for Rw + C and Rw + Ctr
    by: [mass_law_rw_c, mass_law_rw_ctr, mass_for_rw_c, wall-rw-c, wall-rw-ctr]
  - {clause: 3.3.1.1, item: The theoretical mass law and its single numbers, by: [limp_wall_reduction, limp_wall_rw, limp_wall_rw_c]}
  - {clause: 3.3.1.1, item: "Equation [6]: the index above the critical frequency", by: [wall_reduction, sheet_curve, mass_for_gain, wall-band]}
  - {clause: 3.3.1.1, item: The critical frequency and the coincidence constant, by: [coincidence_frequency, coincidence_from_constant]}
  - clause: 3.3.1.1
    item: "Table 1: measured walls"
    by: [wall_constructions, as_printed, wall-rw, wall-rw-c, wall-rw-ctr]
  - {clause: 3.3.1.1, item: Figures 3 and 4, not_covered: Our copy has lost their curves.}
  - {clause: 3.3.1.1, item: "Note: the wall must be airtight", by: [wall-airtight, airtight_mass]}
  - {clause: 3.3.1.1, item: "Our own: a stated mass fits the thickness", by: [wall-mass-fits-thickness]}
  - {clause: 3.3.1.1, item: "Our own: a wall gives a result and has a target", by: [wall-gives-result, wall-has-target]}

  - {clause: 3.3.1.2, item: The ring frequency, by: [ring_frequency]}
  - {clause: 3.3.1.2, item: The limiting frequencies of the cross modes, by: [pipe_modes, mode_limit]}
  - {clause: 3.3.1.2, item: The reduction of a gas-filled pipe's wall at middle frequencies, by: [pipe_wall_reduction]}
  - {clause: 3.3.1.2, item: "Figure 5, and that reduction by band", not_covered: Our copy has lost the formula.}

  - clause: 3.3.2.1
    item: Dips at the critical frequency of each leaf
    not_covered: The text gives no depth for them. A wall-estimate gives each leaf's critical frequency.
  - {clause: 3.3.2.1, item: "Cavity resonances, and an absorbent against them", by: [cavity_resonance, cavity-absorbent]}
  - clause: 3.3.2.1
    item: The mass-spring-mass resonance, framed or bonded, and in a diffuse field
    by: [layer_stiffness, air_stiffness, double_wall_resonance, cavity_for_resonance, stiffness_for_resonance, lining-resonance]
  - {clause: 3.3.2.1, item: "Equation [15]: below the resonance", by: [double_wall_below_resonance]}
  - {clause: 3.3.2.1, item: "Equation [16]: at the resonance", not_covered: Our copy does not give its function of the loss factor.}
  - {clause: 3.3.2.1, item: "Figures 6 and 7: above the resonance", not_covered: Our copy has lost them.}
  - {clause: 3.3.2.1, item: Two heavy leaves, by: [heavy_double_wall_rw]}
  - clause: 3.3.2.1
    item: Two light leaves, rigid or limp
    not_covered: The text gives no formula. A target for their Rw is unknown, unless a wall-estimate names them from Table 4.
  - clause: 3.3.2.1
    item: "The second Equation [16], and Equation [17]: the wall's index plus the improvement"
    by: [total_rw, lining-rw]
    not_covered: By band, a document gives the improvement alone.
  - clause: 3.3.2.1
    item: "Table 2: improvements by five linings"
    by: [lining_constructions, lining-rw-improvement, lining-band]
    not_covered: The fifth lining is left out, as our copy garbles its build-up.
  - clause: 3.3.2.1
    item: Table 3, with its Notes 1 and 2
    by: [lining_gains, lining_rw_improvement, lining-rw-improvement]
  - {clause: 3.3.2.1, item: Linings that are too stiff or too thin make a wall worse, by: [lining-does-no-harm]}
  - clause: 3.3.2.1
    item: "Table 4 with its remarks, and Figures 8 to 10: plasterboard and honeycomb partitions"
    by: [wall_constructions]
    not_covered: The two honeycomb partitions are left out. Our copy has lost the curves of the figures.
  - clause: 3.3.2.1
    item: The improvement by an industrial lining, its caps and its loss near the resonance (Figure 11)
    by: [industrial_improvement, lining_caps, worst_improvement, lining-band, lining-band-clear-of-resonance]
  - {clause: 3.3.2.1, item: "Our own: a lining gives a result and has a target", by: [lining-gives-result, lining-has-target, lining-has-leaf]}

  - {clause: 3.3.2.2, item: "Equation [18] and its range", by: [lagging_improvement, lagging-band, lagging-noise-reduction]}
  - clause: 3.3.2.2
    item: "Equation [18], solved for the cladding that meets a target"
    by: [lagging_resonance_for, cladding_mass_for_resonance, reduction_with_cladding]
  - clause: 3.3.2.2
    item: The caps, and the loss near the resonance (Figure 12)
    by: [lagging_caps, capped_lagging_improvement, worst_improvement]
  - {clause: 3.3.2.2, item: The pipe wall's index plus the improvement, not_covered: Our copy has lost the wall's index by band.}
  - {clause: 3.3.2.2, item: The classes of ISO 15665, by: [lagging-beside-class]}
  - {clause: 3.3.2.2, item: "Our own: a pipe gives a result and has a target", by: [lagging-gives-result, lagging-has-target, lagging-has-layers]}

  - {clause: "4", item: Small surfaces radiate less and stiff ones may radiate more, not_covered: The text gives no figure.}
  - {clause: "4.1", item: "Equation [19]: the tuning frequency", by: [tuning_frequency, support-tuning]}
  - {clause: "4.1", item: Tune below the frequencies of interest, by: [support-isolates]}
  - {clause: "4.1", item: Supports in two stages, not_covered: The text warns of them and gives no formula.}
  - {clause: "4.1", item: "Equation [20]: the level difference", by: [velocity_level_difference, support-band]}
  - {clause: "4.1", item: The insertion loss of a support, not_covered: The text leaves it to the maker's data.}
  - {clause: "4.1", item: "Our own: a support gives a result and has a target", by: [support-gives-result, support-has-target, support-has-springs]}
  - {clause: "4.2", item: "Decay with distance in one, two and three dimensions", by: [spreading_loss]}
  - clause: "4.3"
    item: "Equations [21] and [22]: transmission at a junction"
    by: [transmission_factor, reduction_from_transmission, velocity_level_difference]
  - {clause: "4.3", item: Predicting the transmission at a junction, not_covered: The text refers to other works.}

  - clause: "5.1"
    item: The reflection factor and the absorption coefficient
    by: [reflection_factor, absorption_coefficient, plausible_absorption]
  - {clause: "5.1", item: The equivalent absorption area, by: [surface_absorption_area]}
  - {clause: "5.1", item: Sabine's formula, by: [sabine_time, treated-room]}
  - clause: "5.2"
    item: "Table 5: αw"
    by: [absorption_curves, practical_absorption, weighted_absorption, absorber-alpha-w, absorber-band]
  - {clause: "5.2", item: "Table 6: shape indicators", by: [absorption_excess, shape_indicators]}
  - {clause: "5.2", item: "Our own: an absorber gives a result and has a target", by: [absorber-gives-result, absorber-has-target]}
  - clause: "5.3"
    item: The coefficient from a reverberation chamber
    by: [sabine_area, chamber_absorption]
    not_covered: We have not read EN 20354, so the test's conditions are not checked.
  - {clause: 5.4.1, item: A porous absorber must let air through, by: [absorber-lets-air-through]}
  - {clause: 5.4.1, item: Porosity, by: [porosity_of]}
  - {clause: 5.4.1, item: "Specific flow resistance, and Equation [24]", by: [specific_flow_resistance, flow_resistivity_of]}
  - clause: 5.4.1
    item: "Tables 7 and 8, Figures 14 to 20: mineral wool, its mounting and its coverings"
    by: [absorber_constructions, absorber-alpha-w, absorber-band]
    not_covered: Our copy has lost the curves of the figures.
  - clause: 5.4.2
    item: "Equations [25] and [26]: membranes"
    by: [membrane_resonance, resonator-high-enough, resonator-low-enough]
  - {clause: 5.4.2, item: "Equation [27]: perforated boards", by: [perforated_resonance]}
  - clause: 5.4.2
    item: "Our own: the range of Equations [25] to [27]"
    by: [quarter_wavelength, resonance_with_cavity_air, perforated-cavity-air]
  - clause: 5.4.2
    item: "Table 9, Figures 21 to 24: measured resonators"
    by: [absorber_constructions]
    not_covered: Our copy has lost the curves of the figures.

  - {clause: "6", item: "Equation [28]: the loss factor", by: [loss_factor_from_energy]}
  - clause: "6.1"
    item: Table 10
    by: [mechanical_data, sand_packings, longitudinal_wave_speed]
    not_covered: Rows and cells that contradict one another are left out.
  - {clause: "6.1", item: Built structures seldom have a loss factor below 0.001, by: [damping-starts-as-built]}
  - {clause: "6.1", item: Design loss factors of whole structures, by: [built_structures]}
  - clause: "6.2"
    item: "Equation [29]: a damping layer should be stiff, thick and lossy"
    by: [built_structures]
    not_covered: Only the sheet's loss factor is kept. The layer's figures are garbled in our copy.
  - {clause: "6.3", item: Damping at contact surfaces and by fillings, not_covered: The text gives no figure.}
  - {clause: "6.4", item: "Equation [30], and the 5 to 10 dB that practice reaches", by: [added_damping_reduction, added-damping]}
  - {clause: "6.4", item: Parts too large to resonate, by: [acts_as_unbounded]}
  - {clause: "7", item: Symbols and units, not_covered: "They ask nothing. The 340 m/s is speed_of_sound, in the ruleset acoustics."}
