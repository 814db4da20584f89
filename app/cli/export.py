"""`lexgraph export`."""

from pathlib import Path
from typing import Annotated

import typer

from ..exports import FORMATS
from . import options
from .output import say


def export(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")],
    format: Annotated[
        str | None, typer.Option("--format", metavar="|".join(FORMATS), help="Default: the file's ending.")
    ] = None,
    part: options.PartOption = None,
    sources: options.SourcesOption = None,
    labels: options.LabelsOption = None,
    types: options.TypesOption = None,
    around: options.AroundOption = None,
    depth: options.DepthOption = None,
    lexicon: options.LexiconOption = None,
    lang: options.LangOption = None,
    graph: options.GraphOption = None,
    neo4j: options.Neo4jOption = False,
) -> None:
    """Write the graph or a part as GraphML, GEXF, JSON, CSV or Parquet."""
    with options.open_graph(graph, neo4j) as g:
        files = g.using(lexicon=lexicon, lang=lang).export(
            output,
            format=format,
            part=part,  # type: ignore[arg-type]
            sources=sources or (),
            labels=labels or (),
            types=types or (),
            around=around or (),
            depth=depth,
        )
    for note in files.notes:
        say(f"warning: {note}")
    nodes, edges = sum(file.nodes for file in files), sum(file.edges for file in files)
    say(f"Wrote {nodes:,} nodes and {edges:,} edges to {' and '.join(file.path for file in files)}.")
