# MIL-HDBK-217F Notice 2: the environment factor πE of each family. null: the handbook gives none.
codes: [GB, GF, GM, NS, NU, AIC, AIF, AUC, AUF, ARW, SF, MF, ML, CL]
factors:
  microcircuit: [0.5, 2, 4, 4, 6, 4, 5, 5, 8, 8, 0.5, 5, 12, 220]
  discrete: [1, 6, 9, 9, 19, 13, 29, 20, 43, 24, 0.5, 14, 32, 320]
  optoelectronic: [1, 2, 8, 5, 12, 4, 6, 6, 8, 17, 0.5, 9, 24, 450]
  resistor: [1, 4, 16, 12, 42, 18, 23, 31, 43, 63, 0.5, 37, 87, 1728]
  capacitor: [1, 10, 20, 7, 15, 12, 15, 25, 30, 40, 0.5, 20, 50, 570]
  winding: [1, 6, 12, 5, 16, 6, 8, 7, 9, 24, 0.5, 13, 34, 610]
  relay: [1, 2, 15, 8, 27, 7, 9, 11, 12, 46, 0.5, 25, 66, null]
  solid-state-relay: [1, 3, 12, 6, 17, 12, 19, 21, 32, 23, 0.4, 12, 33, 590]
  switch: [1, 3, 18, 8, 29, 10, 18, 13, 22, 46, 0.5, 25, 67, 1200]
  connector: [1, 1, 8, 5, 13, 3, 5, 8, 12, 19, 0.5, 10, 27, 490]
  socket: [1, 3, 14, 6, 18, 8, 12, 11, 13, 25, 0.5, 14, 36, 650]
  board: [1, 2, 7, 5, 13, 5, 8, 16, 28, 19, 0.5, 10, 27, 500]
  connection: [1, 2, 7, 4, 11, 4, 6, 6, 8, 16, 0.5, 9, 24, 420]
  crystal: [1, 3, 10, 6, 16, 12, 17, 22, 28, 23, 0.5, 13, 32, 500]
  fuse: [1, 2, 8, 5, 11, 9, 12, 15, 18, 16, 0.9, 10, 21, 230]
  # Section 16.2 takes a temperature swing in K in place of a factor. Only these four could be checked.
  swing: [7, 21, 26, 26, null, null, null, null, null, null, null, null, null, null]
# The ambient temperatures behind Appendix A, in °C: the default for a product that states none.
ambient: [30, 40, 45, 40, 45, 55, 55, 70, 70, 55, 30, 45, 55, 40]
