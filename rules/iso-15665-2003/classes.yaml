# Clause 4: size groups, classes, and proof of a class by test.

tables:
  classes:
    title: Classes as they are written
    clause: "4"
    note: D is listed so that it fails with a pointer to the edition that has it.
    filler: [class, ISO 15665, ISO]
    columns: {letter: text, group: text, lies_elsewhere: text}
    rows:
      A: {letter: A}
      B: {letter: B}
      C: {letter: C}
      D: {letter: D, lies_elsewhere: "class D came with ISO 15665:2023, for pipes from 300 mm"}
      A1: {is_a: A, group: "1"}
      A2: {is_a: A, group: "2"}
      A3: {is_a: A, group: "3"}
      B1: {is_a: B, group: "1"}
      B2: {is_a: B, group: "2"}
      B3: {is_a: B, group: "3"}
      C1: {is_a: C, group: "1"}
      C2: {is_a: C, group: "2"}
      C3: {is_a: C, group: "3"}
      D1: {is_a: D, group: "1"}
      D2: {is_a: D, group: "2"}
      D3: {is_a: D, group: "3"}

  size_groups:
    title: Size groups, by outside diameter
    clause: "4"
    normative: true
    columns: {below: mm}
    rows: {"1": 300, "2": 650, "3": 1000}

  minimum_insertion_loss:
    title: The least insertion loss of each class
    clause: "4"
    see: Table 1
    normative: true
    bands: octaves 125 Hz to 8 kHz
    columns: {group: text, minimum: spectrum of dB}
    rows:
      #                          125  250  500   1k   2k   4k   8k
      A1: {group: "1", minimum: [ -4,  -4,   2,   9,  16,  22,  29]}
      A2: {group: "2", minimum: [ -4,  -4,   2,   9,  16,  22,  29]}
      A3: {group: "3", minimum: [ -4,   2,   7,  13,  19,  24,  30]}
      B1: {group: "1", minimum: [ -9,  -3,   3,  11,  19,  27,  35]}
      B2: {group: "2", minimum: [ -9,  -3,   6,  15,  24,  33,  42]}
      B3: {group: "3", minimum: [ -7,   2,  11,  20,  29,  36,  42]}
      C1: {group: "1", minimum: [ -5,  -1,  11,  23,  34,  38,  42]}
      C2: {group: "2", minimum: [ -7,   4,  14,  24,  34,  38,  42]}
      C3: {group: "3", minimum: [  1,   9,  17,  26,  34,  38,  42]}

functions:
  size_group_of:
    title: The size group of a pipe
    clause: "4"
    parameters: {diameter: mm}
    valid:
      - {when: 'diameter < size_groups["3"]', else: no class is defined for a pipe of 1000 mm or more}
    formula: if diameter < size_groups["1"] then "1" else if diameter < size_groups["2"] then "2" else "3"
    examples:
      - {call: size_group_of(299.9 mm), gives: "1"}
      - {call: size_group_of(0.3 m), gives: "2"}
      - {call: size_group_of(649.9 mm), gives: "2"}
      - {call: size_group_of(650 mm), gives: "3"}
      - {call: size_group_of(999.9 mm), gives: "3"}
      - {call: size_group_of(1 m), gives: nothing}

  class_minimum:
    title: The least insertion loss of a class such as "B2"
    clause: "4"
    see: Table 1
    parameters: {class: text}
    formula: minimum_insertion_loss[class].minimum
    examples:
      - {call: class_minimum("A1"), gives: "{125: -4, 250: -4, 500: 2, 1000: 9, 2000: 16, 4000: 22, 8000: 29}"}
      - {call: class_minimum("A2"), gives: "{125: -4, 250: -4, 500: 2, 1000: 9, 2000: 16, 4000: 22, 8000: 29}"}
      - {call: class_minimum("A3"), gives: "{125: -4, 250: 2, 500: 7, 1000: 13, 2000: 19, 4000: 24, 8000: 30}"}
      - {call: class_minimum("B1"), gives: "{125: -9, 250: -3, 500: 3, 1000: 11, 2000: 19, 4000: 27, 8000: 35}"}
      - {call: class_minimum("B2"), gives: "{125: -9, 250: -3, 500: 6, 1000: 15, 2000: 24, 4000: 33, 8000: 42}"}
      - {call: class_minimum("B3"), gives: "{125: -7, 250: 2, 500: 11, 1000: 20, 2000: 29, 4000: 36, 8000: 42}"}
      - {call: class_minimum("C1"), gives: "{125: -5, 250: -1, 500: 11, 1000: 23, 2000: 34, 4000: 38, 8000: 42}"}
      - {call: class_minimum("C2"), gives: "{125: -7, 250: 4, 500: 14, 1000: 24, 2000: 34, 4000: 38, 8000: 42}"}
      - {call: class_minimum("C3"), gives: "{125: 1, 250: 9, 500: 17, 1000: 26, 2000: 34, 4000: 38, 8000: 42}"}

  classes_met_by:
    title: Every class that an octave-band insertion loss meets. Classes do not nest, so each is tested alone
    clause: "4"
    see: Table 1
    parameters: {insertion_loss: spectrum of dB, diameter: mm}
    where: {group: size_group_of(diameter)}
    formula: >-
      list(class for class in minimum_insertion_loss
           if class.group == group and all(at_bands(octave_insertion_loss(insertion_loss), class.minimum) >= class.minimum))
    examples:
      - call: "classes_met_by({125: -7, 250: 4, 500: 14, 1000: 24, 2000: 34, 4000: 38, 8000: 42}, 400 mm)"
        gives: [B2, C2]
      - call: "classes_met_by({125: -7, 250: 4, 500: 14, 1000: 24, 2000: 34, 4000: 38, 8000: 41.9}, 400 mm)"
        gives: []

  rounding_misleads:
    title: Whether figures rounded to 0.5 dB, as reports give them, would meet other classes than the true ones
    clause: "10.7"
    parameters: {insertion_loss: spectrum of dB, diameter: mm}
    where:
      exact: classes_met_by(insertion_loss, diameter)
      rounded: classes_met_by(as_reported(insertion_loss), diameter)
    formula: any(class in rounded and class not in exact for class in minimum_insertion_loss)
    examples:
      - call: "rounding_misleads({125: -4.25, 250: -4, 500: 2, 1000: 9, 2000: 16, 4000: 22, 8000: 29}, 200 mm)"
        gives: false
      - call: "rounding_misleads({125: -4.24, 250: -4, 500: 2, 1000: 9, 2000: 16, 4000: 22, 8000: 29}, 200 mm)"
        gives: true

  as_reported:
    title: A level to the nearest 0.5 dB
    clause: "10.7"
    parameters: {level: dB}
    formula: round(level, 0.5 dB)
    examples:
      - {call: as_reported(41.74 dB), gives: 41.5 dB}
      - {call: as_reported(41.75 dB), gives: 42 dB}

  octave_insertion_loss:
    title: Insertion loss in octaves from that in thirds
    clause: "10.6"
    parameters: {thirds: spectrum of dB}
    formula: -octave_mean(-thirds)
    examples:
      - {call: "octave_insertion_loss({400: 10, 500: 20, 630: 30})", gives: "{500: 14.318}", within: 0.001 dB}

  cladding_resonance:
    title: The resonance of the cladding on the air beneath it. Below 1.4 times this, insertion loss is negative
    clause: "4"
    see: Note 2
    parameters: {mass_per_area: kg/m2, distance: mm}
    valid:
      - {when: mass_per_area > 0 kg/m2 and distance > 0 m, else: the mass and the distance must be above zero}
    formula: 60 Hz / sqrt(mass_per_area * distance / 1 kg/m)
    examples:
      - {call: "cladding_resonance(10 kg/m2, 100 mm)", gives: 60 Hz}
      - {call: "cladding_resonance(0 kg/m2, 100 mm)", gives: nothing}

fields:
  line:
    tested:
      description: Laboratory tests of this build-up. A line that changes the layers of a tested system loses them.
      part: proof
      shorthand: file
      voided_by: [porous, air_gap, cladding.material, cladding.thickness, cladding.mass_per_area, mass_layer,
                  damping_layer]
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
        valid:
          description: Whether the test kept to the standard's method. If not given, a pipe of 100 mm or more is enough.
          type: boolean

values:
  proof:
    octaves: {formula: octave_insertion_loss(proof.insertion_loss)}
    is_sound:
      formula: >-
        (if given(proof.valid) then proof.valid else proof.outside_diameter >= least_test_diameter)
        and (not given(proof.conforms) or proof.conforms)
    fits_size:
      formula: proof.outside_diameter < size_groups["3"] and size_group_of(proof.outside_diameter) == size_group
    fits_layers:
      formula: >-
        not given(proof.insulation_thickness) or not given(porous)
        or (insulation_thickness >= proof.insulation_thickness and not surely(not has_porous_layer))
    fits_cladding:
      formula: >-
        not surely(proof.cladding_material.steel != cladding.material.steel
                   or proof.cladding_material.metal != cladding.material.metal)
    counts: {formula: proof.is_sound and proof.fits_size and proof.fits_layers and proof.fits_cladding}
    is_open:
      formula: given(proof.lower_bound) and proof.lower_bound == 1 and proof.octaves < required_insertion_loss
    margin:
      formula: >-
        if surely(proof.is_open) then undecided("background noise limited the test in a band that falls short")
        else proof.octaves - required_insertion_loss
    may_refute: {formula: not surely(not proof.counts) and surely(any(proof.margin < 0 dB))}

  line:
    size_group: {formula: size_group_of(pipe.outside_diameter)}
    has_size_group: {formula: 'pipe.outside_diameter < size_groups["3"]'}
    designation:
      title: Class
      clause: "4"
      when: has_size_group
      formula: class.letter + size_group
    class_exists:
      formula: has_size_group and given(minimum_insertion_loss[designation].minimum)
    required_insertion_loss:
      title: Required insertion loss
      clause: "4"
      when: has_test and class_exists
      formula: class_minimum(designation)
    has_test: {formula: any(has_size_group and proof.counts for proof in tested)}
    tested_insertion_loss:
      title: Tested insertion loss
      clause: "4"
      when: has_test
      formula: min(proof.octaves for proof in tested if proof.counts)
    test_margin:
      title: Margin over the class
      clause: "4"
      when: has_test and class_exists
      formula: >-
        if surely(not has_test) then undecided("only a test on a pipe of this size group proves the class", tested)
        else min(proof.margin for proof in tested if proof.counts)
    classes_met:
      title: Classes met by test
      clause: "4"
      when: has_test
      formula: classes_met_by(tested_insertion_loss, pipe.outside_diameter)
    classification:
      title: Classification
      clause: "4"
      when: has_test and is_unclassified
      formula: '"unclassified"'
    is_unclassified:
      formula: not any(class in classes_met for class in minimum_insertion_loss)
    meets_class_by_test: {title: Met by the test, clause: "4", when: has_test and class_exists, formula: all(test_margin >= 0 dB)}
    classes_met_when_rounded:
      title: Classes met after rounding to 0.5 dB
      clause: "10.7"
      note: A report's rounded figures would suggest these. The unrounded ones decide.
      when: has_test and rounding_misleads(tested_insertion_loss, pipe.outside_diameter)
      formula: classes_met_by(as_reported(tested_insertion_loss), pipe.outside_diameter)

rules:
  - id: class-defined
    title: The class exists for a pipe of this size
    clause: "4"
    level: shall
    for: line
    when: pipe.outside_diameter <= 1000 mm
    require: class_exists
    message: >-
      there is no class {class.letter} for a pipe of {pipe.outside_diameter}:
      {if not has_size_group then "the standard does not cover it, as its classes stop below 1000 mm"
       else if given(class.lies_elsewhere) then class.lies_elsewhere else "the table of classes has no such row"}
    at: [class]
    fix: choose a class or an edition that covers the pipe, or record a waiver
    examples:
      - {given: {class: C, pipe: {outside_diameter: 999.9 mm}}, expect: pass}
      - {given: {class: C, pipe: {outside_diameter: 1000 mm}}, expect: fail}
      - {given: {class: C, pipe: {outside_diameter: 1001 mm}}, expect: not-applicable}
      - {given: {class: D, pipe: {size: NPS 6}}, expect: fail}
      - {given: {pipe: {size: NPS 6}}, expect: unknown, missing: [class]}

  - id: class-size-group
    title: A class that is written with its size group has the pipe's
    clause: "4"
    level: shall
    for: line
    when: surely(given(class.group)) and has_size_group
    require: class.group == size_group
    message: class {class} is of another size group than a pipe of {pipe.outside_diameter}
    at: [class]
    fix:
      - text: write {designation}, or just {class.letter}
    examples:
      - {given: {class: A2, pipe: {outside_diameter: 300 mm}}, expect: pass}
      - {given: {class: A1, pipe: {outside_diameter: 300 mm}}, expect: fail}
      - {given: {class: A, pipe: {outside_diameter: 300 mm}}, expect: not-applicable}
      - {given: {class: A3, pipe: {outside_diameter: 1000 mm}}, expect: not-applicable}

  - id: insertion-loss
    title: The tested insertion loss reaches the class in all seven octaves
    clause: "4"
    see: Table 1
    level: shall
    for: line
    note: A test decides, for better or worse. If it leaves a band open and none fails, the construction may still do.
    when: (has_test or surely(not construction_can_prove)) and class_exists
    require: min(test_margin) >= 0 dB or (surely(construction_proves) and not any(proof.may_refute for proof in tested))
    message: >-
      the test gives {only(tested_insertion_loss, surely(test_margin < 0 dB))}, where class {designation} needs
      {only(required_insertion_loss, surely(test_margin < 0 dB))}
    at: [tested.insertion_loss]
    fix: gain {only(round_up(-test_margin, 0.1 dB), surely(test_margin < 0 dB))} and test again
    context: {class: B, pipe: {size: NPS 16}}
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
            lower_bound: &top_band {125: 0, 250: 0, 500: 0, 1k: 0, 2k: 0, 4k: 0, 8k: 1}
        expect: unknown
      - given: {tested: {outside_diameter: 300 mm, insertion_loss: *B2, lower_bound: *top_band}}
        expect: pass
      - given: &table_5
          porous: {material: rock wool, thickness: 100 mm, stiffness: 1 MN/m3, flow_resistivity: 50 kPa s/m2}
          cladding: {material: steel, thickness: 0.8 mm}
          seal: {thickness: 3 mm, width: 50 mm}
          tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 8k: TBC}}
        expect: pass
      - given: {<<: *table_5, tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 1k: 14.99}}}
        expect: fail
      - given: {<<: *table_5, tested: {outside_diameter: 300 mm, valid: TBC, insertion_loss: {<<: *B2, 1k: 14.99}}}
        expect: unknown

  - id: built-as-tested
    title: The line is built as the tested specimen was
    clause: "4"
    level: shall
    for: line
    when: has_test
    confirm: built_as_tested
    context: {pipe: {size: NPS 6}, tested: {outside_diameter: 200 mm}}

  - id: test-counts
    title: A test that a line names is one that can prove its class
    clause: "4"
    level: should
    for: line
    note: A test counts if it kept to the method, on a pipe of the line's size group, with the same sort of cladding and no more insulation.
    when: given(tested) and has_size_group
    require: has_test
    message: >-
      the test proves nothing for this line:
      {if surely(all(not proof.is_sound for proof in tested)) then "it did not keep to the method"
       else if surely(any(proof.is_sound and proof.fits_size for proof in tested)) then "it was of another build-up"
       else "it was not made on a pipe of this size group"}
    at: [tested]
    fix: name a valid test of this build-up on a pipe of size group {size_group}
    context: {pipe: {size: NPS 6}, porous: {thickness: 50 mm}}
    examples:
      - {given: {tested: {outside_diameter: 100 mm, insulation_thickness: 50 mm}}, expect: pass}
      - {given: {tested: {outside_diameter: 100 mm, insulation_thickness: 50.1 mm}}, expect: fail}
      - {given: {tested: {outside_diameter: 99.9 mm}}, expect: fail}
      - {given: {porous: {thickness: TBC}, tested: {outside_diameter: 100 mm, insulation_thickness: 50 mm}}, expect: unknown}
      - {given: {porous: {material: PIR}, tested: {outside_diameter: 100 mm, insulation_thickness: 50 mm}}, expect: fail}
      - {given: {cladding: {material: alu}, tested: {outside_diameter: 100 mm, cladding_material: SS}}, expect: fail}
      - {given: {tested: {outside_diameter: 100 mm, conforms: false}}, expect: fail}
      - {given: {tested: {outside_diameter: 300 mm}}, expect: fail}
      - {given: {tested: {outside_diameter: 100 mm, valid: false}}, expect: fail}
      - {given: {pipe: {size: NPS 36}, tested: {outside_diameter: 1000 mm}}, expect: fail}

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

worksheets:
  classify:
    title: Say which classes an insertion loss meets
    kind: insulation-spec
    each: class
    only: class_exists
    fixed: {tested: {valid: true}}
    options:
      spectrum: tested.insertion_loss
      diameter: [pipe.outside_diameter, tested.outside_diameter]
      size: [pipe.outside_diameter, tested.outside_diameter]
    flags:
      spectrum: {positional: true, help: "a file, '125: -4, 250: 3, ...', or just the 7 octave or 21 third-octave values"}
      diameter: {one_of: pipe, nominal_size: if-marked, help: "the test pipe's outside diameter, such as '323.9 mm'"}
      size: {one_of: pipe, nominal_size: always, help: "or its nominal size, such as DN300"}
    compare: [designation, meets_class_by_test, required_insertion_loss, test_margin]
    conclude: [tested_insertion_loss, classes_met, classification, classes_met_when_rounded]
    rules: [tested-diameter, insertion-loss, d3-as-printed]
    succeeds: meets_class_by_test
