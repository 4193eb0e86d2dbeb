"""The prediction chapter."""
