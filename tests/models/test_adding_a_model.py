"""A made-up model, added by the manual's steps to a copy of the package."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from conftest import REPOSITORY, write_files

MODEL = """
    from dataclasses import dataclass
    from pathlib import Path

    from reldossier.models.base import Model
    from reldossier.models.mapping import Library, TypeMap
    from reldossier.records.design import AssemblySpec, PredictionSpec
    from reldossier.records.parts import LibraryEntry
    from reldossier.records.rating import Rating, Terms
    from reldossier.records.rules import PartRule
    from reldossier.records.spec import Positive
    from reldossier.records.text import Text

    class Settings(PredictionSpec):
        doubling: Positive = 10

    class RuleKeys(PartRule):
        exposure: Positive | None = None

    class AssemblyKeys(AssemblySpec):
        exposure: Positive | None = None

    @dataclass(frozen=True, eq=False, kw_only=True)
    class ToyRating(Rating):
        factor: float
        doubling: float

        def terms(self, temperature, environment):
            heat = 2 ** (((temperature or 40) - 40) / self.doubling)
            return Terms(0.5, (("pi_t", heat), ("pi_e", self.factor)))

    class Toy(Model):
        methods = ("toy",)
        keys = (Settings, RuleKeys, AssemblyKeys)

        def libraries(self):
            library = Library("toy", TypeMap(Path(__file__).with_name("mapping.yaml")))
            for name, described in library.types.types.items():
                library.add(LibraryEntry("toy", name, Text.of(name), {}, {}, "model", Text(), described))
            return [library]

        def rate(self, part):
            rating = ToyRating(
                method="part-stress", evidence="model", wording="toy", usual_temperature=40,
                factor=part.description.stresses.stated["exposure"] * part.entry.constants.get("weight", 1),
                doubling=self.settings.doubling,
            )
            return part._replace(rating=rating)
"""
PRODUCT = """
    name: Board
    prediction:
      temperature: 60
      library: own.csv
      rules: [{designators: C2, exposure: 5}]
    assemblies: {main: {exposure: 3}}
    scenarios: {hot: {temperature: 80}}
"""
PROGRAM = """
import json, pathlib, reldossier
from conftest import dossier, figures
folder = pathlib.Path("products/board").resolve()
print(json.dumps([figures(folder), dossier(folder)]))
"""


def test_a_model_is_a_folder_a_line_and_its_wording(tmp_path):
    for name in ("generator", "templates"):
        shutil.copytree(REPOSITORY / name, tmp_path / "source" / name)
    models = tmp_path / "source/generator/reldossier/models"
    write_files(models, {"toy/__init__.py": MODEL, "toy/mapping.yaml": "rows: {c: capacitor, r: resistor}"})
    columns = models / "library/columns.yaml"
    listed = columns.read_text("utf-8").replace("constants: [", "constants: [weight, ")
    columns.write_text(listed + "  weight: {figure: true}\n", "utf-8")
    with (models / "registry.py").open("a") as registry:
        registry.write("from reldossier.models.toy import Toy\nMODELS.append(Toy)\n")
    with (tmp_path / "source/templates/wording/en.yaml").open("a") as wording:
        wording.write(
            "toy: {intro: Rated as toys., source: The toy book., section: Toy, defaults: Assumed}\n"
        )
    files = {
        "catalogue.yaml": "defaults: {prediction: {method: toy, doubling: 20}}",
        "board/product.yaml": PRODUCT,
        "board/bom.csv": "designators,value,rate_id\nC1 C2,100nF,\nX9,,resistor-rm\nU1,ACME-7,\n",
        "board/own.csv": "part_number,failure_rate,weight\nACME-7,1,4\n",
    }
    write_files(tmp_path / "products", files)
    path = os.pathsep.join(map(str, (tmp_path / "source/generator", REPOSITORY / "tests")))
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": path},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    results, text = json.loads(done.stdout)
    assert results["prediction"]["failure_rate"] == pytest.approx(0.5 * 2 * (3 + 5 + 3 + 3 * 4))
    assert results["studies"]["scenarios"][0]["failure_rate"] == pytest.approx(46)
    assert results["warnings"] == []
    assert "Rated as toys." in text and "The toy book." in text and "217F" not in text
