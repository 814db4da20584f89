"""Users' own statements, and what a connection that fails has to say."""

import csv
import io
import socket
import time

import orjson
import pytest

import lexgraph
from tests.fixtures.neo4j import address_of, environment
from tests.helpers.support import SAMPLE, run, run_json

ROLES = "MATCH (:Lexgraph {id: $id})-[:HAS_ROLE]->(r) RETURN r.name, r.position AS n ORDER BY n LIMIT $most"


def test_parameters_and_every_format(neo4j_sample):
    def printed(format):
        arguments = ["cypher", ROLES, "-p", "id=pb:give.01", "--param", "most=2", "--format", format]
        return run(*arguments, env=environment(neo4j_sample)).stdout

    rows = [{"r.name": "ARG0", "n": 1}, {"r.name": "ARG1", "n": 2}]
    assert orjson.loads(printed("json")) == rows
    assert list(map(orjson.loads, printed("jsonl").splitlines())) == rows
    assert list(csv.reader(io.StringIO(printed("csv")))) == [["r.name", "n"], ["ARG0", "1"], ["ARG1", "2"]]
    assert printed("table").split() == ["r.name", "n", "ARG0", "1", "ARG1", "2"]


def test_a_statement_on_standard_input_and_a_parameter_that_stays_text(neo4j_sample):
    text = "'}) DETACH DELETE n // é"
    found = run_json(
        "cypher", "-", "-p", f"t={text}", input="RETURN $t AS t;\n", env=environment(neo4j_sample)
    )
    assert found == [{"t": text}]


def test_values_are_plain(neo4j_sample, sample):
    result = neo4j_sample.cypher(
        """MATCH path = (:Lexgraph {id: 'fn:Giving'})-[:HAS_FE]->({name: 'Donor'})
        RETURN path, date('2020-01-02') AS day, duration('P1D') AS span, point({x: 1, y: 2}) AS at, '<b>' AS keys"""
    )
    frame, fe = sample._reader.node("fn:Giving"), sample._reader.node("fn:Giving#Donor")
    assert result == [
        {
            "path": [frame, {"type": "HAS_FE", "asserted_by": "framenet"}, fe],
            "day": "2020-01-02",
            "span": "P1D",
            "at": {"srid": 7203, "x": 1.0, "y": 2.0},
            "keys": "<b>",
        }
    ]
    assert list(result.to_pandas().columns) == ["path", "day", "span", "at", "keys"]
    assert "<td>&lt;b&gt;</td>" in result._repr_html_()


@pytest.mark.parametrize(
    "statement",
    [
        "CREATE (:Note)",
        "MATCH (n:Lexgraph {id: 'fn:Giving'}) SET n.name = 'x'",
        "CALL () { CREATE (:Note) } IN TRANSACTIONS",
        "CREATE INDEX mine FOR (n:Note) ON (n.x)",
        "CREATE USER someone SET PASSWORD 'long enough'",
    ],
)
def test_writing_is_refused_unless_asked_for(neo4j_sample, statement):
    with pytest.raises(lexgraph.UsageError, match="--write"):
        neo4j_sample.cypher(statement)


def test_writing_when_asked(neo4j_scratch):
    done = run("cypher", "CREATE (:Note {text: 'mine'})", "--write", env=environment(neo4j_scratch))
    assert (done.returncode, done.stdout) == (0, "")
    assert "nodes created: 1" in done.stderr.lower()
    assert neo4j_scratch.cypher("MATCH (n:Note) RETURN n") == [{"n": {"labels": ["Note"], "text": "mine"}}]


def test_wrong_calls(neo4j_sample, sample):
    with pytest.raises(lexgraph.Neo4jError, match="line 1, column"):
        neo4j_sample.cypher("MATCH (n RETURN n")
    for call in (
        lambda: neo4j_sample.cypher(" "),
        lambda: neo4j_sample.cypher("RETURN $x", {"x": object()}),
        lambda: neo4j_sample.to_neo4j(),
        lambda: sample.cypher("RETURN 1"),
    ):
        with pytest.raises(lexgraph.UsageError):
            call()
    assert neo4j_sample.cypher("RETURN 1 AS one") == [{"one": 1}]
    assert run("cypher", "RETURN $x", "-p", "x", env=environment(neo4j_sample)).returncode == 2


@pytest.fixture
def deaf():
    """A port that is ours, and on which nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"NEO4J_URI": "bolt://127.0.0.1:{deaf}"}, "No Neo4j server answers"),
        ({"NEO4J_URI": "neo4j://127.0.0.1:{deaf}"}, "No Neo4j server answers"),
        ({"NEO4J_URI": "neo4j+s://127.0.0.1:{port}"}, "encrypt"),
        ({"NEO4J_URI": "bolt://neo4j:{password}@127.0.0.1:{port}"}, "cannot hold a user or a password"),
        ({"NEO4J_URI": "127.0.0.1:{port}"}, "no Neo4j address"),
        ({"NEO4J_PASSWORD": "not {password}"}, "refused the password"),
        ({"NEO4J_PASSWORD": ""}, "wants a password"),
        ({"NEO4J_DATABASE": "other"}, "no database 'other'"),
        ({"NEO4J_URI": "neo4j://127.0.0.1:{port}", "NEO4J_DATABASE": "other"}, "no database 'other'"),
    ],
)
def test_a_server_that_cannot_be_used_is_one_line_before_any_loading(
    neo4j_sample, deaf, tmp_path, change, told
):
    address = address_of(neo4j_sample)
    values = {"deaf": deaf, "port": address.uri.rpartition(":")[2], "password": address.password}
    env = address.environment() | {name: value.format(**values) for name, value in change.items()}
    start = time.monotonic()
    done = run("load", SAMPLE, "--graph", tmp_path / "g.lexgraph", "--neo4j", env=env)
    assert time.monotonic() - start < 25, "the driver's own retries would take 30 s"
    assert done.returncode in (1, 2)
    assert told in done.stderr
    assert done.stderr.count("\n") == 1
    assert address.password not in done.stdout + done.stderr + repr(address)
    assert not list(tmp_path.iterdir())
