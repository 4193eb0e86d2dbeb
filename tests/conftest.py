"""Tests are tiny real product folders. Import the helpers with `from conftest import …`."""

import textwrap
from pathlib import Path

import pytest
from hypothesis import settings
from typer.testing import CliRunner

import reldossier
from reldossier.cli import app
from reldossier.problems import InputError, Problems
from reldossier.read.catalogue import catalogue_around
from reldossier.records.catalogue import Revision
from reldossier.results.product import compute_results

REPOSITORY = Path(__file__).resolve().parents[1]
PRODUCTS = REPOSITORY / "products"
SHARED = REPOSITORY.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="other people's test files are absent")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def write_files(folder, files):
    """Paths to bytes, or to text, which is dedented."""
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode()
        )
    return folder


@pytest.fixture
def product(tmp_path):
    """product(yaml, {"bom.csv": …}) writes products/<id>/, adding `name` at the end if the YAML has none."""

    def write(yaml="", files=None, id="relay"):
        text = textwrap.dedent(yaml).lstrip("\n")
        if not any(line.startswith("name:") for line in text.splitlines()):
            text += "\nname: Test relay\n"
        return write_files(tmp_path / "products" / id, {"product.yaml": text, **(files or {})})

    return write


def figures(folder):
    """The results file, as a dictionary."""
    return reldossier.get_results(reldossier.load_product(folder))


def errors(folder):
    """The messages for a product that is refused."""
    with pytest.raises(InputError) as refusal:
        figures(folder)
    return [str(problem) for problem in refusal.value.problems if problem.severity == "error"]


def dossier(folder, language="en", edition="internal"):
    """The dossier's Markdown."""
    from reldossier.render.documents.dossier import write_dossier

    results = compute_results(reldossier.load_product(folder))
    return write_dossier(
        results, catalogue_around(folder, Problems()), Revision(), language, edition
    ).markdown


def run(*arguments):
    """A command, in this process: .exit_code, .stdout, .stderr."""
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)
