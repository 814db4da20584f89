"""Whose files these are: names, licences and languages, and what a load may replace."""

import json
import lzma
import shutil

import pytest

import lexgraph
from lexgraph import SourceError, UsageError
from tests.helpers.gwn_writer import entry, lexicon, synset, write_lmf
from tests.helpers.intake import pack, put, refusal
from tests.helpers.support import ROOT, SAMPLE, assert_fits_schema, digest, digest_of, findings, run

PRINCETON = "WordNet 3.1 Copyright 2011 by Princeton University.  All rights reserved."
OPEN_ENGLISH = "Open English Wordnet 2021 Copyright 2021 by the Open English Wordnet team."
FRENCH = """<VNCLASS ID="give-13.1" ladl="36DT"><MEMBERS><MEMBER name="prêter"/></MEMBERS>
<THEMROLES><THEMROLE type="Agent"/><THEMROLE type="Theme"/></THEMROLES>
<FRAMES><FRAME><DESCRIPTION primary="NP V NP"/><EXAMPLES><EXAMPLE>Zoé prête son vélo</EXAMPLE></EXAMPLES>
<SYNTAX><NP value="Agent"/><VERB/><NP value="Theme"/></SYNTAX>
<SEMANTICS>transfer(during(E), Theme) not(has_possession(end(E), Agent, Theme))</SEMANTICS>
</FRAME></FRAMES></VNCLASS>"""


def wordnet(folder, *words, header=(), start=100, gloss="-"):
    lines = [f"  {number} {line}" for number, line in enumerate(header, 1)]
    lines += [f"{start + n:08} 06 n 01 {word} 0 000 | {gloss}" for n, word in enumerate(words)]
    return put(folder / "data.noun", "\n".join([*lines, ""]).encode()).parent


def described(graph):
    return [(source.name, source.language, source.license) for source in graph.sources()]


@pytest.mark.parametrize(
    ("header", "word", "start", "expected"),
    [
        ([PRINCETON], "ladle", 100, ("wn31", "en", "WordNet licence")),
        ([OPEN_ENGLISH, PRINCETON], "ladle", 100, ("oewn-2021", "en", "CC BY 4.0")),
        (["WordNet 0.1"], "ladle", 100, ("wn01", "en", None)),
        ([], "cucharón", 100, ("mine", "und", None)),
        ([PRINCETON, "Kitchen Words Copyright 2020 by a cook."], "ladle", 100, ("mine", "und", None)),
        ([PRINCETON, "Kitchen Words, copyright of a cook, 2020"], "ladle", 100, ("mine", "und", None)),
        (
            [PRINCETON.replace("University.", "University and 2020 by a cook.")],
            "ladle",
            100,
            ("mine", "und", None),
        ),
        (["Copyright 2022 by a cook.", "Derived from " + OPEN_ENGLISH], "ladle", 100, ("mine", "und", None)),
        (["Under CC-BY 4.0.", OPEN_ENGLISH, PRINCETON], "ladle", 100, ("oewn-2021", "en", "CC BY 4.0")),
        ([PRINCETON], "половник", 100, ("mine", "und", None)),
        ([PRINCETON], "entidad", 1740, ("mine", "und", None)),
    ],
)
def test_database_files_take_a_known_name_only_on_evidence(tmp_path, load, header, word, start, expected):
    graph = load(wordnet(tmp_path / "mine" / "dict", word, header=header, start=start))
    assert described(graph) == [expected]
    assert [sense.lemma for sense in graph.senses(word)] == [word]


def test_a_later_edition_with_an_old_header_is_known_by_its_folder(tmp_path, load):
    graph = load(wordnet(tmp_path / "wordnet2022", "ladle", header=[OPEN_ENGLISH, PRINCETON]))
    assert [(s.name, s.version) for s in graph.sources()] == [("oewn-2022", "2022")]


def test_wordnets_of_other_makers_share_a_graph_with_princetons(tmp_path, load):
    folders = [
        wordnet(tmp_path / "a", "ladle", header=[PRINCETON]),
        wordnet(tmp_path / "b", "ladle", header=[OPEN_ENGLISH, PRINCETON]),
        wordnet(tmp_path / "spa", "cucharón"),
        wordnet(tmp_path / "rus", "половник"),
    ]
    for folder in folders:
        graph = load(folder, graph=tmp_path / "g")
    assert described(graph) == described(load(*folders)) == described(load(tmp_path))
    assert [source.name for source in graph.sources()] == ["oewn-2021", "rus", "spa", "wn31"]


def test_the_user_says_name_and_language_and_the_first_load_gives_way(tmp_path):
    folder, graph = wordnet(tmp_path / "spa", "cucharón"), ("--graph", tmp_path / "g")
    first = run("load", folder, *graph)
    assert "--lang" in first.stderr and "--name" in first.stderr
    second = run("load", folder, "--name", "cocina", "--lang", "es", *graph)
    assert "Replaced what was loaded before as spa" in second.stderr and "note:" not in second.stderr
    with lexgraph.open(tmp_path / "g") as g:
        assert described(g) == [("cocina", "es", None)]
        assert [sense.id for sense in g.senses("cucharón", lang="es")] == ["cocina:00000100-n#1"]
        assert g._reader.get("lemma:und:n:cucharón") is None


def test_another_language_is_not_princetons(tmp_path, load):
    graph = load(wordnet(tmp_path / "ind", "sendok", header=[PRINCETON]), lang="id")
    assert described(graph) == [("ind", "id", None)]


def test_only_the_same_resource_is_replaced_unasked(tmp_path, load):
    path = tmp_path / "g"
    load(wordnet(tmp_path / "a" / "words", "cucharón", "olla"), graph=path)
    edited = wordnet(tmp_path / "b" / "words", "cucharón", "olla", "sartén")
    packed = pack(tmp_path / "c.zip", {"words/data.noun": (edited / "data.noun").read_bytes()})
    assert load(packed, graph=path).stats()["nodes"]["Synset"] == 3

    other, before = wordnet(tmp_path / "d" / "words", "mestolo"), path.read_bytes()
    message = refusal(load, other, graph=path, kind=SourceError)
    assert "--name" in message and "lexgraph remove words" in message and "c.zip" in message
    assert path.read_bytes() == before
    assert load(other, graph=path, name="words").stats()["nodes"]["Synset"] == 1


def test_a_claim_to_be_the_same_resource_needs_the_same_entries(tmp_path, load):
    path = tmp_path / "g"
    load(wordnet(tmp_path / "a", "ladle", "pot", "pan", header=[PRINCETON]), graph=path)
    other = wordnet(tmp_path / "b", "kauha", "kattila", header=[PRINCETON])
    assert "would replace wn31" in refusal(load, other, graph=path, kind=SourceError)
    assert (
        load(wordnet(tmp_path / "c", "pot", header=[PRINCETON]), graph=path).stats()["nodes"]["Synset"] == 1
    )


def test_a_few_translated_glosses_speak_against_princetons_header(tmp_path, load):
    files = wordnet(tmp_path / "mine", "tetera", header=[PRINCETON], gloss="vasija para el té")
    assert described(load(files)) == [("mine", "und", None)]


@pytest.mark.parametrize(
    "other", ["Words (Lima)\tspa\thttps://example.org/\tGPL", "Words\tspa\thttps://example.com/\t"]
)
def test_shared_words_do_not_outweigh_what_two_wordnets_say_of_themselves(tmp_path, load, other):
    def table(folder, header):
        return put(tmp_path / folder / "words.tab", f"# {header}\n00000100-n\tlemma\ttaxi\n".encode())

    path, own = tmp_path / "g", "Words (Vigo)\tspa\thttps://example.org/\tMIT"
    load(table("a", own), graph=path)
    assert "would replace words-spa" in refusal(load, table("b", other), graph=path, kind=SourceError)
    assert load(table("a", other), graph=path).sources()[0].title == other.partition("\t")[0]


def test_a_wordnet_of_another_language_does_not_replace_one_with_its_id(tmp_path, load):
    def file(language):
        words = entry("taxi", "t-1") + synset("t-1")
        return write_lmf(tmp_path / f"{language}.xml", lexicon(words, "words", language=language))

    load(file("es"), graph=tmp_path / "g")
    assert "would replace words" in refusal(load, file("fr"), graph=tmp_path / "g", kind=SourceError)
    assert (
        "says that its language is fr" in load(file("fr"), lang="oc")._reader.sources["words-1"]["notes"][0]
    )


def test_a_load_says_that_a_source_has_shrunk(tmp_path, sample_path):
    path, part = shutil.copy(sample_path, tmp_path / "g"), SAMPLE / "semlink" / "instances" / "vn-fn2.json"
    pairs = sum(map(len, json.loads(part.read_text()).values()))
    assert f"semlink now has {pairs} records" in run("load", part, "--graph", path).stderr
    assert "now has" not in run("load", SAMPLE / "semlink", "--graph", path).stderr


def test_a_table_does_not_replace_cili_for_three_letters_of_its_name(tmp_path, load):
    load(SAMPLE / "cili", graph=tmp_path / "g")
    table = put(tmp_path / "swahili.tab", b"i1\t00000100-n\n")
    assert "would replace cili" in refusal(load, table, graph=tmp_path / "g", kind=SourceError)


def test_a_hand_made_frame_file_does_not_replace_propbank(tmp_path, load):
    load(SAMPLE / "propbank", graph=tmp_path / "g")
    own = put(
        tmp_path / "own" / "zap.xml", b'<frameset><predicate><roleset id="zap.01"/></predicate></frameset>'
    )
    assert "would replace propbank" in refusal(load, own, graph=tmp_path / "g", kind=SourceError)
    both = load(own, graph=tmp_path / "g", name="own")
    assert both._reader.get("pb:own:zap.01") and both._reader.get("pb:give.01")


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"name": "a b"}, "cannot name"), ({"name": "vn"}, "cannot name"), ({"name": "verbnet"}, "kept for"),
     ({"name": "on"}, "cannot name"), ({"name": "reading"}, "cannot name"), ({"name": "ontonotes"}, "kept for"),
     ({"lang": "Spanish"}, "no language tag")],
)  # fmt: skip
def test_a_name_or_language_that_cannot_be(load, options, cause):
    assert cause in refusal(load, SAMPLE / "wordnet", kind=UsageError, **options)


def test_a_folder_called_ontonotes_is_not_taken_for_the_sense_groups(tmp_path, load):
    member = b'<VNCLASS ID="go-1"><MEMBERS><MEMBER name="go" wn="" grouping="go.01"/></MEMBERS></VNCLASS>'
    verbnet = put(tmp_path / "verbnet" / "go.xml", member).parent
    graph = load(wordnet(tmp_path / "es" / "ontonotes", "olla"), verbnet)
    assert sorted(report.source for report in graph.check()) == ["es-ontonotes", "verbnet"]
    assert not findings(graph, "no such group")


def test_one_name_for_two_sources(load):
    assert "one source" in refusal(load, SAMPLE / "wordnet", SAMPLE / "verbnet", kind=UsageError, name="x")


def test_a_name_or_language_needs_a_path(load):
    assert "one source" in refusal(load, kind=UsageError, name="x")
    assert "--lang" in refusal(load, "verbnet", kind=UsageError, lang="fr")


def links(graph):
    """A digest of the edges that have nothing to do with the source `other`."""
    edges = graph._reader.edges()
    return digest_of(tuple(e) for e in edges if e.props["asserted_by"] != "other" and ":other:" not in e.src)


def test_a_french_verbnet_leaves_colorados_and_its_links_alone(tmp_path, load, sample, sample_path):
    folder = put(tmp_path / "other" / "give-13.1.xml", FRENCH.encode()).parent
    graph = load(folder, graph=shutil.copy(sample_path, tmp_path / "g"), strict=True, lang="fr")
    assert ("other", "fr", None) in described(graph)
    assert links(graph) == links(sample)
    assert graph._reader.successors("lemma:fr:v:prêter") == ["vn:other:give-13.1/prêter"]
    [frame] = graph.class_frames("prêter")
    assert frame.semantics == ["transfer(during(E), Theme)", "!has_possession(end(E), Agent, Theme)"]
    assert graph.class_frames("other:give-13.1") == [frame]
    assert graph.class_frames("give-13.1") == sample.class_frames("give-13.1")
    assert_fits_schema(graph)


@pytest.mark.parametrize("resource", ["verbnet", "propbank", "framenet", "qasrl"])
def test_a_second_copy_under_another_name_shares_no_id_with_the_first(
    tmp_path, load, sample, sample_path, resource
):
    path = shutil.copy(sample_path, tmp_path / "g")
    graph = load(
        shutil.copytree(SAMPLE / resource, tmp_path / "copy"), graph=path, name="other", annotations=True
    )
    owned = [
        sum(n.get("source") == name for n in graph._reader.nodes() if n["label"] != "Reading")
        for name in (resource, "other")
    ]
    assert owned[0] == owned[1] > 10
    assert not [found for report in graph.check() for found in report.findings if found.severity == "damage"]
    assert links(graph) == links(sample)
    assert_fits_schema(graph)


def test_a_propbank_is_known_for_another_by_its_examples(tmp_path, load):
    example = "<example><text>Аня дала брату книгу</text></example>"
    content = (
        f'<frameset><predicate lemma="dat"><roleset id="dat.01">{example}</roleset></predicate></frameset>'
    )
    assert described(load(put(tmp_path / "ru" / "dat.xml", content.encode()))) == [("ru", "und", None)]


def test_a_load_says_how_many_links_it_broke(tmp_path, files, sample, sample_path):
    path = shutil.copy(sample_path, tmp_path / "g")
    (files / "verbnet" / "get-13.5.1.xml").unlink()
    frames = "".join(file.read_text() for file in (files / "propbank" / "frames").iterdir())
    cited = frames.count('class="get-13.5.1')
    assert cited and f"{cited} of propbank" in run("load", files / "verbnet", "--graph", path).stderr
    assert "this broke" not in run("load", SAMPLE / "verbnet", "--graph", path).stderr
    assert "this broke" in run("remove", "verbnet", "--graph", path).stderr


def test_python_logs_the_links_that_a_removal_broke(tmp_path, sample_path, caplog):
    lexgraph.remove("framenet", graph=shutil.copy(sample_path, tmp_path / "g")).close()
    assert "of semlink" in caplog.text


def test_a_graph_of_the_last_release_has_its_sources_replaced(tmp_path, load):
    path = put(tmp_path / "g", lzma.decompress((ROOT / "tests/stored/format-1.lexgraph.xz").read_bytes()))
    with lexgraph.open(path) as old:
        names = {source.name for source in old.sources()}
    graph = load(SAMPLE, graph=path, annotations=True)
    assert {source.name for source in graph.sources()} == names | {s.name for s in load(SAMPLE).sources()}
    assert {
        report.path.startswith(str(SAMPLE)) for report in graph.check() if report.source in ("wn01", "qasrl")
    } == {True}


def test_files_that_the_last_release_took_for_princetons_lose_that_name(tmp_path, load):
    folder = wordnet(tmp_path / "b", "ladle", header=[PRINCETON])
    load(folder, graph=tmp_path / "g")
    wordnet(folder, "ladle", header=[OPEN_ENGLISH, PRINCETON])
    graph = load(folder, graph=tmp_path / "g")
    assert digest(graph) == digest(load(folder))


def sentence(tokens, writer):
    slots = {"wh": "who", "aux": "_", "subj": "_", "verb": "past", "obj": "_", "prep": "_", "obj2": "_"}
    flags = dict.fromkeys(["isPerfect", "isProgressive", "isNegated", "isPassive"], False)
    label = {"questionString": "Who arrived?", "questionSources": [writer], "answerJudgments": []}
    forms = {"stem": "arrive", "presentSingular3rd": "arrives", "presentParticiple": "arriving"}
    forms |= {"past": "arrived", "pastParticiple": "arrived"}
    labels = {"Who arrived?": label | flags | {"questionSlots": slots, "tense": "past"}}
    verb = {"verbIndex": 1, "verbInflectedForms": forms, "questionLabels": labels}
    return json.dumps(
        {"sentenceId": "s", "sentenceTokens": tokens.split(), "verbEntries": {"1": verb}}
    ).encode()


@pytest.mark.parametrize(("folder", "version"), [("qasrl-v2", "2.0"), ("qasrl-v2_1", "2.1"), ("bank", "2")])
def test_the_banks_version(tmp_path, load, folder, version):
    put(tmp_path / folder / "orig" / "dev.jsonl", sentence("Ann arrived", "turk-qasrl2.0-1"))
    [source] = load(tmp_path / folder).sources()
    assert (source.name, source.version, source.license, bool(source.notes)) == (
        "qasrl",
        version,
        "MIT",
        version == "2",
    )


@pytest.mark.parametrize(
    ("token", "writer", "noun"),
    [
        ("arrivals", "turk-qanom-1", "arrival"),
        ("arriving", "turk-qanom-1", "arriving"),
        ("arrival", "me", "arrival"),
    ],
)
def test_a_noun_is_marked_and_found_by_its_own_word(tmp_path, load, token, writer, noun):
    graph = load(put(tmp_path / "n" / "dev.jsonl", sentence(f"Their {token} pleased us", writer)))
    [annotation] = graph._reader.nodes("Annotation")
    assert (annotation["name"], annotation["pos"]) == (noun, "n")
    assert [row.question for row in graph.questions(noun)] == ["Who arrived?"]
    assert_fits_schema(graph)


def test_the_standard_set_says_exactly_what_it_is(real):
    sources = {source.name: source for source in real.sources()}
    assert list(sources) == ["cili", "framenet", "propbank", "semlink", "verbnet", "wn30"]
    assert all(source.citation for source in sources.values())
    assert "c66e0cc" in sources["propbank"].notes[0] and "ae8e9cf" in sources["verbnet"].notes[0]
    assert not sources["wn30"].notes and not sources["framenet"].notes
