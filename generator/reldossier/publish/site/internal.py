"""The internal site that stands beside a public one."""

import re
from pathlib import Path

from reldossier.publish.cache.store import remove
from reldossier.publish.generation.generate import Generated
from reldossier.publish.generation.install import MANIFEST, install
from reldossier.publish.site.files import SiteMaker, note_names
from reldossier.publish.workspace import Workspace
from reldossier.render.site.addresses import GENERATED
from reldossier.resources import TEMPLATES

INTERNAL_SITE = "internal-site"
INTERNAL_ROLES = _PAGES, _SITE = "internal-pages", "internal-site"


def update_internal_site(
    root: Path, generated: Generated, workspace: Workspace, pdf: bool, jobs: int
) -> Path | None:
    """Returns its folder. Once the site is no longer public, what was generated there is taken away."""
    folder, sources = root / INTERNAL_SITE, workspace.folder / "internal"
    # The folder ignores itself, whatever the catalogue's .gitignore holds.
    ignoring = workspace.cache.put_all({".gitignore": b"*\n"})
    if not generated.inside:
        if (folder / MANIFEST).is_file() and not install(ignoring, folder, _SITE, workspace):
            remove(folder)
        remove(sources)
        return None
    install(generated.inside, sources / "docs" / GENERATED, _PAGES, workspace)
    # The built-in settings: the catalogue's own may name pages, or an address, of the public site.
    settings = (TEMPLATES / "site" / "mkdocs.yml").read_bytes()
    (sources / "mkdocs.yml").write_bytes(re.sub(rb"(?m)^site_url:.*", b"", settings))
    (sources / "docs" / "index.md").write_bytes((TEMPLATES / "site" / "index.md").read_bytes())
    maker = SiteMaker(sources, generated.inside, generated.date, workspace)
    install(maker.make(note_names(pdf, beside=True), jobs).files | ignoring, folder, _SITE, workspace)
    return folder
