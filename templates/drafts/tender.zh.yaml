tender:
  kind: 可靠性要求响应文件
  title: 招标编号 {reference}
  made_up: 本文件仅为示例，其中部分或全部数据为虚构。
  draft: 至少有一种产品的可靠性预计尚未完成。
  compliance: 响应情况
  statement: 投标人声明
  project: 项目名称
  products: 投标产品
  product:
    named: "{name}（{details}）"
    separator: ，
    model: 型号 {value}
    revision: 硬件版本 {value}
    firmware: 软件版本 {value}
  declaration: 针对招标方（{buyer}）编号为 {reference} 的招标文件，我方郑重声明：上述投标产品在技术偏离表所列条件下，达到表中“投标响应”栏的可靠性指标，依据见该表。表中“说明”栏是本声明的组成部分。
  all_met: 所列各项指标均满足招标要求。
  no_deviation: 无负偏离。
  deviating:
    other: 本文件共响应 {total} 项指标，其中 {count} 项为负偏离，详见下文。
  outcome:
    exceeded:
      other: 条款 {clauses} 的投标响应优于招标要求，为正偏离。
    excluded:
      other: 条款 {clauses} 满足要求的前提是剔除非产品原因的事件，剔除前后的置信限均列于表中。
    accelerated:
      other: 条款 {clauses} 满足要求的前提是加速试验所取的加速因子成立，详见表中说明。
    predicted:
      other: 条款 {clauses} 以预计值为依据，尚未经现场运行或试验验证。
    replaced:
      other: 条款 {clauses} 的使用寿命以定期更换易损件为前提。
  deviations: 负偏离项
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
  caption: "{name}。现场与试验数值均为置信度 {confidence} 的单侧置信限。"
  clause: 条款号
  columns:
    text: 招标文件条款
    required: 招标要求
    offered: 投标响应
    evidence: 依据、方法与条件
    deviation: 偏离情况
    remarks: 说明
  accepted: 认可的依据：{kinds}
  not_offered: 不作承诺
  with_replacements: 须定期更换易损件
  exceeds: 正偏离
  complies: 无偏离
  deviation: 负偏离
  with_exclusions: 以剔除“说明”栏所列事件为前提
  with_acceleration: 以“说明”栏所列加速假设为前提
  reason: 偏离原因
  reasons:
    not-met: 现有依据表明达不到招标要求。
    conflicting: 各项依据结论不一致，部分达到招标要求，部分达不到。
    open: 本条款认可的依据尚不足以证明达到招标要求。
    offered: 我方不承诺达到招标要求值。
  no_life: 本产品尚未评估使用寿命。
  incomplete: 可靠性预计尚未完成，各项指标均不视为满足。
  redundancy: 预计值计入了冗余的作用；若任一元器件失效均计为失效，{MTBF} 为 {mtbf}。
  acceleration:
    lower: 若取较低的激活能，对 {target} 的结论为“{verdict}”。
    without: 若不计加速，对 {target} 的结论为“{verdict}”。
  revisions:
    fleet: 各版本合并统计时，{text}
    all_excluded: 计入被剔除事件时，将其全部计在该版本名下。
    together: 现场数值按在运的各硬件版本合并统计。
    alone:
      other: 其中 {revision} 版累计运行 {hours}，失效 {count} 次，置信下限为 {lower}。
    own_record: 各版本合并统计可能高估 {revision} 版的可靠性，故本条款仅按该版本的运行记录判定。
    unseen: 现场记录中没有本次投标的 {revision} 版的单独统计。
  evidence:
    kinds: {field: 现场统计, test: 试验, prediction: 预计}
    accepted: {field: 现场统计, test: 试验, prediction: 预计}
    none: 暂无本条款认可的依据。
    outcome: "{value}（{outcome}）"
    revision_alone: 仅统计 {revision} 版。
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
    mtbf: MTBF（平均故障间隔时间，又称平均无故障工作时间）和 MTTF（平均失效前时间）反映一批产品发生偶然失效的频度，不等于使用寿命。
    availability: 固有可用度 = MTBF/(MTBF + MTTR)，其中 MTTR 为平均修复时间，不含计划停运和等待时间。
    prediction: 预计值是硬件在所列条件下的计算结果，不适用于更严酷的条件。
  annex: 附件 {number}：{name}
