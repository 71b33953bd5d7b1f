# What this edition adds to the ledger that it inherits.

coverage:
  - clause: "3.5"
    item: Insertion loss in the field by sound intensity
    not_covered: ISO 9614 has not been read.
  - clause: "3.5"
    item: The plant runs the same with and without insulation, and the background does not matter
    by: [same-operation]
  - clause: "4"
    item: Classes D2 and D3
    by: [minimum_insertion_loss, d3_looks_misprinted, d3-as-printed, test-d3-as-printed]
  - clause: "5.3"
    item: Whatever this edition changes from here on, including its newer materials in Clause 6
    not_covered: The preview ends within 5.2. The requirements of 2003 stand in.
  - clause: "5.5"
    item: The spectra of pneumatic pumps and of conveyors of granules
    not_covered: They are not in the preview. Give a measured spectrum instead.
  - clause: "7.4"
    item: The overlap of a vented enclosure in class D
    not_covered: It is not in the preview, so it goes on the checklist.
  - clause: "9.2"
    item: The field methods
    by: [pressure_insulation]
    not_covered: Only the definition in 3.5 is in the preview.
  - clause: A
    item: The newer constructions, and any for class D
    not_covered: They are not in the preview. Those of 2003 serve as advice.
  - clause: B
    item: Straight lines through the limits of class D
    not_covered: They are not in the preview.
