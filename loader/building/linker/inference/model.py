"""Scoring the evidence, and choosing frames and elements by the scores."""

from dataclasses import dataclass
from math import exp, fsum
from pathlib import Path
from typing import NamedTuple

import orjson

from .evidence import Evidence, Roleset
from .features import Features, element_features

WEIGHTS = Path(__file__).with_name("weights.json")

# The features that mean something to a reader, in the order in which a link's note gives them.
_REASONS = (
    "member mapped by verbnet",
    "member mapped by semlink",
    "verb is a unit",
    "noun or adjective is a unit",
    "class shares units",
    "SemLink role map",
    "role map of another class",
    "same name as the VerbNet role",
    "inherits the VerbNet role's name",
    "description names it",
    "definitions agree",
)


class Guess(NamedTuple):
    id: str
    score: float
    reasons: str


@dataclass(frozen=True)
class Model:
    frame_weights: Features
    element_weights: Features
    least_frame_score: float
    least_element_score: float

    @classmethod
    def shipped(cls) -> "Model":
        return cls(**orjson.loads(WEIGHTS.read_bytes()))

    def frames(self, candidates: dict[str, Features]) -> list[Guess]:
        return [
            _guess(frame, score, features)
            for frame, features in sorted(candidates.items())
            if (score := _score(self.frame_weights, features)) >= self.least_frame_score
        ]

    def elements(
        self, evidence: Evidence, roleset: Roleset, frame: str, taken: set[tuple[str, str]]
    ) -> list[tuple[str, Guess]]:
        """Elements for the roles that are in no pair already `taken`.

        Roles and elements pair off by score. A role gets a second element, as with Agent and Cause, only
        where that one is likelier than not by itself.
        """
        settled = {end for pair in taken for end in pair}
        if all(role["id"] in settled for role in roleset.roles):
            return []
        scored = [
            (-score, role, fe, features)
            for role, fe, features in element_features(evidence, roleset, frame)
            if (score := _score(self.element_weights, features)) >= self.least_element_score
        ]
        chosen, used = [], set(settled)
        for negated, role, fe, features in sorted(scored, key=lambda entry: entry[:3]):
            if role not in settled and fe not in used and (role not in used or -negated > 0.5):
                used |= {role, fe}
                chosen.append((role, _guess(fe, -negated, features)))
        return chosen


def _score(weights: Features, features: Features) -> float:
    # fsum is exact, so the order in which the features were met cannot change a score.
    return 1 / (
        1 + exp(-fsum([weights[name] * value for name, value in features.items() if name in weights]))
    )


def _guess(node_id: str, score: float, features: Features) -> Guess:
    reasons = [reason for reason in _REASONS if features.get(reason)]
    return Guess(node_id, score, ", ".join(reasons) or "position and function")
