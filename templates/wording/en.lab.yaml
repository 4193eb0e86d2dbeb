lab:
  title: Laboratory tests
  intro: A test is decided by the limit that it reaches first; a relevant fatal failure rejects it whenever it happens. Estimates and bounds use the whole record. Tests are not pooled.
  kinds:
    mtbf: "{MTBF} verification"
    fixed-time: Fixed-time test
    grade: Failure-rate grade test
    success-ratio: Success-ratio test
    availability: Availability verification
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
  formulas:
    life: T = Σti + (n − r)·t without replacement, T = n·t with it; lower bound = 2T/χ²(C; 2r + 2)
    rate: λU = 10·χ²(C; 2r + 2)/(2T)
    success: RL = (n − r)/(n − r + (r + 1)·F(C; 2r + 2, 2n − 2r))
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
