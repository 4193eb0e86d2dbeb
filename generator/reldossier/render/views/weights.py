"""How much a finding matters, so that a dossier can keep the few that matter most."""

from dataclasses import dataclass
from enum import IntEnum

from reldossier.render.views.remarks import Remark


class Weight(IntEnum):
    BACKGROUND = 1
    """True, and changes nothing that a reader would do."""
    RESULT = 2
    """A chapter's own main figure."""
    ACTION = 3
    """Something that an engineer would act on, or the evidence that carries a claim."""
    DECISIVE = 4
    """It speaks against a claim, or a verdict turns on it."""


@dataclass(frozen=True, kw_only=True)
class Finding(Remark):
    weight: Weight
