"""From bytes to text, however the file was saved. Sources and files of pairs are decoded alike."""

import codecs
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from .errors import SourceError, StrPath, place

Warn = Callable[[int, str], None]
"""Hears of a guess: the line, and what was assumed."""

_MARKS = {  # UTF-32's begins like UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^<>]*encoding\s*=\s*["']([\w.-]+)""")
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_WESTERN = re.compile(r"[^\ufffd]{1,2}|\w{3}")  # a longer run is Cyrillic, Greek or East Asian
_WORD = re.compile(r'[^\s<>"]{0,20}[\udc80-\udcff][^\s<>"]{0,20}')
_LAST_LETTER = re.compile(r"[\x00-\x7f][^\x00-\x7f]*\Z")
_HELD_BACK = 256


def encoding_of(start: bytes) -> str:
    """The encoding that a file's first bytes mark or declare, or else UTF-8."""
    for mark, name in _MARKS.items():
        if start.startswith(mark):
            return name
    even, odd = start[:64:2], start[1:64:2]
    if odd.count(0) > len(odd) / 2 and 0 not in even:
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and 0 not in odd:
        return "utf-16-be"
    return _declared(start) or "utf-8"


def _declared(start: bytes) -> str | None:
    """What an XML declaration says, unless the bytes belie it: editors re-encode a file and leave that line."""
    if not (declaration := _DECLARED.match(start)):
        return None
    name = declaration[1].decode()
    try:
        if b"<?xml ".decode(name) != "<?xml ":
            return None
    except (LookupError, UnicodeError):
        return None
    as_utf8 = codecs.utf_8_decode(start, "surrogateescape", False)[0]
    return name if as_utf8.isascii() or _STRAY_BYTES.search(as_utf8) else None


def decode(chunks: Iterable[bytes], file: StrPath, warn: Warn) -> Iterator[str]:
    """Text in pieces, with composed accents and with line feeds for line ends.

    Bytes that are not UTF-8 in a file that names no other encoding are read as Windows-1252, and `warn`
    hears of the first. If they cannot be that, the file is refused.
    """
    chunks = iter(chunks)
    first = next(chunks, b"")
    encoding = codecs.lookup(encoding_of(first)).name
    errors = "surrogateescape" if encoding.startswith("utf-8") else "strict"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), translate=True)
    line, held, warned = 1, "", False
    for chunk in chain([first], chunks, [None]):
        try:
            text = held + decoder.decode(chunk or b"", final=chunk is None)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError):
                line += (held + error.object[: error.start].decode(error.encoding, "replace")).count("\n")
            raise SourceError(
                f"{place(file, line)}: the text stops being {encoding.upper()} here. "
                "Save the file as UTF-8, or get it again if it is cut short."
            ) from None
        # The next piece may begin with an accent for the last letter of this one.
        last = None if chunk is None else _LAST_LETTER.search(text, max(len(text) - _HELD_BACK, 0))
        text, held = (text[: last.start()], last[0]) if last else (text, "")
        if not text.isascii():
            if not _is_unicode(text):
                text, warned = _as_western(text, file, line, None if warned else warn), True
            text = unicodedata.normalize("NFC", text)
        line += text.count("\n")
        if text:
            yield text


def _is_unicode(text: str) -> bool:
    try:
        text.encode()  # many times quicker than a search for surrogates
    except UnicodeEncodeError:
        return False
    return True


def _as_western(text: str, file: StrPath, line: int, warn: Warn | None) -> str:
    def western(stray: re.Match[str]) -> str:
        read = stray[0].encode(errors="surrogateescape").decode("cp1252", "replace")
        if not _WESTERN.fullmatch(read):
            where = place(file, line + text.count("\n", 0, stray.start()))
            raise SourceError(f"{where}: the text is neither UTF-8 nor Windows-1252. Save the file as UTF-8.")
        return read

    mended = _STRAY_BYTES.sub(western, text)
    if warn and (word := _WORD.search(text)):
        warn(
            line + text.count("\n", 0, word.start()),
            f"it is not UTF-8, and was read as Windows-1252 ({mended[word.start() : word.end()]!r}); "
            "if that is wrong, save it as UTF-8",
        )
    return mended
