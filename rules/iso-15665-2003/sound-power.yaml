# Clauses 5.1.3 and 5.1.4 for a line: its sound power in octaves, for a model of the room or the neighbourhood.

yields_names: true

values:
  line:
    # What turns a level 1 m from the pipe, near the source, into the sound power of the whole pipe.
    radiating_surface:
      cases:
        - when: given(noise.pipe_length)
          then: pipe_sound_power(0 dB, measuring_radius, pipe.outside_diameter, pipe_attenuation, noise.pipe_length)
        - else: long_pipe_sound_power(0 dB, measuring_radius, pipe.outside_diameter, pipe_attenuation)
    # Equation (2): the energy that is left where the insulation ends, of that at the source.
    energy_past_insulation:
      cases:
        - {when: not given(noise.insulated_length), then: "0"}
        - {when: given(noise.pipe_length) and noise.insulated_length >= noise.pipe_length, then: "0"}
        - else: energy(level_along_pipe(0 dB, noise.insulated_length, pipe.outside_diameter, pipe_attenuation))
      # The level falls by 10 dB in 50 m.
      context: &gas {pipe: {outside_diameter: 300 mm}, noise: {medium: gas}}
      examples:
        - {given: {}, gives: 0}
        - {given: {noise: {insulated_length: 50 m}}, gives: 0.1}
        - {given: {noise: {insulated_length: 50 m, pipe_length: 50 m}}, gives: 0}
    # The part of the bare pipe's sound power that comes from beyond the insulation.
    bare_share:
      where:
        at_end: >-
          if given(noise.pipe_length)
          then energy(level_along_pipe(0 dB, noise.pipe_length, pipe.outside_diameter, pipe_attenuation)) else 0
      formula: max(energy_past_insulation - at_end, 0) / (1 - at_end)
      context: *gas
      examples:
        - {given: {}, gives: 0}
        - {given: {noise: {insulated_length: 50 m}}, gives: 0.1}
        - {given: {noise: {insulated_length: 50 m, pipe_length: 100 m}}, gives: 0.09 / 0.99}
        - {given: {noise: {insulated_length: 100 m, pipe_length: 100 m}}, gives: 0}
    sound_power_spectrum_bare:
      title: Sound power, bare
      clause: 5.1.4
      note: Of a very long pipe, unless its length is given.
      reference: 1e-12 W
      when: has_noise
      formula: spectrum_bare + radiating_surface
      # By Equation (3), 10 lg(1.25 x 0.5 / 0.06) + 14.4 dB is 24.577 dB.
      context: &large {class: B, pipe: {outside_diameter: 500 mm}, noise: {source: control valve, level: 100 dB(A)}}
      examples:
        - {given: {}, gives: "{125: 104.577, 1000: 115.577, 8000: 117.577}", within: 0.001 dB}
    sound_power_spectrum_insulated:
      title: Sound power, insulated
      clause: 5.1.4
      note: &field With the field margin, and with the bare rest of the pipe if the insulated length is given.
      reference: 1e-12 W
      when: can_insulate
      where:
        covered: min(spectrum_insulated + stated_margin, max(spectrum_bare, spectrum_insulated))
      formula: decibels((1 - bare_share) * energy(covered) + bare_share * energy(spectrum_bare)) + radiating_surface
      context: *large
      examples:
        - {given: {}, gives: "{125: 113.577, 1000: 100.577, 8000: 75.577}", within: 0.001 dB}
        - {given: {noise: {field_margin: 3 dB}}, gives: "{125: 113.577, 1000: 103.577, 8000: 78.577}", within: 0.001 dB}
        - {given: {noise: {insulated_length: 0 m}}, gives: "{125: 104.577, 8000: 117.577}", within: 0.001 dB}
    sound_power_insulated:
      title: Sound power of the insulated pipe
      clause: 5.1.4
      note: *field
      when: can_insulate
      formula: decibels(energy(a_weighted_level(sound_power_spectrum_insulated)) + energy_outside * energy(radiating_surface))
      unit: dB(A)
      context: *large
      examples:
        - given: {noise: {spectrum: {125: -20, 250: -20, 500: -20, 1k: 100, 2k: -20, 4k: -20, 8k: -20}}}
          gives: 109.577 dB
          within: 0.001 dB
