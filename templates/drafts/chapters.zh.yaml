brief:
  method_title: 预计方法与条件
  method: 将元器件失效率累加得到各单元的失效率，再累加得到整机失效率；假定失效率不随时间变化。
  stated: "{name}：采用外购整件的给定失效率。"
  similar: "{name}：因缺少数据，失效率按相似单元估算，取两个估计值中的较大者。"
  degraded: "{name}：共 {channels} 条相同通道，失效不超过 {tolerated} 条时可降级运行。"
  degraded_rate: 预计时偏保守地按 {counted} 条通道串联计算。
  redundancy: "{name}：冗余配置，共 {of} 套，至少需 {need} 套正常工作。"
  common_cause: 共因失效按单套失效率的 {share} 计。
  repaired: 假定单套失效能立即发现，修复时间为 {time}。
  not_repaired: 假定单套失效后不修复，故所列失效率为该单元寿命期内的平均值。
  result_title: 预计结果
  draft: 本预计为草稿。
  availability: 平均修复时间（MTTR）为 {mttr} 时，固有可用度为 {value}。
  availability_draft: 平均修复时间（MTTR）为 {mttr} 时，固有可用度不高于 {value}。
  assemblies_table: 各单元的预计失效率
  largest_type: 主要元器件类别（占本单元比例）
  types_table: 各类元器件的预计失效率
  whole:
    item: 外购整件
    similar: 按相似单元估算的整件
  limits_title: 适用范围与限制
  not_a_life: "{MTBF} 反映大批产品发生随机失效的频度，不代表单台产品的使用寿命。"
  derating: 预计计入了元器件降额使用的效果；不计该效果时，{MTBF} 为 {mtbf}。
  all_parts: 不影响整机运行的失效同样需要维修；将其一并计入，预计平均每 {mtbf} 维修一次。
  own_rates: 预计失效率中有 {share} 采用随产品资料提供的数据而非手册数据，未经独立核实。
  all_own_rates: 所用失效率均随产品资料提供，未经独立核实。
  defaults: 预计失效率中有 {share} 在应力模型中至少有一项参数取默认值。
measures:
  title: 可靠性设计与制造措施
  intro: 产品资料载明了以下措施。所列内容供参考，本报告未作核实。
  design: 设计措施
  manufacturing: 制造措施
prediction:
  intro: 失效率 λ 由元器件累加到单元，再由单元累加到整机，单位为 10⁻⁶/h（1 × 10⁻⁶/h = 1000 FIT）。
  structure: 各单元失效率
  blocks: 可靠性框图（框内为失效率，10⁻⁶/h）
  ranked: 各单元失效率（由大到小）
  rated_from: 计算依据
  bases:
    parts: 元器件清单
    product: 配套产品
    stated: 外购整件
  pareto: 各单元失效率排列图
  result: 预计失效率为 {rate} × 10⁻⁶/h（{fit} FIT），{MTBF} 为 {mtbf}（{years}）。
  result_draft: 预计失效率不低于 {rate} × 10⁻⁶/h（{fit} FIT），{MTBF} 不高于 {mtbf}（{years}）。
  over_year: 相对于一年一次的检修周期，裕度为 {margin}。
  the_claim: 承诺值
  after_year: 运行一年：{value}
  availability: 可用度
  by_mttr: 修复时间减半至 {half} 时，可用度为 {better}；加倍至 {double} 时为 {worse}。
  availability_plot: 预计可用度随平均修复时间的变化
  stated_mttr: 采用的 MTTR
  derating_title: 降额的影响
  derating: 已给出降额系数 S（工作应力与额定应力之比）的元器件，其失效率乘以 S 的 k 次幂（未注明时 k = 5）。该修正对结果的影响见下表。MIL-HDBK-217F 中没有这一修正，其通用失效率已按元器件降额使用给出。
  states:
    all_up: 全部通道完好
structures:
  bought_in: 配套产品与外购件
  product: "{name}：配套产品为“{product}”，其可靠性报告给出 λ = {rate}。"
  sum: 计入本单元自身的元器件后，λ = {quantity} × {rate} + {own} = {total}。
  markov: 马尔可夫状态转移图：{name}
  degraded: 单元有 N 条相同通道，每条的失效率为 λ，失效不超过 n 条时可降级工作；修复率 μ 为 10⁶ 除以修复小时数。模型偏保守地将其余 N − n 条通道按串联处理，其中任一条失效即直接导致单元失效（转移率 Λ），故结果接近 (N − n)λ，远高于真正的冗余配置。
  degraded_worked: "{name}：λ = {rate}，N = {channels}，n = {tolerated}，修复时间 {repair}，等效失效率为 {total}。"
  redundancy: n 套相同设备同时工作，每套的失效率为 λ，至少需 k 套正常。共因失效占比为 β，发生时各套同时失效。假定单套失效能立即发现，并以修复率 μ（10⁶ 除以修复小时数）修复。等效失效率为两项之和：仅计独立失效时，系统从全部完好状态起的平均首次失效前时间的倒数；以及共因失效率 βλ。
  redundancy_alt: 由全部完好到单元失效的状态链，每步失效一套；如有共因失效，则直接进入失效状态。
  redundancy_worked: "{name}：λ = {rate}，k = {need}，n = {of}，β = {beta}，{repair}，等效失效率为 {total}。"
  common_cause: 其中共因失效（βλ = {rate}）占 {share}。
  two_repair_times: 上述 {repair} 是整机仍在运行时的修复时间；整机失效后的平均修复时间（MTTR）为 {mttr}。
  similar_title: 相似单元估算
  similar: 缺少数据的单元由 n 个已知单元按两种方法估算。各已知单元的相似程度 g 取 0.1（很远）至 0.9（很近），属工程判断。两个估计值构成一个范围，预计时取较大者。
  similar_table: 参照单元：{name}
printed:
  title: 与既往报告的核对
  intro: 下表将原报告的数值与本报告的复算值对照，复算时中间结果不作修约。失效率单位为 10⁻⁶/h。
  intro_customer: 下表将原报告的数值与本报告的复算值对照，两者不一致时以复算值为准。失效率单位为 10⁻⁶/h。
  figures:
    failure_rate_low: 失效率下限
    mtbf_high: "{MTBF} 上限（h）"
    availability: 可用度
    field_availability: 现场可用度
    field_mttr: 现场 MTTR（h）
    field_failure_rate: 现场失效率
    type_share: "{part}占整机失效率（%）"
  of_assembly:
    failure_rate: 失效率
    failure_rate_low: 失效率下限
    type_share: "{part}占单元失效率（%）"
sources:
  paper_a: 晏国华, 郑国顺（阿城继电器厂）. PMH-40系列母线差动保护屏可靠性预计与统计分析。
  paper_b: 晏国华, 刘焱铎, 姜振山（阿城继电器厂）. PGL-64型多功能故障录波屏可靠性估算分析（含 1990 年 5 月的 ZSY-1 附件）。
parts:
  after_redundancy: 冗余或可降级工作单元中的元器件，按其对整机的实际影响折算，故下表各项之和等于整机预计失效率；数量按全部实装数计。
  types_table: 各类元器件失效率（由大到小）
  type: 元器件类别
  pareto: 各类元器件失效率排列图
  largest: 各类元器件中“{name}”的占比最大，为预计失效率的 {share}。
  connections: 焊点、螺丝接点、插接点等连接点共 {quantity} 个，占预计失效率的 {share}。
  within_table: 各类元器件在各单元失效率中的占比
  library: 元器件失效率数据来源：{libraries}。
  quality: 质量等级：{quality}。
  levels:
    class-s: S 级
    class-b: B 级
    class-b-1: B-1 级
    jantxv: JANTXV 级
    jantx: JANTX 级
    jan: JAN 级
    lower: 低于军用级
    plastic: 塑封级
    hermetic: 气密封装
    nonhermetic-coated: 非气密封装（有涂层）
    nonhermetic-uncoated: 非气密封装（无涂层）
    mil-spec: 军用级
    non-mil: 非军用级
    established-reliability: 有可靠性指标
    s: S 级
    r: R 级
    p: P 级
    m: M 级
    l: L 级
    d: D 级
    c: C 级
    b: B 级
    b1: B1 级
    "0": 0 级
    i: I 级
    ii: II 级
    iii: III 级
    none: 不计
  libraries:
    several: 多个失效率库
    acheng-pmh-40: PMH-40 系列保护屏论文
    acheng-pgl-64: PGL-64 型录波屏论文
    unnamed: 制造商自有的失效率库
  only_origin: 全部失效率的来源：{meaning}
  evidence:
    printed: 手册原值
    conflict: 手册值，各来源不一致
    company: 企业失效率库
    unsourced: 清单给定值
  meanings:
    printed: 取自手册原文，或经两份二手资料印证。
    sibling: 取自手册中模型和默认条件均相同的另一条目。
    recomputed: 按手册模型及其默认条件复算，可能与手册所列数值略有出入。
    one-source: 该条目的数值或默认条件仅见于一份二手资料；多数条目已用经多方印证的常数复算。
    conflict: 各二手资料的数值不一致，采用与手册模型相符者。
    company: 取自企业失效率库，本报告未作核实。
    unsourced: 对该元器件直接给定，未逐项注明出处，本报告未作核实。
    item: 对外购整件直接给定，本报告未作核实。
  handbook: 手册数据取自第 1 号修改通知的原文和第 2 号修改通知的二手资料，未与第 2 号修改通知的原文核对。
  guessed_share: 预计失效率中有 {share} 所对应的元器件，其类别或规模系根据元器件清单推定。
  no_entry: 失效率库中没有该元器件
  more_rows:
    other: 其余 {count} 项见所附元器件清单。
  largest_guesses: 推定的元器件类别：{rows} 项中失效率最大的 {shown} 项
  guesses:
    nearest: 失效率库中无此类别，取最相近者
    conflict: 位号与描述所指的类别不一致
  reasons:
    library: 失效率库中列有“{text}”
    words: 关键词“{text}”
    blank: "{text} 中对应的条目尚未填写"
  joints:
    listed: 焊点仅按元器件清单所列计入。
  boards_counted: 印制板按元器件清单所列计入。
  not_fitted: 标为不焊接（空贴）的元器件共 {quantity} 个，未计入。
  by_design: 安装孔、测试点、螺钉等共 {quantity} 个，不计失效率。
  left_out_table: 未计入的项目
  status:
    not-fitted: 不焊接
  list_intro: 每项的失效率为数量 × 基本失效率 × 各系数，有降额时再乘以 S 的 k 次幂；数量栏中的第二个数为相同单元的套数。
  list_all_parts: 本表计入全部元器件，不考虑冗余和降级工作，故合计值 {rate} 高于整机预计失效率 {predicted}。
  list_main: 表中列出失效率最大的 {shown} 项。
  list_table: 各项元器件的失效率（10⁻⁶/h）
  bought_in: 外购整件
  remainder: 其余 {count} 项
  entries_table: 上表所用的失效率库条目
  handbook_source: MIL-HDBK-217F《电子设备可靠性预计》及第 1 号、第 2 号（1995）修改通知，美国国防部。
  company_source: 企业失效率库 {file}。
  unnamed_source: 制造商自有的失效率库。
stress:
  intro: 元器件失效率按 MIL-HDBK-217F 第 2 号修改通知的应力分析模型计算，不再叠加降额系数。
  conditions: 工作条件：
  only_basis: 全部失效率的依据相同：{basis}。
  defaults: 默认值大多取手册计数法表格所依据的数值。应力模型中的主要默认项及其涉及的失效率占比为：
  largest: 失效率最大的各项及其算式
  provenance: 应力分析模型中，集成电路的常数取自第 1 号修改通知的原文；其余常数取自二手资料，已相互核对，并与手册计数法表格核对。
  inputs:
    elements: 元件数
  keys:
    elements: 元件数
studies:
  intro: 以下各项分析均在改变部分条件后重新预计。是否达到承诺指标，以基准方案为准。
  claims: 承诺指标
  contained: 在这些分析中，配套产品的温度随本产品等量变化，环境类别与本产品相同。
  contained_at: 在基准方案中，“{name}”仍取其自身的条件：
  temperature:
    table: 不同温度下的预计值（粗体为基准方案）
  environment:
    table: 不同环境类别下的预计值（粗体为基准方案）
  derating:
    kinds:
      semiconductor_current: 半导体器件电流
    within:
      other: 元器件清单中应力已知的 {count} 项均未超过限值。
    beyond:
      other: 元器件清单中应力已知的 {checked} 项中，有 {count} 项超过降额限值。
    unchecked:
      other: 另有 {count} 项因应力未知，未作检查。
    table_cut: 超过限值最多的 {count} 项（全部内容见结果文件）
  scenarios:
    title: 工况与改进方案比较
    contained: 方案对元器件的更改不涉及配套产品。
  advice:
    pair_repaired: 双重化的单元按共因失效占 10 %、修复时间 {time}、不增加其他元器件计算。
    redundancy: “{name}”双重化配置（二取一）
  budget:
    excess: 要达到承诺指标，失效率须降低 {excess} × 10⁻⁶/h（{cut}），降至 {allowed} × 10⁻⁶/h。
    draft: 要达到承诺指标，失效率至少须降低 {excess} × 10⁻⁶/h（{cut}），降至 {allowed} × 10⁻⁶/h。
  findings:
    mission_short: 按任务剖面，{MTBF} 预计值为 {mtbf}，未达到承诺指标。
fides:
  source: FIDES Guide 2022《电子系统可靠性方法》A 版（2023 年 7 月）。
  defaults: 审核类系数的默认值取自 FIDES，其余为本报告的假定值。主要默认项及其涉及的失效率占比为：
  provenance: FIDES 2022 的公式和常数取自二手资料，主要是程序库 rveen/fides 和欧洲空间局航天可靠性预计手册的电子版，未与指南原文核对。
  cabinet: 户内屏柜的典型剖面（非 FIDES 规定）
  by_assembly: "{factor}（单元“{assembly}”）"
  caveats:
    approximated: 部分元器件采用简化模型或相近类别的模型，其失效率为近似值。
    stand_in: 压敏电阻、按钮等元器件在现有资料中没有模型，以最接近的类别代用。代用做法并非 FIDES 的规定，已在元器件清单中标明。
    humidity_term: 现有资料中的继电器和开关模型缺少湿度项和动作频次项。湿度项采用代用公式，触点按很少动作考虑。
limit:
  method: 上限取伽马分布的分位数，其均值同上，标准差为 {sigma} × 10⁻⁶/h。取用失效率库同一条目的元器件，其误差按完全相关处理；不同条目之间按相互独立处理。该上限只反映库中失效率的不确定性，不含模型和应力的不确定性。
  means_elsewhere: 除注明为置信限外，各图表和分析所列均为均值；其中对承诺指标的判定规则与概述部分相同。
makers:
  defaults: 未给定温升时，采用厂家数据的元器件按环境温度计算。默认项及其涉及的失效率占比为：
  source: 元器件厂家的可靠性数据，按阿伦尼乌斯方程换算（k = 8.617 × 10⁻⁵ eV/K）。
iec_61709:
  origins:
    one_source: 公开资料，单一来源
    two_sources: 公开资料，两个来源
  limits: 参考失效率由企业提供。电流、开关负载和环境的影响，仅在以固定系数给出时计入。本报告不作符合该标准的声明。
  provenance: 所用公开常数取自二手资料，未与标准原文核对。
  defaults: 未给定时，电压比取参考值，温升取参考温度高出 40 °C 的部分。主要默认项及其涉及的失效率占比为：
  source: IEC 61709《电子元器件 可靠性 失效率的基准条件和失效率转换的应力模型》。
telcordia:
  limits: 通用失效率由企业提供，其数值对应稳态，不含早期失效。直接给定失效率的元器件或外购件不乘上述系数。本报告不作符合该标准的声明。
  provenance: 应力曲线、质量系数和环境系数取自第 4 版的二手资料，未与标准原文核对；公式已与一家厂家公布的计算结果核对。
  defaults: 未给定时，电应力比取参考值 50 %，元器件温度取环境温度。主要默认项及其涉及的失效率占比为：
  source: Telcordia SR-332《电子设备可靠性预计程序》方法 I。
models:
  choices: 预计所用的参数
  choice: 参数
  only_choice: "{label}：{value}。"
  standards:
    fides: FIDES 2022
    iec-61709: IEC 61709
    telcordia: Telcordia SR-332
  handbook_count: 凡采用手册计数法数值之处，集成电路按成熟产品计（成熟系数为 1），每个连接器按插合的一对计。
  secondary_sources: 本预计引用 {models} 的数据时采用了公开的二手资料，这些数据未与原文核对。
  contained:
    other: 配套产品“{products}”采用其自身的预计模型：{model}。
  contained_kept: 配套产品均沿用其自身的模型。
  too_large: 本产品元器件清单中互不相同的项目超过 {most} 项，未按其他模型计算。
