"""A file of pairs: two columns of words or synsets, as an editor or a spreadsheet saves them."""

import csv
import logging
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from lexgraph.schema import limits
from lexgraph.schema.decoding import decode
from lexgraph.schema.errors import LimitError, SourceError, place

Rows = list[tuple[int, list[str]]]
Note = Callable[[str], None]

_LOG = logging.getLogger("lexgraph")
_DELIMITERS = "\t;,|"  # in a tie the earlier wins, for a comma may be a decimal mark
_LINES_SAMPLED = 100
_MOST_ABOVE_HEADER = 10
_COLUMN = re.compile(r"(?:w|word|synset|sense|term|lemma|concept|item|col|column)[ _.-]?([012ab])")
_HEADERS_OR_WORDS = (["a", "b"], ["first", "second"], ["left", "right"], ["source", "target"])
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)")
_NO_RATING = ("na", "n/a", "#n/a", "nan", "null", "none", "?", "-")
_SPREADSHEETS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")


def read_pairs(file: Path, note: Note = _LOG.warning) -> list[tuple[str, str]]:
    """The pair on each line, after any title and header. `note` hears of whatever had to be assumed."""
    rows = _rows(_lines(file, note), file)
    start, first, second = _layout(rows, file, note)
    pairs = []
    for number, cells in rows[start:]:
        if len(cells) <= max(first, second) or not (cells[first] and cells[second]):
            raise SourceError(
                f"{place(file, number)}: expected two words or synsets. "
                "Separate them as on the other lines, with a tab, a comma or a semicolon."
            )
        pairs.append((cells[first], cells[second]))
    if not pairs:
        raise SourceError(f"{file} holds no pair. Give it two columns, with a tab, a comma or a semicolon.")
    return pairs


def _lines(file: Path, note: Note) -> list[str]:
    content = bytearray()
    try:
        with file.expanduser().open("rb") as stream:
            for piece in iter(partial(stream.read, 2**20), b""):
                content += piece
                if len(content) > limits.WHOLE_FILE:
                    raise LimitError(f"{file} passes the limit of {limits.WHOLE_FILE:,} bytes. Split it.")
    except OSError as error:
        raise SourceError(f"Cannot read {file}: {error.strerror}. Name a file with two columns.") from None
    if content.startswith(_SPREADSHEETS):
        raise SourceError(f"{file} is a workbook or is compressed. Save it as plain CSV.")
    pieces = decode([bytes(content)], file, lambda line, guess: note(f"{place(file, line)}: {guess}."))
    return "".join(pieces).rstrip("\x1a").split("\n")


def _rows(lines: list[str], file: Path) -> Rows:
    """The number and cells of each line that has any, comments apart."""
    numbered = [
        (number, line)
        for number, line in enumerate(lines, 1)
        if line.strip() and not line.startswith(("#", "sep="))
    ]
    sample = numbered[:_LINES_SAMPLED]
    fit = {mark: sum(len(cells) > 1 for _, cells in _split(sample, mark, file)) for mark in _DELIMITERS}
    delimiter = max(fit, key=fit.__getitem__)
    if not fit[delimiter]:  # spaces will do, as long as no word has one
        spaced = [(number, line.split()) for number, line in numbered]
        unfit = [n for n, cells in spaced if len(cells) < 2 or not all(map(_NUMBER.fullmatch, cells[2:]))]
        if not unfit:
            return spaced
        if len(unfit) < len(spaced):
            raise SourceError(
                f"{place(file, unfit[0])}: expected two words with a space between them. "
                "If a word has a space in it, separate the columns with a tab, a comma or a semicolon."
            )
    return _split(numbered, delimiter, file)


def _split(numbered: list[tuple[int, str]], delimiter: str, file: Path) -> Rows:
    rows = []
    for number, line in numbered:
        # Line by line, so that a stray quote cannot swallow the lines after it.
        try:
            quoted = '"' in line and next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error as error:
            raise SourceError(f"{place(file, number)}: {error}. Check that this is the right file.") from None
        cells = [cell.strip() for cell in quoted or line.split(delimiter)]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append((number, cells))
    return rows


def _layout(rows: Rows, file: Path, note: Note) -> tuple[int, int, int]:
    """The row at which the pairs begin, and their two columns."""
    for at, (number, cells) in enumerate(rows[:_MOST_ABOVE_HEADER]):
        named = sorted((m[1], i) for i, cell in enumerate(cells) if (m := _COLUMN.fullmatch(cell.lower())))
        if len(named) == 2:
            return at + 1, named[0][1], named[1][1]
        if len(cells) > 1 and {"word1", "word2"} & {cell.lower() for cell in cells} and len(named) == 1:
            raise SourceError(f"{place(file, number)}: the header names one column of words. Give it two.")
    start = next((at for at, (_, cells) in enumerate(rows) if len(cells) > 1), len(rows))
    if start == len(rows):
        return start, 0, 1
    for number, cells in rows[:start]:
        note(f"{place(file, number)}: {cells[0][:40]!r} was taken for a title.")
    (number, cells), below = rows[start], [cells for _, cells in rows[start + 1 : start + _LINES_SAMPLED]]
    # A spreadsheet may leave a margin, and pandas numbers its rows.
    first = 0
    while below and all(len(row) > first + 2 and not row[first].strip("0123456789") for row in below):
        first += 1
    names = [cell.lower() for cell in cells[first:]]
    scored = bool(below) and all(len(row) > first + 2 and _NUMBER.fullmatch(row[-1]) for row in below)
    if len(names) > 2 and (_NUMBER.fullmatch(names[-1]) or names[-1] in _NO_RATING):
        return start, first, first + 1
    if names[:2] == ["a", "b"]:
        return start + 1, first, first + 1
    if names[:2] in _HEADERS_OR_WORDS or (scored and len(names) > 2):
        note(f"{place(file, number)}: taken for a header. If it is a pair, put word1 and word2 above it.")
        return start + 1, first, first + 1
    return start, first, first + 1
