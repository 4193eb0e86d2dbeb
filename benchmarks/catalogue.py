"""Prints the table of docs/manual/speed.md. Needs git, Linux or macOS, and two idle cores.

python benchmarks/catalogue.py              about 8 minutes
python benchmarks/catalogue.py --large 0    without the catalogue of 200 products, under 3 minutes
"""

import argparse
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from made_up import write_product

REPOSITORY = Path(__file__).resolve().parents[1]
RELDOSSIER = (sys.executable, "-m", "reldossier")
RELAY = "numerical-relay"
FIRST_RELEASE = "fae0bdd"
FIRST_AGAINST_RAMSTK = 2.25 / 1.45
"""CPU seconds of 0.1.0 and of RAMSTK's bare calculation for 100 000 rows, measured once on one machine."""
HEAD = "| Work | Target | Measured | Met |\n| --- | --- | --- | --- |\n"


class Timing(NamedTuple):
    """`cpu` is that of all processes, and `megabytes` the peak of the largest."""

    seconds: float
    cpu: float
    megabytes: float
    output: str


class Row(NamedTuple):
    work: str
    value: float
    most: float
    unit: str = ""
    detail: str = ""

    def __str__(self) -> str:
        measured = f"{self.value:.{0 if self.value >= 100 else 2}f} {self.unit}".strip()
        cells = (
            self.work,
            f"≤ {self.most:g} {self.unit}".strip(),
            f"{measured} ({self.detail})" if self.detail else measured,
            "yes" if self.value <= self.most else "no",
        )
        return f"| {' | '.join(cells)} |"


def timed(*command, **variables: str) -> Timing:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors, env=os.environ | variables)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{command} failed:\n{errors.read()}")
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Timing(seconds, usage.ru_utime + usage.ru_stime, megabytes, output.read())


def build(root: Path, jobs: int) -> Timing:
    return timed(*RELDOSSIER, "build", "-C", root, "--jobs", str(jobs))


def commit(root: Path) -> None:
    identity = ("-c", "user.name=Benchmark", "-c", "user.email=benchmark@example.invalid")
    for arguments in (("init",), ("add", "--all"), (*identity, "commit", "--no-gpg-sign", "-m", "Add data")):
        subprocess.run(["git", *arguments], cwd=root, check=True, capture_output=True)


def as_catalogue(root: Path) -> Path:
    timed(*RELDOSSIER, "init", root)
    commit(root)
    return root


def relay_catalogue(root: Path) -> Path:
    shutil.copytree(REPOSITORY / "products" / RELAY, root / "products" / RELAY)
    for name in ("catalogue.yaml", "logo.svg"):
        shutil.copy(REPOSITORY / "products" / name, root / "products")
    return as_catalogue(root)


def write_note(root: Path, text: str) -> None:
    (root / "products" / RELAY / "notes.md").write_text(text)


def add_part(root: Path, number: int) -> None:
    with (root / "products" / RELAY / "cpu.csv").open("a") as bom:
        bom.write(f'"R{number}","10k/0.1W","Resistor_SMD:R_0603_1608Metric","1","","Thick film resistor"\n')


def relay_rows(scratch: Path) -> Iterator[Row]:
    one = build(relay_catalogue(scratch / "one-core"), 1)
    root = relay_catalogue(scratch / "two-cores")
    two = build(root, 2)
    work = "The example relay's cold build on two cores, against one"
    yield Row(work, two.seconds / one.seconds, 0.65, detail=f"{two.seconds:.1f} s and {one.seconds:.1f} s")
    write_note(root, "A note moves no figure.")
    commit(root)
    edit = build(root, 2)
    work = "An edit that moves no figure on two cores, against the cold build on one"
    detail = f"{edit.seconds:.1f} s; {edit.cpu / one.cpu:.2f} in CPU time"
    yield Row(work, edit.seconds / one.seconds, 0.5, detail=detail)
    yield from serve_rows(root)


def serve_rows(root: Path) -> Iterator[Row]:
    """Each is the median of three edits."""
    command = [*RELDOSSIER, "serve", "-C", root, "--port", "0", "--jobs", "2"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:

        def until_shown(edit, number: int) -> float:
            time.sleep(2)
            started, text = time.perf_counter(), edit(number)
            while text not in direct.open(page).read().decode():
                if time.perf_counter() - started > 120:
                    sys.exit(f"`serve` did not show {text!r}")
                time.sleep(0.05)
            return time.perf_counter() - started

        def note(number: int) -> str:
            write_note(root, f"Note number {number}")
            return f"Note number {number}"

        def part(number: int) -> str:
            add_part(root, number)
            return note(number)

        try:
            address = next(line for line in server.stdout if line.startswith("Serving")).split()[1]
            page = f"{address}catalogue/products/{RELAY}/{RELAY}.en.html"
            for name, edit, first in (("a note", note, 901), ("a new part", part, 911)):
                seconds = statistics.median(until_shown(edit, first + each) for each in range(3))
                yield Row(f"From saving {name} to the changed page in `serve`", seconds, 2, "s")
        finally:
            server.terminate()


def large_rows(root: Path, products: int) -> Iterator[Row]:
    for number in range(products):
        write_product(root / "products" / f"relay-{number:03}", number)
    cold, idle = build(as_catalogue(root), 2), build(root, 2)
    with (root / "products" / "relay-000" / "bom.csv").open("a") as bom:
        bom.write("outputs,Relay,spare,K999,1,0.3\n")
    commit(root)
    for what, timing, most in (("One changed product", build(root, 2), 2), ("No change", idle, 1)):
        work = f"{what} among {products}, against the cold build"
        detail = f"{timing.seconds:.1f} s and {cold.seconds:.0f} s"
        yield Row(work, 100 * timing.seconds / cold.seconds, most, "%", detail)
    yield Row("The largest process of that cold build", cold.megabytes, 1000, "MB")


def bom_seconds(checkout: Path) -> float:
    script, package = checkout / "benchmarks" / "bom.py", str(checkout / "generator")
    runs = (timed(sys.executable, script, "100000", "2000", PYTHONPATH=package) for _ in range(2))
    return min(float(run.output.split()[2]) for run in runs)


def bom_rows(first: Path) -> Iterator[Row]:
    """RAMSTK needs a database and a desktop, so the first release stands in for it, at their known ratio."""
    first.mkdir()
    timed("git", "-C", REPOSITORY, "archive", "--output", first / "release.tar", FIRST_RELEASE)
    timed("tar", "-xf", first / "release.tar", "-C", first)
    now, then = bom_seconds(REPOSITORY), bom_seconds(first)
    work = "100 000 BOM rows read, recognised and predicted, against RAMSTK's bare calculation"
    yield Row(work, now / then * FIRST_AGAINST_RAMSTK, 1, detail=f"{now:.2f} s; 0.1.0 takes {then:.2f} s")
    patterns = timed(sys.executable, REPOSITORY / "benchmarks" / "bom.py", "patterns").output
    for work, seconds in re.findall(r"^(\d+ .* rows), .*: ([\d.]+) s$", patterns, re.MULTILINE):
        yield Row(work, float(seconds), 1, "s")


def all_rows(scratch: Path, products: int) -> Iterator[Row]:
    yield from relay_rows(scratch)
    if products:
        yield from large_rows(scratch / "large", products)
    yield from bom_rows(scratch / "first-release")
    yield Row("`--help`", min(timed(*RELDOSSIER, "--help").seconds for _ in range(3)), 0.3, "s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--large", type=int, default=200, help="products in the large catalogue; 0 for none")
    parser.add_argument("--keep", type=Path, help="a new folder to leave the catalogues in")
    parser.add_argument("--write", action="store_true", help="also put the table into the manual")
    options = parser.parse_args()
    # An installed package has its bytecode.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    timed(sys.executable, "-m", "compileall", "-q", REPOSITORY / "generator")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {sys.version[:4]}")
    print(f"\n{HEAD}", end="")
    table = HEAD
    with tempfile.TemporaryDirectory() as temporary:
        for row in all_rows((options.keep or Path(temporary)).resolve(), options.large):
            print(row, flush=True)
            table += f"{row}\n"
    if options.write:
        manual = REPOSITORY / "docs" / "manual" / "speed.md"
        before, _, rest = manual.read_text("utf-8").partition(HEAD)
        manual.write_text(before + table + "\n" + rest.partition("\n\n")[2], "utf-8")


if __name__ == "__main__":
    main()
