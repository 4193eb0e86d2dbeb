"""Fleet lists and event logs: exposure, dates, names, and what is refused."""

import datetime
import io

import openpyxl
import pytest
from pytest import approx

from conftest import dossier, errors, figures, write_files

AS_OF = "field: {as_of: 2025-01-01}"
FLEET = "serial,in_service,out_of_service\nA,2024-01-01,\nB,2024-01-01,2024-07-01\n"
HOURS = (366 + 182) * 24


def tables(fleet, events=None):
    return {"field/fleet.csv": fleet} | ({} if events is None else {"field/events.csv": events})


def warnings(folder):
    return [f"{each['line']}: {each['message']}" for each in figures(folder)["warnings"]]


def test_exposure_from_dates_batches_and_stated_hours(product):
    fleet = """
        count,hours,in_service,out_of_service,outage_hours,failures
        10,,2024-12-01,,40,1
        1,,2024-01-01,2024-01-11,0,0
        2,100,2024-01-01,,0,0
        1,,2024-12-31,2026-01-01,0,0
        """
    seen = figures(product(AS_OF, tables(fleet)))["field"]
    assert (seen["devices"], seen["hours"]) == (14, 10 * 31 * 24 - 40 + 240 + 200 + 24)


@pytest.mark.parametrize(
    "date",
    [
        "2024-03-05",
        "2024/3/5",
        "2024年3月5日",
        "5.3.2024",
        "05-Mar-24",
        "5 March 2024",
        "45356",
        "5.3.24",
        "2024-03-05 14:30",
    ],
)
def test_dates_as_people_write_them(product, date):
    folder = product("field: {as_of: 2024-03-15}", tables(f"in_service,failures\n{date},0"))
    assert figures(folder)["field"]["hours"] == 240


def test_workbook_dates(product):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["出厂编号", "投运日期", "故障次数"], ["0012", datetime.date(2024, 12, 1), 0]):
        book.active.append(row)
    book.save(saved)
    assert figures(product(AS_OF, {"field/fleet.xlsx": saved.getvalue()}))["field"]["hours"] == 31 * 24


def test_order_of_day_and_month_holds_for_a_column(product):
    def hours(dates, yaml="field: {as_of: 2024-12-31}"):
        return figures(product(yaml, tables("in_service,failures\n" + ",0\n".join(dates) + ",0")))["field"][
            "hours"
        ]

    assert hours(["01/12/2024", "30/12/2024"]) == hours(["12/1/24", "12/30/24"]) == 31 * 24
    assert hours(["01/12/2024"], "field: {as_of: 2024-12-31, date_order: day-first}") == 30 * 24
    assert hours(["12.01.24"], "field: {as_of: 2024-12-31, date_order: month-first}") == 30 * 24


@pytest.mark.parametrize(
    ("dates", "said"),
    [
        ("01/12/2024,0", "date_order"),
        ("24/03/05,0", "date_order"),
        ("13/01/2024,0\n01/13/2024,0", "expected one order"),
        ("2024-02-30,0", "no such day"),
        ("1900-01-01,0", "expected a year from 1950"),
    ],
)
def test_doubtful_dates_are_refused(product, dates, said):
    assert said in errors(product(AS_OF, tables(f"in_service,failures\n{dates}")))[0]


def test_a_log_gives_what_totals_give(product):
    events = """
        serial,date,event,downtime
        A,2024-02-01,failure,4
        A,2024-02-02,correct-trip,
        A,2024-02-03,failure-to-trip,6
        A,2024-02-04,correct-restraint,
        B,2024-02-05,unselective-trip,2
        B,2024-02-06,switching,
        B,2024-02-07,switching-trip,1
        B,2024-02-08,spurious-trip,2
        B,2024-02-09,planned-outage,5
        B,2024-02-10,correct-trip,
        """
    totals = """
        serial,in_service,out_of_service,failures,outages,outage_hours,repair_hours,internal_faults,external_faults,switching_operations,failures_to_trip,unselective_trips,spurious_trips,switching_trips
        A,2024-01-01,,2,2,10,10,2,1,0,1,0,0,0
        B,2024-01-01,2024-07-01,3,4,10,5,1,1,2,0,1,1,1
        """
    logged = figures(product(AS_OF, tables(FLEET, events), "log"))["field"]
    stated = figures(product(AS_OF, tables(totals), "totals"))["field"]
    assert logged == figures(product(AS_OF, tables(totals, events), "both"))["field"]
    for key in logged.keys() - {"mtbr", "trend", "constant_rate"}:
        assert logged[key] == stated[key], key
    assert (logged["hours"], logged["failures"], logged["mttr"]) == (HOURS - 20, 5, 3)
    assert logged["availability"] == approx((HOURS - 20) / HOURS)
    ratios = {
        name: (each["count"], each["of"])
        for name, each in logged.items()
        if isinstance(each, dict) and "of" in each
    }
    assert ratios == {
        "correct_operation": (3, 7),
        "correct_trip": (2, 6),
        "failure_to_trip": (1, 3),
        "unselective_trip": (1, 2),
        "switching_trip": (1, 2),
    }


def test_chinese_names_and_own_codes(product):
    events = """
        装置编号,发生日期,事件类型,是否相关,停运时间(min),次数
        a,2024年2月1日,拒动,是,30,
        A,2024年2月2日,正确动作,,,3
        A,2024年2月3日,区外故障,,,
        B,2024年2月4日,误动,非相关,30,
        B,2024年2月5日,倒闸操作,,,
        B,2024年2月6日,F1,,90,
        B,2024年2月7日,未发现故障,,0,
        """
    yaml = "field: {as_of: 2025-01-01, event_codes: {F1: failure}}"
    seen = figures(product(yaml, tables(FLEET, events)))["field"]
    assert (seen["failures"], seen["mttr"], seen["mtbr"]) == (2, 1, (HOURS - 2.5) / 4)
    assert (seen["correct_operation"]["count"], seen["correct_operation"]["of"]) == (4, 5)


def test_an_unselective_trip_in_zone_is_no_external_fault(product):
    events = (
        "serial,hours,event,zone\nA,1,unselective-trip,internal\nA,2,correct-restraint,\nA,3,correct-trip,"
    )
    seen = figures(product(AS_OF, tables(FLEET, events)))["field"]
    assert [
        (seen[name]["count"], seen[name]["of"])
        for name in ("unselective_trip", "failure_to_trip", "correct_operation")
    ] == [
        (0, 1),
        (0, 2),
        (2, 3),
    ]


def test_a_moved_device_is_one_device_and_keeps_its_age(product):
    fleet = "serial,in_service,out_of_service\nA,2024-12-12,\nA,2024-01-01,2024-01-11"
    events = "serial,date,event\nA,2024-01-06,failure\nA,2024-12-17,failure"
    seen = figures(product(AS_OF, tables(fleet, events)))["field"]
    assert (seen["devices"], seen["hours"]) == (1, 720)
    assert seen["trend"]["beta"] == approx(2 / 2.484907)  # 2/(ln(30/5) + ln(30/15))
    assert (
        "outside the service"
        in errors(product(AS_OF, tables(fleet, "serial,date,event\nA,2024-06-01,failure")))[0]
    )


def test_without_repair_a_failure_ends_the_exposure(product):
    fleet = "serial,count,in_service\nA,1,2024-12-02\nL,10,2024-12-02"
    events = "serial,date,event,downtime\nA,2024-12-12,failure,5\nL,2024-12-22,failure,5"
    seen = figures(product(f"{AS_OF}\nrepairable: false", tables(fleet, events)))["field"]
    assert seen["hours"] == (10 + 20 + 9 * 30) * 24


@pytest.mark.parametrize(
    ("fleet", "events", "place", "said"),
    [
        (FLEET, "serial,date,event\nC,2024-02-01,failure", "events.csv:2", "found 'C'; expected a serial"),
        (
            "serial,hours\n0012,9\n13,9",
            "serial,hours,event\n12,1,failure",
            "events.csv:2",
            "did you mean '0012'",
        ),
        (FLEET, "serial,date,event\nA,2023-12-31,failure", "events.csv:2", "expected 2024-01-01"),
        (FLEET, "serial,date,event\nB,2024-07-02,failure", "events.csv:2", "at the latest 2024-07-01"),
        (FLEET, "serial,date,event\nA,2025-01-02,failure", "events.csv:2", "move as_of"),
        (FLEET, "serial,hours,event\nB,5000,failure", "events.csv:2", "at most 4368 h"),
        (FLEET, "serial,date,event\nA,2024-02-01,failur", "events.csv:2", "did you mean 'failure'"),
        (FLEET, "serial,date,event\nA,,failure", "events.csv:2", "neither date nor hours"),
        (FLEET, "serial,date,event,downtime\nB,2024-02-01,failure,9000", "fleet.csv:3", "9000 h of downtime"),
        (FLEET + "B,2024-06-01,", "serial,date,event", "fleet.csv:4", "overlaps that on line 3"),
        ("serial,hours,failures\nA,9,0\nA,9,0", None, "fleet.csv:3", "overlaps that on line 2"),
        (
            "serial,hours,failures\nA,9,2",
            "serial,hours,event\nA,1,failure",
            "fleet.csv:2",
            "the event log gives 1",
        ),
        (
            "in_service,out_of_service,failures\n2024-02-01,2024-01-01,0",
            None,
            "fleet.csv:2",
            "2024-02-01 or later",
        ),
        ("hours,failures\n-1,0", None, "fleet.csv:2", "found '-1'"),
        ("hours,failures\n9,1.5", None, "fleet.csv:2", "a whole number"),
        ("hours,failures\n0,0", None, "fleet.csv:1", "no operating time"),
        ("hours,failures", None, "fleet.csv:1", "no rows"),
        ("hours,failures\n,1\n5,0", None, "fleet.csv:2", "neither hours nor in_service"),
        (
            "hours,failures,internal_faults,failures_to_trip\n9,3,2,3",
            None,
            "fleet.csv:2",
            "at most the 2 internal",
        ),
        ("hours,failures,spurious_trips\n9,0,1", None, "fleet.csv:2", "count as failures"),
    ],
)
def test_each_fault_is_one_located_error(product, fleet, events, place, said):
    (error,) = errors(product(AS_OF, tables(fleet, events)))
    assert f"{place}: error" in error
    assert said in error


def test_open_service_needs_as_of(product):
    (error,) = errors(product("", tables("in_service,failures\n2024-01-01,0\n2024-02-01,0")))
    assert "as_of" in error


def test_a_log_needs_a_fleet(product):
    assert "no fleet list" in errors(product("", {"field/events.csv": "hours,event\n1,failure"}))[0]


def test_without_repair_a_device_fails_once(product):
    assert "at most 1" in errors(product("repairable: false", tables("hours,failures\n9,2")))[0]


def test_a_row_pasted_twice_is_counted_and_warned_of(product):
    folder = product(AS_OF, tables(FLEET, "serial,date,event\nA,2024-02-01,failure\nA,2024-02-01,failure"))
    assert figures(folder)["field"]["failures"] == 2
    assert warnings(folder)[0].startswith("3: this row repeats line 2")


def test_absent_failures_are_not_zero(product):
    folder = product("mttr: 2 h\nclaims: {mtbf: 10 h, availability: 0.5}", tables("hours\n1000"))
    results = figures(folder)
    assert (results["field"]["hours"], results["field"]["failures"], results["field"]["mtbf_lower"]) == (
        1000,
        None,
        None,
    )
    assert [claim["field"] for claim in results["claims"].values()] == ["open", "open"]
    assert "no failures are recorded" in warnings(folder)[0]
    write_files(folder, {"field/events.csv": "hours,event\n"})
    assert figures(folder)["claims"]["mtbf"]["field"] == "demonstrated"


def test_rows_with_blank_failures_or_a_later_start_are_left_out(product):
    folder = product(AS_OF, tables("hours,in_service,failures\n1000,,1\n5000,,\n,2025-02-01,0"))
    assert figures(folder)["field"]["hours"] == 1000
    assert [each[:25] for each in warnings(folder)] == [
        "3: failures: found a blan",
        "4: in_service: 2025-02-01",
    ]


def test_absent_wrong_operations_are_zero_only_without_failures(product):
    def claimed(failures):
        fleet = f"hours,failures,internal_faults,external_faults\n9,{failures},50,50"
        return figures(product("claims: {correct_operation: 0.9}", tables(fleet)))

    assert claimed(0)["claims"]["correct_operation"]["field"] == "demonstrated"
    assert claimed(1)["field"]["correct_operation"]["value"] is None
    assert "cannot be judged" in claimed(1)["warnings"][0]["message"]


def test_defaults_suit_a_product_without_field_data(product, tmp_path):
    defaults = "defaults: {field: {as_of: 2025-01-01, prior_weight: 1, fleet: field/list.csv}}"
    write_files(tmp_path, {"products/catalogue.yaml": defaults})
    results = figures(product("assemblies: {all: {mtbf: 1000 h, source: made up}}"))
    assert (results["field"], results["outlook"], results["warnings"]) == (None, None, [])
    listed = product("", {"field/list.csv": "in_service,failures\n2024-12-31,0"}, "listed")
    assert figures(listed)["field"]["hours"] == 24


def test_a_row_of_totals_is_not_counted_and_the_dossier_says_so(product):
    folder = product("", tables("site,hours,failures\nA,10,1\nB,20,0\nTotal,30,1"))
    assert figures(folder)["field"]["hours"] == 30
    assert "One line of the records is a total" in dossier(folder)
