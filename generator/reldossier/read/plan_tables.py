"""The papers' tables of test plans, grades and sample sizes."""

from functools import cache

import yaml

from reldossier.records.lab_tests import Criteria, FixedTimeRow, Grade, PlanTables
from reldossier.resources import DATA


@cache
def plan_tables() -> PlanTables:
    data = yaml.safe_load((DATA / "lab_tests.yaml").read_text("utf-8"))
    return PlanTables(
        fixed_time=tuple(FixedTimeRow(**row) for row in data["fixed_time"]),
        grades={name: Grade(**row) for name, row in data["grades"].items()},
        grade_confidence=data["grade_confidence"],
        advised_failures={name: tuple(span) for name, span in data["advised_failures"].items()},
        samples_by_lot={
            kind: {lot: tuple(span) for lot, span in rows.items()}
            for kind, rows in data["samples_by_lot"].items()
        },
        least_grade_samples=data["least_grade_samples"],
        criteria={
            name: Criteria(row["paper"], tuple(row["ordinary"]), tuple(row["fatal"]))
            for name, row in data["criteria"].items()
        },
    )
