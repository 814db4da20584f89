"""Filling an empty Neo4j server with the standard graph, until its indexes are ready."""

import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

import neo4j

from lexgraph.loader.stores.graphfile.reader import FileReader
from lexgraph.loader.stores.neo4j import indexes
from lexgraph.loader.stores.neo4j.groups import batches
from lexgraph.loader.stores.neo4j.layout import quoted
from lexgraph.localserver.choice import chosen_address
from lexgraph.localserver.server import Server

from .harness import LEXGRAPH, Bench, Comparison, Measure, process

PEER = "UNWIND … MERGE"


def baseline(graph: str) -> None:
    """The usual way: the same indexes first, then MERGE in batches of 1,000, through the same driver."""
    address = chosen_address()
    driver = neo4j.GraphDatabase.driver(address.uri, auth=(address.username, address.password))
    with driver, driver.session(database="neo4j") as session, closing(FileReader.open(Path(graph))) as file:
        schema = indexes.statements(indexes.look_ups(file.node_counts())).values()
        for statement in [*schema, indexes.CONSTRAINT, "CALL db.awaitIndexes()"]:
            session.run(statement).consume()
        for label, rows in batches(((node.pop("label"), node) for node in file.nodes()), 1000):
            statement = (
                f"UNWIND $rows AS row MERGE (n:Lexgraph {{id: row.id}}) SET n:{quoted(label)}, n += row"
            )
            session.run(statement, rows=rows).consume()
        for edge_type, edges in batches(((edge.type, edge) for edge in file.edges()), 1000):
            statement = f"""UNWIND $rows AS row MATCH (a:Lexgraph {{id: row.src}}), (b:Lexgraph {{id: row.dst}})
                MERGE (a)-[e:{quoted(edge_type)} {{asserted_by: row.props.asserted_by}}]->(b) SET e += row.props"""
            session.run(
                statement, rows=[{"src": e.src, "dst": e.dst, "props": e.props} for e in edges]
            ).consume()


def _started(server: Server) -> dict[str, str]:
    own = {name: value for name, value in os.environ.items() if not name.startswith("NEO4J_")}
    return own | server.start(0, 0).environment()


def _merged(server: Server, graph: Path) -> Measure:
    code = "import sys; from benchmarks.bench_neo4j import baseline; baseline(sys.argv[1])"
    return process([sys.executable, "-c", code, graph], _started(server))


def _pushed(server: Server, graph: Path, *options: str) -> Measure:
    return process([*LEXGRAPH, "neo4j", "push", "--graph", graph, *options], _started(server))


def _imported(server: Server, graph: Path) -> Measure:
    """Export, the import tool, and the push that builds the indexes. As elsewhere, the start is not counted."""
    start = time.perf_counter()
    with closing(FileReader.open(graph)) as file:
        server.import_graph(file)
    seconds = time.perf_counter() - start
    return Measure(seconds + _pushed(server, graph).seconds)


@contextmanager
def _new_server(bench: Bench) -> Iterator[Server]:
    server = Server(bench.scratch / "neo4j" / "home")
    try:
        yield server
    finally:
        server.stop()
        shutil.rmtree(server.home.parent)


def run(bench: Bench) -> Iterator[Comparison]:
    """Each way once, on a server of its own that has just started. Memory is the client's."""
    graph = bench.standard_graph()
    with _new_server(bench) as server:
        merged = _merged(server, graph)
    with _new_server(bench) as server:
        whole = _pushed(server, graph)
        yield Comparison("Neo4j: load over Bolt", whole, PEER, merged)
        yield Comparison("Neo4j: the same load again", _pushed(server, graph), PEER, merged)
    with _new_server(bench) as server:
        part = _pushed(server, graph, "--part", "verbs")
        yield Comparison("Neo4j: the verbs alone", part, "the whole graph", whole, target=1 / 4)
    with _new_server(bench) as server:
        yield Comparison("Neo4j: export, import tool and indexes", _imported(server, graph), PEER, merged)
