# Clauses 5.2.2 and 5.2.3.1 c): what is measured once at each contact, and serves every run.

x-spectra-for-examples:
  - &l60 {50: 60, 63: 60, 80: 60, 100: 60, 125: 60, 160: 60, 200: 60, 250: 60, 315: 60, 400: 60, 500: 60, 630: 60,
          800: 60, 1000: 60, 1250: 60, 1600: 60, 2000: 60, 2500: 60, 3150: 60}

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

# A sum over the contacts leaves out an optional band that any of them lacks.
values:
  contact:
    mean_velocity: {formula: energy_mean(level for level in contact.calibration.velocity)}
  test:
    calibration_power:
      formula: >-
        if has_every_contact
        then only(energy_sum(contact.calibration.installed_power for contact in contacts),
                  all(has_value(contact.calibration.installed_power) for contact in contacts))
        else undecided("there is not one for each clamp", contacts)
    calibration_radiated:
      formula: >-
        only(energy_sum(contact.calibration.radiated_power for contact in contacts),
             all(has_value(contact.calibration.radiated_power) for contact in contacts))
    calibration_velocity:
      formula: >-
        only(energy_sum(contact.mean_velocity for contact in contacts),
             all(has_value(contact.mean_velocity) for contact in contacts))
    wall_mobility:
      formula: >-
        only(equivalent_wall_mobility(sum(contact.mobility for contact in contacts), contact_count),
             all(has_value(contact.mobility) for contact in contacts))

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
      and any(contact.calibration.radiated_power < contact.calibration.installed_power)
    message: in no band does the wall radiate less power than the source puts in
    fix: check that installed_power and radiated_power are not swapped
    examples:
      - given: {contacts: [{calibration: {installed_power: {<<: *l60, 50: 60.01}, radiated_power: *l60, velocity: *l60}}]}
        expect: pass
      - given: {contacts: [{calibration: {installed_power: *l60, radiated_power: *l60, velocity: *l60}}]}
        expect: fail
      - given: {contacts: [{calibration: {installed_power: {<<: *l60, 50: 80}, radiated_power: *l60}}]}
        expect: unknown
        missing: [contacts.calibration.velocity]

  - id: calibration-method
    title: The calibrated source acted at each contact from outside the room, to EN ISO 10848-1 and EN 15657, C.3
    <<: &calibration {clause: 5.2.2, level: shall, for: test, stage: measurements}
    confirm: calibration_conforms

  - id: calibration-above-background
    title: The calibrated source drives the wall well above its background
    <<: *calibration
    confirm: calibration_above_background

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
