# Clause 6.1 from the data: the line's temperatures against the limits that its layers state.
# The checklist item materials-suit-service stays, for the chemicals and for the layers that state no limit.

yields_names: true

fields:
  line:
    operating_temperature:
      <<: &of_line
        unit: °C
        from: 0 K
        to: 2000 °C
        or_range: true
        or_words: [amb, ambient, atm, atmospheric]
        # Nearly every list has such a column, often with remarks in it. It is read only where a limit needs it.
        read_with: [porous.max_temperature, porous.min_temperature, cladding.max_temperature, cladding.min_temperature,
                    mass_layer.max_temperature, mass_layer.min_temperature, seal.max_temperature, seal.min_temperature]
      description: Of the line in service. It may be a range.
      aliases: [normal operating temperature, working temperature, process temperature, Betriebstemperatur,
                température de service, temperatura de operación, bedrijfstemperatuur, driftstemperatur, "operating T?",
                "service temperature?", "fluid temperature?", "line temperature?", "normal temperature?", "temperature?",
                "pipe temperature?", "medium temperature?", "media temperature?", "gas temperature?", "Temperatur?"]
    max_operating_temperature:
      <<: *of_line
      description: The highest in service, if that is above the operating temperature.
      aliases: [max working temperature, max process temperature, max Betriebstemperatur, "max temperature?"]
    min_operating_temperature:
      <<: *of_line
      description: The lowest in service, if that is below the operating temperature.
      aliases: [min working temperature, min process temperature, min Betriebstemperatur, "min temperature?"]

    porous:
      fields:
        max_temperature:
          <<: &highest
            {description: The hottest line on which it may be used., named_only: true, unit: °C, from: 0 K, to: 2000 °C}
          voided_by: [another material]
          aliases: [insulation max temperature, insulation max service temperature, insulation max use temperature,
                    insulation temperature limit, insulation temperature rating, "max use temperature?"]
        min_temperature:
          <<: &lowest {<<: *highest, description: The coldest line on which it may be used.}
          voided_by: [another material]
          aliases: [insulation min temperature, insulation min service temperature, insulation min use temperature]
    cladding:
      fields:
        max_temperature:
          <<: *highest
          voided_by: [another cladding.material]
          aliases: [cladding max service temperature, cladding temperature limit]
        min_temperature: {<<: *lowest, voided_by: [another cladding.material], aliases: [cladding min service temperature]}
    mass_layer:
      fields:
        max_temperature:
          <<: *highest
          voided_by: [another mass_layer.material]
          aliases: [mass layer max service temperature, mass layer temperature limit, MLV max temperature]
        min_temperature: {<<: *lowest, voided_by: [another mass_layer.material], aliases: [MLV min temperature]}
    seal:
      fields:
        max_temperature:
          <<: *highest
          voided_by: [another seal.material]
          aliases: [seal max service temperature, seal temperature limit]
        min_temperature: {<<: *lowest, voided_by: [another seal.material], aliases: [seal min service temperature]}

values:
  line:
    has_temperature:
      formula: given(operating_temperature) or given(max_operating_temperature) or given(min_operating_temperature)
    highest_temperature:
      cases:
        - {when: not given(max_operating_temperature), then: operating_temperature}
        - {when: not given(operating_temperature), then: max_operating_temperature}
        - else: max(max_operating_temperature, operating_temperature)
    lowest_temperature:
      cases:
        - {when: not given(min_operating_temperature), then: operating_temperature}
        - {when: not given(operating_temperature), then: min_operating_temperature}
        - else: min(min_operating_temperature, operating_temperature)

rules:
  - id: layer-temperature
    title: Each layer of insulation stands the line's temperatures
    <<: &materials
      clause: "6.1"
      level: shall
      note: No limit is assumed. The fall of temperature through the layers is not worked out.
      fix: use a material that stands the line's temperature
      examples:
        - {given: {operating_temperature: 250 °C}, expect: pass}
        - {given: {operating_temperature: 250.1 °C}, expect: fail}
        - {given: {operating_temperature: -40 °F}, expect: pass}
        - {given: {operating_temperature: -40.1 °C}, expect: fail}
        - {given: {operating_temperature: 200 °C, max_operating_temperature: 260 °C}, expect: fail}
        - {given: {operating_temperature: 20 °C, min_operating_temperature: -46 °C}, expect: fail}
        - {given: {operating_temperature: -10 to 80 °C}, expect: pass}
        - {given: {operating_temperature: 20 to 300 °C}, expect: unknown}
        - {given: {operating_temperature: ambient}, expect: unknown}
        - {given: {operating_temperature: TBC}, expect: unknown, missing: [operating_temperature]}
        - {given: {}, expect: not-applicable}
    for: layer
    when: has_temperature and (given(layer.max_temperature) or given(layer.min_temperature))
    require: >-
      (not given(layer.max_temperature) or layer.max_temperature >= highest_temperature)
      and (not given(layer.min_temperature) or layer.min_temperature <= lowest_temperature)
    context: {porous: &limits {max_temperature: 250 °C, min_temperature: -40 °C}}

  - id: cladding-temperature
    title: The cladding stands the line's temperatures
    <<: *materials
    for: line
    when: has_temperature and (given(cladding.max_temperature) or given(cladding.min_temperature))
    require: >-
      (not given(cladding.max_temperature) or cladding.max_temperature >= highest_temperature)
      and (not given(cladding.min_temperature) or cladding.min_temperature <= lowest_temperature)
    context: {cladding: *limits}

  - id: mass-layer-temperature
    title: The mass layer stands the line's temperatures
    <<: *materials
    for: line
    when: has_temperature and (given(mass_layer.max_temperature) or given(mass_layer.min_temperature))
    require: >-
      (not given(mass_layer.max_temperature) or mass_layer.max_temperature >= highest_temperature)
      and (not given(mass_layer.min_temperature) or mass_layer.min_temperature <= lowest_temperature)
    context: {mass_layer: *limits}

  - id: seal-temperature
    title: The seal stands the line's temperatures
    <<: *materials
    for: line
    when: has_temperature and (given(seal.max_temperature) or given(seal.min_temperature))
    require: >-
      (not given(seal.max_temperature) or seal.max_temperature >= highest_temperature)
      and (not given(seal.min_temperature) or seal.min_temperature <= lowest_temperature)
    context: {seal: *limits}
