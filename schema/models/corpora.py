"""Annotated sentences, from FrameNet, PropBank and QA-SRL alike.

Every span counts the characters of its sentence from 0 and leaves its end out, as a Python slice does.
"""

from typing import Literal

from .base import EdgeModel, Model, NodeModel
from .links import Link


class Document(NodeModel):
    """A text that sentences were taken from. Id: `fn:doc:23791`, `qa:doc:TQA:T_0058`."""

    corpus: str | None = None
    """Such as `ANC`; in QA-SRL, the domain."""
    corpus_description: str | None = None
    description: str | None = None
    full_text: bool | None = None
    """FrameNet annotates all of it."""
    partition: str | None = None
    """In QA-SRL, `train`, `dev` or `test`."""


class Sentence(NodeModel):
    """A sentence, shared by all corpora that have it. Its name is its text. Id: `s:` and a hash of that."""


class Layers(Model):
    labels: list[str] | None = None
    """FrameNet's labels on other layers, such as `Noun:Supp` or `NER:person`, in step with the next two."""
    label_starts: list[int] | None = None
    """-1 for a label without a span."""
    label_ends: list[int] | None = None


class Annotation(Layers, NodeModel):
    """One predicate in one sentence, named by its word. Id: `fn:set:1632373`, `pb:give.01:ex:1`."""

    target_starts: list[int] | None = None
    """The pieces of the predicate from left to right, in step with the next."""
    target_ends: list[int] | None = None
    flags: list[str] | None = None
    """Reasons to leave it out of an experiment. FrameNet: `unannotated` (which `examples` skips), `no target`,
    `no phrase type`, `no phrase type in a further layer`, `no overt argument`, `target is its own argument`,
    `no part-of-speech tag`, `test frame`, `construction`, `unknown unit`, `unknown role`. PropBank: `no target`,
    `unknown role`, `span found by its words`, `span differs from its words` (the offsets are kept),
    `span not found`. QA-SRL: `no question`."""
    frame: str | None = None
    construction: str | None = None
    """What FrameNet annotates here in place of a frame."""
    status: str | None = None
    """FrameNet's, such as `MANUAL` or `UNANN`."""
    created: str | None = None
    full_text: bool | None = None
    """It is from FrameNet's running text, not picked as an example of its unit."""
    subcorpus: str | None = None
    tag: str | None = None
    """The target's tag in FrameNet's part-of-speech layer."""
    verbal: bool | None = None
    """Whether that is a verb's tag."""
    voice: Literal["active", "passive"] | None = None
    """Told from the tags."""
    structure: list[str] | None = None
    """Its core arguments as an active clause, in the terms of `VNFrame.structure`."""
    description: str | None = None
    """PropBank's name for the example."""
    origin: str | None = None
    """Where PropBank took it from."""
    notes: list[str] | None = None
    """What else the example holds, such as `amr: (g / give-01 ...)` or `tense: past`."""
    forms: list[str] | None = None
    """In QA-SRL: the stem, third person singular, present participle, past and past participle."""
    pos: Literal["n"] | None = None
    """In QANom and its like: the predicate is a noun, and `forms` are those of the verb that it is made from."""


class Argument(NodeModel):
    """One span of an annotation, named by its words, or a role left unexpressed. Id: `fn:set:1632373/1`."""

    role: str | None = None
    """As written, such as `Donor` or `ARGM-TMP`. An answer in QA-SRL has none."""
    start: int | None = None
    """Its words are `sentence["name"][start:end]`. An argument in pieces is several nodes."""
    end: int | None = None
    null_instantiation: str | None = None
    """`CNI`, `DNI`, `INI` or `INC`; it is the name too."""
    phrase_type: str | None = None
    preposition: str | None = None
    """The word that a prepositional phrase begins with, such as `to` or `out_of`."""
    function: str | None = None
    """The grammatical function, such as `Ext` or `Obj`."""
    core: bool | None = None
    """Whether it fills a core FE."""
    layer: int | None = None
    """Its FE layer, if that is not the first."""
    created_by: str | None = None


class Question(NodeModel):
    """A question about one verb in one sentence. Its name is its text. Id: `qa:TQA:T_0058_1:v1/q1`."""

    wh: str
    """The first of the seven slots. An empty slot is absent."""
    aux: str | None = None
    subj: str | None = None
    verb: str
    """With the name of a form for the verb, such as `been pastParticiple`."""
    obj: str | None = None
    prep: str | None = None
    obj2: str | None = None
    tense: str
    perfect: bool
    progressive: bool
    negated: bool
    passive: bool
    writers: list[str] | None = None
    """The workers and models that wrote it."""
    by_crowd: bool
    by_model: bool
    parts: list[str] | None = None
    """Which of `orig`, `expanded` and `dense` have it. What they share is kept once."""
    judges: list[str] | None = None
    """Who gave each judgment, in step with the next."""
    verdicts: list[bool] | None = None
    """Whether the judgment holds the question valid."""
    agreeing: int
    """The judgments behind the commonest response, which is one span or "invalid"."""
    answer: str | None = None
    """The words of that span."""


class Occurrence(Layers):
    """Where a corpus has a sentence, and how FrameNet tags it there."""

    sentence_id: str | None = None
    """The corpus's own."""
    paragraph: int | None = None
    position: int | None = None
    """Within the paragraph, if there is one."""
    offset: int | None = None
    """FrameNet's `aPos`."""
    tagset: str | None = None
    """`PENN` or `BNC`."""
    tags: list[str] | None = None
    """The part-of-speech layer, in step with the next two."""
    tag_starts: list[int] | None = None
    tag_ends: list[int] | None = None


class InDocument(Occurrence, EdgeModel):
    """From a sentence to its document, once for each place that it has there. Full text has its tags here."""

    types = ("IN_DOCUMENT",)
    ends = (("Sentence", "Document"),)


class Annotates(Occurrence, EdgeModel):
    """From an annotation to its sentence. An example of a lexical unit has its tags here."""

    types = ("ANNOTATES",)
    ends = (("Annotation", "Sentence"),)


class ExampleOf(EdgeModel):
    """From an annotation to its unit, its roleset or, in QA-SRL, its verb."""

    types = ("EXAMPLE_OF",)
    ends = (("Annotation", "LexicalUnit"), ("Annotation", "Roleset"), ("Annotation", "Lemma"))


class HasArgument(EdgeModel):
    """From an annotation to each of its arguments."""

    types = ("HAS_ARGUMENT",)
    ends = (("Annotation", "Argument"),)


class Fills(EdgeModel):
    """From an argument to the role that its corpus gives it."""

    types = ("FILLS",)
    ends = (("Argument", "FE"), ("Argument", "PBRole"))


class HasQuestion(EdgeModel):
    """From a QA-SRL annotation to each question about its verb."""

    types = ("HAS_QUESTION",)
    ends = (("Annotation", "Question"),)


class AnsweredBy(EdgeModel):
    """From a question to each span that was given as an answer."""

    types = ("ANSWERED_BY",)
    ends = (("Question", "Argument"),)

    judgments: list[int]
    """The judgments that give it, as places in the question's `judges`, from 0."""


class MatchesFrame(Link):
    """From a verbal FrameNet annotation to the VerbNet frames that fit it best. Always inferred."""

    types = ("MATCHES_FRAME",)
    ends = (("Annotation", "VNFrame"),)


class MatchesRole(Link):
    """From an argument or a question to the VerbNet role that frame matching gives it. Always inferred."""

    types = ("MATCHES_ROLE",)
    ends = (("Argument", "VNRole"), ("Question", "VNRole"))
