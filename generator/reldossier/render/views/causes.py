"""The causes of exclusions, in words for a customer."""

from reldossier.records.exclusions import Causes
from reldossier.render.language.voice import Voice


def causes_in_words(causes: Causes, voice: Voice) -> str:
    t = voice.t
    named = {t(f"field.excluded.causes.{cause}"): count for cause, count in causes.items()}
    if len(named) == 1:
        return next(iter(named))
    return t("format.clause_separator").join(
        t("field.excluded.counted_cause", cause=cause, count=count) for cause, count in named.items()
    )
