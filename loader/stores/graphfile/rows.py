"""Fast insertion into a table."""

import sqlite3
from collections.abc import Callable
from typing import Any

import orjson

from lexgraph.schema.reader import Props

_ROWS_AT_ONCE = 100


def encode(props: Props | None) -> str:
    return orjson.dumps(props).decode() if props else "{}"


class Rows:
    """Gathers rows and inserts many with one statement, at about twice the rate of `executemany`."""

    def __init__(self, db: sqlite3.Connection, table: str, columns: str, **alike: str) -> None:
        """`add` takes the values of `columns`. Those that all rows have `alike` are bound once, which is quicker."""
        self._db = db
        self._start = (
            f"INSERT INTO {table} ({', '.join([*alike, columns])}) SELECT {'?, ' * len(alike)}* FROM"
        )
        self._width = columns.count(",") + 1
        self._alike = len(alike)
        self._full = self._alike + self._width * _ROWS_AT_ONCE
        self._for_full = self._statement(_ROWS_AT_ONCE)
        self._values: list[Any] = list(alike.values())

    def add(self, *row: Any) -> None:
        values = self._values
        values += row
        if len(values) == self._full:
            self._db.execute(self._for_full, values)
            del values[self._alike :]

    def flush(self) -> None:
        if rows := (len(self._values) - self._alike) // self._width:
            self._db.execute(self._statement(rows), self._values)
            del self._values[self._alike :]

    def _statement(self, rows: int) -> str:
        row = f"({','.join('?' * self._width)})"
        return f"{self._start} (VALUES {','.join([row] * rows)})"


class RowsByKind(dict[str, Rows]):
    """`Rows` for each kind of row, made when the first of that kind comes."""

    def __init__(self, make: Callable[[str], Rows]) -> None:
        self._make = make

    def __missing__(self, kind: str) -> Rows:
        self[kind] = rows = self._make(kind)
        return rows

    def flush(self) -> None:
        for rows in self.values():
            rows.flush()
        self.clear()
