"""The records that every format's reader yields, and how a reader or builder complains of one.

A record is an element of WN-LMF as a dict: its attributes under their own names, all strings, and each kind
of child as a list under one of the keys below, which no attribute can have. That is what the XML parser
hands over, so the largest files need no conversion.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from lexgraph.loader.building.sink import Sink

Record = dict[str, Any]

Records = Iterator[tuple[str, Record]]
"""Each lexicon, followed by its entries, synsets and syntactic behaviours; all under their element names."""

LEXICONS = ("Lexicon", "LexiconExtension")

LINE = "#line"
TEXT = "#text"
SOURCE = "#source"
"""Of a lexicon in a format that has no versions: the name of its source."""

BEHAVIOURS = "#SyntacticBehaviour"
COUNTS = "#Count"
DEFINITIONS = "#Definition"
EXAMPLES = "#Example"
EXTENDS = "#Extends"
EXTERNAL_FORMS = "#ExternalForm"
EXTERNAL_SENSES = "#ExternalSense"
FORMS = "#Form"
ILI_DEFINITIONS = "#ILIDefinition"
LEMMAS = "#Lemma"
PRONUNCIATIONS = "#Pronunciation"
RELATIONS = "#Relation"
REQUIRES = "#Requires"
SENSES = "#Sense"
TAGS = "#Tag"


class Report:
    """Findings about one file. Where two jobs read it, what both would find is muted in one."""

    def __init__(self, sink: Sink, file: Path, *, muted: bool = False) -> None:
        self.file = file
        self.line = 0
        """Where the entry or synset in hand begins."""
        self._sink = sink
        self._muted = muted
        self._said: set[tuple[str, str]] = set()

    def damage(self, kind: str, cause: str, outcome: str) -> None:
        if not self._muted:
            self._sink.damage(kind, cause, outcome, self.file, self.line)

    def warn(self, kind: str, message: str) -> None:
        """Give a warning, at the first place where it applies."""
        if not self._muted and (self._sink.source, message) not in self._said:
            self._said.add((self._sink.source, message))
            self._sink.warn(kind, message, self.file, self.line)
