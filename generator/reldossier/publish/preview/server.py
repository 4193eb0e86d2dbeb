"""The preview's web server. Its reload script goes into pages as they are sent, never into files."""

import functools
import http.server
import io
import json
import socket
from collections.abc import Callable, Sequence
from http import HTTPStatus
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import unquote, urlsplit

from reldossier.problems import InputError, SetupError
from reldossier.resources import DATA

HOST = "127.0.0.1"
STATE = "/.reldossier-state"
_DOWNLOADS = (".pdf", ".xlsx", ".docx")
_TEXT = "text/plain; charset=utf-8"
_EMPTY_PAGE = b'<!doctype html><meta charset="utf-8"><body>This page has not been built.</body>'


class Preview(http.server.ThreadingHTTPServer):
    """`version` changes when the pages do; `problems` are shown over them until they are mended.

    `download` makes the file at an address that the folder lacks, or returns None.
    """

    # On Windows this option would let two servers share a port.
    allow_reuse_address = not hasattr(socket, "SO_EXCLUSIVEADDRUSE")

    def __init__(self, folder: Path, port: int, download: Callable[[str], bytes | None]) -> None:
        self.download = download
        self.version = 0
        self.problems: Sequence[str] = ()
        try:
            super().__init__((HOST, port), functools.partial(_Handler, directory=str(folder)))
        except OSError as fault:
            raise SetupError(
                f"cannot serve on port {port}: {fault.strerror}; choose another with --port"
            ) from None

    @property
    def address(self) -> str:
        return f"http://{HOST}:{self.server_port}/"

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Browsers drop connections all the time."""


class _Handler(http.server.SimpleHTTPRequestHandler):
    server: Preview

    def send_head(self) -> BinaryIO | None:
        # Another name means a web page that has pointed its own name at this machine.
        if urlsplit(f"//{self.headers.get('Host', HOST)}").hostname not in (HOST, "localhost"):
            self.send_error(HTTPStatus.FORBIDDEN)
            return None
        address, version = urlsplit(self.path).path, self.server.version
        if address == STATE:
            state = {"version": version, "problems": self.server.problems}
            return self._reply(HTTPStatus.OK, "application/json", json.dumps(state).encode())
        path = Path(self.translate_path(self.path))
        path = path / "index.html" if address.endswith("/") else path
        if path.suffix in _DOWNLOADS and not path.exists():
            return self._made_now(unquote(address))
        if path.suffix != ".html":
            return super().send_head()
        try:
            status, page = HTTPStatus.OK, path.read_bytes()
        except OSError:
            status, page = HTTPStatus.NOT_FOUND, _EMPTY_PAGE
        script = b'<script data-version="%d">%b</script>' % (version, (DATA / "reload.js").read_bytes())
        start, end, rest = page.rpartition(b"</body>")
        return self._reply(
            status, "text/html; charset=utf-8", start + script + end + rest if end else page + script
        )

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass

    def _made_now(self, address: str) -> BinaryIO:
        try:
            data = self.server.download(address)
        except (InputError, SetupError, OSError) as fault:
            return self._reply(HTTPStatus.INTERNAL_SERVER_ERROR, _TEXT, str(fault).encode(errors="replace"))
        if data is None:
            return self._reply(HTTPStatus.NOT_FOUND, _TEXT, b"The site has no such file.")
        return self._reply(HTTPStatus.OK, self.guess_type(address), data)

    def _reply(self, status: HTTPStatus, media_type: str, body: bytes) -> BinaryIO:
        self.send_response(status)
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        return io.BytesIO(body)
