"""What the readers find in a labelled file, whatever its format."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

ROLESET = re.compile(r"(?P<word>[^\s()*=]+)\.(?P<number>\d\d\d?|LV|XX|YY|ER|DP)", re.IGNORECASE)
_ROLE = re.compile(
    r":?(?P<prefix>(?:[RC]-)*)(?:ARG|A)[ _-]?(?:(?P<number>\d|A)(?P<suffix>[-=_]\S+)?|M[-_](?P<kind>\w+))",
    re.IGNORECASE,
)

ACTIVE, NOUN = "active", "noun"

Line = tuple[int, str]
"""Its number, and its text with its line end."""
Spot = tuple[int, int]
"""Where a label starts and ends in the text of its passage."""


class DamageError(Exception):
    """A passage cannot be read."""

    def __init__(self, fault: str, line: int) -> None:
        self.fault, self.line = fault, line


@dataclass(slots=True)
class Argument:
    role: str
    """As `spelled`."""
    text: str | None
    spots: Sequence[Spot]
    opener: str = ""
    """Its first word or its preposition, in lower case."""


@dataclass(slots=True)
class Proposition:
    word: str | None
    position: str
    roleset: str
    spot: Spot
    arguments: list[Argument] = field(default_factory=list)
    use: str = ""
    """As `use_of` its tags."""
    more_spots: list[Spot] = field(default_factory=list)
    """A table repeats the roleset on each row."""


@dataclass(slots=True)
class Sentence:
    name: str | None
    propositions: list[Proposition]


Passage = list[Line]
"""A sentence with what surrounds it. The passages of a file, joined, are the file."""


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    passages: Callable[[Iterable[Line]], Iterator[Passage]]
    read: Callable[[Passage], Sentence | None]
    """None for a passage that holds only comments or a header. May raise `DamageError`."""


@lru_cache(maxsize=1024)
def spelled(label: str) -> str | None:
    """A role as PropBank spells it, if it is one.

    >>> [spelled(label) for label in ("A0", "R-AM-LOC", "Arg2-to", "V")]
    ['ARG0', 'R-ARGM-LOC', 'ARG2', None]
    """
    if not (role := _ROLE.fullmatch(label)):
        return None
    return f"{role['prefix']}ARG{role['number'] or 'M-' + role['kind']}".upper()


def use_of(*tags: str) -> str:
    """Whether Penn or universal tags and features show a noun, or a verb that is no passive.

    >>> use_of("_", "VBD"), use_of("VERB", "_", "Tense=Past|VerbForm=Fin"), use_of("NNS"), use_of("VBN", "VBD")
    ('active', 'active', 'noun', '')
    """
    for tag in tags:
        if tag == "NOUN" or tag.startswith("NN"):
            return NOUN
        if tag.startswith("VB") or "VerbForm=Fin" in tag:
            return "" if tag == "VBN" or "Voice=Pass" in tag else ACTIVE
    return ""


def bare(role: str) -> str:
    """A role without the mark of a reference (`R-`) or a continuation (`C-`)."""
    while role.upper().startswith(("R-", "C-")):
        role = role[2:]
    return role


def argument(label: str, start: int, text: str | None, opener: str = "") -> Argument:
    """The argument whose label begins at `start`. What surrounds the role, as in `C-ARG1-DSP`, is not replaced."""
    role = _ROLE.fullmatch(label)
    spot = start + len(label) - len(bare(label)), start + len(label) - len((role and role["suffix"]) or "")
    return Argument(spelled(label) or label, text, [spot], opener.lower())
