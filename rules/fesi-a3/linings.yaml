# 3.3.2.1 for a document: what does a second leaf add to a wall, and does that meet the user's target?

kinds:
  lining-estimate:
    title: Linings and double walls
    subject: lining
    collection: linings
    id_aliases: [lining id, lining number, "tag?"]
    headline: [resonance, rw_improvement, total_rw]
    notes:
      - FESI A3 gives estimates. They prove no class, and a pass means only that a figure meets your own target.
    plots:
      - {title: Improvement by the lining, curves: [improvement]}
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
          voided_by: [base.mass_per_area]
          aliases: [wall Rw]
    leaf:
      description: The lining's boards or sheet, or the second leaf.
      fields:
        mass_per_area: {description: Of all its layers., unit: kg/m2, above: 0 kg/m2, to: 10000 kg/m2, aliases: [leaf mass, lining mass]}
    mounting:
      description: >-
        "bonded" rests on the layer between the leaves. "own frame" stands free of the wall, as a second leaf of masonry
        does too. "shared frame" is joined to it by studs or spacers.
      choices: [bonded, own frame, shared frame]
    cavity: {description: The distance between the leaves., unit: mm, above: 0 mm, to: 2 m, aliases: [cavity depth]}
    absorbent: {description: Whether the cavity of a framed lining holds mineral wool or the like., type: boolean}
    modulus: {description: "Of a bonded layer. With the cavity, it gives the stiffness.", unit: MPa, above: 0 MPa, to: 100 GPa}
    stiffness:
      description: The dynamic stiffness of a bonded layer, as measured to EN 29052-1.
      unit: MN/m3
      from: 0.1 MN/m3
      to: 100000 MN/m3
      otherwise: layer_stiffness(modulus, cavity)
      voided_by: [modulus, cavity]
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
      description: The least improvement by an industrial lining that you will accept, at any frequencies.
      part: lining_band
      fields:
        frequency: {description: The band's centre., unit: Hz, from: 20 Hz, to: 10 kHz, aliases: [target frequency]}
        at_least: {description: The improvement there., unit: dB, from: -20 dB, to: 100 dB, aliases: [target improvement]}

values:
  lining:
    is_bonded: {formula: mounting == "bonded"}
    # The air is a spring in a bonded layer too, so the layer is never softer than its air.
    spring:
      estimate: true
      formula: >-
        if not is_bonded then air_stiffness(cavity)
        else if given(cavity) then max(stiffness, air_stiffness(cavity)) else stiffness
    resonance:
      title: Resonance
      clause: 3.3.2.1
      source: restored
      estimate: true
      formula: double_wall_resonance(spring, base.mass_per_area, leaf.mass_per_area, diffuse_field)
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
      when: not is_bonded and not absorbent
      formula: cavity_resonance(cavity)
    bare_rw: {title: Bare Rw, clause: 3.3.2.1, estimate: true, when: use == "building", formula: base.rw}
    rw_improvement:
      title: ΔRw
      clause: 3.3.2.1
      see: Table 3
      estimate: true
      when: use == "building"
      # 36 kg/m2 is the heaviest leaf of boards in Table 4, and 80 kg/m2 the lightest lined wall in Table 2.
      formula: >-
        if use != "building" then undecided("outside its range: Table 3 is for buildings")
        else if mounting == "shared frame" then undecided("outside its range: Table 3 is not for leaves on one frame")
        else if not is_bonded and not absorbent then undecided("outside its range: Table 3 is not for an empty cavity")
        else if leaf.mass_per_area > 36 kg/m2 or base.mass_per_area < 80 kg/m2
        then undecided("outside its range: Table 3 is for a leaf of up to 36 kg/m2 on a wall of 80 kg/m2 or more")
        else lining_rw_improvement(resonance, base.rw)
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
    heavy_pair_rw:
      estimate: true
      formula: >-
        if base.rw < round_down(mass_law_rw(base.mass_per_area), 1 dB)
        then undecided("outside its range: two heavy leaves are judged by mass, and the wall's Rw is below its mass law")
        else heavy_double_wall_rw(base.mass_per_area, leaf.mass_per_area)
    total_rw:
      title: Rw
      clause: 3.3.2.1
      see: Equation [17]
      estimate: true
      when: use == "building"
      formula: >-
        if use == "building" and mounting == "own frame"
        and surely(complete(heavy_double_wall_rw(base.mass_per_area, leaf.mass_per_area)))
        then heavy_pair_rw else base.rw + rw_improvement
      context: {use: building, mounting: own frame, absorbent: true, cavity: 50 mm, diffuse_field: false}
      examples:
        - {given: {base: {mass_per_area: 849 kg/m2}, leaf: {mass_per_area: 151 kg/m2}}, gives: 72.5 dB}
        # The mass law gives this wall 67.8 dB.
        - {given: {base: {mass_per_area: 849 kg/m2, rw: 67 dB}, leaf: {mass_per_area: 151 kg/m2}}, gives: 72.5 dB}
        - {given: {base: {mass_per_area: 849 kg/m2, rw: 66.9 dB}, leaf: {mass_per_area: 151 kg/m2}}, gives: nothing}
        - {given: {base: {mass_per_area: 850 kg/m2}, leaf: {mass_per_area: 150 kg/m2}}, gives: nothing}
    # Figure 11 and its caps are for a cavity with mineral wool.
    industrial_resonance:
      estimate: true
      formula: >-
        if use != "industrial" then undecided("outside its range: the improvement by band is for steel walls and tanks")
        else if not is_bonded and not absorbent then undecided("outside its range: the cavity is empty")
        else resonance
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
    softest_layer: {estimate: true, formula: if given(cavity) then air_stiffness(cavity) else 0 MN/m3}

  lining_band:
    gain:
      estimate: true
      formula: industrial_improvement(lining_band.frequency, industrial_resonance, substructure, damping_layer)
    cap: {formula: if damping_layer then substructure.damped else substructure.plain}
    resonance_needed:
      estimate: true
      formula: >-
        if lining_band.at_least > lining_band.cap then undecided("the target is above the cap")
        else lining_band.frequency / 10^(lining_band.at_least / 25 dB)

rules:
  - id: lining-resonance
    title: The resonance is no higher than the target
    clause: 3.3.2.1
    source: restored
    level: shall
    for: lining
    when: given(target.resonance)
    require: resonance <= target.resonance
    message: the estimated resonance of {resonance} is above the target of {target.resonance}
    at: [target.resonance]
    fix:
      - <<: &deeper {when: not is_bonded, text: "deepen the cavity to {value}", set: cavity}
        to: cavity_for_resonance(cavity, resonance, target.resonance)
      - <<: &softer {text: "use a layer of at most {value}", set: stiffness}
        when: is_bonded and stiffness_for_resonance(spring, resonance, target.resonance) >= softest_layer
        to: stiffness_for_resonance(spring, resonance, target.resonance)
      - make the leaf's mass times the cavity's depth greater
    # The resonance is 1000 Hz / 2π.
    context: {base: {mass_per_area: 40 kg/m2}, leaf: {mass_per_area: 10 kg/m2}, diffuse_field: false}
    examples:
      - {given: {mounting: own frame, cavity: 17.5 mm, target: {resonance: 159.15494309 Hz}}, expect: pass}
      - {given: {mounting: own frame, cavity: 17.5 mm, target: {resonance: 159.15 Hz}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 8 MN/m3, target: {resonance: 100 Hz}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 8 MN/m3, cavity: 20 mm, target: {resonance: 100 Hz}}, expect: fail}
      - given: {mounting: own frame, cavity: 17.5 mm, diffuse_field: ~, target: {resonance: 200 Hz}}
        expect: unknown
        missing: [diffuse_field]

  - id: lining-rw
    title: Wall and lining together meet the target for Rw
    clause: 3.3.2.1
    see: Table 3
    level: shall
    for: lining
    when: given(target.rw)
    require: total_rw >= target.rw
    message: the estimated Rw of {total_rw} is below the target of {target.rw}
    at: [target.rw]
    fix:
      - <<: *deeper
        when: not is_bonded and complete(rw_improvement)
        to: cavity_for_resonance(cavity, resonance, resonance_for_rw)
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring, resonance, resonance_for_rw) >= softest_layer
        to: stiffness_for_resonance(spring, resonance, resonance_for_rw)
      - when: complete(rw_improvement) and target.rw > base.rw + lining_rw_improvement(80 Hz, base.rw)
        text: start from a better wall, as no lining takes this one past {base.rw + lining_rw_improvement(80 Hz, base.rw)}
      - {when: not surely(complete(rw_improvement)), text: make the leaves heavier}
    context: &lined
      {use: building, mounting: own frame, absorbent: true, cavity: 100 mm, diffuse_field: false,
       base: {mass_per_area: 250 kg/m2, rw: 50 dB}, leaf: {mass_per_area: 10 kg/m2}}
    examples:
      - {given: {target: {rw: 60 dB}}, expect: pass}
      - {given: {target: {rw: 60.01 dB}}, expect: fail}
      - {given: {cavity: 25 mm, target: {rw: 57 dB}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 60 MN/m3, target: {rw: 52 dB}}, expect: fail}
      - {given: {mounting: shared frame, target: {rw: 30 dB}}, expect: unknown}

  - id: lining-rw-improvement
    title: The lining improves Rw by the target
    clause: 3.3.2.1
    see: Table 3
    level: shall
    for: lining
    when: given(target.rw_improvement)
    require: rw_improvement >= target.rw_improvement
    message: the estimated improvement in Rw of {rw_improvement} is below the target of {target.rw_improvement}
    at: [target.rw_improvement]
    fix:
      - {<<: *deeper, to: "cavity_for_resonance(cavity, resonance, resonance_for_improvement)"}
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring, resonance, resonance_for_improvement) >= softest_layer
        to: stiffness_for_resonance(spring, resonance, resonance_for_improvement)
      - when: target.rw_improvement > lining_rw_improvement(80 Hz, base.rw)
        text: no lining is enough, as this wall gains {lining_rw_improvement(80 Hz, base.rw)} at most
    context: *lined
    examples:
      - {given: {target: {rw_improvement: 10 dB}}, expect: pass}
      - {given: {target: {rw_improvement: 10.01 dB}}, expect: fail}
      - {given: {cavity: 25 mm, target: {rw_improvement: 10 dB}}, expect: fail}
      - {given: {mounting: bonded, stiffness: 60 MN/m3, target: {rw_improvement: 0 dB}}, expect: fail}
      - {given: {use: industrial, target: {rw_improvement: 0 dB}}, expect: unknown}

  - id: lining-band
    title: An industrial lining gives the target improvement at each frequency
    clause: 3.3.2.1
    level: shall
    for: lining_band
    require: lining_band.gain >= lining_band.at_least
    message: >-
      at {lining_band.frequency} the estimated improvement of {lining_band.gain} is below the target of
      {lining_band.at_least}
    at: [band_targets.at_least]
    fix:
      - {<<: *deeper, to: "cavity_for_resonance(cavity, resonance, lining_band.resonance_needed)"}
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring, resonance, lining_band.resonance_needed) >= softest_layer
        to: stiffness_for_resonance(spring, resonance, lining_band.resonance_needed)
      - when: lining_band.at_least > lining_band.cap
        text: >-
          this build-up gives {lining_band.cap} at most; a damped sheet on an elastic substructure gives up to
          {lining_caps["elastic"].damped}
    context:
      {use: industrial, mounting: shared frame, absorbent: true, cavity: 100 mm, diffuse_field: false, substructure: rigid,
       damping_layer: false, base: {mass_per_area: 39 kg/m2}, leaf: {mass_per_area: 7.8 kg/m2}}
    examples:
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 22 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 22.01 dB}]}, expect: fail}
      # The resonance is 73.86 Hz, which gives 13.24 dB.
      - {given: {band_targets: [{frequency: 250 Hz, at_least: 13.2 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 250 Hz, at_least: 13.3 dB}]}, expect: fail}
      - {given: {mounting: bonded, stiffness: 20 MN/m3, band_targets: [{frequency: 500 Hz, at_least: 10 dB}]}, expect: fail}
      - {given: {use: building, band_targets: [{frequency: 4 kHz, at_least: 5 dB}]}, expect: unknown}
      - {given: {absorbent: false, band_targets: [{frequency: 4 kHz, at_least: 5 dB}]}, expect: unknown}

  - id: lining-band-clear-of-resonance
    title: A target for an industrial lining lies clear above its resonance
    clause: 3.3.2.1
    note: The text gives no width for the loss. We take half an octave above the resonance, and all below it.
    level: should
    for: lining_band
    when: surely(worst_improvement < lining_band.at_least <= lining_band.gain)
    require: lining_band.frequency >= sqrt(2) * resonance
    message: >-
      {lining_band.frequency} is not clear above the resonance of {resonance}, so the lining may lose up to
      {-worst_improvement} there, whatever the formula gives
    at: [band_targets.frequency]
    fix: lower the resonance to {round_down(lining_band.frequency / sqrt(2), 1 Hz)}
    # The resonance is 1000 Hz / 2π.
    context:
      {use: industrial, mounting: bonded, stiffness: 8 MN/m3, diffuse_field: false, substructure: rigid,
       damping_layer: false, base: {mass_per_area: 40 kg/m2}, leaf: {mass_per_area: 10 kg/m2}}
    examples:
      - {given: {band_targets: [{frequency: 225.079079039 Hz, at_least: 0 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 225 Hz, at_least: 0 dB}]}, expect: fail}
      - {given: {band_targets: [{frequency: 160 Hz, at_least: -8 dB}]}, expect: not-applicable}
      - {given: {band_targets: [{frequency: 160 Hz, at_least: 5 dB}]}, expect: not-applicable}
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 22 dB}]}, expect: pass}

  - id: lining-does-no-harm
    title: A lining in a building does not lower the wall's Rw
    clause: 3.3.2.1
    see: Table 3
    level: should
    for: lining
    when: surely(complete(rw_improvement))
    require: rw_improvement >= 0 dB
    message: with its resonance at {resonance} the lining is expected to lower Rw by {-rw_improvement}
    at: [stiffness, modulus, cavity]
    fix:
      - {<<: *deeper, to: "cavity_for_resonance(cavity, resonance, 160 Hz)"}
      - <<: *softer
        when: is_bonded and stiffness_for_resonance(spring, resonance, 160 Hz) >= softest_layer
        to: stiffness_for_resonance(spring, resonance, 160 Hz)
    context: {<<: *lined, mounting: bonded}
    examples:
      # The resonances are 199.5 Hz and 200.1 Hz.
      - {given: {stiffness: 15.1 MN/m3}, expect: pass}
      - {given: {stiffness: 15.2 MN/m3}, expect: fail}
      - {given: {mounting: own frame, cavity: 5 mm}, expect: fail}

  - id: cavity-absorbent
    title: The cavity holds an absorbent, which suppresses its resonances
    clause: 3.3.2.1
    level: should
    for: lining
    when: surely(not is_bonded and given(absorbent))
    require: absorbent
    message: the cavity is empty, so the insulation dips at its resonances
    fix: [{text: put mineral wool in the cavity, set: absorbent, to: "true"}]
    examples:
      - {given: {mounting: own frame, absorbent: true}, expect: pass}
      - {given: {mounting: own frame, absorbent: false}, expect: fail}
      - {given: {mounting: bonded, absorbent: false}, expect: not-applicable}
