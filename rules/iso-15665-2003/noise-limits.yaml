# Clause 5.1.2 for a line: does it keep the area within its noise limit, and which class would?

functions:
  level_in_the_field:
    title: The level of an insulated pipe, with a field margin that takes away at most the whole reduction
    clause: "5.5"
    parameters: {bare: dB(A), insulated: dB(A), margin: dB}
    formula: min(insulated + margin, max(bare, insulated))
    examples:
      - {call: "level_in_the_field(100 dB, 80 dB, 3 dB)", gives: 83 dB}
      - {call: "level_in_the_field(84 dB, 80 dB, 5 dB)", gives: 84 dB}
      - {call: "level_in_the_field(84 dB, 86 dB, 5 dB)", gives: 86 dB}

values:
  line:
    has_limit: {formula: given(noise.limit) and has_size_group}
    stated_margin: {formula: if given(noise.field_margin) then noise.field_margin else 0 dB}
    field_level: {formula: "level_in_the_field(source_level, level_insulated, stated_margin)"}
    field_allowance: {formula: field_level - level_insulated}
    has_noise_headroom:
      formerly: has_room
      formula: not given(noise.other_sources) or noise.other_sources < noise.limit
    allowed_level:
      cases:
        - {when: not given(noise.other_sources), then: noise.limit}
        - {when: not has_noise_headroom, then: undecided("the other sources alone reach the limit")}
        - else: decibels(energy(noise.limit) - energy(noise.other_sources))
      examples:
        - {given: {noise: {limit: 85 dB(A), other_sources: 82 dB(A)}}, gives: 81.979 dB, within: 0.001 dB}
    level_in_area:
      title: Level in the area
      clause: 5.1.2
      note: With the field margin and the other sources, where they are given.
      when: (can_insulate and has_limit) or (is_none(class) and given(noise.limit))
      where: {own_level: if is_none(class) then source_level else field_level}
      formula: if given(noise.other_sources) then energy_sum(own_level, noise.other_sources) else own_level
    noise_margin:
      title: Margin to the limit
      clause: 5.1.2
      when: can_insulate and has_limit
      formula: noise.limit - level_in_area
    is_quiet_enough:
      title: Meets the limit
      clause: 5.1.2
      when: can_insulate and has_limit
      formula: noise_margin >= 0 dB
    insulation_needed:
      title: Insulation is needed
      clause: 5.1.2
      when: has_noise and has_limit
      formula: not has_noise_headroom or source_level > allowed_level
    sufficient_classes:
      formula: >-
        list(class for class in minimum_insertion_loss
             if class.group == size_group and has_noise_headroom
             and level_in_the_field(source_level,
                                    decibels(energy(a_weighted_level(spectrum_bare - class.minimum)) + energy_outside),
                                    stated_margin) <= allowed_level)
    lowest_sufficient_class:
      title: Lowest class that is enough
      clause: "5.3"
      when: has_noise and has_limit
      formula: >-
        if any(class in sufficient_classes for class in minimum_insertion_loss)
        then first(class for class in minimum_insertion_loss if class in sufficient_classes) else "none"
      context: {pipe: {size: DN200}, noise: {source: control valve, level: 100 dB(A)}}
      examples:
        - {given: {noise: {limit: 87 dB(A)}}, gives: A1}
        - {given: {noise: {limit: 85 dB(A)}}, gives: B1}
        - {given: {noise: {limit: 85 dB(A), field_margin: 3 dB}}, gives: C1}
        - {given: {noise: {limit: 70 dB(A)}}, gives: none}
        - {given: {noise: {limit: 87 dB(A), other_sources: 87 dB(A)}}, gives: none}
    construction.thickness:
      {title: "Table 5: least porous thickness", <<: &advised {clause: "9.1", when: has_limit and has_construction},
       formula: required_thickness}
    construction.stiffness: {title: "Table 5: greatest stiffness", <<: *advised, formula: allowed_stiffness}
    construction.mass: {title: "Table 5: least cladding mass", <<: *advised, formula: required_mass}

rules:
  - id: noise-limit
    title: The insulated pipe keeps the area within its noise limit
    clause: 5.1.2
    level: shall
    for: line
    note: The limit is the user's own. The tested insertion loss is used if there is one, else the class's least.
    when: has_limit and class_exists
    require: level_in_area <= noise.limit
    message: with class {designation} the level is {level_in_area}, above the limit of {noise.limit}
    at: [noise.limit]
    fix:
      - when: lowest_sufficient_class != "none" and lowest_sufficient_class != designation
        text: use class {lowest_sufficient_class}
      - when: lowest_sufficient_class == "none"
        text: >-
          {if has_noise_headroom then "fit a silencer, as no class is enough"
          else "no class is enough, as the other sources alone reach the limit"}
      - when: has_noise_headroom
        text: lower the pipe's noise by {round_up(field_level - allowed_level, 0.1 dB)}
    context:
      class: A
      pipe: {size: DN200}
      # Only the 1 kHz band counts here: 94 dB less the 9 dB of class A1.
      noise: {spectrum: &tone {125: -20, 250: -20, 500: -20, 1k: 94, 2k: -20, 4k: -20, 8k: -20}, limit: 85.001 dB(A)}
    examples:
      - {given: {}, expect: pass}
      - {given: {noise: {limit: 84.99 dB(A)}}, expect: fail}
      - {given: {noise: {field_margin: 0.01 dB}}, expect: fail}
      - {given: {noise: {other_sources: 70 dB(A)}}, expect: fail}
      - {given: {noise: {spectrum: {<<: *tone, 31.5: 120}}}, expect: fail}
      - {given: {noise: {spectrum: *tone, level: 94.01 dB(A)}}, expect: fail}
      - {given: {noise: {spectrum: *tone, wall_velocity: {125: 0, 250: 0, 500: 0, 1k: 110, 2k: 0, 4k: 0, 8k: 0}}}, expect: fail}
      - {given: {noise: {field_margin: 20 dB, limit: 94.001 dB(A)}}, expect: pass}
      - {given: {noise: {spectrum: ~}}, expect: unknown, missing: [noise.level, noise.source]}
      - given:
          noise: {limit: 85 dB(A)}
          porous: {material: rock wool, thickness: 100 mm}
          cladding: {material: SS}
          tested:
            outside_diameter: 200 mm
            insertion_loss: {125: 100, 250: 100, 500: 100, 1k: 9, 2k: 100, 4k: 100, 8k: 100}
        expect: pass

  - id: bare-noise-limit
    title: A line with no class keeps the area within its noise limit
    clause: 5.1.2
    level: shall
    for: line
    never_skipped: true
    note: A line that states its noise, but has neither a class nor anything to keep to, is not a pass.
    when: >-
      is_none(class) and (given(noise.limit)
      or (has_noise and not (names_area or given(noise.area_limit) or given(noise.reduction))))
    require: level_in_area <= noise.limit
    message: the line has no class, and its level of {level_in_area} is above the limit of {noise.limit}
    at: [noise.level, noise.limit]
    fix:
      - {when: lowest_sufficient_class != "none", text: "insulate it to class {lowest_sufficient_class}"}
      - {when: not surely(complete(spectrum_bare) and has_size_group), text: insulate it}
      - quieten the source
    context: {class: none, noise: {level: 85 dB(A), limit: 85 dB(A)}}
    examples:
      - {given: {}, expect: pass}
      - {given: {noise: {level: 85.01 dB(A)}}, expect: fail}
      - {given: {noise: {other_sources: 70 dB(A)}}, expect: fail}
      - {given: {noise: {limit: ~}}, expect: unknown, missing: [noise.limit]}
      - {given: {noise: {limit: ~, area: Yard}}, expect: not-applicable}
      - {given: {class: A, noise: {level: 100 dB(A)}}, expect: not-applicable}
