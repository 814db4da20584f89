"""VerbNet."""

from .base import EdgeModel, NodeModel


class VNClass(NodeModel):
    """A class or subclass. Id: `vn:give-13.1-1`."""

    number: str
    """Such as `13.1-1`."""
    features: list[str] | None = None


class VNMember(NodeModel):
    """A verb in a class. Id: `vn:give-13.1-1/give`."""

    vn_class: str
    verbnet_key: str | None = None
    groupings: list[str] | None = None
    """OntoNotes sense groups. They look like rolesets and are not."""
    features: list[str] | None = None


class VNRole(NodeModel):
    """A thematic role of one class, declared there or inherited. Id: `vn:give-13.1-1#Agent`."""

    vn_class: str
    position: int
    declared_in: str
    """The nearest class, upwards from its own, that declares it."""
    inherited: bool
    restrictions: str | None = None
    """Selectional restrictions with their nesting, such as `+animate | (+location & -region)`."""
    restriction_terms: list[str] | None = None
    """Each signed term of those."""


class VNFrame(NodeModel):
    """A syntactic frame, on the class that declares it. Id: `vn:give-13.1:frame:1`."""

    searched = ("examples",)

    vn_class: str
    position: int
    primary: str
    """Such as `NP V NP PP.recipient`."""
    secondary: str | None = None
    description_number: str | None = None
    xtag: str | None = None
    examples: list[str] | None = None
    syntax: list[str] | None = None
    """The tag of each element of SYNTAX, in step with the next three."""
    syntax_values: list[str] | None = None
    """Its role, prepositions or word; empty where it has none."""
    syntactic_restrictions: list[str] | None = None
    selectional_restrictions: list[str] | None = None
    structure: list[str] | None = None
    """`primary` with its prepositions and keywords spelled out, such as `NP`, `V`, `NP`, `into|to`, `NP`.
    The slots are `NP`, `S`, `S_ING` and `ADJ`, and `PREP` is any preposition. VerbNet names classes of
    prepositions without listing them, so the lists are lexgraph's (`into|onto` for `+dest_conf`)."""
    structure_roles: list[str] | None = None
    """The role of each of those; empty where it has none."""
    semantics: list[str] | None = None
    """Each predicate written out, such as `!has_possession(e1, Recipient, Theme)`."""


class VNPredicate(NodeModel):
    """A semantic predicate, shared by the frames that use it. Id: `vn:predicate:transfer`."""


class SubclassOf(EdgeModel):
    """From a subclass to the class above it."""

    types = ("SUBCLASS_OF",)
    ends = (("VNClass", "VNClass"),)


class HasMember(EdgeModel):
    """From a class to each verb listed in it."""

    types = ("HAS_MEMBER",)
    ends = (("VNClass", "VNMember"),)


class InheritsRole(EdgeModel):
    """From a subclass's role, restated or not, to the role of that name one class up."""

    types = ("INHERITS_ROLE",)
    ends = (("VNRole", "VNRole"),)


class HasFrame(EdgeModel):
    """From a class to each frame that it declares. Its subclasses inherit them."""

    types = ("HAS_FRAME",)
    ends = (("VNClass", "VNFrame"),)


class HasPredicate(EdgeModel):
    """One use of a predicate in a frame's semantics."""

    types = ("HAS_PREDICATE",)
    ends = (("VNFrame", "VNPredicate"),)

    position: int
    negated: bool
    arguments: list[str] | None = None
    argument_types: list[str] | None = None
