"""OntoNotes' sense groups."""

import re

import pytest

import lexgraph
from tests.helpers.support import assert_fits_schema, digest, findings

GIVE = """<?xml version="1.0" ?><!DOCTYPE inventory SYSTEM "inventory.dtd">
<inventory lemma="give-v">
  <sense group="1" n="1" name="let another have" type="">
    <examples>
      She gave him the ladder.
      We gave them soup.
    </examples>
    <mappings><wn version="3.0">1</wn><omega/><pb>give.01</pb><vn>give-13.1-1</vn><fn>Giving</fn></mappings>
  </sense>
  <sense group="1" n="8" name="bend under a load" type="">
    <examples/>
    <mappings>
      <wn version="3.0">2, 9</wn><wn version="2.0">1</wn><wn version="MAC">4b</wn>
      <omega/><pb>give.02,give.77</pb><vn>NM</vn><fn>NP</fn>
    </mappings>
  </sense>
  <WORD_META authors="nobody" sample_score="-"/>
</inventory>
"""


@pytest.fixture
def sources(files):
    """The sample, with its wordnet taken for release 3.0, and one inventory."""
    (files / "groups").mkdir()
    (files / "groups" / "give-v.xml").write_text(GIVE)
    verbnet = files / "verbnet" / "give-13.1.xml"
    text = re.sub(r' grouping="[^"]*"', "", verbnet.read_text())
    verbnet.write_text(text.replace('name="give"', 'name="give" grouping="give.01 give.05"'))
    return [files / name for name in ("verbnet", "propbank", "framenet", "groups")]


@pytest.fixture
def grouped(sources, files, load, tmp_path):
    load(files / "wordnet", name="wn30", graph=tmp_path / "g.lexgraph").close()
    return load(*sources, graph=tmp_path / "g.lexgraph", strict=True)


def test_a_group_passes_its_links_to_its_senses(grouped):
    assert_fits_schema(grouped)
    row = grouped.verb("give", inferred=False)[1]
    assert (row.rolesets, row.vn_classes, row.frames, row.inferred) == (["give.02"], [], [], [])
    assert {row.roleset for row in grouped.align("give-v.8")} == {"give.02"}
    assert {row.roleset for row in grouped.role_alignment("give-v.1")} == {"give.01"}
    assert "ontonotes" in grouped.align("give.01")[0].evidence[0]


def test_all_of_a_group_is_kept(grouped):
    assert grouped._reader.node("on:give-v.1")["examples"] == [
        "She gave him the ladder.",
        "We gave them soup.",
    ]
    assert {"wn MAC=4b", "authors=nobody"} < set(grouped._reader.node("on:give-v.8")["metadata"])
    counts = next(report.counts for report in grouped.check() if report.source == "ontonotes")
    assert counts["group to sense: waiting for WordNet 2.0"] == 1
    assert (
        "give 9"
        in findings(grouped, "no such sense")[-1].message + findings(grouped, "no such sense")[0].message
    )
    assert any("give.77" in found.message for found in findings(grouped, "no such roleset"))


def test_verbnets_grouping_resolves(grouped):
    assert grouped._reader.successors("vn:give-13.1-1/give", "IN_GROUP") == ["on:give-v.1"]
    assert ["give.05" in found.message for found in findings(grouped, "no such group")] == [True]


def test_removing_them_leaves_no_trace(grouped, sources, files, load, tmp_path):
    grouped.close()
    load(files / "wordnet", name="wn30", graph=tmp_path / "plain.lexgraph").close()
    with lexgraph.remove("ontonotes", graph=tmp_path / "g.lexgraph") as removed:
        assert digest(removed) == digest(load(*sources[:-1], graph=tmp_path / "plain.lexgraph"))


def test_the_real_files_have_their_counts(data, load):
    groups = list(load(data / "ontonotes-groups", strict=True)._reader.nodes("SenseGroup"))
    assert [sum(group["pos"] == pos for group in groups) for pos in "vn"] == [7_842, 8_287]
