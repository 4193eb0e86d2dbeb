# Words that the table reader knows in any table. They are compared in lower case.
totals: [total, totals, subtotal, sub-total, sub total, grand total, sum, summe, gesamt,
         合计, 总计, 小计, 共计, 总数, 合 计, 总 计, 合計, 總計, 小計,
         汇总, 匯總, 总和, zwischensumme, gesamtergebnis, insgesamt, sous-total, итого, всего, razem, celkem, 합계, 소계, σ, ∑]
averages: [average, avg, mean, 平均, 平均值, 均值, mittelwert, durchschnitt]
open_ends: [至今, 迄今, 今, 在运, 运行中, 在用, 在役, 未退运, present, current, now, to date, ongoing, open, active, running,
            in service, still in service, still running, heute, 0000-00-00]
pieces: [pcs, pc, pieces, ea, each, units, unit, sets, devices, stk, 台, 只, 件, 套, 个, 個, 次, 块]
nothing: ["-", "--", "---", "—", "——", "–", "/", "~", "n/a", "n.a.", "na", "null", "none", 无, 無]
"yes": ["yes", "y", "true", "1", "x", "✓", "✔", "√", ja, wahr, oui, sí, да, tak, ano, はい, 예, 是, 有, 真]
"no": ["no", "n", "false", "0", nein, falsch, non, нет, nie, ne, いいえ, 아니오, 否, 不, 不是, 假]
others: [alt, substitut, parent, 替代, 代用, 母件, 父项, 产品, 成品]  # a header with these is about another item
languages:  # how a header says that it is the twin of another, as in part_zh
  zh: [zh, cn, zhcn, chinese, 中文]
  en: [en, english, 英文]

# From here on the words are cues, as columns/README.md explains them.
multipliers:
  100: [hundreds, 百台]
  1000: [thousand, thousands, k, kpcs, kh, khours, "'000", "’000", (000), 000s, 1000s, x1000, x 1000, ×1000, × 1000,
         (1000), 1000 h, 1000 pcs, 1000 units, tsd, 千]
  10000: [万, 萬]
  1000000: [million, millions, mio, 百万]
duration_units:
  h: [h, hr, hrs, hour, hours, kh, khours, 小时, 小時, 台时, stunden]
  min: [min, mins, minutes, 分钟]
  d: [d, day, days, 天, 日数, tage, betriebstage, jours, días]
  w: [week, weeks, 周数]
  months: [month, months, mos, 月数, 个月, 月龄, monate, betriebsmonate, mois, meses]
  y: [yr, yrs, year, years, 年数, 年限, 台年, jahre, betriebsjahre, ans, años]
  cycles: [cycles, operations, actuations, 循环, 周次, 操作次数, 动作次数, schaltspiele]
duty_units:
  h/d: [per day, a day, /day, / day, /d, daily, 每天, 每日, 日均, 日运行, /天, /日]
  h/week: [per week, a week, /week, /wk, weekly, 每周, /周]
  h/month: [per month, /month, monthly, 每月, 月均, /月]
  h/y: [per year, a year, /year, /yr, /y, /a, annual, yearly, 每年, 年均, /年]
  "%": ["%", percent]
quiet: [price*, cost*, revenue, net value, sales value, margin, tax, vat, discount, currency, fee, eur, usd, cny, rmb, gbp,
        €, ($), ¥, £, weight, kg, phone, tel, fax, mobile, zip, postcode, postal, email, e mail, url, link, address,
        latitude, longitude, lat, lon, voltage, kv, firmware, software, preis, kosten, gewicht,
        单价, 价格, 金额, 费用, 成本, 税, 币种, 重量, 电话, 手机, 邮编, 邮箱, 地址, 链接, 经度, 纬度, 电压, 软件]
