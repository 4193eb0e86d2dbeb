format: 1
made_up: true
name: {en: Example overcurrent relay, zh: 示例过电流继电器}
family: {en: Measuring relays, zh: 量度继电器}
manufacturer: {en: Example Relays, zh: 示例继电器公司}
address: {en: "1 Example Road, Sample City (a made-up address)", zh: 示例市示例路 1 号（虚构地址）}
model: OC-10
revision: C
document: {number: EX-RD-010, revision: A}
description:
  en: A sealed static overcurrent relay. A failed one is exchanged, not repaired.
  zh: 密封式静态过电流继电器，失效后整体更换，不作修复。
failure_definition:
  en: >-
    A failure to operate above the setting, an operation below it, or a contact voltage outside its limits.
    Welded contacts, insulation breakdown and loss of function through drift are fatal.
  zh: 激励量高于整定值时拒动，低于整定值时误动，或触点压降、开路电压不符合要求。触点熔接、绝缘击穿以及参数漂移造成的功能丧失为致命失效。
repairable: false
mttr: 8 h
claims: {mtbf: 30000 h, success_ratio: 0.99}

lab_tests:
  - kind: mtbf
    laboratory: {en: A made-up laboratory, zh: 虚构的实验室}
    report: EX-2026-011
    date: 2026-05-15
    conditions:
      en: Carrying 5 A throughout, which is below the setting, so that the relay does not operate
      zh: 长期通以 5 A 电流（低于整定值，继电器不动作）
    standard_conditions: measuring-relay
    monitoring: {open_circuit_voltage: 10, voltage_drop: 1}
    criteria: measuring-relay
    target: 30000 h
    reject_at: 3
    lot: 400
    samples: 30
    duration: 6000 h
    replaced: false
    failures:
      - at: 800 h
        sample: "21"
        relevant: false
        excluded_as: test-equipment
        note: {en: supply fault in the rig, zh: 试验装置电源故障}
      - at: 2000 h
        sample: "07"
        mode: {en: operating value drifted, zh: 动作值漂移}
        criterion: operating-value

  - kind: success-ratio
    laboratory: {en: A made-up laboratory, zh: 虚构的实验室}
    report: EX-2026-011
    date: 2026-05-15
    conditions:
      en: The same samples, with current applied suddenly at 5 % above and below the setting at each inspection
      zh: 同一批样品，每次定期检测时分别突加高于和低于整定值 5% 的电流
    target: 0.99
    trials: 712
    failures_to_operate: 1
    false_operations: 0

schemes:
  scope:
    en: >-
      The indices describe a whole protection set in service, with its settings, wiring and supplies, of which the
      relay is one part. An outage includes the time until a hidden failure is found.
    zh: 下列指标针对运行中的整套保护，包括定值、二次回路和电源，本继电器只是其中一部分；停运时间包含隐性故障被发现之前的时间。
  in_zone_share: 0.3
  device:
    outage: {random: 0.004, spurious: 0.001, failure_to_trip: 0.002, unselective: 0.003}
    failure_to_trip: 0.02
    unselective_in_zone: 0.005
    unselective_out_of_zone: 0.01
    per_year: {random: 0.1, spurious: 0.05}
  failure_rate: 23                 # the reciprocal of the tested lower bound, rounded up
  pfd: {dangerous_rate: 10, coverage: 90 %, proof_test_interval: 1 y, common_cause: 5 %}
  routine_test: {coverage: 90 %, outage: 4 h, interval: 1 y}
  self_check: 30 d
