"""The formats of labelled files, each told by its content."""

from collections.abc import Iterator
from itertools import chain, islice

from ..corpus import Format, Line
from . import amr, heads, spans, table

NAMES = (
    "CoNLL-U with PropBank columns, CoNLL-2009, CoNLL-2012, AMR, and tables with a roleset and a role column"
)

_LINES_SAMPLED = (200, 20_000)


def recognise(lines: Iterator[Line]) -> tuple[Format | None, Iterator[Line]]:
    """The format that the first lines show, and all the lines again."""
    start: list[Line] = []
    for more in _LINES_SAMPLED:
        start += islice(lines, more)
        for module in (amr, heads, spans, table):
            if format := module.recognise(start):
                return format, chain(start, lines)
    return None, chain(start, lines)
