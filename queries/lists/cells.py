"""The lines and cells of a small table, as an editor or a spreadsheet saves it."""

import csv
import gzip
import re
import sys
import zlib
from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from math import isclose
from pathlib import Path

from lexgraph.schema import limits
from lexgraph.schema.decoding import decode
from lexgraph.schema.errors import LimitError, SourceError, place

Rows = list[tuple[int, list[str]]]
Note = Callable[[str], None]

STANDARD_INPUT = Path("standard input")
DELIMITERS = "\t;,|"  # in a tie the earlier wins, for a comma may be a decimal mark
NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)")

_SPREADSHEETS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b")
_TOTAL = re.compile(r"(?i)((grand |sub-?)?totals?|sum|mean|average):?")
_UNIT = re.compile(r"|-|%|units?|[(\[].*[)\]]")


def numbered_lines(file: Path, note: Note) -> list[tuple[int, str]]:
    """The lines that are neither blank nor comments."""
    content = bytearray()
    try:
        with (
            nullcontext(sys.stdin.buffer)
            if file is STANDARD_INPUT
            else (gzip.open if file.suffix == ".gz" else open)(file.expanduser(), "rb") as stream
        ):
            for piece in iter(partial(stream.read, 2**20), b""):
                content += piece
                if len(content) > limits.WHOLE_FILE:
                    raise LimitError(f"{file} passes the limit of {limits.WHOLE_FILE:,} bytes. Split it.")
    except (OSError, EOFError, zlib.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise SourceError(f"Cannot read {file}: {reason}. Name a text or CSV file.") from None
    if content.startswith(_SPREADSHEETS):
        raise SourceError(f"{file} is a workbook or is compressed. Save it as plain CSV.")
    pieces = decode([bytes(content)], file, lambda line, guess: note(f"{place(file, line)}: {guess}."))
    lines = enumerate("".join(pieces).rstrip("\x1a").split("\n"), 1)
    return [(number, line) for number, line in lines if line.strip() and not line.startswith(("#", "sep="))]


def split(numbered: list[tuple[int, str]], delimiter: str, file: Path) -> Rows:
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


def without_summaries(rows: Rows, file: Path, note: Note, *, headed: bool) -> Rows:
    """`rows`, less one of units under the header and those of totals at the end."""
    start, end = int(headed and len(rows) > 1 and _is_units(rows)), len(rows)
    while end > start + 1 and _is_total(rows[end - 1][1], rows[start : end - 1]):
        end -= 1
    for kind, left_out in (("units", rows[:start]), ("totals", rows[end:])):
        for number, cells in left_out:
            note(f"{place(file, number)}: 1 row of {kind} was left out ({' '.join(cells).strip()[:40]}).")
    return rows[start:end]


def _is_units(rows: Rows) -> bool:
    """Whether the first row has only units, or words like `ms` above numbers and nothing else."""
    cells, below = rows[0][1], [cells for _, cells in rows[1:20]]
    worded = [at for at, cell in enumerate(cells) if not _UNIT.fullmatch(cell)]
    return all(
        not NUMBER.fullmatch(cells[at]) and all(NUMBER.fullmatch("".join(row[at : at + 1])) for row in below)
        for at in worded
    )


def _is_total(cells: list[str], above: Rows) -> bool:
    """ "total" is a word too. It is a sum if the figures add up, or if it is written unlike the words above it."""
    at, *others = [at for at, cell in enumerate(cells) if any(map(str.isalpha, cell))] or [0]
    if others or not _TOTAL.fullmatch(cells[at]):
        return False

    def column(at: int) -> list[str]:
        return [row[at] for _, row in above if len(row) > at]

    if cells[at][0].isupper() and not all(cell[:1].isupper() for cell in column(at)):
        return True
    sums = ((_figure(cell), sum(map(_figure, column(at)))) for at, cell in enumerate(cells))
    return len(above) > 1 and any(figure and isclose(figure, total) for figure, total in sums)


def _figure(cell: str) -> float:
    return float(cell.replace(",", ".")) if NUMBER.fullmatch(cell) else 0.0
