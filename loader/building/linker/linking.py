"""What a linker rule works with, and the ways in which a reference can end."""

import zlib
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple, Self

from orjson import loads

from lexgraph.loader.stores.graphfile.draft import Draft
from lexgraph.loader.stores.graphfile.part import PartWriter
from lexgraph.schema.reader import Props, Reader


class Rule(NamedTuple):
    name: str
    resources: tuple[str, ...]
    """It runs when a source of one of these kinds is loaded or removed."""
    run: Callable[["Linking"], None]
    stage: int = 0
    """A rule that reads the edges of another has a later stage."""
    ahead: bool = False
    """It reads no wordnet and follows no single edge, so it can run before those are merged and indexed."""
    for_wordnet: Callable[["Linking", Props], None] | None = None
    """Its share for one wordnet, which is not run again when only other wordnets change."""


class Reference(NamedTuple):
    kind: str
    subject: str
    target: str
    source: str
    file: str
    line: int
    detail: dict[str, Any]


class UnresolvedError(Exception):
    """A reference that names nothing in the resource loaded."""

    def __init__(self, kind: str, reason: str) -> None:
        super().__init__(reason)
        self.kind = kind


class Linking:
    """One run of one rule. It begins by withdrawing all that the rule wrote before."""

    def __init__(self, draft: Draft, rule: str, part: Path | None = None, *, adopt: bool = True) -> None:
        """What it writes goes to `part`, and from there into the draft when it ends."""
        draft.withdraw(rule)
        self.graph = draft.reader()
        self.rename = draft.rename
        self._draft = draft
        self._rule = rule
        self._adopt = adopt
        self._path = part or draft.file.with_suffix(".links")
        self._part = PartWriter(self._path)
        self.ili, self.form = self._part.ili, self._part.form
        self._best: dict[tuple[str, str, str, str], Props] = {}

    def references(self, kind: str, target: str | Callable[[str], bool] | None = None) -> Iterator[Reference]:
        """Those of one kind; perhaps only those with this target, or with one that passes this test."""
        is_wanted = target.__eq__ if isinstance(target, str) else target
        listed = "SELECT source, target, packed FROM refs WHERE kind = ? ORDER BY source, rowid"
        for source, sole, packed in self.graph.select(listed, (kind,)):
            if not is_wanted or sole is None or is_wanted(sole):
                for subject, named, file, line, detail in loads(zlib.decompress(packed)):
                    if not is_wanted or is_wanted(named):
                        yield Reference(kind, subject, named, source, file, line, detail)

    def loaded(self, resource: str) -> list[Props]:
        """The Source nodes of one kind."""
        return [source for source in self.graph.sources.values() if source["resource"] == resource]

    def link(self, reference: Reference, src: str, edge_type: str, dst: str, props: Props) -> None:
        """End a reference as an edge. Where a source asserts one edge twice, the firmer assertion stands."""
        self.count(reference, "linked")
        edge = (src, edge_type, dst, reference.source)
        if edge not in self._best or _firmness(props) > _firmness(self._best[edge]):
            self._best[edge] = props

    def unresolved(self, reference: Reference, kind: str, reason: str, number: int = 1) -> None:
        self.count(reference, "unresolved", number)
        self.report(reference, "unresolved", kind, reason)

    def count(self, reference: Reference, outcome: str, number: int = 1) -> None:
        """Count an outcome. For a placeholder, or a reference to what is not loaded, that is all."""
        self.tally(reference.source, f"{reference.kind}: {outcome}", number)

    def tally(self, source: str, name: str, number: int = 1) -> None:
        if number:
            self._part.tally(source, name, number)

    def report(self, reference: Reference, severity: str, kind: str, message: str) -> None:
        self._part.finding(reference.source, severity, kind, reference.file, reference.line, message)

    def edge(self, src: str, edge_type: str, dst: str, source: str, props: Props | None = None) -> None:
        """Write an edge that the rule knows to be unique."""
        self._part.source = source
        self._part.edge(src, edge_type, dst, props)

    def node(self, node_id: str, label: str, name: str, source: str, props: Props | None = None) -> None:
        """Write a node that lasts until the rule runs again."""
        self._part.source = source
        self._part.node(node_id, label, name, props)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        with closing(self._part):
            if error is None:
                for edge, props in self._best.items():
                    self.edge(*edge, props)
                self._part.finish()
                if self._adopt:
                    self._draft.adopt(self._path, self._rule)


def rows(g: Reader, label: str, *names: str, source: str = "") -> Iterator[Any]:
    """Some properties of each node with a label, None where absent. This is far quicker than whole nodes."""
    return zip(*g.columns(label, *names, sources=[source] if source else ())[1:], strict=True)


def _firmness(props: Props) -> tuple[bool, bool, float]:
    return "made_for" not in props, props.get("status") == "stated", props.get("confidence", 1.0)
