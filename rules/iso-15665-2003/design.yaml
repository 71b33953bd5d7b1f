# What the piping designer needs to know of the insulation (5.4), and what the command `design` chooses.

yields_names: true

kinds:
  insulation-spec:
    design:
      raises: class
      only: class_is_usable
      chosen_for: has_noise_target
      hinted_by: [noise.source, noise.limit, noise.reduction]
      replaces: [porous, air_gap, cladding, mass_layer, damping_layer, tested, built_as_tested, cost]
      replaces_if_given: [seal, spacers, support_rings, end_caps]
      keeps: [service, pipe, thermal_thickness, supports, noisy_valves, noise.spectrum, noise.wall_velocity, noise.level,
              noise.source, noise.limit, noise.other_sources, noise.medium, noise.attenuation, noise.pipe_length,
              noise.reduction, noise.valve, noise.area, noise.area_limit, operating_temperature,
              max_operating_temperature, min_operating_temperature]
      # The insulation in a piping model is drawn from the design. The sizes in it do count.
      followed_by: [model-thickness, model-thickness-agrees, model-insulated-length, model-length-agrees,
                    model-flanges-insulated, model-valves-insulated]
      to_confirm: [thermal-thickness, cold-insulation-first]
      minimise: {weight: weight_per_length, thickness: finished_thickness, cost: cost_per_length}
      length: {value: design_length, needed: length_for_noise, field: noise.insulated_length}
      shows:
        length_to_insulate: {value: design_length, title: Length to insulate}
        weight_per_length: {title: Weight}
        finished_thickness: {title: Thickness}
        finished_diameter: {}
        cost_per_length: {}
        source_level: {title: Bare level}
        level_in_area: {value: design_level, title: Level as proposed}
        area_level: {title: Level of its area}
        sound_power_spectrum_bare: {}
        sound_power_spectrum_insulated: {}
      totals:
        length: {value: design_length, title: Length}
        weight: {value: design_weight, title: Weight}
        cost: {value: design_cost, title: Cost}

fields:
  line:
    cost:
      description: Of a system, for each square metre of its outer surface. A plain number, in any one currency.
      type: number
      from: 0
      documents_only: true

values:
  layer:
    ring_area:
      where:
        beneath: sum(other.thickness for other in porous if position(other) < position(layer))
        mean_diameter: pipe.outside_diameter + 2 * beneath + layer.thickness
      formula: pi * mean_diameter * layer.thickness
    ring_weight: {formula: if layer.thickness == 0 mm then 0 kg/m else layer.ring_area * layer.density}

  line:
    is_built_up: {formula: not is_none(class) and given(porous) and (given(cladding) or is_none(cladding))}
    weight_per_length:
      title: Weight of the insulation
      clause: "5.4"
      note: The layers and the sheets of straight pipe, without overlaps, fixings and supports.
      when: is_built_up
      where:
        under_sheets: pipe.outside_diameter + 2 * (insulation_thickness + air_gap_or_zero)
        sheets: if is_none(cladding.material) then added_mass else cladding_mass
      formula: sum(layer.ring_weight for layer in porous) + pi * under_sheets * sheets
      unit: kg/m
      context: &example
        pipe: {outside_diameter: 200 mm}
        porous: {material: rock wool, thickness: 100 mm, density: 100 kg/m3}
        cladding: {material: steel, thickness: 1 mm}
      examples:
        # pi (0.3 * 0.1 * 100 + 0.4 * 7.8)
        - {given: {}, gives: 19.227 kg/m, within: 0.001 kg/m}
        # pi (0.25 * 0.05 * 120 + 0.35 * 0.05 * 40 + 0.42 * (7.8 + 2.2))
        - given:
            porous: [{thickness: 50 mm, density: 120 kg/m3}, {thickness: 50 mm, density: 40 kg/m3}]
            air_gap: 10 mm
            mass_layer: {mass_per_area: 2.2 kg/m2}
          gives: 20.106 kg/m
          within: 0.001 kg/m
        - {given: {porous: [{thickness: 0 mm}], cladding: none}, gives: 0 kg/m}
    lacks_sheet_thickness:
      formula: not given(cladding.thickness) or (has_mass_layer and not given(mass_layer.thickness))
    finished_thickness:
      when: is_built_up
      lower_bound: lacks_sheet_thickness
      where:
        sheet: if given(cladding.thickness) then cladding.thickness else 0 mm
        added_sheet: if has_mass_layer and given(mass_layer.thickness) then mass_layer.thickness else 0 mm
      formula: insulation_thickness + air_gap_or_zero + added_sheet + sheet
      unit: mm
    finished_diameter:
      title: Finished diameter
      clause: "5.4"
      when: is_built_up
      lower_bound: lacks_sheet_thickness
      formula: pipe.outside_diameter + 2 * finished_thickness
      unit: mm
      context: *example
      examples:
        - {given: {}, gives: 402 mm}
        - {given: {air_gap: 10 mm, mass_layer: {thickness: 2 mm}}, gives: 426 mm}
        - {given: {cladding: {thickness: ~, mass_per_area: 8 kg/m2}}, gives: 400 mm}
    cost_per_length:
      title: Cost for each metre
      when: given(cost) and is_built_up
      formula: cost * pi * finished_diameter / 1 m
      context: *example
      examples:
        # 100 pi 0.402
        - {given: {cost: 100}, gives: 126.292, within: 0.001}

    class_is_usable: {formula: class_exists and (not given(class.group) or class.group == size_group)}
    has_noise_target:
      formula: >-
        if wants_reduction or names_area then true
        else undecided("state its class, or give its noise and a limit from which to choose one", class)
    # An area counts a line at its insulated level, so the insulation runs on until the bare pipe is no louder.
    length_for_area:
      where:
        of_long_pipe: max(source_level - field_level, 0 dB) / pipe_attenuation * pipe.outside_diameter
      cases:
        - {when: not (can_insulate and names_area), then: 0 m}
        - {when: given(noise.pipe_length), then: "min(of_long_pipe, noise.pipe_length)"}
        - else: of_long_pipe
      # Only the 1 kHz band counts here. Class A2 takes 9 dB off it, and so do 45 m of bare pipe.
      context:
        class: A
        pipe: {outside_diameter: 300 mm}
        noise: {medium: gas, spectrum: {125: -20, 250: -20, 500: -20, 1k: 94, 2k: -20, 4k: -20, 8k: -20}}
      examples:
        - {given: {noise: {area: Pump house}}, gives: 45 m, within: 0.001 m}
        - {given: {noise: {area: Pump house, pipe_length: 20 m}}, gives: 20 m}
        - {given: {noise: {area: Pump house, field_margin: 10 dB}}, gives: 0 m}
        - {given: {}, gives: 0 m}
    length_for_noise:
      formula: max(length_for_area, if can_insulate and wants_reduction then length_to_insulate else 0 m)
    design_level:
      note: With the field margin and the other sources, where they are given.
      when: can_insulate or (is_none(class) and has_noise)
      where: {own_level: if is_none(class) then source_level else field_level}
      formula: if given(noise.other_sources) then energy_sum(own_level, noise.other_sources) else own_level
      unit: dB(A)
      context: {class: none, pipe: {outside_diameter: 300 mm}}
      examples:
        - {given: {noise: {level: 80 dB(A)}}, gives: 80 dB(A)}
        - {given: {noise: {level: 80 dB(A), other_sources: 80 dB(A)}}, gives: 83.01 dB(A), within: 0.01 dB}
    modelled_length:
      formula: sum(sum(component.length for component in model.components if component.is_own) for model in piping_model)
      unit: m
    design_length:
      when: not is_none(class)
      cases:
        - {when: length_for_noise > 0 m, then: length_for_noise}
        - {when: given(noise.insulated_length) and noise.insulated_length > 0 m, then: noise.insulated_length}
        - {when: modelled_length > 0 m, then: modelled_length}
        - else: noise.pipe_length
      unit: m
      context: {class: C, pipe: {outside_diameter: 300 mm}, noise: {source: control valve, level: 100 dB(A), pipe_length: 90 m}}
      examples:
        - {given: {noise: {limit: 85 dB(A)}}, gives: 75 m}
        - {given: {noise: {limit: 99.99 dB(A)}}, gives: 0.05 m}
        - {given: {noise: {limit: 100 dB(A)}}, gives: 90 m}
        - {given: {noise: {insulated_length: 0.01 m}}, gives: 0.01 m}
        - {given: {noise: {insulated_length: none}}, gives: 90 m}
        - {given: {piping_model: {components: [{length: 0.01 m}, {length: 3 m, listed_elsewhere: yes}]}}, gives: 0.01 m}
    design_weight: {formula: weight_per_length * design_length, unit: kg}
    design_cost:
      formula: cost_per_length * design_length / 1 m
      context: *example
      examples:
        - {given: {cost: 100, noise: {pipe_length: 10 m}}, gives: 1262.92, within: 0.01}
