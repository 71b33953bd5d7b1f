# 3.3.2.1 for a document: what does a second leaf add to a wall? lining-rules.yaml holds that against the targets.

kinds:
  lining-estimate:
    title: Linings and double walls
    subject: lining
    collection: linings
    stricter:
      target.rw: higher
      target.rw_improvement: higher
      target.resonance: lower
      band_targets.at_least: higher
    id_aliases: [lining id, lining number, "tag?"]
    headline: [resonance, rw_improvement, total_rw]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Improvement by the lining, curves: [improvement, tabulated_improvement]}
    starter:
      id: L-1
      use: building
      base: {mass_per_area: 180 kg/m2}
      leaf: {mass_per_area: 22 kg/m2}
      mounting: own frame
      cavity: 75 mm
      absorbent: true
      diffuse_field: true
      target: {rw: 52 dB}

fields:
  lining:
    use:
      description: A lining in a building gets an Rw. One on a steel wall or tank gets an improvement by band.
      choices: [building, industrial]
    construction:
      description: A lining of Table 2, in place of a leaf and a mounting. Its printed figures win over the estimates.
      choices: lining_constructions
      voided_by: [leaf, mounting, modulus, stiffness]
    base:
      description: The wall that is lined, or the first leaf.
      fields:
        mass_per_area: {description: Of the bare wall., unit: kg/m2, above: 0 kg/m2, to: 10000 kg/m2, aliases: [base mass, wall mass]}
        rw:
          description: Of the bare wall. If it is not given, it comes from the mass law.
          unit: dB
          from: 0 dB
          to: 100 dB
          otherwise: single_wall_rw(base.mass_per_area)
          voided_by: [another base.mass_per_area]
          aliases: [wall Rw]
    leaf:
      description: The lining's boards or sheet, or the second leaf.
      voided_by: [construction]
      fields:
        mass_per_area:
          description: Of all its layers.
          unit: kg/m2
          above: 0 kg/m2
          to: 10000 kg/m2
          voided_by: [another damping_layer]
          aliases: [leaf mass, lining mass]
    mounting:
      description: >-
        "bonded" rests on the layer between the leaves. "own frame" stands free of the wall, as a second leaf of masonry
        does too. "shared frame" is joined to it by studs or spacers.
      choices: [bonded, own frame, shared frame]
      voided_by: [construction]
    cavity: {description: The distance between the leaves., unit: mm, above: 0 mm, to: 2 m, voided_by: [construction], aliases: [cavity depth]}
    absorbent: {description: Whether the cavity of a framed lining holds mineral wool or the like., type: boolean}
    modulus:
      description: Of a bonded layer. With the cavity, it gives the stiffness.
      unit: MPa
      above: 0 MPa
      to: 100 GPa
      voided_by: [construction]
    stiffness:
      description: The dynamic stiffness of a bonded layer, as measured to EN 29052-1.
      unit: MN/m3
      from: 0.1 MN/m3
      to: 100000 MN/m3
      otherwise: layer_stiffness(modulus, cavity)
      voided_by: [modulus, cavity, construction]
      aliases: [dynamic stiffness]
    diffuse_field:
      description: Whether sound arrives from all directions, as in a room. The resonance is then 1.4 times as high.
      type: boolean
    substructure: {description: "How an industrial lining is held: rigid or elastic.", choices: lining_caps}
    damping_layer: {description: Whether an industrial lining's sheet has a damping layer., type: boolean}
    target:
      description: What you will accept.
      fields:
        rw: {description: The least Rw of wall and lining together., unit: dB, from: 10 dB, to: 100 dB}
        rw_improvement: {description: The least improvement in Rw., unit: dB, from: -10 dB, to: 50 dB}
        resonance: {description: The highest resonance., unit: Hz, above: 0 Hz, to: 10 kHz}
    band_targets:
      description: The least improvement by an industrial or a named lining that you will accept, at any frequencies.
      part: lining_band
      fields:
        frequency: {description: The band's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The improvement there., unit: dB, from: -20 dB, to: 100 dB, aliases: [target improvement]}

values:
  lining:
    is_bonded: {formula: mounting == "bonded"}
    has_empty_cavity: {formula: not is_bonded and not absorbent}
    is_tabulated: {formula: given(construction)}
    origin: {formula: if is_tabulated then "tabulated" else "estimated"}
    spring_stiffness:
      formerly: [spring]
      estimate: true
      cases:
        - {when: not is_bonded, then: air_stiffness(cavity)}
        # The air is a spring in a bonded layer too, so the layer is never softer than its air.
        - {when: given(cavity), then: "max(stiffness, air_stiffness(cavity))"}
        - else: stiffness
    resonance:
      title: Resonance
      clause: 3.3.2.1
      source: restored
      estimate: true
      when: not is_tabulated
      cases:
        - {when: is_tabulated, then: undecided("Table 2 gives no resonance for a named lining")}
        - else: double_wall_resonance(spring_stiffness, base.mass_per_area, leaf.mass_per_area, diffuse_field)
      context: {base: {mass_per_area: 40 kg/m2}, leaf: {mass_per_area: 10 kg/m2}, diffuse_field: false}
      examples:
        - {given: {mounting: own frame, cavity: 17.5 mm}, gives: 159.155 Hz, within: 0.001 Hz}
        - {given: {mounting: bonded, cavity: 50 mm, modulus: 0.4 MPa}, gives: 159.155 Hz, within: 0.001 Hz}
        - {given: {mounting: bonded, cavity: 17.5 mm, stiffness: 1 MN/m3}, gives: 159.155 Hz, within: 0.001 Hz}
        - {given: {mounting: bonded, cavity: 50 mm}, gives: nothing}
    first_cavity_resonance:
      title: Cavity resonance
      clause: 3.3.2.1
      estimate: true
      when: has_empty_cavity
      formula: cavity_resonance(cavity)
    bare_rw: {title: Bare Rw, clause: 3.3.2.1, estimate: true, when: use == "building", formula: base.rw}

    # True, or unknown with the reason.
    matches_construction:
      cases:
        - when: use != "building"
          then: 'undecided("outside its range: Table 2 is for buildings")'
        - when: given(leaf) or given(mounting) or given(modulus) or given(stiffness)
          then: undecided("a named construction has its own leaf and mounting, so give one or the other")
        - when: (given(cavity) and cavity != construction.cavity) or (given(absorbent) and not absorbent)
          then: undecided("the cavity is not that of the named construction")
        - when: base.mass_per_area != construction.base_mass
          then: 'undecided("outside its range: the named lining was measured on a wall of another mass")'
        - else: "true"
    # A better wall gains less. Table 2 does not give its walls' Rw, so they are taken to follow the mass law.
    base_above_mass_law: {estimate: true, formula: "max(base.rw - single_wall_rw(base.mass_per_area), 0 dB)"}
    tabulated_rw_improvement: {formula: "as_printed(construction.rw_improvement, matches_construction) - base_above_mass_law"}
    tabulated_improvement:
      title: Table ΔR
      clause: 3.3.2.1
      see: Table 2
      when: is_tabulated
      formula: as_printed(construction.improvement, matches_construction)

    # 36 kg/m2 is the heaviest leaf of boards in Table 4, and 80 kg/m2 the lightest lined wall in Table 2.
    is_light_leaf_on_heavy_wall: {formula: leaf.mass_per_area <= 36 kg/m2 and base.mass_per_area >= 80 kg/m2}
    rw_improvement:
      title: ΔRw
      clause: 3.3.2.1
      see: Tables 2 and 3
      estimate: true
      when: use == "building"
      cases:
        - {when: is_tabulated, then: tabulated_rw_improvement}
        - when: use != "building"
          then: 'undecided("outside its range: Table 3 is for buildings")'
        - when: mounting == "shared frame"
          then: 'undecided("outside its range: Table 3 is not for leaves on one frame")'
        - when: has_empty_cavity
          then: 'undecided("outside its range: Table 3 is not for an empty cavity")'
        - when: not is_light_leaf_on_heavy_wall
          then: 'undecided("outside its range: Table 3 is for a leaf of up to 36 kg/m2 on a wall of 80 kg/m2 or more")'
        - else: lining_rw_improvement(resonance, base.rw)
      context:
        {use: building, mounting: own frame, absorbent: true, cavity: 200 mm, diffuse_field: false,
         base: {mass_per_area: 100 kg/m2, rw: 40 dB}, leaf: {mass_per_area: 36 kg/m2}}
      examples:
        - {given: {}, gives: 15 dB}
        - {given: {leaf: {mass_per_area: 36.1 kg/m2}}, gives: nothing}
        - {given: {base: {mass_per_area: 80 kg/m2, rw: 40 dB}}, gives: 15 dB}
        - {given: {base: {mass_per_area: 79.9 kg/m2, rw: 40 dB}}, gives: nothing}
        - {given: {mounting: shared frame}, gives: nothing}
        - {given: {absorbent: false}, gives: nothing}
        - {given: {use: industrial}, gives: nothing}
    # Whether the document states what Table 3 needs, and lies within its range. A placeholder leaves that unknown.
    uses_table_3:
      where:
        states_the_masses: given(base.mass_per_area) and given(leaf.mass_per_area)
        states_the_setting: given(use) and given(mounting) and given(diffuse_field)
        has_bonded_layer: is_bonded and (given(stiffness) or (given(modulus) and given(cavity)))
        has_filled_cavity: mounting == "own frame" and given(cavity) and given(absorbent) and absorbent
        is_in_range: use == "building" and is_light_leaf_on_heavy_wall and 19 dB <= base.rw <= 65 dB
      formula: >-
        not is_tabulated and states_the_masses and states_the_setting and (has_bonded_layer or has_filled_cavity)
        and is_in_range

    is_heavy_pair:
      where:
        both_are_heavy: base.mass_per_area > 150 kg/m2 and leaf.mass_per_area > 150 kg/m2
      formula: not is_tabulated and use == "building" and mounting == "own frame" and both_are_heavy
    heavy_pair_rw:
      estimate: true
      cases:
        - when: is_none(cavity)
          then: 'undecided("outside its range: leaves without a cavity are a single wall")'
        - when: base.rw < round_down(mass_law_rw(base.mass_per_area), 1 dB)
          then: 'undecided("outside its range: two heavy leaves are judged by mass, and the Rw of the wall is below its mass law")'
        - else: heavy_double_wall_rw(base.mass_per_area, leaf.mass_per_area)
    total_rw:
      title: Rw
      clause: 3.3.2.1
      see: Equation [17]
      estimate: true
      when: use == "building"
      formula: if is_heavy_pair then heavy_pair_rw else base.rw + rw_improvement
      context: {use: building, mounting: own frame, absorbent: true, cavity: 50 mm, diffuse_field: false}
      examples:
        - {given: {base: {mass_per_area: 849 kg/m2}, leaf: {mass_per_area: 151 kg/m2}}, gives: 72.5 dB}
        # The mass law gives this wall 67.8 dB.
        - {given: {base: {mass_per_area: 849 kg/m2, rw: 67 dB}, leaf: {mass_per_area: 151 kg/m2}}, gives: 72.5 dB}
        - {given: {base: {mass_per_area: 849 kg/m2, rw: 66.9 dB}, leaf: {mass_per_area: 151 kg/m2}}, gives: nothing}
        - {given: {base: {mass_per_area: 850 kg/m2}, leaf: {mass_per_area: 150 kg/m2}}, gives: nothing}
        - {given: {base: {mass_per_area: 151 kg/m2}, leaf: {mass_per_area: 849 kg/m2}}, gives: 72.5 dB}
        - {given: {base: {mass_per_area: 500 kg/m2}, leaf: {mass_per_area: 500 kg/m2}, cavity: none}, gives: nothing}
    # Figure 11 and its caps are for a cavity with mineral wool.
    industrial_resonance:
      estimate: true
      cases:
        - when: use != "industrial"
          then: 'undecided("outside its range: the improvement by band is for steel walls and tanks")'
        - when: has_empty_cavity
          then: 'undecided("outside its range: the cavity is empty")'
        - else: resonance
    improvement:
      title: ΔR
      clause: 3.3.2.1
      estimate: true
      when: use == "industrial"
      formula: industrial_improvement(octave_bands(63 Hz, 8 kHz), industrial_resonance, substructure, damping_layer)

    # For the fixes: the highest row of Table 3 that is enough.
    resonance_for_rw:
      estimate: true
      formula: >-
        max(row.resonance for row in lining_gains
            if row.resonance < resonance and base.rw + lining_rw_improvement(row.resonance, base.rw) >= target.rw)
    resonance_for_improvement:
      estimate: true
      formula: >-
        max(row.resonance for row in lining_gains
            if row.resonance < resonance and lining_rw_improvement(row.resonance, base.rw) >= target.rw_improvement)
    best_rw_improvement: {estimate: true, formula: "lining_rw_improvement(80 Hz, base.rw)"}
    least_stiffness: {formerly: [softest_layer], estimate: true, formula: if given(cavity) then air_stiffness(cavity) else 0 MN/m3}

  lining_band:
    gain:
      estimate: true
      cases:
        - {when: is_tabulated, then: "band(tabulated_improvement, lining_band.frequency)"}
        - else: industrial_improvement(lining_band.frequency, industrial_resonance, substructure, damping_layer)
    # For the fixes.
    highest_improvement: {formerly: [cap], formula: if damping_layer then substructure.damped else substructure.plain}
    resonance_needed:
      estimate: true
      cases:
        - {when: lining_band.at_least > lining_band.highest_improvement, then: undecided("the target is above the cap")}
        - else: lining_band.frequency / 10^(lining_band.at_least / 25 dB)
