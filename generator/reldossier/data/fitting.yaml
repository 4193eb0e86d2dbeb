# How parts lists say that a part is not fitted, and which lines are no parts. Patterns ignore case.
marks: |-
  dn[pifml]|d\.n\.[pif]\.?|no[ _-]?(?:pop(?:ulate)?|stuff|load|mount|fit|place|install|asm)|un(?:populated|fitted|stuffed|mounted)
  |(?:do[ _-]?not|don'?t)[ _-]?(?:populate|place|insert|install|fit|stuff|mount|load|assemble|solder|pop)
  |not[ _-]?(?:fitted|populated|mounted|installed|placed|assembled|stuffed|loaded)|depop(?:ulated?)?
  |nicht[ _]bestück(?:t|en)|unbestückt|non[ _]monté(?:e?s?)|ne[ ]pas[ ](?:monter|câbler)|no[ _]monta(?:r|do)
  |nie[ ]montowa(?:ć|c|n[ey])|neosaz(?:ovat|eno|en)|не[ ](?:устанавлива(?:ть|ется|ются)|монтировать|паять)
  |not[ ]to[ ]be[ ](?:fitted|populated|mounted|installed|placed|assembled)
marks_zh: (?:暂时?|默认|预留\W?)?(?:不贴[片装]?|不貼|不焊接?|不安?装配?|不安?裝|空贴|空貼|空焊|不上件|不插件?|未贴|未安装)|未実装|非実装|不実装|実装しない|미실장|미삽입?|^替代[件料]$
# Marks only where they are a value, or stand at either end of one.
short_marks: nc|n\.c\.?|n/c|nf|n\.f\.?
# Marks only where they are the whole value.
lone_marks: n[pmiu]|n\.[pmb]\.?|n/[pmf]|dns|空
# Marks only where they follow the value of a resistor or an inductor: on a capacitor NP is non-polarised.
trailing_marks: n[pmi]|dns
# Marks where they wrap or lead a value: NA(10k), NM_10k.
leading_marks: n/?a|n[pmiul]|dns
# A place on the board that holds no part.
reserved: |-
  (?:reserved|empty|spare|placeholder)[ _-](?:footprint|pads?|land pattern)|(?:footprint|pads?)[ _-](?:only|reserved)
  |预留(?:焊盘|封装|位置?)|空焊盘
maybe_reserved: reserved?|placeholder|not used|unused|empty|预留|預留
unclear_values: n/?a|placeholder|no[ _-]value|open|optional|opt|spare|reserved|not used|unused|omit|预留|选装|可选
# Here NC means normally closed.
contacts: |-
  contact|[sd]p[sd]t|switch|\bsw_|jumper|relay|button|thermostat|reed|normally|\bno\b|\dno\b|form [abc]|常闭|常閉|触点|继电器|开关|按钮
contact_prefixes: K|KA|KM|RL|RLY|RY|REL|S|SW|SB|SA|SQ|PB|BTN|TS
passive_prefixes: R|C|L|FB|RN
fitted: [fitted, fit, populate, populated, pop, place, placed, install, installed, mount, mounted, stuff, smt, smd,
         tht, th, 贴, 贴装, 贴片, 焊接, 安装, 装, 插件]
excluded: [exclude, excluded, excluded from board, excluded from bom, omit, nc, nf, np, nm, ni, dns, n/f, n/p, n/m,
           n.c., n.f., n.m., not used, unused, omitted]
# Headers that stand for `fitted` only above nothing but yes, no and marks.
maybe_fitted: [fit, place, mount, load, loaded, pop, 贴装, 贴片, 焊接, 安装, 上件]
# Cues of headers about fitting, and of those that say the opposite.
fitting_cues: [install*, populat*, fit, fitted, fitting, stuff*, assembl*, mount*, place, placed, placement, load, loaded,
               bestück*, montage, montaje, montaż, osaz*, монтаж, установка, 贴装, 贴片, 焊接, 安装, 装配, 上件, 実装, 실장]
elsewhere_cues: [hand, manual*, jlc*, pcbway, factory, house, smt, smd, surface, panel, cost*, 手工, 手焊]  # someone else may fit it
technologies: sm[dt]|th[td]?\b|pth|through|surface|top|bot|both|hand|manual|auto|reflow|wave|machine|panel|chassis|vertical|horizontal|angle|贴|插|焊
reliability_cues: [mtbf, mttf, failure*, lambda, λ, 失效, 故障率, 无故障]
omission_cues: [dnp, dni, dnf, dnm, "not", no pop, no load, no stuff, omit*, exclude*, unpop*, unfit*, 不贴, 不装, 不焊]
# What may stand beside a mark in a heading, or in a note that names designators, without changing its sense.
filler: |-
  \b(?:optional|components?|parts?|items?|list(?:ed)?|the|these|those|all|any|of|following|below|are|is|to|be|must|shall
  |should|will|please|and|note|section|positions?|designators?|refs?|die|folgenden?|bauteile|werden|und|et|y|и)\b
  |以下|下列|如下|下面|元?器?件|物料|清单|位号|位置|其中|备?注|均|为|的|和|及|与|请
only_some: \bonly\b|\bexcept\b|只[贴焊装]|仅[贴焊装]|除.*外
second_source: |-
  alt\.?|alternat(?:e|ive)(?: (?:part|source))?|(?:second|2nd) source|substitute|or|备选|替代|代用料?|第二货源|代替品
# Prefixes of parts that often hold several units in one package.
multi_unit_prefixes: U|IC|DD|DA|D|N|Q|K|RN|RP|RA|OK|OC|SW
part_kinds: |-
  resist|capacit|condens|kondens|diod|dioda|transist|tranzyst|indu[ck]t|rel[aeé]|conne[ck]t|integrated|ic\b|crystal|widerstand
  |r[ée][sz][iy]st|микросхем|резистор|конденсатор|диод|транзистор|реле|.{0,4}(?:电阻|电容|二极管|集成电路|抵抗|コンデンサ|저항)
measures: |-
  [mck]?m[23²³]?|met(?:er|re)s?|ft|feet|foot|in|inch(?:es)?|yd|[mk]?g|gr|grams?|oz|lbs?|m?l|lit(?:er|re)s?|cc
  |[毫厘]?米|平方米|[千毫]?克|公斤|毫?升|[мс]?м|к?г|м?л
materials: |-
  wire|cable|cord|glue|adhesive|loctite|epoxy|silicone|solder|flux|paste|grease|tape|tub(?:e|ing)|sleev|shrink|coating|varnish
  |lacquer|paint|potting|compound|resin|foam|filament|draht|litze|kabel|kleb|schlauch|lack|провод|клей|припой|лак
  |线|缆|胶|锡|漆|脂|焊剂|套管|热缩|酒精
pieces: units?|sets?|szt\.?|ks|шт\.?|uds?\.?|stück|개|세트|本|枚|pcs?\.?|pieces?|ea\.?|each|x|off|nos?\.?|stk\.?|个|個|只|件|颗|片|套|根|块|条|台|支|粒
as_required: a/?r|as req(?:uired|'?d)|ref|按需|若干|适量|適量
# Before a quantity that is an estimate.
about: '[~≈>≥]|ca\.?|approx\w*\.?|about|around|min\.?|ok\.|env\.|около|[大]?[约約]|약'
# Headers that stand for the quantity only above small whole numbers, in a list that has nothing else to count.
maybe_quantity: [number, num, numbers, nos, units, nombre, numero, número, liczba, число, 数]
labels: |-
  (?:grand |sub-? ?)?totals?\b|notes?\b|approved\b|checked\b|prepared\b|bill of materials|page ?\d
  |(?:元器?件|器件|物料)?总数量?|合\s*计|总\s*计|小\s*计|共\s*计|编\s*制|制\s*表|审\s*核|批\s*准|校\s*对|拟\s*制|备\s*注|注\s*[:：]|说明\s*[:：]|单元失效率
