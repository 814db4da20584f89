"""Steps and depths in the taxonomy, for the queries and the pictures."""

from collections.abc import Iterable
from typing import Any

from lexgraph.schema.reader import Reader
from lexgraph.schema.relations import TAXONOMY
from lexgraph.schema.taxonomy import Above, components, longest_paths, upward_distances


def up(g: Reader) -> Above:
    return g.steps(TAXONOMY)


def down(g: Reader) -> Above:
    return g.steps(TAXONOMY, backward=True)


def links(g: Reader) -> tuple[list[Any], list[Any]]:
    """The handles of the lower end of every link in the taxonomy, and those of the upper."""
    (lower, upper), (instances, kinds) = map(g.edge_columns, TAXONOMY)
    return lower + instances, upper + kinds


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
