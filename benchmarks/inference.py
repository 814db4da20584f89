"""Measures the inferred alignments against PropBank's own FrameNet links, which the models never see.

    python -m benchmarks.inference GRAPH [--fit]

The rolesets are split in two by a hash of their predicate. `--fit` learns the weights and chooses the
thresholds on the first half alone, and rewrites weights.json.
"""

import argparse
import json
import zlib
from collections import Counter
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from lexgraph.loader.building.linker.inference.evidence import Evidence, Roleset
from lexgraph.loader.building.linker.inference.features import Features, element_features, frame_features
from lexgraph.loader.building.linker.inference.model import WEIGHTS, Model
from lexgraph.loader.stores.graphfile.reader import FileReader

_FRAME_PRECISION = 0.925  # on the tuning half
_LEAST_ELEMENT_SCORE = 0.25
_LEAST_USES = 15
_PENALTY = 1.0

_candidates = cache(frame_features)


@dataclass(frozen=True)
class Figures:
    frames_proposed: int
    frames_right: int
    links_proposed: int
    """In frames for which PropBank states any role link."""
    links_right: int
    links_stated: int
    roles_reached: int

    @property
    def frame_precision(self) -> float:
        return self.frames_right / max(self.frames_proposed, 1)

    @property
    def recall(self) -> float:
        return self.links_right / self.links_stated

    @property
    def link_precision(self) -> float:
        return self.links_right / max(self.links_proposed, 1)


def halves(evidence: Evidence) -> tuple[list[Roleset], list[Roleset]]:
    """Tuning and held out. Rolesets of one predicate share their candidates, so they stay together."""
    split: tuple[list[Roleset], list[Roleset]] = ([], [])
    for roleset in evidence.rolesets:
        split[zlib.crc32(roleset.node["predicate"].encode()) % 2].append(roleset)
    return split


def measure(model: Model, evidence: Evidence, rolesets: list[Roleset]) -> Figures:
    counts: Counter[str] = Counter()
    for roleset in rolesets:
        stated = evidence.stated_frames.get(roleset.id, set())
        counts["links_stated"] += sum(len(evidence.stated_elements(roleset, frame)) for frame in stated)
        reached = set()
        for frame in model.frames(_candidates(evidence)[roleset.id]):
            links = {(role, fe.id) for role, fe in model.elements(evidence, roleset, frame.id, set())}
            gold = evidence.stated_elements(roleset, frame.id)
            reached |= {role for role, _ in links}
            counts["frames_proposed"] += bool(stated)
            counts["frames_right"] += frame.id in stated
            counts["links_proposed"] += len(links) * bool(gold)
            counts["links_right"] += len(links & gold)
        counts["roles_reached"] += len(reached)
    return Figures(**{name: counts[name] for name in Figures.__dataclass_fields__})


def fit(evidence: Evidence, rolesets: list[Roleset]) -> Model:
    frames, elements = [], []
    for roleset in rolesets:
        if stated := evidence.stated_frames.get(roleset.id):
            frames += [
                (features, frame in stated) for frame, features in _candidates(evidence)[roleset.id].items()
            ]
            for frame in stated:
                gold = evidence.stated_elements(roleset, frame)
                linked = {role for role, _ in gold}
                found = element_features(evidence, roleset, frame)
                elements += [(features, (role, fe) in gold) for role, fe, features in found if role in linked]
    model = Model(_logistic(frames), _logistic(elements), 0.0, _LEAST_ELEMENT_SCORE)
    candidates = (replace(model, least_frame_score=least / 100) for least in range(60, 100, 2))
    return next(m for m in candidates if measure(m, evidence, rolesets).frame_precision >= _FRAME_PRECISION)


def _logistic(examples: list[tuple[Features, bool]]) -> Features:
    """Ridge-penalised logistic regression, by Newton's method."""
    uses = Counter(name for features, _ in examples for name, value in features.items() if value)
    names = sorted(name for name, count in uses.items() if count >= _LEAST_USES)
    x = np.array([[features.get(name, 0.0) for name in names] for features, _ in examples], dtype=float)
    y = np.array([right for _, right in examples], dtype=float)
    weights = np.zeros(len(names))
    for _ in range(12):
        p = 1 / (1 + np.exp(-x @ weights))
        curvature = (x.T * (p * (1 - p))) @ x + _PENALTY * np.eye(len(names))
        weights -= np.linalg.solve(curvature, x.T @ (p - y) + _PENALTY * weights)
    return {
        name: round(float(weight), 2)
        for name, weight in zip(names, weights, strict=True)
        if abs(weight) >= 0.1
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graph", type=Path, help="a graph file of the standard set")
    parser.add_argument("--fit", action="store_true")
    options = parser.parse_args()
    evidence = Evidence(FileReader.open(options.graph))
    tuning, held_out = halves(evidence)
    if options.fit:
        WEIGHTS.write_text(json.dumps(asdict(fit(evidence, tuning)), indent=1) + "\n")
    print(
        "| Rolesets | Frame precision | Role-link recall | Role-link precision | Roles reached |\n|---|---|---|---|---|"
    )
    for name, rolesets in {
        "tuning half": tuning,
        "held-out half": held_out,
        "all": evidence.rolesets,
    }.items():
        f = measure(Model.shipped(), evidence, rolesets)
        print(
            f"| {name} | {f.frame_precision:.1%} ({f.frames_right:,} of {f.frames_proposed:,}) "
            f"| {f.recall:.1%} ({f.links_right:,} of {f.links_stated:,}) "
            f"| {f.link_precision:.1%} ({f.links_right:,} of {f.links_proposed:,}) | {f.roles_reached:,} |"
        )


if __name__ == "__main__":
    main()
