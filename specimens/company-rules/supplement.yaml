# A made-up company's supplement to ISO 15665. Its figures are its own.
ruleset: site-supplement
title: Site supplement for compressor piping
cited_as: Site supplement
extends: iso-15665:2003

fields:
  line:
    offshore:
      description: Whether the line is exposed to sea air.
      type: boolean
      aliases: [marine exposure]

tables:
  # A product that the site has approved.
  insulants:
    rows:
      site blanket: {porous: true, aliases: [SB-100]}
  # A class of the site's own, with its curve and its construction.
  classes:
    rows:
      S: {letter: S}
  minimum_insertion_loss:
    rows:
      S2: {group: "2", minimum: [-5, 6, 16, 28, 38, 42, 45]}
  constructions:
    rows:
      B: {thickness: 110}
      S: {thickness: 150, stiffness: 0.6, mass_below_300_mm: 14, mass_from_300_mm: 14}

functions:
  class_minimum:
    examples:
      - {call: class_minimum("S2"), gives: "{125: -5, 250: 6, 500: 16, 1000: 28, 2000: 38, 4000: 42, 8000: 45}"}

values:
  line:
    required_thickness: {examples: [{given: {class: S}, gives: 150 mm}]}
    allowed_stiffness: {examples: [{given: {class: S}, gives: 0.6 MN/m3}]}
    required_mass:
      examples:
        - {given: {class: S, pipe: {size: NPS 6}}, gives: 14 kg/m2}
        - {given: {class: S, pipe: {size: NPS 16}}, gives: 14 kg/m2}

rules:
  - id: heavy-cladding-on-large-lines
    title: Large class C lines carry at least 12 kg/m2
    clause: 4.10
    level: shall
    for: line
    when: class == "C" and pipe.outside_diameter >= 300 mm
    require: cladding_mass >= 12 kg/m2
    context: {class: C, pipe: {outside_diameter: 300 mm}}
    examples:
      - {given: {cladding: {mass_per_area: 12 kg/m2}}, expect: pass}
      - {given: {cladding: {mass_per_area: 11.9 kg/m2}}, expect: fail}
      - {given: {pipe: {outside_diameter: 299 mm}}, expect: not-applicable}

  - id: stainless-offshore
    title: Cladding in sea air is of stainless steel
    clause: 4.11
    level: shall
    for: line
    when: offshore
    require: cladding.material == "stainless steel"
    message: "{cladding.material} does not last in sea air"
    fix: use stainless steel
    examples:
      - {given: {offshore: yes, cladding: {material: 316L}}, expect: pass}
      - {given: {offshore: yes, cladding: {material: aluminium}}, expect: fail}

  # Examples that hold the rows above to their figures.
  - id: porous-thickness
    examples:
      - {given: {class: B, porous: {material: SB-100, thickness: 110 mm}}, expect: pass}
      - {given: {class: B, porous: {material: SB-100, thickness: 109 mm}}, expect: fail}

  # Advice in the standard, binding here.
  - {id: lead-avoided, level: shall}
  # The site's design review covers this.
  - {id: marked-on-drawings, enabled: false}
