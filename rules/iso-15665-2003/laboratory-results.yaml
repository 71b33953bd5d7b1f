# Clause 10.6: from the levels in the room to the insertion loss.

values:
  test:
    absorption_change:
      title: Reference-source correction
      clause: "10.6"
      when: has_reference
      where:
        bare: room_level_without_background(reference_bare, level_background_bare, frequencies(reference_bare))
        insulated: >-
          room_level_without_background(reference_insulated, level_background_insulated, frequencies(reference_insulated))
      cases:
        - {when: not has_reference, then: 0 dB}
        - {when: has_background, then: bare - insulated}
        - else: reference_bare - reference_insulated
    insertion_loss_by_band:
      title: Insertion loss
      lower_bound: is_limited
      upper_bound: bare_is_limited
      clause: "10.6"
      when: in_thirds
      formula: (level_bare - correction_bare) - (level_insulated - correction_insulated) - absorption_change
      context: {measurements: {bare: {1000: 90}, insulated: {1000: 60}}}
      examples:
        - {given: {}, gives: "{1000: 30}"}
        - {given: {measurements: {reference_bare: {1000: 80}, reference_insulated: {1000: 79}}}, gives: "{1000: 29}"}
        - {given: {measurements: {background: {1000: 50}}}, gives: "{1000: 30.4576}", within: 0.0001 dB}
        - given: {measurements: {background_bare: {1000: 80}, background_insulated: {1000: 20}}}
          gives: "{1000: 29.5424}"
          within: 0.0001 dB
        - given:
            measurements:
              reference_bare: {1000: 70}
              reference_insulated: {1000: 70}
              background_bare: {1000: 60}
              background_insulated: {1000: 20}
          gives: "{1000: 30.4576}"
          within: 0.0001 dB
    reported_thirds:
      title: As reported
      lower_bound: is_limited
      upper_bound: bare_is_limited
      clause: "10.7"
      when: in_thirds
      formula: as_reported(insertion_loss_by_band)
    insertion_loss:
      title: Insertion loss
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      clause: "10.6"
      when: given(measurements)
      formula: octave_insertion_loss(insertion_loss_by_band)
    reported_insertion_loss:
      title: As reported
      lower_bound: lower_bound
      upper_bound: bare_limited_octaves
      clause: "10.7"
      when: given(measurements)
      formula: as_reported(insertion_loss)
    lower_bound:
      title: Only a lower bound
      clause: 10.3.2
      note: In these octaves the insertion loss may be higher than shown.
      when: given(measurements) and any(lower_bound)
      formula: octave_any(is_limited)
    bare_limited_octaves: {formula: octave_any(bare_is_limited)}
    lower_bound_marks:
      formula: if lower_bound then 1 else 0
      examples:
        - given: {measurements: {insulated: {1000: 50, 2000: 50}, background: {1000: 41, 2000: 40}}}
          gives: "{1000: 1, 2000: 0}"
    best_insertion_loss:
      note: >-
        The most that each octave could reach, if its noise-limited thirds let no sound through. An octave that has only
        such thirds has no upper bound, and is left out.
      where:
        free_of_noise: only(insertion_loss_by_band, not is_limited)
        bands_in_octave: if in_thirds then 3 else 1
      formula: decibels(bands_in_octave) - octave_sum(-free_of_noise)
      examples:
        - given: {measurements: {bare: {250: 90}, insulated: {250: 50}, background: {250: 0}}}
          gives: "{250: 40}"
        # 40 dB + 10 lg(3/2)
        - given:
            measurements:
              bare: {200: 90, 250: 90, 315: 90}
              insulated: {200: 50, 250: 50, 315: 50}
              background: {200: 49, 250: 0, 315: 0}
          gives: "{250: 41.761}"
          within: 0.001 dB
