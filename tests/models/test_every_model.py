"""What holds under every registered model. A new model needs its line in SETTINGS."""

import itertools
import re
import tempfile
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from catalogues import commit
from conftest import REPOSITORY, dossier, figures, run, write_files
from reldossier.models.base import name_of
from reldossier.models.registry import MODELS

HANDBOOK = "library: mil-hdbk-217f, environment: GF"
VITA = "adjustment: vita-51.1, pedigree: QP-12"
PHASE = (
    "hours: 8760, powered: true, temperature: 40, humidity: 0, swing: 5, cycles: 365, cycle_duration: 24, "
    "peak: 43, vibration: 0.01, pollution: 1.5, application: 1.9"
)
SETTINGS = {
    "parts-count": [HANDBOOK],
    "mil-hdbk-217f": [f"{HANDBOOK}, method: part-stress"],
    "vita-51.1": [f"{HANDBOOK}, {VITA}", f"{HANDBOOK}, method: part-stress, {VITA}"],
    "fides": [f"method: fides, fides: {{life_profile: [{{{PHASE}}}]}}"],
    "iec-61709": ["method: iec-61709, library: own.csv"],
    "telcordia": [
        "method: telcordia, library: own.csv, telcordia: {issue: 4, quality_level: II, environment_factor: 1}"
    ],
    "makers": [
        f"{HANDBOOK}, rules: [{{designators: '*', failure_rate: 2 FIT, reference_temperature: 55, "
        "activation_energy: 0.7, source: Made up}]"
    ],
}
LIBRARIES = {
    "iec-61709": "id,covers,failure_rate,reference_temperature,ea1,voltage_preset\n"
    "any,*,0.01,55,0.3,transistor",
    "telcordia": "id,covers,failure_rate,sigma,activation_energy,stress_slope\nany,*,0.01,0.004,0.3,2.4",
}
REGISTERED = ["parts-count", *map(name_of, MODELS)]
CASES = [keys for name in REGISTERED for keys in SETTINGS.get(name, ())]
PARTS = [
    ("R", "10k 0.1W", "R_0603", "Resistor"),
    ("C", "100nF 50V X7R", "C_0603", "Ceramic capacitor"),
    ("C", "470uF 35V 105°C", "CP_Radial", "Aluminium electrolytic capacitor"),
    ("D", "1N4148", "SOD-123", "Diode"),
    ("Q", "BSS138", "SOT-23", "MOSFET"),
    ("U", "LM358", "SOIC-8", "Operational amplifier"),
    ("L", "10uH", "L_1210", "Inductor"),
    ("J", "Header", "PinHeader_1x04", "Connector"),
]
every_model = pytest.mark.parametrize("keys", CASES)
few = settings(max_examples=8, phases=[Phase.generate])
parts = st.lists(st.sampled_from(PARTS), min_size=1, max_size=4, unique=True)


def files(keys, rows, temperature=40, stress=0.5, more=""):
    """`rows` pairs parts with quantities."""
    numbers = itertools.count(1)
    lines = ["designators,value,footprint,description,stress"]
    for (letter, *cells), quantity in rows:
        names = " ".join(f"{letter}{next(numbers)}" for _ in range(quantity))
        lines.append(",".join([names, *cells, str(stress) if letter in "RCDQ" else ""]))
    yaml = f"name: Board\nprediction: {{{keys}, temperature: {temperature}}}\n{more}"
    own = {"product.yaml": yaml, "bom.csv": "\n".join(lines)}
    for name, table in LIBRARIES.items():
        if name in keys:
            own["own.csv"] = table
    return {f"products/board/{name}": text for name, text in own.items()}


def predicted(*arguments, **options):
    with tempfile.TemporaryDirectory() as folder:
        root = write_files(Path(folder), files(*arguments, **options))
        prediction = figures(root / "products/board")["prediction"]
    assert prediction["unrated"] == 0
    return prediction


def test_every_model_has_its_settings():
    assert set(REGISTERED) <= SETTINGS.keys()


@every_model
@few
@given(parts, st.integers(1, 9), st.integers(1, 9))
def test_splitting_a_row_changes_nothing(keys, chosen, first, second):
    whole = predicted(keys, [(part, first + second) for part in chosen])
    split = predicted(keys, [(part, count) for count in (first, second) for part in chosen])
    for name in ("failure_rate", "failure_rate_upper"):
        assert (split.get(name) or 0) == pytest.approx(whole.get(name) or 0, rel=1e-12)


@every_model
@pytest.mark.parametrize("part", PARTS, ids=lambda part: part[-1])
@settings(max_examples=4, phases=[Phase.generate])
@given(st.integers(0, 55), st.integers(1, 20), st.integers(5, 70), st.integers(1, 25))
def test_no_rate_falls_as_temperature_or_stress_rises(keys, part, temperature, warmer, per_cent, more):
    def rate(temperature, per_cent):
        return predicted(keys, [(part, 1)], temperature, per_cent / 100)["failure_rate"]

    least = rate(temperature, per_cent) * (1 - 1e-12)
    assert rate(temperature + warmer, per_cent) >= least
    assert rate(temperature, per_cent + more) >= least


@every_model
def test_studies_scenarios_and_diff_work(keys, tmp_path):
    rows = [(part, 2) for part in PARTS]
    commit(tmp_path, files(keys, rows, more="scenarios: {fewer: {parts: [{part: LM358, quantity: 1}]}}"))
    studies = figures(tmp_path / "products/board")["studies"]
    fewer = [(part, 1 if "LM358" in part else 2) for part in PARTS]
    assert studies["scenarios"][0]["failure_rate"] == pytest.approx(predicted(keys, fewer)["failure_rate"])
    assert all(dossier(tmp_path / "products/board", language) for language in ("en", "zh"))
    write_files(tmp_path, files(keys, rows, temperature=55))
    changes = run("diff", "-C", tmp_path).stdout
    assert ("Temperature" in changes, "Re-rated" in changes) == (bool(studies["temperature"]), False)
    for point in studies["temperature"]:
        if point["temperature"] == 55:
            assert point["failure_rate"] == pytest.approx(predicted(keys, rows, 55)["failure_rate"])


@pytest.mark.parametrize("name", ["fides", "iec-61709", "telcordia"])
def test_the_handbook_stands_beside_another_method_with_its_own_figure(name, tmp_path):
    rows = [(part, 2) for part in PARTS]
    write_files(tmp_path, files(f"{SETTINGS[name][0]}, environment: GF", rows))
    beside = {each["method"]: each for each in figures(tmp_path / "products/board")["studies"]["models"]}
    assert list(beside) == [name, "parts-count", "part-stress"]
    assert beside["parts-count"]["failure_rate"] == pytest.approx(predicted(HANDBOOK, rows)["failure_rate"])


def test_fides_joins_once_it_has_a_life_profile(tmp_path):
    rows, (keys,) = [(part, 2) for part in PARTS], SETTINGS["fides"]
    write_files(tmp_path, files(keys.replace("method: fides", HANDBOOK), rows))
    beside = {each["method"]: each for each in figures(tmp_path / "products/board")["studies"]["models"]}
    assert beside["fides"]["failure_rate"] == pytest.approx(predicted(keys, rows)["failure_rate"])


def test_no_source_file_outside_the_models_names_one():
    names = re.compile(r"hdbk.217|217f|\bvita\b|\bfides\b|telcordia|sr-?332|61709|29500|\bgjb", re.IGNORECASE)
    package = REPOSITORY / "generator/reldossier"
    sources = [*package.rglob("*.py"), *(REPOSITORY / "templates").rglob("*.j2")]
    naming = [
        str(path.relative_to(REPOSITORY))
        for path in sources
        if package / "models" not in path.parents and names.search(path.read_text("utf-8"))
    ]
    assert naming == []
