"""The one object that users hold."""

from collections.abc import Collection
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from lexgraph.loader.stores.graphfile.reader import FileReader
from lexgraph.loader.stores.graphfile.report import SourceReport, reports
from lexgraph.queries.core.result import Result, Row
from lexgraph.queries.inventory.show import Fact, show
from lexgraph.queries.library import Library
from lexgraph.queries.naming import lexicons
from lexgraph.schema.errors import UsageError
from lexgraph.schema.reader import Reader

from .exports import Exporting
from .neo4j_methods import Serving
from .pictures import Drawing
from .subgraph import select

if TYPE_CHECKING:
    from lexgraph.loader.stores.nx.view import MultiDiGraph


@dataclass(slots=True)
class Source(Row):
    _not_in_tables = ("citation", "url")

    name: str
    title: str
    version: str | None
    language: str | None
    license: str | None
    citation: str | None
    url: str | None


class Graph(Library, Drawing, Exporting, Serving):
    """A linked graph, in a file, in NetworkX or in Neo4j. Each query is a method that returns typed rows.

    Get one from `lexgraph.open`, `load`, `connect`, `demo` or `from_networkx`.
    """

    def __init__(self, reader: Reader) -> None:
        self._reader = reader

    def using(self, *, lexicon: str | None = None, lang: str | None = None) -> Self:
        """The same graph, with words and synset names looked up in this wordnet or this language."""
        lexicons.chosen(self._reader, lexicon, lang)
        scoped = copy(self)
        scoped._lexicon, scoped._lang = lexicon, lang
        return scoped

    def show(self, thing: str, *, limit: int = 50) -> Result[Fact]:
        """The properties and neighbours of a thing, with at most `limit` neighbours for each relation."""
        return show(self._session(), thing, limit)

    def sources(self) -> Result[Source]:
        """What is loaded."""
        optional = Result(Source).columns[2:]
        found = self._reader.sources.values()
        return Result(Source, (Source(s["name"], s["title"], *map(s.get, optional)) for s in found))

    def stats(self) -> dict[str, Any]:
        """The number of `nodes` with each label and of `edges` of each type, and the names of the `sources`."""
        return {
            "nodes": dict(sorted(self._reader.node_counts().items())),
            "edges": dict(sorted(self._reader.edge_counts().items())),
            "sources": list(self._reader.sources),
        }

    def check(self) -> list[SourceReport]:
        """For each source: the records read, what was damaged or odd, and what became of its references."""
        if not isinstance(self._reader, FileReader):
            raise UsageError("Only a graph file keeps the record of its loading. Check the file instead.")
        return reports(self._reader)

    @cached_property
    def nx(self) -> "MultiDiGraph":
        """A read-only `networkx.MultiDiGraph` that reads nodes and edges as they are needed."""
        from lexgraph.loader.stores.nx.view import View

        return View.of(self._reader)

    def to_networkx(
        self, *, sources: Collection[str] = (), labels: Collection[str] = (), types: Collection[str] = ()
    ) -> "MultiDiGraph":
        """A plain `networkx.MultiDiGraph` in memory: all of the graph, or these sources, labels and edge types."""
        from lexgraph.loader.stores.nx.copy import copy

        return copy(*select(self._reader, sources, labels, types))

    def close(self) -> None:
        self._reader.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<lexgraph.Graph of {', '.join(self._reader.sources) or 'nothing'}>"
