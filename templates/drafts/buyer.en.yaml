format:
  full_stop: "."
  percent: "{value}\u00a0%"
  fit: "{value}\u00a0FIT"
  bracketed: "{text} ({aside})"
terms:
  field: Field data
plots:
  others: Other {count}
cover:
  product: Catalogue entry
  model: Model
  family: Product family
  product_revision: Hardware revision
  firmware: Firmware
  address: Address
  states:
    uncommitted: uncommitted changes
  edition_notes:
    internal: Internal. Not for customers, as it names parts and sites and has all input files attached.
  prepared: Prepared by
  checked: Checked by
  approved: Approved by
notices:
  draft:
    one: One fitted part has no failure rate yet. The predicted {MTBF} is therefore only an upper limit, and no declared value counts as met.
    other: "{count} fitted parts have no failure rate yet. The predicted {MTBF} is therefore only an upper limit, and no declared value counts as met."
  unreleased_mark: Not yet released
claims:
  caption: Declared values and their evidence. Field and test figures are one-sided bounds at {confidence} confidence.
  caption_predicted: Declared values and their evidence
  claim: Characteristic
  declared: Declared
  rule: A value is demonstrated when the lower confidence bound from field data or a test reaches it. A prediction is a calculation, and does not count as a demonstration.
  rule_for_mttr: The MTTR is a maximum, so its upper bound is used.
  if_constant: assumes a constant failure rate, which the field data does not support
  none: No reliability targets are declared; the figures are given for information.
  counted: "{bound} with all events"
  only_with_exclusions: only with the exclusions noted
  if_counted: "With all events counted: {verdict}"
  names:
    correct_operation: Correct-operation rate
    correct_trip: Correct-trip rate
  in_text:
    mtbf: "{MTBF}"
    availability: inherent availability
    correct_operation: correct-operation rate
    correct_trip: correct-trip rate
    success_ratio: success ratio
    service_life: service life
    mttr: MTTR
  outcomes:
    refuted: contradicts it
    open: inconclusive
  verdicts:
    predicted: Met by prediction
    open: Not demonstrated
    conflicting: Conflicting evidence
  qualifiers:
    with-replacements: "{outcome} with scheduled replacements"
    not-assessed: "{outcome}; some parts not assessed"
    unlimited: "{outcome}; no life-limited parts"
    stated: "{outcome}; manufacturer's figure"
summary:
  figures: Key figures
  figure: Characteristic
  evidence: Source
  lower_bound: Lower bound, {confidence}
  operations: "{count} correct in {of} operations"
  tests:
    continue: not yet decided
  air: "{temperature}\u00a0°C"
  given_rates: Sum of the failure rates given for the parts
  own_rates: The prediction is the sum of the failure rates given for the parts and sub-units.
  parts_count: The prediction uses the parts-count method.
  part_stress: The prediction uses the part-stress method, at an ambient temperature of {temperature} °C.
  not_counted: Field events that are not attributed to the product are excluded. With them, the mean time between removals is {mtbr}.
  shown: Result
  grade_bound: at most {rate}, with {confidence} confidence
  conditions_only: The figures apply to the stated conditions, and are not a service life.
  schemes: The dossier also assesses the product in protection schemes.
  derating: The prediction takes credit for derating; without that credit the {MTBF} is {mtbf}.
  range: One or more assemblies are estimated from similar ones, which puts the predicted {MTBF} between {low} and {high}. The lower value is used.
  mission_short: Over the stated mission profile the predicted {MTBF} is {mtbf}, which is below the declared value.
  not_constant: The failure rate in the field is not constant. The field {MTBF} is an average over the ages seen so far, and its bound does not hold for older devices.
  operational: With every outage counted, the operational availability in the field is {value}, which is below the declared inherent availability.
  revision:
    share: The field figures cover hardware revisions {revisions}. The revision offered, {revision}, has had {exposure}, which gives an {MTBF} of at least {lower}.
    short: On its own, that does not demonstrate the declared {target}.
    absent: The field records name no device of the hardware revision offered, {revision}. They cover {revisions}.
  only:
    estimate: The {label} is estimated at {value}.
    lower: With {confidence} confidence, the {label} is at least {value}.
    basis: "{evidence}: {basis}."
  notes_title: Notes on these figures
  use: The figures are intended for comparing offers and for planning maintenance and spares.
  not_life: "{MTBF} ({mtbf_name}) is not service life: it says how often random failures occur in a large population before wear-out begins."
  prediction_limits: The prediction covers hardware failures under the stated conditions, and excludes software faults, wrong settings, wiring errors and misuse.
  life_basis: Life of the first part to wear out
  repair_basis: Repair times of the assemblies
  fmeda_basis: Failure modes of the parts
  fmeda_draft: Draft analysis of failure modes
product:
  title: The product
  photo: Picture of {name}
  installations: Reference installations
basis:
  failure_title: Definition of a failure.
  failure: A failure is any loss of a specified function that the product itself causes, including a wrong operation.
  excluded: Events that are not attributed to the product are reported, but not counted as failures.
  constant_rate: Failure rates are constant over time and failures are independent, unless stated otherwise.
  series: Any part failure counts as a failure of the product, except where redundancy or degraded operation is shown.
  series_only: Any part failure counts as a failure of the product.
  mttr: The mean time to repair (MTTR) of {mttr} is the manufacturer's figure.
  rolled_up_mttr: The mean time to repair (MTTR) of {mttr} is calculated from the repair times stated for the assemblies.
  confidence: Confidence bounds are one-sided at {confidence}, unless stated otherwise.
  rounding: "{MTBF}, availability and confidence bounds are rounded in the conservative direction. A year is 8,760 h."
  rounding_only: Confidence bounds are rounded in the conservative direction.
  customer: The manufacturer holds the detailed records on which this dossier is based.
  notes: Further information
findings:
  largest: “{name}” contributes most to the predicted failure rate, with {share}.
  second: Together with “{name}” it accounts for {share}.
  margin:
    met: The predicted {MTBF} exceeds the declared {target} by {margin}.
    not-met: The predicted {MTBF} is {margin} below the declared {target}.
  rests_on_derating: The prediction reaches the declared {MTBF} only with the credit for derating; without it the {MTBF} is {mtbf}.
  workshop: Including the part failures that the product tolerates, one repair is predicted every {mtbf}.
  one_year: The predicted probability of running for one year without a failure is {share}.
  conclusion:
    title: Conclusion.
    draft: No conclusion can be drawn until every fitted part has a failure rate.
    demonstrated: "Demonstrated by field data or test: {names}."
    predicted: "Met by prediction, and not yet demonstrated: {names}."
    open: "Not demonstrated by the evidence so far: {names}."
    conflicting: "The evidence conflicts on: {names}."
    not-met: "Not met: {names}."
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
    excluded: "These hold only with the exclusions noted in the summary: {names}."
    observed: With {confidence} confidence, the {MTBF} in the field is at least {mtbf}.
    calculated: The predicted {MTBF} is {mtbf} under the stated conditions.
    tests: "Verification tests passed: {passed} of {tests}."
sources:
  data: "Source of the data: {source}"
  paper_a: 晏国华, 郑国顺 (Acheng Relay Works). PMH-40 系列母线差动保护屏可靠性预计与统计分析 (Reliability prediction and statistics of the PMH-40 busbar protection panels; in Chinese).
  paper_b: 晏国华, 刘焱铎, 姜振山 (Acheng Relay Works). PGL-64 型多功能故障录波屏可靠性估算分析 (Reliability estimate of the PGL-64 fault recorder panel; in Chinese), with an annex of 1990 on the ZSY-1.
  paper_c: 韩天行, 王刚军. 量度继电器可靠性试验和评估方法的研究 (Reliability testing and assessment of measuring relays; in Chinese). 继电器 25(5), 1997.
  paper_d: 王野雷 (Jilin Electric Power Survey and Design Institute). 继电保护系统的可靠性概率指标估计及分析方法 (Probability indices of protection systems; in Chinese). Manuscript received 1992.
  paper_e: 韩天行 (Xuchang Relay Research Institute). 继电器及装置可靠性试验(指数分布)及评定方法 (Reliability testing and assessment of relays under the exponential distribution; in Chinese).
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
record:
  attached: The PDF is in PDF/A-3 format, and has these input files and the results file attached.
  inputs: Input files and their checksums
tables:
  intro: This appendix lists the columns of each input table and how they were interpreted.
  rows:
    one: The header is on line {line}, followed by one row of data.
    other: The header is on line {line}, followed by {count} rows of data.
  left_out: "Lines not read as data: {kinds}."
  skipped:
    header: "repeated headers ({count})"
    repeat: "items listed twice ({count})"
    zero: "rows with zero quantity ({count})"
  uses:
    header: "Recognised by header: {columns}."
    content: "Recognised by header and content: {columns}."
    stated: "Assigned by the author: {columns}."
    ignored: "Excluded by the author: {columns}."
    in-doubt: "Not read, but possibly relevant to the results: {columns}."
    no-bearing: "Not used: {columns}."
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
  failure: Failure
  source: Data source
  redundancy: Redundancy or degraded operation is allowed for; with every part failure counted, the {MTBF} is {mtbf}.
  mttr: The availability assumes an MTTR of {mttr}.
  required: "requirement, {value}"
  shown: "result, {value}"
  trials:
    one: 1 failure in {trials}
    other: "{count} failures in {trials}"
  statements:
    met: We declare that the product named above meets the declared values under the conditions and subject to the notes stated here, and that the figures were obtained by the methods and from the records described.
    partly: We declare that the figures above were obtained by the methods and from the records described, and that the product meets the values marked ✓, under the conditions and subject to the notes stated here. We make no declaration for the other values.
    figures: We declare that the figures above apply to the product named, and were obtained by the methods, under the conditions and from the records described.
    unmet: We declare only that the figures above were obtained by the methods and from the records described. We do not declare that the product meets the target values.
    draft: This is a draft. It declares nothing and is not for signature.
  bounds: Evidence ({confidence} confidence)
  target: Target
  not_life: "{MTBF} is a statistical figure for a large population, and is neither a service life nor a warranty period."
  fit: One FIT is one failure per 10⁹ hours.
  dossier: The reliability dossier gives the details.
  numbered_dossier: Reliability dossier {reference} gives the details.
  signatory: Name and position
  stamp: Company stamp
