"""The strings of a product that no customer file may hold."""

import posixpath
import re
from collections.abc import Iterable, Iterator

from reldossier.compute.assemblies import RatedDesign
from reldossier.compute.parts_summary import Line, TypeShare
from reldossier.problems import Problem
from reldossier.records.bom import BomRow
from reldossier.records.parts import LibraryEntry, Part
from reldossier.records.product import Product, SourceFile
from reldossier.records.tables import SkippedLine, TableReading
from reldossier.records.text import Text
from reldossier.results.product import Results
from reldossier.results.strings import strings_in

SHORTEST_NAME = 4
"""In bytes, so two Chinese characters pass. Shorter serials, such as 12, stand in any text by chance."""
SHORTEST_SENTENCE = 30
"""In bytes. A shorter note or source, such as "Data sheet", is no secret."""
_CODE = re.compile(r"(?=.*\d)(?!\d+[.\d]*[a-zµ]{0,2}\d?[FHVAW]?(/|$))[A-Z\d][\w./#+-]{4,}", re.ASCII)
_USUAL_FILE = re.compile(r"(bom|fleet|events|product|catalogue|notes)\..*|.*\.(svg|png|jpe?g)", re.I)
# Their secrets are taken from the inputs. The rest is the trade's words, or this program's.
_NOT_ENTERED = (
    *(Product, SourceFile, TableReading, SkippedLine, Problem),
    *(RatedDesign, Line, TypeShare, Part, BomRow, LibraryEntry),
)


def secrets_of(results: Results) -> list[str]:
    """The names in the inputs, also of contained products, and the codes and sentences in withheld fields."""
    found = set(results.field.named if results.field else ())
    for product in _with_contained(results.given) if results.given else ():
        found.update(_row_numbers(product), _field_names(product), _file_names(product))
        found.update(failure.sample for test in product.lab_tests for failure in test.failures)
        found.update(filter(_is_sentence, _notes(product)))
    held = [each for each in strings_in(results, _NOT_ENTERED) if each.text not in found]
    marked = {
        each.text
        for each in held
        if each.withheld and (_CODE.fullmatch(each.text) or (each.is_prose and _is_sentence(each.text)))
    }
    # A withheld table also names assemblies, and one paper may be the source of a figure and of the product.
    found |= marked - {each.text for each in held if not each.withheld}
    return sorted(name for name in found if len(name.encode()) >= SHORTEST_NAME)


def part_numbers(results: Results) -> list[str]:
    """Those of every row, in contained products too. A value that looks like one counts."""
    rows = (line.part.row for line in results.parts.lines if line.part) if results.parts else ()
    return sorted(_numbers(rows))


def numbered_assemblies(results: Results) -> dict[str, str]:
    """The assemblies whose id is a part number, each with the id that it has in the customer edition."""
    if not (results.prediction and results.given):
        return {}
    numbers, ids = _row_numbers(results.given), results.prediction.assemblies
    # A product's id is public, even where it is a part number too.
    numbers -= {results.id, *results.about.contains}
    others = {}
    for place, name in enumerate(ids, 1):
        if name in numbers and len(name.encode()) >= SHORTEST_NAME:
            others[name] = f"assembly-{place}"
            while others[name] in ids:
                others[name] += "a"
    return others


def _with_contained(product: Product) -> Iterable[Product]:
    found, pending = {}, [product]
    while pending:
        if (each := pending.pop()).id not in found:
            found[each.id] = each
            pending += each.inner
    return found.values()


def _numbers(rows: Iterable[BomRow]) -> set[str]:
    numbers, names = set(), set()
    for row in rows:
        numbers.add(row.part_number)
        names.add(row.value)
        names.update(wording for _, wording in row.part.versions)
    return (numbers | set(filter(_CODE.fullmatch, names))) - {""}


def _row_numbers(product: Product) -> set[str]:
    assemblies = product.design.assemblies if product.design else ()
    rows = [part.row for assembly in assemblies for part in assembly.parts]
    numbers = _numbers(rows).union(*{row.other_numbers for row in rows})
    for board in {id(board): board for row in rows for board in row.boards}.values():
        # Beside a number, a name such as CPU-1 is only a name.
        numbers |= {board.part_number, *board.other_numbers} - {""} or _numbers([board])
    return numbers


def _field_names(product: Product) -> set[str]:
    return {*product.field.fleet.serial, *_wordings(product.field.fleet.site)} if product.field else set()


def _file_names(product: Product) -> Iterator[str]:
    names = (posixpath.basename(source.path) for source in product.inputs)
    return (name for name in names if not _USUAL_FILE.fullmatch(name))


def _notes(product: Product) -> Iterator[str]:
    """Notes that the customer's own notes repeat are meant for the customer."""
    shared = "\n".join(_wordings([product.notes["customer"]]))
    for notes in _wordings([product.notes["internal"]]):
        yield from (each.strip() for each in notes.split("\n\n") if each.strip() not in shared)
    if field := product.field:
        yield from _wordings(field.fleet.note)
        yield from _wordings(field.events.note if field.events else ())


def _wordings(texts: Iterable[Text]) -> Iterator[str]:
    return (wording for text in set(texts) for _, wording in text.versions)


def _is_sentence(text: str) -> bool:
    return len(text.encode()) >= SHORTEST_SENTENCE
