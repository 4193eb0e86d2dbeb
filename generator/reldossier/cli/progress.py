"""A build's progress on standard error: a bar on a terminal, plain lines elsewhere."""

import os
import sys
from typing import TYPE_CHECKING

from reldossier.cli.console import printable
from reldossier.publish.workspace import Observer

if TYPE_CHECKING:
    from rich.progress import Progress


class Commentary(Observer):
    def __init__(self) -> None:
        self._total = self._done = 0
        self._bar: Progress | None = None

    def started(self, documents: int) -> None:
        self._total, self._done = documents, 0
        if (
            documents
            and sys.stderr.isatty()
            and not os.environ.get("CI")
            and os.environ.get("TERM") != "dumb"
        ):
            from rich import progress
            from rich.console import Console

            self._bar = progress.Progress(
                progress.BarColumn(),
                progress.MofNCompleteColumn(),
                progress.TimeRemainingColumn(),
                progress.TextColumn("{task.description}", markup=False),
                console=Console(stderr=True),
                transient=True,
                refresh_per_second=2,
            )
            self._bar.add_task("", total=documents)
            self._bar.start()

    def finished(self, name: str, outcome: str) -> None:
        self._done += 1
        if self._bar is None:
            print(f"[{self._done}/{self._total}] {outcome} {printable(name)}", file=sys.stderr, flush=True)
            return
        self._bar.update(self._bar.task_ids[0], completed=self._done, description=printable(name))
        if self._done == self._total:
            self.close()

    def remark(self, text: str) -> None:
        print(f"reldossier: note: {printable(text)}", file=sys.stderr, flush=True)

    def close(self) -> None:
        if self._bar:
            self._bar.stop()
        self._bar = None
