"""WN-LMF 1.0 to 1.4, streamed.

This uses expat, whose dicts of attributes are already our records: lxml takes twice as long to hand over
the million and a half elements of a full wordnet. No entity may be declared.
"""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from xml.parsers import expat

from lexgraph.loader.building.reading import text
from lexgraph.loader.building.reading.xml_repair import too_deep
from lexgraph.loader.building.sink import Sink
from lexgraph.schema import limits
from lexgraph.schema.errors import SourceError, place

from ..shared.finding import Options
from . import records as r
from .build import build
from .records import LINE, TEXT, Oddity, Record, Records, Share
from .stream import fed

_TOP = "#top"  # in place of a key, for a record that is not kept in its parent
_RELATIONS = dict.fromkeys(("SenseRelation", "SynsetRelation"), r.RELATIONS)
_EXAMPLES = dict.fromkeys(("Example", "SenseExample"), r.EXAMPLES)
_IN_FORM = {"Pronunciation": r.PRONUNCIATIONS, "Tag": r.TAGS}
_IN_SENSE = {**_RELATIONS, **_EXAMPLES, "Count": r.COUNTS}
_IN_ENTRY = {"Lemma": r.LEMMAS, "Form": r.FORMS, "Sense": r.SENSES, "SyntacticBehaviour": r.BEHAVIOURS}
_EXTERNALS = {"ExternalLemma": r.LEMMAS, "ExternalForm": r.EXTERNAL_FORMS, "ExternalSense": r.EXTERNAL_SENSES}
_IN_SYNSET = {**_RELATIONS, **_EXAMPLES, "Definition": r.DEFINITIONS, "ILIDefinition": r.ILI_DEFINITIONS}
_MEMBERS = ("LexicalEntry", "ExternalLexicalEntry", "Synset", "ExternalSynset", "SyntacticBehaviour")
_HEADER = {"Extends": r.EXTENDS, "Requires": r.REQUIRES}
_CHILDREN = {
    "LexicalResource": dict.fromkeys(r.LEXICONS, _TOP),
    **dict.fromkeys(r.LEXICONS, dict.fromkeys(_MEMBERS, _TOP)),
    "LexicalEntry": _IN_ENTRY,
    "ExternalLexicalEntry": _IN_ENTRY | _EXTERNALS,
    **dict.fromkeys(("Lemma", "Form", "ExternalLemma", "ExternalForm"), _IN_FORM),
    **dict.fromkeys(("Sense", "ExternalSense"), _IN_SENSE),
    **dict.fromkeys(("Synset", "ExternalSynset"), _IN_SYNSET),
}
"""What each element may hold, and under which key of its record."""
_KNOWN = {*_HEADER, *(tag for children in _CHILDREN.values() for tag in children)}
_WITH_TEXT = {r.COUNTS, r.DEFINITIONS, r.EXAMPLES, r.ILI_DEFINITIONS, r.PRONUNCIATIONS, r.TAGS}

_PLAIN = {
    Share.NODES: re.compile(r'<S(?:ynset|ense)Relation relType="[^"\n]*+" target="[^"\n]*+" ?/>'),
    Share.LINKS: re.compile(r'<(Definition|Example|Pronunciation)(?: \w++="[^"\n]*+")*+>[^<\n]*+</\1>'),
}
"""What a job can do without, and can cut out at a fraction of the cost of parsing it. The other job parses it."""
_CDATA = "<![CDATA["  # inside one, what looks like an element is text

Open = tuple[Record, dict[str, str], str]
"""An element that has not ended: its record, the children that it may have, and its tag."""


def read(files: Sequence[Path], share: Share, options: Options, sink: Sink) -> None:
    build(_records(files[0], share, sink), files[0], options, sink, share)


def _records(file: Path, share: Share, sink: Sink) -> Records:
    parser, chunks = expat.ParserCreate("utf-8"), text.text_chunks(file, sink)
    begun = _listen(parser, file, share)
    for _ in fed(parser, _without(_PLAIN[share], chunks) if share in _PLAIN else chunks, file):
        yield from begun[:-1]  # the last may go on in the next piece
        del begun[:-1]
    yield from begun


def _without(plain: re.Pattern[str], chunks: Iterator[str]) -> Iterator[str]:
    """Only what is on one line goes, so errors keep their lines."""
    cutting, tail = True, ""
    for chunk in chunks:
        cutting = cutting and _CDATA not in chunk and _CDATA not in tail + chunk[: len(_CDATA)]
        tail = chunk[-len(_CDATA) :]
        yield plain.sub("", chunk) if cutting else chunk


def _listen(parser: "expat.XMLParserType", file: Path, share: Share) -> list[tuple[str, Record]]:
    """Set the parser's handlers, and return the list to which they add each record as it begins."""
    begun: list[tuple[str, Record]] = []
    stack: list[Open] = []
    strays = _Strays(parser, file, share, stack, begun)
    reading: Record | None = None
    pieces: list[str] = []
    children_of = {tag: _CHILDREN.get(tag, {}) for tag in _KNOWN}
    # This pops the stack whatever it is given, and unlike a function of ours needs no Python frame.
    end = partial(next, iter(stack.pop, None))

    def root(tag: str, record: Record) -> None:
        stack.append((record, _CHILDREN["LexicalResource"], tag))
        strays.attributes(record, tag)
        parser.StartElementHandler = start

    def start(tag: str, record: Record) -> None:
        nonlocal reading
        parent, children, _ = stack[-1]
        if not (key := children.get(tag)):
            if not (home := strays.place(tag, record)):
                return
            parent, key = home
        stack.append((record, children_of[tag], tag))
        if key is _TOP:
            record[LINE] = parser.CurrentLineNumber
            begun.append((tag, record))
            return
        if key in parent:
            parent[key].append(record)
        else:
            parent[key] = [record]
        if key in _WITH_TEXT:
            reading = record
            parser.CharacterDataHandler, parser.EndElementHandler = pieces.append, end_text

    def end_text(tag: str) -> None:
        if (record := stack.pop()[0]) is reading:
            content = "".join(pieces)
            record[TEXT] = content if record.pop("xml:space", "") == "preserve" else " ".join(content.split())
            pieces.clear()
            parser.CharacterDataHandler, parser.EndElementHandler = between, end

    def stray_text(content: str) -> None:
        if not content.isspace():
            strays.text()

    def refuse(name: str, *_: object) -> None:
        raise SourceError(
            f"{place(file, parser.CurrentLineNumber)}: lexgraph does not expand entities such as {name}. "
            "Write out their text, as `xmllint --noent` does."
        )

    between = stray_text if Share.LINKS in share else None  # that job has less to do
    parser.buffer_text, parser.CharacterDataHandler = True, between
    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = root, end, refuse
    return begun


class _Strays:
    """What is not where WN-LMF has it: read if its owner is beyond doubt, and else counted."""

    def __init__(
        self,
        parser: "expat.XMLParserType",
        file: Path,
        share: Share,
        stack: list[Open],
        begun: list[tuple[str, Record]],
    ) -> None:
        self._parser = parser
        self._file = file
        self._share = share
        self._stack = stack
        self._begun = begun

    def place(self, tag: str, record: Record) -> tuple[Record, str] | None:
        """The record and key that an element belongs under. One that has none is opened here, and passed over."""
        stack, line = self._stack, self._parser.CurrentLineNumber
        if len(stack) >= limits.XML_DEPTH:
            raise too_deep(self._file, line)
        parent, children, outer = stack[-1]
        what, lost = f"<{tag}> in <{outer}>", parent.get(r.LOST)
        if tag in _HEADER and outer in r.LEXICONS and self._begun[-1][1] is parent:
            return parent, _HEADER[tag]
        if tag in _KNOWN and len(stack) == 1:
            raise SourceError(
                f"{place(self._file, line)}: <{tag}> is outside every lexicon. Move it into one."
            )
        if tag not in _KNOWN and tag.replace("ies", "ys").removesuffix("s") in children:  # as <Senses>
            self.attributes(record, tag)
            stack.append((parent, children, tag))
            return None
        if tag in ("Sense", "Form"):
            for owner, held, name in reversed(stack):
                if tag in held:
                    self._note(Oddity(r.MOVED, f"{what} is read as part of its entry", line))
                    return owner, held[tag]
                if name not in ("Lemma", "Form", "Sense"):
                    break
        is_record = tag in _KNOWN or bool(record and outer in r.LEXICONS)
        if not lost:
            teller = Share.LINKS if tag in _RELATIONS else Share.NODES  # the other may have cut it out
            which = next(filter(None, map(record.get, ("id", "writtenForm", "target"))), "")
            self._note(Oddity(r.LOST if is_record else r.DETAIL, what, line, which), teller)
        stack.append(({r.LOST: lost or is_record, r.DETAIL: True}, {}, tag))
        return None

    def attributes(self, record: Record, tag: str) -> None:
        for name in record:
            if not name.startswith(("xmlns", "xsi:")):
                self._note(Oddity(r.DETAIL, f"{name}= of <{tag}>", self._parser.CurrentLineNumber))

    def text(self) -> None:
        record, _, tag = self._stack[-1]
        if r.DETAIL not in record:  # an element that was passed over is counted whole
            self._note(Oddity(r.DETAIL, f"text in <{tag}>", self._parser.CurrentLineNumber), Share.LINKS)

    def _note(self, oddity: Oddity, teller: Share = Share.NODES) -> None:
        """Leave it with the record in hand, whose lexicon it is counted for. One job tells of each."""
        if teller in self._share:
            if not self._begun:
                self._begun.append((r.ODDITIES, {}))
            self._begun[-1][1].setdefault(r.ODDITIES, []).append(oddity)
