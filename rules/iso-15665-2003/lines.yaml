# The insulation specification: what a line states, and the headers by which line lists know it.
# An alias that ends in ? is only a hint: it counts where no other column claims the field.

kinds:
  insulation-spec:
    title: Insulation specification
    subject: line
    collection: lines
    presets:
      section: systems
      field: system
      aliases: [insulation system, insulation build-up]
      never_gives: [class, service, pipe, noise, operating_temperature, max_operating_temperature, min_operating_temperature]
    id_aliases: [line number, line id, line tag, line name, line designation, line reference, pipe line number,
                 pipeline number, pipe number, pipe id, pipeline id, line identification, line number tag, pipeline name,
                 "tag?", "tag number?", "pipeline?", "line?", "id?", "line mark?", "pipe run item tag?", "item tag?", "mark?"]
    skip_without: class
    skip_unless: [noise.level, noise.spectrum, noise.wall_velocity, noise.valve.kv, noise.valve.cv,
                  noise.valve.outlet_pressure, noise.area]
    rows_differ_in: [pipe.size, pipe.outside_diameter]
    stricter:
      class: [A, B, C, D]
      noise.limit: lower
      area_limit: lower
      noise.field_margin: higher
      noise.reduction: higher
    headline: [level_bare, level_insulated, noise_reduction, lowest_sufficient_class, length_to_insulate, classes_met,
               area_level]
    plots:
      - {title: Tested insertion loss, curves: [tested_insertion_loss], minimum: required_insertion_loss}
      - {title: Level at 1 m from the pipe, curves: [spectrum_bare, spectrum_insulated]}
    starter:
      id: 6"-PG-1001
      class: A
      service: hot
      pipe: {size: NPS 6, schedule: "40", material: carbon steel}
      porous: {material: rock wool, thickness: 50 mm, stiffness: 1.5 MN/m3, flow_resistivity: 45 kPa s/m2}
      cladding: {material: stainless steel, thickness: 0.6 mm}
      seal: {thickness: 3 mm, width: 50 mm}

fields:
  line:
    class:
      title: acoustic class
      description: The class that the line must meet, with or without its size group. With "none", only its noise is checked.
      choices: classes
      aliases: [acoustic class, acoustic insulation class, noise class, sound class, noise insulation class,
                sound insulation class, ISO 15665 class, ISO class, acoustic class ISO 15665, ISO 15665,
                acoustic requirement, noise requirement, acoustic code, noise code, "acoustic rating?", "acoustic category?",
                "ISO 15665 category?", "ISO 15665 rating?", "noise rating?", "noise category?", "sound rating?", "acoustic?",
                "noise?", "sound?", "class?", "required class?", "specified class?", "minimum class?", "target class?"]
    service:
      description: Whether the line also has hot or cold thermal insulation.
      choices: services
      aliases: [thermal service, insulation service, hot/cold, temperature service]

    porous:
      description: The insulation between pipe and cladding. One layer, or a list from the pipe outwards.
      part: layer
      when_absent: one
      fields:
        material:
          description: Only mineral fibre and open-cell foam count as a porous layer.
          choices: insulants
          when_none: uninsulated
          aliases: [insulation material, acoustic insulation material, porous layer material, "insulation?", "insulated?",
                    "insulation required?"]
        thickness:
          description: The thickness of this layer.
          unit: mm
          from: 0 mm
          to: 1000 mm
          when_none: 0 mm
          bare_from: 20 mm
          usual_to: 250 mm
          aliases: [insulation thickness, acoustic insulation thickness, porous layer thickness, acoustic thickness,
                    "insulation material thickness?", "insulated thickness?", "iso thickness?", "IThk?", "insulation?",
                    "mineral wool thickness?", "rock wool thickness?", "wool thickness?", "blanket thickness?"]
        stiffness:
          description: The layer's stiffness per area, at its own thickness.
          unit: MN/m3
          from: 0.001 MN/m3
          to: 100000 MN/m3
          usual_to: 25 MN/m3
          inversely_with: thickness
          voided_by: &another_product [another material, another density]
          aliases: [stiffness, dynamic stiffness, insulation stiffness, porous layer stiffness,
                    insulation dynamic stiffness, mechanical stiffness]
        flow_resistivity:
          description: The airflow resistivity, as measured to ISO 9053.
          unit: kPa s/m2
          above: 0 kPa s/m2
          to: 10000 kPa s/m2
          usual_to: 300 kPa s/m2
          voided_by: *another_product
          aliases: [flow resistivity, air flow resistivity, resistivity, insulation flow resistivity,
                    "length specific flow resistance?", "air flow resistance?", "flow resistance?", "résistivité à l'air?", "AFR?"]
        density:
          description: It gives the weight. It does not prove the flow resistivity.
          unit: kg/m3
          above: 0 kg/m3
          to: 3000 kg/m3
          bare_from: 30 kg/m3
          voided_by: [another material]
          aliases: [insulation density, porous layer density]
        fibres:
          description: How the fibres lie to the pipe wall. In lamella mats they stand upright.
          choices: [parallel, perpendicular]
          voided_by: [another material]
    air_gap:
      description: A gap left between the porous layer and the cladding.
      unit: mm
      from: 0 mm
      to: 1000 mm

    cladding:
      description: The outer cover.
      fields:
        material:
          description: The sheet's material.
          choices: materials
          when_none: unclad
          aliases: [cladding type, "cladding?", "sheet material?"]
        thickness:
          description: The sheet's thickness.
          unit: mm
          from: 0 mm
          to: 20 mm
          when_none: 0 mm
          bare_from: 0.3 mm
          usual_to: 6 mm
          aliases: [cladding sheet thickness, sheet thickness, "weatherproofing thickness?"]
        mass_per_area:
          description: Of the sheet alone. If it is not given, it comes from the thickness of steel or aluminium.
          unit: kg/m2
          from: 0 kg/m2
          to: 200 kg/m2
          otherwise: cladding.thickness * cladding.material.density
          voided_by: [cladding.thickness, cladding.material with cladding.thickness, another cladding.material]
          aliases: [cladding mass, cladding surface mass, cladding mass per unit area, cladding surface density]
        fixing:
          description: How the sheets are held.
          choices: fixings
          aliases: [cladding fixings, cladding fasteners]
    mass_layer:
      description: A second, heavy layer against the cladding, such as loaded vinyl.
      fields:
        material: {description: For the record. "none" takes the layer out., type: text}
        mass_per_area:
          description: Counts together with the cladding's.
          unit: kg/m2
          from: 0 kg/m2
          to: 200 kg/m2
          otherwise: mass_layer.thickness * mass_layer.density
          when_none: 0 kg/m2
          voided_by: [mass_layer.thickness, mass_layer.density, another mass_layer.material]
          aliases: [mass layer, added mass, mass layer mass, mass loaded vinyl, MLV]
        thickness: {description: "With the density, gives the mass.", unit: mm, from: 0 mm, to: 100 mm}
        density:
          description: With the thickness, gives the mass.
          unit: kg/m3
          above: 0 kg/m3
          to: 20000 kg/m3
          voided_by: [another mass_layer.material]
    damping_layer:
      description: Whether the cladding has a damping layer.
      type: boolean
    seal:
      description: The vibro-acoustic seal that keeps the cladding off the pipe.
      fields:
        thickness:
          {description: Between pipe and cladding., unit: mm, from: 0 mm, to: 200 mm, when_none: 0 mm, bare_from: 2 mm,
           usual_to: 25 mm}
        width: {description: Along the pipe., unit: mm, from: 0 mm, to: 2000 mm, when_none: 0 mm, bare_from: 20 mm}
        material: {description: "Rubber, felt or compressed porous material.", choices: sealants, when_none: unsealed}
