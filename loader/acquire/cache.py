"""Where downloads are kept.

A file is used only if it has a receipt, which is written once the file is known to be whole and holds its
SHA-256. So an interrupted download, or one altered since, is fetched again.
"""

import hashlib
import os
from pathlib import Path

from platformdirs import user_cache_path


def folder() -> Path:
    given = os.environ.get("LEXGRAPH_CACHE")
    return Path(given).expanduser() if given else user_cache_path("lexgraph", appauthor=False)


def write_receipt(file: Path) -> None:
    _receipt(file).write_bytes(_digest(file))


def is_intact(file: Path) -> bool:
    """Whether a file is there, and is as it was when it arrived."""
    try:
        return _receipt(file).read_bytes() == _digest(file)
    except OSError:
        return False


def _receipt(file: Path) -> Path:
    return file.with_name(f".{file.name}.sha256")


def _digest(file: Path) -> bytes:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest().encode()
