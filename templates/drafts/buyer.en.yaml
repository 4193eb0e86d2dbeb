declaration:
  title: Reliability declaration
