format: 1
made_up: true
buyer: 示例电网有限公司
reference: SL-2026-027
project: 35 kV 变电站保护及配电终端改造
language: zh
document: {number: TB-027, revision: A}
bidder:
  name: 示例继电器公司               # 即制造商，地址取自各产品
  position: 质量部经理
products: [numerical-relay, feeder-terminal]
annexes: declarations
requirements:
  - clause: 5.1.1
    text: 线路保护装置的平均无故障工作时间（MTBF）应不小于 50000 h。
    products: [numerical-relay]
    mtbf: 50000 h
  - clause: 5.1.2
    text: 装置的正确动作率应不低于 99%，并提供现场运行统计。
    products: [numerical-relay]
    correct_operation: 0.99
    evidence: [field]
  - clause: 5.1.3
    text: 装置的使用寿命应不少于 15 年，期间允许更换易损件。
    products: [numerical-relay]
    service_life: 15 y
    offered: {service_life: 15 y}    # 不填则按产品的承诺指标（20 年）响应
  - clause: 5.1.4
    text: 装置的平均修复时间（MTTR）应不大于 3 h。
    products: [numerical-relay]
    mttr: 3 h
  - clause: 5.2.1
    text: 馈线终端的 MTBF 应不小于 100000 h，以现场运行数据为准。
    products: [feeder-terminal]
    mtbf: 100000 h
    evidence: [field]
