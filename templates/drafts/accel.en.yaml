lab:
  kinds:
    life: Life test
  life_table: Conditions and result
  life_shows: The test shows an {MTBF} of at least {lower} at {confidence} confidence. It had no acceptance plan, so it has no verdict.
  life_finding: "{name} shows an {MTBF} of at least {lower} at {confidence} confidence."
  least_samples: The method asks for at least {least} samples in a grade test.
  period: "{start} to {end}"
  since: from {start}
  rows:
    laboratory: Laboratory
    report: "Report\u00a0number"
    period: Dates
    acceleration: Acceleration
    source: "Source\u00a0of\u00a0the\u00a0assumption"
  followed:
    accept: {dated: "passed on {date}", undated: passed}
    reject:
      dated: failed on {date}, so the grade was not maintained
      undated: failed, so the grade was not maintained
    upgraded:
      dated: replaced by the upgrade test of {date}
      undated: replaced by an upgrade test
    late: "{done} (late: it was due by {due})"
    finding: The next maintenance test of grade {grade} was {due}.
  acceleration:
    models:
      arrhenius: "Arrhenius model, {temperature}\u00a0°C in the test and {use_temperature}\u00a0°C in use, activation energy {energy}\u00a0eV, giving a factor of {factor}"
      peck: "Peck model, {temperature}\u00a0°C and {humidity}\u00a0% RH in the test, {use_temperature}\u00a0°C and {use_humidity}\u00a0% RH in use, activation energy {energy}\u00a0eV, humidity exponent {exponent}, giving a factor of {factor}"
      stated: stated factor of {factor}
    no_source: none is given
    hours: "{in_test} of test, equivalent to {in_use} of use"
    basis: equivalent hours, with an acceleration factor of {factor}
    short: "Still needed: {remaining} of use, or {each} of test on each running sample ({running} left). Further failures allowed: {left}."
    at: Test time, h
    accumulated: Equivalent hours of use
    caption: How the result depends on the assumed acceleration
    case: Assumption
    factor: Factor
    cases:
      assumed: "As assumed, {energy}\u00a0eV"
      stated: As stated
      lower: "Lower activation energy, {energy}\u00a0eV"
      without: No acceleration
    assumes: This assumes an acceleration factor of {factor}.
    rests_on: "{name} is accelerated: {assumption}."
    bounds: "Its lower bound would be {lower} at {energy}\u00a0eV, and {without} without acceleration."
    bound: Its lower bound would be {without} without acceleration.
    test_turns: "The test's verdict turns on the assumed acceleration: {others}."
    claim_turns: "The verdict on the claimed {name} turns on the assumed acceleration: {others}."
    clause_turns: "The verdict on clause {clause} turns on the assumed acceleration: {others}."
    if_energy: "at {energy}\u00a0eV it would be “{verdict}”"
    if_either: "at {energy}\u00a0eV, or without acceleration, it would be “{verdict}”"
    if_lower: at the lower activation energy it would be “{verdict}”
    if_none: without acceleration it would be “{verdict}”
    least_factor: For this test to show the claimed {MTBF}, the factor must be at least {factor}.
    least_energy: "For this test to show the claimed {MTBF}, the factor must be at least {factor}, which takes an activation energy of {energy}\u00a0eV or more."
    other_temperature: "The result holds for use at {use}\u00a0°C, whereas the prediction is for {predicted}\u00a0°C."
    limits: The factor is assumed, not measured by this test. It takes the failure rate as constant, and the same failure mechanisms to act in the test as in use.
    age:
      short: No sample exceeded an equivalent age of {age}, which is too short to say anything of wear-out over a service life of {life} or more.
      below_claim: No sample exceeded an equivalent age of {age}, which is too short to say anything of wear-out over the claimed service life of {life}.
      reached: The samples reached an equivalent age of up to {age}. Wear-out mechanisms have acceleration factors of their own, so this does not demonstrate a service life.
    combined: Accelerated tests enter with their equivalent hours of use, so the estimate also rests on their acceleration factors.
  symbols:
    arrhenius: "An hour of an accelerated test counts as AF hours of use. Ea is the activation energy, k is 8.617333\u00a0×\u00a010⁻⁵\u00a0eV/K, and Tt and Tu are the temperatures of test and use in kelvin."
    peck: Ht and Hu are the relative humidities of test and use, and m is the humidity exponent.
  formulas:
    arrhenius: AF = exp(Ea/k·(1/Tu − 1/Tt))
    peck: AF = (Ht/Hu)^m·exp(Ea/k·(1/Tu − 1/Tt))
  plan:
    accelerated: Those are hours of use. With an acceleration factor of {factor}, they take {hours} of test on all samples together.
    lower_energy: At {energy} eV the factor would be {factor}, and they would take {hours} of test.
    age: Each sample reaches an equivalent age of {years}; the test says nothing of later wear-out.
  criteria:
    ordinary: "Failure\u00a0criteria"
    fatal: "Fatal\u00a0failures"
    names:
      mechanical-damage: visible or mechanical damage that affects performance
      operating-range: narrowed operating range
      accuracy: limiting error or consistency outside the product standard
      dielectric-strength: "failure to withstand 75\u00a0% of the dielectric test voltage (all of it in the first test)"
      insulation-resistance: insulation resistance below the specified value (after the test, below a tenth of it)
      make-contact: make contact fails to close or to reopen
      break-contact: break contact fails to open or to reclose
      sustained-arcing: sustained arcing between contacts
      contact-deformed: permanently deformed contact blade
      coil-temperature: coil temperature rise above its limit
      coil-resistance: "resistance of a DC voltage coil more than 15\u00a0% beyond the specified value"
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
