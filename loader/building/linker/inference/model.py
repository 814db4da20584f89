"""Small logistic models, which turn named numbers into chances."""

from collections.abc import Mapping
from functools import cache
from math import exp, fsum, log
from pathlib import Path

import orjson

WEIGHTS = Path(__file__).with_name("weights.json")
LIKELY = 0.5
"""A link that is likelier wrong than right is not made."""

Features = dict[str, float]
Options = dict[str, Features]
"""The evidence for each of several things, of which at most one is right."""


class Model(dict[str, float]):
    """A weight for each feature."""

    def odds(self, features: Features) -> float:
        """The logarithm of the odds."""
        # fsum is exact, so the order in which the features were met cannot change a score.
        return fsum([self[name] * value for name, value in features.items() if name in self])

    def chance(self, features: Features) -> float:
        return 1 / (1 + exp(-self.odds(features)))

    def chances(self, options: Options) -> dict[str, float]:
        return shares({name: self.odds(features) for name, features in options.items()})


Models = Mapping[str, Model]


@cache
def shipped() -> Models:
    return {name: Model(weights) for name, weights in orjson.loads(WEIGHTS.read_bytes()).items()}


def shares(odds: Mapping[str, float]) -> dict[str, float]:
    """The chance of each option, given its log odds against none of them being right."""
    raised = {name: exp(value) for name, value in odds.items()}
    total = 1 + fsum(raised.values())
    return {name: value / total for name, value in raised.items()}


def logit(chance: float) -> float:
    return log((chance + 0.01) / (1.01 - chance))


def pair_off(chances: Mapping[str, Mapping[str, float]]) -> dict[str, tuple[str, float]]:
    """A target, and its chance, for each role that has a likely one. No target is given twice.

    The surest pair is settled first, and the other roles share out what it leaves.

    >>> pair_off({"a": {"x": 0.9}, "b": {"x": 0.6, "y": 0.25}, "c": {"z": 0.3}})
    {'a': ('x', 0.9), 'b': ('y', 0.54)}
    """
    left = {role: dict(targets) for role, targets in chances.items()}
    paired: dict[str, tuple[str, float]] = {}
    while pairs := [(-p, role, target) for role, targets in left.items() for target, p in targets.items()]:
        negated, role, target = min(pairs)
        if -negated < LIKELY:
            break
        paired[role] = target, round(-negated, 2)
        del left[role]
        for targets in left.values():
            if lost := targets.pop(target, 0) * -negated:
                for other in targets:
                    targets[other] /= 1 - lost
    return paired
