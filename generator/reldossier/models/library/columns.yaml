# Headers of a company's own rate library.
what: a rate library
stated_in: "library: {file: …, {}}"
example: part_number, failure_rate
bears: [numbers, durations]
quiet: [section, clause, page, table, year, date, rev, revision, edition, version, agreement, pins, qty, quantity, stock,
        item, line, index, "no", 序号, 章节, 页码, 年份, 日期, 版本, 数量, 库存]
never_quiet: [fit, fits, fpmh, mtbf, mttf, failure*, 失效率]
needs:
  - [id, part_number]
  - [failure_rate, mtbf, GB, GF, GM, NS, NU, AIC, AIF, AUC, AUF, ARW, SF, MF, ML, CL,
     GMS, GF1, GF2, GM1, GM2, MP, NSB, NS1, NS2]
# Columns that other models read: each is a number in the entry's `constants`, and stands under `columns` too.
constants: []
columns:
  id: {figure: true, names: [rate_id, type id, 编号, 代号]}
  part_number:
    figure: true
    names: [mpn, manufacturer part number, manufacturer part, mfr part number, mfr pn, mfg part number, part no, pn,
            型号, 厂家型号, 制造商型号, 规格型号, 物料编码, 料号]
  description: {twins: true, names: [part, name, 名称, 元器件名称, 描述]}
  failure_rate:
    figure: true
    unit: rate
    holds: [numbers]
    means: it holds the failure rate of one part
    names: [base failure rate, rate, lambda, λ, λg, λb, 失效率, 通用失效率, 基本失效率]
    implies: {fit: FIT, fits: FIT, fit rate: FIT, fit值: FIT, fpmh: fpmh}
  mtbf: {figure: true, unit: duration, names: [mttf], holds: [durations], means: it holds the MTBF of one part}
  quality_group: {figure: true}
  pi_q: {figure: true, names: [πq, quality factor, 质量系数]}
  covers: {}
  source: {twins: true, names: [sources, reference, 来源, 数据来源]}
  GB: {figure: true, unit: rate}
  GF: {figure: true, unit: rate}
  GM: {figure: true, unit: rate}
  NS: {figure: true, unit: rate}
  NU: {figure: true, unit: rate}
  AIC: {figure: true, unit: rate}
  AIF: {figure: true, unit: rate}
  AUC: {figure: true, unit: rate}
  AUF: {figure: true, unit: rate}
  ARW: {figure: true, unit: rate}
  SF: {figure: true, unit: rate}
  MF: {figure: true, unit: rate}
  ML: {figure: true, unit: rate}
  CL: {figure: true, unit: rate}
  GMS: {figure: true, unit: rate}
  GF1: {figure: true, unit: rate}
  GF2: {figure: true, unit: rate}
  GM1: {figure: true, unit: rate}
  GM2: {figure: true, unit: rate}
  MP: {figure: true, unit: rate}
  NSB: {figure: true, unit: rate}
  NS1: {figure: true, unit: rate}
  NS2: {figure: true, unit: rate}
