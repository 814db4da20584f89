"""A roleset's readings: its classes and frames, paired as they belong together, and ranked."""

from typing import NamedTuple

from .classes import classes_of, kinship
from .evidence import Roleset
from .judge import Judge

# A class or frame that no source states needs this chance to be listed, and the next to lead.
_LISTED, _LEADS = 0.1, 0.3
_AKIN = 0.15


class Reading(NamedTuple):
    vn_class: str | None
    frame: str | None
    score: float | None
    class_score: float | None
    frame_score: float | None


def readings(judge: Judge, roleset: Roleset) -> list[Reading]:
    """The best first. Each frame is in one reading at least, and so is each class."""
    chances = judge.frames(roleset)
    frames = _worth_listing(chances, set(roleset.frames))
    trees = _worth_listing(
        judge.models["class"].chances(judge.class_options(roleset, chances)), roleset.trees
    )
    kin = {(t, f): kinship(judge.evidence, roleset, t, f) for t in trees for f in frames}

    def apart(tree: str, frame: str) -> bool:
        """Little ties the two, and each has a partner that suits it better."""
        own = kin[tree, frame]
        rivals = max(kin[tree, f] for f in frames), max(kin[t, frame] for t in trees)
        return own < _AKIN and min(rivals) > own + _AKIN

    found: list[tuple[float, str | None, str | None]] = []
    for frame, chance in frames.items():
        # The first reading is the answer, so its class must be likely. Later ones go more by what suits.
        pull, floor = (2, 0.05) if found else (0.5, 0)
        fitting = [
            t for t in trees if not apart(t, frame) and (not found or kin[t, frame] or len(trees) == 1)
        ]
        merit = {t: (trees[t] + floor) * (0.1 + kin[t, frame]) ** pull for t in fitting}
        tree = max(merit, key=merit.__getitem__, default=None)
        found.append((chance, tree, frame))
    for tree, chance in trees.items():
        if all(tree != used for _, used, _ in found):
            akin = [frame for frame in frames if kin[tree, frame] >= _AKIN]
            partner = max(akin, key=lambda frame: kin[tree, frame] ** 2 * frames[frame], default=None)
            # A frame's chance is spent on its first reading, so a later one must be right in both.
            found.append((chance * frames[partner] if partner else chance, tree, partner))
    found[1:] = sorted(found[1:], key=lambda entry: -entry[0])
    classes = classes_of(judge.evidence, roleset)
    return [
        Reading(
            tree and classes[tree],
            frame,
            round(min(score, found[0][0]), 2),
            round(trees[tree], 2) if tree else None,
            round(frames[frame], 2) if frame else None,
        )
        for score, tree, frame in found
    ] or [Reading(None, None, None, None, None)]


def _worth_listing(chances: dict[str, float], stated: set[str]) -> dict[str, float]:
    """The likeliest first."""
    least = _LISTED if stated or max(chances.values(), default=0) >= _LEADS else 1
    ranked = sorted(chances.items(), key=lambda pair: (-round(pair[1], 6), pair[0]))
    return {name: chance for name, chance in ranked if name in stated or chance >= least}
