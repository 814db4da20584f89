"""The server's reader against the graph file's."""

import multiprocessing
import random

import pytest

import lexgraph
from lexgraph.loader.stores.neo4j import reader
from tests.fixtures.neo4j import address_of, environment, plan
from tests.helpers.support import digest, run_json


def unordered(items):
    return sorted(repr(sorted(item.items()) if isinstance(item, dict) else item) for item in items)


def flat(edges):
    return sorted((*edge[:3], repr(sorted(edge.props.items()))) for edge in edges)


def test_the_sample_arrives_whole(neo4j_sample, sample):
    assert digest(neo4j_sample) == digest(sample)


def test_nodes_and_their_edges_read_alike(neo4j_sample, sample):
    ours, file = neo4j_sample._reader, sample._reader
    node_ids = sorted(file.node_ids())
    assert sorted(ours.node_ids()) == node_ids
    for node_id in [*random.Random(1).sample(node_ids, 40), "lemma:en:v:give", "no such node"]:
        assert ours.get(node_id) == file.get(node_id)
        for types in ((), ("HYPERNYM", "HAS_SENSE", "odd ` type")):
            assert flat(ours.out(node_id, *types)) == flat(file.out(node_id, *types))
            assert flat(ours.into(node_id, *types)) == flat(file.into(node_id, *types))


def test_batches_and_scans_read_alike(neo4j_sample, sample, monkeypatch):
    monkeypatch.setattr(reader, "_AT_ONCE", 100)
    ours, file = neo4j_sample._reader, sample._reader
    node_ids, keys = [*file.node_ids(), "no such node"], [*file.keys(), "no such key"]
    assert ours.get_many(node_ids) == file.get_many(node_ids)
    assert unordered(ours.find_many(keys)) == unordered(file.find_many(keys))
    assert unordered(ours.find("give")) == unordered(file.find("give"))
    assert {k: sorted(v) for k, v in ours.successors_many(node_ids, "HYPERNYM").items()} == {
        k: sorted(v) for k, v in file.successors_many(node_ids, "HYPERNYM").items()
    }
    assert sorted(ours.keys("Lemma", "Frame", "ILI")) == sorted(file.keys("Lemma", "Frame", "ILI"))
    assert unordered(ours.nodes("Frame", "Roleset")) == unordered(file.nodes("Frame", "Roleset"))
    assert flat(ours.edges("NAMES", "EVOKES")) == flat(file.edges("NAMES", "EVOKES"))
    assert ours.sources == file.sources
    assert neo4j_sample.stats() == sample.stats()


@pytest.mark.parametrize("words", [["money"], ["somebody", "have"], ["anim"]])
def test_mentioning_misses_nothing_and_leaves_out_much(neo4j_sample, sample, words):
    synsets = list(sample._reader.nodes("Synset"))
    expected = {n["id"] for n in synsets if all(word in n.get("definition", "").lower() for word in words)}
    found = {node["id"] for node in neo4j_sample._reader.mentioning(words, "Synset")}
    assert expected
    assert expected <= found < {node["id"] for node in synsets}


def test_look_ups_use_an_index(neo4j_real, monkeypatch):
    g, seen = neo4j_real._reader, []
    g.check()
    read = g.connection.read
    monkeypatch.setattr(g.connection, "read", lambda s, **given: seen.append((s, given)) or read(s, **given))
    dog = "wn30:02084071-n"
    g.get(dog), g.get_many([dog]), g.find("dog"), g.find_many(["dog"])
    g.out(dog), g.into(dog, "HYPERNYM"), g.out(dog, "ANTONYM"), g.successors_many([dog], "HYPERNYM")
    assert len(seen) == 8
    for statement, given in seen:
        assert plan(neo4j_real, statement, given)[1] < 500, statement


def test_a_subgraph_has_what_is_ours_however_it_is_nested(neo4j_scratch):
    g = neo4j_scratch
    g.cypher(
        "MATCH (f:Lexgraph {id: 'fn:Giving'}) CREATE (:Frame {id: 'x'})-[:LIKES]->(f)-[:MINE]->(f)",
        write=True,
    )
    nodes, edges = g._reader.subgraph(
        """MATCH path = (:Frame)-[:LIKES]->(f)-[:MINE]->(), (f)-[edge:HAS_FE]->({name: $fe})
        RETURN path, {deep: [edge]}, 1""",
        {"fe": "Donor"},
    )
    assert {node["id"]: node["label"] for node in nodes} == {"fn:Giving": "Frame", "fn:Giving#Donor": "FE"}
    assert edges == [("fn:Giving", "HAS_FE", "fn:Giving#Donor", {"asserted_by": "framenet"})]


def test_a_query_that_takes_too_long_is_stopped(neo4j_sample, monkeypatch):
    monkeypatch.setattr(reader, "QUERY_SECONDS", 0.2)
    with pytest.raises(lexgraph.LimitError, match="ran out of time"):
        neo4j_sample._reader.run(
            "UNWIND range(1, 40000) AS a UNWIND range(1, 40000) AS b RETURN sum(a % b)", {}
        )


def test_a_query_cannot_write(neo4j_sample):
    with pytest.raises(lexgraph.UsageError):
        neo4j_sample._reader.run("CREATE (:Stray)", {})


def test_a_forked_process_has_a_connection_of_its_own(neo4j_sample):
    def ask():
        return neo4j_sample.cypher("SHOW TRANSACTIONS YIELD connectionId")[0]["connectionId"]

    context, ours = multiprocessing.get_context("fork"), ask()
    answers = context.Queue()
    child = context.Process(target=lambda: answers.put(ask()))
    child.start()
    assert answers.get(timeout=60) != ours
    child.join()
    assert ask() == ours


def test_a_routing_address_and_a_database_name(neo4j_sample, sample):
    address = address_of(neo4j_sample)
    uri = address.uri.replace("bolt", "neo4j")
    with lexgraph.connect(uri, username="neo4j", password=address.password, database="neo4j") as g:
        assert g.hypernym_paths("dog.n.01") == sample.hypernym_paths("dog.n.01")
    with pytest.raises(lexgraph.Neo4jError, match="closed"):
        g.stats()


@pytest.mark.parametrize("command", [["stats"], ["show", "give"], ["query", "role-alignment", "give.01"]])
def test_commands_print_the_same(neo4j_sample, sample_path, command):
    expected = run_json(*command, "--graph", sample_path)
    assert expected
    assert run_json(*command, "--neo4j", env=environment(neo4j_sample)) == expected
