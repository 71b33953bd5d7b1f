format: 1
ruleset: stored
extends: iso-15665:2003
rules:
  - id: wide-seals
    title: Seals are at least 60 mm wide
    clause: 4.10
    level: shall
    for: line
    when: class == "A"
    require: seal.width >= 60 mm
    examples:
      - {given: {class: A, seal: {width: 59.9 mm}}, expect: fail}
