fides:
  title: 参照 FIDES 2022 的元器件应力法
  summary: 预计参照 FIDES 2022 的元器件应力法，寿命剖面中运行时的板级平均温度为 {temperature} °C。
  intro: 元器件失效率参照 FIDES 2022 的元器件应力法计算。λb 是元器件在寿命剖面内的平均物理失效率；Πinduced 是过应力系数，由元器件在电路中的位置、使用条件和加固程度决定。
  source: FIDES Guide 2022《电子系统可靠性方法》A 版（2023 年 7 月），元器件应力法。公式和常数取自公开的转录资料，主要是程序库 rveen/fides 和欧洲空间局航天可靠性预计手册的电子版。
  section: FIDES 类别 {number}
  defaults: 审核类系数的默认值取自 FIDES，其余默认值由本程序给出。主要的默认项及用到它的失效率占比为：
  default_temperature: 未给定温度时，取寿命剖面的温度。
  provenance: FIDES 2022 的公式和常数取自公开的转录资料，未与指南原文核对。
  cabinet: 户内屏柜设备的预置剖面（非 FIDES 规定）
  own_profile: 针对本产品给定
  no_audit: 未注明
  usual_pm: 半导体器件 {active}，其他元器件 {passive}
  by_part: "{factor}（按元器件给定）"
  by_assembly: "{factor}（组件“{assembly}”内的给定值）"
  and: "{first}、{second}"
  choices:
    life_profile: 寿命剖面
    temperature: 运行时的板级平均温度
    process: 过程系数 Πprocess
    ruggedising: 加固系数 Πruggedising
    part_manufacturing: 元器件制造系数 ΠPM
    placement: 位置系数 Πplacement
    pi_pw: 功率晶体管系数 ΠPW
    pi_film: 薄膜电容器系数 Πfilm
    audit: 给定系数所依据的审核
  profile_table: 寿命剖面
  condition: 条件
  phase: 阶段 {number}
  "on": 是
  "off": 否
  profile:
    hours: 时长（h）
    powered: 是否通电
    temperature: 板级平均温度（°C）
    humidity: 相对湿度（%）
    swing: 温度循环幅度（K）
    cycles: 循环次数
    cycle_duration: 单次循环时长（h）
    peak: 最高温度（°C）
    vibration: 振动（g rms）
    pollution: 污染系数
    application: 使用系数 Πapplication
  caveats:
    calendar: FIDES 的失效率按日历时间计，不论产品是否通电；不包括电解电容器干涸等耗损失效。
    single_source: 某类元器件的常数只有一个来源，或各来源不一致时，该类元器件计入单一来源的占比。半导体器件的封装数据和 ΠPM 的默认值同样只有一个来源，但未计入该占比。
    stand_in: 压敏电阻、按钮等元器件在转录资料中没有模型，以最接近的类别代用。代用做法并非 FIDES 的规定，已在元器件清单中标明。
    humidity_term: 继电器和开关模型的转录资料缺少湿度项和动作频次项。湿度项采用代用公式，触点按很少动作考虑，因此其失效率为近似值。
    pi_pw: ΠPW 用于功率 MOSFET 和 IGBT，各来源给出的默认值不一致，分别为 10 和 2.5，本报告取较大值。
    pi_film: 薄膜电容器模型只有一个来源，且未说明交流额定电压如何与工作电压比较，本报告对两者均取峰值。
parts:
  libraries:
    fides: FIDES 2022 的数据表
  joints:
    included: 焊点已包含在各元器件的失效率中。
stress:
  inputs:
    lambda_0: λ0
    c_sensitivity: Csensitivity
    elements: 单元数
    points: 安装点数
    rated_temperature: 额定温度
    pi_class: Πclass
    pi_film: Πfilm
    pi_induced: Πinduced
    pi_mating: Πmating
    pi_mounting: Πmount
    pi_placement: Πplacement
    pi_pm: ΠPM
    pi_pole: Πpole
    pi_process: Πprocess
    pi_pw: ΠPW
    pi_technology: Πtechnology
  units:
    lambda_0: FIT
    rated_temperature: °C
    track_width: µm
  keys:
    audit_factors: 审核类系数
    colour: 颜色
    construction: 结构
    contact_material: 触点材料
    dielectric: 介质
    elements: 单元数
    humidity_term: 湿度项代用公式
    mounting: 安装方式
    package_group: 封装类别
    part_manufacturing: ΠPM
    pi_film: Πfilm
    pi_pw: ΠPW
    placement: 位置系数
    points: 安装点数
    rated_voltage: 额定电压
    resistance: 阻值
    stand_in: 以其他类别代用
    thermal_resistance: 热阻
    track_width: 最小线宽
    vias: 过孔类型
  choices:
    press-fit: 压接
    wrapped-wire: 导线绕接
    wrapped-braid: 编织线绕接
    through-hole: 通孔焊接
    smd: 表面贴装
    through: 通孔
    blind: 盲孔
    micro: 微孔
    in-pad: 盘中孔
