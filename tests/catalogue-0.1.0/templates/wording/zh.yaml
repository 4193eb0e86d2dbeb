summary:
  title: 内容提要
custom:
  warranty: 五年质保
