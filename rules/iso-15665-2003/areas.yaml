# Clauses 5.1.2 and 5.1.4: the lines of one area add up against its limit.
# A value that is `pooled` is worked out for each line, and then over all lines of the project that name the same area.

yields_names: true

kinds:
  insulation-spec:
    pooling:
      section: areas
      by: noise.area
      gives: {limit: noise.area_limit, other_sources: noise.other_sources}
      ranked_by: area_contribution
      total: level_of_lines

fields:
  line:
    noise:
      fields:
        area:
          description: The area in which the line is heard. Lines that name the same area add up against its limit.
          type: text
          always_aliases: [noise area, acoustic area, noise zone, acoustic zone, noise area name]
          # Most plant lists have a column of this name for another purpose.
          read_with: [noise.area_limit]
          aliases: ["area?", "work area?", "plant area?", "area name?", "area code?", "area no?", "zone?"]
        area_limit:
          description: The limit for all lines of the area together. The lowest that is stated for the area counts.
          named_only: true
          unit: dB(A)
          from: 0 dB
          to: 200 dB
          voided_by: [another noise.area]
          aliases: [area noise limit, noise zone limit, acoustic area limit, "area limit?", "zone limit?"]

values:
  line:
    names_area: {formula: given(noise.area) and not is_none(noise.area)}
    area_contribution:
      title: Contribution to its area
      clause: 5.1.4
      note: At 1 m from the pipe, with the field margin, or where the insulation ends if it is louder there.
      when: names_area
      cases:
        - {when: is_none(class), then: source_level}
        - else: decibels(max(energy(field_level), energy(source_level) * energy_past_insulation))
      unit: dB(A)
      # Only the 1 kHz band counts here: 94 dB less the 9 dB of class A2. The level falls by 5 dB in 25 m.
      context:
        class: A
        pipe: {outside_diameter: 300 mm}
        noise: {medium: gas, spectrum: {125: -20, 250: -20, 500: -20, 1k: 94, 2k: -20, 4k: -20, 8k: -20}}
      examples:
        - {given: {}, gives: 85 dB, within: 0.001 dB}
        - {given: {class: none}, gives: 94 dB, within: 0.001 dB}
        - {given: {noise: {field_margin: 2 dB}}, gives: 87 dB, within: 0.001 dB}
        - {given: {noise: {insulated_length: 25 m}}, gives: 89 dB, within: 0.001 dB}
        - {given: {noise: {insulated_length: 25 m, pipe_length: 25 m}}, gives: 85 dB, within: 0.001 dB}
        - {given: {noise: {insulated_length: 200 m}}, gives: 85 dB, within: 0.001 dB}

    area_name: {formula: noise.area, pooled: name}
    level_of_lines: {formula: area_contribution, pooled: energy_sum, note: the level, estimate_if: area_has_estimate}
    loudest_lines: {formula: '"this line"', pooled: largest}
    area_has_estimate: {formula: is_estimated, pooled: any}
    area_has_others: {formula: given(noise.other_sources), pooled: any, note: &others the level of other sources}
    others_in_area: {formula: noise.other_sources, pooled: max, among: given(noise.other_sources), note: *others}
    area_has_limit: {formula: given(noise.area_limit), pooled: any, note: the limit}
    stated_area_limit: {formula: noise.area_limit, pooled: min, among: given(noise.area_limit), note: the limit}
    lines_have_limit: {formula: given(noise.limit), pooled: any, note: the limit}
    lowest_line_limit: {formula: noise.limit, pooled: min, among: given(noise.limit), note: the limit}
    area_needs_no_limit: {formula: is_none(noise.area_limit), pooled: any, note: the limit}

    area_level:
      title: Level of the whole area
      clause: 5.1.4
      note: All its lines and its other sources, as if all were heard at 1 m.
      when: names_area
      cases:
        - {when: not names_area, then: 'undecided("a limit for an area is given, but no area", noise.area)'}
        - {when: area_has_others, then: "energy_sum(level_of_lines, others_in_area)"}
        - else: level_of_lines
      unit: dB(A)
    area_limit:
      title: Limit of the area
      clause: 5.1.2
      when: names_area
      cases:
        - {when: area_has_limit, then: stated_area_limit}
        - {when: lines_have_limit, then: lowest_line_limit}
        - else: undecided("its area has no limit; give one here or under areas", noise.area_limit)
    area_margin:
      title: Margin to the area's limit
      clause: 5.1.2
      when: names_area
      formula: area_limit - area_level

rules:
  - id: area-noise-limit
    title: The lines of an area together keep it within its noise limit
    clause: 5.1.2
    level: shall
    for: line
    never_skipped: true
    note: The limit is the user's own. Without one for the area, the lowest limit of its lines counts.
    when: (names_area and (area_has_limit or not area_needs_no_limit)) or (not given(noise.area) and given(noise.area_limit))
    require: area_level <= area_limit
    message: the area '{area_name}' has {area_level}, above its limit of {area_limit}; most comes from {loudest_lines}
    at: [noise.area]
    fix:
      - when: not area_has_others or others_in_area < area_limit
        text: insulate or quieten those lines first
      - when: area_has_others and others_in_area >= area_limit
        text: quieten the other sources, which alone reach the limit
    context: {class: none, noise: {area: Pump house, level: 85 dB(A)}}
    examples:
      - {given: {noise: {area_limit: 85 dB(A)}}, expect: pass}
      - {given: {noise: {area_limit: 84.99 dB(A)}}, expect: fail}
      - {given: {noise: {area_limit: 85 dB(A), limit: 80 dB(A)}}, expect: pass}
      - {given: {noise: {limit: 84.99 dB(A)}}, expect: fail}
      - {given: {noise: {area_limit: 88.02 dB(A), other_sources: 85 dB(A)}}, expect: pass}
      - {given: {noise: {area_limit: 88.01 dB(A), other_sources: 85 dB(A)}}, expect: fail}
      - {given: {}, expect: unknown, missing: [noise.area_limit]}
      - {given: {noise: {area_limit: 85 dB(A), level: ~}}, expect: unknown, missing: [noise.level]}
      - {given: {noise: {area_limit: 85 dB(A), area: ~}}, expect: unknown, missing: [noise.area]}
      - {given: {noise: {area_limit: none}}, expect: not-applicable}
      - {given: {noise: {area_limit: 80 dB(A), area: none}}, expect: not-applicable}
