"""What is offered: the model and revision, a picture, the ratings and where it is in service."""

from dataclasses import dataclass

from reldossier.render.views import Subject
from reldossier.render.views.remarks import Labelled


@dataclass(frozen=True)
class Offered:
    description: str
    photo: bytes | None
    photo_words: str
    data: tuple[Labelled, ...]
    installations: tuple[str, ...]


def view(subject: Subject) -> Offered | None:
    """None where the author says nothing of the product but its name."""
    about, t, text = subject.results.about, subject.voice.t, subject.voice.text
    data = (*identity(subject), *(Labelled(text(each.name), text(each.value)) for each in about.ratings))
    if not (about.description or about.photo or data or about.installations):
        return None
    return Offered(
        description=text(about.description),
        photo=about.photo,
        photo_words=t("product.photo", name=about.name),
        data=data,
        installations=tuple(map(text, filter(None, about.installations))),
    )


def identity(subject: Subject) -> tuple[Labelled, ...]:
    about = subject.results.about
    stated = {"model": about.model, "product_revision": about.revision, "firmware": about.firmware}
    return tuple(Labelled(subject.voice.t(f"cover.{key}"), value) for key, value in stated.items() if value)
