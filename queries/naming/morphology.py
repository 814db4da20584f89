"""From a word as it stands in a text to its lemmas."""

from lexgraph.schema import ids
from lexgraph.schema.reader import Props, Reader

# The detachment rules of morphy(7WN), which are for English.
_ENDINGS = {
    "n": ("s>", "ses>s", "ves>f", "xes>x", "zes>z", "ches>ch", "shes>sh", "men>man", "ies>y"),
    "v": ("s>", "ies>y", "es>e", "es>", "ed>e", "ed>", "ing>e", "ing>"),
    "a": ("er>", "est>", "er>e", "est>e"),
}


def lemmas(g: Reader, word: str) -> tuple[list[Props], list[Props]]:
    """The Lemma nodes spelled like `word`, and those of which it is an inflection."""
    word = ids.fold(word)
    found = g.find(word)
    exact = {node["id"]: node for node in found if node["label"] == "Lemma"}
    listed = [
        base for node in found if node["label"] == "Form" for base in g.successors(node["id"], "FORM_OF")
    ]
    # An exception list overrules the rules: "is" is no plural of "i".
    irregular = {node["pos"] for node in found if node["label"] == "Form" and node["language"] == "en"}
    guessed = [ids.lemma(base, pos) for pos in _ENDINGS.keys() - irregular for base in _bases(g, word, pos)]
    inflected = g.get_many(set(listed + guessed) - exact.keys())
    return _ordered(exact), _ordered(inflected)


def _bases(g: Reader, word: str, pos: str) -> list[str]:
    bases = _detached(word, pos)
    first, space, rest = word.partition(" ")
    if space:  # "gave up", "attorneys general"
        irregular = [base.split(":", 3)[3] for base in g.successors(ids.form(first, pos), "FORM_OF")]
        bases += [f"{base} {rest}" for base in irregular or _detached(first, pos)]
    return bases


def _detached(word: str, pos: str) -> list[str]:
    if pos == "n" and word.endswith("ss"):
        return []
    rules = (rule.split(">") for rule in _ENDINGS[pos])
    return [
        word.removesuffix(ending) + new for ending, new in rules if word.endswith(ending) and word != ending
    ]


def _ordered(nodes: dict[str, Props]) -> list[Props]:
    order = list(ids.PARTS_OF_SPEECH)
    return sorted(nodes.values(), key=lambda n: (order.index(n["pos"]) if n["pos"] in order else 99, n["id"]))
