"""A catalogue's own template that cannot be used."""

import pytest

from catalogues import relay
from conftest import run, write_files


@pytest.mark.parametrize("command", [("check",), ("generate", "--no-pdf", "--jobs", 1)])
@pytest.mark.parametrize(
    ("templates", "message"),
    [
        ({"dossier.md.j2": "\n质保".encode("gbk")}, "dossier.md.j2:2: error: this is not UTF-8 text"),
        (
            {"dossier.md.j2": '{# Ours #}\n{% extends "dossier.md.j2" %}'},
            'dossier.md.j2:2: error: this template extends itself; the built-in one is "builtin/',
        ),
        (
            {"dossier.md.j2": '{% extends "b.j2" %}', "b.j2": '{% extends "dossier.md.j2" %}'},
            "dossier.md.j2:1: error: this template extends itself, through b.j2",
        ),
        (
            {"dossier.md.j2": '{% include "dossier.md.j2" %}'},
            "dossier.md.j2:1: error: this template extends, inc",
        ),
    ],
)
def test_a_faulty_template_gets_a_located_error(tmp_path, command, templates, message):
    write_files(tmp_path / "templates", templates)
    done = run(*command, "-C", write_files(tmp_path, relay("a")))
    assert (done.exit_code, f"templates/{message}" in done.stderr) == (2, True), done.stderr
