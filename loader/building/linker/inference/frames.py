"""The evidence for a roleset's frames: first whether each fits its meaning, then how often it is the one meant."""

from math import fsum, log, log1p

from lexgraph.schema.classes import tree_of

from .evidence import Evidence, Roleset, stems, verbs_in
from .grammar import Grammar
from .model import Features, Options, logit

_FIT = (
    "class shares units", "definitions agree", "roles described alike", "definition has another unit",
    "definition names the frame", "member mapped by semlink", "member mapped by verbnet", "verb is a unit",
)  # fmt: skip
_USES_FOR_EACH_CHOSEN = 20  # several times the usual ratio of the two tables

Fits = dict[Roleset, dict[str, float]]


def fit_options(evidence: Evidence, grammar: Grammar) -> dict[Roleset, Options]:
    """For each roleset, each frame that its words evoke or that is linked to it or to its VerbNet members.

    No feature tells of PropBank's own links to FrameNet, since the weights are learnt from those.
    """
    found = {roleset: _candidates(evidence, grammar, roleset) for roleset in evidence.rolesets.values()}
    fits = {
        roleset: {frame: fsum([features.get(name, 0) for name in _FIT]) for frame, features in frames.items()}
        for roleset, frames in found.items()
    }
    # The senses of one word compete for its frames, and a roleset's frames for the roleset.
    for roleset, frames in found.items():
        own, others = fits[roleset], [fits[other] for other in evidence.rivals(roleset)] if frames else []
        for frame, features in frames.items():
            rivals = [other[frame] for other in others if frame in other]
            features["no other roleset"] = not rivals
            features["another roleset fits better"] = min(2, max(max(rivals, default=0) - own[frame], 0))
            features["fits best of the rolesets"] = bool(rivals) and max(rivals) < own[frame]
            features["another frame fits better"] = min(2, max(own.values()) - own[frame])
    return found


def _candidates(evidence: Evidence, grammar: Grammar, roleset: Roleset) -> Options:
    found: Options = {frame: {} for frame in roleset.frames}
    definition, trees, main = stems(roleset.definition), roleset.trees, roleset.word
    for word in roleset.words:
        units = evidence.units.get(word, ())
        for unit in units:
            features = found.setdefault(unit["frame"], {})
            features["verb is a unit" if word[0] == "v" else "noun or adjective is a unit"] = 1
            _raise(features, "main word is a unit", word == main)
            _raise(features, "few frames for the word", 1 / len(units))
            _raise(features, "few rolesets for the word", 1 / len(evidence.rolesets_of[word]))
            _raise(
                features, "definitions agree", min(2, len(definition & stems(unit.get("definition", "")))) / 2
            )
            _raise(features, "newer than the links", unit.get("number", 0) >= 14_000)
        for member in evidence.members.get(word, ()):
            own = tree_of(member["vn_class"]) in trees
            for frame, source in evidence.member_frames.get(member["id"], ()):
                found.setdefault(frame, {})[
                    f"member mapped by {source}" if own else "mapped in another class"
                ] = 1
    if not found:
        return found
    said = verbs_in(roleset.definition).difference(roleset.words)
    described = stems(" ".join(role.description for role in roleset.roles))
    elsewhere = not evidence.units.keys().isdisjoint(said)
    agentive = any(role.function in ("PAG", "CAU") for role in roleset.roles)
    for frame, features in found.items():
        words = evidence.frame_words.get(frame, set())
        for tree in trees:
            shared = len((evidence.tree_words[tree] & words).difference(roleset.words))
            _raise(features, "class shares units", shared / (shared + 2))
            mapped = evidence.tree_frames[tree][frame]
            _raise(features, "class maps to the frame", mapped / (mapped + 3))
        core = [element for element in evidence.elements(frame) if element.rank is not None]
        causer = any("Agent" in e.inherited_names or "Cause" in e.inherited_names for e in core)
        if (likeness := grammar.likeness(roleset, main, frame)) is not None:
            features["clauses are alike"] = likeness - 0.7
        features |= {
            "role map exists": any(tree in trees for tree, _, _ in evidence.role_maps.get(frame, ())),
            "roles described alike": min(2, sum(bool(e.name_stems & described) for e in core)) / 2,
            "agent on one side only": causer != agentive,
            "definition names the frame": bool(definition & stems(frame)),
            "definition has another unit": not said.isdisjoint(words),
            "definition has units of other frames": said.isdisjoint(words) and elsewhere,
            "only candidate": len(found) == 1,
            "first roleset": roleset.name.endswith(".01"),
            "no class": not trees,
            "bias": 1,
        }
    return found


def _raise(features: Features, name: str, value: float) -> None:
    features[name] = max(features.get(name, 0), value)


def frame_options(evidence: Evidence, roleset: Roleset, fits: Fits, fitting: Options) -> Options:
    """The frames that annotators chose for the word, shared out among its rolesets by how well they fit."""
    word, own = roleset.word, fits[roleset]
    usage = evidence.usage
    counts, others = usage.frames.get(word, {}), [usage.frames.get(w, {}) for w in roleset.words if w != word]
    rivals = [other for other in evidence.rolesets_of.get(word, ()) if other is not roleset]
    paired = usage.pairs.get(roleset.name, {})
    parts, allotted = {}, {}
    for frame in own:
        claim = _claim(evidence, roleset, frame, fits)
        parts[frame] = claim / (claim + fsum([_claim(evidence, other, frame, fits) for other in rivals]))
        unit = fitting[frame].get("main word is a unit", 0)
        allotted[frame] = (counts.get(frame, 0) + 0.1 + 0.4 * unit) * parts[frame]
    total = fsum(allotted.values())
    return {
        frame: {
            "fit": logit(fit),
            "stated": frame in roleset.frames,
            "roles stated": any(frame in role.elements for role in roleset.roles),
            "others stated": bool(roleset.frames) and frame not in roleset.frames,
            "stated for another roleset": frame not in roleset.frames
            and any(frame in r.frames for r in rivals),
            "main word is a unit": fitting[frame].get("main word is a unit", 0),
            "clauses are alike": fitting[frame].get("clauses are alike", 0),
            "newer than the links": fitting[frame].get("newer than the links", 0),
            "roles described alike": fitting[frame]["roles described alike"],
            "definition has units of other frames": fitting[frame]["definition has units of other frames"],
            "examples of the unit": log1p(sum(usage.elements.get(f"{word} {frame}", {}).values())) / 3,
            "chosen for its other words": log1p(fsum([its.get(frame, 0) for its in others])),
            "chosen for the word": log1p(counts.get(frame, 0)),
            "part of the word's uses": log(parts[frame] + 0.01),
            "share of the roleset's uses": log(allotted[frame] / total + 0.01),
            "chosen for the roleset": log1p(paired.get(frame, 0)),
            "bias": 1,
        }
        for frame, fit in own.items()
    }


def _claim(evidence: Evidence, roleset: Roleset, frame: str, fits: Fits) -> float:
    fit = fits[roleset].get(frame, 0)
    return roleset.uses * ((1 + fit) / 2 if frame in roleset.frames else fit + 0.01)


def discounted(
    evidence: Evidence, roleset: Roleset, chances: dict[str, float], fits: dict[str, float]
) -> dict[str, float]:
    """The model learns from words that annotators gave a frame, and never sees the uses that they passed over.

    Those are most uses of a roleset without roles, which is an auxiliary or a light verb, and of a very common
    one whose word seldom got a frame. A frame that was never chosen and that hardly fits is in doubt too.
    """
    chosen = evidence.usage.frames.get(roleset.word, {})
    known = min(1, (fsum(chosen.values()) + 5) * _USES_FOR_EACH_CHOSEN / roleset.uses)
    known *= 1 if roleset.roles else 0.2
    return {
        frame: chance * known * (1 if frame in chosen else min(1, 0.1 + 3 * fits[frame]))
        for frame, chance in chances.items()
    }
