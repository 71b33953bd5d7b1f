# Where the list and the model disagree, the verdict on the list is not one on the pipe that will be built.

yields_names: true

functions:
  same_pipe_material:
    title: Whether two names can mean one material. Grades within a family of steel are not told apart
    source: secondary
    parameters: {one: materials, other: materials}
    where:
      one_is_particular: one in ["carbon steel", "low-alloy steel", "stainless steel"]
      other_is_particular: other in ["carbon steel", "low-alloy steel", "stainless steel"]
    cases:
      - {when: one.family != other.family, then: "false"}
      - {when: not (one_is_particular and other_is_particular), then: "true"}
      - {when: (one == "carbon steel") != (other == "carbon steel"), then: "false"}
      - {when: (one == "stainless steel") != (other == "stainless steel"), then: "false"}
      - else: not (given(one.austenitic) and given(other.austenitic)) or one.austenitic == other.austenitic
    examples:
      - {call: 'same_pipe_material("steel", "duplex stainless steel")', gives: true}
      - {call: 'same_pipe_material("stainless steel", "duplex stainless steel")', gives: true}
      - {call: 'same_pipe_material("galvanized steel", "carbon steel")', gives: true}
      - {call: 'same_pipe_material("austenitic stainless steel", "duplex stainless steel")', gives: false}
      - {call: 'same_pipe_material("low-alloy steel", "duplex stainless steel")', gives: false}
      - {call: 'same_pipe_material("carbon steel", "low-alloy steel")', gives: false}
      - {call: 'same_pipe_material("steel", "plastic")', gives: false}

values:
  component:
    # Where Table 5 binds, its own rule reports a thickness that is too small for the class.
    breaks_table_5: {formula: construction_can_prove and by_construction and not meets("model-thickness")}
    has_listed_thickness:
      cases:
        - {when: component.may_be_bare, then: complete(component.thickness)}
        - {when: component.has_listed_size, then: component.thickness == insulation_thickness}
        - else: component.thickness >= insulation_thickness

rules:
  - id: model-size-agrees
    title: The model has the size that is listed
    clause: "7.2"
    level: shall
    for: model
    note: Any component counts, as a line may have no straight pipe of the size in its name.
    when: any(component.type.covered for component in model.components) and model.is_complete
    require: any(component.has_listed_size for component in model.components if component.type.covered)
    message: >-
      the list has a pipe of {pipe.outside_diameter}, but the model has no such size: its largest is
      NPS {max(component.size for component in model.components if component.type.covered)}
    at: [piping_model.complete, pipe.size, pipe.outside_diameter]
    fix: &correct correct the list or the model
    context: {piping_model: {components: [{type: pipe, size: NPS 4}, {type: reducer, size: NPS 6}]}}
    examples:
      - {given: {pipe: {size: DN150}}, expect: pass}
      - {given: {piping_model: {components: [{type: support, size: NPS 4}]}}, expect: not-applicable}
      - {given: {pipe: {outside_diameter: 108 mm}}, expect: pass}
      - given: {pipe: {size: NPS 8}}
        expect: fail
        message: "the list has a pipe of 219.1 mm, but the model has no such size: its largest is NPS 6"

  - id: model-schedule-agrees
    title: At the listed size, the model has the wall that is listed
    clause: "7.2"
    level: shall
    for: component
    note: Schedules with the same wall agree, and a wall may be rounded to 0.1 mm. Another size may have another schedule.
    when: component.is_own and (given(component.schedule) or given(component.wall_thickness)) and component.has_listed_size
    require: >-
      (not given(component.wall_thickness) and given(pipe.schedule) and component.schedule == pipe.schedule)
      or abs(component.wall - pipe.wall_thickness) <= 0.05 mm
    message: >-
      the model has {if surely(given(component.schedule)) then "schedule " + component.schedule + " with " else ""}a wall of
      {component.wall}, but the list has {if surely(given(pipe.schedule)) then "schedule " + pipe.schedule + " with "
      else ""}{pipe.wall_thickness | mm}
    at: [piping_model.components.size, pipe.wall_thickness, pipe.schedule]
    fix: *correct
    context: {pipe: {size: NPS 6, schedule: "40"}}
    examples:
      - {given: {piping_model: {components: {size: NPS 6, schedule: STD}}}, expect: pass}
      - given: {piping_model: {components: {size: NPS 6, schedule: "80"}}}
        expect: fail
        message: the model has schedule 80 with a wall of 10.97 mm, but the list has schedule 40 with 7.11 mm
      - {given: {piping_model: {components: {size: NPS 6, wall_thickness: 7.16 mm}}}, expect: pass}
      - {given: {piping_model: {components: {size: NPS 6, wall_thickness: 7.1604 mm}}}, expect: fail}
      - {given: {piping_model: {components: {size: NPS 4, schedule: "80"}}}, expect: not-applicable}

  - id: model-material-agrees
    title: The pipe in the model is of the material that is listed
    clause: "7.2"
    level: shall
    for: component
    when: component.is_own and given(component.material)
    require: same_pipe_material(component.material, pipe.material)
    message: the model has a pipe of {component.material}, but the list has {pipe.material}
    at: [piping_model.components.material, pipe.material]
    fix: *correct
    context: {piping_model: {components: {material: A312 TP316L}}}
    examples:
      - {given: {pipe: {material: SS}}, expect: pass}
      - {given: {pipe: {material: A106 B}}, expect: fail}

  - id: model-thickness-agrees
    title: The model has the insulation thickness that is listed, and no other size has less
    clause: "7.2"
    level: shall
    for: component
    note: A thinner layer is also stiffer, and a test of the listed build-up does not prove it.
    when: >-
      (component.needs_thickness and not surely(component.breaks_table_5))
      or (component.is_held_to_class and component.may_be_bare and component.states_insulation)
    require: component.has_listed_thickness
    message: the model has {component.thickness} of insulation, but the list has {insulation_thickness}
    at: [piping_model.components.insulation, porous.thickness]
    fix: correct the list or the model, or give this size a row of its own
    context: {class: A, pipe: {size: NPS 6}, porous: {material: rock wool, thickness: 80 mm}}
    examples:
      - {given: {piping_model: {components: {type: pipe, size: NPS 6, insulation: 80 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: pipe, size: NPS 6, insulation: 100 mm}}}, expect: fail}
      - {given: {piping_model: {components: {type: pipe, size: NPS 8, insulation: 100 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: pipe, size: NPS 4, insulation: 80 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: pipe, size: NPS 4, insulation: 79.9 mm}}}, expect: fail}
      - {given: {piping_model: {components: {type: valve, size: NPS 6, insulation: 0 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: valve, size: NPS 6, insulation: TBC}}}, expect: unknown}

  - id: model-length-agrees
    title: The model is insulated over the length that is listed
    clause: "7.2"
    level: shall
    for: model
    when: >-
      model.shows_insulation and model.is_complete and given(noise.insulated_length)
      and not surely(has_length_to_insulate and not meets("model-insulated-length"))
    require: model.insulated_length >= noise.insulated_length
    message: the model is insulated over {model.insulated_length}, but the list has {noise.insulated_length}
    at: [piping_model.complete, noise.insulated_length]
    fix: *correct
    context: {piping_model: {components: {type: pipe, length: 20 m, insulation: 50 mm}}}
    examples:
      - {given: {noise: {insulated_length: 20 m}}, expect: pass}
      - {given: {noise: {insulated_length: 20.01 m}}, expect: fail}
