"""Protection schemes (paper D), failure on demand and routine tests."""
