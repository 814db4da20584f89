"""A push leaves the server holding exactly the graph file, and all that is the user's."""

import shutil
import threading
from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lexgraph
from lexgraph.loader.pipeline import Progress
from lexgraph.loader.stores.graphfile.reader import FileReader
from lexgraph.loader.stores.neo4j import push as pushing
from tests.fixtures.neo4j import address_of, environment, holds, serving, write_graph
from tests.helpers.intake import edit
from tests.helpers.support import digest, run

USERS = "MATCH (n) WHERE NOT n:Lexgraph AND NOT n:LexgraphState RETURN n ORDER BY n.id"


def push(path, graph, progress=None, **options):
    with closing(FileReader.open(path)) as file:
        return pushing.push(file, address_of(graph), progress or Progress(), **options)


def one(graph, statement):
    (row,) = graph.cypher(statement)
    return next(iter(row.values()))


@pytest.fixture
def path(sample_path, tmp_path):
    return shutil.copy(sample_path, tmp_path / "graph.lexgraph")


class At(Progress):
    """Acts once, when the push has sent some edges."""

    def __init__(self, action):
        self.actions = [action]

    def advance(self, title, size):
        if title == "Edges" and self.actions:
            self.actions.pop()()


def test_pushing_twice_commits_nothing(neo4j_scratch, path):
    def last_transaction():
        with neo4j_scratch._reader.connection.session() as session:
            session.run("RETURN 1").consume()
            return session.last_bookmarks().raw_values

    before = last_transaction()
    assert push(path, neo4j_scratch) == pushing.Pushed()
    assert last_transaction() == before
    lexgraph.remove("cili", graph=path).close()
    push(path, neo4j_scratch)
    assert last_transaction() != before


def test_a_changed_source_is_replaced_by_sending_what_differs(neo4j_scratch, path, files):
    edit(files / "propbank/frames/give.xml", b"bend under a load", b"bend under a load, sag")
    lexgraph.load(files / "propbank", graph=path, annotations=True).close()
    assert push(path, neo4j_scratch) == pushing.Pushed(nodes_written=1)
    assert holds(neo4j_scratch, path)
    assert [row.id for row in neo4j_scratch.search("sag")] == ["pb:give.02"]


def test_a_removed_source_goes_and_comes_back(neo4j_scratch, path, sample_path):
    assert "verbnet" in neo4j_scratch.stats()["sources"]
    done = run("remove", "verbnet", "--graph", path, "--neo4j", env=environment(neo4j_scratch))
    assert done.returncode == 0, done.stderr
    assert "verbnet" not in neo4j_scratch.stats()["sources"]
    assert one(neo4j_scratch, "MATCH (n:VNClass) RETURN count(n)") == 0
    assert holds(neo4j_scratch, path)
    push(sample_path, neo4j_scratch)
    assert holds(neo4j_scratch, sample_path)


def test_what_was_deleted_by_hand_is_put_back(neo4j_scratch, path):
    neo4j_scratch.cypher("MATCH (n:Lexgraph {id: 'fn:Giving'}) DETACH DELETE n", write=True)
    assert push(path, neo4j_scratch).nodes_written == 1
    assert holds(neo4j_scratch, path)


def test_an_edited_value_is_put_right_once_the_digests_are_cleared(neo4j_scratch, path):
    neo4j_scratch.cypher("MATCH (n:Lexgraph {id: 'fn:Giving'}) SET n.name = 'x', n.created = 'y'", write=True)
    neo4j_scratch.cypher("MATCH (s:LexgraphState) SET s.groups = '[]'", write=True)
    assert push(path, neo4j_scratch).nodes_written == 1
    assert holds(neo4j_scratch, path)


def test_users_nodes_are_never_changed_deleted_or_returned(neo4j_scratch, path, sample):
    g = neo4j_scratch
    g.cypher(
        """MATCH (ours:Lexgraph {id: 'fn:Giving'}), (unit:Lexgraph {id: 'pb:give.01'})
        CREATE (:Source {id: 'source:framenet', name: 'mine', resource: 'wordnet', title: 'Mine'}),
          (mine:Frame {id: 'fn:Giving', name: 'Giving', key: 'giving', source: 'framenet', definition: 'zebra'}),
          (unit)-[:MAPS_TO_FRAME {asserted_by: 'propbank', status: 'stated'}]->(mine)""",
        write=True,
    )
    before = g.cypher(USERS)
    assert digest(g) == digest(sample)
    assert g.stats() == sample.stats()
    assert g.show("Giving") == sample.show("Giving")
    assert g.role_alignment("give.01") == sample.role_alignment("give.01")
    assert g.search("zebra") == []
    lexgraph.remove("framenet", graph=path).close()
    push(path, g)
    assert holds(g, path)
    assert len(before) == 2
    assert g.cypher(USERS) == before
    assert one(g, "MATCH ({id: 'pb:give.01'})-[edge:MAPS_TO_FRAME]->() RETURN count(edge)") == 1


def test_users_edges_labels_and_properties_survive_a_changed_source(neo4j_scratch, path, files):
    g = neo4j_scratch
    g.cypher(
        """MATCH (a:Lexgraph {id: 'pb:give.02'}), (b:Lexgraph {id: 'pb:give.01#ARG0'})
        SET a:Checked, a.verdict = 'fine'
        CREATE (:Note)-[:ABOUT {mine: 1}]->(a), (a)-[:HAS_ROLE {mine: 2}]->(b),
               (a)-[:HAS_ROLE {mine: 3, asserted_by: 'me'}]->(b)""",
        write=True,
    )
    edit(files / "propbank/frames/give.xml", b"bend under a load", b"sag")
    (files / "propbank/frames/lend.xml").unlink()
    lexgraph.load(files / "propbank", graph=path, annotations=True).close()
    assert push(path, g).edges_deleted
    assert sorted(one(g, "MATCH ()-[edge]->() RETURN collect(edge.mine)")) == [1, 2, 3]
    assert one(g, "MATCH (n:Checked) RETURN [n.verdict, n.definition]") == ["fine", "sag"]
    g.cypher("MATCH (n:Checked) REMOVE n.verdict", write=True)
    assert holds(g, path)


@pytest.mark.parametrize(
    "drawn", ["(:Note)-[:ABOUT]->(frame)", "(frame)-[:ABOUT]->(word)", "(word)-[:EVOKES {by: 'me'}]->(frame)"]
)
def test_a_push_that_would_destroy_a_users_edge_says_so_first(neo4j_scratch, path, sample_path, drawn):
    g = neo4j_scratch
    ends = "MATCH (frame:Lexgraph {id: 'fn:Giving'}), (word:Lexgraph {id: 'lemma:en:v:give'})"
    g.cypher(f"{ends} CREATE {drawn}", write=True)
    lexgraph.remove("framenet", graph=path).close()
    with pytest.raises(
        lexgraph.Neo4jError, match=r"destroy 1 of your own edges \(\w+ at fn:Giving\).*--force"
    ):
        push(path, g)
    assert holds(g, sample_path)
    assert one(g, f"{ends} MATCH {drawn} RETURN count(*)") == 1
    done = run("neo4j", "push", "--force", "--graph", path, env=environment(g))
    assert done.returncode == 0
    assert "destroying 1 of your own edges" in done.stderr
    assert holds(g, path)


def test_a_connection_opened_earlier_refuses_a_graph_that_is_being_loaded(neo4j_scratch, path, sample_path):
    g, refused = neo4j_scratch, []
    lexgraph.remove("verbnet", graph=path).close()
    push(path, g)
    assert g.senses("dog")

    def ask():
        for call in (g.stats, lambda: g.senses("dog"), lambda: g._reader.run("RETURN 1", {}), g.to_networkx):
            with pytest.raises(lexgraph.Neo4jError, match="incomplete") as error:
                call()
            refused.append(error)
        assert "incomplete" in g.cypher("RETURN 1").notes[0]

    push(sample_path, g, At(ask))
    assert len(refused) == 4
    assert g.class_members("give-13.1")


def test_of_two_pushes_at_once_the_later_one_wins(neo4j_scratch, path, sample_path):
    lexgraph.remove("verbnet", graph=path).close()
    push(path, neo4j_scratch)

    def overtake():
        with neo4j_scratch._reader.connection.session() as session:  # let the batch under way end
            busy = "SHOW TRANSACTIONS YIELD currentQuery WHERE NOT currentQuery STARTS WITH 'SHOW' RETURN 1"
            while list(session.run(busy)):
                pass
        push(path, neo4j_scratch)

    with pytest.raises(lexgraph.Neo4jError, match="Another push"):
        push(sample_path, neo4j_scratch, At(overtake))
    assert holds(neo4j_scratch, path)


def test_a_deadlock_is_tried_again(neo4j_scratch):
    connection, both, tries = neo4j_scratch._reader.connection, threading.Barrier(2), []

    def lock(*node_ids):
        def work(tx):
            tries.append(node_ids)
            for node_id in node_ids:
                tx.run(
                    "MATCH (n:Lexgraph {id: $id}) SET n.locks = coalesce(n.locks, 0) + 1", id=node_id
                ).consume()
                if tries.count(node_ids) == 1 and node_id == node_ids[0]:
                    both.wait(60)

        connection.transact(work, write=True)

    other = threading.Thread(target=lock, args=("fn:Giving", "pb:give.01"))
    other.start()
    lock("pb:give.01", "fn:Giving")
    other.join()
    assert len(tries) > 2
    assert one(neo4j_scratch, "MATCH (n) RETURN collect(n.locks)") == [2, 2]


def test_a_newer_format_is_refused_and_left_alone(neo4j_scratch, path):
    g = neo4j_scratch
    assert g.senses("dog")
    with g._reader.connection.session(write=True) as session:
        session.run("MATCH (state:LexgraphState) SET state.format = 99").consume()
        try:
            for call in (g.stats, lambda: push(path, g, force=True), lambda: g.cypher("RETURN 1")):
                with pytest.raises(lexgraph.Neo4jError, match=r"newer lexgraph \(format 99"):
                    call()
        finally:
            assert session.run("MATCH (s:LexgraphState) WITH s, s.format AS f DELETE s RETURN f").value() == [
                99
            ]
    with pytest.raises(lexgraph.Neo4jError, match="no graph"):
        g.stats()


def test_a_key_too_long_to_index_is_refused_before_any_change(neo4j_scratch, sample_path, tmp_path):
    node = {"id": "x", "label": "Frame", "name": "x", "key": "é" * 4100, "source": "framenet"}
    with pytest.raises(lexgraph.LimitError, match="8,000 bytes"):
        push(write_graph(tmp_path / "long.lexgraph", [node]), neo4j_scratch)
    assert holds(neo4j_scratch, sample_path)


def test_an_index_made_for_another_schema_is_rebuilt(neo4j_scratch, path, sample):
    g = neo4j_scratch
    g.cypher("DROP INDEX lexgraph_text", write=True)
    g.cypher("CREATE FULLTEXT INDEX lexgraph_text FOR (n:Frame) ON EACH [n.name]", write=True)
    push(path, g)
    assert {row.id for row in g.search("money")} == {row.id for row in sample.search("money")} != set()


TEXT = st.text(max_size=8)
IDS = ["a", "b'", 'c"', "d\\", "é", " f "]
NODES = st.lists(
    st.fixed_dictionaries(
        {
            "id": st.sampled_from(IDS),
            "label": st.sampled_from(["Synset", "Frame"]),
            "name": TEXT,
            "source": st.sampled_from(["one", "two"]),
        },
        optional={
            "definition": TEXT,
            "examples": st.lists(TEXT, min_size=1, max_size=3),
            "key": st.just("k"),
        },
    ),
    min_size=1,
    unique_by=lambda node: node["id"],
)
TYPES = st.sampled_from(["HYPERNYM", "two words", "a`b", "x\\u0060]->(b) DELETE b //", "$p", "\\", "é\n"])


@st.composite
def graphs(draw):
    nodes = draw(NODES)
    end = st.sampled_from([node["id"] for node in nodes])
    props = st.fixed_dictionaries(
        {"asserted_by": st.sampled_from(["one", "two"])},
        optional={"repeats": st.integers(-(2**63), 2**63 - 1), "confidence": st.floats(0, 1)},
    )
    return nodes, draw(st.lists(st.tuples(end, TYPES, end, props), max_size=6))


def test_any_graph_replaces_any_other(sample_path, tmp_path, monkeypatch):
    monkeypatch.setattr(pushing, "BATCH", 3)

    @settings(max_examples=25)
    @given(graphs())
    def check(graph):
        path = write_graph(tmp_path / "any.lexgraph", *graph)
        push(path, g)
        assert holds(g, path)

    with serving(write_graph(tmp_path / "empty.lexgraph", [])) as g:
        check()
