parts:
  reasons:
    blank: "{text} 中对应的行尚未填写"
stress:
  inputs:
    pi_u: πU
    pi_fix: πFIX
    reference_temperature: Tref
    test_confidence: 寿命试验置信度
    stress_slope: m
    power_stress: 功率应力比
    power_slope: 功率曲线的 m
    sigma: σG
  units:
    reference_temperature: °C
    test_confidence: "%"
    sigma: ×10⁻⁶/h
  keys:
    temperature_constants: 不随温度变化
limit:
  figures: 预计失效率 {mean} × 10⁻⁶/h 为均值；置信度 {confidence} 下的上限为 {rate} × 10⁻⁶/h，对应的 {MTBF} 为 {mtbf}。
  judged: 承诺指标和招标要求均按该上限判定。
  judged_on_mean: 该置信度下的上限低于均值，因此承诺指标和招标要求按均值判定。
  without_sigma: 失效率中有 {share} 没有标准差，按确定值计入，因此上限可能偏低。
  method: 上限取伽马分布的分位数，其均值同上，标准差为 {sigma} × 10⁻⁶/h。取用失效率库同一行的元器件，其误差按完全相关处理；不同行之间按相互独立处理。该上限只反映库中失效率的不确定性，不含模型和应力的不确定性。
  approximate: 本产品不是简单的串联结构，因此先对线性化后的模型求上限，再将相应的失效率代入实际结构计算，结果为近似值。
  means_elsewhere: 除注明为置信限外，各图表和分析所列均为均值；其中对承诺指标的判定规则与摘要相同。
  outcome: "{outcome}（按置信限）"
  the_claim: 承诺值（与置信下限比较）
  terminal: 置信度 {confidence} 下的上限
  margin:
    met: 预计 {MTBF} 的置信下限比承诺值 {target} 高 {margin}。
    not-met: 预计 {MTBF} 的置信下限比承诺值 {target} 低 {margin}。
makers:
  summary: 厂家给出的失效率已由其参考温度换算到环境温度 {temperature} °C，并计入给定的温升。
  temperature: 换算厂家失效率所用的环境温度
  intro: 厂家给出的失效率按阿伦尼乌斯方程换算到各元器件的工作温度，激活能取该元器件的给定值。
  limits: 厂家数据通常来自恒定高温试验，不反映温度循环、焊点和浪涌的影响。元器件工作温度低于参考温度时，激活能越高，结果越乐观。
  life_test: 由寿命试验得出的失效率，是该试验给定置信度下的上限。试验无失效时，该值取决于试验规模，规模越小，数值越高。
  section: 厂家数据
  defaults: 未给定温升时，采用厂家数据的元器件按环境温度计算。默认项及用到它的失效率占比为：
  default_temperature: 未给定温度时，取所用方法的常用温度。
  beyond: 超出数据适用范围的元器件占失效率的 {share}。
  source: 元器件厂家的可靠性数据，出处见各元器件或失效率库的相应行；按阿伦尼乌斯方程换算，k = 8.617 × 10⁻⁵ eV/K。
iec_61709:
  title: 参照 IEC 61709 的应力模型
  summary: 预计参照 IEC 61709 的应力公式，采用文中所列常数，将失效率库的参考失效率换算到环境温度 {temperature} °C。
  air: 元器件周围的环境温度
  intro: 参考失效率参照 IEC 61709 的应力公式换算，πT 为温度系数，πU 为电压系数，不再叠加降额系数。
  temperature_constants: 温度系数 πT 的常数
  voltage_constants: 电压系数 πU 的常数
  origins:
    library: 企业失效率库
    one_source: 内置，单一来源
    two_sources: 内置，两个来源
  limits: 参考失效率由企业提供，本报告未作核实。电流、开关负载和环境的影响，仅在以固定系数给出时计入。本报告不作符合该标准的声明。
  provenance: 内置常数取自公开的二手资料，未核对标准原文。
  section: 参照 IEC 61709
  defaults: 未给定时，电压比取参考值，温升取参考温度高出 40 °C 的部分。主要的默认项及用到它的失效率占比为：
  default_temperature: 未给定温度时，取参考温度 40 °C。
  beyond: 超出公式适用范围的元器件占失效率的 {share}。
  source: IEC 61709《电子元器件 可靠性 失效率的基准条件和失效率转换的应力模型》。公式取自公开的二手资料。
telcordia:
  title: 参照 Telcordia SR-332 方法 I
  summary: 预计参照 Telcordia SR-332 方法 I，采用失效率库中第 {issue} 版的通用失效率，环境温度为 {temperature} °C。{figure}
  figures:
    mean: 除注明为置信限外，所列失效率均为均值。
    mean_only: 所列失效率为均值；失效率库未给出标准差，因此没有置信上限，承诺指标按均值判定。
    issue_1: 该版的通用失效率本身已是置信度 90 % 下的上限，因此不再另给上限。
  issue: SR-332 的版次
  air: 元器件周围的环境温度
  quality: 质量系数 πQ
  level: "{factor}（{level} 级）"
  other_levels: "{usual}；部分元器件另取系数"
  environment_factor: 环境系数 πE
  environment: "{factor}（{code}）"
  intro: 参照 Telcordia SR-332 方法 I，通用失效率乘以质量、电应力、温度和环境系数，不再叠加降额系数。
  limits: 通用失效率由企业提供，本报告未作核实；其数值对应稳态，不含早期失效。直接给定失效率的元器件或外购件不乘上述系数。本报告不作符合该标准的声明。
  provenance: 内置的曲线、质量系数和环境系数取自第 4 版的公开转录资料，未核对标准原文。
  section: 参照 SR-332 方法 I
  defaults: 未给定时，电应力比取参考值 50 %，元器件温度取环境温度。主要的默认项及用到它的失效率占比为：
  default_temperature: 未给定温度时，取参考温度 40 °C。
  beyond: 超出曲线适用范围的元器件占失效率的 {share}。
  source: Telcordia SR-332《电子设备可靠性预计程序》方法 I。公式取自公开的二手资料，并与一家厂家公布的计算结果核对。
