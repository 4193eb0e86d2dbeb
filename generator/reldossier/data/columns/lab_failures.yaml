# Headers of a laboratory test's failure log. Case, spaces and punctuation do not matter.
what: a failure log
needs:
  - [at, operations, trial]
columns:
  at:
    figure: true
    unit: duration
    implies: {hours: h, days: d, minutes: min}
    names: [failure time, time to failure, failed at, test time, test hours, elapsed time, elapsed, time,
            失效时间, 故障时间, 试验时间, 失效时刻, 时间]
  operations:
    figure: true
    names: [operations to failure, cycles to failure, cycles, 失效时动作次数, 失效时操作次数, 动作次数, 操作次数]
  trial:
    figure: true
    names: [trial number, 试验序号]
  relevant: {figure: true, names: [is relevant, counted, 是否相关, 相关失效, 是否相关失效, 相关, 关联失效]}
  fatal: {figure: true, names: [is fatal, fatal failure, 是否致命, 致命失效, 是否致命失效, 致命]}
  count: {figure: true, names: [failures, number of failures, quantity, qty, 失效数, 失效次数, 数量]}
  withdrawn: {figure: true, names: [是否退出, 退出试验, 是否退出试验]}
  sample:
    names: [sample number, sample no, sample id, specimen, serial, serial number, 样品编号, 试品编号, 样品号, 样品, 试品]
  mode: {twins: true, names: [failure mode, 失效模式, 故障模式, 失效现象]}
  criterion: {twins: true, names: [failure criterion, 失效判据, 判据]}
  note: {twins: true, names: [notes, reason, remark, remarks, comment, 备注, 原因, 说明]}
