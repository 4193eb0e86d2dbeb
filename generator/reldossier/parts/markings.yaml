# What the text of a BOM row says about a part. Patterns are regular expressions that ignore case.
words:
  jfet: '\bj-?fet|结型'
  infrared: 'infra-?red|\bir\b|\b(850|880|940|950) ?nm|红外'
  photodiode: 'photo-? ?diode|光[敏电]二极管'
  dual: '\bdual\b|\b2[- ]?ch(annels?)?\b|双(路|通道)'
  low-power-ttl: '[57]4(a?ls|l)\d|\ba?lsttl'
  bicmos: '[57]4(abt|bct|lvt|alvt)|bicmos'
  large-memory: 'ddr|sdram|\bnand\b|emmc|25[ql]f?\d\d'
  large-logic: 'fpga|spartan|artix|kintex|virtex|cyclone|\bxc[367][a-z]\d'
  large-processor: '\b64[- ]?bit|64位|cortex-?a(35|5[357]|7[2-8])'
# The outline without its pin count, as in LQFP; but SOT-23 and 0603 whole.
package: '(?<![a-z])(?:(?:t?sot|sod|sc|to|do)-?\d{2,3}|d2?pak|sm[abc]\b|[a-z]{0,2}(?:qf[pn]|dfn|bga|lga|csp|lcc)|[a-z]{0,3}sop|soic|[uvwx]?son|[cp]?dip)(?![a-z])|(?<![\d.])(?:01005|0201|0402|0603|0805|1206|1210|1812|2010|2220|2512)(?!\d| ?metric)'
dielectric:  # of a ceramic capacitor
  class-1: '\b(c[0o]g|np[0o]|u2j)\b'
  class-2: '\b[xyz][5-8][prstuv]\b'
sealing:  # the first match wins
  plastic: 'plastic|non-?hermetic|\bpdip|soic|ssop|\bsot|[lt]qfp|[qd]fn|塑封'
  glass: 'glass|cerdip|\bcdip|玻璃'
  flatpack: 'flat-? ?pack|\bcfp'
  can: 'metal can|\bto-?(5|99|100)\b|金属圆壳'
  hermetic: 'hermetic|ceramic|\bc(lcc|qfp|pga)|陶瓷|气密'
pins:  # the first match wins; its group is the count
  - '\d+p\d+x\d+(?:x\d+)*-(\d+)[a-z]?\b'  # IPC-7351 names
  - '(?<![\d.])(\d+)[- ]?(?:pins?\b|leads?\b|balls?\b|引?脚|pos\b)'
  - '(?:sot-?(?:23|223|89)|sc-?(?:70|88)|to-?(?:220|252|263))[a-z]?[- ]([3-8])(?![\d.]| ?[vamwx])'
  - 'tsop[- ]?(?:i{1,2}|[12])[- ](\d\d)\b'
  - '(?:qfp|qfn|dfn|son|bga|lga|pga|csp|lcc|dip|dil|soic|sop|soj|\bso|\bsip)(?:-?w)?[- ]?(\d+)(?![\dx.]|p\d| ?mm)'
  - '(?<![\w.])(\d+)[- ]?[a-z]{0,4}(?:qfp|qfn|dfn|son|bga|lga|pga|csp|lcc|dip|soic|sop|soj|so)\b'
pins_of_package:
  'sot-?(25|353|753)\b': 5
  'sot-?(26|363|563|457)\b': 6
  'sot-?223\b': 4
  'sot-?(23|89|323)\b|to-?(92|220|252|263)\b|\bd2?pak': 3
contacts:  # the first match wins
  6PDT: '6pdt|6 ?form ?c'
  4PDT: '4pdt|4 ?form ?c|\b4co\b|[4四]组转换'
  3PDT: '3pdt|3 ?form ?c|\b3co\b|[3三]组转换'
  DPDT: '[d2]p[d2]t|2 ?form ?c|\b2(c|co|z)\b|[2两二]组转换|双刀双掷'
  4PST: '4pst|4 ?form ?[ab]'
  3PST: '3pst|3 ?form ?[ab]'
  DPST: '[d2]p[s1]t|2 ?form ?[ab]|\b(1a1b|2no)\b|[2两二]组常[开闭]|双刀单掷'
  SPDT: '[s1]p[d2]t|form ?c\b|\b1(c|co|z)\b|[1一]组转换|单刀双掷'
  SPST: '[s1]p[s1]t|form ?[ab]\b|\b1no\b|[1一]组常[开闭]|单刀单掷'
# Ratings that are usual for a package, in W. They count as defaults.
usual_power:
  resistor:  # inch codes; KiCad's names give the inch code first
    '01005': 0.03
    '0201': 0.05
    '0402': 0.0625
    '0603': 0.1
    '0805': 0.125
    '1206': 0.25
    '1210': 0.5
    '2010': 0.75
    '2512': 1
    # IPC-7351 names hold the metric code.
    resc0402: 0.03
    resc0603: 0.05
    resc1005: 0.0625
    resc1608: 0.1
    resc2012: 0.125
    resc3216: 0.25
    resc3225: 0.5
    resc6332: 1
  fet:
    'to-?(220|247|251|252|262|263|3p?)(?!\d)|d2?pak|powerpak|lfpak|tdson|hsof': 50
    '\bso(ic|p)?-?8|sot-?223': 2.5
usual_temperature:  # °C, by a ceramic's class
  '\b(x5[a-z]|y5[a-z]|z5u)\b': 85
  '\bx6[a-z]\b': 105
  '\bx8[a-z]\b': 150
