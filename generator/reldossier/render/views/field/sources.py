"""The sources of the methods that the field chapter used."""

from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Sentences, field_of


def view(subject: Subject) -> Sentences:
    t, field, outlook = subject.voice.t, field_of(subject), subject.results.outlook
    ageing = field.ageing
    tested = ageing.verdict != "too-few-failures"
    sources = [t("sources.paper_e")]
    if field.records_operations:
        sources.append(t("sources.paper_a"))
    if tested and ageing.mean_counts and subject.internal:
        sources += [t("field.sources.nelson"), t("field.sources.crow")]
    if (tested and ageing.test and ageing.test.method == "times") or (outlook and outlook.combined):
        sources.append(t("field.sources.nist"))
    return tuple(sources)
