"""The evidence for one frame or one element, as named numbers."""

from collections.abc import Iterator
from math import fsum

from lexgraph.schema import ids
from lexgraph.schema.reader import Props

from .evidence import Element, Evidence, Roleset, family, stems

Features = dict[str, float]


_FIT = (
    "class shares units", "definitions agree", "roles described alike", "definition has another unit",
    "definition names the frame", "member mapped by semlink", "member mapped by verbnet", "verb is a unit",
)  # fmt: skip


def frame_features(evidence: Evidence) -> dict[str, dict[str, Features]]:
    """For each roleset, each frame that its words evoke or its VerbNet members map to."""
    found = {roleset.id: _candidates(evidence, roleset) for roleset in evidence.rolesets}
    fits = {
        roleset: {frame: fsum([features.get(name, 0) for name in _FIT]) for frame, features in frames.items()}
        for roleset, frames in found.items()
    }
    # The senses of one word compete for its frames, and a roleset's frames for the roleset.
    for roleset in evidence.rolesets:
        own = fits[roleset.id]
        for frame, features in found[roleset.id].items():
            rivals = [fits[other][frame] for other in evidence.rivals(roleset) if frame in fits[other]]
            features["no other roleset"] = not rivals
            features["another roleset fits better"] = min(2, max(max(rivals, default=0) - own[frame], 0))
            features["fits best of the rolesets"] = bool(rivals) and max(rivals) < own[frame]
            features["another frame fits better"] = min(2, max(own.values()) - own[frame])
    return found


def _candidates(evidence: Evidence, roleset: Roleset) -> dict[str, Features]:
    found: dict[str, Features] = {}
    definition = stems(roleset.node.get("definition", ""))
    for lemma in sorted(roleset.lemmas):
        units, verbal = evidence.units.get(lemma, ()), lemma.startswith(ids.lemma("", "v"))
        for unit in units:
            features = found.setdefault(ids.framenet(unit["frame"]), {})
            features["verb is a unit" if verbal else "noun or adjective is a unit"] = 1
            _raise(features, "few frames for the word", 1 / len(units))
            _raise(features, "few rolesets for the word", 1 / len(evidence.rolesets_of[lemma]))
            _raise(
                features, "definitions agree", min(2, len(definition & stems(unit.get("definition", "")))) / 2
            )
            _raise(features, "old unit", unit.get("number", 0) < 14_000)
        for member in evidence.members.get(lemma, ()):
            own = family(member["vn_class"]) in roleset.families
            for frame, source in evidence.member_frames.get(member["id"], ()):
                if own:
                    found.setdefault(frame, {})[f"member mapped by {source}"] = 1
                else:
                    found.setdefault(frame, {})["mapped in another class"] = 1
    if not found:
        return found
    said = {ids.lemma(word.strip(",;()"), "v") for word in roleset.node.get("definition", "").lower().split()}
    said.difference_update(roleset.lemmas)
    for frame, features in found.items():
        _frame_context(evidence, roleset, frame, features)
        features["definition names the frame"] = bool(definition & stems(frame[3:]))
        features["definition has another unit"] = not said.isdisjoint(evidence.frame_words.get(frame, ()))
        features["only candidate"] = len(found) == 1
        features["first roleset"] = roleset.id.endswith(".01")
        features["no class"] = not roleset.families
        features["bias"] = 1
    return found


def _frame_context(evidence: Evidence, roleset: Roleset, frame: str, features: Features) -> None:
    words = evidence.frame_words.get(frame, set())
    for top in roleset.families:
        shared = len((evidence.family_words[top] & words).difference(roleset.lemmas))
        _raise(features, "class shares units", shared / (shared + 2))
        mapped = evidence.family_frames[top][frame]
        _raise(features, "class maps to the frame", mapped / (mapped + 3))
    features["role map exists"] = any(
        top in roleset.families for top, _, _ in evidence.semlink.get(frame, ())
    )
    features["role map and member"] = features["role map exists"] and "member mapped by semlink" in features
    features["role map and unit"] = features["role map exists"] and "verb is a unit" in features
    core = [element for element in evidence.elements(frame) if element.rank is not None]
    described = stems(" ".join(role.get("description", "") for role in roleset.roles))
    features["roles described alike"] = min(2, sum(bool(e.name_stems & described) for e in core)) / 2
    causer = any("Agent" in e.inherited_names or "Cause" in e.inherited_names for e in core)
    agentive = any(role.get("function") in ("PAG", "CAU") for role in roleset.roles)
    features["agent on one side only"] = causer != agentive


def _raise(features: Features, name: str, value: float) -> None:
    features[name] = max(features.get(name, 0), value)


def element_features(evidence: Evidence, roleset: Roleset, frame: str) -> Iterator[tuple[str, str, Features]]:
    """For each role, each core element of the frame, and each other element that something speaks for."""
    elements, mapped = evidence.elements(frame), evidence.semlink.get(frame, set())
    for rank, role in enumerate(sorted(roleset.roles, key=lambda role: role["position"])):
        vn_roles = evidence.vn_roles.get(role["id"], set())
        names = sorted({name for _, name in vn_roles})
        composed = {fe for top, name, fe in mapped if (top, name) in vn_roles}
        elsewhere = {fe for _, name, fe in mapped if name in names}
        described = stems(role.get("description", ""))
        for element in elements:
            features: Features = {}
            if composed:
                features["SemLink role map" if element.name in composed else "SemLink maps it otherwise"] = 1
            if element.name in elsewhere:
                features["role map of another class"] = 1
            if element.name in names:
                features["same name as the VerbNet role"] = 1
            elif any(name in element.inherited_names for name in names):
                features["inherits the VerbNet role's name"] = 1
            if shared := len(element.name_stems & described):
                features["description names it"] = shared / len(element.name_stems)
            if element.rank is not None or features.keys() - {"SemLink maps it otherwise"}:
                _likeness(evidence, role, rank, names, described, element, features)
                yield role["id"], element.id, features


def _likeness(
    evidence: Evidence,
    role: Props,
    rank: int,
    names: list[str],
    described: frozenset[str],
    element: Element,
    features: Features,
) -> None:
    features["bias"] = 1
    if shared := len(element.definition_stems & described):
        features["definitions agree"] = min(2, shared) / 2
    if names:
        features["names often paired"] = max(
            evidence.name_shares.get((name, element.name), 0) for name in names
        )
    if element.rank is None:
        features["peripheral" if element.peripheral else "extra-thematic"] = 1
    else:
        features[f"role {min(rank, 3)} and core element {min(element.rank, 3)}"] = 1
    function = role.get("function", "")
    for inherited in element.inherited_names:
        features[f"{function} and {inherited}"] = 1
    for name in names:
        features[f"{name} and {element.name}"] = 1
