# The words that describe a part. A type is written as a phrase of them, in any order: `ceramic chip capacitor`,
# `bipolar linear-regulator 100`. It holds one kind or function, and may add a technology, a style and a size.
# The size is in gates for logic, in transistors for an analogue IC, and in bits for a memory or a processor's word.

# By family, each kind with its narrower functions.
kinds:
  resistor: {resistor: [], resistor-network: [], thermistor: []}
  potentiometer: {potentiometer: [], trimmer: []}
  capacitor: {capacitor: [], feed-through-capacitor: [], variable-capacitor: []}
  inductor: {inductor: [ferrite-bead, common-mode-choke], variable-inductor: []}
  transformer:
    transformer: [switching-transformer, flyback-transformer, audio-transformer, pulse-transformer, instrument-transformer]
  diode:
    diode: [switching-diode, fast-recovery-diode, impatt-diode, gunn-diode, tunnel-diode, pin-diode, varactor]
    rectifier: []
    zener: []
    current-regulator: []
    suppressor: [tvs, varistor, gas-discharge-tube]
    thyristor: []
  transistor: {transistor: [], igbt: []}
  opto: {led: [], addressable-led: [], led-display: [], laser-diode: [], photodetector: [], optocoupler: []}
  ic:
    logic: [gate, transistor-array, transceiver, isolator, interface-controller, clock, port-expander]
    analogue: [amplifier, comparator, linear-regulator, switching-regulator, reference, supervisor, driver,
               data-converter, sensor, analogue-switch, power-switch, power-manager]
    processor: []
    logic-array: []
    fpga: []
    rom: []
    programmable-memory: [eeprom, flash]
    dram: []
    sram: []
  module: {module: [radio-module, power-module, display-module, optical-module]}  # bought in
  relay: {relay: [sensitive-relay, latching-relay, contactor], solid-state-relay: []}
  switch:
    switch: [dip-switch, limit-switch, pushbutton, rocker-switch, rotary-switch, sensitive-switch, slide-switch,
             thumbwheel, toggle-switch]
    circuit-breaker: []
  connector: {connector: [], ic-socket: []}
  connection:  # single joints
    solder-joint: []
    crimp: []
    weld: []
    wire-wrap: []
    clip: []
    plug-contact: []
    spring-contact: []
    screw-terminal: []
  board: {board: []}
  crystal: {crystal: [], oscillator: []}
  filter: {filter: []}
  fuse: {fuse: []}
  lamp: {lamp: []}
  meter: {panel-meter: [], hours-meter: []}
  motor: {motor: [sensor-motor, servo-motor, stepper-motor, fan], synchro: [], resolver: []}
  mechanical: {mechanical: []}  # no rate by design: holes, fiducials, test pads, screws
  other:
    other: []
    battery: []  # a single cell too
    supercapacitor: []
    buzzer: []
    loudspeaker: []
    microphone: []
    antenna: []
    cable: []
    solenoid: []

technologies: [film, wirewound, composition, cermet, paper, metallised-film, mica, glass, ceramic, tantalum, wet-tantalum,
               aluminium, dry-aluminium, air, vacuum, bipolar, mos, field-effect, unijunction, schottky, gaas, ingaas, reed,
               thermal, hand-soldered, reflow, plated-through, filament, neon, lc, quartz]

styles: [chip, leaded, power, precision, chassis, rf, rf-power, button, piston, temperature-compensating, wrapped,
         surface-mount, circular, card-edge, hexagonal, rack-and-panel, rectangular, coaxial, modular, ac, dc, inverter]
