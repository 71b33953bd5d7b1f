# Clauses 6.1 to 6.3: the materials of every build-up, tested or not.

values:
  layer:
    is_lamella: {formula: given(layer.material) and layer.material == "lamella mat"}
  line:
    has_sheet:
      formula: >-
        not is_none(cladding.material) and (not given(cladding.thickness) or cladding.thickness > 0 mm)
        and (not given(cladding.mass_per_area) or cladding.mass_per_area > 0 kg/m2)

rules:
  - id: materials-suit-service
    title: All materials suit the highest operating temperature and the chemicals about
    clause: "6.1"
    level: shall
    for: line
    confirm: materials_suit_service

  - id: sheet-present
    title: A cladding that is stated has a thickness and a mass
    clause: 6.2.1
    level: shall
    for: line
    note: A mass layer adds to a sheet, and does not stand in for one.
    when: given(cladding) and not is_none(cladding.material)
    require: has_sheet
    message: the cladding has no thickness or no mass
    at: [cladding.thickness, cladding.mass_per_area]
    fix: give the sheet's own thickness or mass
    examples:
      - {given: {cladding: {thickness: 0.01 mm, mass_per_area: 0.01 kg/m2}}, expect: pass}
      - {given: {cladding: {thickness: 0 mm}, mass_layer: {mass_per_area: 10 kg/m2}}, expect: fail}
      - {given: {cladding: {mass_per_area: 0 kg/m2}}, expect: fail}

  - id: cladding-durable
    title: The cladding is strong and durable enough to protect what is under it
    clause: 6.2.1
    level: shall
    for: line
    confirm: cladding_durable

  - id: no-acoustic-leaks
    title: Joints overlap and are sealed, and openings are closed with mastic
    clause: 6.2.1
    level: shall
    for: line
    confirm: openings_sealed

  - id: fasteners-secured
    title: Vibration cannot work the fasteners loose
    clause: 6.2.1
    level: shall
    for: line
    confirm: fasteners_secured

  - id: galvanized-on-austenitic
    title: No galvanized cladding lies over austenitic steel or nickel alloy
    clause: 6.2.2
    level: shall
    for: line
    require: not (cladding.material.galvanized and pipe.material.austenitic)
    message: cladding of {cladding.material} must not lie over a pipe of {pipe.material}
    at: [cladding.material, pipe.material]
    fix:
      - {set: cladding.material, to: '"stainless steel"', text: use stainless steel cladding}
    examples:
      - {given: {pipe: {material: 316L}, cladding: {material: galvanised steel}}, expect: fail}
      - {given: {pipe: {material: Inconel 625}, cladding: {material: aluzinc}}, expect: fail}
      - {given: {pipe: {material: 316L}, cladding: {material: aluminium}}, expect: pass}
      - {given: {pipe: {material: CS}, cladding: {material: galv. steel}}, expect: pass}
      - {given: {pipe: {material: SS}, cladding: {material: galvanized}}, expect: unknown, missing: [pipe.material]}

  - id: lead-avoided
    title: The cladding is not of lead, which is toxic
    clause: 6.2.2
    level: should
    for: line
    when: given(cladding.material)
    require: cladding.material != "lead"
    message: the cladding is of lead, which is toxic
    fix: use steel or aluminium, with a mass layer if needed
    examples:
      - {given: {cladding: {material: lead}}, expect: fail}
      - {given: {cladding: {material: steel}}, expect: pass}

  - id: damping-layer-in-contact
    title: The damping layer lies directly against the cladding
    clause: 6.2.3
    level: shall
    for: line
    when: given(damping_layer) and damping_layer
    confirm: damping_layer_in_contact
    context: {damping_layer: true}

  - id: seals-fitted
    title: A vibro-acoustic seal sits wherever the cladding would otherwise touch the pipe or a flange
    clause: 6.2.4
    level: shall
    for: line
    confirm: seals_fitted

  - id: seal-material
    title: Seals are of rubber or non-flammable felt or, where these cannot stand the heat, of compressed porous material
    clause: 6.2.4
    level: shall
    for: line
    unstated: manual
    require: seal.material.suitable
    message: '{if is_none(seal.material) then "there is no seal to" else "a seal of " + seal.material + " does not"} isolate the cladding'
    fix:
      - {set: seal.material, to: '"rubber"', text: "use rubber, non-flammable felt or compressed porous material"}
    examples:
      - {given: {seal: {material: EPDM}}, expect: pass}
      - {given: {seal: {material: steel}}, expect: fail}
      - {given: {seal: {material: none}}, expect: fail}
      - {given: {}, expect: manual}

  - id: porous-layer-present
    title: Rigid insulation comes on top of a porous layer, not in place of one
    clause: "6.3"
    level: should
    for: line
    when: >-
      any(given(layer.material) and not is_none(layer.material) and not layer.material.porous for layer in porous)
      and not has_test
    require: has_porous_layer
    message: there is no porous layer, and without a test other insulation counts for nothing
    fix:
      - {set: porous.material, to: '"mineral wool"', text: add mineral wool or open-cell flexible foam}
    examples:
      - {given: {porous: {material: cellular glass}}, expect: fail}
      - {given: {porous: [{material: cellular glass}, {material: glass wool}]}, expect: pass}

  - id: stiffness-for-thickness
    title: The porous layer's stiffness is below 100 kN/m2 divided by its thickness
    clause: "6.3"
    level: should
    for: line
    unstated: manual
    when: has_porous_layer and porous.thickness > 0 mm
    require: porous.stiffness < 1e5 N/m2 / porous.thickness
    message: >-
      porous stiffness {porous.stiffness} is not below {1e5 N/m2 / porous.thickness | MN/m3}, the advice for
      {porous.thickness}
    at: [porous.stiffness]
    context: {porous: {material: rock wool, thickness: 50 mm}}
    examples:
      - {given: {porous: {stiffness: 1.99 MN/m3}}, expect: pass}
      - {given: {porous: {stiffness: 2 MN/m3}}, expect: fail}
      - {given: {porous: {thickness: 0 mm, stiffness: 2 MN/m3}}, expect: not-applicable}
      - {given: {porous: {thickness: 0.01 mm, stiffness: 2 MN/m3}}, expect: pass}

  - id: fibre-direction
    title: Fibres do not stand upright on the pipe, which stiffens the layer
    clause: "6.3"
    level: should
    for: layer
    when: given(layer.fibres) or layer.is_lamella
    require: not layer.is_lamella and (not given(layer.fibres) or layer.fibres == "parallel")
    message: fibres that stand upright on the pipe stiffen the layer
    fix:
      - {when: not layer.is_lamella, set: porous.fibres, to: '"parallel"', text: &flat use a product whose fibres lie along the wall}
      - {when: layer.is_lamella, text: *flat}
    examples:
      - {given: {porous: {fibres: parallel}}, expect: pass}
      - {given: {porous: {fibres: perpendicular}}, expect: fail}
      - {given: {porous: {material: rock wool lamella mat}}, expect: fail}
