# Fleet lists and lists of shipments. README.md explains the keys.
what: a fleet list
stated_in: "field: {fleet: {{}}}"
needs:
  - [hours, in_service, shipped, total_hours, failed_by]
ignore: [customer, country, year built, build year, 客户]
adds_up: true
dates_across: true
bears: [dates, durations, numbers, flags]
quiet: [pct, rate, afr, mtbf, ppm, capacity, temperature, rated, rating, 故障率, 失效率, 返修率, 容量, 温度, 额定]
harmless:
  dates: [order*, invoic*, created, modified, updated, changed, manufactur*, produc*, build, built, mfg, payment, due,
          request*, planned, promis*, next, calibrat*, inspect*, contract, 订单, 下单, 开票, 合同, 创建, 修改, 更新, 录入,
          生产, 制造, 计划, 检验, 校验]
  numbers: [no$, nr$, " number$", id$, code$, "#$", line, item, pos, customer, order*, invoice$, po, cumul*, ytd,
            running total, base, stock, backlog, forecast, planned, open, calendar week, model year, fiscal year, 号$, 编码, 代码, 订单, 累计发, 累计出, 累计销,
            累计数, 库存, 计划, 年份]
columns:
  serial:
    holds: [anything]
    cues: [serial*, sn, s/n, 序列号, 出厂编号]
    not_with: [first, last, from, to, start, end, 起始, 结束, 截止, 终止]
    names: [serial number, serial no, serial nr, s/n, sn, serials, serial numbers, serial range, device id, unit id,
            asset id, asset number, device, 序列号, 出厂编号, 装置编号, 设备编号, 产品编号, 出厂序号, 机号, 编号, 序列號,
            序列号范围, 编号范围, seriennummer, system, system id, engine, machine]
  first_serial:
    names: [first serial number, first sn, serial from, from serial, start serial, serial start, serial no from, sn from,
            起始序列号, 起始编号, 开始序列号]
  last_serial:
    names: [last serial number, last sn, serial to, to serial, end serial, serial end, serial no to, sn to,
            结束序列号, 结束编号, 截止序列号, 终止序列号, 终止编号]
  lot:
    names: [lot number, lot no, lot id, lot code, batch, batch number, batch no, batch id, 批号, 批次, 批次号, 生产批号, charge]
  model:
    merged: true
    holds: [anything]
    cues: [model*, product, sku, material, article, part number, part no, item code, 型号, 机型, 物料, 产品名称, 装置名称]
    not_with: [year, date, description, serial*, 日期, 描述]
    names: [model no, model number, model name, product, product model, type, device type, product type, 型号, 装置型号,
            产品型号, 设备型号, 规格型号, 型號, typ, modell]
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
    unit: count
    holds: [numbers]
    means: it is the number of devices in each row
    names: [units shipped, qty shipped, quantity shipped, shipped qty, shipped quantity, shipped units, 发货数量, 出货数量,
            quantity, qty, devices, units, number of devices, number of units, 台数, 数量, 装置数, 装置台数, 套数, 台數,
            數量, anzahl, menge, stückzahl, freq]
    cues: [qty, quantit*, units, samples, pcs, pieces, devices, relays, ship*, deliver*, dispatch*, despatch*, sold, installed,
           commissioned, population, volume, unit count, device count, batch size, lot size, fleet size, number in state, stück*, menge,
           数量, 台数, 套数, 只数, 件数, 发货, 出货, 销量, 批量, 交付量, 装机量]
    not_with: [fail*, return*, rma*, defect*, repair*, claim*, scrap*, remov*, spare*, fault*, trip*, outage*, cycle*, date,
               output*, input*, channel*, port*, aux*, per, 通道, 端口, 开入, 开出, 插件,
               month, year, quarter, hours, days, to, 故障, 失效, 返修, 退, 缺陷, 报废, 备, 维修, 日期, 时间, 月份, 年月]
  shipped:
    holds: [dates, date numbers]
    means: it is the date of shipment
    names: [ship date, shipping date, shipment date, date shipped, delivered, delivery date, 发货日期, 出厂日期,
            交货日期, 出货日期, lieferdatum]
    cues: [ship*, deliver*, dispatch*, despatch*, sale*, sold, goods issue, liefer*, versand*, 发货, 出货, 出厂, 交货, 交付,
           出库, 销售, 发运]
    vague_cues: [date, month, quarter, period, year, week, datum, monat, 日期, 月份, 年月, 季度, 年份, 年度, 期间, 时间, 年$, 月$]
    not_with: [return*, back, warrant*, 返, 保修, 质保]
  in_service:
    figure: true
    holds: [dates, date numbers]
    means: it is the start of service
    names: [in service date, date in service, in service since, commissioned, commissioning date,
            date commissioned, commissioned on, installed, installation date, install date, date installed,
            installed on, start date, service start, 投运日期, 投运时间, 投入运行日期, 投入运行时间, 投产日期, 启用日期,
            安装日期, 投运, 投運日期, inbetriebnahme]
    cues: [in service, into service, commission*, install*, energi*, activat*, go live, start*, deploy*, first use,
           投运, 投入, 投产, 启用, 安装, 上电]
    not_with: [warrant*, 保修, 质保]
  out_of_service:
    figure: true
    holds: [dates, date numbers]
    means: it is the end of service
    names: [out of service date, date out of service, decommissioned, decommissioning date, date decommissioned,
            retired, retirement date, removed, removal date, date removed, withdrawn, end date, service end,
            退运日期, 退运时间, 退出日期, 退出运行日期, 退役日期, 退役时间, 退出时间, 停运日期, 停用日期, 报废日期, 拆除日期, 退运,
            退運日期, außerbetriebnahme]
    cues: [scrap*, decommission*, retire*, remov*, withdraw*, dispos*, dismantl*, deinstall*, uninstall*, deactivat*,
           out of service, end of service, taken out, until, 退运, 退役, 退出, 停用, 报废, 拆除, 拆下]
    not_with: [warrant*, 保修, 质保]
  returned:
    holds: [dates, date numbers]
    means: it is the date on which the device failed or came back
    names: [failure date, date of failure, date failed, return date, date returned, 故障日期, 失效日期, 返修日期]
    cues: [return*, fail*, rma, defect*, claim*, repair*, complaint*, ausfall*, 故障, 失效, 返修, 退回, 退货, 返厂, 缺陷, 维修, 报修]
  warranty_end:
    only_if_stated: true
    holds: [dates]
    means: failures after that day go unreported
    cues: [warrant*, guarantee*, garantie*, 保修, 质保]
    not_with: [start*, begin*, claim*, return*, 开始, 起]
  warranty:
    only_if_stated: true
    figure: true
    unit: duration
    holds: [numbers, durations]
    means: failures go unreported once that time has passed
    cues: [warrant*, guarantee*, garantie*, 保修期, 质保期]
    not_with: [claim*, return*, repair*, fail*]
  hours:
    figure: true
    unit: duration
    holds: [numbers, durations]
    means: it is the operating time of each device
    names: [operating hours, operating time, running hours, run hours, run time, service hours, hours in service,
            time in service, power on hours, 运行时间, 运行小时, 运行小时数, 运行时长, 累计运行时间, 工作时间, 累计工作时间,
            运行时数, 小时数, 運行時間, betriebsstunden, age, time, time to failure, state end time, life, 寿命, 役龄]
    implies: {days: d, operating days: d, days in service: d, years: y, years in service: y, 运行天数: d, 运行年数: y,
              months in service: months, cycles: cycles, operating cycles: cycles, operations: cycles, 循环次数: cycles}
    cues: [hours, hrs, age, running, runtime, uptime, operating, days, months, years, cycles, lifetime, 运行时, 运行天, 运行月,
           运行年, 工作时, 使用时, 使用天, 使用月, 小时, 寿命]
    not_with:
      [per day, a day, /day, / day, /d, daily, per week, a week, /week, /wk, weekly, per month, /month, per year, a year,
       /year, /yr, /y, /a, annual, yearly, 每天, 每日, 日均, 日运行, /天, /日, 每周, /周, 每月, 月均, /月, 每年, 年均, /年,
       warrant*, repair*, outage*, down*, lead, delay, total, fleet, from$, from day*, from month*, from hour*, from year*, to$, to day*, to month*, to hour*,
       to year*, 保修, 质保, 维修, 停, 总]
    yields: true
  total_hours:
    figure: true
    unit: duration
    holds: [numbers, durations]
    means: it is the operating time of all the row's devices together
    names: [total operating hours, total operating time, total running hours, total time, fleet hours, device hours,
            unit hours, 总运行时间, 总运行小时, 总运行小时数, 总工作时间, 台时, 台时数, 总台时]
    implies: {device years: y, unit years: y, drive years: y, relay years: y, device days: d, unit days: d, drive days: d,
              total days: d, total years: y, unit months: months, 台年: y}
    cues: [total hours, total run*, total operating, fleet hours, 总运行, 台时]
  duty:
    figure: true
    unit: duty
    holds: [numbers]
    means: it is the share of the time in operation
    names: [duty cycle, duty factor, utilisation, utilization, 运行率, 利用率, 占空比]
    cues: [hours per, hours a, hours/day, hours / day, hours/week, hours/year, hrs/day, hrs per, h/day, h/d, h per,
           daily hours, daily use, daily usage, daily operating, daily run*, annual hours, annual operating,
           每天运行, 每日运行, 日均运行, 日运行, 每天工作, 每日工作, 每天使用, 小时/天, 小时/日, 每周运行, 年均运行]
    not_with: [per unit, per device]
  failed_after:
    figure: true
    unit: duration
    holds: [numbers, durations]
    names: [last inspection, last seen working, interval start, start of interval, 失效下限, 区间起点]
    cues: [from$, from day*, from month*, from hour*, from year*, from (*, failed after]
    not_with: [serial*, sn, date]
    yields: true
  failed_by:
    figure: true
    unit: duration
    holds: [numbers, durations]
    names: [found failed, interval end, end of interval, 失效上限, 区间终点]
    cues: [to$, to day*, to month*, to hour*, to year*, to (*, failed by]
    not_with: [serial*, sn, date, ship*, sold, bill*, pct]
    yields: true
  status:
    holds: [some states]
    told_by: states
    means: it says whether a device runs, failed, was withdrawn or is a spare
    cues: [status, state, condition, event, outcome, result, censor*, f/s, f or s, failed/*, 状态, 状况, 结果, 截尾, 删失]
    not_with: [order*, invoic*, payment, warrant*, delivery, 订单, 付款, 保修, 质保]
    yields: true
    cells_suffice: true
  has_failed:
    holds: [yes or no]
    means: it says whether the device failed
    cues: [fail*, return*, defect*, 故障, 失效, 返修]
  censored:
    holds: [flags]
    names: [right censored, is censored, suspended, 是否截尾, 是否删失]
    yields: true
  finding:
    holds: [findings]
    told_by: findings
    means: it is the finding on a returned device
    cues: [finding*, result*, diagnos*, cause, disposition, analysis, conclusion, 结果, 结论, 原因]
  failures:
    figure: true
    unit: count
    holds: [numbers]
    means: it is the number of failures in each row
    names: [failure count, number of failures, no of failures, relevant failures, failed, 失效数, 失效次数, 故障次数,
            故障数, 装置故障次数, 相关失效数, 故障台数, 故障次數, ausfälle]
    cues: [failures, failed, returns, returned, return qty, return count, rma qty, rma count, rmas, defects, defective,
           repairs, claims, 故障数, 故障台, 故障量, 失效数, 返修量, 退货量, 返修数, 返修台, 返修次, 退回数, 退货数, 缺陷数, 缺陷次]
    not_with: [after, by, date, "%", 日期, 率]
  outages:
    figure: true
    names: [outage count, number of outages, 停运次数, 停用次数, 退出次数]
    holds: [numbers]
  outage_hours:
    figure: true
    unit: duration
    holds: [numbers, durations]
    names: [outage time, downtime, downtime hours, 停运时间, 停用时间, 停运小时, 停运小时数, 停运时长, 停机时间]
    cues: [downtime, down time, outage days, outage duration, 停运天, 停机天]
  repair_hours:
    figure: true
    unit: duration
    holds: [numbers, durations]
    names: [repair time, 维修时间, 修复时间, 修理时间, 维修小时, 维修时长]
  internal_faults:
    figure: true
    holds: [numbers]
    names: [in zone faults, 区内故障次数, 区内故障, 内部故障次数]
  external_faults:
    figure: true
    holds: [numbers]
    names: [out of zone faults, through faults, 区外故障次数, 区外故障, 外部故障次数]
  switching_operations:
    figure: true
    holds: [numbers]
    names: [switching, switchings, 倒闸操作次数, 倒闸操作, 倒闸次数]
  failures_to_trip:
    figure: true
    holds: [numbers]
    names: [failure to trip, 拒动次数, 拒动]
  unselective_trips:
    figure: true
    holds: [numbers]
    names: [unselective trip, 非选择性误动次数, 非选择性误动, 区外故障误动次数, 区外故障误动, 无选择动作次数]
  spurious_trips:
    figure: true
    holds: [numbers]
    names: [spurious trip, false trips, 系统正常时误动次数, 系统正常时误动, 无故障误动次数, 误动次数, 误动]
  switching_trips:
    figure: true
    holds: [numbers]
    names: [switching trip, trips on switching, 倒闸操作误动次数, 倒闸操作误动, 倒闸误动次数]
  note:
    twins: true
    names: [notes, remark, remarks, comment, comments, 备注, 说明, 備註, bemerkung]
