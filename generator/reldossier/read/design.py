"""Parts lists and `assemblies:` to a Design."""

import graphlib
import posixpath
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from reldossier.problems import Problems, did_you_mean
from reldossier.read.bom import read_bom
from reldossier.read.files import Files
from reldossier.records.bom import Bom, BomRow, BomSource
from reldossier.records.design import MAIN_ASSEMBLY, Assembly, AssemblySpec, Design
from reldossier.records.parts import Part
from reldossier.records.product import Product, ProductSpec, SourceFile

_BOUGHT_IN = ("product", "mtbf", "failure_rate", "similar_to")


class PartsLists(NamedTuple):
    """`whole` is whether all were read without an error."""

    boms: list[Bom]
    whole: bool

    def rows(self) -> list[BomRow]:
        return [row for bom in self.boms for row in bom.rows]


def assemble(
    spec: ProductSpec,
    lists: PartsLists,
    parts: Sequence[Part],
    inner: Mapping[str, Product],
    problems: Problems,
) -> Design | None:
    """None for a product that has neither a BOM nor assemblies."""
    boms, whole = lists
    grouped: dict[str, list[Part]] = defaultdict(list)
    for part in parts:
        grouped[part.row.assembly].append(part)
    names = {name: text for bom in boms for name, text in bom.names.items()}
    skipped = tuple(dict.fromkeys(line for bom in boms for line in bom.skipped))
    assemblies: list[Assembly] = []
    for name in dict.fromkeys([*spec.assemblies, *grouped]):
        own = spec.assemblies.get(name) or AssemblySpec()
        if name in names and not own.name:
            own = own.model_copy(update={"name": names[name]})
        contained = inner.get(own.product or "")
        if contained and not contained.design:
            problems.error(
                own.at("product"), f"product: {contained.id!r} has no prediction to take a rate from"
            )
        inside = contained.design if contained else None
        assemblies.append(Assembly(name, own, tuple(grouped.get(name, ())), inside))
        if whole and name not in grouped and not any(map(own.states, (*_BOUGHT_IN, "bom"))):
            hint = did_you_mean(name, grouped.keys() - spec.assemblies.keys())
            problems.error(
                spec.at("assemblies", name),
                f"the assembly {name!r} names nothing: no BOM row belongs to it, and it has no bom, "
                f"{', '.join(_BOUGHT_IN)}{hint}",
            )
    _check_spelling(assemblies, problems)
    _check_assumptions(assemblies, problems)
    if whole:
        _check_similar(assemblies, problems)
    if not assemblies:
        return None
    return Design(spec.prediction, tuple(assemblies), skipped, spec.name, spec.made_up)


def read_boms(spec: ProductSpec, folder: str, files: Files) -> PartsLists:
    """Every parts list with its rows assigned to assemblies."""
    sources: list[tuple[str | None, BomSource, SourceFile | None]] = []
    for name, assembly in spec.assemblies.items():
        if assembly.bom and assembly.bom.file:
            sources.append((name, assembly.bom, files.named(assembly.bom.file, assembly.at("bom"))))
        elif assembly.bom:
            files.problems.error(assembly.at("bom"), "bom: the key 'file' is missing")
    options = spec.bom or BomSource()
    taken = {source.path: name for name, _, source in sources if source}
    if options.file:
        main = files.named(options.file, spec.at("bom"))
        if main and main.path in taken:
            message = f"bom: {options.file!r} is also the bom of {taken[main.path]!r}, and would count twice"
            files.problems.error(spec.at("bom"), message)
        sources.insert(0, (None, options, main))
    elif (main := files.find_table(folder, "bom")) and main.path not in taken:
        sources.insert(0, (None, options, main))
    elif spec.bom:
        files.problems.error(
            spec.at("bom"), f"bom: no file is named, and {posixpath.basename(folder)} has no bom.*"
        )

    boms, whole = [], True
    for owner, how, source in sources:
        found = Problems()
        bom = read_bom(source, how, found, owner or MAIN_ASSEMBLY) if source else None
        files.problems.extend(found)
        whole = whole and bom is not None and not found.has_errors
        if bom and bom.reading and bom.reading not in files.readings:
            files.readings.append(bom.reading)
        if bom:
            boms.append(replace(bom, rows=_assigned(bom.rows, owner, files.problems)))
    return PartsLists(boms, whole)


def _assigned(rows: tuple[BomRow, ...], owner: str | None, problems: Problems) -> tuple[BomRow, ...]:
    if owner is not None:
        return tuple(row if row.assembly == owner else row._replace(assembly=owner) for row in rows)
    loose = [row for row in rows if not row.assembly]
    if 0 < len(loose) < len(rows):
        problems.warning(
            loose[0].location,
            f"{len(loose)} row(s) from here on name no assembly while others do; "
            f"they are counted once, in series, under {MAIN_ASSEMBLY!r}",
        )
    return tuple(row if row.assembly else row._replace(assembly=MAIN_ASSEMBLY) for row in rows)


def _check_spelling(assemblies: list[Assembly], problems: Problems) -> None:
    """A stray spelling would take rows out of a channel or a redundant copy."""
    first: dict[str, str] = {}
    for assembly in assemblies:
        other = first.setdefault("".join(filter(str.isalnum, assembly.id.casefold())), assembly.id)
        if other != assembly.id and assembly.parts and any(map(str.isalnum, other)):
            message = f"the assembly {assembly.id!r} is counted apart from {other!r}; is it misspelt?"
            problems.warning(assembly.parts[0].row.location, message)


def _check_assumptions(assemblies: list[Assembly], problems: Problems) -> None:
    for spec in (assembly.spec for assembly in assemblies):
        if (spec.mtbf or spec.failure_rate) and not spec.source:
            problems.warning(
                spec.at("mtbf" if spec.mtbf else "failure_rate"), "a stated figure has no `source`"
            )
        group = spec.redundancy
        if group and group.need < group.of and group.common_cause is None:
            message = "no `common_cause` is stated, so the copies are taken never to fail together"
            problems.warning(spec.at("redundancy"), message)


def _check_similar(assemblies: list[Assembly], problems: Problems) -> None:
    by_id = {assembly.id: assembly for assembly in assemblies}
    graph = {assembly.id: list(assembly.spec.similar_to or ()) for assembly in assemblies}
    for name, others in graph.items():
        for other in others:
            if other not in by_id:
                message = (
                    f"similar_to: found {other!r}; expected an assembly's name{did_you_mean(other, by_id)}"
                )
                problems.error(by_id[name].spec.at("similar_to", other), message)
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as fault:
        cycle = fault.args[1]
        problems.error(by_id[cycle[0]].spec.at("similar_to"), f"similar_to: a cycle: {' → '.join(cycle)}")
