"""The methods of `Graph` that need a Neo4j server."""

from collections.abc import Iterable, Mapping
from types import SimpleNamespace
from typing import Any

from lexgraph.loader.stores.graphfile.reader import FileReader
from lexgraph.queries.core.declare import Queries
from lexgraph.queries.core.result import Result, Row
from lexgraph.schema.errors import UsageError
from lexgraph.schema.reader import CypherReader


class Records(Result[Any]):
    """A result whose rows are dicts, since a statement's columns can be called anything."""

    def __init__(self, columns: list[str], rows: Iterable[Any], notes: Iterable[str]) -> None:
        super().__init__(Row, rows, notes)
        self.columns = columns

    def to_dicts(self) -> list[dict[str, Any]]:
        return [dict(row) for row in self]

    def _repr_html_(self) -> str:
        return Result._repr_html_(Records(self.columns, (SimpleNamespace(**row) for row in self), self.notes))


class Serving(Queries):
    """Cypher, and filling a server."""

    def cypher(
        self, statement: str, parameters: Mapping[str, Any] | None = None, *, write: bool = False
    ) -> Result[Any]:
        """Run a statement on a graph from `lexgraph.connect`. It may change the database only with `write`.

        Each row is a dict. A node or an edge is a dict of its properties, and a path a list of those.
        """
        if not isinstance(self._reader, CypherReader):
            raise UsageError(
                "Cypher needs a Neo4j server. Fill one with to_neo4j(), then use lexgraph.connect()."
            )
        return Records(*self._reader.cypher(statement, parameters or {}, write=write))

    def to_neo4j(
        self,
        uri: str | None = None,
        *,
        username: str | None = None,
        password: str | None = None,
        database: str | None = None,
        force: bool = False,
    ) -> None:
        """Bring a server in line with this graph file, sending only what differs.

        The server is named as for `lexgraph.connect`. Only with `force` may edges of your own be lost.
        """
        if not isinstance(self._reader, FileReader):
            raise UsageError("Only a graph file can be sent to Neo4j. Open one with lexgraph.open().")
        from lexgraph.loader.pipeline import Progress
        from lexgraph.loader.stores.neo4j.push import push

        from .localserver.choice import chosen_address

        push(self._reader, chosen_address(uri, username, password, database), Progress(), force=force)
