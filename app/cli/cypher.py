"""`lexgraph cypher`."""

import sys
from typing import Annotated, Any

import orjson
import typer

import lexgraph

from .options import Format, FormatOption
from .output import print_rows, say


def cypher(
    statement: Annotated[str, typer.Argument(help="One statement, or - to read it from standard input.")],
    param: Annotated[
        list[str] | None,
        typer.Option("--param", "-p", metavar="NAME=VALUE", help="The value of $NAME: JSON, or else text."),
    ] = None,
    write: Annotated[bool, typer.Option("--write", help="Let the statement change the database.")] = False,
    format: FormatOption = Format.TABLE,
    neo4j: Annotated[bool, typer.Option("--neo4j", hidden=True)] = True,
) -> None:
    """Run Cypher on the server at NEO4J_URI."""
    parameters = dict(map(_parameter, param or []))
    if statement == "-":
        statement = sys.stdin.read().removeprefix("\ufeff")
    with lexgraph.connect() as g:
        result = g.cypher(statement, parameters, write=write)
    rows = result.to_dicts()
    if format in (Format.TABLE, Format.CSV):
        rows = [{column: _flat(value) for column, value in row.items()} for row in rows]
    if result.columns or format is Format.JSON:
        print_rows(result.columns, rows, format)
    say(*result.notes)


def _parameter(given: str) -> tuple[str, Any]:
    name, equals, value = given.partition("=")
    if not name or not equals:
        raise lexgraph.UsageError(f"Write --param as NAME=VALUE, not {given!r}.")
    try:
        return name, orjson.loads(value)
    except orjson.JSONDecodeError:
        return name, value


def _flat(value: Any) -> Any:
    """Nodes, maps and nested lists as JSON, which fits in one cell."""
    nested = isinstance(value, list) and any(isinstance(item, list | dict | None) for item in value)
    return orjson.dumps(value).decode() if nested or isinstance(value, dict) else value
