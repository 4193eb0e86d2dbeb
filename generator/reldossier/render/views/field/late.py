"""The failures after the warranty, which are listed but not counted."""

from reldossier.render.language.numbers import ABSENT
from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Table, field_of


def view(subject: Subject) -> Table | None:
    t, n, late = subject.voice.t, subject.voice.n, field_of(subject).after_warranty
    if late is None or not late.listed:
        return None
    shown = sum(each.count for each in late.listed)
    return Table(
        t("field.basis.late_table" if shown == late.failures else "field.basis.first_late", count=shown),
        tuple(t(f"field.heads.{head}") for head in ("serial", "when", "event", "count")),
        "lllr",
        tuple(
            (
                each.serial or ABSENT,
                n.date(each.date) if each.date else n.hours(each.age),
                t(f"field.events.{each.event}"),
                n.count(each.count),
            )
            for each in late.listed
        ),
    )
