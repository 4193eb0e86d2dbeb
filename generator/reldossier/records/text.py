"""Users' text, in one language or several."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Text:
    """Pairs of language and wording. The language "" is text that was given without one."""

    versions: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, value: str | Mapping[str, str]) -> "Text":
        pairs = [("", value)] if isinstance(value, str) else value.items()
        return cls(tuple((language, wording) for language, wording in pairs if wording))

    def get(self, language: str) -> str:
        """The wording in that language; failing that the plain one, the English one, or the first."""
        by_language = dict(self.versions)
        for candidate in (language, language.partition("-")[0], "", "en"):
            if candidate in by_language:
                return by_language[candidate]
        return self.versions[0][1] if self.versions else ""

    def __bool__(self) -> bool:
        return bool(self.versions)

    def __str__(self) -> str:
        return self.get("en")


NO_TEXT = Text()
