# Clause 1: the pipes that the standard covers. Outside them a class means nothing, so claiming one fails.

yields_names: [largest_diameter]

functions:
  largest_diameter: {title: The largest pipe that the standard covers, clause: "1", formula: 1000 mm}
  least_wall_thickness:
    title: The thinnest wall that the standard covers
    clause: "1"
    parameters: {diameter: mm}
    formula: if diameter < 300 mm then 4.2 mm else 6.3 mm
    examples:
      - {call: least_wall_thickness(299.9 mm), gives: 4.2 mm}
      - {call: least_wall_thickness(300 mm), gives: 6.3 mm}

rules:
  - id: steel-pipe
    title: The pipe is of steel
    clause: "1"
    level: shall
    for: line
    require: pipe.material.steel
    message: the standard does not cover a pipe of {pipe.material}, only steel
    fix: agree the class for this pipe outside the standard, and record that as a waiver
    examples:
      - {given: {pipe: {material: A106 Gr. B}}, expect: pass}
      - {given: {pipe: {material: GRP}}, expect: fail}
      - {given: {pipe: {material: unobtainium}}, expect: unknown, missing: [pipe.material]}

  - id: pipe-diameter
    title: The pipe is at most 1 m across
    clause: "1"
    level: shall
    for: line
    require: pipe.outside_diameter <= largest_diameter
    message: the standard does not cover a pipe of {pipe.outside_diameter}, which is above {largest_diameter}
    fix: agree the insulation for this pipe outside the standard, and record that as a waiver
    examples:
      - {given: {pipe: {outside_diameter: 1 m}}, expect: pass}
      - {given: {pipe: {outside_diameter: 1001 mm}}, expect: fail}
      - {given: {pipe: {size: NPS 40}}, expect: fail}

  - id: pipe-wall
    title: The wall is at least 4.2 mm thick, or 6.3 mm from 300 mm diameter
    clause: "1"
    level: shall
    for: line
    require: pipe.wall_thickness >= least_wall_thickness(pipe.outside_diameter)
    message: >-
      the standard does not cover this pipe: its wall of {pipe.wall_thickness} is below
      {least_wall_thickness(pipe.outside_diameter)}
    at: [pipe.wall_thickness, pipe.schedule]
    fix:
      - set: pipe.wall_thickness
        to: least_wall_thickness(pipe.outside_diameter)
        text: use a wall of at least {value}
      - record a waiver
    examples:
      - {given: {pipe: {outside_diameter: 299.9 mm, wall_thickness: 4.2 mm}}, expect: pass}
      - {given: {pipe: {size: NPS 10, schedule: 10S}}, expect: fail}
      - {given: {pipe: {outside_diameter: 300 mm, wall_thickness: 6.3 mm}}, expect: pass}
      - {given: {pipe: {outside_diameter: 300 mm, wall_thickness: 6.29 mm}}, expect: fail}
      - {given: {pipe: {wall_thickness: 6.3 mm}}, expect: pass}
      - {given: {pipe: {size: NPS 6}}, expect: unknown, missing: [pipe.schedule]}
