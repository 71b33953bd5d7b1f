# Clauses 7.1 to 7.3 and 7.5, and what 9.1 asks of fittings, flanges and valves.

fields:
  line:
    end_caps:
      description: What closes the insulation where it ends.
      choices: [none, flexible, rigid]
    flanges_insulated:
      description: Whether flanges are insulated to the line's class.
      type: boolean
      aliases: [flange insulation, insulate flanges]
    valves_insulated:
      description: Whether valves are insulated to the line's class.
      type: boolean
      aliases: [valve insulation, insulate valves]
    safety_exception:
      description: True where safety forbids insulating flanges and valves, as in hydrogen service.
      type: boolean

values:
  line:
    may_stay_bare: {formula: given(safety_exception) and safety_exception}

rules:
  - id: no-metal-contact
    title: No metal joins the cladding to the pipe, directly or through other parts
    clause: "7.1"
    level: shall
    for: line
    confirm: no_metal_contact

  - id: resilient-elements-free
    title: No resilient element is pre-loaded beyond its working range
    clause: "7.1"
    level: shall
    for: line
    confirm: resilient_elements_free

  - id: corrosion-prevented
    title: The pipe is coated, and rain and condensation are kept out
    clause: "7.1"
    level: shall
    for: line
    confirm: corrosion_prevented

  - id: seams-sealed
    title: All seams are sealed, with no gap for noise to leak through
    clause: "7.1"
    level: shall
    for: line
    confirm: seams_sealed

  - id: extent-as-specified
    title: The length and the class of the insulation are those that the noise engineer specified
    clause: "7.2"
    level: shall
    for: line
    confirm: extent_as_specified

  - id: end-caps
    title: Wherever the insulation ends, it has an end cap
    clause: "7.3"
    level: shall
    for: line
    unstated: manual
    require: end_caps != "none"
    message: the insulation ends without end caps
    fix:
      - {set: end_caps, to: '"flexible"', text: fit end caps}
    examples:
      - {given: {end_caps: rigid}, expect: pass}
      - {given: {end_caps: none}, expect: fail}

  - id: end-caps-near-flanges
    title: End caps sit as near to flanges as the removal of bolts allows
    clause: "7.3"
    level: shall
    for: line
    confirm: end_caps_near_flanges

  - id: end-caps-isolated
    title: Rigid end caps rest on a vibro-acoustic seal
    clause: "7.3"
    level: shall
    for: line
    when: not given(end_caps) or end_caps == "rigid"
    confirm: end_caps_isolated

  - id: damage-prevented
    title: Insulation that could be damaged is protected
    clause: "7.5"
    level: shall
    for: line
    confirm: damage_prevented

  - id: loads-carried
    title: Crossings have steps of their own, and cladding that must bear load is reinforced
    clause: "7.5"
    level: should
    for: line
    confirm: loads_carried

  - id: fittings-insulated
    title: Fittings have the class of the straight pipe, unless the specification says otherwise
    clause: "9.1"
    level: shall
    for: line
    when: given(fittings_insulated) or not model_shows_insulation
    confirm: fittings_insulated

  - id: flanges-insulated
    title: Above class A, flanges are insulated to the pipe's class, unless safety forbids it
    clause: "9.1"
    level: shall
    for: line
    unstated: manual
    when: class != "A" and (given(flanges_insulated) or not model_shows_insulation)
    require: flanges_insulated or may_stay_bare
    message: flanges are bare on a line of class {class.letter}
    fix:
      - {set: flanges_insulated, to: "true", text: insulate them}
      - {set: safety_exception, to: "true", text: state safety_exception if safety forbids it}
    examples:
      - {given: {class: B, flanges_insulated: yes}, expect: pass}
      - {given: {class: B, flanges_insulated: no}, expect: fail}
      - {given: {class: C, flanges_insulated: no, safety_exception: yes}, expect: pass}
      - {given: {class: A, flanges_insulated: no}, expect: not-applicable}

  - id: valves-insulated
    title: Above class A, valves are insulated to the pipe's class, unless safety forbids it
    clause: "9.1"
    level: shall
    for: line
    unstated: manual
    when: class != "A" and (given(valves_insulated) or not model_shows_insulation)
    require: valves_insulated or may_stay_bare
    message: valves are bare on a line of class {class.letter}
    fix:
      - {set: valves_insulated, to: "true", text: insulate them}
      - {set: safety_exception, to: "true", text: state safety_exception if safety forbids it}
    examples:
      - {given: {class: C, valves_insulated: yes}, expect: pass}
      - {given: {class: C, valves_insulated: no}, expect: fail}
