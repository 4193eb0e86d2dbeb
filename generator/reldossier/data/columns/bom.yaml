# Headers of parts lists. Case, spaces and punctuation do not matter; earlier names win over later ones.
what: a parts list
stated_in: "bom: {{}}"
example: Designator, Quantity, Value
found_by: designator lists
parent_block: true
bears: [further designators, counts, omissions, possible marks, part names, part kinds, reliability figures]
quiet: [stock, moq, inventory, available, lead time, pins, pin count, pads, rotation, angle, layer, side, page, sheet, rev,
        revision, version, datasheet, manufacturer$, manufacturer 1$, mfr$, mfg$, maker, brand, supplier*, vendor,
        distributor, rohs, msl, hersteller, lieferant, fabricant, fabricante, proveedor, producent, výrobce, производитель,
        メーカー$, 単価, 제조사, 단가, prix, precio, cena, цена, 库存, 损耗, 版本, 品牌, 厂家$, 厂商$, 制造商$, 供应商$, 引脚, 焊点]
never_quiet: [derating, stress, fit, fpmh, mtbf, mttf, failure*, 失效率, 降额, 应力]
unlike: [population, installation, mount, qualification]
needs:
  - [quantity, designators, part]  # Eagle's "Part" holds designators
  - [part, value, description, part_number, designators, rate_id, failure_rate, symbol, footprint, item]
patterns: ["pi_\\w+"]
ignore: [rating, ratings, rated, voltage rating, power rating, current rating, rate, address,
         quantity available, available quantity, stock quantity, minimum quantity, minimum order quantity,
         package quantity, source data from, reference price,
         库存数量, 最小包装数量, 损耗数量, 母件数量]
columns:
  assembly:
    merged: true
    twins: true
    names: [subassembly, assembly name, board, board name, subsystem, 单元名称, 单元, 组件名称, 所属组件, 所属单元,
            插件名称, 板卡, 板卡名称, 單元名稱, baugruppe]
  designators:
    figure: true
    holds: [further designators]
    told_by: designators
    cells_suffice: true
    instead: {row numbers beside designators: item, text beside designators: part_number}
    means: it holds the designators
    sides: [top, bottom, bot, 顶层, 底层, 正面, 反面, 背面, top面, bot面, bottom面]
    names: [designator, reference designator, reference designators, reference designator(s), refdes, ref des(s),
            references, reference, refs, ref, part reference, part references, ref designator, ref designators,
            component reference, schematic reference, reference id, parts, part designator, customer reference,
            schematic reference designators, schematic references, component designator, ref name, part id, désignateur,
            位号, 元件位号, 器件位号, 位置号, 位置编号, 元件标号, 标号, 贴片位号, 插件位置, 贴片位置, 安装位置, 元件位置,
            零件位置, 项目代号, 参考编号, 位號, 位置號, 元件位號, referenz, referenzen, référence, références, bauteile,
            bezeichner, identificador, referencia, designators list, part references list, 参考位号, 元件编号, 位号图, リファレンス,
            referenzbezeichnung, bestückungsposition, einbauplatz, repère, repères, repère topo, repere, reperes,
            referencias, designador, designadores, позиционное обозначение, поз. обозначение, позиционные обозначения,
            обозначение, oznaczenie, oznaczenia, desygnator, referencje, označení, 部品記号, 回路記号, 参照番号, 配置番号,
            リファレンス番号, 記号, 참조번호, 위치번호, 회로번호, 부품위치, 레퍼런스]
  quantity:
    figure: true
    unit: count
    holds: [counts]
    told_by: quantities
    cells_suffice: true
    means: it holds the number of parts
    names: [quantity per pcb, quantity per board, qty per board, qty per pcb, qty/board, qty/pcb, qty per,
            quantity per, qty per unit, quantity per unit, qty per assembly, 单板用量, 单机用量, 单台用量, 单位用量,
            单板数量, 单机数量, quantity, qty, qnty, quant, qte, qté, quantité, count, number of parts, pcs, 用量, 数量,
            基本用量, 标准用量, 组成用量, 子件用量, 元件数量, 元器件数量, 元件数, 个数, 件数, 數量, menge, anzahl, stückzahl,
            cantidad, quantidade, quantità, количество, 用量分子, 分子, 基本单位用量, 使用数量, 员数, 員数, 수량,
            anz, stück, stck, stueckzahl, quantite, qtd, cant, кол-во, кол, ilość, ilosc, liczba sztuk, szt,
            množství, mnozstvi, počet, pocet, počet kusů, ks, pieces, no off, qty used, aantal, antal, adet, 個数, 使用数, 所要量, 개수, 소요량]
    last_resort: [qty required, required qty, quantity required, qty needed, quantity needed, n, amount, order qty, order quantity, total qty,
                  total quantity, quantity total, qty total, 需求数量, 总数量, 总用量, 采购数量]
  base_quantity:  # ERP systems give the quantity for this many parents
    figure: true
    names: [用量分母, 分母, 基础数量, 基础用量, 母件底数, 底数]
  unit:
    told_by: units
    cells_suffice: true
    names: [uom, u/m, unit of measure, units of measure, base unit, base uom, bom unit, 单位, 基本单位, 计量单位, 子项单位,
            子件单位, 用量单位, 單位, 単位, einheit, mengeneinheit, unité, unidad, ед. изм., единица измерения, jednostka, j.m.,
            jednotka, mj, 단위]
  part:
    holds: [part names]
    instead: {designators: designators, row numbers: item}
    means: it says what the parts are
    merged: true
    twins: true
    names: [part name, component name, item name, name, component, 元器件名称, 元件名称, 器件名称, 物料名称, 零件名称,
            子件名称, 子项物料名称, 子项名称, 材料名称, 存货名称, 名称, 品名, 元器件, 元件, 名稱, 元件名稱, bezeichnung, bauteil,
            label, benennung, komponente, nom, composant, componente, nombre del componente, наименование, название,
            компонент, nazwa, element, název, nazev, součástka, 部品名, 部品名称, 품명, 부품명]
  value:
    merged: true
    names: [values, val, part value, component value, comment, designation, 值, 参数, 参数值, 元件值, 标称值, 数值,
            规格, 规格型号, 型号规格, 规格参数, 型号及规格, 物料规格, 子件规格, 子项规格型号, 規格, 規格型號, 參數, wert, valeur, valor,
            valore, identificación, désignation, 标识, номинал, значение, wartość, wartosc, hodnota, 値, 定数, 값, 규격]
  description:
    holds: [part names, part kinds]
    means: it describes the parts
    merged: true
    containing: [description, 描述, 规格, 規格]
    names: [desc, descr, part description, item description, component description, detailed description,
            specification, spec, details, 描述, 物料描述, 规格描述, 元件描述, 说明, 說明, beschreibung,
            descripción, descripcion, описание, opis, popis, 説明, 仕様, 설명, 사양]
  footprint:
    merged: true
    containing: [footprint, 封装, 封裝]
    names: [footprints, pcb footprint, package, package/case, case/package, footprint name, pattern, pcb decal,
            decal, case, pkg, 封装, 封装形式, 封装规格, 元件封装, pcb封装, 封裝, gehäuse, bauform, empreinte,
            huella, boîtier, boitier, encapsulado, корпус, посадочное место, obudowa, pouzdro, パッケージ, フットプリント, 패키지,
            풋프린트]
  part_number:
    holds: [part names]
    instead: {row numbers: item}
    means: it holds the part numbers
    containing: [型号, 型號]
    names: [mpn, manufacturer part number, manufacturer part number 1, manufacturer part, manufacturer part no,
            manufacturer pn, manufacturers part number, mfr part number, mfr part no, mfr part, mfr pn, mfr no,
            mfg part number, mfg part no, mfg part, mfg pn, mfgn, manf#, manf pn, manf part number, mf pn, mfn pn,
            mpn1, mfp, part number, part no, part num, pn, 型号, 厂家型号, 制造商型号, 厂商型号, 制造商编号, 制造商料号, 原厂型号,
            元器件型号, 器件型号, 型號, herstellernummer, herstellerteilenummer, teilenummer, référence fabricant, réf fabricant,
            número de parte, referencia fabricante, артикул, партномер, numer części, numer katalogowy, číslo dílu,
            型番, 型名, 品番, メーカー品番, メーカー型番, 품번, 부품번호, 모델명]
  symbol:  # the part's name in the EDA library, or its class in the ERP system
    merged: true
    names: [libref, library reference, libpart, lib part, library part, cmp name, device, part type, component type,
            category, type, 类别, 分类, 物料类别, 元器件类别, 元件类别, 元件类型, 类型, 種類, 類別,
            typ, kategorie, catégorie, tipo, categoría, тип, kategoria, 種別, 종류]
  supplier_number:
    names: [supplier part number, supplier part number 1, supplier part, digikey, digi-key part number, digikey pn,
            mouser, mouser part number, lcsc, lcsc part, lcsc part number, 立创编号, 供应商编号,
            vendor part number]
  item_number:  # the company's own number
    names: [internal part number, company part number, ipn, item code, material number, 物料编码, 物料编号, 物料代码,
            child, child part number, child item, 子件编码, 子件料号, 子件编号, 物料料号, 子项物料编码, 子项物料代码, 存货编码, 料号, 料號,
            artikelnummer, materialnummer, sachnummer, code article, 品目コード, 자재코드]
  note:
    containing: [note, remark, 备注, 備註]
    names: [notes, remark, remarks, comments, assembly note, assembly notes, config, option, assembly option,
            bom option, variant, status, 备注, 備註, bemerkung, 子项类型, bom属性, bemerkungen, anmerkung, hinweis, remarque,
            remarques, commentaire, notas, observaciones, observação, примечание, uwagi, poznámka, 備考, 비고]
  not_fitted:
    holds: [omissions]
    means: it marks the parts that are not fitted
    names: [dnp, dni, dnf, dnm, dnl, do not populate, do not place, do not insert, do not install, do not fit,
            do not stuff, do not mount, do not load, not populated, not mounted, no stuff, no load, no pop,
            exclude from board, exclude from bom, bom ignore, not fitted, not installed, 不贴, 不装, 不焊, 空贴, 不貼,
            是否不贴, nicht bestückt, is substitute, is alternate, 是否替代料, 是否替代, 是否为替代料, non monté, no montar,
            не устанавливать, nie montować, neosazovat, 未実装, 미실장, 미삽]
  fitted:
    holds: [possible marks]
    told_by: fitting marks
    cells_suffice: true
    means: it says which parts are fitted
    names: [populate, populated, installed, install, mounted, stuff, stuffed, assemble, assembled, 是否贴装, 是否贴片,
            是否焊接, 是否安装, 是否装配, 是否上件, bestückt, bestücken, monté, montado, osazeno, osadit]
  level:
    names: [bom level, lvl, indent level, 层级, 层次, 级别, 阶层, 层数, 级次, bom层级, 層級, 階層, ebene, stufe]
  parent:
    names: [parent part number, parent part, parent item, parent number, parent id, parent code, 母件编码, 母件料号,
            母件编号, 父项物料编码, 父项物料代码, 父项编码, 父件编码, 父件料号, 上级编码, 上级物料编码, 上阶料号]
  item:
    instead: {designators: designators, item names: part}
    names: [item no, item number, "no", pos, position no, line, index, 序号, 项次, 序號, 顺序号, nr, lfd nr, lp, 番号, 번호, 순번]
  failure_rate:
    instead: {fitting marks: fitted}
    figure: true
    unit: rate
    names: [base failure rate, unit failure rate, part failure rate, generic failure rate, lambda, lambda b, lambda g, λ, λb, λg, λp,
            基本失效率, 通用失效率, 失效率, 故障率, 失效率λ, 基本失效率λb, 通用失效率λg, ausfallrate]
    implies: {fit: FIT, fits: FIT, fit rate: FIT, fit value: FIT, fit值: FIT, fit per unit: FIT, fit/unit: FIT,
              unit fit: FIT, fit per part: FIT, fpmh: fpmh}
  rate_id: {figure: true}
  quality: {figure: true, names: [quality level, 质量等级, 質量等級]}
  derating: {figure: true, names: [derating factor, derating ratio, 降额系数, 降额因子, 降额, 降額係數]}
  derating_exponent: {figure: true, names: [降额指数]}
  pi_q: {figure: true, names: [πq, quality factor, 质量系数, 质量系数πq]}
  pi_e: {figure: true, names: [πe, environment factor, 环境系数, 环境系数πe]}
  source: {twins: true, names: [rate source, failure rate source, data source, 数据来源, 失效率来源]}
  stress: {figure: true, names: [stress ratio, 应力比, 电应力比]}
  dissipation:
    figure: true
    unit: {w: 1, mw: 1/1000, 瓦: 1}
    names: [power dissipated, dissipated power, 耗散功率, 实际功耗]
  temperature_rise:
    figure: true
    unit: {k: 1, °c: 1, c: 1, degc: 1}
    names: [temp rise, 温升, 溫升]
