# Clauses 5.2.1, 6.1, 6.2, 6.4 and 7: the room, the wall and the instruments.

fields:
  test:
    room:
      description: The test room.
      fields:
        volume: {description: Its volume., unit: m3, above: 0 m3, to: 10000 m3}
        height: {description: Its interior height., unit: m, above: 0 m, to: 50 m}
        reverberation_time:
          description: With the bare specimen in place.
          unit: s
          above: 0 s
          to: 100 s
          bands: thirds 50 Hz to 5 kHz
        qualified_from: {description: The lowest band for which it is qualified., unit: Hz, above: 0 Hz, to: 100 kHz}
        qualified_to: {description: The highest band for which it is qualified., unit: Hz, above: 0 Hz, to: 100 kHz}
    wall:
      description: The test wall.
      fields:
        width: {description: Its width., unit: m, above: 0 m, to: 100 m, when_none: 0 m}
        thickness: {description: Its thickness., unit: cm, above: 0 cm, to: 2 m}
        reinforced_concrete: {description: Whether it is of reinforced concrete., type: boolean}
        material: {description: "What it is made of, for the report.", type: text}
        mass_per_area: {description: "Its mass per unit area, for the report.", unit: kg/m2, above: 0 kg/m2, to: 5000 kg/m2}
    contacts:
      description: The points where the specimen is fixed to the wall or ceiling, one for each clamp.
      part: contact
      when_absent: one
      fields:
        velocity_difference:
          description: Between the normalized velocity levels with and without the specimen. The greatest, or by band.
          unit: dB
          from: -60 dB
          to: 60 dB
          bands: thirds 50 Hz to 3150 Hz
          optional_bands: thirds 4 kHz to 5 kHz
          or_single: true
    frequency_range:
      description: The third-octave bands that the rig will measure, by their centres.
      fields:
        lowest: {description: The lowest band., unit: Hz, above: 0 Hz, to: 100 kHz}
        highest: {description: The highest band for airborne sound., unit: Hz, above: 0 Hz, to: 100 kHz}
        highest_structure_borne:
          description: The highest band for vibration. If it is not given, the same.
          unit: Hz
          above: 0 Hz
          to: 100 kHz
          otherwise: frequency_range.highest
    microphones:
      description: The microphone positions in the room.
      fields:
        positions: {description: How many there are., type: count, to: 1000, when_none: 0}
        spacing: {description: The least distance between two of them., unit: m, from: 0 m, to: 50 m}
        surface_distance: {description: From the nearest to any boundary of the room., unit: m, from: 0 m, to: 50 m}
        specimen_distance: {description: From the nearest to the specimen., unit: m, from: 0 m, to: 50 m}

values:
  test:
    contact_count: {formula: count(true for contact in contacts)}
    # Sums over the contacts mean nothing while one is missing.
    has_every_contact: {formula: not given(contacts) or contact_count >= clamps}
  contact:
    is_on_low_mobility_wall:
      where:
        difference: abs(contact.velocity_difference)
        limit: 3 dB
      cases:
        - {when: all(difference + guard_band < limit), then: "true"}
        - {when: any(difference - guard_band >= limit), then: "false"}
        - else: undecided("the velocity difference is nearer to the limit than its uncertainty")

rules:
  - id: contacts-match-clamps
    title: There are no more contacts than clamps
    clause: 5.2.1
    level: input
    for: test
    when: given(contacts)
    require: contact_count <= clamps
    message: there are {contact_count} contacts, but clamps is {clamps}; give one contact for each clamp
    at: [clamps]
    fix:
      - {set: clamps, to: contact_count, text: "make clamps {value}"}
    context: {contacts: [{}, {}]}
    examples:
      - {given: {clamps: 2}, expect: pass}
      - {given: {clamps: 1}, expect: fail}

  - id: every-contact-tested
    title: The mobility test is made at every fixing point
    clause: 5.2.1
    level: shall
    for: test
    require: >-
      not is_none(contacts)
      and (if has_every_contact then contact_count >= 1 else undecided("there is not one for each clamp", contacts))
    message: no contact is listed
    at: [contacts]
    fix: list one contact for each clamp
    examples:
      - {given: {clamps: 2, contacts: [{}, {}]}, expect: pass}
      - {given: {clamps: 1, contacts: [{}]}, expect: pass}
      - {given: {clamps: 2, contacts: [{}]}, expect: unknown, missing: [contacts]}
      - {given: {clamps: 2, contacts: []}, expect: unknown, missing: [contacts]}
      - {given: {clamps: 0, contacts: []}, expect: fail}
      - {given: {clamps: 2, contacts: none}, expect: fail}

  - id: low-mobility-wall
    title: At each fixing point, the specimen changes the velocity of the wall or ceiling by less than 3 dB
    clause: 5.2.1
    level: shall
    for: contact
    note: With a guard band, a difference that is nearer to the limit than its uncertainty is undecided.
    require: contact.is_on_low_mobility_wall
    message: >-
      the specimen changes the velocity level by {max(abs(contact.velocity_difference))}, which is not below {3 dB}
    at: [contacts.velocity_difference]
    fix: >-
      use a heavier or stiffer element, so that the difference falls by
      {round_down(max(abs(contact.velocity_difference) + guard_band) - 3 dB, 0.1 dB) + 0.1 dB} or more
    examples:
      - {given: {contacts: [{velocity_difference: 2.99 dB}]}, expect: pass}
      - {given: {contacts: [{velocity_difference: 3 dB}]}, expect: fail}
      - {given: {contacts: [{velocity_difference: 1 dB}, {velocity_difference: -3 dB}]}, expect: fail}
      - {given: {contacts: [{velocity_difference: {50: 1, 63: 4}}]}, expect: fail}
      - {given: {}, expect: unknown, missing: [contacts.velocity_difference]}
      - {given: {uncertainty: 1 dB, contacts: [{velocity_difference: 2.99 dB}]}, expect: pass}
      - given: {<<: &guarded {uncertainty: 1 dB, decision_rule: guard band}, contacts: [{velocity_difference: 1.99 dB}]}
        expect: pass
      - {given: {<<: *guarded, contacts: [{velocity_difference: 2 dB}]}, expect: unknown}
      - {given: {<<: *guarded, contacts: [{velocity_difference: -3.99 dB}]}, expect: unknown}
      - {given: {<<: *guarded, contacts: [{velocity_difference: 4 dB}]}, expect: fail}
      - given: {decision_rule: guard band, contacts: [{velocity_difference: 1 dB}]}
        expect: unknown
        missing: [uncertainty]

  - id: third-octave-range
    title: The rig measures the thirds from 50 Hz to 5 kHz, and vibration at least to 3150 Hz
    clause: "6.1"
    see: Table 1
    level: shall
    for: test
    unstated: manual
    when: given(frequency_range) or not has_begun
    require: >-
      frequency_range.lowest <= 50 Hz and frequency_range.highest >= 5000 Hz
      and frequency_range.highest_structure_borne >= 3150 Hz
    context: {frequency_range: {lowest: 50 Hz, highest: 5 kHz}}
    examples:
      - {given: {}, expect: pass}
      - {given: {frequency_range: {lowest: 50.1 Hz}}, expect: fail}
      - {given: {frequency_range: {highest: 4990 Hz}}, expect: fail}
      - {given: {frequency_range: {highest_structure_borne: 3150 Hz}}, expect: pass}
      - {given: {frequency_range: {highest_structure_borne: 3140 Hz}}, expect: fail}

  - id: acoustic-equipment
    title: The acoustic equipment meets EN ISO 10140-4
    clause: "6.2"
    level: shall
    for: test
    confirm: acoustic_equipment_conforms

  - id: microphone-count
    title: There are at least five microphone positions
    <<: &iso_10140_4
      {clause: "5.1", see: "ISO 10140-4:2010", source: secondary, level: should, for: test, unstated: manual}
    require: >-
      if lists_positions and not given(microphones.positions)
      then all(count(true for level in run.sound_pressure) >= 5 for run in runs if run.lists_its_positions)
      else microphones.positions >= 5
    message: there are fewer than {5} microphone positions
    at: [microphones.positions, runs]
    fix:
      - {set: microphones.positions, to: "5", when: given(microphones.positions), text: "measure at {value} positions"}
      - give a spectrum for each position
    examples:
      - {given: {microphones: {positions: 5}}, expect: pass}
      - {given: {microphones: {positions: 4}}, expect: fail}
      - {given: {runs: [{id: a, sound_pressure: [&level {50: 40}, *level, *level, *level]}]}, expect: fail}
      - {given: {runs: [{id: a, sound_pressure: [*level, *level]}]}, expect: fail}
      - given: {runs: [{id: a, sound_pressure: [*level, *level, *level, *level, *level]}, {id: b, sound_pressure: *level}]}
        expect: pass
      - {given: {runs: [{id: a, sound_pressure: *level}]}, expect: manual}

  - id: microphone-clearances
    title: Microphones stand 0.7 m from each other and from the room's boundaries, and 1 m from the specimen
    <<: *iso_10140_4
    require: >-
      microphones.spacing >= 0.7 m and microphones.surface_distance >= 0.7 m and microphones.specimen_distance >= 1 m
    context: {microphones: {spacing: 0.7 m, surface_distance: 0.7 m, specimen_distance: 1 m}}
    examples:
      - {given: {}, expect: pass}
      - {given: {microphones: {spacing: 0.699 m}}, expect: fail}
      - {given: {microphones: {surface_distance: 0.699 m}}, expect: fail}
      - {given: {microphones: {specimen_distance: 0.999 m}}, expect: fail}

  - id: transducers-calibrated
    title: The vibration transducers are calibrated to ISO 16063-21
    clause: "6.4"
    level: shall
    for: test
    confirm: transducers_calibrated

  - id: transducers-fixed
    title: The vibration transducers are fixed to ISO 5348
    clause: "6.4"
    level: shall
    for: test
    confirm: transducers_fixed

  - id: test-room-volume
    title: The room has at least 50 m3
    clause: 7.1.1
    level: shall
    for: test
    require: room.volume >= 50 m3
    examples:
      - {given: {room: {volume: 50 m3}}, expect: pass}
      - {given: {room: {volume: 49.9 m3}}, expect: fail}

  - id: test-room-height
    title: The room is 2.5 to 3.5 m high
    clause: 7.1.1
    level: shall
    for: test
    require: 2.5 m <= room.height <= 3.5 m
    examples:
      - {given: {room: {height: 2.5 m}}, expect: pass}
      - {given: {room: {height: 2.49 m}}, expect: fail}
      - {given: {room: {height: 3.5 m}}, expect: pass}
      - {given: {room: {height: 3.51 m}}, expect: fail}

  - id: test-wall-width
    title: The test wall is at least 3.5 m wide
    clause: 7.1.1
    level: shall
    for: test
    require: wall.width >= 3.5 m
    examples:
      - {given: {wall: {width: 3.5 m}}, expect: pass}
      - {given: {wall: {width: 3.49 m}}, expect: fail}
      - {given: {wall: none}, expect: fail}

  - id: test-wall-thickness
    title: A wall of reinforced concrete is 10 to 23 cm thick
    clause: 7.1.2
    level: should
    for: test
    when: is_on_wall and given(wall.thickness) and wall.reinforced_concrete
    require: 10 cm <= wall.thickness <= 23 cm
    context: {configuration: vertical, wall: {reinforced_concrete: true}}
    examples:
      - {given: {wall: {thickness: 10 cm}}, expect: pass}
      - {given: {wall: {thickness: 9.99 cm}}, expect: fail}
      - {given: {wall: {thickness: 23 cm}}, expect: pass}
      - {given: {wall: {thickness: 23.1 cm}}, expect: fail}
      - {given: {wall: {thickness: 30 cm, reinforced_concrete: false}}, expect: not-applicable}

  - id: test-room-acoustics
    title: The room meets the acoustic requirements of EN ISO 10140-5
    clause: "7.2"
    level: shall
    for: test
    confirm: room_conforms

  - id: room-qualified-range
    title: A room that is qualified for a range of bands is qualified for all that are used, 50 Hz to 5 kHz
    clause: "7.2"
    level: shall
    for: test
    when: given(room.qualified_from) or given(room.qualified_to)
    require: room.qualified_from <= 50 Hz and room.qualified_to >= 5000 Hz
    context: {room: {qualified_from: 50 Hz, qualified_to: 5 kHz}, room_conforms: true}
    examples:
      - {given: {}, expect: pass}
      - {given: {room: {qualified_from: 50.1 Hz}}, expect: fail}
      - {given: {room: {qualified_to: 4990 Hz}}, expect: fail}
