field:
  title: 现场统计
  exposure:
    other: 共 {count} 台，累积工作时间 {hours}（{years}）。
  as_of: 统计截至 {date}。
  all_from_dates: 工作时间按投运天数 × 24 并扣除已记录的停用时间计算。
  from_dates:
    other: 其中 {count} 台的工作时间按投运天数 × 24 并扣除已记录的停用时间计算。
  from_shipment:
    other: 有 {count} 台自发货之日起计时，其工作时间和 {MTBF} 因而偏高。
  left_out:
    later:
      other: 另有 {count} 台在截止日之后投运，未予计入。
    blank:
      other: 另有 {count} 台未填失效数，未予计入。
  skipped:
    other: 记录中有 {count} 行为合计或注释，未予计入。
  complete: 各项数值以全部失效均已上报为前提。
  no_count: 现场记录未给出失效数（也未注明为零），不能据以评估 {MTBF}。
  below: 小于 {limit}
  heads:
    bound: 置信限（{confidence}）
    bounds: 置信区间（{confidence}）
    count: 次数
    cumulative: 累计 {MTBF}（h）
    devices: 台数
    differs: 显著差异
    event: 事件
    expected: 期望失效数
    failures: 失效数
    hours: 工作时间（h）
    index: 指标
    operations: 动作类别
    per_century: 次/百台·年
    predicted_share: 预计占比
    ratio: x 与 n 的含义
    reason: 原因
    revisions: 硬件版本
    seen: 实际
    serial: 出厂编号
    sites: 运行单位
    time: 累积时间
    when: 日期或役龄
    year: 年份
  events:
    failure: 失效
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
    intro: T 为累积工作时间，r 为相关失效数。上、下限均为置信度 C = {confidence} 的单侧置信限，并假定失效率恒定。
    formula: "{MTBF} = T/r; 2T/χ²(C; 2r + 2) ≤ {MTBF} ≤ 2T/χ²(1 − C; 2r)"
    estimate: "{MTBF} = {hours} / {count} = {value}"
    lower: "{MTBF} ≥ 2 × {hours} / {chi} = {value}（{years}）"
    interval: 置信上限为 {upper}。{confidence} 双侧置信区间为 {low} 至 {high}。
    no_failure: 未发生失效，故只有置信下限，没有点估计值。
    plots:
      both: "{MTBF} 的预计值、现场值与声称值。上、下限均为 {confidence} 单侧置信限。"
      predicted: "{MTBF} 的预计值与现场值。上、下限均为 {confidence} 单侧置信限。"
      claimed: "{MTBF} 的现场值与声称值。上、下限均为 {confidence} 单侧置信限。"
  comparison:
    caption: 预计与现场的比较
    chance: 概率
    none: 无失效：{chance}
    at_most: 不多于 {count} 次：{chance}
    at_least: 不少于 {count} 次：{chance}
    bases:
      low: 范围低端
      headline: 采用值
      all_parts: 计入所有元器件失效
    verdicts:
      pessimistic: 预计偏于保守。
      optimistic: 预计偏于乐观。
      consistent: 现场数据与预计不矛盾。
      between: 实际失效数介于预计的几种口径之间，与哪一种都不相符。
      draft: 草稿的失效率只是下限，现场数据既不能支持也不能否定它。
    rule: 仅当实际失效数的泊松概率在各行均小于 0.05 时，才判为偏于保守或乐观。
    redundancy: 若现场只记录功能丧失，应与采用值比较；若记录全部修理（包括未致停运的故障），应与末行比较。
  availability:
    title: 现场有效度
    formula: MTTR = Tm/r; 固有有效度 Ai = {MTBF}/({MTBF} + MTTR); 使用有效度 Ao = T/(T + To)
    mttr: MTTR = {hours} / {count} = {mttr}
    inherent: 固有有效度 {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
    operational: 使用有效度 {sign} {hours} / ({hours} + {outage}) = {value}
    observed_mttr: 固有有效度（Ai）采用由现场累积维修时间 Tm 求得的 MTTR。
    stated_mttr: 现场没有失效后的修复时间，故固有有效度（Ai）采用给定的 MTTR {mttr}。
    some_repairs: "{failures} 次失效中只有 {count} 次记录了修复时间。"
    mttr_known: 其置信限只考虑 {MTBF} 的随机性，未考虑 MTTR 的随机性。
    no_inherent: 缺少失效数或修复时间（现场值或给定值），不能求得固有有效度。
    outages: 使用有效度（Ao）计入装置的全部停用时间 To，含计划停运，不含被保护设备停运。
    no_outages: 未记录停用时间，不能求得使用有效度（Ao）。
    untimed:
      other: 有 {count} 次停用未记录时长，故此值只是上限。
  operations:
    title: 动作统计
    intro: 保护装置长期待命而动作只在瞬间，故还按每次动作要求评价。置信限为精确值（Clopper-Pearson 法，B⁻¹ 为贝塔分布的分位数）。不正确动作包括拒动和各类误动。
    formula: p = x/n; 下限 B⁻¹(1 − C; x, n − x + 1); 上限 B⁻¹(C; x + 1, n − x)
    caption: 动作指标
    none: 现场没有动作统计，正确动作率等动作指标均未观察到。
    not_observed: 未观察到
    not-recorded: 未记录
    incomplete: 记录不全
    upper: "{name}的置信上限为 {value}。"
    only_wrong: 记录中只有不正确动作而没有正确动作；若正确动作未予记录，这些指标将偏低。
    by_time: 单位工作时间的动作次数
    names:
      correct_operation: 正确动作率
      correct_trip: 正确跳闸率
      failure_to_trip: 拒动率
      unselective_trip: 非选择性误动率
      switching_trip: 倒闸操作误动率
    ratios:
      correct_operation: 正确跳闸与正确不动作次数；再加全部不正确动作次数
      correct_trip: 正确跳闸次数；再加全部不正确动作次数
      failure_to_trip: 拒动次数；区内故障次数
      unselective_trip: 区外故障误动次数；区外故障次数
      switching_trip: 倒闸操作误动次数；倒闸操作次数
    kinds:
      correct: 正确动作
      wrong: 不正确动作
      refused: 拒动
      "false": 误动
      spurious: 其中系统正常时误动
  ageing:
    title: 失效率是否恒定
    verdicts:
      no-trend: 未见趋势。
      early-failures: 早期失效。
      wear-out: 耗损失效。
      too-few-failures: 失效数太少，无法判断。
      ages-not-recorded: 未检验。
    meanings:
      no-trend: 数据未否定恒定失效率，但这并不证明失效率恒定。
      too-few-failures: 恒定失效率仍只是假设。
      ages-not-recorded: 未记录失效时的役龄，恒定失效率仍只是假设。
    oldest: 役龄最长的一台已工作 {hours}（{years}），数据不能说明更长役龄的情况。
    at_zero:
      other: 有 {count} 次失效发生在役龄为 0 时，计入 {MTBF}，但不参与检验和拟合。
    tests:
      times: 趋势检验对各次失效求 2 ln(T/T(t)) 之和，T(t) 为全部装置在役龄 t 以内的累积工作时间，得 χ² = {statistic}，自由度 {freedom}。失效率恒定时出现此结果的双侧概率：{chance}；小于 {level} 即否定该假设。
      likelihood: 对威布尔形状参数等于 1 作似然比检验，得 χ² = {statistic}，自由度 1。失效率恒定时出现此结果的概率：{chance}；小于 {level} 即否定该假设。
    power_law: 幂律（Crow-AMSAA）模型的指数 β = {beta}，{confidence} 置信区间为 {low} 至 {high}。β 小于 1 表示失效率随役龄下降，大于 1 表示上升。
    at_oldest: 按此模型，最长役龄处的 {MTBF} 为 {mtbf}。
    no_fit:
      power_law: 幂律模型无法拟合：对这组数据，似然函数没有极大值。
      weibull: 威布尔分布无法拟合：对这组数据，似然函数没有极大值。
    mean_plot: 每台平均累积失效数随役龄的变化及各役龄处的 {confidence} 置信区间
    weibull: 用极大似然法拟合威布尔分布，仍在运行者按截尾数据处理，置信限按似然比法求得。形状参数小于 1 表示失效率下降，大于 1 表示上升。
    rough: 失效数很少，拟合结果及其置信限都很粗略。
    weibull_table: 威布尔分布拟合结果
    shape: 形状参数 β
    scale: 尺度参数 η
    b10: B10 寿命（累积失效 10 %）
    beyond: 超出数据范围
    horizon: 超过 {hours}（最长役龄的两倍）的寿命和置信限不予给出。
    no_meaning: 尺度参数已超出此范围，只用于确定拟合直线，不具有寿命的含义。
    weibull_plot: 威布尔概率图及各役龄处的 {confidence} 置信区间
  breakdown:
    title: 分类统计
    years: 按年度统计
    years_plot: 各年度及累计的 {MTBF}。上、下限均为 {confidence} 单侧置信限。
    revisions: 按硬件版本统计
    sites: 按运行单位统计
    groups_plot: 各分组的 {MTBF}。上、下限均为 {confidence} 单侧置信限。
    revision: 版本 {name}
    not_stated: 未注明
    differs:
      more: 失效偏多
      fewer: 失效偏少
    rule: “显著差异”为各行与其余各行的精确二项检验，每张表的总显著性水平为 {level}。
    assemblies: 按单元统计的失效
    shares: 预计占比计入所有元器件失效，不计冗余的作用。
    draft: 预计占比来自草稿，未作检验。
    unassigned:
      other: 另有 {count} 次失效未注明单元。
    foreign:
      other: 另有 {count} 次失效的部位不在预计范围之内。
    note: "{name}：{note}"
  uncounted:
    title: 未计入的事件
    events:
      other: 有 {count} 次事件判为非相关，未予计入。
    wrong:
      other: 其中 {count} 次为不正确动作，也未计入动作指标。
    removals:
      other: 将其中属于失效类的 {count} 次一并计入，得平均拆换间隔时间（MTBR）。
    worked: MTBR = {hours} / {count} = {value}；置信下限 {lower}
    by_reason: 未计入的事件（按原因汇总）
    no_reason: 未注明原因。
    other_reasons: 其他原因
  plots:
    claimed: 声称值
    draft: 预计（草稿，上限）
    no_derating: 预计（不计降额）
    all_parts: 预计（所有元器件失效）
    removals: 现场（全部拆换）
    bounds: 现场置信限
    fleet: 全部装置
    in_year: 当年
    cumulative: 累计
    cumulative_lower: 累计置信下限
    observed: 观察值
    interval: 置信区间
    constant: 恒定失效率
    power_law: 幂律模型
    weibull: 威布尔拟合
    age: 役龄（工作小时）
    mean_count: 每台累积失效数
    share_failed: 累积失效概率
  findings:
    seen: 现场 {exposure}，{MTBF} 为 {mtbf}。
    none_seen: 现场 {hours} 内未发生失效。
    bound: 在 {confidence} 置信度下，{MTBF} 不低于 {lower}。
    removals:
      other: 若将判为非相关的 {count} 次一并计入，则为 {mtbf}，置信下限 {lower}。
    expected:
      headline: 按预计，同期应失效 {expected} 次。
      low: 按预计范围的低端，同期应失效 {expected} 次。
      all_parts: 按计入所有元器件失效的预计，同期应失效 {expected} 次。
      draft: 按预计草稿，同期至少应失效 {expected} 次。
    none: 实际未失效的概率：{chance}。
    at_most: 实际不多于 {count} 次的概率：{chance}。
    at_least: 实际不少于 {count} 次的概率：{chance}。
    ageing:
      no-trend: 在 {years}以内的役龄上，失效率未见趋势。
      early-failures: 现场呈早期失效：失效率随役龄下降，新投运装置的失效比 {MTBF} 所示的更频繁。
      wear-out: 现场呈耗损失效：失效率随役龄上升，老装置的失效比 {MTBF} 所示的更频繁。
    operations: 现场 {of} 次动作中正确 {count} 次；在 {confidence} 置信度下，正确动作率不低于 {lower}。
    never_called: 未发生区内故障，故跳闸能力未经考验。
    more:
      revisions: 失效显著多于其余版本的硬件版本：{names}。
      sites: 失效显著多于其余单位的运行单位：{names}。
      assemblies: 失效占比显著高于预计的单元：{names}。
  sources:
    nelson: W. Nelson. Technometrics 37, 1995。用于平均累积函数。
    crow: L. H. Crow. Reliability Analysis for Complex, Repairable Systems. AMSAA Technical Report 138, 1975。用于幂律模型。
    nist: NIST/SEMATECH e-Handbook of Statistical Methods, 8.2.3.4 和 8.4.6。用于趋势检验和伽马先验。
outlook:
  title: 展望
  intro: 本节数值供计划之用，均假定失效率恒定；声称指标的结论不以其为依据。
  not_constant: 本节数值假定失效率恒定，而现场数据否定了这一假设，故至多只能作粗略参考；声称指标的结论不以其为依据。
  needs:
    title: 尚需积累的现场数据
    caption: 在 {confidence} 置信度下验证各指标尚需的现场数据
    further: 尚需
    when: 达到时间
    chance: 可能性
    hours: 无失效工作 {hours}
    operations:
      correct_operation:
        other: 连续正确动作 {count} 次
      correct_trip:
        other: 正确跳闸 {count} 次且无不正确动作
    month: 约 {month}
    after: 约 {years}后
    distant: "{years}内达不到"
    pace:
      other: 小时数为台时数。达到时间假定未记录退运的 {count} 台继续运行，且动作要求的频度不变。
    none_running: 已没有在运装置，这批装置不会再积累数据。
    caution: 可能性指按迄今观察到的比率，在此期间不发生失效或不正确动作的概率；每发生一次，所需数据量都会增加。
  combined:
    title: 综合估计
    intro: 以预计的 {MTBF}（m₀）构成失效率的伽马先验分布，给定权重 a = {weight}（以失效次数计），相当于工作 {hours}，占全部信息的 {share}；再用现场和计时试验的工作时间 T 与相关失效数 r 加以修正。
    worked: m = ({weight} × {predicted} + {hours}) / ({weight} + {failures}) = {value}
    caption: 综合估计与经典估计
    classical: 仅用观察数据（置信下限）
    both: 综合估计（贝叶斯可信下限）
    caution: 权重属工程判断，且假定试验时间与现场工作时间等效。
    conflict: 预计与现场数据差异显著，二者的综合结果不宜采信。
  spares:
    title: 备品
    intro: 备品数 s 是以 {level} 的概率满足 N = {count} 台装置在补充周期 L = {lead_time} 内返修需求的最小数量。每次拆换均消耗一台备品，不论是否属于相关失效。
    caption: 期望返修数与备品数
    returns: 年返修数
    stock: 备品数 s
    bases:
      prediction: 预计（所有元器件失效）
      field: 现场（全部拆换）
      field_bound: 现场（{confidence} 置信上限）
