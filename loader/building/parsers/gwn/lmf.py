"""WN-LMF 1.0 to 1.4, streamed.

This uses expat, whose dicts of attributes are already our records: lxml takes twice as long to hand over
the million and a half elements of a full wordnet. No DTD is read, and no entity may be declared.
"""

import re
from collections.abc import Collection, Iterator
from functools import partial
from itertools import chain
from pathlib import Path
from xml.parsers import expat

from lexgraph.loader.building.reading import text
from lexgraph.loader.building.reading.xml_repair import too_deep
from lexgraph.loader.building.sink import Sink
from lexgraph.schema import limits
from lexgraph.schema.errors import SourceError, place

from . import records as r
from .records import LINE, TEXT, Record, Records

_CHILDREN = {
    "Count": r.COUNTS,
    "Definition": r.DEFINITIONS,
    "Example": r.EXAMPLES,
    "Extends": r.EXTENDS,
    "ExternalForm": r.EXTERNAL_FORMS,
    "ExternalLemma": r.LEMMAS,
    "ExternalSense": r.EXTERNAL_SENSES,
    "Form": r.FORMS,
    "ILIDefinition": r.ILI_DEFINITIONS,
    "Lemma": r.LEMMAS,
    "Pronunciation": r.PRONUNCIATIONS,
    "Requires": r.REQUIRES,
    "Sense": r.SENSES,
    "SenseExample": r.EXAMPLES,
    "SenseRelation": r.RELATIONS,
    "SynsetRelation": r.RELATIONS,
    "SyntacticBehaviour": r.BEHAVIOURS,
    "Tag": r.TAGS,
}
_WITH_TEXT = {r.COUNTS, r.DEFINITIONS, r.EXAMPLES, r.ILI_DEFINITIONS, r.PRONUNCIATIONS, r.TAGS}
_CDATA = "<![CDATA["  # inside one, what looks like an element is text
_PIECE = 2**15  # characters, whose records are still in the processor's cache when they are used
_HEADER = ("Extends", "Requires")

# While a document names a DTD, expat takes an unknown entity to be declared there and drops it in silence.
_DTD = re.compile(r"""(<!DOCTYPE\s+[\w:]+)\s+(?:SYSTEM|PUBLIC)(?:\s*(?:"[^"]*"|'[^']*'))+""")
_DECLARATION = re.compile(r"\A\s*<\?xml\b[^>]*>")


def read(file: Path, sink: Sink, unwanted: Collection[str] = ()) -> Records:
    """The file's records, without the kinds of children that are `unwanted`."""
    parser = expat.ParserCreate("utf-8")
    begun = _listen(parser, file, unwanted)
    for _ in fed(parser, _without(unwanted, text.text_chunks(file, sink)), file):
        yield from begun[:-1]  # the last may go on in the next chunk
        del begun[:-1]
    yield from begun


def _without(unwanted: Collection[str], chunks: Iterator[str]) -> Iterator[str]:
    """Cut out the plainest of the unwanted elements, at a tenth of the cost of parsing them.

    Only what is surely well-formed and on one line goes, so errors keep their lines. The job that wants
    these elements parses them.
    """
    tags = "|".join(tag for tag, key in _CHILDREN.items() if key in unwanted)
    plain = re.compile(rf"""<({tags})(?: \w++="[^"<\n]*+")*+(?: ?/>|>[^<\n]*+</\1>)""")
    cutting, tail = bool(tags), ""
    for chunk in chunks:
        cutting = cutting and _CDATA not in chunk and _CDATA not in tail + chunk[: len(_CDATA)]
        tail = chunk[-len(_CDATA) :]
        yield plain.sub("", chunk) if cutting else chunk


def fed(parser: "expat.XMLParserType", chunks: Iterator[str], file: Path) -> Iterator[str]:
    """Each piece of a document, once the parser has taken it. What is said of its encoding and DTD is dropped."""
    start = _DECLARATION.sub(_line_ends, next(chunks))
    start = _DTD.sub(lambda dtd: dtd[1] + _line_ends(dtd), start, count=1)
    ended = False
    try:
        for chunk in chain([start], chunks):
            for at in range(0, len(chunk), _PIECE):
                parser.Parse(piece := chunk[at : at + _PIECE], False)
                yield piece
        ended = True
        parser.Parse("", True)
    except expat.ExpatError as error:
        if ended:
            raise text.truncated(file, error.lineno) from None
        where = f"{place(file, error.lineno)}, column {error.offset + 1}"
        cause = expat.ErrorString(error.code)
        raise SourceError(f"{where}: {cause}. Mend the XML there, or get the file again.") from None


def _line_ends(match: re.Match[str]) -> str:
    return "\n" * match[0].count("\n")


def _listen(parser: "expat.XMLParserType", file: Path, unwanted: Collection[str]) -> list[tuple[str, Record]]:
    """Set the parser's handlers, and return the list to which they add each record as it begins."""
    begun: list[tuple[str, Record]] = []
    stack: list[Record] = [{}]
    lexicon: Record | None = None
    reading: Record | None = None
    pieces: list[str] = []
    key_of = {tag: "" if key in unwanted else key for tag, key in _CHILDREN.items()}.get
    # This pops the stack whatever it is given, and unlike a function of ours needs no Python frame.
    end = partial(next, iter(stack.pop, None))

    def start(tag: str, record: Record) -> None:
        nonlocal lexicon, reading
        parent = stack[-1]
        stack.append(record)
        if len(stack) > limits.XML_DEPTH:
            raise too_deep(file, parser.CurrentLineNumber)
        if parent is lexicon and (tag not in _HEADER or begun[-1][1] is not lexicon):
            record[LINE] = parser.CurrentLineNumber
            begun.append((tag, record))
        elif key := key_of(tag):
            if key in parent:
                parent[key].append(record)
            else:
                parent[key] = [record]
            if key in _WITH_TEXT and reading is None:
                reading = record
                parser.CharacterDataHandler, parser.EndElementHandler = pieces.append, end_text
        elif key is None and reading is None:
            record[LINE] = parser.CurrentLineNumber
            if tag in r.LEXICONS:
                lexicon = record
                begun.append((tag, record))
            elif len(stack) == 3:  # the document, its root, and this
                where = place(file, record[LINE])
                raise SourceError(f"{where}: <{tag}> is outside every lexicon. Move it into one.")
            else:
                parent[f"#{tag}"] = [record]  # for the builder to report

    def end_text(tag: str) -> None:
        nonlocal reading
        if (record := stack.pop()) is reading:
            content = "".join(pieces)
            record[TEXT] = content if record.pop("xml:space", "") == "preserve" else " ".join(content.split())
            pieces.clear()
            reading = None
            parser.CharacterDataHandler, parser.EndElementHandler = None, end

    def refuse(name: str, *_: object) -> None:
        raise SourceError(
            f"{place(file, parser.CurrentLineNumber)}: lexgraph does not expand entities such as {name}. "
            "Write out their text, as `xmllint --noent` does."
        )

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = start, end, refuse
    return begun
