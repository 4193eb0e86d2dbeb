"""`reldossier serve`: a preview that follows edits."""

import contextlib
import sys
import threading
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reldossier.cli.build import Jobs, NoPdf, processes, summary
from reldossier.cli.console import Directory, printable, report, reporting
from reldossier.problems import InputError, SetupError

if TYPE_CHECKING:
    from reldossier.publish.preview.server import Preview
    from reldossier.publish.preview.session import Session

MOST_ON_THE_PAGE = 50


def serve(
    directory: Directory = Path(),
    port: Annotated[
        int, typer.Option("--port", min=0, max=65535, metavar="N", help="0 takes any free port.")
    ] = 8000,
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
) -> None:
    """Preview the site on this machine, and rebuild it after each edit."""
    jobs = processes(jobs)
    from reldossier.publish.build import PREVIEW, require_catalogue
    from reldossier.publish.preview.server import Preview
    from reldossier.publish.preview.session import Session
    from reldossier.publish.preview.watch import edits

    root = directory.resolve()
    with reporting(directory), contextlib.suppress(KeyboardInterrupt):
        require_catalogue(directory)
        with (
            contextlib.closing(Session(root, not no_pdf, jobs)) as session,
            Preview(root / PREVIEW, port, session.download) as preview,
        ):
            serving = threading.Thread(target=preview.serve_forever, daemon=True)
            for _ in edits(root):
                _rebuild(directory, session, preview)
                if not serving.is_alive():
                    serving.start()
                    print(f"Serving {preview.address} (Ctrl+C stops it)", flush=True)


def _rebuild(directory: Path, session: "Session", preview: "Preview") -> None:
    from reldossier.cli.progress import Commentary

    started = time.monotonic()
    try:
        with contextlib.closing(Commentary()) as commentary:
            built = session.build(commentary)
    except InputError as refusal:
        report(refusal.problems, directory)
        errors = [str(problem) for problem in refusal.problems if problem.severity == "error"]
    except (SetupError, OSError) as fault:
        errors = [printable(f"reldossier: error: {fault}")]
        print(*errors, file=sys.stderr)
    else:
        report(built.warnings, directory)
        print(summary(built, time.monotonic() - started), flush=True)
        preview.problems, preview.version = (), time.time_ns() // 10**6
        return
    notice = "The last edit was not built; the pages are as they were before it."
    print(notice, file=sys.stderr, flush=True)
    preview.problems = [notice, *errors[:MOST_ON_THE_PAGE]]
