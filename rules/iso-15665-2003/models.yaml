# The piping model of a line: what is read from its PCF files, and whether there is one.
# Only a project that has `models` gives its lines a model. The rules for it have no outcome in any other.

yields_names: true

tables:
  component_types:
    title: Types of component in a piping model
    note: Those that are `covered` have insulation of their own. A component of an unknown type is `other`.
    columns: {covered: boolean}
    rows:
      pipe: {covered: true}
      bend: {covered: true}
      tee: {covered: true}
      reducer: {covered: true}
      fitting: {covered: true}
      flange: {covered: true}
      valve: {covered: true}
      gasket: {covered: false}
      support: {covered: false}
      other: {covered: false}

fields:
  line:
    piping_model:
      description: Read from the PCF files under `models` in the project file.
      part: model
      from_model: list
      fields:
        listed: {description: Whether a line list has the line., type: boolean, from_model: listed}
        fits_pattern: {description: Whether `line_id` matches its reference., type: boolean, from_model: fits-pattern}
        complete: {description: Whether all of it was read and understood., type: boolean, from_model: complete}
        insulated_on_branches:
          description: The insulated length that is not on its longest run.
          unit: m
          from: 0 m
          from_model: on-branches
        components:
          description: A component with several bores, such as a reducer, stands once for each.
          part: component
          from_model: list
          fields:
            type: {description: What it is., choices: component_types, from_model: type}
            size: {description: Its bore., type: nominal-size, from_model: size}
            schedule: {description: From the description of a pipe., type: schedule, from_model: schedule}
            wall_thickness: {description: From the description of a pipe., unit: mm, above: 0 mm, from_model: wall}
            material: {description: From the description of a pipe., choices: materials, from_model: material}
            insulation:
              description: The thickness that its code stands for under `insulation_codes`, or 0 mm if it is bare.
              unit: mm
              from: 0 mm
              to: 1000 mm
              from_model: insulation
            as_listed: {description: Whether its code stands for the line's own thickness., type: boolean, from_model: as-listed}
            length: {description: Along its centreline., unit: m, from: 0 m, from_model: length}
            counted: {description: False for the further bores of a component., type: boolean, from_model: counted}
            beyond_insulation:
              description: Whether it lies in a bare stretch that goes on from an end of the insulation.
              type: boolean
              from_model: beyond
            listed_elsewhere:
              description: Whether another row of the line is nearer to it in size.
              type: boolean
              from_model: elsewhere

values:
  line:
    model_shows_insulation: {formula: any(model.shows_insulation for model in piping_model)}
    may_end_early: {formula: wants_reduction or given(noise.insulated_length)}
  model:
    has_components: {formula: any(true for component in model.components)}
    is_complete: {formula: not given(model.complete) or model.complete}
    shows_insulation: {formula: any(component.states_insulation for component in model.components if component.type.covered)}
  component:
    diameter: {formula: standard_outside_diameter(component.size), unit: mm}
    is_own: {formula: not (given(component.listed_elsewhere) and component.listed_elsewhere)}
    # Where only a length is to be insulated, the class asks nothing of what lies beyond it.
    is_past_the_end: {formula: given(component.beyond_insulation) and component.beyond_insulation and may_end_early}
    is_held_to_class: {formula: component.type.covered and component.is_own and not component.is_past_the_end}
    is_as_listed: {formula: given(component.as_listed) and component.as_listed}
    states_insulation: {formula: given(component.insulation) or component.is_as_listed}
    thickness:
      cases:
        - {when: component.is_as_listed, then: insulation_thickness}
        - {when: given(component.insulation), then: component.insulation}
        - else: undecided("this component states no insulation, but others do", component.insulation)
      unit: mm

rules:
  - id: model-read
    title: All of a line's model is read and understood
    clause: "7.2"
    level: shall
    for: model
    note: A file that cannot be read, or a component of an unknown type, could hold the fault.
    require: model.is_complete
    message: a part of the model is missing
    fix: export the model again
    examples:
      - {given: {piping_model: {complete: yes}}, expect: pass}
      - {given: {piping_model: {complete: no}}, expect: fail}
      - {given: {piping_model: {complete: TBC}}, expect: unknown}

  - id: line-modelled
    title: A listed line has a model
    clause: "7.2"
    level: should
    for: model
    note: Models come late in a project, so this is advice.
    when: model.is_complete
    require: model.has_components
    message: the line has no model, so only the list was checked
    fix: export the line as PCF, or check 'files' and 'line_id' under 'models'
    examples:
      - {given: {piping_model: {components: [{type: pipe}]}}, expect: pass}
      - {given: {piping_model: {complete: yes}}, expect: fail}

  - id: model-listed
    title: A modelled line is in a line list
    clause: "7.2"
    level: should
    for: model
    never_skipped: true
    require: model.listed
    message: >-
      {if surely(not model.fits_pattern) then "the pattern 'line_id' does not match this pipeline"
       else "the line is modelled but not listed"}, so it was not checked
    fix: list it, with the class none if it needs no acoustic insulation, or correct 'line_id'
    examples:
      - {given: {piping_model: {listed: yes}}, expect: pass}
      - given: {piping_model: {listed: no, fits_pattern: yes}}
        expect: fail
        message: the line is modelled but not listed, so it was not checked

  - id: model-shows-insulation
    title: A model says which components are insulated
    clause: "7.2"
    level: should
    for: model
    when: model.has_components and model.is_complete
    require: model.shows_insulation
    message: the model states no insulation at all, so only its pipe was checked
    fix: export it with INSULATION-SPEC
    examples:
      - {given: {piping_model: {components: [{type: pipe, insulation: 50 mm}, {type: valve}]}}, expect: pass}
      - {given: {piping_model: {components: [{type: pipe}, {type: valve}]}}, expect: fail}
