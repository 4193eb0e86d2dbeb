# A ready life profile for equipment in an indoor cabinet: always on, with a daily swing and two shutdowns a year.
# It is this project's suggestion, and no part of FIDES.
- {name: {en: In service, zh: 运行}, hours: 8712, powered: true, temperature: 40, humidity: 30, swing: 5, cycles: 363,
   cycle_duration: 24, peak: 43, vibration: 0.01, pollution: 1.5, application: 1.9}
- {name: {en: Shut down, zh: 停运}, hours: 48, powered: false, temperature: 20, humidity: 60, swing: 20, cycles: 2,
   cycle_duration: 24, peak: 40, vibration: 0.01, pollution: 1.5, application: 1.9}
