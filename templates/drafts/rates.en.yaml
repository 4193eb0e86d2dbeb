parts:
  reasons:
    blank: its row of {text} is left blank
stress:
  inputs:
    pi_u: πU
    pi_fix: πFIX
    reference_temperature: Tref
    test_confidence: life test's confidence
    stress_slope: m
    power_stress: power ratio
    power_slope: m for power
    sigma: σG
  units:
    reference_temperature: °C
    test_confidence: "%"
    sigma: per 10⁶ h
  keys:
    temperature_constants: no dependence on temperature
limit:
  figures: The predicted failure rate of {mean} per 10⁶ h is the mean. Its upper limit at {confidence} confidence is {rate} per 10⁶ h, which gives an {MTBF} of {mtbf}.
  judged: Claims and tender requirements are judged on this limit.
  judged_on_mean: At this confidence the limit lies below the mean, so claims and tender requirements are judged on the mean.
  without_sigma: "{share} of the rate has no standard deviation and enters as exact, so the limit may be too low."
  method: The limit is the quantile of a gamma distribution with that mean and a standard deviation of {sigma} per 10⁶ h. Parts that share a library row are taken to err together, and different rows independently. It covers the doubt in the library's rates, not that in the model or the stresses.
  approximate: As the product is not a plain series of parts, the limit is found for the linearised product, and the structure is then evaluated at the rates that give it. This is an approximation.
  means_elsewhere: Tables, plots and studies show means unless they name the limit; their verdicts on the claims follow the same rule as the summary.
  outcome: "{outcome}, at the confidence limit"
  the_claim: The claim, against the confidence limit
  terminal: Upper limit at {confidence}
  margin:
    met: The lower confidence limit of the predicted {MTBF} has a margin of {margin} over the claimed {target}.
    not-met: The lower confidence limit of the predicted {MTBF} falls {margin} short of the claimed {target}.
makers:
  summary: Makers' failure rates are converted from their reference temperatures to an air temperature of {temperature} °C, plus any stated rise.
  temperature: Air temperature for makers' failure rates
  intro: Makers' failure rates are converted to each part's temperature by the Arrhenius equation, with the activation energy that is stated for the part.
  limits: A maker's figure usually comes from a steady test at a high temperature, which says nothing of thermal cycling, solder joints or surges. A high activation energy favours a part that runs below its reference temperature.
  life_test: A rate from a life test is the upper limit at the confidence stated for that test. With no failures it reflects the size of the test, and is high for a small one.
  section: Maker's figure
  defaults: "Where no rise is stated, a part with a maker's figure is taken to be as warm as the air. The defaults, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, the method's usual one is used.
  beyond: Parts beyond the range of their figures make up {share} of the failure rate.
  source: The makers' reliability data, as named for each part or library row, converted by the Arrhenius equation with k = 8.617 × 10⁻⁵ eV/K.
iec_61709:
  title: Stress model after IEC 61709
  summary: The prediction converts the library's reference failure rates to an air temperature of {temperature} °C, with stress equations after IEC 61709 and the constants listed.
  air: Air temperature around the parts
  intro: Reference failure rates are converted with stress equations after IEC 61709, πT for the part's temperature and πU for its voltage. They take no derating credit on top.
  temperature_constants: Constants of the temperature factor πT
  voltage_constants: Constants of the voltage factor πU
  origins:
    library: Company's library
    one_source: Built in, one source
    two_sources: Built in, two sources
  limits: The reference rates are the company's own and are not checked here. Factors for current, switching load and environment apply only where they are entered as fixed factors. Conformity with the standard is not claimed.
  provenance: The built-in constants come from published secondary sources; the standard's own pages were not seen.
  section: After IEC 61709
  defaults: "Unless stated, a part has its reference voltage ratio, and the rise that its reference temperature has above 40 °C. The main defaults, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, the reference of 40 °C is used.
  beyond: Parts beyond the range of the equations make up {share} of the failure rate.
  source: IEC 61709, Electric components – Reliability – Reference conditions for failure rates and stress models for conversion. The equations are taken from published secondary sources.
telcordia:
  title: Method I after Telcordia SR-332
  summary: The prediction follows Method I after Telcordia SR-332, on the library's generic rates of Issue {issue}, at an air temperature of {temperature} °C. {figure}
  figures:
    mean: The failure rate printed is the mean, unless it is called a limit.
    mean_only: The failure rate printed is the mean; the library gives no standard deviations, so there is no confidence limit, and claims are judged on the mean.
    issue_1: The generic rates of this issue are already upper limits at 90 % confidence, so no further limit is given.
  issue: Issue of SR-332
  air: Air temperature around the parts
  quality: Quality factor πQ
  level: "{factor} (level {level})"
  other_levels: "{usual}; some parts take another factor"
  environment_factor: Environment factor πE
  environment: "{factor} ({code})"
  intro: Generic failure rates are multiplied by the factors of Method I, after Telcordia SR-332, for quality, electrical stress, temperature and environment. They take no derating credit on top.
  limits: The generic rates are the company's own and are not checked here. They describe the steady state, without early life. Rates that are stated for a part or an item take none of these factors. Conformity with the standard is not claimed.
  provenance: The built-in curves and the factors for quality and environment come from a published transcription of Issue 4; the standard's own pages were not seen.
  section: After SR-332, Method I
  defaults: "Unless stated, a part has the reference stress of 50 % and is as warm as the air. The main defaults, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, the reference of 40 °C is used.
  beyond: Parts beyond the range of the curves make up {share} of the failure rate.
  source: Telcordia SR-332, Reliability Prediction Procedure for Electronic Equipment, Method I. The equations are taken from published secondary sources, and checked against a maker's published results.
