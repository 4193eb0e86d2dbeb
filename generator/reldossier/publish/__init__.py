"""Rendered files to the docs folder and the site."""
