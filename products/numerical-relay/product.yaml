format: 1
made_up: true
name: {en: NR-100 numerical line protection relay, zh: NR-100 微机线路保护装置}
family: {en: Line protection, zh: 线路保护}
description:
  en: A made-up feeder relay of seven boards, with parts lists in the forms that several tools export.
  zh: 虚构的馈线保护装置，由七种插件组成，物料清单采用多种工具的导出格式。
mttr: 2 h
claims: {mtbf: 20000 h, availability: 0.9998}

prediction:
  library: mil-hdbk-217f
  environment: GB
  quality: commercial

assemblies:
  cpu:
    name: {en: Processor board, zh: CPU 插件}
    bom: cpu.csv
  analogue-input:
    name: {en: Analogue input board, zh: 交流采样插件}
    bom: analogue-input.csv
  binary-io:
    name: {en: Binary input and output board, zh: 开入开出插件}
    bom: binary-io.tsv
  communication:
    name: {en: Communication board, zh: 通信插件}
    bom: communication.csv
  supply:
    name: {en: Power supply, zh: 电源插件}
    bom: supply.bom
    redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0.05}
  front-panel:
    name: {en: Front panel, zh: 人机接口板}
    bom: front-panel.csv
  backplane:
    name: {en: Backplane, zh: 背板}
    bom: backplane.csv
  display:
    name: {en: Display module, zh: 液晶显示模块}
    mtbf: 400000 h
    source: {en: A made-up data sheet, zh: 虚构的数据手册}
