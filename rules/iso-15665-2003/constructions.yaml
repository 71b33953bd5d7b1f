# Clause 9.1 and 9.2: constructions that meet a class without a test.

yields_names: [construction_suits_any_size, least_cladding_mass]

tables:
  constructions:
    title: Constructions that meet a class
    clause: "9.1"
    see: Table 5
    normative: true
    keys: classes
    columns: {thickness: mm, stiffness: MN/m3, mass_below_300_mm: kg/m2, mass_from_300_mm: kg/m2}
    rows:
      A: {thickness: 50, stiffness: 2.0, mass_below_300_mm: 4.5, mass_from_300_mm: 4.5}
      B: {thickness: 100, stiffness: 1.0, mass_below_300_mm: 6.0, mass_from_300_mm: 6.0}
      C: {thickness: 100, stiffness: 1.0, mass_below_300_mm: 7.8, mass_from_300_mm: 10.0}

functions:
  least_cladding_mass:
    title: The lightest cladding for a class such as "C"
    clause: 9.2.2
    see: Table 5
    parameters: {letter: text, diameter: mm}
    formula: if diameter < 300 mm then constructions[letter].mass_below_300_mm else constructions[letter].mass_from_300_mm
  least_flow_resistivity: {title: The low end of the range, clause: 9.2.3, formula: 25 kPa s/m2}
  most_flow_resistivity: {title: The high end of the range, clause: 9.2.3, formula: 75 kPa s/m2}
  least_seal_thickness: {title: The thinnest seal, clause: 9.2.4, formula: 3 mm}
  least_seal_width: {title: The narrowest seal, clause: 9.2.4, formula: 50 mm}

values:
  line:
    porous.thickness:
      title: Porous layer thickness
      clause: "9.1"
      formula: sum(layer.thickness for layer in porous if layer.material.porous)
    porous.stiffness:
      title: Porous layer stiffness
      clause: "9.1"
      when: has_porous_layer
      formula: 1 / sum(1 / layer.stiffness for layer in porous if layer.material.porous)
      unit: MN/m3
      examples:
        - given: {porous: [{material: MW, stiffness: 3 MN/m3}, {material: MW, stiffness: 6 MN/m3}, {material: PIR}]}
          gives: 2 MN/m3
    has_porous_layer: {formula: any(layer.material.porous for layer in porous)}
    insulation_thickness: {formula: sum(layer.thickness for layer in porous)}
    has_mass_layer: {formula: given(mass_layer) and not is_none(mass_layer.material)}
    added_mass: {formula: if has_mass_layer then mass_layer.mass_per_area else 0 kg/m2}
    thickness_for_class: {formula: "round_up((required_mass - added_mass) / cladding.material.density, 0.1 mm)"}
    cladding_mass:
      title: Cladding mass
      clause: 9.2.2
      formula: cladding.mass_per_area + added_mass
    required_thickness: {formula: "constructions[class.letter].thickness"}
    allowed_stiffness: {formula: "constructions[class.letter].stiffness"}
    required_mass:
      formula: least_cladding_mass(class.letter, pipe.outside_diameter)
    has_construction: {formula: "given(constructions[class.letter].thickness)"}
    construction_can_prove: {formula: has_construction}
    by_construction:
      cases:
        - {when: test_decides or not has_construction, then: "false"}
        - when: any(proof.counts and any(proof.is_noise_limited) for proof in tested)
          then: undecided("background noise limited the test in a band that falls short")
        - {when: has_test, then: undecided("the test's margin lies inside its uncertainty")}
        - else: "true"
    # All that Table 5 asks alike of every size.
    construction_suits_any_size:
      formula: >-
        meets("porous-thickness") and meets("porous-stiffness") and meets("metal-cladding")
        and meets("seal-thickness") and meets("seal-width")
        and all(meets("flow-resistivity") for layer in porous if layer.material.porous)
    construction_proves:
      formula: construction_can_prove and construction_suits_any_size and meets("cladding-mass")
      context:
        class: A
        pipe: {size: NPS 6}
        porous: {material: rock wool, thickness: 50 mm, stiffness: 2 MN/m3, flow_resistivity: 25 kPa s/m2}
        cladding: {material: steel, mass_per_area: 4.5 kg/m2}
        seal: {thickness: 3 mm, width: 50 mm}
      examples:
        - {given: {}, gives: true}
        - {given: {porous: {flow_resistivity: 75 kPa s/m2}}, gives: true}
        - {given: {seal: {width: 49 mm}}, gives: false}

rules:
  - id: porous-thickness
    title: The porous layer is thick enough for the class
    clause: "9.1"
    see: Table 5
    level: shall
    for: line
    note: Layers add up. Only mineral fibre and open-cell foam count.
    when: by_construction
    require: porous.thickness >= required_thickness
    message: >-
      porous thickness {porous.thickness} is below {required_thickness} for class
      {class.letter}{if surely(any(not layer.material.porous and layer.thickness > 0 mm for layer in porous))
      then " (only mineral fibre and open-cell foam count)" else ""}
    at: [porous.thickness, porous.material]
    fix:
      - when: count(true for layer in porous) == 1 and has_porous_layer
        set: porous.thickness
        to: required_thickness
        text: use {value}
      - text: add a porous layer of {round_up(required_thickness - porous.thickness, 1 mm)}
    context: {porous: {material: rock wool}}
    examples:
      - {given: {class: A, porous: {thickness: 50 mm}}, expect: pass}
      - {given: {class: A, porous: {thickness: 49.9 mm}}, expect: fail}
      - {given: {class: B, porous: {thickness: 100 mm}}, expect: pass}
      - {given: {class: B, porous: {thickness: 99.9 mm}}, expect: fail}
      - {given: {class: C, porous: {thickness: 0.1 m}}, expect: pass}
      - {given: {class: C, porous: {thickness: 99.9 mm}}, expect: fail}
      - {given: {class: A, porous: {material: cal sil, thickness: 100 mm}}, expect: fail}
      - {given: {class: B, porous: [{material: MW, thickness: 50 mm}, {material: MW, thickness: 2 in}]}, expect: pass}
      - {given: {class: A, porous: [{material: MW, thickness: 50 mm}, {material: MW}]}, expect: pass}
      - {given: {class: A, porous: none}, expect: fail}
      - {given: {class: A, porous: {material: aerogel blanket, thickness: 50 mm}}, expect: fail}
      - given: {class: A, pipe: {size: NPS 6}, cladding: {material: SS}, porous: {thickness: 40 mm},
                tested: &open {outside_diameter: 200 mm, lower_bound: {8k: 1},
                insertion_loss: {125: 0, 250: 0, 500: 2, 1k: 9, 2k: 16, 4k: 22, 8k: 28}}}
        expect: unknown
      - {given: {class: A, pipe: {size: NPS 6}, cladding: {material: SS}, porous: {thickness: 50 mm}, tested: *open}, expect: pass}
      - {given: {class: A, porous: {material: straw, thickness: 60 mm}}, expect: unknown, missing: [porous.material]}

  - id: porous-stiffness
    title: The porous layer is soft enough for the class
    clause: "9.1"
    see: Table 5
    level: shall
    for: line
    note: Layers act as springs in series.
    when: by_construction and has_porous_layer and not all(is_none(layer.thickness) for layer in porous)
    require: porous.stiffness <= allowed_stiffness
    message: porous stiffness {porous.stiffness} is above {allowed_stiffness} for class {class.letter}
    at: [porous.stiffness]
    fix:
      - {set: porous.stiffness, to: allowed_stiffness, text: "use a layer of at most {value}"}
    context: {porous: {material: rock wool}}
    examples:
      - {given: {class: A, porous: {stiffness: 2.0e6 N/m3}}, expect: pass}
      - {given: {class: A, porous: {stiffness: 2.01 MN/m3}}, expect: fail}
      - {given: {class: B, porous: {stiffness: 1 MN/m3}}, expect: pass}
      - {given: {class: B, porous: {stiffness: 1.001 MN/m3}}, expect: fail}
      - {given: {class: C, porous: {stiffness: 1 MN/m3}}, expect: pass}
      - {given: {class: C, porous: {stiffness: 1.001 MN/m3}}, expect: fail}

  - id: metal-cladding
    title: The cladding is of metal
    clause: "9.1"
    see: Table 5
    level: shall
    for: line
    when: by_construction
    require: cladding.material.metal
    message: >-
      the constructions that need no test have metal cladding,
      {if is_none(cladding.material) then "and this line has none" else "not " + cladding.material}
    fix: use metal cladding, or prove the class by a test
    context: {class: A}
    examples:
      - {given: {cladding: {material: aluminum}}, expect: pass}
      - {given: {cladding: {material: GRP}}, expect: fail}
      - {given: {cladding: none}, expect: fail}

  - id: cladding-mass
    title: The cladding is heavy enough for the class
    clause: 9.2.2
    see: Table 5
    level: shall
    for: line
    note: A mass layer counts together with the sheet.
    when: by_construction
    require: cladding_mass >= required_mass
    message: >-
      cladding mass {cladding_mass} is below {required_mass} for class
      {if surely(has_size_group) then designation else class.letter}
    at: [cladding.mass_per_area, cladding.thickness, cladding.material, mass_layer.mass_per_area]
    fix:
      # A sheet of more than 3 mm is hard to form, so it is offered last.
      - &thicker_sheet
        when: not given(cladding.mass_per_area) and thickness_for_class <= 3 mm
        set: cladding.thickness
        to: thickness_for_class
        text: use {value} of {cladding.material}
      - when: given(cladding.mass_per_area)
        set: cladding.mass_per_area
        to: round_up(required_mass - added_mass, 0.1 kg/m2)
        text: use cladding of {value}
      - when: not is_none(mass_layer.material) or is_none(mass_layer)
        set: mass_layer.mass_per_area
        to: round_up(required_mass - cladding.mass_per_area, 0.1 kg/m2)
        text: '{if has_mass_layer then "use" else "add"} a mass layer of {value}'
      - when: is_none(mass_layer.material) and not is_none(mass_layer)
        text: add a mass layer of {round_up(required_mass - cladding.mass_per_area, 0.1 kg/m2)}
      - {<<: *thicker_sheet, when: not given(cladding.mass_per_area) and thickness_for_class > 3 mm}
    context: {pipe: {outside_diameter: 299.9 mm}}
    examples:
      - {given: {class: A, cladding: {mass_per_area: 4.5 kg/m2}}, expect: pass}
      - {given: {class: A, cladding: {mass_per_area: 4.49 kg/m2}}, expect: fail}
      - {given: {class: B, cladding: {mass_per_area: 6 kg/m2}}, expect: pass}
      - {given: {class: B, cladding: {mass_per_area: 5.99 kg/m2}}, expect: fail}
      - {given: {class: C, cladding: {material: SS, thickness: 1 mm}}, expect: pass}
      - {given: {class: C, cladding: {mass_per_area: 7.79 kg/m2}}, expect: fail}
      - given: {class: C, cladding: {material: aluminium, thickness: 1 mm}}
        expect: fail
        message: cladding mass 2.7 kg/m² is below 7.8 kg/m² for class C1
      - given: {class: C, cladding: {material: aluminium, thickness: 1 mm}, mass_layer: {mass_per_area: 5.1 kg/m2}}
        expect: pass
      - {given: {class: A, pipe: &large {outside_diameter: 300 mm}, cladding: {mass_per_area: 4.5 kg/m2}}, expect: pass}
      - {given: {class: A, pipe: *large, cladding: {mass_per_area: 4.49 kg/m2}}, expect: fail}
      - {given: {class: B, pipe: *large, cladding: {mass_per_area: 6 kg/m2}}, expect: pass}
      - {given: {class: B, pipe: *large, cladding: {mass_per_area: 5.99 kg/m2}}, expect: fail}
      - {given: {class: C, pipe: *large, cladding: {mass_per_area: 10 kg/m2}}, expect: pass}
      - {given: {class: C, pipe: *large, cladding: {mass_per_area: 9.99 kg/m2}}, expect: fail}
      - {given: {class: C, pipe: ~, cladding: {mass_per_area: 10 kg/m2}}, expect: pass}
      - {given: {class: C, cladding: {material: aluminium}}, expect: unknown, missing: [cladding.thickness]}

  - id: flow-resistivity
    title: The flow resistivity of each porous layer is in range
    clause: 9.2.3
    level: shall
    for: layer
    note: A density of 80 to 120 kg/m3 usually gives it, but proves nothing.
    when: by_construction and layer.material.porous
    require: least_flow_resistivity <= layer.flow_resistivity <= most_flow_resistivity
    context: {class: A, porous: {material: rock wool}}
    examples:
      - {given: {porous: {flow_resistivity: 25 000 Ns/m4}}, expect: pass}
      - {given: {porous: {flow_resistivity: 24.9 kPa s/m2}}, expect: fail}
      - {given: {porous: {flow_resistivity: 75 kPa s/m2}}, expect: pass}
      - {given: {porous: {flow_resistivity: 75.1 kPa s/m2}}, expect: fail}
      - {given: {porous: {density: 100 kg/m3}}, expect: unknown, missing: [porous.flow_resistivity]}

  - id: seal-thickness
    title: Vibro-acoustic seals are at least 3 mm thick
    clause: 9.2.4
    level: shall
    for: line
    when: by_construction
    require: seal.thickness >= least_seal_thickness
    context: {class: A}
    examples:
      - {given: {seal: {thickness: 3 mm}}, expect: pass}
      - {given: {seal: {thickness: 2.99 mm}}, expect: fail}

  - id: seal-width
    title: Vibro-acoustic seals are at least 50 mm wide
    clause: 9.2.4
    level: shall
    for: line
    when: by_construction
    require: seal.width >= least_seal_width
    context: {class: A}
    examples:
      - {given: {seal: {width: 50 mm}}, expect: pass}
      - {given: {seal: {width: 49.9 mm}}, expect: fail}
      - {given: {seal: none}, expect: fail}

  - id: porous-form
    title: The porous layer is of blankets, preformed sections or the like
    clause: 9.2.3
    level: shall
    <<: &untested {for: line, when: by_construction, context: {class: A}}
    confirm: porous_form_suitable

  - id: blocks-fitted
    title: At bends and tees, the porous layer is tapered and cut to fit, with the least gaps
    clause: 9.2.3
    level: shall
    <<: *untested
    confirm: blocks_fitted

  - id: edges-folded
    title: Sheet edges are folded where they rest on a seal
    clause: 9.2.4
    level: shall
    <<: *untested
    confirm: edges_folded

  - id: porous-seals-weatherproofed
    title: A seal of porous material has its outer edge coated with flexible mastic
    clause: 9.2.4
    level: shall
    for: line
    when: by_construction and seal.material == "porous material"
    confirm: seals_weatherproofed
    context: {class: A, seal: {material: rock wool}}
