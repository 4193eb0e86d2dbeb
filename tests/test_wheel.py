"""The wheel, installed outside the checkout and without the network, builds a site."""

import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

from catalogues import pdf_text
from conftest import REPOSITORY


def test_init_and_build_from_an_installed_wheel(tmp_path):
    def call(*command):
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    call(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", "dist", REPOSITORY)
    venv.create(tmp_path / "env")
    places = sysconfig.get_paths("venv", {"base": tmp_path / "env", "platbase": tmp_path / "env"})
    python, (wheel,) = Path(places["scripts"], Path(sys.executable).name), (tmp_path / "dist").iterdir()
    call(
        sys.executable,
        "-m",
        "pip",
        "--python",
        python,
        "install",
        "--no-deps",
        "--no-index",
        "--no-compile",
        wheel,
    )
    # The folder lends its packages but not its own .pth files, so the checkout stays out.
    Path(places["purelib"], "libraries.pth").write_text(sysconfig.get_path("purelib"))

    where = call(
        python, "-c", "import sys, reldossier.resources as r; print(r.DATA, r.TEMPLATES, r.MANUAL, sep='\\n')"
    )
    assert all(Path(line).is_relative_to(tmp_path.resolve() / "env") for line in where.splitlines())
    assert str(REPOSITORY / "generator") not in call(python, "-c", "import sys; print(*sys.path)")

    call(Path(places["scripts"], "reldossier"), "init", "demo")
    call(Path(places["scripts"], "reldossier"), "build", "-C", "demo")
    assert "Example feeder relay" in (tmp_path / "demo/site/index.html").read_text("utf-8")
    assert "Example feeder relay" in pdf_text(
        tmp_path / "demo/site/catalogue/products/example-relay/example-relay.en.pdf"
    )
    assert (tmp_path / "demo/.github/workflows/catalogue.yml").is_file()
