"""A part of a graph, chosen by source, label, edge type and distance."""

from collections.abc import Collection, Iterable, Iterator

from lexgraph.schema.errors import NotFoundError
from lexgraph.schema.reader import Edge, Props, Reader
from lexgraph.schema.relations import STORED_AS, canonical
from lexgraph.schema.resources import RESOURCE_OF

_SHARED = ("Lemma", "Form", "ILI")
_TO_SHARED = ("HAS_SENSE", "NAMES", "FORM_OF", "HAS_ILI", "EXAMPLE_OF", "DESCRIBES")


def select(
    g: Reader, sources: Collection[str] = (), labels: Collection[str] = (), types: Collection[str] = ()
) -> tuple[Iterator[Props], Iterator[Edge]]:
    """The nodes chosen, and then the edges between them; read the first to its end before the second.

    Choosing sources keeps the shared nodes that their own nodes or edges touch.
    """
    sources = _known(sources, g.sources, "source")
    labels = _known(labels, RESOURCE_OF, "label")
    types = edge_types(g, types)
    if not sources and not labels:
        return g.nodes(), g.edges(*types)
    kept: set[str] = set()

    def nodes() -> Iterator[Props]:
        shared = {}
        for node in g.nodes(*labels):
            if not sources or node.get("source") in sources:
                kept.add(node["id"])
                yield node
            elif node["label"] in _SHARED:
                shared[node["id"]] = node
        touched = {
            end
            for src, _, dst, props in (g.edges(*_TO_SHARED) if shared else ())
            if src in kept or dst in kept or props["asserted_by"] in sources
            for end in (src, dst)
        }
        kept.update(touched & shared.keys())
        yield from (node for node_id, node in shared.items() if node_id in touched)

    return nodes(), (edge for edge in g.edges(*types) if edge.src in kept and edge.dst in kept)


def select_around(
    g: Reader,
    starts: Iterable[Props],
    depth: int,
    sources: Collection[str] = (),
    labels: Collection[str] = (),
    types: Collection[str] = (),
) -> tuple[Iterator[Props], Iterator[Edge]]:
    """As `select`, among the nodes that at most `depth` edges of these types, either way, join to `starts`."""
    sources = _known(sources, g.sources, "source")
    labels = _known(labels, RESOURCE_OF, "label")
    types = edge_types(g, types)
    level = {node["id"] for node in starts}
    reached = set(level)
    for _ in range(depth):
        level = {end for n in level for end in g.successors(n, *types) + g.predecessors(n, *types)} - reached
        if not level:
            break
        reached |= level
    kept = {
        node_id: dict(node)
        for node_id, node in sorted(g.get_many(reached).items())
        if (not labels or node["label"] in labels)
        and (not sources or node["label"] in _SHARED or node.get("source") in sources)
    }
    return iter(kept.values()), (edge for n in kept for edge in g.out(n, *types) if edge.dst in kept)


def edge_types(g: Reader, names: Collection[str]) -> list[str]:
    """The stored types that these names mean: `hyponym` and `hypernym` are both HYPERNYM."""
    types = [STORED_AS.get(name, name) for name in map(canonical, _listed(names))]
    if types:
        from lexgraph.schema.models import EDGES

        if not set(types) <= EDGES.keys():
            _known(types, g.edge_counts().keys() | EDGES, "edge type")
    return list(dict.fromkeys(types))


def _listed(names: Collection[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _known(names: Collection[str], known: Iterable[str], kind: str) -> list[str]:
    spelled = {name.lower(): name for name in known}
    for name in _listed(names):
        if name.lower() not in spelled:
            options = sorted(spelled.values())
            raise NotFoundError(f"There is no {kind} {name!r}. Choose from: {', '.join(options)}.", options)
    return list(dict.fromkeys(spelled[name.lower()] for name in _listed(names)))
