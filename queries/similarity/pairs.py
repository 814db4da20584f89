"""A file of pairs: two columns of words or synsets, as an editor or a spreadsheet saves them."""

import logging
import re
from pathlib import Path

from lexgraph.schema.errors import SourceError, place

from ..lists.cells import DELIMITERS, NUMBER, Note, Rows, numbered_lines, split, without_summaries

_LOG = logging.getLogger("lexgraph")
_LINES_SAMPLED = 100
_MOST_ABOVE_HEADER = 10
_COLUMN = re.compile(r"(?:w|word|synset|sense|term|lemma|concept|item|col|column)[ _.-]?([012ab])")
_HEADERS_OR_WORDS = (["a", "b"], ["first", "second"], ["left", "right"], ["source", "target"])
_NO_RATING = ("na", "n/a", "#n/a", "nan", "null", "none", "?", "-")


def read_pairs(file: Path, note: Note = _LOG.warning) -> list[tuple[str, str]]:
    """The pair on each line, after any title and header. `note` hears of whatever had to be assumed."""
    rows = _rows(numbered_lines(file, note), file)
    start, first, second = _layout(rows, file, note)
    pairs = []
    for number, cells in without_summaries(rows[start:], file, note, headed=start > 0):
        if len(cells) <= max(first, second) or not (cells[first] and cells[second]):
            raise SourceError(
                f"{place(file, number)}: expected two words or synsets. "
                "Separate them as on the other lines, with a tab, a comma or a semicolon."
            )
        pairs.append((cells[first], cells[second]))
    if not pairs:
        raise SourceError(f"{file} holds no pair. Give it two columns, with a tab, a comma or a semicolon.")
    return pairs


def _rows(numbered: list[tuple[int, str]], file: Path) -> Rows:
    """The number and cells of each line that has any."""
    sample = numbered[:_LINES_SAMPLED]
    fit = {mark: sum(len(cells) > 1 for _, cells in split(sample, mark, file)) for mark in DELIMITERS}
    delimiter = max(fit, key=fit.__getitem__)
    if not fit[delimiter]:  # spaces will do, as long as no word has one
        spaced = [(number, line.split()) for number, line in numbered]
        unfit = [n for n, cells in spaced if len(cells) < 2 or not all(map(NUMBER.fullmatch, cells[2:]))]
        if not unfit:
            return spaced
        if len(unfit) < len(spaced):
            raise SourceError(
                f"{place(file, unfit[0])}: expected two words with a space between them. "
                "If a word has a space in it, separate the columns with a tab, a comma or a semicolon."
            )
    return split(numbered, delimiter, file)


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
    scored = bool(below) and all(len(row) > first + 2 and NUMBER.fullmatch(row[-1]) for row in below)
    if len(names) > 2 and (NUMBER.fullmatch(names[-1]) or names[-1] in _NO_RATING):
        return start, first, first + 1
    if names[:2] == ["a", "b"]:
        return start + 1, first, first + 1
    if names[:2] in _HEADERS_OR_WORDS or (scored and len(names) > 2):
        note(f"{place(file, number)}: taken for a header. If it is a pair, put word1 and word2 above it.")
        return start + 1, first, first + 1
    return start, first, first + 1
