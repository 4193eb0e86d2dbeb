lab:
  kinds:
    life: 寿命试验
  life_table: 试验条件与结果
  life_shows: 置信度 {confidence} 下，{MTBF} 不低于 {lower}。本试验未规定判定方案，不作合格判定。
  life_finding: "{name}：置信度 {confidence} 下，{MTBF} 不低于 {lower}。"
  least_samples: 本方法要求失效率等级试验的样品不少于 {least} 台。
  period: "{start} 至 {end}"
  since: 自 {start} 起
  rows:
    laboratory: 试验单位
    report: 报告编号
    period: 试验日期
    acceleration: 加速条件
    source: 取值依据
  followed:
    accept: {dated: "已于 {date} 通过", undated: 已通过}
    reject:
      dated: 已于 {date} 进行，未通过，该等级未能维持
      undated: 未通过，该等级未能维持
    upgraded:
      dated: 已由 {date} 的升级试验取代
      undated: 已由升级试验取代
    late: "{done}（晚于规定期限 {due}）"
    finding: 其后的 {grade} 级维持试验{due}。
  acceleration:
    models:
      arrhenius: "阿伦尼乌斯模型，试验温度 {temperature}\u00a0°C，使用温度 {use_temperature}\u00a0°C，激活能 {energy}\u00a0eV，加速因子为 {factor}"
      peck: "Peck 模型，试验条件 {temperature}\u00a0°C、{humidity}%\u00a0RH，使用条件 {use_temperature}\u00a0°C、{use_humidity}%\u00a0RH，激活能 {energy}\u00a0eV，湿度指数 {exponent}，加速因子为 {factor}"
      stated: 给定加速因子 {factor}
    no_source: 未注明
    hours: 累积试验 {in_test}，等效使用 {in_use}
    basis: 按加速因子 {factor} 折算的等效时间
    short: 尚需累积等效使用时间 {remaining}，即在试的 {running} 台样品每台再试验 {each}。还允许失效 {left} 次。
    at: 试验时间（h）
    accumulated: 等效使用时间（h）
    caption: 加速假设对结果的影响
    case: 假设
    factor: 加速因子
    cases:
      assumed: "采用的激活能 {energy}\u00a0eV"
      stated: 给定的加速因子
      lower: "较低的激活能 {energy}\u00a0eV"
      without: 不计加速
    assumes: 该结果按加速因子 {factor} 折算。
    rests_on: "{name}为加速试验：{assumption}。"
    bounds: "激活能取 {energy}\u00a0eV 时，置信下限为 {lower}；不计加速时为 {without}。"
    bound: 不计加速时，置信下限为 {without}。
    test_turns: 试验结论取决于加速假设：{others}。
    claim_turns: "{name} 承诺指标的结论取决于加速假设：{others}。"
    clause_turns: 条款 {clause} 的结论取决于加速假设：{others}。
    if_energy: "激活能取 {energy}\u00a0eV 时为“{verdict}”"
    if_either: "激活能取 {energy}\u00a0eV 或不计加速时，均为“{verdict}”"
    if_lower: 取较低的激活能时为“{verdict}”
    if_none: 不计加速时为“{verdict}”
    least_factor: 要由本试验验证 {MTBF} 承诺指标，加速因子应不小于 {factor}。
    least_energy: "要由本试验验证 {MTBF} 承诺指标，加速因子应不小于 {factor}，即激活能不低于 {energy}\u00a0eV。"
    other_temperature: "该结果对应的使用温度为 {use}\u00a0°C，而预计采用的温度为 {predicted}\u00a0°C。"
    limits: 加速因子为假定值，并非由本试验测得；其前提是失效率恒定，且试验与使用中的失效机理相同。
    age:
      short: 单台样品的等效使用时间最长为 {age}，不足以反映 {life}及以上使用寿命内的耗损失效。
      below_claim: 单台样品的等效使用时间最长为 {age}，不足以反映承诺使用寿命（{life}）内的耗损失效。
      reached: 单台样品的等效使用时间最长为 {age}。各耗损机理的加速因子不同，不能据此验证使用寿命。
    combined: 加速试验按等效使用时间计入，因此该估计值也取决于所取的加速因子。
  symbols:
    arrhenius: "加速试验 1\u00a0h 折算为使用 AF 小时。Ea 为激活能，k 为 8.617333\u00a0×\u00a010⁻⁵\u00a0eV/K，Tt、Tu 分别为试验和使用时的热力学温度。"
    peck: Ht、Hu 分别为试验和使用时的相对湿度，m 为湿度指数。
  formulas:
    arrhenius: AF = exp(Ea/k·(1/Tu − 1/Tt))
    peck: AF = (Ht/Hu)^m·exp(Ea/k·(1/Tu − 1/Tt))
  plan:
    accelerated: 以上为等效使用时间。加速因子为 {factor}，全部样品需累积试验 {hours}。
    lower_energy: 激活能取 {energy} eV 时，加速因子为 {factor}，需累积试验 {hours}。
    age: 每台样品的等效使用时间为 {years}，试验不反映此后的耗损失效。
  criteria:
    ordinary: 失效判据
    fatal: 致命失效判据
    names:
      mechanical-damage: 影响性能的外观或机械损伤
      operating-range: 工作范围缩小
      accuracy: 极限误差或一致性超出产品标准规定
      dielectric-strength: 不能耐受介质强度试验电压规定值的 75%（首次试验为规定值）
      insulation-resistance: 绝缘电阻低于规定值（试验后低于规定值的 0.1 倍）
      make-contact: 动合触点动作时不闭合或返回时不断开
      break-contact: 动断触点动作时不断开或返回时不闭合
      sustained-arcing: 触点间持续燃弧
      contact-deformed: 触点片永久变形
      coil-temperature: 线圈温升超过规定值
      coil-resistance: 直流电压线圈的电阻超出规定值 15% 以上
      contact-voltage: 触点压降或开路电压不符合要求
      operating-value: 动作值不符合要求
      failure-to-operate: 激励量高于整定值时拒动
      false-operation: 激励量低于整定值时误动
      contact-welded: 触点熔接或粘接
      armature-jammed: 衔铁发卡或粘接
      mechanism-jammed: 电磁系统发卡或粘接
      coil-burnt: 线圈液化或碳化
      coil-overload: 线圈在规定的过载条件下损坏
      coil-open: 线圈断线
      function-lost: 元器件参数变化造成功能丧失
      insulation-breakdown: 绝缘击穿
