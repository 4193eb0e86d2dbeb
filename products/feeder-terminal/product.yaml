format: 1
name: {en: FT-20 feeder terminal, zh: FT-20 馈线终端}
family: {en: Distribution automation, zh: 配电自动化}
manufacturer: {en: Example Relays, zh: 示例继电器公司}
address: {en: "1 Example Road, Sample City (a made-up address)", zh: 示例市示例路 1 号（虚构地址）}
model: FT-20
revision: A
document: {number: EX-RD-200, revision: A}
made_up: true
source:
  en: A made-up workbook of monthly shipments, and a made-up export of returns
  zh: 虚构的月度发货表和虚构的返修记录导出文件
description:
  en: >-
    A terminal for ring main units, sold with a warranty of three years. The figures come from the
    manufacturer's records of shipments and returns.
  zh: 用于环网柜的馈线终端，质保期三年。其可靠性依据仅为制造商自己的发货和返修记录。
claims: {mtbf: 400000 h}

field:
  as_of: 2026-10-01
  warranty: 3 y
  commissioning_delay: 60 d
  fleet: {file: field/shipments.xlsx, select: {Model: FT-20}}
  events: {file: field/rma-export.csv, select: {Product: FT-20}}
