models:
  choices: Choices that bear on the predicted failure rate
  choice: Choice
  value: Value
  default: "{value} (default)"
  parts_count: Parts count with {libraries}
  handbook_parts_count: MIL-HDBK-217F parts count
  part_stress: MIL-HDBK-217F part stress
  title_separator: " "
  standards:
    vita-51.1: ANSI/VITA 51.1
  handbook_count: In the parts count, ICs are taken as mature (learning factor 1), and each connector as a mated pair.
  contained:
    one: "The contained product {products} is rated by a model of its own: {model}."
    other: "The contained products {products} are rated by a model of their own: {model}."
  rests_on: Of the predicted failure rate, {defaults} rests on at least one default or assumed part type, and {single} on constants that were taken from a single source.
  checked: The constants of {model} were compared with a copy of the standard ({edition}) by {by} on {date}.
  settled: Since compared with the standard, as stated below.
  title: The product by other models
  intro: The same parts give very different figures under different models, and a figure can be compared only with others from the same model. Claims are judged on the stated model alone. The customer edition leaves this table out.
  contained_kept: Contained products keep their own models throughout.
  too_large: The product has more than {most} different rows, so it is not rated by the other models.
  table: The prediction by each model that the product's data allows
  model: Model or evidence
  stated: "{model} (stated)"
  field: Field, observed
  field_bound: Field, lower bound at {confidence}
vita:
  title: with the factors of VITA 51.1
  parts:
    parts_count: Commercial ICs and semiconductors
    part_stress: Commercial parts
  summary: "{parts} are rated with the factors of ANSI/VITA 51.1, on the manufacturer's statement of their pedigree."
  summary_withheld: "{parts} are rated with the factors of ANSI/VITA 51.1, on the manufacturer's statement of their pedigree; some are excepted."
  pedigree: Pedigree of the parts, as the manufacturer states it
  withheld: Listed parts without known pedigree, rated by the handbook alone
  quality: Quality factors of commercial parts
  qualities:
    parts_count: 1 for ICs and discrete semiconductors, after VITA 51.1; the handbook's for all other parts
    part_stress: From 0.1 to 1.5, after VITA 51.1; the handbook's where it has no rule, as for coils and transformers
  choices:
    bga: Solder joints of a BGA
    connectors: Connectors
    memories: MOS memories above 1 Mbit
    mosfet: Base rate of a MOSFET
    stress: Electrical stress, where it is not known
  values:
    bga: πLC is 100 for plastic packages and 50 for ceramic ones
    connectors: Each counts as half of a mated pair
    memories: The table of VITA 51.1, up to 256 Mbit; larger ones take its last band
    mosfet: 0.0012 per 10⁶ h, in place of the handbook's 0.012
    stress: Half the rating, for semiconductors, resistors and capacitors
  caveat: The factors of VITA 51.1 hold only for parts of known pedigree; the manufacturer's statement is not checked here. This is a prediction with those factors, and does not include the disclosure form of VITA 51.0.
  source: ANSI/VITA 51.1-2013 (R2018), the subsidiary specification to MIL-HDBK-217 for reliability prediction. Quality factors and default inputs for commercial parts.
parts:
  handbook: The handbook's figures come from the pages of Notice 1 and from transcriptions of Notice 2, whose own pages were not seen.
  meanings:
    model: Calculated from the model's formula for the part's stresses.
    one-source: The row's default inputs or digits rest on a single transcription. Most such rows are recomputed from constants that several sources confirm.
stress:
  source: MIL-HDBK-217F, Reliability Prediction of Electronic Equipment, Notice 2 (1995), sections 5 to 22. Part-stress models.
  provenance: In the part-stress models, the constants of integrated circuits were read on the pages of Notice 1; the other transcriptions were checked against each other and against the handbook's parts-count tables.
  inputs:
    share_of_pair: share of a pair
diff:
  whole_product: All
  unstated: not stated
  causes:
    model: "Model: {before} → {after}"
    environment: "Environment: {before} → {after}"
    temperature: "Temperature: {before} → {after}"
    settings: "Settings of the prediction: {keys}"
  celsius: "{value}\u00a0°C"
