"""Where the data and the prediction's methods come from. Each of the other chapters adds its own."""

from dataclasses import dataclass

from reldossier.render.views import Subject


@dataclass(frozen=True)
class Sources:
    general: tuple[str, ...]


def view(subject: Subject) -> Sources:
    t, about, prediction = subject.voice.t, subject.results.about, subject.results.prediction
    cited = [t("sources.data", source=about.source)] if about.source else []
    if prediction:
        if prediction.takes_derating_credit:
            cited.append(t("sources.paper_a"))
        if any(each.degraded or each.similarity for each in prediction.assemblies.values()):
            cited.append(t("sources.paper_b"))
    return Sources(tuple(cited))
