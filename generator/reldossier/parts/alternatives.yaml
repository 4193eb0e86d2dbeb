# What else a part with a guessed type may plausibly be, in the words of vocabulary.yaml. The lists are engineering
# judgement and no standard's: they give the range of the MTBF, and the answers that `review` offers, in this order.
#
# Under each kind of guess, the first line whose words the guessed type has all of is taken. `ic` stands for any
# integrated circuit. A guess without a line of its own takes those of `any`.

# Only the size is open. The part keeps its other words, and takes the sizes from a `within`th to `within` times its own.
size:
  within: 10
  steps:
    logic: [100, 1000, 3000, 10000, 30000, 60000]
    analogue: [100, 300, 1000, 10000]
    processor: [8, 16, 32]
    logic-array: [500, 2000, 5000, 20000]
  # A memory may have any of these.
  bits: [16384, 65536, 262144, 1048576]

# A bought-in module is taken to fail at most as often as this many of its worst alternative.
parts_in_a_module: 5

# The letters of the designator are used for other things too. These come on top of the lines of `any`.
prefix:
  switch: [rectangular connector]
  transformer: [bipolar transistor, field-effect transistor]
  transistor: [power transformer]
  crystal: [rectangular connector]
  connector: [crystal]

# A row that was not recognised at all, and has no rate.
unknown: [rectangular connector, mos analogue 1000, mos logic 1000, diode, field-effect transistor, film chip resistor,
          ceramic chip capacitor, inductor]

any:
  module: [mos processor 32, mos analogue 1000, mos logic 60000]
  fpga: [mos logic-array 20000, mos logic 60000, mos processor 32]
  processor: [mos processor 8, mos processor 16, mos processor 32]
  programmable-memory: [mos programmable-memory 16384, mos programmable-memory 1048576, mos sram 1048576]
  dram: [mos dram 1048576, mos sram 1048576]
  sram: [mos sram 16384, mos sram 1048576]
  ic: [mos analogue 100, mos analogue 300, mos analogue 1000, mos analogue 10000, mos logic 100, mos logic 3000,
       mos logic 60000, mos processor 32, mos programmable-memory 1048576]
  addressable-led: [led, mos logic 1000, mos analogue 300]
  laser-diode: [gaas laser-diode, ingaas laser-diode]
  led: [led, diode, led-display]
  led-display: [led-display, led]
  photodetector: [photodetector, optocoupler]
  optocoupler: [optocoupler, photodetector, solid-state-relay]
  resistor: [film chip resistor, film leaded resistor, film precision resistor, film power resistor,
             wirewound power resistor]
  resistor-network: [resistor-network, film chip resistor]
  thermistor: [thermistor, suppressor, fuse]
  potentiometer: &adjustable [cermet trimmer, film potentiometer, composition potentiometer, wirewound potentiometer]
  trimmer: *adjustable
  aluminium capacitor: [aluminium capacitor, tantalum chip capacitor, tantalum leaded capacitor, ceramic chip capacitor]
  capacitor: [ceramic chip capacitor, ceramic leaded capacitor, metallised-film capacitor, tantalum chip capacitor,
              aluminium capacitor]
  inductor: [inductor, switching-transformer]
  transformer: [switching-transformer, flyback-transformer, pulse-transformer, audio-transformer, power transformer]
  gas-discharge-tube: [suppressor, fuse]
  diode: &diodes [diode, switching-diode, rectifier, zener, suppressor, led]
  rectifier: *diodes
  zener: *diodes
  suppressor: *diodes
  thyristor: [thyristor, field-effect transistor, bipolar power transistor]
  igbt: [field-effect transistor, bipolar power transistor]
  transistor: [field-effect transistor, bipolar transistor, bipolar power transistor, thyristor]
  relay: [relay, latching-relay, reed relay, solid-state-relay]
  solid-state-relay: [solid-state-relay, optocoupler, relay]
  switch: [pushbutton, toggle-switch, dip-switch, rocker-switch, rotary-switch]
  connector: &connectors [rectangular connector, screw-terminal, modular connector, coaxial connector,
                          card-edge connector, circular connector]
  ic-socket: *connectors
  screw-terminal: *connectors
  plug-contact: [clip, spring-contact, screw-terminal]
  solder-joint: [reflow solder-joint, hand-soldered solder-joint]
  board: [plated-through board]
  oscillator: [crystal, quartz filter, mos analogue 300]
  crystal: [crystal, ceramic filter]
  filter: [ceramic filter, lc filter, quartz filter, inductor]
  fuse: [fuse, thermistor]
  lamp: [led, filament dc lamp, filament ac lamp]
  panel-meter: [dc panel-meter, ac panel-meter]
  motor: [motor, stepper-motor, servo-motor]
