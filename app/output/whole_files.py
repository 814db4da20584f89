"""Writing output files whole or not at all."""

import os
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from lexgraph.schema.errors import LexgraphError, UsageError

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""The characters that XML 1.0 cannot hold, not even as references."""


def format_of(path: Path, formats: Collection[str]) -> str:
    ending = path.suffix.lower().removeprefix(".")
    if ending not in formats:
        endings = ", ".join(f".{name}" for name in formats)
        raise UsageError(f"The name {str(path)!r} does not tell a format. End it in one of {endings}.")
    return ending


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A file to write, which takes the place of `path` if the block ends without an error."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise UsageError(f"{path} is there already, and is not a plain file. Choose another name.")
    draft = target.with_name(f".lexgraph-{os.urandom(6).hex()}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        try:
            yield draft
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise LexgraphError(
            f"Cannot write {path}: {error.strerror or error}. Choose another place."
        ) from None
