format: 1
name: $name  # or by language: {en: Feeder relay, zh: 馈线保护装置}
# family: Line protection
# mttr: 2 h                # the mean time to repair; it gives the availability
# claims: {mtbf: 100000 h}
