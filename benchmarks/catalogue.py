"""Times builds of made-up catalogues against their targets. Needs git, and Linux or macOS.

python benchmarks/catalogue.py                        20 and 200 products
python benchmarks/catalogue.py --small 4 --large 0    a quick look
"""

import argparse
import datetime
import importlib
import json
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

BOM_LINES, DEVICES, EVENTS = 300, 500, 40
ASSEMBLIES = ("supply", "inputs", "processor", "outputs", "display", "backplane")
PARTS = (
    ("Film resistor", "R", 0.002),
    ("Ceramic capacitor", "C", 0.004),
    ("Diode", "D", 0.01),
    ("Transistor", "Q", 0.02),
    ("Logic IC", "U", 0.03),
    ("Connector", "J", 0.02),
    ("Relay", "K", 0.1),
)
PRODUCT = """\
name: Benchmark relay {number}
family: Family {family}
made_up: true
mttr: 4 h
claims: {{mtbf: 30000 h, availability: 0.999}}
assemblies:
  supply: {{redundancy: {{need: 1, of: 2, repair: 24 h, common_cause: 0.05}}}}
field: {{as_of: 2026-06-30, trend_accepted: true}}
"""
RELDOSSIER = (sys.executable, "-m", "reldossier")
LIBRARY_CALLS = {
    "WeasyPrint": ("reldossier.render.typesetting.pdf", "_write"),
    "matplotlib": ("reldossier.render.plots.canvas", "draw"),
    "MkDocs": ("reldossier.publish.site.files", "run_mkdocs"),
}


class Timing(NamedTuple):
    """`megabytes` is the peak of the largest process."""

    seconds: float
    megabytes: float
    output: str


def timed(*command) -> Timing:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{command} failed:\n{errors.read()}")
        return Timing(
            seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output.read()
        )


def commit(root: Path) -> None:
    identity = ("-c", "user.name=Benchmark", "-c", "user.email=benchmark@example.invalid")
    for arguments in (("init",), ("add", "--all"), (*identity, "commit", "--no-gpg-sign", "-m", "Add data")):
        subprocess.run(["git", *arguments], cwd=root, check=True, capture_output=True)


def write_product(folder: Path, number: int) -> None:
    chance = random.Random(number)
    bom = ["assembly,part,value,designators,quantity,failure_rate"]
    for line in range(1, BOM_LINES + 1):
        part, letter, rate = chance.choice(PARTS)
        rate *= chance.uniform(0.5, 2)
        bom.append(f"{chance.choice(ASSEMBLIES)},{part},type {line},{letter}{line},1,{rate:.3g}")
    fleet, events = ["serial,site,in_service"], ["serial,date,event,downtime"]
    starts = [datetime.date(2019, 1, 1) + datetime.timedelta(chance.randrange(1800)) for _ in range(DEVICES)]
    fleet += [f"S{device:05},Site {device % 25},{start}" for device, start in enumerate(starts)]
    for device in chance.sample(range(DEVICES), EVENTS):
        days = chance.randrange(1, (datetime.date(2026, 6, 1) - starts[device]).days)
        events.append(
            f"S{device:05},{starts[device] + datetime.timedelta(days)},failure,{chance.randint(2, 9)}"
        )
    (folder / "field").mkdir(parents=True)
    (folder / "product.yaml").write_text(PRODUCT.format(number=number, family=number % 8))
    for name, lines in (("bom.csv", bom), ("field/fleet.csv", fleet), ("field/events.csv", events)):
        (folder / name).write_text("\n".join(lines) + "\n")


def make_catalogue(root: Path, products: int) -> Path:
    for number in range(products):
        write_product(root / "products" / f"relay-{number:03}", number)
    timed(*RELDOSSIER, "init", root)
    commit(root)
    return root


def build_with_stopwatches(root: Path) -> None:
    """A build in this one process, printing the seconds inside each library and the CPU of each dossier."""
    spent, dossiers = Counter(), []

    def watch(module_name, function_name, clock, keep):
        module = importlib.import_module(module_name)
        function = getattr(module, function_name)

        def watched(*arguments, **options):
            started = clock()
            try:
                return function(*arguments, **options)
            finally:
                keep(clock() - started)

        setattr(module, function_name, watched)

    watch("reldossier.publish.generation.generate", "do_job", time.process_time, dossiers.append)
    started = time.perf_counter()
    importlib.import_module("matplotlib.figure")
    spent["matplotlib"] += time.perf_counter() - started
    for library, call in LIBRARY_CALLS.items():
        watch(*call, time.perf_counter, lambda seconds, library=library: spent.update({library: seconds}))
    importlib.import_module("reldossier").build_catalogue(root, jobs=1)
    print(json.dumps({"spent": spent, "dossier": sorted(dossiers)[len(dossiers) // 2]}))


def row(work: str, target: str, measured: str, met: bool) -> None:
    print(f"| {work} | {target} | {measured} | {'yes' if met else 'no'} |", flush=True)


def small_catalogue(scratch: Path, products: int, jobs: int) -> Timing:
    root = make_catalogue(scratch / "one-core", products)
    for arguments, target in ((("--help",), 0.3), (("results", root / "products" / "relay-000"), 1.2)):
        seconds = sorted(timed(*RELDOSSIER, *arguments).seconds for _ in range(5))[2]
        row(f"`{arguments[0]}`", f"{target} s", f"{seconds:.2f} s", seconds <= target)
    serial = timed(sys.executable, __file__, "--stopwatches", root)
    spent, dossier = json.loads(serial.output).values()
    ratio = serial.seconds / sum(spent.values())
    inside = ", ".join(f"{library} {seconds:.1f} s" for library, seconds in spent.items())
    measured = f"{ratio:.2f} ({serial.seconds:.1f} s; {inside})"
    row(
        f"Cold build of {products} on one core, against the libraries' time",
        "≤ 1.25",
        measured,
        ratio <= 1.25,
    )
    row("One dossier with plots and PDF, median CPU time", "≤ 3 s", f"{dossier:.2f} s", dossier <= 3)
    parallel = timed(
        *RELDOSSIER, "build", "-C", make_catalogue(scratch / "small", products), "--jobs", str(jobs)
    )
    gain = serial.seconds / parallel.seconds
    row(f"{jobs} cores against one", "≥ 1.7 for two", f"{gain:.2f} ({parallel.seconds:.1f} s)", gain >= 1.7)
    return parallel


def large_catalogue(scratch: Path, products: int, jobs: int, small: Timing, scale: float) -> None:
    root = make_catalogue(scratch / "large", products)
    build = (*RELDOSSIER, "build", "-C", root, "--jobs", str(jobs))
    cold = timed(*build)
    growth, most = cold.seconds / small.seconds, 1.1 * scale
    measured = f"{growth:.1f} ({cold.seconds:.0f} s)"
    row(f"Cold build of {products}, against the small one", f"≤ {most:.3g}", measured, growth <= most)
    row("Largest process", "≤ 1 GB", f"{cold.megabytes:.0f} MB", cold.megabytes <= 1000)
    idle = timed(*build)
    with (root / "products" / "relay-000" / "bom.csv").open("a") as bom:
        bom.write("outputs,Relay,spare,K999,1,0.3\n")
    commit(root)
    for work, timing, target in (("Nothing", idle, 1), ("One product", timed(*build), 5)):
        share = 100 * timing.seconds / cold.seconds
        measured = f"{share:.1f} % ({timing.seconds:.1f} s)"
        row(
            f"{work} changed among {products}, against the cold build",
            f"≤ {target} %",
            measured,
            share <= target,
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--small", type=int, default=20, help="products in the small catalogue")
    parser.add_argument("--large", type=int, default=200, help="products in the large one; 0 leaves it out")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--keep", type=Path, help="a new folder to leave the catalogues in")
    parser.add_argument("--stopwatches", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.stopwatches:
        build_with_stopwatches(options.stopwatches)
        return
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {sys.version[:4]}")
    print("\n| Work | Target | Measured | Met |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as temporary:
        scratch = options.keep or Path(temporary)
        small = small_catalogue(scratch, options.small, options.jobs)
        if options.large:
            large_catalogue(scratch, options.large, options.jobs, small, options.large / options.small)


if __name__ == "__main__":
    main()
