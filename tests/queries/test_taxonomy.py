"""The taxonomy queries, against NLTK and, on random graphs with cycles, against NetworkX."""

import random
import tempfile
from itertools import pairwise
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexgraph
from tests.fixtures.nltk import synset_id
from tests.helpers import wndb_writer


def names(rows):
    return {row.name() if callable(row.name) else row.name for row in rows}


@pytest.fixture(scope="module")
def nouns(nltk30):
    return random.Random(3).sample(sorted(nltk30.all_synsets("n")), 300)


def up(synset):
    return synset.hypernyms() + synset.instance_hypernyms()


def down(synset):
    return synset.hyponyms() + synset.instance_hyponyms()


@pytest.mark.filterwarnings("ignore:Discarded redundant search")
def test_against_nltk(real, nouns):
    for synset, other in pairwise(nouns):
        one = synset_id(synset)
        assert names(real.ancestors(one)) == names(synset.closure(up))
        assert names(real.ancestors(one, depth=2)) == names(synset.closure(up, depth=2))
        assert names(real.descendants(one)) == names(synset.closure(down))
        assert names(real.siblings(one)) == {s.name() for p in up(synset) for s in down(p)} - {synset.name()}
        assert names(real.roots(one)) == names(synset.root_hypernyms())
        assert [(row.min_depth, row.max_depth) for row in real.depth(one)] == [
            (synset.min_depth(), synset.max_depth())
        ]
        assert names(real.lowest_common_hypernyms(one, other.name())) == names(
            synset.lowest_common_hypernyms(other)
        )
        assert real.shortest_path(one, other.name())[0].length == synset.shortest_path_distance(other)
        assert names(real.closure(one, "holo_part")) == names(synset.closure(lambda s: s.part_holonyms()))
        line = [synset, *synset.closure(up)]
        parts = [p for s in line for p in s.part_meronyms() + s.member_meronyms() + s.substance_meronyms()]
        assert names(real.parts(one)) == names(parts)
        wholes = synset.part_holonyms() + synset.member_holonyms() + synset.substance_holonyms()
        assert names(real.wholes(one, inherited=False)) == names(wholes)


@pytest.mark.parametrize("word", ["good", "give", "snore", "light"])
def test_word_relations_against_nltk(real, nltk30, word):
    lemmas = nltk30.lemmas(word)
    assert {row.lemma for row in real.antonyms(word)} == {
        a.name() for lemma in lemmas for a in lemma.antonyms()
    }
    others = {other.name() for lemma in lemmas for other in lemma.synset().lemmas() if other != lemma}
    assert {row.lemma.replace(" ", "_") for row in real.synonyms(word)} == others
    derived = {form.name() for lemma in lemmas for form in lemma.derivationally_related_forms()}
    assert derived <= {row.lemma for row in real.derivations(word)}
    entailed = [other for lemma in lemmas for other in lemma.synset().entailments() + lemma.synset().causes()]
    assert names(real.entailments(word)) == names(entailed)


def test_whole_wordnet_statistics(real, nltk30):
    verbs = list(nltk30.all_synsets("v"))
    assert names(real.all_roots(pos="v")) == {s.name() for s in verbs if down(s) and not up(s)}
    single = sum(len(pos["v"]) == 1 for pos in nltk30._lemma_pos_offset_map.values() if "v" in pos)
    assert [row.lemmas for row in real.polysemy() if (row.pos, row.senses) == ("v", 1)] == [single]
    deep = sum(synset.min_depth() == 9 for synset in nltk30.all_synsets("n"))
    assert [row.synsets for row in real.depth_distribution() if (row.pos, row.depth) == ("n", 9)] == [deep]
    counts = {row.relation: (row.semantic, row.lexical) for row in real.relation_counts()}
    assert counts["hypernym"] == (89_089, 0)
    assert counts["antonym"] == (
        0,
        sum(len(lemma.antonyms()) for s in nltk30.all_synsets() for lemma in s.lemmas()),
    )


@given(st.sets(st.tuples(st.integers(0, 6), st.integers(0, 6)), max_size=12))
def test_any_graph_even_with_cycles(edges):
    expected = nx.DiGraph((f"w{low}", f"w{high}") for low, high in sorted(edges))
    expected.add_nodes_from(["w0", "w1"])
    with tempfile.TemporaryDirectory() as folder:
        wndb_writer.write(Path(folder, "wn"), wndb_writer.taxonomy({w: list(expected[w]) for w in expected}))
        with lexgraph.load(Path(folder, "wn"), graph=Path(folder, "graph")) as g:
            longest = 0
            for word in expected:
                simple = [[word]] + [
                    p for top in expected if top != word for p in nx.all_simple_paths(expected, word, top)
                ]
                whole = sorted(path for path in simple if set(expected[path[-1]]) <= set(path))
                assert sorted([name[:2] for name in row.names] for row in g.hypernym_paths(word)) == whole
                assert g.depth(word)[0].max_depth == max(map(len, simple)) - 1
                longest = max(longest, g.depth(word)[0].max_depth)
                distances = nx.single_source_shortest_path_length(expected, word)
                assert {row.name[:2]: row.distance for row in g.ancestors(word)} | {word: 0} == distances
                assert g.is_a(word, "w0")[0].distance == distances.get("w0")
                node = g.nx.nodes[g.senses(word)[0].synset]
                assert node.get("weight", 1) == len(nx.ancestors(expected, word)) + 1
                for measure in ("path", "wup", "lin"):
                    there, back = g.similarity(pairs=[(word, "w1"), ("w1", word)], measure=measure)
                    assert there.score == back.score
            assert g.nx.nodes["source:wn01"]["taxonomy_depths"] == [longest]


def test_an_answer_of_no_is_false(sample):
    assert sample.is_a("dog.n.01", "animal.n.01") and not sample.is_a("animal.n.01", "dog.n.01")


@pytest.mark.parametrize("method", ["senses", "ancestors", "hypernym_paths", "draw"])
def test_nothing_is_no_name(sample, method):
    for thing in (None, float("nan"), object()):
        with pytest.raises(lexgraph.UsageError, match="Expected a name"):
            getattr(sample, method)(thing)


def test_a_relation_is_named_in_any_case_and_number(sample):
    assert sample.related("dog.n.01", "HYPONYMS") == sample.related("dog.n.01", "hyponym") != []


def test_show_refuses_a_limit_below_one(sample):
    with pytest.raises(lexgraph.UsageError, match="from 1 up"):
        sample.show("dog", limit=-1)
