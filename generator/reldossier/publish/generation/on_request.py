"""A download that the preview links to, made when it is asked for."""

import re
from pathlib import Path

from reldossier.loading import load_catalogue
from reldossier.problems import Problems
from reldossier.publish.generation.jobs import Job, Pdfs, Setting, Task, do_task, tasks_of
from reldossier.publish.git.history import read_history
from reldossier.publish.workspace import Observer, open_workspace
from reldossier.read.catalogue import product_ids
from reldossier.render.site.addresses import pdf_name, product_folder

# With `use_directory_urls`, a link to a file that MkDocs did not find leads through its page's folder.
_DOWNLOAD = re.compile(r".*/(?:products/(?P<product>[^/]+)|tenders)/(?:.*/)?(?P<name>[^/]+\.\w+)")


def make_download(root: Path, address: str) -> bytes | None:
    """None if a build would put no such file on the site. Raises InputError."""
    asked = _DOWNLOAD.fullmatch(address)
    if not asked:
        return None
    product, name = asked["product"], asked["name"]
    job = Job("product", product) if product else Job("tender", name.partition(".")[0])
    with open_workspace(root, Observer()) as workspace:
        problems = Problems()
        catalogue = load_catalogue(root, problems)
        ids = product_ids(catalogue, problems)
        problems.raise_errors()
        if product and product not in ids:
            return None
        pdfs: Pdfs = "none" if product and not name.endswith(".pdf") else "made"
        setting = Setting(catalogue, ids, read_history(root), workspace.cache, pdfs)
        for task in (each for each in tasks_of(setting, job) if _may_make(each, name)):
            rendered = do_task(setting, task)
            problems.extend(rendered.problems)
            problems.raise_errors()
            if content := rendered.files.get(f"{product_folder(product) if product else 'tenders'}/{name}"):
                return workspace.cache.read(content)
    return None


def _may_make(task: Task, name: str) -> bool:
    """A product's PDFs belong to the customer edition, but for the internal dossier."""
    if task.variant is None:
        return True
    language, edition = task.variant
    if name.endswith(f".{language}.pdf"):
        return (name == pdf_name(task.job.id, language)) == (edition == "internal")
    return name.endswith(f".{language}.xlsx")
