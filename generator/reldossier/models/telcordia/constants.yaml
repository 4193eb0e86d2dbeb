# Factors of SR-332 Issue 4, from one transcription; the standard was not read. `confirmed` lists the values
# that a second, independent source gives too. The manual's page names the sources.
temperature_curves:  # activation energy in eV
  {"1": 0.05, "2": 0.10, "3": 0.15, "4": 0.22, "5": 0.28, "6": 0.35, "7": 0.40, "8": 0.45, "9": 0.56, "10": 0.70}
# m, for the stress as a fraction. Curve K is left out, as its shape below 50 % could not be verified.
stress_curves: {a: 0.6, b: 0.9, c: 1.3, d: 1.9, e: 2.4, f: 2.9, g: 3.5, h: 4.1, i: 4.6, j: 5.9}
quality_levels: {iii: 0.8, ii: 1, i: 3, "0": 6}
environments: {GB: 1, GF: 1.5, GM: 2}
confirmed: {temperature_curves: ["3"], quality_levels: [ii], environments: [GB]}
# Families that have a temperature curve, so that a row without one gets a warning.
heated: [resistor, potentiometer, capacitor, inductor, transformer, diode, transistor, opto, ic]
