format: 1
made_up: true
name: {en: Example control relay, zh: 示例控制继电器}
family: {en: Auxiliary relays, zh: 中间继电器}
manufacturer: {en: Example Relays, zh: 示例继电器公司}
address: {en: "1 Example Road, Sample City (a made-up address)", zh: 示例市示例路 1 号（虚构地址）}
model: CR-4
revision: A
document: {number: EX-RD-004, revision: A}
description:
  en: A plug-in all-or-nothing relay. Its reliability is stated as a failure rate per 10 operations.
  zh: 插入式有或无继电器，按动作次数考核失效率。
failure_definition:
  en: >-
    A contact that does not close or open when it should, an operating value outside its limits, or a coil
    resistance more than 15 % from its rated value. Welded contacts, a jammed armature, a burnt or open coil and
    insulation breakdown are fatal.
  zh: 触点该闭合时不闭合、该断开时不断开，动作值超出规定范围，或线圈电阻偏离规定值 15% 以上。触点熔接、衔铁卡滞、线圈烧毁或断线、绝缘击穿为致命失效。
repairable: false

lab_tests:
  - kind: grade
    name: {en: electrical life, zh: 电寿命}
    laboratory: {en: A made-up laboratory, zh: 虚构的实验室}
    report: EX-2026-004
    start: 2026-01-05
    date: 2026-01-30
    criteria: relay
    standard_conditions: relay
    conditions:
      en: Rated coil voltage, 5 A resistive load, 1800 operations an hour, every operation monitored
      zh: 线圈额定电压，5 A 阻性负载，每小时 1800 次，逐次监测
    grade: W
    purpose: qualify
    accept_at_most: 3
    samples: 8
    operations: 1000000
    replaced: false
    log: qualification.csv

  - kind: grade
    name: {en: first maintenance, zh: 第一次维持}
    laboratory: {en: A made-up laboratory, zh: 虚构的实验室}
    report: EX-2026-019
    date: 2026-07-24
    standard_conditions: relay
    conditions: {en: As in the electrical life test, zh: 与定级试验相同}
    grade: W
    purpose: maintain
    accept_at_most: 3
    samples: 5
    operations: 900000
    replaced: false
    failures:
      - at: 742000
        sample: M4
        mode: {en: make contact did not close, zh: 动合触点不闭合}
        criterion: {en: contact voltage drop, zh: 触点压降}
