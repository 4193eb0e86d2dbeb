"""Templates to Markdown, and Markdown to PDF."""
