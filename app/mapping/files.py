"""Labelled files as lines that can be written back byte for byte."""

import bz2
import codecs
import gzip
import io
import lzma
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import IO, Any

from lexgraph.loader.progress import Progress
from lexgraph.schema import limits
from lexgraph.schema.decoding import decode, encoding_of
from lexgraph.schema.errors import LimitError, SourceError, place

from ..output.whole_files import replacing
from .corpus import Line

STANDARD_STREAM = Path("-")
TITLE = "Mapping"

COMPRESSIONS: dict[str, tuple[bytes, Callable[..., Any]]] = {
    ".gz": (b"\x1f\x8b", gzip.open),
    ".xz": (b"\xfd7zXZ", lzma.open),
    ".bz2": (b"BZh", bz2.open),
}
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LINES_BETWEEN_REPORTS = 4096


class LabelledFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.name = "standard input" if path == STANDARD_STREAM else str(path)
        self._mark, self._encoding = "", "utf-8"
        self._guessed = False

    def lines(self, progress: Progress) -> Iterator[Line]:
        number = done = 0
        try:
            with ExitStack() as stack:
                raw: Any = sys.stdin.buffer
                if self.path != STANDARD_STREAM:
                    raw = stack.enter_context(self.path.open("rb"))
                text = self._decoded(raw)
                stack.callback(text.detach)
                for number, line in enumerate(iter(partial(text.readline, limits.LINE_LENGTH), ""), 1):
                    if len(line) == limits.LINE_LENGTH:
                        raise LimitError(
                            f"{place(self.name, number)}: the line reaches the limit of "
                            f"{limits.LINE_LENGTH:,} characters. Check that the file has its line ends."
                        )
                    if number == 1 and line.startswith("\ufeff"):
                        self._mark, line = line[0], line[1:]
                    if not number % _LINES_BETWEEN_REPORTS and raw.seekable():
                        progress.advance(TITLE, raw.tell() - done)
                        done = raw.tell()
                    yield number, line
                if raw.seekable():
                    progress.advance(TITLE, raw.tell() - done)
        except (EOFError, UnicodeError, zlib.error, lzma.LZMAError, gzip.BadGzipFile) as error:
            raise SourceError(
                f"{place(self.name, number + 1)}: the file is damaged or cut short ({error}). Get it again."
            ) from None
        except OSError as error:
            raise SourceError(f"Cannot read {self.name}: {error.strerror or error}.") from None

    def _decoded(self, raw: Any) -> io.TextIOWrapper:
        start = raw.peek(64)
        for magic, unpacking in COMPRESSIONS.values():
            if start.startswith(magic):
                raw = unpacking(raw)
                start = raw.peek(64)
        if start.startswith(_WORKBOOKS):
            raise SourceError(f"{self.name} is a workbook or an archive. Save it as CSV, or unpack it.")
        self._encoding = encoding_of(start).removesuffix("-sig")
        if self._encoding in ("utf-16", "utf-32"):  # with the byte order named, the mark is kept as text
            self._encoding += "-le" if start.startswith(codecs.BOM_UTF16_LE) else "-be"
        return io.TextIOWrapper(raw, self._encoding, "surrogateescape", newline="")

    def legible(self, text: str, line: int, warn: Callable[[str], None]) -> str:
        """Text from the file, with its stray bytes read as the loader reads them. `warn` hears of the first."""

        def guessed(_: int, guess: str) -> None:
            if not self._guessed:
                warn(f"{place(self.name, line)}: {guess}.")
            self._guessed = True

        try:  # the space keeps the first bytes from being taken for a byte-order mark
            return "".join(decode([b" " + text.encode(errors="surrogateescape")], "", guessed))[1:]
        except SourceError:
            fault = "the sentence is neither UTF-8 nor Windows-1252. Save the file as UTF-8."
            raise SourceError(f"{place(self.name, line)}: {fault}") from None

    def encoded(self, text: str) -> bytes:
        """The next piece of a copy of the file."""
        text, self._mark = self._mark + text, ""
        return text.encode(self._encoding, "surrogateescape")


def files_in(path: Path) -> list[Path]:
    """A file, or the files in a folder and below it, but for hidden ones."""
    if path == STANDARD_STREAM or not path.is_dir():
        return [path]
    inside = (file for file in path.rglob("*") if file.is_file())
    return sorted(f for f in inside if not any(part[0] == "." for part in f.relative_to(path).parts))


@contextmanager
def writing(path: Path) -> Iterator[IO[bytes]]:
    """A file that appears whole or not at all, compressed if its name says so."""
    if path == STANDARD_STREAM:
        yield sys.stdout.buffer
        return
    opening = COMPRESSIONS[path.suffix][1] if path.suffix in COMPRESSIONS else open
    with replacing(path) as draft, opening(draft, "wb") as file:
        yield file
