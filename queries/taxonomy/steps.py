"""Steps and depths in the taxonomy, for the queries and the pictures."""

from collections.abc import Iterable
from functools import cache

from lexgraph.schema.reader import Reader
from lexgraph.schema.relations import TAXONOMY
from lexgraph.schema.taxonomy import Above, components, longest_paths, upward_distances

from ..remembering import Remembering


def up(g: Reader) -> Above:
    """The hypernyms of a synset, each read once."""
    if type(g) is Remembering:
        return g.steps(TAXONOMY, backward=False)
    return cache(lambda synset: g.successors(synset, *TAXONOMY))


def down(g: Reader) -> Above:
    if type(g) is Remembering:
        return g.steps(TAXONOMY, backward=True)
    return lambda synset: g.predecessors(synset, *TAXONOMY)


def least_depths(synsets: Iterable[str], above: Above) -> dict[str, int]:
    """The steps to the nearest root from each of these, and from all their ancestors.

    Under a cycle that has no root, it is the steps to the farthest ancestor.
    """
    reached = list(dict.fromkeys(synsets))
    below: dict[str, list[str]] = {synset: [] for synset in reached}
    for synset in reached:
        for parent in above(synset):
            if parent not in below:
                below[parent] = []
                reached.append(parent)
            below[parent].append(synset)
    below[""] = [synset for synset in reached if not above(synset)]  # a made-up node above the roots
    rooted = upward_distances("", below.__getitem__)
    return {s: rooted[s] - 1 if s in rooted else max(upward_distances(s, above).values()) for s in reached}


def greatest_depths(synsets: Iterable[str], above: Above) -> dict[str, int]:
    """The edges on the longest hypernym path of each of these, and of all their ancestors."""
    return longest_paths(components(synsets, above), above)


def lowest_common(synsets: Iterable[str], above: Above) -> set[str]:
    """Of the synsets at or above all of these, those with the greatest depth."""
    common = set.intersection(*(set(upward_distances(synset, above)) for synset in synsets))
    depths = greatest_depths(common, above)
    deepest = max(depths.values(), default=0)
    return {synset for synset in common if depths[synset] == deepest}
