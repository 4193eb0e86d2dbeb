"""A download that the preview links to, made when it is asked for."""

import re
from pathlib import Path

from reldossier.loading import load_catalogue
from reldossier.problems import Problems
from reldossier.publish.generation.jobs import Job, Setting, Task, do_task, tasks_of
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
        setting = Setting(catalogue, ids, read_history(root), workspace.cache, "made")
        task = next((each for each in tasks_of(setting, job) if _makes(each, name)), None)
        if task is None or (product and product not in ids):
            return None
        rendered = do_task(setting, task)
        problems.extend(rendered.problems)
        problems.raise_errors()
        content = rendered.files.get(f"{product_folder(product) if product else 'tenders'}/{name}")
        return workspace.cache.read(content) if content else None


def _makes(task: Task, name: str) -> bool:
    """A product's PDFs belong to the customer edition, but for the internal dossier."""
    if task.variant is None:
        return True
    language, edition = task.variant
    is_internal = name == pdf_name(task.job.id, language)
    return name.endswith(f".{language}.pdf") and is_internal == (edition == "internal")
