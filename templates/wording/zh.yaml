format:
  language_name: 中文
  thousands:  
  decimal: "."
  list_separator: 、
  clause_separator: ；
  hours: "{value}\u00a0h"
  years: "{value}\u00a0年"
  section: §{number}
  table: 表 {number}
  figure: 图 {number}
  labelled: "{label}：{value}"
  minutes: "{value} min"
  full_stop: 。
  percent: "{value}%"
  fit: "{value} FIT"
  bracketed: "{text}（{aside}）"
  one_year: "{value} 年"
  last_in_list: "{others}、{last}"
terms:
  mtbf: 平均无故障工作时间
  mttf: 平均失效前时间
  availability: 可用度
  assembly: 单元
  main_assembly: 主单元
  rate: λ（10⁻⁶/h）
  life_hours: "{MTBF}（h）"
  total: 合计
  prediction: 预计
  field: 现场
  test: 试验
  numbered_assembly: 单元 {number}
plots:
  share: 占比
  cumulative: 累计
  share_of_rate: 失效率占比
  others: 其余 {count} 项
cover:
  dossier: 可靠性报告
  product: 目录编号
  family: 产品系列
  buyer: 招标人
  reference: 招标编号
  products: 产品
  manufacturer: 制造商
  product_revision: 硬件版本
  number: 文件编号
  not_assigned: 未编号
  revision: 文件版次
  revision_short: 版次 {revision}
  data_revision: 数据版本
  states:
    committed: "{commit}"
    uncommitted: 含未提交的修改
    shallow: 未知（版本记录不完整）
    no-git: 未知（未纳入版本管理）
    unreadable: 未知（无法读取版本记录）
  date: 日期
  undated: 未注明
  edition: 文件类别
  editions:
    internal: 内部版
    customer: 客户版
  edition_notes:
    internal: 内部版。含元器件型号与厂站名称，并附全部输入文件，不得对外提供。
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
  model: 型号
  firmware: 软件版本
  address: 地址
notices:
  made_up_title: 虚构数据。
  made_up: 本文仅为示例，其中数值不代表任何真实产品。
  made_up_mark: 虚构数据
  draft_title: 草稿。
  draft:
    other: 尚有 {count} 个已装元器件没有失效率，因此 {MTBF} 预计值只是上限，各项承诺指标均不视为满足。
  draft_mark: 草稿
  uncommitted_mark: 含未提交的数据
  unreleased_mark: 尚未正式发布
claims:
  caption: 可靠性指标及验证情况（现场与试验数据为置信度 {confidence} 的单侧置信限）
  claim: 指标
  required: 要求值
  verdict: 结论
  rule: 现场或试验数据的置信下限达到指标值，即为“已验证”。预计值是计算结果，不能作为验证依据。
  if_constant: 以失效率恒定为前提，但现场数据不支持该前提
  none: 本产品未规定可靠性指标，以下数据供参考。
  names:
    mtbf: "{MTBF}"
    mtbf_short: "{MTBF}"
    availability: 固有可用度
    correct_operation: 正确动作率
    correct_trip: 正确跳闸率
    success_ratio: 成功率
    service_life: 使用寿命
    life_with_replacements: 使用寿命（含定期更换）
    mttr: MTTR
  outcomes:
    met: 满足
    not-met: 不满足
    unknown: 数据不全
    demonstrated: 已验证
    refuted: 不符合
    rejected: 试验不合格
    open: 尚不能判定
  verdicts:
    demonstrated: 已验证
    predicted: 预计值满足
    open: 尚未验证
    conflicting: 依据不一致
    not-met: 不满足
  rule_for_mttr: MTTR 为最大允许值，按置信上限判定。
  qualifiers:
    with-replacements: 定期更换易损件后{outcome}
    not-assessed: "{outcome}；部分元器件未评估"
    unlimited: "{outcome}；不含有限寿命件"
    stated: "{outcome}；制造商给定值"
  caption_predicted: 可靠性指标及验证情况
  declared: 承诺值
  counted: 计入全部事件时 {bound}
  only_with_exclusions: 以剔除下述事件为前提
  if_counted: 若计入全部事件：{verdict}
  in_text:
    mtbf: "{MTBF}"
    availability: 固有可用度
    correct_operation: 正确动作率
    correct_trip: 正确跳闸率
    success_ratio: 成功率
    service_life: 使用寿命
    mttr: MTTR
  only_with_replacements: 须按期更换部件
  first_replacement: 至首次更换
summary:
  title: 概述
  figures: 主要可靠性数据
  figure: 指标
  evidence: 来源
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
    accept: 试验合格
    reject: 试验不合格
    continue: 尚不能判定
  own_rates: 预计值由各元器件及配套产品的给定失效率累加而得。
  parts_count: 预计采用元器件计数法。
  part_stress: 预计采用元器件应力分析法，环境温度 {temperature} °C。
  not_counted: 非产品责任的现场事件未计入；若一并计入，平均拆换间隔时间为 {mtbr}。
  other_tests: 验证试验
  shown: 试验结果
  grade: "{grade} 级：失效率不大于 {rate}/10 次"
  grade_bound: 不大于 {rate}/10 次（置信度 {confidence}）
  conditions_only: 各项数据仅适用于所述条件，不代表使用寿命。
  other_test: "{kind}：{verdict}。"
  schemes: 本报告还评估了产品在不同保护配置方案中的可靠性。
  derating: 预计值计入了降额修正；不计该修正时 {MTBF} 为 {mtbf}。
  range: 缺少数据的单元按相似单元估算，因此 {MTBF} 预计值介于 {low} 与 {high} 之间，取其中较低者。
  not_constant: 现场失效率并非恒定。现场 {MTBF} 只是已有运行年限内的平均值，其置信限不适用于更长的运行年限。
  operational: 计入全部停运时间后，现场使用可用度为 {value}，低于承诺的固有可用度。
  use_title: 用途与适用范围。
  use: 本报告的数据可用于投标方案比较，以及制定维修和备品备件计划。
  not_life: "{MTBF}（{mtbf_name}）不是使用寿命，它反映大批产品在进入耗损期之前发生偶然失效的频度。"
  prediction_limits: 预计只针对规定条件下的硬件失效，不包括软件缺陷、整定错误、接线错误和使用不当。
  life_basis: 最先耗损的元器件的寿命
  repair_basis: 各单元的修复时间
  fmeda_basis: 元器件失效模式分析
  fmeda_draft: 失效模式分析（草稿）
  operations: "{of} 次中正确 {count} 次"
  air: "{temperature} °C"
  given_rates: 各元器件给定失效率之和
  mission_short: 按所述任务剖面，{MTBF} 预计值为 {mtbf}，低于承诺值。
  revision:
    share: 现场数据涵盖硬件版本 {revisions}。其中供货版本 {revision} 在 {exposure}，{MTBF} 不低于 {lower}。
    short: 仅凭该版本的数据，尚不能验证承诺值 {target}。
    absent: 现场记录中没有注明为供货硬件版本 {revision} 的装置，所记录的版本为 {revisions}。
  only:
    estimate: "{label}（估计值）为 {value}。"
    lower: "{label}（置信度 {confidence}）不低于 {value}。"
    basis: "{evidence}依据：{basis}。"
  notes_title: 数据说明
basis:
  title: 定义与假设
  failure_title: 失效判据。
  failure: 由产品自身原因引起的任何规定功能的丧失均计为失效，包括不正确动作。
  assumptions_title: 基本假设
  constant_rate: 除另有说明外，失效率不随时间变化，各失效相互独立。
  series: 除注明冗余或降级运行的部分外，任一元器件失效即计为产品失效。
  mttr: 平均修复时间（MTTR）取制造商给定值 {mttr}。
  confidence: 除另有说明外，置信限均为单侧，置信度为 {confidence}。
  rounding: "{MTBF}、可用度（旧称有效度）和置信限均按偏保守方向修约。一年按 8 760 h 计。"
  customer: 本报告所依据的详细记录由制造商保存。
  notes: 补充说明
  rolled_up_mttr: 平均修复时间（MTTR）为 {mttr}，由各单元给定的修复时间加权求得。
  excluded: 非产品责任的事件予以列出，但不计为失效。
  series_only: 任一元器件失效即计为产品失效。
  rounding_only: 置信限按偏保守方向修约。
  availability: 固有可用度 = {MTBF}/({MTBF} + MTTR)，不计计划停运和等待时间。
findings:
  title: 分析与结论
  largest: “{name}”在预计失效率中占比最大，为 {share}。
  second: 该单元与“{name}”合计占 {share}。
  margin:
    met: "{MTBF} 预计值比承诺值 {target} 高 {margin}。"
    not-met: "{MTBF} 预计值比承诺值 {target} 低 {margin}。"
  rests_on_derating: 预计值只有计入降额修正才满足承诺指标；不计该修正时 {MTBF} 为 {mtbf}。
  workshop: 若计入不影响产品运行的元器件失效，预计平均每 {mtbf} 需维修一次。
  one_year: 产品无故障运行一年的概率，预计为 {share}。
  conclusion:
    title: 结论。
    draft: 须待全部已装元器件都有失效率后，方可作出结论。
    demonstrated: 已由现场或试验数据验证的指标：{names}。
    predicted: 预计值满足、尚待验证的指标：{names}。
    open: 现有数据尚不能验证的指标：{names}。
    conflicting: 各项依据不一致的指标：{names}。
    not-met: 不满足的指标：{names}。
    all_met:
      other: 在所述条件下，产品满足各项承诺指标。
    some_met: "{declared} 项承诺指标中，有 {met} 项得到现有数据的支持。"
    none_met:
      other: 现有数据不足以支持所承诺的 {count} 项指标。
    only:
      field: 该结论已由现场数据验证。
      test: 该结论已由试验验证。
      both: 该结论已由现场数据和试验验证。
      predicted: 该结论依据预计值，尚未经现场或试验数据验证。
    excluded: 以下指标的结论以剔除非产品责任的事件为前提：{names}。
    observed: 在 {confidence} 置信度下，现场 {MTBF} 不低于 {mtbf}。
    calculated: 在所述条件下，{MTBF} 预计值为 {mtbf}。
    tests: 验证试验共 {tests} 项，合格 {passed} 项。
    replaced: 达到使用寿命须按期更换部件。
prediction:
  title: 可靠性预计
  intro: 失效率 λ 由元器件累加到单元，再由单元累加到整机，单位为 10⁻⁶/h（1 × 10⁻⁶/h = 1 000 FIT）。
  structure: 各单元失效率
  blocks: 可靠性框图（框内为失效率，10⁻⁶/h）
  blocks_alt:
    other: 由 {count} 个单元串联而成的框图。
  k_of_n: "{of} 取 {need}"
  channels: "{count} 条通道"
  ranked: 各单元失效率（由大到小）
  bases:
    parts: 元器件清单
    product: 配套产品
    stated: 外购整件
    similar: 相似单元
  pareto: 各单元失效率排列图
  figures: "{MTBF} 与可靠度"
  formula: λ = Σλj; {MTBF} = 10⁶/λ; R(t) = exp(−λt/10⁶)
  worked_mtbf: "{MTBF} {sign} 10⁶ / {rate} = {mtbf}（{years}）"
  margins: 预计 {MTBF} 的裕度
  against: 比较对象
  margin: 裕度
  the_claim: 承诺值
  one_year: 一年
  time: t（h）
  reliability: 可靠度 R(t)，即无故障运行到时刻 t 的概率
  reliability_draft: 可靠度 R(t) 的上限，即无故障运行到时刻 t 的概率的上限
  reliability_plot: 预计可靠度随运行时间的变化
  operating_hours: 运行时间（h）
  after_year: 运行一年：{value}
  availability: 可用度
  availability_formula: A = {MTBF}/({MTBF} + MTTR)
  worked_availability: A {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
  by_mttr: 修复时间减半至 {half} 时，可用度为 {better}；加倍至 {double} 时为 {worse}。
  availability_plot: 预计可用度随平均修复时间的变化
  stated_mttr: 采用的 MTTR
  mttr_hours: 平均修复时间（h）
  derating_title: 降额的影响
  derating: 已给出降额系数 S（工作应力与额定应力之比）的元器件，其失效率乘以 S 的 k 次幂（未注明时 k = 5）。该修正对结果的影响见下表。MIL-HDBK-217F 中没有这一修正，其通用失效率已按元器件降额使用给出。
  derating_table: 计入与不计降额效果的预计值
  with_credit: 计入降额
  without_credit: 不计降额
  states:
    all_up: 全部通道完好
    degraded: "降级运行\n至多 {count} 条失效"
    down: 失效
    copies_up: "{count} 套完好"
  rated_from: 计算依据
  result: 预计失效率为 {rate} × 10⁻⁶/h（{fit} FIT），{MTBF} 为 {mtbf}（{years}）。
  result_draft: 预计失效率不低于 {rate} × 10⁻⁶/h（{fit} FIT），{MTBF} 不高于 {mtbf}（{years}）。
  over_year: 相对于一年一次的检修周期，裕度为 {margin}。
structures:
  bought_in: 配套产品与外购件
  product: "{name}：配套产品为“{product}”，其可靠性报告给出 λ = {rate}。"
  stated: "{name}：λ = {rate} 为给定值，本报告未作复算。"
  source: 来源：{source}。
  no_source: 未注明来源。
  sum: 计入本单元自身的元器件后，λ = {quantity} × {rate} + {own} = {total}。
  markov: 马尔可夫状态转移图：{name}
  degraded_title: 降级运行
  degraded: 单元有 N 条相同通道，每条的失效率为 λ，失效不超过 n 条时可降级运行；修复率 μ 为 10⁶ 除以修复小时数。模型偏保守地将其余 N − n 条通道按串联处理，其中任一条失效即直接导致单元失效（转移率 Λ），故结果接近 (N − n)λ，远高于真正的冗余配置。
  degraded_alt: 单元以转移率 L 由完好进入降级状态，以 μ 修复；在两种状态下均以 Λ 失效。
  degraded_worked: "{name}：λ = {rate}，N = {channels}，n = {tolerated}，修复时间 {repair}，等效失效率为 {total}。"
  redundancy_title: 冗余
  redundancy: n 套相同设备同时工作，每套的失效率为 λ，至少需 k 套正常。共因失效占比为 β，发生时各套同时失效。假定单套失效能立即发现，并以修复率 μ（10⁶ 除以修复小时数）修复。等效失效率为两项之和：仅计独立失效时，系统从全部完好状态起的平均首次失效前时间的倒数；以及共因失效率 βλ。
  redundancy_alt: 由全部完好到单元失效的状态链，每步失效一套；如有共因失效，则直接进入失效状态。
  redundancy_worked: "{name}：λ = {rate}，k = {need}，n = {of}，β = {beta}，{repair}，等效失效率为 {total}。"
  repaired: 修复时间 {time}
  never_repaired: 不修复（μ = 0，此时失效率是单元寿命期内的平均值，并非常数）
  no_common_cause: 未计共因失效。实际上各套有时会同时失效，故此失效率偏于乐观。
  similar_title: 相似单元估算
  similar: 缺少数据的单元由 n 个已知单元按两种方法估算。各已知单元的相似程度 g 取 0.1（很远）至 0.9（很近），属工程判断。两个估计值构成一个范围，预计时取较大者。
  similar_table: 参照单元：{name}
  grade: 相似程度 g
  similar_worked: λ₁ = {first}，λ₂ = {second}；取 {taken}。
  common_cause: 其中共因失效（βλ = {rate}）占 {share}。
  two_repair_times: 上述 {repair} 是整机仍在运行时的修复时间；整机失效后的平均修复时间（MTTR）为 {mttr}。
printed:
  title: 与既往报告的核对
  intro: 下表将原报告的数值与本报告的复算值对照，复算时中间结果不作修约。失效率单位为 10⁻⁶/h。
  intro_customer: 下表将原报告的数值与本报告的复算值对照，两者不一致时以复算值为准。失效率单位为 10⁻⁶/h。
  caption: 原报告值与复算值
  printed: 原报告值
  recomputed: 复算值
  gap: 差异
  reason: 原因
  agrees: 一致
  unexplained: 未说明。
  figures:
    failure_rate: 失效率
    failure_rate_low: 失效率下限
    mtbf: "{MTBF}（h）"
    mtbf_high: "{MTBF} 上限（h）"
    availability: 可用度
    field_mtbf: 现场 {MTBF}（h）
    field_availability: 现场可用度
    field_mttr: 现场 MTTR（h）
    field_failure_rate: 现场失效率
    type_share: "{part}占整机失效率（%）"
  of_assembly:
    failure_rate: 失效率
    failure_rate_low: 失效率下限
    type_share: "{part}占单元失效率（%）"
sources:
  title: 资料来源
  data: 数据来源：{source}
  paper_a: 晏国华, 郑国顺（阿城继电器厂）. PMH-40系列母线差动保护屏可靠性预计与统计分析.
  paper_b: 晏国华, 刘焱铎, 姜振山（阿城继电器厂）. PGL-64型多功能故障录波屏可靠性估算分析（含 1990 年 5 月的 ZSY-1 附件）.
  paper_c: 韩天行, 王刚军. 量度继电器可靠性试验和评估方法的研究. 继电器, 1997, 25(5).
  paper_d: 王野雷（吉林省电力勘测设计院）. 继电保护系统的可靠性概率指标估计及分析方法. 1992 年收稿.
  paper_e: 韩天行（许昌继电器研究所）. 继电器及装置可靠性试验（指数分布）及评定方法.
  for_derating: "{source}用于降额计算。"
  for_operations: "{source}用于动作指标的定义。"
record:
  title: 输入文件记录
  tool: 由 reldossier {version} 计算。
  states:
    committed: 输入文件最后修改于 {date}，版本号 {commit}。
    uncommitted: 输入文件含未提交的修改，没有对应的版本号。
    shallow: 版本记录不完整，无法确定输入文件的最后一次修改。
    no-git: 输入文件未纳入版本管理，其版本未知。
    unreadable: 无法读取版本记录，输入文件的版本未知。
  attached: PDF 采用 PDF/A-3 格式，附有这些输入文件和结果文件。
  attached_customer: PDF 采用 PDF/A-3 格式，附有结果文件。输入文件由制造商保存，可凭下列校验值核对。
  inputs: 输入文件及校验值
  file: 文件
  input: 输入 {number}
tables:
  title: 表格读取情况
  intro: 本附录列出各输入表格的列及其识别结果。
  sheet: "{file}，工作表 {sheet}"
  rows:
    other: 表头在第 {line} 行，其下有 {count} 行数据。
  left_out: 未作为数据读取的行：{kinds}。
  skipped:
    title: "标题（{count} 行）"
    comment: "注释（{count} 行）"
    header: "重复的表头（{count} 行）"
    total: "合计与平均（{count} 行）"
    note: "备注（{count} 行）"
    parent: "父项（{count} 行）"
    repeat: "重复列出的项（{count} 行）"
    unselected: "筛选范围以外的行（{count} 行）"
    zero: "数量为零的行（{count} 行）"
    ticket: "同一工单的其余行（{count} 行）"
    passed: "通过试验的样品（{count} 行）"
    event: "已另有一行的装置的失效记录（{count} 行，按事件计入）"
    alternative: 替代料（{count} 行）
    material: 按长度、重量或体积计量的材料（{count} 行）
  uses:
    header: 按表头识别：{columns}。
    content: 按表头和内容识别：{columns}。
    stated: 由编制人指定：{columns}。
    selects: 用于筛选行：{columns}。
    ignored: 编制人指定不读取：{columns}。
    in-doubt: 可能影响结果，但未读取：{columns}。
    no-bearing: 计算中未使用：{columns}。

terminal:
  low_end: 失效率下限
  test_heads: 类别, 判定, 要求量, 累计量, 失效数
  schemes: 保护配置方案
  claims: 承诺指标
tender:
  kind: 可靠性要求响应文件
  title: 招标编号 {reference}
  made_up: 本文件仅为示例，其中部分或全部数据为虚构。
  draft: 至少有一种产品的可靠性预计尚未完成。
  compliance: 响应情况
  all_met: 所列各项指标均满足招标要求。
  deviating:
    other: 本文件共响应 {total} 项指标，其中 {count} 项为负偏离，详见下文。
  caption: "{name}。现场与试验数值均为置信度 {confidence} 的单侧置信限。"
  clause: 条款号
  accepted: 认可的依据：{kinds}
  complies: 无偏离
  deviation: 负偏离
  deviations: 负偏离项
  no_deviation: 无负偏离。
  reason: 偏离原因
  reasons:
    not-met: 现有依据表明达不到招标要求。
    conflicting: 各项依据结论不一致，部分达到招标要求，部分达不到。
    open: 本条款认可的依据尚不足以证明达到招标要求。
    offered: 我方不承诺达到招标要求值。
  annex: 附件 {number}：{name}
  no_life: 本产品尚未评估使用寿命。
  statement: 投标人声明
  project: 项目名称
  products: 投标产品
  product:
    named: "{name}（{details}）"
    separator: ，
    model: 型号 {value}
    revision: 硬件版本 {value}
    firmware: 软件版本 {value}
  declaration: 针对招标人（{buyer}）的招标文件（招标编号 {reference}），我方郑重声明：上述投标产品在技术偏离表所列条件下，达到表中“投标响应”栏的可靠性指标，依据见该表。表中“说明”栏是本声明的组成部分。
  outcome:
    exceeded:
      other: 条款 {clauses} 的投标响应优于招标要求，为正偏离。
    excluded:
      other: 条款 {clauses} 满足要求的前提是剔除非产品责任的事件，剔除前后的置信限均列于表中。
    accelerated:
      other: 条款 {clauses} 满足要求的前提是加速试验所取的加速因子成立，详见表中说明。
    predicted:
      other: 条款 {clauses} 以预计值为依据，尚未经现场运行或试验验证。
    replaced:
      other: 条款 {clauses} 的使用寿命以定期更换易损件为前提。
  deviates:
    offered: 条款 {clause}（{product}）：招标要求为“{figure} {required}”，投标响应为 {offered}。
    not_offered: 条款 {clause}（{product}）：招标要求为“{figure} {required}”，我方不作承诺。
  signing:
    bidder: 投标人
    address: 地址
    signatory: 法定代表人或授权代表
    position: 职务
    signature: 签字
    date: 日期
    stamp: 投标人（盖章）
    stamped_by: 投标人（盖章）
    signed_by: 法定代表人或授权代表（签字）
  table: 技术偏离表
  columns:
    text: 招标文件条款
    required: 招标要求
    offered: 投标响应
    evidence: 依据、方法与条件
    deviation: 偏离情况
    remarks: 说明
  not_offered: 不作承诺
  with_replacements: 须定期更换易损件
  exceeds: 正偏离
  with_exclusions: 以剔除“说明”栏所列事件为前提
  with_acceleration: 以“说明”栏所列加速假设为前提
  incomplete: 可靠性预计尚未完成，各项指标均不视为满足。
  redundancy: 预计值计入了冗余的作用；若任一元器件失效均计为失效，{MTBF} 为 {mtbf}。
  acceleration:
    lower: 若取较低的激活能，指标值 {target} 的结论为“{verdict}”。
    without: 若不计加速，指标值 {target} 的结论为“{verdict}”。
  revisions:
    fleet: 各版本合并统计时，{text}
    all_excluded: 计入被剔除事件时，将其全部计在该版本名下。
    together: 现场数值按在运的各硬件版本合并统计。
    alone:
      other: 其中硬件版本 {revision} 累计运行 {hours}，失效 {count} 次，置信下限为 {lower}。
    own_record: 各版本合并统计可能高估硬件版本 {revision} 的可靠性，故本条款仅按该版本的运行记录判定。
    unseen: 现场记录未单独统计本次投标的硬件版本 {revision}。
  evidence:
    kinds:
      field: 现场统计
      test: 试验
      prediction: 预计
    accepted:
      field: 现场统计
      test: 试验
      prediction: 预计
    none: 暂无本条款认可的依据。
    outcome: "{value}（{outcome}）"
    revision_alone: 仅统计硬件版本 {revision}。
    exposure:
      other: 累计运行 {hours}，失效 {count} 次，按恒定失效率计算。
    no_failure: 累计运行 {hours}，无失效，按恒定失效率计算。
    from_shipment: 运行时间按发货日期推算。
    warranty: 仅统计质保期内的运行时间和失效。
    refuted: 达不到招标要求
    correct_operation: 共统计 {total} 次，其中正确 {correct} 次（含区外故障正确不动作）。
    correct_trip: 共统计 {total} 次，其中正确跳闸 {correct} 次。
    repairs:
      other: 有时间记录的修复共 {count} 次，合计 {hours}。
    with_mttr: MTTR 取 {mttr}。
    fleet:
      other: 统计范围为 {count} 台。
    as_of: 数据截至 {date}。
    test: "{name}：{result}。"
    trials:
      other: 试验 {trials} 次，失效 {count} 次
    conditions: 试验条件：{value}。
    laboratory: 试验单位：{value}。
    report: 报告编号：{value}。
    date: 数据截至 {value}。
    stated_rates: 由各单元的给定失效率累加得出。
    life: 按元器件的额定寿命和工作条件计算，取最先耗损者。
    mttr: 各单元的修复时间按失效率加权平均。
  notes:
    verdicts: 正偏离指投标响应优于招标要求且有依据支持；无偏离指满足招标要求；负偏离指不满足或尚不能证明满足招标要求。现场统计或试验的置信限达到指标的，记为“已验证”。
    mtbf: MTBF（平均无故障工作时间，又称平均故障间隔时间）和 MTTF（平均失效前时间）反映大批产品发生偶然失效的频度，不等于使用寿命。
    availability: 固有可用度 = MTBF/(MTBF + MTTR)，其中 MTTR 为平均修复时间，不含计划停运和等待时间。
    prediction: 预计值是硬件在所列条件下的计算结果，不适用于更严酷的条件。
site:
  title: 产品可靠性目录
  catalogue: 产品目录
  attention: 待处理事项
  manual: 手册（英文）
  empty: 目录中尚无产品。
  filter: 筛选产品
  all_families: 全部系列
  product: 产品
  predicted: 预计 MTBF
  draft_limit: 草稿，仅为上限
  field_bound: 现场 MTBF
  test_bound: 试验 MTBF
  claimed: 承诺值
  at_confidence: 置信度 {confidence}
  availability: 预计可用度
  verdicts: 结论
  no_claim: 未规定指标
  tests:
    accept: 试验合格
    reject: 试验不合格
    continue: 试验尚未判定
  files: 文件
  pdfs:
    internal: 内部版 PDF
    customer: 客户版 PDF
  pdf_of: "{edition} PDF"
  results_file: 结果文件 JSON
  parts_list: 元器件清单 CSV
  contains: 配套产品：
  part_numbers: 元器件型号
  part_number_count:
    other: 共 {count} 个型号
  compared: 产品对比
  compared_alt: 各产品 MTBF 的预计值、观测值和承诺值，对数坐标。数值见上表。
  compared_note: 现场和试验数据为置信下限。预计方法或条件不同的预计值不能相互比较。
  compared_made_up: 星号表示虚构数据。
  compared_some: 图中为 {total} 个产品中 MTBF 最低的 {count} 个。
  life_axis: MTBF（不可修复产品为 MTTF）（h）
  where_used: 配套关系
  used_in: 配套于
  tenders: 投标文件
  deviations:
    other: "{count} 项负偏离"
  out_of_date_mark: 已过期
  out_of_date_title: 内容已过期。
  out_of_date: 本页及其文件生成之后数据已有变更，但未能重新生成。
  accelerated_bound: 加速试验
  declaration: 可靠性声明
  date: 数据日期
  tested: 试验
  dates:
    field: 现场数据截止日
    test: 最近试验
    dossier: 报告日期
  product_count:
    other: 共 {count} 个产品
  claims_met: 承诺指标 {total} 项，其中 {demonstrated} 项已验证，{predicted} 项预计值满足
  attention_count:
    other: "{count} 项待处理"
  export: 导出本表（Excel）
  rests_on:
    exclusions: 结论取决于剔除的事件
    acceleration: 结论取决于加速因子
  conditions: 条件与限制
  open_all: 全部展开
  close_all: 全部收起
  no_deviation: 无负偏离
  tender_title: "{reference}（{buyer}）"
  offered: 投标产品：
  tender_files:
    pdf: 投标文件 PDF
    docx: 声明及技术偏离表 Word
    xlsx: 声明及技术偏离表 Excel
  internal:
    title: 内部资料。
    home: 本站含元器件清单、现场记录和投标文件。标红的文件不得提供给客户。
    product: 本页含元器件和厂站信息。对外请只提供可靠性声明或客户版。
    attention: 本清单不得提供给客户。
    tender: 本页及其文件仅供投标团队和该招标人使用。
    files: 仅限内部
  figures:
    predicted: 预计 {MTBF}
    field: 现场 {MTBF}
    test: 试验 {MTBF}
    tested: 试验{name}
    grade: 失效率等级
    bound: 置信度 {confidence}；{exposure}
    retest: 应于 {date} 前进行维持试验
    no_bound: 无置信下限
    limit: 置信度 {confidence} 的下限
    derated: 已计入降额修正
    accelerated: 加速试验，加速因子 {factor}
    not_constant: 失效率不恒定
    given_rates: 按给定失效率计算
    parts_count: 元器件计数法
    celsius: "{value} °C"
  history:
    title: 指标变更记录
    commit: 版本
    causes: 变更原因
    moved: "{name}：{before} → {after}"
    effect: "{cause}（λ {effect}/10⁶ h）"
    field_effect: "{cause}（现场置信下限 {effect}）"
    more_figures:
      other: 另有 {count} 项数值变化
    same: 主要指标和结论均无变化。
    earliest: 所列最早的版本。
    unreadable: 该版本的数据无法读取，其后一版本改与前一版本比较。
    note: 表中为本产品数据最近的几个版本，均按当前的 reldossier 重新计算，不含未提交的修改。全部原因可用 reldossier diff 查看。
    shallow: 当前为浅克隆，缺少更早的版本。
  sheet:
    product: 产品
    id: 目录编号
    family: 产品系列
    remarks: 备注
    mttf: 不可修复，数值为 MTTF
    predicted: 预计 MTBF（h）
    predicted_basis: 预计方法与条件
    field: 现场 MTBF 置信下限（h）
    field_basis: 现场依据
    test: 试验 MTBF 置信下限（h）
    test_basis: 试验依据
    others: 其他指标
    verdicts: 结论
    field_date: 现场数据截至
    test_date: 最近试验
    dossier_date: 报告日期
attention:
  nothing: 没有待处理事项。
  claims: 尚未满足的承诺指标
  tenders: 有负偏离的投标文件
  drafts: 草稿
  unrated:
    other: "{count} 个已装元器件尚无失效率"
  tests: 不合格或尚未判定的试验
  stale: 陈旧或未注明日期的现场数据
  ends: 现场数据截至 {date}，距 {today} 已超过 {limit}
  undated: 现场数据未注明截止日期，请填写 field.as_of
  not_constant: 失效率随运行年限变化
  warnings: 警告
  warning_count:
    other: "{count} 条警告，可用 reldossier check 查看"
  out_of_date: 内容已过期
  not_renewed: 数据有错误，目前显示的是上一次成功生成的文件；可用 reldossier check 查看错误
  exclusions: 取决于剔除事件的结论
  rests_on_exclusions: "{claim}：若计入剔除的事件，结论将变为“{verdict}”"
  overstressed: 超出降额限值的元器件
  beyond_limit: "{part}（{place}）应力超限：{kind}为额定值的 {stress}，限值 {limit}"
  more_beyond_limit:
    other: 另有 {count} 项应力超限
  failing: 失效率显著偏高的单元、版本和厂站
  assembly: 现场 {total} 次失效中，{name}占 {failures} 次，而预计占比为 {predicted}
  revision: 硬件版本 {name}：{own}；其余版本：{others}
  site: "{name}：{own}；其余厂站：{others}"
  optimistic: 现场失效多于预计
  expected: 现场失效 {seen} 次，按预计值的期望失效数为 {expected} 次
  trend: 现场数据不符合恒定失效率假设，现场 {MTBF} 仅为平均值
  due: 待安排的试验
  falls_due: "{grade} 级的维持试验应于 {date} 前完成"
  falls_due_undated: "{grade} 级须在 {months} 个月内进行维持试验，但上次试验未注明日期"
  overdue: 已逾期
  decisions: 待确认事项
  open:
    other: 元器件清单中有 {count} 项待确认
  guessed: 类别为推定的元器件占总失效率的 {share}
  range: 确认后 {MTBF} 可能在 {low} 至 {high} 之间
  review: 可用 reldossier review 逐项处理
  as_of: 数据是否陈旧、试验是否逾期，均以目录中最新数据的日期 {date} 为准。
parts:
  types_title: 元器件类别
  all_parts: 本节占比以全部元器件的失效率 {rate} × 10⁻⁶/h 为基数，计入所有重复单元，不计冗余的效果。
  types_table: 各类元器件失效率（由大到小）
  type: 元器件类别
  quantity: 数量
  other_types: 其他 {count} 类
  unnamed: 未命名的元器件
  pareto: 各类元器件失效率排列图
  pareto_alt: 占比最大的一类元器件占失效率的 {share}。
  largest: 各类元器件中“{name}”的占比最大，为预计失效率的 {share}。
  connections: 焊点、螺丝接点、插接点等连接点共 {quantity} 个，占预计失效率的 {share}。
  origins_title: 失效率数据来源
  space: ""
  library: 元器件失效率数据来源：{libraries}。
  environment: 环境类别为 {environment}。
  quality: 质量等级：{quality}。
  commercial: 商用级
  other_quality: 部分元器件采用其他质量等级。
  libraries:
    mil-hdbk-217f: MIL-HDBK-217F
    acheng-pmh-40: PMH-40 系列保护屏论文
    acheng-pgl-64: PGL-64 型录波屏论文
    fides: FIDES 2022 的数据表
    unnamed: 制造商自有的失效率库
    several: 多个失效率库
  environments:
    GB: GB（地面良好）
    GF: GF（地面固定）
    GM: GM（地面移动）
    NS: NS（舰船舱内）
    NU: NU（舰船舱外）
    AIC: AIC（运输机座舱）
    AIF: AIF（战斗机座舱）
    AUC: AUC（运输机无人舱）
    AUF: AUF（战斗机无人舱）
    ARW: ARW（直升机）
    SF: SF（宇宙飞行）
    MF: MF（导弹飞行）
    ML: ML（导弹发射）
    CL: CL（火炮发射）
  origins_table: 按数据来源划分的失效率占比
  origin: 来源
  meaning: 说明
  evidence:
    printed: 手册原值
    sibling: 手册同类值
    recomputed: 手册复算值
    one-source: 手册单一来源值
    conflict: 手册值，各来源不一致
    model: 应力分析模型
    paper: 论文数据
    company: 企业失效率库
    stated: 给定值，有出处
    unsourced: 清单给定值
    item: 外购件给定值
    similar: 相似单元估计值
  meanings:
    printed: 取自手册原文，或经两份二手资料印证。
    sibling: 取自手册中模型和默认条件均相同的另一条目。
    recomputed: 按手册模型及其默认条件复算，可能与手册所列数值略有出入。
    one-source: 该条目的数值或默认条件仅见于一份二手资料；多数条目已用经多方印证的常数复算。
    conflict: 各二手资料的数值不一致，采用与手册模型相符者。
    model: 按元器件所受应力，由模型公式算得。
    paper: 取自“资料来源”所列论文。
    company: 取自企业失效率库，本报告未作核实。
    stated: 对该元器件直接给定并注明出处，本报告未作核实。
    unsourced: 对该元器件直接给定，未逐项注明出处，本报告未作核实。
    item: 对外购整件直接给定，本报告未作核实。
    similar: 根据判定为相似的单元估计。
  handbook: 手册数据取自第 1 号修改通知的原文和第 2 号修改通知的二手资料，未与第 2 号修改通知的原文核对。
  guessed_share: 部分元器件的类别或规模根据元器件清单推定，这部分占预计失效率的 {share}。
  overrule: 各推定项可用 product.yaml 中的规则确认或更改。
  decisions_title: 待确认事项
  unrated:
    other: 有 {count} 个已装元器件没有失效率，未计入总和。
  unrated_table: 没有失效率的已装元器件
  part: 元器件
  why: 原因
  row: 文件及行号
  no_entry: 失效率库中没有该元器件
  more_rows:
    other: 其余 {count} 项见所附元器件清单。
  guesses_table: 推定的元器件类别
  largest_guesses: 推定的元器件类别：{rows} 项中失效率最大的 {shown} 项
  taken_as: 推定为
  guesses:
    cautious: 仅知大类，取其中偏保守的类别
    size: 集成电路的规模为推定值
    nearest: 失效率库中无此类别，取最相近者
    stand-in: 外购模块，在填入供应商数据前暂按一片大规模集成电路计
    conflict: 位号与描述所指的类别不一致
    prefix: 仅凭位号推定，其他类别也使用该字母代号
    estimate: 数量根据封装估计
  reasons:
    stated: 已给定失效率
    rate-id: 清单中已指定类别
    rule: 由规则指定
    library: 失效率库中列有“{text}”
    number: 型号“{text}”
    words: 关键词“{text}”
    value: 参数“{text}”
    footprint: 封装“{text}”
    designator: 位号“{text}”
    added: 按 product.yaml 的要求增加
    unknown: 未能识别
    blank: "{text} 中对应的条目尚未填写"
  left_out_title: 未计入的内容
  joints:
    listed: 焊点仅按元器件清单所列计入。
    estimated: 焊点按估计的引脚数计入。
    left-out: 未计入焊点。
    included: 焊点已包含在各元器件的失效率中。
  boards_counted: 印制板按元器件清单所列计入。
  boards_left_out: 未计入印制板。
  not_fitted: 标为不焊接（空贴）的元器件共 {quantity} 个，未计入。
  by_design: 安装孔、测试点、螺钉等共 {quantity} 个，不计失效率。
  skipped_lines: 文件中不属于元器件的行：{kinds}，详见所附元器件清单。
  skipped_count: "{kind} {lines} 行"
  skipped:
    title: 标题
    comment: 注释
    header: 重复的表头
    total: 合计
    note: 备注
    parent: 含下级物料的父项
    repeat: 已在分组中再次列出
    unselected: 筛选范围以外
    alternative: 上一行物料的替代料
    material: 按长度、重量或体积计量的材料
  never_covered: 本预计不包括软件故障、耗损失效以及设计和工艺缺陷。
  left_out_table: 未计入的项目
  status:
    rated: 已计入
    unrated: 无失效率
    not-fitted: 不焊接
    no-rate-by-design: 不计失效率
    skipped: 非元器件：{reason}
  list_title: 失效率计算表
  list_intro: 每项的失效率为数量 × 基本失效率 × 各系数，有降额时再乘以 S 的 k 次幂；数量栏中的第二个数为相同单元的套数。
  list_main: 表中列出失效率最大的 {shown} 项。
  list_csv: 未经修约的完整清单以 CSV 格式附于 PDF。
  list_table: 各项元器件的失效率（10⁻⁶/h）
  base: 基本失效率
  factors: 系数
  bought_in: 外购整件
  remainder: 其余 {count} 项
  total: 全部元器件
  dagger: † 类别为推定，理由见所附清单。
  ic_base: 集成电路的基本失效率为 C1·πT + C2·πE（+ λcyc），各项见括号内。
  entries_table: 上表所用的失效率库条目
  entry: 条目
  source: 出处
  handbook_source: MIL-HDBK-217F《电子设备可靠性预计》及第 1 号、第 2 号（1995）修改通知，美国国防部。
  company_source: 企业失效率库 {file}。
  csv:
    inputs: 应力模型的输入
    defaults: 取默认值的输入
    product: 配套产品
    assembly: 单元
    designators: 位号
    part: 名称
    value: 参数
    part_number: 型号
    footprint: 封装
    status: 状态
    type: 失效率库条目
    quality: 质量等级
    quantity: 数量
    copies: 重复数
    base: 基本失效率 (1e-6/h)
    derating: 降额系数
    derating_exponent: 降额指数
    rate: 合计失效率 (1e-6/h)
    origin: 来源
    source: 出处
    reason: 理由
    guess: 推定
    file: 文件
    sheet: 工作表
    line: 行号
  unnamed_source: 制造商自有的失效率库。
  after_redundancy: 冗余或可降级运行单元中的元器件，按其对整机的实际影响折算，故下表各项之和等于整机预计失效率；数量按全部实装数计。
  within_table: 各类元器件在各单元失效率中的占比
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
    0: 0 级
    i: I 级
    ii: II 级
    iii: III 级
    none: 不计
  only_origin: 全部失效率的来源：{meaning}
  list_all_parts: 本表计入全部元器件，不考虑冗余和降级运行，故合计值 {rate} 高于整机预计失效率 {predicted}。
stress:
  title: 应力分析法
  intro: 元器件失效率按 MIL-HDBK-217F 第 2 号修改通知的应力分析模型计算，不再叠加降额系数。
  conditions: 工作条件：
  default_temperature: 未给定温度时，取手册中该环境类别的温度。
  shares: 预计失效率的依据
  rests_on: 依据
  bases:
    known_inputs: 应力模型，参数全部已知
    with_defaults: 应力模型，至少一项参数取默认值
    parts_count: 无应力模型，沿用失效率库的计数法数值
    stated: 无应力模型，沿用给定值或估计值
  defaults: 默认值大多取手册计数法表格所依据的数值。应力模型中的主要默认项及其涉及的失效率占比为：
  default_share: "{name}（{share}）"
  beyond: 超出手册表格范围的元器件（如大容量存储器）占失效率的 {share}。它们按表中最高一档取值，失效率可能偏低。
  beyond_parts: 这些元器件是：
  largest: 失效率最大的各项及其算式
  part: 元器件
  working: 数量 × 基本失效率 × 各系数；参数
  section: 模型 {number}
  assumed: 取默认值：
  source: MIL-HDBK-217F《电子设备可靠性预计》第 2 号修改通知（1995），第 5 至 22 章。用于应力分析模型。
  inputs:
    base: λb
    c1: C1
    c2: C2
    lambda_cyc: λcyc
    ecf: ECF
    pi_a: πA
    pi_c: πC
    pi_cyc: πCYC
    pi_e: πE
    pi_f: πF
    pi_k: πK
    pi_l: πL
    pi_p: πP
    pi_q: πQ
    pi_r: πR
    pi_s: πS
    pi_sr: πSR
    pi_t: πT
    pi_v: πV
    temperature: T
    stress: S
    activation: Ea
    dissipation: P
    capacitance: C
    frequency: f
    swing: ΔT
    strain: 应变
    pins: 引脚数
    rated_power: 额定功率
    rated_current: 额定电流
    characters: 字符数
    series_resistance: 串联电阻
    operations: 动作频次
    matings: 插拔频次
    holes: 金属化孔数
    hand_holes: 手工焊孔数
    planes: 层数
    lambda_0: λ0
    c_sensitivity: Csensitivity
    elements: 元件数
    points: 安装点数
    rated_temperature: 额定温度
    pi_class: Πclass
    pi_film: Πfilm
    pi_induced: Πinduced
    pi_mating: Πmating
    pi_mounting: Πmount
    pi_placement: Πplacement
    pi_pm: ΠPM
    pi_pole: Πpole
    pi_process: Πprocess
    pi_pw: ΠPW
    pi_technology: Πtechnology
    pi_u: πU
    pi_fix: πFIX
    reference_temperature: Tref
    test_confidence: 寿命试验置信度
    stress_slope: m
    power_stress: 功率应力比
    power_slope: 功率曲线的 m
    sigma: σG
    share_of_pair: 连接器对折算系数
  units:
    temperature: °C
    activation: eV
    dissipation: W
    capacitance: µF
    frequency: MHz
    swing: K
    rated_power: W
    rated_current: A
    series_resistance: Ω/V
    operations: 次/h
    matings: 次/1000 h
    temperature_rise: K
    ambient_rise: K
    voltage: V
    current: A
    failure_rate: ×10⁻⁶/h
    lambda_0: FIT
    rated_temperature: °C
    track_width: µm
    reference_temperature: °C
    test_confidence: "%"
    sigma: ×10⁻⁶/h
  keys:
    assumed_type: 元器件类别或规模
    ambient_rise: 局部环境温升
    application: 应用方式
    beyond_tables: 超出表格范围
    capacitance: 电容量
    characters: 字符数
    contacts: 触点形式
    current: 电流
    derating: 降额系数 S
    dissipation: 耗散功率
    failure_rate: 失效率
    frequency: 频率
    gauge: 接触件规格
    hand_holes: 手工焊孔数
    holes: 金属化孔数
    load: 负载性质
    matings: 插拔频次
    operations: 动作频次
    package: 封装
    pi_f: 应用结构系数
    pi_q: πQ
    pins: 引脚数
    planes: 层数
    poles: 极数
    product_temperature: 环境温度
    quality: 质量等级
    quantity: 数量
    rate_id: 类别
    rated_current: 额定电流
    rated_power: 额定功率
    rated_temperature: 额定温度
    screening_points: 筛选分值
    series_resistance: 串联电阻
    stress: 电应力比
    surface_mount: 表面贴装焊点
    temperature_rise: 温升
    value: 规格
    voltage: 电压
    write_cycles: 擦写次数
    audit_factors: 审核类系数
    colour: 颜色
    construction: 结构
    contact_material: 触点材料
    dielectric: 介质
    elements: 元件数
    humidity_term: 湿度项代用公式
    mounting: 安装方式
    package_group: 封装类别
    part_manufacturing: ΠPM
    pi_film: Πfilm
    pi_pw: ΠPW
    placement: 位置系数
    points: 安装点数
    rated_voltage: 额定电压
    resistance: 阻值
    stand_in: 以其他类别代用
    thermal_resistance: 热阻
    track_width: 最小线宽
    vias: 过孔类型
    temperature_constants: 不随温度变化
  choices:
    accept: 接受
    inductive: 感性
    lamp: 灯
    linear: 线性
    resistive: 阻性
    switching: 开关
    press-fit: 压接
    wrapped-wire: 导线绕接
    wrapped-braid: 编织线绕接
    through-hole: 通孔焊接
    smd: 表面贴装
    through: 通孔
    blind: 盲孔
    micro: 微孔
    in-pad: 盘中孔
  provenance: 应力分析模型中，集成电路的常数取自第 1 号修改通知的原文；其余常数取自二手资料，已相互核对，并与手册计数法表格核对。
  only_basis: 全部失效率的依据相同：{basis}。
studies:
  title: 工作条件与设计分析
  intro: 以下各项分析均在改变部分条件后重新预计。是否达到承诺指标，以基准方案为准。
  draft: 部分元器件尚无失效率，故本节各 {MTBF} 均为上限。
  baseline: 基准方案
  no_figure: 无数值
  celsius: "{value}\u00a0°C"
  full_stop: 。
  colon: ：
  conditions: 条件
  change: "{MTBF} 变化"
  claims: 承诺指标
  contained: 在这些分析中，配套产品的温度随本产品等量变化，环境类别与本产品相同。
  contained_at: 在基准方案中，“{name}”仍取其自身的条件：
  temperature:
    title: 温度
    intro: 只改变环境温度，各元器件的电应力和温升保持不变。
    fixed: 基准方案中有 {share} 的失效率不随温度变化（给定值、计数法数值及不含温度系数的模型），故实际曲线可能更陡。
    overstressed: 凡有元器件超过其给定或假定的额定温度，则不给出数值。
    axis: 环境温度（°C）
    table: 不同温度下的预计值（粗体为基准方案）
    plot: "{MTBF} 预计值与温度的关系"
    alt: "{MTBF} 预计值随温度升高而下降。"
  environment:
    title: 环境类别
    held: 只改变环境系数，应力模型的温度与基准方案相同。
    implied: 各环境类别取失效率库中相应的一列。手册的每一列已隐含一个温度，故计数法不能单独改变温度。
    fixed: 基准方案中有 {share} 的失效率是不分环境的给定值，保持不变，故实际差别可能更大。
    empty: 凡失效率库对某个元器件未给出失效率，则不给出数值。
    head: 环境类别
    table: 不同环境类别下的预计值（粗体为基准方案）
    plot: 不同环境类别下的 {MTBF} 预计值
    alt: 表中每种环境类别的 {MTBF} 预计值各用一个条形表示。
  mission:
    title: 任务剖面
    intro: 各阶段的失效率按其占运行时间的比例加权。
    table: 任务剖面
    phase: 阶段
    share: 时间占比
    mean: 加权平均
  derating:
    title: 降额检查
    limits: 工作应力与额定应力之比的限值为：
    kinds:
      capacitor: 电容器电压
      resistor: 电阻器功率
      semiconductor_power: 半导体器件功率
      semiconductor_voltage: 半导体器件电压
      relay: 继电器触点电流
      semiconductor_current: 半导体器件电流
    within:
      other: 元器件清单中应力已知的 {count} 项均未超过限值。
    beyond:
      other: 元器件清单中应力已知的 {checked} 项中，有 {count} 项超过降额限值。
    unchecked:
      other: 另有 {count} 项因应力未知，未作检查。
    table: 超过降额限值的元器件
    table_cut: 超过限值最多的 {count} 项（全部内容见结果文件）
    kind: 应力种类
    stress: 应力比
    limit: 限值
  scenarios:
    title: 工况与改进方案比较
    table: 各方案与基准方案的比较
    head: 方案
    all_parts: 全部元器件
    redundancy: "{name}：{of} 取 {need}，β = {beta}，{repair}"
    no_repair: 不修复
    moved: "{name}：λ 由 {before} 变为 {after}"
    contained: 方案对元器件的更改不涉及配套产品。
  advice:
    title: 最有效的改进措施
    intro: 各项措施均单独计算，其效果不能相加。所列效果是模型的计算结果，未考虑成本和可行性。
    pair: 双重化的单元按共因失效占 10%、不修复、不增加其他元器件计算。
    pair_repaired: 双重化的单元按共因失效占 10%、修复时间 {time}、不增加其他元器件计算。
    table: 效果最大的改进措施
    head: 措施
    cooler: 环境温度降低 10 K，至 {to} °C
    quality: "{family}的质量等级提高一级"
    quality_to: "{family}的质量等级提高一级（{to}）"
    stress: "{family}的电应力减半"
    redundancy: “{name}”双重化配置（二取一）
    part: 减少用量或改用更好的元器件，使“{name}”的失效率减半
  budget:
    excess: 要达到承诺指标，失效率须降低 {excess} × 10⁻⁶/h（{cut}），降至 {allowed} × 10⁻⁶/h。
    draft: 要达到承诺指标，失效率至少须降低 {excess} × 10⁻⁶/h（{cut}），降至 {allowed} × 10⁻⁶/h。
    table: 按占比分配给各单元的失效率（10⁻⁶/h）
    now: 预计值
    budget: 分配值
    to_go: 须降低
  findings:
    defaults: 预计失效率中有 {share} 来自至少一项参数取默认值的应力模型。
    mission: 按任务剖面，{MTBF} 预计值为 {mtbf}。
    mission_short: 按任务剖面，{MTBF} 预计值为 {mtbf}，未达到承诺指标。
    mission_draft: 按任务剖面，{MTBF} 预计值至多为 {mtbf}。
    best: 在试算的各项措施中，{MTBF} 提高最多（{gain}）的是：
  families:
    resistor: 电阻器
    potentiometer: 电位器
    capacitor: 电容器
    inductor: 电感器
    transformer: 变压器
    diode: 二极管
    transistor: 晶体管
    opto: 光电子器件
    ic: 集成电路
    module: 模块
    relay: 继电器
    switch: 开关
    connector: 连接器
    connection: 连接点
    board: 印制板
    crystal: 石英晶体
    filter: 滤波器
    fuse: 熔断器
    lamp: 指示灯
    meter: 仪表
    motor: 电机
    other: 其他元器件
field:
  title: 现场运行统计
  exposure:
    other: 统计范围为 {count} 台装置，累计运行时间 {hours}（{years}）。
  as_of: 统计截至 {date}。
  all_from_dates: 运行时间为投运后的日历时间减去已记录的停运时间。
  from_dates:
    other: 其中 {count} 台的运行时间为投运后的日历时间减去已记录的停运时间。
  from_shipment:
    other: 有 {count} 台自发货之日起计时，其运行时间和 {MTBF} 因而偏高。
  basis:
    days: "{days} 天"
    periods: {week: 周, month: 月, quarter: 季度, year: 年}
    duty: 装置的运行时间按日历时间的 {least} 计。
    duties: 根据记录，装置的运行时间按日历时间的 {least} 至 {most} 计。
    cycles: 以次数记录的运行量按每小时 {pace} 次折算。
    starts: 发货或投运日期只精确到{period}，计算时取其中点。
    delay: 装置按发货后 {delay}投运计。
    waiting:
      other: 有 {count} 台发货不久，尚无运行时间。
    warranty: 只有 {warranty}质保期内的失效才会上报，因此每台装置的运行时间计至质保期满。
    own_warranty: 只有质保期内的失效才会上报，因此每台装置的运行时间计至质保期满。
    ended:
      other: 有 {count} 台退出运行的日期不详，其运行时间计至最后一条事件记录。
    late:
      other: 质保期满后的 {count} 次失效未予计入。
    late_title: 质保期满后的失效
    late_table: 质保期满后的失效（未计入）
    first_late: 质保期满后最早的 {count} 次失效（未计入）
    every_return: 除列为剔除者外，每次返修均计为一次失效。
    events: 失效日期只精确到{period}。
    after_removal:
      other: 有 {count} 次返修在装置拆除后才送达，其日期按拆除日计。
    outages_cut:
      other: 有 {count} 次停运延续到记录截止日之后，停运时间只计至截止日。
    joined:
      other: 记录中有 {count} 行与其他行属于同一次返修，已合并计算。
    unselected:
      other: 记录中有 {count} 行不在本产品的筛选范围内。
  left_out:
    withdrawn:
      other: 另有 {count} 台已退出运行，日期不详且无失效。
    spare:
      other: 另有 {count} 台为备品备件。
    later:
      other: 另有 {count} 台在截止日之后投运。
    blank:
      other: 另有 {count} 台未填失效数。
  skipped:
    other: 记录中有 {count} 行为合计或注释，未予计入。
  complete: 各项数值均以失效无漏报为前提。
  no_count: 现场记录未给出失效数，不能据以评估 {MTBF}。
  below: 小于 {limit}
  heads:
    bound: 置信限（{confidence}）
    bounds: 置信区间（{confidence}）
    count: 次数
    cumulative: 累计 {MTBF}（h）
    devices: 台数
    differs: 显著差异
    event: 事件
    expected: 预计失效数
    failures: 失效数
    hours: 运行时间（h）
    index: 指标
    operations: 动作类别
    per_century: 次/(百台·年)
    predicted_share: 预计占比
    ratio: 定义（x ÷ n）
    reason: 原因
    revisions: 硬件版本
    seen: 实际失效数
    serial: 出厂编号
    sites: 厂站
    time: 累计时间（台·年）
    when: 日期或运行时间
    year: 年份
    since: 投运日期
    record: 现场记录
    with_excluded: 计入剔除事件后的置信限
    cause: 对客户说明的原因
  events:
    failure: 失效或返修
    failure-to-trip: 拒动
    unselective-trip: 非选择性误动
    spurious-trip: 系统正常时误动
    switching-trip: 倒闸操作误动
    correct-trip: 正确跳闸
    correct-restraint: 正确不动作
    switching: 倒闸操作
    planned-outage: 计划停运
    plant-outage: 被保护设备停运
  mtbf:
    title: 现场 {MTBF}
    intro: T 为累计运行时间，r 为相关失效数。上、下限均为置信度 C = {confidence} 的单侧置信限，并假定失效率恒定。
    formula: "{MTBF} = T/r; 2T/χ²(C; 2r + 2) ≤ {MTBF} ≤ 2T/χ²(1 − C; 2r)"
    estimate: "{MTBF} = {hours} / {count} = {value}"
    lower: "{MTBF} ≥ 2 × {hours} / {chi} = {value}（{years}）"
    interval: 置信上限为 {upper}。{confidence} 双侧置信区间为 {low} 至 {high}。
    rate: 失效率 r/T 为 {rate} × 10⁻⁶/h，{confidence} 置信上限为 {upper} × 10⁻⁶/h。
    rate_bound: 失效率的 {confidence} 置信上限为 {upper} × 10⁻⁶/h。
    interval_hours: 在某一区间内失效的装置，按其在该区间内的期望运行时间计入，使 T/r 等于极大似然估计；求置信限时将这些时间视为准确值。
    untied_hours: 对每次无法对应到装置或批次的失效，均从 T 中扣除任一装置在此之后可能达到的最长运行时间。
    no_failure: 未发生失效，故只有置信下限，没有点估计值。
    plots:
      both: "{MTBF} 的预计值、现场值与承诺值。上、下限均为 {confidence} 单侧置信限。"
      predicted: "{MTBF} 的预计值与现场值。上、下限均为 {confidence} 单侧置信限。"
      claimed: "{MTBF} 的现场值与承诺值。上、下限均为 {confidence} 单侧置信限。"
  comparison:
    caption: 预计与现场的比较
    chance: 预计值成立时的概率
    none: "{chance}（零失效）"
    at_most: "{chance}（不多于 {count} 次）"
    at_least: "{chance}（不少于 {count} 次）"
    bases:
      low: 预计失效率下限
      headline: 预计值
      all_parts: 计入全部元器件失效
    verdicts:
      pessimistic: 预计偏于保守。
      optimistic: 预计偏于乐观。
      consistent: 现场数据与预计相符。
      between: 实际失效数介于预计的几种口径之间，与哪一种都不相符。
      draft: 草稿的失效率只是下限，无法用现场数据判断其是否准确。
    rule: 仅当各预计值对应的泊松概率均小于 0.05 时，才判为偏于保守或乐观。
    redundancy: 若现场只记录功能丧失，应与预计值比较；若记录全部维修（包括未致停运的故障），应与末行比较。
  availability:
    title: 现场可用度
    formula: MTTR = Tm/r; 固有可用度 Ai = {MTBF}/({MTBF} + MTTR); 使用可用度 Ao = T/(T + To)
    mttr: MTTR = {hours} / {count} = {mttr}
    inherent: 固有可用度 {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
    operational: 使用可用度 {sign} {hours} / ({hours} + {outage}) = {value}
    observed_mttr: 固有可用度 A_i 采用现场的 MTTR，T_m 为累计修复时间。
    stated_mttr: 现场没有失效后修复的时间记录，故固有可用度 A_i 采用给定的 MTTR {mttr}。
    some_repairs: "{failures} 次失效中只有 {count} 次记录了修复时间。"
    bound: 固有可用度 {sign} 1 / (1 + {count} / {hours} × {mttr} × {quantile}) = {value}
    mttr_uncertain:
      other: 置信限同时考虑 {MTBF} 和 MTTR 的抽样误差，MTTR 由 m = {count} 次修复时间求得。假定修复时间服从指数分布，F 为 F 分布的分位数。
    mttr_known: 固有可用度的置信限只考虑 {MTBF} 的抽样误差，MTTR 视为准确值。
    no_inherent: 缺少失效数或修复时间（现场值或给定值），不能求得固有可用度。
    outages: 使用可用度 A_o 计入装置的全部停运时间 T_o，含计划停运，不含被保护设备停运。
    some_outages: 未记录停运时间的装置不计在内。
    no_outages: 未记录停运时间，不能求得使用可用度。
    untimed:
      other: 有 {count} 次停运未记录时长，故此值只是上限。
    serviced:
      other: 作为参考，{count} 次非失效停运的维修时间共 {hours}，平均每次 {mean}。
  operations:
    title: 动作统计
    intro: 保护装置长期处于准备状态，故还按动作次数评价。不正确动作包括拒动和各类误动。正确动作率计入区外故障时的正确不动作；正确跳闸率只计实际跳闸，与电网运行统计的通常口径相近。置信限为精确值（Clopper-Pearson 法），B⁻¹ 为贝塔分布的分位数。
    formula: p = x/n; 下限 B⁻¹(1 − C; x, n − x + 1); 上限 B⁻¹(C; x + 1, n − x)
    caption: 动作指标
    none: 现场没有动作记录，无法统计正确动作率等动作指标。
    not_observed: 未经考验
    not-recorded: 未记录
    incomplete: 记录不全
    upper: "{name}的置信上限为 {value}。"
    no-demands: 未记录应动作次数
    demands_missing: 凡只记录了不正确动作而未记录正确动作的，均无法求得比率，也不能据以判定承诺指标。这些不正确动作仍计为失效。
    too_harsh: 有一类故障只记录了不正确动作，实际的正确动作率可能更高，故不能据此判定承诺指标不符合。
    only_wrong: 记录中只有不正确动作而没有正确动作；若正确动作未予记录，这些指标将偏低。
    by_time: 动作频度
    names:
      correct_operation: 正确动作率
      correct_trip: 正确跳闸率
      failure_to_trip: 拒动率
      unselective_trip: 区外故障误动率
      switching_trip: 倒闸操作误动率
    ratios:
      correct_operation: （正确跳闸＋正确不动作）÷（正确跳闸＋正确不动作＋不正确动作）
      correct_trip: 正确跳闸÷（正确跳闸＋不正确动作）
      failure_to_trip: 拒动÷区内故障
      unselective_trip: 区外故障误动÷区外故障
      switching_trip: 倒闸操作误动÷倒闸操作
    kinds:
      correct: 正确动作（含正确不动作）
      wrong: 不正确动作
      refused: 拒动
      "false": 误动
      spurious: 其中系统正常时误动
    partial: 只有部分装置（{years}）有动作记录，动作指标仅按这部分统计。
  ageing:
    title: 失效率是否恒定
    verdicts:
      no-trend: 未见明显上升或下降趋势。
      early-failures: 早期失效。
      wear-out: 耗损失效。
      too-few-failures: 失效数太少，无法判断。
      ages-not-recorded: 未检验。
    meanings:
      no-trend: 数据与失效率恒定的假设相符，但不构成证明。
      too-few-failures: 恒定失效率仍只是假设。
      ages-not-recorded: 未记录失效时的运行年限，恒定失效率仍只是假设。
    oldest: 单台最长运行时间为 {hours}（{years}），数据不反映更长运行年限的情况。
    at_zero:
      other: 有 {count} 次失效发生在投运之时，计入 {MTBF}，但不参与检验和拟合。
    claims_open: 由于存在耗损失效，不能用现场数据判定 {MTBF} 或可用度指标是否满足。
    untied:
      other: 有 {count} 次失效无法对应到装置或批次，运行年限不明，故不作趋势检验和寿命拟合，也不按厂站或硬件版本统计。
    too_coarse: 失效时的运行年限过于粗略，无法判断趋势，恒定失效率仍只是假设。
    intervals:
      other: 有 {count} 次失效的运行年限只知道所在区间，在检验、拟合和作图中均按区间数据处理。
    convention: 日期只记到月份时，失效可能发生在该月内的任何时刻，批次则自当月月中起计时。运行年限不取整到月；按整月计算的软件得出的形状参数可能明显不同。
    interval_points: 图中各点为各区间终点处累积失效概率的 Turnbull 估计。
    tests:
      times: 趋势检验对各次失效求 2 ln(T/T(t)) 之和，T(t) 为全部装置运行至 t 的累计运行时间，得 χ² = {statistic}，自由度 {freedom}。双侧 p 值：{chance}；小于 {level} 即拒绝失效率恒定的假设。
      intervals: 对幂律模型的指数等于 1 作似然比检验，得 χ² = {statistic}，自由度 1。p 值：{chance}；小于 {level} 即拒绝失效率恒定的假设。
      likelihood: 对威布尔形状参数等于 1 作似然比检验，得 χ² = {statistic}，自由度 1。p 值：{chance}；小于 {level} 即拒绝失效率恒定的假设。
    power_law: 幂律（Crow-AMSAA）模型的指数 β = {beta}，{confidence} 置信区间为 {low} 至 {high}。β 小于 1 表示失效率随运行年限下降，大于 1 表示上升。
    at_oldest: 按此模型，最长运行年限处的 {MTBF} 为 {mtbf}。
    no_fit:
      power_law: 幂律模型无法拟合：对这组数据，似然函数没有极大值。
      weibull: 威布尔分布无法拟合：对这组数据，似然函数没有极大值。
    mean_plot: 每台平均累积失效数随运行年限的变化及各运行年限处的 {confidence} 置信区间
    weibull: 用极大似然法拟合威布尔分布，仍在运行者按截尾数据处理，置信限按似然比法求得。形状参数小于 1 表示失效率下降，大于 1 表示上升。
    rough: 失效数很少，拟合结果及其置信限都很粗略。
    weibull_table: 威布尔分布拟合结果
    shape: 形状参数 β
    scale: 尺度参数 η
    b10: B10 寿命（累积失效概率 10%）
    beyond: 超出数据范围
    horizon: 超过 {hours}（最长运行年限的两倍）的寿命和置信限不予给出。
    no_meaning: 尺度参数已超出此范围，只用于确定拟合直线，不具有寿命的含义。
    weibull_plot: 威布尔概率图及各运行年限处的 {confidence} 置信区间
  breakdown:
    title: 分类统计
    years: 按年度统计
    years_spread: 各装置的运行时间按在役天数均摊到各年，不区分停运发生在哪一年。
    years_plot: 各年度及累计的 {MTBF}。上、下限均为 {confidence} 单侧置信限。
    revisions: 按硬件版本统计
    sites: 按厂站统计
    groups_plot: 各分组的 {MTBF}。上、下限均为 {confidence} 单侧置信限。
    revision: 版本 {name}
    not_stated: 未注明
    differs:
      more: 失效偏多
      fewer: 失效偏少
    rule: “显著差异”按精确二项检验判定，将每一行与其余各行之和比较；每张表的总显著性水平为 {level}。
    assemblies: 按单元统计的失效
    shares: 预计占比计入全部元器件失效，不计冗余的作用。
    draft: 预计占比来自草稿，未作检验。
    unassigned:
      other: 另有 {count} 次失效未注明单元。
    foreign:
      other: 另有 {count} 次失效的部位不在预计范围之内。
    note: "{name}：{note}"
    share_differs:
      more: 占比偏高
      fewer: 占比偏低
    expected: 预计失效数为该单元的预计失效率乘以累计运行时间。检验比较的是占比，只说明失效集中在何处，不表示失效率超出预计的倍数。
  tally:
    caption: 各厂站的系统故障、倒闸操作与停运统计
    total: 合计
    heads:
      internal_faults: 区内故障
      external_faults: 区外故障
      switching_operations: 倒闸操作
      failures_to_trip: 拒动
      unselective_trips: 非选择性误动
      spurious_trips: 正常时误动
      switching_trips: 倒闸操作误动
      outages: 停运次数
      outage_hours: 停运（h）
      repair_hours: 维修（h）
  uncounted:
    title: 剔除的事件
    events:
      other: 有 {count} 次事件判为非相关，予以剔除。
    wrong:
      other: 其中 {count} 次为不正确动作，也未计入动作指标。
    removals:
      other: 将剔除的 {count} 次返修和不正确动作一并计入，得平均拆换间隔时间（MTBR）。
    worked: MTBR = {hours} / {count} = {value}；置信下限 {lower}
    by_reason: 剔除的事件（按原因汇总）
    no_reason: 未注明原因。
    other_reasons: 其他原因
    causes: 对客户说明的原因为：{causes}。
  plots:
    claimed: 承诺值
    draft: 预计（草稿，上限）
    no_derating: 预计（不计降额）
    all_parts: 预计（全部元器件失效）
    removals: 现场（全部拆换）
    bounds: 现场置信限
    fleet: 全部装置
    in_year: 当年
    cumulative: 累计
    cumulative_lower: 累计置信下限
    observed: 观测值
    interval: 置信区间
    constant: 恒定失效率
    power_law: 幂律模型
    weibull: 威布尔拟合
    age: 运行时间（h）
    mean_count: 每台累积失效数
    share_failed: 累积失效概率
  findings:
    seen: 现场 {exposure}，{MTBF} 为 {mtbf}。
    none_seen: 现场 {hours} 内未发生失效。
    bound: 在 {confidence} 置信度下，{MTBF} 不低于 {lower}。
    removals:
      other: 若计入剔除的 {count} 次事件，现场 {MTBF} 为 {mtbf}，置信下限为 {lower}。
    expected:
      headline: 按预计值，现场运行时间内的期望失效数为 {expected} 次。
      low: 按预计范围内最低的失效率，现场运行时间内的期望失效数为 {expected} 次。
      all_parts: 按计入全部元器件失效的预计值，现场运行时间内的期望失效数为 {expected} 次。
      draft: 按预计草稿，现场运行时间内的期望失效数至少为 {expected} 次。
    none: 若预计值成立，出现零失效的概率为 {chance}。
    at_most: 若预计值成立，失效不多于 {count} 次的概率为 {chance}。
    at_least: 若预计值成立，失效不少于 {count} 次的概率为 {chance}。
    ageing:
      no-trend: 在 {years}的运行年限内，失效率未见明显上升或下降趋势。
      early-failures: 现场呈早期失效：失效率随运行年限下降，新投运装置的失效比 {MTBF} 所示的更频繁。
      wear-out: 现场呈耗损失效：失效率随运行年限上升，老装置的失效比 {MTBF} 所示的更频繁。
    operations: 现场共统计 {of} 次（含区外故障正确不动作），其中正确 {count} 次；在 {confidence} 置信度下，正确动作率不低于 {lower}。
    no_demands: 记录中只有不正确动作而没有正确动作，不能求得正确动作率。
    never_called: 未发生区内故障，故跳闸能力未经考验。
    more:
      revisions: 硬件版本 {names} 的失效率显著偏高。
      sites: "{names}的失效率显著偏高。"
      assemblies: "{names}的失效占比显著高于预计。"
    against: 现场 {exposure}。
  sources:
    nelson: 平均累积函数：W. Nelson. Technometrics 37, 1995.
    crow: 幂律模型：L. H. Crow. Reliability Analysis for Complex, Repairable Systems. AMSAA Technical Report 138, 1975.
    nist: 趋势检验和伽马先验：NIST/SEMATECH e-Handbook of Statistical Methods, 8.2.3.4, 8.4.6.
    nist_trend: NIST/SEMATECH e-Handbook of Statistical Methods，第 8.2.3.4 节。趋势检验。
  excluded:
    causes:
      no-fault-found: 检测未见异常
      setting-error: 整定错误
      installation: 接线或安装错误
      external-cause: 外部原因
      misuse: 使用不当
      transport: 运输损坏
      test-equipment: 试验设备故障
      other: 其他原因
      not-stated: 原因未说明
    counted_cause: "{cause} {count} 次"
    figures:
      mtbf: "{mtbf_name}"
      availability: 固有可用度
      correct_operation: 正确动作率
      correct_trip: 正确跳闸率
      success_ratio: 成功率
      mttr: 平均修复时间
    operations:
      other: 现场{figure}未计入 {count} 次非产品责任的不正确动作（{causes}）。
    removals:
      other: 现场{figure}未计入 {count} 次非产品责任的事件（{causes}）。
    test:
      other: “{name}”所得的{figure}未计入 {count} 次非产品责任的失效（{causes}）。
    bounds:
      lower:
        other: 不计入时置信下限为 {without}（置信度 {confidence}），计入后为 {counted}。
      upper:
        other: 不计入时置信上限为 {without}（置信度 {confidence}），计入后为 {counted}。
    no_bound: “无法给出”
    refuting:
      lower: 计入后的置信下限为 {value}。
      upper: 计入后的置信上限为 {value}。
    rejected: 计入后该试验不合格。
    verdicts:
      same: 指标值 {target} 的结论不变。
      demonstrated: 若计入，指标值 {target} 可得到验证。
      predicted: 若计入，则仅有预计值达到指标值 {target}。
      open: 若计入，则不能验证指标值 {target}。
      conflicting: 若计入，各项依据对指标值 {target} 的结论不一致。
      not-met: 若计入，则达不到指标值 {target}。
  qualifies:
    sources:
      field: 现场数据
      test: 试验结果
    refuted:
      upper: "{source}不符合指标值 {target}：在 {confidence} 置信度下，{figure}不高于 {value}。"
      lower: "{source}不符合指标值 {target}：在 {confidence} 置信度下，{figure}不低于 {value}。"
    operational: 计入包括计划停运在内的全部停运时间后，现场使用可用度为 {value}；指标值 {target} 指固有可用度，只计修复时间。
    optimistic: 现场失效显著多于预计：实际 {count} 次，预计 {expected} 次。
    average: 现场 {MTBF} 只是已有运行年限内的平均值，其置信限不适用于其他运行年限。
    never_tripped: 记录中没有正确跳闸。正确动作率只反映区外故障时可靠不动作，区内故障时的跳闸能力未经考验。
    excluded:
      other: 现场 {MTBF} 未计入 {count} 次非产品责任的事件（{causes}）；若计入，置信下限由 {without} 降至 {counted}。
    undated: 现场记录未注明截止日期，未必代表当前生产的产品。
    ends: 现场记录截至 {date}。
    old: 现场记录截至 {date}，距本文件日期已有 {age}，未必代表当前生产的产品。
    excluded_availability:
      other: 现场可用度未计入 {count} 起非产品责任事件（{causes}）；若计入，置信下限为 {counted}。
  single_row: "{caption}。{cells}。"
  device_years: "{value} 台·年"
  topics:
    hours: 计时方法：
    failures: 失效统计：
    left_out: 未计入：
  brief:
    caption: 现场统计结果
    observed_mttr:
      other: MTTR {mttr}（{count} 次修复）
    stated_mttr: MTTR {mttr}（制造商给定）
    repairs:
      other: 修复 {count} 次，共 {hours}
    correct_operation: "{of} 次中正确 {count} 次"
    correct_trip: "{of} 次中正确 {count} 次"
    mtbf_method: "{MTBF} 为累计运行时间与失效数之比，其单侧置信限按失效率恒定的假设由 χ² 分布求得。"
    both_uncertain: 固有可用度的置信限同时考虑 {MTBF} 和 MTTR 的抽样误差。
    operational: 计入装置的全部停运时间（含计划停运）后，使用可用度为 {value}。
    operations_method: 正确动作率计入区外故障时的正确不动作；正确跳闸率只计实际跳闸，与电网运行统计的通常口径相近。两项指标的分母均含全部不正确动作，置信限按二项分布精确计算。
    excluded:
      other: 有 {count} 次事件因不属于产品责任而剔除（{causes}）。
    untested: 现有记录不足以检验失效率是否恒定。
    with_excluded: 若计入剔除的事件，置信下限为 {lower}。
    estimate: 其间发生相关失效 {count} 次，{MTBF} 为 {mtbf}。
    no_failure: 其间未发生相关失效。
    operation_method: 正确动作率为正确跳闸和正确不动作次数占全部动作次数的比例，其置信限按二项分布精确计算。
outlook:
  title: 综合评估与备件测算
  intro: 本节数值供制定计划时参考，均假定失效率恒定，不作为判定承诺指标的依据。
  not_constant: 本节数值假定失效率恒定，而现场数据不支持这一假设，故只能作粗略参考，不作为判定承诺指标的依据。
  planning: 本节数值供制定计划时参考，不作为判定承诺指标的依据。
  others_constant: 本节数值供制定计划时参考，除返修数预测外均假定失效率恒定，不作为判定承诺指标的依据。
  others_not_constant: 返修数按拟合的趋势预测。其余数值假定失效率恒定，而现场数据不支持这一假设，故只能作粗略参考。本节不作为判定承诺指标的依据。
  returns:
    title: 返修数预测
    devices:
      other: 预测对象为在运及即将投运的 {count} 台装置，假定其运行时间占比与迄今相同（记录未反映的按连续运行计），不含今后发货的装置。
    warranty: 每台装置只计至其质保期满。
    bases:
      weibull: 预测按拟合的威布尔分布和各装置的运行年限计算。
      power-law: 预测按拟合的幂律模型和各装置的运行年限计算。
      constant-rate: 数据不足以按运行年限拟合，故采用迄今观测到的恒定返修率。
    none_yet: 迄今没有返修，故只能按恒定返修率给出上限。
    counted: 每次拆换均计为一次返修，不论是否属于相关失效。
    not_relevant: 非相关的返修按迄今的比例计入。
    period: 期间
    periods:
      next_12_months: 统计截止后 12 个月
      in_warranty: 统计截止后至全部质保期满
    expected: 期望返修数
    range: 预测区间（{confidence}）
    range_means: 预测区间考虑了未来返修数和参数估计的随机性，未考虑模型不当或出现新的失效原因。
    rough: 现场数据不支持失效率恒定的假设，故只能作粗略参考。
    beyond:
      next_12_months: 12 个月的预测超出了已观测到的最长运行年限 {oldest}，其中 {share} 属于外推。
      in_warranty: 质保期内的预测超出了已观测到的最长运行年限 {oldest}，其中 {share} 属于外推。
    plot: 累计期望返修数及其 {confidence} 预测区间
    band: 预测区间
    months: 统计截止后的月数
    total: 累计返修数
    in_a_year: 统计截止后 12 个月内的期望返修数为 {expected}，{confidence} 预测区间为 {low}～{high}。
  needs:
    title: 尚需积累的现场数据
    caption: 在 {confidence} 置信度下验证各指标尚需的现场数据
    further: 尚需
    when: 预计达到时间
    chance: 概率
    hours: 无失效运行 {hours}
    operations:
      correct_operation:
        other: 连续正确动作 {count} 次
      correct_trip:
        other: 正确跳闸 {count} 次且无不正确动作
    month: 约 {month}
    after: 约 {years}后
    distant: "{years}内达不到"
    pace:
      other: 小时数为台时数。达到时间按未记录退运的 {count} 台继续运行、动作频度不变估算。
    none_running: 已没有在运装置，这批装置不会再积累数据。
    caution: 概率指按迄今的发生率，在此期间不发生失效或不正确动作的概率；每发生一次，所需数据量都会增加。
  combined:
    title: 综合估计
    intro: 以预计的 {MTBF}（m₀）构成失效率的伽马先验分布，给定权重 a = {weight}（以失效次数计），相当于运行 {hours}，占全部信息的 {share}；再用现场和寿命试验的运行时间 T 与相关失效数 r 加以修正。
    worked: m = ({weight} × {predicted} + {hours}) / ({weight} + {failures}) = {value}
    caption: 综合估计与经典估计
    classical: 仅用观测数据（置信下限）
    both: 综合估计（贝叶斯可信下限）
    caution: 权重属工程判断，且假定试验时间与现场运行时间等效。
    fatal:
      other: 有 {count} 项试验发生了致命失效，其试验时间未予计入。
    conflict: 预计与现场数据差异显著，综合估计不宜采用，客户版不予列出。
  spares:
    duty: 表中失效率按日历时间计，装置的运行时间占 {duty}。
    title: 备品备件
    intro: 备件数 s 是以 {level} 的概率满足 N = {count} 台装置在补充周期 L = {lead_time} 内返修需求的最小数量，μ 为该周期内的期望返修数。每次拆换均消耗一台备件，不论是否属于相关失效。
    caption: 期望返修数与备件数
    returns: 年返修数
    stock: 备件数 s
    bases:
      prediction: 预计（全部元器件失效）
      field: 现场（全部拆换）
      field_bound: 现场（{confidence} 置信上限）
lab:
  title: 实验室试验
  intro: 试验按先达到的判定界限判定；出现相关的致命失效，不论何时发生，均判为不合格。估计值与置信限按全部试验记录计算。各项试验不合并统计。
  kinds:
    mtbf: "{MTBF} 验证试验"
    fixed-time: 定时截尾试验
    grade: 失效率等级试验
    success-ratio: 成功率验证试验
    availability: 可用度验证
    life: 寿命试验
  titled: "{kind}（{name}）"
  verdicts:
    accept: 合格
    reject: 不合格
    continue: 继续试验
  amounts:
    operations: "{value} 次动作"
    trials: "{value} 次试验"
  accumulated:
    hours: 累计试验时间（h）
    operations: 累计动作次数
    trials: 试验次数
  subjects:
    hours: " {MTBF} "
    operations: 失效率（每 10 次动作）
    trials: 成功率
  relevant_failures: 相关失效数
  reasons:
    fatal: 发生了相关的致命失效，判为不合格。
    failures: 累计至 {at}，即发生第 {count} 次相关失效，此时尚未完成判为合格所需的 {required}。
    reached:
      other: 已完成规定的 {required}，其间发生相关失效 {count} 次，方案允许 {allowed} 次。
    short: 尚需累计 {remaining}，即在试的 {running} 台样品每台再试验 {each}。还允许失效 {left} 次。
    no-samples: 全部样品均已退出试验。尚需补充样品，再累计 {remaining}。还允许失效 {left} 次。
  trial_reasons:
    fatal: 发生了相关的致命失效，判为不合格。
    reached: 置信下限 {lower} 达到规定值 {target}。
    failures: 置信下限 {lower} 低于规定值 {target}。按此失效数，需要 {required}。
    too-few-trials: 置信下限 {lower} 低于规定值 {target}。试验次数过少，即使无失效也不足以验证，需要 {required}。
  field_reasons:
    reached: 点估计值 {value} 达到规定值 {target}。此判据不考虑抽样误差；承诺指标按置信下限判定。
    below: 点估计值 {value} 低于规定值 {target}。
    bound: 尚未发生失效，没有点估计值。置信下限 {lower} 达到规定值 {target}。
    no-failure: 尚未发生失效，没有点估计值，置信下限也未达到规定值 {target}，需继续积累运行时间。
    no-mttr: 既无统计的也无给定的修复时间，无法计算可用度。
  later_failures:
    other: 判定之后又发生 {count} 次相关失效，不改变判定结果，但计入各项数值。
  bound_falls_short: 按试验方案判为合格，但按全部记录算得的置信限（置信度 {confidence}）未达到规定值。
  table: 试验方案与结果
  heads: {item: 项目, value: 内容}
  rows:
    date: 日期
    conditions: 试验条件
    target: 规定值
    plan: 试验方案
    samples: 样品
    result: 试验结果
    estimate: 点估计
    lower: 置信下限（{confidence}）
    upper: 置信上限（{confidence}）
    maintenance: 维持试验
    mttr: MTTR
    laboratory: 试验单位
    report: 报告编号
    period: 试验日期
    acceleration: 加速条件
    source: 取值依据
    atmosphere: 大气条件
    supply: 电源条件
    monitoring: 触点监测
    excluded: 剔除的失效
  life: "{MTBF} {value}"
  rate: "{value}/10 次"
  grade_target: "{grade} 级{purpose}：失效率不大于 {rate}"
  purposes: {qualify: 定级试验, maintain: 维持试验, upgrade: 升级试验}
  tabulated: 定时截尾试验方案 {number}，鉴别比 D = {ratio}。
  computed: 同时满足双方风险的最短方案，鉴别比 D = {ratio}。
  rule: 若累计达到 {required}，则判为合格；若在此之前发生第 {count} 次相关失效，则判为不合格。
  trial_rule: 置信下限达到规定值即为合格。
  replaced: "{count} 台 × {length}；失效样品予以修复或替换"
  not_replaced: "{count} 台 × {length}；失效样品不替换"
  result: "{accumulated}；相关失效 {count} 次"
  trial_result: "{accumulated}；拒动 {missed} 次；误动 {unwanted} 次"
  ended_by_failure: 定数截尾，自由度取 2r
  no_bound: 发生致命失效，不予给出
  due: 应在 {date} 前进行（维持周期 {months} 个月）
  due_undated: 应在本次试验后 {months} 个月内进行
  mttr: {observed: "{value}（现场统计值）", stated: "{value}（给定值，非现场统计值）"}
  risks: 若产品的真实{subject}为 {target}，判为合格的概率为 {beta}（使用方风险）；若为 {acceptable}，判为不合格的概率为 {alpha}（生产方风险）。
  ages: 假定失效率恒定；单台样品最多只试验到 {length}，结果不反映此后的耗损失效。
  advised_failures: 本方法推荐允许失效数为 {least}～{most} 的方案。
  few_samples: 对此批量，本方法推荐至少抽取 {least} 台样品。
  figure: 左：失效数与判定界限。右：试验方案的抽样特性（OC）曲线。
  figure_too_few: 左：失效数与判定界限。右：最短方案（{required}，无失效）的抽样特性（OC）曲线。
  failures:
    caption: 失效记录
    at: {hours: 失效时间（h）, operations: 失效时动作次数, trials: 试验序号}
    class: 类别
    description: 说明
    relevant: 相关失效
    fatal: 致命失效
    set_aside: 非相关失效，已剔除
    fatal_set_aside: 属致命类型，判为非相关，已剔除
    withdrawn: 样品退出试验
    sample: 样品 {name}
    no_reason: 原因未说明
    reason_withheld: 理由见内部版
    more: 另有 {count} 次相关失效已计入，此处未列出。
    ran_on: 发生非相关失效的样品，除注明退出者外，均按继续试验计。
    left_early: 未失效，提前退出
    only:
      hours: 试验至 {at} h 时发生失效（{classed_as}）：{description}。
      operations: 第 {at} 次动作时发生失效（{classed_as}）：{description}。
      trials: 第 {at} 次试验时发生失效（{classed_as}）：{description}。
  symbols:
    life: n 台样品试验到时间 t，其中 r 台分别在 t_i 失效。T 为累计试验时间，有替换时按括号内的公式计算。θ_L 为置信度 C 下 {MTBF} 的单侧置信下限。
    rate: 累计动作 T 次、相关失效 r 次时，λ_U 为置信度 C 下失效率（每 10 次动作）的单侧置信上限。
    success: n 次试验中拒动与误动共 r 次时，R_L 为置信度 C 下成功率的单侧置信下限。
    arrhenius: 加速试验 1 h 折算为使用 AF 小时。E_a 为激活能，k 为 8.617333 × 10⁻⁵ eV/K，T_t、T_u 分别为试验和使用时的热力学温度。
    peck: H_t、H_u 分别为试验和使用时的相对湿度，m 为湿度指数。
  formulas:
    life: 无替换时 T = Σti + (n − r)·t，有替换时 T = n·t；置信下限 = 2T/χ²(C; 2r + 2)
    rate: λU = 10·χ²(C; 2r + 2)/(2T)
    success: RL = (n − r)/(n − r + (r + 1)·F(C; 2r + 2, 2n − 2r))
    arrhenius: AF = exp(Ea/k·(1/Tu − 1/Tt))
    peck: AF = (Ht/Hu)^m·exp(Ea/k·(1/Tu − 1/Tt))
  plot:
    accept: 合格
    reject: 不合格
    fatal: 致命失效
    least_trials: 判为合格所需的最少试验次数
    target: 规定值
    acceptable: 可接受值
    chance: 判为合格的概率
    "true":
      hours: 真实 {MTBF}（h）
      operations: 真实失效率（每 10 次动作）
      trials: 真实成功率
  finding: "{name}：{verdict}。"
  grade_finding: "{grade} 级的维持试验{due}。"
  set_aside:
    other: 另有 {count} 次非相关失效已剔除。
  plan:
    rule:
      other: 累计 {required}。相关失效不超过 {count} 次且无致命失效即为合格。
    hint:
      hours: 给出 --lot、--samples 或 --duration，可得样品数与每台试验时间。
      operations: 给出 --samples 或 --operations，可得样品数与每台动作次数。
      trials: 给出 --failures-to-operate 或 --false-operations 以允许失效，或给出 --trials 以求允许失效数。
    samples:
      other: 取 {count} 台样品，每台 {each}。
    shortfall: 比方案要求少 {amount}。
    too_few: 无替换时，允许的失效可能使样品全部退出。
    longer: 无替换时，每次失效都使其余样品的试验延长，每台最多 {each}。
    inspections: 在 {times} h 进行检测；在 {half} 进行绝缘与抗干扰试验。
    trials_allow: "{trials} 次试验允许失效 {count} 次。"
    trials_too_few: "{trials} 次试验过少，即使无失效也不足以验证。"
    lot: 此批量的推荐样品数：{samples}。
    neighbours: 可供比较的方案
    heads: 允许失效数 | 使用方风险 | 生产方风险 | 对应的真实{subject}
    this: 本方案
    number: 方案 {number}
    accelerated: 以上为等效使用时间。加速因子为 {factor}，全部样品需累计试验 {hours}。
    lower_energy: 激活能取 {energy} eV 时，加速因子为 {factor}，需累计试验 {hours}。
    age: 每台样品的等效使用时间为 {years}，试验不反映此后的耗损失效。
  life_table: 试验条件与结果
  life_shows: 在 {confidence} 置信度下，{MTBF} 不低于 {lower}。本试验未规定判定方案，不作合格判定。
  life_finding: "{name}：在 {confidence} 置信度下，{MTBF} 不低于 {lower}。"
  least_samples: 本方法要求失效率等级试验的样品不少于 {least} 台。
  period: "{start} 至 {end}"
  since: 自 {start} 起
  followed:
    accept:
      dated: 已于 {date} 通过
      undated: 已通过
    reject:
      dated: 已于 {date} 进行，未通过，该等级未能维持
      undated: 未通过，该等级未能维持
    upgraded:
      dated: 已由 {date} 的升级试验取代
      undated: 已由升级试验取代
    late: "{done}（晚于规定期限 {due}）"
    finding: 其后的 {grade} 级维持试验{due}。
  acceleration:
    models:
      arrhenius: 阿伦尼乌斯模型，试验温度 {temperature} °C，使用温度 {use_temperature} °C，激活能 {energy} eV，加速因子为 {factor}
      peck: Peck 模型，试验条件 {temperature} °C、{humidity}% RH，使用条件 {use_temperature} °C、{use_humidity}% RH，激活能 {energy} eV，湿度指数 {exponent}，加速因子为 {factor}
      stated: 给定加速因子 {factor}
    no_source: 未注明
    hours: 累计试验 {in_test}，等效使用 {in_use}
    basis: 按加速因子 {factor} 折算的等效时间
    short: 尚需累计等效使用时间 {remaining}，即在试的 {running} 台样品每台再试验 {each}。还允许失效 {left} 次。
    at: 试验时间（h）
    accumulated: 等效使用时间（h）
    caption: 加速假设对结果的影响
    case: 假设
    factor: 加速因子
    cases:
      assumed: 采用的激活能 {energy} eV
      stated: 给定的加速因子
      lower: 较低的激活能 {energy} eV
      without: 不计加速
    assumes: 该结果按加速因子 {factor} 折算。
    rests_on: "“{name}”为加速试验：{assumption}。"
    bounds: 激活能取 {energy} eV 时，置信下限为 {lower}；不计加速时为 {without}。
    bound: 不计加速时，置信下限为 {without}。
    test_turns: 试验结论取决于加速假设：{others}。
    claim_turns: "承诺指标（{name}）的结论取决于加速假设：{others}。"
    clause_turns: 条款 {clause} 的结论取决于加速假设：{others}。
    if_energy: 激活能取 {energy} eV 时为“{verdict}”
    if_either: 激活能取 {energy} eV 或不计加速时，均为“{verdict}”
    if_lower: 取较低的激活能时为“{verdict}”
    if_none: 不计加速时为“{verdict}”
    least_factor: 要由本试验验证 {MTBF} 承诺指标，加速因子应不小于 {factor}。
    least_energy: 要由本试验验证 {MTBF} 承诺指标，加速因子应不小于 {factor}，即激活能不低于 {energy} eV。
    other_temperature: 该结果对应的使用温度为 {use} °C，而预计采用的温度为 {predicted} °C。
    limits: 加速因子为假定值，并非由本试验测得；其前提是失效率恒定，且试验与使用中的失效机理相同。
    age:
      short: 单台样品的等效使用时间最长为 {age}，不足以反映 {life}及以上使用寿命内的耗损失效。
      below_claim: 单台样品的等效使用时间最长为 {age}，不足以反映承诺使用寿命（{life}）内的耗损失效。
      reached: 单台样品的等效使用时间最长为 {age}。各耗损机理的加速因子不同，不能据此验证使用寿命。
    combined: 加速试验按等效使用时间计入，因此该估计值也取决于所取的加速因子。
    exposure: "{exposure}（等效时间，即试验时间 {in_test} × 加速因子 {factor}）"
  criteria:
    ordinary: 失效判据
    fatal: 致命失效判据
    names:
      mechanical-damage: 影响性能的外观或机械损伤
      operating-range: 工作范围缩小
      accuracy: 极限误差或一致性超出产品标准规定
      dielectric-strength: 不能耐受规定的介质强度试验电压的 75%（首次试验为 100%）
      insulation-resistance: 绝缘电阻低于规定值（试验后低于规定值的 1/10）
      make-contact: 动合触点动作时不闭合或返回时不断开
      break-contact: 动断触点动作时不断开或返回时不闭合
      sustained-arcing: 触点间持续燃弧
      contact-deformed: 触点片永久变形
      coil-temperature: 线圈温升超过规定值
      coil-resistance: 直流电压线圈的电阻超出规定值 15% 以上
      contact-voltage: 触点压降或开路电压不符合要求
      operating-value: 动作值不符合要求
      failure-to-operate: 激励量高于整定值时拒动
      false-operation: 激励量低于整定值时误动
      contact-welded: 触点熔接或粘接
      armature-jammed: 衔铁卡滞或粘接
      mechanism-jammed: 电磁系统卡滞或粘接
      coil-burnt: 线圈熔化或碳化
      coil-overload: 线圈在规定的过载条件下损坏
      coil-open: 线圈断线
      function-lost: 元器件参数变化造成功能丧失
      insulation-breakdown: 绝缘击穿
  rejected: “{name}”不合格。
  excluded:
    turns:
      other: “{name}”未计入 {count} 次非产品责任的失效（{causes}）；若计入，该试验{verdict}。
    verdicts:
      accept: 合格
      reject: 不合格
      continue: 尚不能判定
    row:
      other: "{count} 次（{causes}）。"
    lower: 若计入，置信下限为 {value}。
    upper: 若计入，置信上限为 {value}。
    no_bound: 若计入，则无法给出置信限。
  brief:
    run: 寿命和失效率的单侧置信限按全部试验记录由 χ² 分布求得，并假定失效率恒定。
    trials: 成功率的单侧置信限按二项分布精确计算。
    not_pooled: 各项试验分别评定。
  standard:
    atmosphere: 温度 15～35 °C，相对湿度 45%～75%，大气压力 86～106 kPa
    supplies:
      relay: 交流：50 Hz ± 0.5 Hz，波形畸变不大于 5%；直流：纹波系数不大于 6%
      measuring-relay: 交流：50 Hz ± 0.5%，波形畸变不大于 5%，直流分量不大于峰值的 2%，三相平衡；直流：纹波系数不大于 6%
  monitoring: 触点开路电压不低于 {least} V，触点压降不大于 {most} V
schemes:
  title: 保护配置方案
  intro: 本节比较单套配置（1oo1）、任一套动作即跳闸的双重化配置（二取一，1oo2），以及两套一致才跳闸的三取二配置（2oo3，一套停运时按二取二运行）。每套保护或处于投运状态，或处于四种强迫停运状态之一。假定各套保护相互独立；定值、回路、电源等共因会使实际冗余方案劣于这些数值。
  inputs_title: 单套保护的指标
  comparison_title: 配置方案比较
  names:
    single: 单套配置
    1oo2: 二取一
    2oo3: 三取二
    2oo2: 二取二
  heads:
    index: 指标
    value: 数值
    basis: 依据
    second: 第二套保护
    state: 状态
    probability: 概率
    scheme: 方案
    failure_to_trip: 拒动率
    in_zone: 区内非选择性误动率
    external: 区外故障误动率
    reliability: 可靠率
  indices:
    availability: 可用度 A
    unavailability: 强迫停运概率（合计）
    failure_to_trip: 拒动率 J
    unselective_in_zone: 区内非选择性误动率 W_E
    unselective_out_of_zone: 区外故障误动率 W_F
    reliability: 可靠率 R
    soundness: 完好率 H
    missed: 区内故障未切除的概率（含停运）
    in_zone_share: 区内故障占比 P_1
  outages:
    random: 随机停运概率
    spurious: 误动停运概率
    failure_to_trip: 拒动停运概率
    unselective: 非选择性误动停运概率
  per_year:
    random: 随机停运频率（次/年）
    spurious: 误动频率（次/年）
  bases:
    stated: 给定值
    taken-as-zero: 未给定，取 0
    field: 现场统计，{seen}
    field-with-mttr: 现场统计，{seen}；无时长者按 MTTR 计
    all-outages: 现场全部停运时间，含计划停运
    bound: "{confidence} 置信上限，{seen}"
    bound-with-mttr: 次数的 {confidence} 置信上限 × MTTR，{seen}
    not-observed: 无统计样本
    not-recorded: 未记录
    no-mttr: "{seen}；停运时间未知"
    not-stated: 未给定
  seen: 发生 {count} 次
  seen_of: "{of} 次中 {count} 次"
  field_means: 现场统计值是各套保护自身数值的平均，可能与合计次数之比不同。
  bounds: 现场发生零次的事件取其置信上限，而不取零。依据置信限算得的数值偏于保守，不是估计值。
  unknowns: 短横线表示所需指标未知，该数值无法计算。
  unlike: “二取一”方案的第二套保护型号不同；“三取二”方案由三套本产品组成。
  unlike_named: “二取一”方案的第二套保护型号不同（{name}）；“三取二”方案由三套本产品组成。
  flaws: 因原理缺陷而必然拒动的区内故障占比：两套均拒动 {both}，仅第一套 {first}，仅第二套 {second}。同型号保护的原理缺陷相同，增加套数不能消除。
  formula: R = (1 − J − WE)·P1 + (1 − WF)(1 − P1)；H = A·R
  compared: 配置方案比较（各项不正确动作率与可靠率为各运行状态的加权平均值）
  states_caption: 各运行状态的指标
  states:
    all-in: 全部投运
    first-out: 第一套停运
    second-out: 第二套停运
    one-out: 一套停运
  diagram_caption: 状态空间图及各状态的概率。虚线框为停运状态。
  diagram_alt: 一套保护在投运状态与四种强迫停运状态之间转移。冗余方案由全部投运转移到一套停运，再转移到系统停运。
  diagram:
    in_service: 投运
    random: 随机停运
    spurious: 误动停运
    failure_to_trip: 拒动停运
    unselective: 非选择性误动停运
    all: 全部投运
    one: 一套停运
    1oo2: 两套均停运
    2oo3: 两套或三套停运
  trade_off: 可信赖性与安全性。越靠左可信赖性越高，越靠下安全性越高。
  trade_off_alt: 每个方案为一个点，横坐标为区内故障未切除的概率，纵坐标为区外故障误动率，数值见表。
  change: "{name}与单套配置相比：{changes}。"
  price: 代价是需要第三套保护，且区内故障未切除的概率为“二取一”方案的 {factor} 倍。
  on_bounds: 此结论用到了置信限，并非全部依据估计值。
  changes:
    missed: 区内故障未切除的概率{how}
    external: 区外故障误动率{how}
    spurious: 误动频率{how}
  how:
    better: 降至原来的 1/{factor}
    worse: 增至原来的 {factor} 倍
    alike: 基本不变
    better_unscaled: 降低
    worse_unscaled: 升高
  plot:
    missed: 区内故障未切除的概率（含停运）
    unwanted: 区外故障误动率
    interval: 定期检验周期（年）
    unavailability: 不可用度 U
    optimum: 最佳周期
    in_use: 现行周期
    checked: 有自检
    mean: 平均值
    unchecked: 无自检
  rate_sources:
    predicted: 全部元器件的预计值
    stated: 给定值
    fmeda: 取 FMEDA 的拒动类失效率
  out_of_range_title: 超出公式的适用范围。
  out_of_range: 公式要求一个周期或一次修复期间的期望失效数不超过 0.1，此处为 {expected}。所得数值偏大，超过 1 者不予给出。
  pfd:
    title: 要求时危险失效平均概率
    inputs: 单套保护的危险失效率 λ_D = {rate} × 10⁻⁶/h（{source}），诊断覆盖率 DC 为 {coverage}，检验测试间隔 T_1 = {interval}，MTTR 为 {mttr}。未检出和可检出失效的共因失效因子分别为 β = {beta} 和 β_D = {detected}。
    all_dangerous: "{source}；全部失效均按危险失效计"
    down_times: tCE = (1 − DC)·T1/2 + MTTR；tGE = (1 − DC)·T1/3 + MTTR
    formula: 1oo1 = λD·tCE；1oo2 = 2·λi²·tCE·tGE + CCF
    terms: 1oo1 为单套配置，1oo2 为二取一。λ_i 为 λ_D 中的非共因部分，CCF 为共因失效项。二取二为单套配置的两倍；三取二以系数 6 代替 2。
    caption: 要求时危险失效平均概率 PFDavg
    architecture: 配置
    common: 共因失效占二取一数值的 {share}。
    no_common: 未计共因失效，二取一与三取二的数值偏于乐观。
    limits: PFDavg 只衡量可信赖性，适用于低要求模式，并假定检验测试能发现全部失效，不作为 SIL 等级声明。
    finding: 要求时危险失效平均概率：单套配置为 {alone}，二取一为 {pair}。
  routine:
    title: 定期检验周期
    inputs: 单套保护的失效率 λ = {rate} × 10⁻⁶/h（{source}）。自检可发现 ST = {coverage} 的失效，其余为隐性故障，到定期检验时才被发现；每次检验停运 t = {outage}。MTTR 为 {mttr}。
    formula: U(T) = λ(1 − ST)·T/2 + t/T + λ·MTTR；Topt = √(2t/(λ(1 − ST)))
    optimum: 按此模型，定期检验周期为 {interval}时，单套保护的不可用度最低，为 {value}。
    in_use: 按现行周期 {interval}，不可用度为 {value}。该值包含隐性故障存在的时间，固有可用度则不包含。
    nothing_hidden: 给定的自检能发现全部失效，按此模型定期检验只增加停运时间，不存在最佳周期。
    limits: 此一阶模型未计系统故障所暴露的失效，也未计检验引入的差错。
    figure: 单套保护的不可用度与定期检验周期的关系
  self_check:
    title: 定期自检下的可靠度
    result: 失效率 λ = {rate} × 10⁻⁶/h（{source}），每 {interval} 自检一次，则 R(t) 在每次自检前降至 {lowest}，平均值为 {mean}。
    limits: 前提是每次自检都能发现全部失效并立即修复。自检不改变 {MTBF}。
    formula: R 的平均值 = (1 − exp(−λT))/(λT)
    figure: 每次自检后恢复的 R(t)
  sources:
    pfd: PFDavg：低要求模式简化公式，据二手资料，其所注出处为 IEC 61508-6 附录 B。
  fmeda_coverage: 覆盖率取自 FMEDA。
  fmeda_draft: FMEDA 尚为草稿，未分析的失效模式均按未检出的危险失效计。
  stated: 标为“给定值”的数值是制造商为本项比较所作的假设，不是试验结果，也不作为承诺指标的依据。
  long_outages: 按这些数值，每次随机停运平均持续 {outage}；而 MTTR（{mttr}）只是修复本身所需的时间。
  defined: 可靠率 R 是投运中的保护对区内或区外故障作出正确响应的概率；完好率 H 是保护处于投运状态且响应正确的概率。
  order: 各套保护相同，且停运概率和各项不正确动作率均小于 0.5 时，优劣顺序总是一样的：可用度由高到低为二取一、三取二、单套配置；全部投运时，拒动率由低到高为二取一、三取二、单套配置，非选择性误动率由低到高为三取二、单套配置、二取一。
diff:
  title: 可靠性指标变化：{before} → {after}
  working_tree: 工作区
  nothing: 各产品的输入和指标均无变化。
  counts: 有变化的产品 {changed} 个，无变化的 {unchanged} 个。
  tenders: 招标要求
  same_figures: 输入有变化，但主要指标和结论均未改变。
  made_up: 数据为虚构。
  files: 有变化的输入：{files}
  smaller: 其余较小的原因 {count} 项
  unrated: 无失效率
  states:
    added: 本产品为新增。
    removed: 本产品已删除。
    mended: 较早版本的输入有错误，没有可比较的指标。
  heads:
    verdict: 结论
    figure: 指标
    before: 变更前
    after: 变更后
    change: 变化
    cause: 设计方面的原因
    part: 元器件
    assembly: 单元
    effect: 对 λ 的影响（10⁻⁶/h）
    field_cause: 现场方面的原因
    field_effect: 对 {MTBF} 置信下限的影响
    tender: 招标项目
    clause: 条款
    product: 产品
    requirement: 要求
  flips:
    verdict: "{subject}承诺值"
    prediction: "{subject}承诺值（按预计）"
    field: "{subject}承诺值（按现场数据）"
    test: "{subject}承诺值（按试验）"
    lab_test: 实验室试验 {subject}
  tests:
    accept: 合格
    reject: 不合格
    continue: 继续试验
  causes:
    added: 新增 {after} 只
    removed: 删除 {before} 只
    quantity: 数量 {before} → {after}
    re-rated: 单只失效率 {before} → {after}
    product: 配套产品的失效率 {before} → {after}
    stated: 给定的失效率 {before} → {after}
    similar: 按相似单元估计的失效率 {before} → {after}
    structure: 冗余、通道数或单元数量
    model: 预计模型：{before} → {after}
    environment: 环境类别：{before} → {after}
    temperature: 温度：{before} → {after}
    settings: 预计的设定：{keys}
  field_causes:
    hours_added: 运行时间增加
    hours_removed: 运行时间减少
    failures_added: 失效数增加
    failures_removed: 失效数减少
  figures:
    prediction:
      failure_rate: 预计失效率 λ（10⁻⁶/h）
      mtbf: 预计 {MTBF}
      availability: 预计可用度
      unrated: 无失效率的元器件数
    field:
      devices: 现场装置台数
      hours: 现场累计运行时间
      failures: 现场失效数
      mtbf: 现场 {MTBF}
      mtbf_lower: 现场 {MTBF} 置信下限
      mttr: 现场 MTTR
      availability: 现场可用度
      correct_operation: 正确动作率置信下限
      correct_trip: 正确跳闸率置信下限
      failure_to_trip: 拒动率置信上限
      unselective_trip: 区外故障误动率置信上限
      switching_trip: 倒闸操作误动率置信上限
    lab_tests:
      accumulated: 实验室试验 {subject} 的累计时间或次数
      failures: 实验室试验 {subject} 的失效数
    schemes:
      availability: 方案 {subject} 的可用度
      failure_to_trip: 方案 {subject} 的拒动率
      reliability: 方案 {subject} 的可靠率
    claims:
      target: "{subject}承诺值"
    settings:
      mttr: MTTR（给定值或加权值）
      confidence: 置信度
    service_life:
      life: 免更换寿命
      not_assessed: 未评估的有限寿命件数
    fmeda:
      dangerous_undetected: 未检出的危险失效率 λDU（10⁻⁶/h）
      safe_failure_fraction: 安全失效分数
      diagnostic_coverage: 诊断覆盖率
      unassessed_share: 尚未分析影响的失效率占比
  whole_product: 全部
  unstated: 未给出
  celsius: "{value} °C"

fides:
  title: 参照 FIDES 2022 的元器件应力分析法
  summary: 预计参照 FIDES 2022 的元器件应力分析法，寿命剖面中运行时的板级平均温度为 {temperature} °C。
  intro: 元器件失效率参照 FIDES 2022 的元器件应力分析法计算。λb 是元器件在寿命剖面内的平均物理失效率；Πinduced 是过应力系数，由元器件在电路中的位置、使用条件和加固程度决定。
  source: FIDES Guide 2022《电子系统可靠性方法》A 版（2023 年 7 月）。
  section: FIDES 类别 {number}
  defaults: 审核类系数的默认值取自 FIDES，其余为本报告的假定值。主要默认项及其涉及的失效率占比为：
  default_temperature: 未给定温度时，取寿命剖面的温度。
  provenance: FIDES 2022 的公式和常数取自二手资料，主要是程序库 rveen/fides 和欧洲空间局航天可靠性预计手册的电子版，未与指南原文核对。
  cabinet: 户内屏柜的典型剖面（非 FIDES 规定）
  own_profile: 针对本产品给定
  no_audit: 未注明
  usual_pm: 半导体器件 {active}，其他元器件 {passive}
  by_part: "{factor}（按元器件给定）"
  by_assembly: "{factor}（单元“{assembly}”）"
  and: "{first}、{second}"
  choices:
    life_profile: 寿命剖面
    temperature: 运行时的板级平均温度
    process: 过程系数 Πprocess
    ruggedising: 加固系数 Πruggedising
    part_manufacturing: 元器件制造系数 ΠPM
    placement: 位置系数 Πplacement
    pi_pw: 功率晶体管系数 ΠPW
    pi_film: 薄膜电容器系数 Πfilm
    audit: 给定系数所依据的审核
  profile_table: 寿命剖面
  condition: 条件
  phase: 阶段 {number}
  on: 是
  off: 否
  profile:
    hours: 时长（h）
    powered: 是否通电
    temperature: 板级平均温度（°C）
    humidity: 相对湿度（%）
    swing: 温度循环幅度（K）
    cycles: 循环次数
    cycle_duration: 单次循环时长（h）
    peak: 最高温度（°C）
    vibration: 振动（g rms）
    pollution: 污染系数
    application: 使用系数 Πapplication
  caveats:
    calendar: FIDES 的失效率按日历时间计，不论产品是否通电；不包括电解电容器干涸等耗损失效。
    single_source: 某类元器件的常数只有一个来源，或各来源不一致时，该类元器件计入单一来源的占比。半导体器件的封装数据和 ΠPM 的默认值同样只有一个来源，但未计入该占比。
    stand_in: 压敏电阻、按钮等元器件在现有资料中没有模型，以最接近的类别代用。代用做法并非 FIDES 的规定，已在元器件清单中标明。
    humidity_term: 现有资料中的继电器和开关模型缺少湿度项和动作频次项。湿度项采用代用公式，触点按很少动作考虑。
    pi_pw: ΠPW 用于功率 MOSFET 和 IGBT，各来源给出的默认值不一致，分别为 10 和 2.5，本报告取较大值。
    pi_film: 薄膜电容器模型只有一个来源，且未说明交流额定电压如何与工作电压比较，本报告对两者均取峰值。
    approximated: 部分元器件采用简化模型或相近类别的模型，其失效率为近似值。

life:
  over_profile: 寿命按任务剖面计算，元器件温度为 {least}～{most} °C。
  title: 使用寿命
  without_replacement: 免更换寿命
  incomplete_title: 评估不完整。
  not_assessed:
    other: 有 {count} 个有限寿命件尚未评估。实际寿命可能短于所列数值，评估完成前使用寿命指标不视为满足。
  first_to_end: 不更换任何元器件时，寿命为 {life}，取决于{kind}（{assembly}）。
  none_assessed: 各有限寿命件均尚未给出寿命，使用寿命无法确定。
  all_dismissed: 制造商已逐项说明各有限寿命件不限制产品寿命的理由，故未计算寿命。
  verdicts:
    met: 在承诺的使用寿命 {required}内无需更换元器件。
    met-with-replacements: 要达到 {required}的使用寿命，须按期更换{kinds}，首次更换不迟于投运后 {first}。
    not-met: 部分元器件提前耗损且未注明可更换，达不到承诺的使用寿命 {required}。
    unknown: 能否达到承诺的使用寿命 {required}，目前尚不能判定。
  schedule: 使用寿命 {required}内的更换计划（各组寿命取组内最短值）
  groups: 各单元的有限寿命件（各组寿命取组内最短值）
  parts: 各有限寿命件的寿命及其依据
  more_parts:
    other: 其余 {count} 项见结果文件。
  figure: 有限寿命件的寿命与更换时间
  heads:
    kind: 类别
    part: 元器件
    life: 寿命
    replacement: 更换安排
    replaceable: 可否更换
  yes: 可更换
  no: 未注明
  lasts: 无需更换
  cannot_replace: 需要更换，但未注明可更换
  at: 投运后 {ages}
  every: 每 {interval}一次，共 {count} 次
  kinds:
    capacitor: 电解电容器
    relay: 继电器触点
    fan: 风扇与电机
    cell: 电池
    flash: 闪存与 EEPROM
    optocoupler: 光电耦合器
    item: 外购件
    other: 其他元器件
  kinds_in_text:
    capacitor: 电解电容器
    relay: 继电器
    fan: 风扇与电机
    cell: 电池
    flash: 存储器
    optocoupler: 光电耦合器
    item: 外购件
    other: 其他元器件
  basis:
    not_assessed: 未评估
    dismissed: 不限制寿命：{reason}
    stated: 给定值
    uncapped: 不计上限时为 {life}
    source: 来源：{source}
  rated:
    wet-capacitor: 额定 {life}（{temperature} °C）
    polymer-capacitor: 聚合物型，额定 {life}（{temperature} °C）
    fan: L10 为 {life}（{temperature} °C）
    flash: 数据保持 {life}（{temperature} °C）
    optocoupler: 试验 {life}（{temperature} °C）
  used_at: 工作温度 {value} °C
  used_between: 任务剖面内工作温度 {low}～{high} °C
  inputs:
    ripple: 纹波电流为额定值的 {value}
    rated_rise: 额定芯温升 {value} K
    rated_cycles: 额定 {value} 次
    cycles_per_year: 每年 {value} 次
    activation_energy: 激活能 {value} eV
    factor_per_10k: 每 10 K 的寿命系数 {value}
    storage_life: 贮存寿命 {value}
    unpowered: 放电时间占 {value}
    capacity: 容量 {value} mAh
    usable_share: 可用容量 {value}
    self_discharge: 年自放电 {value}
    current: 工作电流 {value} mA
    rated_current: 试验电流 {value} mA
    duty: 导通时间占 {value}
  models:
    wet-capacitor: 液态电解电容器以参数漂移达到元器件制造商规定的限值为寿命终点。温度比额定值每低 10 K，寿命加倍，低于 40 °C 按 40 °C 计；因密封件老化，寿命以 15 年为上限。
    polymer-capacitor: 聚合物电容器以参数漂移达到元器件制造商规定的限值为寿命终点。温度比额定值每低 20 K，寿命增至 10 倍。
    relay: 继电器触点的寿命为实际负载下的电寿命次数除以年动作次数。
    fan: 风扇的寿命取 L10（10% 失效的时间），并按工作温度折算。
    cell: 电池以可用容量耗尽为寿命终点，且不超过贮存寿命。
    flash: 存储器的寿命取所给擦写寿命与数据保持时间中的较短者。
    optocoupler: 光电耦合器以电流传输比衰减到元器件制造商试验所示的程度为寿命终点。寿命与电流的平方成反比，温度按激活能 0.43 eV 折算。
  dismissed:
    other: 另有 {count} 个元器件，制造商已说明其不限制寿命的理由。
  unopened: 下列外购整件内部的有限寿命件未作分析：{assemblies}。
  unknown:
    other: 元器件清单中有 {count} 项为模块或类别不明，未作分析。
  limits: 以上寿命均为连续运行条件下的计算值。各元器件制造商对寿命终点的定义不同，故这些寿命不对应确定的可靠度。耗损不计入 {MTBF}；{MTBF} 仅在各元器件均处于寿命期内时成立。
  plot:
    first: 原装元器件
    replacement: 更换
    end: 寿命终止
    claimed: 承诺寿命
    axis: 运行年限（年）
  sources:
    wet-capacitor: 液态电解电容器寿命：Rubycon 铝电解电容器技术说明、TDK 电源使用寿命说明；纹波系数采用江海的公式（据二手资料）。
    polymer-capacitor: 聚合物电容器寿命：Würth Elektronik 公布的公式。
    fan: 风扇寿命：Jamicon《Calculation method of MTTF and L10》。
    optocoupler: 光电耦合器寿命：Avago《Calculate Reliable LED Lifetime Performance in Optocouplers》，其中的常数由该文算例反推得出。
  method: 各项寿命以元器件制造商的额定值为基础，按元器件在本产品中的温度和负荷折算。
  named_item: "{name}"
  short_sources:
    wet-capacitor: 液态铝电解电容器寿命：Rubycon 和 TDK 的技术资料，纹波系数参照江海的资料。
    optocoupler: 光电耦合器寿命：参照 Avago 的 Calculate Reliable LED Lifetime Performance in Optocouplers。
  ceiling: 液态电解电容器的密封件在任何温度下都会老化，故其寿命最多按 15 年计。

repair:
  outages: 可用度按 {mttr} 计算，即导致产品停运的失效的平均修复时间。
  title: 修复时间
  result: 平均修复时间（MTTR）为 {mttr}，由各单元的修复时间按失效率加权平均求得。
  unknown: 部分单元未给出修复时间，平均修复时间（MTTR）无法确定。
  percentile: 按修复时间服从对数正态分布（给定 σ = {spread}）计，95% 的修复可在 {time} 内完成。
  draft: 部分元器件尚无失效率，权重仍可能变化。
  field:
    other: 现场有时间记录的修复共 {count} 次，平均 {mttr}，MTTR 的置信上限为 {upper}（置信度 {confidence}）。
  field_is_longer: 现场修复时间显著长于给定值，预计的可用度偏于乐观。
  caption: 各单元的修复时间
  share: 修复次数占比
  time: 修复时间
  of_the_product: "{time}（取整机值）"
  limits: 各修复时间由制造商给定，不含路途和等待备件的时间。冗余单元失效后同样需要修复，故失效率按全部元器件计。
  source: MTTR 的加权计算：MIL-HDBK-338（1984）式 5.66。

fmeda:
  title: 失效模式、影响及诊断分析（FMEDA）
  intro: 将各元器件的失效率按失效模式分解，由制造商逐项判定其对保护功能的影响及诊断措施的覆盖率。
  predicted: 预计可导致拒动的失效率为 {dangerous} × 10⁻⁶/h，其中未检出的为 {undetected} × 10⁻⁶/h；可导致误动的失效率不超过 {safe} × 10⁻⁶/h。
  fractions: 安全失效分数（SFF）为 {sff}，诊断覆盖率（DC）为 {coverage}。
  sff_alone: 没有危险失效模式，安全失效分数（SFF）为 {sff}。
  sff: 安全失效分数
  unassessed: 占总失效率 {share} 的失效模式尚未分析，均按未检出的危险失效计。
  unrated: 部分元器件尚无失效率，所列失效率偏低，各比值也可能变化。
  is_draft: 失效模式分析尚为草稿。
  caption: 全部元器件的失效率按影响分类（不计冗余）
  classes:
    dangerous_undetected: 拒动类，未检出（λ_DU）
    dangerous_detected: 拒动类，可检出（λ_DD）
    safe_undetected: 误动类，未检出（λ_SU）
    safe_detected: 误动类，可检出（λ_SD）
    alarm: 误告警或诊断失效，保护功能完好
    no_effect: 属于跳闸回路，但无影响
    no_part: 与跳闸无关
    total: 全部元器件
  heads:
    class: 影响
    operation: 不正确动作
    count: 现场次数
    observed: 现场发生率
    upper: 现场置信上限
    modes: 失效模式
    undetected: 未检出（10⁻⁶/h）
    severity: 严酷度
    criticality: 危害度
    largest: 危害度最高的元器件
  operations:
    failure_to_trip: 拒动
    spurious_trip: 误动
  not_recorded: 未记录
  field_caption: 不正确动作的预计值与现场值（10⁻⁶/h，单侧置信度 {confidence}）
  field_limits: 预计值统计的是可导致拒动的硬件失效；只有在修复前恰逢系统故障，现场才表现为拒动，故现场值通常低得多。现场事件还包含硬件以外的原因，误动次数含操作引起的误动。
  contributors_title: 主要贡献项
  undetected: 未检出的危险失效主要来自{assemblies}。
  with_share: "{name}（{share}）"
  critical_item: "{name}（{assembly}）{value}"
  contributors: 对未检出的危险失效率贡献最大的元器件
  severity_caption: 各严酷度类别的危害度，即每百万次任务（每次 {time}）的失效数，含可检出的失效；不同类别不可相加
  severities:
    I: Ⅰ 类（灾难）
    II: Ⅱ 类（致命）
    III: Ⅲ 类（中等）
    IV: Ⅳ 类（轻度）
    none: 未分类
  no_sil: 不满足任何 SIL
  limit:
    title: 硬件允许的 SIL 上限
    architecture: 按 IEC 61508-2 路径 1H 的结构约束，具有上述 SFF 的 {type} 类组件在硬件故障裕度为 0、1、2 时，上限依次为：{at_0}、{at_1}、{at_2}。
    pfd: "{scheme}的 PFDavg 为 {pfd}；即使将全部指标分配给本产品，低要求模式下的上限也只能是：{sil}。"
    no_pfd: 未计算所述故障裕度下的 PFDavg，该项可能使上限更低。
    result: 硬件故障裕度为 {tolerance} 时，硬件最高允许 {sil}。
    none: 硬件故障裕度为 {tolerance} 时，硬件不满足任何 SIL 的要求。
    only_a_limit: 这只是上限，不表示已达到该等级。
    not_achieved: 以上只是硬件上限，不作为 SIL 等级声明；达到某一等级还须具备软件和开发过程的系统性能力，本报告未作评估。
    unknown: 部分元器件尚无失效率，或没有影响跳闸功能的失效模式，故无法给出上限。
  basis: 各失效模式频数比的来源（按失效率占比）：{shares}。
  bases:
    handbook: 手册中的对应类别 {share}
    analogy: 参照手册中的相似类别 {share}
    stated: 制造商给定 {share}
    unsplit: 未分解 {share}
  limits: SFF 和 DC 只计前四类失效。各失效率仅在使用寿命期内成立。
  attached: 完整的分析表以电子表格形式随本报告提供。
  sources:
    modes: 失效模式频数比：MIL-HDBK-338B 表 7.8-1（据二手资料）。
    method: SFF 与 SIL 上限依据 IEC 61508，危害度依据 MIL-STD-1629A，均引自制造商安全手册和教材。
  sheet:
    download: FMEDA 分析表（xlsx）
    title: "{name} FMEDA 分析表。请填写有底色的各列；留空的行按 product.yaml 中的规则处理，无规则时按未检出的危险失效计。"
    bases:
      handbook: MIL-HDBK-338B，{name}
      analogy: MIL-HDBK-338B，参照 {name}
      stated: 给定值
      unsplit: 未分解
  modes:
    any: 任意失效
    bearing: 轴承失效
    bit-loss: 数据位丢失
    blank: 无显示
    brush: 电刷失效
    cannot-adjust: 无法调整
    contact: 接触不良
    dark: 不亮
    degraded-output: 输出下降
    dim: 亮度下降
    dim-rows: 部分行变暗
    drift: 参数漂移
    erratic: 输出不稳
    fails-to-open: 不能断开
    fails-to-operate: 不动作
    fails-to-start: 不能启动
    flicker: 闪烁
    input-open: 输入开路
    intermittent: 时通时断
    leak: 漏液
    missing-elements: 显示缺划
    no-control: 失控
    no-output: 无输出
    no-reading: 无指示
    open: 开路
    output-high: 输出偏高
    output-low: 输出偏低
    output-open: 输出开路
    short: 短路
    slow: 传输变慢
    slow-to-open: 熔断过慢
    spurious-opening: 误断开
    spurious-operation: 误动作
    start-delay: 电压滞后
    sticking: 卡滞
    stops: 运行中停转
    stuck-high: 恒为高电平
    stuck-low: 恒为低电平
    stuck-off: 不能导通
    stuck-on: 不能关断
    supply-open: 电源开路
    wear: 过度磨损
    winding: 绕组失效
    wrong-output: 输出错误
    wrong-reading: 指示错误

limit:
  figures: 预计失效率 {mean} × 10⁻⁶/h 为均值；置信度 {confidence} 的上限为 {rate} × 10⁻⁶/h，对应的 {MTBF} 为 {mtbf}。
  judged: 承诺指标和招标要求均按该上限判定。
  judged_on_mean: 该置信度下的上限低于均值，因此承诺指标和招标要求按均值判定。
  without_sigma: 失效率中有 {share} 没有标准差，按确定值计入，因此上限可能偏低。
  method: 上限取伽马分布的分位数，其均值同上，标准差为 {sigma} × 10⁻⁶/h。取用失效率库同一条目的元器件，其误差按完全相关处理；不同条目之间按相互独立处理。该上限只反映库中失效率的不确定性，不含模型和应力的不确定性。
  approximate: 本产品不是简单的串联结构，因此先对线性化后的模型求上限，再将相应的失效率代入实际结构计算，结果为近似值。
  means_elsewhere: 除注明为置信限外，各图表和分析所列均为均值；其中对承诺指标的判定规则与概述部分相同。
  outcome: "{outcome}（按置信限）"
  the_claim: 承诺值（与置信下限比较）
  terminal: 置信度 {confidence} 的上限
  margin:
    met: 预计 {MTBF} 的置信下限比承诺值 {target} 高 {margin}。
    not-met: 预计 {MTBF} 的置信下限比承诺值 {target} 低 {margin}。

makers:
  summary: 元器件制造商给出的失效率已由其参考温度换算到环境温度 {temperature} °C，并计入给定的温升。
  temperature: 换算元器件制造商的失效率所用的环境温度
  intro: 元器件制造商给出的失效率按阿伦尼乌斯方程换算到各元器件的工作温度，激活能取该元器件的给定值。
  limits: 元器件制造商的数据通常来自恒定高温试验，不反映温度循环、焊点和浪涌的影响。元器件工作温度低于参考温度时，激活能越高，结果越乐观。
  life_test: 由寿命试验得出的失效率，是该试验给定置信度下的上限。试验无失效时，该值取决于试验规模，规模越小，数值越高。
  section: 元器件制造商数据
  defaults: 未给定温升时，采用其制造商数据的元器件按环境温度计算。默认项及其涉及的失效率占比为：
  default_temperature: 未给定温度时，取所用方法的常用温度。
  beyond: 超出数据适用范围的元器件占失效率的 {share}。
  source: 元器件制造商的可靠性数据，按阿伦尼乌斯方程换算（k = 8.617 × 10⁻⁵ eV/K）。

iec_61709:
  title: 参照 IEC 61709 的应力模型
  summary: 预计参照 IEC 61709 的应力公式，采用文中所列常数，将失效率库的参考失效率换算到环境温度 {temperature} °C。
  air: 元器件周围的环境温度
  intro: 参考失效率参照 IEC 61709 的应力公式换算，πT 为温度系数，πU 为电压系数，不再叠加降额系数。
  temperature_constants: 温度系数 πT 的常数
  voltage_constants: 电压系数 πU 的常数
  origins:
    library: 企业失效率库
    one_source: 公开资料，单一来源
    two_sources: 公开资料，两个来源
  limits: 参考失效率由企业提供。电流、开关负载和环境的影响，仅在以固定系数给出时计入。本报告不作符合该标准的声明。
  provenance: 所用公开常数取自二手资料，未与标准原文核对。
  section: 参照 IEC 61709
  defaults: 未给定时，电压比取参考值，温升取参考温度高出 40 °C 的部分。主要默认项及其涉及的失效率占比为：
  default_temperature: 未给定温度时，取参考温度 40 °C。
  beyond: 超出公式适用范围的元器件占失效率的 {share}。
  source: IEC 61709《电子元器件 可靠性 失效率的基准条件和失效率转换的应力模型》。

telcordia:
  title: 参照 Telcordia SR-332 方法 I
  summary: 预计参照 Telcordia SR-332 方法 I，采用失效率库中第 {issue} 版的通用失效率，环境温度为 {temperature} °C。{figure}
  figures:
    mean: 除注明为置信限外，所列失效率均为均值。
    mean_only: 所列失效率为均值；失效率库未给出标准差，因此没有置信上限，承诺指标按均值判定。
    issue_1: 该版的通用失效率本身已是置信度 90% 的上限，因此不再另给上限。
  issue: SR-332 的版次
  air: 元器件周围的环境温度
  quality: 质量系数 πQ
  level: "{factor}（{level} 级）"
  other_levels: "{usual}；部分元器件另取系数"
  environment_factor: 环境系数 πE
  environment: "{factor}（{code}）"
  intro: 参照 Telcordia SR-332 方法 I，通用失效率乘以质量、电应力、温度和环境系数，不再叠加降额系数。
  limits: 通用失效率由企业提供，其数值对应稳态，不含早期失效。直接给定失效率的元器件或外购件不乘上述系数。本报告不作符合该标准的声明。
  provenance: 应力曲线、质量系数和环境系数取自第 4 版的二手资料，未与标准原文核对；公式已与一家制造商公布的计算结果核对。
  section: 参照 SR-332 方法 I
  defaults: 未给定时，电应力比取参考值 50%，元器件温度取环境温度。主要默认项及其涉及的失效率占比为：
  default_temperature: 未给定温度时，取参考温度 40 °C。
  beyond: 超出曲线适用范围的元器件占失效率的 {share}。
  source: Telcordia SR-332《电子设备可靠性预计程序》方法 I。

models:
  choices: 预计所用的参数
  choice: 参数
  value: 取值
  default: "{value}（默认值）"
  parts_count: 元器件计数法（{libraries}）
  part_stress: MIL-HDBK-217F 元器件应力分析法
  handbook_parts_count: MIL-HDBK-217F 元器件计数法
  title_separator: ，
  standards:
    vita-51.1: ANSI/VITA 51.1
    fides: FIDES 2022
    iec-61709: IEC 61709
    telcordia: Telcordia SR-332
  handbook_count: 凡采用手册计数法数值之处，集成电路按成熟产品计（成熟系数为 1），每个连接器按一个插合连接器对计。
  contained:
    other: 配套产品“{products}”采用其自身的预计模型：{model}。
  rests_on: 预计失效率中，{defaults} 用到了默认值或推定的元器件类别，{single} 用到了仅有单一来源的常数。
  checked: "{model} 的常数已由 {by} 于 {date} 对照标准文本（{edition}）核对。"
  settled: 已对照标准文本核对，见下文。
  title: 不同模型的预计结果
  intro: 同一批元器件在不同模型下的预计结果相差很大，只有同一模型的结果才可相互比较。承诺指标仅依据选定的模型判定。客户版不含此表。
  contained_kept: 配套产品均沿用其自身的模型。
  too_large: 本产品元器件清单中互不相同的项目超过 {most} 项，未按其他模型计算。
  table: 现有数据可支持的各模型预计结果
  model: 模型或依据
  stated: "{model}（选定）"
  field: 现场观测值
  field_bound: 现场置信下限（置信度 {confidence}）
  only_choice: "{label}：{value}。"
  secondary_sources: 本预计引用 {models} 的数据时采用了公开的二手资料，这些数据未与原文核对。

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
    stress: 电应力（未知时）
  values:
    bga: 塑料封装的 πLC 取 100，陶瓷封装取 50
    connectors: 单个连接器的失效率取插合连接器对的一半
    memories: 256 Mbit 及以下按 VITA 51.1 的表格取值，容量更大的取表中最高值
    mosfet: 取 0.0012（10⁻⁶/h），手册值为 0.012
    stress: 半导体器件、电阻器和电容器按额定值的一半计
  caveat: VITA 51.1 的系数仅适用于来源明确的元器件，本报告未核实制造商的声明。本预计仅采用其系数，不含 VITA 51.0 规定的披露表。
  source: ANSI/VITA 51.1-2013（R2018），MIL-HDBK-217 可靠性预计的补充规范。用于商用元器件的质量系数和默认参数。

guess_range:
  open:
    other: 元器件尚有 {count} 项待确认。
  intro: 下表给出确认后预计值可能的变动范围。
  no_spread: 各种可能的确认结果均不改变预计失效率。
  open_ended: 没有失效率的元器件未计入任何一项数值，因此该范围没有失效率上限，实际失效率可能更高。
  partly_tried:
    other: 有 {count} 个推定项可能属于暂无失效率数据的类别，实际变动范围可能更大。
  table: 推定项对预计值的影响范围
  case: 情形
  least: 各推定项均取可能的最低失效率
  present: 当前预计值
  most: 各推定项均取可能的最高失效率
  method: 对每个推定的元器件，按其可能所属的各个类别，用同一方法重新计算失效率。范围两端是所有推定项同时取极值的结果，不是置信区间，也不包含失效率数据本身的不确定性。
  marks: 无法确定是否标为不焊接的元器件，在最低失效率情形中不计入，其余情形均计入。
  by_type: 因清单较长，每个类别只取一个元器件重新计算，其余按相同比例折算。

product:
  title: 产品简介
  photo: "{name}外观"
  installations: 运行业绩

abbreviations:
  title: 缩略语。
  terms:
    BOM: 物料清单
    FIT: 菲特，即每 10⁹ h 的失效数
    FMEDA: 失效模式、影响及诊断分析
    MTBF: 平均无故障工作时间
    MTBR: 平均拆换间隔时间
    MTTF: 平均失效前时间
    MTTR: 平均修复时间
    PFD: 要求时危险失效概率
    SFF: 安全失效分数
    SIL: 安全完整性等级

history:
  title: 修订记录
  change: 修订内容

declaration:
  title: 可靠性声明
  life: "{mtbf_name}（{MTBF}）"
  hours: 小时
  years: 年
  rate: 失效率（FIT）
  predicted: 预计值
  predicted_limit: 预计值的置信限（置信度 {confidence}）
  in_field: 现场数据的置信下限（置信度 {confidence}）
  in_test: 试验数据的置信下限（置信度 {confidence}）
  evidence_title: 方法、条件与依据
  field: "{devices}，累计运行 {hours}。"
  field_failures: "{devices}，在累计运行的 {exposure}。"
  field_end: 记录截至 {date}。
  test: "{title}：{details}。"
  report: 报告编号 {report}
  conditions: 试验条件：{conditions}。
  excluded:
    other: 另有 {count} 次非产品责任的失效未计入。
  more_tests:
    other: 另有 {count} 项试验，见可靠性报告。
  service_life: 不更换元器件时，计算寿命为 {life}。
  predicted_value: 预计 {figure}
  field_value: 现场 {figure}
  test_value: 试验 {figure}
  failure: 失效判据
  source: 数据来源
  redundancy: 预计值计入了冗余或降级运行的作用；若计入全部元器件失效，{MTBF} 为 {mtbf}。
  mttr: 可用度按 MTTR {mttr} 计算。
  required: 要求 {value}
  shown: 结果：{value}
  trials:
    other: 共 {trials}，失效 {count} 次
  statements:
    met: 我方声明：上述产品在所列条件和说明下满足各项承诺指标，数据均按所述方法、依据所述记录得出。
    partly: 我方声明：上述数据均按所述方法、依据所述记录得出；在本声明所列条件和说明下，产品满足标有 ✓ 的指标。对其余指标，我方不作承诺。
    figures: 我方声明：上述数据适用于所列产品，均按所述方法和条件、依据所述记录得出。
    unmet: 我方仅声明上述数据均按所述方法、依据所述记录得出，不承诺产品满足所列目标值。
    draft: 本文件为草稿，不构成任何声明，不得签署。
  bounds: 依据（置信度 {confidence}）
  target: 目标值
  not_life: "{MTBF} 是大批产品的统计量，并非使用寿命或质保期。"
  fit: 1 FIT 即每 10⁹ h 失效 1 次。
  dossier: 详见可靠性报告。
  numbered_dossier: 详见可靠性报告 {reference}。
  signatory: 授权代表及职务
  stamp: 单位盖章
  grade_test: "{title}：{verdict}。失效率{shown}；{grade} 级允许值为 {rate}/10 次。"
  reported: 出处：{details}。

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
  not_a_life: "{MTBF} 反映大批产品发生偶然失效的频度，不代表单台产品的使用寿命。"
  derating: 预计计入了元器件降额使用的效果；不计该效果时，{MTBF} 为 {mtbf}。
  all_parts: 不影响整机运行的失效同样需要维修；将其一并计入，预计平均每 {mtbf} 维修一次。
  own_rates: 预计失效率中有 {share} 取自产品资料而非手册，这些数据未经独立核实。
  all_own_rates: 所用失效率均取自产品资料，未经独立核实。
  defaults: 应力模型中至少有一项参数取默认值的元器件，占预计失效率的 {share}。
  product: "{name}：内含另行预计的产品，其失效率为 {rate} × 10⁻⁶/h。"

measures:
  title: 可靠性设计与制造措施
  intro: 产品资料载明了以下措施。所列内容供参考，本报告未作核实。
  design: 设计措施
  manufacturing: 制造措施
