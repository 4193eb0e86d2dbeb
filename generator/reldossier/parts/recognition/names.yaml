# Everyday part names, each under the English that words.yaml knows. Chinese is in words.yaml itself.
# They are regular expressions for one lower-case word; accents are ignored, and groups are written (?:…).
# German, Japanese and Korean names count inside a longer word too. Of two that start alike, the first here wins.
# No name may be an English word with another meaning.

# Resistors
thermistor: {de: 'hei(?:ß|ss)leiter|kaltleiter', fr: thermistance, es: 'termistor(?:es)?', ru: 'термистор\w*|терморезистор\w*', pl: termistory, ja: サーミスタ, ko: 서미스터}
varistor: {de: varistoren, fr: varistance, es: varistores, ru: 'варистор\w*', pl: 'warystory?', cs: varistory, ja: バリスタ, ko: '[바배]리스터'}
photoresistor: {de: '(?:f|ph)otowiderstand', fr: photorésistance, es: fotorresistencia, ru: 'фоторезистор\w*', pl: fotorezystor, cs: fotorezistor}
resistor network: {de: 'widerstands(?:netzwerk|array)', ja: '集合抵抗|抵抗(?:アレイ|ネットワーク)', ko: 어레이저항}
trimpot: {de: 'trimmpoti\w*|einstellregler', es: trimpots, ru: 'подстроечн\w*', cs: 'trimry?', ja: '半固定(?:抵抗器?|ボリューム)'}
potentiometer: {de: drehpoti, fr: 'potentiomètres?', es: 'potenciómetros?', ru: 'потенциометр\w*', pl: 'potencjometry?', cs: 'potenciometry?', ja: '可変抵抗器?|ボリューム', ko: 가변저항}
resistor: {de: 'widerst(?:ä|ae)nde?', fr: 'résistances?', es: 'resistencias?|resistores', ru: 'резистор\w*', pl: 'rezystory?|opornik\w*', cs: 'rezistory?|odpory?', ja: '抵抗器?', ko: '저항기?'}
wirewound: {de: 'draht(?=widerst)', fr: 'bobinées?', es: 'bobinadas?', ru: 'проволочн\w*', pl: drutowy, cs: drátový, ja: '巻線|セメント', ko: '권선|시멘트'}
metal film: {de: 'metall(?:schicht|film)|kohleschicht', pl: metalizowany, cs: metalizovaný, ja: '金属皮膜|炭素皮膜|カーボン', ko: '금속피막|탄소피막'}
chip: {fr: cms, ru: чип, ja: チップ, ko: '^칩(?=.)'}

# Capacitors
supercapacitor: {de: 'superkondensator|goldcap', fr: supercondensateur, es: supercondensador, ru: 'ионистор\w*', ja: '電気二重層\w*', ko: '슈퍼(?:커패시터|캐패시터)'}
ceramic capacitor: {de: 'kerkos?', ja: 'セラコン|積セラ'}
electrolytic capacitor: {de: 'elkos?$', ja: ケミコン}
capacitor: {de: 'kondensator(?:en)?', fr: 'condensateurs?', es: 'condensador(?:es)?|capacitores', ru: 'конденсатор\w*', pl: kondensatory, ja: 'コンデンサー?|キャパシタ', ko: '[커캐][패페]시터|콘덴서'}
electrolytic: {de: 'elektrolyt(?:isch|ick)?', fr: 'électrolytiques?|(?:électro)?chimiques?', es: 'electrolíticos?', ru: 'электролит\w*|алюминиев\w*', pl: 'elektrolit\w*', ko: 전해}
ceramic: {de: 'keramik|keramisch|vielschicht', fr: 'céramiques?', es: 'cerámic[oa]s?', ru: 'керамическ\w*', pl: 'ceramiczn\w', cs: 'keramick\w', ja: セラミック, ko: 세라믹}
tantalum: {ru: 'тантал\w*', ja: タンタル, ko: '탄탈륨?'}
film: {de: 'folien(?=kond)', es: 'película|poliéster', ru: 'плёночн\w*', pl: 'foliow\w|poliestrow\w', cs: 'fóliov\w|svitkov\w', ja: フィルム, ko: 필름}

# Coils
ferrite bead: {de: 'ferrit(?:perle|kern)|^ferrit$', es: 'ferritas?', ru: 'феррит\w*', pl: 'ferryt\w*|koralik', cs: 'ferit\w*', ja: 'フェライト(?:ビーズ)?', ko: '페라이트|비드'}
inductor: {de: 'drosseln?|spulen?|induktivit(?:ä|ae)t', fr: 'inductances?|bobines?', es: 'bobinas?|inductancias?|inductores', ru: 'дроссел\w*|индуктивност\w*|катушк\w*', pl: 'dławiki?|cewk[ai]', cs: 'tlumivk[ay]|cívk[ay]', ja: 'インダクター?|チョーク|コイル', ko: '인덕터|코일|초크'}
current transformer: {de: stromwandler, pl: 'przekładniki?', ja: '変流器|カレントトランス', ko: 변류기}
power transformer: {de: 'netz(?:trafo|transformator)', ja: 電源トランス}
transformer: {de: 'trafos?|transformator(?:en|y)?|(?:ü|ue)bertrager', fr: 'transformateurs?|transfo', es: 'transformador(?:es)?', ru: 'трансформатор\w*', ja: 'トランス(?!ミ)|変圧器', ko: '변압기|트랜스(?:포머)?(?!미)'}

# Semiconductors
led: {de: 'leuchtdioden?', fr: 'électroluminescentes?', es: ledes, ru: 'светодиод\w*', pl: świecąca, cs: svítivá, ja: 発光ダイオード, ko: 발광다이오드}
photodiode: {de: 'fotodioden?', es: fotodiodo, ru: 'фотодиод\w*', pl: fotodioda, ja: フォトダイオード, ko: 포토다이오드}
phototransistor: {de: fototransistor, ru: 'фототранзистор\w*', pl: fototranzystor, cs: fototranzistor, ja: フォトトランジスタ, ko: 포토트랜지스터}
optocoupler: {de: optokoppler, fr: 'optocoupleurs?|photocoupleurs?', es: 'optoacoplador(?:es)?', ru: 'оптрон\w*|оптопар\w*', pl: 'transoptory?', cs: 'optočleny?|optron', ja: 'フォトカプラー?', ko: '(?:포토|옵토)커플러'}
tvs: {de: 'suppressor(?=diode)|schutz(?=diode)', es: supresor, ru: 'супрессор\w*', ja: サージアブソーバ}
surge arrester: {de: '(?:gas|(?:ü|ue)berspannungs)ableiter', fr: éclateur, es: descargador, ru: 'разрядник\w*', pl: 'iskiernik|odgromnik', cs: bleskojistka, ja: 'アレスタ|避雷器'}
zener: {de: 'zener(?=diod)', ru: 'стабилитрон\w*', pl: zenera, cs: 'zenerov[ay]', ja: 'ツェナー?|定電圧(?=ダイオード)', ko: 제너}
schottky: {ru: шоттки, cs: schottkyho, ja: 'ショットキー?', ko: '쇼트키'}
rectifier: {de: 'gleichrichter', fr: 'redresseurs?|redressement', es: 'rectificador\w*', ru: 'выпрямител\w*', pl: 'prostowni\w*', cs: 'usměrňova\w*', ja: '整流(?=ダイオード)|ブリッジダイオード|ダイオードブリッジ', ko: '정류기?'}
diode: {de: 'dioden?', es: 'diodos?', ru: 'диод\w*', pl: 'diod[ay]', ja: ダイオード, ko: 다이오드}
thyristor: {es: 'tiristor(?:es)?', ru: 'тиристор\w*|симистор\w*', pl: 'tyrystory?|triak', cs: tyristor, ja: 'サイリスタ|トライアック', ko: '사이리스터|트라이[악액]'}
fet: {de: feldeffekt, ru: 'полев\w*', pl: polowy, cs: unipolární, ja: 電界効果, ko: 모스펫}
bjt: {fr: bipolaire, ru: 'биполярн\w*', pl: bipolarny, cs: bipolární}
transistor: {de: 'transistor(?:en)?', es: transistores, ru: 'транзистор\w*', pl: 'tranzystory?', cs: 'tranzistory?', ja: 'トランジスター?', ko: 트랜지스터}
mcu: {de: 'mikro(?:[ck]ontroller|prozessor)', fr: 'microcontrôleurs?|microprocesseur', es: 'microcontrolador(?:es)?|microprocesador', ru: 'микроконтроллер\w*|(?:микро)?процессор\w*', pl: 'mikrokontrolery?|(?:mikro)?procesor', cs: 'mikrokontrolér|mikrořadič', ja: 'マイコン|マイクロコントローラ', ko: '마이크로컨트롤러|마이컴'}
op amp: {de: 'operationsverst(?:ä|ae)rker|^opv$', fr: aop, ja: 'オペアンプ|演算増幅器', ko: 연산증폭기}
amplifier: {de: 'verst(?:ä|ae)rker', fr: 'amplificateurs?', es: 'amplificador(?:es)?', ru: 'усилител\w*', pl: 'wzmacniacze?', cs: 'zesilovače?', ja: アンプ, ko: '증폭기|앰프'}
comparator: {de: komparator, fr: comparateur, es: comparador, ru: 'компаратор\w*', ja: コンパレータ, ko: 비교기}
switching regulator: {de: 'schaltregler|(?:ab|auf)w(?:ä|ae)rtswandler', pl: przetwornica}
regulator: {de: '(?:spannungs|linear)regler', fr: 'régulateurs?', es: 'regulador(?:es)?', ru: 'стабилизатор\w*', pl: 'stabilizatory?', cs: stabilizátor, ja: 'レギュレーター?', ko: 레귤레이터}
driver: {de: treiber, ru: 'драйвер\w*', pl: sterownik, cs: budič, ja: 'ドライバー?', ko: 드라이버}
transceiver: {es: transceptor, ru: 'приёмопередатчик\w*', ja: 'トランシーバー?', ko: 트랜시버}
adc: {ru: 'ацп|цап'}
ic: {de: 'schaltkreis|^integrierte[rs]?$', fr: 'intégrés?', es: 'integrados?', ru: 'микросхем\w*', pl: 'scalon[ye]', cs: 'integrovan[ýé]', ja: 集積回路, ko: 집적회로}

# Contacts
relay socket: {de: 'relais(?:sockel|fassung)'}
relay: {de: relais, es: 'relés?|relevador', ru: реле, pl: 'przekaźniki?', ja: 'リレー|継電器', ko: '릴레이|계전기'}
contactor: {de: '^schuetz$', fr: contacteur, ru: 'контактор\w*', pl: stycznik, cs: stykač, ja: 電磁接触器, ko: 접촉기}
circuit breaker: {de: 'schutzschalter|sicherungsautomat', fr: disjoncteur, es: 'disyuntor|magnetotérmico', cs: jistič, ja: 'ブレーカー?|遮断器', ko: 차단기}
pushbutton: {de: 'taster|druckknopf', fr: 'boutons?|poussoirs?', es: 'pulsador(?:es)?|botón', ru: 'кнопк\w*', pl: 'przyciski?', cs: 'tlačítk[oa]|mikrospínač', ja: 'タクト|タクタイル|押し?(?:ボタン|釦)', ko: '택트|버튼'}
toggle: {de: 'kipp(?=schalter)', ja: トグル, ko: 토글}
toggle switch: {ru: 'тумблер\w*'}
slide: {de: 'schiebe(?=schalter)', fr: glissière, es: deslizante, ru: 'движков\w*', pl: suwakowy, cs: posuvný, ja: スライド, ko: 슬라이드}
rocker: {de: 'wipp(?:en)?(?=schalter)', es: basculante, pl: kołyskowy, cs: kolébkový, ja: ロッカー}
rotary: {de: 'dreh(?=schalter)', fr: rotatif, es: rotativo, ru: галетный, pl: obrotowy, cs: otočný, ja: ロータリー?, ko: 로터리}
dip: {ja: ディップ, ko: '딥(?=스위치)'}
power supply: {de: '(?:schalt)?netzteil', pl: zasilacz, ja: スイッチング電源}
switching: {ja: スイッチング, ko: 스위칭}
switch: {de: schalter, fr: 'interrupteurs?|commutateurs?', es: 'interruptor(?:es)?|conmutador(?:es)?', ru: '(?:микро)?(?:пере|вы)ключател\w*', pl: '(?:prze|wy|w)łączniki?', cs: '(?:pře|vy|s)pínače?', ja: スイッチ, ko: 스위치}
fuse holder: {de: sicherungshalter, es: 'portafusibles?'}
battery holder: {de: 'batterie(?:halter|fach)', es: portapilas}
terminal block: {de: 'klemmen?|klemmleiste', fr: 'borniers?', es: 'borneras?|clemas?|regletas?', ru: 'клемм\w*|колодк\w*', pl: 'zacisk\w*', cs: 'svorkovnice|svork[ay]', ja: ターミナルブロック, ko: '단자대|터미널'}
pin header: {de: '(?:stift|buchsen|messer|feder)leisten?', fr: 'barrettes?|embases?', pl: 'goldpin\w*', cs: 'kolíková|dutinková', ja: 'ピン(?:ヘッダー?|ソケット)', ko: '핀?헤더'}
socket: {de: 'sockel|fassung', es: 'zócalos?', ru: 'панельк\w*', pl: podstawka, cs: patice, ja: ソケット, ko: 소켓}
connector: {de: 'steckverbinder|stecker|buchsen?', fr: 'connecteurs?|fiches?|prises?', es: 'conector(?:es)?|clavija', ru: 'разъём\w*|соединител[ьи]|вилк[аи]|розетк[аи]|гнезд[оа]', pl: 'złącz[ea]|gniazd[oa]|wtyk\w*|wtyczka', cs: 'konektory?|zásuvka|vidlice', ja: 'コネクター?|ジャック', ko: '[커콘]넥터'}

# The rest
oscillator: {de: '(?:quarz)?oszillator', fr: oscillateur, es: oscilador, ru: 'генератор\w*', pl: oscylator, cs: oscilátor, ja: '(?:水晶)?発振器', ko: '발진기|오실레이터'}
crystal: {de: 'quarze?', es: 'cristal|cuarzo', ru: 'кварц|резонатор\w*', pl: 'kwarc|rezonator', cs: 'krystaly?', ja: '水晶(?:振動子|発振子)?|振動子', ko: '크리스[탈털]|진동자'}
fuse: {de: 'sicherung(?:en)?(?!s)', fr: 'fusibles?', ru: 'предохранител\w*|плавкая', pl: 'bezpieczniki?', cs: 'pojistk[ay]', ja: ヒューズ, ko: '[퓨휴]즈'}
emi filter: {de: '(?:netz|entst(?:ö|oe)r)filter', ja: ノイズフィルター?}
filter: {fr: filtre, es: filtro, ru: 'фильтр\w*', pl: filtr, ja: フィルター?, ko: 필터}
lamp: {de: '(?:gl(?:ü|ue)h)?lampe$', fr: ampoule, es: 'lámpara|bombilla', ru: 'ламп[аы]', pl: żarówka, cs: žárovka, ja: ランプ, ko: 램프}
fan: {de: 'l(?:ü|ue)fter', fr: ventilateur, es: ventilador, ru: 'вентилятор\w*', pl: wentylator, cs: ventilátor, ja: ファン, ko: '팬$'}
motor: {fr: moteur, ru: '(?:электро)?двигател\w*', pl: silnik, ja: モーター?, ko: 모터}
battery: {de: 'batterien?|akku|knopfzelle', fr: 'piles?', es: 'baterías?|pilas?', ru: 'батаре\w*|аккумулятор\w*', pl: akumulator, cs: baterie, ja: バッテリー?, ko: '배터리|전지'}
buzzer: {de: 'summer|signalgeber', es: zumbador, ru: 'зуммер\w*|(?:звуко|пьезо)излучател\w*', pl: brzęczyk, cs: bzučák, ja: ブザー, ko: '부저|버저'}
speaker: {de: lautsprecher, fr: parleur, es: altavoz, ru: динамик, pl: głośnik, cs: reproduktor, ja: スピーカー?, ko: 스피커}
display: {fr: 'afficheur|écran', es: pantalla, ru: 'диспле\w*', pl: wyświetlacz, cs: displej, ja: ディスプレイ, ko: 디스플레이}
antenna: {de: antenne, es: antena, ru: 'антенн[аы]', ja: アンテナ, ko: 안테나}
cable tie: {de: kabelbinder, ru: 'стяжк\w*', ja: 結束バンド}
cable: {de: 'kabel$', ru: 'кабел[ьи]|шлейф|жгут', pl: przewód, ja: 'ケーブル|ハーネス', ko: '케이블|하네스'}
printed circuit board: {de: '^(?:leiterplatte|platine)$', ru: печатная, pl: drukowana, cs: dps, ja: '^(?:プリント)?基板$', ko: '^(?:인쇄회로)?기판$'}
board: {fr: 'imprimés?', es: 'impresos?'}
circuit: {es: 'circuitos?'}
holder: {de: 'halter(?:ung)?$', ru: 'держател\w*', pl: uchwyt, cs: držák, ja: ホルダー?, ko: 홀더}
screw: {de: 'schrauben?$', fr: vis, es: 'tornillos?', ru: 'винты?|болты?|саморез\w*', pl: 'śrub[ay]|wkręty?', cs: 'šrouby?', ja: 'ねじ|ネジ|^ビス$', ko: '나사|볼트$'}
nut: {de: 'muttern?$', fr: 'écrous?', es: 'tuercas?', ru: 'гайк[аи]', pl: 'nakrętk[ai]', cs: matice, ja: ナット, ko: 너트}
washer: {de: 'scheiben?$', fr: 'rondelles?', es: 'arandelas?', ru: 'шайб[аы]', pl: 'podkładk[ai]', cs: 'podložk[ay]', ja: 'ワッシャー?', ko: 와셔}
spacer: {de: '(?:abstands?|distanz)(?:bolzen|halter|h(?:ü|ue)lse)', fr: 'entretoises?', es: 'separador(?:es)?', ru: 'стойк[аи]|втулк[аи]', pl: 'dystans\w*', cs: distanční, ja: スペーサー?, ko: '스페이서|서포트'}
heatsink: {de: 'k(?:ü|ue)hlk(?:ö|oe)rper', fr: 'dissipateur|radiateur', es: disipador, ru: 'радиатор\w*', pl: radiator, cs: chladič, ja: 'ヒートシンク|放熱[器板]', ko: 방열판}
enclosure: {de: '^geh(?:ä|ae)use$', fr: coffret, es: 'carcasa|caja', cs: krabička, ja: '筐体|^ケース$', ko: 케이스}
label: {de: 'etikett|aufkleber|typenschild', fr: 'étiquettes?', es: 'etiquetas?', ru: 'этикетк\w*|наклейк\w*|шильд\w*', pl: 'etykiet[ay]|naklejka', cs: štítek, ja: ラベル, ko: 라벨}
packaging: {de: 'verpackung|^karton$', fr: emballage, es: embalaje, ru: 'упаковк[аи]|коробк[аи]', pl: opakowanie, cs: krabice, ja: 梱包, ko: 포장}
user manual: {de: 'anleitung|handbuch', ru: 'руководство|паспорт', pl: instrukcja, cs: návod, ja: 取扱説明書, ko: 설명서}
