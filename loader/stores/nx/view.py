"""A read-only `MultiDiGraph` that reads its nodes and edges when they are asked for."""

from collections.abc import Callable, ItemsView, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

import networkx as nx

from lexgraph.schema.reader import Edge, Props, Reader

if TYPE_CHECKING:
    MultiDiGraph = nx.MultiDiGraph[str]
else:
    MultiDiGraph = nx.MultiDiGraph

T = TypeVar("T")
Neighbours = dict[str, dict[int, Props]]

_REMEMBERED = 100_000


class ReadOnly(dict[str, Any]):
    """Attributes that refuse a change, which the graph would not keep."""

    def _refuse(self, *arguments: Any, **keywords: Any) -> Any:
        raise nx.NetworkXError("This view is read-only. For a graph to change, call to_networkx().")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)  # a copy is an ordinary dict


class _ByNode(Mapping[str, T]):
    def __init__(self, reader: Reader, read: Callable[[str], T]) -> None:
        self._reader = reader
        self._read = lru_cache(_REMEMBERED)(read)

    def __contains__(self, node_id: object) -> bool:
        return isinstance(node_id, str) and self._reader.get(node_id) is not None

    def __getitem__(self, node_id: str) -> T:
        if node_id not in self:
            raise KeyError(node_id)
        return self._read(node_id)

    def __iter__(self) -> Iterator[str]:
        return self._reader.node_ids()

    def __len__(self) -> int:
        return self._size

    @cached_property
    def _size(self) -> int:
        return sum(self._reader.node_counts().values())


class _Nodes(_ByNode[Props]):
    def items(self) -> ItemsView[str, Props]:
        return _NodeItems(self)

    def in_one_pass(self) -> Iterator[tuple[str, Props]]:
        return ((node["id"], ReadOnly(node)) for node in self._reader.nodes())


class _NodeItems(ItemsView[str, Props]):
    _mapping: _Nodes

    def __iter__(self) -> Iterator[tuple[str, Props]]:
        return self._mapping.in_one_pass()


class View(MultiDiGraph):
    """Called without a reader it is an ordinary graph, which is how NetworkX makes copies and subgraphs."""

    @classmethod
    def of(cls, reader: Reader) -> "View":
        view = cls()
        inner: Any = view
        inner._node = _Nodes(reader, lambda node_id: ReadOnly(reader.node(node_id)))
        inner._adj = _ByNode(reader, lambda node_id: _neighbours(reader.out(node_id), "dst"))
        inner._pred = _ByNode(reader, lambda node_id: _neighbours(reader.into(node_id), "src"))
        nx.freeze(view)
        return view


def _neighbours(edges: list[Edge], far_end: str) -> Neighbours:
    """Parallel edges are numbered in an order that is the same from both ends."""
    found: Neighbours = {}
    for edge in sorted(edges, key=lambda edge: (edge.type, repr(sorted(edge.props.items())))):
        parallel = found.setdefault(getattr(edge, far_end), {})
        parallel[len(parallel)] = ReadOnly(type=edge.type, **edge.props)
    return found
