"""`lexgraph relink`."""

from lexgraph.opening import graph_path

from .options import GraphOption
from .output import say


def relink(graph: GraphOption = None) -> None:
    """Work out a graph file's links and readings again, as this release would. It needs no source files."""
    from lexgraph.loader.relink import relink

    relink(path := graph_path(graph))
    say(f"Linked {path} again. A Neo4j server gets the changes with `lexgraph neo4j push`.")
