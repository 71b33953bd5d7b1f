# Clauses 10.2 and 10.3.1: the bands that are measured, and those for which the room is qualified.

# The report words the qualified range as text. These three tables spell the ranges that are read from it.
tables:
  range_starts:
    title: How a frequency range starts
    columns: {words: text, centre: Hz}
    rows:
      "50": {words: "50", centre: 50}
      "63": {words: "63", centre: 63}
      "80": {words: "80", centre: 80}
      "100": {words: "100", centre: 100}
      "125": {words: "125", centre: 125}
      "160": {words: "160", centre: 160}
      "200": {words: "200", centre: 200}
      "250": {words: "250", centre: 250}
      "315": {words: "315", centre: 315}
      "400": {words: "400", centre: 400}
      "500": {words: "500", centre: 500}
  range_links:
    title: What stands between the two ends of a frequency range
    columns: {words: text}
    rows:
      unit and word: " Hz to "
      unit and hyphen: " Hz - "
      unit and dash: " Hz – "
      close unit and hyphen: "Hz-"
      close unit and word: "Hz to "
      word: " to "
      spaced hyphen: " - "
      hyphen: "-"
      dash: "–"
  range_ends:
    title: How a frequency range ends
    columns: {words: text, centre: Hz}
    rows:
      4 kHz: {words: 4 kHz, centre: 4000}
      4000 Hz: {words: 4000 Hz, centre: 4000}
      5 kHz: {words: 5 kHz, centre: 5000}
      5000 Hz: {words: 5000 Hz, centre: 5000}
      6.3 kHz: {words: 6.3 kHz, centre: 6300}
      6300 Hz: {words: 6300 Hz, centre: 6300}
      8 kHz: {words: 8 kHz, centre: 8000}
      8000 Hz: {words: 8000 Hz, centre: 8000}
      10 kHz: {words: 10 kHz, centre: 10000}
      10000 Hz: {words: 10000 Hz, centre: 10000}
      10000 Hz with a space: {words: 10 000 Hz, centre: 10000}
      10 kHz with no space: {words: 10kHz, centre: 10000}
      12.5 kHz: {words: 12.5 kHz, centre: 12500}
      12500 Hz: {words: 12500 Hz, centre: 12500}
      16 kHz: {words: 16 kHz, centre: 16000}
      16000 Hz: {words: 16000 Hz, centre: 16000}
      20 kHz: {words: 20 kHz, centre: 20000}
      20000 Hz: {words: 20000 Hz, centre: 20000}

functions:
  start_of_range:
    title: The lowest band of a range that is written like "100 Hz to 10 kHz"
    parameters: {range: text}
    formula: >-
      first(start.centre for start in range_starts
            if any(any(range == start.words + link.words + end.words for end in range_ends) for link in range_links))
    examples:
      - {call: start_of_range("125 Hz to 8 kHz"), gives: 125 Hz}
      - {call: start_of_range("100-10000 Hz"), gives: 100 Hz}
      - {call: start_of_range("see the annex"), gives: nothing}
  end_of_range:
    title: The highest band of a range that is written like "100 Hz to 10 kHz"
    parameters: {range: text}
    formula: >-
      first(end.centre for end in range_ends
            if any(any(range == start.words + link.words + end.words for start in range_starts) for link in range_links))
    examples:
      - {call: end_of_range("125 Hz to 8 kHz"), gives: 8 kHz}
  is_readable_range:
    title: Whether a range is written like "100 Hz to 10 kHz"
    parameters: {range: text}
    formula: >-
      any(any(any(range == start.words + link.words + end.words for end in range_ends) for link in range_links)
          for start in range_starts)

fields:
  test:
    room:
      fields:
        qualified_from:
          description: The lowest band for which it is qualified. If not given, it is read from report.qualified_range.
          <<: &band {unit: Hz, above: 0 Hz, to: 100 kHz}
          otherwise: reported_range_start
        qualified_to:
          description: The highest band for which it is qualified. If not given, it is read from report.qualified_range.
          <<: *band
          otherwise: reported_range_end
    frequency_range:
      description: The bands that the rig will measure.
      fields:
        bandwidth: {description: Thirds or octaves., choices: [thirds, octaves]}
        lowest: {description: The centre of the lowest band., <<: *band}
        highest: {description: The centre of the highest band., <<: *band}

values:
  test:
    in_octaves:
      formula: >-
        (given(frequency_range.bandwidth) and frequency_range.bandwidth == "octaves")
        or (given(measurements) and not in_thirds)
    lowest_band_measured: {formula: min(frequency)}
    highest_band_measured: {formula: max(frequency)}
    lowest_band_needed: {formula: if in_octaves then 125 Hz else 100 Hz}
    highest_band_needed: {formula: if in_octaves then 8000 Hz else 10000 Hz}
    lowest_band_used: {formula: if given(measurements) then lowest_band_measured else lowest_band_needed}
    highest_band_used: {formula: if given(measurements) then highest_band_measured else highest_band_needed}
    range_from:
      formula: if given(frequency_range.lowest) or not given(measurements) then frequency_range.lowest else lowest_band_measured
    range_to:
      formula: if given(frequency_range.highest) or not given(measurements) then frequency_range.highest else highest_band_measured
    has_qualified_range: {formula: given(room.qualified_from) or given(room.qualified_to) or given(report.qualified_range)}
    reported_range_start:
      cases:
        - {when: is_readable_range(report.qualified_range), then: start_of_range(report.qualified_range)}
        - else: &unread undecided("give it, or write report.qualified_range like '100 Hz to 10 kHz'")
    reported_range_end:
      cases:
        - {when: is_readable_range(report.qualified_range), then: end_of_range(report.qualified_range)}
        - else: *unread

rules:
  - id: frequency-range
    title: The test spans the thirds from 100 Hz to 10 kHz, or the octaves from 125 Hz to 8 kHz
    clause: "10.2"
    level: shall
    for: test
    unstated: manual
    note: An end of the range that is not stated is taken from the measurements.
    require: range_from <= lowest_band_needed and range_to >= highest_band_needed
    message: the test spans {range_from} to {range_to}, but needs {lowest_band_needed} to {highest_band_needed}
    at: [frequency_range, measurements]
    fix: measure from {lowest_band_needed} to {highest_band_needed}
    examples:
      - {given: {frequency_range: {lowest: 100 Hz, highest: 10 kHz}}, expect: pass}
      - {given: {frequency_range: {lowest: 100.5 Hz, highest: 10 kHz}}, expect: fail}
      - {given: {frequency_range: {lowest: 100 Hz, highest: 9950 Hz}}, expect: fail}
      - {given: {frequency_range: {bandwidth: octaves, lowest: 125 Hz, highest: 8 kHz}}, expect: pass}
      - {given: {frequency_range: {bandwidth: octaves, lowest: 126 Hz, highest: 8 kHz}}, expect: fail}
      - {given: {frequency_range: {bandwidth: octaves, lowest: 125 Hz, highest: 7950 Hz}}, expect: fail}
      - {given: {}, expect: manual}
      - {given: {measurements: {insulated: &octaves {125: 40, 250: 40, 500: 40, 1k: 40, 2k: 40, 4k: 40, 8k: 40}}}, expect: pass}

  - id: room-qualified-range
    title: The room is qualified for every band that is used
    clause: 10.3.1
    level: shall
    for: test
    when: has_qualified_range
    require: room.qualified_from <= lowest_band_used and room.qualified_to >= highest_band_used
    message: >-
      the room is qualified from {room.qualified_from} to {room.qualified_to}, but the test uses {lowest_band_used} to
      {highest_band_used}
    at: [room.qualified_from, room.qualified_to, report.qualified_range]
    fix: qualify the room for all of these bands
    examples:
      - {given: {room: {qualified_from: 100 Hz, qualified_to: 10 kHz}}, expect: pass}
      - {given: {room: {qualified_from: 125 Hz, qualified_to: 10 kHz}}, expect: fail}
      - {given: {room: {qualified_from: 100 Hz, qualified_to: 8 kHz}}, expect: fail}
      - {given: {room: {qualified_from: 125 Hz, qualified_to: 8 kHz}, measurements: {insulated: *octaves}}, expect: pass}
      - {given: {report: {qualified_range: 100 Hz to 10 kHz}}, expect: pass}
      - {given: {report: {qualified_range: 200 Hz to 5 kHz}}, expect: fail}
      - {given: {report: {qualified_range: See the annex}}, expect: unknown, missing: [room.qualified_from, room.qualified_to]}
      - {given: {}, expect: not-applicable}

  - id: report-qualified-range-agrees
    title: The qualified range in the report is the one that is stated for the room
    clause: "10.7"
    see: item b
    level: shall
    for: test
    stage: report
    when: >-
      (given(room.qualified_from) or given(room.qualified_to))
      and given(report.qualified_range) and is_readable_range(report.qualified_range)
    require: given(room) and reported_range_start == room.qualified_from and reported_range_end == room.qualified_to
    message: >-
      the report says {report.qualified_range}, but the room is qualified from {room.qualified_from} to {room.qualified_to}
    at: [report.qualified_range]
    fix: correct one of them
    context: {room: {qualified_from: 100 Hz, qualified_to: 10 kHz}}
    examples:
      - {given: {report: {qualified_range: 100 Hz to 10 kHz}}, expect: pass}
      - {given: {report: {qualified_range: 200 Hz to 10 kHz}}, expect: fail}
      - {given: {report: {qualified_range: See the annex}}, expect: not-applicable}
