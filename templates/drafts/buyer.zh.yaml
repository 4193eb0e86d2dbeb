format:
  full_stop: 。
  thousands: "\u00a0"
  percent: "{value}%"
  fit: "{value}\u00a0FIT"
  bracketed: "{text}（{aside}）"
terms:
  availability: 可用度
  field: 现场
cover:
  product: 目录编号
  model: 型号
  manufacturer: 制造商
  product_revision: 硬件版本
  firmware: 软件版本
  address: 地址
  states:
    uncommitted: 含未提交的修改
    shallow: 未知（版本记录不完整）
    unreadable: 未知（无法读取版本记录）
  edition: 文件类别
  edition_notes:
    internal: 内部版。含元器件型号与厂站名称，并附全部输入文件，不得对外提供。
notices:
  draft:
    other: 尚有 {count} 个已装元器件没有失效率，因此 {MTBF} 预计值只是上限，各项承诺指标均不视为满足。
  unreleased_mark: 尚未正式发布
claims:
  caption: 可靠性指标及验证情况（现场与试验数据为置信度 {confidence} 的单侧置信限）
  caption_predicted: 可靠性指标及验证情况
  declared: 承诺值
  rule: 现场或试验数据的置信下限达到指标值，即为“已验证”。预计值为计算结果，不作为验证。
  rule_for_mttr: MTTR 为最大允许值，按置信上限判定。
  if_constant: 以失效率恒定为前提，但现场数据不支持该前提
  none: 本产品未规定可靠性指标，以下数据供参考。
  counted: 计入全部事件时 {bound}
  only_with_exclusions: 以剔除下述事件为前提
  if_counted: 若计入全部事件：{verdict}
  names:
    availability: 固有可用度
  in_text:
    mtbf: "{MTBF}"
    availability: 固有可用度
    correct_operation: 正确动作率
    correct_trip: 正确跳闸率
    success_ratio: 成功率
    service_life: 使用寿命
    mttr: MTTR
  outcomes:
    unknown: 数据不全
    refuted: 不符合
    rejected: 试验不合格
    open: 尚不能判定
  verdicts:
    predicted: 预计值满足
    open: 尚未验证
    conflicting: 依据不一致
  qualifiers:
    not-assessed: "{outcome}；部分元器件未评估"
    unlimited: "{outcome}；无有寿件"
    stated: "{outcome}；制造商给定值"
summary:
  title: 概述
  figures: 主要可靠性数据
  figure: 指标
  evidence: 数据来源
  operations: "{of} 次中正确 {count} 次"
  tests:
    accept: 试验合格
    reject: 试验不合格
    continue: 尚不能判定
  air: "{temperature}\u00a0°C"
  given_rates: 各元器件给定失效率之和
  own_rates: 预计值由各元器件及配套产品的给定失效率累加而得。
  not_counted: 非产品责任的现场事件未计入；若一并计入，平均拆换间隔时间为 {mtbr}。
  grade: "{grade} 级：失效率不大于 {rate}/10 次"
  grade_bound: 不大于 {rate}/10 次（置信度 {confidence}）
  conditions_only: 各项数据仅适用于所述条件，不代表使用寿命。
  schemes: 本报告还评估了产品在不同保护配置方案中的可靠性。
  derating: 预计值计入了降额修正；不计该修正时 {MTBF} 为 {mtbf}。
  range: 缺少数据的单元按相似单元估算，因此 {MTBF} 预计值介于 {low} 与 {high} 之间，本报告取较低值。
  mission_short: 按所述任务剖面，{MTBF} 预计值为 {mtbf}，低于承诺值。
  not_constant: 现场失效率并非恒定。现场 {MTBF} 只是已有运行年限内的平均值，其置信限不适用于更长的运行年限。
  operational: 计入全部停运时间后，现场使用可用度为 {value}，低于承诺的固有可用度。
  revision:
    share: 现场数据涵盖硬件版本 {revisions}。其中供货版本 {revision} 在 {exposure}，{MTBF} 不低于 {lower}。
    short: 仅凭该版本的数据，尚不能验证 {target} 的承诺值。
    absent: 现场记录中没有注明为供货硬件版本 {revision} 的装置，所记录的版本为 {revisions}。
  only:
    estimate: "{label} 的估计值为 {value}。"
    lower: 置信度 {confidence} 下，{label} 不低于 {value}。
    basis: "{evidence}依据：{basis}。"
  notes_title: 数据说明
  use_title: 用途与适用范围。
  use: 本报告的数据可用于投标方案比较，以及制定维修和备品备件计划。
  not_life: "{MTBF}（{mtbf_name}）不是使用寿命，它反映一批产品在进入耗损期之前发生偶然失效的频度。"
  prediction_limits: 预计只针对规定条件下的硬件失效，不包括软件缺陷、整定错误、接线错误和使用不当。
  life_basis: 最先耗损的元器件的寿命
product:
  title: 产品简介
  photo: "{name}外观"
  installations: 运行业绩
basis:
  failure: 由产品自身原因引起的任何规定功能的丧失均计为失效，包括不正确动作。
  excluded: 非产品责任的事件予以列出，但不计为失效。
  assumptions_title: 基本假设
  constant_rate: 除另有说明外，失效率不随时间变化，各失效相互独立。
  series: 除注明冗余或降级运行的部分外，任一元器件失效即计为产品失效。
  series_only: 任一元器件失效即计为产品失效。
  mttr: 平均修复时间（MTTR）取制造商给定值 {mttr}。
  rolled_up_mttr: 平均修复时间（MTTR）为 {mttr}，由各单元给定的修复时间加权求得。
  confidence: 除另有说明外，置信限均为单侧，置信度为 {confidence}。
  rounding: "{MTBF}、可用度（旧称有效度）和置信限均按偏保守方向修约。一年按 8\u00a0760\u00a0h 计。"
  rounding_only: 置信限按偏保守方向修约。
  customer: 本报告所依据的详细记录由制造商保存。
  notes: 补充说明
findings:
  title: 分析与结论
  largest: “{name}”在预计失效率中占比最大，为 {share}。
  second: 该单元与“{name}”合计占 {share}。
  margin:
    met: "{MTBF} 预计值比承诺值 {target} 高 {margin}。"
    not-met: "{MTBF} 预计值比承诺值 {target} 低 {margin}。"
  rests_on_derating: 预计值只有计入降额修正才满足承诺指标；不计该修正时 {MTBF} 为 {mtbf}。
  workshop: 若计入不影响产品运行的元器件失效，预计平均每 {mtbf} 需修理一次。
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
      other: 在所述条件下，产品满足承诺指标。
    some_met: "{declared} 项承诺指标中，有 {met} 项得到现有数据的支持。"
    none_met:
      other: 现有数据不足以支持所承诺的 {count} 项指标。
    only:
      field: 该结论已由现场数据验证。
      test: 该结论已由试验验证。
      both: 该结论已由现场数据和试验验证。
      predicted: 该结论依据预计值，尚未经现场或试验数据验证。
    excluded: 以下指标的结论以剔除非产品责任事件为前提：{names}。
    observed: 置信度 {confidence} 下，现场 {MTBF} 不低于 {mtbf}。
    calculated: 在所述条件下，{MTBF} 预计值为 {mtbf}。
    tests: 验证试验共 {tests} 项，合格 {passed} 项。
sources:
  data: 数据来源：{source}
  paper_a: 晏国华, 郑国顺（阿城继电器厂）. PMH-40 系列母线差动保护屏可靠性预计与统计分析.
  paper_b: 晏国华, 刘焱铎, 姜振山（阿城继电器厂）. PGL-64 型多功能故障录波屏可靠性估算分析（附 ZSY-1 估算分析，1990）.
  paper_c: 韩天行, 王刚军. 量度继电器可靠性试验和评估方法的研究. 继电器, 1997, 25(5).
  paper_d: 王野雷（吉林省电力勘测设计院）. 继电保护系统的可靠性概率指标估计及分析方法. 1992 年收稿.
  paper_e: 韩天行（许昌继电器研究所）. 继电器及装置可靠性试验（指数分布）及评定方法.
abbreviations:
  title: 缩略语。
  terms:
    BOM: 物料清单
    FIT: 菲特，即每 10⁹ h 的失效数
    FMEDA: 失效模式、影响及诊断分析
    MTBF: 平均无故障工作时间
    MTBR: 平均拆换间隔时间
    MTTF: 失效前平均工作时间
    MTTR: 平均修复时间
    PFD: 要求时危险失效概率
    SFF: 安全失效分数
    SIL: 安全完整性等级
history:
  title: 修订记录
  change: 修订内容
record:
  title: 输入文件记录
  states:
    committed: 输入文件最后修改于 {date}，版本号 {commit}。
    uncommitted: 输入文件含未提交的修改，没有对应的版本号。
    shallow: 版本记录不完整，无法确定输入文件的最后一次修改。
    unreadable: 无法读取版本记录，输入文件的版本未知。
  attached: PDF 采用 PDF/A-3 格式，附有这些输入文件和结果文件。
  inputs: 输入文件及校验值
tables:
  intro: 本附录列出各输入表格的列及其识别结果。
  left_out: 未作为数据读取的行：{kinds}。
  uses:
    header: 按表头识别：{columns}。
    content: 按表头和内容识别：{columns}。
    stated: 由编制人指定：{columns}。
    no-bearing: 计算中未使用：{columns}。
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
  field_failures: "{devices}，累计运行 {exposure}。"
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
  redundancy: 预计值计入了冗余；若计入全部元器件失效，{MTBF} 为 {mtbf}。
  mttr: 可用度按 MTTR {mttr} 计算。
  required: 要求 {value}
  shown: 结果：{value}
  trials:
    other: 共 {trials}，失败 {count} 次
  statements:
    met: 我方声明：上述产品在本声明所列条件和说明下满足各项承诺指标，所列数据均按所述方法、依据所述记录得出。
    partly: 我方声明：上述数据均按所述方法、依据所述记录得出；在本声明所列条件和说明下，产品满足标有 ✓ 的指标。对其余指标，我方不作承诺。
    figures: 我方声明：上述数据适用于所列产品，均按所述方法和条件、依据所述记录得出。
    unmet: 我方仅声明上述数据均按所述方法、依据所述记录得出，不承诺产品满足所列目标值。
    draft: 本文件为草稿，不构成任何声明，不得签署。
  bounds: 依据（置信度 {confidence}）
  target: 目标值
  not_life: "{MTBF} 是针对一批产品的统计量，既不是使用寿命，也不是质保期。"
  fit: 1 FIT 即每 10⁹ h 失效 1 次。
  dossier: 详见可靠性报告。
  numbered_dossier: 详见可靠性报告 {reference}。
  signatory: 授权代表及职务
  stamp: 单位盖章
