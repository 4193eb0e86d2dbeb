"""Laboratory tests: plans, schedules and verdicts (papers C and E)."""
