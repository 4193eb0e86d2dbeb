"""Putting a finished folder in the place of the old one, in one step."""

import ctypes
import os
import sys
from pathlib import Path

from reldossier.problems import SetupError

_AT_FDCWD, _EXCHANGE = -100, 2


def swap(new: Path, target: Path, old: Path) -> None:
    """Afterwards the former target lies at `new` or at `old`."""
    if not target.exists():
        new.rename(target)
    elif not _exchange(new, target):
        try:
            target.rename(old)
        except OSError as fault:
            raise SetupError(
                f"cannot replace {target}: {fault.strerror}. Close the programs that use it; "
                "if it is a mount point, build into a folder inside it"
            ) from None
        try:
            new.rename(target)
        finally:
            recover(target, old)


def recover(target: Path, old: Path) -> None:
    """Puts back the former target, if a build ended between the two renames."""
    if old.is_dir() and not target.exists():
        old.rename(target)


def _exchange(first: Path, second: Path) -> bool:
    """False where the system or the file system cannot do it, as on Windows."""
    if sys.platform == "win32":
        return False
    library, one, other = ctypes.CDLL(None), os.fsencode(first), os.fsencode(second)
    if hasattr(library, "renameat2"):
        return bool(library.renameat2(_AT_FDCWD, one, _AT_FDCWD, other, _EXCHANGE) == 0)
    return hasattr(library, "renamex_np") and library.renamex_np(one, other, _EXCHANGE) == 0
