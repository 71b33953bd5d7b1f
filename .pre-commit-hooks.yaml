- id: acoustilint
  name: acoustilint
  description: Check the design data that a commit changes, or that rests on a file which it changes.
  entry: acoustilint check --changed
  language: python
  # A spectrum may be in a file of any name, so the hook is told of every file, link and submodule.
  types: []
  # A commit that only deletes a file passes no names, yet may break what rested on that file.
  always_run: true
  require_serial: true
