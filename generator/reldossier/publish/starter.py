"""The files of a new catalogue."""

import contextlib
import importlib.metadata
import json
import re
import sys
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel

from reldossier.models import ProductSpec, Settings
from reldossier.problems import SetupError
from reldossier.publish.cache.fingerprints import walk
from reldossier.records.tender import TenderSpec
from reldossier.resources import DATA, TEMPLATES

EXAMPLE = "products/example-relay/"
_SCHEMAS: dict[str, type[BaseModel]] = {"product": ProductSpec, "catalogue": Settings, "tender": TenderSpec}
_PINS_HEAD = "# What the pipelines install. After an upgrade, delete this file and run `reldossier init .`\n"
_EXTRA = re.compile(r"\bextra *==")
_MUST_HOLD_LINES = (".gitignore", ".gitattributes")


class Started(NamedTuple):
    """`lacking` holds the lines that the user's own .gitignore or .gitattributes should get."""

    written: list[str]
    kept: list[str]
    lacking: dict[str, list[str]]


def start_catalogue(root: Path) -> Started:
    """Adds the files that are missing, and changes none that is there."""
    if root.exists() and not root.is_dir():
        raise SetupError(f"{root} is a file; expected a folder, or a name for a new one")
    files = _starter_files()
    if any(root.glob("products/*/product.yaml")):
        files = {path: data for path, data in files.items() if not path.startswith(EXAMPLE)}
    kept = [path for path in files if (root / path).exists() or (root / path).is_symlink()]
    written = [path for path in files if path not in kept]
    if not written:
        raise SetupError(f"{root} is a catalogue already; nothing was changed")
    for path in written:
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_bytes(files[path])
        if files[path].startswith(b"#!"):
            (root / path).chmod(0o755)
    lacking = {path: _lacking_lines(root / path, files[path]) for path in _MUST_HOLD_LINES if path in kept}
    return Started(written, kept, {path: lines for path, lines in lacking.items() if lines})


def _starter_files() -> dict[str, bytes]:
    # Real dot files would act on this repository, and packaging tools leave some of them out.
    files = {path.replace("dot-", "."): Path(entry).read_bytes() for path, entry in walk(DATA / "starter")}
    files["mkdocs.yml"] = (TEMPLATES / "site" / "mkdocs.yml").read_bytes()
    files["docs/index.md"] = (TEMPLATES / "site" / "index.md").read_bytes()
    files["ci/constraints.txt"] = _constraints().encode()
    for name, model in _SCHEMAS.items():
        files[f"schemas/{name}.schema.json"] = (
            json.dumps(json_schema(model), ensure_ascii=False, indent=1) + "\n"
        ).encode()
    python = "{}.{}".format(*sys.version_info).encode()
    files = {path: data.replace(b"PYTHON_OF_THE_PINS", python) for path, data in files.items()}
    return {path: data.replace(b"\r\n", b"\n") for path, data in sorted(files.items())}


def _constraints() -> str:
    """The libraries as they are installed here, so that a pipeline builds what this machine builds."""
    versions: dict[str, str] = {}
    pending = ["reldossier"]
    while pending:
        name = re.sub(r"[-_.]+", "-", pending.pop()).lower()
        with contextlib.suppress(importlib.metadata.PackageNotFoundError):
            if name not in versions:
                versions[name] = importlib.metadata.version(name).partition("+")[0]
                needs = [each for each in importlib.metadata.requires(name) or () if not _EXTRA.search(each)]
                pending += [re.split(r"[^\w.-]", each)[0] for each in needs]
    pins = [f"{name}=={version}\n" for name, version in sorted(versions.items()) if name != "reldossier"]
    return _PINS_HEAD + "".join(pins)


def json_schema(model: type[BaseModel]) -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **model.model_json_schema()}


def _lacking_lines(path: Path, wanted: bytes) -> list[str]:
    present = path.read_bytes().splitlines()
    return [
        line.decode() for line in wanted.splitlines() if line not in present and not line.startswith(b"#")
    ]
