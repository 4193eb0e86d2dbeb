"""Figures that mix calendar time with operating time, or outages with all repairs."""

from pytest import approx

from conftest import dossier, figures

FLEET = {"field/fleet.csv": "in_service,count,failures\n2023-01-01,1000,6"}


def test_quick_swaps_of_redundant_copies_do_not_raise_the_availability(product):
    folder = product(
        """
        claims: {availability: 0.99999}
        assemblies:
          supply: {failure_rate: 20, source: x, repair_time: 10 min,
                   redundancy: {need: 1, of: 2, repair: 24 h, common_cause: 0}}
          cpu: {failure_rate: 4, source: x, repair_time: 8 h}
        """
    )
    results = figures(folder)
    assert 1 - results["prediction"]["availability"] == approx(4e-6 * 8, rel=1e-3)
    assert results["prediction"]["mttr"] == approx((40 / 6 + 4 * 8) / 44)
    assert results["claims"]["availability"]["verdict"] == "not-met"
    assert "take the product out of service" in dossier(folder)


def test_spares_for_a_fleet_in_part_time_use(product):
    spares = "spares: {fleet: 1000, lead_time: 1 y, service_level: 0.9}"
    stocks = figures(product(f"field: {{as_of: 2024-01-01, duty: 1/4, {spares}}}", FLEET))["outlook"][
        "spares"
    ]
    assert (stocks[0]["basis"], stocks[0]["returns_per_year"]) == ("field", approx(6))


def test_a_prediction_by_the_calendar_is_not_set_against_operating_hours_unasked(product):
    phase = (
        "temperature: 30, humidity: 30, swing: 5, cycles: 90, cycle_duration: 24, peak: 35, vibration: 0.01, "
    )
    phase += "pollution: 1, application: 1"
    profile = f"[{{hours: 2190, powered: true, {phase}}}, {{hours: 6570, powered: false, {phase}}}]"

    def warned(duty):
        yaml = f"prediction: {{method: fides, fides: {{life_profile: {profile}}}}}\n"
        yaml += f"field: {{as_of: 2024-01-01, {duty}}}"
        found = figures(product(yaml, FLEET | {"bom.csv": "Designator,Value,Footprint\nR1,10k,R0603"}))
        return any("per calendar hour" in each["message"] for each in found["warnings"])

    assert (warned("duty: 1/4"), warned("")) == (True, False)
