"""Each part, as the libraries left it, joined to its row of the guide."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from reldossier.models.fides.classes import CLASSES
from reldossier.models.fides.reading import STAND_IN, Reading
from reldossier.models.fides.tables import FIDES, TypeRow, library, type_rows
from reldossier.models.library.boards import pins_of
from reldossier.models.mapping import Mapped
from reldossier.models.mil_hdbk_217f.table import HANDBOOK
from reldossier.records.parts import Part
from reldossier.records.rules import NO_RATE


def _is_ours(part: Part) -> bool:
    """A company's or a maker's rate stands. The handbook's gives way to a row of FIDES."""
    return part.entry is not None and part.entry.library in (FIDES, HANDBOOK)


def with_row(part: Part, reading: Reading) -> tuple[Part, TypeRow | None]:
    """The part with its row as the entry. Its choice keeps the class, as a `value` may change the row."""
    if part.entry is None or not _is_ours(part):
        return part, None
    choice, mapped = part.choice, library().types.row_for(part.description.type)
    if part.entry.library == HANDBOOK:
        choice = choice._replace(rate_id=mapped.rate_id, guess=choice.guess or mapped.guess)
    elif choice.rate_id not in CLASSES:
        choice = choice._replace(rate_id=part.entry.id)
    # An IC's size means nothing here, and FIDES has rows for some types that the handbook lacks.
    if choice.guess in ("size", "nearest"):
        is_doubtful = choice.guess == "size" and part.description.origin == "guessed"
        choice = choice._replace(guess=mapped.guess or ("conflict" if is_doubtful else ""))
    name = choice.rate_id
    row = type_rows().get(CLASSES[name](reading) if name in CLASSES else name)
    if row is None:
        return part, None
    if mapped == Mapped(name, "nearest"):
        reading.assume(STAND_IN, row)
    return part._replace(choice=choice, entry=library().by_id[row.id]), row


def prepared(parts: Sequence[Part]) -> Iterator[Part]:
    """With their rows, so that `type:` can select by them. Solder joints are in each part's own rate."""
    alike: dict[Hashable, Part] = {}
    for part in parts:
        if not _is_ours(part):
            yield part
        elif part.is_solder_joint:
            if part.choice.reason != "added":
                choice = part.choice._replace(rate_id=NO_RATE, guess="")
                yield Part(part.row, "no-rate-by-design", part.description, choice)
        elif part.family == "board":
            # A description of its own keeps it from sharing the rating of another assembly's board.
            own = part._replace(description=replace(part.description))
            yield with_row(own, Reading(own.description))[0]
        else:
            if part.description not in alike:
                alike[part.description] = with_row(part, Reading(part.description))[0]
            yield alike[part.description].on(part.row)


def points_by_assembly(parts: Sequence[Part]) -> dict[str, float]:
    """The pins of each assembly's parts, shared among its boards."""
    pins: defaultdict[str, float] = defaultdict(float)
    boards: defaultdict[str, float] = defaultdict(float)
    for part in parts:
        if part.is_counted and part.family == "board":
            boards[part.row.assembly] += part.row.quantity
    for part in parts:
        if part.row.assembly in boards and part.is_counted and part.family not in ("board", "connection"):
            pins[part.row.assembly] += part.row.quantity * pins_of(part)
    return {name: pins[name] / count for name, count in boards.items() if count}
