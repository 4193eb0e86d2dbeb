# Headers of event logs. Case, spaces and punctuation do not matter; earlier names win over later ones.
what: an event log
needs:
  - [event]
  - [date, hours]
ignore: [event id, event number, event no, status, customer, country, model, site, 事件编号, 序号, 客户, 型号, 站名]
columns:
  serial:
    merged: true
    names: [serial number, serial no, serial nr, s/n, device id, unit id, asset id, asset number, device, batch,
            batch number, lot, lot number, 序列号, 出厂编号, 装置编号, 设备编号, 产品编号, 出厂序号, 机号, 编号, 批号, 批次,
            序列號, seriennummer]
  date:
    figure: true
    names: [event date, date of event, failure date, date time, timestamp, occurred, return date, 日期, 发生日期,
            发生时间, 事件日期, 事件时间, 故障日期, 动作日期, 动作时间, 返修日期, 时间, 發生日期, datum]
  hours:
    figure: true
    unit: duration
    names: [age, operating hours, running hours, hours in service, hours at event, age at event, 运行时间, 运行小时,
            运行小时数, 累计运行时间, 已运行时间, 工作时间, 役龄, betriebsstunden]
    implies: {days: d, 运行天数: d}
  event:
    figure: true
    names: [event type, event code, event kind, kind, outcome, 事件, 事件类型, 事件类别, 事件代码, 动作评价, 动作情况,
            事件類型, ereignis, code, category, 类别, 类型]
  count:
    figure: true
    names: [quantity, qty, number of events, 次数, 数量, 台数, anzahl]
  downtime:
    figure: true
    unit: duration
    names: [downtime hours, outage hours, outage time, repair hours, repair time, duration, 停运时间, 停用时间, 停运时长,
            停运小时, 停机时间, 修复时间, 维修时间, 持续时间, ausfallzeit]
  relevant:
    figure: true
    names: [is relevant, relevance, chargeable, counted, 是否相关, 相关, 相关性, 相关失效, 是否关联, 关联, 是否计入,
            责任故障, 是否相關]
  zone:
    figure: true
    names: [fault zone, 故障区域, 区内外, 区内区外, 故障范围]
  assembly:
    names: [failed assembly, module, failed module, board, failed board, 单元, 故障单元, 故障插件, 插件, 故障部位, 故障模块,
            模块, 板卡, 组件, baugruppe]
  note:
    twins: true
    names: [notes, reason, cause, remark, remarks, comment, comments, description, 备注, 原因, 故障原因, 说明, 描述,
            備註, bemerkung]
