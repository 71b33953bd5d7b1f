# Every requirement, recommendation, formula and table of EN 14366-1:2023, in the order of the text.

coverage:
  - {clause: "1", item: Pipes up to 160 mm, by: [bore-in-scope, outside-diameter-in-scope, bore-within-pipe]}
  - {clause: "1", item: Natural ventilation, by: [natural-ventilation]}
  - {clause: "1", item: "Piping of common materials, without appliances or active units", by: [piping-only]}
  - {clause: "1", item: One supporting element, by: [one-supporting-element]}
  - clause: "1"
    item: Single numbers prove nothing about a building, and converted values are not certified
    not_covered: What a reader does with a result cannot be checked. Every report carries the warning.

  - {clause: "5.1", item: The specimen is mounted to Clause 8, by: [mounted-as-instructed, falling-height, wall-fixing]}
  - clause: "5.1"
    item: Level, background and reverberation time in thirds, to EN ISO 10140-4, with a steady flow of tap water
    by: [airborne-measured, airborne-method, microphone-count, microphone-clearances, positions-as-stated,
         lists_other_than, number_of_spectra, space_average]
    not_covered: We have not read EN ISO 10140-4. Its figures are second-hand, and the rest is a checklist item.
  - clause: "5.1"
    item: Background correction
    by: [background_corrected, is_background_limited, corrected_average, own_background]
  - clause: "5.1"
    item: The measured values can all be right, by bounds of our own
    by: [can_be_measurement, why_not_measurement, positions_agree, room_spread, wall_spread, clamp_spread,
         background_spread, bands_below_background, has_position_below_background, share_a_spectrum, positions-differ,
         has_repeated_spectrum, reverberation-time-possible, can_be_reverberation_time]
  - {clause: "5.1", item: Formula (1a), by: [normalized_room_level, total_room_power]}
  - {clause: "5.1", item: Formula (1b), by: [power_from_normalized_level, total_power]}
  - clause: "5.1"
    item: Formula (1c)
    by: [airborne_part, airborne_power, structure-borne-within-total, is_part_of_total, wall_noise_lowers_airborne]
  - {clause: "5.1", item: A negligible airborne power should be reported, by: [negligible, reported-negligible-bands]}
  - clause: 5.2.1
    item: The wall has a low mobility, shown by a difference below 3 dB at each fixing point
    by: [low-mobility-wall, every-contact-tested, contacts-match-clamps, specimen-more-mobile]
  - {clause: 5.2.1, item: A calibration made once is checked periodically, by: [calibration-current]}
  - {clause: 5.2.2, item: The calibrated source acts at each contact from the far side, by: [calibration-method]}
  - {clause: 5.2.2, item: Three quantities are measured for each contact, by: [wall-calibrated, calibration-heard-in-room, contacts-agree]}
  - clause: 5.2.2
    item: The source drives the wall well above its background
    by: [calibration-clear-of-background, calibration-above-background]
  - {clause: 5.2.2, item: The specimen should make no significant difference, by: [calibration-unaffected]}
  - clause: 5.2.3.1
    item: The wall's velocity, corrected for background, and its mobility at each contact
    by: [blocked-force-measured, wall-method]
  - {clause: 5.2.3.1, item: Airborne excitation of the wall should stay included, by: [wall-method]}
  - {clause: 5.2.3.1, item: Formula (2), by: [substituted_installed_power, wall_power]}
  - {clause: 5.2.3.1, item: Formula (3), by: [equivalent_wall_mobility, wall_mobility]}
  - {clause: 5.2.3.1, item: The specimen should not change the mobility much, by: [wall-mobility-unaffected]}
  - {clause: 5.2.3.1, item: Formula (4), by: [blocked_force_level, blocked_force]}
  - {clause: 5.2.3.2, item: Formula (5), by: [structure_borne_part, structure_borne_power]}
  - clause: 5.2.4
    item: Free velocity at each clamp, off the wall and corrected for background, unless the sleeves are elastic
    by: [free-velocity-measured, free-velocity-method, free-velocities-match-clamps]
  - {clause: 5.2.4, item: Formula (6), by: [two_clamp_free_velocity, corrected_clamp_sum, equivalent_free_velocity]}
  - {clause: 5.2.5, item: Formula (7), by: [specimen_mobility, source_mobility]}

  - clause: "6.1"
    item: "Table 1: thirds from 50 Hz to 3150 Hz, and to 5 kHz for airborne sound"
    by: [third-octave-range, airborne-measured, blocked-force-measured, unseparated, vibration-within-range]
  - clause: "6.1"
    item: Bands with a poor signal-to-noise ratio are reported
    by: [noise_limited_bands, reported-limited-bands, signal-above-noise, room_limited, wall_limited, free_limited,
         any_clamp_limited]
  - {clause: "6.2", item: Acoustic equipment to EN ISO 10140-4, by: [acoustic-equipment]}
  - clause: "6.3"
    item: The five flow rates
    by: [test_flow_rates, every-flow-rate, listed-flow-rate, some-flow-rate, louder-with-flow]
  - clause: "6.3"
    item: "Table 2: the highest flow rate for a bore"
    by: [flow_rate_limits, highest_required_flow_rate, highest_allowed_flow_rate, flow-rate-limit, flow-rates-between-rows]
  - {clause: "6.3", item: The flow stays within 5 %, by: [steady-flow, flow_tolerance, flow-range-ordered]}
  - {clause: "6.4", item: Transducers are calibrated and fixed, by: [transducers-calibrated, transducers-fixed]}

  - {clause: 7.1.1, item: The room's volume and height, by: [test-room-volume, test-room-height]}
  - {clause: 7.1.1, item: The wall's width, by: [test-wall-width]}
  - {clause: 7.1.1, item: Openings and space above and below the room, by: [falling-height, openings-sealed]}
  - {clause: 7.1.2, item: Any wall that passes the test of 5.2.1, by: [low-mobility-wall]}
  - {clause: 7.1.2, item: The usual thickness of a concrete wall, by: [test-wall-thickness]}
  - {clause: "7.2", item: Acoustic requirements of EN ISO 10140-5, by: [test-room-acoustics, room-qualified-range]}

  - {clause: 8.1.1, item: "An inlet, a single path and a basement bend", by: [single-path]}
  - {clause: 8.1.1, item: "Figure 2: the inlet", by: [inlet-arrangement, inlet-length]}
  - {clause: 8.1.2, item: Falling height, by: [falling-height]}
  - {clause: 8.1.3, item: The standard configuration, by: [standard-parts, standard_configuration]}
  - {clause: 8.1.3, item: The horizontal drain's support and slope, by: [drain-supported-apart]}
  - {clause: 8.1.4, item: Other configurations, by: [configuration]}
  - {clause: 8.2.1, item: "Mounting as instructed, described in the report", by: [mounted-as-instructed, reported-mounting]}
  - clause: 8.2.1
    item: "Figure 4: the wall's forbidden area"
    by: [wall-forbidden-area]
    not_covered: Its dimensions are only in the drawing, which we do not have.
  - {clause: 8.2.1, item: At least one fixing point, by: [wall-fixing]}
  - clause: 8.2.1
    item: The basement bend's place and fixing
    by: [basement-bend-below-room, basement-bend-distance, basement-bend-fixed]
  - {clause: 8.2.1, item: The fixing above the room, by: [upper-part-fixed]}
  - {clause: 8.2.2, item: The openings are filled and sealed flexibly, by: [openings-sealed]}
  - {clause: 8.2.3, item: Two clamps, by: [two-clamps]}
  - {clause: 8.2.3, item: Metal sleeves unless specified otherwise, by: [metal-sleeves]}
  - {clause: 8.2.3, item: The clamps are described in the report, by: [reported-clamps]}
  - {clause: 8.2.3, item: A clamp secures the weight, by: [weight-secured]}

  - clause: 9.2.1
    item: Practitioners should tell airborne from structure-borne sound, and heavy buildings from light ones
    not_covered: It is advice to the reader of a report. The results are shown apart.
  - {clause: 9.2.1, item: Products are compared by their airborne single number, by: [airborne_power_a]}
  - clause: 9.2.1
    item: Reference buildings should be standardized
    not_covered: It is addressed to those who write standards.
  - clause: 9.2.2
    item: Formula (8), over at least 19 bands
    by: [waste_water_single_number, airborne-measured, single-number-steady, is_steady_single_number,
         dropped_bands_effect]
  - clause: 9.2.3
    item: The single number in a heavy building, to EN 12354-5:2023, 5.3.3
    by: [level_by_substitution, heavy_building_level_a, heavy-building-described]
    not_covered: We have not read that edition, and lack its example in G.4.2. Users give their own building.
  - clause: 9.2.3
    item: The single number in a light building, to EN 12354-5:2023, 5.3.2.2
    by: [level_by_substitution, light_building_level_a, light-building-described]
    not_covered: We have not read that edition, and lack its example in G.4.3. Users give their own building.
  - clause: 9.2.3
    item: The installed power, to EN 12354-5:2023, 5.3.2.1
    by: [installed_power_on_receiver, force_source_power, installed_power, receiver-described]
    not_covered: The formula is that of the 2009 edition, at second hand.
  - clause: "9.3"
    item: Inputs for predicting levels in buildings
    by: [airborne_power, blocked_force, installed_power]
    not_covered: The prediction itself belongs to EN 12354-5.
  - clause: "9.4"
    item: "Table 3: the quantities for prediction and for comparison"
    by: [airborne_power, blocked_force, equivalent_free_velocity, source_mobility, airborne_power_a,
         heavy_building_level_a, light_building_level_a]
  - clause: "10"
    item: Laboratories are recommended to compare their airborne results
    not_covered: It concerns several laboratories, not one test.
  - {clause: "10", item: Reproducibility of the structure-borne quantities, by: [source_reproducibility]}

  - {clause: "11", item: "a) The standard and its year", by: [reported-reference]}
  - {clause: "11", item: "b) The laboratory", by: [reported-laboratory]}
  - {clause: "11", item: "c) The report's number", by: [reported-number]}
  - {clause: "11", item: "d) The client", by: [reported-client]}
  - {clause: "11", item: "e) The manufacturer or supplier", by: [reported-manufacturer]}
  - clause: "11"
    item: f) The object, its configuration and its mounting
    by: [configuration, reported-parts, reported-joints, reported-mounting, reported-clamps, reported-elements]
  - {clause: "11", item: "g) The specimen and the instruments", by: [reported-specimen, reported-instruments]}
  - {clause: "11", item: "h) The facility", by: [reported-facility]}
  - {clause: "11", item: "i) The environment", by: [reported-temperature, reported-pressure, reported-background]}
  - clause: "11"
    item: j) The results of the bare installation at each flow rate
    by: [airborne-measured, blocked-force-measured, free-velocity-measured]
  - {clause: "11", item: "k) The results of a mitigation measure", by: [enclosure-measured, lining-measured]}
  - clause: "11"
    item: l) Deviations and unusual features
    by: [reported-deviations, reported-observations, reported-conformity]
  - clause: "11"
    item: m) The date and the signature
    by: [reported-date, reported-signature]
    not_covered: The signer is named. The signature goes on the printed report.

  - {clause: A.2, item: The offset's length and angle are reported, by: [offset-stated, offset-matches-configuration]}
  - {clause: A.2, item: "Clauses 7, 8.1 and 8.2 apply, with 8.2.3", by: [two-clamps, standard-parts, metal-sleeves]}
  - {clause: A.2, item: The standard offset, by: [standard-offset, standard_configuration]}
  - {clause: A.3, item: "The falling height, Clause 7 and 8.2.2 apply", by: [falling-height, test-wall-width, openings-sealed]}
  - {clause: A.3, item: Any ceiling that passes the test of 5.2.1, by: [low-mobility-wall, test-ceiling-thickness]}
  - {clause: A.3, item: "Mounting as instructed, described in the report", by: [mounted-as-instructed, reported-mounting]}
  - clause: A.3
    item: "Figure A.3: the ceiling's forbidden area"
    by: [ceiling-forbidden-area, ceiling-edge-distance]
    not_covered: We have its width from the key, but not the drawing.
  - {clause: A.3, item: At least two fixing points, by: [ceiling-fixing]}
  - clause: A.3
    item: The standard horizontal configuration
    by: [standard-horizontal, horizontal-bend-parts, standard_configuration]
  - {clause: A.3, item: "Metal plugs, and the clamps in the report", by: [metal-plugs, reported-clamps]}
  - {clause: A.3, item: The bend below the ceiling and the fixing above, by: [bend-below-ceiling, upper-part-fixed]}
  - {clause: A.3, item: A bend outside the room, by: [bend-outside-room]}

  - {clause: B.1, item: Mitigation measures are tested to this annex, by: [enclosure-measured, lining-measured]}
  - {clause: B.2, item: Formulas (B.1) to (B.6) are each a difference of levels, by: [mitigation_insertion_loss]}
  - clause: B.2.1
    item: The enclosure is built as instructed, round a pipe that is off the test wall
    by: [enclosure-on-wall, enclosed-pipe-disconnected, enclosure-built-as-instructed]
  - {clause: B.2.1, item: The enclosed power at the highest flow rate, by: [enclosure-flow-rate, enclosure-measured]}
  - {clause: B.2.1, item: Formula (B.1), by: [enclosure_loss, enclosed-not-louder]}
  - clause: B.2.1
    item: Where water gives too little sound, a loudspeaker that is strong enough and sealed in
    by: [enclosure-needs-loudspeaker, loudspeaker-strong-enough, loudspeaker-sealed, bare-level-needs-loudspeaker,
         loudspeaker-level-measured]
  - clause: B.2.1
    item: The insertion loss should not depend on the flow rate, the pipe or the excitation
    not_covered: It is a note on what to expect, and one test cannot show it.
  - clause: B.2.2
    item: The lining is fitted as instructed, in the standard configuration
    by: [lining-configuration, lining-fitted-as-instructed]
  - {clause: B.2.2, item: The lined pipe is measured like the bare one, by: [lining-measured, lined-velocities-match-clamps]}
  - {clause: B.2.2, item: Formula (B.2), by: [lining_airborne_loss, lined-not-louder, lined-measured-anew]}
  - {clause: B.2.2, item: Formula (B.3), by: [lining_force_loss]}
  - {clause: B.2.2, item: Formula (B.4), by: [lining_installed_loss]}
  - {clause: B.2.2, item: The measurements should be repeated at each flow rate, by: [lining-every-flow-rate]}
  - {clause: B.3, item: Formula (B.5), by: [enclosure_loss_a]}
  - {clause: B.3, item: Formula (B.6), by: [lining_airborne_loss_a]}
  - clause: B.3
    item: Structure-borne single numbers without and with the lining
    by: [lined_installed_power, lined_heavy_building_level_a, lined_light_building_level_a]
    not_covered: We lack the example buildings of EN 12354-5:2023, G.4. Users give their own.
  - clause: B.4.1
    item: The report on an enclosure gives the source, both powers and the insertion loss
    by: [reported-enclosure-source, unenclosed_power, enclosed_power, enclosure_loss, enclosure_loss_a]
  - clause: B.4.2
    item: The report on a lining gives the airborne results
    by: [lined_airborne_power, lining_airborne_loss, lining_airborne_loss_a]
  - clause: B.4.2
    item: The report on a lining gives the structure-borne results
    by: [lined-free-velocity-measured, reported-lining-receiver, lined_blocked_force, lined_free_velocity, lined_mobility,
         lining_force_loss, lining_installed_loss]
  - {clause: B.4.2, item: Those results are given at the different flow rates, by: [reported-lining-flow-rates]}

  - {clause: C, item: The three quantities of the old report, by: [something-to-convert, old-results-complete]}
  - {clause: C, item: Formulas (C.1) and (C.2), by: [power_from_normalized_level]}
  - {clause: C, item: Formula (C.3), by: [converted_blocked_force]}
  - {clause: C, item: A comparison needs the same information in both reports, by: [reports-comparable]}
