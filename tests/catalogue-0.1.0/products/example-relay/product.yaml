# yaml-language-server: $schema=../../schemas/product.schema.json
# Copy this folder for a product of your own, or run `reldossier new ID --bom FILE`.
format: 1
name: Example feeder relay
family: Line protection
made_up: true   # marks every page; remove it from a real product
description: An overcurrent relay with two power supplies, of which one is enough.
failure_definition: Any loss of a protection function that needs a repair.
mttr: 4 h

claims:
  mtbf: 100000 h
  availability: 0.9999

assemblies:   # only those that need a name, or more than the sum of their rows in bom.csv
  supply:
    name: Power supply
    redundancy: {need: 1, of: 2, repair: 24 h, common_cause: 0.05}
  inputs: {name: Measuring inputs}
  processor: {name: Processor board}
  outputs: {name: Trip outputs}

field:
  as_of: 2026-06-30   # where service without an end date stops
