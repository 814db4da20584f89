"""The six measures, for pairs of synsets in one wordnet.

With d the distance through a common ancestor, D the depth of the taxonomy, s the subsumer of a and b,
and IC(x) = -log(weight of x / weight of all):

    path  1 / (d + 1)
    lch   -log((d + 1) / 2D)                              Leacock and Chodorow 1998
    wup   2 depth(s) / (d(a, s) + d(b, s) + 2 depth(s))   Wu and Palmer 1994
    res   IC(s)                                           Resnik 1995
    lin   2 IC(s) / (IC(a) + IC(b))                       Lin 1998
    jcn   1 / (IC(a) + IC(b) - 2 IC(s))                   Jiang and Conrath 1997
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain
from math import log

from lexgraph.schema.reader import Reader

from ..core.result import Row
from .ancestry import Ancestry, Table, Tables, WuPalmerTables

INFINITE = 1e300  # NLTK's stand-in, which unlike infinity survives JSON

Pairs = Sequence[Sequence[str]]


@dataclass(slots=True)
class Score(Row):
    _not_in_tables = ("a", "b")

    a: str
    b: str
    a_name: str | None
    b_name: str | None
    score: float | None
    """Null where the measure is undefined."""


def scores(
    g: Reader,
    pairs: Pairs,
    measure: str,
    shared_root: bool,
    depth: int,
    total: float,
    weights: dict[str, float] | None,
) -> Iterable[Score]:
    """`shared_root` puts one made-up root above all the others. `weights` replaces those in the graph."""
    ancestry = Ancestry(g, chain.from_iterable(pairs))
    if measure == "wup":
        found = _wu_palmer(g, ancestry, pairs, shared_root)
    elif measure in ("path", "lch"):
        found = (_by_distance(measure, steps, depth) for steps in _distances(ancestry, pairs, shared_root))
    else:
        tables = Tables(ancestry).of_given()
        content = _information_content(g, {*ancestry.given, *ancestry.parents}, total, weights)

        def shared(a: str, b: str) -> float:
            common = tables[a][0].keys() & tables[b][0].keys()
            return max(map(content, common | {a} if a == b else common), default=0.0)

        found = (_by_content(measure, a == b, content(a), content(b), shared(a, b)) for a, b in pairs)
    return [Score(a, b, None, None, score) for (a, b), score in zip(pairs, found, strict=True)]


def _distances(ancestry: Ancestry, pairs: Pairs, shared_root: bool) -> Iterator[int | None]:
    """The fewest steps by way of a common ancestor."""
    tables = Tables(ancestry).of_given()
    for a, b in pairs:
        (from_a, more_a), (from_b, more_b) = tables[a], tables[b]
        least = None
        for synset, steps in from_a.items():
            if synset in from_b and (least is None or steps + from_b[synset] < least):
                least = steps + from_b[synset]
        if a == b:
            yield 0
        elif least is not None:
            yield least + more_a + more_b
        else:
            yield _via_shared_root(tables[a], tables[b]) if shared_root else None


def _wu_palmer(g: Reader, ancestry: Ancestry, pairs: Pairs, shared_root: bool) -> Iterator[float | None]:
    """The subsumer is the common ancestor farthest from a root. In a tie a or b wins, then the shared root."""
    ordered = WuPalmerTables(ancestry)
    tables, plain = ordered.of_given(), Tables(ancestry).of_given() if shared_root else {}
    least, greatest, tied = ordered.least_depths, ancestry.greatest_depths, ordered.tied
    for a, b in pairs:
        if a == b:
            yield 1.0
            continue
        (from_a, more_a), (from_b, more_b) = tables[a], tables[b]
        for subsumer in from_a:
            if subsumer in from_b:
                break
        else:
            subsumer = ""
        if subsumer in tied or a in from_b or b in from_a:
            deepest = [s for s in from_a if s in from_b and least[s] == least[subsumer]]
            if len(deepest) > 1:
                subsumer = min(deepest, key=lambda s: (s not in (a, b), g.node(s)["name"], s))
        if not subsumer or (shared_root and not least[subsumer] and subsumer not in (a, b)):
            yield 2 / (_via_shared_root(plain[a], plain[b]) + 2) if shared_root else None
            continue
        twice_depth = 2 * greatest[subsumer] + 2
        yield twice_depth / (from_a[subsumer] + from_b[subsumer] + more_a + more_b + twice_depth)


def _via_shared_root(*tables: Table) -> int:
    """As in NLTK, the made-up root is one step beyond a synset's farthest ancestor."""
    return sum(max(ancestors.values()) + more + 1 for ancestors, more in tables)


def _by_distance(measure: str, distance: int | None, depth: int) -> float | None:
    if distance is None or (measure == "lch" and not depth):
        return None
    return 1 / (distance + 1) if measure == "path" else -log((distance + 1) / (2 * depth))


def _information_content(
    g: Reader, synsets: Iterable[str], total: float, weights: dict[str, float] | None
) -> Callable[[str], float]:
    if weights is None:
        weights = {s: node.get("weight", node.get("count", 0) + 1) for s, node in g.get_many(synsets).items()}
    return cache(lambda synset: log(total / weight) if (weight := weights.get(synset)) else INFINITE)


def _by_content(measure: str, same: bool, a: float, b: float, shared: float) -> float | None:
    if measure == "res":
        return shared
    if measure == "lin":
        return 1.0 if same else 2 * shared / (a + b) if a + b else None
    if same:
        return INFINITE
    if not a or not b:
        return 0.0
    return 1 / difference if (difference := a + b - 2 * shared) else INFINITE
