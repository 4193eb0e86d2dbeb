"""Time of a part-stress prediction and its studies for a made-up BOM: python benchmarks/studies.py"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from bom import PARTS

ROWS = 100_000
METHODS = {
    "parts-count": "",
    "part-stress": ", method: part-stress, temperature: 40, stresses: [{type: capacitor, voltage: 5}]",
}
CASES = (("parts-count", 2000), ("part-stress", 2000), ("part-stress", ROWS))


def measure(method: str, different: int) -> None:
    from reldossier import load_product
    from reldossier.compute.prediction import predict
    from reldossier.problems import Problems
    from reldossier.results.studies import study_results

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "board")
        folder.mkdir()
        settings = f"library: mil-hdbk-217f, environment: GB{METHODS[method]}"
        (folder / "product.yaml").write_text(f"name: Board\nprediction: {{{settings}}}")
        with (folder / "bom.csv").open("w") as bom:
            bom.write("Reference,Qty,Value,Footprint,Description\n")
            for row in range(ROWS):
                prefix, value, footprint, description = PARTS[row % len(PARTS)]
                bom.write(f"{prefix}{row},1,{value.format(row % different)},{footprint},{description}\n")
        start = time.process_time()
        product = load_product(folder)
        assert product.design
        prediction = predict(product.design, None)
        predicted = time.process_time()
        assert study_results(product, prediction, Problems())
        done = time.process_time()
    print(f"{method:>12} {different:>10} {predicted - start:>16.2f} {done - predicted:>10.2f}")


if __name__ == "__main__":
    if sys.argv[1:]:
        measure(sys.argv[1], int(sys.argv[2]))
    else:
        print("      method  different  read, predict s  studies s", flush=True)
        for case in CASES:
            subprocess.run([sys.executable, __file__, *map(str, case)], check=True)
