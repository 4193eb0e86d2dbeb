"""Each finished document: a dossier, a tender, a list of changes."""
