"""What a graph file records about its own loading."""

from collections import defaultdict
from dataclasses import dataclass

from .reader import FileReader


@dataclass(frozen=True)
class Finding:
    """Something that a parser or the linker met."""

    severity: str
    """`damage` (a record repaired or skipped), `warning` (an oddity kept) or `unresolved` (a reference)."""
    kind: str
    file: str | None
    line: int | None
    message: str


@dataclass(frozen=True)
class SourceReport:
    """What was read from one source, and what became of its references."""

    source: str
    path: str
    counts: dict[str, int]
    findings: list[Finding]


def reports(graph: FileReader) -> list[SourceReport]:
    counts: dict[str, dict[str, int]] = defaultdict(dict)
    totals = "SELECT source, name, sum(count) FROM tallies GROUP BY 1, 2 ORDER BY 1, max(rule) != '', 2"
    for source, name, count in graph.select(totals):
        counts[source][name] = count
    findings = defaultdict(list)
    listed = "SELECT source, severity, kind, file, line, message FROM findings ORDER BY 1, 2, 3, 4, 5, 6"
    for source, severity, kind, file, line, message in graph.select(listed):
        findings[source].append(Finding(severity, kind, file or None, line or None, message))
    paths = dict(graph.select("SELECT source, path FROM origins"))
    return [SourceReport(name, paths.get(name, ""), counts[name], findings[name]) for name in graph.sources]
