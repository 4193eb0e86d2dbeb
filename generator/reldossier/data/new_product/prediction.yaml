$bom
prediction:
  # A built-in library, a table of your own, or a list of them: the first match wins.
  $library
  # GB is ground, benign: a room with controlled temperature. An unheated cabinet is GF.
  $environment
  # The quality level of rows that state none.
  $quality
  # count_boards: true     # adds the bare board and an estimate of its solder joints
  # Decisions go here and not in the export, so that they outlive it. `reldossier review` writes them.
  # rules:
  #   - {designators: U2, failure_rate: 250 FIT, source: "The maker's data sheet"}
  #   - {part: "ABC*", rate_id: ic-mos-linear-300}
  #   - {designators: R7, fitted: false}
