"""Templates only lay out, and a catalogue's own keep working under the names that they had in 0.1.0."""

import pytest
import yaml

from conftest import dossier, write_files
from reldossier.problems import InputError
from reldossier.resources import DATA, TEMPLATES

LONGEST_LINE = 125
YAML = "lab_tests: [{kind: mtbf, target: 1000, reject_at: 3, samples: 10, duration: 600}]"
FILES = {"bom.csv": "part,quantity,failure_rate\nDiode,2,1\n", "field/fleet.csv": "hours,failures\n9000,1\n"}


@pytest.fixture
def overridden(product, tmp_path):
    def render(templates):
        write_files(tmp_path / "templates", templates)
        return dossier(product(YAML, FILES))

    return render


def test_no_line_is_too_long():
    assert [
        f"{path.relative_to(TEMPLATES)}:{number}"
        for path in sorted(TEMPLATES.rglob("*.j2"))
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
        if len(line) > LONGEST_LINE
    ] == []


def test_every_former_name_leads_to_a_template():
    former = yaml.safe_load((DATA / "former_templates.yaml").read_bytes())
    assert [name for name in former["names"].values() if not (TEMPLATES / name).is_file()] == []
    assert {*former["given"], *former["when"]} <= former["names"].keys()


def test_a_file_under_a_former_name_takes_the_place_of_todays(overridden):
    text = overridden({"sections/basis.md.j2": "Our basis for {{ r.id }}."})
    assert "Our basis for relay." in text
    assert "{#basis}" not in text


@pytest.mark.parametrize(
    "templates",
    [
        {"dossier.md.j2": 'Ours.{% include "sections/basis.md.j2" %}'},
        {"sections/basis.md.j2": 'Ours.{% include "builtin/sections/basis.md.j2" %}'},
        {"chapters/basis/section.md.j2": 'Ours.{% include "builtin/sections/basis.md.j2" %}'},
        {"dossier.md.j2": 'Ours.{% extends "builtin/sections/basis.md.j2" %}'},
    ],
)
def test_a_former_name_finds_todays_template(overridden, templates):
    text = overridden(templates)
    assert (text.count("Ours."), text.count("{#basis}")) == (1, 1)


def test_a_former_subsection_has_what_its_includer_gave_it(overridden):
    text = overridden(
        {
            "sections/field_mtbf.md.j2": '{{ worked("Seen: " ~ f.failures ~ " at " ~ confidence) }}',
            "sections/lab_rows.md.j2": "| {{ test.samples }} samples | {{ confidence }} |",
        }
    )
    assert "Seen: 1 at 90\u00a0%\n{: .worked}" in text
    assert "| 10 samples | 90\u00a0% |" in text


def test_a_former_subsection_stands_only_where_it_did(product, tmp_path):
    write_files(
        tmp_path / "templates", {"sections/studies_derating.md.j2": "Ours: {{ s.derating.checked }}."}
    )
    text = dossier(product("claims: {mtbf: 900000}", FILES))
    assert "{#studies}" in text
    assert "Ours" not in text


def test_former_macros_can_be_imported(overridden):
    own = """
        {% from "lab_macros.md.j2" import amount with context %}
        {% from "field_macros.md.j2" import chance with context %}
        {% from "studies_macros.md.j2" import celsius with context %}
        {% from "builtin/parts_macros.md.j2" import unbroken with context %}
        {{ amount("hours", 1500) }}; {{ chance(0.25) }}; {{ celsius(40) }}; {{ unbroken("x") }}
        """
    text = overridden({"dossier.md.j2": own}).replace("\u00a0", " ")
    assert text == '1,500 h; 0.25; 40 °C; <span style="white-space:nowrap">x</span>\n'


def test_an_edited_macro_shows_in_the_built_in_chapters(overridden):
    edited = (TEMPLATES / "macros.md.j2").read_text("utf-8").replace("✓", "OK")
    assert "OK&nbsp;" in overridden({"macros.md.j2": edited})


@pytest.mark.parametrize(
    ("templates", "expected"),
    [
        (
            {"sections/field_mtbf.md.j2": "Fine.\n{{ f.gone }}"},
            "templates/sections/field_mtbf.md.j2:2: error",
        ),
        ({"sections/basis.md.j2": "Fine.\n{% if %}"}, "templates/sections/basis.md.j2:2: error"),
        ({"dossier.md.j2": '{{ view("nothing") }}'}, "templates/dossier.md.j2:1: error"),
        ({"dossier.md.j2": '{{ figure("field.gone", "", "") }}'}, "templates/dossier.md.j2:1: error"),
        ({"macros.md.j2": "No macros."}, "templates/macros.md.j2:1: error"),
        ({"lab_macros.md.j2": "Unused."}, "templates/lab_macros.md.j2:1: error: the built-in templates no"),
        (
            {"sections/basis.md.j2": "One.", "chapters/basis/section.md.j2": "Two."},
            "templates/sections/basis.md.j2:1: error: templates/chapters/basis/section.md.j2 replaces",
        ),
    ],
)
def test_an_override_that_cannot_work_gets_a_located_error(overridden, templates, expected):
    with pytest.raises(InputError) as refusal:
        overridden(templates)
    assert str(refusal.value).startswith(expected)
