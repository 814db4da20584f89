"""Dependency formats, which label the head of each argument: Universal Propositions and CoNLL-2009."""

import re
from collections import defaultdict
from functools import partial
from typing import NamedTuple

from ..corpus import ROLESET, Argument, Format, Line, Passage, Proposition, Sentence, argument, use_of
from .columns import NOTHING, PREDICATE, Grid, cells, passages

_NO_WORD = re.compile(r"\d+[-.]\d+")
_LISTED = re.compile(r"(?P<label>[^:|]+):(?P<first>\d+)(?:-(?P<last>\d+))?")


class Layout(NamedTuple):
    name: str
    roleset: int
    head: int
    relation: int
    tags: int = 3
    """The first of their columns."""


_LAYOUTS = (
    Layout("CoNLL-U", roleset=10, head=6, relation=7),
    Layout("CoNLL-U", roleset=9, head=6, relation=7),
    Layout("CoNLL-2009", roleset=13, head=8, relation=10, tags=4),
)


def recognise(start: list[Line]) -> Format | None:
    for _, line in start:
        if line.startswith("# global.columns") and "UP:ARGHEADS" in line:
            return Format("CoNLL-U Plus", passages, partial(_read_lists, line.partition("=")[2].split()))
        row = cells(line)
        for layout in _LAYOUTS:
            is_token = len(row) > layout.roleset and row[0].isdecimal()
            if is_token and ROLESET.fullmatch(row[layout.roleset]) and _is_head(row[layout.head]):
                return Format(layout.name, passages, partial(_read, layout))
    return None


def _is_head(cell: str) -> bool:
    return cell.isdecimal() or cell == "_"


def _words(grid: Grid) -> list[int]:
    """The rows but those of contractions (`4-5`) and of empty nodes (`10.1`), unless they are labelled."""
    grid.check_numbers([at for at, row in enumerate(grid.rows) if not _NO_WORD.fullmatch(row[0])], 0)
    return [at for at, row in enumerate(grid.rows) if row[0].isdecimal() or set(row[10:]).difference(NOTHING)]


def _read(layout: Layout, passage: Passage) -> Sentence | None:
    grid = Grid(passage)
    rows, column, words = grid.rows, layout.roleset, _words(grid)
    if not rows:
        return None
    grid.check_least_width(words, min(column, 10))
    predicates = [at for at in words if len(rows[at]) > column and rows[at][column] not in NOTHING]
    grid.check_width(words, column + 1 + len(predicates), predicates)
    markers = {
        rows[at][layout.head]: rows[at][1]
        for at in reversed(words if predicates else ())
        if rows[at][layout.relation] in ("case", "mark")
    }
    propositions = []
    for own, at in enumerate(predicates, column + 1):
        arguments = [
            argument(row[own], grid.spot(word, own)[0], row[1], markers.get(row[0], row[1]))
            for word in words
            if (row := rows[word])[own] not in NOTHING and row[own] not in PREDICATE
        ]
        row, spot = rows[at], grid.spot(at, column)
        propositions.append(
            Proposition(row[1], row[0], row[column], spot, arguments, use_of(*row[layout.tags : 6]))
        )
    return Sentence(grid.name, propositions)


def _read_lists(names: list[str], passage: Passage) -> Sentence | None:
    """Universal Propositions 2 lists the arguments on their predicate's row: `A0:1|A1:3`, and again as spans."""
    grid = Grid(passage)
    if not grid.rows:
        return None
    grid.check_width(words := _words(grid), len(names), words)
    heads = names.index("UP:ARGHEADS")
    forms = {grid.rows[at][0]: grid.rows[at][names.index("FORM")] for at in words} if "FORM" in names else {}
    propositions = []
    for at in words:
        row = grid.rows[at]
        if row[heads - 1] in NOTHING:
            continue
        found = Proposition(forms.get(row[0]), row[0], row[heads - 1], grid.spot(at, heads - 1))
        unpaired: dict[str, list[Argument]] = defaultdict(list)
        for column in range(heads, len(names) if "UP:ARGSPANS" in names else heads + 1)[:2]:
            for listed in _LISTED.finditer(row[column]):
                last = min(int(listed["last"] or listed["first"]), len(words))
                phrase = [forms.get(str(n), "") for n in range(int(listed["first"]), last + 1)] or [""]
                start = grid.spot(at, column)[0] + listed.start()
                new = argument(listed["label"], start, " ".join(phrase).strip() or None, phrase[0])
                if column > heads and unpaired[new.role]:
                    old = unpaired[new.role].pop(0)
                    old.text, old.opener, old.spots = new.text, new.opener, [*old.spots, *new.spots]
                elif listed["label"] not in PREDICATE:
                    found.arguments.append(new)
                    unpaired[new.role] += [new] * (column == heads)
        propositions.append(found)
    return Sentence(grid.name, propositions)
