"""Real Neo4j servers. Each lives in a temporary folder, on free ports of loopback."""

import atexit
import shutil
import tempfile
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path

import pytest

import lexgraph
from lexgraph.loader.graphfile import layout
from lexgraph.loader.graphfile.rows import encode
from lexgraph.loader.neo4j import install
from lexgraph.loader.neo4j.export import export
from lexgraph.loader.neo4j.server import Server
from tests.support import digest, digest_of, missing

_LARGE = 20 * 2**20
_idle = []
"""Servers that `serving` has finished with. A push makes one hold any other graph, far sooner than a start."""


@cache
def _obstacle():
    try:
        install.java_command(install.VERSION, print)
    except lexgraph.Neo4jError as error:
        return error


def require_neo4j():
    if error := _obstacle():
        missing(f"a Neo4j server: {error}")


def new_server():
    require_neo4j()
    return Server(Path(tempfile.mkdtemp(prefix="lexgraph-neo4j-")))


def discard(server):
    if process := server.process():
        process.kill()
        process.wait()
    shutil.rmtree(server.home)


def connect(address):
    return lexgraph.connect(address.uri, password=address.password)


def push(graph_path, address, **options):
    with lexgraph.open(graph_path) as graph:
        graph.to_neo4j(address.uri, password=address.password, **options)


def address_of(graph):
    return graph._reader.connection.address


def environment(graph):
    """The NEO4J_... variables with which a command reaches the server of this graph."""
    return address_of(graph).environment()


def write_graph(path, nodes, edges=()):
    """A graph file of these nodes (dicts) and edges (src, type, dst, properties), past any parser."""
    path.unlink(missing_ok=True)
    columns = ("id", "label", "name", "key", "source")
    with closing(layout.connect_scratch(path)) as db:
        for node in nodes:
            rest = {name: value for name, value in node.items() if name not in columns}
            row = [*(node.get(name, "") for name in columns), encode(rest)]
            db.execute("INSERT INTO nodes VALUES (?, ?, ?, ?, ?, ?)", row)
        for src, edge_type, dst, props in edges:
            rest = {name: value for name, value in props.items() if name != "asserted_by"}
            row = [src, edge_type, dst, props["asserted_by"], encode(rest)]
            db.execute("INSERT INTO edges VALUES (?, ?, ?, ?, '', ?)", row)
        db.execute(layout.ID_INDEX)
    return path


def holds(graph, graph_path):
    """Whether a server has exactly the nodes, edges and properties of a graph file."""
    with lexgraph.open(graph_path) as file:
        return digest(graph) == digest(file)


def digest_of_server(graph):
    """As `digest`, but read in pages with plain Cypher, which is far quicker for a large graph."""
    page = """
        MATCH (n:Lexgraph) WHERE n.id > $after WITH n ORDER BY n.id LIMIT 20000
        RETURN collect([labels(n), properties(n), [(n)-[e]->(m) | [type(e), m.id, properties(e)]]])
    """

    def items():
        after = ""
        while nodes := graph._reader.connection.read(page, after=after)[0][0]:
            for labels, node, edges in nodes:
                (label,) = set(labels) - {"Lexgraph"}
                yield node | {"label": label}
                yield from ((node["id"], *edge) for edge in edges)
            after = max(node["id"] for _, node, _ in nodes)

    return digest_of(items())


def import_into(server, graph_path):
    with lexgraph.open(graph_path) as graph, tempfile.TemporaryDirectory() as folder:
        server.admin(export(graph._reader, Path(folder)))


@contextmanager
def serving(graph_path, java_options="-XX:TieredStopAtLevel=1"):
    """A `lexgraph.Graph` on a server that holds this graph file and nothing else.

    A test's server stops before Java's optimising compiler has earned back its time, so that is left off.
    """
    large = Path(graph_path).stat().st_size > _LARGE
    server = _idle.pop() if _idle and not large else new_server()
    try:
        if large:
            import_into(server, graph_path)
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("JAVA_TOOL_OPTIONS", java_options)
            address = server.start(0, 0)
        if not large:
            with connect(address) as graph:
                graph.cypher("MATCH (n) DETACH DELETE n", write=True)
        push(graph_path, address)
        with connect(address) as graph:
            yield graph
    finally:
        if large:
            discard(server)
        else:
            _idle.append(server)


@atexit.register
def _discard_idle():
    while _idle:
        discard(_idle.pop())


@pytest.fixture(scope="session")
def neo4j_sample(sample_path):
    """The `sample` graph on a server. Do not change it."""
    with serving(sample_path) as graph:
        yield graph


@pytest.fixture(scope="session")
def neo4j_real(real_path):
    """The `real` graph on a server. Do not change it."""
    with serving(real_path) as graph:
        yield graph


@pytest.fixture
def neo4j_scratch(sample_path):
    """The `sample` graph on a server that the test may change."""
    with serving(sample_path) as graph:
        yield graph
