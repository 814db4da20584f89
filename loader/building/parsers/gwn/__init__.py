"""The Global WordNet formats: WN-LMF, JSON-LD and RDF. Each reader yields the same records to one builder."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from lexgraph.loader.building.jobs import Job
from lexgraph.loader.building.reading import text
from lexgraph.loader.building.sink import Sink
from lexgraph.loader.building.workers import worker_count
from lexgraph.schema import relations

from ..shared.finding import Folder, Found, Options, job, plain_name
from . import jsonld, lmf, rdf, triples, vocabulary
from .build import UNWANTED, Share, build

_WORTH_TWO_JOBS = 2**20  # bytes, perhaps compressed
_MOST_SNIFFED = 200
_RDF_HEAD = 2**17  # a licence or other statements may come before the first that tells the vocabulary

_SYNTAXES = {".ttl": "TURTLE", ".n3": "TURTLE", ".nt": "TURTLE", ".rdf": "RDF_XML", ".owl": "RDF_XML"}
_COMPACT_JSON = re.compile(r'wn-json-context|"writtenForm"\s*:\s*"(?!ontolex:)|"synsetRef"\s*:\s*"')
_ONLY_TERMS = re.compile(r"voaf:Vocabulary|owl[:#](?:Class|ObjectProperty)\b")


def find(folder: Folder, options: Options) -> Iterator[Found]:
    simple = {}
    for file in _candidates(folder):
        head = folder.head(file)
        if folder.root_element(file) == "LexicalResource":
            split = worker_count() > 1 and file.stat().st_size > _WORTH_TWO_JOBS
            shares = (Share.NODES, Share.LINKS) if split else (Share.ALL,)
            yield _found(file, [job(file.name, _read_lmf, [file], share) for share in shares])
        elif head.lstrip().startswith(("{", "[")) and _COMPACT_JSON.search(head):
            yield _found(file, [job(file.name, _read_json, [file])])
        elif syntax := _syntax(folder, file):
            head = text.head(file, _RDF_HEAD)
            if vocabulary.SIMPLE.search(head) and not vocabulary.ONTOLEX_IN_USE.search(head):
                simple[file] = syntax
            elif vocabulary.ONTOLEX.search(head):
                yield _found(file, [job(file.name, _read_rdf, [file], [syntax], _stem(file), False)])
    if files := list(simple):  # published with a file for each relation
        path = files[0] if len(files) == 1 else folder.path
        name = _stem(path) if len(files) == 1 else path.resolve().name
        reading = job(path.name, _read_rdf, files, list(simple.values()), name, True)
        yield Found(str(path), path, [reading], files, is_wordnet=True)


def _found(file: Path, jobs: list[Job]) -> Found:
    # Which lexicons a file holds shows only as it is read, so no two files count as rivals.
    return Found(str(file), file, jobs, [file], is_wordnet=True)


def _candidates(folder: Folder) -> list[Path]:
    xml = folder.ending(".xml")
    if len(xml) > _MOST_SNIFFED:  # most likely another resource's, which a sample shows
        xml = folder.xml_files("LexicalResource")
    return xml + folder.ending(".json", ".jsonld", *_SYNTAXES)


def _syntax(folder: Folder, file: Path) -> str | None:
    """The syntax of a file of RDF, unless it only defines a vocabulary."""
    head = folder.head(file).lstrip()
    if _ONLY_TERMS.search(head) and not re.search(r"\ba\s+lime:Lexicon\b", head):
        return None
    if folder.root_element(file) == "RDF":
        return "RDF_XML"
    if plain_name(file).endswith((".json", ".jsonld")):
        return "JSON_LD" if '"@graph"' in head or head.startswith("[") else None
    return _SYNTAXES.get(Path(plain_name(file)).suffix)


def _stem(file: Path) -> str:
    return Path(plain_name(file)).stem


def _read_lmf(files: Sequence[Path], share: Share, sink: Sink) -> None:
    build(lmf.read(files[0], sink, UNWANTED[share]), files[0], sink, share)


def _read_json(files: Sequence[Path], sink: Sink) -> None:
    build(jsonld.read(files[0], sink), files[0], sink)


def _read_rdf(files: Sequence[Path], syntaxes: Sequence[str], name: str, simple: bool, sink: Sink) -> None:
    subjects: dict[str, triples.Statements] = {}
    for file, syntax in zip(files, syntaxes, strict=True):
        triples.read(file, syntax, sink, subjects)
    # The simple vocabulary leaves each inverse to be inferred, so none is missing.
    implied = relations.WORDNET if simple else ()
    where = files[0] if len(files) == 1 else files[0].parent
    wordnets = rdf.Wordnets(subjects, name)
    build(wordnets.records(), where, sink, never_mirrored=implied)
    for stray in wordnets.strays():
        cause = f"{stray} has relations, and is no synset or sense"
        sink.damage("dangling target", cause, "they are skipped", where)
