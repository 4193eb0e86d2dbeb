tender:
  kind: Statement of compliance with reliability requirements
  title: Tender {reference}
  made_up: This document is only an example. Some or all of its data are made up.
  draft: The prediction for at least one product is incomplete.
  compliance: Compliance
  statement: Bidder's statement
  project: Project
  products: Products offered
  product:
    named: "{name} ({details})"
    separator: ", "
    model: model {value}
    revision: hardware revision {value}
    firmware: firmware {value}
  declaration: In response to tender {reference} of {buyer}, we declare that the products named above have the reliability figures given under “Offered” in the compliance table, on the evidence and under the conditions stated there. The remarks in the table are part of this statement.
  all_met: Every required value in the compliance table is met.
  no_deviation: There is no deviation.
  deviating:
    one: We deviate from one of the required values ({total} in all), as listed below.
    other: We deviate from {count} of the required values ({total} in all), as listed below.
  outcome:
    exceeded:
      one: Under clause {clauses} we offer a better value than is required.
      other: Under clauses {clauses} we offer better values than are required.
    excluded:
      one: Compliance with clause {clauses} depends on excluding events that are not attributed to the product. The table gives the bound with and without them.
      other: Compliance with clauses {clauses} depends on excluding events that are not attributed to the product. The table gives the bounds with and without them.
    accelerated:
      one: Compliance with clause {clauses} depends on the acceleration assumed for a test, which the table states.
      other: Compliance with clauses {clauses} depends on the acceleration assumed for a test, which the table states.
    predicted:
      one: Under clause {clauses} we rely on a prediction, which service or testing has not demonstrated.
      other: Under clauses {clauses} we rely on predictions, which service or testing has not demonstrated.
    replaced:
      one: The service life under clause {clauses} requires the replacement of wearing parts.
      other: The service life under clauses {clauses} requires the replacement of wearing parts.
  deviations: Deviations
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
  caption: "{name}. Field and test figures are one-sided bounds at {confidence} confidence."
  clause: Clause
  columns:
    text: Text of the clause
    required: Required
    offered: Offered
    evidence: Evidence, method and conditions
    deviation: Compliance or deviation
    remarks: Remarks
  accepted: "Evidence accepted: {kinds}"
  not_offered: No figure is offered.
  with_replacements: with wearing parts replaced
  exceeds: Exceeds
  complies: Complies
  deviation: Deviation
  with_exclusions: only with the exclusions under Remarks
  with_acceleration: only with the acceleration under Remarks
  reason: Reason
  reasons:
    not-met: The evidence falls short of the required value.
    conflicting: Some of the evidence demonstrates the required value, and some falls short of it.
    open: The evidence that this clause accepts is not sufficient to show the required value.
    offered: We do not commit to the required value.
  no_life: The service life of this product has not been assessed.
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
    own_record: This clause is judged on the field record of revision {revision} alone, since that of the whole fleet could overstate its reliability.
    unseen: The field records give no separate figure for revision {revision}, which is the one offered.
  evidence:
    kinds: {field: Field, test: Test, prediction: Prediction}
    accepted: {field: field data, test: tests, prediction: prediction}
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
    correct_operation: "{correct} of {total} responses were correct, counting trips and restraints."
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
    date: Data to {value}.
    stated_rates: The sum of the failure rates stated for the assemblies.
    life: The time until the first part wears out, calculated from the parts' rated lives and operating conditions.
    mttr: The assemblies' repair times, weighted by their failure rates.
  notes:
    verdicts: A value is demonstrated when the confidence bound from the field or from a test meets it. “Exceeds” means that the value offered is better than the one required, and that the evidence supports it.
    mtbf: MTBF (mean time between failures) and MTTF (mean time to failure) describe how often random failures occur among many devices. Neither is a service life.
    availability: Inherent availability is MTBF/(MTBF + MTTR), where MTTR is the mean time to repair. It leaves out planned outages and waiting time.
    prediction: A prediction is a calculation for the hardware under the stated conditions, and does not hold for harsher ones.
  annex: "Annex {number}: {name}"
