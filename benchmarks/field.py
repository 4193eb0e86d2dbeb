"""Time and memory for large fleets: python benchmarks/field.py [DEVICES ...], with ten events a device."""

import datetime
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIZES = (1_000, 25_000, 50_000, 100_000)
AS_OF = datetime.datetime(2026, 6, 30)
EVENTS = {
    "correct-restraint,,,": 40,
    "switching,,,": 26,
    "correct-trip,,,": 20,
    "planned-outage,4,,": 8,
    "failure,2,,cpu": 3,
    "failure,3,,supply": 1.5,
    "failure,1,no,": 1,
    "spurious-trip,4,,cpu": 0.5,
}
PRODUCT = f"""\
name: Large fleet
made_up: true
claims: {{mtbf: 50000 h}}
assemblies: {{cpu: {{failure_rate: 8}}, supply: {{failure_rate: 3}}}}
field: {{as_of: {AS_OF.date()}}}
"""


def write_product(folder: Path, devices: int) -> None:
    """Events have a time of day, so that nearly every date cell has to be parsed."""
    chance = random.Random(1)
    (folder / "field").mkdir(parents=True)
    (folder / "product.yaml").write_text(PRODUCT)
    with (folder / "field/fleet.csv").open("w") as fleet, (folder / "field/events.csv").open("w") as events:
        fleet.write("serial,site,revision,in_service\n")
        events.write("serial,date,event,downtime,relevant,assembly\n")
        for device in range(devices):
            days = chance.randrange(100, 4000)
            start = AS_OF - datetime.timedelta(days)
            fleet.write(f"S{device:07},Site {device // 20},{'ABC'[device % 3]},{start.date()}\n")
            kinds = chance.choices(list(EVENTS), list(EVENTS.values()), k=10)
            for kind, minute in zip(kinds, chance.sample(range(days * 1440), 10), strict=True):
                events.write(f"S{device:07},{start + datetime.timedelta(minutes=minute)},{kind}\n")


def measure(folder: Path) -> None:
    """Runs in a process of its own, so that the peak memory is this fleet's."""
    import reldossier
    from reldossier.problems import Problems
    from reldossier.read.catalogue import catalogue_around
    from reldossier.records.catalogue import Revision
    from reldossier.render.documents.dossier import write_dossier
    from reldossier.results.product import compute_results

    results = compute_results(reldossier.load_product(folder))
    computed = time.process_time()
    dossier = write_dossier(results, catalogue_around(folder, Problems()), Revision(), "en", "internal")
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (
        2**20 if sys.platform == "darwin" else 2**10
    )
    lines = dossier.markdown.count("\n")
    print(f"{computed:10.1f} {time.process_time() - computed:10.1f} {megabytes:8.0f} {lines:14}")


def main(sizes: list[int]) -> None:
    print("devices    events  results, s dossier, s  peak MB  Markdown lines   (CPU time)")
    for devices in sizes:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "products", "large")
            write_product(folder, devices)
            print(f"{devices:7} {10 * devices:9}", end=" ", flush=True)
            subprocess.run([sys.executable, __file__, "--measure", folder], check=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--measure"]:
        measure(Path(sys.argv[2]))
    else:
        main([int(size) for size in sys.argv[1:]] or list(SIZES))
