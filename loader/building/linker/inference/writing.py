"""Readings as nodes and edges, each claim with its evidence."""

from functools import lru_cache
from typing import NamedTuple

from lexgraph.schema import ids
from lexgraph.schema.classes import tree_of
from lexgraph.schema.reader import Props

from ..linking import Linking
from .classes import tree_claims
from .evidence import ASSERTED_BY, Claim, Claims, Role, Roleset
from .judge import Judge, Paired
from .model import LIKELY, Features
from .readings import Reading

_REMOTE = 0.05  # no element is guessed in a frame that is this unlikely
_STATUSES = ("", "stated", "repaired", "inferred")

# The features that mean something to a reader, in the order in which a note gives them.
_REASONS = (
    "member mapped by verbnet", "member mapped by semlink", "verb is a unit", "noun or adjective is a unit",
    "class shares units", "close in meaning", "SemLink role map", "role map of another class",
    "same name as the VerbNet role", "description names it", "definitions agree",
)  # fmt: skip


class _Cell(NamedTuple):
    name: str = ""
    score: float = 0.0
    status: str = ""
    evidence: str = ""


@lru_cache(1024)
def _by(*claims: Claim) -> str:
    return f"by {', '.join(sorted(set(map(str, claims))))}"


def _reasons(features: Features) -> str:
    reasons = [reason for reason in _REASONS if features.get(reason, 0) > 0]
    reasons += ["same place in the clause"] * (features.get("takes the same slots", 0) >= LIKELY)
    return ", ".join(reasons) or "position and function"


class Writer:
    """Writes one roleset's readings."""

    def __init__(self, linking: Linking, judge: Judge, roleset: Roleset) -> None:
        self._linking = linking
        self._judge = judge
        self._roleset = roleset
        self._id = ids.propbank(roleset.name)
        self._elements: dict[str, list[_Cell]] = {}

    def write(self, readings: list[Reading]) -> None:
        roleset, roles = self._roleset, self._roleset.roles
        for rank, reading in enumerate(readings, 1):
            node = f"reading:{roleset.name}:{rank}"
            vn_class, frame = reading.vn_class, reading.frame
            vn_roles = self._vn_roles(node, vn_class) if vn_class else [_Cell()] * len(roles)
            fes = self._fes(node, frame, reading.frame_score or 0) if frame else [_Cell()] * len(roles)
            props = reading._asdict() | {
                "roleset": roleset.name,
                "rank": rank,
                "uses": round(roleset.uses, 2),
                "evidence": self._evidence(reading),
                "roles": [role.name for role in roles],
                "descriptions": [role.description for role in roles],
                "vn_roles": [cell.name for cell in vn_roles],
                "fes": [cell.name for cell in fes],
                "fe_scores": [cell.score for cell in fes],
                "statuses": [
                    max(a.status, b.status, key=_STATUSES.index) for a, b in zip(vn_roles, fes, strict=True)
                ],
                "vn_role_evidence": [cell.evidence for cell in vn_roles],
                "fe_evidence": [cell.evidence for cell in fes],
            }
            name = " + ".join(filter(None, (vn_class, frame))) or roleset.name
            given = {key: value for key, value in props.items() if value is not None and value != []}
            self._linking.node(node, "Reading", name, ASSERTED_BY, given)
            self._linking.edge(self._id, "HAS_READING", node, ASSERTED_BY)
            for target in filter(None, (vn_class and ids.verbnet(vn_class), frame and ids.framenet(frame))):
                self._linking.edge(node, "READS_AS", target, ASSERTED_BY)

    def _evidence(self, reading: Reading) -> list[str]:
        roleset, usage, found = self._roleset, self._judge.evidence.usage, []
        tree = reading.vn_class and tree_of(reading.vn_class)
        for kind, name, claims, counts in (
            ("vn_class", tree, tree_claims(roleset, tree or ""), usage.classes),
            ("frame", reading.frame, roleset.frames.get(reading.frame or ""), usage.frames),
        ):
            if name:
                chosen = counts.get(roleset.word, {})
                share = chosen.get(name, 0) / sum(chosen.values()) if sum(chosen.values()) >= 4 else 0
                often = f" ({share:.0%} of the word's annotated uses)" if share else ""
                found.append(f"{kind} {_by(*claims) if claims else 'inferred'}{often}")
        return found

    def _vn_roles(self, node: str, vn_class: str) -> list[_Cell]:
        paired, tree = self._judge.vn_roles(self._roleset, vn_class), tree_of(vn_class)
        return [
            self._cell(node, role, "role", vn_class, paired, role.vn_roles.get(tree, {}))
            for role in self._roleset.roles
        ]

    def _fes(self, node: str, frame: str, chance: float) -> list[_Cell]:
        """The first reading with a frame also writes the links that are likely and that no source states."""
        if frame in self._elements:
            return self._elements[frame]
        if chance < _REMOTE and not any(frame in role.elements for role in self._roleset.roles):
            return [_Cell()] * len(self._roleset.roles)
        roleset, (paired, features) = self._roleset, self._judge.elements(self._roleset, frame)
        if frame not in roleset.frames:
            reasons = _reasons(self._judge.fit_options(roleset)[frame])
            self._infer("roleset to frame", self._id, "MAPS_TO_FRAME", ids.framenet(frame), chance, reasons)
        cells = self._elements[frame] = []
        for role in roleset.roles:
            stated = role.elements.get(frame, {})
            if chance < _REMOTE and paired.get(role.id, ("",))[0] not in stated:
                cell = _Cell()
            elif (cell := self._cell(node, role, "fe", frame, paired, stated)).status == "inferred":
                reasons, fe = _reasons(features[role.id][cell.name]), ids.framenet(frame, cell.name)
                self._infer("role to FE", role.id, "MAPS_TO_FE", fe, chance * cell.score, reasons)
                cell = cell._replace(evidence=f"{cell.evidence} ({reasons})")
            cells.append(cell)
        return cells

    def _cell(self, node: str, role: Role, kind: str, within: str, paired: Paired, stated: Claims) -> _Cell:
        name, score = paired.get(role.id, ("", 0.0))
        if name:
            self._overrule(node, role, kind, within, name, stated)
        if claims := stated.get(name):
            status = min((claim.status for claim in claims), key=_STATUSES.index)
            return _Cell(name, score, status, _by(*claims))
        return _Cell(name, score, "inferred", "inferred") if name else _Cell()

    def _overrule(self, node: str, role: Role, kind: str, within: str, chosen: str, stated: Claims) -> None:
        """Record each source that gives the role something else for the loaded release."""
        said: dict[str, set[str]] = {}
        for name, claims in stated.items():
            for claim in claims:
                if not claim.made_for:
                    said.setdefault(claim.source, set()).add(name)
        for source, names in sorted(said.items()):
            if chosen not in names:
                props: Props = {"kind": kind, "within": within, "chosen": chosen, "stated": sorted(names)}
                self._linking.edge(node, "OVERRULES", role.id, ASSERTED_BY, props | {"stated_by": source})

    def _infer(self, kind: str, src: str, edge_type: str, dst: str, chance: float, reasons: str) -> None:
        if chance >= LIKELY:
            props = {"status": "inferred", "confidence": round(chance, 2), "note": reasons}
            self._linking.edge(src, edge_type, dst, ASSERTED_BY, props)
            self._linking.tally("propbank", f"{kind}: inferred")
