# From the words of parts/vocabulary.yaml to a row of parts.csv or dies.csv, or to a class (`any-…`) within which
# classes.py chooses the row by the part's ratings. Displays, batteries, modules, filters, lamps and motors have no line:
# no constants were found for them, so they stay unrated.

# Stand-ins, which are no part of FIDES.
nearest:
  thermistor: r-melf
  composition resistor: r-melf
  wirewound potentiometer: r-potentiometer
  wirewound trimmer: r-potentiometer
  feed-through-capacitor: any-capacitor
  variable-capacitor: any-capacitor
  variable-inductor: any-inductor
  varistor: any-suppressor
  gas-discharge-tube: any-suppressor
  current-regulator: any-zener
  unijunction transistor: any-transistor
  gaas transistor: any-transistor
  gaas analogue: ic-analogue
  gaas logic: any-logic
  addressable-led: ic-analogue
  photodetector: any-optocoupler
  solid-state-relay: any-optocoupler
  contactor: k-relay
  reed relay: k-relay
  thermal relay: k-relay
  switch: s-toggle
  ic-socket: j-pcb
  screw-terminal: j-pcb
  plug-contact: j-pcb
  spring-contact: j-pcb
  clip: j-pcb
  rom: ic-flash

rows:
  any-resistor: resistor
  r-network: resistor-network
  r-potentiometer: potentiometer
  any-trimmer: trimmer
  any-capacitor: capacitor
  any-inductor: inductor
  any-transformer: transformer
  any-diode: diode
  any-rectifier: rectifier
  any-zener: zener
  any-suppressor: suppressor
  d-thyristor: thyristor
  any-transistor: transistor
  q-igbt: igbt
  any-led: led
  any-optocoupler: optocoupler
  any-logic: logic
  ic-analogue: analogue
  ic-processor: processor
  ic-fpga: fpga
  any-logic-array: logic-array
  ic-flash: programmable-memory
  ic-dram: dram
  ic-sram: sram
  k-relay: relay
  s-toggle: toggle-switch
  j-pcb: connector
  j-circular-rectangular: circular connector
  j-coaxial: coaxial connector
  pcb: board
  any-crystal: crystal
  any-oscillator: oscillator
  fuse: fuse
  any-solder-joint: solder-joint
