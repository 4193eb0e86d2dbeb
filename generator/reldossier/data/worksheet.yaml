# The words of the FMEDA worksheet that are read back. They are not in the wording files, which a catalogue may change.
# A language that is not here gets the English ones.
headers:
  rank: {en: Rank, zh: 序号}
  assembly: {en: Assembly, zh: 单元}
  designators: {en: Designators, zh: 位号}
  part: {en: Part, zh: 元器件}
  part_number: {en: Part number, zh: 型号}
  quantity: {en: Quantity, zh: 数量}
  mode: {en: Mode, zh: 失效模式}
  mode_in_words: {en: Mode in words, zh: 模式说明}
  share: {en: Share, zh: 频数比}
  rate: {en: FIT, zh: 失效率 FIT}
  effect: {en: Effect, zh: 影响}
  coverage: {en: Coverage, zh: 诊断覆盖率}
  diagnostic: {en: Diagnostic, zh: 诊断措施}
  severity: {en: Severity, zh: 严酷度}
  probability: {en: Probability, zh: 影响概率}
  note: {en: Note, zh: 备注}
  undetected: {en: Undetected dangerous FIT, zh: 未检出危险失效率 FIT}
  basis: {en: Shares from, zh: 频数比来源}
effects:
  failure-to-trip: {en: failure-to-trip, zh: 拒动}
  spurious-trip: {en: spurious-trip, zh: 误动}
  alarm: {en: alarm, zh: 告警}
  no-effect: {en: no-effect, zh: 无影响}
  no-part: {en: no-part, zh: 与跳闸无关}
