field:
  title: 现场运行统计
  exposure:
    other: 统计范围为 {count} 台装置，累积工作时间 {hours}（{years}）。
  all_from_dates: 工作时间按投运后的日历时间扣除已记录的停运时间计算。
  from_dates:
    other: 其中 {count} 台的工作时间按投运后的日历时间扣除已记录的停运时间计算。
  basis:
    every_return: 除列为剔除者外，每次返修均计为一次失效。
  left_out:
    withdrawn:
      other: 另有 {count} 台已退出运行，日期不详且无失效。
    spare:
      other: 另有 {count} 台为备品备件。
    later:
      other: 另有 {count} 台在截止日之后投运。
    blank:
      other: 另有 {count} 台未填失效数。
  heads:
    expected: 预计失效数
    per_century: 次/(百台·年)
    ratio: 定义（x ÷ n）
    seen: 实际失效数
    sites: 厂站
    time: 累积时间（台·年）
    when: 日期或运行时间
    since: 投运日期
    record: 现场记录
    with_excluded: 计入剔除事件后的置信限
    cause: 对客户说明的原因
  events:
    failure: 失效或返修
  mtbf:
    plots:
      both: '{MTBF} 的预计值、现场值与承诺值。上、下限均为 {confidence} 单侧置信限。'
      claimed: '{MTBF} 的现场值与承诺值。上、下限均为 {confidence} 单侧置信限。'
  comparison:
    chance: 预计值成立时的概率
    none: '{chance}（零失效）'
    at_most: '{chance}（不多于 {count} 次）'
    at_least: '{chance}（不少于 {count} 次）'
    bases:
      low: 预计范围下限
      headline: 预计值
    verdicts:
      consistent: 现场数据与预计相符。
      draft: 草稿的失效率只是下限，无法用现场数据判断其是否准确。
    rule: 仅当各预计值对应的泊松概率均小于 0.05 时，才判为偏于保守或乐观。
    redundancy: 若现场只记录功能丧失，应与预计值比较；若记录全部修理（包括未致停运的故障），应与末行比较。
  availability:
    title: 现场可用度
    formula: MTTR = Tm/r; 固有可用度 Ai = {MTBF}/({MTBF} + MTTR); 使用可用度 Ao = T/(T + To)
    inherent: 固有可用度 {sign} {mtbf} / ({mtbf} + {mttr}) = {value}
    operational: 使用可用度 {sign} {hours} / ({hours} + {outage}) = {value}
    observed_mttr: 固有可用度（又称固有有效度）A_i 采用现场的 MTTR，T_m 为累积修复时间。
    stated_mttr: 现场没有失效后修复的时间记录，故固有可用度（又称固有有效度）A_i 采用给定的 MTTR {mttr}。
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
    intro: 保护装置长期处于准备状态，故还按动作次数评价。不正确动作包括拒动和各类误动。正确动作率把区外故障时的正确不动作也计为正确；只统计实际跳闸的是正确跳闸率。置信限为精确值（Clopper-Pearson 法），B⁻¹ 为贝塔分布的分位数。
    none: 现场没有动作记录，无法统计正确动作率等动作指标。
    not_observed: 未经考验
    no-demands: 未记录应动作次数
    demands_missing: 凡只记录了不正确动作而未记录正确动作的，均无法求得比率，也不能据以判定承诺指标。这些不正确动作仍计为失效。
    too_harsh: 有一类故障只记录了不正确动作，实际的正确动作率可能更高，故不能据此判定承诺指标不符合。
    by_time: 动作频度
    names:
      unselective_trip: 区外故障误动率
    ratios:
      correct_operation: （正确跳闸＋正确不动作）÷（正确跳闸＋正确不动作＋不正确动作）
      correct_trip: 正确跳闸÷（正确跳闸＋不正确动作）
      failure_to_trip: 拒动÷区内故障
      unselective_trip: 区外故障误动÷区外故障
      switching_trip: 倒闸操作误动÷倒闸操作
    partial: 只有部分装置（{years}）有动作记录，动作指标仅按这部分统计。
  ageing:
    verdicts:
      no-trend: 未见明显上升或下降趋势。
    meanings:
      no-trend: 数据与失效率恒定的假设相符，但不构成证明。
      ages-not-recorded: 未记录失效时的运行年限，恒定失效率仍只是假设。
    oldest: 运行最久的一台已工作 {hours}（{years}），数据不反映更长运行年限的情况。
    at_zero:
      other: 有 {count} 次失效发生在投运之时，计入 {MTBF}，但不参与检验和拟合。
    claims_open: 由于存在耗损失效，不能用现场数据判定 {MTBF} 或可用度指标是否满足。
    untied:
      other: 有 {count} 次失效无法对应到装置或批次，运行年限不明，故不作趋势检验和寿命拟合，也不按厂站或硬件版本统计。
    too_coarse: 失效时的运行年限过于粗略，无法判断趋势，恒定失效率仍只是假设。
    intervals:
      other: 有 {count} 次失效的运行年限只知道所在区间，在检验、拟合和作图中均按区间数据处理。
    convention: 日期只记到月份时，失效可能发生在该月内的任何时刻，批次则自当月月中起计时。运行年限不取整到月；按整月计算的软件得出的形状参数可能明显不同。
    tests:
      times: 趋势检验对各次失效求 2 ln(T/T(t)) 之和，T(t) 为全部装置运行至 t 的累积工作时间，得 χ² = {statistic}，自由度 {freedom}。双侧 p 值：{chance}；小于 {level} 即拒绝失效率恒定的假设。
      intervals: 对幂律模型的指数等于 1 作似然比检验，得 χ² = {statistic}，自由度 1。p 值：{chance}；小于 {level} 即拒绝失效率恒定的假设。
      likelihood: 对威布尔形状参数等于 1 作似然比检验，得 χ² = {statistic}，自由度 1。p 值：{chance}；小于 {level} 即拒绝失效率恒定的假设。
    power_law: 幂律（Crow-AMSAA）模型的指数 β = {beta}，{confidence} 置信区间为 {low} 至 {high}。β 小于 1 表示失效率随运行年限下降，大于 1 表示上升。
    at_oldest: 按此模型，最长运行年限处的 {MTBF} 为 {mtbf}。
    mean_plot: 每台平均累积失效数随运行年限的变化及各运行年限处的 {confidence} 置信区间
    b10: B10 寿命（累积失效 10%）
    horizon: 超过 {hours}（最长运行年限的两倍）的寿命和置信限不予给出。
    weibull_plot: 威布尔概率图及各运行年限处的 {confidence} 置信区间
  breakdown:
    years_spread: 各装置的运行时间按在役天数均摊到各年，不区分停运发生在哪一年。
    sites: 按厂站统计
    share_differs:
      more: 占比偏高
      fewer: 占比偏低
    expected: 预计失效数为该单元的预计失效率乘以累积工作时间。检验比较的是占比，只说明失效集中在何处，不表示失效率超出预计的倍数。
  tally:
    caption: 各厂站的系统故障、倒闸操作与停运统计
    heads:
      outages: 停运次数
      outage_hours: 停运（h）
  uncounted:
    title: 剔除的事件
    events:
      other: 有 {count} 次事件判为非相关，予以剔除。
    removals:
      other: 将剔除的 {count} 次返修和不正确动作一并计入，得平均拆换间隔时间（MTBR）。
    by_reason: 剔除的事件（按原因汇总）
    causes: 对客户说明的原因为：{causes}。
  plots:
    claimed: 承诺值
    age: 运行时间（h）
  findings:
    removals:
      other: 若计入剔除的 {count} 次事件，现场 {MTBF} 为 {mtbf}，置信下限为 {lower}。
    expected:
      headline: 按预计值，同期失效数为 {expected} 次。
      low: 按预计范围的下限，同期失效数为 {expected} 次。
      all_parts: 按计入所有元器件失效的预计值，同期失效数为 {expected} 次。
      draft: 按预计草稿，同期失效数至少为 {expected} 次。
    none: 若预计值成立，出现零失效的概率为 {chance}。
    at_most: 若预计值成立，失效不多于 {count} 次的概率为 {chance}。
    at_least: 若预计值成立，失效不少于 {count} 次的概率为 {chance}。
    ageing:
      no-trend: 运行 {years}以内，失效率未见明显上升或下降趋势。
      early-failures: 现场呈早期失效：失效率随运行年限下降，新投运装置的失效比 {MTBF} 所示的更频繁。
      wear-out: 现场呈耗损失效：失效率随运行年限上升，老装置的失效比 {MTBF} 所示的更频繁。
    more:
      revisions: 硬件版本 {names} 的失效率显著偏高。
      sites: '{names}的失效率显著偏高。'
      assemblies: '{names}的失效占比显著高于预计。'
    against: 现场 {exposure}。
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
    counted_cause: '{cause} {count} 次'
    figures:
      mtbf: '{mtbf_name}'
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
        other: 置信度 {confidence} 的置信下限，不计入时为 {without}，计入后为 {counted}。
      upper:
        other: 置信度 {confidence} 的置信上限，不计入时为 {without}，计入后为 {counted}。
    no_bound: “无法给出”
    refuting:
      lower: 计入后的置信下限为 {value}。
      upper: 计入后的置信上限为 {value}。
    rejected: 计入后该试验不合格。
    verdicts:
      same: 对 {target} 这一指标的结论不变。
      demonstrated: 若计入，{target} 的指标可得到验证。
      predicted: 若计入，{target} 的指标仅由预计值满足。
      open: 若计入，{target} 的指标不能得到验证。
      conflicting: 若计入，各项依据对 {target} 这一指标的结论不一致。
      not-met: 若计入，则不满足 {target} 的指标。
  qualifies:
    sources:
      field: 现场数据
      test: 试验结果
    refuted:
      upper: '{source}不符合 {target} 的指标：置信度 {confidence} 下，{figure}不高于 {value}。'
      lower: '{source}不符合 {target} 的指标：置信度 {confidence} 下，{figure}不低于 {value}。'
    operational: 计入包括计划停运在内的全部停运时间后，现场使用可用度为 {value}；{target} 的指标为固有可用度，只计修复时间。
    optimistic: 现场失效显著多于预计：实际 {count} 次，预计 {expected} 次。
    average: 现场 {MTBF} 只是已有运行年限内的平均值，其置信限不适用于其他运行年限。
    never_tripped: 记录中没有正确跳闸。正确动作率只反映区外故障时可靠不动作，区内故障时的跳闸能力未经考验。
    excluded:
      other: 现场 {MTBF} 未计入 {count} 次非产品责任的事件（{causes}）；若计入，置信下限由 {without} 降至 {counted}。
    undated: 现场记录未注明截止日期，未必代表当前生产的产品。
    ends: 现场记录截至 {date}。
    old: 现场记录截至 {date}，距本文件日期已有 {age}，未必代表当前生产的产品。
  single_row: '{caption}。{cells}。'
  device_years: '{value} 台·年'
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
    correct_operation: '{of} 次中正确 {count} 次'
    correct_trip: '{of} 次中正确 {count} 次'
    mtbf_method: '{MTBF} 为累积工作时间与失效数之比，其单侧置信限按失效率恒定的假设由 χ² 分布求得。'
    both_uncertain: 固有可用度的置信限同时考虑 {MTBF} 和 MTTR 的抽样误差。
    operational: 计入装置的全部停运时间（含计划停运）后，使用可用度为 {value}。
    operations_method: 正确动作率把区外故障时的正确不动作也计为正确；只统计实际跳闸的是正确跳闸率。二者的分母均含全部不正确动作，置信限按二项分布精确计算。
    excluded:
      other: 有 {count} 次事件因不属于产品责任而剔除（{causes}）。
    untested: 现有记录不足以检验失效率是否恒定。
    with_excluded: 若计入剔除的事件，置信下限为 {lower}。
    estimate: 其间发生相关失效 {count} 次，{MTBF} 为 {mtbf}。
    no_failure: 其间未发生相关失效。
outlook:
  title: 综合评估与备件测算
  intro: 本节数值供制订计划时参考，均假定失效率恒定，不作为判定承诺指标的依据。
  not_constant: 本节数值假定失效率恒定，而现场数据不支持这一假设，故只能作粗略参考，不作为判定承诺指标的依据。
  planning: 本节数值供制订计划时参考，不作为判定承诺指标的依据。
  others_constant: 本节数值供制订计划时参考，除返修数预测外均假定失效率恒定，不作为判定承诺指标的依据。
  others_not_constant: 返修数按拟合的趋势预测。其余数值假定失效率恒定，而现场数据不支持这一假设，故只能作粗略参考。本节不作为判定承诺指标的依据。
  returns:
    warranty: 每台装置只计至其质保期满。
    bases:
      weibull: 预测按拟合的威布尔分布和各装置的运行年限计算。
      power-law: 预测按拟合的幂律模型和各装置的运行年限计算。
      constant-rate: 数据不足以按运行年限拟合，故采用迄今观察到的恒定返修率。
    periods:
      in_warranty: 统计截止后至全部质保期满
    rough: 现场数据不支持失效率恒定的假设，故只能作粗略参考。
    beyond:
      next_12_months: 12 个月的预测超出了已观察到的最长运行年限 {oldest}，其中 {share} 属于外推。
      in_warranty: 质保期内的预测超出了已观察到的最长运行年限 {oldest}，其中 {share} 属于外推。
    in_a_year: 统计截止后 12 个月内的期望返修数为 {expected}，{confidence} 预测区间为 {low}～{high}。
  needs:
    when: 预计达到时间
    chance: 概率
    pace:
      other: 小时数为台时数。达到时间按未记录退运的 {count} 台继续运行、动作频度不变估算。
    caution: 概率指按迄今的发生率，在此期间不发生失效或不正确动作的概率；每发生一次，所需数据量都会增加。
  combined:
    intro: 以预计的 {MTBF}（m₀）构成失效率的伽马先验分布，给定权重 a = {weight}（以失效次数计），相当于工作 {hours}，占全部信息的 {share}；再用现场和寿命试验的工作时间 T 与相关失效数 r 加以修正。
    fatal:
      other: 有 {count} 项试验发生了致命失效，其试验时间不能作为有利依据，未予计入。
    conflict: 预计与现场数据差异显著，综合估计不宜采用，客户版不予列出。
  spares:
    title: 备品备件
    intro: 备件数 s 是以 {level} 的概率满足 N = {count} 台装置在补充周期 L = {lead_time} 内返修需求的最小数量，μ 为该周期内的期望返修数。每次拆换均消耗一台备件，不论是否属于相关失效。
    caption: 期望返修数与备件数
    stock: 备件数 s
lab:
  intro: 试验按先达到的判决界限判定；出现相关的致命失效，不论何时发生，均判为不合格。估计值与置信限按全部试验记录计算。各项试验不合并统计。
  kinds:
    availability: 可用度验证
  verdicts:
    accept: 合格
    reject: 不合格
  accumulated:
    operations: 累积动作次数
  subjects:
    operations: 失效率（每 10 次动作）
  reasons:
    fatal: 发生了相关的致命失效，判为不合格。
    failures: 第 {count} 次相关失效发生时累积为 {at}，未超过判为合格所需的 {required}。
  trial_reasons:
    fatal: 发生了相关的致命失效，判为不合格。
  field_reasons:
    reached: 点估计值 {value} 达到规定值 {target}。此判据不考虑抽样误差；承诺指标按置信下限判定。
    bound: 尚未发生失效，没有点估计值。置信下限 {lower} 达到规定值 {target}。
    no-failure: 尚未发生失效，没有点估计值，置信下限也未达到规定值 {target}，需继续累积运行时间。
    no-mttr: 既无统计的也无给定的修复时间，无法计算可用度。
  bound_falls_short: 按试验方案判为合格，但按全部记录算得的置信限（置信度 {confidence}）未达到规定值。
  rate: '{value}/10 次'
  grade_target: '{grade} 级{purpose}：失效率不大于 {rate}'
  rule: 累积达到 {required}，判为合格；此前发生第 {count} 次相关失效，判为不合格。
  trial_rule: 置信下限达到规定值即为合格。
  risks: 真实{subject}为 {target} 的产品被判为合格的概率为 {beta}（使用方风险）；为 {acceptable} 的产品被判为不合格的概率为 {alpha}（生产方风险）。
  failures:
    description: 说明
    set_aside: 非相关失效，已剔除
    fatal_set_aside: 属致命类型，判为非相关，已剔除
    no_reason: 原因未说明
    left_early: 未失效，提前退出
  symbols:
    life: n 台样品试验到时间 t，其中 r 台分别在 t_i 失效。T 为累积试验时间，有替换时按括号内的公式计算。θ_L 为置信度 C 下 {MTBF} 的单侧置信下限。
    rate: 累积动作 T 次、相关失效 r 次时，λ_U 为置信度 C 下失效率（每 10 次动作）的单侧置信上限。
    success: n 次试验中拒动与误动共 r 次时，R_L 为置信度 C 下成功率的单侧置信下限。
    arrhenius: 加速试验 1 h 折算为使用 AF 小时。E_a 为激活能，k 为 8.617333 × 10⁻⁵ eV/K，T_t、T_u 分别为试验和使用时的热力学温度。
    peck: H_t、H_u 分别为试验和使用时的相对湿度，m 为湿度指数。
  plot:
    accept: 合格
    reject: 不合格
    least_trials: 判为合格所需的最少试验次数
    'true':
      operations: 真实失效率（每 10 次动作）
  set_aside:
    other: 另有 {count} 次非相关失效已剔除。
  plan:
    rule:
      other: 累积 {required}。相关失效不超过 {count} 次且无致命失效即为合格。
  rejected: “{name}”不合格。
  excluded:
    turns:
      other: “{name}”未计入 {count} 次非产品责任的失效（{causes}）；若计入，该试验{verdict}。
    verdicts:
      accept: 合格
      reject: 不合格
      continue: 尚不能判定
    row:
      other: '{count} 次（{causes}）。'
    lower: 若计入，置信下限为 {value}。
    upper: 若计入，置信上限为 {value}。
    no_bound: 若计入，则无法给出置信限。
  brief:
    run: 寿命和失效率的单侧置信限按全部试验记录由 χ² 分布求得，并假定失效率恒定。
    trials: 成功率的单侧置信限按二项分布精确计算。
    not_pooled: 各项试验分别评定。
  rows:
    atmosphere: 大气条件
    supply: 电源条件
    monitoring: 触点监测
    excluded: 剔除的失效
  standard:
    atmosphere: 温度 15～35 °C，相对湿度 45%～75%，大气压力 86～106 kPa
    supplies:
      relay: 交流：50 Hz ± 0.5 Hz，波形畸变不大于 5%；直流：纹波系数不大于 6%
      measuring-relay: 交流：50 Hz ± 0.5%，波形畸变不大于 5%，直流分量不大于峰值的 2%，三相平衡；直流：纹波系数不大于 6%
  monitoring: 触点开路电压不低于 {least} V，触点压降不大于 {most} V
schemes:
  intro: 本节比较单套配置（1oo1）、任一套动作即跳闸的双重化配置（二取一，1oo2），以及两套一致才跳闸的三取二配置（2oo3，一套停运时按二取二运行）。每套保护或处于投运状态，或处于四种强迫停运状态之一。假定各套保护相互独立；定值、回路、电源等共因会使实际冗余方案劣于这些数值。
  comparison_title: 配置方案比较
  names:
    single: 单套配置
    2oo2: 二取二
  indices:
    unselective_in_zone: 区内非选择性误动率 W_E
    unselective_out_of_zone: 区外故障误动率 W_F
    in_zone_share: 区内故障占比 P_1
  outages:
    unselective: 非选择性误动停运概率
  bases:
    not-observed: 无统计样本
  compared: 配置方案比较（各项不正确动作率与可靠率为各运行状态的加权平均值）
  diagram:
    unselective: 非选择性误动停运
  trade_off_alt: 每个方案为一个点，横坐标为区内故障未切除的概率，纵坐标为区外故障误动率，数值见表。
  change: '{name}与单套配置相比：{changes}。'
  changes:
    external: 区外故障误动概率{how}
  plot:
    unwanted: 区外故障误动率
  pfd:
    title: 要求时危险失效平均概率
    inputs: 单套保护的危险失效率 λ_D = {rate} × 10⁻⁶/h（{source}），诊断覆盖率 DC 为 {coverage}，检验测试间隔 T_1 = {interval}，MTTR 为 {mttr}。未检出和可检出失效的共因失效因子分别为 β = {beta} 和 β_D = {detected}。
    terms: 1oo1 为单套配置，1oo2 为二取一。λ_i 为 λ_D 中的非共因部分，CCF 为共因失效项。二取二为单套配置的两倍；三取二以系数 6 代替 2。
    caption: 要求时危险失效平均概率 PFDavg
    architecture: 配置
    common: 共因失效占二取一数值的 {share}。
    no_common: 未计共因失效，二取一与三取二的数值偏于乐观。
    limits: PFDavg 只衡量可信赖性，适用于低要求模式，并假定检验测试能发现全部失效，不作为 SIL 等级声明。
    finding: 要求时危险失效平均概率：单套配置为 {alone}，二取一为 {pair}。
  routine:
    inputs: 单套保护的失效率 λ = {rate} × 10⁻⁶/h（{source}）。自检可发现 ST = {coverage} 的失效，其余为隐性故障，到定期检验时才被发现；每次检验停运 t = {outage}。MTTR 为 {mttr}。
    optimum: 按此模型，定期检验周期为 {interval}时，单套保护的不可用度最低，为 {value}。
    in_use: 按现行周期 {interval}，不可用度为 {value}。该值包含隐性故障存在的时间，固有可用度则不包含。
  sources:
    pfd: PFDavg：低要求模式简化公式，据二手资料，其所注出处为 IEC 61508-6 附录 B。
  stated: 标为“给定值”的数值是制造商为本项比较所作的假设，不是试验结果，也不作为承诺指标的依据。
  long_outages: 按这些数值，每次随机停运平均持续 {outage}；而 MTTR（{mttr}）只是修复本身所需的时间。
  defined: 可靠率 R 是投运中的保护对区内或区外故障作出正确响应的概率；完好率 H 是保护处于投运状态且响应正确的概率。
  order: 各套保护相同，且停运概率和各项不正确动作率均小于 0.5 时，优劣顺序总是一样的：可用度由高到低为二取一、三取二、单套配置；全部投运时，拒动率由低到高为二取一、三取二、单套配置，非选择性误动率由低到高为三取二、单套配置、二取一。
  heads:
    failure_to_trip: 拒动率
    in_zone: 区内非选择性误动率
    external: 区外故障误动率
    reliability: 可靠率
life:
  models:
    fan: 风扇的寿命取 L10（10% 失效的时间），并按工作温度折算。
  unopened: 下列外购整件内部的有寿件未作分析：{assemblies}。
  sources:
    polymer-capacitor: 聚合物电容器寿命：Würth Elektronik 公布的公式。
    optocoupler: 光电耦合器寿命：Avago《Calculate Reliable LED Lifetime Performance in Optocouplers》，常数据其算例复原。
  method: 各计算寿命由元器件制造商的额定值，按其在本产品中的温度和负荷折算而得。
repair:
  percentile: 按修复时间服从对数正态分布（给定 σ = {spread}）计，95% 的修复可在 {time} 内完成。
fmeda:
  classes:
    dangerous_undetected: 拒动类，未检出（λ_DU）
    dangerous_detected: 拒动类，可检出（λ_DD）
    safe_undetected: 误动类，未检出（λ_SU）
    safe_detected: 误动类，可检出（λ_SD）
  heads:
    undetected: 未检出（10⁻⁶/h）
  limit:
    pfd: '{scheme}的 PFDavg 为 {pfd}；即使将全部指标分配给本产品，低要求模式下的上限也只能是：{sil}。'
  sources:
    modes: 失效模式频数比：MIL-HDBK-338B 表 7.8-1（据二手资料）。
    method: SFF 与 SIL 上限依据 IEC 61508，危害度依据 MIL-STD-1629A，均引自制造商安全手册和教材。
