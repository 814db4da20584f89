"""A table with a column of rolesets and one of roles, as a program or a spreadsheet saves it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import accumulate

from ..corpus import DamageError, Format, Line, Passage, Proposition, Sentence, Spot, argument, spelled
from .columns import BLANK

_DELIMITERS = "\t,;| "
_ROLESET = re.compile(r"[^\W\d][\w'.:-]*[.-](\d\d\d?|LV)")
_HEADINGS = {
    "roleset": ("roleset", "rolesetid", "pbroleset", "propbankroleset", "frameset", "sense"),
    "role": ("role", "pbrole", "propbankrole", "arg", "label", "argument"),
    "sentence": ("sentence", "sentenceid", "sentid"),
    "word": ("predicate", "verb", "lemma"),
    "position": ("position",),
    "text": ("text", "words", "span", "phrase"),
}
_MOST_ABOVE_HEADER = 30
_MOST_LINES_IN_A_CELL = 100


@cache
def _cell(delimiter: str) -> re.Pattern[str]:
    """As the `csv` module reads a cell; but that does not tell where it stands."""
    mark, space = (" +", "") if delimiter == " " else (re.escape(delimiter), " *")
    plain = rf"[^{re.escape(delimiter)}\r\n\x1a]*"
    return re.compile(rf'(?:^ *|{mark}){space}(?:"((?:[^"]|"")*+)"{space}(?={mark}|[\r\n\x1a]|\Z)|({plain}))')


def _cells(record: str, delimiter: str) -> list[tuple[str, Spot]]:
    found = []
    for cell in _cell(delimiter).finditer(record):
        group = 2 if cell[1] is None else 1
        value = cell[group].strip()
        start = cell.start(group) + cell[group].find(value)
        found.append((value.replace('""', '"') if group == 1 else value, (start, start + len(value))))
    return found


def recognise(start: list[Line]) -> Format | None:
    """By its headings, or else by a row that has a roleset and a role."""
    for find in (_headed, _unheaded):
        for number, line in start[:_MOST_ABOVE_HEADER]:
            for delimiter in _DELIMITERS:
                values = [value for value, _ in _cells(line, delimiter)]
                columns = find(values) if not line.startswith("# ") else {}
                if {"roleset", "role"} <= columns.keys() and (delimiter != " " or len(values) <= 8):
                    first = number + 1 if find is _headed else number
                    if find is _unheaded:
                        first, columns = _with_header(start[:number], delimiter, columns)
                    table = _Table(delimiter, columns, first)
                    return Format("table", table.passages, table.read)
    return None


def _headed(values: list[str]) -> dict[str, int]:
    keys = [re.sub(r"[\W_]", "", value.lower()) for value in values]
    named = {name: [keys.index(h) for h in headings if h in keys] for name, headings in _HEADINGS.items()}
    return {name: places[0] for name, places in named.items() if places}


def _unheaded(values: list[str]) -> dict[str, int]:
    tests: dict[str, Callable[[str], object]] = {"roleset": _ROLESET.fullmatch, "role": spelled}
    return {name: at for name, fits in tests.items() for at, value in enumerate(values) if fits(value)}


def _with_header(lines: list[Line], delimiter: str, columns: dict[str, int]) -> tuple[int, dict[str, int]]:
    """The first line with a roleset in its column, and what the line above calls the other columns."""
    above: list[str] = []
    for number, line in lines:
        values = [value for value, _ in _cells(line, delimiter)]
        if _ROLESET.fullmatch("".join(values[columns["roleset"] :][:1])):
            named = {name: at for name, at in _headed(above).items() if at not in columns.values()}
            return number, named | columns
        above = values
    return lines[-1][0], columns


@dataclass
class _Table:
    delimiter: str
    columns: dict[str, int]
    first: int
    """The line at which the rows begin."""

    def _records(self, lines: Iterable[Line]) -> Iterator[Line]:
        """Lines, joined where a quoted cell holds a line end."""
        held: list[Line] = []
        for line in lines:
            held.append(line)
            text = "".join(piece for _, piece in held)
            unclosed = '"' in text and any(
                cell[2] and re.fullmatch(r'"(?:[^"]|"")*+', text[cell.start(2) :])
                for cell in _cell(self.delimiter).finditer(text)
            )
            if not unclosed and (len(held) == 1 or len(self._row(text)) == len(self.columns)):
                yield held[0][0], text
            elif unclosed and len(held) < _MOST_LINES_IN_A_CELL:
                continue
            else:  # a stray quote
                yield from held
            held = []
        yield from held

    def _row(self, record: str) -> dict[str, tuple[str, Spot]]:
        cells = _cells(record, self.delimiter)
        return {name: cells[at] for name, at in self.columns.items() if at < len(cells)}

    def _is_row(self, number: int, record: str) -> bool:
        return number >= self.first and record.strip(BLANK + self.delimiter + '"')[:2] not in ("", "#", "# ")

    def passages(self, lines: Iterable[Line]) -> Iterator[Passage]:
        """Rows that follow one another and name the same sentence; or else each row alone."""
        passage: Passage = []
        last = None
        for record in self._records(lines):
            sentence = last
            if "sentence" in self.columns and self._is_row(*record):
                sentence = self._row(record[1]).get("sentence", ("",))[0]
            if passage and (not sentence or sentence != last or len(passage) >= 1000):
                yield passage
                passage = []
            passage.append(record)
            last = sentence
        if passage:
            yield passage

    def read(self, passage: Passage) -> Sentence | None:
        found: list[Proposition] = []
        last = None
        offsets = accumulate((len(record) for _, record in passage), initial=0)
        for (number, record), offset in zip(passage, offsets, strict=False):
            if not self._is_row(number, record):
                continue
            row = self._row(record)
            if "roleset" not in row:
                raise DamageError("it ends before the column of rolesets", number)
            values = {name: value for name, (value, _) in row.items() if value}
            roleset, (start, end) = row["roleset"]
            spot = offset + start, offset + end
            word, position, text = values.get("word"), values.get("position"), values.get("text")
            if last == (last := (word, position, roleset)):
                found[-1].more_spots.append(spot)
            else:
                found.append(Proposition(word, position or str(number), roleset, spot))
            if (label := values.get("role", "V")).upper() not in ("V", "REL"):
                new = argument(label, offset + row["role"][1][0], text, (text or "").partition(" ")[0])
                new.role = f"ARG{label}" if label.isdecimal() else new.role
                found[-1].arguments.append(new)
        return Sentence(values.get("sentence"), found) if found else None
