# What the papers fix by choice. Every other figure of a test plan is computed from its distribution.

# 韩天行, 继电器及装置可靠性试验(指数分布)及评定方法, table 4. `multiple` is K, in multiples of θ0 = ratio × θ1.
# The paper prints c = 44 for plan 2; its own true risks show that 14 is meant.
fixed_time:
  - {alpha: 0.1, beta: 0.1, ratio: 1.5, multiple: 30.0, reject_at: 37}
  - {alpha: 0.1, beta: 0.1, ratio: 2, multiple: 9.4, reject_at: 14}
  - {alpha: 0.1, beta: 0.1, ratio: 3, multiple: 3.1, reject_at: 6}
  - {alpha: 0.1, beta: 0.1, ratio: 5, multiple: 1.10, reject_at: 3}
  - {alpha: 0.2, beta: 0.2, ratio: 1.5, multiple: 14.1, reject_at: 18}
  - {alpha: 0.2, beta: 0.2, ratio: 2, multiple: 3.9, reject_at: 6}
  - {alpha: 0.2, beta: 0.2, ratio: 3, multiple: 1.46, reject_at: 3}
  - {alpha: 0.3, beta: 0.3, ratio: 1.5, multiple: 5.3, reject_at: 7}
  - {alpha: 0.3, beta: 0.3, ratio: 2, multiple: 1.84, reject_at: 3}
  - {alpha: 0.35, beta: 0.4, ratio: 1.25, multiple: 6.7, reject_at: 8}

# The same paper, tables 1 and 3: the highest failure rate per 10 operations, and the months between maintenance tests.
grades:
  YW: {rate: 3.0e-5, months: 6}
  W: {rate: 1.0e-5, months: 6}
  L: {rate: 1.0e-6, months: 12}
  Q: {rate: 1.0e-7, months: 24}
grade_confidence: {qualify: 0.9, upgrade: 0.9, maintain: 0.6}

# The least and most failures that the papers advise a plan to allow.
advised_failures: {mtbf: [2, 5], qualify: [2, 3], upgrade: [2, 3], maintain: [3, 4]}

# From this lot size on: the least and most samples. A smaller lot than the least is tested whole.
samples_by_lot:
  # 韩天行, 王刚军, 量度继电器可靠性试验和评估方法的研究, table 2.
  mtbf: {1: [2, 2], 9: [2, 3], 16: [3, 5], 26: [5, 8], 51: [5, 13], 91: [8, 20], 151: [13, 32]}
  # The first paper, table 5.
  fixed-time: {1: [3, 3], 17: [5, 5], 53: [8, 8], 97: [13, 13], 201: [20, 20]}

# The first paper asks for no fewer than 5 to 10 samples in a grade test.
least_grade_samples: 5

# Standard failure criteria. Their words are under lab.criteria in the wording files.
criteria:
  # The first paper, section 1.
  relay:
    paper: e
    ordinary: [mechanical-damage, operating-range, accuracy, dielectric-strength, insulation-resistance, make-contact,
               break-contact, sustained-arcing, contact-deformed, coil-temperature, coil-resistance]
    fatal: [contact-welded, armature-jammed, coil-burnt, coil-open, insulation-breakdown]
  # The second paper: its introduction, 1.1.2 f and 1.2.3.
  measuring-relay:
    paper: c
    ordinary: [contact-voltage, operating-value, failure-to-operate, false-operation]
    fatal: [contact-welded, mechanism-jammed, coil-overload, coil-open, function-lost, insulation-breakdown]
