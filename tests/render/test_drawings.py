"""Which plots and formulas are drawn again, and that a kept one is what would be drawn."""

from dataclasses import dataclass

import pytest

from catalogues import catalogue, contents, differing, fresh_copy, rebuilt, relay
from conftest import dossier, write_files
from reldossier.records.audience import withheld
from reldossier.render.language.voice import Voice
from reldossier.render.plots import canvas, parts
from reldossier.render.typesetting import drawings

REDUNDANT = """mttr: 4 h
assemblies: {spare: {failure_rate: 3, source: Test, redundancy: {need: 1, of: 2, repair: 24 h}}}
"""


@pytest.fixture
def drawn(monkeypatch):
    names, draw, typeset = [], canvas.draw, drawings.typeset
    monkeypatch.setattr(canvas, "draw", lambda plot, *rest: names.append(plot.__name__) or draw(plot, *rest))
    monkeypatch.setattr(drawings, "typeset", lambda latex: names.append("formula") or typeset(latex))
    return names


def keeper(kept):
    return lambda key, draw: kept[key] if key in kept else kept.setdefault(key, draw())


def test_an_edit_that_moves_no_figure_draws_nothing_and_one_that_does_is_drawn_right(tmp_path, drawn):
    root = catalogue(tmp_path / "first", relay("a", yaml=REDUNDANT))
    rebuilt(root)
    assert {"formula", "redundancy_states"} <= set(drawn)
    drawn.clear()
    write_files(root, relay("a", yaml=f"description: A new line above the rest\n{REDUNDANT}"))
    assert (rebuilt(root), drawn) == (["a"], [])

    write_files(root, relay("a", rate=20, yaml=REDUNDANT.replace("of: 2", "of: 3")))
    write_files(root, {"products/catalogue.yaml": 'colour: "#aa0000"'})
    rebuilt(root)
    clean = fresh_copy(root, tmp_path / "clean")
    rebuilt(clean)
    assert differing(contents(root / "docs/catalogue"), contents(clean / "docs/catalogue")) == []


def test_the_customer_edition_takes_the_plots_of_the_internal_one(tmp_path, drawn):
    folder = write_files(tmp_path, relay("a", yaml=REDUNDANT)) / "products/a"
    afresh = dossier(folder, edition="customer")
    with drawings.kept_by(keeper({})):
        dossier(folder)
        drawn.clear()
        assert (dossier(folder, edition="customer"), drawn) == (afresh, [])
        dossier(folder, "zh")
        assert "blocks" in drawn


@dataclass(frozen=True)
class Site:
    name: str = withheld("")


def test_a_plot_that_shows_a_withheld_field_is_never_shared(monkeypatch):
    monkeypatch.setattr(parts, "sites", lambda on, site: on.named_rows([site.name]), raising=False)
    with drawings.kept_by(keeper(kept := {})):
        assert b"North Bay" in drawings.plot_svg("parts.sites", Voice("en"), Site("North Bay"))
        assert b"North Bay" not in drawings.plot_svg("parts.sites", Voice("en"), Site("Site 1"))
    assert kept == {}
