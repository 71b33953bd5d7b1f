# Clause 8: the specimen and how it is mounted.

fields:
  test:
    falling_height:
      description: From where the inlet's axis meets the stack's, to where the stack's axis meets the bend's wall.
      unit: m
      above: 0 m
      to: 100 m
    inlet_length:
      {description: The dimension that Figure 2 marks with key 4., unit: cm, from: 0 cm, to: 20 m, when_none: 0 cm}
    basement_bend_distance:
      description: Below the room's floor. For a horizontal pipe, below the ceiling (d1) or outside the wall (d2).
      unit: cm
      from: 0 cm
      to: 50 m
    clamps: {description: How many fix the specimen to the test wall or ceiling., type: count, to: 50, when_none: 0}
    sleeves:
      description: What holds the clamps in the wall or ceiling. A rubber insert between clamp and pipe does not count.
      choices: [metal, plastic, elastic]
    sleeves_specified: {description: Whether the manufacturer specifies these sleeves., type: boolean}

values:
  test:
    sleeves_are_standard: {formula: (not is_none(sleeves) and sleeves == "metal") or sleeves_specified}

rules:
  - id: single-path
    title: The specimen has an inlet, one path for the water, and a basement bend of about 90° in all
    clause: 8.1.1
    level: shall
    for: test
    confirm: components_conform

  - id: falling-height
    title: The water falls 5.8 to 7.5 m
    clause: 8.1.2
    level: shall
    for: test
    require: 5.8 m <= falling_height <= 7.5 m
    examples:
      - {given: {falling_height: 5.8 m}, expect: pass}
      - {given: {falling_height: 5.79 m}, expect: fail}
      - {given: {falling_height: 7.5 m}, expect: pass}
      - {given: {falling_height: 7.51 m}, expect: fail}

  - id: inlet-arrangement
    title: The inlet joins at close to 90°, and a silencer keeps airborne sound from leaking out
    clause: 8.1.1
    see: Figure 2
    level: shall
    for: test
    confirm: inlet_conforms

  - id: inlet-length
    title: The inlet's dimension with key 4 in Figure 2 is at least 25 cm
    clause: 8.1.1
    see: Figure 2
    level: shall
    for: test
    unstated: manual
    require: inlet_length >= 25 cm
    examples:
      - {given: {inlet_length: 25 cm}, expect: pass}
      - {given: {inlet_length: 24.9 cm}, expect: fail}
      - {given: {inlet_length: none}, expect: fail}
      - {given: {}, expect: manual}

  - id: standard-parts
    title: >-
      The inlet tees in and above the room are closed with the manufacturer's parts, and the basement bend is two 45°
      bends of the pipe's material
    clause: 8.1.3
    level: shall
    for: test
    when: needs_standard_mounting
    confirm: standard_parts
    context: {configuration: vertical}

  - id: drain-supported-apart
    title: The horizontal drain slopes as in a building, and its supports do not touch the room's floor
    clause: 8.1.3
    level: shall
    for: test
    when: needs_standard_mounting
    confirm: drain_supported_apart
    context: {configuration: vertical}

  - id: mounted-as-instructed
    title: The specimen is mounted exactly as its manufacturer or distributor instructs
    clause: 8.2.1
    level: shall
    for: test
    confirm: mounted_as_instructed

  - id: wall-forbidden-area
    title: The specimen keeps out of the wall's forbidden area
    clause: 8.2.1
    see: Figure 4
    note: The area's dimensions are only in the figure, which we do not have.
    level: shall
    for: test
    when: is_on_wall
    confirm: outside_forbidden_area
    context: {configuration: vertical}

  - id: wall-fixing
    title: At least one clamp fixes the specimen to the wall
    clause: 8.2.1
    level: shall
    for: test
    when: is_on_wall
    require: clamps >= 1
    context: {configuration: vertical}
    examples:
      - {given: {clamps: 1}, expect: pass}
      - {given: {clamps: 0}, expect: fail}
      - {given: {clamps: none}, expect: fail}

  - id: basement-bend-below-room
    title: The basement bend of a stack is not inside the room
    clause: 8.2.1
    level: shall
    for: test
    when: is_on_wall and given(basement_bend_inside)
    require: not basement_bend_inside
    message: the basement bend is inside the room, where only a horizontal pipe may have it
    at: [basement_bend_inside]
    fix:
      - {set: basement_bend_inside, to: "false", text: mount the bend below the room's floor}
    context: {configuration: vertical}
    examples:
      - {given: {basement_bend_inside: false}, expect: pass}
      - {given: {basement_bend_inside: true}, expect: fail}
      - {given: {basement_bend_inside: true, configuration: horizontal}, expect: not-applicable}
      - {given: {}, expect: not-applicable}

  - id: basement-bend-distance
    title: The basement bend lies 10 to 20 cm below the room's floor
    clause: 8.2.1
    level: shall
    for: test
    when: is_on_wall
    require: 10 cm <= basement_bend_distance <= 20 cm
    context: {configuration: vertical}
    examples:
      - {given: {basement_bend_distance: 10 cm}, expect: pass}
      - {given: {basement_bend_distance: 9.99 cm}, expect: fail}
      - {given: {basement_bend_distance: 20 cm}, expect: pass}
      - {given: {basement_bend_distance: 20.1 cm}, expect: fail}
      - {given: {basement_bend_distance: 1 m, configuration: horizontal}, expect: not-applicable}

  - id: basement-bend-fixed
    title: The basement bend is fixed rigidly, with no direct path for vibration into the room
    clause: 8.2.1
    level: shall
    for: test
    when: is_on_wall
    confirm: basement_bend_fixed
    context: {configuration: vertical}

  - id: upper-part-fixed
    title: The part above the room is fixed with no direct path for vibration into the room
    clause: 8.2.1
    level: shall
    for: test
    confirm: upper_part_fixed

  - id: openings-sealed
    title: The gaps round the pipe are packed with porous absorber and sealed, flexibly enough not to clamp it
    clause: 8.2.2
    level: shall
    for: test
    confirm: openings_sealed

  - id: two-clamps
    title: In the standard configuration and with an offset, two clamps fix the specimen to the wall
    clause: 8.2.3
    level: shall
    for: test
    when: needs_standard_mounting
    require: clamps == 2
    message: the configuration takes {2} clamps, not {clamps}
    fix:
      - {set: clamps, to: "2", text: "use {value} clamps"}
      - set: claims_standard
        to: "false"
        when: configuration == "vertical"
        text: set claims_standard to false if the results are not for comparing products
    context: {configuration: vertical}
    examples:
      - {given: {clamps: 2}, expect: pass}
      - {given: {clamps: 1}, expect: fail}
      - {given: {clamps: 3}, expect: fail}
      - {given: {clamps: 3, claims_standard: false}, expect: not-applicable}
      - {given: {clamps: 3, claims_standard: false, configuration: offset}, expect: fail}

  - id: metal-sleeves
    title: The sleeves are of metal, unless the manufacturer specifies others
    clause: 8.2.3
    level: shall
    for: test
    unstated: manual
    when: needs_standard_mounting
    require: sleeves_are_standard
    message: the sleeves are not of metal, and the manufacturer does not specify that
    at: [sleeves]
    fix:
      - {set: sleeves, to: '"metal"', text: use metal sleeves}
    context: {configuration: vertical}
    examples:
      - {given: {sleeves: metal}, expect: pass}
      - {given: {sleeves: elastic, sleeves_specified: true}, expect: pass}
      - {given: {sleeves: elastic, sleeves_specified: false}, expect: fail}
      - {given: {sleeves: none, sleeves_specified: false}, expect: fail}
      - {given: {sleeves: elastic}, expect: manual}

  - id: weight-secured
    title: At least one of the two clamps carries the specimen's weight
    clause: 8.2.3
    level: shall
    for: test
    when: needs_standard_mounting
    confirm: weight_secured
    context: {configuration: vertical}
