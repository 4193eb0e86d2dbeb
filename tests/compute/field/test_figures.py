"""What is drawn from field records: breakdowns, paper D's inputs, the outlook, and the dossier's text."""

import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

import reldossier
from conftest import PRODUCTS, dossier, figures
from reldossier.compute.field.outlook import operations_to_demonstrate, stock_for
from reldossier.results.product import compute_results

RELAY = PRODUCTS / "numerical-relay"


def results(product, yaml, fleet, events=None):
    files = {"field/fleet.csv": fleet} | ({"field/events.csv": events} if events else {})
    return compute_results(reldossier.load_product(product(yaml, files)))


def test_years_and_their_running_totals(product):
    fleet = "serial,count,in_service\nA,1,2023-07-01\nL,3,2024-01-01"
    events = "serial,date,event\nA,2023-12-31,failure\nL,2024-01-01,failure\nA,2025-01-01,failure"
    years = results(product, "field: {as_of: 2025-01-01}", fleet, events).field.breakdown.years
    assert [(each.last, each.hours, each.failures) for each in years] == [
        (2023, 184 * 24, 1),
        (2024, 4 * 366 * 24, 2),
    ]
    assert years[1].cumulative.value == approx((184 + 4 * 366) * 24 / 3)


def test_many_sites_make_a_short_table_that_keeps_the_bad_one(product):
    fleet = "\n".join(["site,hours,failures", "Bad,500,12", *(f"S{each},1000,1" for each in range(40))])
    sites = results(product, "", fleet).field.breakdown.sites
    assert len(sites) == 10
    assert (sum(each.hours for each in sites), sum(each.failures for each in sites)) == (40500, 52)
    assert [str(each.name) for each in sites if each.differs] == ["Bad"]


def test_assemblies_beside_their_predicted_shares(product):
    yaml = "assemblies: {cpu: {failure_rate: 9}, psu: {failure_rate: 1, name: {zh: 电源}}}"
    events = (
        "hours,event,assembly,count\n1,failure,CPU,2\n2,failure,电源,8\n3,failure,firmware,1\n4,failure,,1"
    )
    seen = results(product, yaml, "hours\n10", events).field.breakdown.assemblies
    assert [(row.id, row.failures, row.expected, row.differs) for row in seen.rows] == [
        ("psu", 8, approx(1e-6 * 10), "more"),
        ("cpu", 2, approx(9e-6 * 10), "fewer"),
    ]
    assert (seen.unassigned, seen.foreign) == (1, 1)


@pytest.mark.parametrize(
    ("failures", "verdict"),
    [(0, "pessimistic"), (10, "consistent"), (60, "between"), (210, "consistent"), (300, "optimistic")],
)
def test_with_redundancy_either_rate_may_fit(product, failures, verdict):
    # Loss of function is about 10 failures in 10⁶ h, and all repairs are 210.
    yaml = """
        assemblies:
          a: {failure_rate: 10}
          b: {failure_rate: 100, redundancy: {need: 1, of: 2, repair: 1 h}}
        """
    assert results(product, yaml, f"hours,failures\n1e6,{failures}").field.comparison.verdict == verdict


def test_inherent_availability_takes_the_observed_mttr_first(product):
    def seen(fleet):
        return results(product, "mttr: 8 h", fleet).field.evidence["availability"]

    ratio = 3 / 1000 * 3 * stats.f.ppf(0.9, 6, 4)
    assert seen("hours,failures,repair_hours\n1000,2,6").lower == approx(1 / (1 + ratio))
    assert seen("hours,failures\n1000,2").value == approx(500 / 508)
    assert seen("hours,failures,repair_hours\n1000,2,0").value == approx(500 / 508)


def test_a_blank_downtime_is_no_quick_repair(product):
    folder = product(
        "",
        {
            "field/fleet.csv": "hours\n990",
            "field/events.csv": "hours,event,downtime\n1,failure,10\n2,failure,",
        },
    )
    seen = figures(folder)["field"]
    assert (seen["mttr"], seen["availability"], seen["untimed_outages"]) == (10, 0.99, 1)
    assert "Operational availability ≤" in dossier(folder)


def test_paper_d_takes_means_over_sets(product):
    events = """
        serial,hours,event,downtime,count
        A,1,failure,60,
        A,2,failure-to-trip,40,
        A,3,correct-trip,,
        B,1,correct-trip,,8
        B,2,planned-outage,760,
        B,3,spurious-trip,80,
        B,4,correct-restraint,,30
        """
    seen = results(product, "", "serial,hours\nA,8660\nB,7920\nC,8760", events).field.protection
    assert {cause: each.probability for cause, each in seen.outage.items()} == approx(
        {"random": 60 / 8760 / 3, "spurious": 0.01 / 3, "failure_to_trip": 40 / 8760 / 3, "unselective": 0}
    )
    assert seen.outage["spurious"].per_year == approx(1 / 3)
    assert (seen.failure_to_trip.mean, seen.failure_to_trip.count, seen.failure_to_trip.of) == (0.25, 1, 10)
    assert seen.in_zone_share.mean == 0.25


def test_paper_d_tells_unrecorded_from_zero():
    pmh, pgl = (
        compute_results(reldossier.load_product(PRODUCTS / name)).field.protection
        for name in ("pmh-42-13", "pgl-64")
    )
    assert (pmh.failure_to_trip.mean, pmh.failure_to_trip.of, pmh.unselective_out_of_zone.mean) == (
        None,
        0,
        0,
    )
    assert (pmh.outage["random"].hours, pmh.outage["spurious"].count) == (224, 0)
    assert (pgl.failure_to_trip.count, pgl.failure_to_trip.of) == (0, 11)
    assert pgl.unselective_out_of_zone is pgl.outage["spurious"] is pgl.outage["random"].probability is None


def test_what_an_open_claim_needs(product):
    yaml = "claims: {mtbf: 10000 h}\nfield: {as_of: 2025-01-01}"
    need = results(product, yaml, "count,in_service,failures\n10,2024-12-02,0").outlook.needs["mtbf"]
    assert need.hours == approx(10000 * math.log(10) - 7200)
    assert str(need.date) == "2025-03-08"  # 15,826 h at 240 h a day are 66 days
    assert results(product, yaml, "hours,failures\n23026,0").outlook is None
    assert operations_to_demonstrate(0.999, 24, 24, 0.9) == 2302 - 24


def test_combined_estimate_leaves_the_verdict_alone(product):
    yaml = "assemblies: {a: {mtbf: 700 h}}\nclaims: {mtbf: 400 h}\nfield: {prior_weight: 2}"
    seen = results(product, yaml, "hours,failures\n1909,2")
    assert (seen.outlook.combined.lower, seen.claims["mtbf"].field) == (approx(495.30, abs=0.005), "open")


def test_spares_count_every_removal(product):
    yaml = "field: {spares: {fleet: 100, lead_time: 1 y, service_level: 0.95}}"
    seen = results(product, yaml, "hours\n50 y", "hours,event\n1,failure\n2,no-fault-found").outlook.spares[0]
    assert (seen.basis, seen.returns_per_year, seen.stock) == ("field", approx(4), 8)


@given(st.floats(0.001, 1e4), st.floats(0.5, 0.9999))
def test_stock_is_the_poisson_quantile(mean, level):
    assert stock_for("field", mean, 1000, 1000, level).stock == stats.poisson.ppf(level, mean)


def test_row_order_and_splitting_a_batch_change_nothing(product):
    whole = results(product, "repairable: false", "hours,count,failures\n5,2,2\n9,1,1\n20,30,0").field
    split = results(
        product, "repairable: false", "hours,count,failures\n20,10,0\n5,1,1\n9,1,1\n20,20,0\n5,1,1"
    ).field
    assert (whole.hours, whole.mtbf_interval, whole.weibull) == (
        split.hours,
        split.mtbf_interval,
        split.weibull,
    )


def test_a_rejected_constant_rate_is_warned_of_until_accepted(product):
    files = {
        "field/fleet.csv": "hours\n1000",
        "field/events.csv": "hours,event\n"
        + "".join(f"{age},failure\n" for age in (700, 850, 900, 950, 970, 990)),
    }
    assert "wear-out" in figures(product("", files))["warnings"][0]["message"]
    accepted = product("field: {trend_accepted: true}", files)
    assert figures(accepted)["warnings"] == []
    assert "**Wear-out.**" in dossier(accepted)


@pytest.mark.parametrize(
    ("fleet", "said"),
    [
        ("15,6,6\n15,50,0", "cannot be fitted"),
        ("3,1,1\n7,6,6\n8,4,4\n15,6,6\n15,50,0", "Weibull fit"),
        ("30,1,1\n45,1,1\n60,1,1\n70,900,0", "Too few failures to tell"),
        ("0,2,2\n5,3,3\n9,3,3\n90,9,0", "2 failures at age 0"),
        ("90,9,6", "are not recorded"),
    ],
)
def test_awkward_lives_are_named_and_the_dossier_goes_on(product, fleet, said):
    text = dossier(product("repairable: false", {"field/fleet.csv": f"hours,count,failures\n{fleet}"}))
    assert said in text
    assert "MTTF ≥ 2 ×" in text


def test_the_made_up_relay_meets_its_claims_in_the_field():
    seen = figures(RELAY)
    assert seen["warnings"] == []
    of_the_field = ("mtbf", "availability", "correct_operation", "correct_trip")
    assert {seen["claims"][name]["field"] for name in of_the_field} == {"demonstrated"}


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_customer_edition_counts_what_it_does_not_name(language):
    field = compute_results(reldossier.load_product(RELAY)).field
    text = dossier(RELAY, language, "customer")
    private = [*field.named, *(each.reason.get(language) for each in field.uncounted.listed)]
    private += [str(each.date) for each in field.uncounted.listed]
    assert len(private) > 100
    assert [each for each in private if each in text] == []
    assert str(int(field.uncounted.mtbr.lower))[:4] in re.sub(r"(?<=\d)[,\xa0](?=\d)", "", text)


@pytest.mark.parametrize(
    ("columns", "cells", "correct", "of"),
    [
        (
            "internal_faults,external_faults,failures_to_trip,unselective_trips,spurious_trips",
            "4,9,50,1,1,1",
            57,
            60,
        ),
        ("internal_faults,failures_to_trip", "1,10,1", 9, 10),
        ("external_faults", "0,24", 24, 24),
        # A failure that may have been a spurious trip, and failures to trip out of an unknown number.
        ("internal_faults,failures_to_trip", "2,10,1", 0, 0),
        ("external_faults,failures_to_trip", "1,10,1", 0, 0),
    ],
)
def test_correct_operation_from_some_of_the_totals(product, columns, cells, correct, of):
    index = results(product, "", f"hours,failures,{columns}\n1000,{cells}").field.correct_operation
    assert (index.count, index.of) == (correct, of)
    assert index.bound == (approx(stats.beta.ppf(0.1, correct, of - correct + 1)) if of else None)


def test_long_outages_cast_doubt_on_a_stated_mttr(product):
    yaml, head = "mttr: 2 h\nclaims: {availability: 0.999}", "hours,failures,outage_hours,repair_hours\n"
    (warning,) = results(product, yaml, head + "100000,2,500,").warnings
    assert "stated mttr of 2 h" in warning.message
    for settled in ("100000,2,500,4", "100000,0,500,", "100000,2,50,"):
        assert not results(product, yaml, head + settled).warnings


def test_the_dossier_says_when_availability_covers_part_of_the_fleet(product):
    def text(blank):
        fleet = f"hours,failures,outage_hours\n1000,1,50\n9000,0,{blank}"
        return dossier(product("", {"field/fleet.csv": fleet}))

    assert "whose outage hours are not recorded" in text("")
    assert "whose outage hours are not recorded" not in text("0")


def test_a_third_prints_as_a_third_and_years_say_how_they_are_split(product):
    files = {
        "field/fleet.csv": "in_service,out_of_service\n2023-01-01,2025-01-01",
        "field/events.csv": "date,event,count\n2023-05-01,failure-to-trip,1\n2024-05-01,correct-trip,2",
    }
    text = dossier(product("", files))
    assert "| 1 | 3 | 33.333\u00a0% |" in text
    assert "spread evenly" in text
