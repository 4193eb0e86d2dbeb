"""Returns that cannot be tied to any lot."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import reldossier
from reldossier.problems import InputError, Problems
from reldossier.read.catalogue import catalogue_around
from reldossier.records.catalogue import Revision
from reldossier.render.documents.dossier import write_dossier
from reldossier.results.product import compute_results

DAY = 24
FLEET = """
    serial,site,revision,count,in_service
    A,North,1,10,2023-01-01
    B,South,2,30,2024-01-01
    X,,,99,2023-01-01
    """


def untied(product, events, yaml="", dated=True):
    """The results once row X is emptied, and marked as the one that holds what is tied to no other."""
    files = {"field/fleet.csv": FLEET, "field/events.csv": f"serial,date,event,count,downtime\n{events}"}
    folder = product(f"field: {{as_of: 2025-01-01}}\n{yaml}", files)
    loaded = reldossier.load_product(folder)
    fleet, log = loaded.field.fleet, loaded.field.events
    last = np.array([False, False, True])
    emptied = {name: np.where(last, 0, getattr(fleet, name)) for name in ("count", "hours")}
    emptied |= {name: np.where(last, np.nan, getattr(fleet, name)) for name in ("start", "end")}
    unknown = ["age", "age_from", "age_to", *([] if dated else ["time"])]
    log = replace(log, **{name: np.where(last[log.row], np.nan, getattr(log, name)) for name in unknown})
    field = replace(loaded.field, fleet=replace(fleet, untied=last, running=~last, **emptied), events=log)
    results = compute_results(replace(loaded, field=field))
    dossier = write_dossier(results, catalogue_around(folder, Problems()), Revision(), "en", "internal")
    return results, dossier.markdown


WHOLE = (10 * 731 + 30 * 366) * DAY


def test_untied_failures_count_but_fit_nothing(product):
    results, text = untied(product, "X,2023-06-01,failure,2,8\nX,2024-06-01,failure,5,12")
    seen = results.field
    assert (seen.devices, seen.hours, seen.failures) == (40, WHOLE, 7)
    assert (seen.constant_rate, seen.trend, seen.breakdown.sites) == ("ages-not-recorded", None, ())
    assert [each.failures for each in seen.breakdown.years] == [2, 5]
    assert seen.protection.outage["random"].probability == approx(20 / (WHOLE + 20))
    assert results.outlook.returns.next_12_months.expected == approx(7 / WHOLE * 40 * 8760)
    assert "7 failures cannot be tied to a device or lot, so their ages are unknown" in text


def test_untied_operations_are_pooled(product):
    events = "A,2023-06-01,correct-trip,9,\nX,2024-06-01,failure-to-trip,1,"
    assert untied(product, events)[0].field.protection.failure_to_trip.mean == 0.1


def test_an_untied_event_that_is_no_failure_leaves_the_sites(product):
    seen = untied(product, "A,2023-06-01,failure,1,\nX,2024-06-01,no-fault-found,1,")[0].field
    assert [(str(each.name), each.failures) for each in seen.breakdown.sites] == [("North", 1), ("South", 0)]


def test_a_device_that_is_not_repaired_loses_the_most_that_it_can_have_run(product):
    def seen(count, dated=True):
        return untied(product, f"X,2024-12-02,failure,{count},", "repairable: false", dated)[0].field

    assert seen(3).hours == approx(WHOLE - 3 * 30 * DAY, abs=3 * DAY / 2)
    assert sum(each.hours for each in seen(3).breakdown.years) == approx(seen(3).hours)
    assert seen(3).coverage.running == 37
    assert seen(3, dated=False).hours == approx(WHOLE - 3 * 731 * DAY)
    assert seen(12, dated=False).hours == approx(WHOLE - (10 * 731 + 2 * 366) * DAY)
    with pytest.raises(InputError, match="expected at most the 40 devices"):
        seen(41)
