# Plain text with {placeholders}. To add a language, copy this file to <code>.yaml and translate it.
format:
  language_name: English
  thousands: ","
  decimal: "."
  list_separator: ", "
  clause_separator: "; "
  hours: "{value}\u00a0h"
  years: "{value}\u00a0y"
  section: §{number}
  table: Table {number}
  figure: Figure {number}
  labelled: "{label}: {value}"
  minutes: "{value} min"
terms:
  mtbf: mean time between failures
  mttf: mean time to failure
  availability: Availability
  assembly: Assembly
  main_assembly: Main assembly
  rate: "λ, per\u00a010⁶\u00a0h"
  life_hours: "{MTBF}, h"
  total: Total
  prediction: Prediction
  field: Field
  test: Test
  numbered_assembly: Assembly {number}
plots:
  share: Share
  cumulative: Cumulative
  share_of_rate: Share of the failure rate
  others: "{count} others"
cover:
  dossier: Reliability dossier
  product: Product
  family: Family
  buyer: Buyer
  reference: Tender reference
  products: Products
  manufacturer: Manufacturer
  product_revision: Product revision
  number: Document number
  not_assigned: not assigned
  revision: Document revision
  revision_short: Rev. {revision}
  data_revision: Data revision
  states:
    committed: "{commit}"
    uncommitted: uncommitted data
    shallow: unknown (shallow clone)
    no-git: unknown (not under version control)
    unreadable: unknown (git could not be read)
  date: Date
  undated: not stated
  edition: Edition
  editions:
    internal: Internal edition
    customer: Customer edition
  edition_notes:
    internal: Internal. It names parts and sites, and has all inputs attached.
    customer: Customer
  prepared: Prepared
  checked: Checked
  approved: Approved
  name: Name
  signature: Signature
  contents: Contents
  page_before: "Page "
  page_between: " of "
  page_after: ""
notices:
  made_up_title: Made-up data.
  made_up: This is an example. Its figures describe no real product.
  made_up_mark: Made-up data
  draft_title: Draft.
  draft:
    one: One fitted part has no failure rate. The predicted {MTBF} is only an upper limit, and no claim counts as met.
    other: "{count} fitted parts have no failure rate. The predicted {MTBF} is only an upper limit, and no claim counts as met."
  draft_mark: Draft
  uncommitted_mark: Uncommitted data
claims:
  caption: Claims and their evidence. Field and test figures are one-sided bounds at {confidence} confidence.
  claim: Claim
  required: Required
  verdict: Verdict
  rule: A claim is demonstrated when its lower bound reaches the required value, and refuted when its upper bound falls short. A prediction is a calculation, not a demonstration.
  if_constant: only at a constant rate, which the field data rejects
  none: No claim is made for this product.
  names:
    mtbf: "{MTBF}"
    mtbf_short: "{MTBF}"
    availability: Inherent availability
    correct_operation: Correct operation
    correct_trip: Correct trip
    success_ratio: Success ratio
    service_life: Service life
    life_with_replacements: Service life, with replacements
    mttr: MTTR
  outcomes:
    met: met
    not-met: not met
    unknown: incomplete
    demonstrated: demonstrated
    refuted: refuted
    rejected: test rejected
    open: open
  verdicts:
    demonstrated: Demonstrated
    predicted: Met by prediction only
    open: Open
    conflicting: Evidence conflicts
    not-met: Not met
  rule_for_mttr: The MTTR is a greatest value, so there the two bounds change places.
  qualifiers:
    with-replacements: "{outcome} with replacements"
    not-assessed: "{outcome}; parts not assessed"
    unlimited: "{outcome}; no part limits it"
    stated: "{outcome}; stated, not calculated"
summary:
  title: Summary
  figures: Predicted, field and test figures
  figure: Figure
  evidence: Evidence
  estimate: Estimate
  lower_bound: Lower bound, {confidence}
  basis: Basis
  rate_basis: "{rate} failures per 10⁶ h"
  mttr_basis: MTTR {mttr}
  exposure:
    one: 1 failure in {hours}
    other: "{count} failures in {hours}"
  devices:
    one: 1 device
    other: "{count} devices"
  tests:
    accept: accepted
    reject: rejected
    continue: not yet decided
  own_rates: The prediction adds up the failure rates given for its parts and contained products.
  parts_count: The prediction is a parts count.
  part_stress: The prediction uses part-stress models, in air at {temperature} °C.
  not_counted: Field events judged not relevant are not counted. With them, the mean time between removals is {mtbr}.
  other_tests: Verification tests
  shown: Shown
  grade: "Grade {grade}: at most {rate} failures per 10 operations"
  grade_bound: at most {rate}, at {confidence}
  conditions_only: They hold for the stated conditions, and say nothing of service life.
  other_test: "{kind}: {verdict}."
  schemes: The use of the product in protection schemes is assessed.
  derating: The prediction takes credit for derating. Without it, the {MTBF} is {mtbf}.
  range: An assembly without data of its own is estimated from similar ones, so the predicted {MTBF} lies between {low} and {high}. The lower value is used.
  not_constant: The field data rejects a constant failure rate. The field {MTBF} is an average over the ages seen so far, and its bound is no guide to later ages.
  operational: Counting every outage, the operational availability in the field is {value}, which is below the claimed inherent availability.
  use_title: Intended use and limits.
  use: These figures are for comparing offers and for planning maintenance and spares.
  not_life: "{MTBF} ({mtbf_name}) is not service life: it describes how often random failures occur in a population before wear-out begins."
  prediction_limits: The prediction covers hardware under the stated conditions. It leaves out software, settings, wiring errors and misuse.
  life_basis: The first parts to wear out
  repair_basis: The assemblies' repair times
  fmeda_basis: Failure modes of the parts
  fmeda_draft: A draft analysis of failure modes
basis:
  title: Definitions and assumptions
  failure_title: What counts as a failure.
  failure: No definition is stated for this product, so this one is used. A failure is any loss of a specified function that the product itself causes, wrong operations included. Events judged not relevant are reported and not counted.
  assumptions_title: Assumptions
  constant_rate: Failure rates are constant in time, and failures are independent, except where a section says otherwise.
  series: The failure of any part fails its assembly, and that of any assembly fails the product, except where redundancy or degraded operation is shown.
  mttr: The prediction takes a stated mean time to repair (MTTR) of {mttr}.
  confidence: Confidence bounds are at {confidence}, and one-sided unless they are called an interval.
  rounding: Figures are computed unrounded. Bounds, {MTBF} and availability are printed rounded against the claim. A year is 8,760 h.
  customer: This edition leaves out parts, part numbers, sites, serial numbers and event notes. Its figures are those of the full edition.
  notes: Author's notes
  rolled_up_mttr: >-
    The prediction takes a mean time to repair (MTTR) of {mttr}, from the repair times stated for the assemblies.
findings:
  title: Findings
  largest: The assembly “{name}” has the largest share of the predicted failure rate, {share}.
  second: Together with “{name}” it makes up {share}.
  margin:
    met: The predicted {MTBF} has a margin of {margin} over the claimed {target}.
    not-met: The predicted {MTBF} falls {margin} short of the claimed {target}.
  rests_on_derating: "The prediction meets the claim only with the derating credit: without it the {MTBF} is {mtbf}."
  workshop: Counting every part failure, also those that the product rides through, a repair is predicted every {mtbf}.
  one_year: By the prediction, {share} of devices run for one year without a failure.
prediction:
  title: Prediction
  intro: The failure rate λ is summed from parts to assemblies and from assemblies to the product. Rates are failures per 10⁶ h.
  structure: Assemblies
  blocks: Reliability block diagram. Each block shows its failure rate per 10⁶ h.
  blocks_alt:
    one: A block diagram of one assembly.
    other: A block diagram of {count} assemblies in series.
  k_of_n: "{need} of {of} needed"
  channels: "{count} channels"
  ranked: Assemblies, ranked by failure rate
  bases:
    parts: Parts
    product: Contained product
    stated: Stated figure
    similar: Similar assemblies
  pareto: Pareto plot of the assemblies
  figures: "{MTBF} and reliability"
  formula: λ = Σλj; {MTBF} = 10⁶/λ; R(t) = exp(−λt/10⁶)
  worked_mtbf: "{MTBF} {sign} 10⁶ / {rate} = {mtbf} ({years})"
  margins: Margins of the predicted {MTBF}
  against: Against
  margin: Margin
  the_claim: The claim
  one_year: One year
  time: t, h
  reliability: Reliability R(t), the probability of running for a time t without a failure
  reliability_draft: Upper limits of the reliability R(t), the probability of running for a time t without a failure
  reliability_plot: Predicted reliability against operating time
  operating_hours: Operating time, h
  after_year: "one year: {value}"
  availability: Availability
  availability_formula: A = {MTBF}/({MTBF} + MTTR)
  worked_availability: A {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
  by_mttr: With half the repair time, {half}, the availability is {better}; with twice, {double}, it is {worse}.
  availability_plot: Predicted availability against the mean time to repair
  stated_mttr: MTTR used
  mttr_hours: Mean time to repair, h
  derating_title: Without the derating credit
  derating: Rows that state a derating S, the applied over the rated stress, have their rate multiplied by S to the power k (5 unless the row says otherwise). This credit is large. It is no part of MIL-HDBK-217F, whose generic rates already assume a derated part.
  derating_table: The prediction with and without the derating credit
  with_credit: With the credit
  without_credit: Without it
  states:
    all_up: All channels up
    degraded: "Degraded:\nup to {count} out"
    down: Failed
    copies_up: "{count} up"
structures:
  bought_in: Contained products and stated figures
  product: "{name}: contains the product {product}, whose own dossier gives λ = {rate}."
  stated: "{name}: λ = {rate} is a stated figure, and is not recomputed here."
  source: "Source: {source}."
  no_source: No source is given.
  sum: With the assembly's own parts, {quantity} × {rate} + {own} = {total}.
  markov: "Markov diagram: {name}"
  degraded_title: Degraded operation
  degraded: Of N like channels with rate λ, n may fail without taking the assembly out; μ is 10⁶ over the repair time in hours. The model is far more cautious than true redundancy.
  degraded_alt: From all channels up, the assembly degrades at rate L and is repaired at rate μ. From either state it fails at rate Λ.
  degraded_worked: "{name}: λ = {rate}, N = {channels}, n = {tolerated} and repair in {repair} give λeq = {total}."
  redundancy_title: Redundancy
  redundancy: Of n like copies with rate λ, all running, k are needed. A share β of failures takes out all copies at once. A failed copy is taken to be noticed at once and repaired at rate μ, which is 10⁶ over the repair time in hours. The equivalent rate is the reciprocal of the mean time to failure from all copies up.
  redundancy_alt: A chain of states from all copies up to the failed assembly, losing one copy at each step.
  redundancy_worked: "{name}: λ = {rate}, k = {need}, n = {of}, β = {beta} and {repair} give λeq = {total}."
  repaired: repair in {time}
  never_repaired: no repair (μ = 0; the rate is then a mean over the assembly's life, not a constant)
  no_common_cause: No common cause is allowed for. Real copies sometimes fail together, so this rate is optimistic.
  similar_title: Similar assemblies
  similar: An assembly without data is estimated in two ways from n known ones, each with a similarity grade g from 0.1 (very far) to 0.9 (very close). The grades are a judgement. The two estimates give a range, and the headline takes the higher rate.
  similar_table: "Known assemblies for: {name}"
  grade: Grade g
  similar_worked: λ₁ = {first} and λ₂ = {second}; {taken} is used.
printed:
  title: Reconciliation with an earlier report
  intro: An earlier report printed the figures below. They are recomputed here from the same kind of input, without rounding on the way. Rates are per 10⁶ h.
  intro_customer: An earlier report printed the figures below; they are recomputed here. Rates are per 10⁶ h. The reasons for the gaps may name parts, and are in the full edition.
  caption: Printed and recomputed figures
  printed: Printed
  recomputed: Recomputed
  gap: Gap
  reason: Reason
  agrees: agrees
  unexplained: Not explained.
  figures:
    failure_rate: Failure rate
    failure_rate_low: Failure rate, low end
    mtbf: "{MTBF}, h"
    mtbf_high: "{MTBF}, high end, h"
    availability: Availability
    field_mtbf: Field {MTBF}, h
    field_availability: Field availability
  of_assembly:
    failure_rate: λ
    failure_rate_low: λ, low end
sources:
  title: Sources
  data: "Data: {source}"
  paper_a: 晏国华, 郑国顺. PMH—40系列母线差动保护屏可靠性预计与统计分析 (Reliability prediction and statistics of the PMH-40 busbar protection panels; in Chinese). Parts count, derating and operation indices.
  paper_b: 晏国华, 刘焱铎, 姜振山. PGL—64型多功能故障录波屏可靠性估算分析 (Reliability estimate of the PGL-64 fault recorder panel, with an annex on the ZSY-1; in Chinese). Relays, degraded operation and similar assemblies.
  paper_c: 韩天行, 王刚军. 量度继电器可靠性试验和评估方法的研究 (Reliability testing and assessment of measuring relays; in Chinese). 继电器 25(5), 1997. Verification and success-ratio tests.
  paper_d: 王野雷. 继电保护系统的可靠性概率指标估计及分析方法 (Probability indices of protection systems; in Chinese). Protection schemes.
  paper_e: 韩天行. 继电器及装置可靠性试验(指数分布)及评定方法 (Reliability tests of relays under the exponential distribution; in Chinese). Test plans, grades and field bounds.
record:
  title: Record of inputs
  tool: Computed by reldossier {version}.
  states:
    committed: The inputs were last changed in git commit {commit} of {date}.
    uncommitted: The inputs hold changes that are not committed, so no git revision describes them.
    shallow: The git history is shallow, so the last change to the inputs is unknown.
    no-git: The inputs are not under version control, so their revision is unknown.
    unreadable: The git history could not be read, so the revision of the inputs is unknown.
  attached: The PDF is written as PDF/A-3, with these inputs and the results file attached.
  attached_customer: The PDF is written as PDF/A-3, with the results file attached. The fingerprints identify the inputs, which the maker holds.
  inputs: Input files and their fingerprints
  file: File
  input: Input {number}
tables:
  title: How the tables were read
  intro: Each column of each table is listed here, with the name under which it was read.
  sheet: "{file}, sheet {sheet}"
  rows:
    one: One row of data stands below the header on line {line}.
    other: "{count} rows of data stand below the header on line {line}."
  left_out: "Lines that were not taken as data: {kinds}."
  skipped:
    title: "titles ({count})"
    comment: "comments ({count})"
    header: "further headers ({count})"
    total: "totals and averages ({count})"
    note: "notes ({count})"
    parent: "parent items ({count})"
    repeat: "second listings ({count})"
    unselected: "rows outside the selection ({count})"
    zero: "rows with a quantity of none ({count})"
    ticket: "further rows of one ticket ({count})"
    passed: "samples that passed ({count})"
    event: "failures of a device that has a row of its own ({count}), which are counted as events"
    alternative: second sources ({count})
    material: materials by length, weight or volume ({count})
  uses:
    header: "Read by their headers: {columns}."
    content: "Read because header and cells agree: {columns}."
    stated: "Read as the author stated: {columns}."
    selects: "Used to select the rows: {columns}."
    ignored: "Left unread by the author: {columns}."
    in-doubt: "Not read, although they could bear on a figure: {columns}."
    no-bearing: "Not needed: {columns}."

terminal:
  low_end: Low end of the range
  test_heads: Kind, Verdict, Required, Accumulated, Failures
  schemes: Schemes
  claims: Claims
tender:
  kind: Statement of compliance with reliability requirements
  title: Tender {reference}
  made_up: This document rests on made-up data, in whole or in part, and is only an example.
  draft: The prediction of at least one product is incomplete.
  compliance: Compliance
  all_met: Every required value is met. The tables say on what kind of evidence; the annexes hold the dossier of each product.
  deviating:
    one: Of {total} required values, one is not shown to be met. It is listed under Deviations.
    other: Of {total} required values, {count} are not shown to be met. They are listed under Deviations.
  caption: "{name}. Field and test figures are one-sided bounds at {confidence} confidence."
  clause: Clause
  accepted: "Accepted evidence: {kinds}"
  complies: Complies
  deviation: Deviation
  deviations: Deviations
  no_deviation: There is no deviation.
  reason: Reason
  reasons:
    not-met: The evidence falls short of the required value.
    conflicting: Some of the evidence demonstrates the value, and some falls short of it.
    open: The evidence that the clause accepts is not yet enough to decide.
  annex: "Annex {number}: {name}"
  no_life: The service life of this product has not been assessed.
site:
  title: Reliability catalogue
  catalogue: Catalogue
  attention: Needs attention
  manual: Manual
  empty: The catalogue has no products yet.
  filter: Filter products
  all_families: All families
  product: Product
  predicted: Predicted MTBF
  draft_limit: Draft, upper limit
  field_bound: Field lower bound
  test_bound: Test lower bound
  claimed: Claimed
  at_confidence: at {confidence}
  availability: Predicted availability
  verdicts: Verdicts
  no_claim: No claim
  tests:
    accept: Test accepted
    reject: Test rejected
    continue: Test not decided
  files: Files
  pdfs:
    internal: Internal PDF
    customer: Customer PDF
  pdf_of: "{edition}, PDF"
  results_file: Results, JSON
  parts_list: Parts list, CSV
  contains: "Contains:"
  part_numbers: Part numbers
  part_number_count:
    one: One part number
    other: "{count} part numbers"
  compared: Products compared
  compared_alt: The predicted, observed and claimed MTBF of each product on a logarithmic scale. The table above has the figures.
  compared_note: Predictions from different libraries or conditions are not comparable with one another.
  compared_made_up: A star marks made-up data.
  compared_some: Shown are {count} of {total} products, those with the lowest MTBF.
  life_axis: MTBF, or MTTF where not repairable, h
  where_used: Where used
  used_in: Used in
  tenders: Tenders
  deviations:
    one: One deviation
    other: "{count} deviations"
attention:
  nothing: Nothing needs attention.
  claims: Claims not shown to be met
  tenders: Tenders with deviations
  drafts: Drafts
  unrated:
    one: one fitted part has no failure rate
    other: "{count} fitted parts have no failure rate"
  tests: Tests not accepted
  stale: Stale or undated field data
  ends: the data ends on {date}, more than {limit} before {today}
  undated: the data has no end date (field.as_of)
  not_constant: Field data that rejects a constant failure rate
  warnings: Warnings
  warning_count:
    one: one warning; “reldossier check” lists it
    other: "{count} warnings; “reldossier check” lists them"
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
    fides: the tables of FIDES 2022
    unnamed: the company's own rate library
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
    one-source: >-
      The row's default inputs or digits rest on a single transcription. Most such rows are recomputed from constants
      that several sources confirm.
    conflict: Transcriptions disagree in some cells; the value that the model supports is used.
    model: Calculated from the model's formula for the part's stresses.
    paper: As printed in the paper that is named among the sources.
    company: From the company's own table; not checked here.
    stated: Given for the part, with its source; not checked here.
    unsourced: Given for the part, without a source for the single row; not checked here.
    item: Given for a whole item; not checked here.
    similar: Estimated from assemblies that are judged similar.
  handbook: >-
    The handbook's figures come from the pages of Notice 1 and from transcriptions of Notice 2, whose own pages were
    not seen.
  guessed_share: "{share} of the rate rests on part types that were assumed from the parts list."
  overrule: The command reldossier review, or a rule in product.yaml, confirms or changes each of them.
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
    conflict: The designator, the part number and the description do not agree
    prefix: Only the designator points to this type, and other types use its letters too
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
    blank: its row of {text} is left blank
  left_out_title: What is left out
  joints:
    listed: Solder joints are counted only where the parts list has them.
    estimated: Solder joints are counted, by an estimate of the pins.
    left-out: Solder joints are left out.
    included: Solder joints are included in the rate of each part.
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
    unselected: outside the selection
    alternative: second source for the part above
    material: material by length, weight or volume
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
    inputs: Inputs of the stress model
    defaults: Inputs that are defaults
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
  unnamed_source: The company's own rate library.
stress:
  title: Part-stress models
  intro: Parts are rated with the part-stress models of MIL-HDBK-217F Notice 2, which take no derating credit on top.
  conditions: "The environment and the air temperature are: "
  default_temperature: Where no temperature is stated, the handbook's for the environment is used.
  shares: What the predicted failure rate rests on
  rests_on: Basis of the rate
  bases:
    known_inputs: Stress model, with every input known
    with_defaults: Stress model, with at least one default
    parts_count: No stress model, so the library's parts-count rate is kept
    stated: No stress model, so the stated or estimated rate is kept
  defaults: "Most defaults are the values behind the handbook's parts-count tables. The main ones, each with the share of the rate that uses it, are: "
  default_share: "{name} ({share})"
  beyond: Parts beyond the handbook's tables, such as large memories, make up {share} of the failure rate. They take the last band of their table, so their rate may be too low.
  beyond_parts: "They are: "
  largest: The largest rows with a stress model, worked out
  part: Part
  working: Quantity × base rate × factors; inputs
  section: Model {number}
  assumed: "defaults: "
  source: >-
    MIL-HDBK-217F, Reliability Prediction of Electronic Equipment, Notice 2 (1995), sections 5 to 22. Part-stress
    models.
  inputs:
    base: λb
    c1: C1
    c2: C2
    lambda_cyc: λcyc
    ecf: ECF
    pi_a: πA
    pi_c: πC
    pi_cyc: πCYC
    pi_e: πE
    pi_f: πF
    pi_k: πK
    pi_l: πL
    pi_p: πP
    pi_q: πQ
    pi_r: πR
    pi_s: πS
    pi_sr: πSR
    pi_t: πT
    pi_v: πV
    temperature: T
    stress: S
    activation: Ea
    dissipation: P
    capacitance: C
    frequency: f
    swing: ΔT
    strain: strain
    pins: pins
    rated_power: rating
    rated_current: rating
    characters: characters
    series_resistance: series resistance
    operations: operations
    matings: matings
    holes: holes
    hand_holes: hand-soldered holes
    planes: planes
    lambda_0: λ0
    c_sensitivity: Csensitivity
    elements: elements
    points: mounting points
    rated_temperature: rated temperature
    pi_class: Πclass
    pi_film: Πfilm
    pi_induced: Πinduced
    pi_mating: Πmating
    pi_mounting: Πmount
    pi_placement: Πplacement
    pi_pm: ΠPM
    pi_pole: Πpole
    pi_process: Πprocess
    pi_pw: ΠPW
    pi_technology: Πtechnology
    pi_u: πU
    pi_fix: πFIX
    reference_temperature: Tref
    test_confidence: life test's confidence
    stress_slope: m
    power_stress: power ratio
    power_slope: m for power
    sigma: σG
    share_of_pair: share of a pair
  units:
    temperature: °C
    activation: eV
    dissipation: W
    capacitance: µF
    frequency: MHz
    swing: K
    rated_power: W
    rated_current: A
    series_resistance: Ω/V
    operations: per h
    matings: per 1000 h
    temperature_rise: K
    ambient_rise: K
    voltage: V
    current: A
    failure_rate: per 10⁶ h
    lambda_0: FIT
    rated_temperature: °C
    track_width: µm
    reference_temperature: °C
    test_confidence: "%"
    sigma: per 10⁶ h
  keys:
    assumed_type: type or size of the part
    ambient_rise: rise of the local air
    application: application
    beyond_tables: beyond the tables
    capacitance: capacitance
    characters: characters
    contacts: contact form
    current: current
    derating: derating S
    dissipation: dissipation
    failure_rate: failure rate
    frequency: frequency
    gauge: contact gauge
    hand_holes: hand-soldered holes
    holes: holes
    load: kind of load
    matings: matings
    operations: operations
    package: package
    pi_f: construction factor
    pi_q: πQ
    pins: pin count
    planes: planes
    poles: poles
    product_temperature: air temperature
    quality: quality level
    quantity: quantity
    rate_id: type
    rated_current: rated current
    rated_power: rated power
    rated_temperature: rated temperature
    screening_points: screening points
    series_resistance: series resistance
    stress: stress
    surface_mount: surface-mount joints
    temperature_rise: temperature rise
    value: value
    voltage: voltage
    write_cycles: write cycles
    audit_factors: audit factors
    colour: colour
    construction: construction
    contact_material: contact material
    dielectric: dielectric
    elements: number of elements
    humidity_term: stand-in for the humidity term
    mounting: mounting
    package_group: package group
    part_manufacturing: ΠPM
    pi_film: Πfilm
    pi_pw: ΠPW
    placement: placement factor
    points: mounting points
    rated_voltage: rated voltage
    resistance: resistance
    stand_in: stand-in of another type
    thermal_resistance: thermal resistance
    track_width: finest track
    vias: kind of vias
    temperature_constants: no dependence on temperature
  choices:
    accept: accepted
    inductive: inductive
    lamp: lamp
    linear: linear
    resistive: resistive
    switching: switching
    press-fit: press-fit
    wrapped-wire: wrapped wire
    wrapped-braid: wrapped braid
    through-hole: through-hole
    smd: surface mount
    through: through vias
    blind: blind vias
    micro: microvias
    in-pad: vias in pads
  provenance: >-
    In the part-stress models, the constants of integrated circuits were read on the pages of Notice 1; the other
    transcriptions were checked against each other and against the handbook's parts-count tables.
studies:
  title: Operating conditions and design studies
  intro: Each study runs the prediction again with something changed. Claims are judged on the baseline.
  draft: Some parts have no rate, so every {MTBF} here is an upper limit.
  baseline: Baseline
  no_figure: no figure
  celsius: "{value}\u00a0°C"
  full_stop: .
  colon: ": "
  conditions: Conditions
  change: "{MTBF} change"
  claims: Claim
  contained: In these studies a contained product moves by as many kelvins as this one, and into the same environment.
  contained_at: "In the baseline, {name} keeps its own conditions: "
  temperature:
    title: Temperature
    intro: The air temperature changes, and each part keeps its stress and its rise above the air.
    fixed: At the baseline, {share} of the rate does not follow temperature (stated and parts-count rates, and models without a temperature factor), so the true curve may be steeper.
    overstressed: There is no figure where a part would be beyond its stated or assumed temperature rating.
    axis: Air temperature, °C
    table: The prediction by temperature. The baseline is in bold.
    plot: Predicted {MTBF} against temperature
    alt: The predicted {MTBF} falls as the temperature rises.
  environment:
    title: Environment
    held: The environment factors change, and the temperature of the stress models stays as in the baseline.
    implied: Each environment takes its own column of the library. The handbook's columns each assume a temperature, so parts count has no temperature of its own to vary.
    fixed: At the baseline, {share} of the rate is stated for no particular environment and is kept as it is, so the true differences may be larger.
    empty: There is no figure where the library gives no rate for one of the parts.
    head: Environment
    table: The prediction by environment. The baseline is in bold.
    plot: Predicted {MTBF} by environment
    alt: One bar for the predicted {MTBF} in each environment of the table.
  mission:
    title: Mission profile
    intro: The failure rates of the phases are weighted by their shares of the operating time.
    table: The mission profile
    phase: Phase
    share: Share of time
    mean: Weighted mean
  derating:
    title: Derating check
    limits: "The limits of applied over rated stress are: "
    kinds:
      capacitor: capacitor voltage
      resistor: resistor power
      semiconductor_power: semiconductor power
      semiconductor_voltage: semiconductor voltage
      relay: relay contact current
    within:
      one: The one BOM row with a known stress is within its limit.
      other: All {count} BOM rows with a known stress are within their limits.
    beyond:
      one: One BOM row is beyond its derating limit, of {checked} with a known stress.
      other: "{count} BOM rows are beyond their derating limits, of {checked} with a known stress."
    unchecked:
      one: One row of these kinds has no known stress, and is not checked.
      other: "{count} rows of these kinds have no known stress, and are not checked."
    table: Parts beyond their derating limits
    table_cut: The {count} stresses that are furthest beyond their limits. The results file has them all.
    kind: Kind of stress
    stress: Stress
    limit: Limit
  scenarios:
    title: Scenarios
    table: Scenarios beside the baseline
    head: Scenario
    all_parts: all parts
    redundancy: "{name}: {need} of {of} needed, β = {beta}, {repair}"
    no_repair: no repair
    moved: "{name}: λ from {before} to {after}"
    contained: A scenario's changes to parts do not reach into contained products.
  advice:
    title: What would help most
    intro: Each change is tried alone, so the gains do not add up. They are gains in the model; cost and feasibility are not weighed.
    pair: A duplicated assembly is taken to have a common-cause share of 10 % and no repair, and to need no added parts.
    pair_repaired: A duplicated assembly is taken to have a common-cause share of 10 % and repair in {time}, and to need no added parts.
    table: The changes with the largest gain
    head: Change
    cooler: Cool the air by 10 K, to {to} °C
    quality: Buy {family} one quality level better
    quality_to: "Buy {family} one quality level better (quality: {to})"
    stress: Halve the electrical stress on {family}
    redundancy: "{name}: duplicate it, so that either copy suffices"
    part: "{name}: halve its rate, with fewer or better parts"
  budget:
    excess: To meet what is claimed, the failure rate must fall by {excess} per 10⁶ h ({cut}), to {allowed}.
    draft: To meet what is claimed, the failure rate must fall by at least {excess} per 10⁶ h ({cut}), to {allowed}.
    table: Each assembly's budget, in proportion to its share. Rates are per 10⁶ h.
    now: Predicted
    budget: Budget
    to_go: Has to go
  findings:
    defaults: "{share} of the predicted failure rate comes from stress models that use at least one default input."
    mission: Over the mission profile the predicted {MTBF} is {mtbf}.
    mission_short: Over the mission profile the predicted {MTBF} is {mtbf}, which falls short of the claim.
    mission_draft: Over the mission profile the predicted {MTBF} is at most {mtbf}.
    best: "The largest gain in {MTBF} among the changes tried is {gain}. "
  families:
    resistor: resistors
    potentiometer: potentiometers
    capacitor: capacitors
    inductor: inductors
    transformer: transformers
    diode: diodes
    transistor: transistors
    opto: optoelectronic parts
    ic: ICs
    module: modules
    relay: relays
    switch: switches
    connector: connectors
    connection: connections
    board: circuit boards
    crystal: crystals
    filter: filters
    fuse: fuses
    lamp: lamps
    meter: meters
    motor: motors
    other: other parts
field:
  title: Field evidence
  exposure:
    one: One device has run for {hours} ({years}).
    other: "{count} devices have run for {hours} in all ({years})."
  as_of: The records end on {date}.
  all_from_dates: The hours are the days in service × 24, less recorded downtime.
  from_dates:
    one: For one device, the hours are its days in service × 24, less recorded downtime.
    other: For {count} devices, the hours are their days in service × 24, less recorded downtime.
  from_shipment:
    one: For one device, service is counted from shipment, which overstates its hours and the {MTBF}.
    other: For {count} devices, service is counted from shipment, which overstates their hours and the {MTBF}.
  basis:
    days: "{days} days"
    periods: {week: week, month: month, quarter: quarter, year: year}
    duty: The devices are taken to operate for {least} of the calendar time.
    duties: The devices are taken to operate for between {least} and {most} of the calendar time, as the records state.
    cycles: Ages in cycles are converted at {pace} cycles an hour.
    starts: Dates of shipment or commissioning are known only to the {period}, and its middle is used.
    delay: Service is taken to begin {delay} after shipment.
    waiting:
      one: One device has been shipped too recently to have any hours.
      other: "{count} devices have been shipped too recently to have any hours."
    warranty: Failures are reported only during the warranty of {warranty}, so each device's hours end with it.
    own_warranty: Failures are reported only during the warranty, so each device's hours end with it.
    ended:
      one: One device left service on an unknown day, and its hours end with its last recorded event.
      other: "{count} devices left service on an unknown day, and their hours end with their last recorded event."
    late:
      one: One failure after the warranty is not counted.
      other: "{count} failures after the warranty are not counted."
    late_title: Failures after the warranty
    late_table: Failures after the warranty, which are not counted
    first_late: The first {count} failures after the warranty, which are not counted
    every_return: Every return counts as a failure unless it is recorded as not relevant.
    events: Failures are dated only to the {period}.
    after_removal:
      one: One return arrived after its device was removed, and is dated to the removal.
      other: "{count} returns arrived after their devices were removed, and are dated to the removal."
    outages_cut:
      one: One outage runs past the end of the record, and counts as downtime only up to it.
      other: "{count} outages run past the end of the record, and count as downtime only up to it."
    joined:
      one: One row of the log belongs to the same return as another, and is counted with it.
      other: "{count} rows of the log belong to the same return as another, and are counted with it."
    unselected:
      one: One row of the records is outside the selection for this product.
      other: "{count} rows of the records are outside the selection for this product."
  left_out:
    withdrawn:
      one: One more left service on an unknown day without a failure, and is left out.
      other: "{count} more left service on an unknown day without a failure, and are left out."
    spare:
      one: One more is a spare and is left out.
      other: "{count} more are spares and are left out."
    later:
      one: One more enters service after that day and is left out.
      other: "{count} more enter service after that day and are left out."
    blank:
      one: One more has no failure count and is left out.
      other: "{count} more have no failure count and are left out."
  skipped:
    one: One line of the records is a total or a comment, and is not counted.
    other: "{count} lines of the records are totals or comments, and are not counted."
  complete: The figures hold only if every failure was reported.
  no_count: The field records hold no count of failures, not even zero, so they support no {MTBF}.
  below: below {limit}
  heads:
    bound: Bound, {confidence}
    bounds: Interval, {confidence}
    count: Count
    cumulative: Cumulative {MTBF}, h
    devices: Devices
    differs: Beyond chance
    event: Event
    expected: Expected failures
    failures: Failures
    hours: Hours
    index: Index
    operations: Operations
    per_century: Per 100 device-years
    predicted_share: Predicted share
    ratio: x of n
    reason: Reason
    revisions: Revision
    seen: Seen
    serial: Serial
    sites: Site
    time: Device-time
    when: Date or age
    year: Year
  events:
    failure: Failure
    failure-to-trip: Failure to trip
    unselective-trip: Unselective trip
    spurious-trip: Spurious trip
    switching-trip: Trip on switching
    correct-trip: Correct trip
    correct-restraint: Correct restraint
    switching: Switching
    planned-outage: Planned outage
    plant-outage: Plant outage
  mtbf:
    title: Observed {MTBF}
    intro: T is the operating time and r the number of relevant failures. Each bound is one-sided at the confidence C = {confidence}, and assumes a constant failure rate.
    formula: "{MTBF} = T/r; 2T/χ²(C; 2r + 2) ≤ {MTBF} ≤ 2T/χ²(1 − C; 2r)"
    estimate: "{MTBF} = {hours} / {count} = {value}"
    lower: "{MTBF} ≥ 2 × {hours} / {chi} = {value} ({years})"
    interval: The upper bound is {upper}. The two-sided {confidence} interval runs from {low} to {high}.
    rate: The failure rate r/T is {rate} per 10⁶ h, and at most {upper} with {confidence} confidence.
    rate_bound: With {confidence} confidence the failure rate is at most {upper} per 10⁶ h.
    interval_hours: A device that failed within an interval is credited with the hours that it would run there on average, which makes T/r the maximum-likelihood estimate. The bounds treat those hours as exact.
    untied_hours: For each failure that is tied to no device or lot, the most hours that any device could have gathered afterwards are taken off T.
    no_failure: No failure was seen, so there is a lower bound but no estimate.
    plots:
      both: Predicted, observed and claimed {MTBF}. Each bound is one-sided at {confidence}.
      predicted: Predicted and observed {MTBF}. Each bound is one-sided at {confidence}.
      claimed: Observed and claimed {MTBF}. Each bound is one-sided at {confidence}.
  comparison:
    caption: The prediction set against the field
    chance: Probability of
    none: "none: {chance}"
    at_most: "{count} or fewer: {chance}"
    at_least: "{count} or more: {chance}"
    bases:
      low: Low end of the range
      headline: Headline rate
      all_parts: Every part failure
    verdicts:
      pessimistic: The prediction is pessimistic.
      optimistic: The prediction is optimistic.
      consistent: The field does not contradict the prediction.
      between: The count lies between the readings of the prediction, and fits none of them.
      draft: The draft's rate is only a lower limit, so the field neither supports nor contradicts it.
    rule: A prediction is called pessimistic or optimistic only where the Poisson probability of the count is below 0.05, in every row of the table.
    redundancy: Records of lost function compare with the headline rate. Records of every repair, also of faults that the product rode through, compare with the last row.
  availability:
    title: Observed availability
    formula: MTTR = Tm/r; inherent Ai = {MTBF}/({MTBF} + MTTR); operational Ao = T/(T + To)
    mttr: MTTR = {hours} / {count} = {mttr}
    inherent: Inherent availability {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
    operational: Operational availability {sign} {hours} / ({hours} + {outage}) = {value}
    observed_mttr: The inherent availability (Ai) uses the MTTR observed in the field, from the repair time Tm.
    stated_mttr: The field gives no repair time of a failure, so the inherent availability (Ai) uses the stated MTTR of {mttr}.
    some_repairs: Only {count} of the {failures} failures have a repair time.
    bound: Inherent availability {sign} 1 / (1 + {count} / {hours} × {mttr} × {quantile}) = {value}
    mttr_uncertain:
      one: Its bound allows for chance both in the {MTBF} and in the MTTR, which rests on a single repair time (m = 1). It takes repair times as exponential; F is the quantile of the F distribution.
      other: Its bound allows for chance both in the {MTBF} and in the MTTR, which rests on m = {count} repair times. It takes repair times as exponential; F is the quantile of the F distribution.
    mttr_known: Its bound allows for chance in the {MTBF}, not in the MTTR.
    no_inherent: Without both a failure count and a repair time, observed or stated, there is no inherent availability.
    outages: The operational availability (Ao) counts all outage hours To of the device, planned ones too, but not those of the protected plant.
    some_outages: It leaves out the devices whose outage hours are not recorded.
    no_outages: Outage hours are not recorded, so there is no operational availability (Ao).
    untimed:
      one: One outage has no recorded duration, so this is an upper limit.
      other: "{count} outages have no recorded duration, so this is an upper limit."
  operations:
    title: Operations
    intro: A relay waits for years and acts for milliseconds, so it is also judged for each demand. The bounds are exact (Clopper-Pearson; B⁻¹ is the quantile of the beta distribution). Wrong operations are failures to trip and all unwanted trips.
    formula: p = x/n; lower bound B⁻¹(1 − C; x, n − x + 1); upper bound B⁻¹(C; x + 1, n − x)
    caption: Operation indices
    none: No operations are recorded, so the indices for each demand, such as correct operation, are not observed.
    not_observed: not observed
    not-recorded: not recorded
    incomplete: records incomplete
    upper: "{name}: the upper bound is {value}."
    no-demands: demands not recorded
    demands_missing: Where the log holds wrong operations but none of the demands that were met correctly, no ratio can be formed and no claim judged. The wrong operations still count as failures, and in the table below.
    too_harsh: For one kind of fault only the wrong operations are recorded, so the true correct-operation rate may be higher. This figure cannot refute a claim.
    only_wrong: The records hold wrong operations but no correct ones. If correct ones go unrecorded, these indices are too harsh.
    by_time: Operations for each unit of operating time
    names:
      correct_operation: Correct operation
      correct_trip: Correct trip
      failure_to_trip: Failure to trip
      unselective_trip: Unselective trip
      switching_trip: Trip on switching
    ratios:
      correct_operation: Correct trips and restraints, of those and all wrong operations
      correct_trip: Correct trips, of those and all wrong operations
      failure_to_trip: Failures to trip, of internal faults
      unselective_trip: Trips on external faults, of those faults
      switching_trip: Trips during switching, of switching operations
    kinds:
      correct: Correct operations
      wrong: Wrong operations
      refused: Failures to trip
      "false": Unwanted trips
      spurious: Of those, with no fault or switching
  ageing:
    title: Is the failure rate constant?
    verdicts:
      no-trend: No sign of a trend.
      early-failures: Early failures.
      wear-out: Wear-out.
      too-few-failures: Too few failures to tell.
      ages-not-recorded: Not checked.
    meanings:
      no-trend: The data does not reject a constant failure rate, which is not proof of one.
      too-few-failures: The constant failure rate remains an assumption.
      ages-not-recorded: The ages at which devices failed are not recorded, so the constant failure rate remains an assumption.
    oldest: The oldest device has run for {hours} ({years}); the data says nothing of later ages.
    at_zero:
      one: One failure at age 0 counts in the {MTBF}, but is left out of the test and the fit.
      other: "{count} failures at age 0 count in the {MTBF}, but are left out of the test and the fit."
    claims_open: Because of the wear-out, the field data neither demonstrates nor refutes a required {MTBF} or availability.
    untied:
      one: One failure cannot be tied to a device or lot, so its age is unknown. No trend is tested, no life is fitted, and there are no figures by site or revision.
      other: "{count} failures cannot be tied to a device or lot, so their ages are unknown. No trend is tested, no life is fitted, and there are no figures by site or revision."
    too_coarse: The ages at failure are known too roughly to show a trend, so the constant failure rate remains an assumption.
    intervals:
      one: The age of one failure is known only to an interval, and enters the test, the fit and the plot as that interval.
      other: The ages of {count} failures are known only to an interval, and enter the test, the fit and the plot as intervals.
    convention: Where dates give only the month, a failure may lie anywhere in that calendar month, and a lot starts in the middle of its month. Ages are not rounded to whole months; tools that round them can give quite a different shape.
    interval_points: The points in the plot are Turnbull's estimate of the share failed, at the ends of the intervals.
    tests:
      times: "The trend test sums 2 ln(T/T(t)) over the failures, T(t) being the fleet's operating time at ages up to t. It gives χ² = {statistic} with {freedom} degrees of freedom. The two-sided probability of that at a constant rate is {chance}; below {level} rejects it."
      intervals: "The likelihood-ratio test of a power-law exponent of 1 gives χ² = {statistic} with one degree of freedom. The probability of that at a constant rate is {chance}; below {level} rejects it."
      likelihood: "The likelihood-ratio test of a Weibull shape of 1 gives χ² = {statistic} with one degree of freedom. The probability of that at a constant rate is {chance}; below {level} rejects it."
    power_law: The power-law (Crow-AMSAA) fit has the exponent β = {beta}, with a {confidence} interval from {low} to {high}. Below 1 the rate falls with age, and above 1 it rises.
    at_oldest: By this fit, the {MTBF} at the age of the oldest device is {mtbf}.
    no_fit:
      power_law: "The power law cannot be fitted: its likelihood has no maximum for this data."
      weibull: "A Weibull life cannot be fitted: its likelihood has no maximum for this data."
    mean_plot: Mean cumulative number of failures of a device against its age, with the {confidence} interval at each age
    weibull: The Weibull life is fitted by maximum likelihood, with the devices that still run taken as censored, and has likelihood-ratio bounds. A shape below 1 means a falling rate, and above 1 a rising one.
    rough: With so few failures, the fit and its bounds are rough.
    weibull_table: Weibull fit
    shape: Shape β
    scale: Scale η
    b10: B10 life, by which 10 % have failed
    beyond: beyond the data
    horizon: No life or bound is quoted beyond {hours}, twice the age of the oldest device.
    no_meaning: The scale lies beyond that. It only fixes the fitted line, and has no meaning as a life.
    weibull_plot: Weibull probability plot, with the {confidence} interval at each age
  breakdown:
    title: The record in detail
    years: Field record by calendar year
    years_spread: Each device's operating hours are spread evenly over its days in service, whenever it was out.
    years_plot: "{MTBF} by calendar year and cumulative. Each bound is one-sided at {confidence}."
    revisions: Field record by hardware revision
    sites: Field record by site
    groups_plot: "{MTBF} of parts of the fleet. Each bound is one-sided at {confidence}."
    revision: Revision {name}
    not_stated: not stated
    differs:
      more: more failures
      fewer: fewer failures
    rule: A difference beyond chance is one found by an exact binomial test of the row against the rest, at a significance of {level} for a whole table.
    assemblies: Failures by assembly
    shares: The predicted shares count every part failure, without credit for redundancy.
    draft: The predicted shares are those of a draft, and are not tested.
    unassigned:
      one: One more failure names no assembly.
      other: "{count} more failures name no assembly."
    foreign:
      one: One more failure is put down to something that the prediction does not cover.
      other: "{count} more failures are put down to something that the prediction does not cover."
    note: "{name}: {note}"
  tally:
    caption: Faults, switching operations and outages by site
    total: Total
    heads:
      internal_faults: Internal faults
      external_faults: External faults
      switching_operations: Switching operations
      failures_to_trip: Failures to trip
      unselective_trips: Unselective trips
      spurious_trips: Spurious trips
      switching_trips: Trips on switching
      outages: Outages
      outage_hours: Outage, h
      repair_hours: Repair, h
  uncounted:
    title: Events that are not counted
    events:
      one: One event was judged not relevant, and is not counted.
      other: "{count} events were judged not relevant, and are not counted."
    wrong:
      one: One is a wrong operation, which is also left out of the operation indices.
      other: "{count} are wrong operations, which are also left out of the operation indices."
    removals:
      one: Counting the one that would be a failure gives the mean time between removals (MTBR).
      other: Counting the {count} that would be failures gives the mean time between removals (MTBR).
    worked: MTBR = {hours} / {count} = {value}; lower bound {lower}
    by_reason: Events that are not counted, by reason
    no_reason: No reason is given.
    other_reasons: Other reasons
  plots:
    claimed: Claimed
    draft: Draft prediction, at most
    no_derating: Prediction without derating
    all_parts: Prediction, every part failure
    removals: Field, all removals
    bounds: Field bounds
    fleet: Whole fleet
    in_year: In the year
    cumulative: Cumulative
    cumulative_lower: Cumulative, lower bound
    observed: Observed
    interval: Interval
    constant: Constant rate
    power_law: Power law
    weibull: Weibull fit
    age: Age, operating hours
    mean_count: Failures per device
    share_failed: Share failed
  findings:
    seen: The field shows {exposure}, an {MTBF} of {mtbf}.
    none_seen: The field shows no failure in {hours}.
    bound: With {confidence} confidence the {MTBF} is at least {lower}.
    removals:
      one: Counting also the one event that was judged not relevant, it is {mtbf}, and at least {lower}.
      other: Counting also the {count} events that were judged not relevant, it is {mtbf}, and at least {lower}.
    expected:
      headline: The prediction expects {expected} failures in that time.
      low: At the low end of its range, the prediction expects {expected} failures in that time.
      all_parts: Counting every part failure, the prediction expects {expected} in that time.
      draft: The draft prediction expects at least {expected} failures in that time.
    none: The probability of seeing none is {chance}.
    at_most: The probability of seeing no more than {count} is {chance}.
    at_least: The probability of seeing {count} or more is {chance}.
    ageing:
      no-trend: There is no sign of a trend in the failure rate, at ages up to {years}.
      early-failures: "The field shows early failures: the rate falls with age, so young devices fail more often than the {MTBF} suggests."
      wear-out: "The field shows wear-out: the rate rises with age, so old devices fail more often than the {MTBF} suggests."
    operations: In the field, {count} of {of} operations were correct. With {confidence} confidence the correct-operation rate is at least {lower}.
    no_demands: The log holds wrong operations but no correct ones, so it gives no correct-operation rate.
    never_called: No internal fault occurred, so the ability to trip is not observed.
    more:
      revisions: "Hardware revisions that fail more often than the rest, beyond chance: {names}."
      sites: "Sites with more failures than the rest, beyond chance: {names}."
      assemblies: "Assemblies with a larger share of the failures than predicted, beyond chance: {names}."
  sources:
    nelson: W. Nelson. Technometrics 37, 1995. Mean cumulative function.
    crow: L. H. Crow. Reliability Analysis for Complex, Repairable Systems. AMSAA Technical Report 138, 1975. Power-law fit.
    nist: NIST/SEMATECH e-Handbook of Statistical Methods, sections 8.2.3.4 and 8.4.6. Trend test and gamma prior.
outlook:
  title: Outlook
  intro: These figures are for planning, and assume a constant failure rate. No verdict on a claim rests on them.
  not_constant: These figures assume a constant failure rate, which the field data rejects, so they are a rough guide at best. No verdict on a claim rests on them.
  planning: These figures are for planning. No verdict on a claim rests on them.
  others_constant: These figures are for planning, and all but the expected returns assume a constant failure rate. No verdict on a claim rests on them.
  others_not_constant: The expected returns follow the fitted trend. The other figures assume a constant failure rate, which the field data rejects, so they are a rough guide at best. No verdict on a claim rests on any of them.
  returns:
    title: Expected returns
    devices:
      one: The forecast is for the one device that is in service or about to enter it, running for the same share of the time as so far (all the time, where the records do not show it). Later shipments are not included.
      other: The forecast is for the {count} devices that are in service or about to enter it, running for the same share of the time as so far (all the time, where the records do not show it). Later shipments are not included.
    warranty: A device counts only until its warranty ends.
    bases:
      weibull: It applies the fitted Weibull life to the age of each device.
      power-law: It applies the fitted power law to the age of each device.
      constant-rate: The data supports no fit against age, so it uses the constant rate seen so far.
    none_yet: No device has come back so far, so there is only an upper limit, at a constant rate.
    counted: Every removal counts as a return, whether or not it is a relevant failure.
    not_relevant: Those that are not relevant are added in the proportion seen so far.
    period: Period
    periods:
      next_12_months: The 12 months after the records end
      in_warranty: From the end of the records until the last warranty ends
    expected: Expected returns
    range: Prediction range, {confidence}
    range_means: The range allows for chance in the future count and in the estimate, but not for a wrong model or a new cause of failure.
    rough: The field data rejects a constant rate, so this is a rough guide at best.
    beyond:
      next_12_months: "The 12-month forecast reaches beyond the oldest age seen, {oldest}: {share} of it is an extrapolation."
      in_warranty: "The warranty forecast reaches beyond the oldest age seen, {oldest}: {share} of it is an extrapolation."
    plot: Running total of the expected returns, with the {confidence} prediction range
    band: Prediction range
    months: Months after the records end
    total: Returns, running total
  needs:
    title: What the field has yet to show
    caption: Further field evidence that would demonstrate each claim at {confidence} confidence
    further: Further evidence
    when: Reached
    chance: Chance
    hours: "{hours} without a failure"
    operations:
      correct_operation:
        one: 1 correct operation
        other: "{count} correct operations in a row"
      correct_trip:
        one: 1 correct trip
        other: "{count} correct trips, no wrong operation"
    month: about {month}
    after: after about {years}
    distant: not within {years}
    pace:
      one: Hours are device-hours. The times assume that the one device not recorded as withdrawn runs on, and meets demands as often as so far.
      other: Hours are device-hours. The times assume that the {count} devices not recorded as withdrawn run on, and meet demands as often as so far.
    none_running: No device is still in service, so this fleet will not get there.
    caution: The chance is that of so long a run without a failure or wrong operation, at the rate seen so far. Each one raises what is needed.
  combined:
    title: Combined estimate
    intro: The predicted {MTBF} m₀ is taken as a gamma prior on the failure rate, with the stated weight a = {weight}, in failures. That equals {hours} of operation, or {share} of the combined evidence. It is updated with the hours T and the relevant failures r of the field and of timed tests.
    worked: m = ({weight} × {predicted} + {hours}) / ({weight} + {failures}) = {value}
    caption: The combined estimate beside the classical one
    classical: Observed hours alone (confidence bound)
    both: Combined (credible bound)
    caution: The weight is a judgement, and test hours are taken to be like hours in service.
    fatal:
      one: One test had a fatal failure, so its hours cannot speak for the product, and it is left out.
      other: "{count} tests had a fatal failure, so their hours cannot speak for the product, and they are left out."
    conflict: The prediction and the field disagree beyond chance, so their combination deserves little trust.
  spares:
    title: Spares
    intro: The stock s is the least that covers the returns of N = {count} devices during a lead time L = {lead_time} with a probability of {level}. Every removal takes one spare device, whether or not it was a relevant failure.
    caption: Expected returns and stock of spares
    returns: Returns a year
    stock: Stock s
    bases:
      prediction: Prediction, every part failure
      field: Field, all removals
      field_bound: Field, upper bound at {confidence}
lab:
  title: Laboratory tests
  intro: A test is decided by the limit that it reaches first; a relevant fatal failure rejects it whenever it happens. Estimates and bounds use the whole record. Tests are not pooled.
  kinds:
    mtbf: "{MTBF} verification"
    fixed-time: Fixed-time test
    grade: Failure-rate grade test
    success-ratio: Success-ratio test
    availability: Availability verification
    life: Life test
  titled: "{kind} ({name})"
  verdicts:
    accept: Accepted
    reject: Rejected
    continue: To be continued
  amounts:
    operations: "{value} operations"
    trials: "{value} trials"
  accumulated:
    hours: Accumulated time, h
    operations: Accumulated operations
    trials: Trials
  subjects:
    hours: "{MTBF}"
    operations: failure rate per 10 operations
    trials: success ratio
  relevant_failures: Relevant failures
  reasons:
    fatal: A relevant fatal failure occurred, which rejects any test.
    failures: Relevant failure number {count} came after {at}, within the {required} that acceptance needs.
    reached:
      one: The required {required} were reached with one relevant failure; the plan allows {allowed}.
      other: The required {required} were reached with {count} relevant failures; the plan allows {allowed}.
    short: "Still needed: {remaining}, or {each} on each running sample ({running} left). Further failures allowed: {left}."
    no-samples: "Every sample has left the test. Still needed: {remaining} on further samples. Further failures allowed: {left}."
  trial_reasons:
    fatal: A relevant fatal failure occurred, which rejects any test.
    reached: The lower bound, {lower}, reaches the target of {target}.
    failures: The lower bound, {lower}, falls short of the target of {target}. With these failures it would take {required}.
    too-few-trials: The lower bound, {lower}, falls short of the target of {target}. So few trials could not show it even without a failure; it would take {required}.
  field_reasons:
    reached: The point value, {value}, reaches the target of {target}. This rule takes no account of chance; a claim is judged by the lower bound.
    below: The point value, {value}, is below the target of {target}.
    bound: No failure has occurred, so there is no point value. The lower bound, {lower}, reaches the target of {target}.
    no-failure: No failure has occurred, so there is no point value, and no lower bound reaches the target of {target} yet. More operating time is needed.
    no-mttr: No repair time is observed or stated, so the availability cannot be computed.
  later_failures:
    one: One more relevant failure came after the decision. It does not change the verdict, and it counts in the figures.
    other: "{count} more relevant failures came after the decision. They do not change the verdict, and they count in the figures."
  bound_falls_short: The test is accepted by its plan, but the bound from the whole record, at {confidence} confidence, does not reach the target.
  table: Plan and result
  heads: {item: Item, value: Value}
  rows:
    date: Date
    conditions: Conditions
    target: Target
    plan: Plan
    samples: Samples
    result: Result
    estimate: Estimate
    lower: "Lower\u00a0bound,\u00a0{confidence}"
    upper: "Upper\u00a0bound,\u00a0{confidence}"
    maintenance: Maintenance test
    mttr: MTTR
    laboratory: Laboratory
    report: Report number
    period: Dates
    acceleration: Acceleration
    source: Source of the assumption
  life: "{MTBF} {value}"
  rate: "{value} failures per 10 operations"
  grade_target: "Grade {grade}, {purpose}: at most {rate}"
  purposes: {qualify: qualification, maintain: maintenance, upgrade: upgrade}
  tabulated: "Plan {number} of the ten fixed-time plans, D = {ratio}."
  computed: "The shortest plan that meets both risks, D = {ratio}."
  rule: Accept at {required}; reject at relevant failure number {count}.
  trial_rule: Accept when the lower bound reaches the target.
  replaced: "{count} × {length}; failed samples are repaired or replaced"
  not_replaced: "{count} × {length}; failed samples are not replaced"
  result: "{accumulated}; relevant failures: {count}"
  trial_result: "{accumulated}; failures to operate: {missed}; false operations: {unwanted}"
  ended_by_failure: ended by a failure, so 2r degrees of freedom
  no_bound: none is given after a fatal failure
  due: due by {date} (every {months} months)
  due_undated: due {months} months after this test
  mttr: {observed: "{value}, observed", stated: "{value}, stated and not observed"}
  risks: "A product whose true {subject} is {target} is accepted with probability {beta} (the consumer's risk); at {acceptable} it is rejected with probability {alpha} (the producer's risk)."
  ages: The failure rate is taken as constant; no sample ran beyond {length}, so the test says nothing of later wear-out.
  advised_failures: The method advises a plan that allows {least} to {most} failures.
  few_samples: For this lot, the method advises at least {least} samples.
  figure: "Left: failures against the decision limits. Right: the plan's operating characteristic."
  figure_too_few: "Left: failures against the decision limits. Right: the operating characteristic of the shortest plan, {required} without a failure."
  failures:
    caption: Failures
    at: {hours: "At, h", operations: At operation, trials: At trial}
    class: Class
    description: Sample, mode, criterion and note
    relevant: relevant
    fatal: fatal
    set_aside: not relevant
    fatal_set_aside: fatal kind, not relevant
    withdrawn: sample withdrawn
    sample: Sample {name}
    no_reason: no reason is given
    reason_withheld: the reason is in the full edition
    more: "{count} further relevant failures are counted and not listed here."
    ran_on: A sample whose failure is not relevant is taken to have run on, unless it is shown as withdrawn.
  symbols:
    life: n samples run for a time t, and r fail at the times ti. T is the accumulated time; the form in brackets holds with replacement. θL is the lower bound of the {MTBF} at the confidence C.
    rate: With r relevant failures in T operations, λU is the upper bound of the failures per 10 operations at the confidence C.
    success: With r failures to operate or false operations in n trials, RL is the lower bound of the success ratio at the confidence C.
    arrhenius: >-
      An hour of an accelerated test counts as AF hours of use. Ea is the activation energy, k is
      8.617333 × 10⁻⁵ eV/K, and Tt and Tu are the temperatures of test and use in kelvin.
    peck: Ht and Hu are the relative humidities of test and use, and m is the humidity exponent.
  formulas:
    life: T = Σti + (n − r)·t without replacement, T = n·t with it; lower bound = 2T/χ²(C; 2r + 2)
    rate: λU = 10·χ²(C; 2r + 2)/(2T)
    success: RL = (n − r)/(n − r + (r + 1)·F(C; 2r + 2, 2n − 2r))
    arrhenius: AF = exp(Ea/k·(1/Tu − 1/Tt))
    peck: AF = (Ht/Hu)^m·exp(Ea/k·(1/Tu − 1/Tt))
  plot:
    accept: Accept
    reject: Reject
    fatal: Fatal
    least_trials: Fewest trials to accept
    target: Target
    acceptable: Acceptable
    chance: Probability of acceptance
    "true":
      hours: True {MTBF}, h
      operations: True failures per 10 operations
      trials: True success ratio
  finding: "{name} is {verdict}."
  grade_finding: "The maintenance test of grade {grade} is {due}."
  set_aside:
    one: One failure is set aside as not relevant.
    other: "{count} failures are set aside as not relevant."
  plan:
    rule:
      one: Accumulate {required}. Accept with at most 1 relevant failure, and no fatal one.
      other: Accumulate {required}. Accept with at most {count} relevant failures, and no fatal one.
    hint:
      hours: Give --lot, --samples or --duration for the samples and their time.
      operations: Give --samples or --operations for the samples and their operations.
      trials: Give --failures-to-operate or --false-operations to allow for failures, or --trials to see what they allow.
    samples:
      one: Test 1 sample for {each}.
      other: Test {count} samples for {each} each.
    shortfall: That falls {amount} short of the plan.
    too_few: Without replacement, the allowed failures could use up the samples.
    longer: "Without replacement, each failure makes the others run longer: up to {each} each."
    inspections: Inspect at {times} h. Make the insulation and interference tests at {half}.
    trials_allow: "Failures allowed in {trials} trials: {count}."
    trials_too_few: "{trials} trials are too few, even without a failure."
    lot: "Samples advised for this lot: {samples}."
    neighbours: Plans to compare
    heads: Failures allowed | Consumer's risk | Producer's risk | at a true {subject} of
    this: this plan
    number: No. {number}
    accelerated: >-
      Those are hours of use. With an acceleration factor of {factor}, they take {hours} of test on all samples
      together.
    lower_energy: At {energy} eV the factor would be {factor}, and they would take {hours} of test.
    age: Each sample reaches an equivalent age of {years}; the test says nothing of later wear-out.
  life_table: Conditions and result
  life_shows: >-
    The test shows an {MTBF} of at least {lower} at {confidence} confidence. It had no acceptance plan, so it has no
    verdict.
  life_finding: "{name} shows an {MTBF} of at least {lower} at {confidence} confidence."
  least_samples: The method asks for at least {least} samples in a grade test.
  period: "{start} to {end}"
  since: from {start}
  followed:
    accept:
      dated: passed on {date}
      undated: passed
    reject:
      dated: failed on {date}, so the grade was not maintained
      undated: failed, so the grade was not maintained
    upgraded:
      dated: replaced by the upgrade test of {date}
      undated: replaced by an upgrade test
    late: "{done} (late: it was due by {due})"
    finding: The next maintenance test of grade {grade} was {due}.
  acceleration:
    models:
      arrhenius: >-
        Arrhenius model, {temperature} °C in the test and {use_temperature} °C in use, activation energy {energy} eV,
        giving a factor of {factor}
      peck: >-
        Peck model, {temperature} °C and {humidity} % RH in the test, {use_temperature} °C and {use_humidity} % RH in
        use, activation energy {energy} eV, humidity exponent {exponent}, giving a factor of {factor}
      stated: stated factor of {factor}
    no_source: none is given
    hours: "{in_test} of test, equivalent to {in_use} of use"
    basis: equivalent hours, with an acceleration factor of {factor}
    short: >-
      Still needed: {remaining} of use, or {each} of test on each running sample ({running} left). Further failures
      allowed: {left}.
    at: Test time, h
    accumulated: Equivalent hours of use
    caption: How the result depends on the assumed acceleration
    case: Assumption
    factor: Factor
    cases:
      assumed: As assumed, {energy} eV
      stated: As stated
      lower: Lower activation energy, {energy} eV
      without: No acceleration
    assumes: This assumes an acceleration factor of {factor}.
    rests_on: "{name} is accelerated: {assumption}."
    bounds: Its lower bound would be {lower} at {energy} eV, and {without} without acceleration.
    bound: Its lower bound would be {without} without acceleration.
    test_turns: "The test's verdict turns on the assumed acceleration: {others}."
    claim_turns: "The verdict on the claimed {name} turns on the assumed acceleration: {others}."
    clause_turns: "The verdict on clause {clause} turns on the assumed acceleration: {others}."
    if_energy: at {energy} eV it would be “{verdict}”
    if_either: at {energy} eV, or without acceleration, it would be “{verdict}”
    if_lower: at the lower activation energy it would be “{verdict}”
    if_none: without acceleration it would be “{verdict}”
    least_factor: For this test to show the claimed {MTBF}, the factor must be at least {factor}.
    least_energy: >-
      For this test to show the claimed {MTBF}, the factor must be at least {factor}, which takes an activation energy
      of {energy} eV or more.
    other_temperature: The result holds for use at {use} °C, whereas the prediction is for {predicted} °C.
    limits: >-
      The factor is assumed, not measured by this test. It takes the failure rate as constant, and the same failure
      mechanisms to act in the test as in use.
    age:
      short: >-
        No sample exceeded an equivalent age of {age}, which is too short to say anything of wear-out over a service
        life of {life} or more.
      below_claim: >-
        No sample exceeded an equivalent age of {age}, which is too short to say anything of wear-out over the claimed
        service life of {life}.
      reached: >-
        The samples reached an equivalent age of up to {age}. Wear-out mechanisms have acceleration factors of their
        own, so this does not demonstrate a service life.
    combined: >-
      Accelerated tests enter with their equivalent hours of use, so the estimate also rests on their acceleration
      factors.
  criteria:
    ordinary: Failure criteria
    fatal: Fatal failures
    names:
      mechanical-damage: visible or mechanical damage that affects performance
      operating-range: narrowed operating range
      accuracy: limiting error or consistency outside the product standard
      dielectric-strength: failure to withstand 75 % of the dielectric test voltage (all of it in the first test)
      insulation-resistance: insulation resistance below the specified value (after the test, below a tenth of it)
      make-contact: make contact fails to close or to reopen
      break-contact: break contact fails to open or to reclose
      sustained-arcing: sustained arcing between contacts
      contact-deformed: permanently deformed contact blade
      coil-temperature: coil temperature rise above its limit
      coil-resistance: resistance of a DC voltage coil more than 15 % beyond the specified value
      contact-voltage: contact voltage drop or open-circuit voltage outside its limits
      operating-value: operating value outside its limits
      failure-to-operate: failure to operate above the setting
      false-operation: operation below the setting
      contact-welded: welded or stuck contacts
      armature-jammed: jammed or stuck armature
      mechanism-jammed: jammed or stuck electromagnetic system
      coil-burnt: melted or charred coil
      coil-overload: coil damaged under the specified overload
      coil-open: open coil
      function-lost: loss of function through drift of components
      insulation-breakdown: insulation breakdown
schemes:
  title: Protection schemes
  intro: A set is in service, or in one of four forced outages. A single set is compared with two sets of which either trips (1 of 2), and with three of which two must agree (2 of 3; with one set out, both others must). Sets are taken to fail independently. Common causes, such as shared settings, wiring or supplies, make real redundant schemes worse than these figures.
  inputs_title: Indices of one set
  comparison_title: Comparison
  names: {single: Single, 1oo2: 1 of 2, 2oo3: 2 of 3}
  heads:
    index: Index
    value: Value
    basis: Basis
    second: Second set
    state: State
    probability: Probability
    scheme: Scheme
  indices:
    availability: Availability A
    unavailability: Forced outage, all causes
    failure_to_trip: Failure to trip J
    unselective_in_zone: Unselective trip, fault in zone WE
    unselective_out_of_zone: Unselective trip, external fault WF
    reliability: Reliability R
    soundness: Soundness H
    missed: In-zone fault missed, outages included
    in_zone_share: Share of faults in zone P1
  outages:
    random: Outage, random
    spurious: Outage after a spurious trip
    failure_to_trip: Outage after a failure to trip
    unselective: Outage after an unselective trip
  per_year:
    random: Random outages a year
    spurious: Spurious trips a year
  bases:
    stated: stated
    taken-as-zero: not stated, taken as 0
    field: field, {seen}
    field-with-mttr: field, {seen}; untimed ones last the MTTR
    all-outages: field; every outage hour, planned ones too
    bound: "{confidence} bound, {seen}"
    bound-with-mttr: "{confidence} bound on the count × MTTR, {seen}"
    not-observed: not observed
    not-recorded: not recorded
    no-mttr: "{seen}; no outage time is known"
    not-stated: not stated
  seen: "{count} seen"
  seen_of: "{count} of {of}"
  field_means: Field values are means over the sets of each set's own figure, so they can differ from the pooled counts.
  bounds: What the field has seen zero times enters as its upper confidence bound, not as zero. Figures that rest on a bound are cautious, and are not estimates.
  unknowns: A dash marks a figure that cannot be computed, because an index that it needs is unknown.
  unlike: In 1 of 2 the partner is an unlike set; 2 of 3 has three sets of this product.
  unlike_named: In 1 of 2 the partner is an unlike set ({name}); 2 of 3 has three sets of this product.
  flaws: "In-zone faults missed by principle: {both} by both sets, {first} by the first alone and {second} by the second alone. Like sets share such flaws, so no number of them removes these."
  formula: R = (1 − J − WE)·P1 + (1 − WF)(1 − P1); H = A·R
  compared: The schemes compared. J, WE, WF and R are means over the working states.
  states_caption: Working states
  states:
    all-in: all sets in service
    first-out: first set out
    second-out: second set out
    one-out: one set out
  diagram_caption: State diagram, with the probability of each state. Dashed states are out of service.
  diagram_alt: A set passes between service and four forced outages. A redundant scheme passes from all sets in service to one set out, and from there to being out of service.
  diagram:
    in_service: In service
    random: Random outage
    spurious: After spurious trip
    failure_to_trip: After failure to trip
    unselective: After unselective trip
    all: All sets in service
    one: One set out
    1oo2: Both sets out
    2oo3: Two or three out
  trade_off: Dependability against security. Further left is more dependable, and lower is more secure.
  trade_off_alt: Each scheme is a point at its probability of missing an in-zone fault and of tripping on an external one. The table gives the values.
  change: "With {name} in place of a single set, {changes}."
  price: It takes a third set, and misses in-zone faults {factor} times as often as 1 of 2.
  on_bounds: This rests on confidence bounds, not on estimates alone.
  changes:
    missed: in-zone faults are missed {how}
    external: external faults cause a trip {how}
    spurious: spurious trips come {how}
  how:
    better: "{factor} times less often"
    worse: "{factor} times as often"
    alike: about as often
    better_unscaled: less often
    worse_unscaled: more often
  plot:
    missed: Probability of missing an in-zone fault, outages included
    unwanted: Trip on an external fault, WF
    interval: Routine test interval, years
    unavailability: Unavailability U
    optimum: Optimum
    in_use: Interval in use
    checked: With checks
    mean: Mean
    unchecked: Without checks
  rate_sources:
    predicted: the predicted rate of all parts
    stated: stated
    fmeda: the FMEDA's rate of failures to trip
  out_of_range_title: Outside the equations' range.
  out_of_range: They hold for up to 0.1 expected failures in one interval or repair; here there are {expected}. The figures overstate, and one that would exceed 1 is not given.
  pfd:
    title: Probability of failure on demand
    inputs: "One set has λD = {rate} dangerous failures per 10⁶ h ({source}), a diagnostic coverage DC of {coverage}, a proof test every T₁ = {interval} and an MTTR of {mttr}. The common-cause shares are β = {beta} and βD = {detected}."
    all_dangerous: "{source}; every failure is taken to be dangerous"
    down_times: tCE = (1 − DC)·T1/2 + MTTR; tGE = (1 − DC)·T1/3 + MTTR
    formula: 1oo1 = λD·tCE; 1oo2 = 2·λi²·tCE·tGE + CCF
    terms: λi is the part of λD without a common cause, and CCF the term for the rest. 2oo2 is twice 1oo1; 2oo3 has the factor 6 in place of 2.
    caption: Average probability of failure on demand, PFDavg
    architecture: Architecture
    common: Common cause makes up {share} of the figure for 1oo2.
    no_common: No common cause is allowed for, so 1oo2 and 2oo3 are optimistic.
    limits: PFDavg measures dependability alone, for rare demands and proof tests that find every failure. It is no claim of a safety integrity level.
    finding: The average probability of failure on demand is {alone} for one set and {pair} for 1oo2.
  routine:
    title: Routine test interval
    inputs: "One set has λ = {rate} per 10⁶ h ({source}). Its self-test reveals ST = {coverage} of failures; the rest stay hidden until a routine test, which takes it out for t = {outage}. The MTTR is {mttr}."
    formula: U(T) = λ(1 − ST)·T/2 + t/T + λ·MTTR; Topt = √(2t/(λ(1 − ST)))
    optimum: The unavailability of one set is least, {value}, with a routine test every {interval}.
    in_use: At the interval in use, {interval}, the unavailability is {value}.
    nothing_hidden: The self-test is stated to reveal every failure, so in this model a routine test only costs time and there is no optimum.
    limits: This first-order model leaves out failures that faults reveal, and errors that testing brings in.
    figure: Unavailability of one set against the routine test interval
  self_check:
    title: Reliability with periodic checks
    result: "With λ = {rate} per 10⁶ h ({source}) and a check every {interval}, R(t) falls to {lowest} before each check, and its mean is {mean}."
    limits: This holds if each check finds every failure and the set is restored at once. Checks do not change the {MTBF}.
    formula: mean R = (1 − exp(−λT))/(λT)
    figure: R(t), restored at each check
  sources:
    pfd: PFDavg follows the simplified low-demand equations commonly attributed to IEC 61508-6, Annex B. They were not checked against the text of the standard.
  fmeda_coverage: The coverage is that of the FMEDA.
  fmeda_draft: The FMEDA is a draft, and counts the modes that are not yet assessed as dangerous and undetected.
diff:
  title: "Reliability figures: {before} → {after}"
  working_tree: working tree
  nothing: No changes to any product's inputs or figures.
  counts: "Products changed: {changed}. Unchanged: {unchanged}."
  tenders: Tender requirements
  same_figures: The inputs changed, but no headline figure or verdict did.
  made_up: The data is made up.
  files: "Changed inputs: {files}"
  smaller: "Smaller causes: {count}"
  unrated: no rate
  states:
    added: This product was added.
    removed: This product was removed.
    mended: The earlier revision has errors, so it has no figures to compare.
  heads:
    verdict: Verdict
    figure: Figure
    before: Before
    after: After
    change: Change
    cause: Cause in the design
    part: Part
    assembly: Assembly
    effect: Effect on λ, per 10⁶ h
    field_cause: Cause in the field
    field_effect: Effect on the {MTBF} lower bound
    tender: Tender
    clause: Clause
    product: Product
    requirement: Requirement
  flips:
    verdict: "{subject} claim"
    prediction: "{subject} claim, on the prediction"
    field: "{subject} claim, on the field"
    test: "{subject} claim, on the tests"
    lab_test: Laboratory test {subject}
  tests:
    accept: accept
    reject: reject
    continue: continue
  causes:
    added: "{after} added"
    removed: "{before} removed"
    quantity: Quantity {before} → {after}
    re-rated: Re-rated, λ {before} → {after} each
    product: Contained product, λ {before} → {after}
    stated: Stated figure, λ {before} → {after}
    similar: Estimate from similar assemblies, λ {before} → {after}
    structure: Redundancy, channels or number of assemblies
    model: "Model: {before} → {after}"
    environment: "Environment: {before} → {after}"
    temperature: "Temperature: {before} → {after}"
    settings: "Settings of the prediction: {keys}"
  field_causes:
    hours_added: Operating hours added
    hours_removed: Operating hours removed
    failures_added: Failures added
    failures_removed: Failures removed
  figures:
    prediction:
      failure_rate: Predicted failure rate λ, per 10⁶ h
      mtbf: Predicted {MTBF}
      availability: Predicted availability
      unrated: Parts without a rate
    field:
      devices: Devices in the field
      hours: Field hours
      failures: Field failures
      mtbf: Field {MTBF}
      mtbf_lower: Field {MTBF}, lower bound
      mttr: Field MTTR
      availability: Field availability
      correct_operation: Correct operation, lower bound
      correct_trip: Correct trip, lower bound
      failure_to_trip: Failure to trip, upper bound
      unselective_trip: Unselective trip, upper bound
      switching_trip: Switching trip, upper bound
    lab_tests:
      accumulated: Laboratory test {subject}, hours or operations
      failures: Laboratory test {subject}, failures
    schemes:
      availability: Scheme {subject}, availability
      failure_to_trip: Scheme {subject}, failure to trip
      reliability: Scheme {subject}, reliability
    claims:
      target: "{subject} claim"
    settings:
      mttr: MTTR, stated or rolled up
      confidence: Confidence
    service_life:
      life: Life without replacement
      not_assessed: Life-limited parts not assessed
    fmeda:
      dangerous_undetected: Undetected dangerous rate λDU, per 10⁶ h
      safe_failure_fraction: Safe failure fraction
      diagnostic_coverage: Diagnostic coverage
      unassessed_share: Share of the rate whose effect is not assessed
  whole_product: All
  unstated: not stated
  celsius: "{value} °C"

fides:
  title: After FIDES 2022, part stress
  summary: >-
    The prediction follows the part-stress method of FIDES 2022, for a life profile with the boards at a mean of
    {temperature} °C in service.
  intro: >-
    Parts are rated after the part-stress method of FIDES 2022. λb is a part's physical failure rate, averaged over
    the life profile, and Πinduced is the factor for overstress, which follows from its placement, the application and
    the ruggedising.
  source: >-
    FIDES Guide 2022, edition A (July 2023), Reliability Methodology for Electronic Systems, part-stress method.
    Formulas and constants are taken from published transcriptions, chiefly the library rveen/fides and the digital
    edition of ESA's reliability prediction handbook for space.
  section: FIDES type {number}
  defaults: "The defaults of the audit factors are those of FIDES; the others are this program's own. The main ones, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, that of the life profile is used.
  provenance: >-
    The formulas and constants of FIDES 2022 come from published transcriptions, and have not been compared with the
    guide itself.
  cabinet: Ready-made profile for equipment in an indoor cabinet; no part of FIDES
  own_profile: Stated for this product
  no_audit: None is named
  usual_pm: "{active} for semiconductors, {passive} for other parts"
  by_part: "{factor}, as stated for particular parts"
  by_assembly: "{factor}, as stated in the assembly “{assembly}”"
  and: "{first}, {second}"
  choices:
    life_profile: Life profile
    temperature: Mean board temperature in service
    process: Process factor Πprocess
    ruggedising: Ruggedising factor Πruggedising
    part_manufacturing: Part manufacturing factor ΠPM
    placement: Placement factor Πplacement
    pi_pw: Power transistor factor ΠPW
    pi_film: Film capacitor factor Πfilm
    audit: Audit behind the stated factors
  profile_table: Life profile
  condition: Condition
  phase: Phase {number}
  on: yes
  off: no
  profile:
    hours: Duration (h)
    powered: Powered
    temperature: Mean board temperature (°C)
    humidity: Relative humidity (%)
    swing: Swing of a temperature cycle (K)
    cycles: Number of cycles
    cycle_duration: Duration of a cycle (h)
    peak: Peak temperature (°C)
    vibration: Vibration (g rms)
    pollution: Pollution factor
    application: Application factor Πapplication
  caveats:
    calendar: >-
      FIDES rates are per calendar hour, whether the product is powered or not. They do not cover wear-out, such as
      the drying of electrolytic capacitors.
    single_source: >-
      A part counts as resting on a single source if the constants of its type do, or if the sources differ on them.
      The package tables of semiconductors and the defaults of ΠPM also have a single source, and are not counted in
      that share.
    stand_in: >-
      Parts for which the transcriptions have no model, such as varistors or push-buttons, take that of the nearest
      type. These stand-ins are no part of FIDES, and are marked in the parts list.
    humidity_term: >-
      The transcription of the relay and switch models lacks the terms for humidity and switching rate. A stand-in
      takes the place of the first, and the contacts are taken to switch seldom, so these rates are approximations.
    pi_pw: >-
      The sources differ on the default of ΠPW, which multiplies the rates of power MOSFETs and IGBTs. One gives 10
      and another 2.5; the higher is used.
    pi_film: >-
      The model of film capacitors has a single source, which does not say how an AC rating is to be compared with the
      applied voltage. Peak values are used for both.

life:
  title: Service life
  without_replacement: Life without replacement
  incomplete_title: Incomplete.
  not_assessed:
    one: >-
      One part of a kind that wears out is not assessed. Until it is, the life may be shorter than shown, and no
      service life counts as met.
    other: >-
      {count} parts of kinds that wear out are not assessed. Until they are, the life may be shorter than shown, and
      no service life counts as met.
  first_to_end: The life without replacement is {life}, set by the {kind} ({assembly}).
  none_assessed: No life-limited part has been given a life, so the service life is unknown.
  all_dismissed: >-
    The maker has given a reason why each part of a kind that wears out does not limit the life, so no life is
    calculated.
  verdicts:
    met: The claimed service life of {required} needs no replacement.
    met-with-replacements: >-
      A service life of {required} is reached only if these parts are replaced on schedule: {kinds}. The first
      replacement is due after {first}.
    not-met: >-
      The claimed service life of {required} is not reached, because parts that wear out sooner are not stated to be
      replaceable.
    unknown: Whether the claimed service life of {required} is reached cannot yet be said.
  schedule: Replacement schedule for a service life of {required}. Each life is the shortest in its group.
  groups: Life-limited parts by assembly. Each life is the shortest in its group.
  parts: The life of each part, and what it rests on
  more_parts:
    one: One more row is in the results file.
    other: "{count} more rows are in the results file."
  figure: Lives of the life-limited parts, and their replacements
  heads:
    kind: Parts
    part: Part
    life: Life
    replacement: Replacement
    replaceable: Replaceable
  yes: Yes
  no: Not stated
  lasts: None needed
  cannot_replace: Needed, but not provided for
  at: After {ages}
  every: Every {interval}, {count} times
  kinds:
    capacitor: Electrolytic capacitors
    relay: Relay contacts
    fan: Fans and motors
    cell: Batteries
    flash: Flash and EEPROM
    optocoupler: Optocouplers
    item: Bought-in item
    other: Other parts
  kinds_in_text:
    capacitor: electrolytic capacitors
    relay: relays
    fan: fans and motors
    cell: batteries
    flash: memories
    optocoupler: optocouplers
    item: bought-in item
    other: other parts
  basis:
    not_assessed: Not assessed
    dismissed: "Does not limit the life: {reason}"
    stated: Stated
    uncapped: "{life} before the ceiling"
    source: "source: {source}"
  rated:
    wet-capacitor: Rated {life} at {temperature} °C
    polymer-capacitor: Polymer, rated {life} at {temperature} °C
    fan: L10 of {life} at {temperature} °C
    flash: Retention of {life} at {temperature} °C
    optocoupler: Tested for {life} at {temperature} °C
  used_at: used at {value} °C
  used_between: used at {low} to {high} °C over the mission
  inputs:
    ripple: ripple at {value} of the rating
    rated_rise: rated core rise {value} K
    rated_cycles: "{value} rated cycles"
    cycles_per_year: "{value} a year"
    activation_energy: "{value} eV"
    factor_per_10k: a factor of {value} for 10 K
    storage_life: Storage life {value}
    unpowered: on load {value} of the time
    capacity: "{value} mAh"
    usable_share: "{value} usable"
    self_discharge: self-discharge {value} a year
    current: "{value} mA in use"
    rated_current: "{value} mA in the test"
    duty: lit {value} of the time
  models:
    wet-capacitor: >-
      A wet electrolytic capacitor's life, to its maker's drift limits, doubles for every 10 K below its rated
      temperature, down to 40 °C. It has a ceiling of 15 years, because the seal ages at any temperature.
    polymer-capacitor: >-
      A polymer capacitor's life, to its maker's drift limits, grows tenfold for every 20 K below its rated
      temperature.
    relay: Relay contacts last for their electrical endurance at the real load, divided by the operations in a year.
    fan: A fan's life is its L10, by which a tenth have failed, adjusted to its temperature.
    cell: A battery lasts until its usable capacity is spent, and at most for its storage life.
    flash: >-
      A memory's life ends with its rated erase cycles or its data retention, whichever of those stated comes first.
    optocoupler: >-
      An optocoupler's life ends when its transfer ratio has fallen as far as in its maker's test. It goes with the
      inverse square of the current, and with temperature at 0.43 eV.
  dismissed:
    one: For one part, the maker has given a reason why it does not limit the life.
    other: For {count} parts, the maker has given a reason why they do not limit the life.
  unopened: "What may wear out inside these items was not examined: {assemblies}."
  unknown:
    one: One row of the parts list is a module or of no known kind, and was not examined.
    other: "{count} rows of the parts list are modules or of no known kind, and were not examined."
  limits: >-
    These lives are calculated for continuous service. Makers define the end of life in different ways, so they are
    not probabilities of survival. Wear-out does not enter the {MTBF}, which holds only while every part is within its
    life.
  plot:
    first: Parts as delivered
    replacement: Replacement
    end: End of life
    claimed: Claimed life
    axis: Years in service
  sources:
    wet-capacitor: >-
      Life of wet capacitors: Rubycon's technical notes on aluminium electrolytic capacitors, and TDK's notes on the
      useful life of power supplies. The ripple factor is Jianghai's, as quoted at second hand.
    polymer-capacitor: "Life of polymer capacitors: the rule of one maker, Würth Elektronik."
    fan: "Life of fans: Jamicon, Calculation method of MTTF and L10."
    optocoupler: >-
      Life of optocouplers: Avago, Calculate Reliable LED Lifetime Performance in Optocouplers. Its constants were
      restored from a damaged copy, and reproduce its example.

repair:
  title: Repair time
  result: >-
    The mean time to repair (MTTR) is {mttr}. It is the mean of the assemblies' repair times, each weighted by how
    often the assembly fails, and the predicted availability rests on it.
  unknown: The mean time to repair (MTTR) is unknown, because not every assembly has a repair time.
  percentile: With lognormal repair times of the stated spread (σ = {spread}), 95 % of repairs are done within {time}.
  draft: Some parts have no failure rate yet, so the weights may still change.
  field:
    one: >-
      In the field, one timed repair took {mttr}, which puts the MTTR at no more than {upper} at {confidence}
      confidence.
    other: >-
      In the field, {count} timed repairs took {mttr} on average, which puts the MTTR at no more than {upper} at
      {confidence} confidence.
  field_is_longer: That is significantly longer than the stated times, so the predicted availability is optimistic.
  caption: Repair times by assembly
  share: Share of repairs
  time: Repair time
  of_the_product: "{time} (the product's)"
  limits: >-
    The repair times are stated by the maker, and leave out travel and waiting for spares. Every part counts in the
    rates, because a redundant assembly is repaired too.
  source: "MTTR from the assemblies' repair times: MIL-HDBK-338 (1984), equation 5.66."

fmeda:
  title: Failure modes, effects and diagnostics (FMEDA)
  intro: >-
    Each part's failure rate is divided among its failure modes, and the maker states what each mode does to the
    protection and how much of it the diagnostics reveal.
  predicted: >-
    Per 10⁶ h, {dangerous} failures are predicted to prevent a trip, and {undetected} of these go undetected; at most
    {safe} cause a spurious trip.
  fractions: The safe failure fraction (SFF) is {sff}, and the diagnostic coverage (DC) is {coverage}.
  sff_alone: No mode is dangerous, so the safe failure fraction (SFF) is {sff}.
  sff: Safe failure fraction
  unassessed: >-
    Modes with {share} of the failure rate have not been assessed, and are counted as dangerous and undetected.
  unrated: Some parts have no failure rate, so the rates are too low and the fractions may change.
  is_draft: The analysis of failure modes is still a draft.
  caption: The failure rate of all parts by effect, without credit for redundancy
  classes:
    dangerous_undetected: Failure to trip, undetected (λDU)
    dangerous_detected: Failure to trip, detected (λDD)
    safe_undetected: Spurious trip, undetected (λSU)
    safe_detected: Spurious trip, detected (λSD)
    alarm: False alarm or lost diagnostic, with the protection intact
    no_effect: In the trip path, but without effect
    no_part: Outside the trip path
    total: All parts
  heads:
    class: Effect
    operation: Wrong operation
    count: Events in the field
    observed: Field rate
    upper: Field upper bound
    modes: Modes
    undetected: λDU, per 10⁶ h
    severity: Severity
    criticality: Criticality
    largest: Most critical parts
  operations:
    failure_to_trip: Failure to trip
    spurious_trip: Spurious trip
  not_recorded: not recorded
  field_caption: Predicted and observed wrong operations, per 10⁶ h. The bound is one-sided at {confidence} confidence.
  field_limits: >-
    The prediction counts hardware failures that would prevent a trip; the field sees one only if a fault comes before
    the repair, so its rate should be far lower. The field's events also include causes other than hardware, and its
    spurious trips include those on switching.
  contributors_title: Largest contributors
  undetected: "The largest shares of the undetected dangerous rate are those of: {assemblies}."
  with_share: "{name} ({share})"
  critical_item: "{name} ({assembly}) {value}"
  contributors: The parts that add most to the undetected dangerous rate
  severity_caption: >-
    Criticality by severity, in failures per million missions of {time}, whether detected or not. Classes are not to
    be added up.
  severities:
    I: I, catastrophic
    II: II, critical
    III: III, marginal
    IV: IV, minor
    none: Not classed
  no_sil: no SIL
  limit:
    title: Hardware limit on the SIL
    architecture: >-
      For a type {type} element with this SFF, the architectural constraints (IEC 61508-2, route 1H) allow {at_0} with
      a hardware fault tolerance of 0, {at_1} with 1 and {at_2} with 2.
    pfd: The PFDavg of {scheme}, {pfd}, allows {sil} on low demand if the whole budget is given to this product.
    no_pfd: No PFDavg is calculated for the stated fault tolerance, and it could set a lower limit.
    result: With a fault tolerance of {tolerance}, the hardware allows at most {sil}.
    none: With a fault tolerance of {tolerance}, the hardware allows no SIL.
    only_a_limit: This is a limit, not a SIL achieved.
    not_achieved: >-
      This is a limit, not a SIL achieved: that also needs systematic capability, of the software and the development
      process, which is not assessed here.
    unknown: No limit can be given while parts lack a failure rate, or if no mode bears on the trip function.
  basis: "The division into modes comes from these sources, by share of the rate: {shares}."
  bases:
    handbook: the handbook's row for the part, {share}
    analogy: its row for a similar part, {share}
    stated: the maker's own figures, {share}
    unsplit: not divided, {share}
  limits: Only the first four classes enter SFF and DC. The rates hold within the service life.
  attached: The whole worksheet comes with this dossier as a workbook.
  sources:
    modes: >-
      Shares of failure modes: MIL-HDBK-338B, table 7.8-1, from transcriptions and not from the handbook's own pages.
    method: >-
      SFF and the limits on the SIL follow IEC 61508, and criticality MIL-STD-1629A, as makers' safety manuals and
      textbooks give them. They were not checked against the standards' text.
  sheet:
    download: FMEDA worksheet (xlsx)
    title: >-
      FMEDA of {name}. Fill in the shaded columns. A line left blank follows the rules in product.yaml; without a rule
      it counts as dangerous and undetected.
    bases:
      handbook: MIL-HDBK-338B, {name}
      analogy: MIL-HDBK-338B, by analogy with {name}
      stated: Stated
      unsplit: Not divided
  modes:
    any: any failure
    bearing: bearing failure
    bit-loss: loss of data bits
    blank: blank display
    brush: brush failure
    cannot-adjust: cannot be adjusted
    contact: poor contact
    dark: no light
    degraded-output: degraded output
    dim: dim light
    dim-rows: dim rows
    drift: drift
    erratic: erratic output
    fails-to-open: fails to open
    fails-to-operate: fails to operate
    fails-to-start: fails to start
    flicker: flicker
    input-open: input open
    intermittent: intermittent contact
    leak: electrolyte leak
    missing-elements: missing elements
    no-control: no control
    no-output: no output
    no-reading: no reading
    open: open circuit
    output-high: output high
    output-low: output low
    output-open: output open
    short: short circuit
    slow: slow data transfer
    slow-to-open: slow to open
    spurious-opening: spurious opening
    spurious-operation: spurious operation
    start-delay: delayed start
    sticking: sticking
    stops: stops running
    stuck-high: stuck high
    stuck-low: stuck low
    stuck-off: stuck off
    stuck-on: stuck on
    supply-open: supply open
    wear: excessive wear
    winding: winding failure
    wrong-output: wrong output
    wrong-reading: wrong reading

limit:
  figures: >-
    The predicted failure rate of {mean} per 10⁶ h is the mean. Its upper limit at {confidence} confidence is {rate}
    per 10⁶ h, which gives an {MTBF} of {mtbf}.
  judged: Claims and tender requirements are judged on this limit.
  judged_on_mean: >-
    At this confidence the limit lies below the mean, so claims and tender requirements are judged on the mean.
  without_sigma: "{share} of the rate has no standard deviation and enters as exact, so the limit may be too low."
  method: >-
    The limit is the quantile of a gamma distribution with that mean and a standard deviation of {sigma} per 10⁶ h.
    Parts that share a library row are taken to err together, and different rows independently. It covers the doubt in
    the library's rates, not that in the model or the stresses.
  approximate: >-
    As the product is not a plain series of parts, the limit is found for the linearised product, and the structure is
    then evaluated at the rates that give it. This is an approximation.
  means_elsewhere: >-
    Tables, plots and studies show means unless they name the limit; their verdicts on the claims follow the same rule
    as the summary.
  outcome: "{outcome}, at the confidence limit"
  the_claim: The claim, against the confidence limit
  terminal: Upper limit at {confidence}
  margin:
    met: The lower confidence limit of the predicted {MTBF} has a margin of {margin} over the claimed {target}.
    not-met: The lower confidence limit of the predicted {MTBF} falls {margin} short of the claimed {target}.

makers:
  summary: >-
    Makers' failure rates are converted from their reference temperatures to an air temperature of {temperature} °C,
    plus any stated rise.
  temperature: Air temperature for makers' failure rates
  intro: >-
    Makers' failure rates are converted to each part's temperature by the Arrhenius equation, with the activation
    energy that is stated for the part.
  limits: >-
    A maker's figure usually comes from a steady test at a high temperature, which says nothing of thermal cycling,
    solder joints or surges. A high activation energy favours a part that runs below its reference temperature.
  life_test: >-
    A rate from a life test is the upper limit at the confidence stated for that test. With no failures it reflects
    the size of the test, and is high for a small one.
  section: Maker's figure
  defaults: "Where no rise is stated, a part with a maker's figure is taken to be as warm as the air. The defaults, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, the method's usual one is used.
  beyond: Parts beyond the range of their figures make up {share} of the failure rate.
  source: >-
    The makers' reliability data, as named for each part or library row, converted by the Arrhenius equation with k =
    8.617 × 10⁻⁵ eV/K.

iec_61709:
  title: Stress model after IEC 61709
  summary: >-
    The prediction converts the library's reference failure rates to an air temperature of {temperature} °C, with
    stress equations after IEC 61709 and the constants listed.
  air: Air temperature around the parts
  intro: >-
    Reference failure rates are converted with stress equations after IEC 61709, πT for the part's temperature and πU
    for its voltage. They take no derating credit on top.
  temperature_constants: Constants of the temperature factor πT
  voltage_constants: Constants of the voltage factor πU
  origins:
    library: Company's library
    one_source: Built in, one source
    two_sources: Built in, two sources
  limits: >-
    The reference rates are the company's own and are not checked here. Factors for current, switching load and
    environment apply only where they are entered as fixed factors. Conformity with the standard is not claimed.
  provenance: The built-in constants come from published secondary sources; the standard's own pages were not seen.
  section: After IEC 61709
  defaults: "Unless stated, a part has its reference voltage ratio, and the rise that its reference temperature has above 40 °C. The main defaults, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, the reference of 40 °C is used.
  beyond: Parts beyond the range of the equations make up {share} of the failure rate.
  source: >-
    IEC 61709, Electric components – Reliability – Reference conditions for failure rates and stress models for
    conversion. The equations are taken from published secondary sources.

telcordia:
  title: Method I after Telcordia SR-332
  summary: >-
    The prediction follows Method I after Telcordia SR-332, on the library's generic rates of Issue {issue}, at an air
    temperature of {temperature} °C. {figure}
  figures:
    mean: The failure rate printed is the mean, unless it is called a limit.
    mean_only: >-
      The failure rate printed is the mean; the library gives no standard deviations, so there is no confidence limit,
      and claims are judged on the mean.
    issue_1: The generic rates of this issue are already upper limits at 90 % confidence, so no further limit is given.
  issue: Issue of SR-332
  air: Air temperature around the parts
  quality: Quality factor πQ
  level: "{factor} (level {level})"
  other_levels: "{usual}; some parts take another factor"
  environment_factor: Environment factor πE
  environment: "{factor} ({code})"
  intro: >-
    Generic failure rates are multiplied by the factors of Method I, after Telcordia SR-332, for quality, electrical
    stress, temperature and environment. They take no derating credit on top.
  limits: >-
    The generic rates are the company's own and are not checked here. They describe the steady state, without early
    life. Rates that are stated for a part or an item take none of these factors. Conformity with the standard is not
    claimed.
  provenance: >-
    The built-in curves and the factors for quality and environment come from a published transcription of Issue 4;
    the standard's own pages were not seen.
  section: After SR-332, Method I
  defaults: "Unless stated, a part has the reference stress of 50 % and is as warm as the air. The main defaults, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, the reference of 40 °C is used.
  beyond: Parts beyond the range of the curves make up {share} of the failure rate.
  source: >-
    Telcordia SR-332, Reliability Prediction Procedure for Electronic Equipment, Method I. The equations are taken
    from published secondary sources, and checked against a maker's published results.

models:
  choices: Choices that bear on the predicted failure rate
  choice: Choice
  value: Value
  default: "{value} (default)"
  parts_count: Parts count with {libraries}
  part_stress: MIL-HDBK-217F part stress
  handbook_parts_count: MIL-HDBK-217F parts count
  title_separator: " "
  standards:
    vita-51.1: ANSI/VITA 51.1
  handbook_count: In the parts count, ICs are taken as mature (learning factor 1), and each connector as a mated pair.
  contained:
    one: "The contained product {products} is rated by a model of its own: {model}."
    other: "The contained products {products} are rated by a model of their own: {model}."
  rests_on: >-
    Of the predicted failure rate, {defaults} rests on at least one default or assumed part type, and {single} on
    constants that were taken from a single source.
  checked: The constants of {model} were compared with a copy of the standard ({edition}) by {by} on {date}.
  settled: Since compared with the standard, as stated below.
  title: The product by other models
  intro: >-
    The same parts give very different figures under different models, and a figure can be compared only with others
    from the same model. Claims are judged on the stated model alone. The customer edition leaves this table out.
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
  summary_withheld: >-
    {parts} are rated with the factors of ANSI/VITA 51.1, on the manufacturer's statement of their pedigree; some are
    excepted.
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
  caveat: >-
    The factors of VITA 51.1 hold only for parts of known pedigree; the manufacturer's statement is not checked here.
    This is a prediction with those factors, and does not include the disclosure form of VITA 51.0.
  source: >-
    ANSI/VITA 51.1-2013 (R2018), the subsidiary specification to MIL-HDBK-217 for reliability prediction. Quality
    factors and default inputs for commercial parts.

guess_range:
  open:
    one: One decision on the parts is still open.
    other: "{count} decisions on the parts are still open."
  intro: The table shows how far the answers can move the prediction.
  no_spread: None of the plausible answers changes the predicted failure rate.
  open_ended: >-
    Parts without a failure rate are in none of the figures, so the range is open-ended, and the true failure rate may
    be higher by any amount.
  partly_tried:
    one: One guessed part may be of a type for which no rate is available, so it may move the figure further.
    other: "{count} guessed parts may be of types for which no rate is available, so they may move the figure further."
  table: How far the guesses can move the prediction
  case: Case
  least: Every guess at its lowest plausible rate
  present: As predicted
  most: Every guess at its highest plausible rate
  method: >-
    Each guessed part was rated again, by the same method, as each of the types that it may plausibly be. The two ends
    take all guesses at their extremes at once. They are not a confidence interval, and do not cover the uncertainty
    of the failure rates themselves.
  marks: A part that may be marked as not fitted is left out at the lowest rate, and counted otherwise.
  by_type: >-
    As the list is long, one part of each type was rated again, and the others were taken to change in the same ratio.
