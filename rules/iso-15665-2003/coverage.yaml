# Every requirement, recommendation, formula and table of the standard, and what covers it.

coverage:
  - clause: "1"
    item: The pipe is of steel
    by: [steel-pipe, model-steel-pipe]
  - clause: "1"
    item: The pipe is at most 1 m across
    by: [pipe-diameter, largest_diameter, model-pipe-diameter]
  - clause: "1"
    item: The least wall thickness for the diameter
    by: [pipe-wall, least_wall_thickness, model-pipe-wall]
  - clause: "1"
    item: Ducts, vessels and machinery are outside the scope
    not_covered: A line is taken to be a round pipe. No field says otherwise.
  - clause: "3.5"
    item: Sound pressure insulation at a position
    by: [pressure_insulation, survey-positions-match, survey-insulated-quieter, survey-positions-plausible]
  - clause: "3.5"
    item: The preferred measuring distance
    by: [measuring-distance, survey-gives-result]
  - clause: "3.5"
    item: Positions that circle the pipe and stay the same
    by: [same-positions]
  - clause: "4"
    item: Size groups, and classes written with them
    by: [size_groups, size_group_of, is_in_a_size_group, class-defined, class-size-group, claimed-class-defined]
  - clause: "4"
    item: Table 1, met in all seven octaves
    by: [minimum_insertion_loss, class_minimum, insertion-loss, built-as-tested, test-counts, specimen-described,
         claimed-class]
  - clause: "4"
    item: The class holds for each size of a line
    by: [model-class-defined, model-size-group, model-size-proven]
  - clause: "4"
    item: What meets no class is unclassified
    by: [classes_met_by, classification]
  - clause: "4"
    item: The cladding's resonance, and negative insertion loss below 1.4 times it
    by: [cladding_resonance, above-resonance]
  - clause: "4"
    item: A test is of the build-up whose class it proves
    by: [same_insulant, same_sheet]
  - clause: "4"
    item: A margin against its uncertainty, on which the standard is silent
    by: [reaches_class, guard-band-has-uncertainty, uncertainty-stated, margin-outside-uncertainty]
  - clause: "5.1.1"
    item: Upstream and downstream piping are assessed apart, in octaves and overall
    by: [both-sides-assessed, level-matches-spectrum]
  - clause: "5.1.1"
    item: The overall level counts every measured band
    by: [energy_outside_classes]
  - clause: "5.1.1"
    item: A level that is predicted from the data of a control valve
    by: [gas_valve_level, liquid_valve_level, phases, level-is-estimate]
    not_covered: Other sources, multi-stage trims, flashing, two phases, and gas that leaves the valve above Mach 0.3.
  - clause: "5.1.2"
    item: The level, with other sources, against the area's limit
    by: [noise-limit, bare-noise-limit, area-noise-limit]
  - clause: "5.1.3"
    item: Sound power of a short pipe
    by: [short_pipe_sound_power]
  - clause: "5.1.3"
    item: The fall in level along a pipe, and its factors for gas and liquid
    by: [level_along_pipe, media, attenuation_factor]
  - clause: "5.1.3"
    item: A factor for which there is evidence wins
    by: [noise.attenuation]
  - clause: "5.1.3"
    item: The length from which attenuation counts
    by: [attenuation_length]
  - clause: "5.1.3"
    item: Sound power of a long pipe and of a finite one
    by: [long_pipe_sound_power, pipe_sound_power]
  - clause: "5.1.4"
    item: The pipe's share of reverberant and environmental noise
    by: [other-sources-counted, sound_power_spectrum_bare, sound_power_spectrum_insulated, area_level]
    not_covered: Room and outdoor propagation are not worked out, as the text gives no formula.
  - clause: "5.2"
    item: Upstream and downstream piping are assessed apart in a running plant
    by: [both-sides-assessed]
  - clause: "5.2"
    item: Level from wall vibration, and radiation efficiency
    by: [velocity_level, level_from_vibration, radiation_efficiency]
  - clause: "5.3"
    item: The reduction needed leads to the class
    by: [lowest_sufficient_class]
    not_covered: It is worked out from the A-weighted limit, not from a limit for each octave.
  - clause: "5.3"
    item: The length to insulate
    by: [insulation_length, insulated-length, model-insulated-length]
  - clause: "5.3"
    item: The reduction must lie below the insertion loss
    by: [reduction-within-reach]
  - clause: "5.4"
    item: The bulk and the mass of the insulation
    by: [weight_per_length, finished_diameter]
  - clause: "5.4"
    item: Noise is estimated early, marked on drawings, and weighed against quieter sources
    by: [marked-on-drawings]
  - clause: "5.4"
    item: Supports leave room
    by: [space-at-supports]
  - clause: "5.4"
    item: Resilient supports on steel structures
    by: [support-isolation, steelwork-isolated]
  - clause: "5.4"
    item: Stops in resilient supports
    by: [support-stops]
  - clause: "5.4"
    item: The way of support is agreed
    by: [support-method-agreed]
  - clause: "5.5"
    item: A measured spectrum is preferred
    by: [noise.spectrum]
  - clause: "5.5"
    item: Table 2, the shapes of sources
    by: [sources, source_spectrum, source-shape]
  - clause: "5.5"
    item: The overall reduction, as in Table 3
    by: [overall_reduction]
  - clause: "5.5"
    item: The designer's allowance for the field
    by: [field-margin]
  - clause: "5.5"
    item: The level to expect in the field
    by: [level_in_the_field]
  - clause: "5.6"
    item: Table 4, typical reductions
    by: [overall_reduction]
  - clause: "6.1"
    item: Our own check that each thickness is one that is built
    by: [thickness-plausible]
  - clause: "6.1"
    item: Materials suit temperature and chemicals
    by: [materials-suit-service, layer-temperature, cladding-temperature, mass-layer-temperature, seal-temperature]
  - clause: "6.2.1"
    item: The cladding is strong and durable
    by: [cladding-durable, sheet-present]
  - clause: "6.2.1"
    item: No leaks, and openings are sealed
    by: [no-acoustic-leaks]
  - clause: "6.2.1"
    item: Fasteners stay tight
    by: [fasteners-secured]
  - clause: "6.2.2"
    item: Lead is avoided
    by: [lead-avoided]
  - clause: "6.2.2"
    item: No galvanized steel over austenitic material
    by: [galvanized-on-austenitic]
  - clause: "6.2.3"
    item: A damping layer touches the cladding
    by: [damping-layer-in-contact]
  - clause: "6.2.4"
    item: Seals keep the cladding off the pipe
    by: [seals-fitted]
  - clause: "6.2.4"
    item: The materials of seals
    by: [seal-material]
  - clause: "6.3"
    item: The porous layer has a suitable flow resistivity
    by: [flow-resistivity]
    not_covered: The only figures are those for untested constructions.
  - clause: "6.3"
    item: Stiffness for the thickness
    by: [stiffness-for-thickness, fibre-direction]
  - clause: "6.3"
    item: Springs over an air gap
    by: [air-gap-springs]
  - clause: "6.3"
    item: Rigid layers do not replace the porous one
    by: [insulants, porous-layer-present]
  - clause: "6.4"
    item: No rigid spacers
    by: [no-rigid-spacers]
  - clause: "6.4"
    item: Support rings are resilient
    by: [resilient-support-rings]
  - clause: "6.4"
    item: Stops in spacers and rings
    by: [ring-stops]
  - clause: "6.4"
    item: The sideways stiffness of rings, and springs for heat
    by: [ring-springs]
  - clause: "7.1"
    item: No metal-to-metal contact
    by: [no-metal-contact]
  - clause: "7.1"
    item: Resilient elements are not overloaded
    by: [resilient-elements-free]
  - clause: "7.1"
    item: Corrosion, rain and condensation
    by: [corrosion-prevented]
  - clause: "7.1"
    item: Seams and gaps are sealed
    by: [seams-sealed]
  - clause: "7.1"
    item: Vibration is kept from the cladding and the structure
    by: [no-metal-contact, steelwork-isolated]
  - clause: "7.2"
    item: Length and class are as specified
    by: [extent-as-specified]
  - clause: "7.2"
    item: The piping model has what is specified
    by: [model-read, line-modelled, model-listed, model-shows-insulation, model-size-agrees, model-schedule-agrees,
         model-material-agrees, model-thickness-agrees, model-length-agrees]
  - clause: "7.3"
    item: End caps
    by: [end-caps]
  - clause: "7.3"
    item: End caps near flanges
    by: [end-caps-near-flanges]
  - clause: "7.3"
    item: Rigid end caps are isolated
    by: [end-caps-isolated]
  - clause: "7.4"
    item: Noisy valves are enclosed
    by: [valve-enclosed, valve-enclosure-lined]
  - clause: "7.4"
    item: Enclosures come off easily
    by: [enclosure-demountable]
  - clause: "7.4"
    item: The enclosure's mass
    by: [enclosure-mass]
  - clause: "7.4"
    item: The enclosure's lining
    by: [enclosure-lining, enclosure-lining-fixed]
    not_covered: Only the lining's thickness is compared with the pipe's, not its material.
  - clause: "7.4"
    item: The enclosure's joints
    by: [enclosure-joints-sealed]
  - clause: "7.4"
    item: Lifting lugs
    by: [lifting-lugs]
  - clause: "7.4"
    item: Bellows can move
    by: [bellows-expansion]
  - clause: "7.4"
    item: The overlap
    by: [enclosure-overlaps, overlap-length, vented_overlaps]
  - clause: "7.4"
    item: Blankets are tested
    by: [blanket-tested]
  - clause: "7.5"
    item: Protection from damage
    by: [damage-prevented]
  - clause: "7.5"
    item: Steps and reinforcement
    by: [loads-carried]
  - clause: "8.1"
    item: Thermal design
    not_covered: It is outside the standard's scope.
  - clause: "8.2"
    item: The greater of the thermal and the acoustic thickness
    by: [thermal-thickness]
  - clause: "8.3"
    item: Cold insulation goes on first
    by: [cold-insulation-first, cold-layer-order]
  - clause: "8.3"
    item: A second vapour seal, kept whole
    by: [second-vapour-seal, vapour-seal-undamaged]
  - clause: "8.3"
    item: No rivets or screws
    by: [no-piercing-fixings]
  - clause: "9.1"
    item: Table 5, constructions that need no test
    by: [constructions, porous-thickness, porous-stiffness, metal-cladding]
  - clause: "9.1"
    item: A second layer may add mass
    by: [cladding_mass, stated-mass-plausible, mass-layer-plausible]
  - clause: "9.1"
    item: Fittings have the pipe's class
    by: [fittings-insulated, model-thickness]
  - clause: "9.1"
    item: Isolation from a steel structure
    by: [support-isolation, steelwork-isolated]
  - clause: "9.1"
    item: Rings are avoided above class A, and are resilient where used
    by: [rings-avoided, no-rigid-spacers, resilient-support-rings]
  - clause: "9.1"
    item: Flanges and valves above class A
    by: [flanges-insulated, valves-insulated, enclosure-lining-for-class, enclosure-mass-for-class,
         model-flanges-insulated, model-valves-insulated]
  - clause: "9.1"
    item: Supports are insulated above class A
    by: [supports-insulated]
  - clause: "9.2.2"
    item: The cladding's mass
    by: [cladding-mass, least_cladding_mass, model-cladding-mass]
  - clause: "9.2.3"
    item: The form of the porous layer, and its fit at bends
    by: [porous-form, blocks-fitted]
  - clause: "9.2.3"
    item: The range of flow resistivity
    by: [flow-resistivity, least_flow_resistivity, most_flow_resistivity]
  - clause: "9.2.4"
    item: Seals where metal would touch
    by: [seals-fitted]
  - clause: "9.2.4"
    item: The size of seals
    by: [seal-thickness, seal-width, least_seal_thickness, least_seal_width]
  - clause: "9.2.4"
    item: Folded edges
    by: [edges-folded]
  - clause: "9.2.4"
    item: Porous seals are weatherproofed
    by: [porous-seals-weatherproofed]
  - clause: "9.3"
    item: Isolation where the pipe rests on steelwork
    by: [support-isolation, steelwork-isolated]
  - clause: "9.3"
    item: The isolating material suits its surroundings
    by: [isolation-suits-environment]
  - clause: "10.1"
    item: The diameters that the method covers
    by: [tested-diameter, test-pipe-diameter]
  - clause: "10.1"
    item: Instruments and facilities follow their own standards
    not_covered: Those standards have not been read.
  - clause: "10.2"
    item: The bands to measure
    by: [frequency-range, all-bands-measured]
  - clause: "10.3.1"
    item: The room's volume, or its qualification
    by: [room-volume]
    not_covered: The qualification procedure of ISO 3741 is taken on the laboratory's word.
  - clause: "10.3.1"
    item: The bands for which the room is qualified
    by: [room-qualified-range]
  - clause: "10.3.1"
    item: The room's shape, absorption and climate
    by: [room-environment, room-reverberation]
  - clause: "10.3.1"
    item: The room's background noise
    by: [background-measured, bare-pipe-above-background, insulated-pipe-not-below-background, reference-above-background]
  - clause: "10.3.1"
    item: The specimen's share of the room
    by: [specimen-volume]
  - clause: "10.3.1"
    item: The margin of each level over its background
    by: [background_headroom]
  - clause: "10.3.2"
    item: Flanking sound
    by: [flanking]
  - clause: "10.3.2"
    item: Resilient mounting, and sealed passages through the walls
    by: [pipe-mounted-resiliently, penetrations-sealed]
  - clause: "10.3.2"
    item: The correction for background noise
    by: [needed_background_margin, room_background_correction, background-margin]
  - clause: "10.3.2"
    item: The anechoic termination
    by: [termination-outside, termination-reflection]
  - clause: "10.3.2"
    item: Levels less the background
    by: [room_level_without_background]
  - clause: "10.3.3"
    item: The test pipe
    by: [test-pipe-steel, test-pipe-length, test-pipe-diameter, test-pipe-wall, least_test_diameter]
  - clause: "10.3.3"
    item: Much thicker walls are not recommended
    not_covered: The text gives no figure.
  - clause: "10.3.4"
    item: White noise
    by: [white-noise]
  - clause: "10.3.4"
    item: A microphone in the pipe
    by: [source-monitored]
  - clause: "10.3.4"
    item: The source's output, its coupling and the bend
    by: [source-coupling]
  - clause: "10.3.4"
    item: The reference source meets ISO 354
    not_covered: That standard has not been read.
  - clause: "10.4"
    item: The specimen is fitted as its maker instructs
    by: [specimen-installed]
  - clause: "10.4"
    item: The gaps at the walls are sealed
    by: [penetrations-sealed]
  - clause: "10.5"
    item: The four levels to measure
    by: [all-bands-measured, insulated-quieter-than-bare, insulated-pipe-heard, reference-source]
  - clause: "10.5"
    item: Levels are averaged as in ISO 3741
    by: [microphone-positions, microphone-distance, positions-as-stated, positions-plausible, position-spread, level_bare]
  - clause: "10.5"
    item: Conditions stay the same
    by: [conditions-unchanged, positions-match, reference-source-steady, reference-source-rise]
  - clause: "10.5"
    item: Contacts are examined and the room is cleaned
    by: [room-cleared]
  - clause: "10.5"
    item: The spread between positions
    by: [spread_of_positions]
  - clause: "10.6"
    item: Insertion loss, with the reference-source correction
    by: [insertion_loss_by_band]
  - clause: "10.6"
    item: Thirds to octaves
    by: [octave_insertion_loss]
  - clause: "10.7"
    item: Item a, the specimen
    by: [report-specimen, report-installation, report-specimen-location, report-source-location]
  - clause: "10.7"
    item: Item b, the room and its air
    by: [report-room, report-room-sketch, report-temperature, report-humidity, report-pressure, report-qualified-range,
         report-qualified-range-agrees]
  - clause: "10.7"
    item: Item c, the instruments
    by: [report-instruments, report-calibration, report-certificate]
  - clause: "10.7"
    item: Item d, the microphones, the date and the tester
    by: [report-microphone-layout, report-date, report-tested-by]
  - clause: "10.7"
    item: Item d, the corrections and the insertion loss to 0.5 dB
    by: [correction_insulated, as_reported, rounding_misleads, rounding-keeps-class]
  - clause: "10.7"
    item: Conformity and deviations
    by: [report-conformity, report-conformity-agrees, report-deviations, class-without-deviations]
  - clause: "10.7"
    item: Uncertainty from a large specimen
    by: [report-uncertainty]
  - clause: "10.7"
    item: The laboratory's uncertainty, and its part in the decision on a class
    by: [guard-band-has-uncertainty, uncertainty-stated, margin-outside-uncertainty]
    not_covered: The standard gives no figure and no decision rule. Both are the laboratory's own.
  - clause: "A"
    item: Straight lines through the class limits
    by: [class_lines, approximate_class_minimum]
  - clause: "B"
    item: Drawings of the general construction
    not_covered: They are informative.
  - clause: "C"
    item: "Drawings of details: no rivets or screws over a vapour barrier"
    by: [no-piercing-fixings]
  - clause: "C"
    item: "Drawings of details: where long seams lie, and all else"
    not_covered: They are informative, and Figures C.5 to C.10 have not been seen.
