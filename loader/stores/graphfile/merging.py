"""Taking parts into the tables of a graph file, where every node and edge gets its number."""

import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, Any

from orjson import dumps, loads

from . import part as parts
from . import words
from .rows import among, insert

_REMEMBERED = 800_000  # numbers of nodes; the rest are looked up
_OF_EARLIER_SOURCES = 200_000

_NODES = (
    "INSERT OR IGNORE INTO nodes SELECT ?1 + place, ?2, column2, nullif(column3, column4), column4, column5"
)
_EDGES = "INSERT INTO edges SELECT ?1 + place, ?2, ?3, column2, column3, "
_HOLDER = "SELECT n, kind, names, coalesce(name, key), vals FROM nodes JOIN shapes USING (shape) WHERE id = ?"
_LAST = "SELECT coalesce(max(high), 0) FROM shapes JOIN spans USING (shape) WHERE home = ?"


class Merger:
    def __init__(self, db: sqlite3.Connection, file: Path) -> None:
        """`file` is that of `db`, which must be in a transaction."""
        self._db = db
        self._waiting = file.with_name(f"{file.name}.waiting")
        self._next = {home: db.execute(_LAST, (home,)).fetchone()[0] + 1 for home in ("nodes", "edges")}
        self._types = dict(db.execute("SELECT name, type FROM types"))
        self._shapes: dict[tuple[str, ...], int] = {}
        self._numbers: dict[str, int] = {}
        self.forget()

    def forget(self) -> None:
        """Call when rows have been deleted."""
        self._numbers = {}
        listed = self._db.execute("SELECT shape, home, kind, source, rule, names FROM shapes")
        self._shapes = {row[1:]: row[0] for row in listed}

    def merge(self, part: Path, rule: str = "") -> None:
        """A node that several parts hold alike becomes one. Edges to nodes that it lacks wait for `settle`."""
        if len(self._numbers) >= _REMEMBERED:
            self._numbers = {}
        base = self._next["nodes"]
        for what, *record in _records(part):
            if what == "nodes":
                self._nodes(rule, *record)
            elif what == "words":
                self.shelve(rule, base, *record)
            elif what == "references":
                source, kind, size, listed = record
                row = (kind, source, size, zlib.compress(listed.encode(), 1))
                self._db.execute("INSERT INTO refs VALUES (?, ?, ?, ?)", row)
            elif what == "findings":
                self._report(rule, *record)
            else:
                insert(self._db, "INSERT INTO tallies SELECT column2, ?1, column3, column4", 3, *record, rule)
        with self._waiting.open("ab") as waiting:
            for record in _records(parts.edges_of(part)):
                self._connect(rule, record, self._numbers, waiting)

    def settle(self) -> None:
        """Write the edges that were waiting, now that all their ends have had their turn."""
        if not self._waiting.exists():
            return
        for rule, what, *shape, rows in _records(self._waiting):
            width = 2 if what == "amendments" or len(shape[1]) == 1 else 3
            ends = rows[::width] if what == "amendments" else rows[::width] + rows[1::width]
            numbers = self._look_up(ends)
            if lacking := set(ends) - numbers.keys():
                rows = self._without(lacking, rows, width, rule, *shape)
            self._connect(rule, [what, *shape, rows], numbers)
        self._waiting.unlink()

    def amend(self, number: int, props: str) -> None:
        db = self._db
        if not db.execute("INSERT OR IGNORE INTO amendments VALUES (?, ?)", (number, props)).rowcount:
            (earlier,) = db.execute("SELECT props FROM amendments WHERE n = ?", (number,)).fetchone()
            both = dumps(loads(earlier) | loads(props)).decode()
            db.execute("UPDATE amendments SET props = ? WHERE n = ?", (both, number))

    def shelve(self, rule: str, base: int, source: str, rows: list[str]) -> None:
        shelf = self._db.execute("INSERT INTO shelves VALUES (NULL, ?, ?, ?)", (source, rule, base)).lastrowid
        insert(self._db, "INSERT INTO words SELECT ?1, column2, column3", 2, words.packed(rows), shelf)

    def _nodes(self, rule: str, source: str, shape: list[str], rows: list[str]) -> None:
        if shape[0] == "Source" and len(self._numbers) > _OF_EARLIER_SOURCES:
            self._numbers = {}
        # A shared node is no rule's, whoever wrote it.
        number = self._shape("nodes", source, rule if source else "", shape)
        first, size = self._next["nodes"], len(rows) // 4
        numbers: Iterable[int] = range(first, first + size)
        added = insert(self._db, _NODES, 4, rows, first, number)
        if added < size:
            listed = "SELECT group_concat(n) FROM nodes WHERE n >= ?"
            new = set(loads(f"[{self._db.execute(listed, (first,)).fetchone()[0] or ''}]"))
            numbers = [
                n if n in new else self._holder(rule, source, shape, *rows[4 * at : 4 * at + 4])
                for at, n in enumerate(numbers)
            ]
        if len(self._numbers) < _REMEMBERED:
            self._numbers.update(zip(rows[::4], numbers, strict=True))
        self._span("nodes", number, size, added, accented=not "".join(rows[2::4]).isascii())

    def _holder(self, rule: str, source: str, shape: list[str], node_id: str, *row: str) -> int:
        """The node that has an id already."""
        if not source and node_id in self._numbers:
            return self._numbers[node_id]
        number, label, names, *held = self._db.execute(_HOLDER, (node_id,)).fetchone()
        if source and [label, *loads(names), *held] != [*shape, row[0], row[2]]:
            message = f"{node_id} is defined twice; the first is kept"
            self._report(rule, [source, "damage", "repeated id", "", 0, message])
        return int(number)

    def _connect(
        self, rule: str, record: list[Any], numbers: dict[str, int], waiting: IO[bytes] | None = None
    ) -> None:
        rows, number = record[-1], numbers.__getitem__
        try:
            if record[0] == "amendments":
                for node, props in list(zip(map(number, rows[::2]), rows[1::2], strict=True)):
                    self.amend(node, props)
                return
            _, source, shape, _ = record
            if len(shape) == 1:
                rows = list(map(number, rows))
            else:
                rows[::3], rows[1::3] = list(map(number, rows[::3])), list(map(number, rows[1::3]))
        except KeyError:
            assert waiting
            parts.write(waiting, rule, *record)
            return
        width, values = (2, "''") if len(shape) == 1 else (3, "column4")
        alike = self._next["edges"], self._shape("edges", source, rule, shape), self._type(shape[0])
        added = insert(self._db, _EDGES + values, width, rows, *alike)
        self._span("edges", alike[1], added, added)

    def _look_up(self, node_ids: list[str]) -> dict[str, int]:
        known = self._numbers
        found = {node_id: known[node_id] for node_id in node_ids if node_id in known}
        for asked in among("SELECT id, n FROM nodes WHERE id IN ()", sorted(set(node_ids) - found.keys())):
            found.update(self._db.execute(*asked))
        return found

    def _without(
        self, lacking: set[str], rows: list[str], width: int, rule: str, source: str = "", shape: Any = None
    ) -> list[str]:
        kept: list[str] = []
        for at in range(0, len(rows), width):
            if lacking.isdisjoint(rows[at : at + 2]):
                kept += rows[at : at + width]
            elif shape:
                end = min(lacking.intersection(rows[at : at + 2]))
                message = f"there is no {end}; the {shape[0]} from {rows[at]} to {rows[at + 1]} is skipped"
                self._report(rule, [source, "damage", "dangling target", "", 0, message])
        return kept

    def _report(self, rule: str, rows: list[Any]) -> None:
        start = "INSERT INTO findings SELECT column2, ?1, column3, column4, column5, column6, column7"
        insert(self._db, start, 6, rows, rule)

    def _shape(self, home: str, source: str, rule: str, shape: list[str]) -> int:
        row = (home, shape[0], source, rule, dumps(shape[1:]).decode())
        if row not in self._shapes:
            added = self._db.execute("INSERT INTO shapes VALUES (NULL, ?, ?, ?, ?, ?, 0)", row)
            self._shapes[row] = added.lastrowid or 0
        return self._shapes[row]

    def _type(self, name: str) -> int:
        if name not in self._types:
            self._types[name] = self._db.execute("INSERT INTO types VALUES (NULL, ?)", (name,)).lastrowid
        return int(self._types[name])

    def _span(self, home: str, shape: int, size: int, added: int, *, accented: bool = False) -> None:
        first = self._next[home]
        self._next[home] += size
        if added:
            self._db.execute(
                "INSERT INTO spans VALUES (?, ?, ?, ?)", (shape, first, first + size - 1, accented)
            )
            self._db.execute("UPDATE shapes SET size = size + ? WHERE shape = ?", (added, shape))


def _records(path: Path) -> Iterator[list[Any]]:
    with path.open("rb", buffering=2**18) as file:
        yield from map(loads, file)
