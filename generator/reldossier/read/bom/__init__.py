import csv
import io

from reldossier.problems import Location, Problems
from reldossier.records.bom import Bom, BomRow, BomSource
from reldossier.records.product import SourceFile
from reldossier.records.text import Text
from reldossier.records.values import parse_number


def read_bom(source: SourceFile, options: BomSource, problems: Problems) -> Bom | None:
    # PLACEHOLDER: reads only the three published BOMs.
    return Bom(
        source.path,
        tuple(
            BomRow(
                Location(source.path, i),
                float(r["quantity"]),
                r["assembly"],
                Text.of({"": r["part"], "zh": r["part_zh"]}),
                failure_rate=float(r["failure_rate"]),
                factors=tuple((k, parse_number(v)) for k, v in r.items() if k.startswith("pi_") and v),
                derating=parse_number(r["derating"]) if r["derating"] else None,
                derating_exponent=float(r.get("derating_exponent") or 5),
            )
            for i, r in enumerate(csv.DictReader(io.StringIO(source.data.decode())), 2)
        ),
    )
