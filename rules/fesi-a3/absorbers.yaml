# 5 for a document: how much does an absorber absorb, where does it resonate, and what does it do for a room?
# absorber-rules.yaml holds that against the targets.

kinds:
  absorber-estimate:
    title: Absorbers
    subject: absorber
    collection: absorbers
    stricter:
      target.alpha_w: higher
      target.resonance_from: higher
      target.resonance_to: lower
      target.reverberation_time: lower
      band_targets.at_least: higher
    id_aliases: [absorber id, absorber number, "tag?"]
    headline: [alpha_w, shape, resonance, diffuse_resonance, longest_time]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Absorption coefficient, curves: [practical, shifted_reference]}
      - {title: Reverberation time, curves: [time_after, time_before]}
    starter:
      id: A-1
      absorption: {125: 0.1, 250: 0.35, 500: 0.75, 1000: 0.95, 2000: 1.0, 4000: 1.0}
      target: {alpha_w: 0.6}

fields:
  absorber:
    construction:
      description: An absorber of Tables 7 to 9. Its printed figures serve unless you give your own absorption.
      choices: absorber_constructions
      voided_by: [membrane, perforated]
    absorption:
      description: Coefficients from a reverberation room, in octaves or thirds.
      from: 0
      to: 1.5
      bands: thirds 100 Hz to 5 kHz
      or_octaves: true
      voided_by: [construction, material, cavity, membrane, perforated]
    material: {description: Of a porous absorber., choices: insulants, voided_by: [construction]}
    flow_test:
      description: A steady flow of air through a sample of the porous material.
      voided_by: [another material, construction]
      fields:
        pressure_drop: {description: Across the sample., unit: Pa, above: 0 Pa, to: 100 kPa}
        area: {description: The sample's cross-section., unit: m2, above: 0 m2, to: 10 m2}
        flow: {description: The volume of air in a second., unit: l/s, above: 0 l/s, to: 1000 l/s}
        thickness: {description: Of the sample., unit: mm, above: 0 mm, to: 1000 mm}
    cavity:
      description: From a membrane or a perforated board to the wall.
      unit: mm
      above: 0 mm
      to: 2 m
      when_none: 0 mm
      voided_by: [construction]
      aliases: [cavity depth]
    membrane:
      description: A closed sheet before the cavity.
      voided_by: [construction, perforated]
      fields:
        mass_per_area: {description: Of the sheet., unit: kg/m2, above: 0 kg/m2, to: 200 kg/m2, aliases: [membrane mass]}
    perforated:
      description: A perforated board before the cavity.
      voided_by: [construction, membrane]
      fields:
        perforation: {description: The open share of its area., unit: "%", above: 0 %, to: 100 %, aliases: [perforation, open area]}
        thickness: {description: Of the board., unit: mm, above: 0 mm, to: 200 mm, aliases: [board thickness]}
        hole: {description: The holes' diameter., unit: mm, above: 0 mm, to: 200 mm, aliases: [hole diameter]}
    room:
      description: The room that the absorber is to treat.
      fields:
        volume: {description: Of the room., unit: m3, above: 0 m3, to: 1e7 m3}
        surface:
          description: Of its walls, floor and ceiling together.
          unit: m2
          above: 0 m2
          to: 1e6 m2
          voided_by: [another room.volume]
        reverberation_time:
          description: Before the treatment, by octave or as one figure for all.
          unit: s
          above: 0 s
          to: 60 s
          bands: octaves 125 Hz to 4 kHz
          or_single: true
          voided_by: [another room.volume]
        treated_area: {description: How much of the surface the absorber covers., unit: m2, from: 0 m2, to: 1e6 m2}
    target:
      description: What you will accept.
      fields:
        alpha_w: {description: The least αw., type: number, from: 0, to: 1, aliases: [target αw, target aw]}
        resonance_from: {description: The lowest resonance., unit: Hz, above: 0 Hz, to: 10 kHz}
        resonance_to: {description: The highest resonance., unit: Hz, above: 0 Hz, to: 10 kHz}
        reverberation_time: {description: The longest in any octave from 125 Hz to 4 kHz., unit: s, above: 0 s, to: 60 s}
    band_targets:
      description: The least practical coefficient that you will accept, in any octaves.
      part: absorber_band
      fields:
        frequency: {description: The octave's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The coefficient there., type: number, from: 0, to: 1, aliases: [target absorption]}

values:
  absorber:
    has_coefficients: {formula: given(absorption) or given(construction)}
    # The absorber's own test wins over a printed one.
    is_tabulated: {formula: given(construction) and not given(absorption)}
    # The construction, unless the document describes something else.
    matching_construction:
      cases:
        - when: given(membrane) or given(perforated)
          then: undecided("a named construction has its own membrane or none, so give one or the other")
        - when: given(material) and material != "mineral wool"
          then: undecided("the material is not the mineral wool of the named construction")
        - when: (given(cavity) or is_none(cavity)) and not (construction.cavity_from <= cavity <= construction.cavity_to)
          then: undecided("the cavity is not that of the named construction")
        - else: construction
    practical:
      title: αp
      <<: &rated {clause: "5.2", source: secondary, when: has_coefficients}
      cases:
        - {when: is_tabulated, then: "practical_absorption(absorber_constructions[matching_construction].absorption)"}
        - else: practical_absorption(absorption)
    shifted_reference: {title: Reference, <<: *rated, formula: 'absorption_curves["reference"] - 1 + alpha_w'}
    alpha_w:
      title: αw
      <<: *rated
      cases:
        - {when: is_tabulated, then: "absorber_constructions[matching_construction].alpha_w"}
        - else: weighted_absorption(absorption)
    shape: {title: Shape, <<: *rated, formula: shape_indicators(practical)}
    resistivity:
      title: Flow resistivity
      clause: 5.4.1
      source: restored
      formula: >-
        flow_resistivity_of(specific_flow_resistance(flow_test.pressure_drop, flow_test.area, flow_test.flow),
                            flow_test.thickness)
      examples:
        - {given: {flow_test: {pressure_drop: 2 Pa, area: 0.01 m2, flow: 0.01 l/s, thickness: 50 mm}}, gives: 40 kPa s/m2}

    resonance:
      title: Resonance
      clause: 5.4.2
      estimate: true
      when: is_resonator
      cases:
        - when: given(construction)
          then: absorber_constructions[matching_construction].resonance_from
        - when: given(perforated)
          then: perforated_resonance(perforated.perforation, cavity, perforated.thickness, perforated.hole)
        - else: membrane_resonance(membrane.mass_per_area, cavity)
    diffuse_resonance:
      title: In a diffuse field
      clause: 5.4.2
      estimate: true
      when: is_resonator
      cases:
        - when: given(construction)
          then: absorber_constructions[matching_construction].resonance_to
        - else: membrane_resonance(membrane.mass_per_area, cavity, true)
    is_resonator: {formula: given(membrane) or given(perforated) or (given(construction) and given(construction.resonance_from))}
    highest_resonance: {estimate: true, formula: if given(perforated) then resonance else diffuse_resonance}
    lowest_resonance: {estimate: true, formula: "resonance_with_cavity_air(resonance, cavity)"}

    # As in 5.3, the absorber takes the place of a surface that had the room's mean coefficient.
    area_before: {estimate: true, formula: "sabine_area(room.volume, room.reverberation_time)"}
    added_coefficient: {estimate: true, formula: practical - area_before / room.surface}
    time_before: {title: T before, clause: "5.1", formula: room.reverberation_time}
    time_after:
      title: T after
      clause: "5.1"
      estimate: true
      when: given(room)
      formula: sabine_time(room.volume, area_before + room.treated_area * added_coefficient)
    longest_time: {title: Longest T, clause: "5.1", estimate: true, when: given(room), formula: max(time_after)}
    area_needed:
      estimate: true
      where:
        absorption_to_add: sabine_area(room.volume, target.reverberation_time) - area_before
      formula: round_up(max(absorption_to_add / added_coefficient), 1 m2)
    # For the fixes.
    curve_for_target: {formula: 'absorption_curves["reference"] - 1 + round_up(target.alpha_w, 0.05)'}
    cavity_for_lowest: {estimate: true, formula: "round_down(cavity * (resonance / target.resonance_from)^2, 1 mm)"}
    cavity_for_highest: {estimate: true, formula: "cavity_for_resonance(cavity, highest_resonance, target.resonance_to)"}

  absorber_band:
    coefficient: {formula: "band(practical, absorber_band.frequency)"}
