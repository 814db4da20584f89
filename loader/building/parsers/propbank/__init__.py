"""PropBank's frame files, in the markup of 3.4 and in the older one."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from lxml import etree

from lexgraph.loader.building.reading import xml
from lexgraph.loader.building.reading.xml import Element
from lexgraph.loader.building.sink import Sink, present
from lexgraph.schema import ids
from lexgraph.schema.reader import Props

from ..shared.finding import Folder, Found, Options, job
from .examples import Examples, role_name

# Light-verb and multiword aliases (l, m) are verbal phrases.
_POS = {"v": "v", "n": "n", "j": "a", "r": "r", "p": "p", "l": "v", "m": "v"}
_POS_IN_FILE_NAME = re.compile(r"-([vnj])\.xml", re.IGNORECASE)
_LIST = re.compile(r"[^\s,;]+")


def find(folder: Folder, options: Options) -> Iterator[Found]:
    # A release keeps its AMR rolesets one level above `frames`.
    frames = folder.folder("frames")
    inner = frames.xml_files("frameset") if frames else []
    outer = folder.xml_files("frameset")
    if inner or outer:
        claimed = [*outer, frames.path] if frames and inner else outer
        yield Found("PropBank", folder.path, [job("PropBank", read, inner + outer)], claimed)


def read(files: Sequence[Path], sink: Sink) -> None:
    sink.source = "propbank"
    build(xml.documents(list(files), "frameset", sink), sink)


def build(framesets: Iterable[tuple[Path, Element]], sink: Sink) -> None:
    """Write these framesets, each given with the file that it came from."""
    releases: set[str] = set()
    examples = Examples(sink)
    for file, root in framesets:
        sink.count("files")
        for predicate in root.iterchildren("predicate"):
            notes = _notes(predicate) + _notes(root)
            for element in predicate.iterchildren("roleset"):
                props = _roleset(element, predicate.get("lemma", ""), notes, examples, file, sink)
                releases.update(props.get("used_in", ()))
    numbered = [match[1] for name in releases if (match := re.fullmatch(r"PropBank (\d[\d.]*)", name))]
    sink.declare(
        "propbank",
        "propbank",
        title="PropBank",
        version=max(numbered, default=None),
        language="en",
        license="CC BY-SA 4.0",
        citation="Martha Palmer, Daniel Gildea and Paul Kingsbury. 2005. The Proposition Bank: An Annotated "
        "Corpus of Semantic Roles. Computational Linguistics 31(1).",
        url="https://github.com/propbank/propbank-frames",
    )


def _roleset(
    element: Element, predicate: str, shared_notes: list[str], examples: Examples, file: Path, sink: Sink
) -> Props:
    written = xml.required(element, "id", file, sink)
    if not written:
        return {}
    roleset = sink.unique(ids.propbank(written), file, xml.line(element))
    name = roleset.partition(":")[2]
    predicate = predicate or written.rpartition(".")[0]
    aliases = [(text, alias) for alias in element.iter("alias") if (text := xml.words(alias))]
    usage: dict[bool, list[str]] = {True: [], False: []}
    for note in element.iter("usage"):
        usage[note.get("inuse") == "+"].append(f"{note.get('resource')} {note.get('version')}")
    props = {"predicate": predicate} | present(
        definition=element.get("name", "").strip(),
        aliases=[text for text, _ in aliases],
        alias_pos=[alias.get("pos", "") for _, alias in aliases],
        argument_aliases=[
            f"ARG{a.get('arg')} {a.get('pos')} {xml.words(a)}" for a in element.iter("argalias")
        ],
        used_in=usage[True],
        not_used_in=usage[False],
        notes=[note for holder in (element, *element.iterchildren("roles")) for note in _notes(holder)]
        + shared_notes,
        multiword=[_markup(found) for found in element.iter("mwp-descriptions")],
        entailments=[xml.words(found) for found in element.iterchildren("entailments")],
        derived_from=element.get("source"),
    )
    sink.node(roleset, "Roleset", name, props, ids.key(name))
    sink.count("rolesets")

    words = [(text, alias.get("pos", "")) for text, alias in aliases]
    if not words and predicate:  # the older markup has no aliases, and a file for each part of speech
        words = [(predicate, match[1].lower() if (match := _POS_IN_FILE_NAME.search(file.name)) else "v")]
    for lemma in dict.fromkeys(sink.lemma(text, _POS.get(pos, "x")) for text, pos in words):
        sink.edge(lemma, "NAMES", roleset)
    roles = {_role(role, name, position, file, sink) for position, role in enumerate(element.iter("role"), 1)}
    examples.add(element, roleset, roles, file)
    _roleset_links(element, [alias for _, alias in aliases], roleset, file, sink)
    return props


def _role(element: Element, roleset: str, position: int, file: Path, sink: Sink) -> str:
    number, function = element.get("n", ""), element.get("f", "").strip().upper()
    name = role_name(number, function)
    role = sink.unique(ids.propbank(roleset, name), file, xml.line(element))
    props = {"roleset": roleset, "position": position, "number": number} | present(
        function=function, description=element.get("descr", "").strip(), derived_from=element.get("source")
    )
    sink.node(role, "PBRole", name, props, ids.key(role.partition(":")[2]))
    sink.count("roles")
    sink.edge(ids.propbank(roleset), "HAS_ROLE", role)
    for link in element.iter("rolelink", "vnrole"):
        sink.count("rolelinks")
        if link.tag == "vnrole":
            kind, target, theta = "role to role", link.get("vncls", ""), link.get("vntheta", "").strip()
        else:
            kind = _kind(link, "role to role", "role to FE")
            target, theta = link.get("class", ""), xml.words(link)
        sink.reference(kind, role, target.strip(), file, xml.line(link), role=theta, version=_version(link))
    return role


def _roleset_links(element: Element, aliases: list[Element], roleset: str, file: Path, sink: Sink) -> None:
    for link in element.iter("lexlink"):
        sink.count("lexlinks")
        sink.reference(
            _kind(link, "roleset to class", "roleset to frame"),
            roleset,
            link.get("class", "").strip(),
            file,
            xml.line(link),
            version=_version(link),
            confidence=xml.number(link, "confidence", float, file, sink),
            method=link.get("src"),
        )
    # Before 3.4 these were attributes of the roleset, and then of its aliases.
    older = [(element, "vncls"), (element, "framnet")]
    older += [(alias, attribute) for alias in aliases for attribute in ("verbnet", "framenet")]
    for holder, attribute in older:
        if listed := holder.get(attribute):
            kind = "roleset to class" if attribute.startswith("v") else "roleset to frame"
            for target in _LIST.findall(listed):
                sink.reference(kind, roleset, target, file, xml.line(holder))


def _kind(link: Element, for_verbnet: str, for_framenet: str) -> str:
    resource = link.get("resource", "").lower()
    return (
        for_verbnet if resource == "verbnet" else for_framenet if resource == "framenet" else "other resource"
    )


def _version(link: Element) -> str:
    version = link.get("version", "").removeprefix("verbnet")
    return version if version[:1].isdigit() else ""


def _notes(element: Element) -> list[str]:
    return [text for note in element.iterchildren("note") if (text := xml.words(note))]


def _markup(element: Element) -> str:
    return " ".join(etree.tostring(element, encoding="unicode", with_tail=False).split())
