"""Reading nodes and edges from a graph file, on demand."""

import sqlite3
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any, TypeVar

from orjson import loads

from lexgraph.schema.collection import without_collection
from lexgraph.schema.errors import GraphFileError
from lexgraph.schema.reader import Edge, Props, Reader

from . import layout, shapes, words
from .handles import Handle
from .rows import among
from .shapes import NODE_COLUMNS, NodeRow, Shape

K = TypeVar("K")
V = TypeVar("V")

_NODES = f"SELECT {NODE_COLUMNS.format('nodes')} FROM nodes WHERE"
_BETWEEN = "n BETWEEN ? AND ?"
_EDGES = f"""
    SELECT a.id, b.id, e.vals FROM edges e CROSS JOIN nodes a ON a.n = src CROSS JOIN nodes b ON b.n = dst
    WHERE e.{_BETWEEN}
"""
_STEP = "FROM nodes a CROSS JOIN edges e ON {0} = a.n AND {2} CROSS JOIN nodes b ON b.n = {1} WHERE a.id"
_SENSES = f"""
    SELECT {NODE_COLUMNS.format("sense")}, {NODE_COLUMNS.format("synset")} FROM nodes lemma
    CROSS JOIN edges a ON a.src = lemma.n AND a.type = ? CROSS JOIN edges b ON b.src = a.dst AND b.type = ?
    CROSS JOIN nodes sense ON sense.n = a.dst CROSS JOIN nodes synset ON synset.n = b.dst WHERE lemma.id = ?
"""
_OWN_COLUMNS = {"id": "id", "name": "coalesce(name, key)", "key": "nullif(key, '')"}


class _Learnt(dict[K, V]):
    """A table that works out each entry when it is first asked for."""

    def __init__(self, learn: Callable[[K], V]) -> None:
        self._learn = learn

    def __missing__(self, key: K) -> V:
        if len(self) > 10_000:
            self.clear()
        self[key] = value = self._learn(key)
        return value


class FileReader(Reader):
    """No statement is left running between calls, so threads and loops may mix their calls freely."""

    def __init__(self, handle: Handle, path: Path) -> None:
        self.path = path.absolute()
        self._handle = handle
        self._shapes = _Learnt(self._read_shape)
        self._steps = _Learnt(self._step)
        self._cached_node = lru_cache(maxsize=50_000)(self._read_node)

    @classmethod
    def open(cls, path: Path) -> "FileReader":
        if layout.verify(path) == layout.FORMAT_VERSION:
            return cls(Handle.open(path), path)
        from .format1 import upgraded

        return cls(Handle.open(upgraded(path)), path)

    def __reduce__(self) -> tuple[Any, ...]:
        return FileReader.open, (self.path,)

    def close(self) -> None:
        self._handle.close()

    def select(self, sql: str, parameters: Sequence[Any] = ()) -> list[Any]:
        try:
            return self._handle.db.execute(sql, parameters).fetchall()
        except sqlite3.ProgrammingError:
            raise GraphFileError(f"The graph {self.path} has been closed. Open it again.") from None
        except sqlite3.DatabaseError as error:
            raise layout.damaged(self.path, error) from None

    # One node, or a few

    def get(self, node_id: str) -> Props | None:
        return self._cached_node(node_id)

    def get_many(self, node_ids: Iterable[str]) -> dict[str, Props]:
        return {row[1]: self._node(row) for row in self._among(f"{_NODES} id IN ()", node_ids)}

    def find(self, key: str) -> list[Props]:
        return list(map(self._node, self.select(f"{_NODES} key = ? AND key != ''", (key,))))

    def find_many(self, keys: Iterable[str]) -> list[tuple[str, str, str, str | None]]:
        rows = self._among("SELECT key, id, shape FROM nodes WHERE key IN () AND key != ''", keys)
        return [(key, i, (shape := self._shapes[n]).kind, shape.source or None) for key, i, n in rows]

    def out(self, node_id: str, *types: str) -> list[Edge]:
        rows = self.select(self._steps["b.id, e.shape, e.vals", "src", "= ?", types], (node_id,))
        return [_edge(self._shapes[shape], node_id, far, values) for far, shape, values in rows]

    def into(self, node_id: str, *types: str) -> list[Edge]:
        rows = self.select(self._steps["b.id, e.shape, e.vals", "dst", "= ?", types], (node_id,))
        return [_edge(self._shapes[shape], far, node_id, values) for far, shape, values in rows]

    def successors(self, node_id: str, *types: str) -> list[str]:
        return [row[0] for row in self.select(self._steps["b.id", "src", "= ?", types], (node_id,))]

    def predecessors(self, node_id: str, *types: str) -> list[str]:
        return [row[0] for row in self.select(self._steps["b.id", "dst", "= ?", types], (node_id,))]

    def successors_many(self, node_ids: Iterable[str], *types: str) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {node_id: [] for node_id in sorted(set(node_ids))}
        for src, dst in self._among(self._steps["a.id, b.id", "src", "IN ()", types], found):
            found[src].append(dst)
        return found

    def edges_at(self, node_ids: Iterable[str], types: Sequence[str], *, backward: bool) -> list[Edge]:
        ends, near = ("b.id, a.id", "dst") if backward else ("a.id, b.id", "src")
        rows = self._among(self._steps[f"{ends}, e.shape, e.vals", near, "IN ()", tuple(types)], node_ids)
        return [_edge(self._shapes[shape], src, dst, values) for src, dst, shape, values in rows]

    def senses(self, lemma: str) -> list[tuple[Props, Props]]:
        types = self._types
        rows = self.select(_SENSES, (types.get("HAS_SENSE"), types.get("IN_SYNSET"), lemma))
        return [(self._node(row[:6]), self._node(row[6:])) for row in rows]

    def mentioning(self, words: Sequence[str], *labels: str) -> Iterator[Props]:
        numbers = self._having(words, labels)
        if numbers is None:
            return self.nodes(*labels)
        return (n for n in map(self._node, self._among(f"{_NODES} n IN ()", numbers)) if n["label"] in labels)

    # All of a kind, a span at a time

    def nodes(self, *labels: str) -> Iterator[Props]:
        for shape, span in self._spans("nodes", labels):
            yield from [shapes.node(shape, row) for row in self.select(f"{_NODES} {_BETWEEN}", span)]

    def edges(self, *types: str) -> Iterator[Edge]:
        for shape, span in self._spans("edges", types):
            yield from [_edge(shape, src, dst, values) for src, dst, values in self.select(_EDGES, span)]

    def arcs(self, *types: str) -> Iterator[tuple[str, str, str, str]]:
        for (kind, source, _), span in self._spans("edges", types):
            yield from [(src, kind, dst, source) for src, dst, _ in self.select(_EDGES, span)]

    def node_ids(self) -> Iterator[str]:
        return self._texts("id", ())

    def keys(self, *labels: str) -> Iterator[str]:
        return filter(None, self._texts("key", labels))

    def accented_keys(self) -> Iterator[str]:
        return (key for key in self._texts("key", ("Lemma", "Form"), "accented") if not key.isascii())

    def columns(self, label: str, *names: str, sources: Collection[str] = ()) -> list[list[Any]]:
        columns: list[list[Any]] = [[] for _ in range(1 + len(names))]
        with without_collection():
            for shape, span in self._spans("nodes", (label,)):
                if not sources or shape.source in sources:
                    for column, more in zip(columns, self._node_columns(shape, span, names), strict=True):
                        column += more
        return columns

    def edge_columns(self, edge_type: str, *names: str) -> list[list[Any]]:
        columns: list[list[Any]] = [[] for _ in range(2 + len(names))]
        with without_collection():
            for shape, span in self._spans("edges", (edge_type,)):
                ends, own = self._gathered("edges", ("src", "dst"), shape, span, names)
                alike = {"asserted_by": shape.source}
                found = [own.get(name) or [alike.get(name)] * len(ends[0]) for name in names]
                for column, more in zip(columns, ends + found, strict=True):
                    column += more
        return columns

    def node_counts(self) -> dict[str, int]:
        return dict(self._counts["nodes"])

    def edge_counts(self) -> dict[str, int]:
        return dict(self._counts["edges"])

    def _read_node(self, node_id: str) -> Props | None:
        rows = self.select(f"{_NODES} id = ?", (node_id,))
        return self._node(rows[0]) if rows else None

    def _node(self, row: NodeRow) -> Props:
        return shapes.node(self._shapes[row[0]], row)

    def _read_shape(self, shape: int) -> Shape:
        for kind, source, names in self.select(
            "SELECT kind, source, names FROM shapes WHERE shape = ?", (shape,)
        ):
            return Shape(kind, source, loads(names))
        raise layout.damaged(self.path, LookupError(f"it has no shape {shape}"))

    @cached_property
    def _types(self) -> dict[str, int]:
        return dict(self.select("SELECT name, type FROM types"))

    @cached_property
    def _counts(self) -> dict[str, Counter[str]]:
        counts = {"nodes": Counter[str](), "edges": Counter[str]()}
        for home, kind, size in self.select("SELECT home, kind, size FROM shapes WHERE size"):
            counts[home][kind] += size
        return counts

    def _step(self, wanted: tuple[str, str, str, tuple[str, ...]]) -> str:
        """The statement for some columns of the edges at one end."""
        columns, near, test, types = wanted
        numbers = sorted({self._types.get(name, 0) for name in types})
        # Tests of each edge in turn are quicker than a search for each type, or than `IN`.
        typed = " OR ".join(f"{'+' * (len(numbers) > 1)}type = {number}" for number in numbers) or "1"
        return (
            f"SELECT {columns} {_STEP.format(near, 'dst' if near == 'src' else 'src', f'({typed})')} {test}"
        )

    def _among(self, sql: str, values: Iterable[Any]) -> Iterator[Any]:
        # In the order of the index, they are found sooner.
        return chain.from_iterable(self.select(*asked) for asked in among(sql, sorted(set(values))))

    def _spans(self, home: str, kinds: Sequence[str], test: str = "1") -> list[tuple[Shape, list[int]]]:
        chosen = f"kind IN ({','.join('?' * len(kinds))})" if kinds else "1"
        sql = (
            f"SELECT shape, low, high FROM shapes CROSS JOIN spans USING (shape) WHERE home = ? AND {chosen}"
        )
        rows = self.select(f"{sql} AND {test} ORDER BY low", (home, *kinds))
        return [(self._shapes[shape], span) for shape, *span in rows]

    def _texts(self, column: str, labels: Sequence[str], test: str = "1") -> Iterator[str]:
        spans = self._spans("nodes", labels, test)
        return chain.from_iterable(self._column(column, span) for _, span in spans)

    def _column(self, column: str, span: list[int]) -> list[Any]:
        return [row[0] for row in self.select(f"SELECT {column} FROM nodes WHERE {_BETWEEN}", span)]

    def _gathered(
        self, home: str, numbers: Sequence[str], shape: Shape, span: list[int], names: Collection[str]
    ) -> tuple[list[list[int]], dict[str, Any]]:
        """A span's columns of `numbers`, and its properties by name if any of `names` is among them."""
        valued = not set(shape.names).isdisjoint(names)
        # One text for each column is far quicker than a tuple for each row.
        joined = ", ".join(f"group_concat({column})" for column in [*numbers, *["vals"] * valued])
        (texts,) = self.select(f"SELECT {joined} FROM {home} WHERE {_BETWEEN}", span)
        lists = [loads(f"[{text or ''}]") for text in texts]
        return lists, dict(zip(shape.names, zip(*lists.pop(), strict=True), strict=False)) if valued else {}

    def _node_columns(self, shape: Shape, span: list[int], names: Sequence[str]) -> list[list[Any]]:
        (numbers,), own = self._gathered("nodes", ("n",), shape, span, names)
        if "gloss" in names:
            rows = self.select(f"{_NODES} {_BETWEEN}", span)
            own["gloss"] = [shapes.node(shape, row).get("gloss") for row in rows]
        own |= {name: self._column(_OWN_COLUMNS[name], span) for name in names if name in _OWN_COLUMNS}
        alike = {"label": shape.kind, "source": shape.source or None}
        if shapes.SPELT in shape.names and numbers:
            alike["language"], alike["pos"] = self._column("id", [numbers[0]] * 2)[0].split(":")[1:3]
            own["text"] = "text" in names and self._column("key", span)
        found = {name: list(own.get(name) or [alike.get(name)] * len(numbers)) for name in names}
        listed = (
            f"SELECT n, props FROM amendments WHERE {_BETWEEN} AND (0{' OR instr(props, ?)' * len(names)})"
        )
        if amended := names and self.select(listed, [*span, *(f'"{name}":' for name in names)]):
            places = {number: place for place, number in enumerate(numbers)}
            for number, text in amended:
                for name, value in loads(text).items():
                    if name in found:
                        found[name][places[number]] = value
        return [numbers, *(found[name] for name in names)]

    def _having(self, asked: Sequence[str], labels: Sequence[str]) -> set[int] | None:
        """The nodes that have all these words, or None where the index cannot say."""
        if not labels or not words.LABELS.issuperset(labels):
            return None
        found = None
        for word in set(words.split(" ".join(asked))):
            sql = "SELECT base, steps FROM shelves CROSS JOIN words USING (shelf) WHERE word = ?"
            having = set[int]()
            for base, steps in self.select(sql, (word,)):
                having.update(words.numbers(base, steps))
            found = having if found is None else found & having
        return found


def _edge(shape: Shape, src: str, dst: str, values: str) -> Edge:
    props = {"asserted_by": shape.source}
    if values:
        props.update(zip(shape.names, loads(values), strict=True))
    return tuple.__new__(Edge, (src, shape.kind, dst, props))
