# Each size in a line's model is held to the line's class. The limits are those of the rules for lines.
# What such a rule has already found for the listed pipe is not found again for each component.

yields_names: true

values:
  proof:
    size_group_or_none: {formula: 'if is_in_a_size_group(proof.outside_diameter) then size_group_of(proof.outside_diameter) else ""'}
    may_prove_a_size:
      formula: >-
        proof.is_valid and not proof.is_withdrawn and proof.fits_layers and proof.fits_cladding
        and not (proof.was_lighter and proof.is_overridden)
    may_refute_a_size:
      formula: (proof.may_prove_a_size and not proof.was_lighter) or (proof.is_valid and not proof.is_withdrawn and proof.was_no_worse)

  component:
    has_listed_size:
      cases:
        - {when: given(pipe.size), then: component.size == pipe.size}
        - else: is_of_size(pipe.outside_diameter, component.diameter)
    # A schedule is that of the whole line, unless the model says otherwise. A wall is that of one size.
    wall:
      cases:
        - {when: given(component.wall_thickness), then: component.wall_thickness}
        - {when: given(component.schedule), then: "standard_wall_thickness(component.size, component.schedule)"}
        - {when: component.has_listed_size, then: pipe.wall_thickness}
        - else: standard_wall_thickness(component.size, pipe.schedule)
      unit: mm
    has_size_group: {formula: is_in_a_size_group(component.diameter)}
    size_group: {formula: size_group_of(component.diameter)}
    is_in_other_group:
      formula: component.has_size_group and not (has_size_group and component.size_group == size_group)
    designation: {formula: class.letter + component.size_group}
    class_exists: {formula: "given(minimum_insertion_loss[component.designation].minimum)"}
    required_insertion_loss: {formula: class_minimum(component.designation)}
    is_proven_by_test:
      formula: >-
        any(proof.may_prove_a_size and proof.size_group_or_none == component.size_group
            and all(proof.octaves - proof.guard_band >= component.required_insertion_loss) for proof in tested)
    is_refuted_by_test:
      formula: >-
        any(proof.may_refute_a_size and proof.size_group_or_none == component.size_group
            and any(proof.octaves + proof.guard_band < component.required_insertion_loss and not proof.is_lower_bound)
            for proof in tested)
    required_mass: {formula: "least_cladding_mass(class.letter, component.diameter)"}

rules:
  - id: model-steel-pipe
    title: Each pipe in the model is of steel
    clause: "1"
    level: shall
    for: component
    when: component.is_held_to_class and given(component.material) and possibly(pipe.material.steel)
    require: component.material.steel
    message: the standard does not cover a pipe of {component.material}, only steel
    at: [piping_model.components.material, pipe.material]
    fix: agree the class for this pipe outside the standard, and record that as a waiver
    context: {pipe: {material: carbon steel}}
    examples:
      - {given: {piping_model: {components: {type: pipe, material: 316L}}}, expect: pass}
      - {given: {piping_model: {components: {type: pipe, material: GRP}}}, expect: fail}
      - {given: {pipe: {material: GRP}, piping_model: {components: {type: pipe, material: GRP}}}, expect: not-applicable}

  - id: model-pipe-diameter
    title: Each size in the model is at most 1 m across
    clause: "1"
    level: shall
    for: component
    when: component.is_held_to_class and not surely(component.has_listed_size)
    require: component.diameter <= largest_diameter
    message: the standard does not cover NPS {component.size}, whose {component.diameter} is above {largest_diameter}
    at: [piping_model.components.size, pipe.size, pipe.outside_diameter]
    fix: agree the insulation for this size outside the standard, and record that as a waiver
    context: {pipe: {size: NPS 36}}
    examples:
      - {given: {piping_model: {components: {type: reducer, size: NPS 38}}}, expect: pass}
      - {given: {piping_model: {components: {type: reducer, size: NPS 40}}}, expect: fail}
      - {given: {piping_model: {components: {type: pipe, size: NPS 36}}}, expect: not-applicable}

  - id: model-pipe-wall
    title: Each pipe in the model has a wall that the standard covers
    clause: "1"
    level: shall
    for: component
    when: >-
      component.type == "pipe" and component.is_held_to_class
      and not surely(component.has_listed_size and component.wall == pipe.wall_thickness)
    require: component.wall >= least_wall_thickness(component.diameter)
    message: >-
      the standard does not cover the pipe of NPS {component.size}: its wall of {component.wall} is below
      {least_wall_thickness(component.diameter)}
    at: [piping_model.components.size, pipe.wall_thickness, pipe.schedule]
    fix: use a wall of at least {least_wall_thickness(component.diameter)}, or record a waiver
    context: {pipe: {size: NPS 6, schedule: "40"}}
    examples:
      - {given: {piping_model: {components: {type: pipe, size: NPS 2, wall_thickness: 4.2 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: pipe, size: NPS 2, schedule: "80"}}}, expect: pass}
      - given: {piping_model: {components: {type: pipe, size: NPS 2}}}
        expect: fail
        message: "the standard does not cover the pipe of NPS 2: its wall of 3.91 mm is below 4.2 mm"
      - {given: {piping_model: {components: {type: pipe, size: NPS 6, schedule: 10S}}}, expect: fail}
      - {given: {piping_model: {components: {type: pipe, size: NPS 6}}}, expect: not-applicable}

  - id: model-class-defined
    title: The class exists for each size in the model
    clause: "4"
    level: shall
    for: component
    when: component.is_held_to_class and component.has_size_group and possibly(component.is_in_other_group and class_exists)
    require: component.class_exists
    message: there is no class {class.letter} for NPS {component.size}, which is of size group {component.size_group}
    at: [piping_model.components.size, class]
    fix: give this size a row of its own with another class, or record a waiver
    examples:
      - {given: {class: C, pipe: {size: NPS 12}, piping_model: &ten {components: {type: reducer, size: NPS 10}}}, expect: pass}
      - {given: {class: D, piping_model: *ten}, expect: fail}

  - id: model-size-group
    title: A class that is written with its size group has that of each size in the model
    clause: "4"
    level: shall
    for: component
    when: component.is_held_to_class and given(class) and given(class.group) and component.is_in_other_group
    require: class.group == component.size_group
    message: class {class} is of another size group than NPS {component.size}, which has {component.diameter}
    at: [piping_model.components.size, class]
    fix: write just {class.letter}, or give this size a row of its own
    context: {pipe: {size: NPS 12}, piping_model: *ten}
    examples:
      - {given: {class: B1}, expect: pass}
      - {given: {class: B2}, expect: fail}
      - {given: {class: B}, expect: not-applicable}

  - id: model-cladding-mass
    title: The cladding is heavy enough for each size in the model
    clause: 9.2.2
    see: Table 5
    level: shall
    for: component
    when: >-
      component.is_held_to_class and by_construction and not surely(component.required_mass <= required_mass)
      and not (component.has_size_group and component.is_proven_by_test)
    require: cladding_mass >= component.required_mass
    message: cladding mass {cladding_mass} is below {component.required_mass} for class {class.letter} at NPS {component.size}
    at: [piping_model.components.size, cladding.mass_per_area, cladding.thickness]
    fix: add {round_up(component.required_mass - cladding_mass, 0.1 kg/m2)} to the cladding, or give this size a row of its own
    context: {class: C, pipe: {size: NPS 10}, piping_model: {components: {type: reducer, size: NPS 12}}}
    examples:
      - {given: {cladding: {mass_per_area: 10 kg/m2}}, expect: pass}
      - {given: {cladding: {mass_per_area: 9.99 kg/m2}}, expect: fail}
      - {given: {class: B, cladding: {mass_per_area: 6 kg/m2}}, expect: not-applicable}

  - id: model-size-proven
    title: Where a test proves the class, each other size group in the model is proven too
    clause: "4"
    see: Table 1
    level: shall
    for: component
    note: A test counts only for its own size group.
    when: >-
      component.is_held_to_class and component.is_in_other_group and component.class_exists
      and (component.is_refuted_by_test or test_decides or not construction_can_prove)
    require: >-
      not component.is_refuted_by_test
      and (component.is_proven_by_test
           or (if construction_can_prove then construction_suits_any_size and meets("model-cladding-mass")
               else undecided("only a test of this build-up, on a pipe of this size group, proves the class", tested)))
    message: >-
      {if surely(component.is_refuted_by_test) then "a test falls short of" else "neither a test nor the construction proves"}
      class {component.designation}, which NPS {component.size} needs
    at: [piping_model.components.size, class]
    fix: name a test of this build-up that passes on a pipe of size group {component.size_group}
    context:
      class: B
      pipe: {size: NPS 10}
      porous: {material: rock wool, thickness: 100 mm, stiffness: 1 MN/m3, flow_resistivity: 50 kPa s/m2}
      cladding: {material: steel, mass_per_area: 5 kg/m2}
      seal: {thickness: 3 mm, width: 50 mm}
      piping_model: {components: {type: reducer, size: NPS 12}}
    examples:
      - given:
          tested:
            - &small {outside_diameter: 200 mm, insertion_loss: &B2 {125: -9, 250: -3, 500: 6, 1k: 15, 2k: 24, 4k: 33, 8k: 42}}
            - {outside_diameter: 300 mm, insertion_loss: *B2}
        expect: pass
      - given: {tested: [*small, {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 1k: 14.99}}]}
        expect: fail
        message: a test falls short of class B2, which NPS 12 needs

equivalent_mutants:
  "model-pipe-diameter: component.diameter <= largest_diameter becomes <": No standard pipe is exactly 1000 mm across.
