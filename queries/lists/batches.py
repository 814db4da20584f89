"""Many calls of a query on Neo4j, in a few round trips.

A query is written for one thing, and reads as it goes. So each call runs until it needs something that has not been
read. What all the calls need is then read at once, and they start again.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import deepcopy
from typing import Any, TypeVar

from lexgraph.schema.errors import LimitError
from lexgraph.schema.reader import CypherReader, Edge, Props

from ..remembering import Wrapper

T = TypeVar("T")

_SUBQUERY = re.compile(r"\bCALL \(([\w, ]*)\) \{")
# A comment or a string, in which "$" is only a character; or else a parameter.
_PARAMETER = re.compile(r"""//.*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\$(\w+)""")


class _Unread(BaseException):
    """Ends a call, past any handler of errors in the query."""


class Batch(Wrapper, CypherReader):
    def __init__(self, g: CypherReader) -> None:
        super().__init__(g, "node", "successors", "predecessors", "steps", "neighbours")
        self._g = g  # `inner`, with the methods of a server
        self._read: dict[tuple[Any, ...], dict[str, Any]] = defaultdict(dict)
        self._wanted: dict[tuple[Any, ...], dict[str, Any]] = defaultdict(dict)

    def finish(self, calls: Sequence[Callable[[], T]]) -> list[T]:
        done: dict[int, T] = {}
        while len(done) < len(calls):
            for at, call in enumerate(calls):
                if at not in done:
                    try:  # noqa: SIM105 - suppress() would double the time of a call that stops at once
                        done[at] = call()
                    except _Unread:
                        pass
            # Statements wait until no call is still finding its thing, so that they all go together.
            kinds = [kind for kind in self._wanted if kind[0] != "_records"] or list(self._wanted)
            for kind in kinds:
                self._read[kind] |= getattr(self, kind[0])(self._wanted[kind], *kind[1:])
            self._wanted.clear()
        return [done[at] for at in range(len(calls))]

    def _need(self, kind: tuple[Any, ...], keys: Iterable[str], given: Any = None) -> dict[str, Any]:
        read, keys = self._read[kind], list(keys)
        if missing := [key for key in keys if key not in read]:
            self._wanted[kind] |= dict.fromkeys(missing, given)
            raise _Unread
        return {key: read[key] for key in keys}

    def get(self, node_id: str) -> Props | None:
        return self.get_many([node_id]).get(node_id)

    def get_many(self, node_ids: Iterable[str]) -> dict[str, Props]:
        return {node_id: node for node_id, node in self._need(("_nodes",), node_ids).items() if node}

    def find(self, key: str) -> list[Props]:
        return list(self.get_many(self._need(("_ids",), [key])[key]).values())

    def out(self, node_id: str, *types: str) -> list[Edge]:
        return list(self._need(("_edges", types, False), [node_id])[node_id])

    def into(self, node_id: str, *types: str) -> list[Edge]:
        return list(self._need(("_edges", types, True), [node_id])[node_id])

    def successors_many(self, node_ids: Iterable[str], *types: str) -> dict[str, list[str]]:
        found = self._need(("_edges", types, False), node_ids)
        return {node_id: [edge.dst for edge in edges] for node_id, edges in found.items()}

    def run(self, statement: str, parameters: Mapping[str, Any]) -> list[dict[str, Any]]:
        key = repr(parameters)
        if isinstance(records := self._need(("_records", statement), [key], parameters)[key], LimitError):
            raise records
        return deepcopy(records)  # type: ignore[no-any-return]

    def nodes(self, *labels: str) -> Iterator[Props]:
        if "" not in (read := self._read["nodes", labels]):
            read[""] = list(self._g.nodes(*labels))
        return map(dict, read[""])

    def cypher(self, statement: str, parameters: Mapping[str, Any], *, write: bool) -> Any:
        return self._g.cypher(statement, parameters, write=write)

    def subgraph(self, statement: str, parameters: Mapping[str, Any]) -> Any:
        return self._g.subgraph(statement, parameters)

    def _nodes(self, node_ids: Iterable[str]) -> dict[str, Props | None]:
        return dict.fromkeys(node_ids) | self._g.get_many(node_ids)

    def _ids(self, keys: Iterable[str]) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {key: [] for key in keys}
        for key, node_id, _, _ in self._g.find_many(keys):
            found[key].append(node_id)
        return found

    def _edges(self, node_ids: Iterable[str], types: Sequence[str], backward: bool) -> dict[str, list[Edge]]:
        found: dict[str, list[Edge]] = {node_id: [] for node_id in node_ids}
        for edge in self._g.edges_at(node_ids, types, backward=backward):
            found[edge.dst if backward else edge.src].append(edge)
        return found

    def _records(self, calls: dict[str, Mapping[str, Any]], statement: str) -> dict[str, Any]:
        try:
            return self._together(calls, statement)
        except LimitError as error:  # too much for the server at once
            if len(calls) == 1:
                return dict.fromkeys(calls, error)
            halves = (dict(list(calls.items())[start::2]) for start in (0, 1))
            return {key: found for half in halves for key, found in self._records(half, statement).items()}

    def _together(self, calls: dict[str, Mapping[str, Any]], statement: str) -> dict[str, Any]:
        first = next(iter(calls.values()))
        varying = [name for name in first if any(given[name] != first[name] for given in calls.values())]
        batch = [
            {"place_": at, **{name: given[name] for name in varying}}
            for at, given in enumerate(calls.values())
        ]
        found: list[list[dict[str, Any]]] = [[] for _ in batch]
        for record in self._g.run(_for_each(statement, varying), {**first, "batch_": batch}):
            found[record.pop("given_")["place_"]].append(record)
        return dict(zip(calls, found, strict=True))


def _for_each(statement: str, varying: list[str]) -> str:
    """A statement that runs once for each item of `$batch_`, which has the parameters that vary."""
    inner = _SUBQUERY.sub(lambda call: f"CALL ({', '.join(filter(None, [call[1], 'given_']))}) {{", statement)
    inner = _PARAMETER.sub(lambda token: f"given_.{token[1]}" if token[1] in varying else token[0], inner)
    return f"UNWIND $batch_ AS given_\nCALL (given_) {{\n{inner}\n}}\nRETURN *"
