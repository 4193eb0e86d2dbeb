# The causes for which an event is excluded.
names:  # whole cells of an `excluded_as` column, besides the cause itself
  no-fault-found: [nff, 未发现故障, 检测未见异常]
  setting-error: [wrong settings, 整定错误, 定值错误]
  installation: [wiring, wiring or installation, 接线错误, 安装错误, 接线或安装错误]
  external-cause: [external, 外部原因]
  misuse: [使用不当, 误用]
  transport: [transport damage, 运输损坏]
  test-equipment: [试验设备故障, 试验设备]
  other: [其他, 其它, 其他原因]
  not-stated: [未说明]
cues:  # in a finding or a note; data/columns/README.md explains their form
  no-fault-found: [no fault found, no trouble found, nff, ntf, 未发现故障, 未见异常]
  setting-error: [wrong setting*, incorrect setting*, setting error*, settings error*, setting mistake*, misconfigur*,
                  configuration error*, 整定错误, 定值错误, 误整定, 配置错误]
  installation: [wiring error*, wiring fault*, wrong wiring, incorrect wiring, miswir*, installation error*,
                 incorrect installation, 接线错误, 误接线, 安装错误, 安装不当]
  external-cause: [lightning, flood*, vandal*, rodent*, external cause, 雷击, 水淹, 洪水, 外力破坏, 小动物, 外部原因]
  misuse: [misuse*, abuse*, mishandl*, customer damage, customer induced, customer error, user error, operator error,
           误操作, 误用, 使用不当, 人为损坏, 用户原因, 客户原因]
  transport: [shipping damage, transport damage, transit damage, damaged in transit, 运输损坏]
  test-equipment: [rig, test equipment, test bench, test fixture, chamber fault, 试验台, 试验装置, 试验设备, 试验箱, 工装]
doubts: [not, never, "no", without, but, ruled out, suspect*, possibl*, maybe, perhaps, 非, 不是, 排除, 疑, 可能, 但]
