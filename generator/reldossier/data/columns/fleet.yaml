# Headers of fleet lists. Case, spaces and punctuation do not matter; earlier names win over later ones.
what: a fleet list
needs:
  - [hours, in_service, shipped]
ignore: [status, customer, country, model, type, failure rate, 客户, 型号, 状态, 故障率]
columns:
  serial:
    names: [serial number, serial no, serial nr, s/n, device id, unit id, asset id, asset number, device, batch,
            batch number, lot, lot number, 序列号, 出厂编号, 装置编号, 设备编号, 产品编号, 出厂序号, 机号, 编号, 批号, 批次,
            序列號, seriennummer]
  site:
    merged: true
    twins: true
    names: [site name, substation, station, location, 站名, 变电站, 变电站名称, 变电所, 厂站, 厂站名称, 安装地点, 运行单位,
            使用单位, 地点, 站点, 變電站, standort]
  revision:
    merged: true
    names: [hardware revision, hardware version, hw revision, hw rev, hw version, hardware, rev, 硬件版本, 硬件版本号,
            版本, 版本号, 硬體版本]
  count:
    figure: true
    names: [quantity, qty, devices, units, number of devices, number of units, 台数, 数量, 装置数, 装置台数, 套数, 台數,
            數量, anzahl]
  hours:
    figure: true
    unit: duration
    names: [operating hours, operating time, running hours, run hours, run time, service hours, hours in service,
            time in service, power on hours, 运行时间, 运行小时, 运行小时数, 运行时长, 累计运行时间, 工作时间, 累计工作时间,
            运行时数, 小时数, 運行時間, betriebsstunden]
    implies: {days: d, operating days: d, days in service: d, years: y, years in service: y, 运行天数: d, 运行年数: y}
  in_service:
    figure: true
    names: [in service date, date in service, in service since, commissioned, commissioning date,
            date commissioned, commissioned on, installed, installation date, install date, date installed,
            installed on, start date, service start, 投运日期, 投运时间, 投入运行日期, 投入运行时间, 投产日期, 启用日期,
            安装日期, 投运, 投運日期, inbetriebnahme]
  out_of_service:
    figure: true
    names: [out of service date, date out of service, decommissioned, decommissioning date, date decommissioned,
            retired, retirement date, removed, removal date, date removed, withdrawn, end date, service end,
            退运日期, 退运时间, 退出日期, 退出运行日期, 退役日期, 退役时间, 退出时间, 停运日期, 停用日期, 报废日期, 拆除日期, 退运,
            退運日期, außerbetriebnahme]
  shipped:
    names: [ship date, shipping date, shipment date, date shipped, delivered, delivery date, 发货日期, 出厂日期,
            交货日期, 出货日期, lieferdatum]
  failures:
    figure: true
    names: [failure count, number of failures, no of failures, relevant failures, failed, 失效数, 失效次数, 故障次数,
            故障数, 装置故障次数, 相关失效数, 故障台数, 故障次數, ausfälle]
  outages:
    figure: true
    names: [outage count, number of outages, 停运次数, 停用次数, 退出次数]
  outage_hours:
    figure: true
    unit: duration
    names: [outage time, downtime, downtime hours, 停运时间, 停用时间, 停运小时, 停运小时数, 停运时长, 停机时间]
  repair_hours:
    figure: true
    unit: duration
    names: [repair time, 维修时间, 修复时间, 修理时间, 维修小时, 维修时长]
  internal_faults:
    figure: true
    names: [in zone faults, 区内故障次数, 区内故障, 内部故障次数]
  external_faults:
    figure: true
    names: [out of zone faults, through faults, 区外故障次数, 区外故障, 外部故障次数]
  switching_operations:
    figure: true
    names: [switching, switchings, 倒闸操作次数, 倒闸操作, 倒闸次数]
  failures_to_trip:
    figure: true
    names: [failure to trip, 拒动次数, 拒动]
  unselective_trips:
    figure: true
    names: [unselective trip, 非选择性误动次数, 非选择性误动, 区外故障误动次数, 区外故障误动, 无选择动作次数]
  spurious_trips:
    figure: true
    names: [spurious trip, false trips, 系统正常时误动次数, 系统正常时误动, 无故障误动次数, 误动次数, 误动]
  switching_trips:
    figure: true
    names: [switching trip, trips on switching, 倒闸操作误动次数, 倒闸操作误动, 倒闸误动次数]
  note:
    twins: true
    names: [notes, remark, remarks, comment, comments, 备注, 说明, 備註, bemerkung]
