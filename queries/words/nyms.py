"""Synonyms, antonyms, derivations and entailments."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated

from lexgraph.schema.reader import Reader

from ..core.arguments import Synsets, Thing
from ..core.declare import query
from ..core.result import Row

Senses = Annotated[
    Sequence[str], Thing("A word, a sense, or a synset for all its senses.", labels=("Sense",), many=True)
]


@dataclass(slots=True)
class Word(Row):
    _not_in_tables = ("id", "synset")

    of: str
    """The name of the sense that it relates to."""
    id: str
    lemma: str
    synset: str
    name: str
    """The synset's."""
    definition: str | None


def _words(g: Reader, given: str, senses: Iterable[str]) -> list[Word]:
    found = [
        (
            synset["name"],
            synset["id"],
            sense["position"],
            sense["id"],
            sense["lemma"],
            synset.get("definition"),
        )
        for sense in g.get_many(senses).values()
        if sense["label"] == "Sense"
        for synset in map(g.node, g.successors(sense["id"], "IN_SYNSET"))
    ]
    of = g.node(given)["name"]
    return [
        Word(of, sense, lemma, synset, name, about) for name, synset, _, sense, lemma, about in sorted(found)
    ]


@query(word="car")
def synonyms(g: Reader, word: Senses) -> Iterable[Word]:
    """The other words in each synset of a word."""
    for sense in word:
        others = {
            other
            for synset in g.successors(sense, "IN_SYNSET")
            for other in g.predecessors(synset, "IN_SYNSET")
        }
        yield from _words(g, sense, others - {sense})


@query(word="good")
def antonyms(g: Reader, word: Senses) -> Iterable[Word]:
    """The opposites of each sense of a word."""
    for sense in word:
        if opposites := g.successors(sense, "ANTONYM"):
            yield from _words(g, sense, opposites)


@query(word="give")
def derivations(g: Reader, word: Senses) -> Iterable[Word]:
    """The words formed from each sense of a word, or from which it is formed; pertainyms too."""
    kinds = ("DERIVATION", "PERTAINYM", "PARTICIPLE")
    return [
        row
        for sense in word
        for row in _words(g, sense, g.successors(sense, *kinds) + g.predecessors(sense, *kinds))
    ]


@dataclass(slots=True)
class Entailed(Row):
    of: str
    """The name of the synset that entails or causes it."""
    relation: str
    id: str
    name: str
    definition: str | None


@query(synset="snore")
def entailments(g: Reader, synset: Synsets) -> Iterable[Entailed]:
    """What a verb entails or causes."""
    for one in synset:
        ends = [(edge.type.lower(), g.node(edge.dst)) for edge in g.out(one, "ENTAILS", "CAUSES")]
        rows = [
            Entailed(g.node(one)["name"], kind, n["id"], n["name"], n.get("definition")) for kind, n in ends
        ]
        yield from sorted(rows, key=lambda row: (row.relation, row.name, row.id))
