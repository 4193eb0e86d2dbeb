terms:
  numbered_assembly: Assembly {number}
cover:
  states:
    unreadable: unknown (git could not be read)
record:
  states:
    unreadable: The git history could not be read, so the revision of the inputs is unknown.
parts:
  libraries:
    unnamed: the company's own rate library
  unnamed_source: The company's own rate library.
