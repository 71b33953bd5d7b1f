# 3.3.2.2: does a pipe's lagging meet the user's targets?

rules:
  - id: lagging-noise-reduction
    title: The lagging lowers the source's A-weighted level by the target
    clause: 3.3.2.2
    see: Equation [18]
    source: restored
    level: shall
    for: lagging
    when: given(target.noise_reduction)
    require: noise_reduction >= target.noise_reduction
    message: the estimated noise reduction of {noise_reduction} is below the target of {target.noise_reduction}
    at: [target.noise_reduction]
    fix:
      - <<: &heavier {text: "bring the cladding to {value}", set: cladding.mass_per_area}
        when: mass_for_reduction <= 200 kg/m2
        to: round_up(mass_for_reduction, 0.1 kg/m2)
      - &uncap
        when: highest_improvement < lagging_caps["elastic"].damped
        text: >-
          lift this build-up's cap of {highest_improvement}: a damped cladding on an elastic substructure gives up to
          {lagging_caps["elastic"].damped}
      - lower the resonance with a thicker or softer layer
    # The build-up of Figure 12.
    context: &figure_12
      pipe: {outside_diameter: 500 mm, wall_thickness: 5 mm, material: steel}
      insulation: {material: mineral wool, thickness: 100 mm}
      cladding: {material: steel, thickness: 1 mm}
      substructure: rigid
      damping_layer: false
      source: control valve
    examples:
      # A resonance of 24 Hz puts every band at the cap of 20 dB.
      - given: &capped
          pipe: {outside_diameter: 5 m, wall_thickness: 50 mm}
          insulation: {thickness: 1 m}
          cladding: {mass_per_area: 50 kg/m2}
          target: {noise_reduction: 20 dB}
        expect: pass
      - {given: {<<: *capped, target: {noise_reduction: 20.01 dB}}, expect: fail}
      - {given: {substructure: elastic, damping_layer: true, target: {noise_reduction: 28 dB}}, expect: fail}
      - {given: {source: ~, target: {noise_reduction: 5 dB}}, expect: unknown, missing: [source]}
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 5 mm}, target: {noise_reduction: 0 dB}}, expect: unknown}

  - id: lagging-band
    title: The lagging gives the target improvement at each frequency
    clause: 3.3.2.2
    see: Equation [18]
    source: restored
    level: shall
    for: lagging_band
    require: lagging_band.gain >= lagging_band.at_least
    message: >-
      at {lagging_band.frequency} the estimated improvement of {lagging_band.gain} is below the target of
      {lagging_band.at_least}
    at: [band_targets.at_least]
    fix:
      - <<: *heavier
        when: lagging_band.at_least <= highest_improvement and lagging_band.mass_needed <= 200 kg/m2
        to: round_up(lagging_band.mass_needed, 0.1 kg/m2)
      - {<<: *uncap, when: lagging_band.at_least > highest_improvement}
      - when: lagging_band.at_least <= highest_improvement
        text: lower the resonance to {round_down(lagging_band.resonance_needed, 1 Hz)} with a thicker or softer layer
    context: *figure_12
    examples:
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 20 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 4 kHz, at_least: 20.01 dB}]}, expect: fail}
      # 40 dB / 1.24 × lg(500 / 162.5) is 15.75 dB.
      - {given: {band_targets: [{frequency: 500 Hz, at_least: 15.7 dB}]}, expect: pass}
      - {given: {band_targets: [{frequency: 500 Hz, at_least: 15.8 dB}]}, expect: fail}
      - {given: {pipe: {outside_diameter: 100 mm, wall_thickness: 5 mm}, band_targets: [{frequency: 500 Hz, at_least: -10 dB}]}, expect: unknown}
      - {given: {band_targets: TBC}, expect: unknown, missing: [band_targets]}
      - given: {substructure: ~, band_targets: [{frequency: 4 kHz, at_least: 22 dB}]}
        expect: unknown
        missing: [substructure]

  - id: lagging-beside-class
    title: The estimate lies on or above the curve of the ISO 15665 class, which does not prove the class
    clause: 3.3.2.2
    source: restored
    level: should
    for: lagging
    when: given(class)
    require: margin_to_class >= 0 dB
    message: >-
      the estimate is up to {-margin_to_class} below the curve of class {designation}, at
      {band_list(improvement < class_curve)}
    at: [class]
    fix:
      - <<: *heavier
        when: mass_for_class <= min(4 * cladding.mass_per_area, 200 kg/m2)
        to: round_up(mass_for_class, 0.1 kg/m2)
      - {when: max(class_curve) <= highest_improvement, text: lower the resonance with a thicker or softer layer}
      - {<<: *uncap, when: 'highest_improvement < max(class_curve) <= lagging_caps["elastic"].damped'}
      - when: max(class_curve) > lagging_caps["elastic"].damped
        text: >-
          judge this class by ISO 15665: it asks {max(class_curve)}, and no estimate exceeds
          {lagging_caps["elastic"].damped}
    context: {<<: *figure_12, substructure: elastic, damping_layer: true, class: A}
    examples:
      # Class A2 asks -4 dB at 125 Hz, which takes a resonance of 75.594 Hz.
      - {given: {insulation: {stiffness: 1.46638414999 MN/m3}}, expect: pass}
      - {given: {insulation: {stiffness: 1.467 MN/m3}}, expect: fail}
      - {given: {damping_layer: false}, expect: fail}
      - {given: {class: C}, expect: fail}
      - {given: {class: A1}, expect: unknown}
      - {given: {class: D}, expect: unknown}
      - {given: {class: ~}, expect: not-applicable}

  - id: lagged-size-matches-diameter
    title: A nominal size and an outside diameter describe the same pipe
    level: input
    for: lagging
    note: The tolerance admits the other metric series, such as 108 mm for DN100.
    when: given(pipe.size) and given(pipe.outside_diameter)
    require: abs(pipe.outside_diameter / standard_outside_diameter(pipe.size) - 1) <= 10 %
    message: >-
      the outside diameter {pipe.outside_diameter} contradicts the size, which has
      {standard_outside_diameter(pipe.size) | mm}
    at: [pipe.outside_diameter]
    examples:
      - {given: {pipe: {size: NPS 20, outside_diameter: 558.8 mm}}, expect: pass}
      - {given: {pipe: {size: NPS 20, outside_diameter: 558.9 mm}}, expect: fail}
