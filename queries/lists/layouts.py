"""The ways in which lines may hold things: as JSON, as a table, as a list with counts or glosses, or as text."""

import re
from collections.abc import Callable, Container, Iterable, Iterator
from contextlib import suppress
from itertools import chain, pairwise
from pathlib import Path
from typing import Any

import orjson

from .cells import DELIMITERS, Note, Rows, split

Lines = list[tuple[int, str]]

_SAMPLED = 100
_TOKENS = ("tokens", "words")
_ID_THEN_GLOSS = re.compile(r"\S*\d{8}[^\s,;|]* +[^\s,;|]")  # as ImageNet lists its classes
_COUNTED = (re.compile(r" *(\d+) +(\S.*)"), re.compile(r"([^,;|]*[^\s,;|]) +(\d+)"))
_SENTENCE = re.compile(r"\W?[A-Z][^\s,;|]*(,? [^\s,;|]+)+[.!?]\W?")
_PUNCTUATION = '.,;:!?"()\u201c\u201d'
_ROLESET = re.compile(r"(?<=  )\w\S*\.\d\d(?=  )")


def of_json(lines: Lines, headers: Container[str]) -> tuple[list[str], Rows] | None:
    """The header and rows of a list of things or of records, of a mapping, or of a record on each line."""
    records: Any = []
    if lines and lines[0][1].lstrip().startswith(("[", "{")):
        with suppress(orjson.JSONDecodeError):
            records = [orjson.loads(line) for _, line in lines]
        with suppress(orjson.JSONDecodeError):
            records = orjson.loads("\n".join(line for _, line in lines))
    if keyed := isinstance(records, dict):
        records = _of_mapping(records, headers)
    header = list(records[0]) if records and all(isinstance(record, dict) for record in records) else []
    if tokens := next(
        (name for name in _TOKENS if name in header and isinstance(records[0][name], list)), ""
    ):
        header, records = [], list(chain.from_iterable(record.get(tokens) or () for record in records))
    elif not keyed and _are_sentences(records):
        records = list(chain.from_iterable(records))
    elif header:
        records = [list(map(record.get, header)) for record in records]
    table = (record if isinstance(record, list) else [record] for record in records)
    return (header, [(0, list(map(_cell, cells)) or [""]) for cells in table]) if records else None


def _are_sentences(records: list[Any]) -> bool:
    """Lists of words that differ in length, as a table's rows do not."""
    are_lists = all(isinstance(r, list) and all(isinstance(t, str) for t in r) for r in records)
    return are_lists and len(set(map(len, records))) > 1


def _of_mapping(mapping: dict[str, Any], headers: Container[str]) -> list[Any]:
    """One record, one list under a name, or a row for each key: the things may be the keys or the values."""
    values = list(mapping.values())
    if len(values) == 1 and isinstance(values[0], list) and not next(iter(mapping)).isdecimal():
        return values[0]
    if any(name in headers and isinstance(value, str) for name, value in mapping.items()):
        return [mapping]
    if all(isinstance(value, dict) for value in values):
        return [{"key": key, **value} for key, value in mapping.items()]
    return [[key, *(value if isinstance(value, list) else [value])] for key, value in mapping.items()]


def _cell(value: Any) -> str:
    """Of a list, such as a path, the first."""
    if isinstance(value, list):
        return _cell(value[0]) if value else ""
    return "" if value is None else str(value)


def of_text(lines: Lines, file: Path, note: Note, known: Callable[[str], bool]) -> Rows:
    sample = [line.rstrip() for _, line in lines[:_SAMPLED]]

    def mostly(test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(line)) for line in sample) > len(sample)

    def by_token(tokens: Callable[[str], Iterable[str]]) -> Rows:
        note(f"{file} is read as text, a token at a time.")
        return [(number, [token]) for number, line in lines for token in tokens(line)]

    if mostly(lambda line: "\t" in line):
        return split(lines, "\t", file)
    if mostly(_ID_THEN_GLOSS.match):
        return [(number, line.split()[:1]) for number, line in lines]
    if sample[1:] and re.fullmatch(r"(  +\w+)+", sample[0]) and not sample[1].startswith(" "):
        # A table of our own with headings. Each begins with its thing, or in `map` with a word and its roleset.
        headings = (
            (number, _ROLESET.findall(line) + line.split()) for number, line in lines if line[0] != " "
        )
        return [(number, [words[0].removesuffix(":")]) for number, words in headings]
    if sample and re.fullmatch(r"[a-z_]+(  +[a-z_]+)+", sample[0]) and mostly(lambda line: "  " in line):
        edges = [*(name.start() for name in re.finditer(r"\w+", sample[0])), None]  # a table of our own
        return [(n, [line[a:b].partition(" > ")[0].strip() for a, b in pairwise(edges)]) for n, line in lines]
    if mostly(_SENTENCE.fullmatch):
        return by_token(_tokens)
    for mark in DELIMITERS:
        # In tokenised text a space comes before a comma.
        if mostly(lambda line: mark in line and not re.search(rf"\w \{mark} \w.* \W+$", line)):  # noqa: B023
            return [(number, list(map(_unlisted, cells))) for number, cells in split(lines, mark, file)]
    if mostly(lambda line: " " in line.strip() and not known(line)):
        for counted in _COUNTED:
            if mostly(counted.fullmatch):
                found = ((number, line, counted.fullmatch(line.rstrip())) for number, line in lines)
                return [(number, list(cells.groups()) if cells else [line]) for number, line, cells in found]
        if mostly(lambda line: len(line.split()) > 2):
            return by_token(str.split)
    return [(number, [re.sub(r'^"(.+)"$', r"\1", line.strip())]) for number, line in lines]


def _tokens(sentence: str) -> Iterator[str]:
    return filter(None, (word.strip(_PUNCTUATION) for word in sentence.split()))


def _unlisted(cell: str) -> str:
    """Our own CSV has JSON for a list."""
    with suppress(orjson.JSONDecodeError):
        return _cell(orjson.loads(cell)) if cell.startswith('["') else cell
    return cell
