models:
  choices: 影响预计失效率的设定
  choice: 设定项
  value: 取值
  default: "{value}（默认值）"
  parts_count: 元器件计数法
  part_stress: MIL-HDBK-217F 元器件应力法
parts:
  meanings:
    model: 按元器件所受应力，由模型公式算得。
