"""Plots. A template calls `figure("module.function", …)` to draw one."""
