# Clause 4: a test proves the build-up that was tested, or one that is the same but thicker or heavier.
# Here a line is compared with the specimen of each test that it names. A `proof` is one such test.

functions:
  same_insulant:
    title: Whether two insulating materials are the same. Plain "mineral wool" may or may not be rock wool
    clause: "4"
    parameters: {one: insulants, other: insulants}
    cases:
      - {when: one == other, then: "true"}
      - {when: one != "mineral wool" or other != "mineral wool", then: "false"}
      - {when: given(one.fibre) and given(other.fibre), then: one.fibre == other.fibre}
      - else: undecided("to compare the line with the specimen, say which mineral wool each has")
    examples:
      - {call: 'same_insulant("rock wool", "rock wool")', gives: true}
      - {call: 'same_insulant("rock wool", "glass wool")', gives: false}
      - {call: 'same_insulant("rock wool", "mineral wool")', gives: nothing}
      - {call: 'same_insulant("rock wool", "aerogel")', gives: false}

  same_sheet:
    title: Whether two sheets are of one family. All steels are
    clause: "4"
    parameters: {one: materials, other: materials}
    formula: one == other or one.family == other.family
    examples:
      - {call: 'same_sheet("galvanized steel", "stainless steel")', gives: true}
      - {call: 'same_sheet("aluminium", "lead")', gives: false}

fields:
  line:
    tested:
      keeps_copy: {in: build_up, mark: override}
      fields:
        build_up: &build_up
          description: The specimen's layers, in the fields of a line.
          fields_of:
            line: [porous, air_gap, cladding, mass_layer, damping_layer, seal, spacers, support_rings, end_caps]
  test:
    build_up: *build_up
    insulation_thickness: {otherwise: sum(layer.thickness for layer in build_up.porous)}
    cladding: {fields: {material: {otherwise: build_up.cladding.material}}}

values:
  # One layer of the specimen, against the line's layer in the same place.
  proof_layer:
    material_on_line: {formula: first(layer.material for layer in porous if position(layer) == position(proof_layer))}
    thickness_on_line: {formula: first(layer.thickness for layer in porous if position(layer) == position(proof_layer))}
    has_same_material: {formula: "same_insulant(proof_layer.material_on_line, proof_layer.material)"}
    # These count where the specimen states them.
    is_as_good:
      formula: >-
        all((not given(proof_layer.stiffness) or layer.stiffness <= proof_layer.stiffness)
            and (not given(proof_layer.density) or layer.density >= proof_layer.density)
            and (not given(proof_layer.flow_resistivity) or layer.flow_resistivity == proof_layer.flow_resistivity)
            and (not given(proof_layer.fibres) or layer.fibres == proof_layer.fibres)
            for layer in porous if position(layer) == position(proof_layer))

  proof:
    # A test with no build_up is taken to be of the system that names it. A line that overrides the system's layers is
    # compared with those, and `override` then says so.
    is_overridden: {formula: given(proof.override) and proof.override == "overridden"}
    is_withdrawn: {formula: given(proof.override) and proof.override == "withdrawn"}
    is_described: {formula: given(proof.build_up) and not proof.is_overridden}

    has_as_many_layers: {formula: count(true for layer in porous) == count(true for layer in proof.build_up.porous)}
    has_same_materials: {formula: all(layer.has_same_material for layer in proof.build_up.porous)}
    is_as_thick: {formula: all(layer.thickness_on_line >= layer.thickness for layer in proof.build_up.porous)}
    is_as_good: {formula: all(layer.is_as_good for layer in proof.build_up.porous)}
    has_same_gap:
      where:
        tested_gap: if given(proof.build_up.air_gap) then proof.build_up.air_gap else 0 mm
      formula: air_gap_or_zero == tested_gap
    # How much more the line's sheet has: by thickness where neither states a mass, as plastics have no density here.
    sheet_ratio:
      cases:
        - when: given(proof.build_up.cladding.mass_per_area)
          then: cladding.mass_per_area / proof.build_up.cladding.mass_per_area
        - when: given(cladding.mass_per_area)
          then: cladding.mass_per_area / (proof.build_up.cladding.thickness * proof.build_up.cladding.material.density)
        - else: cladding.thickness / proof.build_up.cladding.thickness
    has_same_sheet: {formula: "same_sheet(cladding.material, proof.build_up.cladding.material)"}
    was_unclad: {formula: is_none(proof.build_up.cladding.material)}
    has_enough_sheet:
      where:
        is_thinner: >-
          given(cladding.thickness) and given(proof.build_up.cladding.thickness)
          and cladding.thickness < proof.build_up.cladding.thickness
      formula: proof.was_unclad or (proof.sheet_ratio >= 1 and not is_thinner)
    # A stated mass is often rounded up. The allowance of 2 % is ours.
    has_more_sheet:
      formula: not proof.was_unclad and proof.sheet_ratio > (if given(cladding.mass_per_area) then 1.02 else 1)
    added_mass:
      cases:
        - {when: not given(proof.build_up.mass_layer) or is_none(proof.build_up.mass_layer.material), then: 0 kg/m2}
        - {when: given(proof.build_up.mass_layer.mass_per_area), then: proof.build_up.mass_layer.mass_per_area}
        - else: proof.build_up.mass_layer.thickness * proof.build_up.mass_layer.density
    was_damped: {formula: given(proof.build_up.damping_layer) and proof.build_up.damping_layer}
    has_enough_damping: {formula: is_damped or not proof.was_damped}
    has_enough_seal:
      formula: >-
        (not given(proof.build_up.seal.thickness) or seal.thickness >= proof.build_up.seal.thickness)
        and (not given(proof.build_up.seal.width) or seal.width >= proof.build_up.seal.width)
    adds_no_rings:
      where:
        had_no_spacers: given(proof.build_up.spacers) and proof.build_up.spacers == "none"
        had_no_support_rings: given(proof.build_up.support_rings) and proof.build_up.support_rings == "none"
      formula: >-
        not (had_no_spacers and given(spacers) and spacers != "none")
        and not (had_no_support_rings and given(support_rings) and support_rings != "none")

    lacks_layers: {formula: proof.is_overridden and not (given(proof.build_up.porous) and given(proof.build_up.cladding))}
    is_of_same_make:
      formula: proof.has_as_many_layers and proof.has_same_materials and proof.has_same_gap and proof.has_same_sheet
    fits_build_up:
      formula: >-
        not proof.lacks_layers and proof.is_of_same_make and proof.is_as_thick and proof.is_as_good
        and proof.has_enough_sheet and added_mass >= proof.added_mass and proof.has_enough_damping
        and proof.has_enough_seal and proof.adds_no_rings
    # Nobody knows what an undescribed specimen was made of, so it proves only porous insulation under a cladding.
    fits_figures:
      formula: is_insulated and (not given(proof.insulation_thickness) or porous.thickness >= proof.insulation_thickness)
    fits_layers:
      cases:
        - {when: not given(proof.build_up), then: proof.fits_figures}
        - {when: proof.is_overridden, then: proof.fits_build_up and proof.fits_figures}
        - else: >-
            proof.fits_build_up
            and (not given(proof.insulation_thickness) or insulation_thickness >= proof.insulation_thickness)
    fits_cladding:
      formula: not given(proof.cladding_material) or same_sheet(cladding.material, proof.cladding_material)
    was_lighter:
      where:
        by_layers: >-
          any(layer.thickness_on_line > layer.thickness for layer in proof.build_up.porous)
          or proof.has_more_sheet or added_mass > proof.added_mass
          or (is_damped and not proof.was_damped)
      formula: >-
        (given(proof.build_up) and by_layers)
        or (not proof.is_described and given(proof.insulation_thickness) and insulation_thickness > proof.insulation_thickness)
    # The specimen was the line's build-up or a better one, so that its falling short is the line's too.
    was_no_worse:
      cases:
        - {when: given(proof.build_up), then: proof.is_of_same_make and not proof.was_lighter}
        - else: given(proof.insulation_thickness) and proof.fits_cladding and not proof.was_lighter
    thickness:
      cases:
        - {when: proof.is_described, then: sum(layer.thickness for layer in proof.build_up.porous)}
        - {when: given(proof.insulation_thickness), then: proof.insulation_thickness}
        - else: insulation_thickness

    # For messages only.
    difference:
      cases:
        - {when: surely(proof.lacks_layers), then: '"the system does not state the layers that were tested"'}
        - when: surely(given(proof.build_up) and not proof.has_as_many_layers)
          then: '"the line has another number of insulation layers"'
        - when: surely(given(proof.build_up) and not proof.has_same_materials)
          then: >-
            first("the line has " + (if layer.material_on_line == "uninsulated" then "nothing" else layer.material_on_line)
                  + " in place of " + layer.material
                  for layer in proof.build_up.porous if surely(not layer.has_same_material))
        - when: surely(given(proof.build_up) and not proof.is_as_thick)
          then: >-
            first("the line's " + (if surely(given(layer.material)) then layer.material else "porous layer") + " is thinner"
                  for layer in proof.build_up.porous if surely(layer.thickness_on_line < layer.thickness))
        - when: surely(given(proof.build_up) and not proof.is_as_good)
          then: '"the line''s porous layer is stiffer or less dense, or has another flow resistivity or lie of fibres"'
        - {when: surely(given(proof.build_up) and not proof.has_same_gap), then: '"the line has another air gap"'}
        - when: surely((given(proof.build_up) and not proof.has_same_sheet) or not proof.fits_cladding)
          then: '"the line''s cladding is of another material"'
        - {when: surely(given(proof.build_up) and not proof.has_enough_sheet), then: '"the line''s cladding is lighter"'}
        - when: surely(given(proof.build_up) and added_mass < proof.added_mass)
          then: '"the line''s mass layer is lighter, or missing"'
        - {when: surely(given(proof.build_up) and not proof.has_enough_damping), then: '"the line has no damping layer"'}
        - {when: surely(given(proof.build_up) and not proof.has_enough_seal), then: '"the line''s seals are smaller"'}
        - {when: surely(given(proof.build_up) and not proof.adds_no_rings), then: '"the line has spacers or support rings"'}
        - when: surely(not proof.is_described and not is_insulated)
          then: '"the line lacks a porous layer or a cladding, and the test has no build_up to show that it did too"'
        - when: surely(not proof.fits_layers)
          then: '"the line''s porous layer is thinner"'
        - else: '"the line is thicker or heavier"'

  line:
    air_gap_or_zero: {formula: if given(air_gap) then air_gap else 0 mm}
    is_damped: {formula: given(damping_layer) and damping_layer}
    is_insulated: {formula: porous.thickness > 0 mm and cladding.material != "unclad" and has_sheet}

rules:
  - id: build-up-matches-test
    title: The specimen's layers agree with its stated thickness and cladding
    level: input
    for: test
    when: given(build_up)
    require: >-
      insulation_thickness == sum(layer.thickness for layer in build_up.porous)
      and same_sheet(cladding.material, build_up.cladding.material)
    message: insulation_thickness or cladding.material contradicts the build_up
    at: [build_up]
    context: {build_up: {porous: [{thickness: 40 mm}, {thickness: 40 mm}], cladding: {material: SS}}}
    examples:
      - {given: {insulation_thickness: 80 mm}, expect: pass}
      - {given: {insulation_thickness: 100 mm}, expect: fail}
      - {given: {cladding: {material: aluminium}}, expect: fail}
