"""JSON-LD and RDF."""

import sys
import tempfile
from pathlib import Path
from xml.sax.saxutils import escape

import orjson
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lexgraph
from tests.helpers.gwn_samples import EVERYTHING, SWEDISH
from tests.helpers.gwn_writer import (
    as_json,
    entry,
    lexicon,
    rewrite_rdf,
    synset,
    write_json,
    write_lmf,
    write_turtle,
)
from tests.helpers.intake import pack
from tests.helpers.support import assert_fits_schema, digest, findings


def converted(lmf, ending):
    if ending == "json":
        return write_json(lmf.with_suffix(".json"), as_json(lmf))
    turtle = write_turtle(lmf.with_suffix(".ttl"), as_json(lmf))
    return turtle if ending == "ttl" else rewrite_rdf(turtle, lmf.with_suffix(f".{ending}"))


def contents(graph):
    """As `digest`, but a difference can be seen."""
    edges = sorted(
        graph._reader.edges(), key=lambda edge: orjson.dumps(tuple(edge), option=orjson.OPT_SORT_KEYS)
    )
    return sorted(graph._reader.nodes(), key=lambda node: node["id"]) + edges


@pytest.mark.parametrize("ending", ["json", "ttl", "nt", "rdf", "jsonld"])
def test_a_lexicon_gives_the_same_graph_in_every_format(load, tmp_path, ending):
    lmf = write_lmf(tmp_path / "all.xml", EVERYTHING, SWEDISH)
    assert contents(load(converted(lmf, ending), strict=True)) == contents(load(lmf))


TEXT = st.text("ab É狗\"'\\<&;#", min_size=1, max_size=6).filter(str.strip)
NUMBERS = st.integers(0, 4)
RELATIONS = st.sampled_from(["hypernym", "hyponym", "holo_part", "mero_part", "entails", "antonym", "rhymes"])


@settings(max_examples=15)
@given(
    st.lists(st.tuples(TEXT, st.sampled_from("nva"), st.lists(NUMBERS, max_size=3, unique=True))).filter(
        lambda words: any(word[2] for word in words)
    ),
    st.lists(
        st.tuples(TEXT, st.sampled_from("nvas"), st.dictionaries(RELATIONS, NUMBERS)), min_size=5, max_size=5
    ),
)
def test_so_does_any_lexicon(words, concepts):
    body = "".join(
        entry(escape(word, {'"': "&quot;"}), *(f"t-{n}" for n in numbers), pos=pos, name=f"t-é{place}")
        for place, (word, pos, numbers) in enumerate(words)
    )
    for number, (text, pos, related) in enumerate(concepts):
        ends = {relation: f"t-{end}" for relation, end in related.items()}
        body += synset(f"t-{number}", f"<Definition>{escape(text)}</Definition>", pos, f"i{number}", **ends)
    with tempfile.TemporaryDirectory() as folder:
        lmf, found = write_lmf(Path(folder, "t.xml"), lexicon(body)), []
        for file in (lmf, converted(lmf, "json"), converted(lmf, "ttl")):
            with lexgraph.load(file, graph=Path(folder, "graph"), fresh=True, strict=True) as graph:
                assert_fits_schema(graph)
                assert graph.stats()["nodes"].get("Sense", 0) == sum(len(word[2]) for word in words)
                found.append(contents(graph))
        assert found[0] == found[1] == found[2]


@pytest.mark.parametrize("ending", ["xml", "json", "ttl"])
def test_the_examples_of_the_specification(load, data, ending):
    graph = load(data / "gwa" / f"example.{ending}")
    assert_fits_schema(graph)
    assert [row.lemma for row in graph.translate("farfäder", lang="en")] == ["paternal grandfather"]
    assert [row.name for row in graph.related("paternal grandfather", "derivation")] == [
        "grandfather.n.01.grandfather"
    ]
    assert [row.name for row in graph.senses("i90287")] == ["grandfather.n.01"]
    [pay] = graph._reader.into("lemma:en:v:pay")
    assert sorted(pay.props["frames"]) == ["Somebody ----s", "Somebody ----s somebody"]
    assert graph._reader.node("example-en-1.0:example-en-1-n")["ili_proposed"]


def test_json_keys_may_come_in_any_order(load, tmp_path):
    lmf = write_lmf(tmp_path / "all.xml", EVERYTHING)
    file = converted(lmf, "json")
    file.write_bytes(
        orjson.dumps(orjson.loads(file.read_bytes()), option=orjson.OPT_SORT_KEYS | orjson.OPT_INDENT_2)
    )
    assert digest(load(file)) == digest(load(lmf))


def test_json_of_the_wrong_shape_is_reported(load, tmp_path):
    entries = [
        7,
        {"@id": "t-e", "lemma": "word", "partOfSpeech": "noun", "sense": {"@id": "t-s", "synsetRef": 1}},
    ]
    given = {"@id": "t", "version": 1.5, "language": "en", "entry": entries, "synset": [{"@id": 1}, None]}
    graph = load(write_json(tmp_path / "t.json", [given, "stray"]))
    assert [row.synset for row in graph.senses("word")] == ["t-1.5:1"]
    assert sorted(f.kind for f in findings(graph)) == [
        "lost record",
        "missing attribute",
        "missing attribute",
    ]


AS_OEWN = """
@prefix dc: <http://purl.org/dc/terms/> . @prefix ili: <http://ili.globalwordnet.org/ili/> .
@prefix lime: <http://www.w3.org/ns/lemon/lime#> . @prefix ontolex: <http://www.w3.org/ns/lemon/ontolex#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix wn: <https://globalwordnet.github.io/schemas/wn#> . @prefix wnid: <https://example.org/id/> .
<https://example.org/> a lime:Lexicon .
<https://example.org/lemma/vole#vole-n> a ontolex:LexicalEntry ; wn:partOfSpeech wn:noun ;
  ontolex:canonicalForm [ ontolex:writtenRep "vole"@en ] ;
  ontolex:sense <https://example.org/lemma/vole#oewn-vole__1.05.00..> .
<https://example.org/lemma/vole#oewn-vole__1.05.00..> ontolex:isLexicalizedSenseOf wnid:oewn-00000001-n .
wnid:oewn-00000001-n dc:subject "noun.animal" ; a ontolex:LexicalConcept ; skos:inScheme <https://example.org/> ;
  wn:definition [ rdf:value "a mouse with a short tail"@en ], [ rdf:value "eine Wühlmaus"@de ] ;
  wn:hypernym wnid:oewn-00000002-n ; wn:ili ili:i7 ; wn:partOfSpeech wn:noun .
wnid:oewn-00000002-n a ontolex:LexicalConcept ; wn:hyponym wnid:oewn-00000001-n ; wn:partOfSpeech wn:noun .
"""


def test_ontolex_as_open_english_wordnet_writes_it(load, tmp_path):
    (tmp_path / "english-wordnet-2024.ttl").write_text(AS_OEWN, encoding="utf-8")
    graph = load(tmp_path / "english-wordnet-2024.ttl", strict=True)
    assert [(s.name, s.language) for s in graph.sources()] == [("oewn-2024", "en")]
    assert graph.hypernym_paths("vole%1:05:00::")[0].path == [
        "oewn-2024:oewn-00000001-n",
        "oewn-2024:oewn-00000002-n",
    ]
    vole = graph._reader.node("oewn-2024:oewn-00000001-n")
    assert (vole["lexfile"], vole["definition_languages"]) == ("noun.animal", ["", "de"])
    assert not findings(graph)


W3C = (
    "@prefix s: <http://www.w3.org/2006/03/wn/wn20/schema/> . @prefix : <https://example.org/instances/> .\n"
)
W3C_WORDS = """
:synset-paw-noun-1 a s:NounSynset ; s:gloss "(a foot (of an animal); \\"a wet paw\\")" ;
  s:containsWordSense :wordsense-paw-noun-1, :wordsense-pad-noun-1 .
:synset-foot-noun-1 a s:NounSynset ; s:containsWordSense :wordsense-foot-noun-1 .
:synset-cat-noun-1 a s:NounSynset .
:synset-paw-verb-1 a s:VerbSynset ; s:containsWordSense :wordsense-paw-verb-1 .
:wordsense-paw-noun-1 s:word :word-paw ; s:tagCount 3 ; s:derivationallyRelated :wordsense-paw-verb-1 .
:wordsense-paw-verb-1 a s:VerbWordSense ; s:word :word-paw ; s:frame "Somebody ----s something" .
:wordsense-pad-noun-1 <http://www.w3.org/2000/01/rdf-schema#label> "pad"@en-US .
:wordsense-foot-noun-1 s:word :word-foot .
:word-paw a s:Word ; s:lexicalForm "paw"@en-US . :word-foot s:lexicalForm "foot"@en-US .
"""
W3C_RELATIONS = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE rdf:RDF [<!ENTITY i "https://example.org/instances/">]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="http://www.w3.org/2006/03/wn/wn20/schema/">
  <rdf:Description rdf:about="&i;synset-paw-noun-1">
    <s:hyponymOf rdf:resource="&i;synset-foot-noun-1"/><s:partMeronymOf rdf:resource="&i;synset-cat-noun-1"/>
  </rdf:Description>
</rdf:RDF>
"""


def test_the_simple_vocabulary_in_several_files(load, tmp_path):
    (folder := tmp_path / "paws-2.0").mkdir()
    (folder / "words.ttl").write_text(W3C + W3C_WORDS)
    (folder / "relations.rdf").write_text(W3C_RELATIONS)
    graph = load(folder, strict=True)
    assert_fits_schema(graph)
    assert [source.name for source in graph.sources()] == ["paws-2.0"]
    assert [(row.name, row.count) for row in graph.senses("paw")] == [("paw.n.01", 3), ("paw.v.01", 0)]
    assert graph.hypernym_paths("paw.n.01")[0].names == ["paw.n.01", "foot.n.01"]
    assert [row.name for row in graph.related("paws-2.0:synset-cat-noun-1", "mero_part")] == ["paw.n.01"]
    paw = graph._reader.node("paws-2.0:synset-paw-noun-1")
    assert (paw["lemmas"], paw["definition"], paw["examples"]) == (
        ["paw", "pad"],
        "a foot (of an animal)",
        ["a wet paw"],
    )
    assert graph._reader.node("paws-2.0:wordsense-paw-verb-1")["frames"] == ["Somebody ----s something"]
    assert not findings(graph)


@pytest.mark.parametrize(
    ("archive", "words", "relations"),
    [
        ("paws-2.0.zip", "words.ttl", "relations.rdf"),
        ("paws-2.0.tar.gz", "./words.ttl", "./relations.rdf"),
        ("download.zip", "paws-2.0/words.ttl", "paws-2.0/relations.rdf"),
        ("download.zip", "paws-2.0.ttl", "README"),
    ],
)
def test_a_nameless_wordnet_in_an_archive_is_named_as_if_unpacked(load, tmp_path, archive, words, relations):
    contents = {words: (W3C + W3C_WORDS).encode(), relations: W3C_RELATIONS.encode()}
    assert load(pack(tmp_path / archive, contents)).stats()["sources"] == ["paws-2.0"]


def test_a_sense_is_known_by_its_link_to_a_synset_alone(load, tmp_path):
    mitt = (
        ':mitt-1 s:inSynset :synset-paw-noun-1 ; <http://www.w3.org/2000/01/rdf-schema#label> "mitt"@en-US .'
    )
    (tmp_path / "t-1.ttl").write_text(W3C + W3C_WORDS + mitt)
    graph = load(tmp_path / "t-1.ttl", strict=True)
    assert [row.synset for row in graph.senses("mitt")] == ["t-1:synset-paw-noun-1"]


def test_blank_nodes_give_the_same_graph_at_every_load(load, tmp_path):
    blank = """
    [] ontolex:canonicalForm [ ontolex:writtenRep "rodent"@en ] ; wn:partOfSpeech wn:noun ;
      ontolex:sense [ ontolex:isLexicalizedSenseOf wnid:oewn-00000002-n ] .
    wnid:oewn-00000002-n dc:creator [ dc:title "A. Writer" ] ; dc:source [] .
    """
    (tmp_path / "t-1.ttl").write_text(AS_OEWN + blank, encoding="utf-8")
    graph = load(tmp_path / "t-1.ttl", strict=True)
    assert contents(graph) == contents(load(tmp_path / "t-1.ttl"))
    assert [row.synset for row in graph.senses("rodent")] == ["oewn-1:oewn-00000002-n"]
    assert "creator=A. Writer" in graph._reader.node("oewn-1:oewn-00000002-n")["metadata"]


def test_a_statement_made_twice_is_one_but_two_examples_alike_are_two(load, tmp_path):
    again = "wnid:oewn-00000001-n wn:hypernym wnid:oewn-00000002-n ; wn:example [rdf:value 'a'], [rdf:value 'a'] ."
    (tmp_path / "t-1.ttl").write_text(AS_OEWN + again, encoding="utf-8")
    graph = load(tmp_path / "t-1.ttl")._reader
    assert graph.node("oewn-1:oewn-00000001-n")["examples"] == ["a", "a"]
    assert [edge.props for edge in graph.edges("HYPERNYM")] == [{"asserted_by": "oewn-1"}]


def test_relations_of_what_is_no_synset_are_reported(load, tmp_path):
    stray = "wnid:oewn-00000009-n wn:hypernym wnid:oewn-00000002-n ."
    (tmp_path / "t-1.ttl").write_text("# a long licence\n" * 1000 + AS_OEWN + stray, encoding="utf-8")
    [found] = findings(load(tmp_path / "t-1.ttl"))
    assert (found.severity, found.kind) == ("damage", "lost record") and "00000009" in found.message


def test_addresses_that_end_alike_stay_apart(load, tmp_path):
    text = (
        "<a/1> a s:NounSynset ; s:containsWordSense <b/1> . <b/1> s:word <c/1> . <c/1> s:lexicalForm 'x'@en ."
    )
    (tmp_path / "t-1.ttl").write_text(W3C + text)
    graph = load(tmp_path / "t-1.ttl", strict=True)
    assert [row.name for row in graph.senses("x")] == ["x.n.01"] and not findings(graph)


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("t.ttl", AS_OEWN.replace("wn:ili ili:i7", "wn:ili"), r"t\.ttl, line 13: .*Mend the RDF"),
        ("t.ttl", AS_OEWN[:-20], r"t\.ttl, line 14: the file is cut short"),
        ("t.ttl", W3C, r"t\.ttl holds no lexicon"),
        ("t.rdf", W3C_RELATIONS[:-30], r"t\.rdf.*cut short"),
        (
            "t.rdf",
            W3C_RELATIONS.replace("]>", '<!ENTITY j "&i;&i;">]>'),
            r"t\.rdf, line 2: the entity j is not plain text",
        ),
    ],
)
def test_broken_rdf_is_refused(load, tmp_path, name, text, said):
    (tmp_path / name).write_text(text, encoding="utf-8")
    with pytest.raises(lexgraph.SourceError, match=said):
        load(tmp_path / name)


def test_without_pyoxigraph_the_cure_is_named(load, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyoxigraph", None)
    (tmp_path / "t.ttl").write_text(AS_OEWN, encoding="utf-8")
    with pytest.raises(lexgraph.SourceError, match="pip install pyoxigraph"):
        load(tmp_path / "t.ttl")
