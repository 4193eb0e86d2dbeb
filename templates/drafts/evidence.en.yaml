field:
  exposure:
    one: The records cover one device, with {hours} of operation ({years}).
    other: The records cover {count} devices, with {hours} of operation in total ({years}).
  as_of: They end on {date}.
  all_from_dates: Hours are counted as the calendar time in service, less recorded downtime.
  from_dates:
    one: For one device, hours are counted as the calendar time in service, less recorded downtime.
    other: For {count} devices, hours are counted as the calendar time in service, less recorded downtime.
  basis:
    every_return: Every return counts as a failure unless it is listed as excluded.
  left_out:
    withdrawn:
      one: One further device left service on an unknown date without a failure.
      other: '{count} further devices left service on an unknown date without a failure.'
    spare:
      one: One further device is a spare.
      other: '{count} further devices are spares.'
    later:
      one: One further device entered service after the records end.
      other: '{count} further devices entered service after the records end.'
    blank:
      one: One further device has no failure count.
      other: '{count} further devices have no failure count.'
  complete: The figures assume that every failure was reported.
  no_count: The records give no count of failures, so no {MTBF} can be derived from them.
  heads:
    differs: Significant difference
    ratio: Definition, x ÷ n
    seen: Observed failures
    time: Device-years
    since: In service since
    record: Field record
    with_excluded: Bound with excluded events counted
    cause: Cause given to customers
  mtbf:
    no_failure: No failure occurred, so there is a lower bound but no point estimate.
    plots:
      both: Predicted, observed and declared {MTBF}. Each bound is one-sided at {confidence}.
      claimed: Observed and declared {MTBF}. Each bound is one-sided at {confidence}.
  comparison:
    caption: Predicted and observed failures
    chance: Probability if the prediction holds
    none: '{chance} (no failure)'
    at_most: '{chance} ({count} or fewer)'
    at_least: '{chance} ({count} or more)'
    bases:
      low: Lower end of the predicted range
      headline: Predicted failure rate
      all_parts: All part failures
    verdicts:
      consistent: The field data is consistent with the prediction.
      between: The observed count lies between the predicted figures, and differs significantly from each.
      draft: The draft gives only a lower limit of the failure rate, so the field data neither supports nor contradicts it.
    rule: A prediction is called pessimistic or optimistic only if this Poisson probability is below 0.05 for every predicted figure.
    redundancy: If the records count only losses of function, compare them with the predicted failure rate. If they count every repair, including those of redundant parts, compare them with all part failures.
  availability:
    observed_mttr: The inherent availability A_i uses the MTTR observed in the field; T_m is the total repair time.
    stated_mttr: No repair of a failure was timed in the field, so the inherent availability A_i uses the stated MTTR of {mttr}.
    mttr_uncertain:
      one: The bound allows for sampling error in both the {MTBF} and the MTTR, which comes from a single repair time (m = 1). Repair times are assumed exponential; F is the quantile of the F distribution.
      other: The bound allows for sampling error in both the {MTBF} and the MTTR, which comes from m = {count} repair times. Repair times are assumed exponential; F is the quantile of the F distribution.
    mttr_known: The bound on the inherent availability allows for sampling error in the {MTBF}, and takes the MTTR as exact.
    outages: The operational availability A_o counts the device's whole outage time T_o, including planned outages but not those of the protected plant.
    no_outages: Outage times are not recorded, so the operational availability cannot be given.
    serviced:
      one: One outage without a failure took {hours} of maintenance work.
      other: For comparison, {count} outages without a failure took {hours} of maintenance work, or {mean} each.
  operations:
    intro: A protection device is on standby for almost all of its life, so it is also assessed by its response to each demand. Wrong operations are failures to trip and all unwanted trips. The bounds are exact (Clopper-Pearson); B⁻¹ is the quantile of the beta distribution.
    none: No operations are recorded, so the correct-operation rate and the other operation indices cannot be given.
    not_observed: no demand occurred
    demands_missing: Where the log holds wrong operations but no correct ones, no rate can be calculated and no claim assessed. The wrong operations still count as failures.
    only_wrong: The records hold wrong operations but no correct ones. If correct ones go unrecorded, these indices understate the performance.
    by_time: Frequency of operations
    names:
      unselective_trip: Trip on an external fault
    ratios:
      correct_operation: (correct trips + correct restraints) ÷ (correct trips + correct restraints + wrong operations)
      correct_trip: correct trips ÷ (correct trips + wrong operations)
      failure_to_trip: failures to trip ÷ internal faults
      unselective_trip: trips on external faults ÷ external faults
      switching_trip: trips on switching ÷ switching operations
    kinds:
      spurious: of which spurious (no fault, no switching)
    partial: Operations are recorded for only part of the fleet ({years}), and the indices cover only that part.
  ageing:
    meanings:
      no-trend: The data is consistent with a constant failure rate, but does not prove it.
    oldest: The oldest device has run for {hours} ({years}); the data says nothing about later ages.
    tests:
      times: The trend test sums 2 ln(T/T(t)) over the failures, where T(t) is the fleet's operating time up to the age t. It gives χ² = {statistic} with {freedom} degrees of freedom. The two-sided p-value is {chance}; a value below {level} rejects a constant rate.
      intervals: The likelihood-ratio test of a power-law exponent of 1 gives χ² = {statistic} with one degree of freedom. The p-value is {chance}; a value below {level} rejects a constant rate.
      likelihood: The likelihood-ratio test of a Weibull shape of 1 gives χ² = {statistic} with one degree of freedom. The p-value is {chance}; a value below {level} rejects a constant rate.
    weibull: A Weibull distribution is fitted by maximum likelihood, with the surviving devices as censored data and with likelihood-ratio bounds. A shape below 1 means a falling failure rate, and above 1 a rising one.
  breakdown:
    title: Breakdown of the field record
    years_spread: Each device's operating hours are spread evenly over its time in service, regardless of when its outages occurred.
    groups_plot: '{MTBF} by group. Each bound is one-sided at {confidence}.'
    rule: A difference is significant if an exact binomial test of the row against all the others finds it, at a level of {level} for the table as a whole.
    shares: The predicted shares are of all part failures, without credit for redundancy.
    foreign:
      one: One more failure is attributed to something that the prediction does not cover.
      other: '{count} more failures are attributed to something that the prediction does not cover.'
    share_differs:
      more: larger share
      fewer: smaller share
    expected: The expected failures are the assembly's predicted rate times the fleet's hours. The test compares shares, so it shows where failures concentrate, not by how much a rate is exceeded.
  uncounted:
    title: Excluded events
    events:
      one: One event is excluded as not relevant.
      other: '{count} events are excluded as not relevant.'
    wrong:
      one: One of them is a wrong operation, and is also excluded from the operation indices.
      other: '{count} of them are wrong operations, and are also excluded from the operation indices.'
    removals:
      one: Adding the one excluded failure or wrong operation to the failures gives the mean time between removals (MTBR).
      other: Adding the {count} excluded failures and wrong operations to the failures gives the mean time between removals (MTBR).
    by_reason: Excluded events by reason
    causes: 'Customers are given these causes: {causes}.'
  plots:
    claimed: Declared
    all_parts: Prediction, all part failures
  findings:
    seen: The field records show {exposure}, which gives an {MTBF} of {mtbf}.
    none_seen: The field records show no failure in {hours}.
    removals:
      one: With the one excluded event counted, the field {MTBF} would be {mtbf}, with a lower bound of {lower}.
      other: With the {count} excluded events counted, the field {MTBF} would be {mtbf}, with a lower bound of {lower}.
    expected:
      headline: The prediction gives {expected} failures for the same operating time.
      low: The lower end of the predicted range gives {expected} failures for the same operating time.
      all_parts: The prediction gives {expected} part failures for the same operating time.
      draft: The draft prediction gives at least {expected} failures for the same operating time.
    none: If it were right, the probability of no failure would be {chance}.
    at_most: If it were right, the probability of {count} or fewer would be {chance}.
    at_least: If it were right, the probability of {count} or more would be {chance}.
    ageing:
      no-trend: The failure rate shows no significant trend at ages up to {years}.
    never_called: No internal fault occurred, so the field record does not show whether the product trips when it should.
    more:
      revisions: Hardware revision {names} fails significantly more often than the rest of the fleet.
      sites: The failure rate at {names} is significantly higher than in the rest of the fleet.
      assemblies: 'A significantly larger share of the failures than predicted is in: {names}.'
    against: The field records show {exposure}.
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
    counted_cause: '{cause}: {count}'
    figures:
      mtbf: '{MTBF}'
      availability: inherent availability
      correct_operation: correct-operation rate
      correct_trip: correct-trip rate
      success_ratio: success ratio
      mttr: MTTR
    operations:
      one: The {figure} in the field excludes one wrong operation that is not attributed to the product ({causes}).
      other: The {figure} in the field excludes {count} wrong operations that are not attributed to the product ({causes}).
    removals:
      one: The {figure} in the field excludes one event that is not attributed to the product ({causes}).
      other: The {figure} in the field excludes {count} events that are not attributed to the product ({causes}).
    test:
      one: The {figure} from the test “{name}” excludes one failure that is not attributed to the product ({causes}).
      other: The {figure} from the test “{name}” excludes {count} failures that are not attributed to the product ({causes}).
    bounds:
      lower:
        one: The lower bound at {confidence} confidence is {without} with this event excluded, and {counted} with it counted.
        other: The lower bound at {confidence} confidence is {without} with them excluded, and {counted} with them counted.
      upper:
        one: The upper bound at {confidence} confidence is {without} with this event excluded, and {counted} with it counted.
        other: The upper bound at {confidence} confidence is {without} with them excluded, and {counted} with them counted.
    no_bound: not defined
    refuting:
      lower: The lower bound is then {value}.
      upper: The upper bound is then {value}.
    rejected: The test is then rejected.
    verdicts:
      same: The verdict on the figure of {target} would be the same.
      demonstrated: The figure of {target} would then be demonstrated.
      predicted: The figure of {target} would then be met by prediction only.
      open: The figure of {target} would then not be demonstrated.
      conflicting: The evidence on the figure of {target} would then conflict.
      not-met: The figure of {target} would then not be met.
  qualifies:
    sources:
      field: The field data
      test: A laboratory test
    refuted:
      upper: '{source} contradicts the figure of {target}: with {confidence} confidence the {figure} is at most {value}.'
      lower: '{source} contradicts the figure of {target}: with {confidence} confidence the {figure} is at least {value}.'
    operational: With every outage counted, planned ones too, the operational availability in the field is {value}. The figure of {target} is an inherent availability, which counts only repairs.
    optimistic: 'The field has significantly more failures than predicted: {count} against {expected}.'
    average: The field {MTBF} is an average over the ages seen so far, and its bound does not hold for other ages.
    never_tripped: No correct trip is on record. The correct-operation rate shows only that the product stays stable on external faults, not that it trips when it should.
    excluded:
      one: The field {MTBF} excludes one event that is not attributed to the product ({causes}). Counting it would lower the bound from {without} to {counted}.
      other: The field {MTBF} excludes {count} events that are not attributed to the product ({causes}). Counting them would lower the bound from {without} to {counted}.
    undated: The field records do not say when they end, so they may not describe current production.
    ends: The field records end on {date}.
    old: The field records end on {date}, {age} before the date of this document, and may not describe current production.
  single_row: '{caption}. {cells}.'
  device_years: '{value} device-years'
  topics:
    hours: Operating time.
    failures: Failures.
    left_out: Not included.
  brief:
    caption: Figures observed in the field
    observed_mttr:
      one: MTTR {mttr}, from one repair
      other: MTTR {mttr}, from {count} repairs
    stated_mttr: MTTR {mttr}, as stated by the maker
    repairs:
      one: One repair of {hours}
      other: '{count} repairs, {hours} in total'
    correct_operation: '{count} correct out of {of}'
    correct_trip: '{count} correct out of {of}'
    mtbf_method: The {MTBF} is the operating time divided by the number of failures; its one-sided chi-square bound assumes a constant failure rate.
    both_uncertain: The bound on the inherent availability allows for sampling error in both the {MTBF} and the MTTR.
    operational: With every outage of the device counted, including planned ones, the operational availability is {value}.
    operations_method: The correct-operation rate counts both correct trips and correct restraints on external faults; the correct-trip rate counts trips only. Both are set against all wrong operations, and have exact binomial bounds.
    excluded:
      one: One event is excluded because it is not attributed to the product ({causes}).
      other: '{count} events are excluded because they are not attributed to the product ({causes}).'
    untested: The records are not sufficient to test whether the failure rate is constant.
    with_excluded: With the excluded events counted, the bound would be {lower}.
    estimate: The number of relevant failures is {count}, which gives an {MTBF} of {mtbf}.
    no_failure: No relevant failure occurred.
outlook:
  title: Outlook and spares
  intro: These figures are for planning, and assume a constant failure rate. No verdict depends on them.
  not_constant: These figures assume a constant failure rate, which the field data rejects, so they are only a rough guide. No verdict depends on them.
  planning: These figures are for planning. No verdict depends on them.
  others_constant: These figures are for planning, and all but the expected returns assume a constant failure rate. No verdict depends on them.
  others_not_constant: The expected returns follow the fitted trend. The other figures assume a constant failure rate, which the field data rejects, so they are only a rough guide. No verdict depends on any of them.
  returns:
    not_relevant: Excluded returns are added in the proportion seen so far.
    range_means: The range allows for random variation in the future count and for sampling error in the estimate, but not for a wrong model or a new cause of failure.
    rough: The field data rejects a constant rate, so this is only a rough guide.
    in_a_year: The expected number of returns in the 12 months after the records end is {expected}, with a {confidence} prediction range of {low} to {high}.
  needs:
    title: Field evidence still needed
    when: Expected by
    chance: Probability
    pace:
      one: Hours are device-hours. The dates assume that the one device not recorded as withdrawn stays in service, with demands as frequent as so far.
      other: Hours are device-hours. The dates assume that the {count} devices not recorded as withdrawn stay in service, with demands as frequent as so far.
    none_running: No device is still in service, so this fleet will give no further evidence.
    caution: The probability is that of completing this run without a failure or wrong operation, at the rate seen so far. Each such event increases the evidence needed.
  combined:
    caution: The weight is an engineering judgement, and test hours are treated as equivalent to hours in service.
    fatal:
      one: One test had a fatal failure, and its hours are left out.
      other: '{count} tests had a fatal failure, and their hours are left out.'
    conflict: The prediction and the field data differ significantly, so the combined estimate should not be used. The customer edition leaves it out.
  spares:
    intro: The stock s is the smallest that covers the returns of N = {count} devices during a lead time L = {lead_time} with a probability of {level}. μ is the expected number of returns in that time. Every removal takes one spare device, whether or not it was a relevant failure.
    bases:
      prediction: Prediction, all part failures
lab:
  intro: A test is accepted or rejected at whichever limit it reaches first, and a relevant fatal failure rejects it at any time. Estimates and bounds use the whole test record. Tests are not pooled.
  reasons:
    failures: Relevant failure number {count} occurred after {at}, before the {required} required for acceptance were completed.
    reached:
      one: The required {required} were completed with one relevant failure; the plan allows {allowed}.
      other: The required {required} were completed with {count} relevant failures; the plan allows {allowed}.
  field_reasons:
    reached: The point estimate, {value}, reaches the target of {target}. This rule ignores sampling error; a claim is judged by the lower bound.
    below: The point estimate, {value}, is below the target of {target}.
    bound: No failure has occurred, so there is no point estimate. The lower bound, {lower}, reaches the target of {target}.
    no-failure: No failure has occurred, so there is no point estimate, and no lower bound reaches the target of {target} yet. More operating time is needed.
  ages: The failure rate is assumed constant. No sample ran beyond {length}, so the test says nothing about later wear-out.
  failures:
    at:
      hours: Test time, h
    description: Description
    set_aside: excluded as not relevant
    fatal_set_aside: fatal type, excluded as not relevant
    no_reason: cause not stated
    ran_on: A sample with an excluded failure is taken to have stayed in the test, unless it is shown as withdrawn.
    left_early: withdrawn without a failure
  symbols:
    life: n samples run for a time t, and r of them fail at the times t_i. T is the accumulated time; the form in brackets applies with replacement. θ_L is the lower bound of the {MTBF} at the confidence C.
    rate: With r relevant failures in T operations, λ_U is the upper bound of the failures per 10 operations at the confidence C.
    success: With r failures to operate or false operations in n trials, R_L is the lower bound of the success ratio at the confidence C.
    arrhenius: An hour of an accelerated test counts as AF hours of use. E_a is the activation energy, k is 8.617333 × 10⁻⁵ eV/K, and T_t and T_u are the temperatures of test and use in kelvin.
    peck: H_t and H_u are the relative humidities of test and use, and m is the humidity exponent.
  finding: '{name}: {verdict}.'
  set_aside:
    one: One failure is excluded as not relevant.
    other: '{count} failures are excluded as not relevant.'
  plan:
    age: Each sample reaches an equivalent age of {years}; the test says nothing about later wear-out.
  acceleration:
    test_turns: 'The test''s verdict depends on the assumed acceleration: {others}.'
    claim_turns: 'The verdict on the declared {name} depends on the assumed acceleration: {others}.'
    clause_turns: 'The verdict on clause {clause} depends on the assumed acceleration: {others}.'
    least_factor: For this test to show the declared {MTBF}, the factor must be at least {factor}.
    least_energy: For this test to show the declared {MTBF}, the factor must be at least {factor}, which takes an activation energy of {energy} eV or more.
    limits: The factor is assumed, not measured by this test. It presupposes a constant failure rate, and the same failure mechanisms in the test as in use.
    age:
      short: No sample exceeded an equivalent age of {age}, which is too short to say anything about wear-out over a service life of {life} or more.
      below_claim: No sample exceeded an equivalent age of {age}, which is too short to say anything about wear-out over the declared service life of {life}.
  rejected: The test “{name}” was rejected.
  excluded:
    turns:
      one: The test “{name}” excludes one failure that is not attributed to the product ({causes}). With it counted, the test would {verdict}.
      other: The test “{name}” excludes {count} failures that are not attributed to the product ({causes}). With them counted, the test would {verdict}.
    verdicts:
      accept: be accepted
      reject: be rejected
      continue: not yet be decided
    row:
      one: One failure ({causes}).
      other: '{count} failures ({causes}).'
    lower: If counted, the lower bound would be {value}.
    upper: If counted, the upper bound would be {value}.
    no_bound: If counted, no bound could be given.
  brief:
    run: Bounds on a life or a failure rate are one-sided chi-square bounds from the whole test record, and assume a constant failure rate.
    trials: The bound on a success ratio is the exact one-sided binomial bound.
    not_pooled: Each test is assessed on its own.
  rows:
    atmosphere: Atmosphere
    supply: Supply
    monitoring: Contact monitoring
    excluded: Excluded
  standard:
    atmosphere: 15 to 35 °C, 45 to 75 % relative humidity, 86 to 106 kPa
    supplies:
      relay: 'AC: 50 Hz ± 0.5 Hz, distortion at most 5 %. DC: ripple at most 6 %'
      measuring-relay: 'AC: 50 Hz ± 0.5 %, distortion at most 5 %, DC component at most 2 % of the peak, phases balanced. DC: ripple at most 6 %'
  monitoring: At least {least} V across an open contact, and at most {most} V across a closed one
schemes:
  intro: 'A single protection set (1oo1) is compared with two redundant schemes. In one out of two (1oo2), either of two sets can trip. In two out of three (2oo3), two sets must agree; while one is out of service, both others must. Each set is either in service or in one of four kinds of forced outage. The sets are assumed to fail independently: common causes, such as shared settings, wiring or supplies,
    make real redundant schemes worse than these figures.'
  names:
    single: 1oo1
    1oo2: 1oo2
    2oo3: 2oo3
    2oo2: 2oo2
  indices:
    unselective_in_zone: Unselective trip on an internal fault W_E
    unselective_out_of_zone: Trip on an external fault W_F
    missed: Internal fault not cleared, including outages
    in_zone_share: Share of internal faults P_1
  bases:
    field-with-mttr: field, {seen}; untimed ones are taken to last the MTTR
    not-observed: no demand occurred
  bounds: An event that never occurred in the field enters with its upper confidence bound, not as zero. Figures that use such a bound are conservative, and are not estimates.
  unlike: In 1oo2 the second set is of a different type; 2oo3 has three sets of this product.
  unlike_named: In 1oo2 the second set is of a different type ({name}); 2oo3 has three sets of this product.
  flaws: 'Internal faults that the measuring principle cannot detect: {both} for both sets, {first} for the first only and {second} for the second only. Identical sets share these gaps, so adding more does not remove them.'
  compared: The schemes compared. The rates of wrong operation and the reliability are averaged over the working states.
  trade_off_alt: Each scheme is a point at its probability of not clearing an internal fault and of tripping on an external one. The table gives the values.
  change: With {name} instead of a single set, {changes}.
  price: It needs a third set, and misses internal faults more often than 1oo2, by a factor of {factor}.
  on_bounds: Some of the inputs are confidence bounds, not estimates.
  changes:
    missed: internal faults are missed {how}
    spurious: spurious trips occur {how}
  how:
    better: less often, by a factor of {factor}
    worse: more often, by a factor of {factor}
  plot:
    missed: Probability of not clearing an internal fault, including outages
    unwanted: Trip on an external fault
  out_of_range: They hold for up to 0.1 expected failures in one interval or repair; here there are {expected}. The figures are therefore too high, and any that would exceed 1 is not given.
  pfd:
    inputs: One set has λ_D = {rate} dangerous failures per 10⁶ h ({source}), a diagnostic coverage DC of {coverage}, a proof test every T_1 = {interval} and an MTTR of {mttr}. The common-cause factors are β = {beta} for undetected and β_D = {detected} for detected failures.
    terms: λ_i is the independent part of λ_D, and CCF the common-cause term. 2oo2 is twice 1oo1; 2oo3 has the factor 6 instead of 2.
    architecture: Scheme
    limits: A scheme MooN trips when M of its N sets do. PFDavg measures only dependability, and assumes rare demands and proof tests that find every failure. It is not a claim of a safety integrity level.
    finding: The average probability of failure on demand is {alone} for a single set, and {pair} for two of which either can trip (1oo2).
  routine:
    optimum: In this model the unavailability of one set is lowest, at {value}, with a routine test every {interval}.
    in_use: With a routine test every {interval}, as now, the unavailability is {value}. This includes the time for which failures stay hidden, which the inherent availability does not.
    limits: This first-order model ignores failures that are revealed by power system faults, and errors introduced by testing.
  sources:
    pfd: 'PFDavg: the simplified low-demand equations attributed to IEC 61508-6, Annex B, taken from secondary sources.'
  stated: Values marked as stated are the maker's assumptions for this comparison. They are not test results, and no declared figure depends on them.
  long_outages: They imply that a random outage lasts {outage} on average, whereas the MTTR of {mttr} covers only the repair itself.
  defined: The reliability R is the probability that a scheme in service responds correctly to a fault, inside or outside its zone. The soundness H is the probability that it is in service and also responds correctly.
  order: For identical sets whose probabilities of outage and of wrong operation are below 0.5, the ranking is always the same. Availability is highest with 1oo2, then 2oo3, then 1oo1. With all sets in service, failures to trip are rarest with 1oo2, then 2oo3, then 1oo1; unselective trips are rarest with 2oo3, then 1oo1, then 1oo2.
  heads:
    failure_to_trip: Failure to trip
    in_zone: Unselective trip, internal fault
    external: Trip on an external fault
    reliability: Reliability
life:
  first_to_end: Without any replacement the life is {life}, limited by the {kind} ({assembly}).
  verdicts:
    met: The declared service life of {required} needs no replacement.
    not-met: The declared service life of {required} is not reached, because parts that wear out sooner are not stated to be replaceable.
    unknown: It is not yet known whether the declared service life of {required} is reached.
  parts: The life of each part, and its basis
  basis:
    uncapped: '{life} without the upper limit'
  unopened: 'These items were not examined for parts that wear out: {assemblies}.'
  unknown:
    one: One item of the parts list is a module or of unknown type, and was not examined.
    other: '{count} items of the parts list are modules or of unknown type, and were not examined.'
  plot:
    claimed: Declared life
  sources:
    wet-capacitor: 'Life of wet capacitors: Rubycon''s technical notes on aluminium electrolytic capacitors, and TDK''s notes on the useful life of power supplies. Ripple factor: Jianghai, taken from a secondary source.'
    polymer-capacitor: 'Life of polymer capacitors: the rule published by Würth Elektronik.'
    optocoupler: 'Life of optocouplers: Avago, Calculate Reliable LED Lifetime Performance in Optocouplers, with the constants reconstructed from its worked example.'
  method: Each calculated life follows from the part maker's rating and the part's temperature and load in this product.
repair:
  result: The mean time to repair (MTTR) is {mttr}. It is the mean of the assemblies' repair times, weighted by their failure rates, and is used for the predicted availability.
  of_the_product: '{time} (product MTTR)'
  limits: The repair times are stated by the maker, and exclude travel and waiting for spares. The weights count all part failures, because a redundant assembly is repaired too.
fmeda:
  intro: Each part's failure rate is divided among its failure modes. For each mode, the maker states the effect on the protection and the share that the diagnostics detect.
  predicted: The predicted rate of failures that prevent a trip is {dangerous} per 10⁶ h, of which {undetected} go undetected. The rate of failures that cause a spurious trip is at most {safe}.
  classes:
    dangerous_undetected: Failure to trip, undetected (λ_DU)
    dangerous_detected: Failure to trip, detected (λ_DD)
    safe_undetected: Spurious trip, undetected (λ_SU)
    safe_detected: Spurious trip, detected (λ_SD)
  heads:
    undetected: Undetected, per 10⁶ h
  field_limits: The prediction counts hardware failures that would prevent a trip. In service, such a failure shows as a failure to trip only if a power system fault occurs before it is repaired, so the field rate should be far lower. The field counts also include causes other than hardware, and the spurious trips include those on switching.
  undetected: 'These assemblies contribute most to the undetected dangerous rate: {assemblies}.'
  limit:
    only_a_limit: This is an upper limit, not an achieved SIL.
    not_achieved: This is an upper limit, not an achieved SIL. Achieving one also requires systematic capability of the software and the development process, which is not assessed here.
  bases:
    handbook: handbook data for the part type, {share}
    analogy: handbook data for a similar type, {share}
  sources:
    modes: 'Failure mode distributions: MIL-HDBK-338B, table 7.8-1, taken from secondary sources.'
    method: SFF and the limits on the SIL follow IEC 61508, and criticality follows MIL-STD-1629A, both as given in makers' safety manuals and in textbooks.
