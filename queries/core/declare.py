"""Declaring a query once, for the Python method, the command, the reference page and the Browser favourite."""

import inspect
import re
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from types import MethodType
from typing import (
    Any,
    Concatenate,
    Generic,
    Literal,
    NamedTuple,
    ParamSpec,
    Protocol,
    Self,
    get_args,
    get_origin,
    overload,
)

from lexgraph.schema.errors import UsageError
from lexgraph.schema.reader import Reader

from ..naming.spellings import as_text
from ..remembering import Remembering
from .arguments import Arg, Thing
from .parts import shortfall
from .repeats import answered_once
from .result import R, Result, Row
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


class Named(Protocol):
    """A node's model, or wn's synset or sense."""

    @property
    def id(self) -> str: ...


class Method(Protocol[P, R]):
    """A query as type checkers see it. They have no way to add a keyword to the declared ones, but by overloads."""

    __name__: str

    @overload
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Result[R]: ...
    @overload
    def __call__(self, *args: Any, lang: str | None, **kwargs: Any) -> Result[R]: ...
    @overload
    def __call__(self, *args: Any, lexicon: str | None, **kwargs: Any) -> Result[R]: ...
    @overload
    def __call__(self, thing: Row | Named, /, *args: Any, **kwargs: Any) -> Result[R]: ...
    @overload
    def __call__(self, thing: str, other: Row | Named, /, **kwargs: Any) -> Result[R]: ...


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
        self._shapes: set[object] = set()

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
        folder = Path(inspect.getfile(inspect.unwrap(self.declaration))).parent
        text = (folder / f"{self.declaration.__name__}.cypher").read_text(encoding="utf-8")
        return re.sub(r"// Insert (\S+)\n", lambda line: (folder / line[1]).read_text(encoding="utf-8"), text)

    @cached_property
    def positional(self) -> list[str]:
        """The names of the parameters that come first, such as the thing asked about."""
        return [p.name for p in self.parameters if p.positional]

    def answer(self, session: Session, arguments: dict[str, Any]) -> Result[R]:
        resolved = {
            name: resolve(session, arguments.get(name, default)) for name, default, resolve in self.steps
        }
        if type(session.g) is not Remembering:
            session.notes += shortfall(session.g, self.cypher, arguments)
        if self.declaration is self.traversal:
            return Result(self.row, session.run(self, **resolved), session.notes)
        return Result(self.row, self.declaration(session, **resolved), session.notes)

    @cached_property
    def steps(self) -> list[tuple[str, Any, Callable[[Session, Any], Any]]]:
        """For each parameter its name, its default, and the way from what is given to what the halves get."""
        return [(p.name, p.default, _resolver(p)) for p in self.parameters]

    def bound(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
        """The arguments of a call by name. A wrong call raises TypeError, as a function's would."""
        if (shape := (len(args), *kwargs)) not in self._shapes:
            self._signature.bind(*args, **kwargs)
            self._shapes.add(shape)
        return dict(zip(self.positional, args, strict=False), **kwargs)

    def session(self, graph: Queries, arguments: dict[str, Any]) -> Session:
        # A query that takes `lang` itself, as `translate` does, means something else by it.
        own = "lang" in arguments and any(p.name == "lang" for p in self.parameters)
        return graph._session(arguments.get("lexicon"), None if own else arguments.get("lang"))

    @overload
    def __get__(self, graph: None, owner: type) -> Self: ...
    @overload
    def __get__(self, graph: Queries, owner: type) -> Method[P, R]: ...
    def __get__(self, graph: Queries | None, owner: type) -> Any:
        return self if graph is None else MethodType(self._method, graph)

    @cached_property
    def _method(self) -> Callable[..., Result[R]]:
        def ask(graph: Queries, /, *args: Any, **kwargs: Any) -> Result[R]:
            arguments = self.bound(args, kwargs)
            return self.answer(self.session(graph, kwargs), arguments)

        method: Any = answered_once(ask) if len(self.positional) == 1 else ask
        own = inspect.Parameter("self", inspect.Parameter.POSITIONAL_ONLY)
        method.__signature__ = inspect.Signature([own, *self._signature.parameters.values()])
        method.__name__, method.__doc__ = self.declaration.__name__, self.__doc__
        method.__qualname__ = f"Graph.{method.__name__}"
        return method  # type: ignore[no-any-return]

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


def _resolver(parameter: Parameter) -> Callable[[Session, Any], Any]:
    resolve = parameter.arg.resolve

    def chosen(session: Session, value: Any) -> Any:
        if value not in (choices := get_args(parameter.type)):
            raise UsageError(f"{parameter.name} is one of {', '.join(choices)}; not {value!r}.")
        return resolve(session, value)

    def named(session: Session, value: Any) -> Any:
        return resolve(session, value if value is parameter.default else as_text(value))

    if get_origin(parameter.type) is Literal:
        return chosen
    takes_text = parameter.type in (str, str | None) and not isinstance(parameter.arg, Thing)
    return named if parameter.positional and takes_text else resolve


def query(**example: Any) -> Callable[[Callable[Concatenate[Reader, P], Iterable[R]]], Query[P, R]]:
    """Declare a query by its traversal. Its Cypher, in `<name>.cypher`, gets the same parameters."""
    return lambda traversal: Query(traversal, traversal, example)


def staged(
    traversal: Callable[..., Iterable[R]], /, **example: Any
) -> Callable[[Callable[Concatenate[Session, P], Iterable[R]]], Query[P, R]]:
    """Declare a query that has work to do before or after its halves, which it calls with `Session.run`."""
    return lambda declaration: Query(declaration, traversal, example)
