# Event logs and lists of returns. README.md explains the keys.
what: an event log
stated_in: "field: {events: {{}}}"
needs:
  - [date, hours, received]
needs_rows: false
ignore: [event id, event number, event no, customer, country, 事件编号, 序号, 客户]
adds_up: true
dates_across: true
bears: [dates, durations, numbers]
quiet: [rate, temperature, labour, labor, turnaround, tat, priority, severity, 返修率, 温度, 工时, 等级]
harmless:
  dates: [order*, invoic*, modified, updated, changed, manufactur*, produc*, build, built, mfg, due, planned, clos*,
          complet*, resolv*, finish*, back, sent, warrant*, approv*, 订单, 开票, 修改, 更新, 生产, 制造, 计划, 消缺, 消除,
          完成, 关闭, 结案, 寄回, 发回, 返还, 保修, 质保, 审核]
  numbers: [no$, nr$, " number$", id$, code$, "#$", line, item, pos, customer, order*, invoic*, po, year$, week$,
            part*, 号$, 编码, 代码, 订单, 年份]
columns:
  serial:
    merged: true
    holds: [anything]
    cues: [serial*, sn, s/n, 序列号, 出厂编号]
    not_with: [replacement, new, board, module, part, 更换, 新, 板]
    names: [serial number, serial no, serial nr, s/n, sn, device id, unit id, asset id, asset number, device, 序列号,
            出厂编号, 装置编号, 设备编号, 产品编号, 出厂序号, 机号, 编号, 序列號, seriennummer]
  lot:
    merged: true
    names: [lot number, lot no, lot id, lot code, batch, batch number, batch no, batch id, 批号, 批次, 批次号, 生产批号, charge]
  ticket:
    merged: true
    holds: [codes]
    names: [ticket no, ticket number, ticket id, rma no, rma number, rma id, case no, case number, case id, 工单号, 返修单号,
            维修单号, 缺陷编号, 缺陷单号]
    cues: [rma, ticket, case, claim, complaint, notification, incident, work order, repair order, service order,
           repair no, return no, job no, report no, 工单, 返修单, 维修单, 退货单, 缺陷单, 单号, 单据编号]
    not_with: [date, type, status, reason, line, qty, description, 日期, 类型, 状态, 订单, 快递, 运单]
  model:
    merged: true
    holds: [anything]
    cues: [model*, product, sku, 型号, 机型, 产品名称, 装置名称]
    not_with: [year, date, description, serial*, part, board, module, 日期, 描述, 元件, 器件, 配件, 插件]
    names: [model no, model number, model name, product, product model, device type, product type, 型号, 装置型号, 产品型号,
            设备型号, 规格型号, 型號, modell]
  site:
    merged: true
    names: [site name, substation, station, 站名, 变电站, 变电站名称, 变电所, 厂站, 厂站名称, 变電站]
  date:
    figure: true
    merged: true
    holds: [dates, date numbers]
    means: it is the date of the event
    names: [event date, date of event, failure date, date time, timestamp, occurred, 发生日期, 发生时间, 事件日期, 事件时间,
            故障日期, 动作日期, 动作时间, 发现日期, 发现时间, 日期, 时间, 發生日期, datum]
    cues: [fail*, fault*, occur*, found, discover*, detect*, incident, defect*, event, trip*, ausfall*, 故障, 失效, 发生, 发现,
           缺陷, 动作]
  received:  # stands in for `date`, and may be later than the device's removal
    merged: true
    holds: [dates, date numbers]
    means: it is the date on which the device came back
    names: [report date, date reported, reported, rma date, return date, date returned, returned, received date,
            date received, 报修日期, 返修日期, 退回日期, 返厂日期, 收货日期, 接收日期, 登记日期, created, opened, repair date,
            date repaired, 维修日期]
    cues: [return*, receiv*, receipt, rma, report*, claim*, complaint*, open*, creat*, logged, raised, repair*, eingang*,
           报修, 返修, 退回, 退货, 返厂, 收货, 收到, 接收, 受理, 登记, 送修, 维修, 投诉, 上报, 填报]
    vague_cues: [date, month, quarter, period, year, week, monat, 日期, 月份, 年月, 季度, 期间, 时间, 年$, 月$]
    not_with: [ship*, qty, quantit*, units, count, 数量, 台数, 发货, 出厂]
    yields: true
  shipped:  # ties a return to its shipment
    holds: [dates, date numbers]
    means: it is the date on which the device was first shipped
    names: [ship date, original ship date, date shipped, ship month, delivery date, 发货日期, 出厂日期, 发货月份]
    cues: [ship*, deliver*, dispatch*, sale*, sold, purchas*, 发货, 出货, 出厂, 交货, 销售, 购买]
    not_with: [return*, back, replacement, repair*, qty, quantit*, units, to, 返, 数量]
    yields: true
  in_service:  # the same, for a list by the start of service
    holds: [dates, date numbers]
    cues: [in service, commission*, install*, 投运, 安装]
  hours:
    figure: true
    unit: duration
    holds: [numbers, durations]
    means: it is the device's age at the event
    names: [age, operating hours, running hours, hours in service, hours at event, age at event, 运行时间, 运行小时,
            运行小时数, 累计运行时间, 已运行时间, 工作时间, 役龄, betriebsstunden, time to failure]
    implies: {days: d, 运行天数: d, cycles: cycles, operations: cycles, 循环次数: cycles}
    cues: [age, in service, at failure, to failure, running, runtime, hour meter, 运行时, 运行天, 运行月, 使用时, 使用天, 使用月]
    vague_cues: [time]
    not_with: [repair*, down*, outage*, 维修, 停]
  failed_after: {figure: true, unit: duration, holds: [numbers, durations]}
  failed_by: {figure: true, unit: duration, holds: [numbers, durations]}
  event:
    figure: true
    holds: [some events]
    told_by: events
    cells_suffice: true
    yields: true
    means: it says what kind of event each row is (map its words under `event_codes`)
    names: [event type, event code, event kind, kind, outcome, 事件, 事件类型, 事件类别, 事件代码, 动作评价, 动作情况,
            事件類型, ereignis, code, category, 类别, 类型]
    cues: [event, type$, kind, category, class, code$, 类别, 类型, 评价, 事件]
    not_with: [fail*, fault*, defect*, error, symptom*, part, product, device, customer, post*, country, description,
               故障, 缺陷, 产品, 装置, 设备, 客户, 描述]
  finding:
    twins: true
    holds: [text]
    told_by: findings
    means: it is the workshop's finding
    names: [findings, workshop finding, repair finding, diagnosis, analysis result, test result, inspection result,
            root cause, disposition, resolution, result, 检测结果, 检查结果, 分析结果, 检测结论, 分析结论, 处理结果, 维修结果,
            结论, befund]
    cues: [finding*, diagnos*, root cause, disposition, resolution, result*, verdict, conclusion, analysis, 结果, 结论, 判定]
    vague_cues: [workshop*, repair*, report, action*, outcome, cause, fault, failure, defect, status, evaluation, assessment,
                 处理, 检测, 维修, 分析, 原因]
  count:
    figure: true
    unit: count
    holds: [numbers]
    means: it is the number of devices or events in each row
    names: [number of events, 次数, units returned, qty returned, returned qty, return qty, 返修数量, quantity, qty, 数量, 台数,
            anzahl]
    cues: [qty, quantit*, units, returns, returned, failures, rmas, count, 数量, 台数, 次数, 返修数, 故障数]
    not_with: [part*, replaced, used, ship*, sold, cycle*, date, 更换, 配件, 元件, 器件, 发货, 出货, 日期]
  downtime:
    figure: true
    unit: duration
    holds: [numbers, durations]
    means: it is the time out of service
    names: [downtime hours, outage hours, outage time, repair hours, repair time, duration, 停运时间, 停用时间, 停运时长,
            停运小时, 停机时间, 修复时间, 维修时间, 持续时间, ausfallzeit]
    cues: [downtime, down time, outage, days out, days down, hours down, out of service, 停运, 停机]
    yields: true
  relevant:
    figure: true
    holds: [anything]
    names: [is relevant, relevance, chargeable, counted, 是否相关, 相关, 相关性, 相关失效, 是否关联, 关联, 是否计入,
            责任故障, 是否相關]
  excluded_as:
    names: [exclusion category, exclusion cause, 剔除类别, 剔除原因类别]
  confirmed:  # whether the workshop found the fault
    only_if_stated: true
    holds: [yes or no]
    means: its "no" says that no fault was found
    cues: [confirmed, verified, fault found, reproduc*, 确认, 属实, 复现]
    not_with: [no fault, 未]
  zone:
    figure: true
    holds: [text]
    names: [fault zone, 故障区域, 区内外, 区内区外, 故障范围]
  assembly:
    names: [failed assembly, module, failed module, board, failed board, 单元, 故障单元, 故障插件, 插件, 故障部位, 故障模块,
            模块, 板卡, 组件, baugruppe]
  part:
    holds: [text]
    names: [part replaced, parts replaced, replaced part, parts used, component, spare part, 更换元件, 更换器件, 更换部件, 更换配件]
    cues: [part, parts, component*, 元件, 器件, 配件, 备件, 部件]
  note:
    twins: true
    names: [notes, reason, cause, remark, remarks, comment, comments, description, 备注, 原因, 故障原因, 说明, 描述,
            備註, bemerkung, symptom, fault description, problem, 缺陷描述, 故障现象, 故障描述, 缺陷内容]
