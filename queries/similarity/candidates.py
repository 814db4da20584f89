"""The synsets that each side of many pairs may mean, found in bulk."""

from collections.abc import Collection
from typing import NamedTuple

from lexgraph.schema.reader import Props

from ..core.session import Session
from ..naming import lexicons

_MANY = 20  # fewer are found sooner one by one, since a loop has met most of them before

Kind = tuple[str, str]
"""The wordnet and the part of speech in which a synset is measured."""


class Candidate(NamedTuple):
    id: str
    name: str
    kind: Kind
    measured: str
    """Its own id, or that of the English synset that stands in for it."""


def by_name(session: Session, texts: Collection[str]) -> dict[Kind, dict[str, str]]:
    """The ids of those texts that are names of synsets in the first wordnet.

    A synset's name is its key and tells its part of speech, so most files of pairs need no node read at all.
    """
    first = next(iter(session.find.lexicons), None)
    if len(texts) < _MANY or not (first and session.g.sources[first].get("has_taxonomy")):
        return {}
    found: dict[str, dict[str, str]] = {pos: {} for pos in "nvar"}
    by_letter = found | {"s": found["a"]}
    for key, synset, label, source in session.g.find_many(texts):
        if source == first and label == "Synset" and (letter := key[-4:-3]) in by_letter:
            by_letter[letter][key] = synset
    return {(first, pos): names for pos, names in found.items() if names}


def candidates(
    session: Session,
    texts: Collection[str],
    named: dict[Kind, dict[str, str]],
    pos: str | None,
    *,
    lenient: bool,
) -> dict[str, list[Candidate]]:
    """For each text its synsets, given those found `by_name`. If `lenient`, an unknown text has none."""
    g = session.g
    found = {
        name: [Candidate(synset, name, kind, synset)]
        for kind in named
        for name, synset in named[kind].items()
    }
    find = session.find.quietly if lenient else session.find.all
    others = sorted(text for text in texts if text not in found)
    by_id = g.get_many(text for text in others if ":" in text)
    for text in others:
        known = text in by_id and by_id[text]["label"] == "Synset"
        nodes = [by_id[text]] if known else find(text, ["Synset"], pos)
        found[text] = [_candidate(session, node) for node in nodes]
    return found


def _candidate(session: Session, node: Props) -> Candidate:
    measured = session.with_taxonomy(node)[0]
    kind = (lexicons.base(session.g, measured["source"]), measured["pos"])
    return Candidate(node["id"], node["name"], kind, measured["id"])
