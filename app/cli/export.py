"""`lexgraph export`."""

from pathlib import Path
from typing import Annotated

import typer

from ..exports import FORMATS
from .options import GraphOption, LangOption, LexiconOption, Neo4jOption, open_graph
from .output import say
from .parts import AroundOption, DepthOption, LabelsOption, PartOption, SourcesOption, TypesOption


def export(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")],
    format: Annotated[
        str | None, typer.Option("--format", metavar="|".join(FORMATS), help="Default: the file's ending.")
    ] = None,
    part: PartOption = None,
    sources: SourcesOption = None,
    labels: LabelsOption = None,
    types: TypesOption = None,
    around: AroundOption = None,
    depth: DepthOption = None,
    lexicon: LexiconOption = None,
    lang: LangOption = None,
    graph: GraphOption = None,
    neo4j: Neo4jOption = False,
) -> None:
    """Write the graph, or part of it, as GraphML, GEXF, JSON, CSV or Parquet."""
    with open_graph(graph, neo4j) as g:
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
