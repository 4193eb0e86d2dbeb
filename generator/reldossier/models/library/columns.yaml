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
  - [failure_rate, mtbf, test_parts, GB, GF, GM, NS, NU, AIC, AIF, AUC, AUF, ARW, SF, MF, ML, CL,
     GMS, GF1, GF2, GM1, GM2, MP, NSB, NS1, NS2]
ignore: [used_by, tolerance]
harmless:
  numbers: [no$, nr$, " number$", code$, "#$", line, item, pos, stock, 号$, 编码, 代码, 库存]
# Columns that the models read, which stand under `columns` too: numbers for an entry's `constants`, and words
# for its `labels`. There, `method` confines one to a method, and `range` gives its least and greatest value.
constants: [reference_temperature, activation_energy, test_temperature, test_confidence, a, ea1, ea2, uref, c2, c3,
            fixed_factor, sigma, stress_slope, power_slope]
labels: [temperature_preset, voltage_preset, temperature_curve, stress_curve, power_curve, issue]
# The standards of these methods print FIT, whereas a bare number is per 10⁶ h.
printed_in_fit: [iec-61709, telcordia]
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
    names: [base failure rate, rate, lambda, λ, λg, λb, λref, generic failure rate, generic rate,
            reference failure rate, reference rate, 参考失效率, 失效率, 通用失效率, 基本失效率]
    holds: [numbers]
    means: it holds the failure rate of one part
    implies: {fit: FIT, fits: FIT, fit rate: FIT, fit值: FIT, fpmh: fpmh}
  mtbf: {figure: true, unit: duration, names: [mttf], holds: [durations], means: it holds the MTBF of one part}
  quality_group: {figure: true}
  pi_q: {figure: true, names: [πq, quality factor, 质量系数]}
  covers: {}
  reference_temperature:
    figure: true
    unit: {°c: "1", c: "1", degc: "1"}
    range: [-60, 200]
    names: [ref temperature, reference temp, ref temp, tref, θref, theta ref, 参考温度, 基准温度]
  activation_energy:
    figure: true
    unit: {ev: "1"}
    range: [0, 2]
    names: [ea, 激活能]
  test_parts: {figure: true, names: [test samples, sample size, 试验样品数]}
  test_hours: {figure: true, unit: duration, names: [test duration, 试验时间]}
  test_failures: {figure: true, names: [试验失效数]}
  test_confidence: {figure: true, range: [0.5, 0.9999], names: [试验置信度]}
  test_temperature: {figure: true, unit: {°c: "1", c: "1", degc: "1"}, range: [-60, 300], names: [试验温度]}
  temperature_preset: {figure: true, method: iec-61709}
  a: {figure: true, method: iec-61709, range: [0, 1]}
  ea1: {figure: true, method: iec-61709, unit: {ev: "1"}, range: [0, 2]}
  ea2: {figure: true, method: iec-61709, unit: {ev: "1"}, range: [0, 2]}
  voltage_preset: {figure: true, method: iec-61709}
  uref: {figure: true, method: iec-61709, range: [0, 1]}
  c2: {figure: true, method: iec-61709, range: [0.1, 20]}
  c3: {figure: true, method: iec-61709, range: [0, 20]}
  fixed_factor: {figure: true, method: iec-61709, range: [0.001, 1000]}
  sigma: {figure: true, method: telcordia, unit: rate, names: [σ, σg, standard deviation, std dev, 标准差]}
  temperature_curve: {figure: true, method: telcordia, names: [温度曲线]}
  stress_curve: {figure: true, method: telcordia, names: [电应力曲线]}
  stress_slope: {figure: true, method: telcordia, range: [0, 20], names: [m]}
  power_curve: {figure: true, method: telcordia}
  power_slope: {figure: true, method: telcordia, range: [0, 20]}
  issue: {method: telcordia}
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
