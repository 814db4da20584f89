"""A word's entries in each resource, side by side, with the links between them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from lexgraph.schema import ids
from lexgraph.schema.reader import Edge, Props

from ..scene import Box, Scene
from .parts import Request, box, link, listing, more_box, reached, spoken

# In this order, most links join neighbouring columns.
_COLUMNS = {
    "Synset": ("WordNet", "synsets"),
    "VNClass": ("VerbNet", "classes"),
    "Roleset": ("PropBank", "rolesets"),
    "Frame": ("FrameNet", "frames"),
}
_LINKS = ("MAPS_TO_SENSE", "MAPS_TO_CLASS", "MAPS_TO_FRAME", "EXPRESSES")


class Entry(NamedTuple):
    node: Props
    """A sense, member, roleset or lexical unit."""
    shown: Props
    """Its synset, its class, itself or its frame."""


def word(request: Request) -> Scene:
    g, lemmas = request.g, request.find("Lemma")
    lemmas.sort(key=lambda lemma: (not g.successors(lemma["id"], "NAMES"), lemma["pos"] != "v"))
    entries = [entry for lemma in lemmas for entry in _entries(request, lemma)]
    first = {entry.shown["id"]: entry for entry in reversed(entries)}
    shown_as = {node["id"]: entry.shown["id"] for entry in entries for node in entry}
    edges: dict[tuple[str, str], list[Edge]] = defaultdict(list)
    for entry in entries:
        for edge in g.out(entry.node["id"], *_LINKS):
            if edge.dst in shown_as and request.admits(edge):
                edges[shown_as[edge.src], shown_as[edge.dst]].append(edge)
    linked = {end for pair in edges for end in pair}

    words = spoken([f"“{text}”" for text in dict.fromkeys(lemma["name"] for lemma in lemmas)])
    scene = Scene(f"{words} across the resources", "right")
    for label, (heading, what) in _COLUMNS.items():
        nodes = list({e.shown["id"]: e.shown for e in entries if e.shown["label"] == label}.values())
        if not nodes:
            continue
        layer = len(scene.headings)
        scene.headings[layer] = heading
        kept = request.cut(sorted(nodes, key=lambda node: node["id"] not in linked), what)
        scene.boxes += [_box(request, first[node["id"]], layer) for node in nodes if node in kept]
        if len(kept) < len(nodes):
            scene.boxes.append(more_box(layer, len(nodes) - len(kept), layer))
    drawn = {placed.id for placed in scene.boxes}
    scene.links = [link(g, *pair, edges[pair], heads=0) for pair in sorted(edges) if drawn.issuperset(pair)]
    return scene


def _entries(request: Request, lemma: Props) -> Iterator[Entry]:
    g = request.g
    senses = request.session.find.in_one_wordnet(reached(g, lemma, "HAS_SENSE"))
    for sense in sorted(senses, key=lambda sense: sense["number"]):
        yield from (Entry(sense, synset) for synset in reached(g, sense, "IN_SYNSET"))
    for entry in reached(g, lemma, "NAMES"):
        if entry["label"] == "Roleset":
            yield Entry(entry, entry)
        elif owner := g.get(
            ids.verbnet(entry["vn_class"]) if "vn_class" in entry else ids.framenet(entry["frame"])
        ):
            yield Entry(entry, owner)


def _box(request: Request, entry: Entry, layer: int) -> Box:
    if entry.shown["label"] == "VNClass":
        more = listing("", [role["name"] for role in reached(request.g, entry.shown, "HAS_ROLE")], 2, 170)
    elif entry.shown["label"] == "Frame":
        definition = entry.node.get("definition", "").removeprefix("COD: ").removeprefix("FN: ")
        more = request.gloss({"definition": f"{entry.node['name']}: {definition}".strip(": ")}, 2, 190)
    else:
        more = request.gloss(entry.shown, 1, 250) if layer == 0 else request.gloss(entry.shown, 2, 170)
    found = box(entry.shown, layer, more)
    if entry.node is not entry.shown:
        found.extra["entry"] = ": ".join(filter(None, [entry.node["id"], entry.node.get("definition")]))
    return found
