# How each kind of part fails. The shares are those of MIL-HDBK-338B, table 7.8-1, which takes them from FMD-91.
# They come from transcriptions, not from the handbook's pages: two agree on each set, unless it is marked as having
# one source. Shares are divided by their sum, since one set adds up to 1.01 as printed.
distributions:
  ic-digital-bipolar: {stuck-high: 0.28, stuck-low: 0.28, input-open: 0.22, output-open: 0.22}
  ic-digital-mos: {input-open: 0.36, output-open: 0.36, supply-open: 0.12, stuck-low: 0.09, stuck-high: 0.08}
  ic-linear: {wrong-output: 0.77, no-output: 0.23}
  ic-memory-mos: {bit-loss: 0.34, short: 0.26, open: 0.23, slow: 0.17}
  ic-memory-bipolar: {slow: 0.79, bit-loss: 0.21}  # one source
  ic-interface: {stuck-low: 0.58, output-open: 0.16, input-open: 0.16, supply-open: 0.10}  # one source
  hybrid: {open: 0.51, degraded-output: 0.26, short: 0.17, no-output: 0.06}
  diode-general: {short: 0.49, open: 0.36, drift: 0.15}
  diode-rectifier: {short: 0.51, open: 0.29, drift: 0.20}  # one source
  diode-signal: {drift: 0.58, open: 0.24, short: 0.18}  # one source
  diode-zener-regulator: {open: 0.45, drift: 0.35, short: 0.20}  # one source
  diode-zener-reference: {drift: 0.69, open: 0.18, short: 0.13}  # one source
  diode-microwave: {open: 0.60, drift: 0.28, short: 0.12}  # one source
  thyristor: {stuck-off: 0.45, short: 0.40, open: 0.10, stuck-on: 0.05}  # one source
  scr: {short: 0.98, open: 0.02}  # one source
  triac: {stuck-off: 0.90, stuck-on: 0.10}  # one source
  transistor-bipolar: {short: 0.73, open: 0.27}
  transistor-fet: {short: 0.51, output-low: 0.22, drift: 0.17, open: 0.05, output-high: 0.05}
  transistor-gaas: {open: 0.61, short: 0.26, drift: 0.13}
  transistor-rf: {drift: 0.50, short: 0.40, open: 0.10}  # one source
  led: {open: 0.70, short: 0.30}
  opto-sensor: {short: 0.50, open: 0.50}
  resistor-composition: {drift: 0.66, open: 0.31, short: 0.03}
  resistor-film: {open: 0.59, drift: 0.36, short: 0.05}
  resistor-network: {open: 0.92, short: 0.08}
  resistor-wirewound: {open: 0.65, drift: 0.26, short: 0.09}
  resistor-variable: {open: 0.53, erratic: 0.40, short: 0.07}
  capacitor-paper: {short: 0.63, open: 0.37}
  capacitor-plastic: {open: 0.42, short: 0.40, drift: 0.18}
  capacitor-mica-glass: {short: 0.72, drift: 0.15, open: 0.13}
  capacitor-ceramic: {short: 0.49, drift: 0.29, open: 0.22}
  capacitor-tantalum: {short: 0.57, open: 0.32, drift: 0.11}
  capacitor-tantalum-wet: {short: 0.69, open: 0.17, drift: 0.14}
  capacitor-aluminium: {short: 0.53, open: 0.35, leak: 0.10, drift: 0.02}
  capacitor-variable: {drift: 0.60, short: 0.30, open: 0.10}
  transformer: {open: 0.42, short: 0.42, drift: 0.16}
  coil: {short: 0.42, open: 0.42, drift: 0.16}
  motor: {winding: 0.31, bearing: 0.28, stops: 0.23, fails-to-start: 0.18}  # one source
  synchro: {winding: 0.45, bearing: 0.33, brush: 0.22}  # one source
  relay: {fails-to-operate: 0.55, spurious-operation: 0.26, short: 0.19}
  switch-pushbutton: {open: 0.60, sticking: 0.33, short: 0.07}  # one source
  switch-toggle: {open: 0.65, sticking: 0.19, short: 0.16}
  switch-rotary: {wrong-output: 0.53, contact: 0.47}  # one source
  switch-thermal: {drift: 0.63, open: 0.27, no-control: 0.08, short: 0.02}  # one source
  circuit-breaker: {spurious-opening: 0.51, fails-to-open: 0.49}
  connector: {open: 0.61, intermittent: 0.23, short: 0.16}
  board: {open: 0.76, short: 0.24}  # one source
  meter: {wrong-reading: 0.51, cannot-adjust: 0.23, open: 0.14, no-reading: 0.12}
  lamp: {dark: 0.67, dim: 0.33}
  fuse: {fails-to-open: 0.49, slow-to-open: 0.43, spurious-opening: 0.08}
  battery-lithium: {degraded-output: 0.78, start-delay: 0.14, short: 0.06, open: 0.02}
  power-supply: {no-output: 0.52, wrong-output: 0.48}
  lcd: {dim-rows: 0.39, blank: 0.22, flicker: 0.20, missing-elements: 0.19}  # one source
  cable: {short: 0.45, wear: 0.36, open: 0.19}  # one source
  unsplit: {any: 1.00}

# By the words of vocabulary.yaml; the first phrase whose words all fit decides, and a type that none fits is unsplit.
# "like" marks a type that has no row of its own in the table, and borrows one.
types:
  gaas analogue: like ic-linear
  analogue: ic-linear
  gaas ic: like ic-digital-bipolar
  bipolar rom: ic-memory-bipolar
  bipolar sram: ic-memory-bipolar
  rom: ic-memory-mos
  programmable-memory: ic-memory-mos
  dram: ic-memory-mos
  sram: ic-memory-mos
  bipolar ic: ic-digital-bipolar
  ic: ic-digital-mos
  power-module: power-supply
  display-module: like lcd
  battery: like battery-lithium
  cable: cable
  suppressor: like diode-general
  current-regulator: like diode-general
  rectifier: diode-rectifier
  fast-recovery-diode: diode-rectifier
  switching-diode: diode-signal
  zener: diode-zener-regulator
  impatt-diode: diode-microwave
  gunn-diode: diode-microwave
  pin-diode: diode-microwave
  rf diode: diode-microwave
  tunnel-diode: like diode-microwave
  varactor: like diode-microwave
  thyristor: thyristor
  diode: diode-general
  gaas transistor: transistor-gaas
  field-effect transistor: transistor-fet
  igbt: like transistor-fet
  rf transistor: transistor-rf
  rf-power transistor: transistor-rf
  unijunction transistor: like transistor-bipolar
  transistor: transistor-bipolar
  led: led
  photodetector: opto-sensor
  optocoupler: like opto-sensor
  opto: like led
  thermistor: unsplit
  resistor-network: resistor-network
  composition resistor: resistor-composition
  wirewound resistor: resistor-wirewound
  resistor: resistor-film
  potentiometer: resistor-variable
  piston variable-capacitor: capacitor-variable
  variable-capacitor: like capacitor-variable
  feed-through-capacitor: like capacitor-paper
  paper capacitor: capacitor-paper
  film capacitor: like capacitor-plastic
  metallised-film capacitor: like capacitor-plastic
  mica capacitor: capacitor-mica-glass
  glass capacitor: capacitor-mica-glass
  ceramic capacitor: capacitor-ceramic
  tantalum capacitor: capacitor-tantalum
  wet-tantalum capacitor: capacitor-tantalum-wet
  aluminium capacitor: capacitor-aluminium
  dry-aluminium capacitor: capacitor-aluminium
  supercapacitor: like capacitor-aluminium
  capacitor: like capacitor-ceramic
  transformer: transformer
  inductor: coil
  solenoid: like coil
  quartz filter: unsplit
  filter: like coil
  synchro: synchro
  resolver: like synchro
  motor: like motor
  solid-state-relay: like relay
  relay: relay
  circuit-breaker: circuit-breaker
  pushbutton: switch-pushbutton
  limit-switch: like switch-pushbutton
  sensitive-switch: like switch-pushbutton
  rotary-switch: switch-rotary
  thumbwheel: like switch-rotary
  thermal switch: switch-thermal
  toggle-switch: switch-toggle
  switch: like switch-toggle
  connector: connector
  connection: connector
  board: board
  hours-meter: like meter
  meter: meter
  lamp: lamp
  fuse: fuse
