"""The pages of the catalogue's site."""
