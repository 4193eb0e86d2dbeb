"""What a user stored with an earlier release still builds.

catalogue-0.1.0/ is what that release's `init` wrote, less its schemas and pipelines, with overrides added.
"""

import json
import shutil

from pytest import approx

from catalogues import contents, pdf_text
from conftest import REPOSITORY, run


def test_a_catalogue_of_the_first_release_builds_unchanged(tmp_path):
    root = shutil.copytree(REPOSITORY / "tests/catalogue-0.1.0", tmp_path / "old")
    before = contents(root)
    done = run("build", "--strict", "--jobs", 1, "-C", root)
    assert done.exit_code == 0, done.stderr
    assert before.items() <= contents(root).items()
    folder = root / "site/catalogue/products/example-relay"
    for edition in ("example-relay.en.pdf", "example-relay.customer.en.pdf"):
        text = pdf_text(folder / edition)
        for words in (
            "In brief",
            "Service record",
            "Five years of warranty",
            "Assemblies of our own",
            "our own archive",
        ):
            assert words in text, edition
    assert "五年质保" in (folder / "example-relay.zh.html").read_text("utf-8")
    results = json.loads((folder / "results.json").read_bytes())
    assert (results["field"]["hours"], results["prediction"]["mtbf"]) == approx(
        (1829985, 345533.49)
    )  # as 0.1.0 gave
