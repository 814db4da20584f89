"""AMR in PENMAN notation. Its own relations, such as `:time`, are no PropBank labels and stay."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from ..corpus import Argument, DamageError, Format, Line, Passage, Proposition, Sentence
from .columns import BLANK

_OPENING = re.compile(r"[\s\ufeff]*\(\s*[^\s()/]+\s*/")
_ASIDE = r'"(?:[^"\\\n]|\\.)*"|(?<![^\s()\ufeff])#[^\r\n]*'
# penman keeps no positions, so the concepts and relations of its tree are found again in the text, in order.
_LABEL = re.compile(rf'{_ASIDE}|(?:/\s*|:)(?P<label>[^\s"()/:~]*)')
_ROLESET = re.compile(r"(.+)-(\d\d\d?)")
_ROLE = re.compile(r":(ARG\d+)(-of)?", re.IGNORECASE)


def recognise(start: list[Line]) -> Format | None:
    return Format("AMR", _passages, _read) if any(_OPENING.match(line) for _, line in start) else None


def _passages(lines: Iterable[Line]) -> Iterator[Passage]:
    """A graph ends with its last bracket, or, if one is missing, where the next begins."""
    passage: Passage = []
    depth = 0
    for line in lines:
        if depth and line[1].startswith(("#", "(")) and not passage[-1][1].strip():
            yield passage
            passage, depth = [], 0
        passage.append(line)
        code = re.sub(_ASIDE, "", line[1])
        depth += code.count("(") - code.count(")")
        if depth <= 0 and code.strip(BLANK):
            yield passage
            passage, depth = [], 0
    if passage:
        yield passage


def _branches(node: Any) -> Iterator[tuple[str, str, Any]]:
    """Each variable, relation and target, as they come in the text and without their alignments."""
    for relation, target in node[1]:
        nested = isinstance(target, tuple)
        yield (
            node[0],
            relation.partition("~")[0],
            target[0] if nested else re.sub(r'~[^"]*$', "", target or ""),
        )
        if nested:
            yield from _branches(target)


def _read(passage: Passage) -> Sentence | None:
    import penman  # type: ignore[import-untyped]

    text = "".join(line for _, line in passage).replace("\ufeff", " ")
    first = next((number for number, line in passage if line.strip(BLANK)[:1] not in ("", "#")), None)
    if first is None:
        return None
    try:
        tree = penman.parse(text.replace("\r", "\n"))
        branches = list(_branches(tree.node))
    except (penman.DecodeError, RecursionError) as error:
        raise DamageError(f"it is not PENMAN ({getattr(error, 'message', 'too deep')})", first) from None
    spots = [found.span("label") for found in _LABEL.finditer(text) if found["label"] is not None]
    if len(spots) != len(branches):
        raise DamageError("more follows the graph's last bracket", passage[-1][0])
    concepts, names, propositions = {}, _names(branches), {}
    for (variable, relation, concept), spot in zip(branches, spots, strict=True):
        if relation == "/":
            concepts[variable] = concept
            if parts := _ROLESET.fullmatch(concept):
                propositions[variable] = Proposition(parts[1], variable, f"{parts[1]}.{parts[2]}", spot)
    for (predicate, relation, filler), (start, _) in zip(branches, spots, strict=True):
        if role := _ROLE.fullmatch(relation):
            if role[2]:
                predicate, filler = filler, predicate
            concept = concepts.get(predicate, predicate)
            owner = propositions.setdefault(predicate, Proposition(concept, predicate, "", (start, start)))
            words = names.get(filler) or concepts.get(filler, filler).strip('"')
            owner.arguments.append(Argument(role[1].upper(), words, [(start, start + len(role[1]))]))
    return Sentence(tree.metadata.get("id", "").strip() or None, list(propositions.values()))


def _names(branches: list[tuple[str, str, Any]]) -> dict[str, str]:
    """For each variable that has a `:name`, its words."""
    return {
        named: " ".join(word.strip('"') for owner, op, word in branches if owner == name and op[:3] == ":op")
        for named, relation, name in branches
        if relation == ":name"
    }
