"""From the records of any of the formats to nodes and edges, in two halves that can run side by side."""

from collections.abc import Container
from enum import Flag, auto
from pathlib import Path

from lexgraph.loader.building.sink import Sink
from lexgraph.schema.errors import SourceError, place

from . import records as r
from .lexicon import Lexicon
from .links import Links
from .nodes import Nodes
from .records import LINE, Record, Records, Report


class Share(Flag):
    """What one job builds."""

    NODES = auto()
    LINKS = auto()
    ALL = NODES | LINKS


UNWANTED = {
    Share.NODES: (r.RELATIONS,),
    Share.LINKS: (r.DEFINITIONS, r.EXAMPLES, r.FORMS, r.ILI_DEFINITIONS, r.PRONUNCIATIONS, r.TAGS),
    Share.ALL: (),
}
"""The children that a reader may leave out."""


def build(
    records: Records, file: Path, sink: Sink, share: Share = Share.ALL, never_mirrored: Container[str] = ()
) -> None:
    report = Report(sink, file, muted=Share.NODES not in share)
    lexicons: list[Lexicon] = []
    halves: list[Nodes | Links] = []
    waiting: list[Nodes | Links] = []
    for kind, record in records:
        report.line = record.get(LINE, 0)
        if kind in r.LEXICONS:
            waiting += _close(halves)
            lexicon = _begin(record, lexicons, report)
            sink.source = lexicon.name
            halves = [Nodes(lexicon, report, sink)] if Share.NODES in share else []
            if Share.LINKS in share:
                halves.append(Links(lexicon, Report(sink, file), sink, never_mirrored))
        elif kind == "LexicalEntry":
            if word := lexicon.word(record):
                senses = lexicon.senses(record)
                for half in halves:
                    half.entry(record, word[0], word[1], senses)
        elif kind == "Synset":
            if lexicon.claim(record):
                ss_type = lexicon.synset_type(record)
                for half in halves:
                    half.synset(record, ss_type)
        else:
            _rare(kind, record, lexicon, halves, report)
    if not lexicons:
        raise SourceError(f"{file} holds no lexicon. Check that it is a whole wordnet, or take it away.")
    for half in waiting + _close(halves):
        sink.source = half.lexicon.name
        half.finish(lexicons)


def _begin(record: Record, lexicons: list[Lexicon], report: Report) -> Lexicon:
    lexicon = Lexicon(record, report)
    if any(other.name == lexicon.name for other in lexicons):
        where = place(report.file, report.line)
        raise SourceError(f"{where}: {lexicon.name} is in the file twice. Give one another id or version.")
    lexicons.append(lexicon)
    return lexicon


def _close(halves: list[Nodes | Links]) -> list[Nodes | Links]:
    """Finish a lexicon, but for the halves that name what a later lexicon of the file may define."""
    waiting = [half for half in halves if half.close()]
    for half in halves:
        if half not in waiting:
            half.finish(())
    return waiting


def _rare(kind: str, record: Record, lexicon: Lexicon, halves: list[Nodes | Links], report: Report) -> None:
    if kind == "SyntacticBehaviour":
        for half in halves:
            if isinstance(half, Nodes):
                half.behaviour(record)
    elif kind not in ("ExternalLexicalEntry", "ExternalSynset"):
        report.warn("unknown element", f"<{kind}> is not WN-LMF here, and was not read")
    else:
        is_entry = kind == "ExternalLexicalEntry"
        senses = lexicon.senses(record)
        externals = [record, *record.get(r.EXTERNAL_SENSES, ())]
        for external in externals:
            external["id"] = external.get("id", "").strip()
            lexicon.external.add(external["id"])
        for half in halves:
            if is_entry:
                half.entry(record, "", "u", senses)
            for external in externals[is_entry:]:
                half.external(external, is_sense=is_entry)
