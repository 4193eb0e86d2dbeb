"""A whole build: products to the cache, the cache to docs/catalogue/, and MkDocs's output to the site."""

from pathlib import Path
from typing import Literal, NamedTuple, get_args

from reldossier.loading import load_catalogue
from reldossier.problems import InputError, Location, Problem, Problems
from reldossier.publish.generation.generate import generate
from reldossier.publish.generation.install import install
from reldossier.publish.generation.jobs import Job
from reldossier.publish.site.files import SiteMaker, note_names
from reldossier.publish.workspace import WORKSPACE, Observer, open_workspace
from reldossier.render.site.addresses import GENERATED

PREVIEW = f"{WORKSPACE}/preview"
Goal = Literal["pages", "site", "preview"]
"""docs/catalogue/ alone; the site as well; or a site for `serve`, which leaves the real one as it is."""


class Built(NamedTuple):
    folder: Path
    rebuilt: list[Job]
    unchanged: list[Job]
    warnings: list[Problem]
    shortfalls: list[Problem]


def build_site(root: Path, *, pdf: bool = True, jobs: int = 1) -> Path:
    """Builds in silence and returns the site's folder. Raises InputError or SetupError."""
    return build(root, "site", Observer(), pdf=pdf, jobs=jobs).folder


def build(root: Path, goal: Goal, observer: Observer, *, pdf: bool, jobs: int) -> Built:
    root = root.resolve()
    require_catalogue(root)
    with open_workspace(root, observer) as workspace:
        problems = Problems()
        catalogue = load_catalogue(root, problems)
        if goal != "pages" and not (root / "mkdocs.yml").is_file():
            problems.error(Location("mkdocs.yml"), "there is no such file; `reldossier init DIR` adds it")
        generated = generate(catalogue, problems, workspace, pdf, jobs)
        folder = root / "docs" / GENERATED
        install(generated.files, folder, "pages", workspace)
        if goal != "pages":
            try:
                site = SiteMaker(root, generated.files, generated.date, workspace).make(pdf, jobs)
            except InputError as refusal:
                raise InputError([*problems, *refusal.problems]) from None
            problems.extend(site.warnings)
            folder = root / (site.folder if goal == "site" else PREVIEW)
            install(site.files, folder, goal, workspace)
        workspace.cache.prune([*generated.notes, *note_names(True), *note_names(False), *get_args(Goal)])
    return Built(folder, generated.rebuilt, generated.unchanged, list(problems), generated.shortfalls)


def require_catalogue(root: Path) -> None:
    """So that nothing is written to a folder that was named by mistake."""
    if not (root / "products").is_dir():
        problems = Problems()
        load_catalogue(root, problems)
        problems.raise_errors()
