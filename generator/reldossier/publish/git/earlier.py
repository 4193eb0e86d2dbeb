"""One product's results as its data stood at an earlier commit."""

import tempfile
from collections.abc import Collection
from pathlib import Path

from reldossier.loading import load_catalogue, load_product
from reldossier.problems import Problems
from reldossier.publish.git.checkouts import state_at
from reldossier.publish.git.command import tree_of
from reldossier.results.product import Results, compute_results


def results_at(
    root: Path, commit: str, product_id: str, inputs: Collection[str], folders: Collection[str]
) -> Results | None:
    """None if the product cannot be read as it was then. Raises SetupError if git cannot give the files.

    `inputs` and `folders` are what it reads today, which is tried first: a whole catalogue is slow to write.
    """
    tree = tree_of(root, commit)
    if f"products/{product_id}/product.yaml" not in tree:
        return None
    others = {path.rpartition("/")[0] for path in tree if path.endswith("/product.yaml")}
    others -= {*folders, *(_leading(path, 2) for path in inputs)}
    tops = {_leading(path, 1) for path in inputs}
    likely = [path for path in tree if _leading(path, 1) in tops and _leading(path, 2) not in others]
    # A link into a folder that is left out would pass for an absent file.
    if len(likely) < len(tree) and not any(tree[path].is_link for path in likely):
        return _read(root, commit, product_id, likely) or _read(root, commit, product_id, None)
    return _read(root, commit, product_id, None)


def _leading(path: str, steps: int) -> str:
    return "/".join(path.split("/")[:steps])


def _read(root: Path, commit: str, product_id: str, only: Collection[str] | None) -> Results | None:
    with tempfile.TemporaryDirectory(prefix="reldossier-") as scratch:
        state = state_at(root, commit, Path(scratch, "state"), only)
        problems = Problems()
        try:
            catalogue = load_catalogue(state.root, problems)
            problems.raise_errors()
            return compute_results(load_product(catalogue, product_id))
        except Exception:
            # Whatever the fault: nobody can mend an old commit, so it must not stop today's build.
            return None
