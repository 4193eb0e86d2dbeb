"""What a model has to provide, and what it may."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, Literal, NamedTuple

from reldossier.models.mapping import Library
from reldossier.problems import Problems
from reldossier.records.design import PredictionSpec
from reldossier.records.parts import Part
from reldossier.records.rules import COMMERCIAL
from reldossier.records.spec import Spec
from reldossier.records.statement import Statement
from reldossier.records.stress import StressRule


class Fault(NamedTuple):
    """`message` follows the part's name. A long run of warnings of one `topic` is cut short."""

    severity: Literal["error", "warning"]
    message: str
    topic: str = ""


class BlankTable(NamedTuple):
    """The form of a library that a licence holder fills in."""

    title: str
    headers: tuple[str, ...]
    """Of the columns to fill in."""
    settings: tuple[str, ...]
    """The lines of `prediction:` that go with it."""
    prefilled: Mapping[str, Mapping[str, str]] = {}
    """Cells by header, for each family; "" stands for every row."""


class Model(ABC):
    """One is made for each product to which it applies, and sees each distinct part once."""

    name: ClassVar[str] = ""
    """By which a catalogue records that its constants were compared. Left out, its first method."""
    methods: ClassVar[tuple[str, ...]] = ()
    """The values that it adds to `prediction.method`."""
    keys: ClassVar[tuple[type[Spec], ...]] = ()
    """Subclasses of PredictionSpec, PartRule, StressRule or AssemblySpec, with the keys that it adds."""
    switched_off: ClassVar[Mapping[str, Any]] = {}
    """For a model that is chosen by keys of its own: the values under which it does not apply."""

    def __init__(self, settings: PredictionSpec) -> None:
        self.settings = settings

    @classmethod
    def applies(cls, settings: PredictionSpec) -> bool:
        return settings.method in cls.methods

    @classmethod
    def has_data(cls, settings: PredictionSpec) -> bool:
        """Whether a product that chose another model states enough to be shown by this one as well."""
        return True

    @classmethod
    def alternatives(cls, settings: PredictionSpec) -> Iterator[Mapping[str, Any]]:
        """Each way to show a product by this model, as the keys of `prediction:` that would change.

        If `library` is among them, it can name only built-in ones.
        """
        for method in cls.methods if cls.has_data(settings) else ():
            yield {"method": method}

    @classmethod
    def blank_table(cls, settings: PredictionSpec) -> BlankTable | None:
        """For `reldossier library`, if it works on rates that the user holds a licence for."""
        return None

    def libraries(self) -> Sequence[Library]:
        """Its own tables of types, searched after those that the product names."""
        return ()

    def prepare(self, parts: Sequence[Part], problems: Problems) -> Sequence[Part]:
        """All the parts before `stresses` selects among them, for a rate that depends on other rows."""
        return parts

    @abstractmethod
    def rate(self, part: Part) -> Part:
        """The part with this model's rating; as it came, where the model has none for it.

        Like rows get the same answer, so of the row itself only `failure_rate` may be looked at.
        """

    def faults(self, part: Part) -> Iterable[Fault]:
        """What the user has to know of a part, as all the models have left it."""
        return ()

    def takes(self, part: Part, rule: StressRule) -> set[str]:
        """The keys of `stresses` that bear on the part's rate. A key that no model takes is reported."""
        return set()

    def statement(self, parts: Sequence[Part]) -> Statement | None:
        """What the dossier says of it, given the product's rated parts. None if it rated none of them."""
        return None

    def check(self, parts: Sequence[Part], problems: Problems) -> None:  # noqa: B027
        """Report on the product as a whole, once it has been rated without an error."""


def name_of(model: type[Model]) -> str:
    return model.name or next(iter(model.methods), model.__name__.lower())


def level_among(levels: Iterable[str], part: Part, wanted: Iterable[str | None]) -> str:
    """The first wanted quality level that exists; "" if none does, or the part takes no quality factor."""
    for quality in filter(None, wanted) if part.quality else ():
        name, known = "-".join(quality.lower().split()), list(levels)
        if name in known or (name == COMMERCIAL and known):
            return name if name in known else known[-1]
    return ""
