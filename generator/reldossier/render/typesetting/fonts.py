"""The fonts of PDFs and plots, and what to do about a character that none of them has."""

from collections.abc import Iterable

from reldossier.problems import SetupError

FAMILIES = (
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "Microsoft YaHei",
    "PingFang SC",
    "Hiragino Sans GB",
    "DejaVu Sans",
)


def stand_ins(missing: Iterable[str]) -> dict[int, str]:
    """Code points, to be written in place of boxes. Everyday Chinese that is missing stops the build."""
    characters = sorted(missing)
    for character in characters:
        if "\u4e00" <= character <= "\u9fa5":
            raise SetupError(
                f"no font on this machine has {character!r}. Install Noto Sans CJK "
                "(Debian and Ubuntu: apt-get install fonts-noto-cjk)"
            )
    return {ord(character): f"[U+{ord(character):04X}]" for character in characters}
