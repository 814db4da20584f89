"""A small clean sample of every format, for the tests that vary, cut and fuzz files."""

import json
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.helpers import gwn_samples, gwn_writer
from tests.helpers.intake import members
from tests.helpers.support import SAMPLE
from tests.loader.building import test_glazing as glazing


def _global_wordnet(name):
    with TemporaryDirectory() as folder:
        file = Path(folder, name)
        lmf = gwn_writer.write_lmf(file.with_suffix(".xml"), gwn_samples.EVERYTHING)
        if file.suffix == ".json":
            compact = gwn_writer.write_json(file, gwn_writer.as_json(lmf)).read_bytes()
            return {name: json.dumps(json.loads(compact), indent=1, ensure_ascii=False).encode()}
        if file != lmf:
            turtle = gwn_writer.write_turtle(Path(folder, "source.ttl"), gwn_writer.as_json(lmf))
            turtle.rename(file) if file.suffix == ".ttl" else gwn_writer.rewrite_rdf(turtle, file)
        return {name: file.read_bytes().replace(b"><rdf:Description", b">\n<rdf:Description")}


def _lines(*records):
    return {"glazing.jsonl": "".join(f"{json.dumps(record)}\n" for record in records).encode()}


_FRAMESETS = [
    {"predicate_lemma": verb, "rolesets": [glazing.ROLESET | {"id": f"{verb}.01"}]}
    for verb in ("give", "pass")
]
_FRAMES = [glazing.FRAME, glazing.FRAME | {"id": 3, "name": "Lending"}]
_SYNSETS = [
    glazing.SYNSET,
    glazing.SYNSET | {"offset": "02204200", "words": [{"lemma": "hand", "lex_id": 0}]},
]

# For each format: what makes its files, and a word of their text that can take an accent.
_SAMPLES = {
    "wordnet": (partial(members, SAMPLE / "wordnet"), "something"),
    "verbnet": (partial(members, SAMPLE / "verbnet"), "lend"),
    "propbank": (partial(members, SAMPLE / "propbank"), "lend"),
    "framenet": (partial(members, SAMPLE / "framenet"), "Donor"),
    "semlink": (partial(members, SAMPLE / "semlink"), "Donor"),
    "cili": (partial(members, SAMPLE / "cili"), ""),
    "qasrl": (partial(members, SAMPLE / "qasrl"), "someone"),
    "wn-lmf": (partial(_global_wordnet, "t.xml"), "fables"),
    "json-ld": (partial(_global_wordnet, "t.json"), "fables"),
    "turtle": (partial(_global_wordnet, "t.ttl"), "fables"),
    "rdf-xml": (partial(_global_wordnet, "t.rdf"), "fables"),
    "glazing-wordnet": (partial(_lines, *_SYNSETS), "pear"),
    "glazing-verbnet": (partial(_lines, glazing.CLASS, glazing.SUBCLASS), "pear"),
    "glazing-propbank": (partial(_lines, *_FRAMESETS), "pear"),
    "glazing-framenet": (partial(_lines, *_FRAMES), "hands"),
}
FORMATS = list(_SAMPLES)


@cache
def contents(format):
    """The bytes of each file, by its path."""
    return _SAMPLES[format][0]()


def accented(format):
    """The text of each file, with letters that are not ASCII and that Windows-1252 has."""
    word = _SAMPLES[format][1]
    texts = {
        name: content.decode().encode("cp1252", "replace").decode("cp1252")
        for name, content in contents(format).items()
    }
    if word:
        assert any(word in text for text in texts.values())
        texts = {name: text.replace(word, f"{word[0]}é{word[2:]}") for name, text in texts.items()}
    return texts
