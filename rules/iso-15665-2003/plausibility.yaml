# Figures that would pass, but are most likely in another unit. These bounds are ours, not the standard's.

fields:
  line:
    unusual_thickness_confirmed:
      description: Whether a thickness far beyond what is usually built is really meant.
      type: boolean

values:
  line:
    insulation_is_unusual:
      formula: >-
        sum(layer.thickness for layer in porous if given(layer.thickness))
        > (if given(pipe.size) or given(pipe.outside_diameter) then 250 mm + pipe.outside_diameter / 4 else 250 mm)
    cladding_is_unusual: {formula: given(cladding.thickness) and cladding.thickness > 6 mm}
    seal_is_unusual: {formula: given(seal.thickness) and seal.thickness > 50 mm}
    wall_is_unusual:
      formula: >-
        given(pipe.wall_thickness) and pipe.wall_thickness > 25 mm and pipe.wall_thickness > pipe.outside_diameter / 5
    unusual_thickness_is_meant:
      formula: >-
        if given(unusual_thickness_confirmed) then unusual_thickness_confirmed
        else if insulation_is_unusual then
          undecided("hardly anyone builds insulation so thick; check its unit, or state 'unusual_thickness_confirmed: yes'", porous)
        else if cladding_is_unusual then
          undecided("hardly any cladding is so thick; check its unit, or state 'unusual_thickness_confirmed: yes'", cladding.thickness)
        else if seal_is_unusual then
          undecided("hardly any seal is so thick; check its unit, or state 'unusual_thickness_confirmed: yes'", seal.thickness)
        else if wall_is_unusual then
          undecided("hardly any pipe has so thick a wall; check its unit, or state 'unusual_thickness_confirmed: yes'", pipe.wall_thickness)
        else true

rules:
  - id: thickness-plausible
    title: A thickness far beyond what is usually built is confirmed
    clause: "6.1"
    level: shall
    for: line
    note: The bounds are this ruleset's own. They catch millimetres that were read as inches, and gauges read as millimetres.
    when: insulation_is_unusual or cladding_is_unusual or seal_is_unusual or wall_is_unusual
    require: unusual_thickness_is_meant
    message: a thickness is far beyond what is usually built, and is stated not to be meant
    fix: correct the thickness or its unit
    context: {pipe: {outside_diameter: 200 mm}}
    examples:
      - {given: {porous: {thickness: 38 in}}, expect: unknown, missing: [porous]}
      - {given: {porous: {thickness: 38 in}, unusual_thickness_confirmed: true}, expect: pass}
      - {given: {porous: {thickness: 38 in}, unusual_thickness_confirmed: false}, expect: fail}
      - {given: {porous: {thickness: 300 mm}}, expect: not-applicable}
      - {given: {porous: [{thickness: 200 mm}, {thickness: 100.1 mm}]}, expect: unknown}
      - {given: {pipe: ~, porous: {thickness: 250 mm}}, expect: not-applicable}
      - {given: {pipe: ~, porous: {thickness: 250.1 mm}}, expect: unknown}
      - {given: {cladding: {thickness: 6 mm}}, expect: not-applicable}
      - {given: {cladding: {thickness: 6.01 mm}}, expect: unknown, missing: [cladding.thickness]}
      - {given: {seal: {thickness: 50 mm}}, expect: not-applicable}
      - {given: {seal: {thickness: 50.1 mm}}, expect: unknown, missing: [seal.thickness]}
      - {given: {pipe: {wall_thickness: 40 mm}}, expect: not-applicable}
      - {given: {pipe: {wall_thickness: 40.1 mm}}, expect: unknown, missing: [pipe.wall_thickness]}
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 25 mm}}, expect: not-applicable}
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 25.1 mm}}, expect: unknown}
