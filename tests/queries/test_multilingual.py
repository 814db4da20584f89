"""Several wordnets in one graph."""

import pytest

import lexgraph
from lexgraph.queries.core.session import Session
from lexgraph.queries.library import QUERIES
from tests.fixtures.neo4j import serving
from tests.helpers.gwn_samples import BASE, EVERYTHING, EXTENSION, SWEDISH
from tests.helpers.gwn_writer import entry, lexicon, synset, write_lmf
from tests.helpers.parity import assert_no_label_scan
from tests.helpers.support import SAMPLE, run_json
from tests.helpers.tables import select

DOG, OEWN_DOG = "wn30:02084071-n", "oewn-2024:oewn-02086723-n"
CANE, GOU = "omw-it-2.0:omw-it-02084071-n", "omw-cmn-2.0:omw-cmn-02084071-n"


def sources(ids):
    return {node.partition(":")[0] for node in ids}


def test_translation_goes_through_interlingual_ids(world):
    assert ("cane", CANE) in [(row.lemma, row.synset) for row in world.translate("dog.n.01", lang="it")]
    assert "狗" in [row.lemma for row in world.translate(OEWN_DOG, lang="zh")]
    assert "狗" in [row.lemma for row in world.translate("cane", lang="cmn", lexicon="omw-it")]
    assert "cane" in [row.lemma for row in world.translate("dog%1:05:00::", lang="ita")]
    assert [row.lemma for row in world.translate(GOU, lang="en")] == [
        "dog",
        "domestic dog",
        "Canis familiaris",
    ]


def test_a_word_of_two_languages_is_read_in_the_one_that_is_not_the_target(world):
    assert DOG in [row.synset for row in world.translate("cane", lang="en")]
    assert sources(row.original for row in world.translate("cane", lang="it")) == {"wn30"}
    assert "also in omw-it-2.0" in world.translate("cane", lang="zh").notes[0]


def test_a_synset_or_sense_in_another_release(world):
    assert [(row.id, row.via) for row in world.counterparts("dog.n.01")] == [
        (OEWN_DOG, "ili"),
        ("wn31:02086723-n", "ili"),
    ]
    assert [row.id for row in world.counterparts(OEWN_DOG, to="wordnet:3.0")] == [DOG]
    assert [(row.id, row.via) for row in world.counterparts("give%2:40:03::", to="oewn")] == [
        ("oewn-2024:oewn-give__2.40.03..", "sense key")
    ]


def test_an_offset_in_two_releases_is_no_bridge(world):
    shared = [
        offset
        for (offset,) in select(
            world,
            """SELECT substr(a.id, 6) FROM nodes a JOIN nodes b ON b.id = 'wn31:' || substr(a.id, 6)
            WHERE a.id > 'wn30:' AND a.id < 'wn30:01' AND a.label = 'Synset'
            AND json_extract(a.props, '$.lemmas[0]') != json_extract(b.props, '$.lemmas[0]')
            AND json_extract(a.props, '$.definition') != json_extract(b.props, '$.definition')""",
        )
    ]
    assert shared
    for offset in shared:
        assert f"wn31:{offset}" not in [row.id for row in world.counterparts(f"wn30:{offset}")]


@pytest.mark.parametrize(("word", "lang", "own"), [("cane", "it", CANE), ("狗", None, GOU)])
def test_a_wordnet_without_relations_borrows_a_taxonomy(world, word, lang, own):
    paths = world.hypernym_paths(word, lang=lang)
    assert [row.path for row in paths if row.path[0] == own] == [
        [own, *row.path[1:]] for row in world.hypernym_paths(DOG)
    ]
    assert any("borrows wn30's" in note for note in paths.notes)


def test_similarity_with_a_borrowed_taxonomy(world):
    cat = world.translate("cat.n.01", lang="it")[0].synset
    for a, b in ((CANE, cat), (GOU, cat), (GOU, "cat.n.01")):
        assert world.similarity(a, b, measure="path")[0].score == pytest.approx(0.2)
        assert world.similarity(a, b, measure="wup")[0].score == pytest.approx(0.857143)
    assert max(row.score or 0 for row in world.similarity("cane", "gatto", measure="path", lang="it")) >= 0.2
    assert [row.name for row in world.lowest_common_hypernyms(CANE, cat)] == ["carnivore.n.01"]


def test_dare_reaches_the_roles_of_give(world, sample):
    for graph in (world, sample):
        found = {
            (row.roleset, row.role, row.vn_role, row.fe) for row in graph.role_alignment("dare", lang="it")
        }
        assert ("give.01", "ARG0", "Agent", "Donor") in found


@pytest.mark.parametrize(
    ("choice", "source"),
    [
        ({}, "wn30"),
        ({"lexicon": "oewn"}, "oewn-2024"),
        ({"lexicon": "oewn:2024"}, "oewn-2024"),
        ({"lexicon": "wn31"}, "wn31"),
    ],
)
def test_a_path_stays_in_the_chosen_wordnet(world, choice, source):
    assert sources(node for row in world.hypernym_paths("cat", **choice) for node in row.path) == {source}
    assert "feline" in world.senses("cat", **choice)[0].definition
    assert sources(row.id for row in world.using(**choice).related("dog.n.01", "hyponym")) == {source}


def test_two_english_wordnets_are_not_compared(world):
    assert world.similarity(OEWN_DOG, "cat.n.01", measure="path")[0].score is None


def test_a_name_of_a_later_wordnet_does_not_hide_the_default(world):
    assert world._reader.find("auto.n.01")[0]["source"] == "omw-it-2.0"
    assert {row.name for row in world.senses("auto.n.01")} == {"car.n.01"}


def test_verbnet_links_to_each_english_wordnet(world):
    senses = world._reader.successors("vn:give-13.1-1/give", "MAPS_TO_SENSE")
    assert sources(senses) == {"wn30", "wn31", "oewn-2024"} and "oewn-2024:oewn-give__2.40.03.." in senses


def test_an_unknown_choice_lists_what_is_loaded(sample):
    with pytest.raises(lexgraph.NotFoundError, match=r"sample-it-0\.1 \(it\)"):
        sample.translate("dog", lang="fi")
    with pytest.raises(lexgraph.NotFoundError, match="Did you mean gatto"):
        sample.translate("gattoo")


def test_suggestions_keep_to_the_language(sample):
    def suggested(text, lang):
        with pytest.raises(lexgraph.NotFoundError) as caught:
            sample.hypernym_paths(text, lang=lang)
        return set(caught.value.suggestions)

    assert {"cat", "cane"} <= suggested("cate", None)
    assert "cat" in suggested("cate", "en") - suggested("cate", "it")
    assert "cane" in suggested("cate", "it") - suggested("cate", "en")
    assert "cane.n.01" in suggested("cate.n.01", "it") - suggested("cate.n.01", "en")


def test_the_command_line(sample_path):
    rows = run_json("query", "translate", "cats", "--lang", "it", "--graph", sample_path)
    assert [(row["lemma"], row["synset"]) for row in rows] == [
        (word, "sample-it-0.1:sample-it-12-n") for word in ("gatto", "micio")
    ]


def test_without_interlingual_ids_the_cure_is_named(load):
    graph = load(SAMPLE / "wordnet", SAMPLE / "italian")
    for result in (
        graph.translate("dog", lang="it"),
        graph.translate("gatto"),
        graph.hypernym_paths("gatto"),
    ):
        assert any("cili" in note for note in result.notes)


LATER = lexicon(
    entry("dog", '<Sense id="n-dog__1.05.00.." synset="n-1"/>', '<Sense id="n-dog__1.18.07.." synset="n-2"/>')
    + entry("cat", '<Sense id="n-cat__1.05.00.." synset="n-3"/>')
    + entry("gift", "n-4")
    + synset("n-1", ili="i900010", hypernym="n-0")
    + synset("n-2", ili="i900023")
    + synset("n-3", ili="in", hypernym="n-0")
    + synset("n-4", ili="i900027")
    + synset("n-0"),
    "n",
    "10.0",
)
GERMAN = lexicon(
    entry("geben", "de-1", pos="v")
    + synset("de-1", pos="v", ili="i900030", hypernym="de-0")
    + synset("de-0", pos="v"),
    "de",
    language="de",
)


@pytest.fixture(scope="module")
def many_path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("many")
    earlier = LATER.replace('version="10.0"', 'version="9.0"')
    write_lmf(folder / "a.xml", EVERYTHING.replace('id="t" ', 'id="all" '), SWEDISH, LATER, GERMAN)
    write_lmf(folder / "b.xml", BASE, earlier)
    write_lmf(folder / "c.xml", EXTENSION)
    lexgraph.load(SAMPLE, folder, graph=folder / "many.lexgraph").close()
    return folder / "many.lexgraph"


@pytest.fixture(scope="module")
def many(many_path):
    with lexgraph.open(many_path) as graph:
        yield graph


def test_the_latest_release_is_tried_first(many):
    assert sources(row.id for row in many.senses("dog", lexicon="n")) == {"n-10.0"}


def test_each_bridge_stands_in_for_the_other(many):
    def across(thing):
        return [(row.id, row.via) for row in many.counterparts(thing, lexicon="wordnet", to="n-10.0")]

    assert across("dog.n.01") == [("n-10.0:n-1", "ili")]
    assert across("cat.n.01") == [("n-10.0:n-3", "sense key")]
    assert across("dog.n.01.dog") == [("n-10.0:n-dog__1.05.00..", "sense key")]
    assert across("scoundrel.n.01.dog") == [("n-10.0:n-dog__1.18.07..", "ili")]
    assert across("wolf.n.01") == []


def test_a_wordnet_with_a_taxonomy_keeps_it_and_still_has_english_twins(many):
    assert many.hypernym_paths("geben")[0].path == ["de-1:de-1", "de-1:de-0"]
    assert [n["name"] for n in Session(many._reader).in_english(many._reader.node("de-1:de-1"))] == [
        "give.v.01"
    ]


@pytest.mark.parametrize("name", ["t", "x"])
def test_the_figures_of_a_wordnet_include_its_extension(many, name):
    assert [(row.senses, row.lemmas) for row in many.polysemy(lexicon=name)] == [(1, 2), (2, 2)]
    assert [row.synsets for row in many.depth_distribution(lexicon=name)] == [2, 2, 1, 1]
    assert {row.relation: row.semantic + row.lexical for row in many.relation_counts(lexicon=name)} == {
        "hypernym": 4,
        "metaphor": 1,
    }


def test_show_gives_what_an_extension_adds(many):
    def added(thing):
        return {row.id: row.detail for row in many.show(thing) if row.field.endswith("describes")}

    assert added("t-1:t-1") == {"source:x-1": "definition: software that runs"}
    assert added("source:x-1")["t-1:t-process-n-t-2"] == "count: 2; examples: Ageing is a process."


CALLS = [
    ("translate", "cani", {}),
    ("translate", "dog", {"lang": "it"}),
    ("translate", "geben", {"lang": "it"}),
    ("translate", "mouse", {"lang": "sv"}),
    ("translate", "mus", {"lang": "en"}),
    ("counterparts", "dog", {}),
    ("counterparts", "cat.n.01", {"lexicon": "wordnet"}),
    ("counterparts", "dog%1:05:00::", {}),
    ("counterparts", "scoundrel.n.01.dog", {}),
    ("counterparts", "gift.n.01", {"to": "sample-it"}),
    ("hypernym_paths", "gatto", {}),
    ("hypernym_paths", "thread.n.02", {}),
    ("senses", "procs", {}),
    ("senses", "mice", {}),
    ("role_alignment", "dare", {"lang": "it"}),
    ("show", "mouse%2:33:00::", {}),
    ("show", "squeak", {}),
]


def test_neo4j_gives_the_same_answers(many, many_path):
    with serving(many_path) as served:
        assert served.stats() == many.stats()
        for name, thing, options in CALLS:
            expected = getattr(many, name)(thing, **options)
            assert expected and getattr(served, name)(thing, **options) == expected, (name, thing)
        for name in ("all_roots", "depth_distribution", "polysemy", "relation_counts"):
            for chosen in ("t", "wordnet"):
                expected = getattr(many, name)(lexicon=chosen)
                assert expected and getattr(served, name)(lexicon=chosen) == expected, (name, chosen)
        served.cypher("CALL db.prepareForReplanning()")  # or the statistics may be an earlier graph's
        for name, thing in (("translate", "cani"), ("counterparts", "dog")):
            assert_no_label_scan(served, QUERIES[name], {"thing": thing})
