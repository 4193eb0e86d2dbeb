tables:
  skipped:
    alternative: "替代料（{count} 行）"
    material: "按长度、重量或体积计量的材料（{count} 行）"
parts:
  skipped:
    alternative: 上一行物料的替代料
    material: 按长度、重量或体积计量的材料
