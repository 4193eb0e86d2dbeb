format:
  minutes: '{value} min'
claims:
  names:
    service_life: Service life
    life_with_replacements: Service life, with replacements
    mttr: MTTR
  rule_for_mttr: The MTTR is a greatest value, so there the two bounds change places.
  qualifiers:
    with-replacements: '{outcome} with replacements'
    not-assessed: '{outcome}; parts not assessed'
    unlimited: '{outcome}; no part limits it'
    stated: '{outcome}; stated, not calculated'
summary:
  life_basis: The first parts to wear out
  repair_basis: The assemblies' repair times
  fmeda_basis: Failure modes of the parts
  fmeda_draft: A draft analysis of failure modes
basis:
  rolled_up_mttr: The prediction takes a mean time to repair (MTTR) of {mttr}, from the repair times stated for the
    assemblies.
prediction:
  stated_mttr: MTTR used
tender:
  no_life: The service life of this product has not been assessed.
diff:
  figures:
    settings:
      mttr: MTTR, stated or rolled up
    service_life:
      life: Life without replacement
      not_assessed: Life-limited parts not assessed
    fmeda:
      dangerous_undetected: Undetected dangerous rate λDU, per 10⁶ h
      safe_failure_fraction: Safe failure fraction
      diagnostic_coverage: Diagnostic coverage
      unassessed_share: Share of the rate whose effect is not assessed
schemes:
  rate_sources:
    fmeda: the FMEDA's rate of failures to trip
  fmeda_coverage: The coverage is that of the FMEDA.
  fmeda_draft: The FMEDA is a draft, and counts the modes that are not yet assessed as dangerous and undetected.
life:
  title: Service life
  without_replacement: Life without replacement
  incomplete_title: Incomplete.
  not_assessed:
    one: One part of a kind that wears out is not assessed. Until it is, the life may be shorter than shown, and no
      service life counts as met.
    other: '{count} parts of kinds that wear out are not assessed. Until they are, the life may be shorter than shown,
      and no service life counts as met.'
  first_to_end: The life without replacement is {life}, set by the {kind} ({assembly}).
  none_assessed: No life-limited part has been given a life, so the service life is unknown.
  all_dismissed: The maker has given a reason why each part of a kind that wears out does not limit the life, so no
    life is calculated.
  verdicts:
    met: The claimed service life of {required} needs no replacement.
    met-with-replacements: 'A service life of {required} is reached only if these parts are replaced on schedule:
      {kinds}. The first replacement is due after {first}.'
    not-met: The claimed service life of {required} is not reached, because parts that wear out sooner are not stated
      to be replaceable.
    unknown: Whether the claimed service life of {required} is reached cannot yet be said.
  schedule: Replacement schedule for a service life of {required}. Each life is the shortest in its group.
  groups: Life-limited parts by assembly. Each life is the shortest in its group.
  parts: The life of each part, and what it rests on
  more_parts:
    one: One more row is in the results file.
    other: '{count} more rows are in the results file.'
  figure: Lives of the life-limited parts, and their replacements
  heads:
    kind: Parts
    part: Part
    life: Life
    replacement: Replacement
    replaceable: Replaceable
  'yes': 'Yes'
  'no': Not stated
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
    dismissed: 'Does not limit the life: {reason}'
    stated: Stated
    uncapped: '{life} before the ceiling'
    source: 'source: {source}'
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
    rated_cycles: '{value} rated cycles'
    cycles_per_year: '{value} a year'
    activation_energy: '{value} eV'
    factor_per_10k: a factor of {value} for 10 K
    storage_life: Storage life {value}
    unpowered: on load {value} of the time
    capacity: '{value} mAh'
    usable_share: '{value} usable'
    self_discharge: self-discharge {value} a year
    current: '{value} mA in use'
    rated_current: '{value} mA in the test'
    duty: lit {value} of the time
  models:
    wet-capacitor: A wet electrolytic capacitor's life, to its maker's drift limits, doubles for every 10 K below
      its rated temperature, down to 40 °C. It has a ceiling of 15 years, because the seal ages at any temperature.
    polymer-capacitor: A polymer capacitor's life, to its maker's drift limits, grows tenfold for every 20 K below
      its rated temperature.
    relay: Relay contacts last for their electrical endurance at the real load, divided by the operations in a year.
    fan: A fan's life is its L10, by which a tenth have failed, adjusted to its temperature.
    cell: A battery lasts until its usable capacity is spent, and at most for its storage life.
    flash: A memory's life ends with its rated erase cycles or its data retention, whichever of those stated comes
      first.
    optocoupler: An optocoupler's life ends when its transfer ratio has fallen as far as in its maker's test. It goes
      with the inverse square of the current, and with temperature at 0.43 eV.
  dismissed:
    one: For one part, the maker has given a reason why it does not limit the life.
    other: For {count} parts, the maker has given a reason why they do not limit the life.
  unopened: 'What may wear out inside these items was not examined: {assemblies}.'
  unknown:
    one: One row of the parts list is a module or of no known kind, and was not examined.
    other: '{count} rows of the parts list are modules or of no known kind, and were not examined.'
  limits: These lives are calculated for continuous service. Makers define the end of life in different ways, so they
    are not probabilities of survival. Wear-out does not enter the {MTBF}, which holds only while every part is within
    its life.
  plot:
    first: Parts as delivered
    replacement: Replacement
    end: End of life
    claimed: Claimed life
    axis: Years in service
  sources:
    wet-capacitor: 'Life of wet capacitors: Rubycon''s technical notes on aluminium electrolytic capacitors, and TDK''s
      notes on the useful life of power supplies. The ripple factor is Jianghai''s, as quoted at second hand.'
    polymer-capacitor: 'Life of polymer capacitors: the rule of one maker, Würth Elektronik.'
    fan: 'Life of fans: Jamicon, Calculation method of MTTF and L10.'
    optocoupler: 'Life of optocouplers: Avago, Calculate Reliable LED Lifetime Performance in Optocouplers. Its constants
      were restored from a damaged copy, and reproduce its example.'
repair:
  title: Repair time
  result: The mean time to repair (MTTR) is {mttr}. It is the mean of the assemblies' repair times, each weighted
    by how often the assembly fails, and the predicted availability rests on it.
  unknown: The mean time to repair (MTTR) is unknown, because not every assembly has a repair time.
  percentile: With lognormal repair times of the stated spread (σ = {spread}), 95 % of repairs are done within {time}.
  draft: Some parts have no failure rate yet, so the weights may still change.
  field:
    one: In the field, one timed repair took {mttr}, which puts the MTTR at no more than {upper} at {confidence} confidence.
    other: In the field, {count} timed repairs took {mttr} on average, which puts the MTTR at no more than {upper}
      at {confidence} confidence.
  field_is_longer: That is significantly longer than the stated times, so the predicted availability is optimistic.
  caption: Repair times by assembly
  share: Share of repairs
  time: Repair time
  of_the_product: '{time} (the product''s)'
  limits: The repair times are stated by the maker, and leave out travel and waiting for spares. Every part counts
    in the rates, because a redundant assembly is repaired too.
  source: 'MTTR from the assemblies'' repair times: MIL-HDBK-338 (1984), equation 5.66.'
fmeda:
  title: Failure modes, effects and diagnostics (FMEDA)
  intro: Each part's failure rate is divided among its failure modes, and the maker states what each mode does to
    the protection and how much of it the diagnostics reveal.
  predicted: Per 10⁶ h, {dangerous} failures are predicted to prevent a trip, and {undetected} of these go undetected;
    at most {safe} cause a spurious trip.
  fractions: The safe failure fraction (SFF) is {sff}, and the diagnostic coverage (DC) is {coverage}.
  sff_alone: No mode is dangerous, so the safe failure fraction (SFF) is {sff}.
  sff: Safe failure fraction
  unassessed: Modes with {share} of the failure rate have not been assessed, and are counted as dangerous and undetected.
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
  field_limits: The prediction counts hardware failures that would prevent a trip; the field sees one only if a fault
    comes before the repair, so its rate should be far lower. The field's events also include causes other than hardware,
    and its spurious trips include those on switching.
  contributors_title: Largest contributors
  undetected: 'The largest shares of the undetected dangerous rate are those of: {assemblies}.'
  with_share: '{name} ({share})'
  critical_item: '{name} ({assembly}) {value}'
  contributors: The parts that add most to the undetected dangerous rate
  severity_caption: Criticality by severity, in failures per million missions of {time}, whether detected or not.
    Classes are not to be added up.
  severities:
    I: I, catastrophic
    II: II, critical
    III: III, marginal
    IV: IV, minor
    none: Not classed
  no_sil: no SIL
  limit:
    title: Hardware limit on the SIL
    architecture: For a type {type} element with this SFF, the architectural constraints (IEC 61508-2, route 1H) allow
      {at_0} with a hardware fault tolerance of 0, {at_1} with 1 and {at_2} with 2.
    pfd: The PFDavg of {scheme}, {pfd}, allows {sil} on low demand if the whole budget is given to this product.
    no_pfd: No PFDavg is calculated for the stated fault tolerance, and it could set a lower limit.
    result: With a fault tolerance of {tolerance}, the hardware allows at most {sil}.
    none: With a fault tolerance of {tolerance}, the hardware allows no SIL.
    only_a_limit: This is a limit, not a SIL achieved.
    not_achieved: 'This is a limit, not a SIL achieved: that also needs systematic capability, of the software and
      the development process, which is not assessed here.'
    unknown: No limit can be given while parts lack a failure rate, or if no mode bears on the trip function.
  basis: 'The division into modes comes from these sources, by share of the rate: {shares}.'
  bases:
    handbook: the handbook's row for the part, {share}
    analogy: its row for a similar part, {share}
    stated: the maker's own figures, {share}
    unsplit: not divided, {share}
  limits: Only the first four classes enter SFF and DC. The rates hold within the service life.
  attached: The whole worksheet comes with this dossier as a workbook.
  sources:
    modes: 'Shares of failure modes: MIL-HDBK-338B, table 7.8-1, from transcriptions and not from the handbook''s
      own pages.'
    method: SFF and the limits on the SIL follow IEC 61508, and criticality MIL-STD-1629A, as makers' safety manuals
      and textbooks give them. They were not checked against the standards' text.
  sheet:
    download: FMEDA worksheet (xlsx)
    title: FMEDA of {name}. Fill in the shaded columns. A line left blank follows the rules in product.yaml; without
      a rule it counts as dangerous and undetected.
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
