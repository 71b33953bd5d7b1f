# A subject with no target has nothing to fail. So that its pass does not mislead, it must at least give a result,
# and advice says that nothing was judged. A subject with a target is unknown by that target's own rule.
# band_target_count is unknown for "band_targets: TBC", which has no rule of its own and must not pass either.

# Each target is named, since an empty "target:" or "band_targets:" counts as given.
values:
  wall:
    band_target_count: &count {formula: count(true for aim in band_targets)}
    has_target:
      formula: any(true for aim in band_targets) or given(target.rw) or given(target.rw_c) or given(target.rw_ctr)
  lining:
    band_target_count: *count
    has_target:
      formula: any(true for aim in band_targets) or given(target.rw) or given(target.rw_improvement) or given(target.resonance)
  lagging:
    band_target_count: *count
    has_target:
      formula: any(true for aim in band_targets) or given(target.noise_reduction)
  mount:
    band_target_count: *count
    has_target:
      formula: any(true for aim in band_targets) or given(target.tuning_frequency) or given(target.damping_reduction)
  absorber:
    band_target_count: *count
    has_target:
      formula: >-
        any(true for aim in band_targets) or given(target.alpha_w) or given(target.resonance_from)
        or given(target.resonance_to) or given(target.reverberation_time)

rules:
  - &gives_result
    id: wall-gives-result
    title: The data is enough for a result
    clause: 3.3.1.1
    level: shall
    for: wall
    when: not surely(has_target and complete(band_target_count))
    require: complete(band_target_count) and complete(rw)
    examples:
      - {given: {mass_per_area: 200 kg/m2}, expect: pass}
      - {given: {}, expect: unknown, missing: [mass_per_area]}
      - {given: {target: {}, band_targets: []}, expect: unknown, missing: [mass_per_area]}
      - {given: {mass_per_area: 200 kg/m2, target: {rw: 30 dB}, band_targets: TBC}, expect: unknown, missing: [band_targets]}
      - {given: {target: {rw: 30 dB}}, expect: not-applicable}
      - {given: {mass_per_area: 0.5 kg/m2}, expect: unknown}
  - <<: *gives_result
    id: lining-gives-result
    clause: 3.3.2.1
    for: lining
    require: complete(band_target_count) and (if use == "building" then complete(total_rw) else complete(improvement))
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
    require: complete(band_target_count) and complete(improvement)
    context:
      pipe: {outside_diameter: 500 mm, wall_thickness: 5 mm, material: steel}
      insulation: {material: mineral wool, thickness: 100 mm}
      cladding: {material: steel, thickness: 1 mm}
      substructure: rigid
      damping_layer: false
    examples:
      - {given: {}, expect: pass}
      - {given: {pipe: {outside_diameter: 100 mm}}, expect: unknown}
      - {given: {class: A, insulation: {material: PIR}}, expect: unknown, missing: [insulation.stiffness]}
  - <<: *gives_result
    id: support-gives-result
    clause: "4.1"
    for: mount
    # A difference equals itself in just those bands that both sides have.
    require: >-
      complete(band_target_count)
      and (complete(tuning) or surely(complete(damping_reduction) or any(level_difference == level_difference)))
    examples:
      - {given: {mass: 100 kg, stiffness: 1000 N/mm}, expect: pass}
      - {given: {damping: {before: 0.01, after: 0.08}}, expect: pass}
      - {given: {velocity_levels: {above: {125: 95}, below: {125: 70}}}, expect: pass}
      - {given: {velocity_levels: {above: {125: 95}, below: {250: 70}}}, expect: unknown}
      - {given: {mass: 100 kg}, expect: unknown, missing: [stiffness]}
  - <<: *gives_result
    id: absorber-gives-result
    clause: "5.2"
    for: absorber
    require: >-
      complete(band_target_count)
      and (if given(membrane) or given(perforated) then complete(resonance) or surely(complete(alpha_w))
           else complete(alpha_w) or surely(complete(resistivity)))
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
