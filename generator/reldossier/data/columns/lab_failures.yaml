# A laboratory test's log. README.md explains the keys.
what: a failure log
needs:
  - [at, operations, trial]
needs_rows: false
stated_in: "log: {file: …, {}}"
adds_up: true
bears: [durations, flags]
quiet: [temperature, humidity, current, resistance, 温度, 湿度, 电流, 电阻]
columns:
  result:
    holds: [some outcomes]
    told_by: outcomes
    cells_suffice: true
    yields: true
    means: it says whether each sample passed or failed
    names: [test result, status, outcome, verdict, pass/fail, 结果, 试验结果, 结论, 判定, 状态]
    cues: [result*, status, outcome, verdict, state, event, 结果, 结论, 判定, 状态]
  has_failed: {holds: [flags], names: [failed, failure, 是否失效, 是否故障]}
  has_passed: {holds: [flags], names: [passed, pass, ok, survived, censored, suspended, 是否合格, 是否通过]}
  at:
    figure: true
    holds: [numbers, durations]
    cues: [hours, hrs, time, duration, days, 小时, 时间, 时长]
    not_with: [repair*, operat*, pick*, release, 维修, 动作]
    unit: duration
    implies: {hours: h, days: d, minutes: min}
    names: [failure time, time to failure, failed at, test time, test hours, elapsed time, elapsed, time,
            失效时间, 故障时间, 试验时间, 失效时刻, 时间]
  operations:
    figure: true
    unit: count
    names: [operations to failure, cycles to failure, cycles, 失效时动作次数, 失效时操作次数, 动作次数, 操作次数]
  trial:
    figure: true
    names: [trial number, 试验序号]
  relevant: {figure: true, names: [is relevant, counted, 是否相关, 相关失效, 是否相关失效, 相关, 关联失效]}
  excluded_as: {names: [exclusion category, exclusion cause, 剔除类别, 剔除原因类别]}
  fatal: {figure: true, names: [is fatal, fatal failure, 是否致命, 致命失效, 是否致命失效, 致命]}
  count: {figure: true, names: [failures, number of failures, quantity, qty, 失效数, 失效次数, 数量]}
  withdrawn: {figure: true, names: [是否退出, 退出试验, 是否退出试验]}
  sample:
    names: [sample number, sample no, sample id, specimen, serial, serial number, 样品编号, 试品编号, 样品号, 样品, 试品]
  mode: {twins: true, names: [failure mode, 失效模式, 故障模式, 失效现象]}
  criterion: {twins: true, names: [failure criterion, 失效判据, 判据]}
  note: {twins: true, names: [notes, reason, remark, remarks, comment, 备注, 原因, 说明]}
