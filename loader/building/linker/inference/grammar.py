"""Which slot of the clause a role takes in PropBank's examples, and what takes that slot elsewhere."""

from collections import defaultdict
from math import fsum

from .evidence import Evidence, Role, Roleset
from .usage import ANY, Counts, Table, by_slot, slot_profile

SUBJECT, SOLE, OBJECT, INDIRECT, CLAUSE = "SUBJECT", "SOLE", "OBJECT", "INDIRECT", "CLAUSE"
"""The slots, beside prepositions. SOLE is the subject of a clause without an object."""

_AKIN = {SUBJECT: SOLE, SOLE: SUBJECT, OBJECT: CLAUSE, CLAUSE: OBJECT, INDIRECT: "to"}
_RARE = 0.02
_ENOUGH = 10


def role_kind(roleset: Roleset, role: Role) -> str:
    """Roles of one kind take much the same slots."""
    return f"{ANY}{role.name} {role.function} {'first' if role is roleset.roles[0] else 'later'}"


class Grammar:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._usage = evidence.usage
        self._slots: dict[str, Counts] = {}
        self._fillers: dict[str, Table] = {}
        self._shares: dict[tuple[str, str, str], Counts] = {}
        self._presence: dict[Roleset, Counts] = {}
        self._profiles: dict[str, Counts] = {}

    def slots(self, roleset: Roleset, role: Role) -> Counts:
        """The share of each slot among a role's uses. Its kind counts as one more example."""
        if role.id not in self._slots:
            # The kinds are of verbs' roles. An adjective's or a noun's ARG0 need not be its subject.
            usual = roleset.word[0] == "v" or roleset.roles[0].name != "ARG0"
            counts = _normal(self._usage.roles.get(role_kind(roleset, role), {})) if usual else {}
            for item, count in self._usage.roles.get(roleset.name, {}).items():
                name, _, slot = item.rpartition(" ")
                if name == role.name:
                    counts[slot] = counts.get(slot, 0) + count
            self._slots[role.id] = {slot: p for slot, p in _normal(counts).items() if p > _RARE}
        return self._slots[role.id]

    def presence(self, roleset: Roleset) -> Counts:
        """For the id of each role, how often it is expressed, as a share of the commonest role's uses."""
        if roleset not in self._presence:
            counts = {role.name: 1 if place < 2 else 0.2 for place, role in enumerate(roleset.roles)}
            for item, count in self._usage.roles.get(roleset.name, {}).items():
                if (name := item.partition(" ")[0]) in counts:
                    counts[name] += count
            most = max(counts.values(), default=1)
            self._presence[roleset] = {role.id: counts[role.name] / most for role in roleset.roles}
        return self._presence[roleset]

    def elements(self, slots: Counts, word: str, frame: str) -> Counts:
        """The share of each element in these slots, in the word's sentences and the rest of the frame's."""
        found: Counts = defaultdict(float)
        for slot, share in slots.items():
            for element, part in self._in_slot(slot, word, frame).items():
                found[element] += share * part
        return found

    def _in_slot(self, slot: str, word: str, frame: str) -> Counts:
        own, every = self._filling(f"{word} {frame}"), self._filling(f"{ANY} {frame}")
        key = slot, word if own else ANY, frame
        if key not in self._shares:
            found = self._shares[key] = defaultdict(float)
            akin = _AKIN.get(slot, "")
            mix = [(own.get(slot), 1.0), (own.get(akin), 0.1)]
            for other, weight in ((slot, 3), (akin, 0.5)):
                mix.append((every.get(other), weight / (sum(every.get(other, {}).values()) + 3)))
            total = 0.3 + sum(weight * sum(counts.values()) for counts, weight in mix if counts)
            for counts, weight in mix:
                for element, count in counts.items() if counts else ():
                    found[element] += weight * count / total
        return self._shares[key]

    def is_known(self, frame: str, element: str) -> bool:
        """Whether the frame's sentences have an element often enough to tell which slots it never takes."""
        return sum(counts.get(element, 0) for counts in self._filling(f"{ANY} {frame}").values()) >= _ENOUGH

    def vn_roles(self, slots: Counts, vn_class: str) -> Counts:
        """The share of each of a class's roles in these slots, in the frames that it has or inherits."""
        if vn_class not in self._fillers:
            self._fillers[vn_class] = self._class_slots(vn_class)
        found: Counts = defaultdict(float)
        for slot, share in slots.items():
            fillers = self._fillers[vn_class]
            for role, part in (fillers.get(slot) or fillers.get(_AKIN.get(slot, ""), {})).items():
                found[role] += share * part
        return found

    def likeness(self, roleset: Roleset, word: str, frame: str) -> float | None:
        """From 0 to 1, how alike the clauses of a roleset and of a unit are. None if either has no examples."""
        ours = self._profile(roleset.name, self._usage.roles)
        theirs = self._profile(f"{word} {frame}", self._usage.elements)
        theirs = theirs or self._profile(f"{ANY} {frame}", self._usage.elements)
        return fsum(value * theirs.get(slot, 0) for slot, value in ours.items()) if ours and theirs else None

    def _profile(self, key: str, table: Table) -> Counts:
        if key not in self._profiles:
            self._profiles[key] = slot_profile(table.get(key, {}))
        return self._profiles[key]

    def _filling(self, key: str) -> Table:
        if key not in self._fillers:
            self._fillers[key] = by_slot(self._usage.elements.get(key, {}))
        return self._fillers[key]

    def _class_slots(self, vn_class: str) -> Table:
        counts: Table = defaultdict(lambda: defaultdict(float))
        while vn_class:
            for frame in self._evidence.class_frames.get(vn_class, ()):
                for slot, role in _frame_slots(frame.get("structure", []), frame.get("structure_roles", [])):
                    counts[slot][role] += 1
            vn_class = vn_class.rpartition("-")[0]
        return {slot: _normal(roles) for slot, roles in counts.items()}


def _frame_slots(structure: list[str], roles: list[str]) -> list[tuple[str, str]]:
    verb = structure.index("V") if "V" in structure else 0
    found, bare = [], []
    for place in range(verb + 1, len(structure)):
        before = structure[place - 1]
        if roles[place] and before.islower():
            found += [(CLAUSE if word == "that" else word, roles[place]) for word in before.split("|")]
        elif roles[place]:
            bare.append(roles[place])
    found += zip((INDIRECT, OBJECT) if len(bare) > 1 else (OBJECT,), bare, strict=False)
    return found + [(SUBJECT if bare else SOLE, role) for role in roles[:verb][:1] if role]


def _normal(counts: Counts) -> Counts:
    total = fsum(counts.values())
    return {name: count / total for name, count in counts.items()}
