"""Inferred links from PropBank to FrameNet, where PropBank states none.

Two small logistic models do it: one scores each frame that a roleset's words evoke, the other each of
that frame's elements for each role. Neither sees PropBank's own FrameNet links, so those can measure them:
`python -m benchmarks.inference`.
"""

from ..linking import Linking, Rule
from .evidence import ASSERTED_BY, Evidence
from .features import frame_features
from .model import Guess, Model


def run(linking: Linking) -> None:
    if not (linking.loaded("propbank") and linking.loaded("framenet")):
        return
    evidence, model = Evidence(linking.graph), Model.shipped()
    candidates = frame_features(evidence)
    for roleset in evidence.rolesets:
        if stated := evidence.stated_frames.get(roleset.id):
            frames = [Guess(frame, 1.0, "") for frame in sorted(stated)]
        else:
            # A frame that PropBank gives to another sense of the word is seldom this sense's too.
            spoken_for = {
                f for rival in evidence.rivals(roleset) for f in evidence.stated_frames.get(rival, ())
            }
            frames = [frame for frame in model.frames(candidates[roleset.id]) if frame.id not in spoken_for]
        for frame in frames:
            if not stated:
                _write(linking, roleset.id, "MAPS_TO_FRAME", frame, frame.score, frame.reasons)
            taken = evidence.stated_elements(roleset, frame.id)
            for role, fe in model.elements(evidence, roleset, frame.id, taken):
                _write(linking, role, "MAPS_TO_FE", fe, frame.score * fe.score, fe.reasons)


def _write(linking: Linking, src: str, edge_type: str, guess: Guess, score: float, reasons: str) -> None:
    props = {"status": "inferred", "confidence": round(score, 2), "note": reasons}
    linking.edge(src, edge_type, guess.id, ASSERTED_BY, props)
    linking.tally(
        "propbank", f"{'roleset to frame' if edge_type == 'MAPS_TO_FRAME' else 'role to FE'}: inferred"
    )


RULE = Rule("inference", ("verbnet", "propbank", "framenet", "semlink"), run, stage=1, ahead=True)
