# Clause 11 and B.4: what the report must hold. Items j and k are the results, so a report asks for every measurement.
# The configuration of item f, and the offset, are those of the set-up.

x-spectra-for-examples:
  - &l20 {50: 20, 63: 20, 80: 20, 100: 20, 125: 20, 160: 20, 200: 20, 250: 20, 315: 20, 400: 20, 500: 20, 630: 20,
          800: 20, 1000: 20, 1250: 20, 1600: 20, 2000: 20, 2500: 20, 3150: 20, 4000: 20, 5000: 20}
  - &l40 {50: 40, 63: 40, 80: 40, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 40, 400: 40, 500: 40, 630: 40,
          800: 40, 1000: 40, 1250: 40, 1600: 40, 2000: 40, 2500: 40, 3150: 40, 4000: 40, 5000: 40}
  - &l80 {50: 80, 63: 80, 80: 80, 100: 80, 125: 80, 160: 80, 200: 80, 250: 80, 315: 80, 400: 80, 500: 80, 630: 80,
          800: 80, 1000: 80, 1250: 80, 1600: 80, 2000: 80, 2500: 80, 3150: 80, 4000: 80, 5000: 80}
  - &t1 {unit: s, 50: 1, 63: 1, 80: 1, 100: 1, 125: 1, 160: 1, 200: 1, 250: 1, 315: 1, 400: 1, 500: 1, 630: 1, 800: 1,
         1000: 1, 1250: 1, 1600: 1, 2000: 1, 2500: 1, 3150: 1, 4000: 1, 5000: 1}
  - &mobility {unit: m/(N s), 50: 1e-5, 63: 1e-5, 80: 1e-5, 100: 1e-5, 125: 1e-5, 160: 1e-5, 200: 1e-5, 250: 1e-5,
               315: 1e-5, 400: 1e-5, 500: 1e-5, 630: 1e-5, 800: 1e-5, 1000: 1e-5, 1250: 1e-5, 1600: 1e-5, 2000: 1e-5,
               2500: 1e-5, 3150: 1e-5, 4000: 1e-5, 5000: 1e-5}
x-rig-for-examples: &rig
  room: {volume: 62.5 m3, reverberation_time: *t1}
  clamps: 1
  contacts: [{mobility: *mobility, calibration: {installed_power: *l80, radiated_power: *l40, velocity: *l80}}]

functions:
  says_none:
    title: Whether an entry of the report says that there is nothing to report
    clause: "6.1"
    parameters: {entry: text}
    formula: entry in ["None", "none", "NONE", "None.", "none.", "No", "no", "Nil", "nil", "false"]
    examples:
      - {call: 'says_none("None")', gives: "true"}
      - {call: 'says_none("50 Hz")', gives: "false"}

tables:
  waste_water_editions:
    title: How a report may cite the standard
    open: true
    filler: [BS, DIN, NF, UNE, UNI, NEN, NBN, SN, SS, DS, NS, SFS, PN]
    columns: {is_this_edition: boolean}
    rows:
      EN 14366-1:2023: {is_this_edition: true}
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
        mounting: {title: mounting, description: "The mounting in detail, with a plan.", type: text}
        clamps: {title: clamps, description: "The type, material, size and places of the clamps.", type: text}
        elements: {title: elements, description: Whether the elements are commercial or prototypes., type: text}
        specimen: {title: specimen, description: The specimen's identification., type: text}
        instruments: {title: instruments, description: The instruments' identification., type: text}
        facility: {title: facility, description: "The facility, above all the test wall or ceiling.", type: text}
        temperature: {title: temperature, description: The air temperature., unit: °C, from: -50 °C, to: 60 °C}
        pressure: {title: static pressure, description: The static pressure., unit: Pa, from: 50 kPa, to: 120 kPa}
        background: {title: background noise, description: The background noise., type: text}
        deviations: {title: deviations, description: "Each deviation from the procedure, or none.", type: text}
        observations: {title: unusual features, description: "Anything unusual, or none.", type: text}
        date: {title: date, description: The date of the test., type: date}
        signed_by: {title: signed by, description: Who is responsible for the test and signs it., type: text}
        limited_bands: {title: limited bands, description: The bands that background noise limits., type: text}
        negligible_bands:
          {title: negligible bands, description: The bands in which the airborne power is negligible., type: text}
        enclosure_source:
          {title: source for the enclosure, description: The water flow or the loudspeaker that was used., type: text}

values:
  test:
    has_limited_band: {formula: any(noisy_bands)}
    negligible_bands: {formula: "any(fill(run.negligible, false) or fill(run.lined_negligible, false) for run in runs)"}
    has_negligible_band: {formula: any(negligible_bands)}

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
      - {given: {report: {standard: EN 14366-1}}, expect: fail}
      - {given: {report: {standard: "EN 14366:2004+A1:2019"}}, expect: fail}
      - {given: {report: {standard: "EN 14366-1:2031"}}, expect: unknown}
      - {given: {}, expect: fail}

  - id: reported-laboratory
    title: The report gives the laboratory's name and address
    see: item b
    provide: report.laboratory
    <<: *reported

  - id: reported-number
    title: The report gives its identification number
    see: item c
    provide: report.number
    <<: *reported

  - id: reported-client
    title: The report gives the name and address of whoever ordered the test
    see: item d
    provide: report.client
    <<: *reported

  - id: reported-manufacturer
    title: The report gives the name and address of the manufacturer or supplier
    see: item e
    provide: report.manufacturer
    <<: *reported

  - id: reported-parts
    title: The report gives the material and size of the parts
    see: item f
    provide: report.parts
    <<: *reported

  - id: reported-joints
    title: The report gives how the parts are joined and sealed
    see: item f
    provide: report.joints
    <<: *reported

  - id: reported-mounting
    title: The report gives the mounting in detail, with a plan
    see: item f
    provide: report.mounting
    <<: *reported

  - id: reported-clamps
    title: The report gives the type, material, size and places of the clamps
    see: item f
    provide: report.clamps
    <<: *reported

  - id: reported-elements
    title: The report gives whether the elements are commercial or prototypes
    see: item f
    provide: report.elements
    <<: *reported

  - id: reported-specimen
    title: The report gives the specimen's identification
    see: item g
    provide: report.specimen
    <<: *reported

  - id: reported-instruments
    title: The report gives the instruments' identification
    see: item g
    provide: report.instruments
    <<: *reported

  - id: reported-facility
    title: The report gives the facility, above all the test wall or ceiling
    see: item h
    provide: report.facility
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

  - id: reported-date
    title: The report gives the date of the test
    see: item m
    provide: report.date
    <<: *reported

  - id: reported-signature
    title: The report gives who is responsible for the test and signs it
    see: item m
    provide: report.signed_by
    <<: *reported

  - id: reported-limited-bands
    title: The report names the bands that background noise limits
    <<: *reported
    clause: "6.1"
    when: has_limited_band
    require: given(report.limited_bands) and not says_none(report.limited_bands)
    message: background noise limits the results at {band_list(noisy_bands)}, which the report does not say
    at: [report.limited_bands, report]
    fix: name these bands in report.limited_bands
    context: {runs: [&run {id: a, sound_pressure: *l40, background: *l40, wall_velocity: *l80, wall_background: *l20}]}
    examples:
      - {given: {report: {limited_bands: All}}, expect: pass}
      - {given: {}, expect: fail}
      - {given: {report: {limited_bands: TBC}}, expect: unknown}
      - given: {runs: [{<<: *run, background: {<<: *l20, 50: 34}}], report: {limited_bands: None}}
        expect: fail
        message: background noise limits the results at 50 Hz, which the report does not say
      - {given: {runs: [{<<: *run, background: *l20}]}, expect: not-applicable}
      - {given: {runs: [{<<: *run, background: *l20, lined: {sound_pressure: *l20, background: *l20}}]}, expect: fail}
      - given: {runs: [{<<: *run, background: *l20}], enclosure: {sound_pressure: *l20, background: *l20}}
        expect: fail

  - id: reported-negligible-bands
    title: The report names the bands in which the airborne power is negligible
    <<: *reported
    clause: "5.1"
    level: should
    when: has_negligible_band
    require: given(report.negligible_bands) and not says_none(report.negligible_bands)
    message: the airborne power is negligible at {band_list(negligible_bands)}, which the report does not say
    at: [report.negligible_bands, report]
    fix: name these bands in report.negligible_bands
    context:
      <<: *rig
      lining: {reverberation_time: *t1}
      runs: [{<<: *run, sound_pressure: &equal {<<: *l40, 50: 36}, background: *l20}]
    examples:
      - {given: {report: {negligible_bands: 50 Hz}}, expect: pass}
      - {given: {}, expect: fail}
      - given: {report: {negligible_bands: none}}
        expect: fail
        message: the airborne power is negligible at 50 Hz, which the report does not say
      - given: {runs: [&above {<<: *run, sound_pressure: {<<: *l40, 50: 36.01}, background: *l20}]}
        expect: not-applicable
      - given: {runs: [{<<: *above, lined: {sound_pressure: *equal, background: *l20, wall_velocity: *l80, wall_background: *l20}}]}
        expect: fail

  - id: reported-enclosure-source
    title: The report describes the source with which the enclosure was tested
    <<: *reported
    clause: B.4.1
    when: given(enclosure)
    provide: report.enclosure_source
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
      - {given: {runs: [&lined {id: a, flow_rate: 1 l/s, lined: {background: *l20}}]}, expect: pass}
      - {given: {runs: [*lined, {id: b, flow_rate: 1 l/s}]}, expect: pass}
      - given: {runs: [*lined, {id: b, flow_rate: 2 l/s}]}
        expect: fail
        message: the report has no results for the lining at 2 l/s
