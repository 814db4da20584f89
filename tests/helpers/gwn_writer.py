"""Writes wordnets in the Global WordNet formats: WN-LMF from pieces, and the other formats from WN-LMF.

Nothing here uses lexgraph.
"""

import gzip
from urllib.parse import quote

import orjson
import pyoxigraph
from lxml import etree

DC = "https://globalwordnet.github.io/schemas/dc/"
POS = {"n": "noun", "v": "verb", "a": "adjective", "r": "adverb", "s": "adjective_satellite", "x": "other"}


def lexicon(body, name="t", version="1", language="en", tag="Lexicon", more=""):
    about = f'id="{name}" label="A test" language="{language}" email="a@example.org" license="MIT"'
    return f'<{tag} {about} version="{version}" {more}>\n{body}\n</{tag}>'


def entry(word, *senses, pos="n", more="", name=None):
    """A sense is a whole element, or the id of its synset."""
    own = name or f"t-{word.replace(' ', '_')}-{pos}"
    inner = "".join(s if s.startswith("<") else f'<Sense id="{own}-{s}" synset="{s}"/>' for s in senses)
    return f'<LexicalEntry id="{own}"><Lemma writtenForm="{word}" partOfSpeech="{pos}"/>{more}{inner}</LexicalEntry>\n'


def synset(name, inner="", pos="n", ili="", more="", **relations):
    related = "".join(f'<SynsetRelation relType="{kind}" target="{end}"/>' for kind, end in relations.items())
    return f'<Synset id="{name}" ili="{ili}" partOfSpeech="{pos}" {more}>{inner}{related}</Synset>\n'


def write_lmf(path, *lexicons, release="1.4", dc=DC):
    """The first lexicon begins on line 4, and its body on line 5."""
    dtd = f"http://globalwordnet.github.io/schemas/WN-LMF-{release}.dtd"
    start = f'<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE LexicalResource SYSTEM "{dtd}">\n'
    body = "\n".join(lexicons)
    path.write_text(
        f'{start}<LexicalResource xmlns:dc="{dc}">\n{body}\n</LexicalResource>\n', encoding="utf-8"
    )
    return path


_KEYS = {
    "Count": "count", "Definition": "definition", "Example": "example", "Form": "form", "Lemma": "lemma",
    "ILIDefinition": "iliDefinition", "LexicalEntry": "entry", "Pronunciation": "pronunciation",
    "Requires": "requires", "Sense": "sense", "SenseRelation": "relations", "Synset": "synset",
    "SynsetRelation": "relations", "SyntacticBehaviour": "synBehavior", "Tag": "tag",
}  # fmt: skip
_ATTRIBUTES = {"id": "@id", "synset": "synsetRef", "subcategorizationFrame": "label"}
_RELATIONS = {
    "holo_part": "part_holonym",
    "mero_part": "part_meronym",
    "entails": "entail",
    "causes": "cause",
}


def as_json(lmf):
    """The lexicons of a WN-LMF file, shaped as the specification's JSON-LD."""
    lexicons, members = [], {}
    with gzip.open(lmf) if lmf.suffix == ".gz" else lmf.open("rb") as file:
        for _, element in etree.iterparse(
            file, tag=("Lexicon", "LexicalEntry", "Synset"), remove_comments=True
        ):
            if element.tag == "Lexicon":
                context = {"@context": {"@language": element.get("language")}, "@type": "lime:Lexicon"}
                lexicons.append(context | _object(element, skip=("LexicalEntry", "Synset")) | members)
                members = {}
            else:
                members.setdefault(_KEYS[element.tag], []).append(_object(element))
                element.clear()
    return lexicons


def _object(element, skip=()):
    made = {_ATTRIBUTES.get(name) or name.rpartition("}")[2]: value for name, value in element.items()}
    for name in made.keys() & {"members", "subcat", "senses"}:
        made[name] = made[name].split()
    for name in made.keys() & {"lexicalized", "phonemic", "n", "confidenceScore"}:
        made[name] = orjson.loads(made[name])
    if "relType" in made:
        made["relType"] = _RELATIONS.get(made["relType"], made["relType"])
        return made
    if "partOfSpeech" in made:
        made["partOfSpeech"] = POS[made["partOfSpeech"]]
    if (ili := made.pop("ili", "")) not in ("", "in"):
        made["ili"] = f"ili:{ili}"
    if element.text and element.text.strip():
        made["gloss" if element.tag.endswith("Definition") else "value"] = element.text
    for child in element:
        if child.tag in ("Lemma", "ILIDefinition"):
            made[_KEYS[child.tag]] = _object(child)
        elif child.tag not in skip:
            made.setdefault(_KEYS[child.tag], []).append(_object(child))
    if "lemma" in made:
        made["partOfSpeech"] = made["lemma"].pop("partOfSpeech")
    return made


def write_json(path, lexicons):
    context = "http://globalwordnet.github.io/schemas/wn-json-context-1.4.json"
    path.write_bytes(orjson.dumps({"@context": context, "@graph": lexicons}))
    return path


_PREFIXES = """\
@prefix cc: <http://creativecommons.org/ns#> .
@prefix dc: <http://purl.org/dc/terms/> .
@prefix ili: <http://ili.globalwordnet.org/ili/> .
@prefix lime: <http://www.w3.org/ns/lemon/lime#> .
@prefix ontolex: <http://www.w3.org/ns/lemon/ontolex#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix schema: <http://schema.org/> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix synsem: <http://www.w3.org/ns/lemon/synsem#> .
@prefix vartrans: <http://www.w3.org/ns/lemon/vartrans#> .
@prefix wn: <https://globalwordnet.github.io/schemas/wn#> .
"""
_PREDICATES = {
    "citation": "schema:citation", "email": "schema:email", "form": "ontolex:otherForm", "gloss": "rdf:value",
    "label": "rdfs:label", "lemma": "ontolex:canonicalForm", "license": "cc:license", "members": "wn:memberList",
    "relType": "vartrans:category", "sense": "ontolex:sense", "subcat": "wn:senseSubcat", "url": "schema:url",
    "synBehavior": "synsem:synBehavior", "synsetRef": "ontolex:isLexicalizedSenseOf", "value": "rdf:value",
    "target": "vartrans:target", "version": "owl:versionInfo", "writtenForm": "ontolex:writtenRep",
}  # fmt: skip
_DUBLIN_CORE = ("creator", "identifier", "language", "requires", "source", "subject", "type")
_PREDICATES |= {name: f"dc:{name}" for name in _DUBLIN_CORE}


def write_turtle(path, lexicons):
    """A relation is one statement, as in Open English WordNet, unless more is said of it."""
    with path.open("w", encoding="utf-8") as file:
        file.write(_PREFIXES)
        for given in lexicons:
            header = {key: value for key, value in given.items() if key not in ("entry", "synset")}
            own = _address(given["@id"])
            _describe(file, header, "a lime:Lexicon")
            for member in given.get("entry", ()):
                file.write(f"{own} lime:entry {_address(member['@id'])} .\n")
                _describe(file, member, "a ontolex:LexicalEntry")
            for member in given.get("synset", ()):
                _describe(file, member, f"a ontolex:LexicalConcept ; skos:inScheme {own}")
    return path


def _describe(file, given, kind):
    later, own = [], _address(given["@id"])
    file.write(f"{own} {' ; '.join(filter(None, [kind, *_statements(given, later)]))} .\n")
    for relation in given.get("relations", ()):
        if len(relation) > 2:
            file.write(f"[] vartrans:source {own} ; {' ; '.join(_statements(relation, later))} .\n")
    for named in later:
        _describe(file, named, "a ontolex:LexicalSense" if "synsetRef" in named else "")


def _statements(given, later):
    for key, values in given.items():
        predicate = _PREDICATES.get(key) or f"wn:{key}"
        if key == "members":
            yield f"{predicate} ( {' '.join(map(_address, values))} )"
        elif key == "relations":
            yield from (f"wn:{r['relType']} {_address(r['target'])}" for r in values if len(r) == 2)
        elif key[0] != "@":
            for value in values if isinstance(values, list) else [values]:
                yield f"{predicate} {_term(key, value, later)}"


def _term(key, value, later):
    if isinstance(value, dict):
        if "@id" not in value:
            return f"[ {' ; '.join(_statements(value, later))} ]"
        later.append(value)
        return _address(value["@id"])
    if key in ("synsetRef", "target", "subcat", "senses", "sourceSense"):
        return _address(value)
    if key in ("partOfSpeech", "relType"):
        return f"wn:{value}"
    return value if key == "ili" else orjson.dumps(value).decode()


def _address(name):
    return f"<https://example.org/id/{quote(name)}>"


def rewrite_rdf(turtle, path):
    """The same statements in the syntax that the ending of `path` names."""
    syntax = pyoxigraph.RdfFormat.from_extension(path.suffix[1:])
    pyoxigraph.serialize(pyoxigraph.parse(path=turtle), path, syntax)
    return path
