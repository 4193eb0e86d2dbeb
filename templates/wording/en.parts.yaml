parts:
  types_title: Part types
  all_parts: Shares here are of the rate of all parts, {rate} per 10⁶ h, which counts every copy and takes no credit for redundancy.
  types_table: Part types, ranked by failure rate
  type: Type
  quantity: Quantity
  other_types: "{count} other types"
  unnamed: Parts without a name
  pareto: Share of each part type in the failure rate
  pareto_alt: The largest part type has {share} of the failure rate.
  largest: "Among the part types, the largest share, {share}, falls to: {name}."
  connections: Soldered, screwed and plugged connections, {quantity} in all, have {share} of the rate of all parts.
  origins_title: Where the rates come from
  space: " "
  library: Rates are looked up in {libraries}.
  environment: The environment is {environment}.
  quality: The quality level is {quality}.
  commercial: commercial
  other_quality: Some parts take another level.
  libraries:
    mil-hdbk-217f: MIL-HDBK-217F
    acheng-pmh-40: the paper on the PMH-40 panels
    acheng-pgl-64: the paper on the PGL-64 panel
  environments:
    GB: GB (ground, benign)
    GF: GF (ground, fixed)
    GM: GM (ground, mobile)
    NS: NS (naval, sheltered)
    NU: NU (naval, unsheltered)
    AIC: AIC (airborne, inhabited, cargo)
    AIF: AIF (airborne, inhabited, fighter)
    AUC: AUC (airborne, uninhabited, cargo)
    AUF: AUF (airborne, uninhabited, fighter)
    ARW: ARW (airborne, rotary wing)
    SF: SF (space flight)
    MF: MF (missile flight)
    ML: ML (missile launch)
    CL: CL (cannon launch)
  origins_table: Share of the failure rate by the origin of its figures
  origin: Origin
  meaning: Meaning
  evidence:
    printed: Handbook, printed
    sibling: Handbook, like row
    recomputed: Handbook, recomputed
    one-source: Handbook, single source
    conflict: Handbook, sources differ
    model: Part-stress model
    paper: Published paper
    company: Company's library
    stated: Stated, with a source
    unsourced: Stated
    item: Bought-in item
    similar: Similar assemblies
  meanings:
    printed: The printed digits, read on the handbook's page or confirmed by two sources.
    sibling: Taken from a printed row whose model and defaults are the same.
    recomputed: Calculated from the handbook's model at its defaults; not the printed digits.
    one-source: Rests on a single transcription, and is in most cases recomputed.
    conflict: Transcriptions disagree in some cells; the value that the model supports is used.
    model: Calculated from the handbook's model for the part's stresses.
    paper: As printed in the paper that is named among the sources.
    company: From the company's own table; not checked here.
    stated: Given for the part, with its source; not checked here.
    unsourced: Given for the part, without a source for the single row; not checked here.
    item: Given for a whole item; not checked here.
    similar: Estimated from assemblies that are judged similar.
  handbook: The handbook's figures come from the pages of Notice 1 and from transcriptions of Notice 2, whose own pages were not seen. In the parts count, ICs are taken as mature (learning factor 1), and each connector as a mated pair.
  guessed_share: "{share} of the rate rests on part types that were assumed from the parts list."
  overrule: A rule in product.yaml confirms or changes each of them.
  decisions_title: What needs a decision
  unrated:
    one: One fitted part has no failure rate, and is missing from the sum.
    other: "{count} fitted parts have no failure rate, and are missing from the sum."
  unrated_table: Fitted parts without a failure rate
  part: Part
  why: Why
  row: File and row
  no_entry: No library gives a rate for it
  more_rows:
    one: One more row is in the attached parts list.
    other: "{count} more rows are in the attached parts list."
  guesses_table: Assumed part types
  largest_guesses: "Assumed part types: the {shown} largest of {rows} rows"
  taken_as: Taken as
  guesses:
    cautious: Only the family is known; a cautious member is taken
    size: The IC's size is assumed
    nearest: The library lacks this type; the nearest is taken
    stand-in: A module, rated as one large IC until its maker's figure is given
    conflict: Designators and text point to different types
    estimate: The quantity is estimated from footprints
  reasons:
    stated: rate stated
    rate-id: type stated in the list
    rule: set by a rule
    library: listed in the library as {text}
    number: "part number: {text}"
    words: "text: {text}"
    value: "value: {text}"
    footprint: "footprint: {text}"
    designator: "designator: {text}"
    added: added as product.yaml asks
    unknown: not recognised
  left_out_title: What is left out
  joints:
    listed: Solder joints are counted only where the parts list has them.
    estimated: Solder joints are counted, by an estimate of the pins.
    left-out: Solder joints are left out.
  boards_counted: Bare boards are counted where the parts list has a row for them.
  boards_left_out: Bare boards are left out.
  not_fitted: "Parts marked as not fitted are left out: {quantity} in all."
  by_design: "Holes, test points, screws and the like have no rate by design: {quantity} in all."
  skipped_lines: "Lines of the files that are no parts: {kinds}. The attached parts list has each."
  skipped_count: "{kind} ({lines})"
  skipped:
    title: title
    comment: comment
    header: repeated header
    total: total
    note: note
    parent: assembly with parts below it
    repeat: listed again in a group
  never_covered: Software faults, wear-out and faults of design or workmanship are beyond this prediction.
  left_out_table: Rows that are not counted
  status:
    rated: Counted
    unrated: No rate
    not-fitted: Not fitted
    no-rate-by-design: No rate by design
    skipped: "No part: {reason}"
  list_title: Calculation table
  list_intro: A row's rate is its quantity × the base rate × every factor, and × S to the power k where it is derated; a second number in the quantity counts the assembly's copies.
  list_main: The {shown} rows with the highest rates are shown.
  list_csv: The whole list, unrounded, is attached to the PDF as CSV.
  list_table: Failure rate of each row, per 10⁶ h
  base: Base rate
  factors: Factors
  bought_in: The item as a whole
  remainder: "{count} other rows"
  total: All parts
  dagger: † The type is assumed; the attached list gives the reason.
  ic_base: An IC's base rate is C1·πT + C2·πE (+ λcyc), from the terms in brackets.
  entries_table: Library rows of the table above
  entry: Library row
  source: Source
  handbook_source: MIL-HDBK-217F, Reliability Prediction of Electronic Equipment, with Notices 1 and 2. US Department of Defense. Generic failure rates and quality factors.
  company_source: The company's rate library, {file}.
  csv:
    product: Contained product
    assembly: Assembly
    designators: Designators
    part: Part
    value: Value
    part_number: Part number
    footprint: Footprint
    status: Status
    type: Library row
    quality: Quality level
    quantity: Quantity
    copies: Copies
    base: Base rate (1e-6/h)
    derating: Derating
    derating_exponent: Derating exponent
    rate: Rate of all copies (1e-6/h)
    origin: Origin
    source: Source
    reason: Reason
    guess: Assumed
    file: File
    sheet: Sheet
    line: Row
