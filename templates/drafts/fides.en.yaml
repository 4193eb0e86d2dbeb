fides:
  title: After FIDES 2022, part stress
  summary: The prediction follows the part-stress method of FIDES 2022, for a life profile with the boards at a mean of {temperature} °C in service.
  intro: Parts are rated after the part-stress method of FIDES 2022. λb is a part's physical failure rate, averaged over the life profile, and Πinduced is the factor for overstress, which follows from its placement, the application and the ruggedising.
  source: FIDES Guide 2022, edition A (July 2023), Reliability Methodology for Electronic Systems, part-stress method. Formulas and constants are taken from published transcriptions, chiefly the library rveen/fides and the digital edition of ESA's reliability prediction handbook for space.
  section: FIDES type {number}
  defaults: "The defaults of the audit factors are those of FIDES; the others are this program's own. The main ones, each with the share of the rate that uses it, are: "
  default_temperature: Where no temperature is stated, that of the life profile is used.
  provenance: The formulas and constants of FIDES 2022 come from published transcriptions, and have not been compared with the guide itself.
  cabinet: Ready-made profile for equipment in an indoor cabinet; no part of FIDES
  own_profile: Stated for this product
  no_audit: None is named
  usual_pm: "{active} for semiconductors, {passive} for other parts"
  by_part: "{factor}, as stated for particular parts"
  by_assembly: "{factor}, as stated in the assembly “{assembly}”"
  and: "{first}, {second}"
  choices:
    life_profile: Life profile
    temperature: Mean board temperature in service
    process: Process factor Πprocess
    ruggedising: Ruggedising factor Πruggedising
    part_manufacturing: Part manufacturing factor ΠPM
    placement: Placement factor Πplacement
    pi_pw: Power transistor factor ΠPW
    pi_film: Film capacitor factor Πfilm
    audit: Audit behind the stated factors
  profile_table: Life profile
  condition: Condition
  phase: Phase {number}
  "on": "yes"
  "off": "no"
  profile:
    hours: Duration (h)
    powered: Powered
    temperature: Mean board temperature (°C)
    humidity: Relative humidity (%)
    swing: Swing of a temperature cycle (K)
    cycles: Number of cycles
    cycle_duration: Duration of a cycle (h)
    peak: Peak temperature (°C)
    vibration: Vibration (g rms)
    pollution: Pollution factor
    application: Application factor Πapplication
  caveats:
    calendar: FIDES rates are per calendar hour, whether the product is powered or not. They do not cover wear-out, such as the drying of electrolytic capacitors.
    single_source: A part counts as resting on a single source if the constants of its type do, or if the sources differ on them. The package tables of semiconductors and the defaults of ΠPM also have a single source, and are not counted in that share.
    stand_in: Parts for which the transcriptions have no model, such as varistors or push-buttons, take that of the nearest type. These stand-ins are no part of FIDES, and are marked in the parts list.
    humidity_term: The transcription of the relay and switch models lacks the terms for humidity and switching rate. A stand-in takes the place of the first, and the contacts are taken to switch seldom, so these rates are approximations.
    pi_pw: The sources differ on the default of ΠPW, which multiplies the rates of power MOSFETs and IGBTs. One gives 10 and another 2.5; the higher is used.
    pi_film: The model of film capacitors has a single source, which does not say how an AC rating is to be compared with the applied voltage. Peak values are used for both.
parts:
  libraries:
    fides: the tables of FIDES 2022
  joints:
    included: Solder joints are included in the rate of each part.
stress:
  inputs:
    lambda_0: λ0
    c_sensitivity: Csensitivity
    elements: elements
    points: mounting points
    rated_temperature: rated temperature
    pi_class: Πclass
    pi_film: Πfilm
    pi_induced: Πinduced
    pi_mating: Πmating
    pi_mounting: Πmount
    pi_placement: Πplacement
    pi_pm: ΠPM
    pi_pole: Πpole
    pi_process: Πprocess
    pi_pw: ΠPW
    pi_technology: Πtechnology
  units:
    lambda_0: FIT
    rated_temperature: °C
    track_width: µm
  keys:
    audit_factors: audit factors
    colour: colour
    construction: construction
    contact_material: contact material
    dielectric: dielectric
    elements: number of elements
    humidity_term: stand-in for the humidity term
    mounting: mounting
    package_group: package group
    part_manufacturing: ΠPM
    pi_film: Πfilm
    pi_pw: ΠPW
    placement: placement factor
    points: mounting points
    rated_voltage: rated voltage
    resistance: resistance
    stand_in: stand-in of another type
    thermal_resistance: thermal resistance
    track_width: finest track
    vias: kind of vias
  choices:
    press-fit: press-fit
    wrapped-wire: wrapped wire
    wrapped-braid: wrapped braid
    through-hole: through-hole
    smd: surface mount
    through: through vias
    blind: blind vias
    micro: microvias
    in-pad: vias in pads
