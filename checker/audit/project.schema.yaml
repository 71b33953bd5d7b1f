$schema: https://json-schema.org/draft/2020-12/schema
title: acoustilint project file
description: acoustilint.yaml. Paths are relative to it. Keys that start with x- are your own.
type: object
additionalProperties: false
patternProperties: &own {"^x-": {}}
properties:
  format: {enum: [1, "1"], description: The version of this file format.}
  title: {$ref: "#/$defs/text", description: The project's name in reports.}
  files: {$ref: "#/$defs/texts", description: "Files, folders or patterns to check when the project's folder is."}
  ruleset: {$ref: "#/$defs/text", description: A shipped ruleset's id or a ruleset file.}
  kind: {$ref: "#/$defs/text", description: "The kind that tables, systems and defaults belong to."}
  systems:
    description: Files that hold systems, or the systems themselves by name.
    type: [array, string, object, "null"]
    items: {type: string}
  defaults: {type: [object, "null"], description: Values that every line has unless it or its system says otherwise.}
  areas: {type: [object, "null"], description: "Each area that lines may name, with its noise limit."}
  decimal_separator: {enum: [".", ","], description: Settles numbers such as 1.500 in tables.}
  ignore_sheets: {$ref: "#/$defs/texts", description: Workbook sheets that hold no design data.}
  encoding: {type: string, description: "Of text tables that are not Unicode, such as gbk or cp1254."}
  id_columns: {$ref: "#/$defs/texts", description: "The columns that make up an id, which joins them with -."}
  skip_rows:
    description: Each column with the cells that mark a row to leave out, in any letter case.
    type: [object, "null"]
    additionalProperties: {type: [array, string, number], minItems: 1, items: {$ref: "#/$defs/text"}, description: a list of cells}
  columns:
    description: Each table header, or a letter as in 'column F', with the field that it holds or with 'ignore'.
    type: [object, "null"]
    additionalProperties:
      type: [string, object]
      additionalProperties: false
      required: [field]
      properties:
        field: {type: string}
        unit: {$ref: "#/$defs/text", description: "The unit of bare numbers, or NPS or DN."}
        optional: {enum: [true, false, "true", "false", "yes", "no"], description: Whether a table may lack the column.}
        codes:
          description: What each code in the column stands for. Any other code is then an error.
          type: object
          additionalProperties: {type: [string, number, boolean, "null"]}
  models:
    description: The piping models of the lines, as PCF files.
    type: object
    additionalProperties: false
    patternProperties: *own
    required: [files]
    properties:
      files: {type: [array, string], minItems: 1, items: {type: string}, description: "at least one file, folder or pattern"}
      line_id: {type: string, description: "A regular expression whose one group is the line's id in a pipeline's reference."}
      insulation_codes:
        description: Each code with its thickness, or with 'none' or 'as listed'.
        type: [object, "null"]
        additionalProperties: {type: [string, number, "null"]}
  baseline: {type: string, description: A file of known findings that do not affect the exit status.}
  waivers:
    type: [array, "null"]
    items:
      type: object
      additionalProperties: false
      patternProperties: *own
      required: [rule, subjects, reason]
      properties:
        rule: {type: string, description: The rule's id.}
        subjects:
          type: [array, string, number]
          minItems: 1
          items: {$ref: "#/$defs/text"}
          description: at least one id, in which * and ? match any text and any character
        reason: {type: string, pattern: "\\S", description: a sentence that says why the failure is accepted}
        until: {type: string, description: "The last day on which it holds, as 2027-03-31."}
$defs:
  text: {type: [string, number]}
  texts: {type: [array, string, number, "null"], items: {$ref: "#/$defs/text"}}
