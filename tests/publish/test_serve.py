"""`reldossier serve`, as a process of its own on a free loopback port."""

import io
import json
import re
import subprocess
import time
import urllib.error
import urllib.request

import pytest

from catalogues import RELDOSSIER, catalogue, contents, pdf_text, relay
from conftest import write_files

PAGE = "catalogue/products/a/a.en.html"
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def fetch(address, **headers):
    with direct.open(urllib.request.Request(address, headers=headers), timeout=60) as reply:
        return reply.read().decode()


def state_when(address, holds):
    deadline = time.monotonic() + 120
    while not holds(state := json.loads(fetch(f"{address}.reldossier-state"))):
        assert time.monotonic() < deadline, state
        time.sleep(0.1)
    return state


def test_it_follows_edits_survives_a_bad_one_and_makes_pdfs_on_request(tmp_path):
    root = catalogue(tmp_path, relay("a"), {"products/catalogue.yaml": "languages: [en, zh]"})
    command = [*RELDOSSIER, "serve", "-C", root, "--port", "0", "--jobs", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = next(line for line in server.stdout if line.startswith("Serving")).split()[1]
            assert address.startswith("http://127.0.0.1:")
            first = state_when(address, bool)
            assert f'<script data-version="{first["version"]}">' in fetch(address)
            with pytest.raises(urllib.error.HTTPError, match="403"):
                fetch(address, Host="example.invalid")

            write_files(root, relay("a", rate=-1))
            failed = state_when(address, lambda state: state["problems"])
            assert failed["problems"][1].startswith("products/a/bom.csv:2: error:")
            assert "100,000" in fetch(address + PAGE)

            write_files(root, relay("a", rate=16))
            assert state_when(address, lambda state: state["version"] != first["version"])["problems"] == []
            assert re.search(r"62\D?500", fetch(address + PAGE.replace(".en.", ".zh.")))
            assert "62,500" in (page := fetch(address + PAGE))

            assert 'href="a.en.pdf"' in page and not list(root.rglob("*.pdf"))
            with direct.open(address + PAGE.replace(".html", ".pdf"), timeout=120) as reply:
                assert "62,500" in pdf_text(io.BytesIO(reply.read()))
            with pytest.raises(urllib.error.HTTPError, match="404"):
                fetch(address + PAGE.replace(".en.html", ".customer.en.pdf"))
        finally:
            server.kill()
        assert "MkDocs" not in server.stderr.read()
    assert not (root / "site").exists()
    assert not any(b"reldossier-problems" in data for data in contents(root).values())
