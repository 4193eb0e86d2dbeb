site:
  out_of_date_mark: 已过期
  out_of_date_title: 内容已过期。
  out_of_date: 本页及其文件生成之后数据已有变更，但未能重新生成。
attention:
  out_of_date: 内容已过期
  not_renewed: 数据有错误，目前显示的是上一次成功生成的文件；可用 reldossier check 查看错误
