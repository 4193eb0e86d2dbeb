"""The chapter of design studies."""
