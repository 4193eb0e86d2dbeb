models:
  choices: 影响预计失效率的设定
  choice: 设定项
  value: 取值
  default: "{value}（默认值）"
  parts_count: 元器件计数法（{libraries}）
  handbook_parts_count: MIL-HDBK-217F 元器件计数法
  part_stress: MIL-HDBK-217F 元器件应力分析法
  title_separator: ，
  standards:
    vita-51.1: ANSI/VITA 51.1
  handbook_count: 采用元器件计数法时，集成电路按成熟产品计（成熟系数为 1），每个连接器按插合的一对计。
  contained:
    other: 所含产品 {products} 采用其自身的预计模型：{model}。
  rests_on: 预计失效率中，{defaults} 用到了默认值或推定的元器件类别，{single} 用到了仅有单一来源的常数。
  checked: "{model} 的常数已由 {by} 于 {date} 对照标准文本（{edition}）核对。"
  settled: 已对照标准文本核对，见下文。
  title: 不同模型的预计结果
  intro: 同一批元器件在不同模型下的预计结果相差很大，只有同一模型的结果才可相互比较。承诺指标仅依据选定的模型判定。客户版不含此表。
  contained_kept: 所含产品在各行中均沿用其自身的模型。
  too_large: 本产品互不相同的物料行超过 {most} 行，未按其他模型计算。
  table: 现有数据可支持的各模型预计结果
  model: 模型或依据
  stated: "{model}（选定）"
  field: 现场观测值
  field_bound: 现场置信下限（置信度 {confidence}）
vita:
  title: 采用 VITA 51.1 的系数
  parts:
    parts_count: 商用集成电路和半导体分立器件
    part_stress: 商用元器件
  summary: 依据制造商对元器件来源的声明，{parts}采用 ANSI/VITA 51.1 的系数。
  summary_withheld: 依据制造商对元器件来源的声明，{parts}采用 ANSI/VITA 51.1 的系数，部分元器件除外。
  pedigree: 元器件来源及质量保证（制造商声明）
  withheld: 清单中来源不明、仅按手册计算的元器件数
  quality: 商用元器件的质量系数
  qualities:
    parts_count: 集成电路和半导体分立器件按 VITA 51.1 取 1，其余按手册取值
    part_stress: 按 VITA 51.1 取 0.1 至 1.5；线圈、变压器等未作规定的，按手册取值
  choices:
    bga: BGA 焊点
    connectors: 连接器
    memories: 1 Mbit 以上的 MOS 存储器
    mosfet: MOSFET 的基本失效率
    stress: 未知的电应力
  values:
    bga: 塑料封装的 πLC 取 100，陶瓷封装取 50
    connectors: 每个按插合一对的一半计
    memories: 按 VITA 51.1 的表格取值，至 256 Mbit；更大的取最后一档
    mosfet: 取 0.0012（10⁻⁶/h），手册值为 0.012
    stress: 半导体器件、电阻器和电容器按额定值的一半计
  caveat: VITA 51.1 的系数仅适用于来源明确的元器件，本报告未核实制造商的声明。本预计仅采用其系数，不含 VITA 51.0 规定的披露表。
  source: ANSI/VITA 51.1-2013（R2018），MIL-HDBK-217 可靠性预计的补充规范。商用元器件的质量系数和默认输入。
parts:
  handbook: 手册数据取自 Notice 1 原页及 Notice 2 的转录资料，未核对 Notice 2 原页。
  meanings:
    model: 按元器件所受应力，由模型公式算得。
    one-source: 该行的默认输入或数值仅有一份转录资料；多数由经多个来源证实的常数重新算得。
stress:
  source: MIL-HDBK-217F《电子设备可靠性预计》Notice 2（1995），第 5 至 22 章。应力分析模型。
  provenance: 应力分析模型中，集成电路的常数取自 Notice 1 原页；其余转录资料已相互核对，并与手册计数法表格核对。
  inputs:
    share_of_pair: 占一对的比例
diff:
  whole_product: 全部
  unstated: 未给出
  causes:
    model: 预计模型：{before} → {after}
    environment: 环境类别：{before} → {after}
    temperature: 温度：{before} → {after}
    settings: 预计的设定：{keys}
  celsius: "{value}\u00a0°C"
