parts:
  types_title: 元器件类别
  all_parts: 本节占比以全部元器件的失效率 {rate}×10⁻⁶/h 为基数，计入所有重复单元，不计冗余的效果。
  types_table: 元器件类别按失效率排序
  type: 类别
  quantity: 数量
  other_types: 其他 {count} 类
  unnamed: 未命名的元器件
  pareto: 各类元器件在失效率中的占比
  pareto_alt: 占比最大的一类元器件占失效率的 {share}。
  largest: 各类元器件中占比最大的是{name}，占 {share}。
  connections: 焊点、螺丝接点、插接点等连接点共 {quantity} 个，占全部元器件失效率的 {share}。
  origins_title: 失效率数据来源
  space: ""
  library: 失效率数据取自：{libraries}。
  environment: 环境类别为 {environment}。
  quality: 质量等级为{quality}。
  commercial: 商用级
  other_quality: 部分元器件采用其他质量等级。
  libraries:
    mil-hdbk-217f: MIL-HDBK-217F
    acheng-pmh-40: PMH—40 系列保护屏论文
    acheng-pgl-64: PGL—64 型录波屏论文
  environments:
    GB: GB（地面良好）
    GF: GF（地面固定）
    GM: GM（地面移动）
    NS: NS（舰船舱内）
    NU: NU（舰船舱外）
    AIC: AIC（运输机座舱）
    AIF: AIF（战斗机座舱）
    AUC: AUC（运输机无人舱）
    AUF: AUF（战斗机无人舱）
    ARW: ARW（直升机）
    SF: SF（宇宙飞行）
    MF: MF（导弹飞行）
    ML: ML（导弹发射）
    CL: CL（火炮发射）
  origins_table: 按数据来源划分的失效率占比
  origin: 来源
  meaning: 说明
  evidence:
    printed: 手册印刷值
    sibling: 手册同类值
    recomputed: 手册复算值
    one-source: 手册单一来源值
    conflict: 手册存疑值
    model: 应力分析模型
    paper: 论文数据
    company: 企业数据库
    stated: 给定值，有出处
    unsourced: 给定值
    item: 外购件给定值
    similar: 相似单元估计值
  meanings:
    printed: 手册印刷的数值，见于手册原页或经两个来源印证。
    sibling: 取自模型和默认条件均相同的另一印刷行。
    recomputed: 按手册模型及其默认条件复算，并非印刷值。
    one-source: 仅依据一份转录资料，且多为复算值。
    conflict: 各转录资料的部分数值不一致，采用与模型相符者。
    model: 按手册模型和元器件所受应力计算。
    paper: 取自“资料来源”所列论文。
    company: 取自企业自有数据表，本报告未作核实。
    stated: 对该元器件直接给定并注明出处，本报告未作核实。
    unsourced: 对该元器件直接给定，未逐行注明出处，本报告未作核实。
    item: 对整个外购件直接给定，本报告未作核实。
    similar: 根据判定为相似的单元估计。
  handbook: 手册数据取自 Notice 1 原页及 Notice 2 的转录资料，未核对 Notice 2 原页。采用元器件计数法时，集成电路按成熟产品计（成熟系数为 1），每个连接器按插合的一对计。
  guessed_share: 失效率的 {share} 基于根据物料清单推定的元器件类别。
  overrule: 可在 product.yaml 中用规则逐项确认或更改。
  decisions_title: 待确认事项
  unrated:
    other: 有 {count} 个已装元器件没有失效率，未计入总和。
  unrated_table: 没有失效率的已装元器件
  part: 元器件
  why: 原因
  row: 文件及行号
  no_entry: 数据库中没有其失效率
  more_rows:
    other: 其余 {count} 行见所附元器件清单。
  guesses_table: 推定的元器件类别
  largest_guesses: 推定的元器件类别：{rows} 行中失效率最大的 {shown} 行
  taken_as: 推定为
  guesses:
    cautious: 仅知大类，取其中偏保守的类别
    size: 集成电路的规模为推定值
    nearest: 数据库中无此类别，取最相近者
    stand-in: 外购模块，在给出厂家数据前暂按一片大规模集成电路计
    conflict: 位号与文字所指的类别不一致
    estimate: 数量根据封装估计
  reasons:
    stated: 已给定失效率
    rate-id: 清单中已指定类别
    rule: 由规则指定
    library: 数据库中列有“{text}”
    number: 型号“{text}”
    words: 文字“{text}”
    value: 参数“{text}”
    footprint: 封装“{text}”
    designator: 位号“{text}”
    added: 按 product.yaml 的要求增加
    unknown: 未能识别
  left_out_title: 未计入的内容
  joints:
    listed: 焊点仅按物料清单所列计入。
    estimated: 焊点按估计的引脚数计入。
    left-out: 未计入焊点。
  boards_counted: 印制板按元器件清单中所列的行计入。
  boards_left_out: 未计入印制板。
  not_fitted: 标为不装的元器件共 {quantity} 个，未计入。
  by_design: 安装孔、测试点、螺钉等共 {quantity} 个，按约定不计失效率。
  skipped_lines: 文件中不属于元器件的行：{kinds}，详见所附元器件清单。
  skipped_count: "{kind} {lines} 行"
  skipped:
    title: 标题
    comment: 注释
    header: 重复的表头
    total: 合计
    note: 备注
    parent: 含下级物料的组件
    repeat: 已在分组中再次列出
  never_covered: 本预计不包括软件故障、耗损失效以及设计和工艺缺陷。
  left_out_table: 未计入的物料行
  status:
    rated: 已计入
    unrated: 无失效率
    not-fitted: 不装
    no-rate-by-design: 不计失效率
    skipped: 非元器件：{reason}
  list_title: 失效率计算表
  list_intro: 每行的失效率为数量 × 基本失效率 × 各系数，有降额时再乘以 S 的 k 次幂；数量栏中的第二个数为该单元的重复数。
  list_main: 表中列出失效率最大的 {shown} 行。
  list_csv: 未经修约的完整清单以 CSV 格式附于 PDF。
  list_table: 各行的失效率（10⁻⁶/h）
  base: 基本失效率
  factors: 系数
  bought_in: 整件
  remainder: 其余 {count} 行
  total: 全部元器件
  dagger: † 类别为推定，理由见所附清单。
  ic_base: 集成电路的基本失效率为 C1·πT + C2·πE（+ λcyc），各项见括号内。
  entries_table: 上表所用的数据库条目
  entry: 条目
  source: 出处
  handbook_source: MIL-HDBK-217F《电子设备可靠性预计》及 Notice 1、Notice 2，美国国防部。用于通用失效率和质量系数。
  company_source: 企业失效率数据库 {file}。
  csv:
    product: 所含产品
    assembly: 单元
    designators: 位号
    part: 名称
    value: 参数
    part_number: 型号
    footprint: 封装
    status: 状态
    type: 数据库条目
    quality: 质量等级
    quantity: 数量
    copies: 重复数
    base: 基本失效率 (1e-6/h)
    derating: 降额系数
    derating_exponent: 降额指数
    rate: 合计失效率 (1e-6/h)
    origin: 来源
    source: 出处
    reason: 理由
    guess: 推定
    file: 文件
    sheet: 工作表
    line: 行号
