format: 1
made_up: true
name: {en: NR-100 numerical line protection relay, zh: NR-100 微机线路保护装置}
family: {en: Line protection, zh: 线路保护}
description:
  en: A made-up feeder relay of seven boards, with parts lists in the forms that several tools export.
  zh: 虚构的馈线保护装置，由七种插件组成，物料清单采用多种工具的导出格式。
mttr: 2 h
claims: {mtbf: 100000 h, availability: 0.9998, correct_operation: 0.99, correct_trip: 0.97}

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
    bom: cpu.csv
  analogue-input:
    name: {en: Analogue input board, zh: 交流采样插件}
    bom: analogue-input.csv
  binary-io:
    name: {en: Binary input and output board, zh: 开入开出插件}
    bom: binary-io.tsv
  communication:
    name: {en: Communication board, zh: 通信插件}
    bom: communication.csv
  supply:
    name: {en: Power supply, zh: 电源插件}
    bom: supply.bom
    redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0.05}
  front-panel:
    name: {en: Front panel, zh: 人机接口板}
    bom: front-panel.csv
  backplane:
    name: {en: Backplane, zh: 背板}
    bom: backplane.csv
  display:
    name: {en: Display module, zh: 液晶显示模块}
    mtbf: 400000 h
    source: {en: A made-up data sheet, zh: 虚构的数据手册}
