# Figures that would pass, but cannot be, or are most likely in another unit. These bounds are ours, not the standard's.

functions:
  densest_sheet:
    title: The density of lead, which no cladding exceeds
    source: secondary
    formula: 11340 kg/m3

fields:
  line:
    unusual_thickness_confirmed:
      description: Whether a thickness far beyond what is usually built is really meant.
      type: boolean

values:
  line:
    sheet_density:
      formula: if given(cladding.material) and given(cladding.material.density) then cladding.material.density else densest_sheet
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
  - id: stated-mass-plausible
    title: A stated cladding mass is no more than its sheet can weigh
    clause: "9.1"
    see: Note 1
    level: shall
    plausibility: true
    for: line
    note: A tenth is allowed for coatings and corrugation. A further layer belongs under mass_layer.
    when: given(cladding.mass_per_area) and given(cladding.thickness)
    require: cladding.mass_per_area <= 1.1 * cladding.thickness * sheet_density
    message: >-
      the stated mass {cladding.mass_per_area} is more than {cladding.thickness} of
      {if surely(given(cladding.material.density)) then cladding.material else "even lead"} weighs,
      which is {cladding.thickness * sheet_density}
    fix: correct the one that is wrong, or state the extra mass under mass_layer
    context: {cladding: {thickness: 1 mm}}
    examples:
      - {given: {cladding: {material: aluminium, mass_per_area: 2.97 kg/m2}}, expect: pass}
      - {given: {cladding: {material: aluminium, mass_per_area: 2.98 kg/m2}}, expect: fail}
      - {given: {cladding: {material: copper, mass_per_area: 12.474 kg/m2}}, expect: pass}
      - {given: {cladding: {mass_per_area: 12.48 kg/m2}}, expect: fail}

  - id: mass-layer-plausible
    title: The stated mass of a mass layer is no more than its thickness can weigh
    clause: "9.1"
    see: Note 1
    level: shall
    plausibility: true
    for: line
    when: given(mass_layer.mass_per_area) and given(mass_layer.thickness)
    require: >-
      mass_layer.mass_per_area
      <= 1.1 * mass_layer.thickness * (if given(mass_layer.density) then mass_layer.density else densest_sheet)
    message: a mass layer of {mass_layer.thickness} cannot weigh {mass_layer.mass_per_area}
    fix: correct the one that is wrong
    examples:
      - {given: {mass_layer: {thickness: 2 mm, density: 2000 kg/m3, mass_per_area: 4.4 kg/m2}}, expect: pass}
      - {given: {mass_layer: {thickness: 2 mm, density: 2000 kg/m3, mass_per_area: 4.41 kg/m2}}, expect: fail}
      - {given: {mass_layer: {thickness: 0 mm, mass_per_area: 5 kg/m2}}, expect: fail}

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
