"""A graph in groups, which are the units in which a file and a database are compared."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from hashlib import blake2b
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from lexgraph.schema.errors import LimitError

from ..graphfile.reader import FileReader
from .layout import Group, asserters, own_label

if TYPE_CHECKING:
    from .connection import Connection

K = TypeVar("K")
T = TypeVar("T")

_INDEX_KEY_BYTES = 8000

_CONTENT = {
    "nodes": "SELECT label, source, CAST(json_array(id, name, key) || props AS BLOB) FROM nodes",
    "edges": "SELECT type, source, CAST(json_array(src, dst) || props AS BLOB) FROM edges",
}
_TOO_LONG = f"""SELECT id, source FROM nodes
WHERE max(length(CAST(id AS BLOB)), length(CAST(key AS BLOB))) > {_INDEX_KEY_BYTES} LIMIT 1"""


class Content(NamedTuple):
    size: int
    digest: str


def survey(file: FileReader) -> dict[Group, Content]:
    """The groups of a graph file. A digest does not depend on the order of the rows."""
    for node_id, source in file.select(_TOO_LONG):
        raise LimitError(
            f"The id or key of {node_id[:60]!r} in {file.path} is longer than the {_INDEX_KEY_BYTES:,} bytes "
            f"that Neo4j can index. Shorten it in {source or 'its source'}, and load that again."
        )
    found: dict[Group, Content] = {}
    for kind, sql in _CONTENT.items():
        totals: dict[tuple[str, str], list[int]] = defaultdict(lambda: [0, 0])
        for name, source, content in file.select(sql):
            total = totals[name, source]
            total[0] += 1
            total[1] += int.from_bytes(blake2b(content, digest_size=16).digest())
        found |= {Group(kind, *key): Content(size, f"{total:x}") for key, (size, total) in totals.items()}
    return found


def census(connection: "Connection", known: Iterable[Group]) -> Counter[Group]:
    """The size of each group in a database. Edges outside the `known` groups are users' own."""
    sizes: Counter[Group] = Counter()
    for labels, source, size in connection.read("MATCH (n:Lexgraph) RETURN labels(n), n.source, count(*)"):
        sizes[Group("nodes", own_label(labels), source or "")] += size
    ours = asserters(known)
    for edge_type, source, size in connection.read(
        "MATCH (:Lexgraph)-[edge]->(:Lexgraph) RETURN type(edge), edge.asserted_by, count(*)"
    ):
        if source in ours.get(edge_type, ()):
            sizes[Group("edges", edge_type, source)] = size
    return sizes


def totals(connection: "Connection") -> tuple[int, int]:
    """The number of our nodes and of anyone's edges, which the server knows without counting."""
    statements = ("MATCH (n:Lexgraph) RETURN count(n)", "MATCH ()-[edge]->() RETURN count(edge)")
    nodes, edges = (connection.read(statement)[0][0] for statement in statements)
    return nodes, edges


def batches(items: Iterable[tuple[K, T]], size: int) -> Iterator[tuple[K, list[T]]]:
    """Sort a stream into batches that share a key, holding at most one batch for each key."""
    waiting: dict[K, list[T]] = defaultdict(list)
    for key, item in items:
        batch = waiting[key]
        batch.append(item)
        if len(batch) == size:
            yield key, waiting.pop(key)
    yield from waiting.items()
