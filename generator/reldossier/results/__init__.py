"""One results object for a product; every output is drawn from it."""
