"""OntoNotes."""

from .base import NodeModel
from .links import Link


class SenseGroup(NodeModel):
    """One of OntoNotes' coarse senses of a word. Id: `on:give-v.1`."""

    searched = ("definition", "examples")

    lemma: str
    pos: str
    number: str
    """As written."""
    definition: str | None = None
    examples: list[str] | None = None
    commentary: str | None = None
    metadata: list[str] | None = None
    """All else that its file says, as `name=value`."""


class InGroup(Link):
    """From a WordNet sense or a VerbNet member to its sense group, by OntoNotes or VerbNet's `grouping`.

    A group's sense numbers hold only for the release of Princeton's WordNet that it names.
    """

    types = ("IN_GROUP",)
    ends = (("Sense", "SenseGroup"), ("VNMember", "SenseGroup"))
