# How parts lists say that a part is not fitted, and which lines are no parts. Patterns ignore case.
marks: |-
  dn[pifml]|d\.n\.[pif]\.?|no[ _-]?(?:pop(?:ulate)?|stuff|load|mount|fit|place|install|asm)|un(?:populated|fitted|stuffed|mounted)
  |(?:do[ _-]?not|don'?t)[ _-]?(?:populate|place|insert|install|fit|stuff|mount|load|assemble|solder|pop)
  |not[ _-]?(?:fitted|populated|mounted|installed|placed|assembled|stuffed|loaded)|depop(?:ulated?)?
  |nicht[ _]bestück(?:t|en)|unbestückt|non[ _]monté
marks_zh: (?:暂时?|默认|预留\W?)?(?:不贴[片装]?|不貼|不焊接?|不安?装配?|不安?裝|空贴|空貼|空焊|不上件|不插件?|未贴|未安装)|^替代[件料]$
# Marks only where they are a value, or stand at either end of one.
short_marks: nc|n\.c\.?|n/c|nf|n\.f\.?
# Marks only where they are the whole value.
lone_marks: n[pmiu]|n\.[pmb]\.?|n/[pmf]|dns|空
# Marks only where they follow the value of a resistor or an inductor: on a capacitor NP is non-polarised.
trailing_marks: n[pmi]|dns
unclear_values: n/a|open|optional|opt|spare|reserved|not used|unused|omit|预留|选装|可选
# Here NC means normally closed.
contacts: |-
  contact|[sd]p[sd]t|switch|\bsw_|jumper|relay|button|thermostat|reed|normally|\bno\b|\dno\b|form [abc]|常闭|常閉|触点|继电器|开关|按钮
contact_prefixes: K|KA|KM|RL|RLY|RY|REL|S|SW|SB|SA|SQ|PB|BTN|TS
passive_prefixes: R|C|L|FB|RN
fitted: [fitted, fit, populate, populated, pop, place, placed, install, installed, mount, mounted, stuff, smt, smd,
         tht, th, 贴, 贴装, 贴片, 焊接, 安装, 装, 插件]
excluded: [exclude, excluded, excluded from board, excluded from bom, omit, nc, nf, np, nm, ni, dns]
# Headers that stand for `fitted` only above nothing but yes, no and marks.
maybe_fitted: [fit, place, mount, load, loaded, pop, 贴装, 贴片, 焊接, 安装, 上件]
pieces: pcs?\.?|pieces?|ea\.?|each|x|off|stk\.?|个|個|只|件|颗|片|套|根|块|条|台|支|粒
as_required: a/?r|as req(?:uired|'?d)|ref|按需|若干|适量
labels: |-
  (?:grand |sub-? ?)?totals?\b|notes?\b|approved\b|checked\b|prepared\b|bill of materials|page ?\d
  |(?:元器?件|器件|物料)?总数量?|合\s*计|总\s*计|小\s*计|共\s*计|编\s*制|制\s*表|审\s*核|批\s*准|校\s*对|拟\s*制|备\s*注|注\s*[:：]|说明\s*[:：]|单元失效率
