"""Declaring a query once, for the Python method, the command, the reference page and the Browser favourite."""

import inspect
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import (
    Any,
    Concatenate,
    Generic,
    Literal,
    NamedTuple,
    ParamSpec,
    Self,
    get_args,
    get_origin,
    overload,
)

from lexgraph.schema.errors import UsageError
from lexgraph.schema.reader import Reader

from .arguments import Arg
from .result import R, Result
from .session import Session

P = ParamSpec("P")

REQUIRED = inspect.Parameter.empty


class Parameter(NamedTuple):
    name: str
    type: Any
    arg: Arg
    default: Any
    positional: bool


class Queries:
    """Base of the classes whose attributes are queries. Together they make `lexgraph.Graph`."""

    _reader: Reader
    _lexicon: str | None = None
    _lang: str | None = None

    def _session(self, lexicon: str | None = None, lang: str | None = None) -> Session:
        if lexicon or lang:
            return Session(self._reader, lexicon, lang)
        return Session(self._reader, self._lexicon, self._lang)


class Query(Generic[P, R]):
    """A query. Its name, parameters, row model and help are those of the function that declares it."""

    def __init__(
        self,
        declaration: Callable[..., Iterable[R]],
        traversal: Callable[..., Iterable[R]],
        example: dict[str, Any],
    ) -> None:
        self.declaration = declaration
        self.traversal = traversal
        self.example = example
        """Arguments that give rows on the real data."""
        self.name = declaration.__name__.replace("_", "-")
        self.__doc__ = inspect.cleandoc(declaration.__doc__ or "")
        self.help = self.__doc__.partition("\n")[0]
        self.row: type[R] = get_args(traversal.__annotations__["return"])[0]

    @cached_property
    def parameters(self) -> list[Parameter]:
        _, *given = inspect.signature(self.declaration).parameters.values()
        return [
            Parameter(
                p.name,
                p.annotation.__origin__,
                p.annotation.__metadata__[0],
                p.default,
                p.kind != p.KEYWORD_ONLY,
            )
            for p in given
        ]

    @cached_property
    def cypher(self) -> str:
        file = Path(inspect.getfile(self.declaration)).with_name(f"{self.declaration.__name__}.cypher")
        return file.read_text(encoding="utf-8")

    def answer(self, session: Session, arguments: dict[str, Any]) -> Result[R]:
        resolved = {p.name: _resolve(p, session, arguments.get(p.name, p.default)) for p in self.parameters}
        if self.declaration is self.traversal:
            rows: Iterable[R] = session.run(self, **resolved)
        else:
            rows = list(self.declaration(session, **resolved))
        return Result(self.row, rows, session.notes)

    @overload
    def __get__(self, graph: None, owner: type) -> Self: ...
    @overload
    def __get__(self, graph: Queries, owner: type) -> Callable[P, Result[R]]: ...
    def __get__(self, graph: Queries | None, owner: type) -> Any:
        if graph is None:
            return self

        def method(*args: Any, **kwargs: Any) -> Result[R]:
            arguments = self._signature.bind(*args, **kwargs).arguments
            # A query that takes `lang` itself, as `translate` does, means something else by it.
            lang = None if any(p.name == "lang" for p in self.parameters) else arguments.get("lang")
            return self.answer(graph._session(arguments.get("lexicon"), lang), arguments)

        method.__name__, method.__doc__ = self.declaration.__name__, self.__doc__
        method.__signature__ = self._signature  # type: ignore[attr-defined]
        return method

    @cached_property
    def _signature(self) -> inspect.Signature:
        make, keyword = inspect.Parameter, inspect.Parameter.KEYWORD_ONLY
        own = {
            p.name: make(
                p.name,
                make.POSITIONAL_OR_KEYWORD if p.positional else keyword,
                default=p.default,
                annotation=p.type,
            )
            for p in self.parameters
        }
        for name in ("lexicon", "lang"):
            own.setdefault(name, make(name, keyword, default=None, annotation=str | None))
        return inspect.Signature(list(own.values()))


def _resolve(parameter: Parameter, session: Session, value: Any) -> Any:
    if get_origin(parameter.type) is Literal and value not in (choices := get_args(parameter.type)):
        raise UsageError(f"{parameter.name} is one of {', '.join(choices)}; not {value!r}.")
    return parameter.arg.resolve(session, value)


def query(**example: Any) -> Callable[[Callable[Concatenate[Reader, P], Iterable[R]]], Query[P, R]]:
    """Declare a query by its traversal. Its Cypher, in `<name>.cypher`, gets the same parameters."""
    return lambda traversal: Query(traversal, traversal, example)


def staged(
    traversal: Callable[..., Iterable[R]], /, **example: Any
) -> Callable[[Callable[Concatenate[Session, P], Iterable[R]]], Query[P, R]]:
    """Declare a query that has work to do before or after its halves, which it calls with `Session.run`."""
    return lambda declaration: Query(declaration, traversal, example)
