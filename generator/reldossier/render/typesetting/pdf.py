"""The Markdown of one or more documents to PDF/A-3, without fetching anything."""

import base64
import contextlib
import datetime
import io
import logging
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import markdown
from markupsafe import Markup

from reldossier.problems import InputError, Location, Problem, Problems, SetupError
from reldossier.read.catalogue import LOGO_TYPES
from reldossier.records.catalogue import Catalogue
from reldossier.records.product import SourceFile
from reldossier.render.documents.readable import Pdf
from reldossier.render.language.voice import Voice
from reldossier.render.typesetting.colour_spaces import in_rgb
from reldossier.render.typesetting.fonts import FAMILIES, stand_ins
from reldossier.render.typesetting.templating import render_template
from reldossier.version import VERSION

# mkdocs.yml names the same extensions, so that the page and the PDF read the Markdown alike.
EXTENSIONS = ("tables", "attr_list")
SHORT_TABLE = 10  # rows, with the header
SVG = LOGO_TYPES[".svg"]
_IMAGE = re.compile(r'<img([^<>]*? )src="(figures/[\w-]+\.svg)"')
_GROUP_ROW = re.compile(r"<tr>\n<td>(<strong>.*)</td>\n((?:<td[^>]*></td>\n)+)</tr>")
_UNKNOWN_DATE = datetime.date(1980, 1, 1)


def html_of(text: str, images: Mapping[str, bytes]) -> Markup:
    """HTML with its images inside it, and its tables made ready for pages."""
    html = markdown.markdown(text, extensions=list(EXTENSIONS))
    html = re.sub(r"<table>.*?</table>", _for_pages, html, flags=re.DOTALL)
    return Markup(_IMAGE.sub(lambda match: f'<img{match[1]}src="{_data_url(images[match[2]], SVG)}"', html))


def _for_pages(match: re.Match[str]) -> str:
    """A short table stays on one page, and a row that only heads a group stays with it."""
    # A class is much quicker to render than a style on each cell.
    table = (
        match[0]
        .replace(' style="text-align: left;"', "")
        .replace('style="text-align: right;"', 'class="right"')
    )
    # Chinese may break anywhere, even in the shortest cell.
    table = re.sub(r"<td>(?=[^<]{2,6}</td>)", '<td class="word">', table)
    table = re.sub(r'<th class="right">(?=[^< ]{2,10}</th>)', '<th class="right word">', table)
    table = _GROUP_ROW.sub(
        lambda row: f'<tr class="group"><td colspan="{row[2].count("<td") + 1}">{row[1]}</td></tr>', table
    )
    return (
        table.replace("<table>", '<table class="short">', 1) if table.count("<tr") <= SHORT_TABLE else table
    )


def render_pdf(
    template: str,
    voice: Voice,
    catalogue: Catalogue,
    attachments: Sequence[SourceFile],
    date: datetime.date | None,
    origin: Location,
    problems: Problems,
    **values: Any,
) -> bytes:
    """`origin` is the file that warnings are laid to."""
    logo = catalogue.logo
    html = render_template(
        template,
        voice,
        settings=catalogue.settings,
        logo=Markup(_data_url(logo.data, LOGO_TYPES[Path(logo.path).suffix.lower()])) if logo else None,
        fonts=Markup(", ".join(f'"{family}"' for family in FAMILIES)),
        colour=Markup(catalogue.settings.colour),
        version=VERSION,
        date=date,
        **values,
    )
    moment = datetime.datetime.combine(
        max(date or _UNKNOWN_DATE, _UNKNOWN_DATE), datetime.time(), datetime.UTC
    )
    pdf, missing = _write(html, attachments, moment, catalogue)
    if missing:
        replacements = stand_ins(missing)
        for code, name in replacements.items():
            message = (
                f"no font has {chr(code)!r}, so the PDF prints {name}; install a font with it, or change it"
            )
            problems.warning(origin, message)
        pdf, _ = _write(html.translate(replacements), attachments, moment, catalogue)
    return Pdf.of(pdf, html, attachments)


def _data_url(data: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def _write(
    html: str, attachments: Sequence[SourceFile], moment: datetime.datetime, catalogue: Catalogue
) -> tuple[bytes, set[str]]:
    """The PDF, and the characters that came out as boxes."""
    weasyprint = load_weasyprint()
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    files = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(data),
            name=_attached_name(path),
            description=path,
            created=moment,
            modified=moment,
            relationship="Data",
        )
        # A PDF's list of attachments must be sorted by name (ISO 32000-1, 7.9.6).
        for path, data in sorted(attachments, key=lambda file: _attached_name(file.path))
    ]
    settings = catalogue.settings
    suspect = settings.at("logo") if catalogue.logo else Location("templates")
    with _log_of("weasyprint") as log, _source_date(moment):
        try:
            pdf = weasyprint.HTML(string=in_rgb(html), url_fetcher=fetcher).write_pdf(
                pdf_variant="pdf/a-3b", attachments=files, finisher=_without_interpolation
            )
        except weasyprint.urls.FatalURLFetchingError as fault:
            message = f"the logo or a template names another file, and a PDF fetches nothing: {fault}"
            raise InputError([Problem("error", suspect, message)]) from None
    if any(line.startswith(("Failed to load image", "Failed to render SVG")) for line in log):
        raise InputError(
            [
                Problem(
                    "error",
                    suspect,
                    "an image cannot be drawn; expected a PNG, JPEG or SVG that names no other file",
                )
            ]
        )
    codes = {code for line in log if ".notdef" in line for code in re.findall(r"U\+([0-9A-Fa-f]{4,6})", line)}
    return pdf, {chr(int(code, 16)) for code in codes}


def _attached_name(path: str) -> str:
    return path.replace("/", "_")


def _without_interpolation(_document: Any, pdf: Any) -> None:
    """PDF/A forbids it, and no style reaches a picture within an SVG."""
    for each in pdf.objects:
        if "Interpolate" in getattr(each, "extra", ()):
            each.extra["Interpolate"] = "false"


def load_weasyprint() -> Any:
    try:
        # Without Pango, the import prints a banner on standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as fault:
        raise SetupError(
            "PDFs need Pango. Debian and Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
            "libharfbuzz-subset0 fonts-noto-cjk. macOS: brew install pango, and export "
            "DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib. Windows: install "
            f"mingw-w64-ucrt-x86_64-pango with MSYS2. Or build with --no-pdf. ({str(fault)[:120]})"
        ) from None
    return weasyprint


@contextlib.contextmanager
def _log_of(name: str) -> Iterator[list[str]]:
    lines: list[str] = []

    def keep(record: logging.LogRecord) -> bool:
        lines.append(record.getMessage())
        return False

    logger = logging.getLogger(name)
    level = logger.level
    logger.setLevel(logging.WARNING)
    logger.addFilter(keep)
    try:
        yield lines
    finally:
        logger.removeFilter(keep)
        logger.setLevel(level)


@contextlib.contextmanager
def _source_date(moment: datetime.datetime) -> Iterator[None]:
    """Embedded fonts take their time stamp from this variable, or else from the clock."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(moment.timestamp()))
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before
