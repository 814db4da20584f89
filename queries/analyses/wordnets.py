"""Statistics of one wordnet."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from lexgraph.schema.reader import Reader
from lexgraph.schema.relations import TAXONOMY

from ..core.arguments import Lexicon
from ..core.declare import query
from ..core.result import Row
from ..taxonomy.steps import least_depths


def _own(g: Reader, label: str, lexicon: Sequence[str] | None, name: str) -> dict[str, str]:
    return {node["id"]: node[name] for node in g.nodes(label) if node["source"] in (lexicon or ())}


@dataclass(slots=True)
class DepthCount(Row):
    pos: str
    depth: int
    synsets: int


@query()
def depth_distribution(g: Reader, *, lexicon: Lexicon = None) -> Iterable[DepthCount]:
    """How many synsets lie at each distance from their nearest root."""
    synsets = _own(g, "Synset", lexicon, "pos")
    parents: dict[str, list[str]] = {}
    for edge in g.edges(*TAXONOMY):
        parents.setdefault(edge.src, []).append(edge.dst)
    depths = least_depths(synsets, lambda synset: parents.get(synset, ()))
    counts = Counter((pos, depths[synset]) for synset, pos in synsets.items())
    return [DepthCount(pos, depth, count) for (pos, depth), count in sorted(counts.items())]


@dataclass(slots=True)
class Polysemy(Row):
    pos: str
    senses: int
    lemmas: int
    """How many lemmas are in exactly that many synsets."""


@query()
def polysemy(g: Reader, *, lexicon: Lexicon = None) -> Iterable[Polysemy]:
    """How many lemmas have one sense, two senses, and so on."""
    synset_of = {e.src: e.dst for e in g.edges("IN_SYNSET") if e.props["asserted_by"] in (lexicon or ())}
    senses = Counter(
        lemma for lemma, _ in {(e.src, synset_of[e.dst]) for e in g.edges("HAS_SENSE") if e.dst in synset_of}
    )
    counts = Counter(
        (lemma["pos"], senses[lemma["id"]]) for lemma in g.nodes("Lemma") if lemma["id"] in senses
    )
    return [Polysemy(pos, number, count) for (pos, number), count in sorted(counts.items())]


@dataclass(slots=True)
class RelationCount(Row):
    relation: str
    semantic: int
    """Edges from a synset. A mirrored pair of pointers is one edge."""
    lexical: int
    """Edges from a sense."""


@query()
def relation_counts(g: Reader, *, lexicon: Lexicon = None) -> Iterable[RelationCount]:
    """The edges of each relation in a wordnet, semantic against lexical."""
    labels = _own(g, "Synset", lexicon, "label") | _own(g, "Sense", lexicon, "label")
    counts = Counter(
        (edge.type.lower(), labels[edge.src])
        for edge in g.edges()
        if edge.src in labels and edge.dst in labels and edge.type != "IN_SYNSET"
    )
    rows = [
        RelationCount(name, counts[name, "Synset"], counts[name, "Sense"])
        for name in {name for name, _ in counts}
    ]
    return sorted(rows, key=lambda row: (-row.semantic - row.lexical, row.relation))
