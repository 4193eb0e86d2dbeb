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
      mttr: Stated MTTR
      confidence: Confidence
