"""What the views have in common: boxes for nodes, links for edges, and words for what is left out."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lexgraph.queries.core.session import Session
from lexgraph.schema import ids, relations
from lexgraph.schema.reader import Edge, Props, Reader

from ..scene import DASHES, Box, Link, Mark
from ..text import ASIDE, NAME, SMALL, STRONG, Line, wrap

WIDTH = 210
MOST_BOXES = 300
BOTH_WAYS = relations.SYMMETRIC | {"ALSO"}
"""Relations that sources mostly give in both directions, drawn as one line with two heads."""

_NAMES_LISTED = 5
_SPOKEN = {"USES_FRAME": "uses", "HAS_ILI": "has ILI", "HAS_FE": "has FE", "MAPS_TO_FE": "maps to FE"}
_OWNERS = {
    "PBRole": "roleset",
    "VNRole": "vn_class",
    "VNMember": "vn_class",
    "FE": "frame",
    "LexicalUnit": "frame",
}


@dataclass(frozen=True)
class Request:
    session: Session
    things: list[str]
    limit: int
    depth: int
    types: list[str]
    inferred: bool
    glosses: bool

    @property
    def g(self) -> Reader:
        return self.session.g

    def find(self, *labels: str) -> list[Props]:
        found = (node for thing in self.things for node in self.session.find.all(thing, labels))
        return list({node["id"]: node for node in found}.values())

    def admits(self, edge: Edge) -> bool:
        return self.inferred or edge.props.get("status") != "inferred"

    def gloss(self, node: Props, most: int, width: float = WIDTH) -> list[Line]:
        text = node.get("definition") or node.get("description") or ""
        return wrap(text, SMALL, width, most) if self.glosses else []

    def cut(self, nodes: list[Props], what: str, most: int | None = None) -> list[Props]:
        """The first `most` of these, or the first `limit`, with a note on the rest."""
        most = most or self.limit
        if rest := nodes[most:]:
            self.session.notes.append(left_out(f"{what}, cut to {most}", [name(n) for n in rest]))
        return nodes[:most]


def name(node: Props) -> str:
    """A node's name, with its owner where the name alone would not tell it from others."""
    if node["label"] == "Lemma":
        return f"{node['name']} ({ids.PARTS_OF_SPEECH.get(node['pos'], node['pos'])})"
    owner = node.get(_OWNERS.get(node["label"], ""))
    return f"{node['name']} ({owner})" if owner else str(node["name"])


def box(node: Props, layer: int, more: Iterable[Line] = (), mark: Mark | None = None) -> Box:
    caption = wrap(name(node), STRONG if mark in ("asked", "common") else NAME, WIDTH + 50, 2)
    return Box(node["id"], node, [*caption, *more], layer, mark)


def more_box(number: int, count: int, layer: int) -> Box:
    return Box(f"more {number}", None, [Line(f"and {count:,} more", ASIDE)], layer)


def listing(heading: str, names: Sequence[str], most: int, width: float = WIDTH) -> list[Line]:
    """As many of these names as fit in `most` lines, and how many do not."""
    for shown in range(min(len(names), 40), 0, -1):
        rest = f" and {len(names) - shown:,} more" * (shown < len(names))
        lines = wrap(heading + ", ".join(names[:shown]) + rest, SMALL, width, most)
        if shown == 1 or not lines[-1].text.endswith("…"):
            return lines
    return []


def left_out(what: str, names: Sequence[str]) -> str:
    listed = ", ".join(names[:_NAMES_LISTED]) + ", …" * (len(names) > _NAMES_LISTED)
    return f"{what[0].upper()}{what[1:]}; {len(names):,} left out ({listed})."


def spoken(names: Sequence[str]) -> str:
    if len(names) > 4:
        return f"{', '.join(names[:3])} and {len(names) - 3} more"
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def ordered(nodes: Iterable[Props]) -> list[Props]:
    """In the order of their resource, else the most frequent first, else by name with numbers by value."""

    def key(node: Props) -> tuple[object, ...]:
        place = node.get("position", 0) if node["label"] in ("PBRole", "VNRole", "FE", "VNFrame") else 0
        padded = re.sub(r"\d+", lambda digits: digits[0].zfill(6), name(node).lower())
        return node["label"], place, -node.get("count", 0), padded, node["id"]

    return sorted(nodes, key=key)


def reached(g: Reader, node: Props, edge_type: str) -> list[Props]:
    return ordered(g.get_many(g.successors(node["id"], edge_type)).values())


def reaching(g: Reader, node: Props, edge_type: str) -> list[Props]:
    return ordered(g.get_many(g.predecessors(node["id"], edge_type)).values())


def relation(edge_type: str) -> str:
    if edge_type.startswith(("MERO_", "HOLO_")):
        return f"{edge_type[5:]} {edge_type[:4]}nym".lower()
    return _SPOKEN.get(edge_type, edge_type.lower().replace("_", " "))


def link(g: Reader, src: str, dst: str, edges: Sequence[Edge], label: str = "", heads: int = 1) -> Link:
    """One line for edges that say the same thing: as firm as the firmest, with the evidence of all."""
    statuses = {edge.props.get("status", "stated") for edge in edges}
    first = min(edges, key=lambda edge: (edge.src, edge.dst))
    claim = f"{name(g.node(first.src))} {relation(first.type)} {name(g.node(first.dst))}"
    evidence = [claim, *sorted({_evidence(edge.props) for edge in edges})]
    return Link(src, dst, label, next((s for s in DASHES if s in statuses), "stated"), evidence, heads)


def _evidence(props: Props) -> str:
    said = f"{props.get('status', 'stated')} by {props.get('asserted_by', 'you')}"
    said += f" for release {props['made_for']}" if "made_for" in props else ""
    said += f", confidence {props['confidence']:.2g}" if props.get("confidence", 1) != 1 else ""
    return f"{said}: {props['note']}" if "note" in props else said


def bundles(edges: Iterable[Edge]) -> list[list[Edge]]:
    """Edges by their ends and type, in a fixed order. Both ways of a symmetric relation go together."""
    found = defaultdict(list)
    for edge in sorted(edges, key=lambda edge: edge[:3]):
        ends = (edge.src, edge.dst)
        found[edge.type, *(sorted(ends) if edge.type in BOTH_WAYS else ends)].append(edge)
    return list(found.values())


def labelled(g: Reader, bundle: list[Edge]) -> Link:
    src, edge_type, dst, _ = bundle[0]
    return link(g, src, dst, bundle, relation(edge_type), len({edge.src for edge in bundle}))
