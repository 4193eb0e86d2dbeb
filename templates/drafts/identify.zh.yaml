parts:
  guesses:
    conflict: 位号、型号与描述所指的类别不一致
