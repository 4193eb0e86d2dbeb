# How a BOM row is recognised. The designator's prefix names the likely groups, the row's text picks a group, and
# the first member of that group that fits gives the type. Patterns see lower-case text, with _ \ : as spaces.
#
#   numbers  the start of a maker's part number
#   words    whole words, with or without a plural s; the first in a text wins
#   zh       Chinese words; the last in a phrase wins, as the noun stands last
#   values   a whole value, which counts only under a prefix that allows the group
#   hints    words that choose a member but do not prove the group
#   unless   words that rule the group out
#   is       the type, in the words of parts/vocabulary.yaml
#   functions  narrow the type: the first whose pattern is found in the text that matched
#   guess    what is assumed when this member is taken
#
# `otherwise` is the cautious member: among the usual ones, one with a high rate.

# A group with * is taken on the prefix alone.
prefixes:
  R: [resistor*, potentiometer, suppressor, inductor, fuse, photo]
  RS RSH RSNS: [resistor*]
  RN RA RT TH NTC RTH: [resistor*, fuse]
  RP: [resistor*, potentiometer]
  RV VR: [potentiometer, suppressor, ic, resistor]
  POT TRIM RW: [potentiometer*, resistor]
  C: [capacitor*]
  CE EC CY CX: [capacitor*, switch, connector, crystal]
  CP CT TC CB VC: [capacitor, switch, transformer, connector, crystal]
  L: [inductor*, filter, transformer, led]
  FB BEAD FER FE LB CMC: [inductor*, filter]
  FL FLT FIL LF: [filter*, inductor, transformer]
  D CR VD: [diode*, suppressor, led, photo, thyristor]
  ZD DZ VZ: [diode*, suppressor]
  Z: [diode*, suppressor, inductor, filter, crystal]
  BR DB BD: [diode, connector, inductor]
  TVS ESD MOV VAR ZNR GDT: [suppressor*]
  LED RGB: [led*]
  LD DL DS HL: [led*, lamp, diode, display]
  Q VT: [transistor*, thyristor, photo, optocoupler, crystal]
  V: [transistor, diode, suppressor, led, thyristor, ic, optocoupler]
  T TR: [transformer*, transistor, thyristor]
  TX XFMR TF: [transformer*]
  TA TV: [transformer, suppressor]
  U IC: [ic*, module, optocoupler, suppressor, relay, crystal, photo, display, transistor]
  DD DA REG VREG: [ic*, module, optocoupler, diode]
  N: [ic, module, optocoupler, diode]
  OC OK ISO OPTO: [optocoupler*, ic, relay]
  OP PC: [optocoupler, ic, relay]
  K RLY RY REL RELAY KA: [relay*, switch]
  RL: [relay*, resistor]
  SW BTN KEY SB PB BUTTON ENC MX: [switch*]
  S SA: [switch*, ic]
  J CN CON CONN XS XP TB USB HDR JK SWD JTAG ISP SV SL RJ FPC CARD SIM: [connector*, feature]
  XT: [connector*, crystal, feature]
  P PL: [connector*, feature, potentiometer]
  JP JMP: [connector*, feature, resistor]
  X: [crystal, connector*, feature]
  Y XTAL OSC CRY: [crystal*]
  F FU FUSE PTC: [fuse*, suppressor, inductor, feature]
  PS MOD: [module, ic]
  M: [motor, transistor, module, feature, hardware]
  H: [feature, hardware, connector, lamp, led]
  TP FID FD MH HOLE LOGO NT SJ FLG: [feature*]
  SCREW STANDOFF NUT HS: [hardware*]
  PCB: [board*]
  BT BAT BATT BZ BUZ LS SP SPK ANT AE MK MIC: [other*, connector, feature]
  PWS: [module*]
# Under these prefixes only a part number can prove another group.
firm: [R, C]
# These are used for other groups too, so the prefix alone is only a guess.
loose: [Z, LD, DL, DS, HL, T, TR, DD, DA, OC, OK, ISO, RL, S, SA, X, XT, SV, SL, CE, EC, CX, CY]

groups:
  feature:
    words: |-
      test ?-?(?:point|pad)|fiducial|passmarke|(?:mount(?:ing)?|tooling|screw|stand-?off) ?-?(?:hole|pad)|^hole|logo|net ?-?tie
      |solder ?-?(?:jumper|bridge|pad)|^pp smt|^tp ?(?:smd|smt|pad)|silk ?screen|mouse ?bite|^tp[bp]\d|pcb antenna
      |trace antenna|^test 1p|^pwr flag|board outline|touch ?-?pad(?= mod|$)|^mounting$|^(?:a[34]l?|letter|dina[34]) ?-?(?:frame|loc|l)|^frame
    zh: 测试点|測試點|测试焊盘|安装孔|定位孔|螺丝孔|基准点|光学点|mark点
    numbers: rc[tuw]-0c
    otherwise: {is: mechanical}

  hardware:
    yields: true  # to any other group in the same text
    words: |-
      screw|bolt|nut|washer|stand ?-?off|spacer|rivet|heat ?-?sink|bracket|^label|sticker|enclosure|rubber f(?:oo|ee)t
      |bumpon|cable tie|light ?pipe|knob|gasket|(?:rf|emi) shield|shield(?:ing)? (?:can|cover|frame)|thermal pad
      |(?:front|rear) panel|name ?plate|adhesive|solder paste|heat[ -]?shrink
    zh: |-
      螺[钉丝母栓柱]|螺絲|垫[圈片]|[平弹]垫|铜柱|铆钉|散热[片器]|支架|标签|铭牌|外壳|机箱|机壳|面板|屏蔽[罩盖框]|导光[柱条]|扎带
      |脚垫|[键旋]帽|按键帽|说明书|合格证|包装[箱盒袋]|纸箱|锡膏|焊锡丝?|三防漆|硅脂|[上下底]壳|盖板|热缩[套]?管|尼龙柱|绝缘[片垫]|导热[垫胶]
    otherwise: {is: mechanical}

  accessory:  # named after the part that it goes with
    words: (?:led|terminal|relay|switch|connector|fuse|battery|button) (?:spacer|cover|bracket|label|screw|nut|bezel|lens)(?=s?$|s?,)
    otherwise: {is: mechanical}

  connection:
    otherwise: {is: hand-soldered solder-joint, guess: cautious}
    members:
      - {is: reflow solder-joint, words: 'reflow(?:[ -]solder(?:ed)?)? (?:joint|connection)', zh: '[回再]流焊点'}
      - {is: hand-soldered solder-joint, words: '(?:hand[ -])?solder(?:ed)? (?:joint|connection)', zh: '焊接?点|焊接?點'}
      - {is: screw-terminal, words: '^screw (?:terminal|connection)(?=s?$)', zh: '螺[丝钉]连?接点'}
      - {is: crimp, words: 'crimp(?:ed)?(?: (?:joint|connection|terminal|contact))?(?=s?$)', zh: '压接[点端]子?'}
      - {is: wire-wrap, words: 'wire[ -]?wrap(?:ped)? (?:joint|connection)', zh: 绕接点}
      - {is: spring-contact, words: 'spring contact|pogo(?: ?pin)?', zh: '弹簧针|弹片'}
      - {is: plug-contact, words: 'plug(?:-in)? contact|test link', zh: '插接点|压板'}

  board:
    words: |-
      ^(?:bare |blank |raw |main )?(?:pcb|pwb|(?:printed )?circuit board)(?=$|[,(]| (?:\d|fr-?4|rev|fab|bare|blank))|^bare board
      |(?<!for )(?<!on )(?:printed )?circuit board$
    zh: (?:印[制刷](?:电路|线路)?板|电路板|线路板|pcb板|光板|裸板|万[用能]板)(?!组件)
    otherwise: {is: board}

  resistor:
    words: resistor|res|resistance|widerstand|^r(?:-(?:us|eu))? ?(?:0201|0402|0603|0805|1206|1210|2010|2512|axial)|shunt resistor
    zh: 电阻器?|電阻器?
    values: \d*[.,]?\d+ ?(?:[rkmω]\d*|[km]? ?(?:ω|ohms?))?(?:[ /,].*)?
    members:
      - {is: thermistor, words: 'thermistor|ntc|ptc(?! ?(?:reset|fuse))', zh: '热敏电阻器?', numbers: 'ntc[gcsl]|ncp\d\d[xw]|b57\d{3}|mf52|ertj',
         prefixes: RT TH NTC RTH}
      - is: resistor-network
        words: (?:resistor|res|r) ?(?:network|array|pack)
        zh: 排阻|电阻排|电阻网络|网络电阻
        numbers: exb-?[\dnv]|yc1[0-6]\d|ca[yt]1[06]-|74[1-6][cx]\d{3}|4[368]\d\d[xp]-|4d0[23]w
        hints: array|network|0[46]0[23] ?x ?[248]
        prefixes: RN
      - {is: wirewound power resistor, hints: 'wire ?-?wound|cement|线绕|绕线|水泥', numbers: 'rx2[1-7]|ac0[3-7]0|sqp\d|knp\d'}
      - {is: film power resistor, hints: 'to-?2(?:20|47|63)|d2?pak|metal oxide|金属氧化|power resistor|功率电阻', numbers: 'pwr\d{3}'}
      - {is: composition resistor, hints: 'carbon comp\w*|实芯'}
      - is: film chip resistor
        numbers: |-
          r[ct][012]\d{3}[a-z]|crcw\d|erj-?[\dpuhl]|era-?\d|rk73|rmcf|rncp|mcr\d\d|esr\d\d|ws[lk]p?\d{4}|cr[ael]?[012]\d{3}-|tnpw
          |(?:0402|0603|0805|1206)w[ag48]|crg[a-z]*\d{4}
        hints: &chip |-
          (?<!\d)(?:01005|0201|0402|0603|0805|1008|1206|1210|1218|1808|1812|2010|2220|2512|1005|1608|2012|3216|3225)(?!\d)
          |sm[dt]|chip|melf|surface mount|(?:res|cap)c\d{4}|贴片|片式|貼片
      - {is: film leaded resistor, hints: 'axial|res-th|(?<!\d)0(?:309|411|414)(?!\d)|(?:metal|carbon) film|tht|through hole|0?20[47]|金属膜|碳膜|插件|直插', numbers: 'mfr-?\d\d|cfr-?\d\d'}
    otherwise: {is: film leaded resistor, guess: cautious}

  potentiometer:
    unless: digital|digipot|数字
    words: potentiometer|pot|rheostat|poti|r-?trim[a-z]?|res-adj
    zh: 电位器|電位器|可[调变]电阻器?
    values: '[ab]?\d*[.,]?\d+ ?k\d*'
    members:
      - {is: wirewound power potentiometer, hints: 'wire ?-?wound|线绕'}
      - {is: cermet trimmer, words: 'trim ?-?pot|trimmer(?! cap)(?: resistor| potentiometer)?', hints: 'trim|cermet|微调',
         numbers: '(?:3296|3362|3386|3224|3314|3006|3266)[a-z]|tc33x|pvg[35]'}
      - {is: film potentiometer, numbers: 'pt[av]\d\d|rk09|wh148', guess: cautious}
      - {is: composition potentiometer, hints: 'composition|carbon|实芯|碳膜'}
    otherwise: {is: film potentiometer, guess: cautious}

  capacitor:
    unless: super ?-?cap\w*|ultra ?cap\w*|edlc|超级电容|法拉电容
    words: capacitor|cap(?= ?[,\d.]| (?:cer|alum|tant|film|poly|elec|sm[dt]|trim|mica)|$)|kondensator|^c(?:-(?:us|euc?))? ?(?:0201|0402|0603|0805|1206|1210|1812)
    zh: 电容器?|電容器?
    values: \d*[.,]?\d+ ?[pnuμm]\d*f?(?:[ /,@-].*)?|\d{3}[jkm]?
    members:
      - {is: ceramic variable-capacitor, hints: 'trimmer|variable|微调|可调'}
      - {is: feed-through-capacitor, hints: 'feed ?-?thr(?:u|ough)|穿心'}
      - {is: tantalum leaded capacitor, hints: '(?:tant\w*|钽).*(?:radial|axial|dipped|tht|插件|直插)', numbers: 'tap\d{3}|t35\d[a-m]'}
      - {is: tantalum chip capacitor, hints: 'tant\w*|钽|鉭|cp eia|(?<!\d)(?:3528|6032|7343)(?!\d)|case-[a-e]|^smc [a-e]$|cap-smd l[\d.]+-w[\d.]+(?:-r)?-[rf]d', numbers: 'taj[a-z]\d|tps[a-e]\d{3}|t(?:49|52)\d[a-z]\d|[25]93d\d|ca45'}
      - is: aluminium capacitor
        words: elko|e-?cap
        numbers: eee-?[a-z\d]{2}|ee[uvh]-?[a-z]{2}|ec[ae]-?[a\d]|u[a-z]{2}[012][acehjvgw]\d{3}m|e[kms][a-z]{2}\d{3}[ae]|8[67]\d0[1-8]0\d{6}|rvt\d[a-z]
        hints: electrolytic|elec|elect|alum\w*|polymer|电解|電解|固态|cp radial|^e\d[,.]?\d?-\d|cp axial|cap-(?:smd|th) bd\d[\d.]*|capae\w*|panasonic [a-g]|\d(?:\.\d)? ?x ?\d+(?:\.\d)? ?mm
      - is: metallised-film capacitor
        numbers: ecq-?[a-z]|b32\d{3}|mk[pst]\d|r46[a-z]|cbb\d|cl2[13]x?-
        hints: film|polyester|polypropylene|mylar|mk[pst]|cbb|c rect|x2(?=\s|$)(?<![\dx]x2)|薄膜|金属膜|涤纶|聚丙烯|聚酯|安规
      - {is: mica capacitor, hints: 'mica|云母'}
      - {is: metallised-film capacitor, hints: '(?:275|305|310) ?v(?:ac)?', prefixes: CX, guess: cautious}
      - {is: ceramic leaded capacitor, prefixes: CY, hints: 'disc|disk|rad-?0\.[1-4]|c0[257][05]-\d{3}x\d{3}|(?:cer|ceramic).*(?:radial|axial)|瓷片|独石|y[12]电容'}
      - is: ceramic chip capacitor
        words: mlcc
        numbers: g[rcj][mjt]\d{2}|cl(?:0[35]|10|21|3[12])[abcf]\d|cc[012]\d{3}[a-z]|c[0-5]\d{3}(?:c|x|jb|np)\d?|cga\d|[ejltu]mk\d{3}|vj\d{4}|8850\d{8}
        hints: cer|ceramic|[xy][5-8][rsvt]|c[0o]g|np[0o]|陶瓷|瓷介
      - {is: aluminium capacitor, hints: 'polari[sz]ed|radial|^cp\d?(?=\s|$)|c?pol|有极性', prefixes: CE EC, guess: cautious}
      - {is: aluminium capacitor, hints: '(?<![\w.])(?:[2-9]\d\d|\d{4,5}) ?[uμ]f?', guess: cautious}
      - {is: ceramic chip capacitor, hints: *chip}
    otherwise: {is: ceramic chip capacitor, guess: cautious}

  inductor:
    words: |-
      inductor|ind|choke|ferrite(?: ?(?:bead|chip))?|bead|cmc|common[ -]?mode(?: choke| filter)?|^coil|drossel|spule
      |^l ?(?:0201|0402|0603|0805|1206|1210)|indc\d+x?
    zh: 电感器?|電感器?|磁珠|扼流圈|电感线圈|共模滤波器
    numbers: |-
      bl[ma]\d\d|(?:bk|gz|pz)(?:1005|1608|2012|2125)|lq[ghwmp]\d|m[mp]z\d{4}|sr[nrpu]\d{4}|ihlp|x[afg]l\d|cdrh\d|swpa\d|nr[sh]?\d{4}|mss\d{3}|74[24]\d{5}|dlw\d\d|acm\d{4}
    values: \d*[.,]?\d+ ?[numμ]\d*h(?![a-z]).*|\d+ ?(?:r|ω|ohm)? ?[@/] ?100 ?m.*
    members:
      - {is: variable-inductor, hints: 'variable|tunable|可调'}
    otherwise: {is: inductor}

  transformer:
    words: transformer|xfr?mr|trafo|übertrager|^e(?:e|i|fd|td|pc)-?\d\d(?![\d-])
    zh: 变压器|變壓器|互感器|变流器|变换器(?<=[流压]变换器)
    members:
      - {is: flyback-transformer, hints: 'fly ?back|反激|高频|ee\d\d|efd\d\d'}
      - {is: rf transformer, words: balun, zh: 巴伦, hints: 'rf|射频'}
      - {is: pulse-transformer, hints: 'pulse|ethernet|lan|10/100|base-?t|gate drive|脉冲|网络', numbers: 'hx?1[12]\d\dn|h[mx]\d{4}nl|hx5\d{3}|hr6\d{5}'}
      - {is: audio-transformer, hints: 'audio|音频'}
      - {is: instrument-transformer, hints: 'current|voltage|互感器|变流器|变换器', numbers: 'zm[cp]t\d'}
      - {is: power transformer, hints: 'power|mains|pwr|电源|工频'}
    otherwise: {is: power transformer, guess: cautious}

  suppressor:
    members:
      - {is: gas-discharge-tube, words: 'gas discharge(?: tube)?|gdt|spark gap|surge arrest[eo]r', zh: 放电管, prefixes: GDT}
      - is: suppressor
        functions: {varistor: 'varistor|mov|^rv|[压壓]敏|^\d+d\d{3}k|^s\d\dk|^erz', tvs: .}
        words: |-
          (?:diode[ ,]*)?(?:tvs|transil)|^esd|esd (?:prot\w*|supp\w*|diode|array)|transient (?:voltage )?supp\w*|varistor|mov|^rv disc
        zh: 压敏电阻器?|壓敏電阻|瞬[态变](?:电压)?抑制(?:二极管|器|管)?|(?:tvs|esd)(?:保护)?(?:二极管|管|器件)|静电(?:保护|放电)(?:二极管|管|器件)?
        numbers: |-
          sm[a-d]j\d|smf\d+(?:\.\d)?c?a|p[46](?:ke|sm[ab])|1\.?5(?:ke|smc)|[lp]?esd[\da-z]|usblc6|prtr5v|ip42\d\d|nup\d{4}|rclamp|tpd\d+e|srv05
          |sm712|smda\d|sp[03]\d{3}|sn[67]52[24]0|cdsot|sm6t|(?:0?[57]|1[04]|20)d\d{3}k|s[12][04]k\d{2,3}|erz-?[ve]|tvs\d{4}
    otherwise: {is: suppressor}

  led:
    unless: (?:led|display).{0,30}(?:driver|controller)|驱动
    members:
      - {is: ingaas laser-diode, words: laser diode, zh: 激光二极管, guess: cautious}
      - {is: addressable-led, numbers: 'ws281\d|sk68\d\d|apa10\d', words: neopixel}
      - is: led
        words: 'led|light[ -]emitting(?: diode)?|(?:ir|infrared) emitter|chipled|led[a-z]{1,2}(?=\d{3})'
        zh: 发光二极管|發光二極體|发光管|发射管|led(?:指示)?灯|灯珠|[红绿蓝黄白]灯
        numbers: ltst-|ltl-?\d|apt[db]?\d{4}|kp[a-z]*-\d{4}|sml-?[a-z\d]{3}|hsm[a-z]-|1500[68]0[a-z]{2}|1[79]-21\d?[a-z/-]|kt-0[68]0|tsal\d
    values: (?:red|green|blue|yellow|amber|orange|white|rgb|grn|[红绿蓝黄白橙]色?)(?:[ /,(].*)?
    otherwise: {is: led}

  display:
    unless: driver|decoder|controller|驱动
    words: (?:7|seven|14)[ -]?seg(?:ment)?|led (?:display|matrix)|bar ?graph
    zh: 数码管|數碼管|点阵
    otherwise: {is: led-display}

  optocoupler:
    words: opto ?-?(?:coupler|isolator|iso|koppler)|photo ?-?coupler|opto|(?:transistor|triac|logic) output opto\w*
    zh: 光电?耦合?器?|光藕|光电隔离器
    numbers: |-
      (?:pc|el|ltv-?)(?:8[1-4]\d|35\d|2[14]\d|3h\d)|tlp\d{3}|[46]n(?:[23]\d|13\d)|[ha]cpl-?[\dm]|moc\d{3}|ps2[5-9]\d\d|sfh6\d\d|cny\d\d|fodm?\d{3}
      |h11[a-l]|il[dq]?\d{3}(?!\d)|vo[ml]?6\d\d|tcmt\d
    otherwise: {is: optocoupler}

  photo:
    words: photo ?-?(?:diode|transistor|detector|resistor|interrupter)|ldr|^r photo|(?:ir|infrared) (?:\d+ ?khz )?receiver
    zh: 光[敏电](?:[二三]极管|电阻)|红外接收管
    numbers: bpw\d\d|tem[dt]\d{4}|sfh[23]\d\d
    otherwise: {is: photodetector}

  thyristor:
    words: thyristor|triac|scr|diac
    zh: 可控硅|晶闸管
    numbers: bt1[3-6]\d|bt[ab]\d\d|mac97|mcr100-
    otherwise: {is: thyristor}

  diode:
    unless: ideal diode|diode controller
    words: diode
    zh: 二极管|二極[體管]
    values: \d+(?:[.,]\d)? ?v\d?
    members:
      - is: zener
        words: zener|z-diode
        zh: 稳压(?:二极)?管|齐纳(?:二极管)?|穩壓管
        numbers: bz[xtvgd]-?\d|mm[s135b]z\d?|1n(?:47[2-6]|52[2-7]|53[3-8]|59[1-5])\d|zmm\d|1sm[ab]\d|[up]dz[sv\d]|2[cd]w\d|smaz\d
        hints: ^\d+(?:[.,]\d)? ?v\d?$
        prefixes: ZD DZ VZ
      - {is: varactor, words: 'varactor|varicap', zh: 变容二极管}
      - {is: pin-diode, words: '^pin diode|diode,? pin'}
      - is: fast-recovery-diode
        numbers: mur[sa]?\d|[eur]s[1-5][a-m](?![a-z]{3})|uf[45]\d{3}|fr[1-6]0\d|her\d{3}|stth\d|byv\d|1n493\d
        hints: (?:ultra|super) ?-?fast|fast rec\w*|快恢复|超快
      - is: switching-diode
        numbers: (?:1n|ll|mmbd|mmsd)(?:4148|4448|914)|bav\d\d|baw56|bas(?:16|2[01]|316|516)|1ss\d{3}|2ck\d
        hints: switching|small signal|开关
      - {is: schottky diode, numbers: 'bat\d\d|bas[47]0|rb\d{3}|sdm\d'}
      - is: rectifier
        words: (?:bridge )?rectifier|schottky|diode bridge
        zh: 整流(?:二极管|管|桥堆?|器)|肖特基(?:二极管)?|桥堆
        numbers: |-
          1n(?:400|540|581|582)\d|s[sk][1-5]1?\d(?![\d]|d\d)|mbr[a-z]*\d|pmeg\d|stps\d|b[1-5][2-6]0(?!\d)|b05[234]0|b581\d|s[1-3][abdgjm](?![a-z]{2})|m7(?!\w)
          |mb\d+[sf]|db[12]0\d|kb[pul]\w|gb[uj]\d|abs\d|vss\w|2cz\d|dfls\d|dsk\d\d
      - {is: diode, hints: 'gen(?:eral)? ?purp\w*|通用|普通'}
    otherwise: {is: diode, guess: cautious}

  transistor:
    unless: (?:mosfet|fet|gate|igbt).{0,12}(?:driver|drvr|controller)|darlington (?:transistor )?array|transistor array|驱动|opamp|op amp|amplifier ic
    words: transistor|trans(?= [np]| prebias)
    zh: 晶体管|電晶體
    packages: sot-?(?:23|89|223|323)(?!-?[4-8])|to-?(?:92|126|220|247|252)
    members:
      - {is: igbt, words: igbt}
      - is: field-effect transistor
        words: mos ?fet|j?fet|[np]-?(?:mos|fet)|[np][ -]?ch(?:annel)?
        zh: 场效应(?:晶体)?管|mos管|場效應管
        numbers: |-
          2n700\d|bss\d{2,3}|bs170|ir[fl][a-z]*\d|ao[dn]?\d{3,4}|si[a-z]?[1-7]\d{3}[a-z]{0,2}d|si23\d\d|dm[gnpc]\d|fd[a-z]{1,2}\d|fq[pdu]\d|psmn|pmv\d
          |ip[a-z]\d{2,3}[nrp]|bs[cz]\d{3}n|csd\d{5}|zx?[mv][np]\d|nt[a-z]{1,3}\d{1,4}[npc]|st[dpbfw]\d+n|2s[kj]\d|buk\d|nce\d|cj[23]\d{3}
      - {is: bipolar power transistor, numbers: 'tip\d{2,3}|mj[de]\d|bd[12]\d\d|2n3055|bc[px]\d\d|[fp]zt\d|3dd\d',
         hints: '(?:[np][np][np]|bjt|三极管).*(?:to-?2[2456]\d|d2?pak)'}
      - is: bipolar transistor
        words: npn|pnp|bjt|bipolar transistor
        zh: 三极管|三極[管體]
        numbers: |-
          [mp]mbta?\d|bc[3-8]\d\d|2n[2-5]\d{3}|(?:ss?|2sc)?(?:8[05]50|901[2-8])(?!\d)|2s[abcd]\d|p?dt[ac]\d|mmun\d|fmmt\d|pbss\d|mpsa\d|[3][cd][gk]\d
    otherwise: {is: field-effect transistor, guess: cautious}

  module:
    unless: (?:sfp|memory|generic) module|(?:lcd|oled|tft|display) (?:controller|driver)(?! board| module)
    members:
      - is: radio-module
        words: (?:wi-?fi|bluetooth|ble|lora|radio|rf|gps|gnss|gsm|lte|zigbee|wireless|txrx) mod(?:ule)?|wifim|^mod\d+
          |(?:raspberry ?|r)pi ?-?pico|arduino|teensy|pro ?micro|xiao|xbee|nodemcu|wemos
        zh: (?:wi-?fi|蓝牙|无线|射频|gps|lora|4g|通[信讯])模[块组]
        numbers: esp-?(?:0\d|1[23])|esp32\S*(?:wroom|wrover|mini)|esp-wroom|rfm\d\d|hc-0[56]|(?:neo|max)-[m678]\d?[a-z]|sim[789]\d\d|rtl87\d\dbs|mdbt\d\d
      - is: power-module
        words: |-
          ^(?:isolated )?[ad]c[ /-]?dc conv(?:erter)?(?=.*\d ?w\b)|converter [ad]cdc|(?:power|[ad]c[ /-]?dc) (?:supply |converter )?module|pwrm
        zh: 电源模[块组]|模块电源|dc[/-]?dc模块
        numbers: hlk-|[abf]\d{4}x?[stld]+-\dw|[uv]r[abf]\d{4}|r-78|irm-\d|rs\d-\d{4}|t(?:mr|en|sr|ma) ?\d|r[12]s[ex]?-\d{4}|wx-dc\d|ls0\d-1
      - is: module
        words: |-
          ^module|(?:lcd|oled|tft|display|camera|compute|sensor|optical|fibre|fiber) module|raspberry ?pi|nucleo|^lcd|^oled|^tft
          |^power supply|^display
        zh: 模[块组]|液晶屏?|显示屏|开关电源|核心板|开发板
    otherwise: {is: module}

  ic:
    words: ic|integrated circuit|asic
    zh: 芯片|集成电路片?|積體電路|集成块|晶片
    packages: |-
      [a-z]{0,2}qf[pn]|[a-z]{0,2}dfn|[a-z]{0,2}bga|[a-z]{0,3}sop|soic|so-?\d+|[a-z]?son|wlcsp|lfcsp|plcc|p?di[pl]-?\d+(?! ?sw)|sc-?70-[56]|sot-?23-[568]
    members:
      - is: mos processor 8
        numbers: at(?:mega|tiny|xmega|89|90)|pic1[0268]l?f|stm8|stc\d|c8051|efm8|ch55\d|n76e|80c?[35][12]|(?:mega|tiny)\d\d
        hints: (?:mcu|micro ?controller|单片机).*8[ -]?(?:bit|位)|8[ -]?(?:bit|位).*(?:mcu|micro ?controller|单片机)
      - {is: mos processor 16, numbers: 'msp430|pic24|dspic|r5f1', hints: '(?:mcu|micro ?controller).*16[ -]?bit|16[ -]?bit.*(?:mcu|micro ?controller)'}
      - is: mos processor 32
        numbers: |-
          (?:stm|gd|at|apm|ch|hc|mm|efm|efr|pic)32|lpc\d{3}|(?:at)?sam[a-z]?\d|nrf5\d|esp(?:32|82)|rp2[03]\d0|mk[lev]?\d\d[a-z]|m?c?imx|tms[35]\d0|tm4c|am[3-6]\d{3}
          |adsp-|rk3\d{3}|mpc\d{3}|cc(?:13|26|32)\d\d
        hints: cortex|arm\d*|risc-?v|(?:mcu|micro ?controller|单片机).*32[ -]?(?:bit|位)|32[ -]?(?:bit|位).*(?:mcu|micro ?controller|单片机|处理器)
      - is: mos processor 32
        guess: size
        words: mcu|micro ?-?(?:controller|processor)|mpu|cpu|dsp|soc|processor
        zh: 单片机|微?处理器|微控制器
      - is: fpga
        words: fpga|cpld
        zh: 可编程逻辑(?:器件)?|门阵列
        numbers: xc[2-79][a-z\d]|ice40|ep[1-4m][a-z]*\d|lcmxo|lfe\d|10m\d\d|gw\dn
      - {is: mos eeprom 16384, numbers: '(?:at|m|cat|br)?(?:24|93)(?:c|lc|aa)(?:0[1248]|16|[45678]6)(?!\d)'}
      - {is: mos eeprom 65536, numbers: '(?:at|m|cat|br)?24(?:c|lc|aa|fc)(?:32|64)'}
      - {is: mos eeprom 262144, numbers: '(?:at|m|cat|br)?24(?:c|lc|aa|fc)(?:128|256)'}
      - is: mos programmable-memory 1048576
        functions: {flash: 'flash|emmc|闪存|25[ql]f?\d|29f', eeprom: 'eeprom|2[458](c|lc|aa)\d'}
        guess: size
        words: e?eprom|flash|fram|emmc
        zh: 存储器|闪存
        numbers: (?:w|gd|mx|at|is|sst|s|mt|n)2[59][a-z]{1,2}\d|(?:at|m)?2[45](?:c|lc|aa)\d|fm2[45]|mb85r|(?:m|at|am)?2[789][cf]\d{2,3}
      - {is: mos dram 1048576, guess: size, words: 's?dram|(?:lp)?ddr\d?l?', numbers: 'mt4[0-8][a-z]|is4[23][a-z]|w9[478]\d\d|k4[bst]\d|as4c'}
      - {is: mos sram 1048576, guess: size, words: p?sram, numbers: 'is6[12][a-z]|cy62\d|cy7c1\d|23(?:lc|k)\d'}
      - is: mos gate 100
        numbers: (?:sn|mc|mm|cd|tc)?[57]4(?:a?hct?|a?lv[ctx]?h?|a?ct?|au[pc]|vhct?|avch?|lcx|cbt\w*?)[123]?[gt]?\d|(?:cd|hef|mc1)4[05]\d\d|nc7[sw]|tc7[sw]
        words: (?:nand|nor|and|or|xor|logic) gate|gate (?:nand|nor|and|or|xor)|flip[ -]?flop|shift reg\w*|schmitt|hex inverter|ic inverter
        zh: 与非门|或非门|[与或非]门|反相器|触发器|锁存器|移位寄存器
      - {is: bipolar logic 100, numbers: '(?:sn|dm)?[57]4(?:a?ls|f|s)\d|uln2\d{3}', words: 'darlington (?:transistor )?array|transistor array'}
      - is: mos interface-controller 60000
        guess: size
        words: ethernet (?:phy|controller|switch)|phy|usb hub|hub controller|usb.{0,8}(?:uart|serial|bridge)|rf (?:txrx|transceiver)|codec
        zh: 以太网(?:控制器|收发器)
        numbers: lan[789]\d{3}|ksz\d|dp83\d|rtl8\d|w5[15]00|enc28|ft[24]\d\d|cp21\d\d|ch34\d|tusb\d|usb[23]\d{3}|cc(?:11|2[45])\d\d|nrf24|sx12\d\d
      - is: mos analogue 10000
        functions: {data-converter: '^(adc|dac|a/d|d/a|analog.to|ads\d|mcp[34])|转换', sensor: 'sensor|accel|gyro|imu|传感|加速度'}
        guess: size
        words: adc|dac|a/d|d/a|analog.to.digital|accelerometer|gyro\w*|imu|(?:temp\w*|pressure|humidity|hall|current) sensor|pmic|charger|battery (?:monitor|management)
        zh: 模数转换器?|数模转换器?|温度传感器|加速度计
        numbers: ads\d{3}|ad[57]\d{3}|mcp[34]\d{3}|dac\d{3}|mpu-?\d{4}|bm[eip]\d{3}|lis\d|lsm\d|adxl|sht\d\d|bq\d{4}|lm75|tmp\d{2,3}|ds18|ina2\d\d|ltc68
      - is: mos logic 10000
        functions: {clock: 'rtc|clock|时钟|^(ds|pcf85[2-6]|rx|mcp794)', port-expander: 'expander|extender|^mcp23'}
        guess: size
        words: rtc|real[ -]time clock|(?:i/?o|gpio|port) ?(?:expander|extender)|can controller
        zh: 实时时钟|时钟芯片
        numbers: ds(?:13|32)\d\d|pcf85|rx-?8\d{3}|mcp(?:23[0s]|251[57]|794)|[pt]ca9\d{3}
      - is: mos logic 1000
        functions: {isolator: 'iso|隔离|^adum|^si8', transceiver: 'transceiver|txrx|收发|^(rs|max|sp|sn|tja|mcp|tcan|adm)'}
        guess: size
        words: |-
          transceiver|txrx|(?:digital|dgtl?) iso(?:lator)?|level (?:shift\w*|translator|converter)|(?:voltage )?translator|buffer|mux|multiplexer|decoder
          |rs-?(?:232|422|485)
        zh: 收发器|数字隔离器|电平转换器?|缓冲器|译码器|多路复用器
        numbers: max(?:3?232|3?48\d|13\d{3})|sp3?(?:232|485)|sn[67]5(?:hvd|176|lbc)|tja1\d|mcp25[56]|tcan\d|adum\d|adm[23]\d{3}|iso[137]\d{3}|si8[46]\d\d|tx[bs]0\d|fxma|ts3[a-z]
      - is: bipolar analogue 100
        functions:
          linear-regulator: '^[a-z]*7[89]|1117|^lm[123][13]7'
          reference: '^tl.?43|^lm40'
          comparator: '^lm([123](39|93|11)|290[13])'
          amplifier: '^(lm|tl0|ne553)'
        numbers: (?:lm|l|mc|ua|ka)7[89][lm]?\d\d|7[89][lm]?(?:0[5689]|1[25]|24)(?!\d)|lm[123](?:17|37|58|24|39|93|11)(?!\d)|lm290[1-4]|(?:[a-z]{2,3})?1117|tl[v]?43[12]|[nsl][em]555|lm741|tl0[678]\d|ne553\d|lm40[45]\d
      - is: mos analogue 1000
        functions: {switching-regulator: 'buck|boost|step|switching|dc.?dc|pwm|[降升]压', driver: 'driver|drvr|驱动|^drv|^ir2'}
        guess: size
        words: |-
          buck|boost|step[ -]?(?:down|up)|switching (?:reg\w*|conv\w*)|reg(?:ulator)? (?:buck|boost)|dc[ /-]?dc|pwm controller|driver|drvr|charge pump
          |(?:load|high[ -]side|low[ -]side|analog(?:ue)?|usb power|power[ -]distribution) switch(?:er)?|audio amp\w*|ideal diode|digital pot\w*
        zh: 驱动器|模拟开关|负载开关|降压|升压|电源管理|功放|数字电位器
        numbers: tps[256]\d{3}|lm[r]?(?:25|26|[135]\d)\d{2,3}|mp[129]\d{3}|drv\d{3}|ir2\d{3}|uc[c]?[23]\d{3}|tny\d|top2\d|lnk\d|viper|pam\d{4}|tp40\d\d|mt36\d\d|sy8\d{3}|mc34063|adg\d{3}
      - is: mos analogue 300
        functions:
          amplifier: 'amp|放大|运放|^(opa?|ina|ad8|mcp60)'
          comparator: comparator|比较
          linear-regulator: 'ldo|reg|稳压|^(tps7|lp\d|xc62|ap2|mic5|me62|ht7|mcp1[78])'
          reference: 'ref|基准|^adr'
          supervisor: 'supervisor|reset|detector|watchdog|看门狗|复位|^tps3'
        guess: size
        words: |-
          op ?-?amp|operational amp\w*|amplifier|comparator|ldo|(?:linear |voltage )?regulator|reg linear|vreg|vref|voltage ref\w*|supervisor|power[ -]on[ -]reset
          |spannungsregler|voltage detector|watchdog
        zh: 运算放大器|运放|放大器|比较器|稳压器|三端稳压(?!管)|稳压芯片|基准源|电压基准|看门狗|复位芯片
        numbers: opa\d|ina1\d\d|mcp(?:6\d|1[78])|lmv\d|tlv\d|ad8\d{2,3}|op\d\d|ref\d\d|adr\d|tps[37]\d|lp[235]\d{3}|xc62|ap2[12]\d\d|mic5\d|me62|ht7[1-5]|max[678]\d\d(?!\d)|ncp\d{3}
      - {is: mos analogue 10000, hints: 'sot-?\d+|sc-?70|to-?(?:92|220|252|263)|d2?pak|(?:so|soic|sop|msop|tssop|dip|dfn)-?(?:[468]|1[046])(?!\d)', guess: cautious}
    otherwise: {is: mos logic 60000, guess: cautious}

  relay:
    unless: relay (?:driver|socket)
    words: relay|relais
    zh: 继电器|繼電器
    members:
      - {is: solid-state-relay, words: 'solid[ -]state relay|ssr|photo ?mos', zh: '固[态体]继电器', hints: solid state, numbers: 'aq[vyw]\d{3}|cpc1\d{3}|g3[vm][mb]'}
      - {is: reed relay, hints: 'reed|干簧|舌簧'}
      - {is: latching-relay, hints: '(?<!non-)(?<!non )latch\w*|bistable|磁保持|双稳态'}
      - {is: contactor, words: contactor, zh: 接触器}
      - {is: relay, numbers: 'hfd?\d{1,3}[a-z/-]|g[2568][a-z]{1,2}-\d|srd-\d|jq[cx]-|jzc-|tq2-|g5le|ec2-|dsp?[12]a?-|rt[34]\d{5}|v23\d{3}|hk\d{2,4}f'}
    otherwise: {is: relay}

  switch:
    unless: '[a-z]{0,2}[dq]fn|[a-z]{0,2}[mts]sop|sc-?70|sot-?23|wlcsp|[a-z]?qfp|(?:load|analog|high.side|ethernet) switch'
    words: switch|^sw|schalter
    zh: 开关|開關
    members:
      - {is: circuit-breaker, words: 'circuit breaker|mcb', zh: '断路器|空气开关'}
      - {is: dip-switch, hints: 'dip ?-?(?:sw\w*|x\d+)|(?:switch|sw),? (?:slide )?dip|拨码'}
      - {is: rotary-switch, words: '(?:rotary|incremental) encoder', zh: 编码器, hints: 'rotary|encoder|旋转|转换开关|波段', numbers: 'ec1[12]|pec1[12]'}
      - {is: rocker-switch, hints: 'rocker|船[形型]'}
      - {is: reed switch, hints: 'reed|干簧'}
      - {is: thermal switch, words: thermostat, hints: 'thermal|温度|温控'}
      - {is: limit-switch, hints: 'limit switch|限位|行程'}
      - {is: toggle-switch, hints: 'toggle|钮子'}
      - {is: slide-switch, hints: 'slide|拨动|滑动', numbers: 'ss-?[12][23][df]|msk-?12|js[12]0\d|pcm12|cl-sb|eg12\d\d'}
      - is: pushbutton
        words: push ?-?button|button|tact(?:ile)?|taster|^key-(?:smd|th)|key ?sw(?:itch)?|cherry mx|mx ?only
        zh: 按[键钮]|按鍵|轻触开关
        numbers: pts\d{3}|tl[13]\d{3}|evq-?[a-z\d]|b3[fsu]-|sk[qrh][a-z]{3}|ts-?1\d{3}|kmr\d|fsm\d|mjtp
        hints: push|momentary|轻触
    otherwise: {is: toggle-switch, guess: cautious}

  connector:
    unless: solder ?-?(?:jumper|bridge)
    words: |-
      connector|conn|con(?=\d)|(?:pin ?|box ?)?(?:header|hdr)|pinhd|recept[ai]cle|rcpt|socket|jack|plug|(?:screw ?-?)?term(?:inal)?[ -]?(?:block|blk|strip)
      |screw ?-?terminal|terminal|jumper|shunts?/jumper|d-?sub|(?:micro|mini) ?-?usb|usb[ -](?:type[ -]?)?[abc]|usb-?(?:mini|micro)[ab]*|micro ?-?sd|^ma\d\d-[12]|type-c|molex|jst|samtec|picoblade|battery ?pad|stecker|buchse|stiftleiste
      |(?:battery|fuse|card) ?(?:holder|clip)|sodimm
    zh: 连接器|連接器|接插件|插[座头针]|插頭|排[针母]|[针母卡]座|座子|端子[排台座]?|接线[柱座]|[弯直]针|跳线帽|短路帽|牛角|电池座|保险丝?座|接口
    numbers: b\d+b-[pxez]h|s\d+b-[pxez]h|[st]sw-\d|ftsh-|p[pr][pe]c\d{3}|df\d\d[a-z-]|fh\d\d[a-z]?-|kf\d{3}|wj\d{3}|usb4\d{3}|61[23]0\d{7}|\d+edg|mkds|dc-0\d\d|pj-?[0-3]\d\d|tf-0\d
    members:
      - {is: ic-socket, words: '(?:ic|di[pl]|plcc)[ -]socket', zh: 'ic[插]?座|芯片座'}
      - {is: coaxial connector, words: 'bnc|u\.?fl|i-?pex|mmcx|coax(?:ial)?', zh: '射频(?:连接器|座)|天线座', hints: 'r?p?-?sm[ab]|mcx|同轴'}
      - {is: modular connector, words: 'rj-?(?:45|1[12])|magjack|8p8c', numbers: 'hr9\d{5}', zh: 网口, hints: 'modular|(?:audio|phone|stereo) jack|耳机'}
      - {is: card-edge connector, hints: 'card ?-?edge|edge ?card|(?:so)?dimm|pci ?e?|m\.2|金手指'}
      - {is: circular connector, hints: 'circular|xlr|m12|航空|圆形'}
      - is: rectangular connector
        hints: |-
          header|hdr|pinhd|pin ?socket|recept[ai]cle|rcpt|usb|d-?sub|hdmi|f[fp]c|jst|molex|samtec|idc|din ?41612|\d+ ?pos\w*|(?<![\d.])\d+ ?x ?\d+(?![\d.])|\d+ ?-?(?:p|pin|way)
          |term\w*|conn-(?:th|smd)|2\.54|排[针母]|端子|矩形|欧式|[弯直]针|\d+[线芯]
    otherwise: {is: rectangular connector, guess: cautious}

  crystal:
    values: \d*[.,]?\d+ ?(?:[mk]hz|m)(?![a-z]).*|\d\d?[.,]\d{3,6}k?
    members:
      - {is: oscillator, words: '(?:crystal |mems )?(?:oscillator|osc)|[tvo]c?xo|xo|(?:ceramic )?resonator', zh: '有源晶振|振荡器|陶瓷谐振器',
         numbers: 'cst[cnl][ers]|sit\d{4}|as[edf][a-z]*-\d|dsc\d{4}', prefixes: OSC}
      - {is: crystal, words: 'crystal|xtal|quar[t]?z|hc-?49', zh: '晶振|晶体(?!管)|谐振器', numbers: 'ab[ml][ms\d]|abs\d\d-|nx\d{4}|ecs-\d|fa-?[12]\d\d|x[23]\d{9}|fc-?135'}
    otherwise: {is: crystal}

  filter:
    words: (?:emi|emc|lc|line|saw|low ?pass|band ?pass) filter|^filter(?! cap)
    zh: 滤波器|濾波器
    members:
      - {is: quartz filter, hints: 'crystal|saw|晶体|声表'}
      - {is: ceramic filter, hints: 'ceramic|ferrite|陶瓷', numbers: 'nf[mel]\d\d|bnx\d'}
    otherwise: {is: lc filter, guess: cautious}

  fuse:
    words: (?:poly ?-?)?fuse|poly ?switch|pptc|ptc reset\w*|sicherung
    zh: 保险[丝管]|保險絲|熔断[器体]|熔丝
    numbers: mf-[mnrups]|(?:0603|0805|1206|1812)l\d{3}|(?:mini|nano)smd|0zc[a-z]
    otherwise: {is: fuse}

  lamp:
    members:
      - {is: neon lamp, words: 'neon(?: lamp)?', zh: '氖[灯泡]'}
      - {is: filament dc lamp, words: '(?:incandescent|filament) (?:lamp|bulb)|^lamp|bulb', zh: '白炽灯|灯泡', guess: cautious}
    otherwise: {is: lamp}

  motor:
    unless: driver|controller|connector|header|驱动|接口
    members:
      - {is: stepper-motor, words: stepper motor, zh: 步进电机}
      - {is: servo-motor, words: servo motor, zh: '伺服电机|舵机'}
      - {is: motor, words: 'motor|fan(?!\d)|blower', zh: '电动?机|马达|风[扇机]'}
    otherwise: {is: motor}

  meter:
    words: panel meter|voltmeter|ammeter
    zh: 电[压流]表
    otherwise: {is: ac panel-meter, guess: cautious}

  other:  # known things of no other family
    words: |-
      battery|coin cell|buzzer|speaker|microphone|antenna|cable|harness|super ?-?cap(?:acitor)?|edlc|solenoid|sounder
    zh: 电池|蜂鸣器|扬声器|喇叭|麦克风|天线|电缆|线[缆束]|排线|导线|[延连][长接]线|转接板|超级电容器?|法拉电容
    otherwise: {is: other}
