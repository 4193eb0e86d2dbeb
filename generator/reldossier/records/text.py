"""Users' text, in one language or several."""

from collections.abc import Mapping
from dataclasses import dataclass

# Codes of countries, and other ways to write a language's.
MISTAKEN_CODES = {
    "cn": "zh",
    "ch": "zh",
    "chs": "zh",
    "chn": "zh",
    "zho": "zh",
    "eng": "en",
    "jp": "ja",
    "kr": "ko",
    "cz": "cs",
}


def language_code(typed: str) -> str:
    """zh-CN for zh_CN or ZH-CN, and zh for cn."""
    language, mark, region = typed.replace("_", "-").partition("-")
    return MISTAKEN_CODES.get(language.lower(), language.lower()) + mark + region


@dataclass(frozen=True, slots=True)
class Text:
    """Pairs of language and wording. The language "" is text that was given without one."""

    versions: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, value: str | Mapping[str, str]) -> "Text":
        if isinstance(value, str):
            return cls((("", value),) if value else ())
        return cls(tuple((language_code(code), wording) for code, wording in value.items() if wording))

    def get(self, language: str) -> str:
        """The wording in that language or a region of it; else the plain one, the English, or the first."""
        by_language = dict(self.versions)
        spoken = language.partition("-")[0]
        regional = (code for code in by_language if code.startswith(f"{spoken}-"))
        for candidate in (language, spoken, *regional, "", "en"):
            if candidate in by_language:
                return by_language[candidate]
        return self.versions[0][1] if self.versions else ""

    def __bool__(self) -> bool:
        return bool(self.versions)

    def __str__(self) -> str:
        return self.get("en")


NO_TEXT = Text()
