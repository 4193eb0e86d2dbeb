# What ANSI/VITA 51.1-2013 (R2018) changes in the handbook's part-stress models, apart from the quality factors.
# All was read on the standard's pages. Which of the handbook's ids a clause covers is our reading.
#
# Each `rate_ids` takes patterns. `defaults` replace only those that the handbook's model has, and `c1` continues
# its table. `choice` is the wording under `vita.choices` by which the dossier discloses the change.

- choice: stress  # 2.1.3-2, 2.1.4-3, 2.1.5-9
  rate_ids: diode-* transistor-* thyristor resistor-* capacitor-*
  defaults: {stress: 0.5}

- choice: mosfet  # An IGBT only borrows the FET's model, and a JFET has a base rate of its own.
  rate_ids: transistor-si-fet
  not_for: igbt
  constants: {base: 0.0012}

- choice: connectors  # 2.1.9-2 to 4
  rate_ids: connector-*
  constants: {share_of_pair: 0.5}

- choice: bga  # 2.1.10-1
  rate_ids: board-smt
  constants:
    pi_lc: {leadless: 1, j-lead: 150, gull-wing: 5000, plastic-bga: 100, ceramic-bga: 50}

# Table 2.1.2-1: up to 4, 16, 64 and 256 Mbit.
- choice: memories
  rate_ids: ic-mos-rom-*
  c1: [[4194304, 0.0104], [16777216, 0.0208], [67108864, 0.0416], [268435456, 0.0832]]
- choice: memories
  rate_ids: ic-mos-prom-*
  c1: [[4194304, 0.0136], [16777216, 0.0272], [67108864, 0.0544], [268435456, 0.1088]]
- choice: memories
  rate_ids: ic-mos-dram-*
  c1: [[4194304, 0.020], [16777216, 0.040], [67108864, 0.080], [268435456, 0.160]]
- choice: memories
  rate_ids: ic-mos-sram-*
  c1: [[4194304, 0.124], [16777216, 0.248], [67108864, 0.496], [268435456, 0.992]]
