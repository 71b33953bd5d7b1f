# Clause 4: the classes that a laboratory test meets.

functions:
  reaches_class:
    title: Whether an insertion loss reaches a class in all seven octaves
    clause: "4"
    parameters: {insertion_loss: spectrum of dB, minimum: spectrum of dB}
    formula: all(insertion_loss >= minimum)

fields:
  test:
    claimed_class: {description: The class that the specimen is said to meet., choices: classes}

values:
  test:
    is_classifiable: {formula: 'given(measurements) and pipe.outside_diameter < size_groups["3"]'}
    size_group: {formula: size_group_of(pipe.outside_diameter)}
    minimum_a:
      title: Class A minimum
      award: true
      <<: &classed {clause: "4", when: is_classifiable}
      formula: class_minimum("A" + size_group)
    margin_a:
      title: Margin over class A
      award: true
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      <<: *classed
      formula: insertion_loss - minimum_a
    minimum_b:
      title: Class B minimum
      award: true
      <<: *classed
      formula: class_minimum("B" + size_group)
    margin_b:
      title: Margin over class B
      award: true
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      <<: *classed
      formula: insertion_loss - minimum_b
    minimum_c:
      title: Class C minimum
      award: true
      <<: *classed
      formula: class_minimum("C" + size_group)
    margin_c:
      title: Margin over class C
      award: true
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      <<: *classed
      formula: insertion_loss - minimum_c
    # A class is met if the lower of these two reaches it, and missed if the higher does not. Otherwise it is undecided.
    # Under the simple rule they differ only where background noise limits the test.
    assured_insertion_loss: {formula: insertion_loss - guard_band}
    highest_insertion_loss: {formula: best_insertion_loss + guard_band}
    classes_reached:
      note: By the figures alone, whether or not the test kept to the method.
      formula: classes_met_by(assured_insertion_loss, pipe.outside_diameter)
    classes_met:
      title: Classes met
      award: true
      if_failed: none, as the test did not pass
      <<: *classed
      formula: list(class for class in minimum_insertion_loss if keeps_to_method and class in classes_reached)
      context: &class_a
        room: {volume: 200 m3}
        pipe: {material: CS, size: NPS 6, schedule: "40", length: 5 m}
        cladding: {material: steel}
        flanking_margin: 10 dB
        termination: {reflection_coefficient: 5 %}
        measurements:
          bare: &a1 {125: 36, 250: 36, 500: 42, 1k: 49, 2k: 56, 4k: 62, 8k: 69}
          insulated: &quiet {125: 40, 250: 40, 500: 40, 1k: 40, 2k: 40, 4k: 40, 8k: 40}
          background: &silence {125: 0, 250: 0, 500: 0, 1k: 0, 2k: 0, 4k: 0, 8k: 0}
      examples:
        - {given: {}, gives: [A1]}
        - {given: {flanking_margin: 9 dB}, gives: []}
        - {given: {flanking_margin: TBC}, gives: nothing}
        - {given: &guarded {uncertainty: 1 dB, decision_rule: guard band}, gives: []}
        - {given: {decision_rule: guard band}, gives: nothing}
    classes_undecided:
      title: Classes undecided
      award: true
      clause: "4"
      note: A margin lies inside the guard band, or background noise limited the test in a band that falls short.
      when: is_classifiable and has_undecided_class
      formula: >-
        list(class for class in minimum_insertion_loss
             if keeps_to_method and class.group == size_group and class not in classes_reached
             and reaches_class(highest_insertion_loss, class.minimum))
      context: *class_a
      examples:
        - {given: {}, gives: []}
        - {given: *guarded, gives: [A1]}
    classes_within_uncertainty:
      formula: >-
        list(class for class in minimum_insertion_loss
             if class.group == size_group and reaches_class(insertion_loss_plus_uncertainty, class.minimum)
             and not reaches_class(insertion_loss_less_uncertainty, class.minimum))
    has_undecided_class: {formula: any(class in classes_undecided for class in minimum_insertion_loss)}
    has_class_met: {formula: any(class in classes_met for class in minimum_insertion_loss)}
    classification:
      title: Classification
      clause: "4"
      when: is_classifiable and not has_class_met
      cases:
        - {when: not keeps_to_method, then: '"none, as the test did not keep to the method"'}
        - {when: has_undecided_class, then: '"undecided"'}
        - else: '"unclassified"'
      context: *class_a
      examples:
        - {given: {measurements: {bare: {<<: *a1, 2k: 55}}}, gives: unclassified}
        - {given: *guarded, gives: undecided}
        - {given: {flanking_margin: 9 dB}, gives: "none, as the test did not keep to the method"}
    claim: {formula: claimed_class.letter + size_group}
    claim_exists:
      formula: >-
        pipe.outside_diameter < size_groups["3"] and given(minimum_insertion_loss[claim].minimum)
        and (not given(claimed_class.group) or claimed_class.group == size_group)
    claimed_minimum:
      title: Claimed class minimum
      award: true
      clause: "4"
      when: is_classifiable and given(claimed_class) and claim_exists
      formula: class_minimum(claim)
    misses_claim:
      note: A noise-limited octave misses only if the third-octave bands that are free of background noise already fail.
      formula: fill(highest_insertion_loss < claimed_minimum, false)
    claim_margin:
      where:
        is_open: assured_insertion_loss < claimed_minimum and not misses_claim
      cases:
        - when: is_open and insertion_loss + guard_band < claimed_minimum
          then: undecided("background noise limited the test in a band that falls short")
        - when: is_open
          then: undecided("the margin over the class lies inside the uncertainty, so the guard band leaves it undecided")
        - else: insertion_loss - claimed_minimum

rules:
  - id: claimed-class-defined
    title: The claimed class exists for a pipe of this size
    clause: "4"
    level: shall
    for: test
    stage: results
    when: given(claimed_class)
    require: claim_exists
    message: >-
      there is no class {claimed_class} for a pipe of {pipe.outside_diameter}{if given(claimed_class.lies_elsewhere)
      then ": " + claimed_class.lies_elsewhere else ""}
    at: [claimed_class]
    fix: claim a class of the pipe's size group
    examples:
      - {given: {claimed_class: C1, pipe: {size: NPS 6}}, expect: pass}
      - {given: {claimed_class: C2, pipe: {size: NPS 6}}, expect: fail}
      - {given: {claimed_class: C, pipe: {outside_diameter: 1 m}}, expect: fail}

  - id: claimed-class
    title: The insertion loss reaches the claimed class in all seven octaves
    clause: "4"
    see: Table 1
    level: shall
    for: test
    stage: results
    note: A test that does not keep to the method can fail this rule, but cannot pass it.
    when: given(claimed_class) and claim_exists and possibly(keeps_to_method or not meets("claimed-class"))
    require: min(claim_margin) >= 0 dB
    message: >-
      the test gives {only(insertion_loss, surely(misses_claim))}, where class {claim} needs
      {only(claimed_minimum, surely(misses_claim))}
    at: [claimed_class]
    fix: gain {only(round_up(guard_band - claim_margin, 0.1 dB), surely(misses_claim))}, or claim only what is met
    context: {<<: *class_a, claimed_class: A}
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55.99}}}, expect: fail}
      - {given: {flanking_margin: 9 dB}, expect: not-applicable}
      - {given: {flanking_margin: 9 dB, measurements: {bare: {<<: *a1, 2k: 55.99}}}, expect: fail}
      - {given: {measurements: {bare: {<<: *a1, 8k: 60}, background: &hiss {<<: *silence, 8k: 39}}}, expect: unknown}
      - {given: {measurements: {bare: {<<: *a1, 8k: 67.74}, background: *hiss}}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55, 8k: 60}, background: *hiss}}, expect: fail}
      - given: {<<: *guarded, measurements: {bare: &a1_and_1 {125: 37, 250: 37, 500: 43, 1k: 50, 2k: 57, 4k: 63, 8k: 70}}}
        expect: pass
      - {given: {<<: *guarded, measurements: {bare: {<<: *a1_and_1, 2k: 56.99}}}, expect: unknown}
      - given: {<<: *guarded, measurements: {bare: {<<: *a1_and_1, 2k: 55}}}
        expect: unknown
      - {given: {<<: *guarded, measurements: {bare: {<<: *a1_and_1, 2k: 54.99}}}, expect: fail}
      - {given: {decision_rule: guard band}, expect: unknown, missing: [uncertainty]}

  - id: guard-band-has-uncertainty
    title: A guard band has an uncertainty in every octave
    <<: &decided {clause: "4", for: test, stage: results}
    level: shall
    note: The standard names no decision rule. This one is the laboratory's own choice.
    when: decision_rule == "guard band"
    require: not is_none(uncertainty) and complete(guard_band)
    message: a guard band needs an uncertainty, but the document says that there is none
    at: [decision_rule]
    fix: give uncertainty
    context: {decision_rule: guard band}
    examples:
      - {given: {uncertainty: 1 dB}, expect: pass}
      - {given: {uncertainty: none}, expect: fail}
      - {given: {}, expect: unknown, missing: [uncertainty]}
      - {given: {decision_rule: simple}, expect: not-applicable}

  - id: uncertainty-stated
    title: A test that meets a class states its uncertainty
    <<: *decided
    level: should
    note: The advice is our own. The standard gives no figure for the uncertainty.
    when: >-
      is_classifiable and decision_rule == "simple" and possibly(keeps_to_method)
      and any(class in classes_reached for class in minimum_insertion_loss)
    require: given(uncertainty)
    message: >-
      no uncertainty is stated, and the figures reach {classes_reached} with a least margin of
      {min(min(insertion_loss - class.minimum) for class in minimum_insertion_loss if class in classes_reached)}
    if_failed: no uncertainty is stated
    at: [measurements]
    fix: give the laboratory's expanded uncertainty as uncertainty
    context: *class_a
    examples:
      - {given: {uncertainty: 1 dB}, expect: pass}
      - {given: {}, expect: fail}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55}}}, expect: not-applicable}

  - id: margin-outside-uncertainty
    title: Under the simple rule, no class is met or missed by less than the uncertainty
    <<: *decided
    level: should
    note: The advice is our own. The standard compares the measured figures.
    when: is_classifiable and decision_rule == "simple" and given(uncertainty) and possibly(keeps_to_method)
    require: not any(class in classes_within_uncertainty for class in minimum_insertion_loss)
    message: the margin for {classes_within_uncertainty} lies inside the uncertainty, so another test could decide otherwise
    if_failed: a margin lies inside the uncertainty, so another test could decide otherwise
    at: [uncertainty]
    fix: "say so in the report, or write 'decision_rule: guard band'"
    context: {<<: *class_a, uncertainty: 1 dB}
    examples:
      - {given: {measurements: {bare: *a1_and_1}}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1_and_1, 2k: 56.99}}}, expect: fail}
      - {given: {measurements: {bare: {<<: *a1_and_1, 2k: 55}}}, expect: fail}
      - {given: {measurements: {bare: {<<: *a1_and_1, 2k: 54.99}}}, expect: pass}

  - id: class-without-deviations
    title: A class does not rest on a test that deviates from the standard
    clause: "10.7"
    level: should
    for: test
    stage: results
    when: given(report.conforms) and not report.conforms and is_classifiable
    require: not has_class_met
    message: the figures meet {classes_met}, but the test does not claim full conformity, so it proves no class for a line
    if_failed: the test does not claim full conformity, so it proves no class for a line
    at: [report.conforms]
    fix: give the deviations wherever the class is quoted, or repeat the test
    context: {<<: *class_a, report: {conforms: false}}
    examples:
      - {given: {}, expect: fail}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55}}}, expect: pass}

  - id: rounding-keeps-class
    title: Figures rounded to 0.5 dB suggest no class that the true ones miss
    clause: "10.7"
    level: should
    for: test
    stage: results
    when: is_classifiable and possibly(keeps_to_method)
    require: not rounding_misleads(insertion_loss, pipe.outside_diameter)
    message: >-
      rounded to 0.5 dB the figures would meet {classes_met_by(reported_insertion_loss, pipe.outside_diameter)},
      but unrounded they meet {classes_met_by(insertion_loss, pipe.outside_diameter)}
    if_failed: figures that are rounded to 0.5 dB suggest more than the unrounded ones
    at: [measurements]
    fix: state in the report that the class comes from the unrounded figures
    context: *class_a
    examples:
      - {given: {}, expect: pass}
      - {given: {measurements: {bare: {<<: *a1, 2k: 55.9}}}, expect: fail}
      - {given: {pipe: {outside_diameter: 1 m}}, expect: not-applicable}

equivalent_mutants:
  "test.claim_margin: insertion_loss + guard_band < claimed_minimum becomes <=":
    Either way the margin is undecided. Only the reason differs.
