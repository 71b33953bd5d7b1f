# Clause 5: the formulas and tables for pipe noise.

tables:
  media:
    title: Attenuation along a pipe, for each diameter of its length
    clause: 5.1.3
    normative: true
    columns: {attenuation: dB}
    rows:
      gas: {attenuation: 0.06, aliases: [vapour, vapor, steam]}
      liquid: {attenuation: 0.017}

  sources:
    title: The A-weighted overall level less the unweighted level in each octave
    clause: "5.5"
    see: Table 2
    note: The valve's shape is that of gas at sonic speed.
    normative: true
    bands: octaves 125 Hz to 8 kHz
    columns: {medium: text, correction: spectrum of dB}
    rows:
      #                                                     125 250 500  1k  2k  4k  8k
      control valve:            {medium: gas,    correction: [20, 16, 17,  9,  6,  5,  7]}
      centrifugal compressor:   {medium: gas,    correction: [15, 12,  9,  7,  3, 10, 12]}
      centrifugal pump:         {medium: liquid, correction: [ 4,  2,  4,  5,  7,  9, 12]}
      reciprocating compressor: {medium: gas,    correction: [ 3,  4,  5,  6,  8,  8,  8]}

functions:
  attenuation_factor:
    title: The attenuation along a pipe of "gas" or "liquid", for each diameter of its length
    clause: 5.1.3
    parameters: {medium: media}
    formula: medium.attenuation
    examples:
      - {call: attenuation_factor("gas"), gives: 0.06 dB}
      - {call: attenuation_factor("liquid"), gives: 0.017 dB}

  short_pipe_sound_power:
    title: Sound power of a pipe along which the level does not fall
    clause: 5.1.3
    see: Equation (1)
    parameters:
      level: {type: dB, description: The mean sound pressure level at the radius}
      radius: {type: m, description: From the pipe's axis}
      length: m
    valid:
      - {when: radius > 0 m and length > 0 m, else: the radius and the length must be above zero}
    formula: level + decibels(2 * pi * radius * length / 1 m2)
    examples:
      - {call: "short_pipe_sound_power(90 dB, 1.15 m, 10 m)", gives: 108.589 dB, within: 0.001 dB}

  level_along_pipe:
    title: The level at a distance along the pipe from the source
    clause: 5.1.3
    see: Equation (2)
    parameters:
      level: {type: dB, description: 1 m from the source}
      distance: m
      diameter: mm
      attenuation: dB
    valid:
      - {when: distance >= 0 m and attenuation >= 0 dB, else: the distance and the attenuation cannot be negative}
      - {when: diameter > 0 m, else: the diameter must be above zero}
    formula: level - attenuation * (distance / diameter)
    examples:
      - {call: "level_along_pipe(100 dB, 15 m, 300 mm, 0.06 dB)", gives: 97 dB}

  attenuation_length:
    title: The length that a pipe should exceed before attenuation along it is counted
    clause: 5.1.3
    parameters: {diameter: mm, attenuation: dB}
    valid: &attenuating
      - {when: diameter > 0 m and attenuation > 0 dB, else: the diameter and the attenuation must be above zero}
    formula: 3 dB / attenuation * diameter
    unit: m
    examples:
      - {call: "attenuation_length(300 mm, 0.06 dB)", gives: 15 m}

  long_pipe_sound_power:
    title: Sound power of a very long pipe
    clause: 5.1.3
    see: Equation (3)
    parameters: {level: dB, radius: m, diameter: mm, attenuation: dB}
    valid: *attenuating
    formula: level + decibels(radius * diameter / 1 m2 / (attenuation / 1 dB)) + 14.4 dB
    examples:
      - {call: "long_pipe_sound_power(90 dB, 1.2 m, 500 mm, 0.06 dB)", gives: 114.4 dB}

  pipe_sound_power:
    title: Sound power of a pipe of any length
    clause: 5.1.3
    see: Equation (4)
    note: The printed exponent lacks its minus sign.
    parameters: {level: dB, radius: m, diameter: mm, attenuation: dB, length: m}
    valid:
      - {when: diameter > 0 m and attenuation > 0 dB, else: the diameter and the attenuation must be above zero}
      - {when: radius > 0 m and length > 0 m, else: the radius and the length must be above zero}
    formula: >-
      level + decibels(2 * pi * radius * diameter / (0.1 m2 * (attenuation / 1 dB) * ln(10)))
      + decibels(1 - energy(-attenuation * (length / diameter)))
    examples:
      # It tends to Equation (1) for a short pipe and to Equation (3) for a long one.
      - {call: "pipe_sound_power(90 dB, 1.15 m, 300 mm, 0.0001 dB, 10 m)", gives: 108.589 dB, within: 0.01 dB}
      - {call: "pipe_sound_power(90 dB, 1.2 m, 500 mm, 0.06 dB, 5 km)", gives: 114.4 dB, within: 0.05 dB}

  velocity_level:
    title: The level of a pipe wall's vibration velocity, re 5e-8 m/s
    clause: "5.2"
    note: The text prints 10 lg, where a velocity needs 20 lg.
    parameters: {velocity: m/s}
    valid:
      - {when: velocity > 0 m/s, else: the velocity must be above zero}
    formula: 2 * decibels(velocity / 5e-8 m/s)
    examples:
      - {call: velocity_level(5 mm/s), gives: 100 dB}

  radiation_efficiency:
    title: How well a pipe wall radiates
    clause: "5.2"
    see: Equation (6)
    parameters: {diameter: mm, frequency: Hz, sound_speed: {type: m/s, default: speed_of_sound}}
    valid:
      - {when: diameter > 0 m and frequency > 0 Hz, else: the diameter and the frequency must be above zero}
    formula: 1 / (1 + (sound_speed / (4 * diameter * frequency))^3)
    examples:
      - {call: "radiation_efficiency(340 mm, 125 Hz)", gives: 1 / 9}

  level_from_vibration:
    title: Sound pressure level from the velocity level of the pipe wall
    clause: "5.2"
    see: Equation (5)
    parameters:
      velocity_level: {type: dB, description: re 5e-8 m/s}
      diameter: mm
      radius: {type: m, description: From the pipe's axis}
      frequency: Hz
    valid:
      - {when: 2 * radius >= diameter, else: the radius must lie outside the pipe}
    formula: velocity_level + decibels(radiation_efficiency(diameter, frequency)) + decibels(diameter / (2 * radius))
    examples:
      - {call: "level_from_vibration(100 dB, 340 mm, 1.7 m, 250 Hz)", gives: 86.99 dB, within: 0.001 dB}

  insulation_length:
    title: The length to insulate, from the source on, to reduce a long pipe's sound power
    clause: "5.3"
    see: Equation (7)
    parameters:
      diameter: mm
      attenuation: dB
      reduction: {type: dB, description: "The reduction wanted, as a positive number"}
      insertion_loss: dB
    valid:
      - {when: diameter > 0 m and attenuation > 0 dB, else: the diameter and the attenuation must be above zero}
      - {when: reduction >= 0 dB, else: give the reduction as a positive number}
      - {when: reduction < insertion_loss, else: "no length is enough, as the reduction is not below the insertion loss"}
    where: {through: energy(-insertion_loss), wanted: energy(-reduction)}
    formula: decibels((1 - through) / (wanted - through)) / attenuation * diameter
    unit: m
    examples:
      # 50 m times lg 11.
      - {call: "insulation_length(300 mm, 0.06 dB, 10 dB, 20 dB)", gives: 52.0696 m, within: 0.1 mm}
      - {call: "insulation_length(300 mm, 0.06 dB, 20 dB, 20 dB)", gives: nothing}

  source_spectrum:
    title: Typical unweighted octave levels of a source, from its A-weighted overall level
    clause: "5.5"
    see: Table 2
    parameters: {source: sources, level: dB(A)}
    formula: level - source.correction
    unit: dB
    examples:
      - call: source_spectrum("control valve", 100 dB)
        gives: "{125: 80, 250: 84, 500: 83, 1000: 91, 2000: 94, 4000: 95, 8000: 93}"
      - call: source_spectrum("centrifugal compressor", 100 dB)
        gives: "{125: 85, 250: 88, 500: 91, 1000: 93, 2000: 97, 4000: 90, 8000: 88}"
      - call: source_spectrum("centrifugal pump", 100 dB)
        gives: "{125: 96, 250: 98, 500: 96, 1000: 95, 2000: 93, 4000: 91, 8000: 88}"
      - call: source_spectrum("reciprocating compressor", 100 dB)
        gives: "{125: 97, 250: 96, 500: 95, 1000: 94, 2000: 92, 4000: 92, 8000: 92}"

  overall_reduction:
    title: By how much an insertion loss lowers a spectrum's A-weighted level
    clause: "5.5"
    see: Table 3
    parameters: {spectrum: spectrum of dB, insertion_loss: spectrum of dB}
    formula: a_weighted_level(spectrum) - a_weighted_level(spectrum - insertion_loss)
    examples:
      - call: overall_reduction(source_spectrum("control valve", 100 dB), class_minimum("A1"))
        gives: 14 dB
        within: 0.5 dB
