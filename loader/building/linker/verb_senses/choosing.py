"""The evidence for a sense's roleset and frame, and the links that it makes likely."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from math import fsum, log
from typing import NamedTuple

from lexgraph.schema.classes import tree_of

from ..inference.evidence import stems, verbs_in
from ..inference.model import Features, Models, Options
from .lexicon import Lexicon, Predicate
from .senses import Concept, Sense

Senses = dict[str, list[Sense]]

LEAST = {"roleset": 0.6, "class": 0.6, "frame": 0.57}

# The features that mean something to a reader, in the order in which a note gives them.
_REASONS = (
    "only roleset of the verb", "the verb's only sense", "definition has a synonym", "definitions agree",
    "synonyms share it", "a synonym's link", "verb group shares it", "hypernym shares it", "same kind of verb",
)  # fmt: skip


class SenseLink(NamedTuple):
    sense: str
    kind: str
    name: str
    chance: float
    reasons: str


class _Surroundings(NamedTuple):
    """The verbs and the stated links around a concept."""

    stems: frozenset[str]
    said: set[str]
    above: set[str]
    beside: set[str]
    below: set[str]
    stated_above: set[str]
    stated_near: set[str]


def _surroundings(concept: Concept) -> _Surroundings:
    def verbs(concepts: Iterable[Concept]) -> set[str]:
        return {verb for other in concepts for verb in other.verbs}

    return _Surroundings(
        stems(concept.definition),
        verbs_in(concept.definition),
        verbs(concept.above),
        verbs(concept.beside),
        verbs(concept.below),
        {name for other in concept.above for name in other.stated},
        {name for other in concept.beside + concept.below for name in other.stated},
    )


def _some(shared: set[str] | frozenset[str], own: str) -> float:
    """From 0 to 1, growing with the number of words shared beside the verb's own."""
    count = len(shared) - (own in shared)
    return count / (count + 1)


class Chooser:
    def __init__(self, lexicon: Lexicon, senses: Senses) -> None:
        self._lexicon = lexicon
        self._senses = senses
        self._around = cache(_surroundings)
        self._kin: dict[str, tuple[set[str], set[str], set[str]]] = {}
        self._lexfiles: dict[str, Counter[str]] = defaultdict(Counter)
        """For each frame and class tree, the kinds of its verbs' first senses."""
        for name, verbs in lexicon.words.items():
            self._lexfiles[name].update(senses[verb][0].concept.lexfile for verb in verbs if verb in senses)

    def _likeness(
        self, sense: Sense, names: set[str], kin: set[str], defined: set[str], text: frozenset[str]
    ) -> Features:
        """Between a sense and an entry: its trees and frames, their verbs, and its definition's verbs and stems."""
        concept, verb, senses = sense.concept, sense.verb, self._senses[sense.verb]
        around = self._around(concept)
        kinds = [self._lexfiles[name] for name in names]
        own = senses[0].concept.lexfile == concept.lexfile
        return {
            "definition has a synonym": _some(defined & concept.verbs, verb),
            "definition has a hypernym": _some(defined & around.above, verb),
            "definitions agree": _some(text & around.stems, verb[2:6]),
            "synonyms share it": _some(kin & concept.verbs, verb),
            "no synonym shares it": len(concept.verbs) > 1
            and bool(kin)
            and not _some(kin & concept.verbs, verb),
            "hypernym shares it": _some(kin & around.above, verb),
            "verb group shares it": _some(kin & around.beside, verb),
            "troponyms share it": _some(kin & around.below, verb),
            "gloss has a verb that shares it": _some(kin & around.said, verb),
            "a synonym's link": not names.isdisjoint(concept.stated),
            "a synonym's other link": bool(concept.stated) and names.isdisjoint(concept.stated),
            "a hypernym's link": not names.isdisjoint(around.stated_above),
            "a neighbour's link": not names.isdisjoint(around.stated_near),
            "same kind of verb": max(
                [(k[concept.lexfile] - own) / (k.total() + 1) for k in kinds], default=0
            ),
            "same kind as the first sense": own,
            "the verb's only sense": len(senses) == 1,
            "first sense": sense is senses[0],
            "many senses": log(len(senses)),
            "share of the verb's tags": sense.count / (sum([other.count for other in senses]) + 1),
            "bias": 1,
        }

    def _of_roleset(self, roleset: Predicate) -> tuple[set[str], set[str], set[str]]:
        if roleset.name not in self._kin:
            names = {tree_of(name) for name in roleset.classes} | {
                f for f, p in roleset.frames.items() if p >= 0.1
            }
            kin = {verb for name in names for verb in self._lexicon.words.get(name, ())}
            self._kin[roleset.name] = names, kin, verbs_in(roleset.definition)
        return self._kin[roleset.name]

    def roleset_options(self, sense: Sense) -> Options:
        rolesets, concept = self._lexicon.rolesets.get(sense.verb, []), sense.concept
        uses, senses = fsum([roleset.uses for roleset in rolesets]), self._senses[sense.verb]
        text, options = stems(f"{concept.definition} {concept.examples}"), {}
        for roleset in rolesets:
            share = roleset.uses / uses
            taken = [other.concept for other in senses if roleset.name in other.rolesets]
            options[roleset.name] = self._likeness(
                sense, *self._of_roleset(roleset), stems(roleset.definition)
            ) | {
                "only roleset of the verb": len(rolesets) == 1,
                "share of the verb's uses": log(share),
                "first sense and common roleset": share * (sense is senses[0]),
                "first roleset": roleset.name.endswith(".01"),
                "light verb": roleset.name.endswith(".LV"),
                "phrase of its own": "_" in roleset.name and " " not in sense.verb,
                "roles described alike": _some(stems(roleset.roles) & text, sense.verb[2:6]),
                "has an object and no agent": not sense.intransitive and not roleset.agentive,
                "has no object and no agent": sense.intransitive and not roleset.agentive,
                "given to a sense of its kind": any(other.lexfile == concept.lexfile for other in taken),
                "given to a sense of its group": any(other in concept.beside for other in taken),
                "given to another sense": bool(taken),
            }
        return options

    def frame_options(self, sense: Sense, rolesets: dict[str, float]) -> Options:
        """`rolesets` has the chance of each."""
        units, options = self._lexicon.units.get(sense.verb, []), {}
        likely = [
            (r, rolesets[r.name]) for r in self._lexicon.rolesets.get(sense.verb, ()) if r.name in rolesets
        ]
        for unit in units:
            frame = unit.frame
            taken = [other.concept for other in self._senses[sense.verb] if frame in other.frames]
            options[frame] = self._likeness(
                sense, {frame}, self._lexicon.words[frame], unit.verbs, unit.stems
            ) | {
                "only frame of the verb": len(units) == 1,
                "many frames": log(len(units)),
                "frame of its roleset": fsum([chance * r.frames.get(frame, 0) for r, chance in likely]),
                "verb has no roleset": not likely,
                "gloss names the frame": not stems(frame).isdisjoint(self._around(sense.concept).stems),
                "has no object, and the frame a cause": sense.intransitive and frame.startswith("Cause"),
                "newer unit": unit.is_new,
                "given to a sense of its kind": any(
                    other.lexfile == sense.concept.lexfile for other in taken
                ),
                "given to another sense": bool(taken),
            }
        return options

    def rolesets(self, sense: Sense, models: Models) -> tuple[dict[str, float], Options]:
        if sense.rolesets:
            return dict.fromkeys(sense.rolesets, 1 / len(sense.rolesets)), {}
        options = self.roleset_options(sense)
        return models["sense to roleset"].chances(options), options


def links(lexicon: Lexicon, senses: Senses, models: Models) -> Iterator[SenseLink]:
    chooser = Chooser(lexicon, senses)
    for sense in (sense for its in senses.values() for sense in its):
        rolesets, options = chooser.rolesets(sense, models)
        if options:
            yield from _best(sense, "roleset", rolesets, options)
        if not sense.classes:
            classes: dict[str, float] = defaultdict(float)
            for roleset in lexicon.rolesets.get(sense.verb, ()):
                for vn_class, chance in roleset.classes.items():
                    classes[vn_class] += rolesets.get(roleset.name, 0) * chance
            yield from _best(sense, "class", classes, {})
        if not sense.frames:
            options = chooser.frame_options(sense, rolesets)
            yield from _best(sense, "frame", models["sense to frame"].chances(options), options)


def _best(sense: Sense, kind: str, chances: dict[str, float], options: Options) -> Iterator[SenseLink]:
    for name, chance in chances.items():
        if chance >= LEAST[kind]:
            reasons = [reason for reason in _REASONS if options.get(name, {}).get(reason, 0) >= 0.3]
            yield SenseLink(
                sense.id, kind, name, chance, ", ".join(reasons) or f"the verb's likeliest {kind}"
            )
