"""A file of things: a list, a column of a table, or an earlier result in any of its formats."""

import re
from collections.abc import Callable
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Any

import orjson

from lexgraph.schema.errors import SourceError, place

from .cells import DELIMITERS, NUMBER, Note, Rows, numbered_lines, split, without_summaries

_SAMPLED = 20
_MOST_ABOVE_HEADER = 10
_HEADERS = (  # of several, the earlier names its thing more exactly
    "id", "wnid", "sense", "synset", "offset", "roleset", "vn_class", "class", "frame", "key", "name",
    "thing", "word", "lemma", "token", "term", "verb", "predicate", "text", "item", "input",
)  # fmt: skip
_ID_THEN_GLOSS = re.compile(r"\S*\d{8}[^\s,;|]* +[^\s,;|]")  # as ImageNet lists its classes
_OFFSET = re.compile(r"\d{8,9}")


def read_things(file: Path, note: Note, known: Callable[[str], bool], column: str | None = None) -> list[str]:
    """The things in a file. Of several columns, `column` is read, or else the likeliest that has `known` things."""
    lines = numbered_lines(file, note)
    rows = _from_json(lines) or _from_table(lines, file)
    start, header = _header(rows, column, file, note)
    rows = without_summaries(rows[start:], file, note, headed=bool(header))
    if not rows:
        raise SourceError(f"{file} holds nothing to ask about. Put a word, a name or an id on each line.")
    at = _named(column, header, rows, file) if column else _likeliest(header, rows, known, file, note)
    return [cells[at] if at < len(cells) else "" for _, cells in rows]


def _from_json(lines: list[tuple[int, str]]) -> Rows:
    """A list of things or of records, a mapping to either, or a record on each line."""
    records: Any = []
    if lines and lines[0][1].lstrip().startswith(("[", "{")):
        with suppress(orjson.JSONDecodeError):
            records = [orjson.loads(line) for _, line in lines]
        with suppress(orjson.JSONDecodeError):
            whole = orjson.loads("\n".join(line for _, line in lines))
            is_record = isinstance(whole, dict) and any(name in _HEADERS for name in whole)
            records = [whole] if is_record else list(whole.values()) if isinstance(whole, dict) else whole
    if records and all(isinstance(record, dict) for record in records):
        records = [list(records[0]), *([record.get(name) for name in records[0]] for record in records)]
    table = (record if isinstance(record, list) else [record] for record in records)
    return [(0, ["" if cell is None else str(cell) for cell in cells] or [""]) for cells in table]


def _from_table(lines: list[tuple[int, str]], file: Path) -> Rows:
    sample = [line for _, line in lines[: 5 * _SAMPLED]]

    def mostly(test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(line)) for line in sample) > len(sample)

    if not mostly(lambda line: "\t" in line):
        if mostly(_ID_THEN_GLOSS.match):
            return [(number, line.split()[:1]) for number, line in lines]
        if sample[1:] and re.fullmatch(r"(  +\w+)+", sample[0]) and not sample[1].startswith(" "):
            # A table of our own with headings, each of which begins with its thing.
            return [(number, [line.split()[0].removesuffix(":")]) for number, line in lines if line[0] != " "]
        if sample and re.fullmatch(r"\w+(  +\w+)+", sample[0]) and mostly(lambda line: "  " in line):
            edges = [*(name.start() for name in re.finditer(r"\w+", sample[0])), None]  # a table of our own
            return [(number, [line[a:b].strip() for a, b in pairwise(edges)]) for number, line in lines]
    for mark in DELIMITERS:
        if mostly(lambda line: mark in line):  # noqa: B023
            return split(lines, mark, file)
    return [(number, [re.sub(r'^"(.+)"$', r"\1", line.strip())]) for number, line in lines]


def _title(cell: str) -> int:
    """The place of a column's name among those known, or a place after them all."""
    name = cell.lower().replace(" ", "_")
    names = (name, name.removesuffix("s"), name.removesuffix("_id"), name.removesuffix("_name"))
    return min((_HEADERS.index(name) for name in names if name in _HEADERS), default=len(_HEADERS))


def _header(rows: Rows, column: str | None, file: Path, note: Note) -> tuple[int, list[str]]:
    """The row at which the things begin, and the names above them."""
    wide = 2 * sum(len(cells) > 1 for _, cells in rows) > len(rows)
    top = [cells for _, cells in rows[:_MOST_ABOVE_HEADER]]
    # A title has one cell where the table has more, or several words above a list.
    first = next((at for at, cells in enumerate(top) if (len(cells) > 1 if wide else " " not in cells[0])), 0)
    below = [cells for _, cells in rows[first + 2 : first + _SAMPLED] or rows[first + 1 :]]
    figures = [at for at in range(max(map(len, top), default=0)) if _is_figures(_column(below, at))]

    def is_header(cells: list[str], *, by_name: bool) -> bool:
        over_figures = [cells[at] for at in figures if at < len(cells) and cells[at]]
        named = any(_title(cell) < len(_HEADERS) or cell == column for cell in cells)
        return not any(map(NUMBER.fullmatch, over_figures)) and (
            named if by_name else wide and bool(over_figures)
        )

    # Over figures, a row that groups the columns may stand above the one that names them.
    tried = [(first, True), *[(first + 1, True)] * bool(figures), (first, False)]
    found = next((at for at, by_name in tried if at < len(top) and is_header(top[at], by_name=by_name)), None)
    if found is None or (len(rows) == 1 and not wide):
        start, header = first * wide, []
    else:
        start, header = found, top[found]
        if rows[start][0] and not (wide and is_header(header, by_name=True)):
            note(f"{place(file, rows[start][0])}: {header[0][:40]!r} was taken for a header.")
    for number, title in rows[:start]:
        note(f"{place(file, number)}: {title[0][:40]!r} was taken for a title.")
    return start + bool(header), header


def _column(rows: list[list[str]], at: int) -> list[str]:
    return [cells[at] for cells in rows if at < len(cells) and cells[at]]


def _is_figures(cells: list[str]) -> bool:
    return bool(cells) and all(NUMBER.fullmatch(cell) and not _OFFSET.fullmatch(cell) for cell in cells)


def _named(column: str, header: list[str], rows: Rows, file: Path) -> int:
    if column.lower() in (names := [name.lower() for name in header]):
        return names.index(column.lower())
    width = max(len(cells) for _, cells in rows)
    if column in map(str, range(1, width + 1)):
        return int(column) - 1
    choices = ", ".join([*filter(None, header), f"1 to {width}"])
    raise SourceError(f"{file} has no column {column!r}. Choose from: {choices}.")


def _likeliest(header: list[str], rows: Rows, known: Callable[[str], bool], file: Path, note: Note) -> int:
    sample = [cells for _, cells in rows[:: len(rows) // _SAMPLED + 1]]
    columns = {
        at: cells
        for at in range(max(map(len, sample)))
        if (cells := _column(sample, at)) and not _is_figures(cells)
    }
    if len(columns) < 2:
        return next(iter(columns), 0)
    hits = {at: sum(map(known, cells)) for at, cells in columns.items()}
    names = dict(enumerate(header))

    def rank(at: int) -> tuple[bool, bool, int]:
        name = names.get(
            at, ""
        )  # a result's `frames` lists what goes with a row's thing, and is not that thing
        return 2 * hits[at] < max(hits.values()), name[:-1] in _HEADERS, _title(name)

    at = min(columns, key=rank)
    note(f"{file}: the things are those of column {names.get(at) or at + 1}. For another, give --column.")
    return at
