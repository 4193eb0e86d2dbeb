terms:
  numbered_assembly: 单元 {number}
cover:
  states:
    unreadable: 未知（无法读取 git 记录）
record:
  states:
    unreadable: 无法读取 git 历史，输入文件的版本未知。
parts:
  libraries:
    unnamed: 企业失效率数据库
  unnamed_source: 企业失效率数据库。
