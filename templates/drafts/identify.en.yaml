parts:
  guesses:
    conflict: The designator, the part number and the description do not agree
