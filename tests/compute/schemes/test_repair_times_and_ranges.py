"""The terms that the repair time adds to hidden failures and outages, and where the equations end."""

import pytest
from pytest import approx

from conftest import dossier, figures


@pytest.mark.parametrize(("stated", "beta_detected"), [("", 0.05), (", common_cause_detected: 0.02", 0.02)])
def test_every_term_of_pfd(product, stated, beta_detected):
    """The low-demand equations as IEC 61508-6 arranges them, with a repair long enough to count."""
    spec = f"dangerous_rate: 20, coverage: 0.6, proof_test_interval: 4000 h, common_cause: 0.1{stated}"
    folder = product(f"mttr: 200 h\nschemes: {{pfd: {{{spec}}}}}")
    detected, undetected = 12e-6, 8e-6
    channel = 0.4 * (4000 / 2 + 200) + 0.6 * 200
    group = 0.4 * (4000 / 3 + 200) + 0.6 * 200
    independent = ((1 - beta_detected) * detected + 0.9 * undetected) ** 2 * channel * group
    common = beta_detected * detected * 200 + 0.1 * undetected * (4000 / 2 + 200)
    found = figures(folder)["schemes"]["pfd"]
    assert [found[name] for name in ("1oo1", "1oo2", "2oo2", "2oo3")] == approx(
        [20e-6 * channel, 2 * independent + common, 40e-6 * channel, 6 * independent + common]
    )
    share = 100 * common / (2 * independent + common)
    assert f"Common cause makes up {share:.3g}\u00a0% of the figure" in dossier(folder)


@pytest.mark.parametrize(
    ("name", "spec"),
    [
        ("pfd", "{coverage: 0.5, proof_test_interval: %d h, common_cause: 0}"),
        ("routine_test", "{coverage: 0.5, outage: 1 h, interval: %d h}"),
    ],
)
@pytest.mark.parametrize(
    ("interval", "mttr", "in_range"), [(1900, 8, True), (2100, 8, False), (99, 950, True), (99, 1050, False)]
)
def test_the_equations_hold_up_to_a_tenth_of_a_failure(product, name, spec, interval, mttr, in_range):
    """A tenth is 2000 h of the hidden rate, or a repair of 1000 h at the whole rate."""
    found = figures(product(f"mttr: {mttr} h\nschemes: {{failure_rate: 100, {name}: {spec % interval}}}"))
    assert (found["schemes"][name]["in_range"], not found["warnings"]) == (in_range, in_range)


def logged(product, events, hours=9940):
    files = {
        "field/fleet.csv": f"serial,hours\nA,{hours}\n",
        "field/events.csv": "serial,hours,event,downtime\n" + "".join(f"A,5,{each}\n" for each in events),
    }
    return figures(product("mttr: 60 h\nschemes: {}", files))["schemes"]


def test_an_outage_without_a_duration_lasts_the_mttr(product):
    found = logged(product, ["failure,60", "failure,", "failure,"])
    assert found["single"]["availability"] == approx(1 - 3 * 60 / 10000)
    assert found["inputs"]["device"]["unavailability"]["basis"] == "field-with-mttr"


@pytest.mark.parametrize("events", [["correct-trip,"], ["failure,60", "failure,", "failure,"]])
def test_repairs_longer_than_the_record_leave_no_negative_availability(product, events):
    assert logged(product, events, hours=20)["inputs"]["device"]["unavailability"]["value"] == 1


@pytest.mark.parametrize(("internal", "external", "share"), [(1, 3, 0.25), (0, 3, None), (3, 0, None)])
def test_the_in_zone_share_needs_faults_of_both_kinds(product, internal, external, share):
    found = logged(product, ["correct-trip,"] * internal + ["correct-restraint,"] * external)
    assert found["inputs"]["in_zone_share"]["value"] == share


def test_a_ratio_without_faults_is_none_of_none(product):
    missed = logged(product, ["correct-restraint,"])["inputs"]["device"]["failure_to_trip"]
    assert (missed["value"], missed["count"], missed["of"]) == (None, 0, 0)


def test_bounds_that_sum_to_more_than_one_leave_no_in_zone_fault_handled_rightly(product):
    """One correct trip bounds J and W_E at 0.9 each, so R keeps only its out-of-zone term."""
    found = logged(product, ["correct-trip,"] + ["correct-restraint,"] * 9)
    assert found["single"]["reliability"] == approx(0.9 * 0.1 ** (1 / 9))


def test_sets_that_are_blind_to_every_fault_miss_them_all(product):
    device = "{outage: {random: 0.01}, failure_to_trip: 1}"
    found = figures(product(f"schemes: {{in_zone_share: 0.3, device: {device}, flaws: {{both: 1}}}}"))
    assert [found["schemes"][name]["failure_to_trip"] for name in ("1oo2", "2oo3")] == approx([1, 1])


def test_two_of_three_with_one_set_out_shares_the_flaw(product):
    """Of 100 faults both sets are blind to 10, and each misses 9 of the other 90. Both must trip."""
    device = "{outage: {random: 0.01}, failure_to_trip: 0.19}"
    found = figures(product(f"schemes: {{in_zone_share: 0.3, device: {device}, flaws: {{both: 0.1}}}}"))
    assert found["schemes"]["2oo3"]["states"][1]["failure_to_trip"] == approx(1 - 0.9 * 0.9**2)
