# Only a preview of this edition has been read: the foreword, the contents and the text up to 5.2.
# The rest is carried over from 2003 under the new clause numbers, and every finding from it says so.

ruleset: iso-15665:2023
title: Acoustic insulation for pipes, valves and flanges, second edition
cited_as: ISO 15665:2023
extends: iso-15665:2003
include: [coverage.yaml]
notes:
  - The text of ISO 15665:2023 has been read up to 5.2 only. Later requirements are those of 2003, renumbered.

edition:
  read: ["1", "3.5", "4", 5.1.1, 5.1.2, 5.1.3, 5.1.4]
  # The constructions have moved to an informative annex.
  advice: ["9.1", 9.2.2, 9.2.3, 9.2.4]
  clauses:
    {"9.1": A, 9.2.2: A, 9.2.3: A, 9.2.4: A, "9.3": "6.5", "10.1": "9.1", "10.2": "9.3", 10.3.1: 9.4.1, 10.3.2: 9.4.2,
     10.3.3: 9.4.3, 10.3.4: "9.5", "10.4": "9.6", "10.5": "9.7", "10.6": "9.8", "10.7": "9.9", A: B, B: C, C: D}

kinds:
  insertion-loss-test: {test_report: "9.9"}

tables:
  classes:
    note: There is no D1.
    rows:
      D: {lies_elsewhere: class D starts at 300 mm}
  minimum_insertion_loss:
    rows:
      #                          125  250  500   1k   2k   4k   8k
      D2: {group: "2", minimum: [ -3,   4,  15,  36,  45,  45,  45]}
      D3: {group: "3", minimum: [  3,   9,  26,  36,  45,  40,  40]}

functions:
  cladding_resonance: {see: Formula (1)}
  short_pipe_sound_power: {see: Formula (2)}
  level_along_pipe: {see: Formula (3)}
  long_pipe_sound_power: {see: Formula (4)}
  pipe_sound_power: {see: Formula (5)}
  d3_looks_misprinted:
    title: Whether an insertion loss meets D3 as printed, but not the 45 dB that D2 asks at 4 and 8 kHz
    clause: "4"
    see: Table 1
    parameters: {insertion_loss: spectrum of dB}
    formula: all(insertion_loss >= class_minimum("D3")) and any(bands(insertion_loss, 4 kHz, 8 kHz) < 45 dB)
    examples:
      - {call: class_minimum("D2"), gives: "{125: -3, 250: 4, 500: 15, 1000: 36, 2000: 45, 4000: 45, 8000: 45}"}
      - {call: class_minimum("D3"), gives: "{125: 3, 250: 9, 500: 26, 1000: 36, 2000: 45, 4000: 40, 8000: 40}"}
      - {call: 'd3_looks_misprinted(class_minimum("D3"))', gives: true}

values:
  line:
    construction_can_prove: {formula: "false"}
    construction_proves: {formula: "false"}
  test:
    minimum_d:
      title: Class D minimum
      award: true
      <<: &class_d {clause: "4", when: 'is_classifiable and size_group != "1"'}
      formula: class_minimum("D" + size_group)
    margin_d:
      title: Margin over class D
      award: true
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      <<: *class_d
      formula: insertion_loss - minimum_d
  survey:
    is_small_pipe:
      formula: pipe.outside_diameter <= 330 mm
      examples:
        - {given: {pipe: {outside_diameter: 330 mm}}, gives: true}

rules:
  - id: insertion-loss
    note: Only a test proves a class in this edition.
    examples:
      - given:
          tested: {outside_diameter: 300 mm, insertion_loss: &B2 {125: -9, 250: -3, 500: 6, 1k: 15, 2k: 24, 4k: 33, 8k: 42}}
        expect: pass
      - {given: {tested: {outside_diameter: 300 mm, insertion_loss: {<<: *B2, 1k: 14.99}}}, expect: fail}
      - given:
          porous: {material: rock wool, thickness: 100 mm, stiffness: 1 MN/m3, flow_resistivity: 50 kPa s/m2}
          cladding: {material: steel, thickness: 0.8 mm}
          seal: {thickness: 3 mm, width: 50 mm}
        expect: unknown
        missing: [tested]
      - given:
          tested:
            outside_diameter: 300 mm
            insertion_loss: {<<: *B2, 8k: 40}
            lower_bound: &top_band {125: 0, 250: 0, 500: 0, 1k: 0, 2k: 0, 4k: 0, 8k: 1}
        expect: unknown
      - {given: {tested: {outside_diameter: 300 mm, insertion_loss: *B2, lower_bound: *top_band}}, expect: pass}
      - given: {porous: {thickness: 60 mm}, tested: &thinner {outside_diameter: 300 mm, insulation_thickness: 50 mm, insertion_loss: *B2}}
        expect: pass
      - given: {porous: {thickness: 60 mm}, tested: {<<: *thinner, insertion_loss: {<<: *B2, 1k: 14.99}}}
        expect: unknown
      - given: {porous: {thickness: 60 mm}, tested: [*thinner, {<<: *thinner, insertion_loss: &poor {<<: *B2, 1k: 14.99}}]}
        expect: unknown
      - given: {porous: {thickness: 50 mm}, tested: {<<: *thinner, insertion_loss: *poor}}
        expect: fail
      - given: {tested: &guarded {outside_diameter: 300 mm, uncertainty: 1 dB, decision_rule: guard band,
                                 insertion_loss: &above {125: -8, 250: -2, 500: 7, 1k: 16, 2k: 25, 4k: 34, 8k: 43}}}
        expect: pass
      - {given: {tested: {<<: *guarded, insertion_loss: {<<: *above, 1k: 15.99}}}, expect: unknown}
  # A figure that cannot be is no matter of advice.
  - {id: stated-mass-plausible, level: shall}
  - {id: mass-layer-plausible, level: shall}
  - id: above-resonance
    see: Formula (1)

  - id: measuring-distance
    title: Microphones stand 1 m from the pipe, or 2.5 diameters from a pipe of up to 0.33 m

  - id: same-operation
    title: The plant runs the same with and without insulation, and background noise does not affect the levels
    clause: "3.5"
    level: should
    for: survey
    confirm: same_operation

  - id: d3-as-printed
    title: A pass of class D3 does not rest on its odd figures at 4 and 8 kHz
    clause: "4"
    see: Table 1
    level: should
    for: line
    note: The preview prints 40 dB there, which is less than D2 and, at 8 kHz, less than C3. No second source was found.
    when: has_test and designation == "D3"
    require: not d3_looks_misprinted(tested_insertion_loss)
    message: &doubt class D3 is met with less than 45 dB at 4 or 8 kHz, where the printed limit of 40 dB may be a misprint
    at: [tested.insertion_loss]
    fix: &purchase check Table 1 in a purchased copy of the standard
    context: {class: D, pipe: {size: NPS 30}, porous: {material: rock wool, thickness: 100 mm}, cladding: {material: SS}}
    examples:
      - given:
          tested: {outside_diameter: 762 mm, insertion_loss: &D3 {125: 3, 250: 9, 500: 26, 1k: 36, 2k: 45, 4k: 45, 8k: 45}}
        expect: pass
      - {given: {tested: {outside_diameter: 762 mm, insertion_loss: {<<: *D3, 8k: 44.99}}}, expect: fail}

  - id: test-d3-as-printed
    title: A result of class D3 does not rest on its odd figures at 4 and 8 kHz
    clause: "4"
    see: Table 1
    level: should
    for: test
    stage: results
    when: is_classifiable and size_group == "3"
    require: not d3_looks_misprinted(insertion_loss)
    message: *doubt
    at: [measurements]
    fix: *purchase
    context: {pipe: {size: NPS 30}, measurements: {insulated: {125: 0, 250: 0, 500: 0, 1k: 0, 2k: 0, 4k: 0, 8k: 0}}}
    examples:
      - {given: {measurements: {bare: *D3}}, expect: pass}
      - {given: {measurements: {bare: {<<: *D3, 4k: 44.99}}}, expect: fail}
