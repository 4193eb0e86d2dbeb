format:
  minutes: '{value} min'
claims:
  names:
    service_life: 使用寿命
    life_with_replacements: 使用寿命（含定期更换）
    mttr: MTTR
  rule_for_mttr: MTTR 为最大允许值，判定时上、下限的作用互换。
  qualifiers:
    with-replacements: 定期更换后{outcome}
    not-assessed: '{outcome}；尚有元器件未评估'
    unlimited: '{outcome}；无限制寿命的元器件'
    stated: '{outcome}；给定值，未经计算'
summary:
  life_basis: 最先耗损的元器件
  repair_basis: 各单元的修复时间
  fmeda_basis: 元器件失效模式分析
  fmeda_draft: 失效模式分析（草稿）
basis:
  rolled_up_mttr: 预计所用的平均修复时间（MTTR）为 {mttr}，由各单元给定的修复时间加权求得。
prediction:
  stated_mttr: 所用的 MTTR
tender:
  no_life: 本产品尚未评估使用寿命。
diff:
  figures:
    settings:
      mttr: MTTR（给定值或加权值）
    service_life:
      life: 免更换寿命
      not_assessed: 未评估的有寿件数
    fmeda:
      dangerous_undetected: 未检出的危险失效率 λDU（10⁻⁶/h）
      safe_failure_fraction: 安全失效分数
      diagnostic_coverage: 诊断覆盖率
      unassessed_share: 尚未分析影响的失效率占比
schemes:
  rate_sources:
    fmeda: 取 FMEDA 的拒动类失效率
  fmeda_coverage: 覆盖率取自 FMEDA。
  fmeda_draft: FMEDA 尚为草稿，未分析的失效模式均按未检出的危险失效计。
life:
  title: 使用寿命
  without_replacement: 免更换寿命
  incomplete_title: 评估不完整。
  not_assessed:
    other: 有 {count} 个有寿件尚未评估。实际寿命可能短于所列数值，评估完成前使用寿命指标不视为满足。
  first_to_end: 不更换任何元器件时，寿命为 {life}，取决于{kind}（{assembly}）。
  none_assessed: 尚无任何有寿件给出寿命，使用寿命无法确定。
  all_dismissed: 制造商已逐项说明各有寿件不限制产品寿命的理由，故未计算寿命。
  verdicts:
    met: 在承诺的使用寿命 {required}内无需更换元器件。
    met-with-replacements: 要达到 {required}的使用寿命，须按期更换{kinds}，首次更换不迟于投运后 {first}。
    not-met: 部分元器件提前耗损且未注明可更换，达不到承诺的使用寿命 {required}。
    unknown: 能否达到承诺的使用寿命 {required}，目前尚不能判定。
  schedule: 使用寿命 {required}内的更换计划（各组寿命取组内最短值）
  groups: 各单元的有寿件（各组寿命取组内最短值）
  parts: 各有寿件的寿命及其依据
  more_parts:
    other: 其余 {count} 项见结果文件。
  figure: 有寿件的寿命与更换时间
  heads:
    kind: 类别
    part: 元器件
    life: 寿命
    replacement: 更换安排
    replaceable: 可否更换
  'yes': 可更换
  'no': 未注明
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
    wet-capacitor: 液态电解电容器以参数漂移达到制造商规定的限值为寿命终点。温度比额定值每低 10 K，寿命加倍，低于 40 °C 按 40 °C 计；因密封件老化，寿命以 15 年为上限。
    polymer-capacitor: 聚合物电容器以参数漂移达到制造商规定的限值为寿命终点。温度比额定值每低 20 K，寿命增至 10 倍。
    relay: 继电器触点的寿命为实际负载下的电寿命次数除以年动作次数。
    fan: 风扇的寿命取 L10（10 % 失效的时间），并按工作温度折算。
    cell: 电池以可用容量耗尽为寿命终点，且不超过贮存寿命。
    flash: 存储器的寿命取所给擦写寿命与数据保持时间中的较短者。
    optocoupler: 光电耦合器以电流传输比衰减到制造商试验所示的程度为寿命终点。寿命与电流的平方成反比，温度按激活能 0.43 eV 折算。
  dismissed:
    other: 另有 {count} 个元器件，制造商已说明其不限制寿命的理由。
  unopened: 下列整件内部的有寿件未作分析：{assemblies}。
  unknown:
    other: 元器件清单中有 {count} 项为模块或类别不明，未作分析。
  limits: 以上寿命均为连续运行条件下的计算值。各制造商对寿命终点的定义不同，不能将其理解为可靠度。耗损不计入 {MTBF}；{MTBF} 仅在各元器件均处于寿命期内时成立。
  plot:
    first: 原装元器件
    replacement: 更换
    end: 寿命终止
    claimed: 承诺寿命
    axis: 运行年限（年）
  sources:
    wet-capacitor: 液态电解电容器寿命：Rubycon 铝电解电容器技术说明、TDK 电源使用寿命说明；纹波系数采用江海的公式（据二手资料）。
    polymer-capacitor: 聚合物电容器寿命：采用 Würth Elektronik 一家制造商的公式。
    fan: 风扇寿命：Jamicon《Calculation method of MTTF and L10》。
    optocoupler: 光电耦合器寿命：Avago《Calculate Reliable LED Lifetime Performance in Optocouplers》。所据副本有缺字，常数经复原后可复现其算例。
repair:
  title: 修复时间
  result: 平均修复时间（MTTR）为 {mttr}，由各单元的修复时间按失效率加权平均求得，预计的可用度即以此计算。
  unknown: 部分单元未给出修复时间，平均修复时间（MTTR）无法确定。
  percentile: 按修复时间服从对数正态分布（给定 σ = {spread}）计，95 % 的修复可在 {time} 内完成。
  draft: 部分元器件尚无失效率，权重仍可能变化。
  field:
    other: 现场有时间记录的修复共 {count} 次，平均 {mttr}，MTTR 的置信上限为 {upper}（置信度 {confidence}）。
  field_is_longer: 现场修复时间显著长于给定值，预计的可用度偏于乐观。
  caption: 各单元的修复时间
  share: 修复次数占比
  time: 修复时间
  of_the_product: '{time}（取整机值）'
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
    dangerous_undetected: 拒动类，未检出（λDU）
    dangerous_detected: 拒动类，可检出（λDD）
    safe_undetected: 误动类，未检出（λSU）
    safe_detected: 误动类，可检出（λSD）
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
    undetected: λDU（10⁻⁶/h）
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
  with_share: '{name}（{share}）'
  critical_item: '{name}（{assembly}）{value}'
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
    pfd: '{scheme} 结构的 PFDavg 为 {pfd}；即使将全部指标分配给本产品，低要求模式下的上限也只能是：{sil}。'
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
    modes: 失效模式频数比：MIL-HDBK-338B 表 7.8-1（据二手资料，未核对手册原文）。
    method: SFF 与 SIL 上限依据 IEC 61508，危害度依据 MIL-STD-1629A，均引自制造商安全手册和教材，未核对标准原文。
  sheet:
    download: FMEDA 分析表（xlsx）
    title: '{name} FMEDA 分析表。请填写有底色的各列；留空的行按 product.yaml 中的规则处理，无规则时按未检出的危险失效计。'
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
