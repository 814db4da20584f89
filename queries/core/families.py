"""VerbNet classes and roles that stand above or below one another, and the rolesets that go with a member."""

from lexgraph.schema.reader import Props, Reader
from lexgraph.schema.taxonomy import upward_distances


def _within(vn_class: str, top: str) -> bool:
    """Whether a class is `top` or below it. A subclass's name is its parent's, a hyphen and a number."""
    return vn_class == top or vn_class.startswith(f"{top}-")


def in_line(one: str, other: str) -> bool:
    return _within(one, other) or _within(other, one)


def rolesets_of(g: Reader, member: Props) -> list[str]:
    """The rolesets of the member's own verb that map to its class, or to one above or below."""
    return [
        roleset
        for lemma in g.predecessors(member["id"], "NAMES")
        for roleset in g.successors(lemma, "NAMES")
        if any(in_line(g.node(c)["name"], member["vn_class"]) for c in g.successors(roleset, "MAPS_TO_CLASS"))
    ]


def class_and_below(g: Reader, vn_class: str) -> list[str]:
    return list(upward_distances(vn_class, lambda above: g.predecessors(above, "SUBCLASS_OF")))


def class_and_above(g: Reader, vn_class: str) -> list[str]:
    """From a class up to its top class."""
    return list(upward_distances(vn_class, lambda below: g.successors(below, "SUBCLASS_OF")))


def role_and_below(g: Reader, role: str) -> list[str]:
    """A VerbNet role, and the same role in each subclass."""
    return list(upward_distances(role, lambda above: g.predecessors(above, "INHERITS_ROLE")))


def role_and_above(g: Reader, role: str) -> list[str]:
    """A VerbNet role, and those whose links it inherits."""
    return list(upward_distances(role, lambda below: g.successors(below, "INHERITS_ROLE")))
