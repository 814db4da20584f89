"""Reading nodes and edges from a graph file, on demand."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from orjson import dumps, loads

from lexgraph.schema.errors import GraphFileError
from lexgraph.schema.reader import Edge, Props, Reader

from . import layout

_NODES = "SELECT id, label, name, nodes.key, source, props FROM nodes"
_EDGES = "SELECT src, type, dst, source, props FROM edges"
_ROWS_AT_ONCE = 256
_EACH = "json_each(?) CROSS JOIN"
_GIVEN = "(SELECT value FROM json_each(?))"


class FileReader(Reader):
    def __init__(self, db: sqlite3.Connection, path: Path) -> None:
        self.path = path.absolute()
        self._db = db
        self._cached_node = lru_cache(maxsize=50_000)(self._read_node)

    @classmethod
    def open(cls, path: Path) -> "FileReader":
        return cls(layout.connect(path), path)

    def __reduce__(self) -> tuple[Any, ...]:
        return FileReader.open, (self.path,)

    def close(self) -> None:
        self._db.close()

    def select(self, sql: str, parameters: Sequence[Any] = ()) -> Iterator[Any]:
        return chain.from_iterable(self._batches(sql, parameters))

    def _batches(self, sql: str, parameters: Sequence[Any]) -> Iterator[list[Any]]:
        try:
            cursor = self._db.execute(sql, parameters)
            while rows := cursor.fetchmany(_ROWS_AT_ONCE):
                yield rows
        except sqlite3.ProgrammingError:
            raise GraphFileError(f"The graph {self.path} has been closed. Open it again.") from None
        except sqlite3.DatabaseError as error:
            raise layout.damaged(self.path, error) from None

    def _columns(self, columns: Sequence[str], rest: str, parameters: Sequence[Any]) -> list[list[Any]]:
        """A list for each of these columns. For many rows, JSON is far quicker than a tuple for each."""
        lists = ", ".join(f"json_group_array({column})" for column in columns)
        return list(map(loads, next(self.select(f"SELECT {lists} FROM {rest}", parameters))))

    def get(self, node_id: str) -> Props | None:
        return self._cached_node(node_id)

    def _read_node(self, node_id: str) -> Props | None:
        return next(map(_node, self.select(f"{_NODES} WHERE id = ?", (node_id,))), None)

    def get_many(self, node_ids: Iterable[str]) -> dict[str, Props]:
        return {row[0]: _node(row) for row in self.select(f"{_NODES} WHERE id IN {_GIVEN}", _given(node_ids))}

    def find(self, key: str) -> list[Props]:
        return [_node(row) for row in self.select(f"{_NODES} WHERE key = ? AND key != ''", (key,))]

    def find_many(self, keys: Iterable[str]) -> list[tuple[str, str, str, str | None]]:
        # By way of their rowids, the nodes are read in the order of the file.
        rows = f"SELECT nodes.rowid FROM {_EACH} nodes ON nodes.key = value AND nodes.key != ''"
        found = self._columns(
            ("key", "id", "label", "nullif(source, '')"), f"nodes WHERE rowid IN ({rows})", _given(keys)
        )
        return list(zip(*found, strict=True))

    def out(self, node_id: str, *types: str) -> list[Edge]:
        sql = f"{_EDGES} WHERE src = ? AND {_among('type', len(types))}"
        return [_edge(row) for row in self.select(sql, (node_id, *types))]

    def into(self, node_id: str, *types: str) -> list[Edge]:
        sql = f"{_EDGES} WHERE dst = ? AND {_among('type', len(types))}"
        return [_edge(row) for row in self.select(sql, (node_id, *types))]

    def successors(self, node_id: str, *types: str) -> list[str]:
        sql = f"SELECT dst FROM edges WHERE src = ? AND {_among('type', len(types))}"
        return [row[0] for row in self.select(sql, (node_id, *types))]

    def predecessors(self, node_id: str, *types: str) -> list[str]:
        sql = f"SELECT src FROM edges WHERE dst = ? AND {_among('type', len(types))}"
        return [row[0] for row in self.select(sql, (node_id, *types))]

    def successors_many(self, node_ids: Iterable[str], *types: str) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {node_id: [] for node_id in sorted(set(node_ids))}
        # The plus keeps SQLite to one search for each node, rather than one for each type.
        joined = f"{_EACH} edges ON src = value AND {_among('+edges.type', len(types))}"
        for src, dst in zip(*self._columns(("src", "dst"), joined, (*_given(found), *types)), strict=True):
            found[src].append(dst)
        return found

    def nodes(self, *labels: str) -> Iterator[Props]:
        return map(_node, self.select(f"{_NODES} WHERE {_labelled(labels)}", labels))

    def edges(self, *types: str) -> Iterator[Edge]:
        return map(_edge, self.select(f"{_EDGES} WHERE {_among('type', len(types))}", types))

    def arcs(self, *types: str) -> Iterator[tuple[str, str, str, str]]:
        return self.select(
            f"SELECT src, type, dst, source FROM edges WHERE {_among('type', len(types))}", types
        )

    def node_ids(self) -> Iterator[str]:
        return (row[0] for row in self.select("SELECT id FROM nodes ORDER BY rowid"))

    def keys(self, *labels: str) -> Iterator[str]:
        return filter(None, self._columns(("key",), f"nodes WHERE {_labelled(labels)}", labels)[0])

    def mentioning(self, words: Sequence[str], *labels: str) -> Iterator[Props]:
        # LIKE ignores case for ASCII alone, so other words are left for the caller to test.
        patterns = [f"%{word}%" for word in words if word.isascii() and word.isalnum()]
        tests = "".join(" AND (props LIKE ? OR name LIKE ?)" for _ in patterns)
        twice = [pattern for pattern in patterns for _ in range(2)]
        return map(_node, self.select(f"{_NODES} WHERE {_labelled(labels)}{tests}", (*labels, *twice)))

    def node_counts(self) -> dict[str, int]:
        return dict(self.select("SELECT label, count(*) FROM nodes GROUP BY label"))

    def edge_counts(self) -> dict[str, int]:
        return dict(self.select("SELECT type, count(*) FROM edges GROUP BY type"))


def _node(row: tuple[str, str, str, str, str, str]) -> Props:
    node_id, label, name, key, source, props = row
    node = {"id": node_id, "label": label, "name": name}
    if key:
        node["key"] = key
    if source:
        node["source"] = source
    node.update(loads(props))
    return node


def _edge(row: tuple[str, str, str, str, str]) -> Edge:
    src, edge_type, dst, source, props = row
    return Edge(src, edge_type, dst, {"asserted_by": source, **loads(props)})


def _given(values: Iterable[str]) -> tuple[str]:
    return (dumps(sorted(values)).decode(),)  # in the order of the index, they are found sooner


@cache
def _among(column: str, count: int) -> str:
    return f"{column} IN ({','.join('?' * count)})" if count else "1"


def _labelled(labels: Sequence[str]) -> str:
    test = _among("label", len(labels))
    if labels and set(labels).isdisjoint(layout.BULK_LABELS):
        # SQLite uses a partial index only when the statement repeats its condition.
        return f"{test} AND {layout.IS_INDEXED_LABEL}"
    return test
