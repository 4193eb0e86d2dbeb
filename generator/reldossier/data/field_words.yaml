# Words in the cells of an event log. Case, spaces and punctuation do not matter.
events:
  failure: [failures, failed, fail, hardware failure, device failure, defect, repair, replacement, return, returned,
            rma, 失效, 故障, 装置故障, 硬件故障, 装置失效, 缺陷, 损坏, 返修, 更换, ausfall]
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
  no-fault-found: [nff, no trouble found, ntf, no failure found, 未发现故障, 未见异常, 故障未复现]
zones:
  internal: [in, in zone, inside, 区内, 区内故障, 内部, 區內]
  external: [out, out of zone, outside, 区外, 区外故障, 外部, 區外]
relevance:  # besides yes and no
  "yes": [relevant, chargeable, 相关, 关联, 计入, 责任]
  "no": [not relevant, non-relevant, irrelevant, non-chargeable, 非相关, 不相关, 无关, 非关联, 不计入, 非责任]
