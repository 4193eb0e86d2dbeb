format: 1
made_up: true
name: {en: VM-20 voltage monitoring relay, zh: VM-20 电压监视继电器}
family: {en: Measuring relays, zh: 量度继电器}
manufacturer: {en: Example Relays, zh: 示例继电器公司}
address: {en: "1 Example Road, Sample City (a made-up address)", zh: 示例市示例路 1 号（虚构地址）}
model: VM-20
revision: A
document: {number: EX-RD-020, revision: A}
description:
  en: A made-up three-phase monitoring relay, built on two circuit boards.
  zh: 虚构的三相电压监视继电器，由两块印制板组成，参照 FIDES 2022 进行预计。
mttr: 1 h
claims: {mtbf: 500000 h}

prediction:
  method: fides
  temperature: 45                  # at the boards
  count_boards: true
  fides:
    life_profile: cabinet
    process: 3
    pi_pw: 3
    audit:
      en: A made-up process audit, PA-7, which also covers the supply's MOSFET
      zh: 虚构的过程审核 PA-7，含电源 MOSFET 的应用审核
  rules:
    - {designators: [R1-R6, RV1-RV3], assembly: measuring, placement: 2}
  stresses:
    - {type: capacitor, assembly: measuring, voltage: 3.3 V}
    - {type: capacitor, assembly: supply, voltage: 12 V}
    - {assembly: supply, designators: [C1, C2], voltage: 200 V}
    - {type: resistor, stress: 0.2}
    - {type: diode, temperature_rise: 5}
    - {type: [ic, opto], temperature_rise: 8}
    - {assembly: supply, designators: Q1, temperature_rise: 20}
    - {type: relay, stress: 0.1, load: inductive}
    - {type: board, planes: 2, track_width: 210, vias: through}

scenarios:
  hot-cabinet:
    name: {en: In a cabinet without cooling, zh: 安装于无空调的屏柜}
    temperature: 60
  automotive-parts:
    name: {en: Automotive-grade ICs, zh: 采用车规级集成电路}
    parts:
      - {type: ic, part_manufacturing: 0.8}

assemblies:
  measuring:
    name: {en: Measuring board, zh: 测量板}
    bom: measuring.csv
    placement: 1.3
  supply:
    name: {en: Supply and output board, zh: 电源及出口板}
    bom: supply.csv
    placement: 2.5
