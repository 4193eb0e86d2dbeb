# PLACEHOLDER
from reldossier.results.product import Results


def parts_csv(results: Results, language: str) -> bytes:
    return b"part\n"
