# How a BOM row is recognised by its words. Part numbers are in families/, other languages' names in names.yaml.
# The designator's prefix names the likely groups, the row's text picks a group, and the first member of that group that
# fits gives the type. Patterns see one cell at a time, in lower case, with _ \ : as spaces.
#
#   words    whole words, with or without a plural s; the first in a text wins, unless one of `heads` follows it
#   zh       Chinese words; the last in a phrase wins, as the noun stands last
#   values   a whole value, which counts only under a prefix that allows the group
#   hints    words that choose a member but do not prove the group
#   unless   words that rule the group out
#   covers   groups whose parts go by this group's words too, so that the words do not overrule their numbers
#   rivals   types that exclude each other: a row that names only another one overrules its part number
#   by_pins  the guess for a part of at most so many pins, when nothing else is known
#   is       the type, in the words of parts/vocabulary.yaml
#   functions  narrow the type: the first whose pattern is found in the text that matched
#   guess    what is assumed when this member is taken
#
# `otherwise` is the cautious member: among the usual ones, one with a high rate.

# The word before one of these names the part's neighbour or its job: LED driver, relay socket, ESD bag.
heads: |-
  driver|controller|bridge|supervisor|socket|holder|clip|cage|bus ?-?bar|cover|bracket|label|bezel|spacer|heat ?-?sink
  |bag|foam|mat|packaging|gasket|knob|retainer|insulator|protector|fuel gauge|charger|protection (?:ic|diode|array)

# A group with * is taken on the prefix alone.
prefixes:
  R: [resistor*, potentiometer, suppressor, inductor, fuse, photo]
  RS RSH RSNS: [resistor*]
  RN RA RT TH NTC RTH RK: [resistor*, fuse]
  RP: [resistor*, potentiometer]
  RV VR: [potentiometer, suppressor, ic, resistor]
  POT TRIM RW: [potentiometer*, resistor]
  C: [capacitor*]
  CE EC CY CX: [capacitor*, switch, connector, crystal]
  CP CT TC CB VC: [capacitor, switch, transformer, connector, crystal, connection]
  L: [inductor*, filter, transformer, led]
  FB BEAD FER FE LB CMC: [inductor*, filter]
  FL FLT FIL LF: [filter*, inductor, transformer]
  D CR VD: [diode*, suppressor, led, photo, thyristor]
  ZD DZ VZ: [diode*, suppressor]
  Z: [diode*, suppressor, inductor, filter, crystal]
  BR DB BD GL: [diode, connector, inductor]
  TVS ESD MOV VAR ZNR GDT RU FV SG: [suppressor*]
  LED RGB: [led*]
  LD DL DS HL: [led*, lamp, diode, display]
  Q VT: [transistor*, thyristor, photo, optocoupler, crystal]
  VS TY SCR: [thyristor*, transistor]
  HG: [display*, module, led]
  V: [transistor, diode, suppressor, led, thyristor, ic, optocoupler]
  T TR: [transformer*, transistor, thyristor]
  TX XFMR TF: [transformer*]
  TA TV: [transformer, suppressor]
  U IC: [ic*, module, optocoupler, suppressor, relay, crystal, photo, display, transistor]
  DD DA REG VREG IO US CI: [ic*, module, optocoupler, diode]
  N: [ic, module, optocoupler, diode]
  OC OK ISO OPTO VU PHC: [optocoupler*, ic, relay]
  OP PC: [optocoupler, ic, relay]
  K RLY RY REL RELAY KA KV KM: [relay*, switch]
  RL: [relay*, resistor]
  SW BTN KEY SB PB BUTTON ENC MX: [switch*]
  S SA: [switch*, ic]
  J CN CON CONN XS XP TB USB HDR JK SWD JTAG ISP SV SL RJ FPC CARD SIM XW BU: [connector*, feature, connection, accessory]
  XT: [connector*, crystal, feature, connection]
  P PL: [connector*, feature, potentiometer, connection, accessory]
  JP JMP: [connector*, feature, resistor]
  X: [crystal, connector*, feature, connection, accessory]
  Y XTAL OSC CRY ZQ BQ QZ: [crystal*]
  F FU FUSE PTC: [fuse*, suppressor, inductor, feature]
  PS MOD: [module, ic]
  M: [motor, transistor, module, feature, hardware]
  H: [feature, hardware, connector, lamp, led]
  TP FID FD MH HOLE LOGO NT SJ FLG: [feature*]
  SCREW STANDOFF NUT HS LBL: [hardware*]
  PCB: [board*]
  BT BAT BATT BZ BUZ LS SP SPK ANT AE MK MIC GB HA BA WA: [other*, connector, feature]
  PWS: [module*]
# Under these prefixes only a part number can prove another group.
firm: [R, C]
# These are used for other groups too, so the prefix alone is only a guess.
loose: [Z, LD, DL, DS, HL, T, TR, DD, DA, OC, OK, ISO, RL, S, SA, X, XT, SV, SL, CE, EC, CX, CY, IO, US, CI, VS, HG, BU, RU, FV, SG]
# What a prefix means besides in Russian or German drawings. The text has to prove it, but is no conflict then.
abroad: {D: [ic, optocoupler], Q: [switch]}

groups:
  feature:
    unless: d-?sub
    words: |-
      test ?-?(?:point|pad)|fiducial|passmarke|(?:mount(?:ing)?|tooling|screw|stand-?off) ?-?(?:hole|pad)|^hole|logo|net ?-?tie
      |solder ?-?(?:jumper|bridge|pad)|^pp smt|^tp ?(?:smd|smt|pad)|silk ?screen|mouse ?bite|^tp[bp]\d|pcb antenna
      |trace antenna|^test 1p|^pwr flag|board outline|touch ?-?pad(?= mod|$)|^mounting$|^(?:a[34]l?|letter|dina[34]) ?-?(?:frame|loc|l)|^frame
      |(?:(?:un|non-?)?plated|n?pth|m\d(?:\.\d)?|drill(?:ed)?|fixing) hole|(?:wire|pogo|probe) ?-?pad|solder ?wire|tag-? ?connect|^(?:smd |copper |awg ?\d+ |\d+ ?awg )?pad$|castellat\w+
    zh: 测试点|測試點|测试焊盘|安装孔|定位孔|螺丝孔|基准点|光学点|mark点
    otherwise: {is: mechanical}

  hardware:
    yields: true  # to any other group in the same text
    words: |-
      screw|bolt|nut|washer|stand ?-?off|spacer|rivet|heat ?-?sink|bracket|^label|printable label|sticker|enclosure|rubber f(?:oo|ee)t
      |bumpon|cable tie|light ?pipe|knob|gasket|(?:rf|emi) shield|shield(?:ing)? (?:can|cover|frame)|thermal pad
      |(?:front|rear) panel|name ?plate|adhesive|solder paste|heat[ -]?shrink|bus ?-?bar|bezel|retainer|insulator|grommet
      |(?:copper|nickel|brass|steel|alumini?um) (?:strip|bar|plate|sheet|foil|tape|block)|(?:screening|shielding) can|clip(?!-? ?(?:on|in|bond))
      |cage(?! clamp)|cover|holder|key ?cap|cable gland|thermal (?:paste|grease|compound|tape)|conformal coat\w*|glue|epoxy$
      |(?:esd|static|shielding|plastic|poly|zip|barrier) (?:bag|foam|mat|box)|^bag|carton|cardboard|^packaging|(?:packing|shipping|gift) (?:box|list|material)
      |desiccant|bubble wrap|(?:user|instruction|operating|installation) (?:manual|guide|instruction)|^manual$|quick ?start|leaflet|certificate
      |warranty card|^(?:assembly )?drawing|^schematic|^firmware|^software|^document\w*|stencil
    zh: |-
      螺[钉丝母栓柱]|螺絲|垫[圈片]|[平弹]垫|铜柱|铆钉|散热[片器]|支架|标签|铭牌|外壳|机箱|机壳|面板|屏蔽[罩盖框]|导光[柱条]|扎带
      |脚垫|[键旋]帽|按键帽|说明书|合格证|包装[箱盒袋]|纸箱|锡膏|焊锡丝?|三防漆|硅脂|[上下底]壳|盖板|热缩[套]?管|尼龙柱|绝缘[片垫]|导热[垫胶]
      |铜[排条片带]|母排|汇流[排条]|镍[片带]|卡扣|线夹|屏蔽夹|笼子|静电袋|干燥剂|泡棉|珍珠棉|彩盒|保修卡|装箱单|图纸|贴纸|胶[水带]
    otherwise: {is: mechanical}

  accessory:  # named after the part that it goes with
    words: |-
      (?:led|terminal|relay|switch|connector|fuse|battery|button) (?:spacer|cover|bracket|label|screw|nut|bezel|lens)(?=s?$|s?,)
      |^(?:conn\w*,? )?(?:[qxz]?sfp\S* )?cage(?! clamp)|^conn\w*,? (?:cover|dust cap|backshell|hood|strain relief|keying|jack ?screw|screw ?lock)
      |(?:switch|button|tactile) cap(?=s?$|s?,)|^cap (?:tactile|pushbutton)|(?:rfi?|emi) shield clip
    otherwise: {is: mechanical}

  connection:
    otherwise: {is: hand-soldered solder-joint, guess: cautious}
    members:
      - {is: reflow solder-joint, words: 'reflow(?:[ -]solder(?:ed)?)? (?:joint|connection)', zh: '[回再]流焊点'}
      - {is: hand-soldered solder-joint, words: '(?:hand[ -])?solder(?:ed)? (?:joint|connection)', zh: '焊接?点|焊接?點'}
      - {is: screw-terminal, words: '^screw (?:terminal|connection)(?=s?$)', zh: '螺[丝钉]连?接点'}
      - is: crimp
        words: |-
          crimp(?:ed)?(?: (?:joint|connection|terminal|contact))?(?=s?$)|crimp (?:terminal|contact|pin|socket)(?!s? housing)|(?:wire|bootlace) ferrule
          |^(?:conn\w*,? )?(?:term(?:inal)?|socket|pin|contact|ring|spade|qc)(?!.*(?:\d ?pos|housing|hsg)).*(?:crimp|\d\d ?awg)|cable lug|ring terminal
        zh: 压接[点端]子?|冷压端子|压线端子|线鼻子?
      - {is: clip, words: '(?:battery|fuse) ?clip', zh: '保险丝夹|电池夹'}
      - {is: wire-wrap, words: 'wire[ -]?wrap(?:ped)? (?:joint|connection)', zh: 绕接点}
      - {is: spring-contact, words: 'spring contact|pogo(?: ?pin)?', zh: '弹簧针|弹片'}
      - {is: plug-contact, words: 'plug(?:-in)? contact|test link', zh: '插接点|压板'}

  board:
    words: |-
      ^(?:bare |blank |raw |main )?(?:pcb|pwb|(?:printed )?circuit board)(?=$|[,(]| (?:\d|fr-?4|rev|fab|bare|blank))|^bare board|^плата printed circuit board|^printed circuit board плата
      |(?<!for )(?<!on )(?:printed )?circuit board$
    zh: (?:印[制刷](?:电路|线路)?板|电路板|线路板|pcb板|光板|裸板|万[用能]板)(?!组件)
    otherwise: {is: board}

  resistor:
    words: (?:fuse )?resistor|res|resistance|^r(?:-(?:us|eu))? ?(?:0201|0402|0603|0805|1206|1210|2010|2512|axial)|shunt resistor
    zh: 电阻器?|電阻器?
    covers: [suppressor, potentiometer, fuse, photo]
    rivals: {film resistor: '(?:thick|thin|metal|carbon) film|[厚薄]膜', wirewound resistor: 'wire ?-?wound|线绕|绕线'}
    values: \d*[.,]?\d+ ?(?:[rkmω]\d*|[km]? ?(?:ω|ohms?))?(?:[ /,].*)?
    members:
      - {is: thermistor, words: 'thermistor|ntc|ptc(?! ?(?:reset|fuse))', zh: '热敏电阻器?',
         prefixes: RT TH NTC RTH}
      - is: resistor-network
        words: (?:resistor|res|r) ?(?:network|array|pack)
        zh: 排阻|电阻排|电阻网络|网络电阻
        hints: array|network|0[46]0[23] ?x ?[248]
        prefixes: RN
      - {is: wirewound power resistor, hints: 'wire ?-?wound|cement|线绕|绕线|水泥'}
      - {is: film power resistor, hints: 'to-?2(?:20|47|63)|d2?pak|metal oxide|金属氧化|power resistor|功率电阻'}
      - {is: composition resistor, hints: 'carbon comp\w*|实芯'}
      - is: film chip resistor
        hints: &chip |-
          (?<!\d)(?:01005|0201|0402|0603|0805|1008|1206|1210|1218|1808|1812|2010|2220|2512|1005|1608|2012|3216|3225)(?!\d)
          |sm[dt]|chip|melf|surface mount|(?:res|cap)c\d{4}|贴片|片式|貼片
      - {is: film leaded resistor, hints: 'axial|res-th|(?<!\d)0(?:309|411|414)(?!\d)|(?:metal|carbon) film|tht|through hole|0?20[47]|金属膜|碳膜|插件|直插'}
    otherwise: {is: film leaded resistor, guess: cautious}

  potentiometer:
    unless: digital|digipot|数字
    words: potentiometer|pot|rheostat|poti|r-?trim[a-z]?|res-adj
    zh: 电位器|電位器|可[调变]电阻器?
    values: '[ab]?\d*[.,]?\d+ ?k\d*'
    members:
      - {is: wirewound power potentiometer, hints: 'wire ?-?wound|线绕'}
      - {is: cermet trimmer, words: 'trim ?-?pot|trimmer(?! cap)(?: resistor| potentiometer)?', hints: 'trim|cermet|微调'}
      - {is: composition potentiometer, hints: 'composition|carbon|实芯|碳膜'}
    otherwise: {is: film potentiometer, guess: cautious}

  capacitor:
    unless: super ?-?cap\w*|ultra ?cap\w*|edlc|超级电容|法拉电容
    words: capacitor|cap(?= ?[,\d.]| (?:cer|alum|tant|film|poly|elec|sm[dt]|trim|mica)|$)|^c(?:-(?:us|euc?))? ?(?:0201|0402|0603|0805|1206|1210|1812)|^cap-(?:smd|th)|^cp (?:radial|elec)
    zh: 电容器?|電容器?
    covers: [filter, other]
    rivals:
      ceramic capacitor: cer|ceramic|mlcc|陶瓷
      tantalum capacitor: tant\w*|钽|electrolytic|电解
      aluminium capacitor: alum\w*|electrolytic|[铝电]解|铝
      metallised-film capacitor: film|薄膜
    values: \d*[.,]?\d+ ?[pnuμm]\d*f?(?:[ /,@-].*)?|\d{3}[jkm]?
    members:
      - {is: ceramic variable-capacitor, hints: 'trimmer|variable|微调|可调'}
      - {is: feed-through-capacitor, hints: 'feed ?-?thr(?:u|ough)|穿心'}
      - {is: tantalum leaded capacitor, hints: '(?:tant\w*|钽).*(?:radial|axial|dipped|tht|插件|直插)'}
      - {is: tantalum chip capacitor, hints: 'tant\w*|^cap, ?ta|capmp\d+|钽|鉭|cp eia|(?<!\d)(?:3528|6032|7343)(?!\d)|case-[a-e]|^smc [a-e]$|cap-smd l[\d.]+-w[\d.]+(?:-r)?-[rf]d'}
      - is: aluminium capacitor
        words: e-?cap
        hints: electrolytic|elec|elect|^cap, ?al|alum\w*|polymer|电解|電解|固态|cp radial|^e\d[,.]?\d?-\d|cp axial|cap-(?:smd|th) bd\d[\d.]*|capae\w*|panasonic [a-g]|\d(?:\.\d)? ?x ?\d+(?:\.\d)? ?mm
      - is: metallised-film capacitor
        hints: film|polyester|polypropylene|mylar|mk[pst]|cbb|c rect|x2(?=\s|$)(?<![\dx]x2)|薄膜|金属膜|涤纶|聚丙烯|聚酯|安规
      - {is: mica capacitor, hints: 'mica|云母'}
      - {is: metallised-film capacitor, hints: '(?:275|305|310) ?v(?:ac)?', prefixes: CX, guess: cautious}
      - {is: ceramic leaded capacitor, prefixes: CY, hints: 'disc|disk|rad-?0\.[1-4]|c0[257][05]-\d{3}x\d{3}|(?:cer|ceramic).*(?:radial|axial)|瓷片|独石|y[12]电容'}
      - is: ceramic chip capacitor
        words: mlcc
        hints: cerm?|ceramic|[xy][5-8][rsvt]|c[0o]g|np[0o]|陶瓷|瓷介
      - {is: aluminium capacitor, hints: 'polari[sz]ed|radial|^cp\d?(?=\s|$)|c?pol|有极性', prefixes: CE EC, guess: cautious}
      - {is: aluminium capacitor, hints: '(?<![\w.])(?:[2-9]\d\d|\d{4,5}) ?[uμ]f?', guess: cautious}
      - {is: ceramic chip capacitor, hints: *chip}
    otherwise: {is: ceramic chip capacitor, guess: cautious}

  inductor:
    words: |-
      inductor|ind|choke|ferrite(?: ?(?:bead|chip))?|bead|cmc|common[ -]?mode(?: choke| filter)?|^coil
      |^l ?(?:0201|0402|0603|0805|1206|1210)|indc\d+x?
    covers: [filter, transformer]
    zh: 电感器?|電感器?|磁珠|扼流圈|电感线圈|共模滤波器
    values: \d*[.,]?\d+ ?[numμ]\d*h(?![a-z]).*|\d+ ?(?:r|ω|ohm)? ?[@/] ?100 ?m.*
    members:
      - {is: variable-inductor, hints: 'variable|tunable|可调'}
    otherwise: {is: inductor}

  transformer:
    words: transformer|xfr?mr|^e(?:e|i|fd|td|pc)-?\d\d(?![\d-])
    zh: 变压器|變壓器|互感器|变流器|变换器(?<=[流压]变换器)
    members:
      - {is: flyback-transformer, hints: 'fly ?back|反激|高频|ee\d\d|efd\d\d'}
      - {is: rf transformer, words: balun, zh: 巴伦, hints: 'rf|射频'}
      - {is: pulse-transformer, hints: 'pulse|ethernet|lan|10/100|base-?t|gate drive|脉冲|网络'}
      - {is: audio-transformer, hints: 'audio|音频'}
      - {is: instrument-transformer, hints: 'current|voltage|互感器|变流器|变换器'}
      - {is: power transformer, hints: 'power|mains|pwr|电源|工频'}
    otherwise: {is: power transformer, guess: cautious}

  suppressor:
    members:
      - {is: gas-discharge-tube, words: 'gas discharge(?: tube)?|gdt|spark gap|surge arrest[eo]r', zh: 放电管, prefixes: GDT}
      - is: suppressor
        functions: {varistor: 'varistor|mov|^r[uv]|[压壓]敏', tvs: .}
        words: |-
          (?:diode[ ,]*)?(?:tvs|transil)|^esd|protection (?:diode|array)|(?:esd|surge) protector|esd (?:prot\w*|supp\w*|diode|array)|transient (?:voltage )?supp\w*|varistor|mov|^rv disc
        zh: 压敏电阻器?|壓敏電阻|瞬[态变](?:电压)?抑制(?:二极管|器|管)?|(?:tvs|esd)(?:保护)?(?:二极管|管|器件)|静电(?:保护|放电)(?:二极管|管|器件)?
    otherwise: {is: suppressor}

  led:
    unless: (?:led|display).{0,30}(?:driver|controller)|驱动
    members:
      - {is: ingaas laser-diode, words: laser diode, zh: 激光二极管, guess: cautious}
      - {is: addressable-led, words: neo ?pixel}
      - is: led
        words: '(?:diode[ ,]*)?led|light[ -]emitting(?: diode)?|(?:ir|infrared) emitter|chipled|led[a-z]{1,2}(?=\d{3})'
        zh: 发光二极管|發光二極體|发光管|发射管|led(?:指示)?灯|灯珠|[红绿蓝黄白]灯
    values: (?:red|green|blue|yellow|amber|orange|white|rgb|grn|[红绿蓝黄白橙]色?)(?:[ /,(].*)?
    covers: [display, photo, optocoupler]
    otherwise: {is: led}

  display:
    unless: driver|decoder|controller|驱动
    words: (?:7|seven|14)[ -]?seg(?:ment)?|led (?:display|matrix)|bar ?graph
    zh: 数码管|數碼管|点阵
    otherwise: {is: led-display}

  optocoupler:
    words: opto ?-?(?:coupler|isolator|iso|koppler)|photo ?-?coupler|opto|(?:transistor|triac|logic) output opto\w*
    zh: 光电?耦合?器?|光藕|光电隔离器
    otherwise: {is: optocoupler}

  photo:
    words: photo ?-?(?:diode|transistor|detector|resistor|interrupter)|ldr|^r photo|(?:ir|infrared) (?:\d+ ?khz )?receiver
    zh: 光[敏电](?:[二三]极管|电阻)|红外接收管
    otherwise: {is: photodetector}

  thyristor:
    words: thyristor|triac|scr|diac
    zh: 可控硅|晶闸管
    otherwise: {is: thyristor}

  diode:
    unless: ideal diode|diode controller
    words: diode|^sod-?\d{3}[a-z]{0,2}(?= l\d)|^sm[abc](?= l\d)
    covers: [suppressor, led, photo, thyristor]
    zh: 二极管|二極[體管]
    values: \d+(?:[.,]\d)? ?v\d?
    members:
      - is: zener
        words: zener|z-diode
        zh: 稳压(?:二极)?管|齐纳(?:二极管)?|穩壓管
        hints: ^\d+(?:[.,]\d)? ?v\d?$
        prefixes: ZD DZ VZ
      - {is: varactor, words: 'varactor|varicap', zh: 变容二极管}
      - {is: pin-diode, words: '^pin diode|diode,? pin'}
      - is: fast-recovery-diode
        hints: (?:ultra|super) ?-?fast|fast rec\w*|快恢复|超快
      - is: switching-diode
        hints: switching|small signal|开关
      - is: rectifier
        words: '(?:bridge )?rectifier(?: bridge)?|bridge rect|schottky|diode bridge'
        zh: 整流(?:二极管|管|桥堆?|器)|肖特基(?:二极管)?|桥堆
      - {is: diode, hints: 'gen(?:eral)? ?purp\w*|通用|普通'}
    otherwise: {is: diode, guess: cautious}

  transistor:
    unless: (?:mosfet|fet|gate|igbt).{0,12}(?:driver|drvr)|(?:mosfet|fet|gate|igbt).{0,30}controller|darlington (?:transistor )?array|transistor array|驱动|opamp|op amp|amplifier ic
    words: transistor|trans(?= [np]| prebias)
    zh: 晶体管|電晶體
    covers: [optocoupler, photo, thyristor, relay]
    rivals: {bipolar transistor: 'npn|pnp|bjt|bipolar|三极管', field-effect transistor: 'mos ?fet|j?fet|[np][ -]?ch(?:annel)?|场效应|mos管'}
    packages: sot-?(?:23|89|223|323)(?!-?[4-8])|to-?(?:92|126|220|247|252)
    members:
      - {is: igbt, words: igbt}
      - is: field-effect transistor
        words: mos ?fet|j?fet|[np]-?(?:mos|fet)|[np][ -]?ch(?:annel)?
        zh: 场效应(?:晶体)?管|mos管|場效應管
      - {is: bipolar power transistor,
         hints: '(?:[np][np][np]|bjt|三极管).*(?:to-?2[2456]\d|d2?pak)'}
      - is: bipolar transistor
        words: npn|pnp|bjt|bipolar transistor
        zh: 三极管|三極[管體]
    otherwise: {is: field-effect transistor, guess: cautious}

  module:
    unless: (?:sfp|memory|generic) module|(?:lcd|oled|tft|display) (?:controller|driver)(?! board| module)
    members:
      - is: radio-module
        words: (?:wi[ -]?fi|bluetooth|ble|lo ?ra(?:wan)?|radio|rf|gps|gnss|gsm|lte|[2-5]g|nb-?io ?t|zig ?bee|wireless|(?:rf )?txrx) mod(?:ule)?|^mod\d+
          |^rf (?:gps|gsm)(?= )|wifim|wirelm|buletm|gpsm|^comm-(?:smd|th)|(?:gps|gnss) receiver module
          |(?:raspberry ?|r)pi ?-?pico|arduino|teensy|pro ?micro|xiao|xbee|nodemcu|wemos|^particle|feather|dev ?kit\w*|(?:blue|black) ?pill|nice ?!? ?nano|^rpi|^pico(?= ?w|$)|d1 ?mini|daisy ?seed
        zh: (?:wi[ -]?fi|蓝牙|无线|射频|gps|lo ?ra|4g|通[信讯])模[块组]
      - is: power-module
        words: |-
          ^(?:isolated )?[ad]c[ /-]?dc conv(?:erter)?(?=.*\d ?w\b)|converter [ad]cdc|^conv [a-z]|(?:power|[ad]c[ /-]?dc) (?:supply |converter )?module|pwrm
          |(?:isolated|pol) module|^[ad]c-?dc[ -](?:sip|dip|th)
        zh: 隔离电源(?!芯片)|电源模[块组]|模块电源|dc[/-]?dc模块
      - {is: display-module, words: '(?:lcd|oled|tft|display) module|^lcd|^oled|^tft|^display|nixie(?: tube)?|vfd (?:tube|display)', zh: '(?:液晶|显示)(?:屏|模[块组])|液晶|辉光管'}
      - {is: optical-module, words: '(?:optical|fibre|fiber) module', zh: 光模块}
      - is: module
        words: ^module|(?<= )module$|breakout board|(?:camera|compute|sensor) module|raspberry ?pi|nucleo|^power supply
        zh: 模[块组]|开关电源|核心板|开发板
    otherwise: {is: module}

  ic:
    words: ic|integrated circuit|asic|controller|supervisor
    zh: 芯片|集成电路片?|積體電路|集成块|晶片
    packages: |-
      [a-z]{0,2}qf[pn]|[a-z]{0,2}dfn|[a-z]{0,2}bga|[a-z]{0,3}sop|soic|so-?\d+|[a-z]?son|wlcsp|lfcsp|plcc|p?di[pl]-?\d+(?! ?sw)|sc-?70-[56]|sot-?23-[568]
    covers: [module, optocoupler, suppressor, relay, crystal, photo, led, other]
    rivals:
      processor: mcu|s?ram|micro ?-?(?:controller|processor)(?!.{0,3}(?:reset|superv))|mpu|cpu|dsp|soc|cortex|core|flash|\d ?(?:kb|mhz)|单片机|处理器|控制器
      fpga: fpga|cpld|可编程
      programmable-memory: e?eprom|flash|fram|memory|存储|闪存
      analogue: |-
        ldo|regulator|reg (?:linear|buck|boost)|op ?-?amp|amplifier|comparator|vref|reference|supervisor|reset|monitor|watchdog|[ad]dc|dac|sensor|driver|pmic|charger
        |converter|potentiometer|codec|meter\w*|稳压|放大|运放|复位|传感|驱动|转换
    members:
      - is: mos supervisor 300
        guess: size
        words: |-
          (?:micro ?-?(?:controller|processor)|mcu|mpu|cpu|[uμ]p|processor)[ ,]+(?:reset|supervisor\w*|monitor|watchdog)|^(?:ic )?supervisor
          |reset (?:ic|circuit|generator|controller)
        zh: 复位(?:芯片|电路)|监控芯片
      - is: mos processor 32
        hints: (?<!for )(?:arm )?cortex|(?<!for )arm\d*|risc-?v
      - is: mos processor 32
        guess: size
        words: (?:mcu|micro ?-?(?:controller|processor)|mpu|cpu|dsp|soc|processor)(?![ -](?:interface|compatible|controlled|power|core supply))
        zh: 单片机|微?处理器|微控制器
        hints: \d ?kb.*\d ?mhz.*(?:adc|timer|uart|ram|converter)|\d ?mhz.*\d ?kb flash
      - {is: fpga, words: '(?:fpga|cpld)(?! (?:config|power))', zh: '可编程逻辑(?:器件)?|门阵列'}
      - is: mos programmable-memory 1048576
        functions: {flash: 'flash|emmc|闪存', eeprom: eeprom}
        guess: size
        words: e?eprom|flash(?! (?:adc|led))|fram|emmc
        zh: 存储器|闪存
      - {is: mos dram 1048576, guess: size, words: 's?dram|(?:lp)?ddr\d?l?(?! (?:term|vtt|power))'}
      - {is: mos sram 1048576, guess: size, words: 'p?sram|static ram'}
      - is: mos gate 100
        words: (?:nand|nor|and|or|xor|logic) gate|gate (?:nand|nor|and|or|xor)|flip[ -]?flop|shift reg\w*|schmitt|hex inverter|ic (?:inverter|ff|latch|buf(?:fer)? (?:non-)?invert)
        zh: 与非门|或非门|[与或非]门|反相器|触发器|锁存器|移位寄存器
      - {is: bipolar transistor-array 100, words: 'darlington (?:transistor )?array|transistor array'}
      - is: mos interface-controller 60000
        guess: size
        words: ethernet (?:phy|controller|switch)|phy|usb hub|hub controller|rf (?:txrx|transceiver)|codec
        zh: 以太网(?:控制器|收发器)
      - is: mos interface-controller 10000
        guess: size
        words: usb.{0,12}(?:uart|serial|bridge|controller)|can controller|(?:uart|i2c|spi) bridge
        zh: usb转串口
      - is: mos analogue 10000
        functions: {data-converter: '^(adc|dac|a/d|d/a|analog.to)|meter(ing)? ic|转换|计量', sensor: 'sensor|transducer|accel|gyro|imu|传感|加速度', power-manager: .}
        guess: size
        words: adc|dac|a/d|d/a|analog.to.digital|accelerometer|gyro\w*|imu|(?:temp\w*|pressure|humidity|hall|current) sensor|(?:current|voltage) transducer|pmic|charger|fuel gauge|energy meter(?:ing)? ic|battery (?:monitor|management)
        zh: 模数转换器?|数模转换器?|温度传感器|加速度计|计量芯片
      - {is: mos clock 10000, guess: size, words: 'rtc|real[ -]?time clock', zh: '实时时钟|时钟芯片'}
      - {is: mos port-expander 3000, guess: size, words: '(?:i/?o|gpio|port) ?(?:expander|extender)'}
      - is: mos logic 1000
        functions: {isolator: 'iso|隔离', transceiver: 'transceiver|txrx|收发|^rs'}
        guess: size
        words: |-
          transceiver|txrx|(?:digital|dgtl?) iso(?:lator)?|level (?:shift\w*|translator|converter)|(?:voltage )?translator|trnsltr|buffer(?! amp)|mux|multiplexer|decoder
          |rs-?(?:232|422|485)|bus switch
        zh: 收发器|数字隔离器|电平转换器?|缓冲器|译码器|多路复用器
      - is: mos analogue 1000
        functions:
          switching-regulator: buck|boost|step|switching|dc.?dc|pwm|[降升]压
          driver: driver|drvr|驱动
          power-switch: load|side|power|负载
        guess: size
        words: |-
          buck|boost|step[ -]?(?:down|up)|switching (?:reg\w*|conv\w*)|reg(?:ulator)? (?:buck|boost)|dc[ /-]?dc|pwm controller|driver|drvr|charge pump
          |(?:load|high[ -]side|low[ -]side|usb power|power[ -]distribution|pwr) switch(?:er)?|audio amp\w*|ideal diode|digital pot\w*|e-?fuse|hot[ -]?swap controller
        zh: 驱动器|负载开关|降压|升压|电源管理|功放|数字电位器
      - is: mos analogue 300
        functions:
          amplifier: amp|放大|运放
          comparator: comparator|比较
          linear-regulator: ldo|reg|稳压
          reference: ref|基准
          supervisor: supervisor|reset|detector|watchdog|看门狗
          analogue-switch: switch|开关
        guess: size
        words: |-
          op ?-?amp|operational amp\w*|amplifier|comparator|ldo|(?:linear |voltage )?regulator|reg lin(?:ear)?|vreg|vref|voltage ref\w*|supervisor|power[ -]on[ -]reset
          |voltage detector|watchdog|(?:analog(?:ue)?|ic) switch
        zh: 运算放大器|运放|放大器|比较器|稳压器|三端稳压(?!管)|稳压芯片|基准源|电压基准|看门狗|模拟开关
      - {is: mos logic 30000, hints: '[a-z]{0,2}bga|[a-z]?qfp', guess: cautious}
      - {is: mos analogue 300, hints: 't?sot-?\d+|sc-?70|to-?(?:92|220|252|263)|d2?pak', guess: cautious}
    by_pins: {6: mos analogue 300, 28: mos analogue 1000, 48: mos logic 10000, 99: mos logic 30000, 3000: mos processor 32}
    otherwise: {is: mos analogue 1000, guess: cautious}

  relay:
    unless: relay (?:driver|socket)
    words: relay
    zh: 继电器|繼電器
    members:
      - {is: solid-state-relay, words: 'solid[ -]state relay|ssr|photo ?mos', zh: '固[态体]继电器', hints: solid state}
      - {is: reed relay, hints: 'reed|干簧|舌簧'}
      - {is: latching-relay, hints: '(?<!non-)(?<!non )latch\w*|bistable|磁保持|双稳态'}
      - {is: contactor, words: contactor, zh: 接触器}
    otherwise: {is: relay}

  switch:
    unless: '[a-z]{0,2}[dq]fn|[a-z]{0,2}[mts]sop|sc-?70|sot-?23|wlcsp|[a-z]?qfp|(?:load|analog|ethernet|bus) switch|(?:high|low).side'
    words: switch|^sw
    zh: 开关|開關
    members:
      - {is: circuit-breaker, words: 'circuit breaker|mcb', zh: '断路器|空气开关'}
      - {is: dip-switch, hints: 'dip ?-?(?:sw\w*|x\d+)|(?:switch|sw),? (?:slide )?dip|拨码'}
      - {is: rotary-switch, words: '(?:rotary|incremental) encoder', zh: 编码器, hints: 'rotary|encoder|旋转|转换开关|波段'}
      - {is: rocker-switch, hints: 'rocker|船[形型]'}
      - {is: reed switch, hints: 'reed|干簧'}
      - {is: thermal switch, words: thermostat, hints: 'thermal|温度|温控'}
      - {is: limit-switch, hints: 'limit switch|限位|行程'}
      - {is: toggle-switch, hints: 'toggle|钮子'}
      - {is: slide-switch, hints: 'slide|拨动|滑动'}
      - is: pushbutton
        words: push ?-?button|button|tact(?:ile)?|^key-(?:smd|th)|key ?sw(?:itch)?|cherry mx|mx ?only
        zh: 按[键钮]|按鍵|轻触开关
        hints: push|momentary|轻触
    otherwise: {is: toggle-switch, guess: cautious}

  connector:
    unless: solder ?-?(?:jumper|bridge)|^(?:plated|mounting) ?hole|wire ?-?pad|solder ?wire|tag-? ?connect|^test ?point(?= test| pad)
    words: |-
      connector|conn|con(?=\d)|(?:pin ?|box ?)?(?:header|hdr)|pinhd|recept[ai]cle|rcpt|socket|jack|plug|(?:screw ?-?)?term(?:inal)?[ -]?(?:block|blk|strip)
      |screw ?-?terminal|terminal|jumper|shunts?/jumper|shunt(?=, ?(?:100 ?mil|2(?:\.54)? ?mm))|d-?sub|(?:micro|mini) ?-?usb|usb[ -](?:type[ -]?)?[abc]|usb-?(?:mini|micro)[ab]*|micro ?-?sd|^ma\d\d-[12]|^sd(?:hc| ?card)|servo ?port|type-c|molex|jst|samtec|picoblade|battery ?pad
      |(?:battery|fuse|card|cell|sim|sd|lamp|cr\d{4}) ?holder|sodimm
    zh: 连接器|連接器|接插件|插[座头针]|插頭|排[针母]|[针母卡]座|座子|端子[排台座]?|接线[柱座]|[弯直]针|跳线帽|短路帽|牛角|电池座|保险丝?座|接口
    members:
      - {is: ic-socket, words: '(?:ic|di[pl]|plcc)[ -]socket', zh: 'ic[插]?座|芯片座'}
      - {is: coaxial connector, words: 'bnc|u\.?fl|i-?pex|mmcx|coax(?:ial)?', zh: '射频(?:连接器|座)|天线座', hints: 'r?p?-?sm[ab]|mcx|同轴'}
      - {is: modular connector, words: 'rj-?(?:45|1[12])|magjack|8p8c', zh: 网口, hints: 'modular|(?:audio|phone|stereo) jack|耳机'}
      - {is: card-edge connector, hints: 'card ?-?edge|edge ?card|(?:so)?dimm|pci ?e?|m\.2|金手指'}
      - {is: circular connector, hints: 'circular|xlr|m12|航空|圆形'}
      - is: rectangular connector
        hints: |-
          header|hdr|pinhd|pin ?socket|recept[ai]cle|rcpt|usb|d-?sub|hdmi|f[fp]c|jst|molex|samtec|idc|din ?41612|\d+ ?pos\w*|(?<![\d.])\d+ ?x ?\d+(?![\d.])|\d+ ?-?(?:p|pin|way)
          |term\w*|conn-(?:th|smd)|2\.54|排[针母]|端子|矩形|欧式|[弯直]针|\d+[线芯]
    otherwise: {is: rectangular connector, guess: cautious}

  crystal:
    unless: divider|counter|timer
    values: \d*[.,]?\d+ ?(?:[mk]hz|m)(?![a-z]).*|\d\d?[.,]\d{3,6}k?
    members:
      - {is: oscillator, words: '(?:crystal |mems )?(?:oscillator|osc)|[tvo]c?xo|xo|(?:ceramic )?resonator', zh: '有源晶振|振荡器|陶瓷谐振器', prefixes: OSC}
      - {is: crystal, words: 'crystal|xtal|quartz|hc-?49', zh: '晶振|晶体(?!管)|谐振器'}
    otherwise: {is: crystal}

  filter:
    words: (?:emi|emc|lc|line|saw|low ?pass|band ?pass) filter|^filter(?! cap)
    zh: 滤波器|濾波器
    members:
      - {is: quartz filter, hints: 'crystal|saw|晶体|声表'}
      - {is: ceramic filter, hints: 'ceramic|ferrite|陶瓷'}
    otherwise: {is: lc filter, guess: cautious}

  fuse:
    words: (?:poly ?-?)?fuse|poly ?switch|pptc|ptc reset\w*|^f(?:0603|0805|1206|1210|1812)$
    zh: 保险[丝管]|保險絲|熔断[器体]|熔丝
    otherwise: {is: fuse}

  lamp:
    unless: led
    members:
      - {is: neon lamp, words: 'neon(?: lamp)?', zh: '氖[灯泡]'}
      - {is: filament dc lamp, words: '(?:incandescent|filament) (?:lamp|bulb)|^lamp|bulb', zh: '白炽灯|灯泡', guess: cautious}
    otherwise: {is: lamp}

  motor:
    unless: driver|controller|connector|header|驱动|接口
    members:
      - {is: stepper-motor, words: stepper motor, zh: 步进电机}
      - {is: servo-motor, words: servo motor, zh: '伺服电机|舵机'}
      - {is: fan, words: 'fan(?!\d)|blower', zh: '风[扇机]'}
      - {is: motor, words: motor, zh: '电动?机|马达'}
    otherwise: {is: motor}

  meter:
    words: panel meter|voltmeter|ammeter
    zh: 电[压流]表
    otherwise: {is: ac panel-meter, guess: cautious}

  other:  # known things of no other family
    zh: 转接板
    members:
      - {is: supercapacitor, words: 'super ?-?cap(?:acitor)?|edlc', zh: '超级电容器?|法拉电容'}
      - {is: battery, words: 'battery|(?:coin|button|lithium) cell', zh: '[电電]池', prefixes: BT BAT BATT GB}
      - {is: buzzer, words: 'buzzer|sounder|^buz-(?:smd|th)', zh: 蜂鸣器, prefixes: BZ BUZ HA}
      - {is: loudspeaker, words: '(?:loud)?speaker', zh: '扬声器|喇叭', prefixes: SPK BA}
      - {is: microphone, words: microphone, zh: 麦克风, prefixes: MIC}
      - {is: antenna, words: antenna, zh: 天线, prefixes: ANT AE WA}
      - {is: solenoid, words: solenoid}
      - {is: cable, words: 'cable|harness', zh: '电缆|线[缆束]|排线|导线|[延连][长接]线'}
    otherwise: {is: other}
