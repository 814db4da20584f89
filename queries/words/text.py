"""Full-text search."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from lexgraph.schema import ids
from lexgraph.schema.errors import UsageError
from lexgraph.schema.reader import Props, Reader

from ..core.arguments import Arg, Limit
from ..core.declare import staged
from ..core.result import Row
from ..core.session import Session
from ..naming import lexicons, morphology
from ..naming.misses import known_keys

_LABELS = ("Synset", "Roleset", "Frame", "LexicalUnit", "VNFrame")
_WORD = re.compile(r"[^\W_]+")
_NAMED = 10.0  # the score of an entry for the very word; above that of any mention


@dataclass(slots=True)
class Hit(Row):
    id: str
    label: str
    name: str
    score: float
    text: str | None
    """Its definition, or failing that its first example."""


def _mention_score(node: Props, words: list[str]) -> float:
    """Each word must occur. It counts for more in a name than in a definition, and in a short text than a long."""
    fields = (
        (3, [*node.get("lemmas", ()), *node.get("aliases", ())] or [node["name"]]),
        (2, [node.get("definition", "")]),
        (1, node.get("examples", ())),
    )
    tokens = [(weight, _WORD.findall(" ".join(texts).lower())) for weight, texts in fields]
    found = [
        max((w / len(text) ** 0.25 for w, text in tokens if word in text), default=0.0) for word in words
    ]
    return sum(found) / len(found) if all(found) else 0.0


def _search(g: Reader, words: list[str], lemmas: list[str], excluded: list[str], limit: int) -> Iterable[Hit]:
    scored = {node["id"]: (_mention_score(node, words), node) for node in g.mentioning(words, *_LABELS)}
    for rank, lemma in enumerate(lemmas):
        for entry in map(g.node, g.successors(lemma, "HAS_SENSE", "NAMES")):
            # Earlier lemmas first, and a word's more frequent senses before its rarer ones.
            score = _NAMED + 1 / (rank + (entry["number"] if entry["label"] == "Sense" else 2))
            owners = g.successors(entry["id"], "IN_SYNSET") + g.predecessors(entry["id"], "HAS_MEMBER")
            for node in map(g.node, owners or [entry["id"]]):
                if score > scored.get(node["id"], (0.0,))[0]:
                    scored[node["id"]] = (score, node)
    rows = [
        Hit(
            n["id"],
            n["label"],
            n["name"],
            score,
            n.get("definition") or next(iter(n.get("examples", ())), None),
        )
        for score, n in scored.values()
        if score and n["source"] not in excluded
    ]
    return sorted(rows, key=lambda row: (-row.score, row.id))[:limit]


@staged(_search, text="domesticated animal")
def search(
    session: Session, text: Annotated[str, Arg("Words, all of which must occur.")], *, limit: Limit = 20
) -> Iterable[Hit]:
    """Search lemmas, definitions and examples. Entries for the word itself come first, even if it is misspelt.

    Scores order the rows of one answer, and differ between the backends.
    """
    g, words = session.g, _WORD.findall(ids.fold(text))
    if not words:
        raise UsageError(f"{text!r} has no word to search for.")
    chosen = session.find.lexicons
    excluded = [w["name"] for w in lexicons.wordnets(g) if lexicons.base(g, w["name"]) not in chosen]

    def run(lemmas: list[str]) -> list[Hit]:
        return session.run(search, words=words, lemmas=lemmas, excluded=excluded, limit=limit)

    lemmas = _lemmas(g, [text])
    if not lemmas and len(words) > 1 and (rows := run([])):  # a phrase that occurs is no slip
        return rows
    if not lemmas and (near := _near(g, ids.fold(text))):
        session.notes.append(f"{text!r} is no lemma; the first rows are for {', '.join(near)}.")
        lemmas = _lemmas(g, near)
    return run(lemmas)


def _lemmas(g: Reader, spellings: list[str]) -> list[str]:
    found = (lemma["id"] for word in spellings for part in morphology.lemmas(g, word) for lemma in part)
    return list(dict.fromkeys(found))


def _near(g: Reader, word: str) -> list[str]:
    """The lemmas that a slip of the hand leads to, or in a long word two, the most alike first."""
    from rapidfuzz import fuzz, process
    from rapidfuzz.distance import OSA

    most = 1 if len(word) < 6 else 2
    found = process.extract(word, known_keys(g, "Lemma"), scorer=OSA.distance, score_cutoff=most, limit=None)
    ranked = sorted((slips, -fuzz.ratio(word, lemma), lemma) for lemma, slips, _ in found)
    return [lemma for _, _, lemma in ranked[:3]]
