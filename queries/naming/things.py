"""From whatever a user has at hand (an id, a name, a key, a word) to nodes."""

import re
from collections.abc import Iterator, Sequence
from copy import copy

from lexgraph.schema import ids
from lexgraph.schema.errors import UsageError
from lexgraph.schema.languages import speaks
from lexgraph.schema.reader import Props, Reader

from . import lexicons, morphology
from .misses import ambiguous, unknown

_OFFSET = re.compile(r"(\d{8})-?([nvasr])?")
_CLASS_NUMBER = re.compile(r"\d+(\.\d+)*(-\d+)*")
_WORD_WITH_POS = re.compile(r"(.+)\.([nvar])")
_SYNSET_NAME = re.compile(r"(.+)\.([nvasr])\.(\d+)")
_SHORT_NAME = re.compile(r"(?<=\.)(\d)$")
_SHORT_SENSE_KEY = re.compile(r".+%\d:\d\d:\d\d")

# How to get from a kind of node that was named to a kind that is wanted: each step is an edge type,
# followed backwards if it begins with "<".
_ROUTES = {
    ("Lemma", "Sense"): ("HAS_SENSE",),
    ("Lemma", "Synset"): ("HAS_SENSE", "IN_SYNSET"),
    ("Lemma", "Roleset"): ("NAMES",),
    ("Lemma", "LexicalUnit"): ("NAMES",),
    ("Lemma", "VNClass"): ("NAMES", "<HAS_MEMBER"),
    ("Lemma", "Frame"): ("NAMES", "EVOKES"),
    ("Sense", "Synset"): ("IN_SYNSET",),
    ("Sense", "Lemma"): ("<HAS_SENSE",),
    ("Synset", "Sense"): ("<IN_SYNSET",),
    ("ILI", "Synset"): ("<HAS_ILI",),
    ("ILI", "Sense"): ("<HAS_ILI", "<IN_SYNSET"),
    ("VNMember", "VNClass"): ("<HAS_MEMBER",),
    ("LexicalUnit", "Frame"): ("EVOKES",),
}


def as_text(given: object) -> str:
    """Refuse a row, None or NaN where a thing is to be named."""
    if not isinstance(given, str):
        raise UsageError(f"Expected a name, an id or a word, not {given!r}. Of a row, give its `id`.")
    return given


class Finder:
    """Looks things up in one graph, within the wordnets that a call has chosen."""

    def __init__(self, g: Reader, lexicon: str | None = None, lang: str | None = None) -> None:
        self._g = g
        self._lang = lang
        self.lexicons = lexicons.chosen(g, lexicon, lang)

    def within(self, wordnet: str) -> "Finder":
        """A finder for one of the chosen wordnets alone."""
        narrowed = copy(self)
        narrowed.lexicons = [wordnet]
        return narrowed

    def all(self, text: str, labels: Sequence[str] = (), pos: str | None = None) -> list[Props]:
        """What `text` names, as nodes with one of `labels`, or of any kind. A word gives each of its senses."""
        if found := self.quietly(text, labels, pos):
            return found
        text = text.strip()
        other = self._g.get(text) or next(iter(self._named(text)), None)
        raise unknown(self._g, text, labels, other, self._lang)

    def quietly(self, text: str, labels: Sequence[str] = (), pos: str | None = None) -> list[Props]:
        """As `all`, but empty for what is unknown."""
        text = as_text(text).strip()
        if (node := self._g.get(text)) and (found := self._as(labels, [node], scoped=False)):
            return found
        for reading in self._readings(text, labels, pos):
            if found := self._as(labels, reading, scoped=True):
                return found
        return []

    def one(self, text: str, labels: Sequence[str] = (), pos: str | None = None) -> Props:
        found = self.all(text, labels, pos)
        if len(found) > 1:
            raise ambiguous(text, found)
        return found[0]

    def _readings(self, text: str, labels: Sequence[str], pos: str | None) -> Iterator[list[Props]]:
        """The ways to read `text`, the likeliest first."""
        named = self._named(text)
        # "Giving" is the frame, and "giving" the word, unless a frame is all that will do.
        words_first = list(labels) != ["Frame"]
        yield [n for n in named if not (words_first and n["label"] == "Frame" and n["name"] != text)]
        yield from self._words(text, pos)
        yield named
        if match := _WORD_WITH_POS.fullmatch(text.lower()):
            yield from self._words(match[1], match[2])

    def _named(self, text: str) -> list[Props]:
        g, key = self._g, ids.key(text)
        if _SHORT_SENSE_KEY.fullmatch(key):
            key += "::"
        keys = dict.fromkeys([key, _SHORT_NAME.sub(r"0\1", key)])  # dog.n.1 for dog.n.01
        found = [node for key in keys for node in g.find(key) if node["label"] not in ("Lemma", "Form")]
        # A later wordnet may give a synset the name that in the first one only counts a word's senses.
        if (match := _SYNSET_NAME.fullmatch(key)) and not any(
            n["source"] in self.lexicons[:1] for n in found
        ):
            homes = {lexicons.base(g, node["source"]) for node in found}
            found += [
                n for n in self._numbered(*match.groups()) if lexicons.base(g, n["source"]) not in homes
            ]
        if found:
            return sorted(found, key=lambda node: node["id"])
        if _CLASS_NUMBER.fullmatch(key) and (found := [n for n in g.nodes("VNClass") if n["number"] == key]):
            return found
        if (top := g.find(re.sub(r"(\.[nvasr]\.\d+)\..+", r"\1", key))) and top[0]["label"] == "Synset":
            senses = g.get_many(s for synset in top for s in g.predecessors(synset["id"], "IN_SYNSET"))
            return [sense for _, sense in sorted(senses.items()) if ids.key(sense["name"]) == key]
        guesses = [ids.ili(key)] + [f"{wordnet['name']}:{text}" for wordnet in lexicons.wordnets(g)]
        if offset := _OFFSET.fullmatch(key):
            for wordnet in lexicons.wordnets(g):
                own = wordnet["name"].removesuffix(f"-{wordnet.get('version')}")
                for pos in "as" if offset[2] in ("a", "s") else offset[2] or "nvasr":
                    guesses += [f"{wordnet['name']}:{start}{offset[1]}-{pos}" for start in ("", f"{own}-")]
        return [node for _, node in sorted(g.get_many(guesses).items())]

    def _numbered(self, word: str, pos: str, number: str) -> list[Props]:
        """As in NLTK, `domestic_dog.n.01` is that word's first synset, though its name is `dog.n.01`."""
        lemmas = [n for n in self._g.find(ids.fold(word)) if n["label"] == "Lemma"]
        synsets = self._as(["Synset"], [n for n in lemmas if n["pos"] == pos.replace("s", "a")], scoped=True)
        if pos == "s":
            synsets = [synset for synset in synsets if synset["ss_type"] == "s"]
        return synsets[int(number) - 1 : int(number)] if len(number) < 5 and int(number) else []

    def _words(self, text: str, pos: str | None) -> Iterator[list[Props]]:
        """The lemmas that `text` may be, a language at a time: those of the chosen wordnets, then English."""
        g = self._g
        exact, inflected = morphology.lemmas(g, text)
        found = [
            lemma
            for lemma in exact + inflected
            if pos in (None, lemma["pos"])
            and (not self._lang or speaks(lemma["language"], self._lang))
            # An exception list may name a base that nothing else knows.
            and (g.out(lemma["id"]) or g.into(lemma["id"], "DESCRIBES"))
        ]
        spoken = [lexicons.language(g, part) for name in self.lexicons for part in lexicons.parts(g, name)]
        for tag in dict.fromkeys([*spoken, "en"]):
            yield [lemma for lemma in found if lemma["language"] == tag]

    def _as(self, labels: Sequence[str], nodes: list[Props], *, scoped: bool) -> list[Props]:
        """The nodes of the wanted kinds among `nodes`, or else those that they lead to."""
        if direct := [node for node in nodes if not labels or node["label"] in labels]:
            return self.in_one_wordnet(direct) if scoped else direct
        found: dict[str, Props] = {}
        for label in labels:
            reached = [node for node in nodes if (node["label"], label) in _ROUTES]
            steps = _ROUTES[reached[0]["label"], label] if reached else ()
            if scoped:
                reached = self.in_one_wordnet(reached)
            for step in steps:
                reached = self._follow(reached, step)
                if step in ("HAS_SENSE", "<HAS_ILI"):  # from a node that wordnets share into one of them
                    reached = self.in_one_wordnet(reached)
                elif step == "<IN_SYNSET":  # one wordnet may put its senses into the synsets of another
                    reached = self.in_one_wordnet(reached) or reached
            found |= {node["id"]: node for node in reached if node["label"] == label}
        return list(found.values())

    def _follow(self, nodes: list[Props], step: str) -> list[Props]:
        g, order = self._g, "number" if step == "HAS_SENSE" else "position"
        found: list[Props] = []
        for node in nodes:
            ends = g.predecessors(node["id"], step[1:]) if step[0] == "<" else g.successors(node["id"], step)
            found += sorted(g.get_many(ends).values(), key=lambda end: (end.get(order, 0), end["id"]))
        return found

    def in_one_wordnet(self, nodes: list[Props]) -> list[Props]:
        """`nodes`, less the synsets and senses of every wordnet but the first chosen one that has any."""
        homes = {
            n["id"]: lexicons.base(self._g, n["source"]) for n in nodes if n["label"] in ("Synset", "Sense")
        }
        first = next(
            (name for name in self.lexicons or sorted(homes.values()) if name in homes.values()), None
        )
        return [node for node in nodes if homes.get(node["id"], first) == first]
