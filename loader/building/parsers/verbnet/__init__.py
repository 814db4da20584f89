"""VerbNet's class files, from 2.1 to 3.4."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

from lexgraph.loader.building.reading import xml
from lexgraph.loader.building.reading.xml import Element
from lexgraph.loader.building.sink import Sink, present
from lexgraph.schema import ids
from lexgraph.schema.reader import Props

from ..shared.finding import Folder, Found, Options, job
from .structure import Part, structure

_NUMBER = re.compile(r"(?:^|-)(\d[\d.-]*)$")
# Most phrasal verbs are written "give_in", but some "give-up".
_PARTICLE = re.compile(r"-(?=(?:away|back|down|in|off|on|out|over|steady|through|up)$)")
_FEATURES = re.compile(r"\s*;\s*|(?<![:\s])\s*(?=\+)|(?<!:)\s+(?=-\w)")


def find(folder: Folder, options: Options) -> Iterator[Found]:
    if files := folder.xml_files("VNCLASS"):
        yield Found("VerbNet", folder.path, [job("VerbNet", read, files)], files)


def read(files: Sequence[Path], sink: Sink) -> None:
    sink.source = "verbnet"
    build(xml.documents(list(files), "VNCLASS", sink), sink)


def build(classes: Iterable[tuple[Path, Element]], sink: Sink) -> None:
    """Write these top-level classes, each given with the file that it came from."""
    builder = _Builder(sink)
    for file, root in classes:
        sink.count("files")
        builder.add(root, file, None, {})
    for predicate in sorted(builder.predicates):
        sink.node(_predicate_id(predicate), "VNPredicate", predicate)
    sink.declare(
        "verbnet",
        "verbnet",
        title="VerbNet",
        version=_version(builder.member_attributes),
        language="en",
        license="VerbNet licence (University of Colorado)",
        citation="Karin Kipper Schuler. 2005. VerbNet: A Broad-Coverage, Comprehensive Verb Lexicon. "
        "PhD thesis, University of Pennsylvania.",
        url="https://github.com/cu-clear/verbnet",
    )


def _version(member_attributes: set[object]) -> str | None:
    """The files state no version, but the later releases each added an attribute to MEMBER."""
    if "verbnet_key" in member_attributes:
        return "3.4"
    return "3.3" if "features" in member_attributes else None


class _Builder:
    def __init__(self, sink: Sink) -> None:
        self.predicates: set[str] = set()
        self.member_attributes: set[object] = set()
        self._sink = sink

    def add(self, element: Element, file: Path, parent: str | None, inherited: dict[str, Props]) -> None:
        sink = self._sink
        written = xml.required(element, "ID", file, sink)
        if not written:
            return
        vn_class = sink.unique(ids.verbnet(written), file, xml.line(element))
        name = vn_class.partition(":")[2]
        number = match[1] if (match := _NUMBER.search(written)) else written
        props = present(number=number, features=_features(element))
        sink.node(vn_class, "VNClass", name, props, ids.key(name))
        sink.count("classes")
        if parent:
            sink.edge(vn_class, "SUBCLASS_OF", ids.verbnet(parent))
        for member in element.iterfind("MEMBERS/MEMBER"):
            self._member(member, name, file)
        roles = self._roles(element, name, parent, inherited, file)
        for position, frame in enumerate(element.iterfind("FRAMES/FRAME"), 1):
            self._frame(frame, name, position, roles)
        for subclass in element.iterfind("SUBCLASSES/VNSUBCLASS"):
            self.add(subclass, file, name, roles)

    def _member(self, element: Element, vn_class: str, file: Path) -> None:
        sink, line = self._sink, xml.line(element)
        name = xml.required(element, "name", file, sink)
        if not name:
            return
        self.member_attributes.update(element.keys())
        member = sink.unique(f"{ids.verbnet(vn_class)}/{name}", file, line)
        props = present(
            vn_class=vn_class,
            verbnet_key=element.get("verbnet_key"),
            groupings=element.get("grouping", "").split(),
            features=_features(element),
        )
        sink.node(member, "VNMember", name, props)
        sink.count("members")
        sink.edge(ids.verbnet(vn_class), "HAS_MEMBER", member)
        sink.edge(sink.lemma(_PARTICLE.sub(" ", name), "v"), "NAMES", member)
        for key in element.get("wn", "").split():
            sink.reference("member to sense", member, key, file, line)
        for frame in (element.get("fn_mapping") or element.get("fnframe", "")).split():
            sink.reference("member to frame", member, frame, file, line)

    def _roles(
        self, element: Element, vn_class: str, parent: str | None, inherited: dict[str, Props], file: Path
    ) -> dict[str, Props]:
        """Write every role that the class has, and return them for its subclasses."""
        sink = self._sink
        roles = dict(inherited)
        for role in [*element.iterfind("THEMROLES/THEMROLE"), *element.iterfind("THEMROLE")]:
            name = xml.required(role, "type", file, sink)
            if not name:
                continue
            if role.getparent() is element:
                sink.warn("misplaced role", f"{name} stands outside THEMROLES; kept", file, xml.line(role))
            else:
                sink.count("declared roles")
            name = sink.unique(ids.verbnet(vn_class, name), file, xml.line(role)).rpartition("#")[2]
            terms = list(dict.fromkeys(_term(term) for term in role.iter("SELRESTR")))
            restrictions = _restrictions(role, "SELRESTR")
            roles[name] = present(declared_in=vn_class, restrictions=restrictions, restriction_terms=terms)
        for position, (name, declared) in enumerate(roles.items(), 1):
            role_id = ids.verbnet(vn_class, name)
            own = {
                "vn_class": vn_class,
                "position": position,
                "inherited": declared["declared_in"] != vn_class,
            }
            sink.node(role_id, "VNRole", name, own | declared, ids.key(f"{vn_class}#{name}"))
            sink.edge(ids.verbnet(vn_class), "HAS_ROLE", role_id)
            if parent and name in inherited:
                sink.edge(role_id, "INHERITS_ROLE", ids.verbnet(parent, name))
        return roles

    def _frame(self, element: Element, vn_class: str, position: int, roles: Collection[str]) -> None:
        sink = self._sink
        frame = f"{ids.verbnet(vn_class)}:frame:{position}"
        semantics = []
        for order, predicate in enumerate(element.iterfind("SEMANTICS//PRED"), 1):
            name, negated = predicate.get("value", "").strip() or "?", predicate.get("bool") == "!"
            arguments = predicate.findall("ARGS/ARG")
            values = [argument.get("value", "").strip() for argument in arguments]
            types = [argument.get("type", "") for argument in arguments]
            props = present(position=order, negated=negated, arguments=values, argument_types=types)
            sink.edge(frame, "HAS_PREDICATE", _predicate_id(name), props)
            self.predicates.add(name)
            semantics.append(f"{'!' * negated}{name}({', '.join(values)})")
        described = next((dict(found.items()) for found in element.iterfind("DESCRIPTION")), {})
        syntax = element.findall("SYNTAX/*")
        primary = " ".join(str(described.get("primary", "")).split()) or " ".join(part.tag for part in syntax)
        parts = [Part(e.tag, e.get("value", "").strip(), _restrictions(e, "SELRESTR")) for e in syntax]
        tokens, token_roles = structure(primary, parts, roles)
        props = {"primary": primary} | present(
            vn_class=vn_class,
            position=position,
            secondary=described.get("secondary"),
            description_number=described.get("descriptionNumber"),
            xtag=described.get("xtag"),
            examples=[
                words for example in element.iterfind("EXAMPLES/EXAMPLE") if (words := xml.words(example))
            ],
            syntax=[part.tag for part in syntax],
            syntax_values=[part.value for part in parts],
            syntactic_restrictions=[_restrictions(part, "SYNRESTR") for part in syntax],
            selectional_restrictions=[part.restrictions for part in parts],
            structure=tokens,
            structure_roles=token_roles,
            semantics=semantics,
        )
        sink.node(frame, "VNFrame", primary, props)
        sink.count("frames")
        sink.edge(ids.verbnet(vn_class), "HAS_FRAME", frame)


def _predicate_id(name: str) -> str:
    return ids.verbnet(f"predicate:{name}")


def _features(element: Element) -> list[str]:
    return list(dict.fromkeys(filter(None, _FEATURES.split(element.get("features", "").strip()))))


def _term(element: Element) -> str:
    return element.get("Value", "") + element.get("type", "")


def _restrictions(element: Element, tag: str) -> str:
    """The `tag` elements below `element` as one expression, such as `+animate | (+location & -region)`."""
    parts = [
        _term(child) if child.tag == tag else _restrictions(child, tag)
        for child in element.iterchildren(tag, f"{tag}S")
    ]
    parts = [part for part in parts if part]
    if len(parts) == 1:
        return parts[0]
    joint = " | " if element.get("logic") == "or" else " & "
    return joint.join(f"({part})" if " " in part else part for part in parts)
