"""Field records as companies keep them. Every expected figure is days × 24 × devices, worked out here."""

import datetime
import io
import json

import openpyxl
import pytest
import yaml
from pytest import approx

from conftest import SHARED, dossier, errors, figures, needs_shared, run, write_files

END = "2025-01-01"
UNITS = "Serial,In service\nA1,2024-01-10\nA2,2024-03-20"


def hours(start, end=END):
    return (datetime.date.fromisoformat(end) - datetime.date.fromisoformat(start)).days * 24


UNIT_HOURS = hours("2024-01-10") + hours("2024-03-20")


@pytest.fixture
def records(product):
    def write(fleet, events=None, keys="", repairable=True):
        files = {"field/fleet.csv": fleet} | ({} if events is None else {"field/events.csv": events})
        return product(f"repairable: {repairable}\nfield: {{as_of: {END}, {keys}}}", files)

    return write


def seen(folder, *warned):
    """Devices, hours and failures. Each of `warned` is in one warning, and there is no other."""
    results = figures(folder)
    messages = [
        each["message"] for each in results["warnings"] if "rejects a constant" not in each["message"]
    ]
    assert len(messages) == len(warned), messages
    assert all(any(words in message for message in messages) for words in warned), messages
    return results["field"]["devices"], approx(results["field"]["hours"]), results["field"]["failures"]


def workbook(*rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("header", "cell", "devices"),
    [
        ("Relays delivered", "240", 240),
        ("No. of units sold", "240", 240),
        ("ShippedQty", "240 pcs", 240),
        ("本月发货台数", "240台", 240),
        ("Shipped", "24000", 24000),
        ("Qty (thousands)", "4.35", 4350),
        ("Units '000", "4", 4000),
        ("发货数量（万台）", "1.2", 12000),
        ("数量", "1.2万", 12000),
    ],
)
def test_the_size_of_a_batch_under_any_header(records, header, cell, devices):
    folder = records(f"Dispatch date,{header},Unit price,Customer no,Returns\n2024-05-07,{cell},310,40117,2")
    assert seen(folder) == (devices, devices * hours("2024-05-07"), 2)


@pytest.mark.parametrize(
    ("period", "start"),
    [
        ("2024-04", "2024-04-16"),
        ("Apr-24", "2024-04-16"),
        ("2024年4月", "2024-04-16"),
        ("2024-Q3", "2024-08-16"),
    ],
)
def test_a_period_of_shipments_starts_in_its_middle(records, period, start):
    assert seen(records(f"Period,Units,Failures\n{period},10,1")) == (10, 10 * hours(start), 1)


@pytest.mark.parametrize(
    "fleet",
    [
        "Year,Month,Qty\n2024,4,10\n,6,20\n2024,7,0\n2024,8,",
        "Ship month,Qty\n2024-04-01,10\n2024-06-01,20\n2024-07-01,-",
        "Model,Apr-24,May-24,Jun-24,Total\nFD-10,10,,20,30",
        "Year,Apr,May,Jun\n2024,10,0,20",
    ],
)
def test_shipments_by_month_in_any_layout(records, fleet):
    folder = records(fleet, "Serial,Received,Symptom\n77,2024-11-05,Dead")
    assert seen(folder) == (30, 10 * hours("2024-04-16") + 20 * hours("2024-06-16"), 1)


@pytest.mark.parametrize(
    ("column", "cell", "keys", "each"),
    [
        ("Days running", "10", "", 240),
        ("Betrieb (Tage)", "10", "fleet: {columns: {hours: Betrieb (Tage)}}", 240),
        ("Months used", "2", "fleet: {columns: {hours: Months used}}", 1460),
        ("运行时间(万小时)", "1.5", "", 15000),
        ("Cycles", "1000", "cycles_per_hour: 4", 250),
        ("Total operating hours", "3000", "", 1000),
    ],
)
def test_ages_in_their_headers_unit(records, column, cell, keys, each):
    assert seen(records(f"Qty,{column},Failures\n3,{cell},1", keys=keys)) == (3, 3 * each, 1)


def test_cycles_need_their_pace(records):
    assert "cycles_per_hour" in errors(records("Cycles,Failures\n1000,1"))[0]
    beside_dates = records("In service,Cycles,Failures\n2024-05-07,1000,1")
    assert seen(beside_dates, "cycles_per_hour") == (1, hours("2024-05-07"), 1)


@pytest.mark.parametrize(
    ("column", "cell", "keys"),
    [
        ("Operating hours per day", "6", ""),
        ("Duty (%)", "25", ""),
        ("每天运行小时", "6", ""),
        ("Note", "", "duty: 1/4"),
    ],
)
def test_part_time_use(records, column, cell, keys):
    folder = records(f"In service,{column},Failures\n2024-05-07,{cell},1", keys=keys)
    assert seen(folder) == (1, hours("2024-05-07") / 4, 1)


def test_a_rows_total_hours_are_not_multiplied(records):
    fleet = "Site,Units,Running hours,Failures\nNorth,80,700800,2"
    assert seen(records(fleet), "Running hours") == (80, 700800, 2)
    assert seen(records(fleet, keys="fleet: {columns: {total_hours: Running hours}}")) == (80, 700800, 2)


@pytest.mark.parametrize(
    ("fleet", "said"),
    [
        ("Shipped,Failures\n24000,1", "1965"),
        ("In service,Failures\n1970-01-01,1", "before the product"),
        ("Hours,Failures\n900000,1", "103 years"),
    ],
)
def test_implausible_figures_are_named(records, fleet, said):
    assert seen(records(fleet), said)[2] == 1


@pytest.mark.parametrize(
    ("header", "cells", "line"),
    [
        ("Last contact", ("2024-06-03", "2024-08-09"), "columns"),
        ("Anz", ("12", "40"), "columns: {count: Anz}"),
        ("Warranty expiry", ("2024-06-03", "2024-08-09"), "columns: {warranty_end: Warranty expiry}"),
        ("Condition", ("X1", "X2"), "columns: {status: Condition}"),
        ("Product", ("FD-10", "TX-70"), "select: {Product: [FD-10]}"),
    ],
)
def test_a_column_that_could_matter_is_named_with_the_yaml_that_settles_it(records, header, cells, line):
    fleet = f"Serial,In service,{header},Failures\nA1,2024-01-10,{cells[0]},1\nA2,2024-03-20,{cells[1]},0"
    (warning,) = figures(records(fleet))["warnings"]
    use, ignore = warning["message"].split("`")[1::2]
    assert line in use
    keys = yaml.safe_dump(yaml.safe_load(ignore)["field"], default_flow_style=True).strip()[1:-1]
    assert seen(records(fleet, keys=keys)) == (2, UNIT_HOURS, 1)


def test_columns_without_a_bearing_stay_quiet(records):
    fleet = """
        No.,Order no,Order date,Customer,Country,Serial,Ship date,Price (EUR),Weight kg,Link,Firmware,Model
        1,450017,2023-11-02,North Grid,DE,A1,2024-01-10,1200.50,3.2,http://example.invalid/1,2.1,FD-10
        2,450230,2024-01-15,South Grid,AT,A2,2024-03-20,1190,3.2,http://example.invalid/2,2.3,FD-10
        """
    events = """
        RMA,Status,Customer,Phone,S/N,Failure date,Received,Closed on,Cost,Symptom,Result,Technician
        7001,Closed,North Grid,5550100,A1,2024-06-03,2024-06-20,2024-07-02,80,Dead,Supply repaired,T1
        7002,Open,South Grid,5550101,A2,,2024-09-20,,0,Resets,"NFF, sent back",T2
        """
    assert seen(records(fleet, events)) == (2, UNIT_HOURS, 1)


@pytest.mark.parametrize("mark", ["至今", "9999-12-31", "31.12.9999", "present", "-"])
def test_marks_for_still_in_service(records, mark):
    folder = records(f"投运日期,拆除时间,故障次数\n2024-01-10,{mark},0\n2024-03-20,2024-04-25,1")
    assert seen(folder) == (2, hours("2024-01-10") + hours("2024-03-20", "2024-04-25"), 1)


@pytest.mark.parametrize(
    ("labels", "warned"),
    [
        (("North Total", "South Total", "Grand Total"), ()),
        (("北区 汇总", "小计", "合计"), ()),
        (("Total North", "Total South", "All sites"), ()),
        (("", "", ""), ()),
        (("Nord", "Süd", "Zusammen"), ("'Nord'", "'Süd'", "'Zusammen'")),
    ],
)
def test_subtotals_by_label_or_by_arithmetic(records, labels, warned):
    fleet = """
        site,count,hours,failures
        Total Refinery,10,700,1
        b,5,400,0
        {},15,1100,1
        c,4,100,1
        d,7,200,0
        {},11,300,1
        {},26,1400,2
        Average,6.5,350,0.5
        """.format(*labels)
    assert seen(records(fleet), *warned) == (26, 7000 + 2000 + 400 + 1400, 2)


def test_a_row_that_adds_up_by_chance_can_be_kept(records):
    fleet = "site,count,hours,failures\na,1,100,0\nb,2,200,0\nc,3,300,0"
    assert seen(records(fleet, keys="fleet: {totals: by-label}")) == (6, 1400, 0)


def test_selected_models_take_their_returns_with_them(records):
    fleet = "Model,Serial,In service\nFD-10,A1,2024-01-10\nfd-10a,A2,2024-03-20\nTX-70,B1,2020-01-01"
    events = "Serial,Date\nA1,2024-06-03\nB1,2024-06-04"
    folder = records(fleet, events, "fleet: {select: {Model: [FD-10, FD-10A]}}")
    assert seen(folder) == (2, UNIT_HOURS, 1)
    assert [table["skipped"] for table in figures(folder)["tables"]] == [{"unselected": 1}] * 2
    assert "did you mean 'Model'" in errors(records(fleet, events, "fleet: {select: {Modle: FD-10}}"))[0]


@pytest.mark.parametrize(
    "serials",
    [
        ("K0101-K0150", "K0151-K0175"),
        ("101~150", "151 to 175"),
        ("101-150", "151-175"),
        ("K-01-0101至0150", "K-02-1~K-02-25"),
    ],
)
def test_ranges_of_serials(records, serials):
    folder = records("Serial,Ship date,Failures\n{},2024-01-10,1\n{},2024-03-20,0".format(*serials))
    assert seen(folder) == (75, 50 * hours("2024-01-10") + 25 * hours("2024-03-20"), 1)


def test_a_return_finds_its_range_and_a_year_with_a_number_is_none(records):
    fleet = "First serial,Last serial,Ship date\nK0101,K0150,2024-01-10\nK0151,K0175,2024-03-20"
    folder = records(fleet, "Serial,Date\nK0160,2024-04-25", repairable=False)
    expected = 50 * hours("2024-01-10") + 24 * hours("2024-03-20") + hours("2024-03-20", "2024-04-25")
    assert seen(folder) == (75, expected, 1)
    singles = records("Serial,Ship date\n2023-2045,2024-01-10\n2023-2046,2024-03-20", "Serial,Date")
    assert seen(singles) == (2, UNIT_HOURS, 0)


@pytest.mark.parametrize(
    ("header", "failed", "running"),
    [
        ("State", "F", "S"),
        ("event", "failure", "running"),
        ("状态", "失效", "截尾"),
        ("Failed?", "yes", "no"),
        ("Censored", "0", "1"),
    ],
)
def test_ages_with_a_status(records, header, failed, running):
    folder = records(f"Age (h),Qty,{header}\n100,2,{failed}\n500,9,{running}", repairable=False)
    assert seen(folder) == (11, 4700, 2)


def test_devices_out_of_service_since_an_unknown_day_gather_no_hours(records):
    fleet = """
        Serial,Ship date,Status
        A1,2024-01-10,In use
        A2,2024-03-20,Scrapped
        A3,2024-03-20,备品
        A4,2020-01-01,Scrapped
        """
    events = "Serial,Date\nA2,2024-04-25"
    expected = (2, hours("2024-01-10") + hours("2024-03-20", "2024-04-25"), 1)
    assert seen(records(fleet, events), "'Scrapped'", "'备品'") == expected
    assert seen(records(fleet, events, "statuses: {Scrapped: withdrawn, 备品: spare}")) == expected


def test_one_sheet_with_ship_and_return_dates(records):
    fleet = """
        Serial,Shipped,Returned,Finding
        A1,2024-01-10,,
        A2,2024-03-20,2024-04-25,Relay stuck
        A2,2024-03-20,2024-09-03,No fault found
        A2,2024-03-20,2024-11-12,Fuse
        """
    assert seen(records(fleet)) == (2, UNIT_HOURS, 2)


def test_a_nevada_table_from_a_workbook(product):
    def month(number):
        return datetime.date(2024, number, 1)

    book = workbook(
        ["Shipped in", "Quantity", month(10), month(11), month(12), "Total"],
        [month(9), 100, 1, 0, 2, 3],
        [month(11), 200, None, 1, 1, 2],
        ["Total", 300, 1, 1, 3, 5],
    )
    expected = (300, 100 * hours("2024-09-16") + 200 * hours("2024-11-16"), 5)
    assert seen(product("", {"field/fleet.xlsx": book})) == expected
    assert seen(product("field: {as_of: 2026-01-01}"), "end on 2025-01-01") == expected


@pytest.mark.parametrize(
    ("events", "failures"),
    [
        ("Ship month,2024-10,2024-11,2024-12\n2024-09,1,0,2\n2024-11,,1,1", 5),
        ("Month,Returns\n2024-10,1\n2024-11,0\n2024-12,4", 5),
    ],
)
def test_returns_by_month_beside_the_shipments(records, events, failures):
    folder = records("Month,Units\n2024-09,100\n2024-11,200", events)
    assert seen(folder) == (300, 100 * hours("2024-09-16") + 200 * hours("2024-11-16"), failures)


def test_returns_without_a_lot_have_no_age_unless_they_give_their_ship_date(records):
    fleet = "Month,Units\n2023-04,100\n2023-06,200"
    rows = [
        (f"S{day},2024-{day:02}-{day + 3:02}", f"2023-0{4 + day % 2 * 2}-{day:02}") for day in range(1, 9)
    ]
    untied = figures(records(fleet, "Serial,Return date\n" + "\n".join(row for row, _ in rows)))["field"]
    assert (untied["failures"], untied["constant_rate"], untied["trend"]) == (8, "ages-not-recorded", None)
    tied = figures(records(fleet, "Serial,Return date,Ship date\n" + "\n".join(map(",".join, rows))))["field"]
    assert (tied["hours"], tied["failures"], tied["trend"] is None) == (untied["hours"], 8, False)


def test_an_unknown_serial_is_refused_unless_the_author_has_it_counted(records):
    events = "Serial,Date\nZ9,2024-06-03"
    assert "unknown_serials" in errors(records(UNITS, events))[0]
    assert seen(records(UNITS, events, "unknown_serials: count")) == (2, UNIT_HOURS, 1)


def test_chinese_repair_records(records):
    events = """
        2024年返修记录
        序号,返修单号,产品型号,出厂编号,返厂时间,故障现象,检测结论,更换器件,完成日期
        1,FX01,FD-10,A1,2024年6月3日,黑屏,电源损坏,电解电容,2024年6月9日
        2,FX01,FD-10,A1,2024年6月3日,黑屏,电源损坏,保险丝,2024年6月9日
        3,FX02,FD-10,A2,2024年7月8日,告警,未见异常,,2024年7月9日
        """
    folder = records(UNITS, events)
    assert seen(folder) == (2, UNIT_HOURS, 1)
    assert figures(folder)["field"]["mtbr"] == UNIT_HOURS / 2


def test_only_no_fault_found_is_excused_unasked(records):
    events = """
        Serial,Date,Diagnosis
        A1,2024-06-03,Lightning damage
        A1,2024-07-04,No fault indication on the front panel
        A2,2024-08-05,"No fault found, but failed again in the burn-in"
        A2,2024-09-06,Could not duplicate
        """
    assert seen(records(UNITS, events), "not_relevant") == (2, UNIT_HOURS, 3)
    assert seen(records(UNITS, events, "not_relevant: Lightning damage")) == (2, UNIT_HOURS, 2)


def test_a_quantity_of_parts_is_no_count_of_failures(records):
    events = "Serial,Date,Spare part,Quantity\nA1,2024-06-03,Capacitor,3"
    assert seen(records(UNITS, events), "Quantity") == (2, UNIT_HOURS, 1)
    assert seen(records(UNITS, events, "events: {columns: {count: Quantity}}")) == (2, UNIT_HOURS, 3)


def test_workshop_hours_are_no_age(records):
    folder = records(UNITS, "Serial,Date,Hours\nA1,2024-06-03,2.5", repairable=False)
    assert seen(folder, "Hours") == (2, hours("2024-01-10", "2024-06-03") + hours("2024-03-20"), 1)


@pytest.mark.parametrize("repairable", [True, False])
def test_a_return_may_arrive_after_the_removal(records, repairable):
    fleet = "Serial,In service,Removed\nA1,2024-01-10,2024-06-03"
    folder = records(fleet, "Serial,Date received\nA1,2024-07-15", repairable=repairable)
    assert seen(folder) == (1, hours("2024-01-10", "2024-06-03"), 1)


def test_an_outage_past_the_end_is_cut_but_its_repair_time_is_not(records):
    folder = records(UNITS, "Serial,Date,Event,Downtime (d)\nA1,2024-12-29,failure,20")
    assert seen(folder) == (2, UNIT_HOURS - 72, 1)
    field = figures(folder)["field"]
    assert (field["availability"], field["mttr"]) == (approx(1 - 72 / UNIT_HOURS), 480)


def test_exposure_ends_with_the_warranty_and_starts_after_the_delay(records):
    fleet = "Lot,Ship date,Qty\nL1,2020-03-10,10\nL2,2024-06-03,20\nL3,2024-12-20,5"
    events = "Lot,Date\nL1,2020-03-20\nL1,2021-02-11\nL1,2023-05-12"
    folder = records(fleet, events, "warranty: 365 d, commissioning_delay: 30 d")
    assert seen(folder) == (35, 10 * 335 * 24 + 20 * hours("2024-07-03"), 2)
    assert figures(folder)["field"]["mtbr"] == figures(folder)["field"]["mtbf"]


def test_the_warranty_by_row_and_on_stated_hours(records):
    fleet = "Ship date,Warranty until,Failures\n2020-03-10,2022-03-10,1\n2024-06-03,2026-06-03,0"
    folder = records(fleet, keys="fleet: {columns: {warranty_end: Warranty until}}")
    assert seen(folder) == (2, 730 * 24 + hours("2024-06-03"), 1)
    lives = records("Hours,Status\n100,F\n5000,F\n9000,S\n600,S", keys="warranty: 1000 h", repairable=False)
    assert seen(lives) == (4, 100 + 1000 + 1000 + 600, 1)


def test_failures_between_inspections_need_a_product_without_repair(records):
    fleet = "count,hours,failed_after,failed_by\n2,,0,100\n3,,100,300\n10,300,,"
    assert "repairable: false" in errors(records(fleet))[0]
    devices, _, failures = seen(records(fleet, repairable=False))
    assert (devices, failures) == (15, 5)


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [("Outcome", "OK", "NG"), ("试验结果", "合格", "失效"), ("Failed", "no", "yes"), ("End", "Pass", "Fail")],
)
def test_a_test_log_may_list_the_samples_that_passed(product, header, good, bad):
    log = f"Sample,Hours,{header}\n1,1000,{good}\n2,400,{bad}\n3,1000,{good}\n4,700,{good}"
    test = (
        "lab_tests: [{kind: mtbf, target: 500 h, reject_at: 3, samples: 4, duration: 1000 h, log: log.csv}]"
    )
    results = figures(product(test, {"log.csv": log}))
    assert (results["lab_tests"][0]["failures"], results["lab_tests"][0]["accumulated"]) == (1, 3100)
    assert results["warnings"] == []


def test_only_the_internal_edition_says_how_each_table_was_read(records):
    folder = records("Ship date,Units (thousands),Price,Failures\n2024-05-07,2,310,1")
    assert "Units (thousands) → count (× 1,000)" in dossier(folder).replace("\\", "")
    assert "Price" not in dossier(folder, edition="customer")
    assert "Not needed: Price." in run("results", folder).stdout


EXPORTS = {
    "rma.csv": "RMA,Serial,Received,Finding\n1,77,2024-11-05,Fuse\n2,78,2024-12-20,NFF",
    "sent.csv": "Month,Units shipped\n2024-04,10\n2024-06,20",
}


def test_the_field_command_tells_the_files_apart(tmp_path):
    write_files(tmp_path, EXPORTS)
    shown = json.loads(run("field", tmp_path / "rma.csv", tmp_path / "sent.csv", "--json").stdout)
    assert (shown["as_of"], shown["assumed"], shown["failures"]) == ("2024-12-20", ["as_of"], 1)
    assert shown["hours"] == 10 * hours("2024-04-16", "2024-12-20") + 20 * hours("2024-06-16", "2024-12-20")
    assert run("field", tmp_path / "rma.csv").stdout.startswith("Event log")
    assert run("field", tmp_path / "sent.csv").stdout.startswith("Fleet list")


def test_a_new_product_from_field_records_alone(tmp_path):
    write_files(tmp_path, EXPORTS)
    run("init", tmp_path)
    files = ("--fleet", tmp_path / "sent.csv", "--events", tmp_path / "rma.csv", "-C", tmp_path)
    assert "as_of is taken as 2024-12-20" in run("new", "guessed", *files).stdout
    assert run("new", "stated", *files, "--as-of", END).exit_code == 0
    folder = tmp_path / "products/stated"
    assert seen(folder) == (30, 10 * hours("2024-04-16") + 20 * hours("2024-06-16"), 1)
    assert (folder / "field/events.csv").read_text("utf-8") == EXPORTS["rma.csv"]


def test_failures_and_ends_of_observation_in_one_list(records):
    fleet = "System,Days,Event\n7,20,replacement\n7,55,replacement\n7,100,end\n8,80,end"
    assert seen(records(fleet)) == (2, 180 * 24, 2)


@needs_shared
@pytest.mark.parametrize(
    ("name", "devices", "failures"),
    [
        ("bearing_cage", 1703, 6),
        ("generator_fans", 70, 12),
        ("crow_three_systems", 3, 36),
        ("valve_seats", 41, 48),
        ("nevada_three_months", 390, 21),
        ("turbine_cracks_inspections", 167, 94),
        ("warranty_compressors", 12000, 69),
    ],
)
def test_public_data_sets_are_read_as_they_are(name, devices, failures):
    shown = json.loads(run("field", SHARED / f"life/{name}.csv", "--json").stdout)
    assert (shown["devices"], shown["failures"], shown["warnings"]) == (devices, failures, [])


def test_the_dossier_says_what_the_hours_rest_on(records):
    fleet = "Lot,Month,Qty\nL1,2020-03,10\nL2,2024-12,5"
    folder = records(fleet, "Lot,Date\nL1,2023-05-12", "warranty: 2 y, commissioning_delay: 60 d, duty: 1/2")
    text = dossier(folder).replace("\u00a0", " ")
    for words in (
        "begin 60 days after",
        "warranty of 2 y",
        "50.0 % of the calendar",
        "5 devices have been",
        "2023-05-12",
    ):
        assert words in text.replace("\\", "")
    customer = dossier(folder, edition="customer")
    assert ("One failure after the warranty" in customer, "L1" in customer) == (True, False)


def test_hours_that_only_the_whole_row_can_have_are_its_total(records):
    folder = records("Units,Operating hours,In service,Failures\n20,170000,2024-01-10,3")
    assert seen(folder, "Operating hours") == (20, 170000, 3)


def test_a_length_of_warranty_by_row(records):
    fleet = "Ship date,Warranty (months),Failures\n2015-01-10,24,1\n2016-01-10,36,0"
    assert seen(records(fleet), "columns: {warranty: Warranty (months)}")[2] == 1
    assert seen(records(fleet, keys="fleet: {columns: {warranty: Warranty (months)}}")) == (2, 60 * 730, 1)


@pytest.mark.parametrize(
    ("header", "cell"), [("Age", "0.9"), ("Days since last visit", "40"), ("Output relays", "8")]
)
def test_a_likely_header_does_not_overrule_the_dates(records, header, cell):
    folder = records(f"Serial,In service,{header},Failures\nA1,2024-01-10,{cell},1")
    assert seen(folder, header) == (1, hours("2024-01-10"), 1)


def test_small_ages_without_a_unit_are_questioned(records):
    assert seen(records("Age,Failures\n18,1\n36,0"), "names no unit") == (2, 54, 1)


def test_years_without_a_return_raise_the_question_of_a_warranty(records):
    events = "Serial,Date\n" + "\n".join(f"S{month},2016-{month:02}-{month + 9}" for month in range(1, 7))
    assert seen(records("Ship date,Qty\n2015-03-10,200", events), "warranty: 2 y")[2] == 6
    assert seen(records("Ship date,Qty\n2015-03-10,200", events, "warranty: 2 y")) == (200, 200 * 17520, 6)
