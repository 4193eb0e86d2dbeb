# yaml-language-server: $schema=../../schemas/product.schema.json
# Start a product of your own with `reldossier new ID --bom FILE`. This folder can then be deleted.
format: 1
name: Example feeder relay
family: Line protection
made_up: true   # marks every page; remove it from a real product
manufacturer: Example Relays
address: 1 Example Road, Sample City
model: EX-1
revision: A   # the hardware revision that is offered
document: {number: EX-0001, revision: A}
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
