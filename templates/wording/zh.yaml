format:
  language_name: 中文
  thousands: ","
  decimal: "."
  list_separator: 、
  clause_separator: ；
  hours: "{value}\u00a0h"
  years: "{value}\u00a0年"
  section: §{number}
  table: 表 {number}
  figure: 图 {number}
  labelled: "{label}：{value}"
terms:
  mtbf: 平均无故障工作时间
  mttf: 失效前平均工作时间
  availability: 有效度
  assembly: 单元
  main_assembly: 主单元
  rate: λ（10⁻⁶/h）
  life_hours: "{MTBF}（h）"
  total: 合计
  prediction: 预计
  field: 现场
  test: 试验
plots:
  share: 占比
  cumulative: 累计
  share_of_rate: 失效率占比
  others: 其余 {count} 项
cover:
  dossier: 可靠性报告
  product: 产品代号
  family: 产品系列
  buyer: 招标方
  reference: 招标编号
  products: 产品
  manufacturer: 制造厂
  product_revision: 产品版本
  number: 文件编号
  not_assigned: 未编号
  revision: 文件版次
  revision_short: 版次 {revision}
  data_revision: 数据版本
  states:
    committed: "{commit}"
    uncommitted: 含未提交的数据
    shallow: 未知（浅克隆）
    no-git: 未知（未纳入版本管理）
  date: 日期
  undated: 未注明
  edition: 版别
  editions:
    internal: 内部版
    customer: 客户版
  edition_notes:
    internal: 内部版。含元器件与运行单位名称，并附全部输入文件。
    customer: 客户版
  prepared: 编制
  checked: 审核
  approved: 批准
  name: 姓名
  signature: 签字
  contents: 目录
  page_before: "第 "
  page_between: " 页，共 "
  page_after: " 页"
notices:
  made_up_title: 虚构数据。
  made_up: 本文仅为示例，其中数值不代表任何真实产品。
  made_up_mark: 虚构数据
  draft_title: 草稿。
  draft:
    other: 有 {count} 个已装元器件尚无失效率。预计的 {MTBF} 只是上限，各项指标均不视为满足。
  draft_mark: 草稿
  uncommitted_mark: 含未提交的数据
claims:
  caption: 声称指标及其证据。现场与试验数值为置信度 {confidence} 的单侧置信限。
  claim: 指标
  required: 要求值
  verdict: 结论
  rule: 置信下限达到要求值为“已验证”，置信上限低于要求值为“被否定”。预计只是计算，不构成验证。
  none: 本产品未提出声称指标。
  names:
    mtbf: "{MTBF}"
    mtbf_short: "{MTBF}"
    availability: 固有有效度
    correct_operation: 正确动作率
    correct_trip: 正确跳闸率
    success_ratio: 成功率
  outcomes:
    met: 满足
    not-met: 不满足
    unknown: 不完整
    demonstrated: 已验证
    refuted: 被否定
    rejected: 试验拒收
    open: 未定
  verdicts:
    demonstrated: 已验证
    predicted: 仅预计满足
    open: 未定
    conflicting: 证据不一致
    not-met: 不满足
summary:
  title: 摘要
  figures: 预计值、现场值与试验值
  figure: 特征量
  evidence: 证据
  estimate: 估计值
  lower_bound: 置信下限（{confidence}）
  basis: 依据
  rate_basis: 失效率 {rate} × 10⁻⁶/h
  mttr_basis: MTTR {mttr}
  exposure:
    other: "{hours} 内失效 {count} 次"
  devices:
    other: "{count} 台"
  tests:
    accept: 接收
    reject: 拒收
    continue: 尚未判定
  other_tests: 验证试验
  shown: 试验结果
  grade: "{grade} 级：失效率不大于 {rate}（1/10 次）"
  grade_bound: 不大于 {rate}（置信度 {confidence}）
  conditions_only: 各项数值只适用于所述条件，不表示使用寿命。
  other_test: "{kind}：{verdict}。"
  schemes: 本报告评估了产品在保护配置方案中的应用。
  derating: 预计计入了降额效果；不计降额时 {MTBF} 为 {mtbf}。
  range: 缺少数据的单元按相似单元估算，故预计的 {MTBF} 介于 {low} 与 {high} 之间，本报告取较低值。
  not_constant: 现场数据否定了恒定失效率假设。现场 {MTBF} 只是已观察役龄内的平均值，其置信限不适用于更长的役龄。
  operational: 计入全部停用时间后，现场的使用有效度为 {value}，低于声称的固有有效度。
  use_title: 用途与限制。
  use: 本报告的数值用于比较投标方案，以及安排维修与备件。
  not_life: "{MTBF}（{mtbf_name}）不是使用寿命：它表示一批产品在耗损期之前发生偶然失效的频繁程度。"
  prediction_limits: 预计只涉及规定条件下的硬件，不含软件、整定、接线错误和误用。
basis:
  title: 定义与假设
  failure_title: 失效判据。
  failure: 本产品未规定失效判据，故采用如下定义：由产品自身引起的任何规定功能的丧失均为失效，包括不正确动作。判为非相关的事件予以报告，但不计数。
  assumptions_title: 假设
  constant_rate: 除各节另有说明外，失效率不随时间变化，各失效相互独立。
  series: 除标明冗余或降级工作者外，任一元器件失效即导致单元失效，任一单元失效即导致产品失效。
  mttr: 平均修复时间（MTTR）{mttr} 为给定值。
  confidence: 置信度为 {confidence}；除称为置信区间者外，均为单侧置信限。
  rounding: 计算过程不作修约。置信限、{MTBF} 和有效度按不利于声称指标的方向修约。一年按 8,760 h 计。
  customer: 本版不含元器件、型号、运行单位、出厂编号和事件备注，各项数值与完整版相同。
  notes: 编制者说明
findings:
  title: 分析意见
  largest: 预计失效率中占比最大的是{name}，为 {share}。
  second: 连同其次的{name}，合计占 {share}。
  margin:
    met: 预计的 {MTBF} 对声称值 {target} 有 {margin} 的裕度。
    not-met: 预计的 {MTBF} 比声称值 {target} 低 {margin}。
  rests_on_derating: 预计值只有计入降额效果才满足声称指标；不计降额时 {MTBF} 为 {mtbf}。
  workshop: 若计入所有元器件失效（包括不致使产品停运者），预计每 {mtbf} 需修理一次。
  one_year: 按预计，{share} 的产品可无故障运行一年。
prediction:
  title: 可靠性预计
  intro: 失效率 λ 由元器件累加到单元，再由单元累加到整机，单位为 10⁻⁶/h。
  structure: 单元
  blocks: 可靠性逻辑框图。框内为失效率（10⁻⁶/h）。
  blocks_alt:
    other: 由 {count} 个单元串联而成的框图。
  k_of_n: "{of} 取 {need}"
  channels: "{count} 条通道"
  ranked: 各单元按失效率排序
  bases:
    parts: 元器件
    product: 所含产品
    stated: 给定值
    similar: 相似单元
  pareto: 各单元的排列图
  figures: "{MTBF} 与可靠度"
  formula: λ = Σλj; {MTBF} = 10⁶/λ; R(t) = exp(−λt/10⁶)
  worked_mtbf: "{MTBF} {sign} 10⁶ / {rate} = {mtbf}（{years}）"
  margins: 预计 {MTBF} 的裕度
  against: 比较对象
  margin: 裕度
  the_claim: 声称值
  one_year: 一年
  time: t（h）
  reliability: 可靠度 R(t)，即无故障运行到时刻 t 的概率
  reliability_draft: 可靠度 R(t) 的上限，即无故障运行到时刻 t 的概率的上限
  reliability_plot: 预计可靠度随工作时间的变化
  operating_hours: 工作时间（h）
  after_year: 一年：{value}
  availability: 有效度
  availability_formula: A = {MTBF}/({MTBF} + MTTR)
  worked_availability: A {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
  by_mttr: 修复时间减半为 {half} 时，有效度为 {better}；加倍为 {double} 时为 {worse}。
  availability_plot: 预计有效度随平均修复时间的变化
  stated_mttr: 给定的 MTTR
  mttr_hours: 平均修复时间（h）
  derating_title: 不计降额效果的结果
  derating: 给出降额系数 S（工作应力与额定应力之比）的行，其失效率乘以 S 的 k 次幂（未另行注明时 k = 5）。这一效果很大，且不属于 MIL-HDBK-217F；该手册的通用失效率已假定元器件降额使用。
  derating_table: 计入与不计降额效果的预计值
  with_credit: 计入降额
  without_credit: 不计降额
  states:
    all_up: 完好工作
    degraded: "降级工作\n至多 {count} 条失效"
    down: 失效
    copies_up: "{count} 套完好"
structures:
  bought_in: 所含产品与给定值
  product: "{name}：含产品 {product}，其可靠性报告给出 λ = {rate}。"
  stated: "{name}：λ = {rate} 为给定值，本报告未作复算。"
  source: 来源：{source}。
  no_source: 未注明来源。
  sum: 连同本单元自身的元器件，{quantity} × {rate} + {own} = {total}。
  markov: 马尔科夫图：{name}
  degraded_title: 降级工作
  degraded: N 条相同通道的失效率均为 λ，允许其中 n 条失效而单元不停运；μ 为 10⁶ 除以修复小时数。该模型比真正的冗余保守得多。
  degraded_alt: 单元以转移率 L 由完好进入降级状态，以 μ 修复；在两种状态下均以 Λ 失效。
  degraded_worked: "{name}：λ = {rate}，N = {channels}，n = {tolerated}，修复时间 {repair}，得 λeq = {total}。"
  redundancy_title: 冗余
  redundancy: n 套相同设备同时工作，失效率均为 λ，至少需要 k 套。失效中有比例 β 使各套同时失效。假定失效立即被发现，并以修复率 μ（10⁶ 除以修复小时数）修复。等效失效率取自全部完好起平均失效前时间的倒数。
  redundancy_alt: 由全部完好到单元失效的状态链，每步失效一套。
  redundancy_worked: "{name}：λ = {rate}，k = {need}，n = {of}，β = {beta}，{repair}，得 λeq = {total}。"
  repaired: 修复时间 {time}
  never_repaired: 不修复（μ = 0，此时失效率是单元寿命期内的平均值，并非常数）
  no_common_cause: 未计共因失效。实际上各套有时会同时失效，故此失效率偏于乐观。
  similar_title: 相似单元
  similar: 缺少数据的单元由 n 个已知单元按两种方法估算，各已知单元的相似程度 g 取 0.1（很远）至 0.9（很近），属工程判断。两个估计值构成一个范围，结论取其中较高的失效率。
  similar_table: "{name}所参照的已知单元"
  grade: 相似程度 g
  similar_worked: λ₁ = {first}，λ₂ = {second}；取 {taken}。
printed:
  title: 与早期报告的核对
  intro: 下列数值见于早期报告。本报告按同类输入重新计算，中间不作修约。失效率单位为 10⁻⁶/h。
  intro_customer: 下列数值见于早期报告，本报告作了复算。失效率单位为 10⁻⁶/h。差异原因可能涉及元器件，见完整版。
  caption: 原报告值与复算值
  printed: 原报告值
  recomputed: 复算值
  gap: 差异
  reason: 原因
  agrees: 一致
  unexplained: 未说明。
  figures:
    failure_rate: 失效率
    failure_rate_low: 失效率低端
    mtbf: "{MTBF}（h）"
    mtbf_high: "{MTBF} 高端（h）"
    availability: 有效度
    field_mtbf: 现场 {MTBF}（h）
    field_availability: 现场有效度
  of_assembly:
    failure_rate: λ
    failure_rate_low: λ 低端
sources:
  title: 资料来源
  data: 数据：{source}
  paper_a: 晏国华, 郑国顺. PMH—40系列母线差动保护屏可靠性预计与统计分析。用于元器件计数法、降额和动作指标。
  paper_b: 晏国华, 刘焱铎, 姜振山. PGL—64型多功能故障录波屏可靠性估算分析（附 ZSY—1）。用于继电器、降级工作和相似单元。
  paper_c: 韩天行, 王刚军. 量度继电器可靠性试验和评估方法的研究. 继电器 25(5), 1997。用于验证试验和成功率试验。
  paper_d: 王野雷. 继电保护系统的可靠性概率指标估计及分析方法。用于保护配置方案。
  paper_e: 韩天行. 继电器及装置可靠性试验(指数分布)及评定方法。用于试验方案、失效率等级和现场置信限。
record:
  title: 输入记录
  tool: 由 reldossier {version} 计算。
  states:
    committed: 输入文件最后修改于 {date} 的 git 提交 {commit}。
    uncommitted: 输入文件含未提交的修改，没有与之对应的 git 版本。
    shallow: git 历史为浅克隆，无法确定输入文件的最后修改。
    no-git: 输入文件未纳入版本管理，其版本未知。
  attached: PDF 按 PDF/A-3 写出，附有这些输入文件和结果文件。
  attached_customer: PDF 按 PDF/A-3 写出，附有结果文件。输入文件由制造厂保存，可凭下列指纹核对。
  inputs: 输入文件及其指纹
  file: 文件
  input: 输入 {number}
terminal:
  low_end: 范围低端
  test_heads: 类别, 判定, 要求量, 累积量, 失效数
  schemes: 保护方案
  claims: 声称指标
tender:
  kind: 可靠性要求响应文件
  title: 招标编号 {reference}
  made_up: 本文件全部或部分基于虚构数据，仅为示例。
  draft: 至少有一个产品的预计尚不完整。
  compliance: 响应情况
  all_met: 各项要求值均已满足。下表列出所依据的证据类别，附件为各产品的可靠性报告。
  deviating:
    other: 在 {total} 项要求值中，有 {count} 项未能证明满足，见偏离表。
  caption: "{name}。现场与试验数值为置信度 {confidence} 的单侧置信限。"
  clause: 条款
  accepted: 认可的证据：{kinds}
  complies: 符合
  deviation: 偏离
  deviations: 偏离表
  no_deviation: 无偏离。
  reason: 原因
  reasons:
    not-met: 证据表明达不到要求值。
    conflicting: 部分证据验证了要求值，部分证据达不到。
    open: 该条款认可的证据尚不足以判定。
  annex: 附件 {number}：{name}
site:
  title: 产品可靠性目录
  catalogue: 产品目录
  attention: 待处理事项
  manual: 使用手册（英文）
  empty: 目录中尚无产品。
  filter: 筛选产品
  all_families: 全部系列
  product: 产品
  predicted: 预计 MTBF
  draft_limit: 草稿（上限）
  field_bound: 现场置信下限
  test_bound: 试验置信下限
  claimed: 声称值
  at_confidence: 置信度 {confidence}
  availability: 预计有效度
  verdicts: 结论
  no_claim: 无声称指标
  tests:
    accept: 试验接收
    reject: 试验拒收
    continue: 试验未判定
  files: 文件
  pdfs:
    internal: 内部版 PDF
    customer: 客户版 PDF
  pdf_of: "{edition} PDF"
  results_file: 结果文件 JSON
  parts_list: 元器件清单 CSV
  contains: 所含产品：
  part_numbers: 元器件型号
  part_number_count:
    other: 共 {count} 个型号
  compared: 产品比较
  compared_alt: 各产品 MTBF 的预计值、观测值和声称值，对数坐标。数值见上表。
  compared_note: 依据不同数据源或不同条件的预计值不宜相互比较。
  compared_made_up: 星号表示虚构数据。
  compared_some: 图中为 {total} 个产品中的 {count} 个，即 MTBF 最低者。
  life_axis: MTBF（不可修复产品为 MTTF）（h）
  where_used: 被引用情况
  used_in: 用于
  tenders: 投标文件
  deviations:
    other: "{count} 项偏离"
attention:
  nothing: 没有待处理事项。
  claims: 未能证明满足的指标
  tenders: 有偏离的投标文件
  drafts: 草稿
  unrated:
    other: "{count} 个已装元器件尚无失效率"
  tests: 未接收的试验
  stale: 过时或未注明日期的现场数据
  ends: 数据截至 {date}，比 {today} 早 {limit}以上
  undated: 数据未注明截止日期（field.as_of）
  not_constant: 否定恒定失效率假设的现场数据
  warnings: 警告
  warning_count:
    other: "{count} 条警告，可用 reldossier check 查看"
