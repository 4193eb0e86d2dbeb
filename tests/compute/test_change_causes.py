"""Each cause of a changed failure rate, with its own effect. The effects are worked out here."""

import pytest
from pytest import approx

import reldossier
from reldossier.compute.changes import rate_causes
from reldossier.results.product import compute_results

HEAD = "assembly,part,quantity,failure_rate,value,designators\nbase,Case,1,1,,\n"
# Without repair, one of two lasts 1.5 times as long as one.
PAIR = "redundancy: {need: 1, of: 2, common_cause: 0}"


@pytest.fixture
def causes(product):
    def rated(assemblies, rows):
        folder = product(f"assemblies: {{{assemblies}}}", {"bom.csv": HEAD + rows})
        return compute_results(reldossier.load_product(folder)).prediction.rated

    return lambda before, after: rate_causes(rated(*before), rated(*after))


def listed(causes):
    return [(each.kind, each.before, each.after, approx(each.effect), each.unrated) for each in causes]


def test_quantity_is_weighed_at_the_old_rate_and_the_rate_at_the_new_quantity(causes):
    found = causes(("a: {quantity: 3}", "a,Coil,2,5,,\n"), ("a: {quantity: 3}", "a,Coil,4,1,,\n"))
    assert listed(found) == [("re-rated", 5, 1, 3 * 4 * -4, False), ("quantity", 2, 4, 3 * 2 * 5, False)]


def test_rows_beside_a_bought_in_item_count_once(causes):
    found = causes(
        ("a: {failure_rate: 2, quantity: 3}", "a,Wire,2,2,,\n"),
        ("a: {failure_rate: 7, quantity: 3}", "a,Wire,4,2,,\n"),
    )
    assert listed(found) == [("stated", 2, 7, 15, False), ("quantity", 2, 4, 4, False)]


def test_assemblies_that_come_and_go(causes):
    found = causes((f"a: {{failure_rate: 6, {PAIR}}}", ""), (f"b: {{failure_rate: 9, {PAIR}}}", ""))
    assert listed(found) == [("stated", None, 9, 9 / 1.5, False), ("stated", 6, None, -6 / 1.5, False)]


def test_parts_are_weighed_in_the_old_structure(causes):
    found = causes((f"a: {{{PAIR}}}", "a,Coil,1,6,,\n"), ("", "a,Coil,1,15,,\n"))
    assert listed(found) == [("re-rated", 6, 15, 9 / 1.5, False), ("structure", None, None, 15 - 10, False)]


def test_a_change_within_a_repaired_pair_is_not_linear(causes):
    """One of two gives 2λ²/(3λ + μ)."""
    pair = "a: {redundancy: {need: 1, of: 2, repair: 1000 h, common_cause: 0}}"
    found = causes((pair, "a,Coil,1,100,,\n"), (pair, "a,Coil,1,200,,\n"))
    assert listed(found) == [("re-rated", 100, 200, 80000 / 1600 - 20000 / 1300, False)]


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("", "a,Mystery,1,,,\n", ("added", 0, 1, 0, True)),
        ("a,Mystery,1,,,\n", "", ("removed", 1, 0, 0, True)),
        ("a,Mystery,1,,,\n", "a,Mystery,3,,,\n", ("quantity", 1, 3, 0, True)),
        ("a,Mystery,2,,,\n", "a,Mystery,2,4,,\n", ("re-rated", None, 4, 8, False)),
        ("", "a,Coil,2,4,,\n", ("added", 0, 2, 8, False)),
    ],
)
def test_a_part_without_a_rate_is_marked(causes, before, after, expected):
    assert listed(causes(("", before), ("", after))) == [expected]


def test_like_parts_are_told_apart_and_only_changed_designators_are_named(causes):
    (found,) = causes(
        ("", "a,Resistor,1,2,1k,R1\na,Resistor,1,2,2k,R2\n"),
        ("", "a,Resistor,1,2,1k,R1\na,Resistor,1,2,2k,R2\na,Resistor,1,2,1k,R3\n"),
    )
    assert (found.detail, found.designators, found.effect) == ("1k", ("R3",), 2)


def test_a_removed_part_takes_its_rate_away(causes):
    assert listed(causes(("", "a,Coil,2,4,,\n"), ("", ""))) == [("removed", 2, 0, -8, False)]


def test_a_new_structure_that_keeps_the_rate_has_no_effect(causes):
    """Two of two is two in series."""
    both = "a: {redundancy: {need: 2, of: 2, common_cause: 0}}"
    found = causes(("a: {quantity: 2}", "a,Coil,1,4,,\n"), (both, "a,Coil,1,4,,\n"))
    assert listed(found) == [("structure", None, None, 0, False)]
