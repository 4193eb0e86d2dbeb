site:
  out_of_date_mark: 已过期
  out_of_date_title: 内容已过期。
  out_of_date: 本页及其文件生成之后数据已有变更，但未能重新生成。
  manual: 手册（英文）
  draft_limit: 草稿，仅为上限
  field_bound: 现场 MTBF
  test_bound: 试验 MTBF
  accelerated_bound: 加速试验
  claimed: 承诺值
  availability: 预计可用度
  no_claim: 未规定指标
  tests:
    accept: 试验合格
    reject: 试验不合格
    continue: 试验尚未判定
  declaration: 可靠性声明
  date: 数据日期
  tested: 试验
  dates:
    field: 现场数据截止日
    test: 最近试验
    dossier: 报告日期
  product_count:
    other: 共 {count} 个产品
  claims_met: 承诺指标 {total} 项，其中 {demonstrated} 项已验证，{predicted} 项预计满足
  attention_count:
    other: "{count} 项待处理"
  export: 导出本表（Excel）
  rests_on:
    exclusions: 结论取决于剔除的事件
    acceleration: 结论取决于加速因子
  conditions: 条件与限制
  open_all: 全部展开
  close_all: 全部收起
  compared: 产品对比
  compared_alt: 各产品 MTBF 的预计值、观测值和承诺值，对数坐标。数值见上表。
  compared_note: 现场和试验数据为置信下限。预计方法或条件不同的预计值不宜相互比较。
  compared_some: 图中为 {total} 个产品中 MTBF 最低的 {count} 个。
  where_used: 配套关系
  used_in: 配套于
  contains: 配套产品：
  no_deviation: 无负偏离
  deviations:
    other: "{count} 项负偏离"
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
    celsius: "{value}\u00a0°C"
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
    id: 代号
    family: 系列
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
  out_of_date: 内容已过期
  not_renewed: 数据有错误，目前显示的是上一次成功生成的文件；可用 reldossier check 查看错误
  claims: 尚未满足的承诺指标
  tenders: 有负偏离的投标文件
  tests: 不合格或尚未判定的试验
  exclusions: 取决于剔除事件的结论
  rests_on_exclusions: "{claim}：若计入剔除的事件，结论将变为“{verdict}”"
  overstressed: 超出降额限值的元器件
  beyond_limit: "{part}（{place}）应力超限：{kind}为额定值的 {stress}，限值 {limit}"
  more_beyond_limit:
    other: 另有 {count} 项应力超限
  failing: 失效率显著偏高的组件、版本和厂站
  assembly: 现场 {total} 次失效中，{name}占 {failures} 次，而预计占比为 {predicted}
  revision: 硬件版本 {name}：{own}；其余版本：{others}
  site: "{name}：{own}；其余厂站：{others}"
  optimistic: 现场失效多于预计
  expected: 现场失效 {seen} 次，按预计值应为 {expected} 次
  not_constant: 失效率随运行年限变化
  trend: 现场数据不符合恒定失效率假设，现场 {MTBF} 仅为平均值
  due: 待安排的试验
  falls_due: "{grade} 级的维持试验应于 {date} 前完成"
  falls_due_undated: "{grade} 级须在 {months} 个月内进行维持试验，但上次试验未注明日期"
  overdue: 已逾期
  decisions: 待确认事项
  open:
    other: 元器件清单中有 {count} 项待确认
  guessed: 推定类型的元器件占总失效率的 {share}
  range: 确认后 {MTBF} 可能在 {low} 至 {high} 之间
  review: 可用 reldossier review 逐项处理
  stale: 陈旧或未注明日期的现场数据
  ends: 现场数据截至 {date}，距 {today} 已超过 {limit}
  undated: 现场数据未注明截止日期，请填写 field.as_of
  as_of: 数据是否陈旧、试验是否逾期，均以目录中最新数据的日期 {date} 为准。
