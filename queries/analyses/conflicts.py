"""Where the resources disagree."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from typing import Any

from lexgraph.schema import ids
from lexgraph.schema.classes import in_line
from lexgraph.schema.collection import without_collection
from lexgraph.schema.reader import Reader

from ..core.declare import query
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
    """Where two sources, or two releases of one, speak of one thing and have no answer in common.

    The kinds: a roleset's class (a class above or below counts as the same), a PropBank role's VerbNet
    role in one class, a member's frame, and a PropBank role's FE against the FE of its VerbNet role.
    A source such as `propbank for 3.3` is its link for that release, and `lexgraph` is a reading that
    sets a stated link aside.
    """
    with without_collection():
        links = _Links(g)
        rows = [*_between_sources(links), *_between_releases(links), *_overruled(g)]
    return sorted(rows, key=_order)


def _order(row: Conflict) -> tuple[object, ...]:
    return row.kind, row.subject, row.within or "", row.source, row.other_source, row.other_says, row.says


class _Links:
    def __init__(self, g: Reader) -> None:
        self._g = g
        self._ids: dict[object, str] = {}
        for label in ("Roleset", "PBRole", "VNClass", "VNMember", "VNRole", "Frame", "FE"):
            self._ids.update(zip(*g.columns(label, "id"), strict=True))

    def of(self, edge_type: str, name: str) -> Iterator[tuple[str, str, str, Any]]:
        """The ends of each link, who asserts it, and one more of its properties."""
        starts, ends, *rest = self._g.edge_columns(edge_type, "asserted_by", name)
        return zip(map(self._ids.__getitem__, starts), map(self._ids.__getitem__, ends), *rest, strict=True)

    def stated(self, edge_type: str) -> list[tuple[str, str, str]]:
        return [link[:3] for link in self.of(edge_type, "status") if link[3] != "inferred"]


@lru_cache(maxsize=2**13)
def _named(node_id: str) -> tuple[str | None, str]:
    """The name of a role's class or frame, and its own; or None and the name of a class or frame."""
    owner, _, part = node_id.partition(":")[2].partition("#")
    return (owner, part) if part else (None, owner)


def _between_sources(every: _Links) -> Iterator[Conflict]:
    links = {kind: every.stated(f"MAPS_TO_{kind.upper()}") for kind in ("class", "role", "frame", "fe")}
    mapped = defaultdict(set)
    for role, vn_role, _ in links["role"]:
        mapped[vn_role].add(role)
    links["fe"] = [
        (role, dst, source)
        for src, dst, source in links["fe"]
        for role in ([src] if src.startswith(ids.propbank("")) else mapped[src])
    ]
    for kind, its in links.items():
        claims: dict[tuple[str, str | None], dict[str, set[str]]] = defaultdict(dict)
        for src, dst, source in its:
            within, name = _named(dst)
            claims[src, within].setdefault(source, set()).add(name)
        for (subject, within), said in claims.items():
            for one, other in combinations(sorted(said), 2) if len(said) > 1 else ():
                if said[one].isdisjoint(said[other]) and not (
                    kind == "class" and any(in_line(x, y) for x in said[one] for y in said[other])
                ):
                    yield Conflict(kind, subject, within, one, sorted(said[one]), other, sorted(said[other]))


def _between_releases(links: _Links) -> Iterator[Conflict]:
    for role, dst, source, earlier in links.of("MAPS_TO_ROLE", "supersedes"):
        for release, _, other in (text.partition(" ") for text in earlier or ()):
            within, name = _named(dst)
            yield Conflict("role", role, within, source, [name], f"{source} for {release}", [other])


def _overruled(g: Reader) -> Iterator[Conflict]:
    found = {(e.dst, e.props["within"], e.props["stated_by"]): e.props for e in g.edges("OVERRULES")}
    for (role, within, source), props in found.items():
        yield Conflict(
            props["kind"], role, within, "lexgraph", [props["chosen"]], source, list(props["stated"])
        )
