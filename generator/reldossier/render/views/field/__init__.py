"""The chapter on field evidence: a view for each of its templates."""
