"""`lexgraph stats`."""

from .options import Format, FormatOption, GraphOption, Neo4jOption, open_graph
from .output import print_json, print_rows


def stats(graph: GraphOption = None, neo4j: Neo4jOption = False, format: FormatOption = Format.TABLE) -> None:
    """Count the nodes by label and the edges by type."""
    with open_graph(graph, neo4j) as g:
        found = g.stats()
    if format is Format.JSON:
        print_json(found)
        return
    rows = [
        {"kind": kind, "name": name, "count": n}
        for kind in ("nodes", "edges")
        for name, n in found[kind].items()
    ]
    print_rows(["kind", "name", "count"], rows, format)
