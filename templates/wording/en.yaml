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
terms:
  mtbf: mean time between failures
  mttf: mean time to failure
  availability: Availability
  assembly: Assembly
  main_assembly: Main assembly
  rate: λ, per 10⁶ h
  life_hours: "{MTBF}, h"
  total: Total
  prediction: Prediction
  field: Field
  test: Test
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
  none: No claim is made for this product.
  names:
    mtbf: "{MTBF}"
    mtbf_short: "{MTBF}"
    availability: Inherent availability
    correct_operation: Correct operation
    correct_trip: Correct trip
    success_ratio: Success ratio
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
basis:
  title: Definitions and assumptions
  failure_title: What counts as a failure.
  failure: No definition is stated for this product, so this one is used. A failure is any loss of a specified function that the product itself causes, wrong operations included. Events judged not relevant are reported and not counted.
  assumptions_title: Assumptions
  constant_rate: Failure rates are constant in time, and failures are independent, except where a section says otherwise.
  series: The failure of any part fails its assembly, and that of any assembly fails the product, except where redundancy or degraded operation is shown.
  mttr: The mean time to repair (MTTR) of {mttr} is a stated value.
  confidence: Confidence bounds are at {confidence}, and one-sided unless they are called an interval.
  rounding: Figures are computed unrounded. Bounds, {MTBF} and availability are printed rounded against the claim. A year is 8,760 h.
  customer: This edition leaves out parts, part numbers, sites, serial numbers and event notes. Its figures are those of the full edition.
  notes: Author's notes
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
  stated_mttr: Stated MTTR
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
  attached: The PDF is written as PDF/A-3, with these inputs and the results file attached.
  attached_customer: The PDF is written as PDF/A-3, with the results file attached. The fingerprints identify the inputs, which the maker holds.
  inputs: Input files and their fingerprints
  file: File
  input: Input {number}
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
