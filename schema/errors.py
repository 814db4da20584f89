"""The errors that lexgraph raises on purpose. Each message names the cause and the cure."""

from collections.abc import Sequence
from os import PathLike

StrPath = str | PathLike[str]


class LexgraphError(Exception):
    """Base of every error that lexgraph raises on purpose."""


class UsageError(LexgraphError, ValueError):
    """A call that is wrong whatever the graph holds."""


class SourceError(LexgraphError):
    """An input that cannot be found or read."""


class GraphFileError(LexgraphError):
    """A graph file that is missing, foreign, too new, or cannot be written."""


class Neo4jError(LexgraphError):
    """A server that cannot be reached, refuses a request, or holds an incomplete graph."""


class LimitError(LexgraphError):
    """An input or a result beyond a stated limit."""


class NotFoundError(LexgraphError, LookupError):
    """Nothing in the graph goes by that name."""

    def __init__(self, message: str, suggestions: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.suggestions = list(suggestions)


class AmbiguousError(LexgraphError, LookupError):
    """Several things go by that name, where one is needed."""

    def __init__(self, message: str, candidates: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.candidates = list(candidates)


def place(file: StrPath, line: int | None = None) -> str:
    """A position in a file, as every message gives it."""
    return f"{file}, line {line}" if line else str(file)
