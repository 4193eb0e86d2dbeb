"""Time and memory of reading and predicting a made-up BOM: python benchmarks/bom.py"""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PARTS = (
    ("R", "{}k/0.1W", "R_0603_1608Metric", "Resistor"),
    ("C", "{}pF/50V", "C_0603_1608Metric", "Ceramic capacitor"),
    ("D", "BZT52C{}", "D_SOD-123", "Zener diode"),
    ("U", "OPA{}", "SOIC-8", "Operational amplifier"),
    ("J", "Signal {}", "PinHeader_1x04_P2.54mm", "Pin header"),
)
CASES = ((25_000, 2000), (100_000, 2000), (400_000, 2000), (100_000, 100_000))


def measure(rows: int, different: int) -> None:
    from reldossier import load_product
    from reldossier.compute.prediction import predict
    from reldossier.results.product import compute_results

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "board")
        folder.mkdir()
        (folder / "product.yaml").write_text(
            "name: Board\nprediction: {library: mil-hdbk-217f, environment: GB}"
        )
        (folder / "bom.csv").write_text("Reference,Value\nR1,1k\n")
        load_product(folder)  # imports and data files cost the same for any size, and are left out
        with (folder / "bom.csv").open("w") as bom:
            bom.write("Reference,Qty,Value,Footprint,Description,DNP\n")
            for row in range(rows):
                prefix, value, footprint, description = PARTS[row % len(PARTS)]
                names = f"{prefix}{2 * row},{prefix}{2 * row + 1}"
                bom.write(f'"{names}",2,{value.format(row % different)},{footprint},{description},\n')
        start = time.process_time()
        product = load_product(folder)
        assert product.design and predict(product.design, None).unrated == 0
        predicted = time.process_time()
        compute_results(product)
        done = time.process_time()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"{rows:>8} {different:>10} {predicted - start:>15.2f} {done - predicted:>14.2f} {peak:>8.0f}")


def measure_patterns() -> None:
    """Rows that all differ, each named by one pattern. Half the patterns begin with a wildcard."""
    from reldossier import load_product

    def patterns(count: int) -> list[str]:
        return [f"*{number:05}-A*" if number % 2 else f"PN{number:05}-*" for number in range(count)]

    rules = "".join(f"\n  - {{part: '{each}', rate_id: resistor-rm}}" for each in patterns(1000))
    settings = {
        "": "library: mil-hdbk-217f",
        "no patterns": "library: mil-hdbk-217f",
        "1000 rules": f"library: mil-hdbk-217f\n  rules:{rules}",
        "5000 library wildcards": "library: [rates.csv, mil-hdbk-217f]",
    }
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        rates = "".join(f"{each},1 FIT,Made up\n" for each in patterns(5000))
        (folder / "rates.csv").write_text(f"part_number,failure_rate,source\n{rates}")
        for name, setting in settings.items():
            rows = "".join(f"R{row + 1},PN{row:05}-A{len(name)}\n" for row in range(5000))
            (folder / "bom.csv").write_text(f"Reference,MPN\n{rows}")
            (folder / "product.yaml").write_text(f"name: Board\nprediction:\n  environment: GB\n  {setting}")
            start = time.process_time()
            load_product(folder)
            if name:  # the first run pays for the imports and data files
                print(f"{name} on 5000 rows, read and rated: {time.process_time() - start:.2f} s")


if __name__ == "__main__":
    if sys.argv[1:] == ["patterns"]:
        measure_patterns()
    elif sys.argv[1:]:
        measure(*map(int, sys.argv[1:]))
    else:
        print("    rows  different  read, predict s  all results s  peak MB", flush=True)
        for case in CASES:
            subprocess.run([sys.executable, __file__, *map(str, case)], check=True)
        measure_patterns()
