"""Writes a wordnet in the database format, with true byte offsets."""

from collections import defaultdict
from dataclasses import dataclass, field

ENDINGS = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
MIRRORS = {"@": "~", "@i": "~i", "%p": "#p", "%m": "#m", "%s": "#s", ";c": "-c"} | {s: s for s in "!&+=$"}


@dataclass
class Synset:
    words: list[str]
    gloss: str = "made up for a test"
    ss_type: str = "n"
    lexfile: int = 3
    pointers: list[tuple[str, str, str]] = field(default_factory=list)
    """Symbol, the handle of the target, and the four digits."""
    frames: list[int] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)

    @property
    def pos(self):
        return self.ss_type.replace("s", "a")


def taxonomy(parents, ss_type="n"):
    """One-word synsets, from each word's hypernyms."""
    return {
        word: Synset([word], ss_type=ss_type, pointers=[("@", parent, "0000") for parent in above])
        for word, above in parents.items()
    }


def write(folder, synsets, version="0.1", note="Made up for a test."):
    """Write `synsets`, given by handle, with every pointer mirrored. Returns each handle's offset."""
    folder.mkdir(parents=True, exist_ok=True)
    header = f"  1 WordNet {version}\n  2 {note}\n"
    pointers = {handle: list(synset.pointers) for handle, synset in synsets.items()}
    for handle, synset in synsets.items():
        for symbol, target, words in synset.pointers:
            if symbol in MIRRORS:
                pointers[target].append((MIRRORS[symbol], handle, words[2:] + words[:2]))
    senses = defaultdict(list)
    for handle, synset in synsets.items():
        for word in synset.words:
            senses[_lemma(word), synset.pos].append(handle)
    offsets = dict.fromkeys(synsets, 0)

    def lex_id(word, handle):
        return senses[_lemma(word), synsets[handle].pos].index(handle)

    def line(handle):
        synset = synsets[handle]
        fields = [f"{offsets[handle]:08} {synset.lexfile:02} {synset.ss_type} {len(synset.words):02x}"]
        fields += [f"{word} {lex_id(word, handle):x}" for word in synset.words]
        fields += [f"{len(pointers[handle]):03}"]
        fields += [f"{s} {offsets[to]:08} {synsets[to].pos} {words}" for s, to, words in pointers[handle]]
        if synset.pos == "v":
            fields += [f"{len(synset.frames):02}", *(f"+ {number:02} 00" for number in synset.frames)]
        return f"{' '.join(fields)} | {synset.gloss}\n"

    def key(word, handle):
        synset, head = synsets[handle], ":"
        if synset.ss_type == "s":
            similar = next(to for symbol, to, _ in pointers[handle] if symbol == "&")
            head = f"{_lemma(synsets[similar].words[0])}:00"
        kind = "nvars".index(synset.ss_type) + 1
        return f"{_lemma(word)}%{kind}:{synset.lexfile:02}:{lex_id(word, handle):02}:{head}"

    ends = dict.fromkeys(ENDINGS, len(header.encode()))
    for handle, synset in synsets.items():
        offsets[handle] = ends[synset.pos]
        ends[synset.pos] += len(line(handle).encode())
    files = defaultdict(list)
    for handle, synset in synsets.items():
        files[f"data.{ENDINGS[synset.pos]}"].append(line(handle))
        for word, count in zip(synset.words, synset.counts + [0] * len(synset.words), strict=False):
            number = lex_id(word, handle) + 1
            files["index.sense"].append(f"{key(word, handle)} {offsets[handle]:08} {number} {count}\n")
    for (lemma, pos), handles in senses.items():
        listed = " ".join(f"{offsets[handle]:08}" for handle in handles)
        files[f"index.{ENDINGS[pos]}"].append(f"{lemma} {pos} {len(handles)} 0 {len(handles)} 0 {listed}\n")
    for name, lines in files.items():
        text = ("" if name == "index.sense" else header) + "".join(sorted(lines))
        (folder / name).write_bytes(text.encode())
    return offsets


def _lemma(word):
    return word.partition("(")[0].lower()
