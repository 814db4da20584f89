"""What a load has done to a graph, judged before the graph is published."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import closing
from pathlib import Path

from lexgraph.schema.errors import SourceError, UsageError
from lexgraph.schema.reader import Props, Reader

from .building.parsers import Options
from .building.reading.accounting import NOT_READ
from .stores.graphfile.reader import FileReader
from .stores.graphfile.report import SourceReport, reports

_ENTRIES = ("Synset", "VNClass", "Roleset", "Frame", "SenseGroup", "Question")
_NAMED_FOR_THEIR_KIND = ("verbnet", "propbank", "framenet", "semlink", "cili")


class State:
    """The sources of a graph at one moment, and the record of their loading."""

    def __init__(self, graph: FileReader) -> None:
        self.sources: dict[str, Props] = dict(graph.sources)
        self.reports: dict[str, SourceReport] = {report.source: report for report in reports(graph)}


def refuse_misnamed(loaded: Mapping[str, str], options: Options) -> None:
    """`loaded` has the resource of each new source."""
    if options.name and loaded.keys() - {options.name}:
        raise UsageError(f"--name names one source, and this load has {', '.join(loaded)}. Load them apart.")
    for name, resource in loaded.items():
        if name in _NAMED_FOR_THEIR_KIND and resource != name:
            raise UsageError(f"The name {name} is kept for that resource. Give this one another with --name.")


def refuse_wordless(loaded: Collection[str], now: State) -> None:
    """A wordnet needs a word, unless it only adds to another or holds the synsets for another's words."""
    needed = {
        name
        for source in now.sources.values()
        for name in (source.get("extends"), *source.get("requires", ()))
    }
    for name in loaded:
        source, report = now.sources[name], now.reports[name]
        if source["resource"] != "wordnet" or "extends" in source or name in needed:
            continue
        if not report.counts.get("senses"):
            why = [f"{what} ({n:,})" for what, n in unread(report).items()]
            why += [found.message for found in report.findings if found.severity == "damage"][:1]
            lost = f" Not read: {'; '.join(why)}." if why else ""
            raise SourceError(
                f"{report.path}: the wordnet {name} has no word in any synset.{lost} "
                "Mend it, or load it together with the files that hold its words."
            )


def superseded(
    path: Path, draft: Reader, loaded: Collection[str], before: State, now: State, *, asked: bool
) -> list[str]:
    """The sources that these files were loaded as before, under another name.

    One of the same name is gone from the `draft` already. If it was another resource, the load fails.
    """
    earlier = []
    for name in loaded:
        new, origin = now.sources[name], now.reports[name].path
        for other, old in before.sources.items():
            same_kind, same_place = old["resource"] == new["resource"], before.reports[other].path == origin
            if other != name:
                if (
                    same_kind
                    and same_place
                    and other not in loaded
                    and _kept(path, other, draft, name) in (1, None)
                ):
                    earlier.append(other)
            elif not same_kind or not (
                asked or _vouched(old, new) or _is_most(_kept(path, name, draft, name), same_place)
            ):
                raise SourceError(
                    f"{origin} would replace {name}, which came from {before.reports[name].path} and seems to be "
                    f"another resource. To keep both, give this one a name with --name. To replace it, run "
                    f"`lexgraph remove {name}` first."
                )
    return earlier


def _vouched(old: Props, new: Props) -> bool:
    """Whether both are known to be one resource, if in different versions."""
    return ("license" in new or "citation" in new) and all(
        old.get(fact, "").lower() == new.get(fact, "").lower() for fact in ("title", "language")
    )


def _is_most(share: float | None, otherwise: bool) -> bool:
    return otherwise if share is None else share >= 0.5


def _kept(path: Path, old: str, draft: Reader, new: str) -> float | None:
    """The share of the entries of a source in the graph at `path` that one in the draft has too, if it has any."""
    with closing(FileReader.open(path)) as graph:
        entries = set(_entries(graph, old))
    return len(entries.intersection(_entries(draft, new))) / len(entries) if entries else None


def _entries(graph: Reader, source: str) -> Iterator[str]:
    return (node.get("key") or node["name"] for node in graph.nodes(*_ENTRIES) if node["source"] == source)


def broken_links(before: State, graph: FileReader, changed: Collection[str]) -> dict[str, int]:
    """For each source that was left as it was, how many fewer of its references are links."""
    if before.sources.keys() <= set(changed):
        return {}
    now = State(graph)
    broken = {
        name: sum(
            max(count - now.reports[name].counts.get(what, 0), 0)
            for what, count in report.counts.items()
            if what.endswith(": linked")
        )
        for name, report in before.reports.items()
        if name in now.reports and name not in changed
    }
    return {name: count for name, count in broken.items() if count}


def unread(report: SourceReport) -> dict[str, int]:
    """What was not read of a source, the commonest first."""
    counts = sorted(report.counts.items(), key=lambda item: -item[1])
    return {what.removeprefix(f"{NOT_READ}: "): n for what, n in counts if what.startswith(f"{NOT_READ}: ")}
