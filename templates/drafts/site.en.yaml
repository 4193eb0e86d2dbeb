site:
  out_of_date_mark: out of date
  out_of_date_title: Out of date.
  out_of_date: The data has changed since this page and its files were made, and they could not be renewed.
  draft_limit: "Draft: an upper limit"
  field_bound: Field MTBF
  test_bound: Test MTBF
  accelerated_bound: Accelerated test
  claimed: Declared
  at_confidence: at {confidence} confidence
  no_claim: Nothing declared
  tests:
    accept: Test passed
    reject: Test failed
    continue: Test undecided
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
  compared_note: Field and test figures are lower confidence bounds. Predictions made by different methods or for different conditions cannot be compared.
  compared_some: The plot shows the {count} products with the lowest MTBF, out of {total}.
  life_axis: MTBF (MTTF if not repairable), h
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
    celsius: "{value}\u00a0°C"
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
    note: The last commits to this product's data, each calculated with today's reldossier. Uncommitted changes are left out. “reldossier diff” gives every cause.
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
  out_of_date: Out of date
  not_renewed: its data has errors, so its last good documents are shown; “reldossier check” lists the errors
  tests: Tests that failed or are undecided
  exclusions: Verdicts that depend on excluded events
  rests_on_exclusions: "{claim}: with the excluded events counted, the verdict would be “{verdict}”"
  overstressed: Overstressed parts
  beyond_limit: "{part} ({place}) is overstressed: {kind} is {stress} of the rating, against a limit of {limit}"
  more_beyond_limit:
    one: One more stress is above its limit
    other: "{count} more stresses are above their limits"
  failing: Assemblies, revisions and sites that fail too often
  assembly: "{name} accounts for {failures} of {total} field failures, against a predicted share of {predicted}"
  revision: "Hardware revision {name} has had {own}, against {others} for the other revisions"
  site: "Site {name} has had {own}, against {others} at the other sites"
  optimistic: More field failures than predicted
  expected: "Failures in the field: {seen}, where the prediction expects {expected}"
  not_constant: Failure rates that change with age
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
  ends: The field data ends on {date}, more than {limit} before {today}
  undated: The field data has no end date; state field.as_of
  unrated:
    one: One fitted part has no failure rate
    other: "{count} fitted parts have no failure rate"
  warning_count:
    one: One warning; “reldossier check” shows it
    other: "{count} warnings; “reldossier check” lists them"
  as_of: Old data and overdue tests are judged as of {date}, the date of the catalogue's latest data.
