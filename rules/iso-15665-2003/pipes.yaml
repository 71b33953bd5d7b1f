# The pipe, as a line and as both kinds of test describe it.

yields_names: [is_of_size]

fields:
  line:
    pipe:
      description: The bare pipe. Give a size and a schedule, or its dimensions.
      fields: &pipe
        size:
          description: The nominal size, such as NPS 6, 6" or DN150. In a rule it is the NPS number.
          type: nominal-size
          voided_by: [pipe.outside_diameter]
          aliases: [nominal size, line size, nominal pipe size, nominal diameter, nominal bore, NPS, DN, NB,
                    size NPS, size DN, pipe size NPS, pipe size DN, pipe NPS, pipe DN, line size NPS, line size DN,
                    nominal size NPS, nominal size DN, nominal diameter DN, main size, "size?", "NPD?", "NW?",
                    "line diameter?", "pipe diameter?", "diameter?", "bore?", "dim?"]
        schedule:
          description: Such as 40, 10S, STD or XS.
          type: schedule
          voided_by: [pipe.wall_thickness]
          aliases: [schedule, wall schedule, schedule / wall thickness, schedule / thickness, "schedule or thickness?",
                    "schedule / type?"]
        outside_diameter:
          description: If it is not given, that of standard pipe of this size.
          unit: mm
          from: 3 mm
          to: 10 m
          bare_from: 100 mm
          otherwise: standard_outside_diameter(pipe.size)
          voided_by: [pipe.size]
          aliases: [outside diameter]
        wall_thickness:
          description: If it is not given, that of standard pipe of this size and schedule.
          unit: mm
          above: 0 mm
          to: 300 mm
          bare_from: 4.5 mm
          usual_to: 25 mm
          otherwise: standard_wall_thickness(pipe.size, pipe.schedule)
          voided_by: [pipe.schedule, another pipe.size, another pipe.outside_diameter, pipe.size with pipe.outside_diameter,
                      pipe.outside_diameter with pipe.size]
          aliases: [wall thickness, pipe thickness, pipe wall, nominal wall thickness, "wall?", "W/T?"]
        material:
          description: As the trade writes it, such as CS, A106 B or 316L.
          choices: materials
          aliases: [line material, material of construction, MOC, main material, base material, "material?", "metallurgy?",
                    "material grade?"]
  test:
    pipe:
      description: The test pipe.
      fields:
        <<: *pipe
        length: {description: Its length in the room., unit: m, above: 0 m, to: 100 m}
  survey:
    pipe: {description: The pipe in the plant., fields: *pipe}

functions:
  is_of_size:
    title: Whether a pipe of this diameter counts as of the nominal size that has the standard one
    source: secondary
    parameters: {diameter: mm, standard: mm}
    formula: >-
      abs(diameter / standard - 1) <= 10 %
      and (max(diameter, standard) >= size_groups["3"] or size_group_of(diameter) == size_group_of(standard))

rules:
  - &size_and_diameter
    id: size-matches-diameter
    title: A nominal size and an outside diameter describe the same pipe
    level: input
    for: line
    note: The tolerance admits the other metric series, such as 108 mm for DN100, but no other size group.
    when: given(pipe.size) and given(pipe.outside_diameter)
    require: is_of_size(pipe.outside_diameter, standard_outside_diameter(pipe.size))
    message: >-
      the outside diameter {pipe.outside_diameter} contradicts the size, which has
      {standard_outside_diameter(pipe.size) | mm}
    at: [pipe.outside_diameter]
    examples:
      - {given: {pipe: {size: NPS 20, outside_diameter: 558.8 mm}}, expect: pass}
      - {given: {pipe: {size: NPS 20, outside_diameter: 558.9 mm}}, expect: fail}
      - {given: {pipe: {size: NPS 12, outside_diameter: 298 mm}}, expect: fail}
      - {given: {pipe: {size: NPS 38, outside_diameter: 1000 mm}}, expect: pass}
  - {<<: *size_and_diameter, id: test-size-matches-diameter, for: test}

  - &wall_fits
    id: wall-fits-pipe
    title: The wall is thinner than the pipe's radius
    level: input
    for: line
    require: pipe.wall_thickness < pipe.outside_diameter / 2
    message: a wall of {pipe.wall_thickness} is impossible in a pipe of {pipe.outside_diameter}
    at: [pipe.wall_thickness]
    examples:
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 49.9 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 50 mm}}, expect: fail}
  - {<<: *wall_fits, id: test-wall-fits-pipe, for: test}

  - id: wall-matches-schedule
    title: A stated wall thickness does not bring into scope a pipe whose schedule is well outside it
    level: input
    for: line
    when: >-
      given(pipe.wall_thickness) and given(pipe.schedule)
      and standard_wall_thickness(pipe.size, pipe.schedule) < least_wall_thickness(pipe.outside_diameter)
    require: pipe.wall_thickness <= 1.1 * standard_wall_thickness(pipe.size, pipe.schedule)
    message: >-
      the wall thickness {pipe.wall_thickness} contradicts schedule {pipe.schedule}, which has
      {standard_wall_thickness(pipe.size, pipe.schedule) | mm}
    at: [pipe.wall_thickness]
    examples:
      - {given: {pipe: {size: NPS 10, schedule: 10S, wall_thickness: 4.609 mm}}, expect: pass}
      - {given: {pipe: {size: NPS 10, schedule: 10S, wall_thickness: 4.62 mm}}, expect: fail}
      - {given: {pipe: {size: NPS 10, schedule: "40", wall_thickness: 20 mm}}, expect: not-applicable}

equivalent_mutants:
  "wall-matches-schedule: standard_wall_thickness(pipe.size, pipe.schedule) < least_wall_thickness(pipe.outside_diameter) becomes <=":
    No standard pipe has a wall of exactly 4.2 or 6.3 mm.
