"""A read-only `MultiDiGraph` that reads its nodes and edges when they are asked for."""

from abc import abstractmethod
from collections.abc import ItemsView, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import islice
from operator import itemgetter
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeVar

import networkx as nx

from lexgraph.schema.reader import Edge, Props, Reader

if TYPE_CHECKING:
    MultiDiGraph = nx.MultiDiGraph[str]
else:
    MultiDiGraph = nx.MultiDiGraph

T = TypeVar("T")
Neighbours = dict[str, dict[int, Props]]

_REMEMBERED = 100_000
_AT_ONCE = 512


class ReadOnly(dict[str, Any]):
    """Attributes that refuse a change, which the graph would not keep."""

    def _refuse(self, *arguments: Any, **keywords: Any) -> Any:
        raise nx.NetworkXError("This view is read-only. For a graph to change, call to_networkx().")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)  # a copy is an ordinary dict


class _ByNode(Mapping[str, T]):
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._remembered = lru_cache(_REMEMBERED)(self._read)

    @abstractmethod
    def _read(self, node_id: str) -> T | None: ...

    @abstractmethod
    def in_one_pass(self) -> Iterator[tuple[str, T]]: ...

    def __contains__(self, node_id: object) -> bool:
        return isinstance(node_id, str) and self._remembered(node_id) is not None

    def __getitem__(self, node_id: str) -> T:
        if not isinstance(node_id, str) or (found := self._remembered(node_id)) is None:
            raise KeyError(node_id)
        return found

    def __iter__(self) -> Iterator[str]:
        return self._reader.node_ids()

    def __len__(self) -> int:
        return self._size

    def items(self) -> ItemsView[str, T]:
        return _Items(self)

    @cached_property
    def _size(self) -> int:
        return sum(self._reader.node_counts().values())


class _Items(ItemsView[str, T]):
    _mapping: _ByNode[T]

    def __iter__(self) -> Iterator[tuple[str, T]]:
        return self._mapping.in_one_pass()


class _Nodes(_ByNode[Props]):
    def _read(self, node_id: str) -> Props | None:
        node = self._reader.get(node_id)
        return node and ReadOnly(node)

    def in_one_pass(self) -> Iterator[tuple[str, Props]]:
        return ((node["id"], ReadOnly(node)) for node in self._reader.nodes())


class _Adjacency(_ByNode[Neighbours]):
    def __init__(self, reader: Reader, *, backward: bool) -> None:
        super().__init__(reader)
        self._backward = backward

    def _read(self, node_id: str) -> Neighbours | None:
        edges = self._reader.into(node_id) if self._backward else self._reader.out(node_id)
        return self._neighbours(edges) if edges or self._reader.get(node_id) else None

    def in_one_pass(self) -> Iterator[tuple[str, Neighbours]]:
        node_ids = iter(self)
        while batch := {node_id: list[Edge]() for node_id in islice(node_ids, _AT_ONCE)}:
            for edge in self._reader.edges_at(batch, (), backward=self._backward):
                batch[edge.dst if self._backward else edge.src].append(edge)
            yield from zip(batch, map(self._neighbours, batch.values()), strict=True)

    def _neighbours(self, edges: list[Edge]) -> Neighbours:
        found: Neighbours = {}
        for src, edge_type, dst, props in sorted(edges, key=itemgetter(1)):
            far, data = src if self._backward else dst, ReadOnly(type=edge_type, **props)
            if far in found:  # parallel edges are numbered in an order that is the same from both ends
                found[far] = dict(enumerate(sorted([*found[far].values(), data], key=_rank)))
            else:
                found[far] = {0: data}
        return found


def _rank(edge: Props) -> tuple[str, str]:
    return edge["type"], repr(sorted(item for item in edge.items() if item[0] != "type"))


class View(MultiDiGraph):
    """Called without a reader it is an ordinary graph, which is how NetworkX makes copies and subgraphs."""

    _reader: Reader | None = None

    @classmethod
    def of(cls, reader: Reader) -> "View":
        view = cls()
        inner: Any = view
        inner._reader, inner._node = reader, _Nodes(reader)
        inner._adj, inner._pred = _Adjacency(reader, backward=False), _Adjacency(reader, backward=True)
        nx.freeze(view)
        return view

    def size(self, weight: str | None = None) -> Any:
        if self._reader and weight is None:
            return sum(self._reader.edge_counts().values())
        return super().size(weight)

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        return (View.of, (self._reader,)) if self._reader else super().__reduce_ex__(protocol)
