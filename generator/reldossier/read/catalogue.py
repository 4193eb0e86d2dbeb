"""A catalogue's settings and the list of its products."""

import posixpath
import re
from pathlib import Path

from reldossier.problems import Location, Problems, did_you_mean
from reldossier.read.files import Files
from reldossier.read.strays import name_catalogue_strays
from reldossier.read.validation import validate
from reldossier.read.yaml_tree import read_yaml
from reldossier.records.catalogue import Catalogue, Settings
from reldossier.records.product import SourceFile
from reldossier.resources import TEMPLATES

_LIKE_SETTINGS = re.compile(r"catalog(?:ue)?\.ya?ml.*", re.IGNORECASE)
LOGO_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}


def read_catalogue(
    root: Path, problems: Problems, products: str = "products", schema: type[Settings] = Settings
) -> Catalogue:
    """The catalogue at `root`. After errors its settings hold what was sound.

    Only the schema that `loading.load_catalogue` passes knows the models' keys in `defaults`.
    """
    files = Files(root, problems)
    if not (files.root / products).is_dir():
        problems.error(
            Location(products), "there is no such folder; `reldossier init DIR` starts a catalogue"
        )
    source = _settings_file(products, files)
    tree = read_yaml(source, problems) if source else None
    settings = (validate(schema, tree, problems) if tree else None) or schema()
    for index, language in enumerate(settings.languages):
        check_language(language, files.root, settings.at("languages", index), problems)
    logo = _read_logo(settings, files)
    defaults = tree.get("defaults") if tree else None
    return Catalogue(files.root, products, settings, defaults, logo, tuple(files.inputs.values()))


def _settings_file(products: str, files: Files) -> SourceFile | None:
    """Settings that are lost may publish what was to stay inside, so each near miss gets a message."""
    path = files.child(products, "catalogue.yaml")
    found = (files.root / path).is_file()
    if found and not path.endswith("catalogue.yaml"):
        files.problems.warning(Location(path), "this file is read as the settings; name it catalogue.yaml")
    for folder in dict.fromkeys((products, ".")):
        for name in filter(_LIKE_SETTINGS.fullmatch, files.listing(folder)):
            stray = posixpath.normpath(f"{folder}/{name}")
            refused = (
                not found and folder == products and name in ("catalogue.yml", "catalog.yaml", "catalog.yml")
            )
            if stray != path:
                tell = files.problems.error if refused else files.problems.warning
                tell(Location(stray), "this file is not read; the settings are products/catalogue.yaml")
    return files.read(path) if found else None


def root_around(folder: Path) -> Path:
    """The catalogue that holds a product folder. Outside one, the folder's parent stands in for it."""
    return folder.parent.parent if folder.parent.name == "products" else folder.parent


def catalogue_around(folder: Path, problems: Problems, schema: type[Settings] = Settings) -> Catalogue:
    root = root_around(folder)
    return read_catalogue(root, problems, folder.parent.relative_to(root).as_posix(), schema)


def product_ids(catalogue: Catalogue, problems: Problems) -> list[str]:
    """The folders that hold a product.yaml. One that looks like a product without it is an error."""
    files = Files(catalogue.root, problems)
    found: dict[str, str] = {}
    for name in files.listing(catalogue.products):
        folder = posixpath.normpath(f"{catalogue.products}/{name}")
        inside = files.listing(folder) if (files.root / folder).is_dir() else []
        if "product.yaml" in inside:
            if found.setdefault(name.casefold(), name) != name:
                problems.error(Location(folder), f"differs from {found[name.casefold()]!r} only in case")
        elif any(entry.lower().startswith(("product.", "bom.", "field")) for entry in inside):
            problems.error(
                catalogue.product_file(name), "there is no such file, but the folder holds product data"
            )
    name_catalogue_strays(catalogue.products, list(found.values()), files)
    return sorted(found.values())


def check_language(language: str, root: Path, location: Location, problems: Problems) -> None:
    folders = (TEMPLATES / "wording", root / "templates" / "wording")
    known = sorted({path.stem for folder in folders for path in folder.glob("*.yaml")})
    if language not in known:
        hint = did_you_mean(language, known) or f"; add templates/wording/{language}.yaml"
        problems.error(location, f"found the language {language!r}; expected one of {', '.join(known)}{hint}")


def _read_logo(settings: Settings, files: Files) -> SourceFile | None:
    if settings.logo is None:
        return None
    if Path(settings.logo).suffix.lower() not in LOGO_TYPES:
        files.problems.error(
            settings.at("logo"), f"logo: found {settings.logo!r}; expected a PNG, JPEG or SVG"
        )
        return None
    return files.named(settings.logo, settings.at("logo"))
