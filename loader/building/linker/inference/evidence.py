"""What VerbNet, PropBank, FrameNet and the links between them say, gathered once."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from lexgraph.schema import ids
from lexgraph.schema.classes import tree_of
from lexgraph.schema.reader import Props, Reader
from lexgraph.schema.taxonomy import upward_distances

from .usage import Usage

ASSERTED_BY = "lexgraph"

_WORD = re.compile("[a-z]{3,}")
_EMPTY = frozenset({
    "the", "and", "for", "that", "which", "with", "thing", "things", "something", "someone", "this", "from", "who",
    "cod", "are", "being", "one", "not", "into", "other", "identifies", "its", "has", "have", "especially",
})  # fmt: skip
_CALLED = re.compile(r"(?:^|[,/] ?)(?:the )?([A-Za-z]+)(?= *$| *[,/(]| of )")
_ENGLISH = len(ids.LEMMA_PREFIX + "en:")
_ABOVE = ("INHERITS_FROM", "USES_FRAME", "PERSPECTIVE_ON")


@lru_cache(maxsize=2**15)
def stems(text: str) -> frozenset[str]:
    """The beginnings of the words that carry meaning: enough to match "seller" with "selling"."""
    return frozenset([word[:4] for word in _WORD.findall(text.lower()) if word not in _EMPTY])


def verbs_in(text: str) -> set[str]:
    """Each word of a text, and each two in a row, spelled as if they were verbs."""
    words = re.findall(r"[a-z]+|[,;:]", text.lower())
    return {f"v:{word}" for word in [*words, *map(" ".join, pairwise(words))]}


def name_of(node_id: str) -> str:
    return node_id.partition(":")[2]


class Claim(NamedTuple):
    """One source's word for a link."""

    source: str
    status: str
    made_for: str | None = None

    def __str__(self) -> str:
        return f"{self.source} for {self.made_for}" if self.made_for else self.source


Claims = dict[str, list[Claim]]
"""By the name of what is claimed."""


def _claims() -> Claims:
    return defaultdict(list)


@dataclass(slots=True, eq=False)
class Role:
    id: str
    name: str
    position: int
    function: str
    description: str
    called: frozenset[str]
    """What its description begins with, and each part of it after a comma or a slash, as an element's name."""
    vn_roles: dict[str, Claims] = field(default_factory=lambda: defaultdict(_claims))
    """By class tree."""
    elements: dict[str, Claims] = field(default_factory=lambda: defaultdict(_claims))
    """By frame."""


@dataclass(slots=True, eq=False)
class Roleset:
    name: str
    predicate: str
    definition: str
    words: list[str] = field(default_factory=list)
    """Spelled as `v:give up`."""
    roles: list[Role] = field(default_factory=list)
    classes: Claims = field(default_factory=_claims)
    frames: Claims = field(default_factory=_claims)

    trees: set[str] = field(default_factory=set)
    """Those of its classes."""
    word: str = ""
    """The word that it is mostly met as."""
    uses: float = 0
    """How often it is met, as a smoothed count."""


class Element(NamedTuple):
    name: str
    rank: int | None
    """Its place among the frame's core elements."""
    peripheral: bool
    inherited_names: list[str]
    """Its own name, and those of the elements that it inherits from or uses."""
    name_stems: frozenset[str]
    definition_stems: frozenset[str]


class Evidence:
    """Everything is keyed by name: of a word, roleset, class, class tree or frame."""

    def __init__(self, g: Reader, usage: Usage) -> None:
        self.usage = usage
        self.units: dict[str, list[Props]] = defaultdict(list)
        """By word; likewise the next two."""
        self.members: dict[str, list[Props]] = defaultdict(list)
        self.rolesets_of: dict[str, list[Roleset]] = defaultdict(list)
        self.frame_words: dict[str, set[str]] = defaultdict(set)
        self.tree_words: dict[str, set[str]] = defaultdict(set)
        self.member_frames: dict[str, set[tuple[str, str]]] = defaultdict(set)
        """For each member's id, its frames and who says so."""
        self.tree_frames: dict[str, Counter[str]] = defaultdict(Counter)
        self.role_maps: dict[str, set[tuple[str, str, str]]] = defaultdict(set)
        """For each frame, SemLink's tree, role and element."""
        self.class_roles: dict[str, list[Props]] = defaultdict(list)
        self.class_frames: dict[str, list[Props]] = defaultdict(list)
        self._above: dict[str, list[str]] = defaultdict(list)
        self._fes: dict[str, list[Props]] = defaultdict(list)
        self._elements: dict[str, list[Element]] = {}  # `cache` would make a cycle, which is slow to collect

        self.rolesets = {
            node["name"]: Roleset(node["name"], node["predicate"], node.get("definition", ""))
            for node in sorted(g.nodes("Roleset"), key=lambda node: node["name"])
        }
        roles: dict[str, Role] = {}
        for n in sorted(g.nodes("PBRole"), key=lambda node: node["position"]):
            text = n.get("description", "")
            called = frozenset(map(str.capitalize, _CALLED.findall(text)))
            role = Role(n["id"], n["name"], n["position"], n.get("function", ""), text, called)
            self.rolesets[n["roleset"]].roles.append(roles.setdefault(role.id, role))
        for node in g.nodes("FE"):
            self._fes[node["frame"]].append(node)
        for label, by_class in (("VNRole", self.class_roles), ("VNFrame", self.class_frames)):
            for node in sorted(g.nodes(label), key=lambda node: node["position"]):
                by_class[node["vn_class"]].append(node)
        entries = {node["id"]: node for node in g.nodes("LexicalUnit", "VNMember")}
        self._read_words(g, entries)
        self._read_links(g, entries, roles)
        self._read_groups(g)
        for roleset in self.rolesets.values():
            self._complete(roleset)

    def _read_words(self, g: Reader, entries: dict[str, Props]) -> None:
        for lemma, kind, dst, _ in sorted(g.arcs("NAMES", *_ABOVE)):
            word, entry = lemma[_ENGLISH:], entries.get(dst)
            if kind != "NAMES":
                self._above[lemma].append(dst)
            elif ":" in name_of(dst).removeprefix("lu:"):
                continue  # of another language's resource, whose words tell nothing of the English ones
            elif entry is None:
                self.rolesets[name_of(dst)].words.append(word)
                self.rolesets_of[word].append(self.rolesets[name_of(dst)])
            elif "frame" in entry:
                self.units[word].append(entry)
                self.frame_words[entry["frame"]].add(word)
            else:
                self.members[word].append(entry)
                self.tree_words[tree_of(entry["vn_class"])].add(word)

    def _read_links(self, g: Reader, entries: dict[str, Props], roles: dict[str, Role]) -> None:
        for src, kind, dst, props in g.edges("MAPS_TO_CLASS", "MAPS_TO_ROLE", "MAPS_TO_FRAME", "MAPS_TO_FE"):
            if props["status"] == "inferred":
                continue
            claim = Claim(props["asserted_by"], props["status"], props.get("made_for"))
            (owner, _, own), (target, _, part) = name_of(src).partition("#"), name_of(dst).partition("#")
            if src in entries:
                self.member_frames[src].add((target, claim.source))
                self.tree_frames[tree_of(entries[src]["vn_class"])][target] += 1
            elif kind == "MAPS_TO_CLASS":
                self.rolesets[owner].classes[target].append(claim)
            elif kind == "MAPS_TO_FRAME":
                self.rolesets[owner].frames[target].append(claim)
            elif kind == "MAPS_TO_ROLE":
                self.rolesets[owner].classes[target].append(claim)
                claims = roles[src].vn_roles[tree_of(target)]
                claims[part].append(claim)
                for earlier in props.get("supersedes", ()):
                    release, _, name = earlier.partition(" ")
                    claims[name].append(claim._replace(made_for=release))
            elif src in roles:
                self.rolesets[owner].frames[target].append(claim)
                roles[src].elements[target][part].append(claim)
            else:
                self.role_maps[target].add((tree_of(owner), own, part))

    def _read_groups(self, g: Reader) -> None:
        """A sense group with one roleset vouches for its classes and frames."""
        groups = defaultdict(list)
        for edge in g.edges("EXPRESSES"):
            if edge.src.startswith("on:"):
                groups[edge.src].append(edge)
        for edges in groups.values():
            if len(named := [name_of(edge.dst) for edge in edges if edge.dst.startswith("pb:")]) == 1:
                roleset = self.rolesets[named[0]]
                for _, _, dst, props in edges:
                    if (claims := {"vn": roleset.classes, "fn": roleset.frames}.get(dst[:2])) is not None:
                        claims[name_of(dst)].append(Claim(props["asserted_by"], props["status"]))

    def rivals(self, roleset: Roleset) -> set[Roleset]:
        """The other rolesets of its words."""
        return {other for word in roleset.words for other in self.rolesets_of[word]} - {roleset}

    def _complete(self, roleset: Roleset) -> None:
        own, counts = ids.fold(roleset.predicate), self.usage.rolesets.get(roleset.name, {})
        roleset.trees = set(map(tree_of, roleset.classes))
        roleset.word = min(roleset.words, key=lambda w: (w[0] != "v", w[2:] != own, w), default=f"v:{own}")
        # PropBank numbers senses as it meets them, and gives the common ones more examples.
        first = roleset.name.endswith(".01")
        roleset.uses = counts.get("text", 0) + counts.get("examples", 0) / 4 + (1 if first else 0.25)

    @cached_property
    def name_shares(self) -> dict[tuple[str, str], float]:
        """Of SemLink's pairs with an element of some name, the share that have a role of some name."""
        pairs = Counter((role, fe) for found in self.role_maps.values() for _, role, fe in found)
        totals = Counter(fe for found in self.role_maps.values() for _, _, fe in found)
        return {pair: count / (totals[pair[1]] + 1) for pair, count in pairs.items()}

    def elements(self, frame: str) -> list[Element]:
        if frame in self._elements:
            return self._elements[frame]
        found = self._elements[frame] = []
        for fe in sorted(self._fes[frame], key=lambda fe: (not fe["core"], fe["position"])):
            line = upward_distances(fe["id"], lambda below: self._above.get(below, ()))
            found.append(
                Element(
                    fe["name"],
                    len(found) if fe["core"] else None,
                    fe["core_type"] == "Peripheral",
                    sorted({above.partition("#")[2] for above in line}),
                    stems(fe["name"]),
                    stems(fe.get("definition", "")[:160]),
                )
            )
        return found
