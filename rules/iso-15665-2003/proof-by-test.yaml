# Clause 4: proof of a class by a laboratory test. A `proof` is one test that a line names.

yields_names: [is_lower_bound]

fields:
  line:
    tested:
      description: Laboratory tests of this build-up. Each counts only if the line is built as its specimen was.
      part: proof
      shorthand: file
      fields:
        file:
          description: An insertion-loss-test document, in place of the figures below.
          type: text
          evidence:
            kind: insertion-loss-test
            stages: [setup, measurements]
            verdict: valid
            provides:
              outside_diameter: pipe.outside_diameter
              insulation_thickness: insulation_thickness
              insertion_loss: insertion_loss
              lower_bound: lower_bound_marks
              cladding_material: cladding.material
              conforms: report.conforms
              deviates: names_deviations
              build_up: build_up
              uncertainty: octave_uncertainty
              decision_rule: decision_rule
        report: {description: The number of the test report., type: text}
        outside_diameter: {description: That of the test pipe., unit: mm, from: 3 mm, to: 10 m}
        insulation_thickness:
          description: The thickness that was tested. The test does not count for a line that has less.
          unit: mm
          from: 0 mm
          to: 1000 mm
        cladding_material:
          description: The cladding that was tested. The test does not count for a line with another sort.
          choices: materials
        conforms: {description: False if the test's report does not claim full conformity., type: boolean}
        deviates: {description: True if the test's report names deviations from the method., type: boolean}
        insertion_loss:
          description: In octaves or in thirds.
          unit: dB
          from: -50 dB
          to: 120 dB
          bands: thirds 100 Hz to 10 kHz
          or_octaves: true
        lower_bound:
          description: 1 in each octave where background noise makes the figure a lower bound.
          bands: octaves 125 Hz to 8 kHz
          optional_bands: octaves 125 Hz to 8 kHz
          from: 0
          to: 1
        uncertainty:
          description: The expanded uncertainty of the insertion loss. One figure, or one for each octave.
          unit: dB
          above: 0 dB
          to: 30 dB
          bands: octaves 125 Hz to 8 kHz
          or_single: true
        decision_rule:
          description: With a guard band, a margin inside the uncertainty is undecided. If not given, the simple rule.
          choices: decision_rules
        valid:
          description: False if the test did not keep to the standard's method.
          type: boolean

values:
  proof:
    octaves: {formula: octave_insertion_loss(proof.insertion_loss)}
    is_valid:
      formerly: is_sound
      formula: >-
        proof.outside_diameter >= least_test_diameter
        and (not given(proof.valid) or proof.valid) and (not given(proof.conforms) or proof.conforms)
        and not (given(proof.deviates) and proof.deviates)
    fits_size:
      formula: >-
        has_size_group and proof.outside_diameter < size_groups["3"] and size_group_of(proof.outside_diameter) == size_group
    is_relevant: {formula: proof.is_valid and proof.fits_size}
    supports: {formula: proof.is_relevant and not proof.is_withdrawn and proof.fits_layers and proof.fits_cladding}
    is_of_this_line: {formula: proof.supports and not proof.was_lighter}
    refutes: {formula: proof.is_relevant and not proof.is_withdrawn and proof.falls_short and proof.was_no_worse}
    # Another test that fits the line, of a specimen as thick and with as much added mass, fell short.
    is_contradicted:
      formula: >-
        any(other.supports and other.falls_short and other.thickness >= proof.thickness
            and other.added_mass >= proof.added_mass for other in tested)
    # A test of the line's own build-up counts for better or worse. One of a thicker or heavier specimen counts only if
    # it falls short, and one of a thinner or lighter specimen only if it does not.
    counts:
      where:
        may_support: proof.supports and not proof.is_overridden and not has_own_test and not proof.is_contradicted
      formula: proof.is_of_this_line or proof.refutes or (may_support and not proof.falls_short)
    is_lost:
      formula: >-
        proof.is_relevant and not proof.counts and (proof.is_overridden or (proof.is_withdrawn and proof.falls_short))
    # The bands that fall short only as far as background noise let them be measured.
    is_noise_limited: {formula: proof.is_lower_bound and proof.octaves < required_insertion_loss}
    is_lower_bound: {formula: "given(proof.lower_bound) and fill(proof.lower_bound == 1, false)"}
    has_guard_band: {formula: given(proof.decision_rule) and proof.decision_rule == "guard band"}
    guard_band: {formula: if proof.has_guard_band then proof.uncertainty else 0 dB}
    is_inside_uncertainty:
      formula: proof.has_guard_band and abs(proof.octaves - required_insertion_loss) < proof.uncertainty
    is_open: {formula: proof.is_noise_limited or proof.is_inside_uncertainty}
    falls_short: {formula: any(proof.octaves < required_insertion_loss and not proof.is_open)}
    may_refute: {formula: proof.counts and proof.falls_short}
    is_inconclusive: {formula: any(proof.is_open) and not proof.falls_short}
    margin:
      cases:
        - {when: proof.is_noise_limited, then: undecided("background noise limited the test in a band that falls short")}
        - {when: proof.is_inside_uncertainty, then: undecided("the test's margin lies inside its uncertainty")}
        - else: proof.octaves - required_insertion_loss
    # For messages only.
    objection:
      cases:
        - {when: surely(not proof.is_valid), then: '"it did not keep to the method"'}
        - {when: surely(not proof.fits_size), then: '"it was not made on a pipe of this size group"'}
        - {when: proof.is_withdrawn, then: '"the line sets aside the test that it would inherit"'}
        - {when: proof.is_overridden, then: '"the line overrides the layers of the tested system: " + proof.difference'}
        - when: surely(proof.supports and proof.is_contradicted and not proof.falls_short)
          then: '"another test of such a specimen falls short"'
        - when: surely(proof.supports)
          then: '"its specimen was thinner or lighter, so its falling short does not refute the line"'
        - else: '"it was of another build-up: " + proof.difference'

  line:
    required_insertion_loss:
      title: Required insertion loss
      clause: "4"
      when: has_test and class_exists
      formula: class_minimum(designation)
    has_own_test: {formula: any(proof.is_of_this_line for proof in tested)}
    has_test: {formula: any(proof.counts for proof in tested)}
    test_decides: {formula: any(proof.counts and not proof.is_inconclusive for proof in tested)}
    tested_insertion_loss:
      title: Tested insertion loss
      clause: "4"
      when: has_test
      formula: min(proof.octaves for proof in tested if proof.counts)
    test_margin:
      title: Margin over the class
      clause: "4"
      when: has_test and class_exists
      cases:
        - when: not has_test and not construction_can_prove
          then: undecided("only a test of this build-up, on a pipe of this size group, proves the class", tested)
        - else: min(proof.margin for proof in tested if proof.counts)
    classes_met:
      title: Classes met by test
      clause: "4"
      when: has_test
      formula: classes_met_by(min(proof.octaves - proof.guard_band for proof in tested if proof.counts), pipe.outside_diameter)
    classification:
      title: Classification
      clause: "4"
      when: has_test and is_unclassified
      formula: '"unclassified"'
    is_unclassified:
      where:
        within_reach: classes_met_by(min(proof.octaves + proof.guard_band for proof in tested if proof.counts), pipe.outside_diameter)
      formula: not any(class in within_reach for class in minimum_insertion_loss)
    meets_class_by_test: {title: Met by the test, clause: "4", when: has_test and class_exists, formula: all(test_margin >= 0 dB)}
    classes_met_when_rounded:
      title: Classes met after rounding to 0.5 dB
      clause: "10.7"
      note: A report's rounded figures would suggest these. The unrounded ones decide.
      when: has_test and rounding_misleads(tested_insertion_loss, pipe.outside_diameter)
      formula: classes_met_by(as_reported(tested_insertion_loss), pipe.outside_diameter)

rules:
  - id: insertion-loss
    title: The tested insertion loss reaches the class in all seven octaves
    clause: "4"
    see: Table 1
    level: shall
    for: line
    note: A test decides, for better or worse. If it only leaves a band open, the construction may still prove the class.
    when: (test_decides or not construction_can_prove) and class_exists
    require: min(test_margin) >= 0 dB
    message: >-
      the test gives {only(tested_insertion_loss, surely(test_margin < 0 dB))}, where class {designation} needs
      {only(required_insertion_loss, surely(test_margin < 0 dB))}
    at: [tested.insertion_loss]
    fix: gain {only(round_up(-test_margin, 0.1 dB), surely(test_margin < 0 dB))} and test again
    context: {class: B, pipe: {size: NPS 16}, porous: {material: rock wool, thickness: 100 mm}, cladding: {material: SS}}
    examples:
      - given:
          tested: {outside_diameter: 300 mm, insertion_loss: &B2 {125: -9, 250: -3, 500: 6, 1k: 15, 2k: 24, 4k: 33, 8k: 42}}
        expect: pass
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 1k: 14.99}}}
        expect: fail
        message: the test gives 14.99 dB at 1000 Hz, where class B2 needs 15 dB at 1000 Hz
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 8k: TBC}}}
        expect: unknown
        missing: [tested.insertion_loss]
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 500: 5, 8k: TBC}}}
        expect: fail
      - given:
          tested:
            - {outside_diameter: 300 mm, insertion_loss: *B2}
            - {outside_diameter: 500 mm, insertion_loss: {<<: *B2, 125: -10}}
        expect: fail
      - given:
          tested:
            outside_diameter: 300 mm
            insertion_loss: {<<: *B2, 8k: 40}
            lower_bound: &top_band {8k: 1}
        expect: not-applicable
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 1k: 14.99, 8k: 40}, lower_bound: *top_band}}
        expect: fail
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 8k: 41.99}, lower_bound: {8k: 0}}}
        expect: fail
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: *B2, lower_bound: *top_band}}
        expect: pass
      - given: &table_5
          porous: {material: rock wool, thickness: 100 mm, stiffness: 1 MN/m3, flow_resistivity: 50 kPa s/m2}
          cladding: {material: steel, thickness: 0.8 mm}
          seal: {thickness: 3 mm, width: 50 mm}
          tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 8k: TBC}}
        expect: unknown
      - given: {<<: *table_5, tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 1k: 14.99}}}
        expect: fail
      - given: {<<: *table_5, tested: {outside_diameter: 300 mm, valid: TBC, insertion_loss: {<<: *B2, 1k: 14.99}}}
        expect: unknown
      # With a guard band, a margin inside the uncertainty decides nothing, either way.
      - given: {tested: &guarded {outside_diameter: 300 mm, uncertainty: 1 dB, decision_rule: guard band,
                                 insertion_loss: &above {125: -8, 250: -2, 500: 7, 1k: 16, 2k: 25, 4k: 34, 8k: 43}}}
        expect: pass
      - {given: {tested: {<<: *guarded, insertion_loss: {<<: *above, 1k: 15.99}}}, expect: not-applicable}
      - {given: {tested: {<<: *guarded, insertion_loss: {<<: *above, 1k: 14}}}, expect: fail}
      - {given: {tested: {<<: *guarded, uncertainty: ~}}, expect: unknown, missing: [tested.uncertainty]}
      # A thinner specimen supports a line, but does not refute it.
      - given: {<<: *table_5, tested: &thinner {outside_diameter: 300 mm, insulation_thickness: 99.9 mm, insertion_loss: *B2}}
        expect: pass
      - given: {<<: *table_5, tested: {<<: *thinner, insertion_loss: &poor {<<: *B2, 1k: 14.99}}}
        expect: not-applicable
      - given: {<<: *table_5, tested: {<<: *thinner, insulation_thickness: 100 mm, insertion_loss: *poor}}
        expect: fail
      - given: {<<: *table_5, tested: [*thinner, {<<: *thinner, insertion_loss: *poor}]}
        expect: not-applicable
      - given: {<<: *table_5, tested: [*thinner, {<<: *thinner, insulation_thickness: 99.8 mm, insertion_loss: *poor}]}
        expect: pass
      # A thicker one refutes it.
      - given: {<<: *table_5, tested: {<<: *thinner, insulation_thickness: 120 mm, insertion_loss: *poor}}
        expect: fail

  - id: built-as-tested
    title: The line is built as the tested specimen was
    clause: "4"
    level: shall
    for: line
    when: has_test
    confirm: built_as_tested
    context: {pipe: {size: NPS 6}, porous: {material: rock wool, thickness: 100 mm}, cladding: {material: SS},
              tested: {outside_diameter: 200 mm}}

  - id: specimen-described
    title: A test that proves a line says what its specimen was made of
    clause: "4"
    level: should
    for: line
    when: has_test
    require: all(proof.is_described for proof in tested if proof.counts)
    message: the test's specimen is not described, so the line's layers were not compared with it
    caveat: the verdict rests on a test whose specimen is not described
    at: [tested]
    fix: give the test a build_up
    context: {pipe: {size: NPS 6}, <<: &slim {porous: {material: rock wool, thickness: 50 mm}, cladding: {material: SS, thickness: 1 mm}}}
    examples:
      - {given: {tested: {outside_diameter: 200 mm, build_up: *slim}}, expect: pass}
      - {given: {tested: {outside_diameter: 200 mm}}, expect: fail}

  - id: test-counts
    title: A test that a line names or inherits is one that can prove its class
    clause: "4"
    level: should
    for: line
    note: A test counts if it kept to the method, on a pipe of the line's size group, and the line is built as its specimen was.
    when: any(true for proof in tested) and has_size_group
    require: has_test and not any(proof.is_lost for proof in tested)
    message: >-
      the test proves nothing for this line:
      {if any(surely(proof.is_relevant and not proof.counts) for proof in tested)
       then first(proof.objection for proof in tested if surely(proof.is_relevant and not proof.counts))
       else first(proof.objection for proof in tested)}
    at: [tested]
    fix: name a valid test of this build-up on a pipe of size group {size_group}
    context:
      class: A
      pipe: {size: NPS 6}
      porous: &wool {material: rock wool, thickness: 50 mm, stiffness: 2 MN/m3, density: 100 kg/m3}
      cladding: &sheet {material: SS, thickness: 1 mm}
      seal: &seal {thickness: 3 mm, width: 50 mm}
      tested: &test {outside_diameter: 100 mm, insertion_loss: {125: 0, 250: 0, 500: 2, 1k: 9, 2k: 16, 4k: 22, 8k: 29}}
    examples:
      - {given: {tested: {<<: *test, insulation_thickness: 50 mm}}, expect: pass}
      - {given: {tested: {<<: *test, insulation_thickness: 50.1 mm}}, expect: fail}
      - {given: {tested: {outside_diameter: 99.9 mm, valid: true}}, expect: fail}
      - {given: {porous: {thickness: TBC}, tested: {<<: *test, insulation_thickness: 50 mm}}, expect: unknown}
      - {given: {porous: {material: PIR}, tested: *test}, expect: fail}
      - {given: {porous: {thickness: 0 mm}, tested: *test}, expect: fail}
      - {given: {porous: {thickness: 0.01 mm}, tested: *test}, expect: pass}
      - {given: {cladding: none, tested: *test}, expect: fail}
      - {given: {cladding: {material: alu}, tested: {<<: *test, cladding_material: SS}}, expect: fail}
      - {given: {tested: {outside_diameter: 100 mm, conforms: false}}, expect: fail}
      - {given: {tested: {outside_diameter: 100 mm, deviates: true}}, expect: fail}
      - {given: {tested: {outside_diameter: 300 mm}}, expect: fail}
      - {given: {tested: {outside_diameter: 100 mm, valid: false}}, expect: fail}
      - {given: {pipe: {size: NPS 36}, tested: {outside_diameter: 1000 mm}}, expect: fail}
      # The line inherits the test. What only notes more about the layers keeps it.
      - {given: {porous: {flow_resistivity: 45 kPa s/m2}, air_gap: 0 mm, damping_layer: no, mass_layer: none}, expect: pass}
      - {given: {cladding: {mass_per_area: 7.8 kg/m2}}, expect: pass}
      - {given: {cladding: {mass_per_area: 7.956 kg/m2}}, expect: pass}
      - {given: {cladding: {mass_per_area: 7.96 kg/m2}}, expect: fail}
      - given: {porous: {thickness: 50.1 mm}}
        expect: fail
        message: "the test proves nothing for this line: the line overrides the layers of the tested system: the line is thicker or heavier"
      - {given: {cladding: {thickness: 1.001 mm}}, expect: fail}
      - {given: {mass_layer: {mass_per_area: 0.01 kg/m2}}, expect: fail}
      - {given: {damping_layer: yes}, expect: fail}
      - {given: {tested: none}, expect: fail}
      # The test describes its specimen.
      - {given: {tested: {<<: *test, build_up: &same {porous: *wool, cladding: *sheet, seal: *seal}}}, expect: pass}
      - given: {tested: {<<: *test, build_up: {<<: *same, porous: {<<: *wool, thickness: 50.1 mm}}}}
        expect: fail
        message: "the test proves nothing for this line: it was of another build-up: the line's rock wool is thinner"
      - given: {tested: {<<: *test, build_up: {<<: *same, mass_layer: {thickness: 2 mm, density: 2000 kg/m3}}}}
        expect: fail
        message: "the test proves nothing for this line: it was of another build-up: the line's mass layer is lighter, or missing"
      - given: {tested: {<<: *test, build_up: {<<: *same, porous: {<<: *wool, material: glass wool}}}}
        expect: fail
        message: "the test proves nothing for this line: it was of another build-up: the line has rock wool in place of glass wool"
      - {given: {tested: {<<: *test, build_up: {<<: *same, porous: [*wool, *wool]}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, porous: {<<: *wool, stiffness: 1.99 MN/m3}}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, porous: {<<: *wool, density: 101 kg/m3}}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, cladding: {material: SS, mass_per_area: 7.81 kg/m2}}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, cladding: {material: alu, thickness: 1 mm}}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, air_gap: 20 mm}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, damping_layer: yes}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {<<: *same, seal: {width: 60 mm}}}}, expect: fail}
      - {given: {spacers: resilient, tested: {<<: *test, build_up: {<<: *same, spacers: none}}}, expect: fail}
      - {given: {tested: {<<: *test, build_up: {porous: *wool}}}, expect: unknown}
      - {given: {porous: {density: N/A}, tested: {<<: *test, build_up: *same}}, expect: unknown}
      - {given: {tested: {<<: *test, build_up: *same, insulation_thickness: 50 mm}}, expect: pass}
      - {given: {tested: {<<: *test, build_up: *same, insulation_thickness: 60 mm}}, expect: fail}
      - {given: {porous: ~, cladding: ~, tested: *test}, expect: unknown}

  - id: tested-diameter
    title: A test that is taken as valid was made on a pipe of at least 100 mm
    clause: "10.1"
    level: should
    for: proof
    when: given(proof.valid) and proof.valid
    require: proof.outside_diameter >= least_test_diameter
    message: the test method does not cover a pipe of {proof.outside_diameter}, as it starts at {least_test_diameter}
    examples:
      - {given: {tested: {valid: true, outside_diameter: 100 mm}}, expect: pass}
      - {given: {tested: {valid: true, outside_diameter: 99.9 mm}}, expect: fail}
