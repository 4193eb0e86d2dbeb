"""A whole build: products to the cache, the cache to docs/catalogue/, and MkDocs's output to the site."""

from pathlib import Path
from typing import Literal, NamedTuple, get_args

from reldossier.loading import load_catalogue
from reldossier.problems import InputError, Location, Problem, Problems
from reldossier.publish.generation.generate import Generated, HeldBack, generate
from reldossier.publish.generation.install import install
from reldossier.publish.generation.jobs import Job, Pdfs
from reldossier.publish.site.files import NoteNames, Site, SiteMaker, note_names
from reldossier.publish.site.internal import INTERNAL_ROLES, INTERNAL_SITE, update_internal_site
from reldossier.publish.site.public import SEARCHED, search_public_site
from reldossier.publish.workspace import WORKSPACE, Observer, Residents, Workspace, open_workspace
from reldossier.render.site.addresses import GENERATED, INSIDE

PREVIEW = f"{WORKSPACE}/preview"
Goal = Literal["pages", "site", "preview"]
"""docs/catalogue/ alone; the site as well; or a site for `serve`, which leaves the real one as it is."""
_UNSTATED = (
    "nothing is published until this file states who can read the site: `site: public` for customer "
    "material alone, or `site: internal` if no outsider can open it"
)


class Built(NamedTuple):
    folder: Path
    internal_site: Path | None
    rebuilt: list[Job]
    unchanged: list[Job]
    warnings: list[Problem]
    shortfalls: list[Problem]
    new_pdfs: list[Path]
    held_back: HeldBack


def build_site(root: Path, *, pdf: bool = True, jobs: int = 1) -> Path:
    """Builds in silence and returns the site's folder. Raises InputError or SetupError."""
    return build(root, "site", Observer(), pdf=pdf, jobs=jobs).folder


def build(
    root: Path,
    goal: Goal,
    observer: Observer,
    *,
    pdf: bool,
    jobs: int,
    publish: bool = False,
    keep_going: bool = False,
    residents: Residents | None = None,
) -> Built:
    """To `publish`, the catalogue must state who can read the site."""
    pdfs: Pdfs = "none" if not pdf else "on request" if goal == "preview" else "made"
    root = root.resolve()
    require_catalogue(root)
    with open_workspace(root, observer, residents) as workspace:
        problems = Problems()
        catalogue = load_catalogue(root, problems)
        public = catalogue.settings.site == "public"
        if goal != "pages" and not (root / "mkdocs.yml").is_file():
            problems.error(Location("mkdocs.yml"), "there is no such file; `reldossier init DIR` adds it")
        if publish and catalogue.settings.site is None and not problems.has_errors:
            problems.error(Location(f"{catalogue.products}/catalogue.yaml"), _UNSTATED)
        generated = generate(catalogue, problems, workspace, pdfs, jobs, keep_going)
        folder = root / "docs" / GENERATED
        install(generated.files, folder, "pages", workspace, public)
        if goal != "pages":
            site = _site(root, generated, workspace, problems, public, note_names(pdf), jobs)
            folder = root / (site.folder if goal == "site" else PREVIEW)
            install(site.files, folder, goal, workspace, public)
        inside = None
        if goal != "preview":
            inside = update_internal_site(root, generated, workspace, pdf, jobs)
        sites = [
            name for pdf in (True, False) for beside in (True, False) for name in note_names(pdf, beside)
        ]
        workspace.cache.prune([*generated.notes, *sites, *get_args(Goal), *INTERNAL_ROLES, SEARCHED])
    return Built(
        folder,
        inside,
        generated.rebuilt,
        generated.unchanged,
        list(problems),
        generated.shortfalls,
        _placed(generated.new_pdfs, folder if goal == "pages" else folder / GENERATED, root),
        generated.held_back,
    )


def _placed(paths: list[str], generated: Path, root: Path) -> list[Path]:
    """A file that both a public site and the internal one hold is named once."""
    outside = {path for path in paths if not path.startswith(INSIDE)}
    inside = {path.removeprefix(INSIDE) for path in paths} - outside
    return [
        *(generated / path for path in sorted(outside)),
        *(root / INTERNAL_SITE / GENERATED / path for path in sorted(inside)),
    ]


def _site(
    root: Path,
    generated: Generated,
    workspace: Workspace,
    problems: Problems,
    public: bool,
    notes: NoteNames,
    jobs: int,
) -> Site:
    try:
        site = SiteMaker(root, generated.files, generated.date, workspace, public).make(notes, jobs)
    except InputError as refusal:
        raise InputError([*problems, *refusal.problems]) from None
    problems.extend(site.warnings)
    if public:
        served, inside = (root / site.folder).resolve(), (root / INTERNAL_SITE).resolve()
        if inside.is_relative_to(served) or served.is_relative_to(inside):
            message = f"site_dir: found {site.folder!r}; expected a folder apart from {INTERNAL_SITE}/"
            problems.error(Location("mkdocs.yml"), message)
        problems.raise_errors()
        problems.extend(search_public_site(site.files, generated, workspace.cache, list(problems)))
    return site


def require_catalogue(root: Path) -> None:
    """So that nothing is written to a folder that was named by mistake."""
    if not (root / "products").is_dir():
        problems = Problems()
        load_catalogue(root, problems)
        problems.raise_errors()
