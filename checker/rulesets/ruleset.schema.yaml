$schema: https://json-schema.org/draft/2020-12/schema
title: acoustilint ruleset
description: A ruleset, or one of the files that it includes. Keys that start with x- are your own.
type: object
additionalProperties: false
patternProperties: &own {"^x-": {}}
properties:
  format: {enum: [1, "1"], description: The version of this file format.}
  ruleset: {$ref: "#/$defs/id"}
  title: {$ref: "#/$defs/text"}
  cited_as: {$ref: "#/$defs/text", description: How findings name it. The default is its id.}
  extends: {$ref: "#/$defs/text", description: The id or the file of the ruleset that this one builds on.}
  uses: {$ref: "#/$defs/texts", description: Shipped rulesets whose functions and tables this one calls.}
  include: {$ref: "#/$defs/texts", description: Further files of this ruleset.}
  notes: {$ref: "#/$defs/texts", description: What every report under this ruleset must say.}
  yields_names: {description: "In a shipped file: true, or a list. An extension may use these names for its own."}
  edition:
    description: Makes this ruleset a new edition of the one that it extends.
    type: object
    additionalProperties: false
    properties:
      clauses: {type: object, additionalProperties: {$ref: "#/$defs/text"}, description: New numbers for old clauses.}
      read: {$ref: "#/$defs/texts", description: Old clauses whose new text has been read. The rest are carried over.}
      advice: {$ref: "#/$defs/texts", description: Old clauses whose requirements are now advice.}
  abbreviations:
    description: What short words in table headers stand for.
    type: object
    additionalProperties: {$ref: "#/$defs/text"}
  other_columns:
    description: Words by which table columns are known to hold no field.
    type: object
    additionalProperties: false
    properties:
      quantities: {$ref: "#/$defs/texts", description: A header with one of these holds that quantity.}
      things: {$ref: "#/$defs/texts", description: "A header with one of these, and none of 'ours', is about that thing."}
      labels: {$ref: "#/$defs/texts", description: A header that is made of these alone holds no field.}
      codes: {$ref: "#/$defs/texts", description: A header with one of these and no unit holds no measurement.}
      ours: {$ref: "#/$defs/texts", description: What the fields are about.}
      topics: {$ref: "#/$defs/texts", description: "As 'things', for what has no thickness or material of its own."}
      properties: {$ref: "#/$defs/texts", description: What the fields say of the things under 'ours'.}
      joints: {$ref: "#/$defs/texts", description: Words that join two matters in one header.}
      symbols: {$ref: "#/$defs/texts", description: "Whole headers that hold no field, as written or in capitals."}
      remarks: {$ref: "#/$defs/texts", description: Words in a header's brackets that do not change its field.}
      affirmations: {$ref: "#/$defs/texts", description: Cells that say yes.}
      denials: {$ref: "#/$defs/texts", description: Cells that say no.}
  kinds: {type: object, propertyNames: {$ref: "#/$defs/id"}, additionalProperties: {$ref: "#/$defs/kind"}}
  fields: {type: object, description: The fields of each subject., additionalProperties: {$ref: "#/$defs/fields"}}
  tables: {type: object, propertyNames: {$ref: "#/$defs/name"}, additionalProperties: {$ref: "#/$defs/table"}}
  functions: {type: object, propertyNames: {$ref: "#/$defs/name"}, additionalProperties: {$ref: "#/$defs/function"}}
  values:
    description: The derived values of each subject or part.
    type: object
    additionalProperties: {type: object, additionalProperties: {$ref: "#/$defs/value"}}
  rules: {type: array, items: {$ref: "#/$defs/rule"}}
  worksheets:
    description: What the commands `select`, `classify` and `worksheet` work out.
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        title: {$ref: "#/$defs/text", description: What its help says that it does.}
        kind: {$ref: "#/$defs/id"}
        flags:
          description: More about the flags under 'options'.
          type: object
          additionalProperties:
            type: object
            additionalProperties: false
            properties:
              help: {$ref: "#/$defs/text"}
              required: {$ref: "#/$defs/flag"}
              one_of: {$ref: "#/$defs/text", description: Just one of the flags that share this name must be given.}
              needs: {$ref: "#/$defs/text", description: Another flag that must be given with it.}
              positional: {$ref: "#/$defs/flag", description: Its value stands alone on the command line.}
              nominal_size:
                description: Whether its value is a nominal size, whose outside diameter the fields then get.
                enum: [always, if-marked]
        each: {$ref: "#/$defs/text", description: The choice whose options stand side by side.}
        only: {$ref: "#/$defs/text", description: The derived value that must hold for an option to be shown.}
        options: {type: object, additionalProperties: {$ref: "#/$defs/texts"}, description: The fields of each flag.}
        fixed: {type: object, description: Values that every option has.}
        compare: {$ref: "#/$defs/texts", description: Values to show for each option.}
        conclude: {$ref: "#/$defs/texts", description: Values that are the same for all.}
        rules: {$ref: "#/$defs/texts", description: Rules whose findings are shown.}
        succeeds: {$ref: "#/$defs/text", description: The value that must hold for some option, for exit status 0.}
  coverage: {type: array, items: {$ref: "#/$defs/covered"}}
  equivalent_mutants:
    description: Changes that no example can notice, by the name that `rules test --mutate` gives them, with the reason.
    type: object
    additionalProperties: {$ref: "#/$defs/text"}

$defs:
  text: {type: [string, number, boolean]}
  texts: {type: [array, string, number], items: {$ref: "#/$defs/text"}}
  flag: {enum: [true, false, "true", "false", "yes", "no"]}
  id: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9:._-]*$", description: "letters and digits joined by - _ . or :"}
  name: {type: string, pattern: "^[A-Za-z][A-Za-z0-9_]*$", description: letters and digits joined by _}
  expression: {type: [string, number, boolean], description: An expression.}
  where:
    description: Named steps, each of which can use those before it.
    type: object
    propertyNames: {$ref: "#/$defs/name"}
    additionalProperties: {$ref: "#/$defs/expression"}
  cases:
    description: In place of a formula. The first case that holds gives the value.
    type: array
    minItems: 1
    items:
      type: object
      additionalProperties: false
      properties: {when: {$ref: "#/$defs/expression"}, then: {$ref: "#/$defs/expression"}, else: {$ref: "#/$defs/expression"}}
  source:
    description: Where the figures come from.
    enum: [text, earlier-edition, secondary, restored]
  type:
    type: string
    description: "A unit, or number, boolean, text or a table's name. 'spectrum of' may precede a unit, number or boolean, and 'list of' a parameter's type."

  kind:
    type: object
    additionalProperties: false
    patternProperties: *own
    properties:
      title: {$ref: "#/$defs/text"}
      subject: {$ref: "#/$defs/name"}
      collection: {$ref: "#/$defs/name"}
      presets:
        description: Named sets of values that a subject can start from.
        type: object
        additionalProperties: false
        properties:
          section: {$ref: "#/$defs/name"}
          field: {$ref: "#/$defs/name"}
          aliases: {$ref: "#/$defs/texts"}
          never_gives: {$ref: "#/$defs/texts", description: What stays known while a subject's preset is still to be confirmed.}
      id_aliases: {$ref: "#/$defs/texts", description: Headers of the column that holds each subject's id.}
      skip_without: {$ref: "#/$defs/text", description: A table row that has no value for this field is skipped.}
      skip_unless: {$ref: "#/$defs/texts", description: A subject that has one of these is checked by the rules that are 'never_skipped'.}
      rows_differ_in: {$ref: "#/$defs/texts", description: Table rows with one id are told apart by these fields.}
      stricter:
        description: >-
          The fields that state a requirement, which `diff` does not let a revision relax. A number, which may be
          a derived value, is stricter if it is 'higher' or 'lower'.
          A choice lists its options from the weakest to the strictest.
        type: object
        additionalProperties: {$ref: "#/$defs/texts"}
      stages:
        description: Each stage, with the condition under which a document has reached it.
        type: object
        additionalProperties: {$ref: "#/$defs/expression"}
      notes: {$ref: "#/$defs/texts", description: What every report on this kind must say.}
      headline: {$ref: "#/$defs/texts", description: The values that the terminal shows. The default is all.}
      test_report: {$ref: "#/$defs/text", description: The clause that asks for a test report on this kind.}
      plots:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [title, curves]
          properties:
            title: {$ref: "#/$defs/text"}
            for: {$ref: "#/$defs/name"}
            curves: {$ref: "#/$defs/texts", description: Derived values that are spectra.}
            minimum: {$ref: "#/$defs/text", description: The derived value that the first curve must reach.}
            uncertainty: {$ref: "#/$defs/texts", description: Derived values in dB. The first that is known is drawn as a band round the first curve.}
      band_tables:
        description: Spectra that the HTML report sets in one table, in this order.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [title, values]
          properties:
            title: {$ref: "#/$defs/text"}
            for: {$ref: "#/$defs/name"}
            values: {$ref: "#/$defs/texts", description: Derived values that are spectra.}
            note: {$ref: "#/$defs/text", description: What stands under the table.}
      part_labels:
        description: For a part, the field by which the HTML report names its curves and tables.
        type: object
        additionalProperties: {$ref: "#/$defs/text"}
      report_layout:
        description: The fields and values that have a place of their own in the test report.
        type: object
        additionalProperties: false
        properties:
          number: {$ref: "#/$defs/text", description: The field with the report's number.}
          heading: {$ref: "#/$defs/texts", description: The fields that head the report.}
          deviations: {$ref: "#/$defs/text", description: The field with the laboratory's own deviations.}
          conformity: {$ref: "#/$defs/text", description: The yes-or-no field in which the laboratory claims conformity.}
          signed_by: {$ref: "#/$defs/text", description: The field that names who signs.}
          statement: {$ref: "#/$defs/text", description: The value that words the statement of conformity.}
          conclusions: {$ref: "#/$defs/texts", description: The values that stand under the statement.}
      design:
        description: What the command `design` varies, minimises and shows.
        type: object
        additionalProperties: false
        properties:
          raises: {$ref: "#/$defs/text", description: "The choice that is raised, in its table's order, until it is enough."}
          only: {$ref: "#/$defs/text", description: The derived value that must hold for an option of that choice to be tried.}
          chosen_for: {$ref: "#/$defs/text", description: The derived value that must hold if the subject states no option.}
          hinted_by: {$ref: "#/$defs/texts", description: "A row that states one of these, and no option, is not skipped."}
          replaces: {$ref: "#/$defs/texts", description: Fields and groups whose own values make way for any preset.}
          replaces_if_given: {$ref: "#/$defs/texts", description: Those that make way only for a preset that states them.}
          keeps: {$ref: "#/$defs/texts", description: What describes the subject. A preset that would change it is not tried.}
          followed_by: {$ref: "#/$defs/texts", description: Rules on what is drawn from the design. They rule out no preset.}
          to_confirm: {$ref: "#/$defs/texts", description: Checklist items that could call for another preset. Open ones are named.}
          minimise:
            description: Each word for --minimise, with its derived value. The first is the default, and the others break ties.
            type: object
            additionalProperties: {$ref: "#/$defs/text"}
          length:
            type: object
            additionalProperties: false
            properties:
              value: {$ref: "#/$defs/text", description: The derived value by which subjects are weighted for --max-systems.}
              needed: {$ref: "#/$defs/text", description: The derived value that is the least length which is enough.}
              field: {$ref: "#/$defs/text", description: "The field that a proposal sets to that, unless it is enough already."}
          shows: {$ref: "#/$defs/design_values", description: The values of each subject.}
          totals: {$ref: "#/$defs/design_values", description: The values that are added up for each preset.}
      takeoff:
        description: What the command `takeoff` counts and adds up.
        type: object
        additionalProperties: false
        properties:
          diameter: {$ref: "#/$defs/text", description: The field that gets the diameter of each size in a model.}
          layer_thickness: {$ref: "#/$defs/text", description: "The field of the layers, which share the model's thickness."}
          stated_lengths: {$ref: "#/$defs/texts", description: "Without a model, the first of these fields that is given is the length."}
          straight: {$ref: "#/$defs/texts", description: The types of component that make up the straight length.}
          accessories: {$ref: "#/$defs/texts", description: "Types that, if they state no insulation, go with the component before them."}
          counts: {type: object, additionalProperties: {$ref: "#/$defs/texts"}, description: Each count with its types of component.}
          per_length:
            description: Each amount, with its derived value for a metre and the unit of the amount.
            type: object
            additionalProperties:
              type: object
              additionalProperties: false
              properties: {value: {$ref: "#/$defs/text"}, unit: {$ref: "#/$defs/text"}}
      pooling:
        description: Subjects that name the same pool, such as an area, share the values that are 'pooled'.
        type: object
        additionalProperties: false
        properties:
          section: {$ref: "#/$defs/name", description: The key under which a document or a project declares pools.}
          by: {$ref: "#/$defs/text", description: The text field that names a subject's pool.}
          gives: {type: object, additionalProperties: {$ref: "#/$defs/text"}, description: The field for each key of a declaration.}
          ranked_by: {$ref: "#/$defs/text", description: The value that each subject adds to its pool.}
          total: {$ref: "#/$defs/text", description: The pooled value that is their sum.}
      starter: {type: object, description: The subject that `acoustilint init` writes.}

  design_values:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        value: {$ref: "#/$defs/text", description: "A derived value, if not the one of this name."}
        title: {$ref: "#/$defs/text"}

  fields: {type: object, propertyNames: {$ref: "#/$defs/name"}, additionalProperties: {$ref: "#/$defs/field"}}
  field:
    type: object
    additionalProperties: false
    patternProperties: *own
    properties:
      title: {$ref: "#/$defs/text"}
      description: {$ref: "#/$defs/text"}
      type: {enum: [text, boolean, number, count, date, nominal-size, schedule]}
      unit: {$ref: "#/$defs/text", description: Gives the dimension, and the unit in which values are shown.}
      reference:
        description: What a level in dB is relative to, such as 20 µPa or 1e-9 m/s. A file with another is converted.
        $ref: "#/$defs/text"
      picture:
        description: Its text may or must name a PNG, JPEG or SVG file to embed, or is the caption of the one beside it.
        enum: [optional, required, caption]
      above: {$ref: "#/$defs/text", description: A value at or below this is impossible.}
      from: {$ref: "#/$defs/text", description: The least plausible value.}
      to: {$ref: "#/$defs/text", description: The greatest plausible value.}
      usual_to:
        description: A table column with an unknown header does not hold this field if most of its numbers are larger.
        $ref: "#/$defs/text"
      bare_from:
        description: A table column with no unit is in the field's own unit if one of its numbers reaches this.
        $ref: "#/$defs/text"
      choices: {$ref: "#/$defs/texts", description: A table's name, or a list.}
      bands: {$ref: "#/$defs/bands"}
      optional_bands: {$ref: "#/$defs/bands"}
      or_octaves: {$ref: "#/$defs/flag", description: Octave bands may be given in place of thirds.}
      or_single: {$ref: "#/$defs/flag", description: One value may be given for all bands.}
      named_bands_count: {$ref: "#/$defs/flag", description: An optional band that is named without a usable figure is unknown.}
      documents_only: {$ref: "#/$defs/flag", description: No table column is read as this field.}
      may_not_apply: {$ref: "#/$defs/flag", description: In this text "n/a" says that there is none.}
      several: {$ref: "#/$defs/flag", description: A list of values, such as one for each microphone position.}
      aliases: {$ref: "#/$defs/texts", description: Table headers that mean this field.}
      read_with: {$ref: "#/$defs/texts", description: Its headers count only where the table or the project gives one of these fields.}
      always_aliases: {$ref: "#/$defs/texts", description: Headers that count in spite of 'read_with'.}
      named_only: {$ref: "#/$defs/flag", description: A column that is not read can hold it only if the header names it.}
      or_range: {$ref: "#/$defs/flag", description: A range may stand for the number.}
      or_words: {$ref: "#/$defs/texts", description: Words that may stand for the number and leave it unknown.}
      otherwise: {$ref: "#/$defs/expression"}
      voided_by:
        description: >-
          An inherited value is dropped where one of these is changed. "a with b" counts only if b is given, and
          "another a" only if a value of a was inherited.
        $ref: "#/$defs/texts"
      fields: {$ref: "#/$defs/fields"}
      fields_of:
        description: Makes it a group with these fields of other subjects, by subject.
        type: object
        additionalProperties: {$ref: "#/$defs/texts"}
      when_none: {$ref: "#/$defs/text", description: Its value where a document says that there is none.}
      inversely_with: {$ref: "#/$defs/text", description: An inherited value is rescaled where this field is changed.}
      keeps_copy:
        description: An inherited part keeps a copy of its owner's fields as they were, if they are overridden.
        type: object
        additionalProperties: false
        required: [in, mark]
        properties: {in: {$ref: "#/$defs/name"}, mark: {$ref: "#/$defs/name"}}
      part: {$ref: "#/$defs/name"}
      named: {$ref: "#/$defs/flag", description: Each part has an id and a verdict of its own.}
      when_absent: {enum: [none, one, unknown], description: How many parts there are if the list is not given.}
      shorthand: {$ref: "#/$defs/name"}
      from_model:
        description: What of a piping model it holds. A subject's model and the components in it are each a 'list'.
        enum: [list, listed, fits-pattern, complete, on-branches, type, size, schedule, wall, material, insulation,
               as-listed, length, counted, beyond, elsewhere]
      evidence:
        description: The field names another document, whose results fill the fields beside it.
        type: object
        additionalProperties: false
        required: [kind, stages, verdict, provides]
        properties:
          kind: {$ref: "#/$defs/id"}
          stages: {$ref: "#/$defs/texts"}
          verdict: {$ref: "#/$defs/name"}
          provides: {type: object, additionalProperties: {$ref: "#/$defs/text"}}
  bands:
    type: string
    pattern: "^(octaves|thirds) .+ to .+$"
    description: written like 'octaves 125 Hz to 8 kHz' or 'thirds 50 Hz to 5 kHz'

  table:
    type: object
    additionalProperties: false
    patternProperties: *own
    properties:
      title: {$ref: "#/$defs/text"}
      clause: {$ref: "#/$defs/text"}
      see: {$ref: "#/$defs/text"}
      source: {$ref: "#/$defs/source"}
      note: {$ref: "#/$defs/text"}
      normative: {$ref: "#/$defs/flag", description: Its numbers are limits, which examples must hold.}
      open: {$ref: "#/$defs/flag", description: A name that is not in it is unknown rather than an error.}
      keys: {$ref: "#/$defs/name", description: A table whose most general rows are the only keys allowed here.}
      filler: {$ref: "#/$defs/texts", description: Words that may stand beside a name without changing it.}
      bands: {$ref: "#/$defs/bands"}
      columns: {type: object, propertyNames: {$ref: "#/$defs/name"}, additionalProperties: {$ref: "#/$defs/type"}}
      rows: {type: object, additionalProperties: {type: [object, array, string, number, "null"]}}

  function:
    type: object
    additionalProperties: false
    patternProperties: *own
    properties:
      title: {$ref: "#/$defs/text"}
      clause: {$ref: "#/$defs/text"}
      see: {$ref: "#/$defs/text", description: The table or the equation.}
      source: {$ref: "#/$defs/source"}
      note: {$ref: "#/$defs/text"}
      estimate: {$ref: "#/$defs/flag"}
      parameters:
        type: object
        propertyNames: {$ref: "#/$defs/name"}
        additionalProperties:
          type: [string, object]
          additionalProperties: false
          required: [type]
          properties:
            type: {$ref: "#/$defs/type"}
            default: {$ref: "#/$defs/expression"}
            description: {$ref: "#/$defs/text"}
      where: {$ref: "#/$defs/where"}
      cases: {$ref: "#/$defs/cases"}
      valid:
        description: Each condition of its range, with what to say where it does not hold.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [when, else]
          properties: {when: {$ref: "#/$defs/expression"}, else: {$ref: "#/$defs/text"}}
      formula: {$ref: "#/$defs/expression"}
      unit: {$ref: "#/$defs/text"}
      examples:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [call, gives]
          properties:
            call: {$ref: "#/$defs/expression"}
            gives: {$ref: "#/$defs/gives"}
            within: {$ref: "#/$defs/expression"}
  gives: {type: [string, number, boolean, array], description: "An expression, a list of names, or 'nothing'."}

  value:
    type: object
    additionalProperties: false
    patternProperties: *own
    properties:
      title: {$ref: "#/$defs/text", description: Reports show the values that have one.}
      clause: {$ref: "#/$defs/text"}
      see: {$ref: "#/$defs/text"}
      source: {$ref: "#/$defs/source"}
      note: {$ref: "#/$defs/text", description: Shown wherever the value is.}
      estimate: {$ref: "#/$defs/flag"}
      when: {$ref: "#/$defs/expression", description: Reports show it only where this holds.}
      reference: {$ref: "#/$defs/text", description: "What a level in dB is relative to, such as 1e-12 W."}
      upper_bound: {$ref: "#/$defs/expression", description: Where the true value may be lower.}
      lower_bound: {$ref: "#/$defs/expression", description: Where the true value may be higher.}
      warning:
        description: A text that stands beside the value where a condition holds.
        type: object
        additionalProperties: false
        required: [when, text]
        properties: {when: {$ref: "#/$defs/expression"}, text: {$ref: "#/$defs/text"}}
      award: {$ref: "#/$defs/flag", description: It shows something as achieved. The report of a failed test leaves it out.}
      if_failed: {$ref: "#/$defs/text", description: What the report of a failed test gives in place of an award.}
      estimate_if: {$ref: "#/$defs/expression", description: "Where it is an estimate, and so is all that rests on it."}
      pooled: {enum: [energy_sum, min, max, any, name, largest], description: How the subjects of a pool make one value.}
      among: {$ref: "#/$defs/expression", description: The subjects that count towards a pooled min or max.}
      amends: {$ref: "#/$defs/flag", description: Its formula replaces that of a shipped value whose name would yield.}
      formerly: {$ref: "#/$defs/texts", description: Earlier names by which other rulesets may still use or change it.}
      where: {$ref: "#/$defs/where"}
      cases: {$ref: "#/$defs/cases"}
      formula: {$ref: "#/$defs/expression"}
      unit: {$ref: "#/$defs/text"}
      context: {type: object}
      examples:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [given, gives]
          properties:
            given: {type: object}
            gives: {$ref: "#/$defs/gives"}
            within: {$ref: "#/$defs/expression"}

  rule:
    type: object
    additionalProperties: false
    patternProperties: *own
    required: [id]
    properties:
      id: {$ref: "#/$defs/id"}
      title: {$ref: "#/$defs/text"}
      clause: {$ref: "#/$defs/text"}
      see: {$ref: "#/$defs/text"}
      source: {$ref: "#/$defs/source"}
      note: {$ref: "#/$defs/text"}
      level: {enum: [shall, should, input], description: "'input' marks data that contradicts itself."}
      enabled: {$ref: "#/$defs/flag"}
      for: {$ref: "#/$defs/name"}
      stage: {$ref: "#/$defs/text"}
      when: {$ref: "#/$defs/expression"}
      require: {$ref: "#/$defs/expression"}
      confirm: {$ref: "#/$defs/name"}
      provide: {$ref: "#/$defs/text", description: A field that must be given. Stands for a requirement.}
      never_skipped: {$ref: "#/$defs/flag", description: It also applies to a subject that is kept only by 'skip_unless'.}
      plausibility: {$ref: "#/$defs/flag", description: A failure shows that the data contradicts itself.}
      if_failed: {$ref: "#/$defs/text", description: What people read in place of the message if the subject fails.}
      caveat: {$ref: "#/$defs/text", description: What the summary says of the subjects that fail it.}
      unstated: {enum: [unknown, manual], description: The outcome where the data does not say.}
      message: {$ref: "#/$defs/text", description: What a failure says. Expressions go in braces.}
      at: {$ref: "#/$defs/texts", description: "A failure points at the first of these that the subject gives, else inherits."}
      fix:
        type: [string, array]
        items:
          type: [string, object]
          additionalProperties: false
          required: [text]
          dependentRequired: {set: [to], to: [set]}
          description: a text, with both or neither of 'set' and 'to'
          properties:
            text: {$ref: "#/$defs/text"}
            set: {$ref: "#/$defs/text"}
            to: {$ref: "#/$defs/expression"}
            when: {$ref: "#/$defs/expression"}
      context: {type: object, description: Data that all its examples share.}
      examples:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [given, expect]
          properties:
            given: {type: object}
            expect: {enum: [pass, fail, unknown, manual, not-applicable]}
            missing: {$ref: "#/$defs/texts"}
            message: {$ref: "#/$defs/text"}

  covered:
    type: object
    additionalProperties: false
    required: [clause, item]
    properties:
      clause: {$ref: "#/$defs/text"}
      item: {$ref: "#/$defs/text"}
      by: {$ref: "#/$defs/texts", description: Rules, functions, tables, values or fields.}
      not_covered: {$ref: "#/$defs/text", description: The reason.}
