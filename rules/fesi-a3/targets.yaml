# A subject with no target has nothing to fail. So that its pass does not mislead, it must at least give a result,
# and advice says that nothing was judged. A subject with a target is unknown by that target's own rule.

# Each target is named, since an empty "target:" or "band_targets:" counts as given.
values:
  wall:
    band_target_count: &count {formula: count(true for band_target in band_targets)}
    has_target:
      formula: band_target_count > 0 or given(target.rw) or given(target.rw_c) or given(target.rw_ctr)
  lining:
    band_target_count: *count
    has_target:
      formula: band_target_count > 0 or given(target.rw) or given(target.rw_improvement) or given(target.resonance)
  lagging:
    band_target_count: *count
    has_target:
      formula: band_target_count > 0 or given(target.noise_reduction)
  mount:
    band_target_count: *count
    has_target:
      formula: band_target_count > 0 or given(target.tuning_frequency) or given(target.damping_reduction)
    has_result:
      where:
        has_damping_result: given(damping) and complete(damping_reduction)
        has_a_band_with_both_levels: given(velocity_levels) and any(level_above > 0 dB and level_below > 0 dB)
      formula: complete(tuning) or has_damping_result or has_a_band_with_both_levels
  absorber:
    band_target_count: *count
    has_target:
      formula: >-
        band_target_count > 0 or given(target.alpha_w) or given(target.resonance_from)
        or given(target.resonance_to) or given(target.reverberation_time)
    has_result:
      cases:
        - when: given(membrane) or given(perforated)
          then: complete(resonance) or (has_coefficients and complete(alpha_w))
        - else: complete(alpha_w) or (given(flow_test) and complete(resistivity))

rules:
  - &gives_result
    id: wall-gives-result
    title: The data is enough for a result
    clause: 3.3.1.1
    level: shall
    for: wall
    when: not has_target
    require: complete(rw)
    examples:
      - {given: {mass_per_area: 200 kg/m2}, expect: pass}
      - {given: {}, expect: unknown, missing: [mass_per_area]}
      - {given: {target: {}, band_targets: []}, expect: unknown, missing: [mass_per_area]}
      - {given: {target: {rw: 30 dB}}, expect: not-applicable}
      - {given: {mass_per_area: 0.5 kg/m2}, expect: unknown}
  - <<: *gives_result
    id: lining-gives-result
    clause: 3.3.2.1
    for: lining
    require: if use == "building" then complete(total_rw) else complete(improvement)
    context:
      {use: building, mounting: own frame, absorbent: true, cavity: 100 mm, diffuse_field: true,
       base: {mass_per_area: 250 kg/m2}, leaf: {mass_per_area: 10 kg/m2}}
    examples:
      - {given: {}, expect: pass}
      - {given: {cavity: ~}, expect: unknown, missing: [cavity]}
      - {given: {mounting: shared frame}, expect: unknown}
      - {given: {use: industrial, substructure: rigid, damping_layer: false}, expect: pass}
  - <<: *gives_result
    id: lagging-gives-result
    clause: 3.3.2.2
    for: lagging
    require: complete(improvement)
    context:
      pipe: {outside_diameter: 500 mm, wall_thickness: 5 mm, material: steel}
      insulation: {material: mineral wool, thickness: 100 mm}
      cladding: {material: steel, thickness: 1 mm}
      substructure: rigid
      damping_layer: false
    examples:
      - {given: {}, expect: pass}
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 5 mm}}, expect: unknown}
      - {given: {class: A, insulation: {material: PIR}}, expect: unknown, missing: [insulation.stiffness]}
  - <<: *gives_result
    id: support-gives-result
    clause: "4.1"
    for: mount
    require: has_result
    examples:
      - {given: {mass: 100 kg, stiffness: 1000 N/mm}, expect: pass}
      - {given: {damping: {before: 0.01, after: 0.08}}, expect: pass}
      - {given: {velocity_levels: {above: {125: 95}, below: {125: 70}}}, expect: pass}
      - {given: {velocity_levels: {above: {125: 95}, below: {250: 70}}}, expect: unknown}
      - {given: {velocity_levels: {above: {125: 0.01}, below: {125: 0.01}}}, expect: pass}
      - {given: {velocity_levels: {above: {125: 95, 250: 0}, below: {125: 0, 250: 70}}}, expect: unknown}
      - {given: {mass: 100 kg}, expect: unknown, missing: [stiffness]}
  - <<: *gives_result
    id: absorber-gives-result
    clause: "5.2"
    for: absorber
    require: has_result
    examples:
      - {given: {absorption: {250: 1, 500: 1, 1000: 1, 2000: 1, 4000: 1}}, expect: pass}
      - {given: {membrane: {mass_per_area: 5 kg/m2}, cavity: 50 mm}, expect: pass}
      - {given: {membrane: {mass_per_area: 5 kg/m2}}, expect: unknown, missing: [cavity]}
      - {given: {material: rock wool}, expect: unknown, missing: [absorption]}

  - &states_target
    id: wall-has-target
    title: A target is stated
    clause: 3.3.1.1
    level: should
    for: wall
    require: has_target
    message: no target is stated, so nothing is judged
    fix: state one under target or band_targets
    examples:
      - {given: {}, expect: fail}
      - {given: {band_targets: [{frequency: 500 Hz}]}, expect: pass}
  - {<<: *states_target, id: lining-has-target, clause: 3.3.2.1, for: lining}
  - {<<: *states_target, id: lagging-has-target, clause: 3.3.2.2, for: lagging}
  - {<<: *states_target, id: support-has-target, clause: "4.1", for: mount}
  - {<<: *states_target, id: absorber-has-target, clause: "5.2", for: absorber}

  # What a document states as "none" cannot meet a target.
  - id: lining-has-leaf
    title: A lining with a target has a leaf
    clause: 3.3.2.1
    level: shall
    for: lining
    when: has_target
    require: not is_none(leaf)
    message: the leaf is stated as none, so there is no lining to meet the target
    fix: add a leaf, or check the bare wall in a wall-estimate
    context: {target: {rw_improvement: 5 dB}}
    examples:
      - {given: {leaf: {mass_per_area: 10 kg/m2}}, expect: pass}
      - {given: {leaf: none}, expect: fail}
  - id: lagging-has-layers
    title: A pipe with a target has insulation and cladding
    clause: 3.3.2.2
    level: shall
    for: lagging
    when: has_target
    require: not is_none(insulation) and not is_none(cladding)
    message: the {if is_none(insulation) then "insulation" else "cladding"} is stated as none, so there is no lagging to meet the target
    fix: add the layer
    context: {target: {noise_reduction: 10 dB}}
    examples:
      - {given: {insulation: {thickness: 50 mm}, cladding: {thickness: 1 mm}}, expect: pass}
      - {given: {insulation: none}, expect: fail}
      - {given: {cladding: none}, expect: fail}
  - id: support-has-springs
    title: A support with a target for its tuning frequency has springs
    clause: "4.1"
    level: shall
    for: mount
    when: given(target.tuning_frequency)
    require: not is_none(springs)
    message: the springs are stated as none, so the support is rigid
    fix: put the mass on springs
    context: {target: {tuning_frequency: 8 Hz}}
    examples:
      - {given: {springs: {count: 4}}, expect: pass}
      - {given: {springs: none}, expect: fail}
