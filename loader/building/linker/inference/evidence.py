"""What the graph knows that bears on a roleset's frames, gathered once."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

from lexgraph.schema import ids
from lexgraph.schema.reader import Props, Reader
from lexgraph.schema.taxonomy import upward_distances

ASSERTED_BY = "lexgraph"

_WORD = re.compile("[a-z]{3,}")
_EMPTY = frozenset({
    "the", "and", "for", "that", "which", "with", "thing", "things", "something", "someone", "this", "from", "who",
    "cod", "are", "being", "one", "not", "into", "other", "identifies", "its", "has", "have", "especially",
})  # fmt: skip


@lru_cache(maxsize=2**14)
def stems(text: str) -> frozenset[str]:
    """The beginnings of the words that carry meaning: enough to match "seller" with "selling"."""
    return frozenset([word[:4] for word in _WORD.findall(text.lower()) if word not in _EMPTY])


@cache
def family(vn_class: str) -> str:
    return re.sub(r"(?<=\d)(-\d+)+$", "", vn_class)


@dataclass
class Roleset:
    id: str
    node: Props
    lemmas: list[str] = field(default_factory=list)
    families: set[str] = field(default_factory=set)
    """The top classes of those that it maps to."""
    roles: list[Props] = field(default_factory=list)


@dataclass
class Element:
    id: str
    name: str
    rank: int | None
    """Its place among the frame's core elements."""
    peripheral: bool
    inherited_names: list[str]
    """Its own name, and those of the elements that it inherits from or uses."""
    name_stems: frozenset[str]
    definition_stems: frozenset[str]


class Evidence:
    """Only `stated_frames` and `stated_elements` hold PropBank's own FrameNet links; no feature reads them."""

    def __init__(self, g: Reader) -> None:
        self._g = g
        self.stated_frames: dict[str, set[str]] = defaultdict(set)
        self._stated_fes: dict[str, set[str]] = defaultdict(set)
        self.units: dict[str, list[Props]] = defaultdict(list)
        """By lemma; likewise the next two."""
        self.members: dict[str, list[Props]] = defaultdict(list)
        self.rolesets_of: dict[str, list[str]] = defaultdict(list)
        self.frame_words: dict[str, set[str]] = defaultdict(set)
        self.family_words: dict[str, set[str]] = defaultdict(set)
        self.member_frames: dict[str, set[tuple[str, str]]] = defaultdict(set)
        """For each member, its frames and who says so."""
        self.family_frames: dict[str, Counter[str]] = defaultdict(Counter)
        self.vn_roles: dict[str, set[tuple[str, str]]] = defaultdict(set)
        """For each PropBank role, the family and name of its VerbNet roles."""
        self.semlink: dict[str, set[tuple[str, str, str]]] = defaultdict(set)
        """For each frame, SemLink's family, role name and element name."""
        self._above: dict[str, list[str]] = defaultdict(list)
        self._fes: dict[str, list[Props]] = defaultdict(list)
        self._elements: dict[str, list[Element]] = {}  # `cache` would make a cycle, which is slow to collect

        labels = ("Roleset", "PBRole", "LexicalUnit", "FE", "VNMember", "VNRole")
        nodes = {node["id"]: node for node in g.nodes(*labels)}
        by_id = {i: Roleset(i, node) for i, node in sorted(nodes.items()) if node["label"] == "Roleset"}
        self.rolesets = list(by_id.values())
        for node in nodes.values():
            if node["label"] == "PBRole":
                by_id[ids.propbank(node["roleset"])].roles.append(node)
            elif node["label"] == "FE":
                self._fes[ids.framenet(node["frame"])].append(node)
        self._read_edges(nodes, by_id)

    def _read_edges(self, nodes: dict[str, Props], rolesets: dict[str, Roleset]) -> None:
        types = (
            "NAMES",
            "MAPS_TO_CLASS",
            "MAPS_TO_ROLE",
            "MAPS_TO_FRAME",
            "MAPS_TO_FE",
            "INHERITS_FROM",
            "USES_FRAME",
            "PERSPECTIVE_ON",
        )
        for src, kind, dst, source in self._g.arcs(*types):
            start, end = nodes.get(src, {}), nodes.get(dst, {})
            if source == ASSERTED_BY:
                continue
            if kind == "NAMES":
                self._named(src, end, rolesets.get(dst))
            elif kind == "MAPS_TO_CLASS":
                rolesets[src].families.add(family(dst.partition(":")[2]))
            elif kind == "MAPS_TO_ROLE":
                self.vn_roles[src].add((family(end["vn_class"]), end["name"]))
            elif kind == "MAPS_TO_FRAME" and src in rolesets:
                self.stated_frames[src].add(dst)
            elif kind == "MAPS_TO_FRAME":
                self.member_frames[src].add((dst, source))
                self.family_frames[family(start["vn_class"])][dst] += 1
            elif kind == "MAPS_TO_FE" and "roleset" in start:
                self._stated_fes[src].add(dst)
                self.stated_frames[ids.propbank(start["roleset"])].add(ids.framenet(end["frame"]))
            elif kind == "MAPS_TO_FE":
                self.semlink[ids.framenet(end["frame"])].add(
                    (family(start["vn_class"]), start["name"], end["name"])
                )
            elif end:
                self._above[src].append(dst)

    def _named(self, lemma: str, entry: Props, roleset: Roleset | None) -> None:
        if roleset:
            roleset.lemmas.append(lemma)
            self.rolesets_of[lemma].append(roleset.id)
        elif entry.get("label") == "LexicalUnit":
            self.units[lemma].append(entry)
            self.frame_words[ids.framenet(entry["frame"])].add(lemma)
        elif entry:
            self.members[lemma].append(entry)
            self.family_words[family(entry["vn_class"])].add(lemma)

    def rivals(self, roleset: Roleset) -> set[str]:
        """The other rolesets of its words."""
        return {other for lemma in roleset.lemmas for other in self.rolesets_of[lemma]} - {roleset.id}

    def stated_elements(self, roleset: Roleset, frame: str) -> set[tuple[str, str]]:
        """The pairs of role and element that PropBank states in a frame."""
        pairs = ((role["id"], fe) for role in roleset.roles for fe in self._stated_fes.get(role["id"], ()))
        return {pair for pair in pairs if pair[1].startswith(f"{frame}#")}

    @cached_property
    def name_shares(self) -> dict[tuple[str, str], float]:
        """Of SemLink's pairs with an element of some name, the share that have a role of some name."""
        pairs = Counter((role, fe) for found in self.semlink.values() for _, role, fe in found)
        totals = Counter(fe for found in self.semlink.values() for _, _, fe in found)
        return {pair: count / (totals[pair[1]] + 1) for pair, count in pairs.items()}

    def elements(self, frame: str) -> list[Element]:
        if frame in self._elements:
            return self._elements[frame]
        found = self._elements[frame] = []
        for fe in sorted(self._fes[frame], key=lambda fe: (not fe["core"], fe["position"])):
            line = upward_distances(fe["id"], lambda below: self._above.get(below, ()))
            found.append(
                Element(
                    fe["id"],
                    fe["name"],
                    len(found) if fe["core"] else None,
                    fe["core_type"] == "Peripheral",
                    sorted({above.partition("#")[2] for above in line}),
                    stems(fe["name"]),
                    stems(fe.get("definition", "")[:160]),
                )
            )
        return found
