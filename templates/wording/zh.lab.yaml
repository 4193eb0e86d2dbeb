lab:
  title: 实验室试验
  intro: 试验按先达到的判决界限判定；出现一次相关的致命失效，不论何时发生，均判为拒收。估计值与置信限按全部试验记录计算。各项试验不合并统计。
  kinds:
    mtbf: "{MTBF} 验证试验"
    fixed-time: 定时截尾试验
    grade: 失效率等级试验
    success-ratio: 成功率验证试验
    availability: 有效度验证
  titled: "{kind}（{name}）"
  verdicts:
    accept: 接收
    reject: 拒收
    continue: 继续试验
  amounts:
    operations: "{value} 次动作"
    trials: "{value} 次试验"
  accumulated:
    hours: 累积试验时间（h）
    operations: 累计动作次数
    trials: 试验次数
  subjects:
    hours: " {MTBF} "
    operations: 失效率（1/10 次）
    trials: 成功率
  relevant_failures: 相关失效数
  reasons:
    fatal: 发生了相关的致命失效，任何试验均据此拒收。
    failures: 第 {count} 次相关失效发生时累积为 {at}，未超过接收所需的 {required}。
    reached:
      other: 累积达到规定的 {required}，其间相关失效 {count} 次，方案允许 {allowed} 次。
    short: 尚需累积 {remaining}，即在试的 {running} 台样品每台再进行 {each}。还允许失效 {left} 次。
    no-samples: 全部样品均已退出试验。尚需补充样品，再累积 {remaining}。还允许失效 {left} 次。
  trial_reasons:
    fatal: 发生了相关的致命失效，任何试验均据此拒收。
    reached: 置信下限 {lower} 达到规定值 {target}。
    failures: 置信下限 {lower} 低于规定值 {target}。按此失效数，需要 {required}。
    too-few-trials: 置信下限 {lower} 低于规定值 {target}。试验次数过少，即使无失效也不足以验证，需要 {required}。
  field_reasons:
    reached: 点估计值 {value} 达到规定值 {target}。此判据不考虑抽样的偶然性；声称指标按置信下限判定。
    below: 点估计值 {value} 低于规定值 {target}。
    bound: 尚未发生故障，没有点估计值。置信下限 {lower} 达到规定值 {target}。
    no-failure: 尚未发生故障，没有点估计值，也尚无达到规定值 {target} 的置信下限，需继续累积运行时间。
    no-mttr: 既无统计的也无给定的修复时间，无法计算有效度。
  later_failures:
    other: 判决之后又发生 {count} 次相关失效，不改变判定结果，但计入各项数值。
  bound_falls_short: 按试验方案判为接收，但按全部记录算得的置信限（置信度 {confidence}）未达到规定值。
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
  life: "{MTBF} {value}"
  rate: 失效率 {value}（1/10 次）
  grade_target: "{grade} 级{purpose}：最大{rate}"
  purposes: {qualify: 定级试验, maintain: 维持试验, upgrade: 升级试验}
  tabulated: 定时截尾试验方案 {number}，鉴别比 D = {ratio}。
  computed: 同时满足双方风险的最短方案，鉴别比 D = {ratio}。
  rule: 累积达到 {required}，即接收；发生第 {count} 次相关失效，即拒收。
  trial_rule: 置信下限达到规定值即接收。
  replaced: "{count} 台 × {length}；失效样品予以修复或替换"
  not_replaced: "{count} 台 × {length}；失效样品不替换"
  result: "{accumulated}；相关失效 {count} 次"
  trial_result: "{accumulated}；拒动 {missed} 次；误动 {unwanted} 次"
  ended_by_failure: 定数截尾，自由度取 2r
  no_bound: 发生致命失效，不予给出
  due: 应在 {date} 前进行（维持周期 {months} 个月）
  due_undated: 应在本次试验后 {months} 个月内进行
  mttr: {observed: "{value}（现场统计值）", stated: "{value}（给定值，非现场统计值）"}
  risks: 真实{subject}为 {target} 的产品被接收的概率为 {beta}（使用方风险）；为 {acceptable} 的产品被拒收的概率为 {alpha}（生产方风险）。
  ages: 假定失效率恒定；单台样品最多只进行到 {length}，试验不反映此后的耗损失效。
  advised_failures: 本方法推荐允许失效数为 {least}～{most} 的方案。
  few_samples: 对此批量，本方法推荐至少抽取 {least} 台样品。
  figure: 左：失效数与判决界限。右：试验方案的抽样特性（OC）曲线。
  figure_too_few: 左：失效数与判决界限。右：最短方案（{required}，无失效）的抽样特性（OC）曲线。
  failures:
    caption: 失效记录
    at: {hours: 失效时间（h）, operations: 失效时动作次数, trials: 试验序号}
    class: 类别
    description: 样品、失效模式、判据与备注
    relevant: 相关失效
    fatal: 致命失效
    set_aside: 非相关失效
    fatal_set_aside: 属致命类型，非相关失效
    withdrawn: 样品退出试验
    sample: 样品 {name}
    no_reason: 未说明理由
    reason_withheld: 理由见内部版
    more: 另有 {count} 次相关失效已计入，此处未列出。
    ran_on: 发生非相关失效的样品，除注明退出者外，均按继续试验计。
  symbols:
    life: n 台样品试验到时间 t，其中 r 台分别在 ti 失效。T 为累积试验时间，有替换时按括号内的公式计算。θL 为置信度 C 下 {MTBF} 的单侧置信下限。
    rate: 累计动作 T 次、相关失效 r 次时，λU 为置信度 C 下失效率（1/10 次）的单侧置信上限。
    success: n 次试验中拒动与误动共 r 次时，RL 为置信度 C 下成功率的单侧置信下限。
  formulas:
    life: 无替换时 T = Σti + (n − r)·t，有替换时 T = n·t；置信下限 = 2T/χ²(C; 2r + 2)
    rate: λU = 10·χ²(C; 2r + 2)/(2T)
    success: RL = (n − r)/(n − r + (r + 1)·F(C; 2r + 2, 2n − 2r))
  plot:
    accept: 接收
    reject: 拒收
    fatal: 致命失效
    least_trials: 接收所需的最少试验次数
    target: 规定值
    acceptable: 可接受值
    chance: 接收概率
    "true":
      hours: 真实 {MTBF}（h）
      operations: 真实失效率（1/10 次）
      trials: 真实成功率
  finding: "{name}：{verdict}。"
  grade_finding: "{grade} 级的维持试验{due}。"
  set_aside:
    other: 另有 {count} 次失效判为非相关失效，未计入。
  plan:
    rule:
      other: 累积 {required}。相关失效不超过 {count} 次且无致命失效即接收。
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
schemes:
  title: 保护配置方案
  intro: 一套保护或处于投运状态，或处于四种强迫停运状态之一。本节比较单一保护、任一套动作即跳闸的“二取一”方案，以及两套一致才跳闸的“三取二”方案（一套停运时按“二取二”运行）。假定各套保护相互独立；定值、回路、电源等共因会使实际冗余方案劣于这些数值。
  inputs_title: 单套保护的指标
  comparison_title: 方案比较
  names: {single: 单一保护, 1oo2: 二取一, 2oo3: 三取二}
  heads:
    index: 指标
    value: 数值
    basis: 依据
    second: 第二套保护
    state: 状态
    probability: 概率
    scheme: 方案
  indices:
    availability: 可用度 A
    unavailability: 强迫停运概率（合计）
    failure_to_trip: 拒动率 J
    unselective_in_zone: 区内无选择动率 WE
    unselective_out_of_zone: 区外无选择动率 WF
    reliability: 可靠率 R
    soundness: 完好率 H
    missed: 区内故障未切除概率（含停运）
    in_zone_share: 区内故障占比 P1
  outages:
    random: 随机停运概率
    spurious: 误动停运概率
    failure_to_trip: 拒动停运概率
    unselective: 无选择动停运概率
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
    not-observed: 未观测到
    not-recorded: 无记录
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
  compared: 方案比较。J、WE、WF 与 R 为各运行状态的加权平均值。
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
    unselective: 无选择动停运
    all: 全部投运
    one: 一套停运
    1oo2: 两套均停运
    2oo3: 两套或三套停运
  trade_off: 可信赖性与安全性。越靠左可信赖性越高，越靠下安全性越高。
  trade_off_alt: 每个方案为一个点，横坐标为区内故障未切除的概率，纵坐标为区外无选择动率，数值见表。
  change: "{name}方案与单一保护相比：{changes}。"
  price: 代价是需要第三套保护，且区内故障未切除的概率为“二取一”方案的 {factor} 倍。
  on_bounds: 此结论用到了置信限，并非全部依据估计值。
  changes:
    missed: 区内故障未切除的概率{how}
    external: 区外故障时跳闸的概率{how}
    spurious: 误动频率{how}
  how:
    better: 降为 1/{factor}
    worse: 增至 {factor} 倍
    alike: 基本不变
    better_unscaled: 降低
    worse_unscaled: 升高
  plot:
    missed: 区内故障未切除的概率（含停运）
    unwanted: 区外无选择动率 WF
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
  out_of_range_title: 超出公式的适用范围。
  out_of_range: 公式要求一个周期或一次修复期间的期望失效数不超过 0.1，此处为 {expected}。所得数值偏大，超过 1 者不予给出。
  pfd:
    title: 要求时的失效概率
    inputs: 单套保护的危险失效率 λD = {rate} × 10⁻⁶/h（{source}），诊断覆盖率 DC 为 {coverage}，检验测试间隔 T₁ = {interval}，MTTR 为 {mttr}。共因失效因子 β = {beta}，βD = {detected}。
    all_dangerous: "{source}；全部失效均按危险失效计"
    down_times: tCE = (1 − DC)·T1/2 + MTTR；tGE = (1 − DC)·T1/3 + MTTR
    formula: 1oo1 = λD·tCE；1oo2 = 2·λi²·tCE·tGE + CCF
    terms: λi 为 λD 中的非共因部分，CCF 为共因失效项。2oo2 为 1oo1 的两倍；2oo3 以系数 6 代替 2。
    caption: 要求时的平均失效概率 PFDavg
    architecture: 结构
    common: 共因失效占 1oo2 数值的 {share}。
    no_common: 未计共因失效，1oo2 与 2oo3 的数值偏于乐观。
    limits: PFDavg 只衡量可信赖性，适用于低要求模式，并假定检验测试能发现全部失效。它不构成对安全完整性等级的声称。
    finding: 要求时的平均失效概率：单套为 {alone}，1oo2 为 {pair}。
  routine:
    title: 定期检验周期
    inputs: 单套保护的失效率 λ = {rate} × 10⁻⁶/h（{source}）。自检可发现 ST = {coverage} 的失效，其余为隐性失效，到定期检验时才被发现；每次检验停运 t = {outage}。MTTR 为 {mttr}。
    formula: U(T) = λ(1 − ST)·T/2 + t/T + λ·MTTR；Topt = √(2t/(λ(1 − ST)))
    optimum: 定期检验周期为 {interval}时，单套保护的不可用度最低，为 {value}。
    in_use: 按现行周期 {interval}，不可用度为 {value}。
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
    pfd: PFDavg 采用通常认为出自 IEC 61508-6 附录 B 的低要求模式简化公式，未与标准原文核对。
