field:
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
    rejected: The test is then failed.
    verdicts:
      same: The verdict on {target} would stay the same.
      demonstrated: In that case {target} would be demonstrated.
      predicted: In that case {target} would be met by prediction only.
      open: In that case {target} would not be demonstrated.
      conflicting: In that case the evidence on {target} would conflict.
      not-met: In that case {target} would not be met.
  qualifies:
    sources: {field: The field data, test: A laboratory test}
    refuted:
      upper: "{source} contradicts the figure of {target}: with {confidence} confidence the {figure} is at most {value}."
      lower: "{source} contradicts the figure of {target}: with {confidence} confidence the {figure} is at least {value}."
    operational: With every outage counted, planned ones too, the operational availability in the field is {value}. The figure of {target} is an inherent availability, which counts only repairs.
    optimistic: "The field has significantly more failures than predicted: {count} against {expected}."
    average: The field {MTBF} is an average over the ages seen so far, and its bound does not hold for other ages.
    never_tripped: No correct trip is on record. The correct-operation rate shows only that the product stays stable on external faults, not that it trips when it should.
    excluded:
      one: The field {MTBF} excludes one event that is not attributed to the product ({causes}). Counting it would lower the bound from {without} to {counted}.
      other: The field {MTBF} excludes {count} events that are not attributed to the product ({causes}). Counting them would lower the bound from {without} to {counted}.
    undated: The field records do not say when they end, so they may not describe current production.
    ends: The field records end on {date}.
    old: The field records end on {date}, {age} before the date of this document, and may not describe current production.
lab:
  rejected: The test “{name}” was failed.
  excluded:
    turns:
      one: The test “{name}” excludes one failure that is not attributed to the product ({causes}). With it counted, the test would {verdict}.
      other: The test “{name}” excludes {count} failures that are not attributed to the product ({causes}). With them counted, the test would {verdict}.
    verdicts: {accept: be passed, reject: be failed, continue: not yet be decided}
