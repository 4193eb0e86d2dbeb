format: 1
made_up: true
name: {en: NR-100 numerical line protection relay, zh: NR-100 微机线路保护装置}
family: {en: Line protection, zh: 线路保护}
manufacturer: {en: Example Relays, zh: 示例继电器公司}
address: {en: "1 Example Road, Sample City (a made-up address)", zh: 示例市示例路 1 号（虚构地址）}
model: NR-100
revision: B
firmware: "2.4"
photo: front.svg
description:
  en: A made-up overcurrent and earth-fault relay for distribution feeders, with a duplicated power supply.
  zh: 虚构的配电线路过流及接地保护装置，采用双电源。
ratings:
  - {name: {en: Rated current, zh: 额定电流}, value: {en: 1 A or 5 A, zh: 1 A 或 5 A}}
  - {name: {en: Rated voltage, zh: 额定电压}, value: "100 V, 50 Hz"}
  - {name: {en: Auxiliary supply, zh: 工作电源}, value: {en: 110 to 250 V DC, zh: 直流 110～250 V}}
  - {name: {en: Operating temperature, zh: 工作温度}, value: {en: −25 to +55 °C, zh: −25～+55 °C}}
failure_definition:
  en: Any loss of a specified function that the relay itself causes, including a wrong operation.
  zh: 由装置自身原因引起的任何规定功能的丧失，包括不正确动作。
document:
  number: EX-RD-100
  revision: B
  date: 2026-07-20
  history:
    - {revision: A, date: 2025-07-15, change: {en: First issue, zh: 首次发布}}
    - revision: B
      date: 2026-07-20
      change: {en: Field data to June 2026 and the accelerated test added, zh: 现场数据更新至 2026 年 6 月，增加加速试验}
mttr: 2 h
claims: {mtbf: 100000 h, availability: 0.9998, correct_operation: 0.99, correct_trip: 0.97, service_life: 20 y,
         mttr: 3 h}

field:
  as_of: 2026-06-30
  prior_weight: 1
  spares: {fleet: 200, lead_time: 60 d, service_level: 0.95}

prediction:
  library: mil-hdbk-217f
  environment: GB
  quality: commercial
  method: part-stress
  adjustment: vita-51.1
  pedigree:
    en: All parts are bought from approved makers under the made-up parts management plan QP-12.
    zh: 全部元器件均按虚构的元器件管理计划 QP-12 向合格供方采购。
  temperature: 40                  # inside the case
  stresses:
    - {assembly: supply, ambient_rise: 10}
    - {type: capacitor, voltage: 5 V}
    - {type: capacitor, assembly: [binary-io, backplane, supply], stress: 0.48}
    - {type: resistor, stress: 0.1}
    - {type: [diode, transistor], stress: 0.4, temperature_rise: 5}
    - {type: [ic, opto], temperature_rise: 10}
    - {type: relay, stress: 0.25, load: inductive, operations: 0.01, pi_f: 3, value: SPDT 85°C}
    - {assembly: cpu, designators: [U1, U6, U7], temperature_rise: 25}
    - {assembly: binary-io, part: 47k/1W, dissipation: 0.26 W}
    - {assembly: supply, designators: Q1, stress: 0.65, temperature_rise: 40, value: 45 W}
    - {assembly: supply, designators: C22, voltage: 250 V, value: 105°C}
  mission:
    - {name: {en: Most of the year, zh: 全年大部分时间}, share: 0.7, temperature: 35}
    - {name: {en: Summer, zh: 夏季}, share: 0.29, temperature: 50}
    - {name: {en: Cooling out of order, zh: 空调故障期间}, share: 0.01, temperature: 70}

scenarios:
  outdoor:
    name: {en: In an outdoor cabinet, zh: 安装于户外柜}
    environment: GF
    temperature: 55
  screened:
    name: {en: Screened ICs on the processor board, zh: CPU 插件采用筛选的集成电路}
    parts:
      - {assembly: cpu, type: ic, quality: class-s}

assemblies:
  cpu:
    name: {en: Processor board, zh: CPU 插件}
    repair_time: {find: 15 min, swap: 10 min, load settings and test: 125 min}
    bom: cpu.csv
  analogue-input:
    name: {en: Analogue input board, zh: 交流采样插件}
    repair_time: 3 h
    bom: analogue-input.csv
  binary-io:
    name: {en: Binary input and output board, zh: 开入开出插件}
    repair_time: 2.5 h
    bom: binary-io.tsv
  communication:
    name: {en: Communication board, zh: 通信插件}
    repair_time: 1.5 h
    bom: communication.csv
  supply:
    name: {en: Power supply, zh: 电源插件}
    repair_time: 30 min
    bom: supply.bom
    redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0.05}
  front-panel:
    name: {en: Front panel, zh: 人机接口板}
    repair_time: 1.5 h
    bom: front-panel.csv
  backplane:
    name: {en: Backplane, zh: 背板}
    repair_time: 6 h
    bom: backplane.csv
  display:
    name: {en: Display module, zh: 液晶显示模块}
    repair_time: 1.5 h
    mtbf: 400000 h
    source: {en: A made-up data sheet, zh: 虚构的数据手册}

life_limited:                      # the ratings are made up, like the rest
  - {assembly: supply, designators: C22, model: wet-capacitor, rated_life: 5000 h, rated_temperature: 105,
     temperature_rise: 20, ripple: 0.5, rated_rise: 5, replaceable: true}
  - {assembly: supply, type: capacitor, model: wet-capacitor, rated_life: 5000 h, rated_temperature: 105,
     temperature_rise: 20, replaceable: true}
  - {assembly: [cpu, binary-io, backplane], type: capacitor, model: wet-capacitor, rated_life: 5000 h,
     rated_temperature: 105, replaceable: true}
  - {type: relay, model: relay, rated_cycles: 10000, replaceable: true}
  - {type: programmable-memory, model: flash, rated_cycles: 100000, cycles_per_year: 1000, rated_life: 20 y,
     rated_temperature: 70, activation_energy: 1.1}
  - {type: optocoupler, model: optocoupler, rated_life: 2000 h, rated_temperature: 110, rated_current: 20 mA,
     current: 4 mA, duty: 1}
  - {assembly: display, life: 12 y, replaceable: true, source: {en: A made-up data sheet, zh: 虚构的数据手册}}

fmeda:                             # made-up judgements, far coarser than a real analysis
  type: B
  severity: {failure-to-trip: I, spurious-trip: II, alarm: IV}
  effects:
    - {assembly: [communication, front-panel, display], effect: no-part}
    - {type: led, effect: no-part}
    - {assembly: cpu, designators: [U5-U9, J2, J3, J5, T1, T2], effect: no-part}
    - {assembly: cpu, designators: U12, effect: alarm}
    - {assembly: binary-io, designators: K6, effect: alarm}
    - {type: [capacitor, suppressor], mode: [open, drift], effect: no-effect}
    - {assembly: [cpu, binary-io, supply, backplane], mode: drift, effect: no-effect}
    - {type: relay, mode: [spurious-operation, short], effect: spurious-trip}
    - {type: relay, effect: failure-to-trip}
    - {assembly: binary-io, type: [transistor, optocoupler], mode: [short, output-low], effect: spurious-trip,
       coverage: 0.9, diagnostic: &read-back {en: Read-back of the outputs, zh: 开出回读}}
    - {assembly: binary-io, effect: failure-to-trip, coverage: 0.9, diagnostic: *read-back}
    - {assembly: analogue-input, mode: [drift, wrong-output], effect: spurious-trip, coverage: 0.6,
       diagnostic: &sums {en: Check of the current and voltage sums, zh: 电流电压求和自检}}
    - {assembly: analogue-input, effect: failure-to-trip, coverage: 0.9, diagnostic: *sums}
    - {assembly: [cpu, supply, backplane], effect: failure-to-trip, coverage: 0.99,
       diagnostic: {en: Self-tests and a watched watchdog contact, zh: 自检及装置故障告警触点}}

schemes:                           # the rate and the coverage come from the FMEDA
  pfd: {proof_test_interval: 1 y, common_cause: 0.05}
  routine_test: {outage: 4 h, interval: 1 y}

lab_tests:
  - kind: mtbf
    laboratory: {en: A made-up laboratory, zh: 虚构的实验室}
    report: EX-2026-011
    start: 2026-01-05
    date: 2026-05-12
    criteria: measuring-relay
    target: 100000 h
    reject_at: 3
    samples: 30
    duration: 3000 h
    acceleration:
      temperature: 70
      use_temperature: 40
      activation_energy: 0.7
      source: {en: A made-up study, zh: 虚构的研究报告}
    failures: [{at: 1210 h, sample: "17", criterion: operating-value}]
