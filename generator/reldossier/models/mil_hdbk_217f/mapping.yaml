# Between the handbook's ids and the words of parts/vocabulary.yaml. models/mapping.py says how a row is chosen.

# Types for which the handbook has no row, each with the row that comes closest.
nearest:
  addressable-led: ic-mos-digital-1k
  board: board-pth
  fpga: ic-mos-digital-60k
  gas-discharge-tube: diode-transient-suppressor
  igbt: transistor-si-fet
  instrument-transformer: transformer-power
  oscillator: crystal
  plug-contact: connection-clip
  slide-switch: switch-toggle

# Bought-in modules, for which one part's row only stands in.
stand-in:
  power-module: ic-mos-cpu-32
  radio-module: ic-mos-cpu-32

# What each row describes. A size is the row's upper limit.
rows:
  ic-bipolar-digital-100: bipolar logic 100
  ic-bipolar-digital-1k: bipolar logic 1000
  ic-bipolar-digital-3k: bipolar logic 3000
  ic-bipolar-digital-10k: bipolar logic 10000
  ic-bipolar-digital-30k: bipolar logic 30000
  ic-bipolar-digital-60k: bipolar logic 60000
  ic-bipolar-linear-100: bipolar analogue 100
  ic-bipolar-linear-300: bipolar analogue 300
  ic-bipolar-linear-1k: bipolar analogue 1000
  ic-bipolar-linear-10k: bipolar analogue 10000
  ic-bipolar-pla-200: bipolar logic-array 200
  ic-bipolar-pla-1k: bipolar logic-array 1000
  ic-bipolar-pla-5k: bipolar logic-array 5000
  ic-bipolar-cpu-8: bipolar processor 8
  ic-bipolar-cpu-16: bipolar processor 16
  ic-bipolar-cpu-32: bipolar processor 32
  ic-mos-digital-100: mos logic 100
  ic-mos-digital-1k: mos logic 1000
  ic-mos-digital-3k: mos logic 3000
  ic-mos-digital-10k: mos logic 10000
  ic-mos-digital-30k: mos logic 30000
  ic-mos-digital-60k: mos logic 60000
  ic-mos-linear-100: mos analogue 100
  ic-mos-linear-300: mos analogue 300
  ic-mos-linear-1k: mos analogue 1000
  ic-mos-linear-10k: mos analogue 10000
  ic-mos-pla-500: mos logic-array 500
  ic-mos-pla-2k: mos logic-array 2000
  ic-mos-pla-5k: mos logic-array 5000
  ic-mos-pla-20k: mos logic-array 20000
  ic-mos-cpu-8: mos processor 8
  ic-mos-cpu-16: mos processor 16
  ic-mos-cpu-32: mos processor 32
  ic-mos-rom-16k: mos rom 16384
  ic-mos-rom-64k: mos rom 65536
  ic-mos-rom-256k: mos rom 262144
  ic-mos-rom-1m: mos rom 1048576
  ic-mos-prom-16k: mos programmable-memory 16384
  ic-mos-prom-64k: mos programmable-memory 65536
  ic-mos-prom-256k: mos programmable-memory 262144
  ic-mos-prom-1m: mos programmable-memory 1048576
  ic-mos-dram-16k: mos dram 16384
  ic-mos-dram-64k: mos dram 65536
  ic-mos-dram-256k: mos dram 262144
  ic-mos-dram-1m: mos dram 1048576
  ic-mos-sram-16k: mos sram 16384
  ic-mos-sram-64k: mos sram 65536
  ic-mos-sram-256k: mos sram 262144
  ic-mos-sram-1m: mos sram 1048576
  ic-bipolar-rom-16k: bipolar rom 16384
  ic-bipolar-rom-64k: bipolar rom 65536
  ic-bipolar-rom-256k: bipolar rom 262144
  ic-bipolar-rom-1m: bipolar rom 1048576
  ic-bipolar-sram-16k: bipolar sram 16384
  ic-bipolar-sram-64k: bipolar sram 65536
  ic-bipolar-sram-256k: bipolar sram 262144
  ic-bipolar-sram-1m: bipolar sram 1048576
  ic-gaas-mmic-100: gaas analogue 100
  ic-gaas-mmic-1k: gaas analogue 1000
  ic-gaas-digital-1k: gaas logic 1000
  ic-gaas-digital-10k: gaas logic 10000
  diode-general: diode
  diode-switching: switching-diode
  diode-fast-recovery: fast-recovery-diode
  diode-power-rectifier: rectifier
  diode-transient-suppressor: suppressor
  diode-zener: zener
  diode-current-regulator: current-regulator
  diode-impatt: impatt-diode
  diode-gunn: gunn-diode
  diode-tunnel: tunnel-diode
  diode-pin: pin-diode
  diode-schottky-rf: schottky rf diode
  diode-varactor: varactor
  thyristor: thyristor
  transistor-bipolar: bipolar transistor
  transistor-bipolar-power: bipolar power transistor
  transistor-si-fet: field-effect transistor
  transistor-si-fet-rf: field-effect rf transistor
  transistor-gaas-fet: gaas transistor
  transistor-gaas-fet-power: gaas power transistor
  transistor-unijunction: unijunction transistor
  transistor-rf-low-noise: bipolar rf transistor
  transistor-rf-power: bipolar rf-power transistor
  opto-detector: photodetector
  opto-isolator: optocoupler
  opto-emitter: led
  opto-display: led-display
  laser-diode-gaas: gaas laser-diode
  laser-diode-ingaas: ingaas laser-diode
  resistor-rc: composition resistor
  resistor-rcr: composition resistor
  resistor-rl: film leaded resistor
  resistor-rlr: film leaded resistor
  resistor-rn: film precision resistor
  resistor-rnr: film precision resistor
  resistor-rm: film chip resistor
  resistor-rd: film power resistor
  resistor-rz: resistor-network
  resistor-rb: wirewound precision resistor
  resistor-rbr: wirewound precision resistor
  resistor-rw: wirewound power resistor
  resistor-rwr: wirewound power resistor
  resistor-re: wirewound chassis resistor
  resistor-rer: wirewound chassis resistor
  resistor-rth: thermistor
  resistor-rt: wirewound trimmer
  resistor-rtr: wirewound trimmer
  resistor-rr: wirewound precision potentiometer
  resistor-ra: wirewound potentiometer
  resistor-rk: wirewound potentiometer
  resistor-rp: wirewound power potentiometer
  resistor-rj: cermet trimmer
  resistor-rjr: cermet trimmer
  resistor-rv: composition potentiometer
  resistor-rq: film precision potentiometer
  resistor-rvc: film potentiometer
  capacitor-cp: paper capacitor
  capacitor-ca: paper capacitor
  capacitor-cz: feed-through-capacitor
  capacitor-cq: film capacitor
  capacitor-ch: metallised-film capacitor
  capacitor-chr: metallised-film capacitor
  capacitor-cfr: film capacitor
  capacitor-crh: metallised-film capacitor
  capacitor-cm: mica capacitor
  capacitor-cmr: mica capacitor
  capacitor-cb: mica button capacitor
  capacitor-cy: glass capacitor
  capacitor-cyr: glass capacitor
  capacitor-ck: ceramic leaded capacitor
  capacitor-ckr: ceramic leaded capacitor
  capacitor-cc: ceramic temperature-compensating capacitor
  capacitor-cdr: ceramic chip capacitor
  capacitor-csr: tantalum leaded capacitor
  capacitor-cwr: tantalum chip capacitor
  capacitor-cl: wet-tantalum capacitor
  capacitor-clr: wet-tantalum capacitor
  capacitor-crl: wet-tantalum capacitor
  capacitor-cu: aluminium capacitor
  capacitor-ce: dry-aluminium capacitor
  capacitor-cv: ceramic variable-capacitor
  capacitor-pc: piston variable-capacitor
  capacitor-ct: air variable-capacitor
  capacitor-cg: vacuum variable-capacitor
  transformer-switching: switching-transformer
  transformer-flyback: flyback-transformer
  transformer-audio: audio-transformer
  transformer-low-power-pulse: pulse-transformer
  transformer-power: power transformer
  transformer-rf: rf transformer
  coil-fixed: inductor
  coil-variable: variable-inductor
  motor-general: motor
  motor-sensor: sensor-motor
  motor-servo: servo-motor
  motor-stepper: stepper-motor
  synchro: synchro
  resolver: resolver
  time-meter-ac: ac hours-meter
  time-meter-inverter: inverter hours-meter
  time-meter-dc: dc hours-meter
  relay-general: relay
  relay-sensitive: sensitive-relay
  relay-dry-reed: reed relay
  relay-thermal: thermal relay
  relay-latching: latching-relay
  relay-contactor: contactor
  relay-solid-state: solid-state-relay
  switch-dip: dip-switch
  switch-limit: limit-switch
  switch-microwave: rf switch
  switch-pushbutton: pushbutton
  switch-reed: reed switch
  switch-rocker: rocker-switch
  switch-rotary: rotary-switch
  switch-sensitive: sensitive-switch
  switch-thermal: thermal switch
  switch-thumbwheel: thumbwheel
  switch-toggle: toggle-switch
  circuit-breaker: circuit-breaker
  connector-circular: circular connector
  connector-card-edge: card-edge connector
  connector-hexagonal: hexagonal connector
  connector-rack-panel: rack-and-panel connector
  connector-rectangular: rectangular connector
  connector-rf-coaxial: coaxial connector
  connector-telephone: modular connector
  socket-ic: ic-socket
  board-pth: plated-through board
  board-smt: surface-mount board
  connection-hand-solder: hand-soldered solder-joint
  connection-hand-solder-wrapped: hand-soldered wrapped solder-joint
  connection-crimp: crimp
  connection-weld: weld
  connection-wire-wrap: wire-wrap
  connection-clip: clip
  connection-reflow: reflow solder-joint
  connection-spring: spring-contact
  connection-terminal-block: screw-terminal
  meter-dc: dc panel-meter
  meter-ac: ac panel-meter
  crystal: crystal
  lamp-ac: filament ac lamp
  lamp-dc: filament dc lamp
  filter-ceramic-ferrite: ceramic filter
  filter-lc: lc filter
  filter-lc-crystal: quartz filter
  fuse: fuse
