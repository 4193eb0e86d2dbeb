# Words that the table reader knows in any table. They are compared in lower case.
totals: [total, totals, subtotal, sub-total, sub total, grand total, sum, summe, gesamt,
         合计, 总计, 小计, 共计, 总数, 合 计, 总 计, 合計, 總計, 小計]
nothing: ["-", "--", "---", "—", "——", "–", "/", "~", "n/a", "n.a.", "na", "null", "none", 无, 無]
"yes": ["yes", "y", "true", "1", "x", "✓", "✔", "√", ja, wahr, oui, 是, 有, 真]
"no": ["no", "n", "false", "0", nein, falsch, non, 否, 不, 不是, 假]
others: [alt, substitut, parent, 替代, 代用, 母件, 父项, 产品, 成品]  # a header with these is about another item
languages:  # how a header says that it is the twin of another, as in part_zh
  zh: [zh, cn, zhcn, chinese, 中文]
  en: [en, english, 英文]
