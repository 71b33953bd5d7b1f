# Clause 7.4: enclosures round valves, flanges and bellows.

tables:
  vented_overlaps:
    title: The least overlap of a vented enclosure
    clause: "7.4"
    normative: true
    keys: classes
    columns: {overlap: mm}
    rows: {A: 100, B: 200, C: 300}

fields:
  line:
    noisy_valves:
      description: Whether noise from a valve's body has to be reduced.
      type: boolean
    enclosures:
      description: Boxes and removable covers. Each is reported as line/id.
      part: enclosure
      named: true
      fields:
        around: {description: What it encloses., choices: [flange, valve, bellows]}
        blanket: {description: Whether it is a removable blanket., type: boolean}
        vented: {description: Whether it is left open for ventilation., type: boolean}
        overlap: {description: How far it reaches over the pipe's cladding., unit: mm, from: -1 m, to: 10 m, when_none: 0 mm}
        mass_per_area: {description: Of its outer surface., unit: kg/m2, from: 0 kg/m2, to: 200 kg/m2, when_none: 0 kg/m2}
        porous_thickness: {description: Of its lining., unit: mm, from: 0 mm, to: 1000 mm, when_none: 0 mm}
        demountable_mass: {description: Of its heaviest demountable part., unit: kg, from: 0 kg, to: 10 t}
        lifting_lugs: {description: Whether its heavy parts have lifting lugs., type: boolean}

values:
  enclosure:
    advised_overlap:
      formula: if enclosure.vented then vented_overlaps[class.letter] else insulation_thickness
    is_tested_blanket:
      formula: >-
        given(enclosure.blanket) and enclosure.blanket
        and given(enclosure.test_report_obtained) and enclosure.test_report_obtained
    needs_the_class:
      formula: class != "A" and enclosure.around != "bellows" and not may_stay_bare and not enclosure.is_tested_blanket
    # Table 5 meets the class, and so does the build-up of a line that a test has proven.
    needed_lining:
      cases:
        - {when: not has_construction, then: insulation_thickness}
        - {when: has_test, then: "min(required_thickness, insulation_thickness)"}
        - else: required_thickness
    needed_mass:
      cases:
        - {when: not has_construction, then: cladding_mass}
        - {when: has_test, then: "min(required_mass, cladding_mass)"}
        - else: required_mass

rules:
  - id: valve-enclosed
    title: A valve whose noise has to be reduced is enclosed
    clause: "7.4"
    level: shall
    for: line
    when: given(noisy_valves) and noisy_valves
    require: any(enclosure.around == "valve" for enclosure in enclosures)
    message: a valve's noise has to be reduced, but no enclosure is round a valve
    at: [noisy_valves]
    fix: "add an enclosure with around: valve"
    examples:
      - {given: {noisy_valves: true, enclosures: [{around: valve}]}, expect: pass}
      - {given: {noisy_valves: true, enclosures: [{around: flange}]}, expect: fail}

  - id: valve-enclosure-lined
    title: The enclosure round a valve whose noise has to be reduced has a porous lining and an outer surface
    clause: "7.4"
    level: shall
    for: enclosure
    unstated: manual
    when: given(noisy_valves) and noisy_valves and enclosure.around == "valve"
    require: enclosure.porous_thickness > 0 mm and (not given(enclosure.mass_per_area) or enclosure.mass_per_area > 0 kg/m2)
    message: the enclosure has no porous lining, or no outer surface
    fix: build it as the pipe's insulation is built
    context: {noisy_valves: true}
    examples:
      - {given: {enclosures: [{around: valve, porous_thickness: 0.01 mm, mass_per_area: 0.01 kg/m2}]}, expect: pass}
      - {given: {enclosures: [{around: valve, porous_thickness: 50 mm, mass_per_area: none}]}, expect: fail}
      - {given: {enclosures: [{around: valve, porous_thickness: none}]}, expect: fail}

  - id: enclosure-lining-for-class
    title: Above class A, the lining round a flange or a valve is thick enough for the pipe's class
    clause: "9.1"
    level: shall
    for: enclosure
    unstated: manual
    when: enclosure.needs_the_class
    require: enclosure.porous_thickness >= enclosure.needed_lining
    message: the lining of {enclosure.porous_thickness} is below {enclosure.needed_lining} for class {class.letter}
    context: {class: B}
    examples:
      - {given: {enclosures: [{around: valve, porous_thickness: 100 mm}]}, expect: pass}
      - {given: {enclosures: [{around: valve, porous_thickness: 99.9 mm}]}, expect: fail}
      - {given: {enclosures: [{around: bellows, porous_thickness: 0 mm}]}, expect: not-applicable}
      - given: {enclosures: [{around: flange, porous_thickness: 50 mm, blanket: yes, test_report_obtained: yes}]}
        expect: not-applicable

  - id: enclosure-mass-for-class
    title: Above class A, the surface round a flange or a valve is heavy enough for the pipe's class
    clause: "9.1"
    level: shall
    for: enclosure
    unstated: manual
    when: enclosure.needs_the_class
    require: enclosure.mass_per_area >= enclosure.needed_mass
    message: the surface of {enclosure.mass_per_area} is below {enclosure.needed_mass} for class {class.letter}
    context: {class: B, pipe: {size: NPS 6}}
    examples:
      - {given: {enclosures: [{around: flange, mass_per_area: 6 kg/m2}]}, expect: pass}
      - {given: {enclosures: [{around: flange, mass_per_area: 5.99 kg/m2}]}, expect: fail}

  - id: enclosure-demountable
    title: The enclosure comes off easily
    clause: "7.4"
    level: shall
    for: enclosure
    confirm: demountable

  - id: enclosure-mass
    title: The enclosure's surface is at least as heavy as the cladding beside it
    clause: "7.4"
    level: should
    for: enclosure
    unstated: manual
    require: enclosure.mass_per_area >= cladding_mass
    context: {cladding: {mass_per_area: 6 kg/m2}}
    examples:
      - {given: {enclosures: [{mass_per_area: 6 kg/m2}]}, expect: pass}
      - {given: {enclosures: [{mass_per_area: 5.99 kg/m2}]}, expect: fail}

  - id: enclosure-lining
    title: The enclosure's lining is like the pipe's porous layer, and as thick
    clause: "7.4"
    level: should
    for: enclosure
    unstated: manual
    require: enclosure.porous_thickness >= porous.thickness
    context: {porous: {material: rock wool, thickness: 50 mm}}
    examples:
      - {given: {enclosures: [{porous_thickness: 50 mm}]}, expect: pass}
      - {given: {enclosures: [{porous_thickness: 49.9 mm}]}, expect: fail}

  - id: enclosure-lining-fixed
    title: The lining is fixed so that it still works after the enclosure has been off
    clause: "7.4"
    level: shall
    for: enclosure
    confirm: lining_fixed

  - id: enclosure-joints-sealed
    title: The enclosure's joints are sealed
    clause: "7.4"
    level: should
    for: enclosure
    confirm: joints_sealed

  - id: lifting-lugs
    title: A demountable part of more than 25 kg has lifting lugs
    clause: "7.4"
    level: shall
    for: enclosure
    require: enclosure.demountable_mass <= 25 kg or enclosure.lifting_lugs
    message: a demountable part of {enclosure.demountable_mass} is above {25 kg} and has no lifting lugs
    fix:
      - {set: enclosures.lifting_lugs, to: "true", text: fit lifting lugs}
      - {set: enclosures.demountable_mass, to: 25 kg, text: "split it into parts of at most {value}"}
    examples:
      - {given: {enclosures: [{demountable_mass: 25 kg, lifting_lugs: false}]}, expect: pass}
      - {given: {enclosures: [{demountable_mass: 25.1 kg, lifting_lugs: false}]}, expect: fail}
      - {given: {enclosures: [{demountable_mass: 80 kg, lifting_lugs: true}]}, expect: pass}

  - id: bellows-expansion
    title: An enclosure round bellows allows for their whole thermal movement
    clause: "7.4"
    level: shall
    for: enclosure
    when: given(enclosure.around) and enclosure.around == "bellows"
    confirm: allows_expansion
    context: {enclosures: [{around: bellows}]}

  - id: enclosure-overlaps
    title: The enclosure reaches over the ends of the pipe's cladding
    clause: "7.4"
    level: shall
    for: enclosure
    unstated: manual
    require: enclosure.overlap > 0 mm
    message: the enclosure does not overlap the cladding
    fix:
      - {set: enclosures.overlap, to: "max(enclosure.advised_overlap, 1 mm)", text: "overlap it by {value}"}
    context: {class: A}
    examples:
      - {given: {enclosures: [{vented: true, overlap: 0.01 mm}]}, expect: pass}
      - {given: {enclosures: [{vented: true, overlap: 0 mm}]}, expect: fail}

  - id: overlap-length
    title: The overlap is the insulation's thickness or, if vented, 100, 200 or 300 mm for class A, B or C
    clause: "7.4"
    level: should
    for: enclosure
    unstated: manual
    require: enclosure.overlap >= enclosure.advised_overlap
    message: overlap {enclosure.overlap} is below {enclosure.advised_overlap}
    context: {class: C, porous: {thickness: 80 mm}}
    examples:
      - {given: {enclosures: [{vented: false, overlap: 80 mm}]}, expect: pass}
      - {given: {enclosures: [{vented: false, overlap: 79.9 mm}]}, expect: fail}
      - {given: {class: A, enclosures: [{vented: true, overlap: 100 mm}]}, expect: pass}
      - {given: {class: A, enclosures: [{vented: true, overlap: 99.9 mm}]}, expect: fail}
      - {given: {class: B, enclosures: [{vented: true, overlap: 200 mm}]}, expect: pass}
      - {given: {class: B, enclosures: [{vented: true, overlap: 199.9 mm}]}, expect: fail}
      - {given: {enclosures: [{vented: true, overlap: 300 mm}]}, expect: pass}
      - {given: {enclosures: [{vented: true, overlap: 299.9 mm}]}, expect: fail}

  - id: blanket-tested
    title: A test report shows that the blanket has enough insertion loss as installed
    clause: "7.4"
    level: should
    for: enclosure
    when: given(enclosure.blanket) and enclosure.blanket
    confirm: test_report_obtained
    context: {enclosures: [{blanket: true}]}
