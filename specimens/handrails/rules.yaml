# A ruleset for a subject that has nothing to do with pipes. Its figures are made up, and are no standard's.
ruleset: handrail-guide
title: A made-up guide to platform handrails
cited_as: Handrail guide

abbreviations: {ht: height, "no": number}

kinds:
  handrail-schedule:
    title: Handrail schedule
    subject: handrail
    collection: handrails
    id_aliases: [rail number]
    starter: {id: HR-1, use: walkway, height: 1100 mm, post_spacing: 1.5 m, drop: 3 m, toe_board: "yes"}

tables:
  uses:
    title: The least height for each use
    clause: "2"
    normative: true
    columns: {height: mm}
    rows:
      walkway: {height: 1100, aliases: [platform]}
      stair: {height: 900, aliases: [stairs]}

fields:
  handrail:
    use: {description: What it guards., choices: uses, aliases: [location type]}
    height: {description: From the floor to the top rail., unit: mm, above: 0 mm, to: 3 m, aliases: [rail height]}
    post_spacing: {description: Between posts., unit: m, above: 0 m, to: 20 m}
    drop: {description: How far one could fall., unit: m, from: 0 m, to: 500 m, aliases: [fall height]}
    toe_board: {description: Whether it has a toe board., type: boolean}

rules:
  - id: rail-height
    title: The top rail is high enough for its use
    clause: "2"
    level: shall
    for: handrail
    require: height >= use.height
    examples:
      - {given: {use: walkway, height: 1.1 m}, expect: pass}
      - {given: {use: walkway, height: 1095 mm}, expect: fail}
      - {given: {use: stair, height: 900 mm}, expect: pass}
      - {given: {use: stair, height: 895 mm}, expect: fail}

  - id: post-spacing
    title: Posts stand at most 1.5 m apart
    clause: "3"
    level: should
    for: handrail
    require: post_spacing <= 1.5 m
    examples:
      - {given: {post_spacing: 1500 mm}, expect: pass}
      - {given: {post_spacing: 1510 mm}, expect: fail}

  - id: toe-board
    title: Over a drop of more than 2 m there is a toe board
    clause: "4"
    level: shall
    for: handrail
    when: drop > 2 m
    require: toe_board
    message: there is no toe board over a drop of {drop}
    fix:
      - {set: toe_board, to: "true", text: fit one}
    examples:
      - {given: {drop: 2.01 m, toe_board: yes}, expect: pass}
      - {given: {drop: 2.01 m, toe_board: no}, expect: fail}
      - {given: {drop: 2 m, toe_board: no}, expect: not-applicable}
