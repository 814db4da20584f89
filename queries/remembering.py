"""Keeping what was read from a file or from NetworkX, since loops come back to the same nodes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from lexgraph.schema.collection import without_collection
from lexgraph.schema.reader import CypherReader, Edge, Props, Reader

K = TypeVar("K")
V = TypeVar("V")

_NODES = 150_000  # room for the synsets of one wordnet
_KEYS = 50_000
_ENDS = 250_000
_FEW = 1_000


class Table(dict[K, V]):
    """Reads what it lacks, and starts afresh when it is full."""

    def __init__(self, read: Callable[[K], V], most: int) -> None:
        self._read = read
        self._most = most

    def __missing__(self, key: K) -> V:
        return self.keep(key, self._read(key))

    def keep(self, key: K, value: V) -> V:
        if len(self) >= self._most:
            self.clear()
        self[key] = value
        return value


class _Ends(Table[str, list[str]]):
    """Where edges of some types lead. A loop that has asked of many nodes gets the rest in one read."""

    def __init__(self, g: Reader, types: tuple[str, ...], backward: bool) -> None:
        step = g.predecessors if backward else g.successors
        super().__init__(lambda node_id: step(node_id, *types), _ENDS)
        self._g, self._types, self._backward = g, types, backward
        self._asked, self._whole = 0, False

    def __missing__(self, node_id: str) -> list[str]:
        self._asked += 1
        if self._types and not self._whole and self._asked % _FEW == 0:
            counts = self._g.edge_counts()
            if sum(counts.get(kind, 0) for kind in self._types) <= min(_ENDS, 12 * self._asked):
                self._read_all()
        return self.get(node_id, []) if self._whole else super().__missing__(node_id)

    def clear(self) -> None:
        self._whole = False
        super().clear()

    def _read_all(self) -> None:
        found: dict[str, list[str]] = {}
        near, far = (2, 0) if self._backward else (0, 2)
        with without_collection():
            for arc in self._g.arcs(*self._types):
                found.setdefault(arc[near], []).append(arc[far])
        self.clear()
        self.update(found)
        self._whole = True


class Wrapper(Reader):
    """Passes each call on to another reader, but for those that a subclass defines or lets derive from its own."""

    def out(self, node_id: str, *types: str) -> list[Edge]:
        return self.inner.out(node_id, *types)

    def into(self, node_id: str, *types: str) -> list[Edge]:
        return self.inner.into(node_id, *types)

    def nodes(self, *labels: str) -> Iterator[Props]:
        return self.inner.nodes(*labels)

    def edges(self, *types: str) -> Iterator[Edge]:
        return self.inner.edges(*types)

    def __init__(self, g: Reader, *derived: str) -> None:
        self.inner = g
        for name in vars(Reader).keys() - {*vars(type(self)), *derived, "sources"}:
            if not name.startswith("_"):  # the other reader may have a quicker way than the default
                setattr(self, name, getattr(g, name))

    @property
    def sources(self) -> dict[str, Props]:
        return self.inner.sources


class Remembering(Wrapper):
    """Another reader, asked each thing once."""

    def __init__(self, g: Reader) -> None:
        super().__init__(g)
        self._nodes = Table(g.get, _NODES)
        self._found = Table(g.find, _KEYS)
        self._ahead = Table(partial(_Ends, g, backward=False), 16)
        self._behind = Table(partial(_Ends, g, backward=True), 16)

    def get(self, node_id: str) -> Props | None:
        return self._nodes[node_id]

    def node(self, node_id: str) -> Props:
        return self._nodes[node_id] or self.inner.node(node_id)

    def get_many(self, node_ids: Iterable[str]) -> dict[str, Props]:
        nodes, wanted = self._nodes, list(node_ids)
        if len(missing := [node_id for node_id in wanted if node_id not in nodes]) > 2:
            read = self.inner.get_many(missing)
            for node_id in missing:
                nodes.keep(node_id, read.get(node_id))
        return {node_id: node for node_id in wanted if (node := nodes[node_id]) is not None}

    def find(self, key: str) -> list[Props]:
        return self._found[key].copy()

    def successors(self, node_id: str, *types: str) -> list[str]:
        return self._ahead[types][node_id].copy()

    def predecessors(self, node_id: str, *types: str) -> list[str]:
        return self._behind[types][node_id].copy()

    def successors_many(self, node_ids: Iterable[str], *types: str) -> dict[str, list[str]]:
        if len(wanted := list(node_ids)) > _FEW:
            return self.inner.successors_many(wanted, *types)
        ends = self._ahead[types]
        return {node_id: ends[node_id].copy() for node_id in wanted}

    def steps(self, types: tuple[str, ...], *, backward: bool) -> Callable[[str], Sequence[str]]:
        """`successors` or `predecessors` for an inner loop."""
        return (self._behind if backward else self._ahead)[types].__getitem__

    def expect_senses(self, lemma: str) -> None:
        """Read a word's senses and their synsets in one go."""
        if lemma not in self._ahead["HAS_SENSE",]:
            synsets: dict[str, list[str]] = {}
            for sense, synset in self.inner.senses(lemma):
                synsets.setdefault(sense["id"], []).append(synset["id"])
                self._nodes.keep(sense["id"], sense)
                self._nodes.keep(synset["id"], synset)
            self._ahead["HAS_SENSE",].keep(lemma, list(synsets))
            for sense_id, ends in synsets.items():
                self._ahead["IN_SYNSET",].keep(sense_id, ends)

    def expect(self, nodes: list[Props]) -> None:
        """Keep nodes that were read some other way, if there is room for all."""
        if len(self._nodes) + len(nodes) <= _NODES:
            self._nodes.update({node["id"]: node for node in nodes})


def remembering(g: Reader) -> Reader:
    """The reader for queries to use. A server's graph may change, and is asked each time."""
    if CypherReader in type(g).__mro__:  # a tenth of the time of isinstance
        return g
    if "remembering" not in (memo := g.memo):
        memo["remembering"] = Remembering(g)
    found: Reader = memo["remembering"]
    return found
