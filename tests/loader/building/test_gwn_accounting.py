"""What is out of place in a wordnet is read or counted, and a wordnet is named only on evidence."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import lexgraph
from lexgraph.loader.building.parsers import gwn
from tests.helpers.gwn_samples import EVERYTHING, SWEDISH
from tests.helpers.gwn_writer import entry, lexicon, synset, write_json, write_lmf
from tests.helpers.support import assert_fits_schema, digest, findings

LEMMA = '<Lemma writtenForm="a" partOfSpeech="n"{}'
SENSE = '<Sense id="t-a" synset="t-1"/>'
WORD = entry("a", "t-1")
UP = '<SynsetRelation relType="hypernym" target="t-1"/>'


def unread(graph):
    counts = (item for report in graph.check() for item in report.counts.items())
    return {name.removeprefix("not read: "): n for name, n in counts if name.startswith("not read")}


def lost(graph):
    return [found.message for found in findings(graph, "lost record")]


@pytest.fixture(params=["one job", "two jobs"])
def one(request, load, tmp_path, monkeypatch):
    """The graph of a lexicon with this body."""
    if request.param == "two jobs":
        monkeypatch.setattr(gwn, "_WORTH_TWO_JOBS", 0)
        monkeypatch.setattr(gwn, "worker_count", lambda: 2)
    return lambda body, **options: load(write_lmf(tmp_path / "one.xml", lexicon(body)), **options)


@pytest.mark.parametrize(
    "inside",
    [
        LEMMA.format(f">{SENSE}</Lemma>"),
        LEMMA.format(f"/><Senses>{SENSE}</Senses>"),
    ],
)
def test_a_sense_anywhere_in_its_entry_is_read(one, inside):
    graph = one(f'<LexicalEntry id="e">{inside}</LexicalEntry>' + synset("t-1"), strict=True)
    assert digest(graph) == digest(one(entry("a", SENSE, name="e") + synset("t-1")))
    assert not unread(graph)


@pytest.mark.parametrize(
    ("body", "what", "which"),
    [
        (
            synset("t-1", '<Sense id="t-b" synset="t-1"><Example>x</Example></Sense>'),
            "<Sense> in <Synset>",
            "t-b",
        ),
        (synset("t-1") + '<Sense id="t-b" synset="t-1"/>', "<Sense> in <Lexicon>", "t-b"),
        (
            synset("t-1") + entry("b", "t-1").replace("<Sense", UP + "<Sense"),
            "<SynsetRelation> in <LexicalEntry>",
            "t-1",
        ),
        (synset("t-1", synset("t-2", UP)), "<Synset> in <Synset>", "t-2"),
        (synset("t-1") + '<Concept id="t-2"/>', "<Concept> in <Lexicon>", "t-2"),
    ],
)
def test_a_record_with_no_sure_owner_is_lost_aloud(one, body, what, which):
    graph = one(WORD + body)
    assert unread(graph) == {what: 1} and [which in said for said in lost(graph)] == [True]
    assert "examples" not in graph._reader.node("t-1:t-1")
    with pytest.raises(lexgraph.SourceError, match=what):
        one(WORD + body, strict=True)


def test_details_are_counted_and_fail_nothing(one):
    inside = (
        '<Picture>x</Picture><Picture/>loose<Definition>a <b>big</b> one</Definition><Example quote="q"/>'
    )
    frame = '<SyntacticBehaviour id="f" subcategorizationFrame="It ----s" voice="active"/>'
    graph = one(WORD + synset("t-1", inside) + frame, strict=True)
    assert unread(graph) == {
        "<Picture> in <Synset>": 2,
        "text in <Synset>": 1,
        "<b> in <Definition>": 1,
        "quote= of an empty example": 1,
        "voice= of a syntactic behaviour": 1,
    }
    assert graph._reader.node("t-1:t-1")["definition"] == "a big one"


def test_each_lexicon_answers_for_its_own(load, tmp_path):
    other = lexicon(entry("b", "u-1", name="u-b") + synset("u-1"), "u")
    graph = load(write_lmf(tmp_path / "t.xml", lexicon(WORD + synset("t-1", "<Picture/>")), other))
    assert [report.source for report in graph.check() if report.findings] == ["t-1"]


@settings(max_examples=25)
@given(st.integers(0, 200), st.sampled_from(["element", "attribute", "text"]))
def test_anything_added_anywhere_is_kept_or_counted(tmp_path_factory, at, kind):
    file = write_lmf(tmp_path_factory.mktemp("added") / "t.xml", EVERYTHING, SWEDISH)
    tree = etree.parse(file)
    element = (elements := list(tree.iter("*")))[at % len(elements)]
    if kind == "element":
        etree.SubElement(element, "zebra")
    elif kind == "attribute":
        element.set("zebra", "1")
    else:
        element.text = f"zebra {element.text or ''}"
    tree.write(file, encoding="utf-8")
    with lexgraph.load(file, graph=file.with_name("graph")) as graph:
        kept = str([*graph._reader.nodes(), *graph._reader.edges(), *findings(graph)])
        assert "zebra" in kept or list(unread(graph)) == [f"text in <{element.tag}>"]


def test_json_out_of_place(load, tmp_path):
    sense = {"@id": "t-a", "synsetRef": "t-1"}
    entries = [
        {
            "@id": "t-e",
            "lemma": "a",
            "partOfSpeech": "noun",
            "sense": [sense],
            "note": {"value": "x", "by": "y"},
        },
        {"@id": "t-f", "lemma": "b", "partOfSpeech": "noun", "senses": [sense | {"@id": "t-b"}]},
    ]
    synsets = [{"@id": "t-1", "sense": "t-c"}]
    graph = load(write_json(tmp_path / "t.json", [{"@id": "t", "entry": entries, "synset": synsets}]))
    assert unread(graph) == {'"senses" in "entry"': 1, '"sense" in "synset"': 1, '"by" in "note"': 1}
    assert sorted(said[-3:] for said in lost(graph)) == ["t-b", "t-c"]


W3C = """\
@prefix s: <http://www.w3.org/2006/03/wn/wn20/schema/> . @prefix : <https://example.org/instances/> .
@prefix dc: <http://purl.org/dc/terms/> . @prefix pt: <https://example.org/pt/> .
"""
SYNSETS = """
:synset-pan-noun-2 a s:NounSynset . :synset-wok-noun-1 a s:NounSynset ; s:hyponymOf :synset-pan-noun-2 .
:synset-pan-noun-1 a s:NounSynset .
"""
LABELS = """
:synset-wok-noun-1 s:senseLabel "wok"@en, "pan"@en . :synset-pan-noun-2 s:senseLabel "cooking pan"@en, "pan"@en .
:synset-pan-noun-1 s:senseLabel "Pan"@en .
"""
FULL = """
:synset-wok-noun-1 s:containsWordSense :wordsense-wok-noun-1 .
:wordsense-wok-noun-1 s:word :word-wok ; s:tagCount 4 . :word-wok s:lexicalForm "wok"@en .
"""


@pytest.fixture
def dump(tmp_path):
    def dump(files, folder="pans-1"):
        for name, statements in files.items():
            (tmp_path / folder / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / folder / name).write_text(W3C + statements, encoding="utf-8")
        return tmp_path / folder

    return dump


@pytest.mark.parametrize(
    "files",
    [
        {"labels.ttl": LABELS},
        {"basic/labels.ttl": LABELS},
        {"basic/labels.ttl": LABELS, "full/senses.ttl": FULL},
    ],
)
def test_the_basic_layout_has_a_sense_for_each_label(load, dump, files):
    graph = load(dump({"synsets.ttl": SYNSETS, **files}), strict=True)
    assert_fits_schema(graph)
    assert [(s.name, s.language, s.license) for s in graph.sources()] == [("pans-1", "en", None)]
    assert graph.stats()["nodes"]["Sense"] == 5 and not findings(graph)
    assert [row.name for row in graph.senses("pan")] == ["pan.n.01", "pan.n.02", "wok.n.01"]
    assert graph.hypernym_paths("wok")[0].names == ["wok.n.01", "pan.n.02"]
    assert graph.senses("wok")[0].count == (4 if len(files) == 2 else 0)


def test_folders_about_other_synsets_stay_apart(load, dump):
    files = {"pans-1.ttl": SYNSETS + LABELS, "old/all.ttl": ":synset-x-noun-1 a s:NounSynset ."}
    graph = load(dump(files | {"more/pots-1.ttl": ":1 a s:NounSynset ; s:senseLabel 'pote'@pt ."}))
    assert [s.name for s in graph.sources()] == ["pans-1", "pots-1"] and graph.stats()["nodes"]["Synset"] == 4
    assert "the folder old in it was not read" in graph._reader.sources["pans-1"]["notes"]


def test_the_words_of_each_language_make_a_wordnet(load, dump):
    portuguese = "pt:1 a s:NounSynset ; s:senseLabel 'panela'@pt . pt:2 a s:NounSynset ; s:hyponymOf pt:1 ."
    graph = load(dump({"en.ttl": SYNSETS + LABELS, "pt.ttl": portuguese}), strict=True)
    assert [(s.name, s.language) for s in graph.sources()] == [("pans-en-1", "en"), ("pans-pt-1", "pt")]
    assert [row.id for row in graph.descendants("panela")] == ["pans-pt-1:2"]


def test_statements_that_are_not_read_are_counted(load, dump):
    more = """
    :synset-wok-noun-1 a s:CoreConcept . :dump dc:title "Pans" ; dc:source :a, :b .
    :word-lid dc:creator "Us" ; s:lexicalForm "lid"@en . :synset-pan-noun-1 s:containsWordSense :wordsense-wok-noun-1 .
    """
    graph = load(dump({"all.ttl": SYNSETS + FULL + more}))
    assert unread(graph) == {
        "the class CoreConcept": 1,
        "the predicate title of another resource": 1,
        "the predicate source of another resource": 2,
        "a word or gloss of no entry or synset": 1,
        "a second synset of a sense": 1,
    }
    assert len(lost(graph)) == 2


def test_ontolex_with_no_sense_and_two_spellings(load, tmp_path):
    (tmp_path / "t.ttl").write_text("""@prefix o: <http://www.w3.org/ns/lemon/ontolex#> .
    <e> o:canonicalForm [ o:writtenRep "colour"@en, "color"@en ] ; o:evokes <c> . <c> a o:LexicalConcept .""")
    graph = load(tmp_path / "t.ttl", strict=True)
    assert [row.lemma for row in graph.senses("color")] == ["colour"] and not unread(graph)


@pytest.mark.parametrize(
    "entities",
    [
        "<!ENTITY w 'http://www.w3.org/2006/03/wn/wn20/schema/'> <!ENTITY s '&w;'>",
        '<!-- the schema\'s [own] <address> -->\n<!ENTITY\ts\n"http://www.w3.org/2006/03/wn/wn20/schema/" >',
    ],
)
def test_entities_however_they_are_declared(load, tmp_path, entities):
    (
        tmp_path / "t.rdf"
    ).write_text(f"""<?xml version='1.0'?><!DOCTYPE rdf:RDF [{entities} <!ENTITY q 'a "pan"'>]>
    <rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:s='&s;' xml:lang='en'>
    <s:NounSynset rdf:about='1' s:senseLabel='wok'><s:gloss>like &q;</s:gloss></s:NounSynset></rdf:RDF>""")
    graph = load(tmp_path / "t.rdf", strict=True)
    assert [row.definition for row in graph.senses("wok", lang="en")] == ['like a "pan"']


def test_a_nameless_wordnet_takes_no_known_name_and_says_so(load, dump):
    folder = dump({"a.ttl": SYNSETS, "b.ttl": LABELS.replace("@en", "")}, "mine/wordnet-3.0")
    [source] = load(folder)._reader.sources.values()
    assert (source["name"], source["language"]) == ("mine-wordnet-3.0", "und")
    assert [option in said for option, said in zip(("--name", "--lang"), source["notes"], strict=True)] == [
        True
    ] * 2
    [source] = load(folder, name="pans", lang="en")._reader.sources.values()
    assert (source["name"], source["language"], source.get("notes")) == ("pans", "en", None)


def test_a_name_is_for_one_lexicon(load, one, tmp_path):
    assert one(WORD + synset("t-1"), name="mine", lang="pt").senses("a", lang="pt")[0].synset == "mine:t-1"
    with pytest.raises(lexgraph.UsageError, match="several lexicons"):
        load(write_lmf(tmp_path / "two.xml", EVERYTHING, SWEDISH), name="mine")
