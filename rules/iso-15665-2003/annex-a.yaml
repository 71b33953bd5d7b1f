# Annex A: straight lines that come within 0.5 dB of Table 1. They are informative, and decide nothing here.

tables:
  class_lines:
    title: Slope and offset of each class's line, up to a frequency
    clause: A
    see: Table A.1
    columns: {class: text, up_to: Hz, slope: dB, offset: dB}
    rows:
      A1 low:    {class: A1, up_to: 250,  slope: 0,    offset: -4}
      A1 high:   {class: A1, up_to: 8000, slope: 22,   offset: -57}
      A2 low:    {class: A2, up_to: 250,  slope: 0,    offset: -4}
      A2 high:   {class: A2, up_to: 8000, slope: 22,   offset: -57}
      A3:        {class: A3, up_to: 8000, slope: 19,   offset: -44}
      B1 low:    {class: B1, up_to: 500,  slope: 20,   offset: -51}
      B1 high:   {class: B1, up_to: 8000, slope: 27,   offset: -70}
      B2 low:    {class: B2, up_to: 250,  slope: 20,   offset: -51}
      B2 high:   {class: B2, up_to: 8000, slope: 30,   offset: -75}
      B3 low:    {class: B3, up_to: 2000, slope: 30,   offset: -70}
      B3 high:   {class: B3, up_to: 8000, slope: 22,   offset: -43.5}
      C1 low:    {class: C1, up_to: 250,  slope: 13,   offset: -32}
      C1 middle: {class: C1, up_to: 2000, slope: 39,   offset: -94.5}
      C1 high:   {class: C1, up_to: 8000, slope: 13.5, offset: -10.5}
      C2 low:    {class: C2, up_to: 2000, slope: 34,   offset: -78}
      C2 high:   {class: C2, up_to: 8000, slope: 13.5, offset: -10.5}
      C3 low:    {class: C3, up_to: 2000, slope: 27,   offset: -55.5}
      C3 high:   {class: C3, up_to: 8000, slope: 13.5, offset: -10.5}

functions:
  approximate_class_minimum:
    title: The least insertion loss of a class such as "B2" at any frequency, within 0.5 dB
    clause: A
    see: Table A.1
    note: Some printed ranges leave out 125 Hz. It is included here.
    parameters: {class: text, frequency: Hz}
    valid:
      - {when: 125 Hz <= frequency <= 8000 Hz, else: the lines run from 125 Hz to 8 kHz}
      - {when: any(line.class == class for line in class_lines), else: there are lines for the classes A1 to C3}
    formula: >-
      first(line.slope * lg(frequency / 1 Hz) + line.offset for line in class_lines
            if line.class == class and frequency <= line.up_to)
    examples:
      - {call: 'approximate_class_minimum("B2", 1 kHz)', gives: 15 dB}
      - call: approximate_class_minimum("C1", octave_bands(125 Hz, 8 kHz))
        gives: class_minimum("C1")
        within: 0.5 dB
      - {call: 'approximate_class_minimum("B2", 100 Hz)', gives: nothing}
