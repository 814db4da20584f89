"""Reading any NetworkX graph with lexgraph's attributes, such as a user's filtered copy."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

from lexgraph.schema.reader import Edge, Props, Reader

from .view import MultiDiGraph


class NetworkXReader(Reader):
    """Nodes without an `id` and a `label`, and edges without a `type`, are the user's own and are not seen."""

    def __init__(self, graph: MultiDiGraph) -> None:
        self.graph = graph

    def __reduce__(self) -> tuple[Any, ...]:
        return NetworkXReader, (self.graph,)

    def get(self, node_id: str) -> Props | None:
        node = self.graph.nodes.get(node_id)
        return node if node and "id" in node and "label" in node else None

    def find(self, key: str) -> list[Props]:
        return list(self._by_key.get(key, ()))

    @cached_property
    def _by_key(self) -> dict[str, list[Props]]:
        by_key = defaultdict(list)
        for node in self._ours():
            if "key" in node:
                by_key[node["key"]].append(node)
        return by_key

    def out(self, node_id: str, *types: str) -> list[Edge]:
        return list(self._typed(self.graph.out_edges([node_id], data=True), types))

    def into(self, node_id: str, *types: str) -> list[Edge]:
        return list(self._typed(self.graph.in_edges([node_id], data=True), types))

    def nodes(self, *labels: str) -> Iterator[Props]:
        return (dict(node) for node in self._ours() if not labels or node["label"] in labels)

    def edges(self, *types: str) -> Iterator[Edge]:
        return self._typed(self.graph.edges(data=True), types)

    def _ours(self) -> Iterator[Props]:
        return (node for _, node in self.graph.nodes(data=True) if "id" in node and "label" in node)

    def _typed(self, edges: Iterable[tuple[str, str, Props]], types: tuple[str, ...]) -> Iterator[Edge]:
        for src, dst, data in edges:
            if (data.get("type") in types if types else "type" in data) and self.get(src) and self.get(dst):
                props = dict(data)
                yield Edge(src, props.pop("type"), dst, props)
