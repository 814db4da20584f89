"""Rows that several groups of queries return."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from lexgraph.schema.reader import Props, Reader

from .result import Row


@dataclass(slots=True)
class Node(Row):
    id: str
    name: str
    definition: str | None

    @classmethod
    def of(cls, node: Props) -> "Node":
        return cls(node["id"], node["name"], node.get("definition"))


@dataclass(slots=True)
class Reached(Row):
    id: str
    name: str
    distance: int
    """The fewest steps from where the query began."""
    definition: str | None


def by_name(g: Reader, node_ids: Iterable[str]) -> list[Node]:
    return sorted(map(Node.of, g.get_many(node_ids).values()), key=lambda row: (row.name, row.id))


def by_distance(g: Reader, distances: Mapping[str, int]) -> list[Reached]:
    """The nodes that are some steps away, the nearest first."""
    nodes = g.get_many(node for node, steps in distances.items() if steps)
    rows = (Reached(n["id"], n["name"], distances[n["id"]], n.get("definition")) for n in nodes.values())
    return sorted(rows, key=lambda row: (row.distance, row.name, row.id))
