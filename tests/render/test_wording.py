import gzip
import re
import shutil
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from conftest import PRODUCTS, REPOSITORY, dossier, run, write_files
from reldossier.render.language.numbers import Numbers
from reldossier.render.language.wording import Wording, load_entries, retired_keys

BOM = {"bom.csv": "part,quantity,failure_rate\nDiode,2,1\n"}
LANGUAGES = sorted(
    {path.name.split(".")[0] for path in (REPOSITORY / "templates/wording").iterdir()} - {"en"}
)
FIRST_RELEASE = gzip.decompress(Path(__file__).with_name("wording-0.1.0.yaml.gz").read_bytes()).decode()
n = Numbers(Wording("en"))


def placeholders(language, root=None):
    return {
        key: set(re.findall(r"\{(\w+)\}", pattern)) - {"MTBF", "mtbf_name"}
        for key, (pattern, _) in load_entries(language, root).items()
        if not key.endswith(".one")
    }


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_translation_is_missing(language):
    assert placeholders(language) == placeholders("en")


def test_every_key_that_is_named_exists():
    keys = {key.removesuffix(".other") for key in load_entries("en", None)} | set(load_entries("en", None))
    sources = [*(REPOSITORY / "templates").rglob("*.j2"), *(REPOSITORY / "generator").rglob("*.py")]
    named = {key for path in sources for key in re.findall(r'\bt\("([\w.-]+)"[,)]', path.read_text("utf-8"))}
    assert len(named) > 200
    assert named - keys == set()


def test_a_third_language_is_one_file(product, tmp_path):
    folder = product("", BOM)
    english = (REPOSITORY / "templates/wording/en.yaml").read_text("utf-8")
    german = english.replace("title: Summary", "title: Übersicht").replace('thousands: ","', 'thousands: "."')
    write_files(tmp_path, {"templates/wording/de.yaml": german, "products/catalogue.yaml": "languages: [de]"})
    assert "Übersicht" in dossier(folder, "de")
    assert "500.000\u00a0h" in dossier(folder, "de")
    write_files(tmp_path, {"templates/wording/de.yaml": german.replace("  title: Übersicht\n", "")})
    assert (
        "1 key has no translation, so English is used: summary.title" in run("check", "-C", tmp_path).stderr
    )
    assert "Summary" in dossier(folder, "de")


def test_keys_of_the_first_release_keep_their_placeholders_or_are_retired(tmp_path):
    write_files(tmp_path, {"templates/wording/de.yaml": FIRST_RELEASE})
    now = placeholders("en")
    for key, had in placeholders("de", tmp_path).items():
        assert key in retired_keys() or had <= now[key], key
    assert not retired_keys() & now.keys()


def test_a_language_written_for_the_first_release_gets_one_warning(tmp_path):
    for name in ("pgl-64", "zsy-1"):
        shutil.copytree(PRODUCTS / name, tmp_path / "products" / name)
    german = FIRST_RELEASE.replace("title: Field evidence", "title: Felddaten")
    write_files(tmp_path, {"templates/wording/de.yaml": german, "products/catalogue.yaml": "languages: [de]"})
    # The second run of generate comes from the cache.
    for command in (["check"], ["generate", "--no-pdf"], ["generate", "--no-pdf"]):
        done = run(*command, "-C", tmp_path)
        (said,) = [line for line in done.stderr.splitlines() if "de.yaml" in line]
        assert (done.exit_code, "warning" in said, "English is used" in said) == (0, True, True)
    text = dossier(tmp_path / "products/pgl-64", "de")
    assert ("Felddaten" in text, "Expected returns" in text) == (True, True)


def test_a_misspelt_key_is_named_and_a_retired_one_is_not(product, tmp_path, monkeypatch):
    monkeypatch.setattr("reldossier.render.language.wording.retired_keys", lambda: {"summary.gone"})
    product("", BOM)
    write_files(tmp_path, {"templates/wording/en.yaml": "summary: {titel: In brief, gone: Gone}"})
    done = run("check", "-C", tmp_path)
    assert "warning: unknown key 'summary.titel'; did you mean 'summary.title'?" in done.stderr
    assert (done.exit_code, "summary.gone" in done.stderr) == (0, False)


def test_a_language_without_a_singular_gets_no_english_one(tmp_path):
    write_files(tmp_path, {"templates/wording/de.yaml": "field: {skipped: {other: '{count} Zeilen'}}"})
    t = Wording("de", tmp_path)
    assert t("field.skipped", count=1) == "1 Zeilen"
    assert t("field.uncounted.events", count=1).startswith("One event")


def test_a_catalogue_overrides_one_block_and_one_sentence(product, tmp_path):
    folder = product("", BOM)
    override = '{% extends "builtin/dossier.md.j2" %}{% block findings %}Our own words.{% endblock %}'
    write_files(
        tmp_path,
        {"templates/dossier.md.j2": override, "templates/wording/en.yaml": "summary: {title: In brief}"},
    )
    text = dossier(folder)
    assert ("Our own words." in text, "In brief" in text, "Findings" in text) == (True, True, False)


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (n.availability(0.99996), "99.996 %"),
        (n.percent(0.99996), "99.996 %"),
        (n.percent(1 - 3e-12), "99.9999999997 %"),
        (n.percent(1), "100 %"),
        (n.percent(0.2), "20.0 %"),
        (n.percent(0.9, digits=6), "90 %"),
        (n.probability(0.99999999, "up"), "0.99999999"),
        (n.mtbf(20081.8), "20,081 h"),
        (n.mtbf(1514077, "up"), "1,514,100 h"),
        (n.mtbf(1e6 / (0.1 + 0.2) * 0.03), "100,000 h"),
        (n.rate(76.4543), "76.45"),
        (n.number(7.32868e-7, 3, "up"), "7.33 × 10⁻⁷"),
        (n.change(-0.0012), "−0.12 %"),
        (n.target("availability", 0.999995), "99.9995 %"),
        (n.mtbf(None), "–"),
    ],
)
def test_digits(shown, expected):
    assert shown.replace("\u00a0", " ") == expected


@given(st.floats(1e-4, 1e9))
def test_bounds_are_rounded_outward(value):
    down, up = (Decimal(n.life(value, way).replace(",", "")) for way in ("down", "up"))
    assert down <= Decimal(f"{value:.14g}") <= up


@given(st.floats(1e-6, 1, exclude_max=True), st.sampled_from(["nearest", "down", "up"]))
def test_nothing_short_of_certain_prints_as_certain(share, rounding):
    assert 0 < Decimal(n.percent(share, rounding).removesuffix("\u00a0%")) < 100
