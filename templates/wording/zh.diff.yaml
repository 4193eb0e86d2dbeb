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
    verdict: "{subject}声明值"
    prediction: "{subject}声明值（按预计）"
    field: "{subject}声明值（按现场数据）"
    test: "{subject}声明值（按试验）"
    lab_test: 实验室试验 {subject}
  tests:
    accept: 接收
    reject: 拒收
    continue: 继续试验
  causes:
    added: 新增 {after} 只
    removed: 删除 {before} 只
    quantity: 数量 {before} → {after}
    re-rated: 单只失效率 {before} → {after}
    product: 所含产品的失效率 {before} → {after}
    stated: 厂家给定的失效率 {before} → {after}
    similar: 按相似单元估计的失效率 {before} → {after}
    structure: 冗余、通道数或单元数量
  field_causes:
    hours_added: 运行小时数增加
    hours_removed: 运行小时数减少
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
      unselective_trip: 非选择性误动率置信上限
      switching_trip: 倒闸操作误动率置信上限
    lab_tests:
      accumulated: 实验室试验 {subject} 的累计时间或次数
      failures: 实验室试验 {subject} 的失效数
    schemes:
      availability: 方案 {subject} 的可用度
      failure_to_trip: 方案 {subject} 的拒动率
      reliability: 方案 {subject} 的可靠度
    claims:
      target: "{subject}声明值"
    settings:
      mttr: 给定的 MTTR
      confidence: 置信度
