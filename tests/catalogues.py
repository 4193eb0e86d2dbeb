"""Small catalogues in git, for the tests of building and publishing."""

import os
import shutil
import subprocess
import sys

from conftest import run, write_files

RELDOSSIER = [sys.executable, "-m", "reldossier"]
BOM = "part,quantity,failure_rate\n"


def git(folder, *arguments, date="2026-03-04T23:30:00-0800"):
    """Apart from the configuration of whoever runs the tests."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    for role in ("AUTHOR", "COMMITTER"):
        environment |= {f"GIT_{role}_NAME": "Test", f"GIT_{role}_EMAIL": "test@example.invalid"}
        environment[f"GIT_{role}_DATE"] = date
    done = subprocess.run(
        ["git", *map(str, arguments)], cwd=folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def commit(root, files=None, **options):
    """Writes the files, commits everything, and returns the commit as dossiers print it."""
    write_files(root, files or {})
    if not any((folder / ".git").exists() for folder in (root, root.parent)):
        git(root, "init", "--initial-branch=main")
    git(root, "add", "--all")
    git(root, "commit", "--allow-empty", "-m", "Change data", **options)
    return git(root, "rev-parse", "HEAD")[:12]


def relay(name, rate=10, yaml=""):
    """The files of a product with one part, so that its MTBF is 10⁶ h over the rate."""
    return {
        f"products/{name}/product.yaml": f"name: Relay {name}\n{yaml}",
        f"products/{name}/bom.csv": f"{BOM}Coil,1,{rate}\n",
    }


def catalogue(root, *products):
    """What `init` writes, with these products in place of its example."""
    for files in products:
        write_files(root, files)
    assert run("init", root).exit_code == 0
    return root


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def differing(first, second):
    """The paths at which two `contents` differ."""
    return sorted(path for path in {*first, *second} if first.get(path) != second.get(path))


def fresh_copy(root, destination):
    """The same inputs and history, and nothing that a build has made."""
    generated = {root / ".reldossier", root / "site", root / "docs" / "catalogue"}
    shutil.copytree(
        root, destination, ignore=lambda place, names: [x for x in names if root / place / x in generated]
    )
    return destination


def rebuilt(root, *options, command="generate"):
    """Builds without PDFs, and returns what was rendered again."""
    done = run(command, "-C", root, "--no-pdf", "--jobs", 1, *options)
    assert done.exit_code == 0, done.stderr
    return [line.partition("] rendered ")[2] for line in done.stderr.splitlines() if "] rendered " in line]


def pdf_text(path):
    import pypdf

    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())
