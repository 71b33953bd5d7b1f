# Clause 4: size groups and classes.

yields_names: [is_in_a_size_group]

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
  is_in_a_size_group:
    title: Whether any class is defined for a pipe of this diameter
    clause: "4"
    parameters: {diameter: mm}
    formula: diameter < size_groups["3"]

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

values:
  line:
    size_group: {formula: size_group_of(pipe.outside_diameter)}
    has_size_group: {formula: is_in_a_size_group(pipe.outside_diameter)}
    designation:
      title: Class
      clause: "4"
      when: has_size_group
      formula: class.letter + size_group
    class_exists:
      formula: not is_none(class) and has_size_group and given(minimum_insertion_loss[designation].minimum)

rules:
  - id: class-defined
    title: The class exists for a pipe of this size
    clause: "4"
    level: shall
    for: line
    when: pipe.outside_diameter <= largest_diameter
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
    when: given(class) and given(class.group) and has_size_group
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
