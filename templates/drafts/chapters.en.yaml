brief:
  method_title: Method and conditions
  method: The failure rates of the parts are added up for each assembly, and those of the assemblies for the product. Rates are taken as constant over time.
  stated: "{name}: the failure rate is a figure stated for the item as a whole."
  similar: "{name}: no data are available, so the failure rate is estimated from similar assemblies. The higher of two estimates is used."
  degraded: "{name}: {channels} identical channels. Operation can continue, degraded, with up to {tolerated} of them failed."
  degraded_rate: The prediction is conservative here, and counts {counted} of the channels in series.
  redundancy: "{name}: redundant, with {need} of {of} units required."
  common_cause: Common-cause failures are taken as {share} of a unit's failure rate.
  repaired: A failed unit is assumed to be detected at once and restored in {time}.
  not_repaired: A failed unit is assumed not to be repaired, so the rate is an average over the life of the assembly.
  result_title: Result
  draft: This prediction is a draft.
  availability: With a mean time to repair (MTTR) of {mttr}, the inherent availability is {value}.
  availability_draft: With a mean time to repair (MTTR) of {mttr}, the inherent availability is at most {value}.
  assemblies_table: Predicted failure rate by assembly
  largest_type: Largest part type (share of the assembly)
  types_table: Predicted failure rate by part type
  whole:
    item: Bought-in items
    similar: Items estimated by similarity
  limits_title: Scope and limits
  not_a_life: The {MTBF} describes how often random failures occur in a large population. It is not the service life of a device.
  derating: The prediction takes credit for parts that are operated below their ratings (derating). Without this credit the {MTBF} would be {mtbf}.
  all_parts: Failures that the product tolerates still need repair. Counting these too, a repair is expected every {mtbf}.
  own_rates: Failure rates that were supplied with the product data, and not taken from a handbook, account for {share} of the result; they have not been independently verified.
  all_own_rates: All failure rates were supplied with the product data; they have not been independently verified.
  defaults: For {share} of the predicted failure rate, at least one input of the stress model is a default value.
measures:
  title: Design and manufacturing measures
  intro: The following measures are stated for the product. They are given for information, and are not verified in this report.
  design: Design
  manufacturing: Manufacturing
prediction:
  title: Reliability prediction
  intro: The failure rates λ of the parts are added up for each assembly, and those of the assemblies for the product. Rates are in failures per 10⁶ h; 1 per 10⁶ h is 1,000 FIT.
  blocks: Reliability block diagram, with the failure rate of each block per 10⁶ h
  k_of_n: "{need} of {of} required"
  rated_from: Based on
  bases:
    parts: Parts list
    product: Incorporated product
    stated: Bought-in item
  pareto: Pareto chart of the assemblies
  result: The predicted failure rate is {rate} per 10⁶ h ({fit} FIT), which gives an {MTBF} of {mtbf} ({years}).
  result_draft: The predicted failure rate is at least {rate} per 10⁶ h ({fit} FIT), so the {MTBF} is at most {mtbf} ({years}).
  over_year: It exceeds a maintenance interval of one year by {margin}.
  the_claim: Declared value
  reliability: Reliability R(t), the probability of operating for a time t without failure
  reliability_draft: Upper limits of the reliability R(t), the probability of operating for a time t without failure
  after_year: "After one year: {value}"
  by_mttr: Halving the repair time to {half} would give an availability of {better}; doubling it to {double} would give {worse}.
  derating_title: Effect of derating
  derating: Where the parts list states a derating factor S (applied stress divided by rated stress), the part's rate is multiplied by S to the power k, with k = 5 unless stated otherwise. The table shows how much the result depends on this. The rule is not part of MIL-HDBK-217F, whose generic rates already assume derated parts.
  derating_table: Prediction with and without credit for derating
  with_credit: With derating credit
  without_credit: Without derating credit
  states:
    all_up: All channels working
    degraded: "Degraded:\nup to {count} failed"
    copies_up: "{count} working"
structures:
  bought_in: Incorporated products and bought-in items
  product: "{name}: incorporates the {product}, for which its own report gives λ = {rate}."
  stated: "{name}: λ = {rate} is taken as stated, and is not recalculated here."
  sum: Including the assembly's own parts, λ = {quantity} × {rate} + {own} = {total}.
  markov: "State transition diagram: {name}"
  degraded: The assembly has N identical channels, each with failure rate λ, and can run degraded with up to n of them failed. The repair rate μ is 10⁶ divided by the repair time in hours. The model is conservative, as it treats the other N − n channels as being in series. A failure of any one of these fails the assembly directly (rate Λ), so the result is close to (N − n)λ, far above that of true redundancy.
  degraded_alt: With all channels working, the assembly degrades at rate L and is repaired at rate μ. From either state it fails at rate Λ.
  degraded_worked: "{name}: λ = {rate}, N = {channels}, n = {tolerated} and a repair time of {repair} give an equivalent rate of {total}."
  redundancy: The assembly has n identical units in active redundancy, each with failure rate λ, of which k are required. A fraction β of failures has a common cause and affects all units at once. A failed unit is assumed to be detected at once and repaired at rate μ, which is 10⁶ divided by the repair time in hours. The equivalent rate is the reciprocal of the mean time to the first failure of the assembly from independent causes, plus the common-cause rate βλ.
  redundancy_alt: A chain of states in which one unit fails at each step. Any common-cause failure leads directly to the failed state.
  redundancy_worked: "{name}: λ = {rate}, k = {need}, n = {of}, β = {beta} and {repair} give an equivalent rate of {total}."
  repaired: a repair time of {time}
  never_repaired: no repair (μ = 0, so the rate is an average over the life of the assembly, not a constant)
  common_cause: Common-cause failures (βλ = {rate}) account for {share} of this rate.
  no_common_cause: Common-cause failures are not included. Redundant units do sometimes fail together, so this rate is optimistic.
  two_repair_times: The repair time of {repair} applies while the product stays in service; its MTTR of {mttr} applies when the product as a whole has failed.
  similar_title: Estimate from similar assemblies
  similar: The failure rate of an assembly without data is estimated in two ways from n known assemblies, each with a similarity grade g from 0.1 (very different) to 0.9 (very similar). The grades are an engineering judgement. The two estimates give a range, and the prediction uses the higher one.
  similar_table: "Reference assemblies: {name}"
printed:
  title: Comparison with an earlier report
  intro: The figures of an earlier report are compared below with those recalculated here, without intermediate rounding. Failure rates are per 10⁶ h.
  intro_customer: The figures of an earlier report are compared below with those recalculated here, which supersede them. Failure rates are per 10⁶ h.
  caption: Earlier and recalculated figures
  printed: Earlier report
  recomputed: Recalculated
  gap: Difference
  agrees: none
  figures:
    failure_rate_low: Failure rate, lower estimate
    mtbf_high: "{MTBF}, upper estimate, h"
    field_mttr: Field MTTR, h
    field_failure_rate: Field failure rate
    type_share: "{part}, % of the failure rate"
  of_assembly:
    failure_rate: Failure rate
    failure_rate_low: Failure rate, lower estimate
    type_share: "{part}, % of the assembly"
sources:
  paper_a: 晏国华, 郑国顺 (Acheng Relay Works). PMH-40系列母线差动保护屏可靠性预计与统计分析 (Reliability prediction and statistical analysis of the PMH-40 busbar protection panels; in Chinese).
  paper_b: 晏国华, 刘焱铎, 姜振山 (Acheng Relay Works). PGL-64型多功能故障录波屏可靠性估算分析 (Reliability estimate of the PGL-64 fault recorder panel; in Chinese), with an annex on the ZSY-1 dated May 1990.
parts:
  after_redundancy: The parts of redundant or fault-tolerant assemblies are weighted by their effect on the product, so the rates below add up to the predicted failure rate. Quantities include every unit.
  type: Part type
  unnamed: Unnamed parts
  pareto: Pareto chart of the part types
  pareto_alt: The largest part type accounts for {share} of the failure rate.
  largest: The part type “{name}” contributes most to the predicted failure rate, with {share}.
  connections: The {quantity} soldered, screwed and plug-in connections account for {share} of the predicted failure rate.
  within_table: Share of each part type in the failure rate of each assembly
  origins_title: Sources of the failure rates
  library: Part failure rates are taken from {libraries}.
  other_quality: Some parts have a different level.
  levels:
    class-s: class S
    class-b: class B
    class-b-1: class B-1
    jantxv: JANTXV
    jantx: JANTX
    jan: JAN
    lower: below military grade
    plastic: plastic-packaged
    hermetic: hermetic
    nonhermetic-coated: non-hermetic, coated
    nonhermetic-uncoated: non-hermetic, uncoated
    mil-spec: military grade
    non-mil: non-military grade
    established-reliability: established reliability
    s: level S
    r: level R
    p: level P
    m: level M
    l: level L
    d: level D
    c: level C
    b: level B
    b1: B1
    "0": level 0
    i: level I
    ii: level II
    iii: level III
    none: not applied
  libraries:
    several: several libraries
    unnamed: the manufacturer's own failure rate library
  origins_table: Predicted failure rate by source of data
  only_origin: "Source of all failure rates: {meaning}"
  origin: Source
  evidence:
    printed: Handbook, as printed
    sibling: Handbook, equivalent entry
    recomputed: Handbook, recalculated
    company: Company library
    stated: Stated, with source
    unsourced: Stated in the parts list
  meanings:
    printed: Read from the handbook itself, or confirmed by two secondary sources.
    sibling: Taken from a printed entry with the same model and default inputs.
    recomputed: Calculated from the handbook's model with its default inputs; may differ from the printed value.
    one-source: The value or its default inputs come from one secondary source. Most such entries are recalculated from constants that several sources confirm.
    conflict: Secondary sources differ; the value that agrees with the handbook's model is used.
    model: Calculated with the model's formula from the stresses on the part.
    paper: As printed in the paper listed under Sources.
    company: Taken from the company's own library; not verified in this report.
    stated: Stated for the part together with its source; not verified in this report.
    unsourced: Stated for the part without an individual source; not verified in this report.
    item: Stated for the item as a whole; not verified in this report.
    similar: Estimated from assemblies judged to be similar.
  handbook: The handbook's figures were read from Notice 1 and from secondary sources for Notice 2. They have not been checked against Notice 2 itself.
  guessed_share: For {share} of the predicted failure rate, the part type or size was assumed from the parts list.
  overrule: Each assumption can be confirmed or changed by a rule in product.yaml.
  decisions_title: Open decisions
  unrated:
    one: One fitted part has no failure rate and is not included in the total.
    other: "{count} fitted parts have no failure rate and are not included in the total."
  why: Reason
  no_entry: No library has a rate for it
  taken_as: Rated as
  guesses:
    cautious: Only the family is known; a conservative type is used
    size: The complexity of the IC is assumed
    nearest: The library lacks this type; the nearest is used
    stand-in: A module, rated as one large IC until the supplier's figure is entered
    conflict: The designator and the description indicate different types
    prefix: Based on the designator alone, whose letters are also used for other types
  reasons:
    rate-id: type stated in the parts list
    words: "keyword: {text}"
    added: added as set in product.yaml
    blank: its entry in {text} is blank
  left_out_title: Exclusions from the prediction
  joints:
    listed: Solder joints are included only where they appear in the parts list.
    estimated: Solder joints are included, based on estimated pin counts.
    left-out: Solder joints are not included.
  boards_counted: Bare circuit boards are included where they appear in the parts list.
  boards_left_out: Bare circuit boards are not included.
  not_fitted: "Parts marked as not fitted are excluded ({quantity} in total)."
  by_design: "Mounting holes, test points, screws and similar items are not assigned a failure rate ({quantity} in total)."
  skipped_lines: "The following lines of the input files are not parts: {kinds}. They are itemised in the attached parts list."
  never_covered: The prediction does not cover software faults, wear-out, or defects of design or workmanship.
  left_out_table: Items excluded from the prediction
  status:
    no-rate-by-design: Not assigned a rate
    skipped: "Not a part: {reason}"
  list_intro: The rate of each item is its quantity × the base rate × all factors, and × S to the power k where it is derated. A second number under Quantity is the number of identical assemblies.
  list_all_parts: This table counts every part in full, with no credit for redundancy or degraded operation. Its total of {rate} is therefore higher than the predicted failure rate of {predicted}.
  list_main: The {shown} items with the highest rates are shown.
  list_csv: The complete list, unrounded, is attached to the PDF as a CSV file.
  list_table: Failure rate of each item, per 10⁶ h
  bought_in: Complete item
  remainder: "{count} other items"
  entries_table: Library entries used in the table above
  entry: Library entry
  source: Reference
  handbook_source: MIL-HDBK-217F, Reliability Prediction of Electronic Equipment, with Notices 1 and 2 (1995). US Department of Defense.
  company_source: The company's failure rate library, {file}.
  unnamed_source: The manufacturer's own failure rate library.
stress:
  title: Part-stress analysis
  intro: Parts are rated with the part-stress models of MIL-HDBK-217F Notice 2. No separate credit is taken for derating.
  conditions: "Operating conditions: "
  default_temperature: Where no temperature is stated, the handbook's value for the environment is used.
  shares: Basis of the predicted failure rate
  rests_on: Basis
  only_basis: "The whole failure rate has the same basis: {basis}."
  bases:
    known_inputs: Stress model, all inputs known
    with_defaults: Stress model, at least one default input
    parts_count: Parts-count rate (no stress model available)
    stated: Stated or estimated rate (no stress model available)
  defaults: "Most defaults are the values on which the handbook's parts-count tables are based. The main defaults in the stress models, with the share of the failure rate that each affects, are: "
  beyond: Parts outside the range of the handbook's tables, such as large memories, account for {share} of the failure rate. The highest tabulated value is used for them, so their rate may be underestimated.
  beyond_parts: "These parts are: "
  largest: Calculation of the largest contributors
  provenance: In the part-stress models, the constants for integrated circuits were read from Notice 1. The others come from secondary sources, which were checked against each other and against the handbook's parts-count tables.
  keys:
    assumed_type: part type or size
    ambient_rise: local ambient temperature rise
    beyond_tables: outside the tables
    load: load type
    product_temperature: ambient temperature
    stress: stress ratio
    humidity_term: substitute humidity term
    stand_in: model of a similar type
    track_width: minimum track width
    vias: via type
    temperature_constants: no temperature dependence
studies:
  intro: Each study repeats the prediction with one or more inputs changed. Declared values are assessed against the baseline only.
  draft: Some parts have no failure rate, so every {MTBF} in this section is an upper limit.
  no_figure: n/a
  change: Change in {MTBF}
  claims: Declared values
  contained: In these studies an incorporated product has the same temperature change and the same environment as this product.
  temperature:
    intro: The ambient temperature is varied, while each part keeps its electrical stress and its temperature rise.
    fixed: Stated rates, parts-count rates and models without a temperature factor account for {share} of the baseline rate. These do not vary with temperature, so the true curve may be steeper.
    overstressed: No figure is given where a part would exceed its stated or assumed temperature rating.
    axis: Ambient temperature, °C
    table: Prediction by temperature (baseline in bold)
  environment:
    held: The environment factors are varied, while the temperature in the stress models stays at its baseline value.
    implied: The library gives separate rates for each environment. In the handbook each of these implies a temperature, so the parts-count method cannot vary temperature on its own.
    fixed: Rates that are stated for no particular environment account for {share} of the baseline rate. These are held constant, so the true differences may be larger.
    empty: No figure is given where the library has no rate for one of the parts.
    table: Prediction by environment (baseline in bold)
  mission:
    intro: The failure rate of each phase is weighted by its share of the operating time.
    table: Mission profile
  derating:
    limits: "The limits on the ratio of applied to rated stress are: "
    kinds:
      semiconductor_current: semiconductor current
    within:
      one: The stress is known for one item of the parts list, and it is within its limit.
      other: The stress is known for {count} items of the parts list, and all are within their limits.
    beyond:
      one: One item of the parts list exceeds its derating limit ({checked} checked).
      other: Of the {checked} items of the parts list whose stress is known, {count} exceed their derating limits.
    unchecked:
      one: One further item could not be checked, as its stress is not known.
      other: A further {count} items could not be checked, as their stress is not known.
    table: Parts that exceed their derating limits
    table_cut: The {count} stresses that exceed their limits most (the results file lists all)
    kind: Stress
    stress: Ratio
  scenarios:
    table: Scenarios compared with the baseline
    redundancy: "{name}: {need} of {of} required, β = {beta}, {repair}"
    contained: Part changes in a scenario do not apply to incorporated products.
  advice:
    title: Most effective improvements
    intro: Each change is evaluated on its own, so the gains cannot be added. They are calculated gains; cost and feasibility are not considered.
    pair: For a duplicated assembly, 10 % common-cause failures, no repair and no additional parts are assumed.
    pair_repaired: For a duplicated assembly, 10 % common-cause failures, a repair time of {time} and no additional parts are assumed.
    table: Changes with the largest gain
    cooler: Lower the ambient temperature by 10 K, to {to} °C
    quality: Use {family} of the next higher quality level
    quality_to: Use {family} of the next higher quality level ({to})
    redundancy: "{name}: duplicate the assembly (1 of 2 required)"
    part: "{name}: halve the failure rate by using fewer or better parts"
  budget:
    excess: To meet the declared values, the failure rate must fall by {excess} per 10⁶ h ({cut}), to {allowed}.
    draft: To meet the declared values, the failure rate must fall by at least {excess} per 10⁶ h ({cut}), to {allowed}.
    table: Failure rate allocated to each assembly in proportion to its share, per 10⁶ h
    budget: Allocated
    to_go: Reduction needed
  findings:
    mission_short: Over the mission profile the predicted {MTBF} is {mtbf}, which is below the declared value.
    best: "The most effective change evaluated raises the {MTBF} ({gain}). "
  families:
    ic: integrated circuits
fides:
  title: Part-stress method based on FIDES 2022
  summary: The prediction is based on the part-stress method of FIDES 2022, for a life profile with a mean board temperature of {temperature} °C in service.
  intro: Parts are rated with the part-stress method of FIDES 2022. The base rate λb is a part's physical failure rate, averaged over the life profile. The factor Πinduced covers overstress, and depends on the part's placement, the application and the ruggedising.
  source: FIDES Guide 2022, edition A (July 2023), Reliability Methodology for Electronic Systems.
  defaults: "The defaults for the audit factors are those of FIDES; the others are assumptions of this report. The main defaults, with the share of the failure rate that each affects, are: "
  provenance: The formulas and constants of FIDES 2022 come from secondary sources, chiefly the library rveen/fides and the digital edition of ESA's reliability prediction handbook for space. They have not been checked against the guide itself.
  cabinet: Typical indoor cabinet (not a profile defined by FIDES)
  no_audit: None stated
  by_part: "{factor}, for individual parts"
  by_assembly: "{factor}, in the assembly “{assembly}”"
  choices:
    audit: Audit supporting the stated factors
  profile:
    swing: Temperature cycle amplitude (K)
    cycle_duration: Cycle duration (h)
  caveats:
    calendar: FIDES failure rates are per calendar hour, whether or not the product is powered. They do not cover wear-out, such as the drying out of electrolytic capacitors.
    approximated: Some parts are rated with a simplified model or with that of a similar part type, so their failure rates are approximate.
    single_source: A part counts as single-source if the constants for its type come from one source, or if the sources differ. The package tables for semiconductors and the defaults for ΠPM also come from one source, but are not counted in that share.
    stand_in: Where the sources have no model for a part, such as a varistor or push-button, that of the nearest type is used. These substitutions are not part of FIDES, and are marked in the parts list.
    humidity_term: The available relay and switch models lack the terms for humidity and switching rate. A substitute is used for the first, and the contacts are assumed to operate rarely.
    pi_pw: The sources give different defaults (10 and 2.5) for ΠPW, which applies to power MOSFETs and IGBTs. The higher is used.
    pi_film: The film capacitor model comes from one source, which does not say how to compare an AC rating with the applied voltage. Peak values are used for both.
limit:
  figures: The predicted failure rate of {mean} per 10⁶ h is a mean value. Its upper limit at {confidence} confidence is {rate} per 10⁶ h, which corresponds to an {MTBF} of {mtbf}.
  judged: Declared values and tender requirements are assessed against this limit.
  judged_on_mean: At this confidence level the limit is below the mean, so declared values and tender requirements are assessed against the mean.
  without_sigma: No standard deviation is available for {share} of the failure rate. This part is treated as exact, so the limit may be too low.
  method: The limit is a quantile of the gamma distribution with that mean and a standard deviation of {sigma} per 10⁶ h. Errors are taken as fully correlated between parts that share a library entry, and as independent otherwise. The limit covers the uncertainty of the library's rates, but not that of the model or the stresses.
  approximate: Because the product is not a simple series system, the limit is found for a linearised model, and the actual structure is then evaluated at the corresponding rates. This is an approximation.
  means_elsewhere: Tables, plots and studies show mean values unless the limit is named. Their verdicts follow the same rule as the summary.
  the_claim: Declared value, against the confidence limit
  margin:
    met: The lower confidence limit of the predicted {MTBF} exceeds the declared {target} by {margin}.
    not-met: The lower confidence limit of the predicted {MTBF} is {margin} below the declared {target}.
makers:
  summary: Part manufacturers' failure rates are converted from their reference temperatures to an ambient temperature of {temperature} °C, plus any stated temperature rise.
  temperature: Ambient temperature for part manufacturers' failure rates
  intro: Part manufacturers' failure rates are converted to each part's temperature with the Arrhenius equation and the activation energy stated for the part.
  limits: A part manufacturer's figure usually comes from a steady high-temperature test, which does not cover thermal cycling, solder joints or surges. For a part that runs below its reference temperature, a higher activation energy gives a more optimistic result.
  life_test: A rate from a life test is the upper limit at the confidence level stated for that test. Where no failures occurred it reflects only the size of the test, and is high for a small test.
  section: Part manufacturer's data
  defaults: "Where no temperature rise is stated, a part with manufacturer's data is taken to be at ambient temperature. The defaults, with the share of the failure rate that each affects, are: "
  default_temperature: Where no temperature is stated, the method's default is used.
  beyond: Parts outside the range of their data account for {share} of the failure rate.
  source: Part manufacturers' reliability data, converted with the Arrhenius equation (k = 8.617 × 10⁻⁵ eV/K).
iec_61709:
  title: Stress model based on IEC 61709
  summary: The prediction converts the library's reference failure rates to an ambient temperature of {temperature} °C, using stress equations based on IEC 61709 and the constants listed.
  air: Ambient temperature of the parts
  intro: Reference failure rates are converted with stress equations based on IEC 61709, using πT for temperature and πU for voltage. No separate credit is taken for derating.
  origins:
    library: Company library
    one_source: Published, one source
    two_sources: Published, two sources
  limits: The reference failure rates are the company's own. Factors for current, switching load and environment apply only where they are entered as fixed factors. Conformity with the standard is not claimed.
  provenance: The published constants come from secondary sources, and have not been checked against the standard itself.
  section: Based on IEC 61709
  defaults: "Unless stated otherwise, a part has its reference voltage ratio, and a temperature rise equal to its reference temperature less 40 °C. The main defaults, with the share of the failure rate that each affects, are: "
  beyond: Parts outside the range of the equations account for {share} of the failure rate.
  source: IEC 61709, Electric components – Reliability – Reference conditions for failure rates and stress models for conversion.
telcordia:
  title: Based on Telcordia SR-332, Method I
  summary: The prediction is based on Method I of Telcordia SR-332, with the library's generic rates of Issue {issue} and an ambient temperature of {temperature} °C. {figure}
  figures:
    mean: Failure rates are mean values unless described as limits.
    mean_only: Failure rates are mean values. The library has no standard deviations, so no confidence limit is given, and declared values are assessed against the mean.
  air: Ambient temperature of the parts
  other_levels: "{usual}; some parts have a different factor"
  intro: Generic failure rates are multiplied by factors for quality, electrical stress, temperature and environment, based on Method I of Telcordia SR-332. No separate credit is taken for derating.
  limits: The generic failure rates are the company's own. They describe the steady state and exclude early life. The factors are not applied to rates stated directly for a part or item. Conformity with the standard is not claimed.
  provenance: The stress curves and the factors for quality and environment come from a secondary source for Issue 4, and have not been checked against the standard itself. The equations were checked against a manufacturer's published results.
  section: Based on SR-332, Method I
  defaults: "Unless stated otherwise, a part has the reference stress of 50 % and is at ambient temperature. The main defaults, with the share of the failure rate that each affects, are: "
  beyond: Parts outside the range of the curves account for {share} of the failure rate.
  source: Telcordia SR-332, Reliability Prediction Procedure for Electronic Equipment, Method I.
models:
  choices: Parameters of the prediction
  choice: Parameter
  only_choice: "{label}: {value}."
  standards:
    fides: FIDES 2022
    iec-61709: IEC 61709
    telcordia: Telcordia SR-332
  handbook_count: Where the handbook's parts-count rates are used, ICs are taken as mature (learning factor 1) and each connector as a mated pair.
  secondary_sources: The prediction relies on published secondary sources for data of {models}, and those data have not been checked against the original text.
  contained:
    one: "The incorporated product {products} is predicted with its own model: {model}."
    other: "The incorporated products {products} are predicted with their own model: {model}."
  rests_on: Of the predicted failure rate, {defaults} depends on at least one default input or assumed part type, and {single} on constants from a single source.
  settled: Checked against the standard, as stated below.
  title: Comparison of prediction models
  intro: Different models give very different figures for the same parts, so a figure can be compared only with others from the same model. Declared values are assessed against the selected model only. The customer edition omits this table.
  contained_kept: Incorporated products keep their own models throughout.
  too_large: The parts list has more than {most} different items, so the other models were not calculated.
  table: Prediction with each model for which the data are sufficient
  stated: "{model} (selected)"
  field_bound: Field, lower limit at {confidence} confidence
vita:
  summary_withheld: "{parts} are rated with the factors of ANSI/VITA 51.1, on the manufacturer's statement of their pedigree; some parts are excluded from this."
  pedigree: Pedigree of the parts, as stated by the manufacturer
  withheld: Parts of unknown pedigree, rated with the handbook alone
  qualities:
    parts_count: 1 for ICs and discrete semiconductors, as in VITA 51.1; the handbook's for all other parts
    part_stress: From 0.1 to 1.5, as in VITA 51.1; the handbook's where it has no rule, as for coils and transformers
  values:
    memories: The table of VITA 51.1, up to 256 Mbit; its highest value for larger memories
  caveat: The factors of VITA 51.1 apply only to parts of known pedigree; the manufacturer's statement has not been independently verified. This prediction uses those factors, but does not include the disclosure form of VITA 51.0.
