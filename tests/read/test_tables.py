import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from reldossier.problems import Problems
from reldossier.read.bom.probes import PROBES
from reldossier.read.tables import TableOptions, load_schema, read_table
from reldossier.read.tables.dates import DateStyle
from reldossier.records.product import SourceFile


def read(data, **options):
    problems = Problems()
    source = SourceFile("bom.csv", data if isinstance(data, bytes) else data.encode())
    return read_table(source, load_schema("bom"), TableOptions(**options), problems, PROBES), problems


def said(problems):
    return "\n".join(map(str, problems))


def workbook(merge=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if merge:
        sheet.merge_cells(merge)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()


def repacked(data, name, change):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as new:
        for entry in old.namelist():
            new.writestr(entry, change(old.read(entry)) if entry == name else old.read(entry))
    return output.getvalue()


def ods(rows):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Parts">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return output.getvalue()


def ods_cell(text, extra=""):
    return f'<table:table-cell office:value-type="string" {extra}><text:p>{text}</text:p></table:table-cell>'


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        *((name, "位号,数量,名称\nR1,1,贴片电阻 10kΩ") for name in ("utf-8", "utf-8-sig", "gbk", "utf-16")),
        *((name, "位号,数量,名称\nR1,1,贴片电阻 10kΩ") for name in ("utf-16-le", "utf-16-be")),
        ("big5", "位號,數量,名稱\nR1,1,電阻"),
        ("big5", "ref,qty,part\nR1,1,金屬膜電阻器"),
        ("gbk", "ref,qty,part\nR1,1,电阻"),
        ("cp1252", "ref,qty,part\nR1,1,10µF 85°C"),
        ("cp1252", "ref,qty,part\nR1,1,Größe ±5%"),
    ],
)
def test_encodings_and_delimiters(encoding, text, delimiter):
    table, problems = read(text.replace(",", delimiter).replace("\n", "\r\n").encode(encoding))
    assert (table.texts("part"), table.counts("quantity")) == ([text.rpartition(",")[2]], [1])
    assert said(problems) == ""


def test_an_unclear_encoding_is_named_and_can_be_stated():
    data = "ref,qty,part\nR1,1,Резистор тонкий".encode("cp1251")
    assert "State `encoding`" in said(read(data)[1])
    assert read(data, encoding="cp1251")[0].texts("part") == ["Резистор тонкий"]


def test_titles_comments_totals_and_repeated_headers_are_set_aside_and_lines_are_kept():
    table, _ = read('sep=;\nBoard A\n\nPart;Qty\n"two\nlines";1\n# later\nPart;Qty\n;\nDiode;2\nTotal;3\n')
    assert list(table.lines) == [5, 10]
    assert [(each.location.line, each.reason) for each in table.skipped] == [
        (2, "title"),
        (7, "comment"),
        (8, "header"),
        (11, "total"),
    ]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Failure rate (FIT)", "120"),
        ("failure_rate_fit", "120"),
        ("FIT", "120"),
        ("FAILURE RATE", "120 FIT"),
        ("Failure rate (FIT)", "0.12 fpmh"),
        ("失效率（10⁻⁶/h）", "０．１２"),
        ("失效率(×10^-9/h)", "120"),
        ("λ [1/h]", "1.2E-07"),
        ("Failure rate (1/h)", "1.2×10⁻⁷"),
        ("Failure rate (per 10^6 h)", "0,12"),
        ("Failure rate (failures per million hours)", "0.12"),
        ("失效率 Failure rate", "0.12"),
    ],
)
def test_units_in_headers_and_cells(header, cell):
    table, problems = read(f"part;qty;{header}\nDiode;1;{cell}")
    assert (table.rates("failure_rate"), said(problems)) == ([pytest.approx(0.12)], "")


@pytest.mark.parametrize(
    ("rows", "options", "quantities", "rates"),
    [
        ("a;1.039;0,5\nb;2;1,234", {}, [1039, 2], [0.5, 1.234]),
        ("a;1,039;0.5\nb;2;1.234", {}, [1039, 2], [0.5, 1.234]),
        ("a;1 039;1,234", {"decimal": "comma"}, [1039], [1.234]),
        ("a;2.000;0,5\nb;1.000;0,5", {}, [2, 1], [0.5, 0.5]),
    ],
)
def test_decimal_marks_are_settled_by_the_column_or_the_file(rows, options, quantities, rates):
    table, problems = read(f"part;qty;failure_rate\n{rows}", **options)
    assert (table.amounts("quantity"), table.rates("failure_rate"), said(problems)) == (quantities, rates, "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "part;qty;failure_rate\na;1;1,234",
            "2: error: failure_rate: found '1,234'; its separator could mark",
        ),
        ("part;qty;failure_rate\na;1;0,5\nb;1;1.234", "3: error: failure_rate: found '1.234'; its separator"),
        ("part,qty,failure_rate\na,1,0,5", "2: error: found '5' beyond the last column"),
        ("part,qty,failure_rate\na,1,#N/A", "2: error: failure_rate: found '#N/A'; the formula has no value"),
        ("part,qty,failure_rate\na,1,nan", "2: error: failure_rate: found 'nan'"),
        ("part,qty,failure_rate\na,1,-1", "expected a failure rate of 0 or more"),
        ("part,qty,failure rate (ppm)\na,1,1", "found the unit 'ppm'"),
        ("part,qty,failure_rat\na,1,1", "the column 'failure_rat' is not read; did you mean 'failure_rate'?"),
        ("part,qty,deratng\na,1,1", "did you mean 'derating'?"),
        ("part,Qty,QTY\na,1,2", "the columns 'Qty' and 'QTY' both hold quantity"),
        ('part,qty\n"a,1\nb,2\n', "2: error: a quotation mark on this line is not closed"),
        ("colour,size\nred,1", "found no header of a parts list"),
        ("", "the file holds no table"),
        (b"%PDF-1.7\n" + bytes(range(256)), "neither text nor a workbook"),
        (b"PK\x03\x04 broken", "this workbook is damaged"),
    ],
)
def test_what_is_wrong_or_ambiguous_gets_a_message(text, message):
    table, problems = read(text)
    if table:
        table.rates("failure_rate")
    assert message in said(problems)


def test_columns_can_be_stated_or_ruled_out():
    table, problems = read(
        "what,how many,deratng\na,3,x", columns={"part": "what", "quantity": "How many", "derating": None}
    )
    assert (table.counts("quantity"), said(problems)) == ([3], "")
    assert "write it as `quantity: Menge`" in said(read("part,qty", columns={"Menge": "quantity"})[1])


def test_a_workbook_with_a_cover_merged_cells_and_formulas_without_values():
    rows = [["Board"], ["单元名称", "名称", "数量"], ["A", "x", 1], [None, "y", "#N/A"], ["B", "z", "=1+1"]]
    table, problems = read(workbook(Cover=[["Report"]], Parts=rows, merge="A3:A4"))
    assert (table.texts("assembly"), table.counts("quantity")) == (["A", "A", "B"], [1, None, None])
    assert [each.location for each in problems] == [("bom.csv", 4, "Parts"), ("bom.csv", 5, "Parts")]


def test_two_sheets_with_parts_need_a_decision():
    data = workbook(A=[["part", "qty"], ["x", 1]], B=[["part", "qty"], ["y", 2]])
    assert "'B' may hold the table too; state `sheet`" in said(read(data)[1])
    table, problems = read(data, sheet="B")
    assert (table.texts("part"), said(problems)) == (["y"], "")


def test_a_workbook_with_a_bare_fill_style_is_read():
    data = workbook(Parts=[["part", "qty"], ["x", 2]])
    data = repacked(data, "xl/styles.xml", lambda xml: xml.replace(b"</fills>", b"<fill/></fills>"))
    assert read(data)[0].counts("quantity") == [2]


def test_a_stray_far_cell_is_refused_before_it_fills_the_memory():
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    data = workbook(Parts=[["part", "qty"], ["x", 2]])
    data = repacked(data, "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"</sheetData>", far))
    assert "larger than the limit of 1000 columns" in said(read(data)[1])


def test_the_unpacked_size_has_a_limit(monkeypatch):
    monkeypatch.setattr("reldossier.read.tables.workbooks.LARGEST_UNPACKED", 1000)
    assert "unpacked, the workbook is larger" in said(read(workbook(Parts=[["part", "qty"]]))[1])


def test_merged_cells_in_ods_and_html():
    sheet = ods(
        [
            "".join(map(ods_cell, ("assembly", "part", "qty"))),
            ods_cell("A", 'table:number-rows-spanned="2"') + ods_cell("x") + ods_cell("1"),
            "<table:covered-table-cell/>" + ods_cell("y") + ods_cell("2"),
        ]
    )
    page = "<table><tr><th>assembly<th>part<th>qty<tr><td rowspan=2>A<td>x<td>1<tr><td>y<td>2</table>"
    for data in (sheet, page):
        table, _ = read(data)
        assert (table.texts("assembly"), table.counts("quantity")) == (["A", "A"], [1, 2])


def test_a_unit_beside_the_header():
    table, problems = read("part,qty,failure rate\n,(pcs),(FIT)\nDiode,1,120")
    assert (table.rates("failure_rate"), said(problems)) == ([pytest.approx(0.12)], "")
    assert "line 1 names another unit" in said(read("Rates in FIT\npart,qty,failure rate\nDiode,1,120")[1])
    assert "look like rates per hour" in said(read("part,qty,failure rate\nDiode,1,1.2e-7")[1])


@pytest.mark.parametrize(
    ("cell", "start", "end"),
    [
        *(
            (day, "2026-06-30", "2026-06-30")
            for day in ("2026年6月30日", "30.06.2026", "6/30/2026", "30 Jun 2026")
        ),
        *((day, "2026-06-30", "2026-06-30") for day in ("20260630", "46203", "30JUN26", "June 30, 2026")),
        *(
            (month, "2026-06-01", "2026-07-01")
            for month in ("2026-06", "Jun-26", "June 2026", "2026年6月", "06/2026")
        ),
        *((month, "2026-12-01", "2027-01-01") for month in ("202612", "2026M12", "2026.12", "26年12月")),
        *(
            (each, "2026-04-01", "2026-07-01")
            for each in ("2026-Q2", "Q2 2026", "2Q26", "2026年第二季度", "2026年2季度")
        ),
        ("2026-W02", "2026-01-05", "2026-01-12"),
        ("2026年", "2026-01-01", "2027-01-01"),
    ],
)
def test_dates_and_periods(cell, start, end):
    period = DateStyle.of([cell]).parse(cell)
    assert (period.start, period.end) == (
        datetime.datetime.fromisoformat(start),
        datetime.datetime.fromisoformat(end),
    )


def test_a_column_settles_what_one_date_cannot():
    assert DateStyle.of(["13/01/2026"]).parse("01/02/2026").start.month == 2
    assert DateStyle.of(["2026.09", "2026.1"]).parse("2026.1").start.month == 10
    for cell, said in (("01/02/2026", "order of day, month and year"), ("2026.1", "January or October")):
        with pytest.raises(ValueError, match=said):
            DateStyle.of([cell]).parse(cell)


@given(
    st.binary(max_size=200)
    | st.text('ab1,;"\n\t.µ电<>#', max_size=60).map(lambda t: f"part,qty\n{t}".encode())
)
def test_any_bytes_give_a_table_or_an_error(data):
    table, problems = read(data)
    assert table or problems.has_errors
