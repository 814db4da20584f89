"""Similarity, against NLTK."""

import random
import tempfile
from itertools import product
from math import log
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexgraph
from tests.fixtures.nltk import synset_id
from tests.helpers import wndb_writer

MEASURES = ("path", "wup", "lch", "res", "lin", "jcn")


def scores(graph, pairs, measure, **options):
    named = [(a.name(), b.name()) for a, b in pairs]
    return [row.score for row in graph.similarity(pairs=named, measure=measure, **options)]


def drawn(nltk30, count, *parts):
    rng = random.Random(7)
    pools = [sorted(nltk30.all_synsets(pos)) for pos in parts]
    return [(rng.choice(pools[0]), rng.choice(pools[-1])) for _ in range(count)]


@pytest.fixture(scope="module")
def nouns(nltk30):
    """Seeded pairs, and some close ones, where the measures have their corners."""
    pairs = drawn(nltk30, 10_000, "n")
    rng = random.Random(8)
    close = [(a, rng.choice(rng.choice(a.hypernym_paths()))) for a, _ in pairs[:1000]]
    return pairs + close + [(a, rng.choice(sorted(b.hyponyms()) or [b])) for a, b in close]


def test_path_and_leacock_chodorow_are_nltks(real, nouns):
    assert scores(real, nouns, "path") == [a.path_similarity(b) for a, b in nouns]
    assert scores(real, nouns, "lch") == pytest.approx([a.lch_similarity(b) for a, b in nouns])


def assert_wu_palmer_differs_only_where_nltk_is_inconsistent(real, pairs):
    differing = 0
    for (a, b), score in zip(pairs, scores(real, pairs, "wup"), strict=True):
        if score != pytest.approx(a.wup_similarity(b)):
            differing += 1
            assert score == pytest.approx(1.0 if a == b else b.wup_similarity(a)), (a, b)
    return differing


def test_wu_palmer_is_nltks(real, nouns):
    assert assert_wu_palmer_differs_only_where_nltk_is_inconsistent(real, nouns[:10_000]) <= 100
    assert_wu_palmer_differs_only_where_nltk_is_inconsistent(real, nouns[10_000:])


@pytest.mark.parametrize("parts", ["v", "vn", "a"])
def test_without_one_root_the_numbers_are_nltks_too(real, nltk30, parts):
    cycle = {nltk30.synset("restrain.v.01"), nltk30.synset("inhibit.v.04")}
    pairs = [
        p
        for p in drawn(nltk30, 1500, *parts)
        if all(cycle.isdisjoint(s._shortest_hypernym_paths(False)) for s in p)
    ]
    assert scores(real, pairs, "path") == [a.path_similarity(b) for a, b in pairs]
    assert_wu_palmer_differs_only_where_nltk_is_inconsistent(real, pairs)


@pytest.fixture(scope="module")
def weights(nltk30, data):
    """Tag counts plus one, summed up NLTK's taxonomy."""
    counts = {}
    for line in (data / "wordnet-3.0" / "index.sense").read_text().splitlines():
        key, offset, _, count = line.split()
        if "%1" in key:
            counts[int(offset)] = counts.get(int(offset), 0) + int(count)
    found = {}
    for synset in nltk30.all_synsets("n"):
        for above in synset._shortest_hypernym_paths(False):
            found[above.offset()] = found.get(above.offset(), 0) + counts[synset.offset()] + 1
    return found


@pytest.mark.parametrize("measure", ["res", "lin", "jcn"])
def test_information_content_is_nltks_from_the_same_counts(real, nouns, weights, measure, tmp_path):
    pairs = [(a, b) for a, b in nouns[9_000:] if a != b]

    def expected(counts):
        ic = {"n": counts | {0: counts[1740]}}
        return pytest.approx([getattr(a, f"{measure}_similarity")(b, ic) for a, b in pairs])

    assert scores(real, pairs, measure) == expected(weights)
    squared = {offset: weight**2 for offset, weight in weights.items()}
    lines = [f"{offset}n {weight}{' ROOT' * (offset == 1740)}" for offset, weight in squared.items()]
    (tmp_path / "ic.dat").write_text("\n".join(["wnver::made-up", *lines]))
    assert scores(real, pairs, measure, ic=tmp_path / "ic.dat") == expected(squared)


def test_counts_for_another_wordnet_are_refused(sample, tmp_path):
    (tmp_path / "ic.dat").write_text("wnver::made-up\n1740n 10 ROOT\n1930n 4\n")
    with pytest.raises(lexgraph.SourceError, match="not those of wn01"):
        sample.similarity("dog.n.01", "cat.n.01", measure="res", ic=tmp_path / "ic.dat")


@pytest.mark.parametrize("measure", MEASURES)
def test_every_measure_is_symmetric(real, nltk30, nouns, measure):
    pairs = nouns[9_500:] + drawn(nltk30, 500, "v") + [(nltk30.synset("buy.v.01"), nltk30.synset("cat.n.01"))]
    assert scores(real, pairs, measure) == scores(real, [(b, a) for a, b in pairs], measure)


def test_dog_and_cat(real):
    found = [real.similarity("dog.n.01", "cat.n.01", measure=measure)[0].score for measure in MEASURES[:3]]
    assert found == pytest.approx([0.2, 0.857143, 2.028148], abs=1e-6)
    assert real.similarity("dog.n.01", "dog.n.01", measure="wup")[0].score == 1.0
    assert real.shortest_path("dog.n.01", "cat.n.01")[0].length == 4
    assert [row.name for row in real.lowest_common_hypernyms("policeman.n.01", "chef.n.01")] == [
        "person.n.01"
    ]


def test_verbs_have_a_made_up_root_for_leacock_chodorow(sample):
    """The sample's verbs go two deep; the made-up root makes three, and joins sell and buy in 3 + 2 steps."""
    assert sample.similarity("sell.v.01", "buy.v.01", measure="lch")[0].score == pytest.approx(
        -log(6 / (2 * 3))
    )


def test_two_words_give_their_best_pair(real, nltk30):
    pairs = [(a, b) for a in nltk30.synsets("bank") for b in nltk30.synsets("shore") if a.pos() == b.pos()]
    (row,) = real.similarity("banks", "Shore")
    assert row.score == max(a.path_similarity(b) for a, b in pairs)
    assert (row.a, row.b) in {
        (synset_id(a), synset_id(b)) for a, b in pairs if a.path_similarity(b) == row.score
    }


def test_a_pair_with_an_unknown_word_keeps_its_row(sample):
    result = sample.similarity(pairs=[("dog", "cat"), ("dog", "zzz"), ("big", "dog.n.01")], measure="res")
    assert [row.score is None for row in result] == [False, True, True]
    assert "zzz" in result.notes[0]


@given(st.lists(st.sets(st.integers(0, 20), min_size=1, max_size=3), min_size=3, max_size=9))
def test_wu_palmer_and_path_follow_their_definitions_in_any_taxonomy(choices):
    """Word n takes its hypernyms from the words before it, so w0 is the one root."""
    up = nx.DiGraph((f"w{n}", f"w{p % n}") for n, chosen in enumerate(choices, 1) for p in sorted(chosen))
    steps = dict(nx.all_pairs_shortest_path_length(up))

    def apart(a, b):
        return min(steps[a][top] + steps[b][top] for top in steps[a].keys() & steps[b].keys())

    def wu_palmer(a, b):
        common = steps[a].keys() & steps[b].keys()
        subsumer = a if a == b else min(common, key=lambda s: (-steps[s]["w0"], s not in (a, b), s))
        depth = max(map(len, nx.all_simple_paths(up, subsumer, "w0")), default=1)
        return 2 * depth / (apart(a, subsumer) + apart(b, subsumer) + 2 * depth)

    pairs = list(product(up, up))
    names = [(f"{a}.n.01", f"{b}.n.01") for a, b in pairs]
    with tempfile.TemporaryDirectory() as folder:
        wndb_writer.write(Path(folder, "wn"), wndb_writer.taxonomy({word: list(up[word]) for word in up}))
        with lexgraph.load(Path(folder, "wn"), graph=Path(folder, "graph")) as g:
            for measure, formula in (("wup", wu_palmer), ("path", lambda a, b: 1 / (apart(a, b) + 1))):
                expected = [formula(a, b) for a, b in pairs]
                assert [row.score for row in g.similarity(pairs=names, measure=measure)] == expected
                assert [g.similarity(a, b, measure=measure)[0].score for a, b in names] == expected


@pytest.mark.parametrize(
    "pair", [("dog", float("nan")), (None, "cat"), {"a": "dog", "b": "cat"}, "ox", 1, ["dog"]]
)
def test_what_is_no_pair_is_refused(sample, pair):
    with pytest.raises(lexgraph.UsageError, match="Each of `pairs`"):
        sample.similarity(pairs=[("dog", "cat"), pair])


def test_a_row_stands_for_its_thing(sample):
    assert sample.similarity(sample.senses("dog")[0], "cat") == sample.similarity("dog.n.01", "cat")
