"""What a linker rule works with, and the ways in which a reference can end."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, Self

from orjson import loads

from lexgraph.loader.stores.graphfile.draft import Draft
from lexgraph.loader.stores.graphfile.rows import Rows, encode
from lexgraph.schema.reader import Props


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

    def __init__(self, draft: Draft, rule: str) -> None:
        self.graph = draft.reader()
        self._draft = draft
        self._rule = rule
        self._best: dict[tuple[str, str, str, str], Props] = {}
        self._edges = Rows(draft.db, "edges", "src, type, dst, source, props", rule=rule)
        self._nodes = Rows(draft.db, "nodes", "id, label, name, source, props", key="")
        self._findings = Rows(draft.db, "findings", "source, severity, kind, file, line, message", rule=rule)
        self._tallies: Counter[tuple[str, str]] = Counter()
        draft.db.execute("BEGIN")
        draft.withdraw(rule)

    def references(self, kind: str, target: str | None = None) -> Iterator[Reference]:
        sql = "SELECT * FROM refs WHERE kind = ? AND target = coalesce(?, target) ORDER BY source, rowid"
        rows = self.graph.select(sql, (kind, target))
        return (Reference(*row[:6], loads(row[6])) for row in list(rows))  # type: ignore[call-arg]

    def loaded(self, resource: str) -> list[Props]:
        """The Source nodes of one kind."""
        return [source for source in self.graph.sources.values() if source["resource"] == resource]

    def link(self, reference: Reference, src: str, edge_type: str, dst: str, props: Props) -> None:
        """End a reference as an edge. Where a source asserts one edge twice, the firmer assertion stands."""
        self.count(reference, "linked")
        edge = (src, edge_type, dst, reference.source)
        if edge not in self._best or _firmness(props) > _firmness(self._best[edge]):
            self._best[edge] = props

    def unresolved(self, reference: Reference, kind: str, reason: str) -> None:
        self.count(reference, "unresolved")
        self.report(reference, "unresolved", kind, reason)

    def count(self, reference: Reference, outcome: str, number: int = 1) -> None:
        """Count an outcome. For a placeholder, or a reference to what is not loaded, that is all."""
        self.tally(reference.source, f"{reference.kind}: {outcome}", number)

    def tally(self, source: str, name: str, number: int = 1) -> None:
        self._tallies[source, name] += number

    def report(self, reference: Reference, severity: str, kind: str, message: str) -> None:
        self._findings.add(reference.source, severity, kind, reference.file, reference.line, message)

    def edge(self, src: str, edge_type: str, dst: str, source: str, props: Props | None = None) -> None:
        """Write an edge that the rule knows to be unique."""
        self._edges.add(src, edge_type, dst, source, encode(props))

    def node(self, node_id: str, label: str, name: str, source: str, props: Props | None = None) -> None:
        """Write a node that lasts until the rule runs again."""
        self._nodes.add(node_id, label, name, source, encode(props))

    def execute(self, sql: str, **parameters: object) -> None:
        """Run a statement, for links too many to make one by one. `:rule` is given."""
        self._draft.db.execute(sql, {"rule": self._rule, **parameters})

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        if error is None:
            self._finish()

    def _finish(self) -> None:
        for edge, props in self._best.items():
            self.edge(*edge, props)
        self._nodes.flush()
        self._edges.flush()
        self._findings.flush()
        tallies = [(source, self._rule, name, n) for (source, name), n in self._tallies.items() if n]
        self._draft.db.executemany("INSERT INTO tallies VALUES (?, ?, ?, ?)", tallies)
        self._draft.db.execute("COMMIT")


def _firmness(props: Props) -> tuple[bool, bool, float]:
    return "made_for" not in props, props.get("status") == "stated", props.get("confidence", 1.0)
