"""The findings of all chapters on observed evidence, each with its weight."""

from reldossier.render.views import Subject, fmeda, lab_tests, schemes, service_life
from reldossier.render.views.field import findings as field
from reldossier.render.views.weights import Finding


def view(subject: Subject) -> tuple[Finding, ...]:
    """The weightiest first."""
    results = subject.results
    found = (
        *(field.view(subject) if results.field else ()),
        *(lab_tests.view(subject).findings if results.lab_tests else ()),
        *(service_life.view(subject).findings if results.service_life else ()),
        *(fmeda.view(subject).findings if results.fmeda else ()),
        *(schemes.view(subject).findings if results.schemes else ()),
    )
    return tuple(sorted(found, key=lambda finding: -finding.weight))
