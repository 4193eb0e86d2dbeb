import csv
import io

import pypdf
import pytest

import reldossier
from conftest import PRODUCTS, dossier, run
from reldossier.render.exports.parts_table import parts_csv
from reldossier.render.language.wording import Wording
from reldossier.results.product import compute_results

GB = "prediction: {library: mil-hdbk-217f, environment: GB}"
MIXED = {
    "bom.csv": """
    Ref,Value,Footprint,DNP
    F1,1A,,
    C1,100n,0603,
    R1,1k,0603,
    U1,SECRET-42,,
    BZ1,Beeper-9,,
    C2,Spare-3,0603,x
    TP1,Probe-5,,
    Note: ask Stores
    """
}


def results(folder):
    return compute_results(reldossier.load_product(folder))


def listed(folder, language="en"):
    return list(csv.reader(io.StringIO(parts_csv(results(folder), Wording(language)).decode("utf-8-sig"))))


def test_the_connections_of_the_pmh_panel_are_as_in_its_paper():
    connections = results(PRODUCTS / "pmh-42-13").parts.connections
    assert (connections.quantity, connections.share) == (2100, pytest.approx(0.498, abs=5e-4))


@pytest.mark.parametrize("name", ["pgl-64", "zsy-1", "numerical-relay"])
def test_types_add_up_to_the_prediction_and_the_lists_to_all_parts(name):
    found = results(PRODUCTS / name)
    parts, total = found.parts, pytest.approx(found.prediction.failure_rate_all_parts)
    assert sum(each.rate for each in parts.types) == pytest.approx(found.prediction.failure_rate)
    assert sum(line.rate for line in parts.table) + (parts.remainder.rate if parts.remainder else 0) == total
    assert sum(share for _, share in parts.evidence) == pytest.approx(1)
    header, *rows = listed(PRODUCTS / name)
    assert sum(float(row[header.index("Rate of all copies (1e-6/h)")] or 0) for row in rows) == total


def test_a_product_that_is_contained_twice_counts_twice(product):
    product("", {"bom.csv": "part,quantity,failure_rate\nDiode,2,1"}, id="card")
    product("assemblies: {slot: {product: card, quantity: 3}}", id="rack")
    yaml = (
        "assemblies: {a: {product: card}, b: {product: rack, redundancy: {need: 1, of: 2, common_cause: 0}}}"
    )
    (diodes,) = results(product(yaml)).parts.types
    # One of two racks of rate 6, never repaired, has the rate 6/1.5.
    assert (diodes.quantity, diodes.rate) == (14, pytest.approx(2 + 4))


def test_shares_by_evidence(product):
    rates = {"printed": 0.010 + 0.33, "sibling": 0.037, "recomputed": 0.035}
    parts = results(product(GB, MIXED)).parts
    assert dict(parts.evidence) == pytest.approx({code: rate / 0.412 for code, rate in rates.items()})
    assert parts.guessed_share == pytest.approx(0.33 / 0.412)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_only_the_internal_edition_names_parts(product, language):
    folder = product(GB, MIXED)
    internal, customer = dossier(folder, language), dossier(folder, language, "customer")
    for name in ("SECRET-42", "Beeper-9", "Spare-3", "Probe-5", "capacitor-cdr"):
        assert (name in internal, name in customer) == (True, False)
    assert "MIL-HDBK-217F" in customer
    assert ("Solder joints are not included" if language == "en" else "未计入焊点") in customer
    assert len(listed(folder, language)) == 1 + 8


def test_no_cell_of_the_list_can_run_as_a_formula(product):
    bom = 'part,quantity,failure_rate\n=1+1,1,1\n+5V,1,1\n-2,1,1\n@SUM(A1),1,1\n"a;=1",1,1\n'
    assert [row[3] for row in listed(product("", {"bom.csv": bom}))[1:]] == [
        "'=1+1",
        "'+5V",
        "'-2",
        "'@SUM(A1)",
        "a;'=1",
    ]


def test_long_cells_reach_the_pdf(product, tmp_path):
    number = "GRM" + "1234567890" * 6 + "ENDMARK"
    every, even = (
        " ".join(f"C{n}" for n in range(start, last + 1, step))
        for start, last, step in ((1, 1500, 1), (2000, 4000, 2))
    )
    product(GB, {"bom.csv": f"Ref,Value,MPN\n{every},100n,{number}\n{even},1n,\n"})
    assert run("generate", "-C", tmp_path).exit_code == 0
    pages = pypdf.PdfReader(next(tmp_path.rglob("relay.en.pdf"))).pages
    text = "".join("".join(page.extract_text().split()) for page in pages)
    assert all(each in text for each in ("C1–C1500", "C4000", number))
