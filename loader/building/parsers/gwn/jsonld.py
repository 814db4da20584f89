"""The Global WordNet JSON-LD. Its context is fixed, so it is read as plain JSON and nothing is fetched."""

from pathlib import Path
from typing import Any

from lexgraph.loader.building.reading import json
from lexgraph.loader.building.sink import Sink

from . import records as r
from .records import TEXT, Record, Records

_CHILDREN = {
    "count": r.COUNTS,
    "definition": r.DEFINITIONS,
    "example": r.EXAMPLES,
    "extends": r.EXTENDS,
    "form": r.FORMS,
    "iliDefinition": r.ILI_DEFINITIONS,
    "iliDefintion": r.ILI_DEFINITIONS,  # sic, in the context
    "lemma": r.LEMMAS,
    "pronunciation": r.PRONUNCIATIONS,
    "relations": r.RELATIONS,
    "requires": r.REQUIRES,
    "sense": r.SENSES,
    "synBehavior": r.BEHAVIOURS,
    "synBehaviour": r.BEHAVIOURS,
    "tag": r.TAGS,
}
_NAMES = {
    "@id": "id",
    "@language": "language",
    "@value": TEXT,
    "confidence": "confidenceScore",
    "gloss": TEXT,
    "synsetRef": "synset",
    "value": TEXT,
}
_BARE = {r.BEHAVIOURS: "label", r.FORMS: "writtenForm", r.LEMMAS: "writtenForm"}
"""What a bare value is to each kind of child, where it is not the `value`."""
_ID_LISTS = ("members", "subcat", "senses")
_DEEPEST = 6  # an entry, its form, its pronunciation, and some to spare


def read(file: Path, sink: Sink) -> Records:
    document = json.parse(file, sink)
    for lexicon in _listed(document.get("@graph", document) if isinstance(document, dict) else document):
        if isinstance(lexicon, dict) and ("entry" in lexicon or "Lexicon" in str(lexicon.get("@type"))):
            yield from lexicon_records(lexicon)
        else:
            sink.warn("unknown element", f"{str(lexicon)[:60]} is no lexicon, and was not read", file)


def lexicon_records(given: dict[str, Any]) -> Records:
    """The records of a lexicon, whose `entry` and `synset` may be iterators."""
    entries, synsets = given.pop("entry", None), given.pop("synset", None)
    context = given.get("@context")
    lexicon = _record(given)
    if "license" not in lexicon and "rights" in lexicon:
        lexicon["license"] = lexicon.pop("rights")
    if isinstance(context, dict) and "@language" in context:
        lexicon.setdefault("language", _text(context["@language"]))
    behaviours = lexicon.pop(r.BEHAVIOURS, ())
    yield "Lexicon", lexicon
    for entry in map(_record, _listed(entries)):
        if entry.get(r.LEMMAS) and "partOfSpeech" in entry:
            entry[r.LEMMAS][0]["partOfSpeech"] = entry.pop("partOfSpeech")
        yield "LexicalEntry", entry
    for synset in map(_record, _listed(synsets)):
        if ili := synset.get("ili"):
            synset["ili"] = _last_part(ili)
        elif r.ILI_DEFINITIONS in synset:
            synset["ili"] = "in"
        yield "Synset", synset
    for behaviour in behaviours:
        yield "SyntacticBehaviour", behaviour


def _record(given: Any, key: str = "", depth: int = 0) -> Record:
    """One object as a record. A bare value stands for an object that has nothing else."""
    if not isinstance(given, dict):
        given = {_BARE.get(key, "value"): given}
    record: Record = {}
    for name, value in given.items():
        if value is None or name in ("@context", "@type"):
            continue
        if (children := _CHILDREN.get(name)) and depth < _DEEPEST:
            record[children] = [_record(child, children, depth + 1) for child in _listed(value)]
        else:
            text = value if type(value) is str else _text(value, " " if name in _ID_LISTS else "; ")
            record[_NAMES.get(name) or name.lstrip("#")] = text
    if TEXT in record:
        record[TEXT] = " ".join(record[TEXT].split())
    for name in ("partOfSpeech", "relType"):
        if ":" in record.get(name, ""):
            record[name] = _last_part(record[name])
    if key == r.BEHAVIOURS:
        record["subcategorizationFrame"] = record.pop("label", "") or record.get("subcategorizationFrame", "")
    return record


def _text(value: Any, joint: str = "; ") -> str:
    """A value as XML would have it in an attribute."""
    parts = []
    for part in _listed(value):
        if isinstance(part, dict):
            part = next((part[name] for name in ("@value", "@id", "value") if name in part), part)
        parts.append(str(part).lower() if isinstance(part, bool) else str(part))
    return joint.join(parts)


def _listed(value: Any) -> Any:
    if isinstance(value, dict):
        return _listed(value["@list"]) if "@list" in value else [value]
    return () if value is None else [value] if isinstance(value, str | int | float) else value


def _last_part(name: str) -> str:
    """`i1` from `ili:i1` or from its whole address."""
    return name.rpartition("#")[2].rpartition("/")[2].rpartition(":")[2]
