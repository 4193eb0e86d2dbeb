"""Every free-text key and column gets a marker of its own, and no withheld one may reach a customer.

Keys are found from the schemas, and are withheld unless they are listed here as printed. A new mapping joins
once PRODUCT or an example product has one.
"""

import csv
import html
import io
import json
import random
import re
import shutil
import string
import subprocess
import zipfile

import pypdf
import pytest
import yaml

import reldossier
from catalogues import catalogue, contents
from conftest import PRODUCTS, run, write_files
from reldossier.models import Settings
from reldossier.read.tables.schema import read_data
from reldossier.records.spec import Spec
from reldossier.records.tender import TenderSpec
from reldossier.records.text import Text

PRINTED = {
    *("title", "organisation", "defaults.manufacturer"),
    *("address", "model", "firmware", "installations", "ratings.name", "ratings.value"),
    *("defaults.address", "measures.design", "measures.manufacturing", "prediction.pedigree"),
    *("assemblies.degraded.condition", "prediction.fides.audit", "lab_tests.acceleration.source"),
    *("document.history.revision", "document.history.change"),
    *("name", "family", "manufacturer", "revision", "source", "description", "intended_use"),
    *("failure_definition", "assumptions", "assemblies.name", "prediction.mission.name", "scenarios.name"),
    *(f"document.{key}" for key in ("number", "revision", "prepared", "checked", "approved")),
    *("lab_tests.name", "lab_tests.laboratory", "lab_tests.conditions", "lab_tests.failures.criterion"),
    *("schemes.device.name", "schemes.second_device.name"),
    *("bom:assembly", "fleet:revision", "lab_failures:criterion", "notes.customer.md"),
}
PLAIN_TEXT_KEYS = ("revision", "number", "sample", "reference", "clause", "firmware")
NO_FREE_TEXT = {
    "bom": ("not_fitted", "fitted", "level", "parent", "item"),
    "fleet": ("first_serial", "last_serial"),
    "events": ("assembly", "excluded_as"),
    "lab_failures": ("excluded_as",),
    "library": ("covers", "part_number"),
}
PRODUCT = """
name: Relay
mttr: 2 h
document: {}
claims: {mtbf: 9000000}
prediction:
  library: [../LIBRARY.csv, mil-hdbk-217f]
  environment: GB
  rules: [{designators: R2, failure_rate: 2}]
  mission: [{share: 1, environment: GF}]
assemblies:
  boards: {bom: BOARDS.csv}
  display: {mtbf: 200000}
scenarios:
  rough: {environment: GF}
  cheap: {parts: [{designators: R1, quantity: 2}]}
field: {as_of: 2025-01-01}
lab_tests:
  - {kind: mtbf, target: 10000, reject_at: 3, samples: 10, duration: 6000, replaced: true,
     failures: [{at: 100}, {at: 200, relevant: false, note: x}]}
  - {kind: mtbf, target: 10000, reject_at: 3, samples: 10, duration: 6000, replaced: true, log: LOG.csv}
printed: [{figure: mtbf, value: 5}]
"""
TENDER = "buyer: B\nreference: T\ndocument: {}\nproducts: [relay]\nrequirements: [{clause: 1, mtbf: 9e9}]"


class Markers(dict):
    """Each marker with the key or column that holds it."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def new(self, place):
        letters = "".join(self.random.choices(string.ascii_uppercase, k=6))
        marker = self.random.choice(["Q{}7", "Zq{}", "鑫{}"]).format(letters)
        self[marker] = place
        return marker

    def fill(self, data, spec, path=""):
        """Writes into the YAML `data`, which was read as `spec`."""
        for name, field in type(spec).model_fields.items():
            key, value = field.alias or name, getattr(spec, name)
            place = path + key
            if key == "name" and (getattr(spec, "parts", None) or getattr(spec, "quality", None)):
                place += " of a change of parts"
            # A text that may be None is marked only where it is given.
            is_one_text = field.annotation is Text or isinstance(value, Text)
            if key == "dismissed" and key not in data:  # it excludes a model or a life
                continue
            if is_one_text or key in PLAIN_TEXT_KEYS or place == "model":
                data[key] = self.new(place)
            elif "Text" in str(field.annotation) and isinstance(value, tuple):
                data[key] = [self.new(place)]
            for own, inner in _mappings(data.get(key), value):
                self.fill(own, inner, f"{place}.")
        return data

    def table(self, kind, schema, rows):
        """Adds each column that may hold any text, and one that is unknown."""
        free = [
            name
            for name, column in schema["columns"].items()
            if not {"figure", "unit"} & column.keys()
            and {"anything", "text", "codes"} & {*column.get("holds", ["text"])}
            and name not in NO_FREE_TEXT.get(kind, ())
        ]
        rows = [{name: self.new(f"{kind}:{name}") for name in [*free, "stock"]} | row for row in rows]
        writer = csv.DictWriter(text := io.StringIO(), list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
        return text.getvalue(), rows


def _mappings(data, value):
    if isinstance(value, Spec) and isinstance(data, dict):
        yield data, value
    elif isinstance(value, tuple) and isinstance(data, list):
        for pair in zip(data, value, strict=False):
            yield from _mappings(*pair)
    elif isinstance(value, dict) and isinstance(data, dict):
        for key in data:
            yield from _mappings(data[key], value[key])


def loaded(text):
    return yaml.load(text, yaml.BaseLoader)


def mark_product(folder, markers):
    path = folder / "product.yaml"
    data = markers.fill(loaded(path.read_text("utf-8")), reldossier.load_product(folder).spec)
    path.write_text(yaml.safe_dump(data, sort_keys=False))


def marked_tables(markers):
    def table(kind, rows):
        return markers.table(kind, read_data(f"columns/{kind}.yaml"), rows)

    library, boards, log = (markers.new("a file's name") for _ in range(3))
    rates = [{"id": markers.new("library:id"), "failure_rate": 3}]
    parts = [
        {"designators": f"R{number}", "quantity": 1, "rate_id": rate_id, "failure_rate": rate}
        for number, (rate_id, rate) in enumerate([(rates[0]["id"], ""), ("", ""), ("", 1), ("", "")], 1)
    ]
    fleet, devices = table("fleet", [{"in_service": f"202{year}-01-01"} for year in range(2)])
    events = [
        {key: device[key] for key in ("serial", "site", "lot", "model")}
        | {"date": "2023-05-20", "event": "failure", "relevant": relevant}
        for device, relevant in zip(devices, ("yes", "no"), strict=True)
    ]
    levels = "".join(
        f"{level},{markers.new('bom:part_number')},1,{'' if level == 1 else 2}\n" for level in (1, 2) * 2
    )
    head = "Level,Part number,Quantity,FIT\n"
    return {
        f"{library}.csv": markers.table("library", read_data("../models/library/columns.yaml"), rates)[0],
        "relay/product.yaml": PRODUCT.replace("LIBRARY", library)
        .replace("BOARDS", boards)
        .replace("LOG", log),
        "relay/bom.csv": table("bom", parts)[0],
        f"relay/{boards}.csv": head + levels,
        f"relay/{log}.csv": table("lab_failures", [{"at": 100, "relevant": "no"}])[0],
        "relay/field/fleet.csv": fleet,
        "relay/field/events.csv": table("events", events)[0],
        "relay/notes.md": markers.new("notes.md"),
        "relay/notes.customer.md": markers.new("notes.customer.md"),
        "levels/product.yaml": "name: Levels\nassemblies: {relays: {product: relay}}",
        "levels/bom.csv": head + levels,
    }


def everything_in(path, data):
    """Read back with other tools than the product's own search uses."""
    if path.endswith(".pdf"):
        reader = pypdf.PdfReader(io.BytesIO(data))
        pages = subprocess.run(["pdftotext", "-", "-"], input=data, capture_output=True, check=True).stdout
        attached = [everything_in(name, b"".join(each)) for name, each in reader.attachments.items()]
        about = f"{reader.metadata} {reader.outline} {reader.xmp_metadata.stream.get_data().decode()}"
        return " ".join([path, re.sub(r"\s", "", pages.decode()), about, *attached])
    if data.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        return " ".join(everything_in(name, archive.read(name)) for name in archive.namelist())
    text = (
        json.dumps(json.loads(data), ensure_ascii=False)
        if path.endswith(".json")
        else data.decode(errors="replace")
    )
    return f"{path} {html.unescape(text)}".replace("\u200b", "")


def places_in(folder, markers, wanted=lambda path: True):
    text = " ".join(everything_in(*each) for each in contents(folder).items() if wanted(each[0]))
    return {place for marker, place in markers.items() if marker[-6:] in text}


@pytest.mark.parametrize(("seed", "language", "options"), [(1, "en", ()), (2, "zh", ("--no-pdf",))])
def test_no_withheld_marker_reaches_a_customer(tmp_path, seed, language, options):
    markers, products = Markers(seed), tmp_path / "products"
    write_files(products, marked_tables(markers))
    for name in ("relay", "levels"):
        mark_product(products / name, markers)
    settings = markers.fill({"site": "public", "languages": [language], "defaults": {}}, Settings())
    tender = markers.fill(loaded(TENDER), TenderSpec.model_validate(loaded(TENDER)), "tender.")
    files = {"catalogue.yaml": settings, f"tenders/{markers.new('tender.id')}.yaml": tender}
    write_files(products, {path: yaml.safe_dump(data) for path, data in files.items()})
    done = run("build", "-C", catalogue(tmp_path), "--jobs", 1, *options)
    assert (done.exit_code, "should withhold" in done.stderr) == (0, False), done.stderr

    public, inside = (places_in(tmp_path / name, markers) for name in ("site", "internal-site"))
    assert public - PRINTED == set()
    assert {"description", "lab_tests.conditions", "notes.customer.md"} <= public
    assert {"bom:part_number", "fleet:site", "tender.buyer", "a file's name", "printed.reason"} <= inside
    for_buyer = places_in(tmp_path / "internal-site", markers, lambda path: "/tenders/" in path)
    assert {place for place in for_buyer - PRINTED if not place.startswith("tender.")} == set()
    assert "tender.buyer" in for_buyer


def test_nor_does_one_in_the_keys_of_the_example_products(tmp_path):
    markers, products = Markers(3), tmp_path / "products"
    shutil.copytree(PRODUCTS, products, ignore=shutil.ignore_patterns("tenders"))
    write_files(products, {"catalogue.yaml": "editions: [customer]"})
    for path in sorted(products.glob("*/product.yaml")):
        mark_product(path.parent, markers)
    done = run("generate", "-C", tmp_path, "--no-pdf", "--jobs", 1)
    assert done.exit_code == 0, done.stderr
    found = places_in(tmp_path / "docs/catalogue", markers)
    assert "description" in found and found - PRINTED == set()
