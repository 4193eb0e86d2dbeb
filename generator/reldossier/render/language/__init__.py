"""Words and numbers in a document's language."""
