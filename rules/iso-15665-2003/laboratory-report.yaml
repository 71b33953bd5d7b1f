# Clause 10.7: what the report must hold. The background corrections and the insertion loss that it also asks for
# are results, which the HTML report shows.

fields:
  test:
    report:
      description: The written parts of the test report.
      fields:
        number: {title: report number, description: The report's number., type: text}
        laboratory: {title: laboratory, description: The laboratory's name and address., type: text}
        client: {title: client, description: The name and address of whoever ordered the test., type: text}
        issued: {title: date of issue, description: The day on which the report was issued., type: date}
        specimen:
          title: specimen
          description: The pipe and the insulation, with their dimensions and materials.
          type: text
        installation:
          title: installation
          description: Anything special about how the insulation was fitted, or "none" or "n/a".
          type: text
          may_not_apply: true
        specimen_location:
          title: specimen location
          description: Where the specimen lay in the room.
          type: text
        source_location:
          title: source location
          description: Where the sound source stood.
          type: text
        room:
          title: room
          description: "The room: its dimensions and its surfaces."
          type: text
        room_sketch:
          title: room sketch
          description: A sketch of the source and the room's contents. Text, or a PNG, JPEG or SVG file.
          type: text
          picture: optional
        temperature:
          title: temperature
          description: The air temperature.
          unit: °C
          from: -50 °C
          to: 60 °C
        humidity:
          title: humidity
          description: The relative humidity.
          unit: "%"
          from: 0 %
          to: 100 %
        pressure:
          title: pressure
          description: The barometric pressure.
          unit: Pa
          from: 50 kPa
          to: 120 kPa
        qualified_range:
          title: qualified range
          description: The frequency range for which the room is qualified, written like "100 Hz to 10 kHz".
          type: text
        instruments:
          title: instruments
          description: Each instrument's name, type, serial number and maker.
          type: text
        calibration:
          title: calibration
          description: When, where and how the instruments were calibrated.
          type: text
        certificate:
          title: certificate
          description: A copy of the calibration certificate. Text, or a PNG, JPEG or SVG file.
          type: text
          picture: optional
        microphone_layout:
          title: microphone layout
          description: The place and the direction of the microphones or their path.
          type: text
        date:
          title: date of the test
          description: The date and the time of the measurements.
          type: date
        tested_by:
          title: tested by
          description: Who made the test, in full.
          type: text
        conforms: {title: full conformity, description: Whether the test kept to the standard in full., type: boolean}
        deviations: {title: deviations, description: "Each deviation, and what it may do to the results.", type: text,
                     may_not_apply: true}
        uncertainty:
          title: uncertainty
          description: In which bands a large specimen raises the uncertainty past the figures of ISO 3741.
          type: text
        attachments:
          description: Drawings, photographs and certificates, which the HTML report embeds.
          part: attachment
          shorthand: file
          fields:
            file: {title: attachment, description: "A PNG, JPEG or SVG file.", type: text, picture: required}
            caption: {title: caption, description: What it shows., type: text, picture: caption}
    uncertainty_within_limits:
      description: Whether the uncertainty stays within the figures of ISO 3741 although the specimen is large.
      type: boolean

rules:
  - id: report-specimen
    title: The report gives the pipe and the insulation, with their dimensions and materials
    see: item a
    provide: report.specimen
    require: given(report.specimen) and not says_none(report.specimen)
    <<: &reported {clause: "10.7", level: shall, for: test, stage: report, at: [report]}

  - id: report-installation
    title: The report gives anything special about how the insulation was fitted
    see: item a
    note: There may be nothing to say, unless the insulation was not fitted as its maker instructs.
    require: >-
      given(report.installation)
      and not (says_none(report.installation) and given(installed_as_instructed) and not installed_as_instructed)
    message: the report does not say what was special about how the insulation was fitted
    fix: give report.installation
    <<: *reported
    examples:
      - {given: {report: {installation: none}}, expect: pass}
      - {given: {report: {installation: n/a}}, expect: pass}
      - {given: {report: {installation: ~}}, expect: fail}
      - {given: {report: {installation: TBC}}, expect: unknown}
      - {given: {installed_as_instructed: false, report: {installation: none}}, expect: fail}

  - id: report-specimen-location
    title: The report gives where the specimen lay in the room
    see: item a
    provide: report.specimen_location
    require: given(report.specimen_location) and not says_none(report.specimen_location)
    <<: *reported

  - id: report-source-location
    title: The report gives where the sound source stood
    see: item a
    provide: report.source_location
    require: given(report.source_location) and not says_none(report.source_location)
    <<: *reported

  - id: report-room
    title: The report gives the room's dimensions and surfaces
    see: item b
    provide: report.room
    require: given(report.room) and not says_none(report.room)
    <<: *reported

  - id: report-room-sketch
    title: The report gives a sketch of the source and the room's contents
    see: item b
    provide: report.room_sketch
    require: given(report.room_sketch) and not says_none(report.room_sketch)
    <<: *reported

  - id: report-temperature
    title: The report gives the air temperature
    see: item b
    provide: report.temperature
    <<: *reported

  - id: report-humidity
    title: The report gives the relative humidity
    see: item b
    provide: report.humidity
    <<: *reported

  - id: report-pressure
    title: The report gives the barometric pressure
    see: item b
    provide: report.pressure
    <<: *reported

  - id: report-qualified-range
    title: The report gives the frequency range for which the room is qualified
    see: item b
    provide: report.qualified_range
    require: given(report.qualified_range) and not says_none(report.qualified_range)
    <<: *reported

  - id: report-instruments
    title: The report gives each instrument's name, type, serial number and maker
    see: item c
    provide: report.instruments
    require: given(report.instruments) and not says_none(report.instruments)
    <<: *reported

  - id: report-calibration
    title: The report gives when, where and how the instruments were calibrated
    see: item c
    provide: report.calibration
    require: given(report.calibration) and not says_none(report.calibration)
    <<: *reported

  - id: report-certificate
    title: The report gives a copy of the calibration certificate
    see: item c
    provide: report.certificate
    require: given(report.certificate) and not says_none(report.certificate)
    examples:
      - {given: {report: {certificate: none}}, expect: fail}
    <<: *reported

  - id: report-microphone-layout
    title: The report gives the place and the direction of the microphones or their path
    see: item d
    provide: report.microphone_layout
    require: given(report.microphone_layout) and not says_none(report.microphone_layout)
    <<: *reported

  - id: report-date
    title: The report gives the date and the time of the measurements
    see: item d
    provide: report.date
    <<: *reported

  - id: report-tested-by
    title: The report gives who made the test, in full
    see: item d
    provide: report.tested_by
    require: given(report.tested_by) and not says_none(report.tested_by)
    <<: *reported

  - id: report-uncertainty
    title: If the specimen takes up more than 2 % of the room, the report says what that does to the uncertainty
    note: The duty holds where the uncertainty passes that of ISO 3741, which only the laboratory can tell.
    unstated: manual
    when: specimen_volume / room.volume > 2 %
    require: (given(report.uncertainty) and not says_none(report.uncertainty)) or uncertainty_within_limits
    message: the large specimen raises the uncertainty, and the report does not say so
    fix: give report.uncertainty
    context: {room: {volume: 150 m3}, pipe: {outside_diameter: 800 mm, length: 4 m}, insulation_thickness: 100 mm}
    <<: *reported
    examples:
      - {given: {report: {uncertainty: Raised below 200 Hz}}, expect: pass}
      - {given: {uncertainty_within_limits: false}, expect: fail}
      - {given: {uncertainty_within_limits: false, report: {uncertainty: none}}, expect: fail}
      - {given: {}, expect: manual}
      - {given: {room: {volume: 157.07963268 m3}}, expect: not-applicable}
      - {given: {room: {volume: 157 m3}}, expect: manual}
