"""Results as plain tables for the terminal."""
