"""Two states of a catalogue, read and set against each other."""

import dataclasses
import tempfile
from pathlib import Path
from typing import NamedTuple

from reldossier.loading import load_catalogue, load_product
from reldossier.problems import InputError, Location, Problems
from reldossier.publish.cache.fingerprints import file_digest, walk
from reldossier.publish.generation.workers import spread, usable_cores
from reldossier.publish.git.checkouts import State, commits_of, state_at
from reldossier.read.catalogue import product_ids
from reldossier.read.tenders import read_tenders
from reldossier.records.catalogue import Catalogue
from reldossier.records.tender import Tender
from reldossier.render.documents.changes import Changes, changes_markdown
from reldossier.render.exports.results_file import plain
from reldossier.results.changes import ProductChange, TenderFlip, compare, tender_flips
from reldossier.results.product import Results, compute_results
from reldossier.results.tender import Compliance, judge_tender

PRODUCTS_FOR_A_WORKER = 20


class _Side(NamedTuple):
    """Where the settings are not `sound`, the defaults are in doubt, and so is every figure."""

    catalogue: Catalogue
    ids: list[str]
    tenders: dict[str, Tender]
    sound: bool


def diff_markdown(root: Path, first: str, second: str | None) -> str:
    """Raises InputError if the later state has errors. The earlier one may: the change may be their cure."""
    problems = Problems()
    if not root.is_dir() or (second is None and ".." not in first):
        load_catalogue(root, problems)
        problems.raise_errors()
    commits = commits_of(root, first, second)
    with tempfile.TemporaryDirectory(prefix="reldossier-") as scratch:
        old, new = (state_at(root, commit, Path(scratch, str(order))) for order, commit in enumerate(commits))
        before, after = _side(old, Problems()), _side(new, problems)
        ids = sorted({*before.ids, *after.ids})
        if not ids:
            problems.error(
                Location("products"), "there is no product at either revision; name the catalogue with -C"
            )
        changed = []
        jobs = min(usable_cores(), len(ids) // PRODUCTS_FOR_A_WORKER)
        for _, outcome in spread(_product_change, (before, after), ids, jobs):
            if isinstance(outcome, InputError):
                problems.extend(outcome.problems)
            elif outcome:
                changed.append(outcome)
        if problems.has_errors:
            at = f" (at {new.commit})" if new.commit else ""
            raise InputError(
                each._replace(message=each.message + at) for each in problems if each.severity == "error"
            )
        flips = _tender_flips(before, after, {change.id for change in changed})
        changes = Changes(old.commit, new.commit, changed, len(ids) - len(changed), flips)
        return changes_markdown(changes, after.catalogue)


def _side(state: State, problems: Problems) -> _Side:
    catalogue = load_catalogue(state.root, problems)
    sound = not problems.has_errors
    ids = product_ids(catalogue, problems)
    return _Side(catalogue, ids, {each.id: each for each in read_tenders(catalogue, ids, problems)}, sound)


def _product_change(sides: tuple[_Side, _Side], name: str) -> ProductChange | InputError | None:
    before, after = sides
    try:
        new = compute_results(load_product(after.catalogue, name)) if name in after.ids else None
    except InputError as refusal:
        return refusal
    if new and _same_inputs(new, before, after):
        return None
    old = _results(before, name)
    if old is None and new is None:
        return None
    change = compare(old, new, (plain(old), plain(new)))
    if old is None and name in before.ids:
        return dataclasses.replace(change, state="mended")
    return change if change.files or change.figures or change.flips else None


def _same_inputs(results: Results, before: _Side, after: _Side) -> bool:
    """Saves reading most products twice."""
    root = before.catalogue.root
    folders = [f"products/{name}" for name in (results.id, *results.about.contains)]
    listed_before, listed_after = (
        [path for folder in folders for path, _ in walk(side.catalogue.root / folder)]
        for side in (before, after)
    )
    return (
        before.catalogue.inputs == after.catalogue.inputs
        and listed_before == listed_after
        and all(file_digest(root / source.path) == source.sha256 for source in results.inputs)
    )


def _results(side: _Side, name: str) -> Results | None:
    try:
        return (
            compute_results(load_product(side.catalogue, name)) if side.sound and name in side.ids else None
        )
    except InputError:
        return None


def _tender_flips(before: _Side, after: _Side, changed: set[str]) -> list[TenderFlip]:
    flips = []
    for name in sorted({*before.tenders, *after.tenders}):
        old, new = before.tenders.get(name), after.tenders.get(name)
        if not (old and new and old.source == new.source and changed.isdisjoint(new.products)):
            flips += tender_flips(_compliance(before, old), _compliance(after, new))
    return flips


def _compliance(side: _Side, tender: Tender | None) -> Compliance | None:
    if tender is None:
        return None
    found = {name: results for name in tender.products if (results := _results(side, name))}
    return judge_tender(tender, found) if found.keys() == set(tender.products) else None
