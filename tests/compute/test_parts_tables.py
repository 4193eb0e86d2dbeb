"""The ranked types, the calculation table, and the counts of what a prediction leaves out."""

import pytest
from pytest import approx

import reldossier
from reldossier.results.product import compute_results

GB = "prediction: {library: mil-hdbk-217f, environment: GB%s}\n"


def parts(folder):
    return compute_results(reldossier.load_product(folder)).parts


def graded(product, count):
    """Parts at rates of 1, 2, 3 and so on."""
    rows = "".join(f"Part {rate},1,{rate}\n" for rate in range(1, count + 1))
    return parts(product("", {"bom.csv": "part,quantity,failure_rate\n" + rows}))


def test_types_are_ranked_with_their_shares(product):
    found = graded(product, 4).types
    assert [(each.rate, each.share, each.cumulative, each.others) for each in found] == [
        (4, 0.4, 0.4, 0),
        (3, 0.3, 0.7, 0),
        (2, 0.2, 0.9, 0),
        (1, 0.1, 1, 0),
    ]


@pytest.mark.parametrize(("count", "rate", "others"), [(12, 1, 0), (13, 1 + 2, 2)])
def test_beyond_twelve_types_the_last_row_gathers_the_rest(product, count, rate, others):
    *largest, last = graded(product, count).types
    assert (len(largest), last.rate, last.others, last.cumulative) == (11, rate, others, 1)


def test_beyond_ninety_rows_the_table_keeps_the_forty_largest(product):
    assert len(graded(product, 90).table) == 90
    found = graded(product, 91)
    assert [line.rate for line in found.table] == list(range(52, 92))
    assert (found.remainder.rows, found.remainder.rate) == (51, 51 * 52 / 2)


def test_a_bought_in_item_counts_in_every_copy(product):
    product("assemblies: {fan: {failure_rate: 5, quantity: 2}}", id="rack")
    product("assemblies: {racks: {product: rack, quantity: 3}}", id="cabinet")
    product("assemblies: {cabinets: {product: cabinet, quantity: 2}}", id="bay")
    (fans,) = parts(product("assemblies: {bays: {product: bay, quantity: 2}}")).table
    assert (fans.quantity, fans.base, fans.rate) == (24, 5, 120)


def test_parts_that_are_left_out_count_in_every_copy(product):
    bom = "assembly,Ref,Value,DNP,quantity\na,R1,1k,,1\na,C1 C2,100n,x,2\na,C3,1n,x,0\na,TP1,Probe,,1\n"
    found = parts(product(GB % "" + "assemblies: {a: {quantity: 3}}", {"bom.csv": bom}))
    assert (found.not_fitted, found.by_design) == (9, 3)
    assert [line.rate for line in found.left_out] == [0, 0, 0]


@pytest.mark.parametrize(
    ("rate_id", "has_boards"), [("board-pth", True), ("fuse", False), ("connection-crimp", False)]
)
def test_whether_boards_and_joints_are_counted(product, rate_id, has_boards):
    found = parts(product(GB % "", {"bom.csv": f"part,quantity,rate_id\nX,1,{rate_id}\n"}))
    assert (found.has_boards, found.joints) == (has_boards, "left-out")


def test_a_stated_rate_does_not_borrow_the_handbooks_evidence(product):
    bom = "part,quantity,rate_id,failure_rate\nF1,1,fuse,\nF2,1,fuse,0.03\n"
    assert dict(parts(product(GB % "", {"bom.csv": bom})).evidence) == approx(
        {"printed": 0.25, "unsourced": 0.75}
    )


@pytest.mark.parametrize(
    ("setting", "row", "differs"),
    [
        ("", "diode-general,", False),
        ("", "fuse,", False),
        ("", "diode-general,jantx", True),
        ("", "crystal,mil-spec", True),
        (", quality: jantx", "diode-general,", False),
    ],
)
def test_rows_with_a_quality_level_of_their_own_are_declared(product, setting, row, differs):
    folder = product(GB % setting, {"bom.csv": f"part,quantity,rate_id,quality\nX,1,{row}\n"})
    assert [basis.other_quality for basis in parts(folder).bases] == [differs]
