"""Wordnets, in whichever format they came."""

from typing import Literal

from .. import relations
from .base import EdgeModel, Model, NodeModel
from .common import Documented, Pronounced


class Exemplified(Model):
    examples: list[str] | None = None
    example_languages: list[str] | None = None
    """In step with `examples`, if any states its language; empty where none is given."""


class Defined(Exemplified):
    definition: str | None = None
    """The first, if there are several."""
    definitions: list[str] | None = None
    """All of them, if there are several."""
    definition_languages: list[str] | None = None
    """In step with the definitions, if any states its language; empty where none is given."""


class Entered(Pronounced):
    """What a lexical entry says of its word."""

    entry: str | None = None
    """The id of the lexical entry, in the Global WordNet formats."""
    forms: list[str] | None = None
    """The entry's other forms."""
    frames: list[str] | None = None
    """A verb's sentence frames."""


class Synset(Documented, Defined, NodeModel):
    """A concept. Id: `wn30:02084071-n`; name: `dog.n.01`."""

    searched = ("lemmas", "definition", "examples")

    pos: str
    """Satellites have `a`."""
    ss_type: str
    """As `pos`, but `s` for an adjective satellite."""
    offset: str | None = None
    """Eight digits."""
    lexfile: str | None = None
    """The lexicographer file, such as `noun.animal`."""
    lemmas: list[str] | None = None
    """Its words in order, as written, with spaces."""
    gloss: str | None = None
    """Definition and examples as the database file has them."""
    count: int | None = None
    """The tag counts of its senses together."""
    weight: int | None = None
    """For a synset with hyponyms: the `count` plus one of itself and of each synset below it."""
    lexicalized: bool | None = None
    """False where the language has no word for the concept; in a `.tab` file, `GAP!`."""
    ili_proposed: bool | None = None
    """The wordnet proposes it as a new interlingual concept."""
    ili_definition: str | None = None
    """The definition that it proposes."""


class Sense(Entered, Exemplified, NodeModel):
    """One word in one synset. Id: `wn30:02084071-n#1`; name: `dog.n.01.dog`; key: `dog%1:05:00::`.

    In the Global WordNet formats, the key comes from `dc:identifier` or from an id like `oewn-dog__1.05.00..`.
    """

    lemma: str
    """As written, with spaces."""
    position: int
    """Its place in the synset, from 1."""
    number: int
    """Its place among the senses of the word, from 1: as stated, or else in the file's order, lower case first.
    An extension's senses are numbered on from its base's."""
    lex_id: int | None = None
    count: int | None = None
    """How often it was tagged in a corpus."""
    marker: str | None = None
    """Where an adjective may stand: `a`, `p` or `ip`."""
    frame_numbers: list[int] | None = None
    """The numbers of its `frames` in the database files."""
    lexicalized: bool | None = None
    """False for a phrase that stands in for a word that the language lacks."""


class ILI(NodeModel):
    """An interlingual id, shared by the synsets of all wordnets for one concept. Id: `ili:i46360`.

    Without CILI, an offset that a `.tab` file uses stands in for one: `ili:pwn30-02084071-n`.
    """


class HasSense(EdgeModel):
    """From a word to each of its senses."""

    types = ("HAS_SENSE",)
    ends = (("Lemma", "Sense"),)


class InSynset(EdgeModel):
    """From a sense to its synset."""

    types = ("IN_SYNSET",)
    ends = (("Sense", "Synset"),)


class Describes(Entered, Defined, EdgeModel):
    """What a wordnet says of a node that is not its own: an entry without senses, or an extension's additions."""

    types = ("DESCRIBES",)
    ends = (("Source", "Lemma"), ("Source", "Sense"), ("Source", "Synset"))

    lemma: str | None = None
    """As written."""
    count: int | None = None


class WordnetRelation(Documented, EdgeModel):
    """A relation between synsets or between senses, under its Global WordNet name."""

    types = tuple(sorted(relations.WORDNET))
    ends = (("Synset", "Synset"), ("Sense", "Sense"), ("Sense", "Synset"), ("Synset", "Sense"))

    one_sided: Literal["forward", "backward"] | None = None
    """Of a mirrored pair the source gives only this edge's direction, or only its mirror."""
    repeats: int | None = None
    """How many times more than once the source gives it."""
    subtype: str | None = None
    """Its `dc:type`. A relation of an unknown name is an OTHER, and has that name here."""
