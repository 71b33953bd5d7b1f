# What carries the cladding (6.4) and what carries the pipe (5.4, 9.1, 9.3).

tables:
  rings:
    title: Kinds of spacer and support ring
    clause: "6.4"
    filler: [spacers, spacer, rings, ring]
    rows:
      none: {aliases: ["no"]}
      resilient: {aliases: [elastic, flexible, spring, springs]}
      rigid: {aliases: [solid]}

  bases:
    title: What a pipe rests on
    clause: "9.3"
    open: true
    filler: [structure, structural, foundation, reinforced]
    rows:
      steel: {aliases: [steelwork, steel rack, steel pipe rack]}
      concrete: {aliases: [concrete sleeper, concrete sleepers]}
      ground: {aliases: [grade, soil]}

fields:
  line:
    spacers:
      description: The distance rings that hold the cladding off the pipe.
      choices: rings
      aliases: [spacer, spacer type, distance rings]
    support_rings:
      description: The rings that carry the insulation on vertical runs.
      choices: rings
    supports:
      description: The pipe's supports.
      fields:
        base: {description: What they stand on or hang from., choices: bases, aliases: [support base]}
        isolated:
          description: Whether vibration isolation lies between pipe and steelwork.
          type: boolean
          aliases: [support isolated, vibration isolation]

values:
  line:
    has_resilient_rings: {formula: 'spacers == "resilient" or support_rings == "resilient"'}
    is_on_steel: {formula: 'supports.base == "steel"'}

rules:
  - id: space-at-supports
    title: Supports and hangers leave room for the insulation
    clause: "5.4"
    level: shall
    for: line
    confirm: space_at_supports

  - id: marked-on-drawings
    title: Noise is estimated early, quieter sources and silencers are weighed, and the drawings mark what is insulated
    clause: "5.4"
    level: should
    for: line
    confirm: marked_on_drawings

  - id: support-stops
    title: Resilient supports and hangers have a mechanical stop
    clause: "5.4"
    level: shall
    for: line
    when: supports.isolated
    confirm: support_stops
    context: {supports: {isolated: true}}

  - id: support-method-agreed
    title: The mechanical and the acoustic designers have agreed how the pipe is supported
    clause: "5.4"
    level: shall
    for: line
    confirm: support_method_agreed

  - id: air-gap-springs
    title: Over an air gap, the cladding rests on springs
    clause: "6.3"
    level: should
    for: line
    unstated: manual
    when: given(air_gap) and air_gap > 0 mm
    require: spacers == "resilient"
    message: the cladding stands over an air gap without resilient spacers
    fix:
      - {set: spacers, to: '"resilient"', text: use resilient spacers}
    examples:
      - {given: {air_gap: 0.01 mm, spacers: resilient}, expect: pass}
      - {given: {air_gap: 20 mm, spacers: none}, expect: fail}
      - {given: {air_gap: 0 mm, spacers: none}, expect: not-applicable}

  - id: no-rigid-spacers
    title: There are no rigid spacers
    clause: "6.4"
    level: shall
    for: line
    unstated: manual
    require: spacers != "rigid"
    message: rigid spacers carry the pipe's vibration to the cladding
    fix:
      - {set: spacers, to: '"resilient"', text: "use resilient spacers, or none"}
    examples:
      - {given: {spacers: resilient}, expect: pass}
      - {given: {spacers: none}, expect: pass}
      - {given: {spacers: rigid}, expect: fail}

  - id: resilient-support-rings
    title: Support rings on vertical runs have resilient elements
    clause: "6.4"
    level: shall
    for: line
    unstated: manual
    require: support_rings != "rigid"
    message: rigid support rings carry the pipe's vibration to the cladding
    fix:
      - {set: support_rings, to: '"resilient"', text: use rings with resilient elements}
    examples:
      - {given: {support_rings: resilient}, expect: pass}
      - {given: {support_rings: rigid}, expect: fail}

  - id: ring-stops
    title: Resilient spacers have a stop across the pipe's axis, and support rings one along it too
    clause: "6.4"
    level: shall
    <<: &with_rings {for: line, when: has_resilient_rings, context: {spacers: resilient}}
    confirm: ring_stops

  - id: ring-springs
    title: Support rings are as soft sideways as spacers, and are of steel springs where rubber cannot stand the heat
    clause: "6.4"
    level: should
    <<: *with_rings
    confirm: ring_springs_suitable

  - id: rings-avoided
    title: Above class A, spacers and support rings are avoided where possible
    clause: "9.1"
    level: should
    for: line
    when: class != "A" and (given(spacers) or given(support_rings))
    require: (not given(spacers) or spacers == "none") and (not given(support_rings) or support_rings == "none")
    message: spacers and support rings are best avoided in class {class.letter}
    fix: let preformed sections carry the cladding, where they can
    examples:
      - {given: {class: B, spacers: none}, expect: pass}
      - {given: {class: B, spacers: resilient}, expect: fail}
      - {given: {class: A, spacers: resilient}, expect: not-applicable}

  - id: supports-insulated
    title: Above class A, supports are insulated down to their base or to the isolator, where that is needed
    clause: "9.1"
    level: shall
    for: line
    when: class != "A"
    confirm: supports_insulated
    context: {class: B}

  - id: support-isolation
    title: A pipe on steelwork is isolated from it
    clause: "9.3"
    level: shall
    for: line
    note: Ground and concrete need none, even with a steel plate set in.
    when: given(supports) and is_on_steel
    require: supports.isolated
    message: the pipe rests on steelwork without vibration isolation
    fix:
      - {set: supports.isolated, to: "true", text: fit vibration isolation at each support}
    examples:
      - {given: {supports: {base: steel, isolated: true}}, expect: pass}
      - {given: {supports: {base: steelwork, isolated: false}}, expect: fail}
      - {given: {supports: {base: concrete, isolated: false}}, expect: not-applicable}
      - {given: {supports: {base: steel}}, expect: unknown, missing: [supports.isolated]}

  - id: steelwork-isolated
    title: Wherever the pipe rests on or hangs from steelwork, it is isolated from it
    clause: "9.3"
    level: shall
    for: line
    note: The checklist's form of support-isolation, for a line that does not describe its supports.
    when: not given(supports) or given(steelwork_isolated)
    confirm: steelwork_isolated

  - id: isolation-suits-environment
    title: The isolating material at the supports suits its surroundings
    clause: "9.3"
    level: shall
    for: line
    when: is_on_steel
    confirm: isolation_suits_environment
    context: {supports: {base: steel}}
