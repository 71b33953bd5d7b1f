# Clause 8.1.4 and Annex A: pipes with an offset, horizontal pipes, and which configurations are the standard ones.

fields:
  test:
    configuration:
      description: A straight stack, a stack with an offset (A.2), or a pipe under the ceiling (A.3).
      choices: [vertical, offset, horizontal]
    claims_standard:
      description: Whether the configuration is meant to be the standard one. A vertical pipe is, unless this is false.
      type: boolean
    offset:
      description: The offset in the stack.
      fields:
        length: {description: Between the axes of the two vertical parts., unit: m, from: 0 m, to: 20 m, when_none: 0 m}
        angle: {description: The deviation of its bends., unit: deg, from: 0 deg, to: 90 deg}
    ceiling:
      description: The test ceiling, for a horizontal pipe.
      fields:
        thickness: {description: Its thickness., unit: cm, above: 0 cm, to: 2 m}
        reinforced_concrete: {description: Whether it is of reinforced concrete., type: boolean}
        material: {description: "What it is made of, for the report.", type: text}
        mass_per_area: {description: "Its mass per unit area, for the report.", unit: kg/m2, above: 0 kg/m2, to: 5000 kg/m2}
        edge_distance: {description: From the nearest clamp to the ceiling's edge., unit: cm, from: 0 cm, to: 50 m}
    basement_bend_inside: {description: "For a horizontal pipe, whether the bend is inside the room.", type: boolean}
    basement_bend_remote:
      description: Whether a bend outside the room is so far away that it has no influence.
      type: boolean

values:
  test:
    is_on_wall: {formula: configuration != "horizontal"}
    is_claimed_standard: {formula: if given(claims_standard) then claims_standard else configuration == "vertical"}
    # A.2 applies 8.1 and 8.2.3 to every offset, standard or not.
    needs_standard_mounting:
      {formula: configuration == "offset" or (configuration == "vertical" and is_claimed_standard)}
    has_standard_offset: {formula: offset.length == 0.75 m and offset.angle == 45 deg}
    # An item that is simply not stated stays on the checklist, and denies nothing.
    denies_standard_mounting:
      where:
        other_sleeves: >-
          (given(sleeves) or is_none(sleeves)) and given(sleeves_specified) and not sleeves_are_standard
        other_parts: given(standard_parts) and not standard_parts
        drain_touches: given(drain_supported_apart) and not drain_supported_apart
        weight_loose: given(weight_secured) and not weight_secured
      formula: other_sleeves or other_parts or (is_on_wall and (drain_touches or weight_loose))
    has_standard_shape:
      cases:
        - {when: configuration == "vertical", then: "true"}
        - {when: configuration == "offset", then: has_standard_offset}
        - else: basement_bend_inside
    standard_configuration:
      title: Standard configuration
      clause: 8.1.3
      where: {disclaimed: given(claims_standard) and not claims_standard}
      formula: clamps == 2 and has_standard_shape and not denies_standard_mounting and not disclaimed
      context: {configuration: vertical, clamps: 2}
      examples:
        - {given: {}, gives: "true"}
        - {given: {clamps: 3}, gives: "false"}
        - {given: {claims_standard: false}, gives: "false"}
        - {given: {standard_parts: false}, gives: "false"}
        - {given: {standard_parts: TBC}, gives: nothing}
        - {given: {weight_secured: false}, gives: "false"}
        - {given: {drain_supported_apart: false}, gives: "false"}
        - {given: {sleeves: plastic, sleeves_specified: false}, gives: "false"}
        - {given: {configuration: offset, offset: {length: 0.75 m, angle: 45 deg}}, gives: "true"}
        - {given: {configuration: offset, offset: {length: 1 m, angle: 45 deg}}, gives: "false"}
        - {given: {configuration: offset}, gives: nothing}
        - {given: {configuration: horizontal, basement_bend_inside: true}, gives: "true"}
        - {given: {configuration: horizontal, basement_bend_inside: true, standard_parts: false}, gives: "false"}
        - {given: {configuration: horizontal, basement_bend_inside: false}, gives: "false"}

rules:
  - id: offset-matches-configuration
    title: A straight stack has no offset
    clause: A.2
    level: input
    for: test
    when: given(offset)
    require: configuration != "vertical"
    message: an offset is given, but the configuration is vertical; make it offset, or leave the offset out
    context: {offset: {length: 0.75 m}}
    examples:
      - {given: {configuration: offset}, expect: pass}
      - {given: {configuration: vertical}, expect: fail}

  - id: offset-stated
    title: An offset is stated by its length and its angle
    clause: A.2
    level: shall
    for: test
    when: configuration == "offset"
    require: offset.length > 0 m and offset.angle > 0 deg
    message: an offset of {offset.length} at {offset.angle} is no offset
    fix:
      - {set: configuration, to: '"vertical"', text: call the configuration vertical and leave the offset out}
    context: {configuration: offset, offset: {length: 1 cm, angle: 0.01 deg}}
    examples:
      - {given: {}, expect: pass}
      - {given: {offset: {length: 0 m}}, expect: fail}
      - {given: {offset: {angle: 0 deg}}, expect: fail}
      - {given: {offset: none}, expect: fail}
      - {given: {offset: {angle: ~}}, expect: unknown, missing: [offset.angle]}

  - id: standard-offset
    title: The standard offset is 0.75 m at 45°
    clause: A.2
    level: shall
    for: test
    when: configuration == "offset" and is_claimed_standard
    require: has_standard_offset
    message: the standard offset is {0.75 m} at {45 deg}, not {offset.length} at {offset.angle}
    at: [offset]
    fix:
      - {set: claims_standard, to: "false", text: do not claim the standard configuration}
      - build the standard offset
    context: {configuration: offset, claims_standard: true, offset: {length: 75 cm, angle: 45 deg}}
    examples:
      - {given: {}, expect: pass}
      - {given: {offset: {length: 0.751 m}}, expect: fail}
      - {given: {offset: {angle: 44.9 deg}}, expect: fail}
      - {given: {offset: {length: 1 m}, claims_standard: ~}, expect: not-applicable}

  - id: test-ceiling-thickness
    title: A ceiling of reinforced concrete is 10 to 23 cm thick
    clause: A.3
    level: should
    for: test
    when: not is_on_wall and given(ceiling.thickness) and ceiling.reinforced_concrete
    require: 10 cm <= ceiling.thickness <= 23 cm
    context: {configuration: horizontal, ceiling: {reinforced_concrete: true}}
    examples:
      - {given: {ceiling: {thickness: 10 cm}}, expect: pass}
      - {given: {ceiling: {thickness: 9.99 cm}}, expect: fail}
      - {given: {ceiling: {thickness: 23 cm}}, expect: pass}
      - {given: {ceiling: {thickness: 23.1 cm}}, expect: fail}

  - id: ceiling-forbidden-area
    title: The specimen keeps out of the ceiling's forbidden area, which is 50 cm wide
    clause: A.3
    see: Figure A.3
    level: shall
    for: test
    when: not is_on_wall
    confirm: outside_forbidden_area
    context: {configuration: horizontal}

  - id: ceiling-edge-distance
    title: Clamps lie at least 50 cm from the ceiling's edges
    clause: A.3
    see: Figure A.3
    source: restored
    note: We have the figure's key but not the drawing, and take the forbidden area to run along the edges.
    level: shall
    for: test
    when: not is_on_wall and given(ceiling.edge_distance)
    require: ceiling.edge_distance >= 50 cm
    context: {configuration: horizontal}
    examples:
      - {given: {ceiling: {edge_distance: 50 cm}}, expect: pass}
      - {given: {ceiling: {edge_distance: 49.9 cm}}, expect: fail}

  - id: ceiling-fixing
    title: At least two clamps fix a horizontal pipe to the ceiling
    clause: A.3
    level: shall
    for: test
    when: not is_on_wall
    require: clamps >= 2
    context: {configuration: horizontal}
    examples:
      - {given: {clamps: 2}, expect: pass}
      - {given: {clamps: 1}, expect: fail}

  - id: standard-horizontal
    title: The standard horizontal pipe has two clamps, and its basement bend inside the room
    clause: A.3
    level: shall
    for: test
    when: not is_on_wall and is_claimed_standard
    require: clamps == 2 and basement_bend_inside
    message: the standard horizontal configuration has {2} clamps and its bend inside the room
    at: [claims_standard]
    fix:
      - {set: claims_standard, to: "false", text: do not claim the standard configuration}
      - mount the pipe that way
    context: {configuration: horizontal, claims_standard: true, clamps: 2, basement_bend_inside: true}
    examples:
      - {given: {}, expect: pass}
      - {given: {clamps: 3}, expect: fail}
      - {given: {basement_bend_inside: false}, expect: fail}

  - id: horizontal-bend-parts
    title: The basement bend of the standard horizontal pipe is two 45° bends
    clause: A.3
    level: shall
    for: test
    when: not is_on_wall and (is_claimed_standard or standard_configuration)
    confirm: standard_parts
    context: {configuration: horizontal, claims_standard: true}
    examples:
      - {given: {claims_standard: ~, clamps: 2, basement_bend_inside: true}, expect: manual}
      - {given: {claims_standard: false}, expect: not-applicable}

  - id: metal-plugs
    title: The standard horizontal pipe hangs from metal plugs, unless the manufacturer specifies others
    clause: A.3
    level: shall
    for: test
    unstated: manual
    when: not is_on_wall and (is_claimed_standard or standard_configuration)
    require: sleeves_are_standard
    message: the plugs are not of metal, and the manufacturer does not specify that
    at: [sleeves]
    fix:
      - {set: sleeves, to: '"metal"', text: use metal plugs}
    context: {configuration: horizontal, claims_standard: true}
    examples:
      - {given: {sleeves: metal}, expect: pass}
      - {given: {sleeves: plastic, sleeves_specified: false}, expect: fail}
      - {given: {claims_standard: ~, clamps: 2, basement_bend_inside: true}, expect: manual}

  - id: bend-below-ceiling
    title: A basement bend inside the room lies 10 to 20 cm below the ceiling
    clause: A.3
    level: shall
    for: test
    when: not is_on_wall and basement_bend_inside
    require: 10 cm <= basement_bend_distance <= 20 cm
    context: {configuration: horizontal, basement_bend_inside: true}
    examples:
      - {given: {basement_bend_distance: 10 cm}, expect: pass}
      - {given: {basement_bend_distance: 9.99 cm}, expect: fail}
      - {given: {basement_bend_distance: 20 cm}, expect: pass}
      - {given: {basement_bend_distance: 20.1 cm}, expect: fail}
      - given: {basement_bend_distance: 1 m, basement_bend_inside: ~}
        expect: unknown
        missing: [basement_bend_inside]

  - id: bend-outside-room
    title: A basement bend outside the room lies 10 to 20 cm from the wall, or too far away to matter
    clause: A.3
    level: should
    for: test
    unstated: manual
    when: not is_on_wall and not basement_bend_inside
    note: A bend that is nearer than 10 cm is not far away, whatever is stated.
    require: >-
      (basement_bend_distance >= 10 cm or (basement_bend_remote and not given(basement_bend_distance)))
      and (basement_bend_distance <= 20 cm or basement_bend_remote)
    message: the bend is {basement_bend_distance} from the wall, which is neither {10 cm} to {20 cm} nor far away
    at: [basement_bend_distance]
    fix: move the bend to between {10 cm} and {20 cm} from the wall
    context: {configuration: horizontal, basement_bend_inside: false, basement_bend_remote: false}
    examples:
      - {given: {basement_bend_distance: 10 cm}, expect: pass}
      - {given: {basement_bend_distance: 9.99 cm}, expect: fail}
      - {given: {basement_bend_distance: 20 cm}, expect: pass}
      - {given: {basement_bend_distance: 20.1 cm}, expect: fail}
      - {given: {basement_bend_distance: 4 m, basement_bend_remote: true}, expect: pass}
      - {given: {basement_bend_distance: 4 m, basement_bend_remote: ~}, expect: manual}
      - {given: {basement_bend_distance: 5 cm, basement_bend_remote: true}, expect: fail}
      - {given: {basement_bend_remote: true}, expect: pass}
