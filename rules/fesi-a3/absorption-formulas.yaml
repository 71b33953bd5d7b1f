# 5: the formulas for sound absorption.
# The text shows the method of ISO 11654, which we have not read, only by an example. The rounding and the shape
# indicators are as docs/materials.md of the phonometry library states them.

tables:
  absorption_curves:
    title: The reference curve for αw, before it is shifted
    clause: "5.2"
    see: Table 5
    source: restored
    normative: true
    bands: octaves 250 Hz to 4 kHz
    columns: {curve: spectrum of number}
    rows:
      #           250  500   1k   2k   4k
      reference: [0.8, 1.0, 1.0, 1.0, 0.9]

functions:
  reflection_factor:
    title: The share of the incident sound power that is reflected
    clause: "5.1"
    parameters: {reflected: W, incident: W}
    valid:
      - {when: 0 W <= reflected <= incident and incident > 0 W, else: the share must lie between 0 and 1}
    formula: reflected / incident
    examples:
      - {call: "reflection_factor(1 W, 4 W)", gives: 0.25}

  absorption_coefficient:
    title: The share of the incident sound power that is absorbed
    clause: "5.1"
    parameters: {absorbed: W, incident: W}
    valid:
      - {when: 0 W <= absorbed <= incident and incident > 0 W, else: the share must lie between 0 and 1}
    formula: absorbed / incident
    examples:
      - {call: "absorption_coefficient(3 W, 4 W)", gives: 0.75}
      - {call: "absorption_coefficient(5 W, 4 W)", gives: nothing}

  plausible_absorption:
    title: A measured absorption coefficient as it is. It may exceed 1, but one in per cent is refused
    clause: "5.1"
    parameters: {coefficient: number}
    valid:
      - {when: 0 <= coefficient <= 1.5, else: an absorption coefficient must lie between 0 and 1.5}
    formula: coefficient
    examples:
      - {call: plausible_absorption(1.1), gives: 1.1}
      - {call: plausible_absorption(60), gives: nothing}

  surface_absorption_area:
    title: The equivalent absorption area of a surface. That of a room is the sum over its surfaces
    clause: "5.1"
    parameters: {area: m2, coefficient: number}
    valid:
      - {when: area >= 0 m2, else: the area cannot be negative}
    formula: area * plausible_absorption(coefficient)
    examples:
      - {call: "surface_absorption_area(20 m2, 0.6)", gives: 12 m2}
      - {call: "surface_absorption_area(20 m2, 60)", gives: nothing}

  sabine_time:
    title: The reverberation time of a room, by Sabine's formula
    clause: "5.1"
    estimate: true
    parameters: {volume: m3, absorption_area: m2}
    valid:
      - {when: volume > 0 m3 and absorption_area > 0 m2, else: the volume and the absorption area must be above zero}
    formula: 0.16 s/m * volume / absorption_area
    unit: s
    examples:
      - {call: "sabine_time(200 m3, 16 m2)", gives: 2 s}
      - {call: "sabine_time(200 m3, 0 m2)", gives: nothing}

  sabine_area:
    title: The equivalent absorption area of a room, by Sabine's formula
    clause: "5.3"
    estimate: true
    parameters: {volume: m3, time: s}
    valid:
      - {when: volume > 0 m3 and time > 0 s, else: the volume and the reverberation time must be above zero}
    formula: 0.16 s/m * volume / time
    unit: m2
    examples:
      - {call: "sabine_area(200 m3, 2 s)", gives: 16 m2}

  chamber_absorption:
    title: A sample's absorption coefficient, from the reverberation times of a chamber without it and with it
    clause: "5.3"
    estimate: true
    parameters:
      volume: m3
      surface: {type: m2, description: Of the whole chamber}
      sample_area: m2
      empty: s
      with_sample: s
    where:
      before: sabine_area(volume, empty)
      coefficient: (sabine_area(volume, with_sample) - before) / sample_area + before / surface
    valid:
      - {when: 0 m2 < sample_area <= surface, else: the sample's area must be above zero and no more than the chamber's surface}
    formula: plausible_absorption(coefficient)
    examples:
      # (16 m2 - 4 m2) / 15 m2, and the 0.02 of the floor that the sample covers.
      - {call: "chamber_absorption(200 m3, 200 m2, 15 m2, 8 s, 2 s)", gives: 0.82}
      - {call: "chamber_absorption(200 m3, 200 m2, 15 m2, 2 s, 8 s)", gives: nothing}

  practical_absorption:
    title: Octave coefficients in steps of 0.05, up to 1. Thirds are first averaged, three to an octave
    clause: "5.2"
    see: ISO 11654
    source: secondary
    parameters: {spectrum: spectrum of number}
    where:
      # octave_mean averages energies, so this is the plain mean. The 1 keeps a coefficient of 0 out of the logarithm.
      mean_of_thirds: energy(octave_mean(decibels(1 + plausible_absorption(spectrum)))) - 1
    formula: min(round(mean_of_thirds, 0.05), 1)
    examples:
      - call: "practical_absorption({125: 0, 250: 0.92, 500: 0.93, 1000: 0.924, 2000: 0.925, 4000: 1.5})"
        gives: "{125: 0, 250: 0.9, 500: 0.95, 1000: 0.9, 2000: 0.95, 4000: 1}"
      - {call: "practical_absorption({400: 0.2, 500: 0.3, 630: 0.7})", gives: "{500: 0.4}"}
      - {call: "practical_absorption({400: 0.2, 500: 0.3})", gives: nothing}
      - {call: "practical_absorption({500: 1.51})", gives: nothing}
      - {call: "practical_absorption({500: -0.01})", gives: nothing}

  weighted_absorption:
    title: αw, from absorption coefficients in the octaves from 250 Hz to 4 kHz, or in all their thirds
    clause: "5.2"
    see: Table 5
    source: secondary
    note: The shortfalls may sum to exactly 0.10.
    parameters: {spectrum: spectrum of number}
    where: {reference: 'absorption_curves["reference"]'}
    formula: band(reference, 500 Hz) + curve_shift(practical_absorption(spectrum), reference, 0.05, 0.10)
    examples:
      # Table 5.
      - {call: "weighted_absorption({125: 0.2, 250: 0.35, 500: 0.7, 1000: 0.65, 2000: 0.6, 4000: 0.55})", gives: 0.6}
      # Shortfalls of exactly 0.10 in each band in turn, and then of 0.15.
      - {call: "weighted_absorption({250: 0.3, 500: 0.6, 1000: 0.6, 2000: 0.6, 4000: 0.5})", gives: 0.6}
      - {call: "weighted_absorption({250: 0.4, 500: 0.5, 1000: 0.6, 2000: 0.6, 4000: 0.5})", gives: 0.6}
      - {call: "weighted_absorption({250: 0.4, 500: 0.6, 1000: 0.5, 2000: 0.6, 4000: 0.5})", gives: 0.6}
      - {call: "weighted_absorption({250: 0.4, 500: 0.6, 1000: 0.6, 2000: 0.5, 4000: 0.5})", gives: 0.6}
      - {call: "weighted_absorption({250: 0.4, 500: 0.6, 1000: 0.6, 2000: 0.6, 4000: 0.4})", gives: 0.6}
      - {call: "weighted_absorption({250: 0.25, 500: 0.6, 1000: 0.6, 2000: 0.6, 4000: 0.5})", gives: 0.55}
      - {call: "weighted_absorption({250: 1.2, 500: 1.2, 1000: 1.2, 2000: 1.2, 4000: 1.2})", gives: 1}
      - {call: "weighted_absorption({250: 0, 500: 0, 1000: 0, 2000: 0, 4000: 0})", gives: 0}
      - {call: "weighted_absorption({250: 0.4, 500: 0.6, 1000: 0.6, 2000: 0.6})", gives: nothing}
      - {call: "weighted_absorption({250: 0.4, 315: 0.1, 500: 0.6, 1000: 0.6, 2000: 0.6, 4000: 0.5})", gives: nothing}

  absorption_excess:
    title: By how much each octave lies above the reference curve, once that is shifted to αw
    clause: "5.2"
    source: secondary
    parameters: {spectrum: spectrum of number}
    where:
      reference: absorption_curves["reference"]
      shifted: reference - band(reference, 500 Hz) + weighted_absorption(spectrum)
    formula: round(at_bands(practical_absorption(spectrum), reference) - shifted, 0.001)
    examples:
      # The absorber of Table 5 less its reference curve.
      - call: "absorption_excess({250: 0.35, 500: 0.7, 1000: 0.65, 2000: 0.6, 4000: 0.55})"
        gives: "{250: -0.05, 500: 0.1, 1000: 0.05, 2000: 0, 4000: 0.05}"

  shape_indicators:
    title: The letters after αw, for an excess of 0.25 or more at 250 Hz (L), 500 Hz or 1 kHz (M), and 2 or 4 kHz (H)
    clause: "5.2"
    see: ISO 11654
    source: secondary
    parameters: {spectrum: spectrum of number}
    where:
      marked: absorption_excess(spectrum) >= 0.25
      low: if band(marked, 250 Hz) then "L" else ""
      middle: if any(bands(marked, 500 Hz, 1 kHz)) then "M" else ""
      high: if any(bands(marked, 2 kHz, 4 kHz)) then "H" else ""
    formula: if any(marked) then low + middle + high else "none"
    examples:
      - {call: "shape_indicators({250: 0.35, 500: 0.7, 1000: 0.65, 2000: 0.6, 4000: 0.55})", gives: none}
      - {call: "shape_indicators({250: 0.35, 500: 0.8, 1000: 0.65, 2000: 0.6, 4000: 0.55})", gives: none}
      - {call: "shape_indicators({250: 0.35, 500: 0.85, 1000: 0.65, 2000: 0.6, 4000: 0.55})", gives: M}
      - {call: "shape_indicators({250: 0.65, 500: 0.55, 1000: 0.6, 2000: 0.6, 4000: 0.75})", gives: LH}
      - {call: "shape_indicators({250: 0.3, 500: 0.6, 1000: 0.85, 2000: 0.95, 4000: 1})", gives: MH}

  porosity_of:
    title: The share of a material's volume that is air
    clause: 5.4.1
    parameters: {air_volume: m3, volume: m3}
    valid:
      - {when: 0 m3 <= air_volume <= volume and volume > 0 m3, else: the share must lie between 0 and 1}
    formula: air_volume / volume
    examples:
      - {call: "porosity_of(0.97 l, 1 l)", gives: 0.97}

  specific_flow_resistance:
    title: A sample's specific flow resistance, from the pressure that drives a steady flow through it
    clause: 5.4.1
    source: restored
    parameters: {pressure_drop: Pa, area: m2, flow: m3/s}
    valid:
      - {when: pressure_drop > 0 Pa and area > 0 m2 and flow > 0 m3/s, else: "the pressure, the area and the flow must be above zero"}
    formula: pressure_drop * area / flow
    unit: Pa s/m
    examples:
      - {call: "specific_flow_resistance(2 Pa, 0.01 m2, 0.01 l/s)", gives: 2000 Pa s/m}
      - {call: "specific_flow_resistance(2 Pa, 0.01 m2, 0 l/s)", gives: nothing}

  flow_resistivity_of:
    title: The flow resistivity, which is the specific flow resistance for each metre of thickness
    clause: 5.4.1
    see: Equation [24]
    parameters: {resistance: Pa s/m, thickness: mm}
    valid:
      - {when: resistance > 0 Pa s/m and thickness > 0 m, else: the resistance and the thickness must be above zero}
    formula: resistance / thickness
    unit: kPa s/m2
    examples:
      - {call: "flow_resistivity_of(2000 Pa s/m, 50 mm)", gives: 40 kPa s/m2}

  quarter_wavelength:
    title: A quarter of a wavelength in air. At its first resonance, a resonator's cavity is always shallower than that
    clause: 5.4.2
    source: restored
    parameters: {frequency: Hz}
    valid:
      - {when: frequency > 0 Hz, else: the frequency must be above zero}
    formula: speed_of_sound / frequency / 4
    unit: mm
    examples:
      - {call: quarter_wavelength(425 Hz), gives: 200 mm}

  membrane_resonance:
    title: The resonance of a closed membrane before a wall. A real one often lies between the two kinds of field
    clause: 5.4.2
    see: Equations [25] and [26]
    estimate: true
    parameters:
      mass_per_area: kg/m2
      cavity: mm
      diffuse: {type: boolean, default: "false", description: Whether sound arrives from all directions}
    where: {head_on: 60 Hz / sqrt(mass_per_area * cavity / 1 kg/m)}
    valid:
      - {when: mass_per_area > 0 kg/m2 and cavity > 0 m, else: the mass and the cavity must be above zero}
      - when: cavity < quarter_wavelength(head_on)
        else: &too_deep the cavity must be less than a quarter of a wavelength deep at the resonance
    formula: if diffuse then 84 Hz / sqrt(mass_per_area * cavity / 1 kg/m) else head_on
    examples:
      - {call: "membrane_resonance(5 kg/m2, 50 mm)", gives: 120 Hz}
      - {call: "membrane_resonance(5 kg/m2, 50 mm, true)", gives: 168 Hz}
      - {call: "membrane_resonance(-5 kg/m2, -50 mm)", gives: nothing}
      # A foil: 600 Hz by the formula, and the cavity is a quarter wave deep at 425 Hz.
      - {call: "membrane_resonance(0.05 kg/m2, 200 mm)", gives: nothing}

  perforated_resonance:
    title: The resonance of a perforated board before a wall
    clause: 5.4.2
    see: Equation [27]
    source: restored
    note: The perforation enters as a fraction, although the text says per cent.
    estimate: true
    parameters:
      perforation: {type: number, description: "The open share of the area, such as 12 %"}
      cavity: mm
      thickness: {type: mm, description: Of the board}
      hole: {type: mm, description: The holes' diameter}
    where: {resonance: 54 m/s * sqrt(perforation / (cavity * (thickness + 0.8 * hole)))}
    valid:
      - {when: 0 < perforation < 1, else: the perforation must lie between 0 and 100 %; write it with its % sign}
      - {when: cavity > 0 m and thickness > 0 m and hole > 0 m, else: "the cavity, the thickness and the hole must be above zero"}
      - {when: cavity < quarter_wavelength(resonance), else: *too_deep}
    formula: resonance
    unit: Hz
    examples:
      # 54 × sqrt(0.1 / (0.1 × 0.01)).
      - {call: "perforated_resonance(10 %, 100 mm, 6 mm, 5 mm)", gives: 540 Hz}
      - {call: "perforated_resonance(10, 100 mm, 6 mm, 5 mm)", gives: nothing}
      # The quarter wave of 100 mm is at 850 Hz.
      - {call: "perforated_resonance(24.7 %, 100 mm, 6 mm, 5 mm)", gives: 848.68 Hz, within: 0.01 Hz}
      - {call: "perforated_resonance(24.8 %, 100 mm, 6 mm, 5 mm)", gives: nothing}

  resonance_with_cavity_air:
    title: A resonance by Equation [25] or [27], lowered for the mass of the air in the cavity, which both leave out
    clause: 5.4.2
    source: restored
    note: A third of that air moves with the board, as a third of a spring does with its mass.
    estimate: true
    parameters: {resonance: Hz, cavity: mm}
    where: {depth_in_radians: 2 * pi * resonance * cavity / speed_of_sound}
    valid:
      - {when: cavity < quarter_wavelength(resonance), else: *too_deep}
    formula: resonance / sqrt(1 + depth_in_radians^2 / 3)
    unit: Hz
    examples:
      # The depth is 0.99792, and 540 / sqrt(1.33195) is 467.9.
      - {call: "resonance_with_cavity_air(540 Hz, 100 mm)", gives: 467.9 Hz, within: 0.01 Hz}
