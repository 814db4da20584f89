"""Everything that is promised to programs, a line for each. `python -m tests.helpers.surface` adds what is new."""

import inspect
from dataclasses import fields
from pathlib import Path

import typer

import lexgraph
from lexgraph import cli
from lexgraph.loader.stores.graphfile.report import Finding, SourceReport
from lexgraph.queries.library import QUERIES
from lexgraph.schema.models import EDGES, NODES, property_types

PROMISED = Path(__file__).parents[1] / "stored" / "surface.txt"


def _callable(name, function):
    yield f"call {name}"
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        position = "keyword" if parameter.kind == parameter.KEYWORD_ONLY else f"position {place}"
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        yield f"call {name} {parameter.name}{default} ({position})"


def _members(name, instance):
    for attribute in dir(instance):
        if not attribute.startswith("_") and not hasattr(list, attribute):
            member = getattr(instance, attribute)
            yield from (
                _callable(f"{name}.{attribute}", member)
                if callable(member)
                else [f"attribute {name}.{attribute}"]
            )


def _commands(name, command):
    yield f"command {name}"
    yield from (
        f"command {name} {flag}" for parameter in command.params for flag in parameter.opts if flag[0] == "-"
    )
    for inner, found in getattr(command, "commands", {}).items():
        yield from _commands(f"{name} {inner}", found)


def _python(g):
    for name in lexgraph.__all__:
        member = getattr(lexgraph, name)
        if inspect.isfunction(member):
            yield from _callable(name, member)
        else:
            yield f"class {name}"
            if issubclass(member, Exception):
                yield from (f"class {name} is a {base.__name__}" for base in member.__bases__)
    yield from _members("Graph", g)
    yield from _members("Result", g.sources())
    yield from _members("Picture", g.draw("give.01"))
    rows = {"sources": g.sources().columns, "show": g.show("give").columns, "stats": g.stats()}
    rows |= {
        "check": [f.name for f in fields(SourceReport)],
        "check finding": [f.name for f in fields(Finding)],
    }
    rows |= {name: [field.name for field in fields(query.row)] for name, query in QUERIES.items()}
    yield from (f"field {name} {column}" for name, columns in rows.items() for column in columns)


def _schema():
    for kind, models in (("label", NODES), ("edge", EDGES)):
        for name, model in models.items():
            yield f"{kind} {name}"
            # One model serves all relations of a kind, so its properties are listed under the first.
            if kind == "label" or name == model.types[0]:
                for prop, (scalar, is_list) in property_types(model).items():
                    yield f"{kind} {name}.{prop}: {scalar.__name__}{'[]' * is_list}"


def surface(g):
    return {*_python(g), *_commands("lexgraph", typer.main.get_command(cli._app([]))), *_schema()}


def promised():
    return set(PROMISED.read_text(encoding="utf-8").splitlines()) if PROMISED.exists() else set()


if __name__ == "__main__":
    with lexgraph.demo() as graph:
        PROMISED.write_text(
            "".join(f"{line}\n" for line in sorted(promised() | surface(graph))), encoding="utf-8"
        )
