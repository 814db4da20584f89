"""The rolesets and frames of each verb, in the terms in which a sense can be compared with them."""

from collections import defaultdict
from dataclasses import dataclass, field

from lexgraph.schema import ids
from lexgraph.schema.classes import tree_of
from lexgraph.schema.reader import Props, Reader

from ..inference.evidence import ASSERTED_BY, name_of, stems, verbs_in

_VERB = ids.lemma("", "v")


@dataclass(slots=True)
class Predicate:
    """A roleset."""

    name: str
    definition: str
    uses: float = 1.0
    roles: str = ""
    """Their descriptions."""
    agentive: bool = False
    classes: dict[str, float] = field(default_factory=dict)
    """Those of its readings, with their chances; likewise the next."""
    frames: dict[str, float] = field(default_factory=dict)
    stated_classes: set[str] = field(default_factory=set)


@dataclass(slots=True)
class Unit:
    frame: str
    stems: frozenset[str]
    verbs: set[str]
    """Those of its definition."""
    is_new: bool


class Lexicon:
    """Verbs are spelled as `v:give up`."""

    def __init__(self, g: Reader) -> None:
        self.rolesets: dict[str, list[Predicate]] = defaultdict(list)
        self.units: dict[str, list[Unit]] = defaultdict(list)
        self.words: dict[str, set[str]] = defaultdict(set)
        """The verbs of each frame and of each class tree."""
        self.members: dict[str, Props] = {}
        self.stated_frames: dict[str, set[str]] = defaultdict(set)
        """By the id of a member or a roleset."""
        nodes = g.nodes("Roleset", "LexicalUnit", "VNMember")
        entries = {n["id"]: n for n in nodes if n["source"] in ("propbank", "framenet", "verbnet")}
        predicates = {
            n["name"]: Predicate(n["name"], n.get("definition", ""))
            for n in entries.values()
            if "predicate" in n
        }
        for reading in g.nodes("Reading"):
            if predicate := predicates.get(reading["roleset"]):
                _add_reading(predicate, reading)
        for src, kind, dst, source in sorted(g.arcs("NAMES", "MAPS_TO_CLASS", "MAPS_TO_FRAME")):
            if kind == "NAMES" and src.startswith(_VERB) and dst in entries:
                self._add_entry(f"v:{src.removeprefix(_VERB)}", entries[dst], predicates)
            elif kind == "MAPS_TO_CLASS" and src in entries:
                predicates[name_of(src)].stated_classes.add(name_of(dst))
            elif kind == "MAPS_TO_FRAME" and source != ASSERTED_BY:
                self.stated_frames[src].add(name_of(dst))

    def _add_entry(self, verb: str, entry: Props, predicates: dict[str, Predicate]) -> None:
        if entry["label"] == "Roleset":
            self.rolesets[verb].append(predicates[entry["name"]])
        elif entry["label"] == "VNMember":
            self.members[entry["id"]] = entry
            self.words[tree_of(entry["vn_class"])].add(verb)
        else:
            text = entry.get("definition", "")
            self.units[verb].append(
                Unit(entry["frame"], stems(text), verbs_in(text), entry.get("number", 0) >= 10_000)
            )
            self.words[entry["frame"]].add(verb)


def _add_reading(predicate: Predicate, reading: Props) -> None:
    predicate.uses = reading["uses"]
    predicate.roles = " ".join(reading.get("descriptions", ()))
    predicate.agentive = "ARG0" in reading.get("roles", ())
    if "vn_class" in reading:
        predicate.classes[reading["vn_class"]] = reading["class_score"]
    if "frame" in reading:
        predicate.frames[reading["frame"]] = reading["frame_score"]
