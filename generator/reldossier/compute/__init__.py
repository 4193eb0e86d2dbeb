"""Pure functions. Rates are failures per 10⁶ h and times are hours."""
