"""A text repeats its words, so the answer for a word is kept."""

from collections.abc import Callable
from itertools import starmap
from operator import attrgetter
from typing import Any

from lexgraph.schema.errors import NotFoundError

from ..remembering import Remembering, remembering
from .result import R, Result, field_names

_MOST_ROWS = 150_000


class _Answers(dict[object, Callable[[], Any]]):
    rows = 0

    def keep(self, key: object, again: Callable[[], Any], rows: int) -> None:
        if self.rows + rows > _MOST_ROWS:
            self.clear()
            self.rows = 0
        if rows <= _MOST_ROWS:
            self[key] = again
            self.rows += rows


def answered_once(ask: Callable[..., Result[R]]) -> Callable[..., Result[R]]:
    """`ask(graph, word, **options)`, giving new rows each time, which the caller may change."""

    def method(graph: Any, /, *args: Any, **kwargs: Any) -> Result[R]:
        # Ids and numbered names come in lists that hold each once.
        if len(args) != 1 or type(word := args[0]) is not str or ":" in word or word[-1:].isdigit():
            return ask(graph, *args, **kwargs)
        if type(g := remembering(graph._reader)) is not Remembering:
            return ask(graph, word, **kwargs)
        answers: _Answers = g.memo.get("answers") or g.memo.setdefault("answers", _Answers())
        key = (ask, word, graph._lexicon, graph._lang, repr(kwargs) if kwargs else "")
        if again := answers.get(key):
            return again()  # type: ignore[no-any-return]
        try:
            result = ask(graph, word, **kwargs)
        except NotFoundError as error:
            if explain := error._explain:
                answers.keep(key, _failing(explain), 4)
            raise
        answers.keep(key, _copying(result), len(result) + 2)
        return result

    return method


def _failing(explain: Callable[[], NotFoundError]) -> Callable[[], None]:
    def again() -> None:
        raise NotFoundError._lazy(explain)

    return again


def _copying(result: Result[R]) -> Callable[[], Result[R]]:
    row, notes = result._row_type, tuple(result.notes)
    names = field_names(row)
    kept = (
        list(map(attrgetter(*names), result)) if len(names) > 1 else [(getattr(r, names[0]),) for r in result]
    )
    if not any(list in map(type, values) for values in kept):
        return lambda: Result(row, starmap(row, kept), notes)
    kept = list(map(_apart, kept))
    return lambda: Result(row, starmap(row, map(_apart, kept)), notes)


def _apart(values: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple([value.copy() if type(value) is list else value for value in values])
