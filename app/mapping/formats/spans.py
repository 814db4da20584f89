"""CoNLL-2012 and its kin, which bracket each argument in a column for its predicate: `(ARG0*`, `*`, `*)`."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..corpus import ROLESET, Argument, Format, Line, Passage, Proposition, Sentence, argument, use_of
from .columns import NOTHING, PREDICATE, Grid, cells, passages

_BRACKETS = re.compile(r"(\([^\s()*]+)*\*?\)*")
_OPENING = re.compile(r"\(([^()*]+)")
_SENSE = re.compile(r"\d\d\d?|LV|XX|YY")
_WITHHELD = "[WORD]"


class Layout(NamedTuple):
    word: int
    roleset: int
    arguments: int
    """The first of their columns."""
    ontonotes: bool = False
    """Then the roleset is in two columns, a lemma and a number, and coreference follows the arguments."""


def recognise(start: list[Line]) -> Format | None:
    for _, line in start:
        row = cells(line)
        if len(row) > 12 and _SENSE.fullmatch(row[7]) and "*" in row[5] and _BRACKETS.fullmatch(row[11]):
            return Format("CoNLL-2012", passages, partial(_read, Layout(3, 7, 11, ontonotes=True)))
        for at in range(2, len(row) - 1):
            if ROLESET.fullmatch(row[at]) and all("*" in c and _BRACKETS.fullmatch(c) for c in row[at + 1 :]):
                return Format("CoNLL-2012", passages, partial(_read, Layout(_word_column(start), at, at + 1)))
    return None


def _word_column(start: list[Line]) -> int:
    """The words follow their numbers, which follow at most a document's name and a sentence's number."""
    rows = [row for _, line in start if len(row := cells(line)) > 3]
    numbered = [at for at in range(3) if 2 * sum(row[at].isdecimal() for row in rows) > len(rows)]
    return numbered[-1] + 1 if numbered else 0


def _read(layout: Layout, passage: Passage) -> Sentence | None:
    grid = Grid(passage)
    rows, column = grid.rows, layout.roleset
    if not rows:
        return None
    grid.check_least_width(range(len(rows)), column + 1)
    if layout.word:
        grid.check_numbers(range(len(rows)), layout.word - 1)
    predicates = [at for at, row in enumerate(rows) if row[column] not in NOTHING]
    if len(rows[0]) > layout.arguments + len(predicates) + layout.ontonotes:  # one has no roleset
        marked = [at for at, row in enumerate(rows) if any("(V*" in cell for cell in row[layout.arguments :])]
        predicates = marked if set(marked) >= set(predicates) else predicates
    grid.check_width(range(len(rows)), layout.arguments + len(predicates) + layout.ontonotes, predicates)
    words = [row[layout.word] for row in rows]
    propositions = []
    for own, at in enumerate(predicates, layout.arguments):
        lemma, roleset = rows[at][column - 1 : column + 1]
        if layout.ontonotes and _SENSE.fullmatch(roleset):
            roleset = f"{lemma}.{roleset}"
        roleset = "" if roleset in NOTHING else roleset
        word = lemma if words[at] == _WITHHELD else words[at]
        position = rows[at][layout.word - 1] if layout.word else str(at)
        arguments, use = list(_arguments(grid, own, words)), use_of(rows[at][layout.word + 1])
        propositions.append(Proposition(word, position, roleset, grid.spot(at, column), arguments, use))
    # OntoNotes numbers the parts of a document in its second column, and PropBank the sentences.
    numbered = layout.word == 3 and not layout.ontonotes
    return Sentence(grid.name or (f"{rows[0][0]}:{rows[0][1]}" if numbered else None), propositions)


def _arguments(grid: Grid, column: int, words: list[str]) -> Iterator[Argument]:
    opened: list[tuple[str, int, int]] = []
    for at, row in enumerate(grid.rows):
        if (cell := row[column]) == "*":
            continue
        opened += ((m[1], grid.spot(at, column)[0] + m.start(1), at) for m in _OPENING.finditer(cell))
        if not _BRACKETS.fullmatch(cell) or cell.count(")") > len(opened):
            raise grid.damage(at, f"{cell[:40]!r} neither opens an argument nor closes one")
        for _ in range(cell.count(")")):
            label, start, first = opened.pop()
            if label not in PREDICATE:
                text = None if words[first] == _WITHHELD else " ".join(words[first : at + 1])
                yield argument(label, start, text, words[first])
    if opened:
        raise grid.damage(opened[0][2], f"the bracket of {opened[0][0]} is never closed")
