stress:
  title: 应力分析法
  intro: 元器件失效率按 MIL-HDBK-217F Notice 2 的应力分析模型计算，不再叠加降额系数。
  conditions: 环境类别和环境温度为：
  default_temperature: 未给定温度时，取手册中该环境类别的温度。
  shares: 预计失效率的依据
  rests_on: 依据
  bases:
    known_inputs: 应力模型，参数全部已知
    with_defaults: 应力模型，至少一项参数取默认值
    parts_count: 无应力模型，沿用失效率库的计数法数值
    stated: 无应力模型，沿用给定值或估计值
  defaults: 默认值大多取手册计数法表格所依据的数值。主要的默认项及用到它的失效率占比为：
  default_share: "{name}（{share}）"
  beyond: 超出手册表格范围的元器件（如大容量存储器）占失效率的 {share}。它们按表中最高一档取值，失效率可能偏低。
  beyond_parts: 这些元器件是：
  largest: 采用应力模型且失效率最大的各行及其算式
  part: 元器件
  working: 数量 × 基本失效率 × 各系数；参数
  section: 模型 {number}
  assumed: 取默认值：
  source: MIL-HDBK-217F《电子设备可靠性预计》Notice 2（1995），第 5 至 22 章。应力分析模型。集成电路的常数取自 Notice 1 原页；其余取自公开的转录资料，并经相互核对及与手册计数法表格核对。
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
    rate_id: 类型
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
  choices:
    accept: 接受
    inductive: 感性
    lamp: 灯
    linear: 线性
    resistive: 阻性
    switching: 开关
studies:
  title: 工作条件与设计分析
  intro: 以下各项分析均在改变某些条件后重新预计。指标是否满足，以基准方案为准。
  draft: 部分元器件尚无失效率，故本节各 {MTBF} 均为上限。
  baseline: 基准方案
  no_figure: 无数值
  celsius: "{value}\u00a0°C"
  full_stop: 。
  colon: ：
  conditions: 条件
  change: "{MTBF} 变化"
  claims: 指标
  contained: 在这些分析中，所含产品的温度随本产品等量变化，环境类别与本产品取为相同。
  contained_at: 在基准方案中，{name}仍取其自身的条件：
  temperature:
    title: 温度
    intro: 只改变环境温度，各元器件的电应力和温升保持不变。
    fixed: 基准方案中有 {share} 的失效率不随温度变化（给定值、计数法数值及不含温度系数的模型），故实际曲线可能更陡。
    overstressed: 凡有元器件超过其给定或假定的额定温度，则不给出数值。
    axis: 环境温度（°C）
    table: 不同温度下的预计值。粗体为基准方案。
    plot: "{MTBF} 预计值与温度的关系"
    alt: "{MTBF} 预计值随温度升高而下降。"
  environment:
    title: 环境类别
    held: 只改变环境系数，应力模型的温度与基准方案相同。
    implied: 各环境类别取失效率库中相应的一列。手册的每一列已隐含一个温度，故计数法不能单独改变温度。
    fixed: 基准方案中有 {share} 的失效率是不分环境的给定值，保持不变，故实际差别可能更大。
    empty: 凡失效率库对某个元器件未给出失效率，则不给出数值。
    head: 环境类别
    table: 不同环境类别下的预计值。粗体为基准方案。
    plot: 不同环境类别下的 {MTBF} 预计值
    alt: 表中每种环境类别的 {MTBF} 预计值各用一个条形表示。
  mission:
    title: 任务剖面
    intro: 各阶段的失效率按其占工作时间的比例加权。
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
    within:
      other: 元器件清单中应力已知的 {count} 行均未超过限值。
    beyond:
      other: 元器件清单中应力已知的 {checked} 行里，有 {count} 行超过降额限值。
    unchecked:
      other: 上述几类元器件中另有 {count} 行应力未知，未作检查。
    table: 超过降额限值的元器件
    table_cut: 超过限值最多的 {count} 项。全部内容见结果文件。
    kind: 应力种类
    stress: 应力比
    limit: 限值
  scenarios:
    title: 方案比较
    table: 各方案与基准方案的比较
    head: 方案
    all_parts: 全部元器件
    redundancy: "{name}：{of} 取 {need}，β = {beta}，{repair}"
    no_repair: 不修复
    moved: "{name}：λ 由 {before} 变为 {after}"
    contained: 方案对元器件的更改不涉及所含产品。
  advice:
    title: 最有效的改进措施
    intro: 各项措施均单独计算，其效果不能相加。所列效果是模型的计算结果，未考虑成本和可行性。
    pair: 双重化的单元按共因失效占 10 %、不修复、不增加其他元器件计算。
    pair_repaired: 双重化的单元按共因失效占 10 %、{time} 内修复、不增加其他元器件计算。
    table: 效果最大的改进措施
    head: 措施
    cooler: 环境温度降低 10 K，至 {to} °C
    quality: "{family}的质量等级提高一级"
    quality_to: "{family}的质量等级提高一级（{to}）"
    stress: "{family}的电应力减半"
    redundancy: “{name}”双重化，任一套即可工作
    part: 减少用量或改用更好的元器件，使“{name}”的失效率减半
  budget:
    excess: 要达到指标，失效率须降低 {excess}×10⁻⁶/h（{cut}），降至 {allowed}×10⁻⁶/h。
    draft: 要达到指标，失效率至少须降低 {excess}×10⁻⁶/h（{cut}），降至 {allowed}×10⁻⁶/h。
    table: 按占比分配给各单元的失效率（10⁻⁶/h）
    now: 预计值
    budget: 分配值
    to_go: 须降低
  findings:
    defaults: 预计失效率中有 {share} 来自至少一项参数取默认值的应力模型。
    mission: 按任务剖面，{MTBF} 预计值为 {mtbf}。
    mission_short: 按任务剖面，{MTBF} 预计值为 {mtbf}，未达到指标。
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
