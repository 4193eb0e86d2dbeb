# The part-stress models of MIL-HDBK-217F Notice 2, for the ids of the built-in library.
#
# `formula` names a function in formulas/, and `environment` a row of environments.yaml.
# `defaults` are the inputs that are assumed where nothing is known. They are those behind the handbook's
# Appendix A, so a part with nothing known comes out near its parts-count rate.
# A key of a type replaces the default of that name, or else the constant; null takes it away.
# A table of [limit, figure] is read at the first limit that is not below the input.
# `variants` give another base rate, and `activations` another energy in eV, for a word of parts/markings.yaml.
# `ceiling` is no figure of the handbook: it is the temperature above which a part without a stated rating is
# taken to be overstressed.

- formula: microcircuit
  section: "5.1"
  environment: microcircuit
  quality: &microcircuit {class-s: 0.25, class-b: 1, class-b-1: 2, commercial: 10}
  constants:
    ceiling: 175
    c2: &packages  # C2 = a·pins^b
      hermetic: [2.8e-4, 1.08]
      glass: [9.0e-5, 1.51]
      flatpack: [3.0e-5, 1.82]
      can: [3.0e-5, 2.01]
      plastic: [3.6e-4, 1.08]
  defaults: {temperature_rise: 20, pins: 16, package: hermetic}
  types:
    ic-bipolar-digital-100: &bipolar-logic
      size: 100
      activation: 0.4
      activations: {low-power-ttl: 0.5}
      c1: [[100, 0.0025], [1000, 0.005], [3000, 0.01], [10000, 0.02], [30000, 0.04], [60000, 0.08]]
    ic-bipolar-digital-1k: {<<: *bipolar-logic, size: 1000, pins: 24}
    ic-bipolar-digital-3k: {<<: *bipolar-logic, size: 3000, pins: 40}
    ic-bipolar-digital-10k: {<<: *bipolar-logic, size: 10000, pins: 128}
    ic-bipolar-digital-30k: {<<: *bipolar-logic, size: 30000, pins: 180}
    ic-bipolar-digital-60k: {<<: *bipolar-logic, size: 60000, pins: 224}
    ic-mos-digital-100: &mos-logic
      size: 100
      activation: 0.35
      activations: {bicmos: 0.5}
      beyond: large-logic
      c1: [[100, 0.01], [1000, 0.02], [3000, 0.04], [10000, 0.08], [30000, 0.16], [60000, 0.29]]
    ic-mos-digital-1k: {<<: *mos-logic, size: 1000, pins: 24}
    ic-mos-digital-3k: {<<: *mos-logic, size: 3000, pins: 40}
    ic-mos-digital-10k: {<<: *mos-logic, size: 10000, pins: 128}
    ic-mos-digital-30k: {<<: *mos-logic, size: 30000, pins: 180}
    ic-mos-digital-60k: {<<: *mos-logic, size: 60000, pins: 224}
    ic-bipolar-linear-100: &linear
      size: 100
      pins: 14
      activation: 0.65
      c1: [[100, 0.01], [300, 0.02], [1000, 0.04], [10000, 0.06]]
    ic-bipolar-linear-300: {<<: *linear, size: 300, pins: 18}
    ic-bipolar-linear-1k: {<<: *linear, size: 1000, pins: 24}
    ic-bipolar-linear-10k: {<<: *linear, size: 10000, pins: 40}
    ic-mos-linear-100: *linear
    ic-mos-linear-300: {<<: *linear, size: 300, pins: 18}
    ic-mos-linear-1k: {<<: *linear, size: 1000, pins: 24}
    ic-mos-linear-10k: {<<: *linear, size: 10000, pins: 40}
    ic-bipolar-pla-200: &bipolar-pla
      size: 200
      activation: 0.4
      c1: [[200, 0.01], [1000, 0.021], [5000, 0.042]]
    ic-bipolar-pla-1k: {<<: *bipolar-pla, size: 1000, pins: 24}
    ic-bipolar-pla-5k: {<<: *bipolar-pla, size: 5000, pins: 40}
    ic-mos-pla-500: &mos-pla
      size: 500
      pins: 24
      activation: 0.35
      beyond: large-logic
      c1: [[500, 0.00085], [2000, 0.0017], [5000, 0.0034], [20000, 0.0068]]
    ic-mos-pla-2k: {<<: *mos-pla, size: 2000, pins: 28}
    ic-mos-pla-5k: {<<: *mos-pla, size: 5000, pins: 28}
    ic-mos-pla-20k: {<<: *mos-pla, size: 20000, pins: 40}
    ic-bipolar-cpu-8: &bipolar-cpu
      size: 8
      pins: 40
      activation: 0.4
      c1: [[8, 0.06], [16, 0.12], [32, 0.24]]
    ic-bipolar-cpu-16: {<<: *bipolar-cpu, size: 16, pins: 64}
    ic-bipolar-cpu-32: {<<: *bipolar-cpu, size: 32, pins: 128}
    ic-mos-cpu-8: &mos-cpu
      size: 8
      pins: 40
      activation: 0.35
      beyond: large-processor
      c1: [[8, 0.14], [16, 0.28], [32, 0.56]]
    ic-mos-cpu-16: {<<: *mos-cpu, size: 16, pins: 64}
    ic-mos-cpu-32: {<<: *mos-cpu, size: 32, pins: 128}

- formula: microcircuit
  section: "5.2"
  environment: microcircuit
  quality: *microcircuit
  constants: {ceiling: 175, c2: *packages, activation: 0.6, sized_in_bits: true, beyond: large-memory}
  defaults: {temperature_rise: 20, pins: 24, package: hermetic}
  types:
    ic-mos-rom-16k: &mos-rom
      size: 16384
      c1: [[16384, 0.00065], [65536, 0.0013], [262144, 0.0026], [1048576, 0.0052]]
    ic-mos-rom-64k: {<<: *mos-rom, size: 65536, pins: 28}
    ic-mos-rom-256k: {<<: *mos-rom, size: 262144, pins: 28}
    ic-mos-rom-1m: {<<: *mos-rom, size: 1048576, pins: 40}
    ic-mos-prom-16k: &mos-prom
      size: 16384
      write_cycles: 0
      c1: [[16384, 0.00085], [65536, 0.0017], [262144, 0.0034], [1048576, 0.0068]]
      a1: [[100, 0.0007], [200, 0.0014], [500, 0.0034], [1000, 0.0068], [3000, 0.02], [7000, 0.049],
           [15000, 0.1], [20000, 0.14], [30000, 0.2], [100000, 0.68], [200000, 1.3], [400000, 2.7], [500000, 3.4]]
      largest: {write_cycles: 500000}
    ic-mos-prom-64k: {<<: *mos-prom, size: 65536, pins: 28}
    ic-mos-prom-256k: {<<: *mos-prom, size: 262144, pins: 28}
    ic-mos-prom-1m: {<<: *mos-prom, size: 1048576, pins: 40}
    ic-mos-dram-16k: &dram
      size: 16384
      pins: 18
      c1: [[16384, 0.0013], [65536, 0.0025], [262144, 0.005], [1048576, 0.01]]
    ic-mos-dram-64k: {<<: *dram, size: 65536, pins: 22}
    ic-mos-dram-256k: {<<: *dram, size: 262144, pins: 24}
    ic-mos-dram-1m: {<<: *dram, size: 1048576, pins: 28}
    ic-mos-sram-16k: &mos-sram
      size: 16384
      pins: 18
      c1: [[16384, 0.0078], [65536, 0.016], [262144, 0.031], [1048576, 0.062]]
    ic-mos-sram-64k: {<<: *mos-sram, size: 65536, pins: 22}
    ic-mos-sram-256k: {<<: *mos-sram, size: 262144, pins: 24}
    ic-mos-sram-1m: {<<: *mos-sram, size: 1048576, pins: 28}
    ic-bipolar-rom-16k: &bipolar-rom
      size: 16384
      c1: [[16384, 0.0094], [65536, 0.019], [262144, 0.038], [1048576, 0.075]]
    ic-bipolar-rom-64k: {<<: *bipolar-rom, size: 65536, pins: 28}
    ic-bipolar-rom-256k: {<<: *bipolar-rom, size: 262144, pins: 28}
    ic-bipolar-rom-1m: {<<: *bipolar-rom, size: 1048576, pins: 40}
    ic-bipolar-sram-16k: &bipolar-sram
      size: 16384
      c1: [[16384, 0.0052], [65536, 0.011], [262144, 0.021], [1048576, 0.042]]
    ic-bipolar-sram-64k: {<<: *bipolar-sram, size: 65536, pins: 28}
    ic-bipolar-sram-256k: {<<: *bipolar-sram, size: 262144, pins: 28}
    ic-bipolar-sram-1m: {<<: *bipolar-sram, size: 1048576, pins: 40}

- formula: diode
  section: "6.1"
  environment: discrete
  quality: &discrete {jantxv: 0.7, jantx: 1, jan: 2.4, lower: 5.5, plastic: 8}
  constants: {ceiling: 175, kelvins: 3091}
  defaults: {temperature_rise: 20, stress: 0.7}
  types:
    diode-general: {base: 0.0038}
    diode-switching: {base: 0.0010}
    diode-fast-recovery: {base: 0.025}
    diode-power-rectifier: {base: 0.0030}
    diode-transient-suppressor: {base: 0.0013, stress: null}
    diode-current-regulator: {base: 0.0034, kelvins: 1925, stress: null}
    diode-zener: {base: 0.0020, kelvins: 1925, stress: null}

- formula: bipolar
  section: "6.3"
  environment: discrete
  quality: *discrete
  constants: {ceiling: 175, base: 0.00074, kelvins: 2114, pi_a: {linear: 1.5, switching: 0.7}}
  defaults: {temperature_rise: 20, stress: 0.5, rated_power: 0.5, application: switching}
  types:
    transistor-bipolar: {}
    transistor-bipolar-power: {stress: 0.8, rated_power: 100, application: linear}

- formula: fet
  section: "6.4"
  environment: discrete
  quality: *discrete
  constants:
    ceiling: 175
    kelvins: 1925
    pi_a: {linear: 1.5, switching: 0.7}
    pi_a_power: [[2, 2], [5, 4], [50, 8], [250, 10]]  # from this rating in W on
  defaults: {temperature_rise: 20, rated_power: 0.5, application: switching}
  types:
    transistor-si-fet: {base: 0.012, variants: {jfet: 0.0045}}

- formula: thyristor
  section: "6.10"
  environment: discrete
  quality: *discrete
  constants: {ceiling: 175, kelvins: 3082}
  defaults: {temperature_rise: 20, stress: 0.7, rated_current: 1}
  types:
    thyristor: {base: 0.0022}

- formula: optoelectronic
  section: "6.11"
  environment: optoelectronic
  quality: *discrete
  constants: {ceiling: 175, kelvins: 2790}
  defaults: {temperature_rise: 20}
  types:
    opto-emitter: {base: 0.00023, variants: {infrared: 0.0013}}
    opto-detector: {base: 0.0055, variants: {photodiode: 0.0040}}
    opto-isolator: {base: 0.013, variants: {dual: 0.017}}
    opto-display: {base: 0.00043, characters: 7, section: "6.12"}

- formula: resistor
  section: "9.1"
  environment: resistor
  quality: {s: 0.03, r: 0.1, p: 0.3, m: 1, mil-spec: 3, lower: 10}
  constants: {ceiling: 175, activation: 0.08, pi_s: [0.71, 1.1]}  # πS = a·exp(b·S)
  defaults: {temperature_rise: 0, stress: 0.5, dissipation: 0.5}
  types:
    resistor-rc: &composition {base: 0.0017, activation: 0.2, pi_s: [0.54, 2.04]}
    resistor-rcr: *composition
    resistor-rl: &film {base: 0.0037}
    resistor-rlr: *film
    resistor-rn: *film
    resistor-rnr: *film
    resistor-rm: *film
    resistor-rj: *film
    resistor-rjr: *film
    resistor-rv: *film
    resistor-rd: {base: 0.0037, activation: 0, dissipation: 8, ceiling: 275}
    resistor-rz: {base: 0.0019, activation: 0.2, pi_s: [1, 0]}
    resistor-rb: &wirewound {base: 0.0024}
    resistor-rbr: *wirewound
    resistor-rt: *wirewound
    resistor-rtr: *wirewound
    resistor-rr: *wirewound
    resistor-rp: *wirewound
    resistor-rw: &power-wirewound {base: 0.0024, pi_s: [0.54, 2.04], dissipation: 8, ceiling: 275}
    resistor-rwr: *power-wirewound
    resistor-re: {<<: *power-wirewound, dissipation: 40}
    resistor-rer: {<<: *power-wirewound, dissipation: 40}
    resistor-rth: {base: 0.0019, activation: 0, pi_s: [1, 0]}
    resistor-ra: {base: 0.0024, activation: 0.2}
    resistor-rk: {base: 0.0024, activation: 0.2}
    resistor-rq: {base: 0.0037, activation: 0.2}
    resistor-rvc: {base: 0.0037, activation: 0.2}

- formula: capacitor
  section: "10.1"
  environment: capacitor
  quality: {d: 0.001, c: 0.01, s: 0.03, b: 0.03, r: 0.1, p: 0.3, m: 1, l: 1.5, mil-spec: 3, lower: 10}
  constants:
    ceiling: 125
    activation: 0.15
    capacitance_exponent: 0.09
    pi_v: [0.6, 5]  # πV = (S/a)^n + 1
    pi_sr: [[0.1, 3.3], [0.2, 2.7], [0.4, 2.0], [0.6, 1.3], [0.8, 1.0], [.inf, 0.66]]
  defaults: {stress: 0.4, capacitance: 3}
  types:
    capacitor-cp: &paper {base: 0.00037}
    capacitor-ca: *paper
    capacitor-cz: *paper
    capacitor-ch: *paper
    capacitor-cq: &plastic {base: 0.00051}
    capacitor-chr: *plastic
    capacitor-cfr: *plastic
    capacitor-crh: *plastic
    capacitor-cm: &mica {base: 0.00076, activation: 0.35, pi_v: [0.6, 10], capacitance: 0.003}
    capacitor-cmr: *mica
    capacitor-cb: *mica
    capacitor-cy: {<<: *mica, capacitance: 2}
    capacitor-cyr: {<<: *mica, capacitance: 2}
    capacitor-ck: &ceramic {base: 0.00099, activation: 0.35, pi_v: [0.6, 3], capacitance: 2}
    capacitor-ckr: *ceramic
    capacitor-cc: *ceramic
    capacitor-cdr: {<<: *ceramic, base: 0.002}
    capacitor-csr: &tantalum {base: 0.0004, capacitance_exponent: 0.23, pi_v: [0.6, 17], capacitance: 150,
                              series_resistance: 0.8}
    capacitor-cwr: {<<: *tantalum, base: 0.00005, capacitance: 50}
    capacitor-cl: &wet {<<: *tantalum, capacitance: 1000, series_resistance: null}
    capacitor-clr: *wet
    capacitor-crl: *wet
    capacitor-cu: &aluminium {base: 0.00012, activation: 0.35, capacitance_exponent: 0.23, capacitance: 6000}
    capacitor-ce: *aluminium
    capacitor-cv: &variable {base: 0.0079, pi_v: [0.5, 3], capacitance: 0.00006}
    capacitor-pc: {<<: *variable, base: 0.006, activation: 0.35}
    capacitor-ct: {<<: *variable, base: 0.0000072, activation: 0.35}
    capacitor-cg: {<<: *variable, base: 0.006}

- formula: winding
  section: "11.1"
  environment: winding
  quality: {mil-spec: 1, non-mil: 3}
  constants: &winding {ceiling: 180, activation: 0.11, hot_spot: 1.1}
  defaults: {temperature_rise: 0}
  types:
    transformer-flyback: {base: 0.0054}
    transformer-audio: {base: 0.014}
    transformer-low-power-pulse: {base: 0.022}
    transformer-power: {base: 0.049}
    transformer-rf: {base: 0.13}

- formula: winding
  section: "11.2"
  environment: winding
  # Established reliability without a letter is taken as level M.
  quality: {s: 0.03, r: 0.1, p: 0.3, m: 1, established-reliability: 1, mil-spec: 1, non-mil: 3}
  constants: *winding
  defaults: {temperature_rise: 0}
  types:
    coil-fixed: {base: 0.000030}
    coil-variable: {base: 0.000050}

- formula: relay
  section: "13.1"
  environment: relay
  quality: {r: 0.1, p: 0.3, x: 0.45, u: 0.6, m: 1, established-reliability: 1, l: 1.5, mil-spec: 1.5, non-mil: 2.9}
  constants:
    base: 0.0059
    activation: [[124, 0.19], [125, 0.17]]  # by rated temperature: 85 or 125 °C
    load: &loads {resistive: 0.8, inductive: 0.4, lamp: 0.2}
    pi_c: {SPST: 1, DPST: 1.5, SPDT: 1.75, 3PST: 2, 4PST: 2.5, DPDT: 3, 3PDT: 4.25, 4PDT: 5.5, 6PDT: 8}
  defaults: {stress: 0.5, load: resistive, contacts: SPST, operations: 10, pi_f: 5, rated_temperature: 85}
  types:
    relay-general: {}
    relay-sensitive: {pi_f: 10}
    relay-dry-reed: {pi_f: 6}
    relay-thermal: {pi_f: 10}
    relay-latching: {}
    relay-contactor: {}

- formula: unstressed
  section: "13.2"
  environment: solid-state-relay
  quality: {mil-spec: 1, non-mil: 1.9}
  types:
    relay-solid-state: {base: 0.029}

- formula: switch
  section: "14.1"
  environment: switch
  quality: {mil-spec: 1, non-mil: 2}
  constants:
    load: *loads
    contact_count: {SPST: 1, DPST: 2, SPDT: 2, 3PST: 3, 4PST: 4, DPDT: 4, 3PDT: 6, 4PDT: 8, 6PDT: 12}
  defaults: {stress: 0, load: resistive}
  types:
    switch-dip: {base: 0.00012}
    switch-limit: {base: 4.3}
    switch-microwave: {base: 1.7}
    switch-pushbutton: {base: 0.1, contacts: SPST}
    switch-reed: {base: 0.001}
    switch-rocker: {base: 0.023}
    switch-rotary: {base: 0.11}
    switch-sensitive: {base: 0.49}
    switch-thermal: {base: 0.031}
    switch-thumbwheel: {base: 0.18}
    switch-toggle: {base: 0.1, contacts: SPST}

- formula: breaker
  section: "14.2"
  environment: relay
  quality: {mil-spec: 1, non-mil: 8.4}
  defaults: {poles: 2}
  types:
    circuit-breaker: {base: 0.34}

- formula: connector
  section: "15.1"
  environment: connector
  quality: {mil-spec: 1, non-mil: 2}
  constants:
    ceiling: 175
    activation: 0.14
    pi_k: [[0.05, 1.0], [0.5, 1.5], [5, 2.0], [50, 3.0], [.inf, 4.0]]
    # The rise is g·i^1.85, with g by the contact's gauge in AWG.
    heating: [[12, 0.1], [16, 0.274], [18, 0.429], [20, 0.64], [22, 0.989], [24, 1.345], [28, 2.286], [30, 2.856],
              [32, 3.256]]
    gauge: 22
  defaults: {temperature_rise: 0, matings: 0}
  types:
    connector-circular: {base: 0.001}
    connector-card-edge: {base: 0.04}
    connector-hexagonal: {base: 0.15}
    connector-rack-panel: {base: 0.021}
    connector-rectangular: {base: 0.046}
    connector-rf-coaxial: {base: 0.00041, temperature_rise: 5}
    connector-telephone: {base: 0.0075}

- formula: socket
  section: "15.2"
  environment: socket
  quality: {mil-spec: 0.3, non-mil: 1}
  defaults: {pins: 40}
  types:
    socket-ic: {base: 0.00064}

- formula: through_hole
  section: "16.1"
  environment: board
  quality: {mil-spec: 1, non-mil: 2}
  constants: {largest: {planes: 18}}
  defaults: {holes: 1000, hand_holes: 0, planes: 3}
  types:
    board-pth: {base: 0.000017}

- formula: surface_mount
  section: "16.2"
  environment: swing
  constants:
    pi_lc: {leadless: 1, j-lead: 150, gull-wing: 5000}
    ecf: [[0.1, 0.13], [0.2, 0.15], [0.3, 0.23], [0.4, 0.31], [0.5, 0.41], [0.6, 0.51], [0.7, 0.61], [0.8, 0.68],
          [0.9, 0.76], [.inf, 1]]
    needs: surface_mount  # without it the board keeps its parts-count rate
  types:
    board-smt: {}

- formula: unstressed
  section: "17.1"
  environment: connection
  types:
    connection-hand-solder: {base: 0.0013}
    connection-hand-solder-wrapped: {base: 0.00007}
    connection-crimp: {base: 0.00026}
    connection-weld: {base: 0.000015}
    connection-wire-wrap: {base: 0.0000068}
    connection-clip: {base: 0.00012}
    connection-reflow: {base: 0.000069}
    connection-spring: {base: 0.17}
    connection-terminal-block: {base: 0.062}

- formula: crystal
  section: "19.1"
  environment: crystal
  quality: {mil-spec: 1, non-mil: 2.1}
  defaults: {frequency: 50}
  types:
    crystal: {base: 0.013}

- formula: unstressed
  section: "22.1"
  environment: fuse
  types:
    fuse: {base: 0.010}
