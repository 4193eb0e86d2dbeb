# Units that a typed value may carry. Spellings are compared in lower case, without spaces.
duration:  # hours in one unit
  - {factor: 1, names: ["", h, hr, hrs, hour, hours, 小时, 时]}
  - {factor: 1/60, names: [min, mins, minute, minutes, 分, 分钟]}
  - {factor: 24, names: [d, day, days, 天, 日]}
  - {factor: 168, names: [w, week, weeks, 周]}
  - {factor: 730, names: [month, months, 月, 个月]}
  - {factor: 8760, names: [y, yr, yrs, year, years, a, 年]}
rate:  # failures per 10⁶ h in one unit
  - {factor: 1, names: ["", fpmh, /1e6h, /10^6h, /106h, per1e6h, permillionhours]}
  - {factor: 1/1000, names: [fit, fits, 菲特]}
  - {factor: 1000000, names: [/h, /hr, /hour, perhour, /小时]}
  - {factor: 1000000/8760, names: [/y, /yr, /year, peryear, /a, /年]}
