"""Names that differ only in their Unicode form, as CPU and ＣＰＵ do, are one name."""

import unicodedata
from collections.abc import Iterable
from dataclasses import replace

from reldossier.records.bom import Bom


def with_one_spelling(boms: list[Bom], stated: Iterable[str]) -> list[Bom]:
    """Each assembly as product.yaml spells it, or else as the first row does."""
    found = [name for bom in boms for name in dict.fromkeys(row.assembly for row in bom.rows)]
    first: dict[str, str] = {}
    spelling = {
        name: first.setdefault(unicodedata.normalize("NFKC", name), name) for name in (*stated, *found)
    }
    if all(name == spelling[name] for name in found):
        return boms
    return [
        replace(
            bom,
            rows=tuple(row._replace(assembly=spelling[row.assembly]) for row in bom.rows),
            names={spelling.get(name, name): text for name, text in bom.names.items()},
        )
        for bom in boms
    ]
