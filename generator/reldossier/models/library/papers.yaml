# The papers' libraries, with the work that each is taken from. A row's `section` says where in it.
# `cited` is the wording of its entry among the sources. Paper A needs none, as every prediction cites it.
acheng-pmh-40:
  work: 晏国华, 郑国顺. PMH—40系列母线差动保护屏可靠性预计与统计分析
acheng-pgl-64:
  work: 晏国华, 刘焱铎, 姜振山. PGL—64型多功能故障录波屏可靠性估算分析
  cited: sources.paper_b
