models:
  choices: Choices that bear on the predicted failure rate
  choice: Choice
  value: Value
  default: "{value} (default)"
  parts_count: Parts count
  part_stress: MIL-HDBK-217F, part stress
parts:
  meanings:
    model: Calculated from the model's formula for the part's stresses.
