# Words in the cells of field records and test logs. Case, spaces and punctuation do not matter.
events:
  failure: [failures, failed, fail, hardware failure, device failure, defect, repair, replacement, return, returned,
            rma, warranty return, warranty claim, warranty repair, exchange, 退回, 退货, 维修, 返厂, 一般缺陷, 严重缺陷,
            危急缺陷, 失效, 故障, 装置故障, 硬件故障, 装置失效, 缺陷, 损坏, 返修, 更换, ausfall]
  failure-to-trip: [fail to trip, failed to trip, failure to operate, missed trip, 拒动, 拒绝动作, 拒跳, 保护拒动,
                    区内故障拒动, 拒動]
  unselective-trip: [non-selective trip, overtrip, 非选择性误动, 非选择性动作, 无选择动, 无选择动作, 无选择性动作, 区外故障误动,
                     区外误动, 越级跳闸]
  spurious-trip: [false trip, nuisance trip, 误动, 误动作, 误跳, 误跳闸, 保护误动, 系统正常时误动, 无故障误动, 誤動]
  switching-trip: [trip on switching, trip during switching, 倒闸操作误动, 倒闸误动, 操作误动]
  correct-trip: [correct operation, 正确动作, 动作正确, 正确跳闸, 区内故障正确动作, 正確動作]
  correct-restraint: [external fault, through fault, correct no trip, 区外故障, 正确不动作, 正确不动, 区外故障不动作,
                      区外故障正确不动作, 正确制动, 區外故障]
  switching: [switching operation, 倒闸操作, 倒闸, 倒閘操作]
  planned-outage: [planned maintenance, scheduled maintenance, scheduled outage, routine test, periodic test,
                   计划停运, 计划检修, 计划检修停运, 计划停用, 定期检验, 定期检修, 定检]
  plant-outage: [primary plant outage, 一次设备停运, 被保护设备停运, 一次设备检修, 陪停]
  no-fault-found: [nff, no trouble found, ntf, no failure found, no defect found, ndf, no problem found, npf, no fault,
                   no faults found, fault not found, cannot duplicate, could not duplicate, cnd, cannot reproduce,
                   could not reproduce, not reproducible, tested ok, test ok, retest ok, rtok, kein fehler,
                   kein fehler gefunden, 未发现故障, 未见异常, 故障未复现, 未发现异常, 未发现问题, 未复现, 无法复现, 无故障, 无异常,
                   检测正常, 测试正常, 检测无故障, 复测正常]
zones:
  internal: [in, in zone, inside, 区内, 区内故障, 内部, 區內]
  external: [out, out of zone, outside, 区外, 区外故障, 外部, 區外]
relevance:  # besides yes and no
  "yes": [relevant, chargeable, 相关, 关联, 计入, 责任]
  "no": [not relevant, non-relevant, irrelevant, non-chargeable, 非相关, 不相关, 无关, 非关联, 不计入, 非责任]
returns:  # failures that are dated when the device reaches the maker
  return: [returned, rma, repair, warranty return, warranty claim, warranty repair, 返修, 退回, 退货, 维修, 返厂]
states:
  failed: [f, fail, failure, defective, defect, faulty, broken, dead, returned, rma, 失效, 故障, 已失效, 损坏, 返修, 已返修, ausgefallen]
  survived: [s, suspended, suspension, susp, c, censored, right censored, rc, survivor, unfailed, not failed, no failure,
             截尾, 删失, 右删失, 未失效, 中止]
  running: [in service, in use, in operation, active, operating, operational, working, ok, good, alive, installed,
            commissioned, online, still running, shipped, delivered, 运行, 运行中, 在运, 在用, 在役, 正常, 投运, 已投运, 已发货, in betrieb]
  withdrawn: [scrapped, scrap, retired, removed, decommissioned, disposed, dismantled, out of service, inactive, lost,
              replaced, written off, 报废, 已报废, 退运, 已退运, 退役, 已退役, 停用, 停运, 拆除, 已拆除, verschrottet]
  spare: [spares, spare unit, in stock, stock, in store, store, stored, storage, in storage, warehouse, not installed,
          not commissioned, cancelled, canceled, 备品, 备件, 备品备件, 备用, 库存, 在库, 未投运, 未安装, 待投运, reserve]
outcomes:  # of a sample in a test
  failed: [f, fail, failure, ng, nok, not ok, 失效, 故障, 不合格, 不通过, 未通过]
  passed: [p, pass, ok, good, s, survived, survivor, suspended, censored, running, completed, no failure, not failed,
           合格, 通过, 正常, 未失效, 无故障, 截尾, 完好]
# Cues of findings that a company may not hold against the product. They count unless it says so.
arguable: [customer damage, customer induced, customer error, user error, misuse, mishandl*, abuse, lightning, flood*,
           water damage, water ingress, shipping damage, transport damage, transit, wrong item, wrong order, ordered in error,
           wiring error, miswir*, upgrade, calibration, loan, demo, 人为, 用户原因, 客户原因, 误操作, 雷击, 进水, 运输损坏, 发错,
           接线错误, 升级, 校准]
