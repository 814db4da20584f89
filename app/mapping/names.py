"""Finding the roleset that a corpus means, which may have been labelled with an older PropBank."""

import re
from collections import defaultdict
from functools import cached_property

from lexgraph.schema import ids
from lexgraph.schema.reader import Reader

_NAME = re.compile(r"(.+?)(?:[.-][vnj])?[.-](\d+|lv)")
_FORMERLY = re.compile(r"\(from (\S+?)-([vnj])\)")
"""How PropBank's notes name the rolesets that were merged into one: `(from decision.01-n)`."""


def _loose(name: str) -> str:
    """Releases and AMR differ in what joins the words of a name."""
    parts = _NAME.fullmatch(name.lower())
    return f"{re.sub('[-_ ]', '', parts[1])}.{parts[2]:0>2}" if parts else name.lower()


class Rolesets:
    def __init__(self, g: Reader) -> None:
        self._g = g

    def meant_by(self, written: str) -> tuple[list[str], bool]:
        """The names of the rolesets that may be meant, and whether `written` is an old name."""
        if self._g.get(ids.propbank(written)):
            return [written], False
        name = _loose(written)

        def known(kind: str, spelling: str = name) -> set[str]:
            return set(self._index[kind].get(spelling, "").split())

        if today := known("name"):
            alike = {found for found in today if found.replace("_", "-") == written.replace("_", "-")}
            return sorted(alike or today), False
        noted = known("v") or known("n") | known("j")
        if noted and not known("v"):  # the verb of that name, as in lie.01, may have meant something else
            noted |= known("verb", name.rpartition(".")[0])
        return sorted(known("v") & known("phrasal") or noted or known("phrasal") | known("alias")), True

    @cached_property
    def _index(self) -> dict[str, dict[str, str]]:
        """For each kind of spelling, the rolesets' names in one string: sets would take five times the memory."""
        index: dict[str, dict[str, str]] = defaultdict(lambda: defaultdict(str))
        for node in self._g.nodes("Roleset"):
            words, _, number = node["name"].rpartition(".")
            head, *particles = words.split("_")
            aliases = list(zip(node.get("aliases", ()), node.get("alias_pos", ()), strict=False))
            for kind, spelling in [
                ("name", node["name"]),
                *((pos, old) for old, pos in _FORMERLY.findall(" ".join(node.get("notes", ())))),
                *[("phrasal", f"{head}.{number}")] * (len(particles) == 1),
                *(("alias", f"{alias}.{number}") for alias, _ in aliases),
                *(("verb", alias.partition("_")[0]) for alias, pos in aliases if pos == "v"),
            ]:
                if kind == "name" or spelling != node["name"]:
                    index[kind][_loose(spelling)] += f"{node['name']} "
        return index
