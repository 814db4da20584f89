"""The things from which an alignment can start."""

from lexgraph.schema.errors import NotFoundError
from lexgraph.schema.reader import Props

from ..core.session import Session


def starts(session: Session, thing: str, found: list[Props]) -> list[str]:
    first = found[0]
    if first["label"] == "LexicalUnit":  # "give.v": the word, in every resource
        return session.g.predecessors(first["id"], "NAMES")
    if first["label"] in ("Roleset", "VNClass", "Frame", "VNMember", "SenseGroup") or (
        first["label"] == "Lemma" and any(session.g.out(lemma["id"], "NAMES") for lemma in found)
    ):
        return [node["id"] for node in found]
    if first["label"] not in ("Lemma", "Sense", "Synset", "ILI"):
        raise NotFoundError(f"{first['id']} has no roles. Name a roleset, class, frame, sense or word.")
    found = session.find.all(thing, ["Sense" if first["label"] in ("Lemma", "Sense") else "Synset"])
    lent = [twin for node in found for twin in session.in_english(node)]
    senses = [node["id"] for node in lent if node["label"] == "Sense"]
    return senses + sorted(s for node in lent for s in session.g.predecessors(node["id"], "IN_SYNSET"))
