"""What each BOM row is, in terms that belong to no handbook."""
