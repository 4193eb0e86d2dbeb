"""Statistics of a fleet in service."""
