"""Wordnets in RDF, put into the shape of the JSON-LD, which is their compact form.

Both vocabularies are read: OntoLex, and the simpler one that goes back to the W3C's WordNet.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import Any
from urllib.parse import unquote, urlsplit

from ..wndb import glosses
from . import jsonld, vocabulary
from .links import relation_name
from .records import Records
from .triples import BASE, BLANK, Literal, Statements, last_part

Object = dict[str, Any]

_DEEPEST = 3
_NUMBERED = re.compile(r"(.+?)-\d{8}-[a-z]")
_VERSION = re.compile(r"(?<![A-Za-z\d.])\d+(?:\.\d+)*")


class Wordnets:
    """The lexicons among some statements."""

    def __init__(self, subjects: dict[str, Statements], name: str) -> None:
        """`name` is that of the file or folder, for a wordnet that does not say what it is called."""
        self._subjects = subjects
        self._name = name
        self._kinds: dict[str, str] = {}
        self._senses: dict[str, dict[str, None]] = defaultdict(dict)
        """Of each entry, in order."""
        self._synset_of: dict[str, str] = {}
        self._contained: dict[str, list[str]] = defaultdict(list)
        self._home: dict[str, str] = {}
        self._reified: dict[str, list[str]] = defaultdict(list)
        self._ids: dict[str, str] = {}
        self._taken: set[str] = set()
        self._frames: dict[str, None] = {}
        self._language = ""
        self._languages: Counter[str] = Counter()
        for subject in subjects:
            self._survey(subject)
        for synset in self._synset_of.values():
            if synset in subjects:
                self._kinds.setdefault(synset, "synset")

    def records(self) -> Records:
        lexicons = [node for node, kind in self._kinds.items() if kind == "lexicon"] or [""]
        entries, synsets = self._divide(lexicons)
        if entries or synsets or lexicons != [""]:
            for lexicon in lexicons:
                header = self._header(lexicon, synsets[lexicon])
                header["entry"] = (made for entry in entries[lexicon] for made in self._entries(entry))
                header["synset"] = map(self._synset, synsets[lexicon])
                yield from jsonld.lexicon_records(header)
                for frame in self._frames:
                    label = next(self._literals(frame, "label"), "")
                    yield "SyntacticBehaviour", {"id": self._id(frame), "subcategorizationFrame": label}
                self._frames.clear()

    def strays(self) -> Iterator[str]:
        """The nodes whose relations no record holds."""
        for node in self._reified:
            if self._kinds.get(node) not in ("synset", "sense"):
                yield node.removeprefix(BASE)
        for node, statements in self._subjects.items():
            if node not in self._kinds and node not in self._reified and not node.startswith(BLANK):
                names = (vocabulary.RELATIONS.get(name, name) for name in statements[::2])
                if any(map(relation_name, names)):
                    yield node.removeprefix(BASE)

    def _survey(self, subject: str) -> None:
        """Tell what a node is by its class or its links, and follow those that either end may state."""
        kinds = self._kinds
        for predicate, value in self._about(subject):
            if isinstance(value, Literal):
                if value.language and predicate in ("writtenRep", "lexicalForm", "label"):
                    self._languages[value.language] += 1
            elif predicate == "a":
                if kind := vocabulary.kind(last_part(value)):
                    kinds.setdefault(subject, kind)
            elif predicate in ("sense", "isSenseOf", "word"):
                entry, sense = (subject, value) if predicate == "sense" else (value, subject)
                kinds[entry], kinds[sense] = "entry", "sense"
                self._senses[entry][sense] = None
            elif predicate in vocabulary.TO_SYNSET:
                if predicate != "reference" or subject not in self._synset_of:
                    self._synset_of[subject] = value
                if predicate != "reference":  # which other vocabularies have too
                    kinds.setdefault(subject, "sense")
            elif predicate in vocabulary.FROM_SYNSET:
                kinds[subject], kinds[value] = "synset", "sense"
                self._synset_of[value] = subject
                self._contained[subject].append(value)
            elif predicate == "canonicalForm":
                kinds[subject] = "entry"
            elif predicate == "inScheme":
                self._home[subject] = value
            elif predicate in ("entry", "member"):
                self._home[value] = subject
            elif predicate == "vartrans:source":
                self._reified[value].append(subject)
                kinds[subject] = "relation"

    def _divide(self, lexicons: list[str]) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        """The entries and the synsets of each lexicon. A synset that names none goes with its words."""
        entries, synsets = defaultdict(list), defaultdict(list)
        for node, kind in self._kinds.items():
            if kind == "entry":
                home = self._home[node] if self._home.get(node) in lexicons else lexicons[0]
                entries[home].append(node)
                for sense in self._senses[node]:
                    self._home.setdefault(self._synset_of.get(sense, ""), home)
        placed = {sense for senses in self._senses.values() for sense in senses}
        for node, kind in self._kinds.items():
            if kind == "synset":
                synsets[self._home[node] if self._home.get(node) in lexicons else lexicons[0]].append(node)
            elif kind == "sense" and node not in placed:  # it stands for its own entry, by its label
                entries[lexicons[0]].append(node)
                self._senses[node][node] = None
        return entries, synsets

    def _header(self, lexicon: str, synsets: list[str]) -> Object:
        header = self._object(lexicon)
        numbered = synsets and _NUMBERED.fullmatch(last_part(synsets[0]))
        stem = _VERSION.sub("", self._name).strip("-_ .") or "wordnet"
        named = "" if lexicon.startswith(BLANK) else unquote(last_part(lexicon))
        header["@id"] = named or (numbered and numbered[1]) or urlsplit(lexicon).hostname or stem
        header.setdefault("version", next(iter(_VERSION.findall(self._name)), None))
        header.setdefault("language", max(self._languages, key=self._languages.__getitem__, default=None))
        language = header["language"]
        self._language = str(language[0] if isinstance(language, list) else language).lower()
        return header

    def _entries(self, node: str) -> Iterator[Object]:
        """An entry; or several, for a word of the simple vocabulary, which spans parts of speech."""
        is_sense = self._kinds[node] == "sense"
        entry: Object = {"lemma": next(self._literals(node, "label"), "")} if is_sense else self._object(node)
        if "lemma" not in entry:
            entry["lemma"] = entry.pop("label", None)
        by_pos = defaultdict(list)
        for address in self._senses[node]:
            sense = self._object(address)
            synset = self._synset_of.get(address)
            sense["synsetRef"] = synset and self._id(synset)
            if frames := [*sense.pop("frame", ()), *self._literals(synset or "", "frame")]:
                behaviours = [{"label": frame, "senses": sense["@id"]} for frame in frames]
                entry["synBehavior"] = entry.get("synBehavior", []) + behaviours
            stated = sense.pop("partOfSpeech", None)
            pos = entry.get("partOfSpeech") or stated or self._pos(address) or self._pos(synset or "")
            by_pos[pos[0] if isinstance(pos, list) else pos].append(sense)
        if len(by_pos) < 2 and "partOfSpeech" in entry:
            yield entry | {"sense": next(iter(by_pos.values()), None)}
            return
        by_pos["adjective"] += by_pos.pop("adjective_satellite", [])
        for pos, senses in by_pos.items():
            if senses:
                yield entry | {
                    "@id": f"{self._id(node)}-{pos}",
                    "partOfSpeech": pos or "unknown",
                    "sense": senses,
                }
        if not self._senses[node]:
            yield entry | {"partOfSpeech": "unknown"}

    def _synset(self, node: str) -> Object:
        synset = self._object(node)
        synset.pop("frame", None)  # its senses have taken them
        synset.setdefault("partOfSpeech", self._pos(node))
        if node in self._contained:
            synset.setdefault("members", [self._id(sense) for sense in self._contained[node]])
        for gloss in synset.pop("gloss", ()):
            definition, examples = glosses.split(_unbracketed(gloss))
            synset.setdefault("definition", []).append(definition)
            synset.setdefault("example", []).extend(examples)
        return synset

    def _object(self, node: str, depth: int = 0) -> Object:
        """What is said of a node, under the keys of the JSON-LD."""
        made: Object = {}
        kind = self._kinds.get(node)
        relates = kind in ("synset", "sense")
        for predicate, value in dict.fromkeys(self._about(node)):  # a statement made twice is one
            if predicate in vocabulary.STRUCTURE:
                continue
            key = vocabulary.KEYS.get(predicate, predicate)
            if isinstance(value, Literal):
                item = self._literal(key, value, made)
            elif relates and (related := self._relation(predicate, value)):
                key, item = "relations", related
            elif key in vocabulary.NESTED and depth < _DEEPEST:
                item = self._object(value, depth + 1)
            elif key == "members":
                made[key] = list(map(self._id, self._list(value)))
                continue
            else:
                item = self._reference(key, value)
            made.setdefault(key, []).append(item)
        if kind in ("entry", "sense", "synset") or ("label" in made and not node.startswith(BLANK)):
            made["@id"] = self._id(node)
        for statement in self._reified.get(node, ()) if relates else ():
            made.setdefault("relations", []).append(self._object(statement, _DEEPEST))
        return made

    def _literal(self, key: str, literal: Literal, made: Object) -> Any:
        foreign = literal.language and literal.language != self._language
        if foreign and key in ("definition", "example"):
            return {"value": literal.value, "language": literal.language}
        if foreign and key == "value":
            made.setdefault("language", [literal.language])
        return literal.value

    def _reference(self, key: str, address: str) -> str:
        if key == "subcat":
            self._frames[address] = None
        if key in vocabulary.BY_ID:
            return self._id(address)
        if address.startswith(BLANK):  # it has no address to keep, only what is said of it
            return "; ".join(value.value for _, value in self._about(address) if isinstance(value, Literal))
        return last_part(address) if key in vocabulary.BY_NAME else address.removeprefix(BASE)

    def _relation(self, predicate: str, target: str) -> Object | None:
        name = vocabulary.RELATIONS.get(predicate, predicate)
        if relation_name(name) or (self._kinds.get(target) in ("synset", "sense") and name != "sourceSense"):
            return {"relType": name, "target": self._id(target)}
        return None

    def _pos(self, node: str) -> str | None:
        for predicate, value in self._about(node):
            if predicate == "partOfSpeech":
                return value.value if isinstance(value, Literal) else last_part(value)
            if predicate == "a" and (pos := vocabulary.part_of_speech(last_part(str(value)))):
                return pos
        return None

    def _id(self, address: str) -> str:
        """The end of an address, or all of it if another ends alike."""
        if (found := self._ids.get(address)) is None:
            found = unquote(last_part(address))
            if address.startswith(BLANK):  # the parser labels these at random
                found = f"{BLANK}{len(self._ids)}"
            elif not found or found in self._taken or " " in found:
                found = address.removeprefix(BASE)
            self._ids[address] = found
            self._taken.add(found)
        return found

    def _list(self, node: str) -> Iterator[str]:
        passed = set()
        while node in self._subjects and node not in passed:
            passed.add(node)
            cell = dict(self._about(node))
            if isinstance(cell.get("first"), str):
                yield cell["first"]
            node = cell.get("rest", "")

    def _literals(self, node: str, wanted: str) -> Iterator[str]:
        return (
            value.value for name, value in self._about(node) if name == wanted and isinstance(value, Literal)
        )

    def _about(self, node: str) -> Iterator[tuple[str, Any]]:
        statements = iter(self._subjects.get(node, ()))
        return zip(statements, statements, strict=True)


def _unbracketed(gloss: str) -> str:
    """The W3C's files have brackets around each gloss."""
    depths = list(accumulate((letter == "(") - (letter == ")") for letter in gloss))
    return gloss[1:-1] if gloss.startswith("(") and 0 not in depths[:-1] and not depths[-1] else gloss
