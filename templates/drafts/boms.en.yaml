tables:
  skipped:
    alternative: "second sources ({count})"
    material: "materials by length, weight or volume ({count})"
parts:
  skipped:
    alternative: second source for the part above
    material: material by length, weight or volume
