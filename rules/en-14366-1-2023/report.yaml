# Clause 11 and B.4: what the report must hold. Items j and k are the results, so a report asks for every measurement.
# The configuration of item f, and the offset, are those of the set-up.
# "None" and "n/a" answer only the items that a test may well lack: deviations and unusual features.

tables:
  waste_water_editions:
    title: How a report may cite the standard
    open: true
    # The national bodies, and the month and day of a national edition.
    filler: [BS, DIN, NF, UNE, UNI, NEN, NBN, SN, SS, DS, NS, SFS, PN, ÖNORM, OENORM, ČSN, STN, MSZ, SIST, SR, BDS, HRN, EVS,
             LVS, LST, NP, ELOT, IS, ILNAS, TS, "01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "15"]
    columns: {is_this_edition: boolean}
    rows:
      EN 14366-1:2023:
        is_this_edition: true
        # The national bodies had until January 2024, so their edition may carry that year.
        aliases: ["NF EN 14366-1:2024", "UNE EN 14366-1:2024", "UNI EN 14366-1:2024", "SN EN 14366-1:2024",
                  "PN EN 14366-1:2024", "ÖNORM EN 14366-1:2024", "ČSN EN 14366-1:2024", "STN EN 14366-1:2024",
                  "MSZ EN 14366-1:2024", "SIST EN 14366-1:2024", "SR EN 14366-1:2024", "BDS EN 14366-1:2024"]
      EN 14366-1: {is_this_edition: false}
      EN 14366: {is_this_edition: false, aliases: ["EN 14366:2004", "EN 14366:2004+A1:2019"]}

fields:
  test:
    report:
      description: The written parts of the test report.
      fields:
        standard: {title: standard, description: "This standard, with its year.", choices: waste_water_editions}
        laboratory: {title: laboratory, description: The laboratory's name and address., type: text}
        number: {title: report number, description: Its identification number., type: text}
        client: {title: client, description: The name and address of whoever ordered the test., type: text}
        manufacturer:
          {title: manufacturer, description: The name and address of the manufacturer or supplier., type: text}
        parts: {title: parts, description: The material and size of the parts., type: text}
        joints: {title: joints, description: How the parts are joined and sealed., type: text}
        mounting:
          title: mounting
          description: The mounting in detail, with a plan. Text, or a PNG, JPEG or SVG file.
          type: text
          picture: optional
        clamps: {title: clamps, description: "The type, material, size and places of the clamps.", type: text}
        elements: {title: elements, description: Whether the elements are commercial or prototypes., type: text}
        specimen: {title: specimen, description: The specimen's identification., type: text}
        instruments: {title: instruments, description: The instruments' identification., type: text}
        facility: {title: facility, description: "The facility, above all the test wall or ceiling.", type: text}
        temperature: {title: temperature, description: The air temperature., unit: °C, from: -50 °C, to: 60 °C}
        pressure: {title: static pressure, description: The static pressure., unit: Pa, from: 50 kPa, to: 120 kPa}
        background: {title: background noise, description: The background noise., type: text}
        deviations: {title: deviations, description: "Each deviation from the procedure, or none or n/a.", type: text,
                     may_not_apply: true}
        observations: {title: unusual features, description: "Anything unusual, or none or n/a.", type: text,
                     may_not_apply: true}
        date: {title: date of the test, description: "The date of the test, or its first and last.", type: date}
        issued: {title: date of issue, description: The day on which the report was issued., type: date}
        signed_by: {title: signed by, description: Who is responsible for the test and signs it., type: text}
        enclosure_source:
          {title: source for the enclosure, description: The water flow or the loudspeaker that was used., type: text}
        attachments:
          description: Drawings, photographs and certificates, which the HTML report embeds.
          part: attachment
          shorthand: file
          fields:
            file: {title: attachment, description: "A PNG, JPEG or SVG file.", type: text, picture: required}
            caption: {title: caption, description: What it shows., type: text, picture: caption}

rules:
  - id: reported-reference
    title: The report gives this standard, with its year
    see: item a
    <<: &reported {clause: "11", level: shall, for: test, stage: report, at: [report]}
    require: given(report.standard) and report.standard.is_this_edition
    message: the report does not cite EN 14366-1:2023
    at: [report.standard, report]
    fix:
      - {set: report.standard, to: '"EN 14366-1:2023"', text: "give report.standard as {value}"}
    examples:
      - {given: {report: {standard: "EN 14366-1:2023"}}, expect: pass}
      - {given: {report: {standard: "BS EN 14366-1:2023"}}, expect: pass}
      - {given: {report: {standard: "DIN EN 14366-1:2023-09"}}, expect: pass}
      - {given: {report: {standard: "ÖNORM EN 14366-1:2023-12-01"}}, expect: pass}
      - {given: {report: {standard: "PN-EN 14366-1:2024-01"}}, expect: pass}
      - {given: {report: {standard: EN 14366-1}}, expect: fail}
      - {given: {report: {standard: "EN 14366:2004+A1:2019"}}, expect: fail}
      - {given: {report: {standard: "EN 14366-1:2031"}}, expect: unknown}
      - {given: {}, expect: fail}

  - id: reported-laboratory
    title: The report gives the laboratory's name and address
    see: item b
    provide: report.laboratory
    require: given(report.laboratory) and not says_none(report.laboratory)
    fix: give report.laboratory, as more than none or n/a
    <<: *reported
    examples:
      - {given: {report: {laboratory: none}}, expect: fail}
      - {given: {report: {laboratory: n/a}}, expect: fail}

  - id: reported-number
    title: The report gives its identification number
    see: item c
    provide: report.number
    require: given(report.number) and not says_none(report.number)
    fix: give report.number, as more than none or n/a
    <<: *reported

  - id: reported-client
    title: The report gives the name and address of whoever ordered the test
    see: item d
    provide: report.client
    require: given(report.client) and not says_none(report.client)
    fix: give report.client, as more than none or n/a
    <<: *reported

  - id: reported-manufacturer
    title: The report gives the name and address of the manufacturer or supplier
    see: item e
    provide: report.manufacturer
    require: given(report.manufacturer) and not says_none(report.manufacturer)
    fix: give report.manufacturer, as more than none or n/a
    <<: *reported

  - id: reported-parts
    title: The report gives the material and size of the parts
    see: item f
    provide: report.parts
    require: given(report.parts) and not says_none(report.parts)
    fix: give report.parts, as more than none or n/a
    <<: *reported

  - id: reported-joints
    title: The report gives how the parts are joined and sealed
    see: item f
    provide: report.joints
    require: given(report.joints) and not says_none(report.joints)
    fix: give report.joints, as more than none or n/a
    <<: *reported

  - id: reported-mounting
    title: The report gives the mounting in detail, with a plan
    see: item f
    provide: report.mounting
    require: given(report.mounting) and not says_none(report.mounting)
    fix: give report.mounting, as more than none or n/a
    <<: *reported

  - id: reported-clamps
    title: The report gives the type, material, size and places of the clamps
    see: item f
    provide: report.clamps
    require: given(report.clamps) and not says_none(report.clamps)
    fix: give report.clamps, as more than none or n/a
    <<: *reported

  - id: reported-elements
    title: The report gives whether the elements are commercial or prototypes
    see: item f
    provide: report.elements
    require: given(report.elements) and not says_none(report.elements)
    fix: give report.elements, as more than none or n/a
    <<: *reported

  - id: reported-specimen
    title: The report gives the specimen's identification
    see: item g
    provide: report.specimen
    require: given(report.specimen) and not says_none(report.specimen)
    fix: give report.specimen, as more than none or n/a
    <<: *reported

  - id: reported-instruments
    title: The report gives the instruments' identification
    see: item g
    provide: report.instruments
    require: given(report.instruments) and not says_none(report.instruments)
    fix: give report.instruments, as more than none or n/a
    <<: *reported

  - id: reported-facility
    title: The report gives the facility, above all the test wall or ceiling
    see: item h
    provide: report.facility
    require: given(report.facility) and not says_none(report.facility)
    fix: give report.facility, as more than none or n/a
    <<: *reported

  - id: reported-temperature
    title: The report gives the air temperature
    see: item i
    provide: report.temperature
    <<: *reported

  - id: reported-pressure
    title: The report gives the static pressure
    see: item i
    provide: report.pressure
    <<: *reported

  - id: reported-background
    title: The report gives the background noise
    see: item i
    provide: report.background
    require: given(report.background) and not says_none(report.background)
    fix: give report.background, as more than none or n/a
    <<: *reported

  - id: reported-deviations
    title: The report gives each deviation from the procedure, or says that there was none
    see: item l
    provide: report.deviations
    <<: *reported

  - id: reported-observations
    title: The report gives anything unusual, or says that there was nothing
    see: item l
    provide: report.observations
    <<: *reported
    examples:
      - {given: {report: {observations: n/a}}, expect: pass}
      - {given: {report: {observations: TBC}}, expect: unknown}

  - id: reported-date
    title: The report gives the date of the test
    see: item m
    provide: report.date
    <<: *reported
    examples:
      - {given: {report: {date: 2025-03-17 to 2025-03-19}}, expect: pass}

  - id: reported-signature
    title: The report gives who is responsible for the test and signs it
    see: item m
    provide: report.signed_by
    require: given(report.signed_by) and not says_none(report.signed_by)
    fix: give report.signed_by, as more than none or n/a
    <<: *reported

  - id: reported-enclosure-source
    title: The report describes the source with which the enclosure was tested
    <<: *reported
    clause: B.4.1
    when: given(enclosure)
    provide: report.enclosure_source
    require: given(report.enclosure_source) and not says_none(report.enclosure_source)
    fix: give report.enclosure_source, as more than none or n/a
    context: {enclosure: {excitation: water}}

  - id: reported-lining-receiver
    title: The report gives the lining's insertion loss on a receiver, so it needs that receiver's mobility
    <<: *reported
    clause: B.4.2
    when: has_lining
    provide: receiver.mobility
    context: {lining: {product: Foam}}

  - id: reported-lining-flow-rates
    title: The report gives the lining's results at every flow rate
    <<: *reported
    clause: B.4.2
    note: B.2.2 only advises measuring at each rate, but B.4.2 requires the results at the different rates.
    when: has_lined_run
    require: is_lined_at_every_rate
    message: the report has no results for the lining at {unlined_rates}
    at: [lining, runs]
    fix: give `lined` for each run
    examples:
      - {given: {runs: [&lined {id: a, flow_rate: 1 l/s, lined: {background: {50: 20}}}]}, expect: pass}
      - {given: {runs: [*lined, {id: b, flow_rate: 1 l/s}]}, expect: pass}
      - given: {runs: [*lined, {id: b, flow_rate: 2 l/s}]}
        expect: fail
        message: the report has no results for the lining at 2 l/s
