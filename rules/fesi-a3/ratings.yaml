# 3.1: the sound reduction index, and its single number Rw (C; Ctr).
# The text only names the method of ISO 717-1, which we have not read. The curves and the rounding are as the source
# code of the phonometry library states them. acoustics/building.py of python-acoustics has the same three curves.

tables:
  rating_curves:
    title: The reference curve for Rw, and the A-weighted spectra for C (pink noise) and Ctr (traffic)
    clause: "3.1"
    see: ISO 717-1
    source: secondary
    normative: true
    bands: thirds 100 Hz to 3150 Hz
    columns: {curve: spectrum of dB}
    rows:
      #            100  125  160  200  250  315  400  500  630  800   1k 1250 1600   2k 2500 3150
      reference:  [ 33,  36,  39,  42,  45,  48,  51,  52,  53,  54,  55,  56,  56,  56,  56,  56]
      pink noise: [-29, -26, -23, -21, -19, -17, -15, -13, -12, -11, -10,  -9,  -9,  -9,  -9,  -9]
      traffic:    [-20, -20, -18, -16, -15, -14, -13, -12, -11,  -9,  -8,  -9, -10, -11, -13, -15]

functions:
  transmission_factor:
    title: The share of the incident sound power that gets through
    clause: "3.1"
    see: Equation [21]
    parameters: {transmitted: W, incident: W}
    valid:
      - {when: 0 W <= transmitted <= incident and incident > 0 W, else: the share must lie between 0 and 1}
    formula: transmitted / incident
    examples:
      - {call: "transmission_factor(1 W, 1 kW)", gives: 0.001}
      - {call: "transmission_factor(2 W, 1 W)", gives: nothing}

  reduction_from_transmission:
    title: The sound reduction index of a wall or a junction, from its transmission factor
    clause: "4.3"
    parameters: {factor: number}
    valid:
      - {when: 0 < factor <= 1, else: the transmission factor must be above 0 and at most 1}
    formula: decibels(1 / factor)
    examples:
      - {call: reduction_from_transmission(0.001), gives: 30 dB}
      - {call: reduction_from_transmission(1.1), gives: nothing}

  laboratory_reduction_index:
    title: The sound reduction index from the levels in two rooms with no flanking path
    clause: "3.1"
    source: restored
    parameters:
      source_level: dB
      receiving_level: dB
      area: {type: m2, description: Of the wall}
      absorption_area: {type: m2, description: Of the receiving room}
    where: {reduction: source_level - receiving_level + decibels(area / absorption_area)}
    valid:
      - {when: area > 0 m2 and absorption_area > 0 m2, else: both areas must be above zero}
      - {when: reduction >= 0 dB, else: more sound would leave the wall than strikes it; see whether the levels are swapped}
    formula: reduction
    examples:
      - {call: "laboratory_reduction_index(100 dB, 60 dB, 10 m2, 1 m2)", gives: 50 dB}
      - {call: "laboratory_reduction_index(100 dB, 60 dB, -10 m2, -1 m2)", gives: nothing}
      - {call: "laboratory_reduction_index(60 dB, 100 dB, 10 m2, 1 m2)", gives: nothing}

  weighted_reduction_index:
    title: Rw, from the sound reduction index in thirds
    clause: "3.1"
    see: ISO 717-1
    source: secondary
    parameters: {spectrum: spectrum of dB}
    where: {reference: 'rating_curves["reference"]'}
    valid: &sixteen_thirds
      - when: count(bands(has_value(spectrum), 100 Hz, 3150 Hz)) == 16
        else: all 16 thirds from 100 Hz to 3150 Hz are needed, and octaves will not do
    formula: band(reference, 500 Hz) + curve_shift(round(spectrum, 0.1 dB), reference, 1 dB, 32 dB)
    examples:
      # The reference curve itself can rise by 2 dB: the 16 shortfalls then sum to exactly 32 dB.
      - call: >-
          weighted_reduction_index({100: 33, 125: 36, 160: 39, 200: 42, 250: 45, 315: 48, 400: 51, 500: 52, 630: 53,
          800: 54, 1000: 55, 1250: 56, 1600: 56, 2000: 56, 2500: 56, 3150: 56})
        gives: 54 dB
      # 32.95 dB rounds to 33.0 dB, and 32.94 dB to 32.9 dB.
      - call: >-
          weighted_reduction_index({100: 32.95, 125: 36, 160: 39, 200: 42, 250: 45, 315: 48, 400: 51, 500: 52, 630: 53,
          800: 54, 1000: 55, 1250: 56, 1600: 56, 2000: 56, 2500: 56, 3150: 56})
        gives: 54 dB
      - call: >-
          weighted_reduction_index({100: 32.94, 125: 36, 160: 39, 200: 42, 250: 45, 315: 48, 400: 51, 500: 52, 630: 53,
          800: 54, 1000: 55, 1250: 56, 1600: 56, 2000: 56, 2500: 56, 3150: 56})
        gives: 53 dB
      - {call: "weighted_reduction_index({125: 36, 250: 45, 500: 52, 1000: 55, 2000: 56})", gives: nothing}

  a_weighted_reduction_index:
    title: By how much a wall lowers the A-weighted level of "pink noise" or "traffic", unrounded
    clause: "3.1"
    see: ISO 717-1
    source: secondary
    parameters: {spectrum: spectrum of dB, noise: rating_curves}
    valid:
      - when: count(bands(has_value(spectrum), 100 Hz, 3150 Hz)) == 16
        else: all 16 thirds from 100 Hz to 3150 Hz are needed, and octaves will not do
      - {when: noise != "reference", else: the noise must be "pink noise" or "traffic"}
    formula: -energy_sum(noise.curve - round(at_bands(spectrum, noise.curve), 0.1 dB))
    examples:
      # Each wall rounds to 50.1 dB above the noise in every band, which gives 50.1 dB less 10 lg 16.
      - call: >-
          a_weighted_reduction_index({100: 21.1, 125: 24.1, 160: 27.1, 200: 29.1, 250: 31.1, 315: 33.1, 400: 35.1,
          500: 37.1, 630: 38.1, 800: 39.1, 1000: 40.1, 1250: 41.1, 1600: 41.1, 2000: 41.1, 2500: 41.1, 3150: 41.14},
          "pink noise")
        gives: 38.0588 dB
        within: 0.0001 dB
      - call: >-
          a_weighted_reduction_index({100: 30.1, 125: 30.1, 160: 32.1, 200: 34.1, 250: 35.1, 315: 36.1, 400: 37.1,
          500: 38.1, 630: 39.1, 800: 41.1, 1000: 42.1, 1250: 41.1, 1600: 40.1, 2000: 39.1, 2500: 37.1, 3150: 35.1},
          "traffic")
        gives: 38.0588 dB
        within: 0.0001 dB

  pink_noise_adaptation:
    title: The term C of Rw (C; Ctr)
    clause: "3.1"
    see: ISO 717-1
    source: secondary
    parameters: {spectrum: spectrum of dB}
    valid: *sixteen_thirds
    formula: round(a_weighted_reduction_index(spectrum, "pink noise"), 1 dB) - weighted_reduction_index(spectrum)
    examples:
      # The worked example of ISO 717-1, Annex C, as phonometry quotes it: 30 (-2; -3) dB.
      - call: >-
          pink_noise_adaptation({100: 20.4, 125: 16.3, 160: 17.7, 200: 22.6, 250: 22.4, 315: 22.7, 400: 24.8, 500: 26.6,
          630: 28.0, 800: 30.5, 1000: 31.8, 1250: 32.5, 1600: 33.4, 2000: 33.0, 2500: 31.0, 3150: 25.5})
        gives: -2 dB

  traffic_adaptation:
    title: The term Ctr of Rw (C; Ctr)
    clause: "3.1"
    see: ISO 717-1
    source: secondary
    parameters: {spectrum: spectrum of dB}
    valid: *sixteen_thirds
    formula: round(a_weighted_reduction_index(spectrum, "traffic"), 1 dB) - weighted_reduction_index(spectrum)
    examples:
      - call: >-
          traffic_adaptation({100: 20.4, 125: 16.3, 160: 17.7, 200: 22.6, 250: 22.4, 315: 22.7, 400: 24.8, 500: 26.6,
          630: 28.0, 800: 30.5, 1000: 31.8, 1250: 32.5, 1600: 33.4, 2000: 33.0, 2500: 31.0, 3150: 25.5})
        gives: -3 dB
