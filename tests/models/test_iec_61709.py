"""The stress equations, against table cells that others have published."""

import pytest

from conftest import dossier, errors, figures

HEADER = "id,failure_rate,reference_temperature,temperature_preset,a,ea1,ea2,voltage_preset,uref,c2,c3,pi_q"


@pytest.fixture
def one_part(product):
    """A part with a reference rate of 1000 FIT, so that the product's rate is that of its factors."""

    def write(cells, temperature=40, rise="", stress="", rate_id="resistor-rm", more=""):
        row = {"id": rate_id, "failure_rate": "1000 FIT", **cells}
        files = {
            "own.csv": f"{HEADER}\n" + ",".join(str(row.get(name, "")) for name in HEADER.split(",")),
            "bom.csv": f"designators,rate_id,temperature_rise,stress\nX1,{rate_id},{rise},{stress}\n",
        }
        return product(
            f"prediction: {{method: iec-61709, library: own.csv, temperature: {temperature}, {more}}}", files
        )

    return write


def rate(folder):
    return figures(folder)["prediction"]["failure_rate"]


def heat(preset, reference):
    return {"temperature_preset": preset, "reference_temperature": reference}


@pytest.mark.parametrize(
    ("cells", "temperature", "published", "last_digit"),
    [
        (heat("resistor", 55), 25, 0.49, 0.01),
        (heat("resistor", 55), 125, 5.1, 0.1),
        (heat("resistor", 85), 25, 0.25, 0.01),
        (heat("resistor", 85), 125, 2.6, 0.1),
        (heat("inductor", 55), 125, 29, 1),
        (heat("film-capacitor", 40), 125, 346, 1),
        ({"reference_temperature": 40, "ea1": 0.35}, 125, 16, 0.1),
        ({"reference_temperature": 55, "a": 0.873, "ea1": 0.16, "ea2": 0.44}, 125, 5.123, 0.001),
    ],
)
def test_published_temperature_factors(one_part, cells, temperature, published, last_digit):
    assert rate(one_part(cells, temperature, rise=0)) == pytest.approx(published, abs=last_digit)


@pytest.mark.parametrize(
    ("cells", "stress", "published", "last_digit"),
    [
        ({"voltage_preset": "foil-capacitor"}, 1, 11, 0.5),
        ({"uref": 0.5, "c2": 1, "c3": 4}, 1, 7.4, 0.1),
        ({"voltage_preset": "transistor"}, 0.01, 0.994546, 1e-6),
        ({"voltage_preset": "transistor"}, 0.3, 0.994638, 1e-6),
    ],
)
def test_published_voltage_factors(one_part, cells, stress, published, last_digit):
    assert rate(one_part(cells, stress=stress, rate_id="capacitor-cq")) == pytest.approx(
        published, abs=last_digit
    )


def test_a_published_mission(one_part):
    times = {-40: 37, 23: 122, 50: 396, 100: 49, 105: 6}
    phases = ", ".join(f"{{temperature: {at}, share: {time}/610}}" for at, time in times.items())
    results = figures(one_part(heat("film-capacitor", 40), more=f"mission: [{phases}]"))
    assert results["studies"]["mission"]["failure_rate"] == pytest.approx(4.349, abs=0.001)


def test_in_air_of_40_degrees_a_part_has_its_reference_rate(one_part):
    results = figures(one_part(heat("resistor", 85) | {"voltage_preset": "transistor", "pi_q": 2}))
    assert (results["prediction"]["failure_rate"], results["warnings"]) == (pytest.approx(2), [])
    assert results["studies"]["part_stress"]["by_default"] == {"stress": 1, "temperature_rise": 1}
    rates = [each["failure_rate"] for each in results["studies"]["temperature"]]
    assert rates == sorted(set(rates))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"temperature_preset": "resistor"}, "no reference_temperature"),
        (heat("ceramic", 40), "expected one of resistor, inductor, film-capacitor, none"),
        (heat("resistor", 55) | {"ea1": 0.3}, "has both temperature_preset and ea1"),
        ({"reference_temperature": 55, "a": 0.9, "ea1": 0.3}, "lacks ea2"),
        ({"reference_temperature": 55, "ea1": 0.3, "ea2": 0.7}, "lacks a"),
        ({"uref": 0.5}, "lacks c2 and c3"),
        ({"uref": 50, "c2": 1, "c3": 4}, "expected a number from 0 to 1"),
    ],
)
def test_a_row_that_is_half_filled_in_is_refused(one_part, cells, message):
    (error,) = errors(one_part(cells))
    assert message in error


def test_a_row_without_constants_is_named_unless_that_is_meant(one_part):
    assert "at every temperature" in figures(one_part({}))["warnings"][0]["message"]
    assert figures(one_part({"temperature_preset": "none"}))["warnings"] == []


def test_the_dossier_lists_the_constants(one_part):
    folder = one_part(heat("inductor", 55), rate_id="resistor-rm")
    text = dossier(folder, edition="customer")
    assert "| 0.996 | 0.06 | 1.13 | Published, one source |" in text and "based on IEC 61709" in text
    assert "complian" not in text and "217F" not in text
    assert "参照 IEC 61709" in dossier(folder, "zh")
