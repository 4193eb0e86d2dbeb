field:
  excluded:
    causes:
      no-fault-found: 检测未见异常
      setting-error: 定值整定错误
      installation: 接线或安装错误
      external-cause: 外部原因
      misuse: 使用不当
      transport: 运输损坏
      test-equipment: 试验设备故障
      other: 其他原因
      not-stated: 原因未说明
    counted_cause: "{cause} {count} 次"
    figures:
      mtbf: "{mtbf_name}"
      availability: 固有可用度
      correct_operation: 正确动作率
      correct_trip: 正确跳闸率
      success_ratio: 成功率
      mttr: 平均修复时间
    operations:
      other: 现场{figure}未计入 {count} 次非产品责任的不正确动作（{causes}）。
    removals:
      other: 现场{figure}未计入 {count} 次非产品责任的事件（{causes}）。
    test:
      other: “{name}”所得的{figure}未计入 {count} 次非产品责任的失效（{causes}）。
    bounds:
      lower:
        other: 置信度 {confidence} 的置信下限，不计入时为 {without}，计入后为 {counted}。
      upper:
        other: 置信度 {confidence} 的置信上限，不计入时为 {without}，计入后为 {counted}。
    no_bound: “无法给出”
    refuting:
      lower: 计入后的置信下限为 {value}。
      upper: 计入后的置信上限为 {value}。
    rejected: 计入后该试验不合格。
    verdicts:
      same: 对 {target} 这一指标的结论不变。
      demonstrated: 若计入，{target} 的指标可得到验证。
      predicted: 若计入，{target} 的指标仅由预计值满足。
      open: 若计入，{target} 的指标不能得到验证。
      conflicting: 若计入，各项依据对 {target} 这一指标的结论不一致。
      not-met: 若计入，则不满足 {target} 的指标。
  qualifies:
    sources: {field: 现场数据, test: 试验结果}
    refuted:
      upper: "{source}不符合 {target} 的指标：置信度 {confidence} 下，{figure}不高于 {value}。"
      lower: "{source}不符合 {target} 的指标：置信度 {confidence} 下，{figure}不低于 {value}。"
    operational: 计入包括计划停运在内的全部停运时间后，现场使用可用度为 {value}；{target} 的指标为固有可用度，只计修复时间。
    optimistic: 现场失效显著多于预计：实际 {count} 次，预计 {expected} 次。
    average: 现场 {MTBF} 只是已有运行年限内的平均值，其置信限不适用于其他运行年限。
    never_tripped: 记录中没有正确跳闸。正确动作率只反映区外故障时可靠不动作，区内故障时的跳闸能力未经考验。
    excluded:
      other: 现场 {MTBF} 未计入 {count} 次非产品责任的事件（{causes}）；若计入，置信下限由 {without} 降至 {counted}。
    undated: 现场记录未注明截止日期，未必代表当前生产的产品。
    ends: 现场记录截至 {date}。
    old: 现场记录截至 {date}，距本文件日期已有 {age}，未必代表当前生产的产品。
lab:
  rejected: “{name}”不合格。
  excluded:
    turns:
      other: “{name}”未计入 {count} 次非产品责任的失效（{causes}）；若计入，该试验{verdict}。
    verdicts: {accept: 合格, reject: 不合格, continue: 尚不能判定}
