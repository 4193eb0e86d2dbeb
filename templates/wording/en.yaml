# Plain text with {placeholders}. To add a language, copy this file to <code>.yaml and translate it.
format:
  language_name: English
  thousands: ","
  decimal: "."
  list_separator: ", "
  clause_separator: "; "
  hours: "{value}\u00a0h"
  years: "{value}\u00a0years"
  section: §{number}
  table: Table {number}
  figure: Figure {number}
  labelled: "{label}: {value}"
  minutes: "{value} min"
  full_stop: .
  percent: "{value} %"
  fit: "{value} FIT"
  bracketed: "{text} ({aside})"
  one_year: "{value}\u00a0year"
  last_in_list: "{others} and {last}"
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
  field: Field data
  test: Test
  numbered_assembly: Assembly {number}
plots:
  share: Share
  cumulative: Cumulative
  share_of_rate: Share of the failure rate
  others: Other {count}
cover:
  dossier: Reliability dossier
  product: Catalogue entry
  family: Product family
  buyer: Buyer
  reference: Tender reference
  products: Products
  manufacturer: Manufacturer
  product_revision: Hardware revision
  number: Document number
  not_assigned: not assigned
  revision: Document revision
  revision_short: Rev. {revision}
  data_revision: Data revision
  states:
    committed: "{commit}"
    uncommitted: uncommitted changes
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
    internal: Internal. Not for customers, as it names parts and sites and has all input files attached.
    customer: Customer
  prepared: Prepared by
  checked: Checked by
  approved: Approved by
  name: Name
  signature: Signature
  contents: Contents
  page_before: "Page "
  page_between: " of "
  page_after: ""
  model: Model
  firmware: Firmware
  address: Address
notices:
  made_up_title: Made-up data.
  made_up: This is an example. Its figures describe no real product.
  made_up_mark: Made-up data
  draft_title: Draft.
  draft:
    one: >-
      One fitted part has no failure rate yet. The predicted {MTBF} is therefore only an upper limit, and no declared
      value counts as met.
    other: >-
      {count} fitted parts have no failure rate yet. The predicted {MTBF} is therefore only an upper limit, and no
      declared value counts as met.
  draft_mark: Draft
  uncommitted_mark: Uncommitted data
  unreleased_mark: Not yet released
claims:
  caption: Declared values and their evidence. Field and test figures are one-sided bounds at {confidence} confidence.
  claim: Characteristic
  required: Required
  verdict: Verdict
  rule: >-
    A value is demonstrated when the lower confidence bound from field data or a test reaches it. A prediction alone
    does not demonstrate a value.
  if_constant: assumes a constant failure rate, which the field data does not support
  none: No reliability targets are declared; the figures are given for information.
  names:
    mtbf: "{MTBF}"
    mtbf_short: "{MTBF}"
    availability: Inherent availability
    correct_operation: Correct-operation rate
    correct_trip: Correct-trip rate
    success_ratio: Success ratio
    service_life: Service life
    life_with_replacements: Service life, with replacements
    mttr: MTTR
  outcomes:
    met: met
    not-met: not met
    unknown: incomplete
    demonstrated: demonstrated
    refuted: contradicts it
    rejected: test rejected
    open: inconclusive
  verdicts:
    demonstrated: Demonstrated
    predicted: Met by prediction
    open: Not demonstrated
    conflicting: Conflicting evidence
    not-met: Not met
  rule_for_mttr: The MTTR is a maximum, so its upper bound is used.
  qualifiers:
    with-replacements: "{outcome} with scheduled replacements"
    not-assessed: "{outcome}; some parts not assessed"
    unlimited: "{outcome}; no life-limited parts"
    stated: "{outcome}; manufacturer's figure"
  caption_predicted: Declared values and their evidence
  declared: Declared
  counted: "all events: {bound}"
  only_with_exclusions: only with exclusions
  if_counted: "With all events counted: {verdict}"
  in_text:
    mtbf: "{MTBF}"
    availability: inherent availability
    correct_operation: correct-operation rate
    correct_trip: correct-trip rate
    success_ratio: success ratio
    service_life: service life
    mttr: MTTR
  only_with_replacements: only with replacements
  first_replacement: to first replacement
summary:
  title: Summary
  figures: Key figures
  figure: Characteristic
  evidence: Source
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
  own_rates: The prediction is the sum of the failure rates given for the parts and sub-units.
  parts_count: The prediction uses the parts-count method.
  part_stress: The prediction uses the part-stress method, at an ambient temperature of {temperature} °C.
  not_counted: >-
    Field events that are not attributed to the product are excluded. With them, the mean time between removals is
    {mtbr}.
  other_tests: Verification tests
  shown: Result
  grade: "Grade {grade}: at most {rate} failures per 10 operations"
  grade_bound: at most {rate}, with {confidence} confidence
  conditions_only: The figures apply to the stated conditions, and are not a service life.
  other_test: "{kind}: {verdict}."
  schemes: The dossier also assesses the product in protection schemes.
  derating: The prediction takes credit for derating; without that credit the {MTBF} is {mtbf}.
  range: >-
    One or more assemblies are estimated from similar ones, which puts the predicted {MTBF} between {low} and {high}.
    The lower value is used.
  not_constant: >-
    The failure rate in the field is not constant. The field {MTBF} is an average over the ages seen so far, and its
    bound does not hold for older devices.
  operational: >-
    With every outage counted, the operational availability in the field is {value}, which is below the declared
    inherent availability.
  use_title: Intended use and limits.
  use: The figures are intended for comparing offers and for planning maintenance and spares.
  not_life: >-
    {MTBF} ({mtbf_name}) is not service life: it says how often random failures occur in a large population before
    wear-out begins.
  prediction_limits: >-
    The prediction covers hardware failures under the stated conditions, and excludes software faults, wrong settings,
    wiring errors and misuse.
  life_basis: Life of the first part to wear out
  repair_basis: Repair times of the assemblies
  fmeda_basis: Failure modes of the parts
  fmeda_draft: Draft analysis of failure modes
  operations: "{count} correct in {of} operations"
  air: "{temperature} °C"
  given_rates: Sum of the failure rates given for the parts
  mission_short: Over the stated mission profile the predicted {MTBF} is {mtbf}, which is below the declared value.
  revision:
    share: >-
      The field figures cover hardware revisions {revisions}. The revision offered, {revision}, has had {exposure},
      which gives an {MTBF} of at least {lower}.
    short: On its own, that does not demonstrate the declared {target}.
    absent: The field records name no device of the hardware revision offered, {revision}. They cover {revisions}.
  only:
    estimate: The {label} is estimated at {value}.
    lower: With {confidence} confidence, the {label} is at least {value}.
    basis: "{evidence}: {basis}."
  notes_title: Notes on these figures
basis:
  title: Definitions and assumptions
  failure_title: Definition of a failure.
  failure: A failure is any loss of a specified function that the product itself causes, including a wrong operation.
  assumptions_title: Assumptions
  constant_rate: Failure rates are constant over time and failures are independent, unless stated otherwise.
  series: Any part failure counts as a failure of the product, except where redundancy or degraded operation is shown.
  mttr: The mean time to repair (MTTR) of {mttr} is the manufacturer's figure.
  confidence: Confidence bounds are one-sided at {confidence}, unless stated otherwise.
  rounding: "{MTBF}, availability and confidence bounds are rounded in the conservative direction. A year is 8,760 h."
  customer: The manufacturer holds the detailed records on which this dossier is based.
  notes: Further information
  rolled_up_mttr: >-
    The mean time to repair (MTTR) of {mttr} is calculated from the repair times stated for the assemblies.
  excluded: Events that are not attributed to the product are reported, but not counted as failures.
  series_only: Any part failure counts as a failure of the product.
  rounding_only: Confidence bounds are rounded in the conservative direction.
  availability: Inherent availability is {MTBF}/({MTBF} + MTTR). It leaves out planned outages and waiting time.
findings:
  title: Findings
  largest: “{name}” contributes most to the predicted failure rate, with {share}.
  second: Together with “{name}” it accounts for {share}.
  margin:
    met: The predicted {MTBF} exceeds the declared {target} by {margin}.
    not-met: The predicted {MTBF} is {margin} below the declared {target}.
  rests_on_derating: >-
    The prediction reaches the declared {MTBF} only with the credit for derating; without it the {MTBF} is {mtbf}.
  workshop: Including the part failures that the product tolerates, one repair is predicted every {mtbf}.
  one_year: The predicted probability of running for one year without a failure is {share}.
  conclusion:
    title: Conclusion.
    draft: No conclusion can be drawn until every fitted part has a failure rate.
    demonstrated: Field data or tests demonstrate the {names}.
    predicted: For the {names}, the evidence is a prediction only.
    open: The evidence so far does not demonstrate the {names}.
    conflicting: The evidence on the {names} conflicts.
    not-met: The product falls short of the declared {names}.
    all_met:
      one: The product meets its declared value under the stated conditions.
      other: The product meets all its declared values under the stated conditions.
    some_met: The evidence supports {met} of the {declared} declared values.
    none_met:
      one: The evidence does not support the declared value.
      other: The evidence supports none of the {count} declared values.
    only:
      field: This is demonstrated by the field data.
      test: This is demonstrated by test.
      both: This is demonstrated by the field data and by test.
      predicted: This rests on the prediction, and is not yet demonstrated by field data or test.
    excluded: For the {names}, the verdict depends on the exclusions noted in the summary.
    observed: With {confidence} confidence, the {MTBF} in the field is at least {mtbf}.
    calculated: The predicted {MTBF} is {mtbf} under the stated conditions.
    tests: The product passed {passed} of {tests} verification tests.
    replaced: Reaching the declared life requires scheduled replacements.
prediction:
  title: Reliability prediction
  intro: >-
    The failure rates λ of the parts are added up for each assembly, and those of the assemblies for the product.
    Rates are in failures per 10⁶ h; 1 per 10⁶ h is 1,000 FIT.
  structure: Assemblies
  blocks: Reliability block diagram, with the failure rate of each block per 10⁶ h
  blocks_alt:
    one: A block diagram of one assembly.
    other: A block diagram of {count} assemblies in series.
  k_of_n: "{need} of {of} required"
  channels: "{count} channels"
  ranked: Assemblies, ranked by failure rate
  bases:
    parts: Parts list
    product: Incorporated product
    stated: Bought-in item
    similar: Similar assemblies
  pareto: Pareto chart of the assemblies
  figures: "{MTBF} and reliability"
  formula: λ = Σλj; {MTBF} = 10⁶/λ; R(t) = exp(−λt/10⁶)
  worked_mtbf: "{MTBF} {sign} 10⁶ / {rate} = {mtbf} ({years})"
  margins: Margins of the predicted {MTBF}
  against: Against
  margin: Margin
  the_claim: Declared value
  one_year: One year
  time: t, h
  reliability: Reliability R(t), the probability of operating for a time t without failure
  reliability_draft: Upper limits of the reliability R(t), the probability of operating for a time t without failure
  reliability_plot: Predicted reliability against operating time
  operating_hours: Operating time, h
  after_year: "After one year: {value}"
  availability: Availability
  availability_formula: A = {MTBF}/({MTBF} + MTTR)
  worked_availability: A {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
  by_mttr: >-
    Halving the repair time to {half} would give an availability of {better}; doubling it to {double} would give
    {worse}.
  availability_plot: Predicted availability against the mean time to repair
  stated_mttr: MTTR used
  mttr_hours: Mean time to repair, h
  derating_title: Effect of derating
  derating: >-
    Where the parts list states a derating factor S (applied stress divided by rated stress), the part's rate is
    multiplied by S to the power k, with k = 5 unless stated otherwise. The table shows how much the result depends on
    this. The rule is not part of MIL-HDBK-217F, whose generic rates already assume derated parts.
  derating_table: Prediction with and without credit for derating
  with_credit: With derating credit
  without_credit: Without derating credit
  states:
    all_up: All channels working
    degraded: "Degraded:\nup to {count} failed"
    down: Failed
    copies_up: "{count} working"
  rated_from: Based on
  result: The predicted failure rate is {rate} per 10⁶ h ({fit} FIT), which gives an {MTBF} of {mtbf} ({years}).
  result_draft: >-
    The predicted failure rate is at least {rate} per 10⁶ h ({fit} FIT), so the {MTBF} is at most {mtbf} ({years}).
  over_year: It exceeds a maintenance interval of one year by {margin}.
structures:
  bought_in: Incorporated products and bought-in items
  product: "{name}: incorporates the {product}, for which its own report gives λ = {rate}."
  stated: "{name}: λ = {rate} is taken as stated, and is not recalculated here."
  source: "Source: {source}."
  no_source: No source is given.
  sum: Including the assembly's own parts, λ = {quantity} × {rate} + {own} = {total}.
  markov: "State transition diagram: {name}"
  degraded_title: Degraded operation
  degraded: >-
    The assembly has N identical channels, each with failure rate λ, and can run degraded with up to n of them failed.
    The repair rate μ is 10⁶ divided by the repair time in hours. The model is conservative, as it treats the other N
    − n channels as being in series. A failure of any one of these fails the assembly directly (rate Λ), so the result
    is close to (N − n)λ, far above that of true redundancy.
  degraded_alt: >-
    With all channels working, the assembly degrades at rate L and is repaired at rate μ. From either state it fails
    at rate Λ.
  degraded_worked: >-
    {name}: λ = {rate}, N = {channels}, n = {tolerated} and a repair time of {repair} give an equivalent rate of
    {total}.
  redundancy_title: Redundancy
  redundancy: >-
    The assembly has n identical units in active redundancy, each with failure rate λ, of which k are required. A
    fraction β of failures has a common cause and affects all units at once. A failed unit is assumed to be detected
    at once and repaired at rate μ, which is 10⁶ divided by the repair time in hours. The equivalent rate is the
    reciprocal of the mean time to the first failure of the assembly from independent causes, plus the common-cause
    rate βλ.
  redundancy_alt: >-
    A chain of states in which one unit fails at each step. Any common-cause failure leads directly to the failed
    state.
  redundancy_worked: >-
    {name}: λ = {rate}, k = {need}, n = {of}, β = {beta} and {repair} give an equivalent rate of {total}.
  repaired: a repair time of {time}
  never_repaired: no repair (μ = 0, so the rate is an average over the life of the assembly, not a constant)
  no_common_cause: >-
    Common-cause failures are not included. Redundant units do sometimes fail together, so this rate is optimistic.
  similar_title: Estimate from similar assemblies
  similar: >-
    The failure rate of an assembly without data is estimated in two ways from n known assemblies, each with a
    similarity grade g from 0.1 (very different) to 0.9 (very similar). The grades are an engineering judgement. The
    two estimates give a range, and the prediction uses the higher one.
  similar_table: "Reference assemblies: {name}"
  grade: Grade g
  similar_worked: λ₁ = {first} and λ₂ = {second}; {taken} is used.
  common_cause: Common-cause failures (βλ = {rate}) account for {share} of this rate.
  two_repair_times: >-
    The repair time of {repair} applies while the product stays in service; its MTTR of {mttr} applies when the
    product as a whole has failed.
printed:
  title: Comparison with an earlier report
  intro: >-
    The figures of an earlier report are compared below with those recalculated here, without intermediate rounding.
    Failure rates are per 10⁶ h.
  intro_customer: >-
    The figures of an earlier report are compared below with those recalculated here, which supersede them. Failure
    rates are per 10⁶ h.
  caption: Earlier and recalculated figures
  printed: Earlier report
  recomputed: Recalculated
  gap: Difference
  reason: Reason
  agrees: none
  unexplained: Not explained.
  figures:
    failure_rate: Failure rate
    failure_rate_low: Failure rate, lower estimate
    mtbf: "{MTBF}, h"
    mtbf_high: "{MTBF}, upper estimate, h"
    availability: Availability
    field_mtbf: Field {MTBF}, h
    field_availability: Field availability
    field_mttr: Field MTTR, h
    field_failure_rate: Field failure rate
    type_share: "{part}, % of the failure rate"
  of_assembly:
    failure_rate: Failure rate
    failure_rate_low: Failure rate, lower estimate
    type_share: "{part}, % of the assembly"
sources:
  title: Sources
  data: "Source of the data: {source}"
  paper_a: 晏国华, 郑国顺 (Acheng Relay Works). PMH-40系列母线差动保护屏可靠性预计与统计分析 (Reliability prediction and statistical analysis of the PMH-40 busbar protection panels; in Chinese).
  paper_b: 晏国华, 刘焱铎, 姜振山 (Acheng Relay Works). PGL-64型多功能故障录波屏可靠性估算分析 (Reliability estimate of the PGL-64 fault recorder panel; in Chinese), with an annex on the ZSY-1 dated May 1990.
  paper_c: 韩天行, 王刚军. 量度继电器可靠性试验和评估方法的研究 (Reliability testing and assessment of measuring relays; in Chinese). 继电器 25(5), 1997.
  paper_d: 王野雷 (Jilin Electric Power Survey and Design Institute). 继电保护系统的可靠性概率指标估计及分析方法 (Probability indices of protection systems; in Chinese). Manuscript received 1992.
  paper_e: 韩天行 (Xuchang Relay Research Institute). 继电器及装置可靠性试验(指数分布)及评定方法 (Reliability testing and assessment of relays under the exponential distribution; in Chinese).
  for_derating: "{source} Used for the derating rule."
  for_operations: "{source} Used for the definitions of correct and wrong operation."
record:
  title: Record of inputs
  tool: Computed by reldossier {version}.
  states:
    committed: The inputs were last changed in git commit {commit} of {date}.
    uncommitted: The inputs hold changes that are not committed, so no git revision describes them.
    shallow: The git history is shallow, so the last change to the inputs is unknown.
    no-git: The inputs are not under version control, so their revision is unknown.
    unreadable: The git history could not be read, so the revision of the inputs is unknown.
  attached: The PDF is in PDF/A-3 format, and has these input files and the results file attached.
  attached_customer: The PDF is written as PDF/A-3, with the results file attached. The fingerprints identify the inputs, which the maker holds.
  inputs: Input files and their checksums
  file: File
  input: Input {number}
tables:
  title: How the tables were read
  intro: This appendix lists the columns of each input table and how they were interpreted.
  sheet: "{file}, sheet {sheet}"
  rows:
    one: The header is on line {line}, followed by one row of data.
    other: The header is on line {line}, followed by {count} rows of data.
  left_out: "Lines not read as data: {kinds}."
  skipped:
    title: "titles ({count})"
    comment: "comments ({count})"
    header: repeated headers ({count})
    total: "totals and averages ({count})"
    note: "notes ({count})"
    parent: "parent items ({count})"
    repeat: items listed twice ({count})
    unselected: "rows outside the selection ({count})"
    zero: rows with zero quantity ({count})
    ticket: "further rows of one ticket ({count})"
    passed: "samples that passed ({count})"
    event: "failures of a device that has a row of its own ({count}), which are counted as events"
    alternative: second sources ({count})
    material: materials by length, weight or volume ({count})
  uses:
    header: "Recognised by header: {columns}."
    content: "Recognised by header and content: {columns}."
    stated: "Assigned by the author: {columns}."
    selects: "Used to select the rows: {columns}."
    ignored: "Excluded by the author: {columns}."
    in-doubt: "Not read, but possibly relevant to the results: {columns}."
    no-bearing: "Not used: {columns}."

terminal:
  low_end: Low end of the range
  test_heads: Kind, Verdict, Required, Accumulated, Failures
  schemes: Schemes
  claims: Claims
tender:
  kind: Statement of compliance with reliability requirements
  title: Tender {reference}
  made_up: This document is only an example. Some or all of its data are made up.
  draft: The prediction for at least one product is incomplete.
  compliance: Compliance
  all_met: Every required value in the compliance table is met.
  deviating:
    one: We deviate from one of the required values ({total} in all), as listed below.
    other: We deviate from {count} of the required values ({total} in all), as listed below.
  caption: "{name}. Field and test figures are one-sided bounds at {confidence} confidence."
  clause: Clause
  accepted: "Evidence accepted: {kinds}"
  complies: Complies
  deviation: Deviation
  deviations: Deviations
  no_deviation: There is no deviation.
  reason: Reason
  reasons:
    not-met: The evidence falls short of the required value.
    conflicting: Some of the evidence demonstrates the required value, and some falls short of it.
    open: The evidence that this clause accepts is not sufficient to show the required value.
    offered: We do not commit to the required value.
  annex: "Annex {number}: {name}"
  no_life: The service life of this product has not been assessed.
  statement: Bidder's statement
  project: Project
  products: Products offered
  product:
    named: "{name} ({details})"
    separator: ", "
    model: model {value}
    revision: hardware revision {value}
    firmware: firmware {value}
  declaration: >-
    In response to tender {reference} of {buyer}, we declare that the products named above have the reliability
    figures given under “Offered” in the compliance table, on the evidence and under the conditions stated there. The
    remarks in the table are part of this statement.
  outcome:
    exceeded:
      one: Under clause {clauses} we offer a better value than is required.
      other: Under clauses {clauses} we offer better values than are required.
    excluded:
      one: >-
        Compliance with clause {clauses} depends on excluding events that are not attributed to the product. The table
        gives the bound with and without them.
      other: >-
        Compliance with clauses {clauses} depends on excluding events that are not attributed to the product. The
        table gives the bounds with and without them.
    accelerated:
      one: Compliance with clause {clauses} depends on the acceleration assumed for a test, which the table states.
      other: Compliance with clauses {clauses} depends on the acceleration assumed for a test, which the table states.
    predicted:
      one: Under clause {clauses} we rely on a prediction, which service or testing has not demonstrated.
      other: Under clauses {clauses} we rely on predictions, which service or testing has not demonstrated.
    replaced:
      one: The service life under clause {clauses} requires the replacement of wearing parts.
      other: The service life under clauses {clauses} requires the replacement of wearing parts.
  deviates:
    offered: "Clause {clause}, {product}: {figure} {required} is required, and we offer {offered}."
    not_offered: "Clause {clause}, {product}: {figure} {required} is required, and we offer no figure."
  signing:
    bidder: Bidder
    address: Address
    signatory: Authorised signatory
    position: Position
    signature: Signature
    date: Date
    stamp: Company stamp
    stamped_by: Bidder (stamp)
    signed_by: Signature
  table: Compliance table
  columns:
    text: Text of the clause
    required: Required
    offered: Offered
    evidence: Evidence, method and conditions
    deviation: Compliance or deviation
    remarks: Remarks
  not_offered: No figure is offered.
  with_replacements: with wearing parts replaced
  exceeds: Exceeds
  with_exclusions: only with the exclusions under Remarks
  with_acceleration: only with the acceleration under Remarks
  incomplete: The prediction is incomplete, so no value counts as met.
  redundancy: The prediction takes credit for redundancy. Counting every part failure, the {MTBF} is {mtbf}.
  acceleration:
    lower: At the lower activation energy, the verdict on {target} would be “{verdict}”.
    without: Without acceleration, the verdict on {target} would be “{verdict}”.
  revisions:
    fleet: "For all revisions together: {text}"
    all_excluded: The bound with excluded events counts all of them against this revision.
    together: The field figure covers all hardware revisions in service.
    alone:
      one: Revision {revision} alone has one failure in {hours}, which gives a lower bound of {lower}.
      other: Revision {revision} alone has {count} failures in {hours}, which gives a lower bound of {lower}.
    own_record: >-
      This clause is judged on the field record of revision {revision} alone, since that of the whole fleet could
      overstate its reliability.
    unseen: The field records give no separate figure for revision {revision}, which is the one offered.
  evidence:
    kinds:
      field: Field
      test: Test
      prediction: Prediction
    accepted:
      field: field data
      test: tests
      prediction: prediction
    none: There is no evidence of a kind that this clause accepts.
    outcome: "{value} ({outcome})"
    revision_alone: Revision {revision} only.
    exposure:
      one: One failure in {hours} of service; the bound assumes a constant failure rate.
      other: "{count} failures in {hours} of service; the bound assumes a constant failure rate."
    no_failure: No failure in {hours} of service; the bound assumes a constant failure rate.
    from_shipment: Hours of service are estimated from shipping dates.
    warranty: Hours and failures are counted only within the warranty.
    refuted: contradicts the required value
    correct_operation: "{correct} of {total} operations were correct, counting trips and restraints."
    correct_trip: "{correct} of {total} operations were correct trips."
    repairs:
      one: One timed repair, of {hours}.
      other: "{count} timed repairs, {hours} in all."
    with_mttr: The MTTR is taken as {mttr}.
    fleet:
      one: The records cover one device.
      other: The records cover {count} devices.
    as_of: Data to {date}.
    test: "{name}: {result}."
    trials:
      one: one failure in {trials} trials
      other: "{count} failures in {trials} trials"
    conditions: "Conditions: {value}."
    laboratory: "Laboratory: {value}."
    report: Report {value}.
    date: Dated {value}.
    stated_rates: The sum of the failure rates stated for the assemblies.
    life: The time until the first part wears out, calculated from the parts' rated lives and operating conditions.
    mttr: The assemblies' repair times, weighted by their failure rates.
  notes:
    verdicts: >-
      A value is demonstrated when the confidence bound from the field or from a test meets it. “Exceeds” means that
      the value offered is better than the one required, and that the evidence supports it.
    mtbf: >-
      MTBF (mean time between failures) and MTTF (mean time to failure) describe how often random failures occur among
      many devices. Neither is a service life.
    availability: >-
      Inherent availability is MTBF/(MTBF + MTTR), where MTTR is the mean time to repair. It leaves out planned
      outages and waiting time.
    prediction: >-
      A prediction is a calculation for the hardware under the stated conditions, and does not hold for harsher ones.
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
  draft_limit: "Draft: an upper limit"
  field_bound: Field MTBF
  test_bound: Test MTBF
  claimed: Declared
  at_confidence: at {confidence} confidence
  availability: Predicted availability
  verdicts: Verdicts
  no_claim: Nothing declared
  tests:
    accept: Test passed
    reject: Test failed
    continue: Test undecided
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
  compared_note: >-
    Field and test figures are lower confidence bounds. Predictions made by different methods or for different
    conditions cannot be compared.
  compared_made_up: A star marks made-up data.
  compared_some: The plot shows the {count} products with the lowest MTBF, out of {total}.
  life_axis: MTBF (MTTF if not repairable), h
  where_used: Where used
  used_in: Used in
  tenders: Tenders
  deviations:
    one: One deviation
    other: "{count} deviations"
  out_of_date_mark: out of date
  out_of_date_title: Out of date.
  out_of_date: The data has changed since this page and its files were made, and they could not be renewed.
  accelerated_bound: Accelerated test
  declaration: Declaration
  date: Dates
  tested: Tests
  dates:
    field: End of field data
    test: Last test
    dossier: Date of dossier
  product_count:
    one: 1 product
    other: "{count} products"
  claims_met: "{demonstrated} of {total} declared figures demonstrated, {predicted} more met by prediction"
  attention_count:
    one: 1 item needs attention
    other: "{count} items need attention"
  export: This table, Excel
  rests_on:
    exclusions: depends on excluded events
    acceleration: depends on the acceleration factor
  conditions: Conditions and limits
  open_all: Open all sections
  close_all: Close all sections
  no_deviation: No deviation
  tender_title: "{reference}, {buyer}"
  offered: "Products offered:"
  tender_files:
    pdf: Tender document, PDF
    docx: Statement and table, Word
    xlsx: Statement and table, Excel
  internal:
    title: Internal.
    home: This site holds parts lists, field records and tenders. Files in red are not for customers.
    product: This page names parts and sites. Send customers only the declaration or the customer edition.
    attention: This list is not for customers.
    tender: This page and its files are for the bid team and this buyer only.
    files: Internal only
  figures:
    predicted: Predicted {MTBF}
    field: Field {MTBF}
    test: Test {MTBF}
    tested: "{name} in test"
    grade: Failure-rate grade
    bound: at {confidence} confidence; {exposure}
    retest: to be retested by {date}
    no_bound: No bound
    limit: lower limit at {confidence} confidence
    derated: with credit for derating
    accelerated: accelerated test, factor {factor}
    not_constant: the failure rate is not constant
    given_rates: From stated failure rates
    parts_count: Parts count
    celsius: "{value} °C"
  history:
    title: History of the figures
    commit: Commit
    causes: What changed
    moved: "{name}: {before} → {after}"
    effect: "{cause} (λ {effect} per 10⁶ h)"
    field_effect: "{cause} (field bound {effect})"
    more_figures:
      one: One more figure changed
      other: "{count} more figures changed"
    same: No headline figure or verdict changed.
    earliest: The earliest commit shown.
    unreadable: The data of this commit cannot be read, so the next is compared with the one before.
    note: >-
      The last commits to this product's data, each calculated with today's reldossier. Uncommitted changes are left
      out. “reldossier diff” gives every cause.
    shallow: Earlier commits are missing from this shallow clone.
  sheet:
    product: Product
    id: Id
    family: Family
    remarks: Remarks
    mttf: not repairable, so MTTF
    predicted: Predicted MTBF, h
    predicted_basis: Method and conditions
    field: Field MTBF, lower bound, h
    field_basis: Field evidence
    test: Test MTBF, lower bound, h
    test_basis: Test evidence
    others: Other figures
    verdicts: Verdicts
    field_date: End of field data
    test_date: Last test
    dossier_date: Date of the dossier
attention:
  nothing: Nothing needs attention.
  claims: Claims not shown to be met
  tenders: Tenders with deviations
  drafts: Drafts
  unrated:
    one: One fitted part has no failure rate
    other: "{count} fitted parts have no failure rate"
  tests: Tests that failed or are undecided
  stale: Stale or undated field data
  ends: The field data ends on {date}, more than {limit} before {today}
  undated: The field data has no end date; state field.as_of
  not_constant: Failure rates that change with age
  warnings: Warnings
  warning_count:
    one: One warning; “reldossier check” shows it
    other: "{count} warnings; “reldossier check” lists them"
  out_of_date: Out of date
  not_renewed: its data has errors, so its last good documents are shown; “reldossier check” lists the errors
  exclusions: Verdicts that depend on excluded events
  rests_on_exclusions: "{claim}: with the excluded events counted, the verdict would be “{verdict}”"
  overstressed: Overstressed parts
  beyond_limit: "{part} ({place}) is overstressed: {kind} is {stress} of the rating, against a limit of {limit}"
  more_beyond_limit:
    one: One more stress is above its limit
    other: "{count} more stresses are above their limits"
  failing: Assemblies, revisions and sites that fail too often
  assembly: "{name} accounts for {failures} of {total} field failures, against a predicted share of {predicted}"
  revision: Hardware revision {name} has had {own}, against {others} for the other revisions
  site: Site {name} has had {own}, against {others} at the other sites
  optimistic: More field failures than predicted
  expected: "Failures in the field: {seen}, where the prediction expects {expected}"
  trend: The field data does not fit a constant failure rate, so the field {MTBF} is only an average
  due: Tests that fall due
  falls_due: The test that maintains grade {grade} is due by {date}
  falls_due_undated: Grade {grade} must be retested within {months} months, but its last test has no date
  overdue: Overdue
  decisions: Open decisions
  open:
    one: One decision on the parts list is open
    other: "{count} decisions on the parts list are open"
  guessed: guessed part types make up {share} of the failure rate
  range: the answers can put the {MTBF} between {low} and {high}
  review: “reldossier review” goes through them
  as_of: Old data and overdue tests are judged as of {date}, the date of the catalogue's latest data.
parts:
  types_title: Part types
  all_parts: Shares here are of the rate of all parts, {rate} per 10⁶ h, which counts every copy and takes no credit for redundancy.
  types_table: Part types, ranked by failure rate
  type: Part type
  quantity: Quantity
  other_types: "{count} other types"
  unnamed: Unnamed parts
  pareto: Pareto chart of the part types
  pareto_alt: The largest part type accounts for {share} of the failure rate.
  largest: The part type “{name}” contributes most to the predicted failure rate, with {share}.
  connections: >-
    The {quantity} soldered, screwed and plug-in connections account for {share} of the predicted failure rate.
  origins_title: Sources of the failure rates
  space: " "
  library: Part failure rates are taken from {libraries}.
  environment: The environment is {environment}.
  quality: The quality level is {quality}.
  commercial: commercial
  other_quality: Some parts have a different level.
  libraries:
    mil-hdbk-217f: MIL-HDBK-217F
    acheng-pmh-40: the paper on the PMH-40 panels
    acheng-pgl-64: the paper on the PGL-64 panel
    fides: the tables of FIDES 2022
    unnamed: the manufacturer's own failure rate library
    several: several libraries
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
  origins_table: Predicted failure rate by source of data
  origin: Source
  meaning: Meaning
  evidence:
    printed: Handbook, as printed
    sibling: Handbook, equivalent entry
    recomputed: Handbook, recalculated
    one-source: Handbook, single source
    conflict: Handbook, sources differ
    model: Part-stress model
    paper: Published paper
    company: Company library
    stated: Stated, with source
    unsourced: Stated in the parts list
    item: Bought-in item
    similar: Similar assemblies
  meanings:
    printed: Read from the handbook itself, or confirmed by two secondary sources.
    sibling: Taken from a printed entry with the same model and default inputs.
    recomputed: Calculated from the handbook's model with its default inputs; may differ from the printed value.
    one-source: >-
      The value or its default inputs come from one secondary source. Most such entries are recalculated from
      constants that several sources confirm.
    conflict: Secondary sources differ; the value that agrees with the handbook's model is used.
    model: Calculated with the model's formula from the stresses on the part.
    paper: As printed in the paper listed under Sources.
    company: Taken from the company's own library; not verified in this report.
    stated: Stated for the part together with its source; not verified in this report.
    unsourced: Stated for the part without an individual source; not verified in this report.
    item: Stated for the item as a whole; not verified in this report.
    similar: Estimated from assemblies judged to be similar.
  handbook: >-
    The handbook's figures were read from Notice 1 and from secondary sources for Notice 2. They have not been checked
    against Notice 2 itself.
  guessed_share: For {share} of the predicted failure rate, the part type or size was assumed from the parts list.
  overrule: Each assumption can be confirmed or changed by a rule in product.yaml.
  decisions_title: Open decisions
  unrated:
    one: One fitted part has no failure rate and is not included in the total.
    other: "{count} fitted parts have no failure rate and are not included in the total."
  unrated_table: Fitted parts without a failure rate
  part: Part
  why: Reason
  row: File and row
  no_entry: No library has a rate for it
  more_rows:
    one: One more row is in the attached parts list.
    other: "{count} more rows are in the attached parts list."
  guesses_table: Assumed part types
  largest_guesses: "Assumed part types: the {shown} largest of {rows} rows"
  taken_as: Rated as
  guesses:
    cautious: Only the family is known; a conservative type is used
    size: The complexity of the IC is assumed
    nearest: The library lacks this type; the nearest is used
    stand-in: A module, rated as one large IC until the supplier's figure is entered
    conflict: The designator and the description indicate different types
    prefix: Based on the designator alone, whose letters are also used for other types
    estimate: The quantity is estimated from footprints
  reasons:
    stated: rate stated
    rate-id: type stated in the parts list
    rule: set by a rule
    library: listed in the library as {text}
    number: "part number: {text}"
    words: "keyword: {text}"
    value: "value: {text}"
    footprint: "footprint: {text}"
    designator: "designator: {text}"
    added: added as set in product.yaml
    unknown: not recognised
    blank: its entry in {text} is blank
  left_out_title: Exclusions from the prediction
  joints:
    listed: Solder joints are included only where they appear in the parts list.
    estimated: Solder joints are included, based on estimated pin counts.
    left-out: Solder joints are not included.
    included: Solder joints are included in the rate of each part.
  boards_counted: Bare circuit boards are included where they appear in the parts list.
  boards_left_out: Bare circuit boards are not included.
  not_fitted: Parts marked as not fitted are excluded ({quantity} in total).
  by_design: >-
    Mounting holes, test points, screws and similar items are not assigned a failure rate ({quantity} in total).
  skipped_lines: >-
    The following lines of the input files are not parts: {kinds}. They are itemised in the attached parts list.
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
  never_covered: The prediction does not cover software faults, wear-out, or defects of design or workmanship.
  left_out_table: Items excluded from the prediction
  status:
    rated: Counted
    unrated: No rate
    not-fitted: Not fitted
    no-rate-by-design: Not assigned a rate
    skipped: "Not a part: {reason}"
  list_title: Calculation table
  list_intro: >-
    The rate of each item is its quantity × the base rate × all factors, and × S to the power k where it is derated. A
    second number under Quantity is the number of identical assemblies.
  list_main: The {shown} items with the highest rates are shown.
  list_csv: The complete list, unrounded, is attached to the PDF as a CSV file.
  list_table: Failure rate of each item, per 10⁶ h
  base: Base rate
  factors: Factors
  bought_in: Complete item
  remainder: "{count} other items"
  total: All parts
  dagger: † The type is assumed; the attached list gives the reason.
  ic_base: An IC's base rate is C1·πT + C2·πE (+ λcyc), from the terms in brackets.
  entries_table: Library entries used in the table above
  entry: Library entry
  source: Reference
  handbook_source: >-
    MIL-HDBK-217F, Reliability Prediction of Electronic Equipment, with Notices 1 and 2 (1995). US Department of
    Defense.
  company_source: The company's failure rate library, {file}.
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
  unnamed_source: The manufacturer's own failure rate library.
  after_redundancy: >-
    The parts of redundant or fault-tolerant assemblies are weighted by their effect on the product, so the rates
    below add up to the predicted failure rate. Quantities include every unit.
  within_table: Share of each part type in the failure rate of each assembly
  levels:
    class-s: class S
    class-b: class B
    class-b-1: class B-1
    jantxv: JANTXV
    jantx: JANTX
    jan: JAN
    lower: below military grade
    plastic: plastic-packaged
    hermetic: hermetic
    nonhermetic-coated: non-hermetic, coated
    nonhermetic-uncoated: non-hermetic, uncoated
    mil-spec: military grade
    non-mil: non-military grade
    established-reliability: established reliability
    s: level S
    r: level R
    p: level P
    m: level M
    l: level L
    d: level D
    c: level C
    b: level B
    b1: B1
    0: level 0
    i: level I
    ii: level II
    iii: level III
    none: not applied
  only_origin: "Source of all failure rates: {meaning}"
  list_all_parts: >-
    This table counts every part in full, with no credit for redundancy or degraded operation. Its total of {rate} is
    therefore higher than the predicted failure rate of {predicted}.
stress:
  title: Part-stress analysis
  intro: >-
    Parts are rated with the part-stress models of MIL-HDBK-217F Notice 2. No separate credit is taken for derating.
  conditions: "Operating conditions: "
  default_temperature: Where no temperature is stated, the handbook's value for the environment is used.
  shares: Basis of the predicted failure rate
  rests_on: Basis
  bases:
    known_inputs: Stress model, all inputs known
    with_defaults: Stress model, at least one default input
    parts_count: Parts-count rate (no stress model available)
    stated: Stated or estimated rate (no stress model available)
  defaults: "Most defaults are the values on which the handbook's parts-count tables are based. The main defaults in the stress models, with the share of the failure rate that each affects, are: "
  default_share: "{name} ({share})"
  beyond: >-
    Parts outside the range of the handbook's tables, such as large memories, account for {share} of the failure rate.
    The highest tabulated value is used for them, so their rate may be underestimated.
  beyond_parts: "These parts are: "
  largest: Calculation of the largest contributors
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
    assumed_type: part type or size
    ambient_rise: local ambient temperature rise
    application: application
    beyond_tables: outside the tables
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
    load: load type
    matings: matings
    operations: operations
    package: package
    pi_f: construction factor
    pi_q: πQ
    pins: pin count
    planes: planes
    poles: poles
    product_temperature: ambient temperature
    quality: quality level
    quantity: quantity
    rate_id: type
    rated_current: rated current
    rated_power: rated power
    rated_temperature: rated temperature
    screening_points: screening points
    series_resistance: series resistance
    stress: stress ratio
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
    humidity_term: substitute humidity term
    mounting: mounting
    package_group: package group
    part_manufacturing: ΠPM
    pi_film: Πfilm
    pi_pw: ΠPW
    placement: placement factor
    points: mounting points
    rated_voltage: rated voltage
    resistance: resistance
    stand_in: model of a similar type
    thermal_resistance: thermal resistance
    track_width: minimum track width
    vias: via type
    temperature_constants: no temperature dependence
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
    In the part-stress models, the constants for integrated circuits were read from Notice 1. The others come from
    secondary sources, which were checked against each other and against the handbook's parts-count tables.
  only_basis: "The whole failure rate has the same basis: {basis}."
studies:
  title: Operating conditions and design studies
  intro: >-
    Each study repeats the prediction with one or more inputs changed. Declared values are assessed against the
    baseline only.
  draft: Some parts have no failure rate, so every {MTBF} in this section is an upper limit.
  baseline: Baseline
  no_figure: n/a
  celsius: "{value}\u00a0°C"
  full_stop: .
  colon: ": "
  conditions: Conditions
  change: Change in {MTBF}
  claims: Declared values
  contained: >-
    In these studies an incorporated product has the same temperature change and the same environment as this product.
  contained_at: "In the baseline, {name} keeps its own conditions: "
  temperature:
    title: Temperature
    intro: The ambient temperature is varied, while each part keeps its electrical stress and its temperature rise.
    fixed: >-
      Stated rates, parts-count rates and models without a temperature factor account for {share} of the baseline
      rate. These do not vary with temperature, so the true curve may be steeper.
    overstressed: No figure is given where a part would exceed its stated or assumed temperature rating.
    axis: Ambient temperature, °C
    table: Prediction by temperature (baseline in bold)
    plot: Predicted {MTBF} against temperature
    alt: The predicted {MTBF} falls as the temperature rises.
  environment:
    title: Environment
    held: The environment factors are varied, while the temperature in the stress models stays at its baseline value.
    implied: >-
      The library gives separate rates for each environment. In the handbook each of these implies a temperature, so
      the parts-count method cannot vary temperature on its own.
    fixed: >-
      Rates that are stated for no particular environment account for {share} of the baseline rate. These are held
      constant, so the true differences may be larger.
    empty: No figure is given where the library has no rate for one of the parts.
    head: Environment
    table: Prediction by environment (baseline in bold)
    plot: Predicted {MTBF} by environment
    alt: One bar for the predicted {MTBF} in each environment of the table.
  mission:
    title: Mission profile
    intro: The failure rate of each phase is weighted by its share of the operating time.
    table: Mission profile
    phase: Phase
    share: Share of time
    mean: Weighted mean
  derating:
    title: Derating check
    limits: "The limits on the ratio of applied to rated stress are: "
    kinds:
      capacitor: capacitor voltage
      resistor: resistor power
      semiconductor_power: semiconductor power
      semiconductor_voltage: semiconductor voltage
      relay: relay contact current
      semiconductor_current: semiconductor current
    within:
      one: The stress is known for one item of the parts list, and it is within its limit.
      other: The stress is known for {count} items of the parts list, and all are within their limits.
    beyond:
      one: One item of the parts list exceeds its derating limit ({checked} checked).
      other: Of the {checked} items of the parts list whose stress is known, {count} exceed their derating limits.
    unchecked:
      one: One further item could not be checked, as its stress is not known.
      other: A further {count} items could not be checked, as their stress is not known.
    table: Parts that exceed their derating limits
    table_cut: The {count} stresses that exceed their limits most (the results file lists all)
    kind: Stress
    stress: Ratio
    limit: Limit
  scenarios:
    title: Scenarios
    table: Scenarios compared with the baseline
    head: Scenario
    all_parts: all parts
    redundancy: "{name}: {need} of {of} required, β = {beta}, {repair}"
    no_repair: no repair
    moved: "{name}: λ from {before} to {after}"
    contained: Part changes in a scenario do not apply to incorporated products.
  advice:
    title: Most effective improvements
    intro: >-
      Each change is evaluated on its own, so the gains cannot be added. They are calculated gains; cost and
      feasibility are not considered.
    pair: For a duplicated assembly, 10 % common-cause failures, no repair and no additional parts are assumed.
    pair_repaired: >-
      For a duplicated assembly, 10 % common-cause failures, a repair time of {time} and no additional parts are
      assumed.
    table: Changes with the largest gain
    head: Change
    cooler: Lower the ambient temperature by 10 K, to {to} °C
    quality: Use {family} of the next higher quality level
    quality_to: Use {family} of the next higher quality level ({to})
    stress: Halve the electrical stress on {family}
    redundancy: "{name}: duplicate the assembly (1 of 2 required)"
    part: "{name}: halve the failure rate by using fewer or better parts"
  budget:
    excess: To meet the declared values, the failure rate must fall by {excess} per 10⁶ h ({cut}), to {allowed}.
    draft: To meet the declared values, the failure rate must fall by at least {excess} per 10⁶ h ({cut}), to {allowed}.
    table: Failure rate allocated to each assembly in proportion to its share, per 10⁶ h
    now: Predicted
    budget: Allocated
    to_go: Reduction needed
  findings:
    defaults: "{share} of the predicted failure rate comes from stress models that use at least one default input."
    mission: Over the mission profile the predicted {MTBF} is {mtbf}.
    mission_short: Over the mission profile the predicted {MTBF} is {mtbf}, which is below the declared value.
    mission_draft: Over the mission profile the predicted {MTBF} is at most {mtbf}.
    best: "The most effective change evaluated raises the {MTBF} ({gain}). "
  families:
    resistor: resistors
    potentiometer: potentiometers
    capacitor: capacitors
    inductor: inductors
    transformer: transformers
    diode: diodes
    transistor: transistors
    opto: optoelectronic parts
    ic: integrated circuits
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
    one: The records cover one device, with {hours} of operation ({years}).
    other: The records cover {count} devices, with {hours} of operation in total ({years}).
  as_of: They end on {date}.
  all_from_dates: Hours are counted as the calendar time in service, less recorded downtime.
  from_dates:
    one: For one device, hours are counted as the calendar time in service, less recorded downtime.
    other: For {count} devices, hours are counted as the calendar time in service, less recorded downtime.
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
    every_return: Every return counts as a failure unless it is listed as excluded.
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
      one: One further device left service on an unknown date without a failure.
      other: "{count} further devices left service on an unknown date without a failure."
    spare:
      one: One further device is a spare.
      other: "{count} further devices are spares."
    later:
      one: One further device entered service after the records end.
      other: "{count} further devices entered service after the records end."
    blank:
      one: One further device has no failure count.
      other: "{count} further devices have no failure count."
  skipped:
    one: One line of the records is a total or a comment, and is not counted.
    other: "{count} lines of the records are totals or comments, and are not counted."
  complete: The figures assume that every failure was reported.
  no_count: The records give no count of failures, so no {MTBF} can be derived from them.
  below: below {limit}
  heads:
    bound: Bound, {confidence}
    bounds: Interval, {confidence}
    count: Count
    cumulative: Cumulative {MTBF}, h
    devices: Devices
    differs: Significant difference
    event: Event
    expected: Expected failures
    failures: Failures
    hours: Hours
    index: Index
    operations: Operations
    per_century: Per 100 device-years
    predicted_share: Predicted share
    ratio: Definition, x ÷ n
    reason: Reason
    revisions: Revision
    seen: Observed failures
    serial: Serial
    sites: Site
    time: Device-years
    when: Date or age
    year: Year
    since: In service since
    record: Field record
    with_excluded: Bound, all events
    cause: Cause given to customers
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
    no_failure: No failure occurred, so there is a lower bound but no point estimate.
    plots:
      both: Predicted, observed and declared {MTBF}. Each bound is one-sided at {confidence}.
      predicted: Predicted and observed {MTBF}. Each bound is one-sided at {confidence}.
      claimed: Observed and declared {MTBF}. Each bound is one-sided at {confidence}.
  comparison:
    caption: Predicted and observed failures
    chance: Probability if the prediction holds
    none: "{chance} (no failure)"
    at_most: "{chance} ({count} or fewer)"
    at_least: "{chance} ({count} or more)"
    bases:
      low: Lowest predicted failure rate
      headline: Predicted failure rate
      all_parts: All part failures
    verdicts:
      pessimistic: The prediction is pessimistic.
      optimistic: The prediction is optimistic.
      consistent: The field data is consistent with the prediction.
      between: The observed count lies between the predicted figures, and differs significantly from each.
      draft: >-
        The draft gives only a lower limit of the failure rate, so the field data neither supports nor contradicts it.
    rule: >-
      A prediction is called pessimistic or optimistic only if this Poisson probability is below 0.05 for every
      predicted figure.
    redundancy: >-
      If the records count only losses of function, compare them with the predicted failure rate. If they count every
      repair, including those of redundant parts, compare them with all part failures.
  availability:
    title: Observed availability
    formula: MTTR = Tm/r; inherent Ai = {MTBF}/({MTBF} + MTTR); operational Ao = T/(T + To)
    mttr: MTTR = {hours} / {count} = {mttr}
    inherent: Inherent availability {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
    operational: Operational availability {sign} {hours} / ({hours} + {outage}) = {value}
    observed_mttr: The inherent availability A_i uses the MTTR observed in the field; T_m is the total repair time.
    stated_mttr: >-
      No repair of a failure was timed in the field, so the inherent availability A_i uses the stated MTTR of {mttr}.
    some_repairs: Only {count} of the {failures} failures have a repair time.
    bound: Inherent availability {sign} 1 / (1 + {count} / {hours} × {mttr} × {quantile}) = {value}
    mttr_uncertain:
      one: >-
        The bound allows for sampling error in both the {MTBF} and the MTTR, which comes from a single repair time (m
        = 1). Repair times are assumed exponential; F is the quantile of the F distribution.
      other: >-
        The bound allows for sampling error in both the {MTBF} and the MTTR, which comes from m = {count} repair
        times. Repair times are assumed exponential; F is the quantile of the F distribution.
    mttr_known: >-
      The bound on the inherent availability allows for sampling error in the {MTBF}, and takes the MTTR as exact.
    no_inherent: Without both a failure count and a repair time, observed or stated, there is no inherent availability.
    outages: >-
      The operational availability A_o counts the device's whole outage time T_o, including planned outages but not
      those of the protected plant.
    some_outages: It leaves out the devices whose outage hours are not recorded.
    no_outages: Outage times are not recorded, so the operational availability cannot be given.
    untimed:
      one: One outage has no recorded duration, so this is an upper limit.
      other: "{count} outages have no recorded duration, so this is an upper limit."
    serviced:
      one: One outage without a failure took {hours} of maintenance work.
      other: For comparison, {count} outages without a failure took {hours} of maintenance work, or {mean} each.
  operations:
    title: Operations
    intro: >-
      A protection device is on standby for almost all of its life, so it is also assessed by its response to each
      demand. Wrong operations are failures to trip and all unwanted trips. The bounds are exact (Clopper-Pearson);
      B⁻¹ is the quantile of the beta distribution.
    formula: p = x/n; lower bound B⁻¹(1 − C; x, n − x + 1); upper bound B⁻¹(C; x + 1, n − x)
    caption: Operation indices
    none: No operations are recorded, so the correct-operation rate and the other operation indices cannot be given.
    not_observed: no demand occurred
    not-recorded: not recorded
    incomplete: records incomplete
    upper: "{name}: the upper bound is {value}."
    no-demands: demands not recorded
    demands_missing: >-
      Where the log holds wrong operations but no correct ones, no rate can be calculated and no claim assessed. The
      wrong operations still count as failures.
    too_harsh: For one kind of fault only the wrong operations are recorded, so the true correct-operation rate may be higher. This figure cannot refute a claim.
    only_wrong: >-
      The records hold wrong operations but no correct ones. If correct ones go unrecorded, these indices understate
      the performance.
    by_time: Frequency of operations
    names:
      correct_operation: Correct operation
      correct_trip: Correct trip
      failure_to_trip: Failure to trip
      unselective_trip: Trip on an external fault
      switching_trip: Trip on switching
    ratios:
      correct_operation: (correct trips + correct restraints) ÷ (correct trips + correct restraints + wrong operations)
      correct_trip: correct trips ÷ (correct trips + wrong operations)
      failure_to_trip: failures to trip ÷ internal faults
      unselective_trip: trips on external faults ÷ external faults
      switching_trip: trips on switching ÷ switching operations
    kinds:
      correct: Correct operations
      wrong: Wrong operations
      refused: Failures to trip
      "false": Unwanted trips
      spurious: of which spurious (no fault, no switching)
    partial: Operations are recorded for only part of the fleet ({years}), and the indices cover only that part.
  ageing:
    title: Is the failure rate constant?
    verdicts:
      no-trend: No sign of a trend.
      early-failures: Early failures.
      wear-out: Wear-out.
      too-few-failures: Too few failures to tell.
      ages-not-recorded: Not checked.
    meanings:
      no-trend: The data is consistent with a constant failure rate, but does not prove it.
      too-few-failures: The constant failure rate remains an assumption.
      ages-not-recorded: The ages at which devices failed are not recorded, so the constant failure rate remains an assumption.
    oldest: The oldest device has run for {hours} ({years}); the data says nothing about later ages.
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
      times: >-
        The trend test sums 2 ln(T/T(t)) over the failures, where T(t) is the fleet's operating time up to the age t.
        It gives χ² = {statistic} with {freedom} degrees of freedom. The two-sided p-value is {chance}; a value below
        {level} rejects a constant rate.
      intervals: >-
        The likelihood-ratio test of a power-law exponent of 1 gives χ² = {statistic} with one degree of freedom. The
        p-value is {chance}; a value below {level} rejects a constant rate.
      likelihood: >-
        The likelihood-ratio test of a Weibull shape of 1 gives χ² = {statistic} with one degree of freedom. The
        p-value is {chance}; a value below {level} rejects a constant rate.
    power_law: The power-law (Crow-AMSAA) fit has the exponent β = {beta}, with a {confidence} interval from {low} to {high}. Below 1 the rate falls with age, and above 1 it rises.
    at_oldest: By this fit, the {MTBF} at the age of the oldest device is {mtbf}.
    no_fit:
      power_law: "The power law cannot be fitted: its likelihood has no maximum for this data."
      weibull: "A Weibull life cannot be fitted: its likelihood has no maximum for this data."
    mean_plot: Mean cumulative number of failures of a device against its age, with the {confidence} interval at each age
    weibull: >-
      A Weibull distribution is fitted by maximum likelihood, with the surviving devices as censored data and with
      likelihood-ratio bounds. A shape below 1 means a falling failure rate, and above 1 a rising one.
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
    title: Breakdown of the field record
    years: Field record by calendar year
    years_spread: >-
      Each device's operating hours are spread evenly over its time in service, regardless of when its outages
      occurred.
    years_plot: "{MTBF} by calendar year and cumulative. Each bound is one-sided at {confidence}."
    revisions: Field record by hardware revision
    sites: Field record by site
    groups_plot: "{MTBF} by group. Each bound is one-sided at {confidence}."
    revision: Revision {name}
    not_stated: not stated
    differs:
      more: more failures
      fewer: fewer failures
    rule: >-
      A difference is significant if an exact binomial test of the row against all the others finds it, at a level of
      {level} for the table as a whole.
    assemblies: Failures by assembly
    shares: The predicted shares are of all part failures, without credit for redundancy.
    draft: The predicted shares are those of a draft, and are not tested.
    unassigned:
      one: One more failure names no assembly.
      other: "{count} more failures name no assembly."
    foreign:
      one: One more failure is attributed to something that the prediction does not cover.
      other: "{count} more failures are attributed to something that the prediction does not cover."
    note: "{name}: {note}"
    share_differs:
      more: larger share
      fewer: smaller share
    expected: >-
      The expected failures are the assembly's predicted rate times the fleet's hours. The test compares shares, so it
      shows where failures concentrate, not by how much a rate is exceeded.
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
    title: Excluded events
    events:
      one: One event is excluded as not relevant.
      other: "{count} events are excluded as not relevant."
    wrong:
      one: One of them is a wrong operation, and is also excluded from the operation indices.
      other: Of these, {count} are wrong operations, and are also excluded from the operation indices.
    removals:
      one: >-
        Adding the one excluded failure or wrong operation to the failures gives the mean time between removals
        (MTBR).
      other: >-
        Adding the {count} excluded failures and wrong operations to the failures gives the mean time between removals
        (MTBR).
    worked: MTBR = {hours} / {count} = {value}; lower bound {lower}
    by_reason: Excluded events by reason
    no_reason: No reason is given.
    other_reasons: Other reasons
    causes: "Customers are given these causes: {causes}."
  plots:
    claimed: Declared
    draft: Draft prediction, at most
    no_derating: Prediction without derating
    all_parts: Prediction, all part failures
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
    seen: The field records show {exposure}, which gives an {MTBF} of {mtbf}.
    none_seen: The field records show no failure in {hours}.
    bound: With {confidence} confidence the {MTBF} is at least {lower}.
    removals:
      one: With the one excluded event counted, the field {MTBF} would be {mtbf}, with a lower bound of {lower}.
      other: With the {count} excluded events counted, the field {MTBF} would be {mtbf}, with a lower bound of {lower}.
    expected:
      headline: For the hours run in the field, the prediction gives {expected} failures.
      low: For the hours run in the field, the lowest predicted failure rate gives {expected} failures.
      all_parts: For the hours run in the field, the prediction gives {expected} part failures.
      draft: For the hours run in the field, the draft prediction gives at least {expected} failures.
    none: If it were right, the probability of no failure would be {chance}.
    at_most: If it were right, the probability of {count} or fewer would be {chance}.
    at_least: If it were right, the probability of {count} or more would be {chance}.
    ageing:
      no-trend: The failure rate shows no significant trend at ages up to {years}.
      early-failures: "The field shows early failures: the rate falls with age, so young devices fail more often than the {MTBF} suggests."
      wear-out: "The field shows wear-out: the rate rises with age, so old devices fail more often than the {MTBF} suggests."
    operations: In the field, {count} of {of} operations were correct. With {confidence} confidence the correct-operation rate is at least {lower}.
    no_demands: The log holds wrong operations but no correct ones, so it gives no correct-operation rate.
    never_called: >-
      No internal fault occurred, so the field record does not show whether the product trips when it should.
    more:
      revisions: Hardware revision {names} fails significantly more often than the rest of the fleet.
      sites: The failure rate at {names} is significantly higher than in the rest of the fleet.
      assemblies: "These assemblies have a significantly larger share of the failures than predicted: {names}."
    against: The field records show {exposure}.
  sources:
    nelson: W. Nelson. Technometrics 37, 1995. Mean cumulative function.
    crow: L. H. Crow. Reliability Analysis for Complex, Repairable Systems. AMSAA Technical Report 138, 1975. Power-law fit.
    nist: NIST/SEMATECH e-Handbook of Statistical Methods, sections 8.2.3.4 and 8.4.6. Trend test and gamma prior.
    nist_trend: NIST/SEMATECH e-Handbook of Statistical Methods, section 8.2.3.4. Trend test.
  excluded:
    causes:
      no-fault-found: no fault found
      setting-error: setting error
      installation: wiring or installation error
      external-cause: external cause
      misuse: misuse
      transport: transport damage
      test-equipment: fault in the test equipment
      other: other cause
      not-stated: cause not stated
    counted_cause: "{cause}: {count}"
    figures:
      mtbf: "{MTBF}"
      availability: inherent availability
      correct_operation: correct-operation rate
      correct_trip: correct-trip rate
      success_ratio: success ratio
      mttr: MTTR
    operations:
      one: The {figure} in the field excludes one wrong operation not attributed to the product ({causes}).
      other: The {figure} in the field excludes {count} wrong operations not attributed to the product ({causes}).
    removals:
      one: The {figure} in the field excludes one event that is not attributed to the product ({causes}).
      other: The {figure} in the field excludes {count} events that are not attributed to the product ({causes}).
    test:
      one: The {figure} from the test “{name}” excludes one failure that is not attributed to the product ({causes}).
      other: >-
        The {figure} from the test “{name}” excludes {count} failures that are not attributed to the product
        ({causes}).
    bounds:
      lower:
        one: Counting it changes the {confidence} lower bound from {without} to {counted}.
        other: Counting them changes the {confidence} lower bound from {without} to {counted}.
      upper:
        one: Counting it changes the {confidence} upper bound from {without} to {counted}.
        other: Counting them changes the {confidence} upper bound from {without} to {counted}.
    no_bound: not defined
    refuting:
      lower: The lower bound is then {value}.
      upper: The upper bound is then {value}.
    rejected: The test is then rejected.
    verdicts:
      same: The verdict on the value of {target} stays the same.
      demonstrated: The value of {target} is then demonstrated.
      predicted: The value of {target} is then met by prediction only.
      open: The value of {target} is then not demonstrated.
      conflicting: The evidence on the value of {target} then conflicts.
      not-met: The value of {target} is then not met.
  qualifies:
    sources:
      field: The field data
      test: A laboratory test
    refuted:
      upper: >-
        {source} contradicts the figure of {target}: with {confidence} confidence the {figure} is at most {value}.
      lower: >-
        {source} contradicts the figure of {target}: with {confidence} confidence the {figure} is at least {value}.
    operational: >-
      With every outage counted, planned ones too, the operational availability in the field is {value}. The figure of
      {target} is an inherent availability, which counts only repairs.
    optimistic: "The field has significantly more failures than predicted: {count} against {expected}."
    average: The field {MTBF} is an average over the ages seen so far, and its bound does not hold for other ages.
    never_tripped: >-
      No correct trip is on record. The correct-operation rate shows only that the product stays stable on external
      faults, not that it trips when it should.
    excluded:
      one: >-
        The field {MTBF} excludes one event that is not attributed to the product ({causes}). Counting it would lower
        the bound from {without} to {counted}.
      other: >-
        The field {MTBF} excludes {count} events that are not attributed to the product ({causes}). Counting them
        would lower the bound from {without} to {counted}.
    undated: The field records give no end date, and may not describe current production.
    ends: The field records end on {date}.
    old: >-
      The field records end on {date}, {age} before the date of this document, and may not describe current
      production.
    excluded_availability:
      one: >-
        The field availability excludes one event that is not attributed to the product ({causes}). With it counted,
        the bound is {counted}.
      other: >-
        The field availability excludes {count} events that are not attributed to the product ({causes}). With them
        counted, the bound is {counted}.
  single_row: "{caption}. {cells}."
  device_years: "{value} device-years"
  topics:
    hours: Operating time.
    failures: Failures.
    left_out: Not included.
  brief:
    caption: Figures observed in the field
    observed_mttr:
      one: MTTR {mttr}, from one repair
      other: MTTR {mttr}, from {count} repairs
    stated_mttr: MTTR {mttr}, as stated by the manufacturer
    repairs:
      one: One repair of {hours}
      other: "{count} repairs, {hours} in total"
    correct_operation: "{count} correct out of {of}"
    correct_trip: "{count} correct out of {of}"
    mtbf_method: >-
      The {MTBF} is the operating time divided by the number of failures; its one-sided chi-square bound assumes a
      constant failure rate.
    both_uncertain: The bound on the inherent availability allows for sampling error in both the {MTBF} and the MTTR.
    operational: >-
      With every outage of the device counted, including planned ones, the operational availability is {value}.
    operations_method: >-
      The correct-operation rate counts both correct trips and correct restraints on external faults; the correct-trip
      rate counts trips only. Both are set against all wrong operations, and have exact binomial bounds.
    excluded:
      one: The figures exclude one event that is not attributed to the product ({causes}).
      other: The figures exclude {count} events that are not attributed to the product ({causes}).
    untested: The records are not sufficient to test whether the failure rate is constant.
    with_excluded: With the excluded events counted, the bound would be {lower}.
    estimate: The number of relevant failures is {count}, which gives an {MTBF} of {mtbf}.
    no_failure: No relevant failure occurred.
    operation_method: >-
      The correct-operation rate is the share of correct trips and correct restraints among all operations, and has an
      exact binomial bound.
outlook:
  title: Outlook and spares
  intro: These figures are for planning, and assume a constant failure rate. No verdict depends on them.
  not_constant: >-
    These figures assume a constant failure rate, which the field data rejects, so they are only a rough guide. No
    verdict depends on them.
  planning: These figures are for planning. No verdict depends on them.
  others_constant: >-
    These figures are for planning, and all but the expected returns assume a constant failure rate. No verdict
    depends on them.
  others_not_constant: >-
    The expected returns follow the fitted trend. The other figures assume a constant failure rate, which the field
    data rejects, so they are only a rough guide. No verdict depends on any of them.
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
    not_relevant: Excluded returns are added in the proportion seen so far.
    period: Period
    periods:
      next_12_months: The 12 months after the records end
      in_warranty: From the end of the records until the last warranty ends
    expected: Expected returns
    range: Prediction range, {confidence}
    range_means: >-
      The range allows for random variation in the future count and for sampling error in the estimate, but not for a
      wrong model or a new cause of failure.
    rough: The field data rejects a constant rate, so this is only a rough guide.
    beyond:
      next_12_months: "The 12-month forecast reaches beyond the oldest age seen, {oldest}: {share} of it is an extrapolation."
      in_warranty: "The warranty forecast reaches beyond the oldest age seen, {oldest}: {share} of it is an extrapolation."
    plot: Running total of the expected returns, with the {confidence} prediction range
    band: Prediction range
    months: Months after the records end
    total: Returns, running total
    in_a_year: >-
      The expected number of returns in the 12 months after the records end is {expected}, with a {confidence}
      prediction range of {low} to {high}.
  needs:
    title: Field evidence still needed
    caption: Further field evidence that would demonstrate each claim at {confidence} confidence
    further: Further evidence
    when: Expected by
    chance: Probability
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
      one: >-
        Hours are device-hours. The dates assume that the one device not recorded as withdrawn stays in service, with
        demands as frequent as so far.
      other: >-
        Hours are device-hours. The dates assume that the {count} devices not recorded as withdrawn stay in service,
        with demands as frequent as so far.
    none_running: No device is still in service, so this fleet will give no further evidence.
    caution: >-
      The probability is that of completing this run without a failure or wrong operation, at the rate seen so far.
      Each such event increases the evidence needed.
  combined:
    title: Combined estimate
    intro: The predicted {MTBF} m₀ is taken as a gamma prior on the failure rate, with the stated weight a = {weight}, in failures. That equals {hours} of operation, or {share} of the combined evidence. It is updated with the hours T and the relevant failures r of the field and of timed tests.
    worked: m = ({weight} × {predicted} + {hours}) / ({weight} + {failures}) = {value}
    caption: The combined estimate beside the classical one
    classical: Observed hours alone (confidence bound)
    both: Combined (credible bound)
    caution: The weight is an engineering judgement, and test hours are treated as equivalent to hours in service.
    fatal:
      one: One test had a fatal failure, and its hours are left out.
      other: "{count} tests had a fatal failure, and their hours are left out."
    conflict: >-
      The prediction and the field data differ significantly, so the combined estimate should not be used. The
      customer edition leaves it out.
  spares:
    duty: The rates are per calendar hour, for devices that operate for {duty} of the time.
    title: Spares
    intro: >-
      The stock s is the smallest that covers the returns of N = {count} devices during a lead time L = {lead_time}
      with a probability of {level}. μ is the expected number of returns in that time. Every removal takes one spare
      device, whether or not it was a relevant failure.
    caption: Expected returns and stock of spares
    returns: Returns a year
    stock: Stock s
    bases:
      prediction: Prediction, all part failures
      field: Field, all removals
      field_bound: Field, upper bound at {confidence}
lab:
  title: Laboratory tests
  intro: >-
    A test is accepted or rejected at whichever limit it reaches first, and a relevant fatal failure rejects it at any
    time. Estimates and bounds use the whole test record. Tests are not pooled.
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
    continue: Undecided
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
    failures: >-
      Relevant failure number {count} occurred after {at}, before the {required} required for acceptance were
      completed.
    reached:
      one: The required {required} were completed with one relevant failure; the plan allows {allowed}.
      other: The required {required} were completed with {count} relevant failures; the plan allows {allowed}.
    short: "Still needed: {remaining}, or {each} on each running sample ({running} left). Further failures allowed: {left}."
    no-samples: "Every sample has left the test. Still needed: {remaining} on further samples. Further failures allowed: {left}."
  trial_reasons:
    fatal: A relevant fatal failure occurred, which rejects any test.
    reached: The lower bound, {lower}, reaches the target of {target}.
    failures: The lower bound, {lower}, falls short of the target of {target}. With these failures it would take {required}.
    too-few-trials: The lower bound, {lower}, falls short of the target of {target}. So few trials could not show it even without a failure; it would take {required}.
  field_reasons:
    reached: >-
      The point estimate, {value}, reaches the target of {target}. This rule ignores sampling error; a claim is judged
      by the lower bound.
    below: The point estimate, {value}, is below the target of {target}.
    bound: >-
      No failure has occurred, so there is no point estimate. The lower bound, {lower}, reaches the target of
      {target}.
    no-failure: >-
      No failure has occurred, so there is no point estimate, and no lower bound reaches the target of {target} yet.
      More operating time is needed.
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
    atmosphere: Atmosphere
    supply: Supply
    monitoring: Contact monitoring
    excluded: Excluded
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
  ages: >-
    The failure rate is assumed constant. No sample ran beyond {length}, so the test says nothing about later
    wear-out.
  advised_failures: The method advises a plan that allows {least} to {most} failures.
  few_samples: For this lot, the method advises at least {least} samples.
  figure: "Left: failures against the decision limits. Right: the plan's operating characteristic."
  figure_too_few: "Left: failures against the decision limits. Right: the operating characteristic of the shortest plan, {required} without a failure."
  failures:
    caption: Failures
    at:
      hours: Test time, h
      operations: At operation
      trials: At trial
    class: Class
    description: Description
    relevant: relevant
    fatal: fatal
    set_aside: excluded as not relevant
    fatal_set_aside: fatal type, excluded as not relevant
    withdrawn: sample withdrawn
    sample: Sample {name}
    no_reason: cause not stated
    reason_withheld: the reason is in the full edition
    more: "{count} further relevant failures are counted and not listed here."
    ran_on: A sample with an excluded failure is taken to have stayed in the test, unless it is shown as withdrawn.
    left_early: withdrawn without a failure
    only:
      hours: "Failure after {at} h of test ({classed_as}): {description}."
      operations: "Failure at operation {at} ({classed_as}): {description}."
      trials: "Failure at trial {at} ({classed_as}): {description}."
  symbols:
    life: >-
      n samples run for a time t, and r of them fail at the times t_i. T is the accumulated time; the form in brackets
      applies with replacement. θ_L is the lower bound of the {MTBF} at the confidence C.
    rate: >-
      With r relevant failures in T operations, λ_U is the upper bound of the failures per 10 operations at the
      confidence C.
    success: >-
      With r failures to operate or false operations in n trials, R_L is the lower bound of the success ratio at the
      confidence C.
    arrhenius: >-
      An hour of an accelerated test counts as AF hours of use. E_a is the activation energy, k is 8.617333 × 10⁻⁵
      eV/K, and T_t and T_u are the temperatures of test and use in kelvin.
    peck: H_t and H_u are the relative humidities of test and use, and m is the humidity exponent.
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
  finding: "{name}: {verdict}."
  grade_finding: "The maintenance test of grade {grade} is {due}."
  set_aside:
    one: One failure is excluded as not relevant.
    other: "{count} failures are excluded as not relevant."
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
    age: Each sample reaches an equivalent age of {years}; the test says nothing about later wear-out.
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
    finding: The subsequent maintenance test of grade {grade} was {due}.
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
    rests_on: The test “{name}” was accelerated ({assumption}).
    bounds: Its lower bound would be {lower} at {energy} eV, and {without} without acceleration.
    bound: Its lower bound would be {without} without acceleration.
    test_turns: "The test's verdict depends on the assumed acceleration: {others}."
    claim_turns: "The verdict on the declared {name} depends on the assumed acceleration: {others}."
    clause_turns: "The verdict on clause {clause} depends on the assumed acceleration: {others}."
    if_energy: at {energy} eV it would be “{verdict}”
    if_either: at {energy} eV, or without acceleration, it would be “{verdict}”
    if_lower: at the lower activation energy it would be “{verdict}”
    if_none: without acceleration it would be “{verdict}”
    least_factor: For this test to show the declared {MTBF}, the factor must be at least {factor}.
    least_energy: >-
      For this test to show the declared {MTBF}, the factor must be at least {factor}, which takes an activation
      energy of {energy} eV or more.
    other_temperature: The result holds for use at {use} °C, whereas the prediction is for {predicted} °C.
    limits: >-
      The factor is assumed, not measured by this test. It presupposes a constant failure rate, and the same failure
      mechanisms in the test as in use.
    age:
      short: >-
        No sample exceeded an equivalent age of {age}, which is too short to say anything about wear-out over a
        service life of {life} or more.
      below_claim: >-
        No sample exceeded an equivalent age of {age}, which is too short to say anything about wear-out over the
        declared service life of {life}.
      reached: >-
        The samples reached an equivalent age of up to {age}. Wear-out mechanisms have acceleration factors of their
        own, so this does not demonstrate a service life.
    combined: >-
      Accelerated tests enter with their equivalent hours of use, so the estimate also rests on their acceleration
      factors.
    exposure: "{exposure} of equivalent use ({in_test} of test × acceleration factor {factor})"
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
  rejected: The test “{name}” was rejected.
  excluded:
    turns:
      one: >-
        The test “{name}” excludes one failure that is not attributed to the product ({causes}). With it counted, the
        test would {verdict}.
      other: >-
        The test “{name}” excludes {count} failures that are not attributed to the product ({causes}). With them
        counted, the test would {verdict}.
    verdicts:
      accept: be accepted
      reject: be rejected
      continue: not yet be decided
    row:
      one: One failure ({causes}).
      other: "{count} failures ({causes})."
    lower: If counted, the lower bound would be {value}.
    upper: If counted, the upper bound would be {value}.
    no_bound: If counted, no bound could be given.
  brief:
    run: >-
      A relevant failure is one that is attributed to the product. Bounds on a life or a failure rate are one-sided
      chi-square bounds from the whole test record, and assume a constant failure rate.
    trials: >-
      The success ratio is the share of trials in which the product responds correctly. Its bound is the exact
      one-sided binomial bound.
    not_pooled: Each test is assessed on its own.
  standard:
    atmosphere: 15 to 35 °C, 45 to 75 % relative humidity, 86 to 106 kPa
    supplies:
      relay: "AC: 50 Hz ± 0.5 Hz, distortion at most 5 %. DC: ripple at most 6 %"
      measuring-relay: >-
        AC: 50 Hz ± 0.5 %, distortion at most 5 %, DC component at most 2 % of the peak, phases balanced. DC: ripple
        at most 6 %
  monitoring: At least {least} V across an open contact, and at most {most} V across a closed one
schemes:
  title: Protection schemes
  intro: >-
    A single protection set (1oo1) is compared with two redundant schemes. In one out of two (1oo2), either of two
    sets can trip. In two out of three (2oo3), two sets must agree; while one is out of service, both others must.
    Each set is either in service or in one of four kinds of forced outage. The sets are assumed to fail
    independently: common causes, such as shared settings, wiring or supplies, make real redundant schemes worse than
    these figures.
  inputs_title: Indices of one set
  comparison_title: Comparison
  names:
    single: 1oo1
    1oo2: 1oo2
    2oo3: 2oo3
    2oo2: 2oo2
  heads:
    index: Index
    value: Value
    basis: Basis
    second: Second set
    state: State
    probability: Probability
    scheme: Scheme
    failure_to_trip: Failure to trip
    in_zone: Unselective trip, internal fault
    external: Trip on an external fault
    reliability: Reliability
  indices:
    availability: Availability A
    unavailability: Forced outage, all causes
    failure_to_trip: Failure to trip J
    unselective_in_zone: Unselective trip on an internal fault W_E
    unselective_out_of_zone: Trip on an external fault W_F
    reliability: Reliability R
    soundness: Soundness H
    missed: Internal fault not cleared, including outages
    in_zone_share: Share of internal faults P_1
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
    field-with-mttr: field, {seen}; untimed ones are taken to last the MTTR
    all-outages: field; every outage hour, planned ones too
    bound: "{confidence} bound, {seen}"
    bound-with-mttr: "{confidence} bound on the count × MTTR, {seen}"
    not-observed: no demand occurred
    not-recorded: not recorded
    no-mttr: "{seen}; no outage time is known"
    not-stated: not stated
  seen: "{count} seen"
  seen_of: "{count} of {of}"
  field_means: Field values are means over the sets of each set's own figure, so they can differ from the pooled counts.
  bounds: >-
    An event that never occurred in the field enters with its upper confidence bound, not as zero. Figures that use
    such a bound are conservative, and are not estimates.
  unknowns: A dash marks a figure that cannot be computed, because an index that it needs is unknown.
  unlike: In 1oo2 the second set is of a different type; 2oo3 has three sets of this product.
  unlike_named: In 1oo2 the second set is of a different type ({name}); 2oo3 has three sets of this product.
  flaws: >-
    Internal faults that the measuring principle cannot detect: {both} for both sets, {first} for the first only and
    {second} for the second only. Identical sets share these gaps, so adding more does not remove them.
  formula: R = (1 − J − WE)·P1 + (1 − WF)(1 − P1); H = A·R
  compared: The schemes compared. The rates of wrong operation and the reliability are averaged over the working states.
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
  trade_off_alt: >-
    Each scheme is a point at its probability of not clearing an internal fault and of tripping on an external one.
    The table gives the values.
  change: With {name} instead of a single set, {changes}.
  price: It needs a third set, and misses internal faults more often than 1oo2, by a factor of {factor}.
  on_bounds: Some of the inputs are confidence bounds, not estimates.
  changes:
    missed: internal faults are missed {how}
    external: external faults cause a trip {how}
    spurious: spurious trips occur {how}
  how:
    better: less often, by a factor of {factor}
    worse: more often, by a factor of {factor}
    alike: about as often
    better_unscaled: less often
    worse_unscaled: more often
  plot:
    missed: Probability of not clearing an internal fault, including outages
    unwanted: Trip on an external fault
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
  out_of_range: >-
    They hold for up to 0.1 expected failures in one interval or repair; here there are {expected}. The figures are
    therefore too high, and any that would exceed 1 is not given.
  pfd:
    title: Probability of failure on demand
    inputs: >-
      One set has λ_D = {rate} dangerous failures per 10⁶ h ({source}), a diagnostic coverage DC of {coverage}, a
      proof test every T_1 = {interval} and an MTTR of {mttr}. The common-cause factors are β = {beta} for undetected
      and β_D = {detected} for detected failures.
    all_dangerous: "{source}; every failure is taken to be dangerous"
    down_times: tCE = (1 − DC)·T1/2 + MTTR; tGE = (1 − DC)·T1/3 + MTTR
    formula: 1oo1 = λD·tCE; 1oo2 = 2·λi²·tCE·tGE + CCF
    terms: >-
      λ_i is the independent part of λ_D, and CCF the common-cause term. 2oo2 is twice 1oo1; 2oo3 has the factor 6
      instead of 2.
    caption: Average probability of failure on demand, PFDavg
    architecture: Scheme
    common: Common cause makes up {share} of the figure for 1oo2.
    no_common: No common cause is allowed for, so 1oo2 and 2oo3 are optimistic.
    limits: >-
      A scheme MooN trips when M of its N sets do. PFDavg measures only dependability, and assumes rare demands and
      proof tests that find every failure. It is not a claim of a safety integrity level.
    finding: >-
      The average probability of failure on demand is {alone} for a single set, and {pair} for two of which either can
      trip (1oo2).
  routine:
    title: Routine test interval
    inputs: "One set has λ = {rate} per 10⁶ h ({source}). Its self-test reveals ST = {coverage} of failures; the rest stay hidden until a routine test, which takes it out for t = {outage}. The MTTR is {mttr}."
    formula: U(T) = λ(1 − ST)·T/2 + t/T + λ·MTTR; Topt = √(2t/(λ(1 − ST)))
    optimum: In this model the unavailability of one set is lowest, at {value}, with a routine test every {interval}.
    in_use: >-
      With a routine test every {interval}, as now, the unavailability is {value}. This includes the time for which
      failures stay hidden, which the inherent availability does not.
    nothing_hidden: The self-test is stated to reveal every failure, so in this model a routine test only costs time and there is no optimum.
    limits: >-
      This first-order model ignores failures that are revealed by power system faults, and errors introduced by
      testing.
    figure: Unavailability of one set against the routine test interval
  self_check:
    title: Reliability with periodic checks
    result: "With λ = {rate} per 10⁶ h ({source}) and a check every {interval}, R(t) falls to {lowest} before each check, and its mean is {mean}."
    limits: This holds if each check finds every failure and the set is restored at once. Checks do not change the {MTBF}.
    formula: mean R = (1 − exp(−λT))/(λT)
    figure: R(t), restored at each check
  sources:
    pfd: >-
      PFDavg: the simplified low-demand equations of IEC 61508-6, Annex B, as given in published secondary sources.
  fmeda_coverage: The coverage is that of the FMEDA.
  fmeda_draft: The FMEDA is a draft, and counts the modes that are not yet assessed as dangerous and undetected.
  stated: >-
    Values marked as stated are the manufacturer's assumptions for this comparison. They are not test results, and no
    declared figure depends on them.
  long_outages: >-
    They imply that a random outage lasts {outage} on average, whereas the MTTR of {mttr} covers only the repair
    itself.
  defined: >-
    The reliability R is the probability that a scheme in service responds correctly to a fault, inside or outside its
    zone. The soundness H is the probability that it is in service and also responds correctly.
  order: >-
    For identical sets whose probabilities of outage and of wrong operation are below 0.5, the ranking is always the
    same. Availability is highest with 1oo2, then 2oo3, then 1oo1. With all sets in service, failures to trip are
    rarest with 1oo2, then 2oo3, then 1oo1; unselective trips are rarest with 2oo3, then 1oo1, then 1oo2.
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
  title: Part-stress method based on FIDES 2022
  summary: >-
    The prediction is based on the part-stress method of FIDES 2022, for a life profile with a mean board temperature
    of {temperature} °C in service.
  intro: >-
    Parts are rated with the part-stress method of FIDES 2022. The base rate λb is a part's physical failure rate,
    averaged over the life profile. The factor Πinduced covers overstress, and depends on the part's placement, the
    application and the ruggedising.
  source: FIDES Guide 2022, edition A (July 2023), Reliability Methodology for Electronic Systems.
  section: FIDES type {number}
  defaults: "The defaults for the audit factors are those of FIDES; the others are assumptions of this report. The main defaults, with the share of the failure rate that each affects, are: "
  default_temperature: Where no temperature is stated, that of the life profile is used.
  provenance: >-
    The formulas and constants of FIDES 2022 come from secondary sources, chiefly the library rveen/fides and the
    digital edition of ESA's reliability prediction handbook for space. They have not been checked against the guide
    itself.
  cabinet: Typical indoor cabinet (not a profile defined by FIDES)
  own_profile: Stated for this product
  no_audit: None stated
  usual_pm: "{active} for semiconductors, {passive} for other parts"
  by_part: "{factor}, for individual parts"
  by_assembly: "{factor}, in the assembly “{assembly}”"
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
    audit: Audit supporting the stated factors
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
    swing: Temperature cycle amplitude (K)
    cycles: Number of cycles
    cycle_duration: Cycle duration (h)
    peak: Peak temperature (°C)
    vibration: Vibration (g rms)
    pollution: Pollution factor
    application: Application factor Πapplication
  caveats:
    calendar: >-
      FIDES failure rates are per calendar hour, whether or not the product is powered. They do not cover wear-out,
      such as the drying out of electrolytic capacitors.
    single_source: >-
      A part counts as single-source if the constants for its type come from one source, or if the sources differ. The
      package tables for semiconductors and the defaults for ΠPM also come from one source, but are not counted in
      that share.
    stand_in: >-
      Where the sources have no model for a part, such as a varistor or push-button, that of the nearest type is used.
      These substitutions are not part of FIDES, and are marked in the parts list.
    humidity_term: >-
      The available relay and switch models lack the terms for humidity and switching rate. A substitute is used for
      the first, and the contacts are assumed to operate rarely.
    pi_pw: >-
      The sources give different defaults (10 and 2.5) for ΠPW, which applies to power MOSFETs and IGBTs. The higher
      is used.
    pi_film: >-
      The film capacitor model comes from one source, which does not say how to compare an AC rating with the applied
      voltage. Peak values are used for both.
    approximated: >-
      Some parts are rated with a simplified model or with that of a similar part type, so their failure rates are
      approximate.

life:
  over_profile: Lives are calculated over the operating profile, with the parts at {least} to {most} °C.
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
  first_to_end: Without any replacement the life is {life}, limited by the {kind} ({assembly}).
  none_assessed: No life-limited part has been given a life, so the service life is unknown.
  all_dismissed: >-
    The maker has given a reason why each part of a kind that wears out does not limit the life, so no life is
    calculated.
  verdicts:
    met: The declared service life of {required} needs no replacement.
    met-with-replacements: >-
      A service life of {required} is reached only if these parts are replaced on schedule: {kinds}. The first
      replacement is due after {first}.
    not-met: >-
      The declared service life of {required} is not reached, because parts that wear out sooner are not stated to be
      replaceable.
    unknown: It is not yet known whether the declared service life of {required} is reached.
  schedule: Replacement schedule for a service life of {required}. Each life is the shortest in its group.
  groups: Life-limited parts by assembly. Each life is the shortest in its group.
  parts: The life of each part, and its basis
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
    uncapped: "{life} without the upper limit"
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
  unopened: "These items were not examined for parts that wear out: {assemblies}."
  unknown:
    one: One item of the parts list is a module or of unknown type, and was not examined.
    other: "{count} items of the parts list are modules or of unknown type, and were not examined."
  limits: >-
    The lives apply to continuous service. Manufacturers define the end of life in different ways, so no probability
    of survival is implied. Wear-out does not enter the {MTBF}, which holds only while every part is within its life.
  plot:
    first: Parts as delivered
    replacement: Replacement
    end: End of life
    claimed: Declared life
    axis: Years in service
  sources:
    wet-capacitor: >-
      Life of wet capacitors: Rubycon's technical notes on aluminium electrolytic capacitors, and TDK's notes on the
      useful life of power supplies. Ripple factor: Jianghai, taken from a secondary source.
    polymer-capacitor: "Life of polymer capacitors: the rule published by Würth Elektronik."
    fan: "Life of fans: Jamicon, Calculation method of MTTF and L10."
    optocoupler: >-
      Life of optocouplers: Avago, Calculate Reliable LED Lifetime Performance in Optocouplers, with the constants
      reconstructed from its worked example.
  method: >-
    Each calculated life follows from the part manufacturer's rating and the part's temperature and load in this
    product.
  named_item: the item “{name}”
  short_sources:
    wet-capacitor: >-
      Life of wet electrolytic capacitors: technical notes by Rubycon and TDK, with the ripple factor after Jianghai.
    optocoupler: "Life of optocouplers: after Avago, Calculate Reliable LED Lifetime Performance in Optocouplers."
  ceiling: The life of a wet electrolytic capacitor is capped at 15 years, because its seal ages at any temperature.

repair:
  outages: >-
    The availability is calculated with {mttr}, the mean for those failures that take the product out of service.
  title: Repair time
  result: >-
    The mean time to repair (MTTR) is {mttr}. It is the mean of the assemblies' repair times, weighted by their
    failure rates.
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
  of_the_product: "{time} (product MTTR)"
  limits: >-
    The repair times are stated by the manufacturer, and exclude travel and waiting for spares. The weights count all
    part failures, because a redundant assembly is repaired too.
  source: "MTTR from the assemblies' repair times: MIL-HDBK-338 (1984), equation 5.66."

fmeda:
  title: Failure modes, effects and diagnostics (FMEDA)
  intro: >-
    Each part's failure rate is divided among its failure modes. For each mode, the maker states the effect on the
    protection and the share that the diagnostics detect.
  predicted: >-
    The predicted rate of failures that prevent a trip is {dangerous} per 10⁶ h, of which {undetected} go undetected.
    The rate of failures that cause a spurious trip is at most {safe}.
  fractions: The safe failure fraction (SFF) is {sff}, and the diagnostic coverage (DC) is {coverage}.
  sff_alone: No mode is dangerous, so the safe failure fraction (SFF) is {sff}.
  sff: Safe failure fraction
  unassessed: >-
    Modes with {share} of the failure rate have not been assessed, and are counted as dangerous and undetected.
  unrated: Some parts have no failure rate, so the rates are too low and the fractions may change.
  is_draft: The analysis of failure modes is still a draft.
  caption: The failure rate of all parts by effect, without credit for redundancy
  classes:
    dangerous_undetected: Failure to trip, undetected (λ_DU)
    dangerous_detected: Failure to trip, detected (λ_DD)
    safe_undetected: Spurious trip, undetected (λ_SU)
    safe_detected: Spurious trip, detected (λ_SD)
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
    undetected: Undetected, per 10⁶ h
    severity: Severity
    criticality: Criticality
    largest: Most critical parts
  operations:
    failure_to_trip: Failure to trip
    spurious_trip: Spurious trip
  not_recorded: not recorded
  field_caption: Predicted and observed wrong operations, per 10⁶ h. The bound is one-sided at {confidence} confidence.
  field_limits: >-
    The prediction counts hardware failures that would prevent a trip. In service, such a failure shows as a failure
    to trip only if a power system fault occurs before it is repaired, so the field rate should be far lower. The
    field counts also include causes other than hardware, and the spurious trips include those on switching.
  contributors_title: Largest contributors
  undetected: "These assemblies contribute most to the undetected dangerous rate: {assemblies}."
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
    only_a_limit: This is an upper limit, not an achieved SIL.
    not_achieved: >-
      This is an upper limit, not an achieved SIL. Achieving one also requires systematic capability of the software
      and the development process, which is not assessed here.
    unknown: No limit can be given while parts lack a failure rate, or if no mode bears on the trip function.
  basis: "The division into modes comes from these sources, by share of the rate: {shares}."
  bases:
    handbook: handbook data for the part type, {share}
    analogy: handbook data for a similar type, {share}
    stated: the maker's own figures, {share}
    unsplit: not divided, {share}
  limits: Only the first four classes enter SFF and DC. The rates hold within the service life.
  attached: The whole worksheet comes with this dossier as a workbook.
  sources:
    modes: "Failure mode distributions: MIL-HDBK-338B, table 7.8-1, taken from secondary sources."
    method: >-
      SFF and the limits on the SIL follow IEC 61508, and criticality follows MIL-STD-1629A, both as given in makers'
      safety manuals and in textbooks.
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
    The predicted failure rate of {mean} per 10⁶ h is a mean value. Its upper limit at {confidence} confidence is
    {rate} per 10⁶ h, which corresponds to an {MTBF} of {mtbf}.
  judged: Declared values and tender requirements are assessed against this limit.
  judged_on_mean: >-
    At this confidence level the limit is below the mean, so declared values and tender requirements are assessed
    against the mean.
  without_sigma: >-
    No standard deviation is available for {share} of the failure rate. This part is treated as exact, so the limit
    may be too low.
  method: >-
    The limit is a quantile of the gamma distribution with that mean and a standard deviation of {sigma} per 10⁶ h.
    Errors are taken as fully correlated between parts that share a library entry, and as independent otherwise. The
    limit covers the uncertainty of the library's rates, but not that of the model or the stresses.
  approximate: >-
    Because the product is not a simple series system, the limit is found for a linearised model, and the actual
    structure is then evaluated at the corresponding rates. This is an approximation.
  means_elsewhere: >-
    Tables, plots and studies show mean values unless the limit is named. Their verdicts follow the same rule as the
    summary.
  outcome: "{outcome}, at the confidence limit"
  the_claim: Declared value, against the confidence limit
  terminal: Upper limit at {confidence}
  margin:
    met: The lower confidence limit of the predicted {MTBF} exceeds the declared {target} by {margin}.
    not-met: The lower confidence limit of the predicted {MTBF} is {margin} below the declared {target}.

makers:
  summary: >-
    Part manufacturers' failure rates are converted from their reference temperatures to an ambient temperature of
    {temperature} °C, plus any stated temperature rise.
  temperature: Ambient temperature for part manufacturers' failure rates
  intro: >-
    Part manufacturers' failure rates are converted to each part's temperature with the Arrhenius equation and the
    activation energy stated for the part.
  limits: >-
    A part manufacturer's figure usually comes from a steady high-temperature test, which does not cover thermal
    cycling, solder joints or surges. For a part that runs below its reference temperature, a higher activation energy
    gives a more optimistic result.
  life_test: >-
    A rate from a life test is the upper limit at the confidence level stated for that test. Where no failures
    occurred it reflects only the size of the test, and is high for a small test.
  section: Part manufacturer's data
  defaults: "Where no temperature rise is stated, a part with manufacturer's data is taken to be at ambient temperature. The defaults, with the share of the failure rate that each affects, are: "
  default_temperature: Where no temperature is stated, the method's default is used.
  beyond: Parts outside the range of their data account for {share} of the failure rate.
  source: Part manufacturers' reliability data, converted with the Arrhenius equation (k = 8.617 × 10⁻⁵ eV/K).

iec_61709:
  title: Stress model based on IEC 61709
  summary: >-
    The prediction converts the library's reference failure rates to an ambient temperature of {temperature} °C, using
    stress equations based on IEC 61709 and the constants listed.
  air: Ambient temperature of the parts
  intro: >-
    Reference failure rates are converted with stress equations based on IEC 61709, using πT for temperature and πU
    for voltage. No separate credit is taken for derating.
  temperature_constants: Constants of the temperature factor πT
  voltage_constants: Constants of the voltage factor πU
  origins:
    library: Company library
    one_source: Published, one source
    two_sources: Published, two sources
  limits: >-
    The reference failure rates are the company's own. Factors for current, switching load and environment apply only
    where they are entered as fixed factors. Conformity with the standard is not claimed.
  provenance: >-
    The published constants come from secondary sources, and have not been checked against the standard itself.
  section: Based on IEC 61709
  defaults: "Unless stated otherwise, a part has its reference voltage ratio, and a temperature rise equal to its reference temperature less 40 °C. The main defaults, with the share of the failure rate that each affects, are: "
  default_temperature: Where no temperature is stated, the reference of 40 °C is used.
  beyond: Parts outside the range of the equations account for {share} of the failure rate.
  source: >-
    IEC 61709, Electric components – Reliability – Reference conditions for failure rates and stress models for
    conversion.

telcordia:
  title: Based on Telcordia SR-332, Method I
  summary: >-
    The prediction is based on Method I of Telcordia SR-332, with the library's generic rates of Issue {issue} and an
    ambient temperature of {temperature} °C. {figure}
  figures:
    mean: Failure rates are mean values unless described as limits.
    mean_only: >-
      Failure rates are mean values. The library has no standard deviations, so no confidence limit is given, and
      declared values are assessed against the mean.
    issue_1: The generic rates of this issue are already upper limits at 90 % confidence, so no further limit is given.
  issue: Issue of SR-332
  air: Ambient temperature of the parts
  quality: Quality factor πQ
  level: "{factor} (level {level})"
  other_levels: "{usual}; some parts have a different factor"
  environment_factor: Environment factor πE
  environment: "{factor} ({code})"
  intro: >-
    Generic failure rates are multiplied by factors for quality, electrical stress, temperature and environment, based
    on Method I of Telcordia SR-332. No separate credit is taken for derating.
  limits: >-
    The generic failure rates are the company's own. They describe the steady state and exclude early life. The
    factors are not applied to rates stated directly for a part or item. Conformity with the standard is not claimed.
  provenance: >-
    The stress curves and the factors for quality and environment come from a secondary source for Issue 4, and have
    not been checked against the standard itself. The equations were checked against a manufacturer's published
    results.
  section: Based on SR-332, Method I
  defaults: "Unless stated otherwise, a part has the reference stress of 50 % and is at ambient temperature. The main defaults, with the share of the failure rate that each affects, are: "
  default_temperature: Where no temperature is stated, the reference of 40 °C is used.
  beyond: Parts outside the range of the curves account for {share} of the failure rate.
  source: Telcordia SR-332, Reliability Prediction Procedure for Electronic Equipment, Method I.

models:
  choices: Parameters of the prediction
  choice: Parameter
  value: Value
  default: "{value} (default)"
  parts_count: Parts count with rates from {libraries}
  part_stress: MIL-HDBK-217F part stress
  handbook_parts_count: MIL-HDBK-217F parts count
  title_separator: " "
  standards:
    vita-51.1: ANSI/VITA 51.1
    fides: FIDES 2022
    iec-61709: IEC 61709
    telcordia: Telcordia SR-332
  handbook_count: >-
    Where the handbook's parts-count rates are used, ICs are taken as mature (learning factor 1) and each connector as
    a mated pair.
  contained:
    one: "The incorporated product {products} is predicted with its own model: {model}."
    other: "The incorporated products {products} are predicted with their own model: {model}."
  rests_on: >-
    Of the predicted failure rate, {defaults} depends on at least one default input or assumed part type, and {single}
    on constants from a single source.
  checked: The constants of {model} were compared with a copy of the standard ({edition}) by {by} on {date}.
  settled: Checked against the standard, as stated below.
  title: Comparison of prediction models
  intro: >-
    Different models give very different figures for the same parts, so a figure can be compared only with others from
    the same model. Declared values are assessed against the selected model only. The customer edition omits this
    table.
  contained_kept: Incorporated products keep their own models throughout.
  too_large: The parts list has more than {most} different items, so the other models were not calculated.
  table: Prediction with each model for which the data are sufficient
  model: Model or evidence
  stated: "{model} (selected)"
  field: Field, observed
  field_bound: Field, lower limit at {confidence} confidence
  only_choice: "{label}: {value}."
  secondary_sources: >-
    The prediction relies on published secondary sources for data of {models}, and those data have not been checked
    against the original text.

vita:
  title: with the factors of VITA 51.1
  parts:
    parts_count: Commercial ICs and semiconductors
    part_stress: Commercial parts
  summary: "{parts} are rated with the factors of ANSI/VITA 51.1, on the manufacturer's statement of their pedigree."
  summary_withheld: >-
    {parts} are rated with the factors of ANSI/VITA 51.1, on the manufacturer's statement of their pedigree; some
    parts are excluded from this.
  pedigree: Pedigree of the parts, as stated by the manufacturer
  withheld: Parts of unknown pedigree, rated with the handbook alone
  quality: Quality factors of commercial parts
  qualities:
    parts_count: 1 for ICs and discrete semiconductors, as in VITA 51.1; the handbook's for all other parts
    part_stress: >-
      From 0.1 to 1.5, as in VITA 51.1. Parts that it does not cover, such as coils and transformers, keep the
      handbook's factors
  choices:
    bga: Solder joints of a BGA
    connectors: Connectors
    memories: MOS memories above 1 Mbit
    mosfet: Base rate of a MOSFET
    stress: Electrical stress, where it is not known
  values:
    bga: πLC is 100 for plastic packages and 50 for ceramic ones
    connectors: Each counts as half of a mated pair
    memories: The table of VITA 51.1, up to 256 Mbit; its highest value for larger memories
    mosfet: 0.0012 per 10⁶ h, in place of the handbook's 0.012
    stress: Half the rating, for semiconductors, resistors and capacitors
  caveat: >-
    The factors of VITA 51.1 apply only to parts of known pedigree; the manufacturer's statement has not been
    independently verified. This prediction uses those factors, but does not include the disclosure form of VITA 51.0.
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

product:
  title: The product
  photo: Picture of {name}
  installations: Reference installations

abbreviations:
  title: Abbreviations.
  terms:
    BOM: bill of materials
    FIT: failures per 10⁹ hours
    FMEDA: failure modes, effects and diagnostic analysis
    MTBF: mean time between failures
    MTBR: mean time between removals
    MTTF: mean time to failure
    MTTR: mean time to repair
    PFD: probability of failure on demand
    SFF: safe failure fraction
    SIL: safety integrity level

history:
  title: Revision history
  change: Change

declaration:
  title: Reliability declaration
  life: "{MTBF} ({mtbf_name})"
  hours: Hours
  years: Years
  rate: Failure rate, FIT
  predicted: Predicted
  predicted_limit: Predicted, {confidence} confidence limit
  in_field: Field data, lower bound at {confidence} confidence
  in_test: Test, lower bound at {confidence} confidence
  evidence_title: Method, conditions and evidence
  field: "{devices} with {hours} of operation."
  field_failures: "{devices}, {exposure}."
  field_end: The records end on {date}.
  test: "{title}: {details}."
  report: report {report}
  conditions: "Conditions: {conditions}."
  excluded:
    one: One failure is excluded as not attributed to the product.
    other: "{count} failures are excluded as not attributed to the product."
  more_tests:
    one: One more test is reported in the reliability dossier.
    other: "{count} more tests are reported in the reliability dossier."
  service_life: Without replacing parts, the calculated life is {life}.
  predicted_value: "{figure} predicted"
  field_value: "{figure} in the field"
  test_value: "{figure} in test"
  failure: Failure definition
  source: Data source
  redundancy: Redundancy or degraded operation is allowed for; with every part failure counted, the {MTBF} is {mtbf}.
  mttr: The availability assumes an MTTR of {mttr}.
  required: requirement, {value}
  shown: result, {value}
  trials:
    one: 1 failure in {trials}
    other: "{count} failures in {trials}"
  statements:
    met: >-
      We declare that the product named above meets the declared values under the conditions and subject to the notes
      stated here, and that the figures were obtained by the methods and from the records described.
    partly: >-
      We declare that the figures above were obtained by the methods and from the records described, and that the
      product meets the values marked ✓, under the conditions and subject to the notes stated here. We make no
      declaration for the other values.
    figures: >-
      We declare that the figures above apply to the product named, and were obtained by the methods, under the
      conditions and from the records described.
    unmet: >-
      We declare only that the figures above were obtained by the methods and from the records described. We do not
      declare that the product meets the target values.
    draft: This is a draft. It declares nothing and is not for signature.
  bounds: Evidence (bounds at {confidence} confidence)
  target: Target
  not_life: >-
    {MTBF} is a statistical figure for a large population, and is neither a service life nor a warranty period.
  fit: One FIT is one failure per 10⁹ hours.
  dossier: The reliability dossier gives the details.
  numbered_dossier: Reliability dossier {reference} gives the details.
  signatory: Name and position
  stamp: Company stamp
  grade_test: "{title}: {verdict}. The failure rate per 10 operations is {shown}; grade {grade} allows {rate}."
  reported: "Reference: {details}."

brief:
  method_title: Method and conditions
  method: >-
    The failure rates of the parts are added up for each assembly, and those of the assemblies for the product. Rates
    are taken as constant over time. Prediction methods differ widely, so the result can be compared only with figures
    from the same method and conditions.
  stated: "{name}: the failure rate is a figure stated for the item as a whole."
  similar: >-
    {name}: no data are available, so the failure rate is estimated from similar assemblies. The higher of two
    estimates is used.
  degraded: >-
    {name}: {channels} identical channels. Operation can continue, degraded, with up to {tolerated} of them failed.
  degraded_rate: The prediction is conservative here, and counts {counted} of the channels in series.
  redundancy: "{name}: redundant, with {need} of {of} units required."
  common_cause: Common-cause failures are taken as {share} of a unit's failure rate.
  repaired: A failed unit is assumed to be detected at once and restored in {time}.
  not_repaired: A failed unit is assumed not to be repaired, so the rate is an average over the life of the assembly.
  result_title: Result
  draft: This prediction is a draft.
  availability: With a mean time to repair (MTTR) of {mttr}, the inherent availability is {value}.
  availability_draft: With a mean time to repair (MTTR) of {mttr}, the inherent availability is at most {value}.
  assemblies_table: Predicted failure rate by assembly
  largest_type: Largest part type (share of the assembly)
  types_table: Predicted failure rate by part type
  whole:
    item: Bought-in items
    similar: Items estimated by similarity
  limits_title: Scope and limits
  not_a_life: >-
    The {MTBF} describes how often random failures occur in a large population. It is not the service life of a
    device.
  derating: >-
    The prediction takes credit for parts that are operated below their ratings (derating). Without this credit the
    {MTBF} would be {mtbf}.
  all_parts: >-
    Failures that the product tolerates still need repair. Counting these too, a repair is expected every {mtbf}.
  own_rates: >-
    Failure rates stated by the manufacturer or its suppliers, rather than taken from a handbook, account for {share}
    of the result; they have not been independently verified.
  all_own_rates: >-
    All failure rates are stated by the manufacturer or its suppliers; they have not been independently verified.
  defaults: For {share} of the predicted failure rate, at least one input of the stress model is a default value.
  product: "{name}: includes a separately predicted product, with a failure rate of {rate} per 10⁶ h."

measures:
  title: Design and manufacturing measures
  intro: >-
    The following measures are stated for the product. They are given for information, and are not verified in this
    report.
  design: Design
  manufacturing: Manufacturing
