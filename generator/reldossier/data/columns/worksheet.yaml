# Headers of the FMEDA worksheet. Those that it is written with stand in data/worksheet.yaml, and must be among these.
what: an FMEDA worksheet
stated_in: "fmeda: {worksheet: {{}}}"
needs:
  - [mode]
  - [effect]
  - [designators, part]
ignore: [rank, quantity, mode in words, share, FIT, undetected dangerous FIT, shares from,
         序号, 数量, 模式说明, 频数比, 失效率 FIT, 未检出危险失效率 FIT, 频数比来源]
columns:
  assembly: {merged: true, names: [单元, 插件]}
  designators: {merged: true, names: [designator, reference, references, 位号]}
  part: {merged: true, names: [元器件, 名称]}
  part_number: {merged: true, names: [型号]}
  mode: {figure: true, names: [failure mode, 失效模式, 故障模式]}
  effect: {figure: true, merged: true, names: [影响, 失效影响, 故障影响]}
  coverage: {figure: true, merged: true, names: [diagnostic coverage, dc, 诊断覆盖率]}
  diagnostic: {merged: true, twins: true, names: [diagnostics, 诊断措施]}
  severity: {figure: true, merged: true, names: [严酷度]}
  probability: {figure: true, merged: true, names: [beta, 影响概率]}
  note: {twins: true, names: [notes, remark, remarks, comment, 备注]}
