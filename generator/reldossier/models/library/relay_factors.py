"""The relays of paper B (formula 1, after GJB 299-87): λ = λb · πQ · πCYC · πF, with λb by contact load."""

from collections.abc import Iterator
from pathlib import Path

from reldossier.models.base import Fault
from reldossier.records.parts import LibraryEntry
from reldossier.records.rating import Named, Terms
from reldossier.resources import shipped_yaml

FACTORS = ("pi_cyc", "pi_f")
_PAPERS = Path(__file__).with_name("papers.yaml")


def applies(entry: LibraryEntry) -> bool:
    return entry.evidence == "paper" and "pi_f" in entry.constants


def _base_rates() -> list[tuple[float, float]]:
    """Contact load and base rate, rising."""
    return [(load, rate) for load, rate in shipped_yaml(_PAPERS)["acheng-pgl-64"]["relay_base_rates"]]


def terms(entry: LibraryEntry, load: float | None, quality: Named) -> Terms:
    """The next tabled load at or above the part's; the last where the load is higher or not known."""
    table = _base_rates()
    fitting = (rate for most, rate in table if load is not None and load <= most * (1 + 1e-9))
    return Terms(
        next(fitting, table[-1][1]), (*quality, *((name, entry.constants[name]) for name in FACTORS))
    )


def faults(load: float) -> Iterator[Fault]:
    most, _ = _base_rates()[-1]
    if load > most * (1 + 1e-9):
        message = f"has a contact load of {load:g}, but the paper's base rates end at {most:g}; "
        yield Fault("error", message + "state its failure_rate, or another rate_id")
