# The papers' libraries, with the work that each is taken from. A row's `section` says where in it.
# `cited` is the wording of its entry among the sources.
acheng-pmh-40:
  work: 晏国华, 郑国顺. PMH-40系列母线差动保护屏可靠性预计与统计分析
  cited: sources.paper_a
acheng-pgl-64:
  work: 晏国华, 刘焱铎, 姜振山. PGL-64型多功能故障录波屏可靠性估算分析
  cited: sources.paper_b
  # Contact load and base rate, from its table 3.
  relay_base_rates: [[0.1, 0.19], [0.15, 0.20], [0.2, 0.25], [0.25, 0.27], [0.3, 0.30]]
