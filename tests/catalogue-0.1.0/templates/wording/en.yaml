summary:
  title: In brief
  exposure:
    other: "{count} faults within {hours}"
field:
  title: Service record
custom:
  warranty: Five years of warranty
