"""A table with a column of rolesets and one of roles, as a program or a spreadsheet saves it."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, chain

from ..corpus import (
    Argument,
    DamageError,
    Format,
    Line,
    Passage,
    Proposition,
    Sentence,
    Spot,
    argument,
    spelled,
)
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
_SENSE = re.compile(r"\d\d?")
_SHORT_ROLE = re.compile(
    r"(?P<number>\d)(?:\.0)?|(?:M-)?(?P<kind>ADV|CAU|COM|DIR|DIS|EXT|GOL|LOC|MNR|MOD|NEG|PRP|TMP)"
)
_FITS: dict[str, Callable[[str], object]] = {
    "roleset": lambda cell: _ROLESET.fullmatch(cell) or _SENSE.fullmatch(cell),
    "role": lambda cell: spelled(cell) or _SHORT_ROLE.fullmatch(cell) or cell.startswith(("B-A", "I-A")),
}
_NO_ROW = re.compile(r'# |\s*\[?\{"')  # a comment, or JSON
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
    """By headings that its cells bear out, or else by a row that has a roleset and a role, or by headings alone."""
    tried = [
        (number, delimiter, values)
        for number, line in start[:_MOST_ABOVE_HEADER]
        for delimiter in _DELIMITERS * (not _NO_ROW.match(line))
        for values in [_values(line, delimiter)]
        if delimiter != " " or (len(values) <= 8 and "(" not in line)
    ]
    headed = [(n, delimiter, values) for n, delimiter, values in tried if _is_enough(_headed(values))]
    tables = chain(
        (_Table(d, _headed(values, _rows(start[n:], d)), n + 1) for n, d, values in headed),
        (
            _Table(d, *_with_header(start[:n], d, own))
            for n, d, values in tried
            if _is_enough(own := _unheaded(values))
        ),
        (_Table(d, _headed(values), n + 1) for n, d, values in headed),
    )
    return next((Format("table", t.passages, t.read) for t in tables if _is_enough(t.columns)), None)


def _is_enough(columns: dict[str, int]) -> bool:
    return _FITS.keys() <= columns.keys()


def _rows(lines: list[Line], delimiter: str) -> list[list[str]]:
    """The first few, with and without regard to line ends inside quotes."""
    texts = [line for _, line in lines[:_MOST_ABOVE_HEADER]]
    rows = [_values(text, delimiter) for text in texts]
    with suppress(csv.Error):
        rows += csv.reader(texts, delimiter=delimiter)
    return rows


def _values(record: str, delimiter: str) -> list[str]:
    return [value for value, _ in _cells(record, delimiter)]


def _headed(values: list[str], below: Sequence[list[str]] = ()) -> dict[str, int]:
    """The columns that these headings name. Of the rows `below`, if any, one must have a roleset or role there."""
    keys = [re.sub(r"[\W_]", "", value.lower()) for value in values]
    named = {name: [keys.index(h) for h in headings if h in keys] for name, headings in _HEADINGS.items()}
    if below:
        for name, fits in _FITS.items():
            named[name] = [at for at in named[name] if any(fits("".join(row[at : at + 1])) for row in below)]
    return {name: places[0] for name, places in named.items() if places}


def _unheaded(values: list[str]) -> dict[str, int]:
    tests: dict[str, Callable[[str], object]] = {"roleset": _ROLESET.fullmatch, "role": spelled}
    return {name: at for name, fits in tests.items() for at, value in enumerate(values) if fits(value)}


def _with_header(lines: list[Line], delimiter: str, columns: dict[str, int]) -> tuple[dict[str, int], int]:
    """The columns, with what the line above calls the others, and the first line with a roleset in its column."""
    above: list[str] = []
    for number, line in lines:
        values = _values(line, delimiter)
        if _ROLESET.fullmatch("".join(values[columns["roleset"] :][:1])):
            named = {name: at for name, at in _headed(above).items() if at not in columns.values()}
            return named | columns, number
        above = values
    return columns, lines[-1][0]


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
            if held and self._has_labels(held[0][1]) and self._has_labels(line[1]):  # the quote was a token
                yield from held
                held = []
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

    def _has_labels(self, record: str) -> bool:
        row = self._row(record)
        return all(name in row and fits(row[name][0]) for name, fits in _FITS.items())

    def _is_row(self, number: int, record: str) -> bool:
        start = record.strip(BLANK + self.delimiter + '"')[:2]
        return number >= self.first and bool(start) and (start not in ("#", "# ") or self._has_labels(record))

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
            if word and _SENSE.fullmatch(roleset):
                roleset = f"{word}.{roleset:0>2}"
            if last == (last := (word, position, roleset)):
                found[-1].more_spots.append(spot)
            else:
                found.append(Proposition(word, position or str(number), roleset, spot))
            if (label := values.get("role", "V")).upper() not in ("V", "REL", "B-V", "I-V", "O"):
                found[-1].arguments.append(_argument(label, offset + row["role"][1][0], text))
        return Sentence(values.get("sentence"), found) if found else None


def _argument(label: str, start: int, text: str | None) -> Argument:
    """A table may also have a tagger's `B-ARG0`, or only the number or the function."""
    tag = 2 * label.startswith(("B-", "I-"))
    found = argument(label[tag:], start + tag, text, (text or "").partition(" ")[0])
    if short := _SHORT_ROLE.fullmatch(label):
        found.role = f"ARG{short['number'] or 'M-' + short['kind']}"
    return found
