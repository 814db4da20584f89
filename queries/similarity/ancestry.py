"""The ancestors of many synsets at once, each with its distance."""

from collections.abc import Iterable
from itertools import chain, pairwise

from lexgraph.schema.reader import Reader
from lexgraph.schema.relations import TAXONOMY
from lexgraph.schema.taxonomy import components, longest_paths, upward_distances

from ..taxonomy.steps import least_depths

Distances = dict[str, int]
Table = tuple[Distances, int]
"""A synset's ancestors with their distances, and a number to add to each of those."""

_SHALLOW = 50  # below this depth a table is worked out alone, or a long chain would need one for every link


class Ancestry:
    """The part of a taxonomy that is at or above some synsets."""

    def __init__(self, g: Reader, synsets: Iterable[str]) -> None:
        self.given = level = g.successors_many(synsets, *TAXONOMY)
        """The parents of each of `synsets`."""
        self.parents: dict[str, list[str]] = {}
        """The parents of all but the leaves that have just one. Those are most, and need no table of their own."""
        while reached := set(chain.from_iterable(level.values())).difference(self.parents):
            level = g.successors_many(reached.difference(self.given), *TAXONOMY)
            level |= {synset: self.given[synset] for synset in reached.difference(level)}
            self.parents |= level
        self.parents |= {synset: above for synset, above in self.given.items() if len(above) != 1}
        groups = components(self.parents, self.parents.__getitem__)
        self.greatest_depths = longest_paths(groups, self.parents.__getitem__)
        self.in_cycles = {synset for group in groups if len(group) > 1 for synset in group}


class Tables(dict[str, Table]):
    """The table of each synset in `Ancestry.parents`, made when first asked for."""

    def __init__(self, ancestry: Ancestry) -> None:
        self._ancestry = ancestry

    def of_given(self) -> dict[str, Table]:
        """The tables of all the given synsets. Sibling leaves share one, which has none of them in it."""
        inner, found, under = self._ancestry.parents, {}, dict[str, Table]()
        for synset, parents in self._ancestry.given.items():
            if synset in inner:
                found[synset] = self[synset]
            elif table := under.get(parents[0]):
                found[synset] = table
            else:
                ancestors, more = self[parents[0]]
                found[synset] = under[parents[0]] = ancestors, more + 1
        return found

    def __missing__(self, synset: str) -> Table:
        ancestry = self._ancestry
        parents = ancestry.parents[synset]
        if (
            len(parents) == 1
            and parents[0] != synset
            and synset not in ancestry.in_cycles
            and ancestry.greatest_depths[synset] < _SHALLOW
        ):
            table = self._below(synset, *self[parents[0]])
        else:
            table = self._alone(synset)
        self[synset] = table
        return table

    def _below(self, synset: str, ancestors: Distances, more: int) -> Table:
        return {synset: -more - 1, **ancestors}, more + 1

    def _alone(self, synset: str) -> Table:
        return upward_distances(synset, self._ancestry.parents.__getitem__), 0


class WuPalmerTables(Tables):
    """The ancestors farthest from a root come first, and a distance is NLTK's: perhaps by way of a higher one."""

    def __init__(self, ancestry: Ancestry) -> None:
        super().__init__(ancestry)
        self.least_depths = least_depths(ancestry.parents, ancestry.parents.__getitem__)
        self.tied: set[str] = set()
        """The synsets that some table has before another of the same depth."""

    def _below(self, synset: str, ancestors: Distances, more: int) -> Table:
        found, more = super()._below(synset, ancestors, more)
        deepest = self.least_depths[synset] > self.least_depths[next(iter(ancestors))]
        return found if deepest else self._in_order(found), more

    def _alone(self, synset: str) -> Table:
        found, shortened = super()._alone(synset)[0], True
        while shortened:
            shortened = False
            for ancestor in reversed(found):
                for higher in self._ancestry.parents[ancestor]:
                    if found[higher] + 1 < found[ancestor]:
                        found[ancestor], shortened = found[higher] + 1, True
        return self._in_order(found), 0

    def _in_order(self, found: Distances) -> Distances:
        least = self.least_depths
        order = sorted(found, key=least.__getitem__, reverse=True)
        self.tied.update(one for one, following in pairwise(order) if least[one] == least[following])
        return {ancestor: found[ancestor] for ancestor in order}
