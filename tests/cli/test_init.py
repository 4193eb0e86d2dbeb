"""What `init` writes, and that its pipelines and its hook work."""

import json
import os
import shlex
import shutil
import subprocess
import sys
from importlib.metadata import version

import pytest
import yaml

from catalogues import catalogue, commit, contents, git, pdf_text, relay
from conftest import run, write_files

GITHUB, GITLAB = ".github/workflows/catalogue.yml", ".gitlab-ci.yml"
needs_shell = pytest.mark.skipif(sys.platform == "win32", reason="the scripts are for a POSIX shell")


def test_the_example_passes_a_strict_check_and_says_that_it_is_made_up(tmp_path):
    catalogue(tmp_path)
    assert run("check", "--strict", "-C", tmp_path).exit_code == 0
    results = json.loads(run("results", tmp_path / "products/example-relay", "--json").stdout)
    assert results["made_up"] and results["field"]["failures"] == 4


def test_it_changes_no_file_that_is_there(tmp_path):
    own = {"docs/index.md": b"Mine", ".gitignore": b"/site/\n"}
    done = run("init", write_files(tmp_path, own))
    assert own.items() <= contents(tmp_path).items()
    assert ".gitignore: /docs/catalogue/, /.reldossier/" in done.stderr
    again = run("init", tmp_path)
    assert (again.exit_code, "a catalogue already" in again.stderr) == (2, True)


def test_editors_are_pointed_to_a_schema_of_the_keys(tmp_path):
    product = catalogue(tmp_path) / "products/example-relay/product.yaml"
    text = product.read_text()
    named = product.parent / text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
    schema = json.loads(named.read_bytes())
    assert yaml.safe_load(text).keys() <= schema["properties"].keys()
    assert (schema["required"], schema["additionalProperties"]) == (["name"], False)
    for path in json.loads((tmp_path / ".vscode/settings.json").read_bytes())["yaml.schemas"]:
        assert (tmp_path / path).is_file()


def test_a_windows_checkout_keeps_the_bytes_of_the_inputs(tmp_path):
    root = catalogue(tmp_path / "origin")
    commit(root)
    git(tmp_path, "-c", "core.autocrlf=true", "clone", root, "clone")
    assert contents(tmp_path / "clone/products") == contents(root / "products")


@pytest.fixture
def command(tmp_path):
    """A `reldossier` that runs this Python's package."""
    path = write_files(
        tmp_path / "bin",
        {"reldossier": f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m reldossier "$@"\n'},
    )
    (path / "reldossier").chmod(0o755)
    return path / "reldossier"


@needs_shell
def test_the_review_steps_of_both_pipelines_run(tmp_path, command):
    root = catalogue(tmp_path / "catalogue", relay("a"))
    base = commit(root)
    commit(root, relay("a", rate=16))
    github = yaml.safe_load((root / ".github/workflows/catalogue.yml").read_text())["jobs"]
    gitlab = yaml.safe_load((root / ".gitlab-ci.yml").read_text())
    steps = [
        step["run"] for step in github["review"]["steps"] if step.get("run", "").startswith("reldossier")
    ]
    variables = {
        "PATH": f"{command.parent}{os.pathsep}{os.environ['PATH']}",
        "GITHUB_STEP_SUMMARY": "summary.md",
        "CI_MERGE_REQUEST_DIFF_BASE_SHA": base,
    }
    script = "\n".join([*steps, *gitlab["review"]["script"]])
    subprocess.run(["sh", "-ec", script], cwd=root, env=os.environ | variables, check=True)
    assert "62,500" in (root / "summary.md").read_text("utf-8")
    assert "62,500" in (root / gitlab["review"]["artifacts"]["paths"][0]).read_text("utf-8")


@needs_shell
@pytest.mark.parametrize("service", ["github", "gitlab"])
def test_a_pipeline_waits_for_the_site_key_and_goes_past_errors(tmp_path, command, service):
    root = catalogue(tmp_path / "catalogue", relay("a"))
    address = "https://pages.example.invalid/relays"
    if service == "github":
        steps = yaml.safe_load((root / GITHUB).read_text())["jobs"]["publish"]["steps"]
        (step,) = (step for step in steps if "reldossier build" in step.get("run", ""))
        verdict = steps[-1]["run"]
        lines, variables, published = [step["run"]], dict.fromkeys(step["env"], address), root / "site"
    else:
        jobs = yaml.safe_load((root / GITLAB).read_text())
        (verdict,) = jobs["errors"]["script"]
        lines = [line for line in jobs["pages"]["script"] if not line.startswith("apt-get")]
        variables, published = {"CI_PAGES_URL": address}, root / "public"
    script = "\n".join(lines).replace("reldossier build", "reldossier build --no-pdf")
    variables["PATH"] = f"{command.parent}{os.pathsep}{os.environ['PATH']}"

    def pipeline(script=script):
        return subprocess.run(
            ["sh", "-ec", script], cwd=root, env=os.environ | variables, capture_output=True, text=True
        )

    refused = pipeline()
    assert (refused.returncode, published.exists()) == (1, False)
    assert "products/catalogue.yaml:1: error: nothing is published until" in refused.stderr
    write_files(root, {"products/catalogue.yaml": "site: public"})
    assert (pipeline().returncode, pipeline(verdict).returncode) == (0, 0)
    assert 'href="/relays/assets/stylesheets/' in (published / "404.html").read_text("utf-8")

    for folder in (published, root / "docs/catalogue"):
        shutil.rmtree(folder)
    write_files(root, relay("a", rate=-1))
    assert (pipeline().returncode, pipeline(verdict).returncode) == (0, 1)
    assert "100,000" in (published / "catalogue/products/a/a.en.html").read_text("utf-8")


@pytest.mark.parametrize(("path", "schema"), [(GITHUB, "github-workflows"), (GITLAB, "gitlab-ci")])
def test_a_pipeline_fits_its_schema_and_installs_pinned_versions(tmp_path, path, schema):
    checker = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.{schema}"]
    done = subprocess.run([*checker, catalogue(tmp_path) / path], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    text = (tmp_path / path).read_text()
    assert text.count("pip install") == text.count("pip install -c ci/constraints.txt") > 0
    assert "{}.{}".format(*sys.version_info) in text
    pins = (tmp_path / "ci/constraints.txt").read_text().split()
    assert {f"{name}=={version(name)}" for name in ("weasyprint", "pydyf", "mkdocs")} <= set(pins)


@needs_shell
def test_a_push_to_a_plain_git_server_publishes_the_new_figure(tmp_path, command):
    root, server, checkout = (
        catalogue(tmp_path / "work", relay("a")),
        tmp_path / "server.git",
        tmp_path / "served",
    )
    git(tmp_path, "init", "--bare", "--initial-branch=main", server)
    commit(root)
    git(root, "push", server, "main")
    shutil.copy(root / "ci/post-receive", server / "hooks")
    git(server, "config", "reldossier.checkout", checkout)
    git(server, "config", "reldossier.command", command)

    revision = commit(root, relay("a", rate=16))
    git(root, "push", server, "main")
    published = checkout / "site/catalogue/products/a"
    for text in ((published / "a.en.html").read_text("utf-8"), pdf_text(published / "a.en.pdf")):
        assert "62,500" in text and revision in text

    good = (published / "a.en.pdf").read_bytes()
    commit(root, relay("a", rate=-1) | relay("b"))
    git(root, "push", server, "main")
    assert "Coil,1,-1" in (checkout / "products/a/bom.csv").read_text()
    assert (published / "a.en.pdf").read_bytes() == good
    assert (published.with_name("b") / "b.en.pdf").is_file()
