"""Where the resources disagree."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

from lexgraph.schema import ids
from lexgraph.schema.reader import Reader

from ..core.declare import query
from ..core.families import in_line
from ..core.result import Row


@dataclass(slots=True)
class Conflict(Row):
    kind: str
    """`class`, `role`, `frame` or `fe`."""
    subject: str
    """The id of the roleset, role or member that the sources disagree about."""
    within: str | None
    """The class or frame in which they give different roles."""
    source: str
    says: list[str]
    other_source: str
    other_says: list[str]


@query()
def conflicts(g: Reader) -> Iterable[Conflict]:
    """Where two of PropBank, VerbNet and SemLink speak of one thing and have no answer in common.

    The kinds: a roleset's class (a class above or below counts as the same), a PropBank role's VerbNet
    role in one class, a member's frame, and a PropBank role's FE against the FE of its VerbNet role.
    """
    claims: dict[tuple[str, str, str | None], dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for edge in g.edges("MAPS_TO_CLASS", "MAPS_TO_ROLE", "MAPS_TO_FRAME", "MAPS_TO_FE"):
        target, source = g.node(edge.dst), edge.props["asserted_by"]
        if edge.props["status"] == "inferred":
            continue
        if edge.type != "MAPS_TO_FE":
            kind = edge.type.removeprefix("MAPS_TO_").lower()
            claims[kind, edge.src, target.get("vn_class")][source].add(target["name"])
        elif edge.src.startswith(ids.propbank("")):
            claims["fe", edge.src, target["frame"]][source].add(target["name"])
        else:
            for role in g.predecessors(edge.src, "MAPS_TO_ROLE"):
                claims["fe", role, target["frame"]][source].add(target["name"])
    rows = [
        Conflict(kind, subject, within, one, sorted(said[one]), other, sorted(said[other]))
        for (kind, subject, within), said in claims.items()
        for one, other in combinations(sorted(said), 2)
        if not any(in_line(x, y) if kind == "class" else x == y for x in said[one] for y in said[other])
    ]
    return sorted(
        rows, key=lambda row: (row.kind, row.subject, row.within or "", row.source, row.other_source)
    )
