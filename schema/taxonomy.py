"""What depth and distance mean in a taxonomy that may have cycles. Nothing here recurses.

Each function takes `above`, which gives the hypernyms of a synset.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

from . import limits
from .errors import LimitError

Above = Callable[[str], Sequence[str]]


def upward_distances(start: str, above: Above, limit: int | None = None) -> dict[str, int]:
    """The fewest steps, at most `limit`, from `start` to itself and to all that it reaches."""
    distances = {start: 0}
    level, steps = [start], 0
    while level and steps != limit:
        steps += 1
        reached = []
        for node in level:
            for parent in above(node):
                if parent not in distances:
                    distances[parent] = steps
                    reached.append(parent)
        level = reached
    return distances


def simple_paths(start: str, above: Above) -> Iterator[list[str]]:
    """Each path up from `start` that repeats no synset and cannot be made longer."""
    path: dict[str, None] = {}  # ordered, and quick to search
    pending = [[start]]
    count = steps = 0
    while pending:
        if not pending[-1]:
            pending.pop()
            if path:
                path.popitem()
            continue
        node = pending[-1].pop()
        path[node] = None
        pending.append([parent for parent in dict.fromkeys(above(node)) if parent not in path])
        if not pending[-1]:
            count, steps = count + 1, steps + len(path)
            if count > limits.PATHS or steps > limits.PATH_STEPS:
                raise too_many_paths(start)
            yield list(path)


def too_many_paths(start: str) -> LimitError:
    return LimitError(
        f"The hypernym paths of {start} pass the limit of {limits.PATHS:,} paths or {limits.PATH_STEPS:,} "
        "steps. Ask for its `ancestors` instead."
    )


def components(starts: Iterable[str], above: Above) -> list[list[str]]:
    """The strongly connected components that `starts` reach, each after all that lie above it.

    This is Tarjan's algorithm. NetworkX has it too, but importing that costs more than most queries do.
    """
    order: dict[str, int] = {}
    low: dict[str, int] = {}  # holds a node only until its component is complete
    found = []
    for start in starts:
        if start in order:
            continue
        order[start] = low[start] = len(order)
        stack = [(start, iter(above(start)))]
        while stack:
            node, parents = stack[-1]
            for parent in parents:
                if parent not in order:
                    order[parent] = low[parent] = len(order)
                    stack.append((parent, iter(above(parent))))
                    break
                if parent in low:
                    low[node] = min(low[node], order[parent])
            else:
                stack.pop()
                if low[node] < order[node]:
                    low[stack[-1][0]] = min(low[stack[-1][0]], low[node])
                    continue
                group = [low.popitem()[0]]
                while group[-1] != node:
                    group.append(low.popitem()[0])
                found.append(group)
    return found


def longest_paths(groups: list[list[str]], above: Above) -> dict[str, int]:
    """The edges on the longest simple path up from each synset of `components`."""
    depth: dict[str, int] = {}
    for group in groups:
        if len(group) == 1:
            node = group[0]
            depth[node] = max([depth[parent] + 1 for parent in above(node) if parent != node], default=0)
        else:
            depth |= _through_cycle(set(group), above, depth)
    return depth


def _through_cycle(cycle: set[str], above: Above, depth: dict[str, int]) -> dict[str, int]:
    beyond = {n: max((depth[p] + 1 for p in above(n) if p not in cycle), default=0) for n in cycle}

    def within(node: str) -> list[str]:
        return [parent for parent in above(node) if parent in cycle]

    return {
        start: max(steps + beyond[n] for path in simple_paths(start, within) for steps, n in enumerate(path))
        for start in cycle
    }
