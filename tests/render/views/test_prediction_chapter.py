import pytest

import reldossier
from conftest import PRODUCTS, dossier, errors, figures
from reldossier.results.product import compute_results

PAIR = """
mttr: 2 h
assemblies:
  supply: {name: Supply, redundancy: {need: 1, of: 2, repair: 8 h, common_cause: 0.1}}
"""
BOM = {"bom.csv": "assembly,part,quantity,failure_rate\nsupply,Capacitor,1,10\ncpu,Relay K-4711,1,3\n"}
PAPER = "prediction: {library: acheng-pgl-64, environment: GB, quality: B1}"


def plain(folder, **options):
    return dossier(folder, **options).replace("\u00a0", " ")


def test_types_and_assemblies_share_one_base(product):
    # The pair gives βλ = 1 and about 0.0013 more, beside the relay's 3.
    parts = compute_results(reldossier.load_product(product(PAIR, BOM))).parts
    assert [each.share for each in parts.types] == pytest.approx([0.75, 0.25], abs=1e-3)


def test_potentiometers_within_the_units_of_the_zsy_1():
    # Annex of paper B, 3.2, for the units whose totals it adds up correctly.
    within = compute_results(reldossier.load_product(PRODUCTS / "zsy-1")).parts.types[0].within
    shares = [within[name] for name in ("control", "waveform-delay", "event-sequence")]
    assert shares == pytest.approx([0.5981, 0.6319, 0.2433], abs=3e-4)


def test_a_buyer_gets_fit_families_and_both_repair_times_but_no_part(product):
    text = plain(product(PAIR, BOM), edition="customer")
    assert "4.001 per 10⁶ h (4,001 FIT)" in text
    assert "| Relays | 1 | 3.000 | 75.0 % |" in text
    assert "The repair time of 8 h applies while the product stays in service; its MTTR of 2 h" in text
    assert ("K-4711" in text, "R(t)" in text) == (False, False)


def test_a_buyer_is_told_of_a_draft(product):
    text = plain(
        product("", {"bom.csv": "part,quantity,failure_rate\nRelay,1,4\nWidget,1,\n"}), edition="customer"
    )
    assert "This prediction is a draft." in text
    assert "so the MTBF is at most 250,000 h" in text


@pytest.mark.parametrize("edition", ["internal", "customer"])
def test_measures_are_printed(product, edition):
    text = plain(product("measures: {manufacturing: [Burn-in for 48 h]}", BOM), edition=edition)
    assert ("- Burn-in for 48 h" in text, "**Design**" in text) == (True, False)


@pytest.mark.parametrize(
    ("row", "printed"),
    [("relay-fast-armature,0.25", 0.176), ("relay-long-armature,0.3", 0.072), ("relay-fast-reed,0.2", 0.010)],
)
def test_the_relays_of_paper_b(product, row, printed):
    bom = {"bom.csv": f"part,quantity,rate_id,derating,derating_exponent\nRelay,1,{row},1\n"}
    assert figures(product(PAPER, bom))["prediction"]["failure_rate"] == pytest.approx(printed, abs=6e-4)


def test_a_relay_beyond_the_papers_loads_is_refused(product):
    (message,) = errors(
        product(PAPER, {"bom.csv": "part,quantity,rate_id,stress\nRelay,1,relay-polarised,0.5\n"})
    )
    assert "the paper's base rates end at 0.3" in message


def test_a_diode_beyond_the_current_limit(product):
    yaml = "prediction: {stresses: [{designators: D1, current: 0.8 A}]}"
    result = figures(product(yaml, {"bom.csv": "designators,part,value,failure_rate\nD1,Diode,1A,1\n"}))
    (excess,) = result["studies"]["derating"]["parts"]
    assert (excess["kind"], excess["stress"], excess["limit"]) == ("semiconductor_current", 0.8, 0.75)
    assert result["warnings"] == []


def test_a_printed_share_of_an_unknown_type_is_refused(product):
    (message,) = errors(product("printed: [{figure: type_share, part: Capacitr, value: 25}]", BOM))
    assert "did you mean 'Capacitor'?" in message


def test_a_module_is_not_to_be_bought_in_a_military_grade(product):
    bom = {"bom.csv": "designators,value\nU1,ESP32-WROOM-32\nR1,10k\n"}
    studies = figures(product("prediction: {library: mil-hdbk-217f, environment: GB}", bom))["studies"]
    assert [each for each in studies["improvements"] if each["to"] == "class-b-1"] == []


def test_fides_prints_no_environment_and_names_its_assemblies(product):
    yaml = """
        prediction: {method: fides, environment: GF, fides: {life_profile: cabinet}}
        assemblies: {psu: {name: Power board, placement: 2}}
        """
    text = plain(product(yaml, {"bom.csv": "assembly,designators,value,footprint\npsu,R1,10k,R_0603\n"}))
    assert ("GF" in text, "in the assembly “Power board”" in text) == (False, True)
