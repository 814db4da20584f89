"""The Open Multilingual Wordnet's tab files."""

import lzma
from collections import defaultdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import lexgraph
from lexgraph.schema.languages import speaks
from tests.helpers.gwn_writer import entry, lexicon, synset, write_lmf
from tests.helpers.intake import pack
from tests.helpers.support import assert_fits_schema, digest, findings

KETTLE, POT = "00000100-n", "00000200-n"
CILI = f"i1\t{KETTLE}\ni2\t{POT}\ni3\t00000300-s\n"
DANISH = f"{KETTLE}\tdan:lemma\tkedel\n{KETTLE}\tdan:def\t0\ten gryde med tud\n{POT}\tlemma\tgryde\n"
SWEDISH = f"{KETTLE}\tswe:lemma\tkittel\n"
PRINCETON = """\
  1 WordNet 3.0 Copyright 2006 by Princeton University.
00000100 06 n 01 kettle 0 001 @ 00000200 n 0000 | a pot with a spout
00000200 06 n 01 pot 0 001 ~ 00000100 n 0000 | a deep pan
"""


def header(code="dan", title="Tiny"):
    return f"# {title}\t{code}\thttps://example.org/\tMIT \n"


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def danish(write):
    return write("wn-data-dan.tab", header() + DANISH)


def words(rows):
    return [row.lemma for row in rows]


def test_the_header_names_the_source(load, danish):
    graph = load(danish, strict=True)
    assert_fits_schema(graph)
    source = graph._reader.sources["tiny-dan"]
    stated = ("Tiny", "da", "MIT", "https://example.org/")
    assert (source["title"], source["language"], source["license"], source["url"]) == stated
    assert "version" not in source
    assert [(row.name, row.definition) for row in graph.senses("kedel")] == [
        ("kedel.n.01", "en gryde med tud")
    ]
    assert words(graph.senses(POT)) == ["gryde"]


@pytest.mark.parametrize(
    ("name", "content", "source", "language"),
    [
        ("wn-data-dan.tab", "00000100-n\tlemma\tx\n", "wn-data-dan", "da"),
        ("mine.tsv", "# my list\n00000100-n\trus:lemma\tx\n", "mine", "ru"),
        ("mine.txt", "00000100-n\tlemma\tx\n", "mine", "und"),
        ("wn-nodia-arb.tab", header("arb", "Tiny (v2)") + "00000100-n\tlemma\tx\n", "tiny-nodia-arb", "arb"),
        ("wn-wikt-Xa-b.tab", header("*a-b") + "00000100-n\t*a-b:lemma\tx\n", "tiny-x-a-b", "x-a-b"),
        ("wn-data-qcn.tab", header("qcn") + "00000100-n\tcmn:lemma\tx\n", "tiny-qcn", "cmn-Hant"),
        ("mine.tab", "# a remark\n" + header() + "00000100-n\tlemma\tx\n", "tiny-dan", "da"),
        ("wn-data-fas.tab", header("eng") + "00000100-n\tfas:lemma\tx\n", "tiny-fas", "fa"),
    ],
)
def test_names_and_languages_come_from_what_the_file_says(load, write, name, content, source, language):
    graph = load(write(name, content), strict=True)
    assert [(s.name, s.language) for s in graph.sources()] == [(source, language)]
    assert words(graph.senses("x", lang=language)) == ["x"]


@pytest.mark.parametrize(
    ("tag", "asked", "same"),
    [
        ("nb", "no", True),
        ("ru", "rus", True),
        ("sq", "als", True),
        ("cmn-Hant", "qcn", True),
        ("cmn-Hans", "qcn", False),
    ],
)
def test_a_language_goes_by_nltks_code_too(tag, asked, same):
    assert speaks(tag, asked) is same


def test_nltks_package_with_two_wordnets_of_one_language(load, tmp_path):
    files = {
        "omw-1.4/dan/wn-data-dan.tab": header() + DANISH,
        "omw-1.4/dan/LICENSE": "Free.",
        "omw-1.4/other/wn-data-dan.tab": header(title="Other") + DANISH,
        "omw-1.4/other/wn-data-swe.tab": header("swe", "Other") + SWEDISH,
    }
    graph = load(pack(tmp_path / "omw-1.4.zip", {name: text.encode() for name, text in files.items()}))
    assert {s.name: s.version for s in graph.sources()} == dict.fromkeys(
        ["other-dan", "other-swe", "tiny-dan"], "1.4"
    )
    assert words(graph.translate("kittel", lang="dan")) == ["kedel"]


@pytest.mark.parametrize("with_cili", [False, True])
def test_offsets_lead_to_wordnet_in_any_order_of_loading(load, write, danish, tmp_path, with_cili):
    sources = [danish, write("dict/data.noun", PRINCETON).parent, write("ili-map-pwn30.tab", CILI)][
        : 2 + with_cili
    ]
    graph = load(*sources)
    assert_fits_schema(graph)
    assert words(graph.translate("kettle", lang="da")) == ["kedel"]
    assert words(graph.translate("gryde")) == ["pot"]
    assert graph.hypernym_paths("kedel")[0].names == ["kedel.n.01", "pot.n.01"]
    for number, order in enumerate([sources, sources[::-1]]):
        for source in order:
            stepwise = load(source, graph=tmp_path / f"steps-{number}.lexgraph")
        assert digest(stepwise) == digest(graph)


def test_only_cili_leads_to_other_wordnets(load, write, danish, tmp_path):
    english = write_lmf(tmp_path / "en.xml", lexicon(entry("kettle", "t-1") + synset("t-1", ili="i1")))
    apart = load(danish, english)
    assert not apart.translate("kedel") and "load cili" in findings(apart, "no interlingual ids")[0].message
    assert words(load(danish, english, write("ili-map-pwn30.tab", CILI)).translate("kedel")) == ["kettle"]


def test_offsets_that_wordnet_lacks_are_reported(load, write):
    cili, stray = write("ili-map-pwn30.tab", CILI), "0000099{}-n\tlemma\tx\n"
    graph = load(cili, write("one.tab", header() + DANISH + "00000300-a\tlemma\tvarm\n" + stray.format(0)))
    assert ["00000990-n" in f.message for f in findings(graph)] == [True]
    assert words(graph.senses("i3")) == ["varm"] and words(graph.senses("x")) == ["x"]
    graph = load(cili, write("most.tab", header() + DANISH + "".join(map(stray.format, range(3)))))
    assert findings(graph, "table does not fit") and not list(graph._reader.edges("HAS_ILI"))


def test_every_kind_of_row(load, write):
    rows = """
        00000100-n|dan:def|1|second
        00000100-n|dan:def|0|first
        00000100-n|dan:exe|0|"Quoted," she said.
        00000100-n|dan:lemma|"el_kedel"
        00000100-n|dan:lemma:root|kdl
        00000100-n|dan:lemma:brokenPlural|kedler
        00000100-n|dan:count|el kedel|3
        00000100-n|dan:pron|el kedel|elkeðl|DK
        00000100-n|dan:lemma|el kedel
        00000200-n|dan:lemma|GAP!
        00000200-n|dan:lemma|dyb pande
        00000300-s|dan:lemma|varm
    """
    graph = load(write("t.tab", header() + rows.replace("|", "\t")), strict=True)
    assert_fits_schema(graph)
    get = graph._reader.node
    kettle, sense = get(f"tiny-dan:tiny-dan-{KETTLE}"), get(graph.senses("kedler")[0].id)
    assert (kettle["definitions"], kettle["examples"]) == (["first", "second"], ['"Quoted," she said.'])
    assert (kettle["lemmas"], sense["count"], sense["forms"]) == (["el kedel"], 3, ["kdl", "kedler"])
    assert (sense["pronunciations"], sense["pronunciation_varieties"]) == (["elkeðl"], ["DK"])
    assert graph._reader.out("form:da:n:kedler")[0].props["tags"] == ["number=plural"]
    gap = get(f"tiny-dan:tiny-dan-{POT}")
    assert (gap["lemmas"], gap["lexicalized"]) == (["dyb pande"], False)
    assert graph.senses("varm")[0].synset == "tiny-dan:tiny-dan-00000300-a"


@pytest.mark.parametrize(
    "row",
    [
        "00000100-n|lemma",
        "00000100-n|eng:def|0|x",
        "00000100-n|lemma:root|x",
        "00000100-n|count|x|1",
        "00000100-n|lemma|gryde|pot",
    ],
)
def test_a_row_that_adds_nothing_is_counted(load, write, row):
    graph = load(write("t.tab", header() + DANISH + row.replace("|", "\t") + "\n"), strict=True)
    assert [f.line for f in findings(graph, "not read")] == [5]


def test_neither_a_root_nor_a_flag_hides_a_word_typed_without_its_vowels(load, write):
    rows = [
        "00000100-n|lemma|كاتِب",
        "00000100-n|lemma:root|كتب",
        "00000200-v|lemma|كَتَبَ",
        "00000300-n|lemma|!قَلَم",
    ]
    graph = load(write("t.tab", header("arb") + "".join(row.replace("|", "\t") + "\n" for row in rows)))
    assert words(graph.senses("كتب")) == ["كَتَبَ", "كاتِب"]
    assert words(graph.senses("قلم")) == ["!قَلَم"]


def test_as_a_spreadsheet_saves_it(load, write, danish):
    rows = (line.upper().split("\t")[:2] + line.split("\t")[2:] for line in DANISH.splitlines())
    quoted = "".join("\t".join(f'"{field}"' for field in row).replace("-N", "-n") + "\t\r\n" for row in rows)
    assert digest(load(write("saved.txt", header() + quoted), strict=True)) == digest(load(danish))


def test_files_of_one_title_are_told_apart_by_their_names(load, write):
    files = [write(name, header() + DANISH) for name in ("nouns.tab", "more.tab")]
    assert load(files[0].parent).stats()["sources"] == ["tiny-dan-more", "tiny-dan-nouns"]


def test_the_user_may_name_it_and_its_language(load, write, danish):
    graph = load(danish, name="mine", lang="nb")
    assert [(s.name, s.language) for s in graph.sources()] == [("mine", "nb")]
    assert words(graph.senses(KETTLE, lang="nob")) == ["kedel"]


@pytest.mark.parametrize("row", ["100-n|lemma|x", "00000100-n|swe:lemma|x"])
def test_a_row_that_is_lost_is_reported(load, write, row):
    file = write("t.tab", header() + DANISH + row.replace("|", "\t") + "\n")
    assert [f.line for f in findings(load(file)) if f.severity == "damage"] == [5]
    with pytest.raises(lexgraph.SourceError, match=r"t\.tab, line 5"):
        load(file, strict=True)


@settings(max_examples=10)
@given(
    st.lists(
        st.tuples(st.sampled_from([KETTLE, POT, "00000100-v"]), st.text("aBé狗-~%#", min_size=1, max_size=3)),
        min_size=1,
    )
)
def test_any_rows_come_back_once_and_in_order(tmp_path_factory, rows):
    folder, expected = tmp_path_factory.mktemp("tab"), defaultdict(list)
    (folder / "t.tab").write_text(header() + "".join(f"{at}\tlemma\t{word}\n" for at, word in rows), "utf-8")
    for at, word in dict.fromkeys(rows):
        expected[at].append(word)
    with lexgraph.load(folder / "t.tab", graph=folder / "graph", strict=True) as graph:
        assert {node["id"][-10:]: node["lemmas"] for node in graph._reader.nodes("Synset")} == expected


def test_the_published_files_have_their_counts(load, data):
    graph = load(data / "omw-tab", data / "cili", strict=True)
    counts = {report.source: report.counts for report in graph.check() if report.source != "cili"}
    assert {
        name: (found["synsets"], found["senses"] + found["lexical gaps"], found["definitions"])
        for name, found in counts.items()
    } == {
        "dannet-dan": (4_476, 5_859, 0),
        "greek-wordnet-ell": (18_113, 24_106, 18_136),
        "hebrew-wordnet-heb": (5_448, 6_872, 6_609),
    }
    assert all(found["offset to ILI: linked"] == found["synsets"] for found in counts.values())


def test_a_published_wordnet_as_rows_equals_its_lmf_edition(load, data, write):
    with lzma.open(data / "omw" / "omw-it.xml.xz") as file:
        root = etree.parse(file).getroot()
    written = {sense.get("id"): sense.getparent()[0].get("writtenForm") for sense in root.iter("Sense")}
    gaps = {sense.get("synset") for sense in root.iter("Sense") if sense.get("lexicalized") == "false"}
    rows = []
    for concept in root.iter("Synset"):
        members = [written[sense] for sense in concept.get("members", "").split()]
        texts = [("def" if child.tag == "Definition" else "exe", child.text) for child in concept]
        at = concept.get("id")[-10:]
        if concept.get("id") in gaps or not members:
            members.append("GAP!")
        rows += [f"{at}\tita:lemma\t{word}\n" for word in members]
        rows += [f"{at}\tita:{kind}\t{n}\t{text}\n" for n, (kind, text) in enumerate(texts)]
    graph = load(write("t.tab", header("ita") + "".join(rows)), data / "cili", strict=True)

    def answers(g, source):
        shown = ("lemmas", "definition", "definitions", "examples", "lexicalized", "pos", "offset")
        ilis = {edge.src: edge.dst for edge in g.edges("HAS_ILI")}
        own = (node for node in g.nodes("Synset") if node["source"] == source)
        return {node["id"][-10:]: [ilis.get(node["id"]), *map(node.get, shown)] for node in own}

    assert answers(graph._reader, "tiny-ita") == answers(
        load(data / "omw" / "omw-it.xml.xz")._reader, "omw-it-2.0"
    )


def test_a_header_without_tabs_is_reported(write, load):
    (found,) = findings(load(write("wn-data-dan.tab", header().replace("\t", " ") + DANISH)), "not read")
    assert found.line == 1 and "needs tabs" in found.message
