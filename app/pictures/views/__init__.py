"""The views. Each turns a request into a scene."""

from collections.abc import Callable
from typing import NamedTuple

from lexgraph.queries.core.session import Session
from lexgraph.schema.relations import TAXONOMY

from ..scene import Scene
from .alignment import alignment, every_link
from .around import frames, neighbourhood
from .classes import classes
from .parts import Request
from .taxonomy import taxonomy
from .word import word


class View(NamedTuple):
    scene: Callable[[Request], Scene]
    limit: int
    """Its default."""
    walks: bool = False
    """Whether it takes a depth and edge types."""


VIEWS = {
    "taxonomy": View(taxonomy, 6),
    "alignment": View(alignment, 4),
    "links": View(every_link, 4),
    "word": View(word, 10),
    "class": View(classes, 4),
    "frame": View(frames, 12, walks=True),
    "neighbourhood": View(neighbourhood, 12, walks=True),
}
_BY_LABEL = {
    "Lemma": "word",
    "Roleset": "alignment",
    "PBRole": "alignment",
    "VNClass": "class",
    "Frame": "frame",
}


def default_view(session: Session, things: list[str], *, walks: bool) -> str:
    nodes = [session.find.all(thing)[0] for thing in things]
    labels = {node["label"] for node in nodes}
    if walks:
        return "frame" if labels == {"Frame"} else "neighbourhood"
    if labels <= {"Lemma", "Synset", "Sense", "ILI"} and len(things) > 1:
        return "taxonomy"
    if labels <= {"Synset", "Sense", "ILI"}:
        # A root or an adjective has no path to draw.
        aside = Session(session.g, session.lexicon, session.lang)
        synsets = [lent for own in aside.find.all(things[0], ["Synset"]) for lent in aside.with_taxonomy(own)]
        return (
            "taxonomy" if any(aside.g.out(synset["id"], *TAXONOMY) for synset in synsets) else "neighbourhood"
        )
    if labels <= {"Roleset", "VNClass", "Frame"} and len(labels) > 1:
        return "alignment"
    return _BY_LABEL.get(labels.pop(), "neighbourhood") if len(labels) == 1 else "neighbourhood"
