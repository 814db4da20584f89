"""Chosen nodes and edges of a graph, which a push reads in the graph's place."""

import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

import orjson

from lexgraph.schema.errors import NotFoundError
from lexgraph.schema.part import Part
from lexgraph.schema.reader import Edge, Props, Reader


class _Spool:
    """Items kept in a temporary file, to be read more than once."""

    def __init__(self, items: Iterator[Any]) -> None:
        self.file = tempfile.TemporaryFile()  # noqa: SIM115 - the excerpt closes it
        while batch := list(islice(items, 2000)):
            self.file.write(orjson.dumps(batch, option=orjson.OPT_APPEND_NEWLINE))

    def __iter__(self) -> Iterator[Any]:
        self.file.seek(0)
        return (item for line in self.file for item in orjson.loads(line))


class Excerpt:
    """It adds the Source nodes of whatever is chosen, since queries find a wordnet by them."""

    def __init__(
        self, whole: Reader, nodes: Iterable[Props], edges: Iterable[Edge], title: str, choice: Props
    ) -> None:
        self._whole = whole
        self._ids: set[str] = set()
        self._sources: set[str | None] = set()
        self._counts: Counter[str] = Counter()
        self._nodes = _Spool(map(self._enter, nodes))
        self._edges = _Spool(map(self._enter_edge, edges))
        if not self._ids:
            raise NotFoundError(f"The graph has nothing for {title}, so nothing was sent.")
        due = (n for name, n in whole.sources.items() if name in self._sources and n["id"] not in self._ids)
        self._added = list(map(self._enter, due))
        # Fewer edges of a type than the kept nodes have means that some were cut.
        touching = Counter(kind for src, kind, dst, _ in whole.arcs() if src in self._ids or dst in self._ids)
        self.part = Part(title, choice, self._short_of(whole.node_counts()), self._short_of(touching))

    def _enter(self, node: Props) -> Props:
        self._ids.add(node["id"])
        self._sources.add(node.get("source"))
        self._counts[node["label"]] += 1
        return node

    def _enter_edge(self, edge: Edge) -> tuple[Any, ...]:
        self._sources.add(edge.props["asserted_by"])
        self._counts[edge.type] += 1
        return tuple(edge)

    def _short_of(self, counts: dict[str, int]) -> list[str]:
        return sorted(name for name, count in counts.items() if self._counts[name] < count)

    def nodes(self, *labels: str) -> Iterator[Props]:
        every = (node for nodes in (self._nodes, map(dict, self._added)) for node in nodes)
        return (node for node in every if not labels or node["label"] in labels)

    def edges(self, *types: str) -> Iterator[Edge]:
        return (Edge(*edge) for edge in self._edges if not types or edge[1] in types)

    def get_many(self, node_ids: Iterable[str]) -> dict[str, Props]:
        return self._whole.get_many(self._ids.intersection(node_ids))

    def close(self) -> None:
        self._nodes.file.close()
        self._edges.file.close()
