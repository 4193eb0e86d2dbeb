stress:
  title: Part-stress models
  intro: Parts are rated with the part-stress models of MIL-HDBK-217F Notice 2, which take no derating credit on top.
  conditions: "The environment and the air temperature are: "
  default_temperature: Where no temperature is stated, the handbook's for the environment is used.
  shares: What the predicted failure rate rests on
  rests_on: Basis of the rate
  bases:
    known_inputs: Stress model, with every input known
    with_defaults: Stress model, with at least one default
    parts_count: No stress model, so the library's parts-count rate is kept
    stated: No stress model, so the stated or estimated rate is kept
  defaults: "Most defaults are the values behind the handbook's parts-count tables. The main ones, each with the share of the rate that uses it, are: "
  default_share: "{name} ({share})"
  beyond: Parts beyond the handbook's tables, such as large memories, make up {share} of the failure rate. They take the last band of their table, so their rate may be too low.
  beyond_parts: "They are: "
  largest: The largest rows with a stress model, worked out
  part: Part
  working: Quantity × base rate × factors; inputs
  section: Model {number}
  assumed: "defaults: "
  source: MIL-HDBK-217F, Reliability Prediction of Electronic Equipment, Notice 2 (1995), sections 5 to 22. Part-stress models. The constants of integrated circuits were read on the pages of Notice 1; the others come from published transcriptions, checked against each other and against the handbook's parts-count tables.
  inputs:
    base: λb
    c1: C1
    c2: C2
    lambda_cyc: λcyc
    ecf: ECF
    pi_a: πA
    pi_c: πC
    pi_cyc: πCYC
    pi_e: πE
    pi_f: πF
    pi_k: πK
    pi_l: πL
    pi_p: πP
    pi_q: πQ
    pi_r: πR
    pi_s: πS
    pi_sr: πSR
    pi_t: πT
    pi_v: πV
    temperature: T
    stress: S
    activation: Ea
    dissipation: P
    capacitance: C
    frequency: f
    swing: ΔT
    strain: strain
    pins: pins
    rated_power: rating
    rated_current: rating
    characters: characters
    series_resistance: series resistance
    operations: operations
    matings: matings
    holes: holes
    hand_holes: hand-soldered holes
    planes: planes
  units:
    temperature: °C
    activation: eV
    dissipation: W
    capacitance: µF
    frequency: MHz
    swing: K
    rated_power: W
    rated_current: A
    series_resistance: Ω/V
    operations: per h
    matings: per 1000 h
    temperature_rise: K
    ambient_rise: K
    voltage: V
    current: A
    failure_rate: per 10⁶ h
  keys:
    assumed_type: type or size of the part
    ambient_rise: rise of the local air
    application: application
    beyond_tables: beyond the tables
    capacitance: capacitance
    characters: characters
    contacts: contact form
    current: current
    derating: derating S
    dissipation: dissipation
    failure_rate: failure rate
    frequency: frequency
    gauge: contact gauge
    hand_holes: hand-soldered holes
    holes: holes
    load: kind of load
    matings: matings
    operations: operations
    package: package
    pi_f: construction factor
    pi_q: πQ
    pins: pin count
    planes: planes
    poles: poles
    product_temperature: air temperature
    quality: quality level
    quantity: quantity
    rate_id: type
    rated_current: rated current
    rated_power: rated power
    rated_temperature: rated temperature
    screening_points: screening points
    series_resistance: series resistance
    stress: stress
    surface_mount: surface-mount joints
    temperature_rise: temperature rise
    value: value
    voltage: voltage
    write_cycles: write cycles
  choices:
    accept: accepted
    inductive: inductive
    lamp: lamp
    linear: linear
    resistive: resistive
    switching: switching
studies:
  title: Operating conditions and design studies
  intro: Each study runs the prediction again with something changed. Claims are judged on the baseline.
  draft: Some parts have no rate, so every {MTBF} here is an upper limit.
  baseline: Baseline
  no_figure: no figure
  celsius: "{value}\u00a0°C"
  full_stop: .
  colon: ": "
  conditions: Conditions
  change: "{MTBF} change"
  claims: Claim
  contained: In these studies a contained product moves by as many kelvins as this one, and into the same environment.
  contained_at: "In the baseline, {name} keeps its own conditions: "
  temperature:
    title: Temperature
    intro: The air temperature changes, and each part keeps its stress and its rise above the air.
    fixed: At the baseline, {share} of the rate does not follow temperature (stated and parts-count rates, and models without a temperature factor), so the true curve may be steeper.
    overstressed: There is no figure where a part would be beyond its stated or assumed temperature rating.
    axis: Air temperature, °C
    table: The prediction by temperature. The baseline is in bold.
    plot: Predicted {MTBF} against temperature
    alt: The predicted {MTBF} falls as the temperature rises.
  environment:
    title: Environment
    held: The environment factors change, and the temperature of the stress models stays as in the baseline.
    implied: Each environment takes its own column of the library. The handbook's columns each assume a temperature, so parts count has no temperature of its own to vary.
    fixed: At the baseline, {share} of the rate is stated for no particular environment and is kept as it is, so the true differences may be larger.
    empty: There is no figure where the library gives no rate for one of the parts.
    head: Environment
    table: The prediction by environment. The baseline is in bold.
    plot: Predicted {MTBF} by environment
    alt: One bar for the predicted {MTBF} in each environment of the table.
  mission:
    title: Mission profile
    intro: The failure rates of the phases are weighted by their shares of the operating time.
    table: The mission profile
    phase: Phase
    share: Share of time
    mean: Weighted mean
  derating:
    title: Derating check
    limits: "The limits of applied over rated stress are: "
    kinds:
      capacitor: capacitor voltage
      resistor: resistor power
      semiconductor_power: semiconductor power
      semiconductor_voltage: semiconductor voltage
      relay: relay contact current
    within:
      one: The one BOM row with a known stress is within its limit.
      other: All {count} BOM rows with a known stress are within their limits.
    beyond:
      one: One BOM row is beyond its derating limit, of {checked} with a known stress.
      other: "{count} BOM rows are beyond their derating limits, of {checked} with a known stress."
    unchecked:
      one: One row of these kinds has no known stress, and is not checked.
      other: "{count} rows of these kinds have no known stress, and are not checked."
    table: Parts beyond their derating limits
    table_cut: The {count} stresses that are furthest beyond their limits. The results file has them all.
    kind: Kind of stress
    stress: Stress
    limit: Limit
  scenarios:
    title: Scenarios
    table: Scenarios beside the baseline
    head: Scenario
    all_parts: all parts
    redundancy: "{name}: {need} of {of} needed, β = {beta}, {repair}"
    no_repair: no repair
    moved: "{name}: λ from {before} to {after}"
    contained: A scenario's changes to parts do not reach into contained products.
  advice:
    title: What would help most
    intro: Each change is tried alone, so the gains do not add up. They are gains in the model; cost and feasibility are not weighed.
    pair: A duplicated assembly is taken to have a common-cause share of 10 % and no repair, and to need no added parts.
    pair_repaired: A duplicated assembly is taken to have a common-cause share of 10 % and repair in {time}, and to need no added parts.
    table: The changes with the largest gain
    head: Change
    cooler: Cool the air by 10 K, to {to} °C
    quality: Buy {family} one quality level better
    quality_to: "Buy {family} one quality level better (quality: {to})"
    stress: Halve the electrical stress on {family}
    redundancy: "{name}: duplicate it, so that either copy suffices"
    part: "{name}: halve its rate, with fewer or better parts"
  budget:
    excess: To meet what is claimed, the failure rate must fall by {excess} per 10⁶ h ({cut}), to {allowed}.
    draft: To meet what is claimed, the failure rate must fall by at least {excess} per 10⁶ h ({cut}), to {allowed}.
    table: Each assembly's budget, in proportion to its share. Rates are per 10⁶ h.
    now: Predicted
    budget: Budget
    to_go: Has to go
  findings:
    defaults: "{share} of the predicted failure rate comes from stress models that use at least one default input."
    mission: Over the mission profile the predicted {MTBF} is {mtbf}.
    mission_short: Over the mission profile the predicted {MTBF} is {mtbf}, which falls short of the claim.
    mission_draft: Over the mission profile the predicted {MTBF} is at most {mtbf}.
    best: "The largest gain in {MTBF} among the changes tried is {gain}. "
  families:
    resistor: resistors
    potentiometer: potentiometers
    capacitor: capacitors
    inductor: inductors
    transformer: transformers
    diode: diodes
    transistor: transistors
    opto: optoelectronic parts
    ic: ICs
    module: modules
    relay: relays
    switch: switches
    connector: connectors
    connection: connections
    board: circuit boards
    crystal: crystals
    filter: filters
    fuse: fuses
    lamp: lamps
    meter: meters
    motor: motors
    other: other parts
