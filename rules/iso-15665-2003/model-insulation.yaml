# The insulation of each component in a line's model, and the length that is insulated.

yields_names: true

values:
  component:
    is_bare: {formula: component.thickness == 0 mm}
    is_flange_or_valve: {formula: 'component.type in ["flange", "valve"]'}
    may_be_bare: {formula: component.is_flange_or_valve and (class == "A" or may_stay_bare)}
    is_judged: {formula: component.is_held_to_class and model.shows_insulation}
    # A bare flange or valve has a rule of its own.
    needs_thickness:
      formula: >-
        component.is_judged and not component.may_be_bare and not (component.is_flange_or_valve and surely(component.is_bare))
    # The code gives the whole thickness. Any layer that is not porous, such as cold insulation, is taken to be as listed.
    porous_thickness:
      formula: max(component.thickness - sum(layer.thickness for layer in porous if not layer.material.porous), 0 mm)
      context: {porous: [{material: PIR, thickness: 40 mm}, {material: rock wool, thickness: 50 mm}]}
      examples:
        - {given: {piping_model: {components: {insulation: 90 mm}}}, gives: 50 mm}
        - {given: {piping_model: {components: {insulation: 30 mm}}}, gives: 0 mm}
    is_insulated: {formula: (component.type.covered or component.states_insulation) and not component.is_bare}
  model:
    insulated_length:
      formula: sum(component.length for component in model.components if component.is_insulated)
      unit: m
    insulated_run:
      cases:
        - {when: given(model.insulated_on_branches), then: model.insulated_length - model.insulated_on_branches}
        - else: model.insulated_length
      unit: m

rules:
  - id: model-thickness
    title: The insulation of each pipe, fitting, flange and valve in the model is thick enough for the class
    clause: "9.1"
    see: Table 5
    level: shall
    for: component
    when: component.needs_thickness and by_construction and not surely(component.thickness == insulation_thickness)
    require: component.porous_thickness >= required_thickness
    message: >-
      {if surely(component.is_bare) then "the model is bare here: " else ""}porous thickness {component.porous_thickness}
      in the model is below {required_thickness} for class {class.letter}{if surely(component.thickness != insulation_thickness)
      then ", and is not as listed" else ""}
    at: [piping_model.components.insulation, porous.thickness]
    fix: give it an insulation code of at least {required_thickness} of porous layer
    context: {class: C, porous: {material: rock wool, thickness: 120 mm}}
    examples:
      - {given: {piping_model: {components: {type: pipe, insulation: 100 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: bend, insulation: 99.9 mm}}}, expect: fail}
      - {given: {piping_model: {components: {type: valve, insulation: 0.01 mm}}}, expect: fail}
      - {given: {piping_model: {components: &bare {type: pipe, insulation: 0 mm, beyond_insulation: yes}}}, expect: fail}
      - {given: {noise: {insulated_length: 10 m}, piping_model: {components: *bare}}, expect: not-applicable}
      - {given: {piping_model: {components: {type: pipe, as_listed: yes}}}, expect: not-applicable}
      - {given: {class: A, piping_model: {components: {type: valve, insulation: 25 mm}}}, expect: not-applicable}
      - given: {piping_model: {components: [{type: pipe, insulation: 100 mm}, {type: pipe}]}}
        expect: unknown
        missing: [piping_model.components.insulation]

  - &flanges
    id: model-flanges-insulated
    title: Above class A, the flanges in the model are insulated, unless safety forbids it
    clause: "9.1"
    level: shall
    for: component
    when: component.type == "flange" and component.is_judged and class != "A" and not surely(not flanges_insulated)
    require: not component.is_bare or may_stay_bare
    message: a {component.type} is bare in the model of a line of class {class.letter}
    at: [piping_model.components.insulation, class]
    fix: insulate it, or state safety_exception if safety forbids that
    context: {class: B}
    examples:
      - {given: {piping_model: {components: {type: flange, insulation: 100 mm}}}, expect: pass}
      - {given: {flanges_insulated: yes, piping_model: &bare_flange {components: {type: flange, insulation: 0 mm}}}, expect: fail}
      - {given: {safety_exception: yes, piping_model: *bare_flange}, expect: pass}
      - {given: {class: A, piping_model: *bare_flange}, expect: not-applicable}
      - {given: {piping_model: {components: [{type: pipe, insulation: 100 mm}, {type: flange}]}}, expect: unknown}

  - <<: *flanges
    id: model-valves-insulated
    title: Above class A, the valves in the model are insulated, unless safety forbids it
    when: component.type == "valve" and component.is_judged and class != "A" and not surely(not valves_insulated)
    examples:
      - {given: {piping_model: {components: {type: valve, insulation: 100 mm}}}, expect: pass}
      - {given: {piping_model: {components: {type: valve, insulation: 0 mm}}}, expect: fail}
      - {given: {piping_model: {components: [{type: pipe, insulation: 100 mm}, {type: valve}]}}, expect: unknown}

  - id: model-insulated-length
    title: Enough of the model is insulated
    clause: "5.3"
    see: Equations (2) and (7)
    level: shall
    for: model
    note: >-
      Only the longest run counts, without its branches.
      The model does not say where the source is, so that the insulation starts there stays on the checklist.
    when: model.shows_insulation and model.is_complete and has_length_to_insulate
    require: model.insulated_run >= length_to_insulate
    message: >-
      the model is insulated over {model.insulated_run}{if surely(model.insulated_run < model.insulated_length)
      then " without its branches" else ""}, but {length_to_insulate} are to be insulated
    at: [piping_model.complete, noise.limit, noise.reduction]
    fix: >-
      insulate {round_up(length_to_insulate - model.insulated_run, 0.1 m)} more, or state noise.pipe_length if a vessel or
      a silencer ends the pipe sooner
    context:
      class: C
      pipe: {outside_diameter: 300 mm}
      porous: {material: rock wool, thickness: 100 mm}
      noise: {source: control valve, level: 100 dB(A), limit: 85 dB(A)}
    examples:
      - given: {piping_model: {components: [&long {type: pipe, length: 74 m, insulation: 100 mm}, {<<: *long, length: 1 m}]}}
        expect: pass
      - given: {piping_model: {components: [*long, {type: pipe, length: 30 m, insulation: 0 mm}]}}
        expect: fail
        message: the model is insulated over 74 m, but 75 m are to be insulated
      - given: {piping_model: {components: [*long, {<<: *long, length: 3 m}], insulated_on_branches: 2.5 m}}
        expect: fail
        message: the model is insulated over 74.5 m without its branches, but 75 m are to be insulated
      - {given: {piping_model: {components: [*long, {type: pipe, length: 1 m}]}}, expect: unknown}
