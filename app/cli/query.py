"""`lexgraph query` and `lexgraph search`, made from the queries' declarations."""

import inspect
from collections.abc import Callable
from difflib import get_close_matches
from typing import Annotated, Any, Literal, get_args, get_origin

import typer

from lexgraph.queries.core.declare import Parameter, Query
from lexgraph.queries.library import GROUPS, QUERIES

from .. import UsageError
from .options import Format, FormatOption, GraphOption, LangOption, LexiconOption, Neo4jOption, open_graph
from .output import print_result, print_rows, say

_SHARED = {
    "lexicon": (LexiconOption, None),
    "lang": (LangOption, None),
    "graph": (GraphOption, None),
    "neo4j": (Neo4jOption, False),
    "format": (FormatOption, Format.TABLE),
}
_TAKE_A_VALUE = ("--lexicon", "--lang", "--graph", "--format")


def query(context: typer.Context) -> None:
    """Run a query from the library; without a name, list them."""
    given = context.args
    before = ["", *given]
    at = next((i for i, text in enumerate(given) if text[:1] != "-" and before[i] not in _TAKE_A_VALUE), None)
    if at is None:
        _dispatch(_listing, given, "lexgraph query")
        return
    name = given[at].replace("_", "-")
    if name not in QUERIES:
        near = get_close_matches(name, QUERIES)
        hint = f"Did you mean {' or '.join(near)}?" if near else "`lexgraph query` lists them."
        raise UsageError(f"There is no query {name!r}. {hint}")
    _dispatch(_command(QUERIES[name]), given[:at] + given[at + 1 :], f"lexgraph query {name}")


def search(context: typer.Context) -> None:
    """Search lemmas, definitions and examples."""
    _dispatch(_command(QUERIES["search"]), context.args, "lexgraph search")


def _dispatch(command: Callable[..., None], arguments: list[str], name: str) -> None:
    app = typer.Typer(add_completion=False, rich_markup_mode=None)
    app.command(context_settings={"help_option_names": ["-h", "--help"]})(command)
    typer.main.get_command(app)(arguments, prog_name=name)


def _listing(
    format: FormatOption = Format.TABLE, graph: GraphOption = None, neo4j: Neo4jOption = False
) -> None:
    """List the queries. Run one with `lexgraph query NAME ARGUMENT...`."""
    rows = [
        {"group": group, "name": query.name, "arguments": _arguments(query), "help": query.help}
        for group, queries in GROUPS.items()
        for query in queries
    ]
    print_rows(["name", "arguments", "help"] if format is Format.TABLE else list(rows[0]), rows, format)
    if format is Format.TABLE:
        say("\nFor a query's options: lexgraph query NAME --help")


def _arguments(query: Query[..., Any]) -> str:
    return " ".join(parameter.name.upper() for parameter in query.parameters if parameter.positional)


def _command(query: Query[..., Any]) -> Callable[..., None]:
    def command(*, graph: Any, neo4j: bool, format: Format, **arguments: Any) -> None:
        with open_graph(graph, neo4j) as g:
            print_result(query.__get__(g, type(g))(**arguments), format)

    declared = {p.name: (_annotation(p), p.default) for p in query.parameters}
    declared |= {name: shared for name, shared in _SHARED.items() if name not in declared}
    command.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, annotation=annotation, default=default)
            for name, (annotation, default) in declared.items()
        ]
    )
    command.__annotations__ = {name: annotation for name, (annotation, _) in declared.items()}
    command.__doc__ = query.__doc__
    return command


def _annotation(parameter: Parameter) -> Any:
    """Numbers and flags keep their type; everything else is typed as text, and the query checks it."""
    kinds = (parameter.type, *get_args(parameter.type))
    kind = next((kind for kind in (bool, int, float) if kind in kinds), str)
    if parameter.positional:
        return Annotated[kind, typer.Argument(help=parameter.arg.help)]
    choices = "|".join(get_args(parameter.type)) if get_origin(parameter.type) is Literal else None
    return Annotated[
        kind, typer.Option(f"--{_flag(parameter, kind)}", help=parameter.arg.help, metavar=choices)
    ]


def _flag(parameter: Parameter, kind: type) -> str:
    name = parameter.name.replace("_", "-")
    return f"{name}/--no-{name}" if kind is bool else name
