import pytest

from conftest import dossier, figures

HEAD = "part,quantity,failure_rate\n"


def claim(product, target, rate=10, fleet=None, more="", unrated=False):
    files = {"bom.csv": f"{HEAD}Diode,1,{rate}\n" + ("Unobtainium,1,\n" if unrated else "")}
    if fleet:
        files["field/fleet.csv"] = "serial,hours,failures\nA,{},{}\n".format(*fleet)
    if unrated:
        more += "\nprediction: {library: mil-hdbk-217f, environment: GB}"
    found = figures(product(f"claims: {{mtbf: {target}}}\n{more}", files))["claims"]["mtbf"]
    return found["prediction"], found["field"], found["test"], found["verdict"]


# With no failure, the 90 % lower bound is T/2.3026. With 5, the upper bound is T/2.4326.
@pytest.mark.parametrize(
    ("target", "fleet", "expected"),
    [
        (100_000, None, ("met", "open", "open", "predicted")),
        (100_001, None, ("not-met", "open", "open", "not-met")),
        (10_000, (23_030, 0), ("met", "demonstrated", "open", "demonstrated")),
        (10_000, (23_020, 0), ("met", "open", "open", "predicted")),
        (10_000, (24_320, 5), ("met", "refuted", "open", "not-met")),
        (10_000, (24_330, 5), ("met", "open", "open", "predicted")),
        (200_000, (500_000, 0), ("not-met", "demonstrated", "open", "conflicting")),
    ],
)
def test_prediction_and_field(product, target, fleet, expected):
    assert claim(product, target, fleet=fleet) == expected


def test_a_draft_meets_nothing(product):
    assert claim(product, 10_000, fleet=(23_030, 0), unrated=True) == (
        "unknown",
        "demonstrated",
        "open",
        "open",
    )
    assert claim(product, 200_000, unrated=True)[0] == "not-met"


def test_a_fatal_failure_outweighs_a_passed_test(product):
    test = "{kind: mtbf, target: 10000, reject_at: 3, samples: 10, duration: 6000, replaced: true"
    assert claim(product, 10_000, more=f"lab_tests: [{test}}}]")[2:] == ("demonstrated", "demonstrated")
    both = f"lab_tests: [{test}}}, {test}, failures: [{{at: 100, fatal: true}}]}}]"
    assert claim(product, 10_000, more=both)[3] == "not-met"


def test_a_verdict_that_rests_on_a_rejected_constant_rate_says_so(product):
    fleet = (
        "hours,count,failures\n"
        + "".join(f"{9000 + 100 * step},1,1\n" for step in range(10))
        + "5000,200,0\n"
    )
    folder = product(
        "repairable: false\nclaims: {mtbf: 20000}\nfield: {trend_accepted: true}", {"field/fleet.csv": fleet}
    )
    assert "Demonstrated</span><br><small>assumes a constant failure rate" in dossier(folder)
