# Clause 8: lines that have thermal insulation too.

fields:
  line:
    thermal_thickness:
      description: The thickness that the thermal design of a hot line needs.
      unit: mm
      from: 0 mm
      to: 1000 mm
      aliases: [thermal insulation thickness]

rules:
  - id: thermal-thickness
    title: On a hot line, the insulation is also as thick as the thermal design needs
    clause: "8.2"
    level: shall
    for: line
    unstated: manual
    when: (given(thermal_thickness) and possibly(service != "cold")) or service == "hot"
    require: insulation_thickness >= thermal_thickness
    at: [porous.thickness]
    context: {service: hot}
    examples:
      - {given: {thermal_thickness: 120 mm, porous: {thickness: 120 mm}}, expect: pass}
      - {given: {thermal_thickness: 120 mm, porous: {thickness: 119.9 mm}}, expect: fail}
      - {given: {porous: {thickness: 100 mm}}, expect: manual}

  - id: cold-insulation-first
    title: On a cold line, the cold insulation lies on the pipe and the acoustic insulation over it
    clause: "8.3"
    level: shall
    <<: &cold {for: line, when: 'service == "cold"', context: {service: cold}}
    confirm: cold_insulation_first

  - id: cold-layer-order
    title: On a cold line, no other insulation lies outside a porous layer
    clause: "8.3"
    level: shall
    for: line
    note: Layers are listed from the pipe outwards.
    when: count(true for layer in porous) > 1 and service == "cold"
    require: >-
      all(all(outer.material.porous for outer in porous if position(outer) == position(inner) + 1)
          for inner in porous if inner.material.porous)
    message: a porous layer is listed before other insulation, and so lies under the cold insulation
    at: [porous.material]
    fix: put the cold insulation on the pipe, and list the layers from the pipe outwards
    context: {service: cold}
    examples:
      - {given: {porous: [{material: PIR}, {material: rock wool}]}, expect: pass}
      - {given: {porous: [{material: rock wool}, {material: PIR}]}, expect: fail}
      - {given: {porous: [{material: PIR}, {material: rock wool}, {material: PIR}]}, expect: fail}
      - {given: {porous: {material: PIR}}, expect: not-applicable}

  - id: second-vapour-seal
    title: On a cold line, a second vapour seal covers the porous layer
    clause: "8.3"
    level: shall
    <<: *cold
    confirm: vapour_seal

  - id: vapour-seal-undamaged
    title: The cladding is fitted without harming the vapour seal
    clause: "8.3"
    level: should
    <<: *cold
    confirm: vapour_seal_undamaged

  - id: no-piercing-fixings
    title: No rivet or screw holds cladding that lies over a vapour seal
    clause: "8.3"
    level: shall
    for: line
    unstated: manual
    when: service == "cold" or (given(vapour_seal) and vapour_seal)
    require: not cladding.fixing.pierces
    message: "{cladding.fixing} would pierce the vapour seal"
    fix:
      - {set: cladding.fixing, to: '"bands"', text: hold the cladding with bands}
    examples:
      - {given: {service: cold, cladding: {fixing: stainless steel bands}}, expect: pass}
      - {given: {service: cold, cladding: {fixing: self-tapping screws}}, expect: fail}
      - {given: {service: hot, vapour_seal: true, cladding: {fixing: rivets}}, expect: fail}
      - {given: {service: hot, cladding: {fixing: rivets}}, expect: not-applicable}
      - {given: {cladding: {fixing: rivets}}, expect: unknown, missing: [service]}
      - {given: {service: cold, cladding: {fixing: nails}}, expect: unknown}
