"""Results to plots, Markdown, PDF and JSON, as bytes."""
