# The constants that could be verified; no page of the standard was read. `sources` counts the independent
# sources that agree. The manual's page names them.
temperature:
  resistor: {a: 0.873, ea1: 0.16, ea2: 0.44, sources: 2}
  inductor: {a: 0.996, ea1: 0.06, ea2: 1.13, sources: 1}
  film-capacitor: {a: 0.999, ea1: 0.5, ea2: 1.59, sources: 2}
voltage:
  transistor: {uref: 0.5, c2: 8, c3: 1.4, sources: 1}
  foil-capacitor: {uref: 0.5, c2: 1.29, c3: 4.0, sources: 2}
# Families for which the standard has a temperature factor, so that a row without constants gets a warning.
heated: [resistor, potentiometer, capacitor, inductor, transformer, diode, transistor, ic]
# What the blank table suggests, by family.
suggested:
  resistor: {temperature_preset: resistor}
  inductor: {temperature_preset: inductor}
  transformer: {temperature_preset: inductor}
  transistor: {voltage_preset: transistor}
  connector: {temperature_preset: none}
  connection: {temperature_preset: none}
