"""A file of things: a list, a column of a table, or an earlier result in any of its formats."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import product
from pathlib import Path

from lexgraph.schema.errors import SourceError, place

from . import layouts
from .cells import NUMBER, Note, Rows, numbered_lines, without_summaries

_SAMPLED = 20
_MOST_ABOVE_HEADER = 10
_HEADERS = (  # of several, the earlier names its thing more exactly
    "id", "wnid", "sense", "synset", "offset", "roleset", "vn_class", "class", "frame", "key", "name",
    "thing", "word", "lemma", "token", "term", "verb", "predicate", "text", "item", "input",
)  # fmt: skip
_OFFSET = re.compile(r"\d{7,9}")
_NUMERAL = re.compile("[0-9]{1,9}")
_WHOLE = re.compile(r"[0-9]{1,8}(\.0)?")
_POS = re.compile("[nvasr]")


def read_things(
    file: Path, note: Note, known: Callable[[str], bool], column: str | None = None
) -> Sequence[str | int]:
    """The things in a file. Of several columns, `column` is read, or else the likeliest that has `known` things."""
    lines = numbered_lines(file, note)
    if table := layouts.of_json(lines, _HEADERS):
        header, rows = table
    else:
        rows = layouts.of_text(lines, file, note, known)
        start, header = _header(rows, column, file, note, known)
        rows = without_summaries(rows[start:], file, note, headed=bool(header))
    if not rows:
        raise SourceError(f"{file} holds nothing to ask about. Put a word, a name or an id on each line.")
    if len(rows) == 1 and not (header or column) and all(map(known, rows[0][1])):
        return rows[0][1]
    if not column and (named := _offsets_with_pos(rows, known)):
        note(f"{file}: the things are its offsets with their parts of speech. For one column, give --column.")
        return named
    at = _named(column, header, rows, file) if column else _likeliest(header, rows, known, file, note)
    things = [cells[at] if at < len(cells) else "" for _, cells in rows]
    if all(map(_NUMERAL.fullmatch, things)):  # as a number, an offset that has lost its zeros is still one
        return [thing if thing[0] == "0" or known(thing) else int(thing) for thing in things]
    return things


def _offsets_with_pos(rows: Rows, known: Callable[[str], bool]) -> list[str]:
    """As SentiWordNet names synsets: an offset alone may be that of a noun and of a verb."""
    sample = [cells for _, cells in rows[:_SAMPLED]]

    def columns(pattern: re.Pattern[str]) -> list[int]:
        hits = Counter(at for cells in sample for at, cell in enumerate(cells) if pattern.fullmatch(cell))
        return [at for at in sorted(hits) if 2 * hits[at] > len(sample)]

    def named(cells: list[str], offset: int, pos: int) -> str:
        return f"{cells[offset].removesuffix('.0'):0>8}-{cells[pos]}" if len(cells) > max(offset, pos) else ""

    for places in product(columns(_WHOLE), columns(_POS)):
        if 2 * sum(known(named(cells, *places)) for cells in sample) > len(sample):
            return [named(cells, *places) for _, cells in rows]
    return []


def _title(cell: str) -> int:
    """The place of a column's name among those known, or a place after them all."""
    name = cell.lower().replace(" ", "_")
    names = (name, name.removesuffix("s"), name.removesuffix("_id"), name.removesuffix("_name"))
    return min((_HEADERS.index(name) for name in names if name in _HEADERS), default=len(_HEADERS))


def _header(
    rows: Rows, column: str | None, file: Path, note: Note, known: Callable[[str], bool]
) -> tuple[int, list[str]]:
    """The row at which the things begin, and the names above them."""
    wide = 2 * sum(len(cells) > 1 for _, cells in rows) > len(rows)
    top = [cells for _, cells in rows[:_MOST_ABOVE_HEADER]]
    # A title has one cell where the table has more, or several words above a list.
    untitled = (len(cells) > 1 if wide else " " not in cells[0] or known(cells[0]) for cells in top)
    first = next((at for at, found in enumerate(untitled) if found), 0)
    below = [cells for _, cells in rows[first + 2 : first + _SAMPLED] or rows[first + 1 :]]
    figures = [at for at in range(max(map(len, top), default=0)) if _is_figures(_column(below, at))]

    def is_header(cells: list[str], *, by_name: bool) -> bool:
        over_figures = [cells[at] for at in figures if at < len(cells) and cells[at]]
        if any(cell in _column(below, at) for at, cell in enumerate(cells)) and wide and column not in cells:
            return False  # as in `name, n` above `dog, n`
        named = any(_title(cell) < len(_HEADERS) or cell == column for cell in cells)
        return not any(map(NUMBER.fullmatch, over_figures)) and (
            named if by_name else wide and bool(over_figures)
        )

    # Over figures, a row that groups the columns may stand above the one that names them.
    tried = [(first, True), *[(first + 1, True)] * bool(figures), (first, False)]
    found = next((at for at, by_name in tried if at < len(top) and is_header(top[at], by_name=by_name)), None)
    if found is None or (not wide and (len(rows) == 1 or column == "1")):
        start, header = first * wide, []
    else:
        start, header = found, top[found]
        if rows[start][0] and not (wide and is_header(header, by_name=True)):
            cure = "" if wide else " To ask about it too, give --column 1."
            note(f"{place(file, rows[start][0])}: {header[0][:40]!r} was taken for a header.{cure}")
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
        if (cells := _column(sample, at)) and not _is_figures(cells) and not all(map(_POS.fullmatch, cells))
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
