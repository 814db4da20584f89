"""What follows from how close two definitions are, in hundredths, as `meanings.tsv` and `senses.tsv` have it."""

from collections.abc import Sequence

from .model import Options
from .usage import Counts

REMOTE = 10
"""Closeness is counted from here: less tells no more, and is left out of the tables."""
_USUAL, _STEP = 30, 25


def add_closeness(options: Options, own: Counts | None, rivals: Sequence[Counts]) -> None:
    """`rivals` are the rows of the word's other senses. A roleset or sense without a row gains no feature."""
    if own is None:
        return
    best = max([own.get(name, REMOTE) for name in options], default=0)
    for name, features in options.items():
        closeness = own.get(name, REMOTE)
        rival = max([row.get(name, REMOTE) for row in rivals], default=0)
        features["close in meaning"] = (closeness - _USUAL) / _STEP
        features["another is closer"] = (best - closeness) / _STEP
        features["closer to another sense"] = max(rival - closeness, 0) / _STEP
