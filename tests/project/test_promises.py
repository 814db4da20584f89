"""A program written against a release keeps working, and a graph stored with one keeps opening."""

import json
import lzma

import pytest

import lexgraph
from lexgraph.loader.stores.graphfile import layout
from tests.fixtures.neo4j import restore, serving
from tests.helpers import surface
from tests.helpers.support import ROOT, SAMPLE

STORED = ROOT / "tests" / "stored"
every_format = pytest.mark.parametrize("version", range(1, layout.FORMAT_VERSION + 1))


def test_nothing_promised_is_gone(sample):
    assert not surface.promised() - surface.surface(sample)


def test_nothing_is_public_by_accident(sample):
    assert not surface.surface(sample) - surface.promised(), (
        "if it is meant, run `python -m tests.helpers.surface`"
    )


def held(version):
    """All that a Neo4j database held after a push of the stored graph."""
    return json.loads(lzma.decompress((STORED / f"format-{version}.neo4j.json.xz").read_bytes()))


def assert_whole(graph, version):
    dump, view = held(version), graph.to_networkx()
    ours = [node for node in dump["nodes"] if "Lexgraph" in node["labels"]]
    assert len(view) == len(ours) and view.number_of_edges() == len(dump["edges"])
    for node in ours:
        (label,) = set(node["labels"]) - {"Lexgraph"}
        assert view.nodes[node["props"]["id"]].items() >= (node["props"] | {"label": label}).items()
    for edge in dump["edges"]:
        expected = (edge["props"] | {"type": edge["type"]}).items()
        assert any(found.items() >= expected for found in view[edge["src"]][edge["dst"]].values())
    assert [row.length for row in graph.hypernym_paths("dog.n.01")] == [6, 5]
    assert [row.fe for row in graph.role_alignment("give.01")] == ["Donor", "Theme", "Recipient"]


@pytest.fixture
def stored(version, tmp_path):
    path = tmp_path / "stored.lexgraph"
    path.write_bytes(lzma.decompress((STORED / f"format-{version}.lexgraph.xz").read_bytes()))
    return path


@every_format
def test_a_stored_file_opens_whole(stored, version):
    with lexgraph.open(stored) as graph:
        assert_whole(graph, version)
        assert next(report for report in graph.check() if report.source == "verbnet").counts["classes"] == 4


@every_format
def test_a_stored_files_references_still_link(stored):
    lexgraph.remove("framenet", "wn01", graph=stored).close()
    with lexgraph.load(SAMPLE / "framenet", SAMPLE / "wordnet", graph=stored) as graph:
        assert graph.verb("give")[0].frames == ["Giving"]
        assert graph.role_alignment("give.01")[0].fe == "Donor"
        assert "cane" in [row.lemma for row in graph.translate("dog.n.01", lang="it")]


@every_format
@pytest.mark.server
def test_a_stored_database_opens_whole(sample_path, version):
    dump = held(version)
    with serving(sample_path) as server:
        restore(server, dump)
        assert_whole(server, version)
