"""Products and tenders to the files under docs/catalogue/."""
