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
  left_out:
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
    mttr_known: Its bound allows for chance in the {MTBF}, not in the MTTR.
    no_inherent: Without both a failure count and a repair time, observed or stated, there is no inherent availability.
    outages: The operational availability (Ao) counts all outage hours To of the device, planned ones too, but not those of the protected plant.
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
    tests:
      times: "The trend test sums 2 ln(T/T(t)) over the failures, T(t) being the fleet's operating time at ages up to t. It gives χ² = {statistic} with {freedom} degrees of freedom. The two-sided probability of that at a constant rate is {chance}; below {level} rejects it."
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
