format:
  one_year: '{value} 年'
  last_in_list: '{others}、{last}'
claims:
  only_with_replacements: 须按期更换部件
  first_replacement: 至首次更换
findings:
  conclusion:
    replaced: 达到使用寿命须按期更换部件。
basis:
  availability: 固有可用度 = {MTBF}/({MTBF} + MTTR)，不计计划停运和等待时间。
sources:
  for_derating: '{source}用于降额计算。'
  for_operations: '{source}用于动作指标的定义。'
field:
  brief:
    operation_method: 正确动作率为正确跳闸和正确不动作次数占全部动作次数的比例，其置信限按二项分布精确计算。
  sources:
    nist_trend: NIST/SEMATECH e-Handbook of Statistical Methods，第 8.2.3.4 节。趋势检验。
  qualifies:
    excluded_availability:
      other: 现场可用度未计入 {count} 起非产品责任事件（{causes}）；若计入，置信下限为 {counted}。
lab:
  failures:
    only:
      hours: 试验至 {at} h 时发生失效（{classed_as}）：{description}。
      operations: 第 {at} 次动作时发生失效（{classed_as}）：{description}。
      trials: 第 {at} 次试验时发生失效（{classed_as}）：{description}。
  acceleration:
    exposure: '{exposure}（等效时间，即试验时间 {in_test} × 加速因子 {factor}）'
life:
  named_item: '{name}'
  short_sources:
    wet-capacitor: 液态铝电解电容器寿命：Rubycon 和 TDK 的技术资料，纹波系数参照江海的资料。
    optocoupler: 光电耦合器寿命：参照 Avago 的 Calculate Reliable LED Lifetime Performance in Optocouplers。
  ceiling: 液态电解电容器的密封件在任何温度下都会老化，故其寿命最多按 15 年计。
declaration:
  grade_test: '{title}：{verdict}。失效率{shown}；{grade} 级允许值为 {rate}/10 次。'
  reported: 出处：{details}。
brief:
  product: '{name}：内含另行预计的产品，其失效率为 {rate} × 10⁻⁶/h。'
