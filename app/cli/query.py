"""`lexgraph query` and `lexgraph search`, made from the queries' declarations."""

import inspect
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Literal, get_args, get_origin

import typer

from lexgraph.queries.core.declare import REQUIRED, Parameter, Query
from lexgraph.queries.core.result import Result
from lexgraph.queries.library import GROUPS, QUERIES
from lexgraph.queries.lists.each import each

from .. import Graph, UsageError
from .options import (
    Format,
    FormatOption,
    GraphOption,
    LangOption,
    LexiconOption,
    Neo4jOption,
    as_command,
    open_graph,
)
from .output import print_result, print_rows, say

_SHARED = {
    "lexicon": (LexiconOption, None),
    "lang": (LangOption, None),
    "graph": (GraphOption, None),
    "neo4j": (Neo4jOption, False),
    "format": (FormatOption, Format.TABLE),
}
_Input = Annotated[
    Path | None, typer.Option("--input", help="Ask about each thing in this file; - for standard input.")
]
_Column = Annotated[
    str | None, typer.Option("--column", help="With --input: the column, by its name or from 1.")
]
_MANY = {"input": (_Input, None), "column": (_Column, None)}
_PLAIN = {"--lexicon": str, "--lang": str, "--graph": Path, "--format": Format}
_TAKE_A_VALUE = (*_PLAIN, "--input", "--column")
_FILES = ("pairs", "ic")
_FREE_TEXT = ("text", "pattern")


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
    if (plain := _plain(command, arguments)) is not None:
        command(**plain)
        return
    app = typer.Typer(add_completion=False, rich_markup_mode=None)
    app.command(context_settings={"help_option_names": ["-h", "--help"]})(command)
    as_command(app)(arguments, prog_name=name)


def _plain(command: Callable[..., None], arguments: list[str]) -> dict[str, Any] | None:
    """What a call of words and shared options says. Building typer's parser takes a third of a first answer."""
    declared = inspect.signature(command).parameters
    values = {name: parameter.default for name, parameter in declared.items()}
    hints = {name: get_args(parameter.annotation) for name, parameter in declared.items()}
    free = [name for name, hint in hints.items() if isinstance(hint[1], typer.models.ArgumentInfo)]
    words = iter(arguments)
    try:
        for word in words:
            if word[:1] != "-" and hints[free[0]][0] == str | None:
                values[free.pop(0)] = word
            elif word[2:] in values and (value := next(words))[:1] != "-":
                values[word[2:]] = _PLAIN[word](value)
            else:
                return None
    except (LookupError, StopIteration, ValueError):  # the parser knows more, and explains a mistake
        return None
    return values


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
    given = [parameter for parameter in query.parameters if parameter.positional]
    return " ".join(p.name.upper() if p.default is REQUIRED else f"[{p.name.upper()}]" for p in given)


def _command(query: Query[..., Any]) -> Callable[..., None]:
    def command(*, graph: Any, neo4j: bool, format: Format, **options: Any) -> None:
        file, column = options.pop("input", None), options.pop("column", None)
        given = [value for name in query.positional if (value := options.pop(name)) is not None]
        needed = [p.name.upper() for p in query.parameters if p.default is REQUIRED][len(given) :]
        if column and not file:
            raise UsageError("--column goes with --input.")
        if needed and not file:
            raise UsageError(f"Missing argument {needed[0]}. See `lexgraph query {query.name} --help`.")
        with open_graph(graph, neo4j) as g:
            if file:
                print_result(_each(g, query, file, column, given, options), format)
            else:
                print_result(query.__get__(g, type(g))(*given, **options), format)

    # With --input, a file stands for the first arguments. So the parser may insist on none.
    declared = {p.name: (_annotation(p), None if p.positional else p.default) for p in query.parameters}
    declared |= _MANY if query.positional else {}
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


def _each(
    g: Graph,
    query: Query[..., Any],
    file: Path,
    column: str | None,
    given: list[str],
    options: dict[str, Any],
) -> Result[Any]:
    """The file gives the first argument, or both things of a pair."""
    from lexgraph.queries.lists.cells import STANDARD_INPUT
    from lexgraph.queries.lists.files import read_things
    from lexgraph.queries.similarity.pairs import read_pairs

    file = STANDARD_INPUT if str(file) == "-" else file
    notes: list[str] = []
    things: Sequence[object]
    if len(given) == len(query.positional) - 1:
        find, labels = query.session(g, options).find, getattr(query.parameters[0].arg, "labels", ())
        free = query.positional[0] in _FREE_TEXT
        things = read_things(
            file, notes.append, lambda text: free or bool(find.quietly(text, labels)), column
        )
    elif len(given) == len(query.positional):
        raise UsageError(f"Give either {query.positional[0].upper()} or --input.")
    elif query.positional[1] == "relation":
        raise UsageError("Missing argument RELATION.")
    elif column:
        raise UsageError(
            f"--column names one column. Give {query.positional[1].upper()} too, or a file of pairs."
        )
    else:
        things = [list(pair) for pair in read_pairs(file, notes.append)]
    result = each(g, query, things, tuple(given), options)
    result.notes[:0] = notes
    return result


def _annotation(parameter: Parameter) -> Any:
    """Numbers and flags keep their type; everything else is typed as text, and the query checks it."""
    kinds = (parameter.type, *get_args(parameter.type))
    kind = next((kind for kind in (bool, int, float) if kind in kinds), str)
    if parameter.positional:
        return Annotated[kind | None, typer.Argument(help=parameter.arg.help, show_default=False)]
    choices = "|".join(get_args(parameter.type)) if get_origin(parameter.type) is Literal else None
    choices = "FILE" if parameter.name in _FILES else choices
    return Annotated[
        kind, typer.Option(f"--{_flag(parameter, kind)}", help=parameter.arg.help, metavar=choices)
    ]


def _flag(parameter: Parameter, kind: type) -> str:
    name = parameter.name.replace("_", "-")
    return f"{name}/--no-{name}" if kind is bool else name
