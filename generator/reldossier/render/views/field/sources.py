"""The sources of the methods that the field chapter used."""

from reldossier.render.views import Subject
from reldossier.render.views.field.pieces import Sentences, field_of


def view(subject: Subject) -> Sentences:
    t, field, outlook = subject.voice.t, field_of(subject), subject.results.outlook
    ageing = field.ageing
    tested = ageing.verdict != "too-few-failures"
    sources = [t("sources.paper_e")]
    prediction = subject.results.prediction
    if field.records_operations and not (prediction and prediction.takes_derating_credit):
        sources.append(t("sources.for_operations", source=t("sources.paper_a")))
    if tested and ageing.mean_counts and subject.internal:
        sources += [t("field.sources.nelson"), t("field.sources.crow")]
    if outlook and outlook.combined and subject.shows("outlook"):
        sources.append(t("field.sources.nist"))
    elif tested and ageing.test and ageing.test.method == "times":
        sources.append(t("field.sources.nist_trend"))
    return tuple(sources)
