# Clause 5.3 for a line: is enough of it insulated?

yields_names: [has_length_to_insulate]

values:
  line:
    wants_reduction: {formula: given(noise.reduction) or given(noise.limit)}
    stated_reduction: {formula: if given(noise.reduction) then noise.reduction else 0 dB}
    wanted_reduction:
      formula: if given(noise.limit) then max(stated_reduction, source_level - allowed_level) else stated_reduction
      context: {noise: {source: control valve, level: 100 dB(A)}}
      examples:
        - {given: {noise: {reduction: 1 dB, limit: 85 dB(A)}}, gives: 15 dB}
        - {given: {noise: {limit: 100.5 dB(A)}}, gives: 0 dB}
        - {given: {noise: {reduction: 0 dB}}, gives: 0 dB}
    field_reduction:
      formula: if is_none(class) then 0 dB else noise_reduction - stated_margin
      examples:
        - {given: {class: none}, gives: 0 dB}
    is_out_of_reach: {formula: stated_reduction > 0 dB and stated_reduction >= field_reduction}
    has_length_to_insulate: {formula: wants_reduction and class_exists and has_noise_headroom and not is_out_of_reach}
    length_of_long_pipe:
      where:
        excess: if given(noise.limit) then max(source_level - allowed_level, 0 dB) else 0 dB
        # Equation (2): beyond this length, the level of the bare pipe has fallen to the limit.
        for_limit: excess / pipe_attenuation * pipe.outside_diameter
        # Equation (7), for a reduction in sound power.
        for_reduction: insulation_length(pipe.outside_diameter, pipe_attenuation, stated_reduction, field_reduction)
      formula: if stated_reduction == 0 dB then for_limit else max(for_limit, for_reduction)
      context: {class: C, pipe: {outside_diameter: 300 mm}, noise: {source: control valve, level: 100 dB(A)}}
      examples:
        - {given: {noise: {limit: 85 dB(A)}}, gives: 75 m}
        - {given: {noise: {limit: 101 dB(A)}}, gives: 0 m}
        - {given: {}, gives: 0 m}
        - {given: {noise: {reduction: 0 dB, field_margin: 50 dB, limit: 85 dB(A)}}, gives: 75 m}
    length_to_insulate:
      title: Length to insulate
      clause: "5.3"
      when: can_insulate and wants_reduction
      cases:
        - {when: wanted_reduction == 0 dB, then: 0 m}
        - {when: given(noise.pipe_length), then: "min(length_of_long_pipe, noise.pipe_length)"}
        - else: length_of_long_pipe
      unit: m
      context: {class: A, pipe: {size: DN200}, noise: {source: control valve, level: 100 dB(A), field_margin: 20 dB}}
      examples:
        - {given: {noise: {reduction: 0 dB, source: ~}}, gives: 0 m}

rules:
  - id: insulated-length
    title: Enough of the pipe is insulated
    clause: "5.3"
    see: Equations (2) and (7)
    level: shall
    for: line
    when: given(noise.insulated_length) and has_length_to_insulate
    require: noise.insulated_length >= length_to_insulate
    message: insulated length {noise.insulated_length} is below {length_to_insulate}
    context:
      class: C
      pipe: {outside_diameter: 300 mm}
      porous: {material: rock wool, thickness: 100 mm}
      cladding: {material: SS}
      noise: {source: control valve, level: 100 dB(A), reduction: 10 dB}
      tested:
        outside_diameter: 300 mm
        insertion_loss: {125: 20, 250: 20, 500: 20, 1k: 20, 2k: 20, 4k: 20, 8k: 20}
    examples:
      - {given: {noise: {insulated_length: 52.07 m}}, expect: pass}
      - {given: {noise: {insulated_length: 52.06 m}}, expect: fail}
      - {given: {noise: {insulated_length: none}}, expect: fail}
      - {given: {noise: {insulated_length: 75 m, limit: 85 dB(A)}}, expect: pass}
      - {given: {noise: {insulated_length: 74.9 m, limit: 85 dB(A)}}, expect: fail}
      - {given: {noise: {insulated_length: 52.07 m, medium: liquid}}, expect: fail}
      - {given: {noise: {insulated_length: 30 m, pipe_length: 30 m}}, expect: pass}
      - {given: {noise: {insulated_length: 0 m, reduction: ~, limit: 101 dB(A)}}, expect: pass}
      - {given: {noise: {insulated_length: 900 m, reduction: 20 dB}}, expect: not-applicable}
      - {given: {noise: {insulated_length: 0 m, reduction: 0 dB, limit: 85 dB(A)}}, expect: fail}
      - {given: {noise: {insulated_length: 0 m, reduction: 0 dB, field_margin: 25 dB}}, expect: pass}
      - {given: {noise: {insulated_length: 0 m, reduction: 0.01 dB, field_margin: 25 dB}}, expect: not-applicable}

  - id: reduction-within-reach
    title: The reduction wanted is below what the insulation gives, or no length is enough
    clause: "5.3"
    level: shall
    for: line
    never_skipped: true
    when: given(noise.reduction) and (class_exists or is_none(class))
    require: noise.reduction == 0 dB or noise.reduction < field_reduction
    message: "no length is enough: the reduction of {noise.reduction} is not below the insertion loss of {field_reduction}"
    at: [noise.reduction]
    fix: use a higher class, or quieten the source
    context:
      class: C
      pipe: {outside_diameter: 300 mm}
      porous: {material: rock wool, thickness: 100 mm}
      cladding: {material: SS}
      noise: {source: control valve, level: 100 dB(A)}
      tested:
        outside_diameter: 300 mm
        insertion_loss: {125: 20, 250: 20, 500: 20, 1k: 20, 2k: 20, 4k: 20, 8k: 20}
    examples:
      - {given: {noise: {reduction: 19.99 dB}}, expect: pass}
      - {given: {noise: {reduction: 20 dB}}, expect: fail}
      - {given: {noise: {reduction: 0 dB, field_margin: 25 dB}}, expect: pass}
      - {given: {noise: {reduction: 0.01 dB, field_margin: 25 dB}}, expect: fail}
      - {given: {class: none, noise: {reduction: 0.01 dB}}, expect: fail}
