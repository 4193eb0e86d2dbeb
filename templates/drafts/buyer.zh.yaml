declaration:
  title: 可靠性声明
