"""The builds of one `serve`: pages by processes that stay warm, and PDFs when they are asked for."""

import threading
from pathlib import Path

from reldossier.problems import SetupError
from reldossier.publish.build import Built, build
from reldossier.publish.generation.on_request import make_download
from reldossier.publish.generation.workers import new_pool, start_early
from reldossier.publish.workspace import Observer, Residents

MOST_WARMED = 3
"""An edit seldom keeps more workers busy; further ones start when there is work for them."""


class Session:
    """One thing at a time: the drawing and PDF libraries are not safe for threads."""

    def __init__(self, root: Path, pdf: bool, jobs: int) -> None:
        self._root, self._pdf, self._jobs = root, pdf, jobs
        self._turn = threading.Lock()
        self._downloads: dict[str, bytes | None] = {}
        self._residents = self._start()
        _warm_renderer(root)

    def build(self, observer: Observer) -> Built:
        with self._turn:
            self._downloads.clear()
            try:
                return build(
                    self._root, "preview", observer, pdf=self._pdf, jobs=self._jobs, residents=self._residents
                )
            except SetupError:
                # One of them may have been killed.
                self.close()
                self._residents = self._start()
                raise

    def download(self, address: str) -> bytes | None:
        with self._turn:
            if self._pdf and address not in self._downloads:
                self._downloads[address] = make_download(self._root, address)
            return self._downloads.get(address)

    def close(self) -> None:
        for pool in self._residents:
            pool.shutdown(wait=False, cancel_futures=True)

    def _start(self) -> Residents:
        residents = Residents(workers=new_pool(max(self._jobs - 1, 1)), mkdocs=new_pool(1))
        start_early(residents.mkdocs, _warm_mkdocs)
        for _ in range(min(self._jobs - 1, MOST_WARMED)):
            start_early(residents.workers, _warm_renderer, self._root)
        return residents


def _warm_mkdocs() -> None:
    from reldossier.publish.site.mkdocs_process import settle_in

    settle_in()


def _warm_renderer(root: Path) -> None:
    """What the first edit would otherwise wait for."""
    import scipy.optimize  # noqa: F401

    import reldossier.render.documents.product_files  # noqa: F401
    from reldossier.render.language.voice import Voice
    from reldossier.render.plots.canvas import draw
    from reldossier.render.typesetting.templating import compile_chapters

    draw(lambda canvas: canvas.axes(), Voice("en"))
    compile_chapters(root)
