# Clauses 5.2.2 and 5.2.3.1 c): what is measured once at each contact, and serves every run.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}
  - &l60 {50: 60, 63: 60, 80: 60, 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60,
          800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60, 4000: 60, 5000: 60}
  - &t1 {unit: s, 50: 1, 63: 1, 80: 1, 100: 1, 125: 1, 160: 1, 200: 1, 250: 1, 315: 1, 400: 1, 500: 1, 630: 1, 800: 1,
         1000: 1, 1250: 1, 1600: 1, 2000: 1, 2500: 1, 3150: 1, 4000: 1, 5000: 1}

fields:
  test:
    contacts:
      fields:
        mobility:
          description: The real part of the point mobility of the wall or ceiling.
          unit: m/(N s)
          above: 0 m/(N s)
          to: 1 m/(N s)
          <<: &bands {bands: thirds 50 Hz to 3150 Hz, optional_bands: thirds 4 kHz to 5 kHz}
        calibration:
          description: With the calibrated source at this contact, on the side away from the room.
          fields:
            installed_power:
              description: "The power that the source puts in, re 1e-12 W."
              <<: &levels {unit: dB, reference: 1e-12 W, from: -50 dB, to: 200 dB, <<: *bands}
            radiated_power: {description: "The sound power that the room receives, re 1e-12 W.", <<: *levels}
            velocity:
              description: Of the wall or ceiling, re 1e-9 m/s. The space average, or a list of positions.
              reference: 1e-9 m/s
              several: true
              <<: *levels
            background:
              description: Of the wall or ceiling, with the source off. If it is not given, that of the runs is used.
              reference: 1e-9 m/s
              several: true
              <<: *levels

# A sum over the contacts leaves out an optional band that any of them lacks.
values:
  contact:
    mean_velocity: {formula: space_average(contact.calibration.velocity)}
    calibration_noise:
      cases:
        - {when: given(contact.calibration.background), then: space_average(contact.calibration.background)}
        - else: max(run.wall_noise for run in runs)
    calibration_limited: {formula: "is_background_limited(contact.mean_velocity, contact.calibration_noise)"}
    radiates_too_much: {formula: contact.calibration.radiated_power >= contact.calibration.installed_power}
    calibration_positions_agree:
      formula: >-
        positions_agree(contact.calibration.velocity, wall_spread)
        and (not given(contact.calibration.background)
             or positions_agree(contact.calibration.background, background_spread))
    calibration_fault:
      cases:
        - when: surely(any(contact.radiates_too_much))
          then: '"the wall radiates no less power than the source puts in at " + band_list(contact.radiates_too_much)'
        - when: surely(not contact.calibration_positions_agree)
          then: '"the velocities of the calibration differ too much from each other, as with a dead channel"'
        - else: '"the mobility or a part of the calibration is stated as none"'
  test:
    # From a margin of 15 dB the background needs no correction. Below that, the laboratory judges.
    calibration_is_clear:
      formula: all(all(contact.mean_velocity - contact.calibration_noise >= 15 dB) for contact in contacts)
    weak_calibration_bands: {formula: any(contact.calibration_limited for contact in contacts)}
    unheard_calibration_bands:
      where:
        noise: normalized_room_level(min(run.room_noise for run in runs), room.reverberation_time, room.volume)
      formula: any(contact.calibration.radiated_power <= power_from_normalized_level(noise) for contact in contacts)
    calibration_power:
      cases:
        - {when: has_every_contact, then: energy_sum(contact.calibration.installed_power for contact in contacts)}
        - else: undecided("there is not one for each clamp", contacts)
    calibration_radiated: {formula: energy_sum(contact.calibration.radiated_power for contact in contacts)}
    calibration_velocity: {formula: energy_sum(contact.mean_velocity for contact in contacts)}
    wall_mobility: {formula: "equivalent_wall_mobility(sum(contact.mobility for contact in contacts), contact_count)"}

rules:
  - id: wall-calibrated
    title: At each contact, the calibrated source's power, the radiated power and the wall's velocity are measured
    clause: 5.2.2
    level: shall
    for: contact
    stage: measurements
    note: A missing band leaves this unknown. It fails only where the spectra cannot be the right ones.
    require: >-
      complete(contact.calibration.installed_power) and complete(contact.calibration.radiated_power)
      and complete(contact.mean_velocity)
      and not is_none(contact.calibration.velocity) and not is_none(contact.calibration.installed_power)
      and not is_none(contact.calibration.radiated_power) and not is_none(contact.mobility)
      and not any(contact.radiates_too_much) and contact.calibration_positions_agree
    message: "{contact.calibration_fault}"
    at: [contacts.calibration.radiated_power]
    fix: check each channel and each file, and that installed_power and radiated_power are not swapped
    examples:
      - given: {contacts: [{calibration: &sound {installed_power: *l60, radiated_power: {<<: *l40, 50: 59.99}, velocity: *l60}}]}
        expect: pass
      - given: {contacts: [{calibration: {<<: *sound, radiated_power: {<<: *l40, 50: 60}}}]}
        expect: fail
        message: the wall radiates no less power than the source puts in at 50 Hz
      - {given: {contacts: [{calibration: {<<: *sound, velocity: [*l60, *l40]}}]}, expect: fail}
      - {given: {contacts: [{calibration: none}]}, expect: fail}
      - given: {contacts: [{calibration: {installed_power: *l60, radiated_power: *l40}}]}
        expect: unknown
        missing: [contacts.calibration.velocity]

  - id: calibration-method
    title: The calibrated source acted at each contact from outside the room, to EN ISO 10848-1 and EN 15657, C.3
    <<: &calibration {clause: 5.2.2, level: shall, for: test, stage: measurements}
    confirm: calibration_conforms

  - id: calibration-clear-of-background
    title: The background limits no band of the wall's velocity in a calibration
    <<: *calibration
    source: secondary
    note: The text sets no figure for "well above". A margin of 6 dB or less, which leaves only an upper bound, is not.
    require: not any(weak_calibration_bands)
    message: the calibration is not well above the wall's background at {band_list(weak_calibration_bands)}
    at: [contacts.calibration.velocity]
    fix: calibrate with a stronger source. If the wall was quieter then, give calibration.background
    context: {contacts: [{calibration: {velocity: *l60}}], calibration_above_background: true}
    examples:
      - {given: {runs: [{id: a, wall_background: {<<: *l20, 50: 53.99}}]}, expect: pass}
      - given: {runs: [&noisy {id: a, wall_background: {<<: *l20, 50: 54}}]}
        expect: fail
        message: the calibration is not well above the wall's background at 50 Hz
      - {given: {runs: [*noisy], contacts: [{calibration: {velocity: *l60, background: *l20}}]}, expect: pass}
      - given: {runs: [{id: a, wall_background: *l20}], contacts: [{calibration: {velocity: *l40, background: *l60}}]}
        expect: fail

  - id: calibration-above-background
    title: The calibrated source drives the wall well above its background
    <<: *calibration
    note: The laboratory judges only a margin between 6 and 15 dB. The data decides the rest.
    when: given(calibration_above_background) or (not calibration_is_clear and not any(weak_calibration_bands))
    confirm: calibration_above_background
    context: {contacts: [{calibration: {velocity: *l60}}], runs: [{id: a, wall_background: {<<: *l20, 50: 45.01}}]}
    examples:
      - {given: {runs: [{id: a, wall_background: {<<: *l20, 50: 45}}]}, expect: not-applicable}

  - id: calibration-heard-in-room
    title: The calibrated source is heard in the room above the background of the runs
    <<: *calibration
    level: should
    note: Our own check. A radiated power that is only noise makes the airborne power too low.
    require: not any(unheard_calibration_bands)
    message: the calibration's radiated power is not above the room's background at {band_list(unheard_calibration_bands)}
    at: [contacts.calibration.radiated_power]
    fix: calibrate with a stronger source, unless the room was quieter then
    context: {room: {volume: 62.5 m3, reverberation_time: *t1}, runs: [{id: a, background: *l20}]}
    examples:
      - {given: {contacts: [{calibration: {radiated_power: {<<: *l40, 50: 24.01}}}]}, expect: pass}
      - {given: {contacts: [{calibration: {radiated_power: {<<: *l40, 50: 24}}}]}, expect: fail}

  - id: calibration-unaffected
    title: The calibration is much the same with and without the specimen on the wall
    <<: *calibration
    level: should
    confirm: calibration_unaffected

  - id: calibration-current
    title: A calibration that was made earlier is checked from time to time
    <<: *calibration
    clause: 5.2.1
    level: should
    confirm: calibration_current

  - id: wall-mobility-unaffected
    title: The wall's mobility is much the same with and without the specimen on it
    <<: *calibration
    clause: 5.2.3.1
    level: should
    confirm: mobility_unaffected
