"""Starting MkDocs, and turning what it says into located problems."""

import calendar
import datetime
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from reldossier.problems import InputError, Location, Problem, SetupError, has_errors
from reldossier.publish.generation.workers import result_of
from reldossier.publish.workspace import Workspace
from reldossier.resources import DATA

_NO_DATE = datetime.date(1980, 1, 1)
_PAGE = re.compile(r"(?:Doc file|Error \w+ page) '(.+?)'")
_YAML_LINE = re.compile(r'mkdocs\.yml", line (\d+)')


def run_mkdocs(
    root: Path, workspace: Workspace, date: datetime.date | None, order: dict[str, Any]
) -> dict[str, Any]:
    """The report of mkdocs_process, with its `output` folder and its `warnings`."""
    place = Path(tempfile.mkdtemp(dir=workspace.scratch))
    order = order | {"output": str(place / "site"), "previewing": workspace.residents is not None}
    variables = {
        "SOURCE_DATE_EPOCH": str(calendar.timegm(max(date or _NO_DATE, _NO_DATE).timetuple())),
        "NO_MKDOCS_2_WARNING": "1",
    }
    report: dict[str, Any] = {}
    if workspace.residents:
        # Plugins and hooks may leave state behind, so they get a process of their own.
        report = result_of(
            workspace.residents.mkdocs, _here, root, variables, order | {"only_if_plain": True}
        )
    if not report.get("plain"):
        report = _in_a_new_process(root, variables, order, place)
    if "os_error" in report:
        raise SetupError(f"MkDocs failed: {report['os_error']}")
    problems = [
        _problem(is_error or report.get("strict", False), text) for is_error, text in report["messages"]
    ]
    if has_errors(problems):
        raise InputError(problems)
    return report | {"output": place / "site", "warnings": problems}


def _here(root: Path, variables: dict[str, str], order: dict[str, Any]) -> Any:
    from reldossier.publish.site.mkdocs_process import carry_out

    os.chdir(root)
    os.environ.update(variables)
    return json.loads(carry_out(order))


def _in_a_new_process(root: Path, variables: dict[str, str], order: dict[str, Any], place: Path) -> Any:
    order_file, report_file = place / "order.json", place / "report.json"
    order_file.write_text(json.dumps(order), "ascii")
    environment = os.environ | variables | {"PYTHONUTF8": "1", "PYTHONPATH": os.pathsep.join(_import_path())}
    command = [
        sys.executable,
        "-P",
        "-m",
        "reldossier.publish.site.mkdocs_process",
        str(order_file),
        str(report_file),
    ]
    # Standard input stays open for as long as this process lives, and tells MkDocs when to give up.
    with subprocess.Popen(
        command,
        cwd=root,
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        try:
            said = process.stdout.read().decode(errors="replace").strip() if process.stdout else ""
            process.wait()
        finally:
            process.kill()
    if process.returncode:
        raise SetupError(f"MkDocs ended with status {process.returncode}: {said.rpartition(os.linesep)[2]}")
    return json.loads(report_file.read_bytes())


def _import_path() -> list[str]:
    """So that MkDocs's process finds this very copy of the package, wherever it was imported from."""
    inherited = [os.path.abspath(part) for part in os.environ.get("PYTHONPATH", "").split(os.pathsep) if part]
    home = DATA.parents[1]
    return inherited if home.name in ("site-packages", "dist-packages") else [str(home), *inherited]


def _problem(is_error: bool, text: str) -> Problem:
    if page := _PAGE.match(text):
        location = Location(f"docs/{page[1]}")
    else:
        location = Location("mkdocs.yml", int((_YAML_LINE.findall(text) or [1])[-1]))
    return Problem("error" if is_error else "warning", location, f"MkDocs: {' '.join(text.split())}")
