"""The real corpora, against counts taken from their files, NLTK's reader and FrameNet's own valence tables."""

import gzip
import json
import re
from collections import Counter

import pytest
from lxml import etree

from benchmarks import frame_matching
from lexgraph.schema.structures import SLOTS
from tests.fixtures.corpora import UNITS, counts
from tests.helpers.support import assert_fits_schema, findings
from tests.helpers.tables import select


@pytest.fixture(scope="module")
def nltk_framenet(seeded_framenet, data):
    import nltk
    from nltk.corpus.reader import FramenetCorpusReader

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(nltk.data, "path", [str(data.resolve())])  # NLTK reads nothing outside its own folders
        yield FramenetCorpusReader(str((data / "framenet-1.7").resolve()), ["frameIndex.xml"])


def test_all_of_framenet_has_the_counts_of_its_files(load, data):
    graph = load(data / "framenet-1.7", annotations=True, strict=True)
    expected = {
        "full text: documents": 106,
        "full text: sentences": 9_636,
        "full text: MANUAL frame annotations": 25_156,
        "full text: UNANN frame annotations": 642,
        "unit corpus: files": 13_572,
        "unit corpus: sentence elements": 200_751,
        "unit corpus: annotation sets that are not UNANN": 201_970,
    }
    assert expected.items() <= counts(graph, "framenet").items()
    # The distinct annotation sets, texts, document IDs and FE labels of both folders, counted with lxml.
    stats = graph.stats()
    assert [stats["nodes"][label] for label in ("Annotation", "Document")] == [202_754, 3_429]
    assert stats["nodes"]["Argument"] == stats["edges"]["HAS_ARGUMENT"] == stats["edges"]["FILLS"] == 461_244
    assert stats["edges"]["ANNOTATES"] == 202_754
    distinct = """
        SELECT count(DISTINCT json_extract(props, '$.sentence_id')) FROM edges
        WHERE type IN ('ANNOTATES', 'IN_DOCUMENT')
    """
    assert list(select(graph, distinct)) == [(182_623,)]
    assert {found.kind for found in findings(graph)} == {"span outside its sentence"}


def test_the_corpora_fit_the_schema(corpora):
    assert_fits_schema(corpora)


def assert_agrees(g, sentence, theirs):
    node_id, length = f"fn:set:{theirs.ID}", len(sentence.text.rstrip())
    (text,) = (g.node(found)["name"] for found in g.successors(node_id, "ANNOTATES"))
    assert text.strip() == sentence.text.strip()
    ours = g.node(node_id)
    targets = list(zip(ours.get("target_starts", []), ours.get("target_ends", []), strict=True))
    # Where a target's pieces are on several layers, NLTK's `Target` has only the first; its `layer` has all.
    labels = [label for layer in theirs.layer if layer.name == "Target" for label in layer.label]
    assert targets == sorted((label.start, label.end + 1) for label in labels if label.end < length), node_id
    arguments = g.get_many(g.successors(node_id, "HAS_ARGUMENT")).values()
    for rank, name in enumerate(("FE", "FE2", "FE3"), 1):
        overt, null = theirs.get(name, ([], {}))
        layer = [argument for argument in arguments if argument.get("layer", 1) == rank]
        assert sorted((a["start"], a["end"], a["role"]) for a in layer if "start" in a) == sorted(overt), (
            node_id
        )
        unexpressed = {(a["role"], a["null_instantiation"]) for a in layer if "start" not in a}
        assert {role for role, _ in unexpressed} == null.keys() and unexpressed >= set(null.items()), node_id


def test_all_full_text_agrees_with_nltk(corpora, nltk_framenet, data):
    from nltk.corpus.reader.xmldocs import XMLCorpusView

    compared = 0
    for file in sorted((data / "framenet-1.7" / "fulltext").resolve().glob("*.xml")):
        # NLTK's index names a document that has no file, so it is handed the files.
        with XMLCorpusView(str(file), "fullTextAnnotation") as view:
            document = nltk_framenet._handle_fulltextannotation_elt(view[0])
        for sentence in document.sentence:
            for theirs in sentence.annotationSet[1:]:
                assert_agrees(corpora._reader, sentence, theirs)
                compared += 1
    assert compared == 25_156 + 642


def test_seeded_units_agree_with_nltk(corpora, nltk_framenet, seeded_framenet):
    files, compared = sorted((seeded_framenet / "lu").iterdir()), 0
    assert len(files) >= UNITS
    for file in files:
        number, theirs = int(file.stem[2:]), set()
        for sentence in nltk_framenet.lu(number).exemplars:
            for annotation in sentence.annotationSet[1:]:
                assert_agrees(corpora._reader, sentence, annotation)
                theirs.add(f"fn:set:{annotation.ID}")
        ours = corpora._reader.get_many(corpora._reader.predecessors(f"fn:lu:{number}", "EXAMPLE_OF"))
        assert theirs <= ours.keys() and all(ours[extra].get("full_text") for extra in ours.keys() - theirs)
        compared += len(theirs)
    assert compared > 5_000


def test_valence_agrees_with_framenets_own_table(corpora, data):
    table = etree.parse(data / "framenet-1.7" / "lu" / "lu4344.xml")
    held = {found.get("ID") for found in table.iter("{*}annotationSet")}  # the table cites one more
    expected = Counter()
    for pattern in table.iterfind(".//{*}FEGroupRealization/{*}pattern"):
        units = pattern.iterchildren("{*}valenceUnit")
        spelled = {
            ".".join(filter(None, map(u.get, ("FE", "PT", "GF")))) for u in units if u.get("PT") != "2nd"
        }
        expected[frozenset(spelled)] += sum(cited.get("ID") in held for cited in pattern.iter("{*}annoSet"))
    assert len(expected) > 20
    assert {
        frozenset(row.pattern): row.count for row in corpora.valence("fn:lu:4344", limit=999)
    } == +expected


def test_propbanks_examples_have_the_words_of_their_files(corpora, data):
    g, examples, spans = corpora._reader, 0, Counter()
    for file in (data / "propbank-3.4" / "frames").glob("*.xml"):
        if file.name in ("check.xml", "rend.xml"):  # malformed
            continue
        root = etree.parse(file)
        examples += len(root.findall(".//example"))
        for roleset in root.iterfind(".//roleset"):
            if roleset.get("id") == "overhang.01":  # in two files
                continue
            for number, example in enumerate(roleset.iterfind("example"), 1):
                node_id = f"pb:{roleset.get('id')}:ex:{number}"
                for place, written in enumerate(example.iterfind("propbank/arg"), 1):
                    ours = g.node(f"{node_id}/{place}")
                    assert ours.get("role", "") == written.get("type")
                    if "start" in ours:
                        text = g.node(g.successors(node_id, "ANNOTATES")[0])["name"]
                        words = text[ours["start"] : ours["end"]]
                        spans[words.lower() == " ".join((written.text or "").lower().split())] += 1
    assert examples == 23_407
    assert counts(corpora, "propbank")["examples"] > examples
    assert spans[True] > 56_000
    assert spans[False] <= counts(corpora, "propbank")["annotations flagged: span differs from its words"]


def test_a_propbank_argument_fills_its_role(corpora):
    (row,) = corpora.examples("give.01#ARG2", limit=1)
    assert (row.id, row.roles) == ("pb:give.01:ex:1", ["ARG0", "ARG2", "ARG1"])


def test_qasrl_has_the_counts_of_its_files(corpora):
    found = counts(corpora, "qasrl")
    sizes = {
        "orig": (9_079, 17_581, 38_487),
        "expanded": (9_079, 17_581, 52_370),
        "dense": (2_614, 5_886, 33_967),
    }
    for part, expected in sizes.items():
        assert tuple(found[f"{part}: {what}"] for what in ("sentences", "verbs", "questions")) == expected
    assert (found["sentences"], found["verbs"]) == (9_079, 17_581)
    assert found["question records that their slots spell"] == 38_487 + 52_370 + 33_967
    assert "sentences of no document in the index" not in found
    assert not next(report.findings for report in corpora.check() if report.source == "qasrl")


def test_every_qasrl_judgment_is_in_the_graph_once(corpora, data):
    expected = set()
    for file in (data / "qasrl-2.0").glob("*/dev.jsonl.gz"):
        with gzip.open(file) as lines:
            for sentence in map(json.loads, lines):
                for index, verb in sentence["verbEntries"].items():
                    for text, question in verb["questionLabels"].items():
                        for given in question["answerJudgments"]:
                            spans = {tuple(span) for span in given.get("spans", ())}
                            words = sorted(" ".join(sentence["sentenceTokens"][a:b]) for a, b in spans)
                            about = (f"qa:{sentence['sentenceId']}:v{index}", text, given["sourceId"])
                            expected.add(((*about, given["isValid"], *words), frozenset(spans)))
    g, answers = corpora._reader, {}
    names = {node["id"]: node["name"] for node in g.nodes("Argument")}
    for edge in g.edges("ANSWERED_BY"):
        for place in edge.props["judgments"]:
            answers.setdefault((edge.src, place), []).append(names[edge.dst])
    found = Counter(
        (
            node["id"].rpartition("/")[0],
            node["name"],
            *judgment,
            *sorted(answers.get((node["id"], place), ())),
        )
        for node in g.nodes("Question")
        for place, judgment in enumerate(zip(node["judges"], node["verdicts"], strict=True))
    )
    assert found == Counter(judgment for judgment, _ in expected)


def test_every_verbnet_frame_has_a_structure(corpora):
    frames = list(corpora._reader.nodes("VNFrame"))
    assert len(frames) == 1_602
    for frame in frames:
        assert frame["structure"].count("V") == 1, frame["id"]
        for token, role in zip(frame["structure"], frame["structure_roles"], strict=True):
            assert token in SLOTS or (not role and re.fullmatch(r"V|PREP|[a-z_|]+", token)), frame["id"]


def test_the_older_releases_have_structures_and_examples(load, data):
    graph = load(data / "verbnet-2.1.zip", data / "propbank-2.1.5")
    assert all(frame["structure"].count("V") == 1 for frame in graph._reader.nodes("VNFrame"))
    assert counts(graph, "propbank")["examples"] == 15_857
    (row,) = graph.examples("give.01", limit=1)
    assert (row.roles, row.unexpressed) == (["ARG0", "ARG2", "ARG1"], [])


def test_frame_matching_beats_the_baselines(corpora):
    known = [case for case in frame_matching.cases(corpora._reader) if case.expected]
    (answered, overall), *baselines = frame_matching.accuracies(known).values()
    assert len(known) > 3_000
    assert answered > 0.85
    assert all(overall > baseline + 0.1 for _, baseline in baselines)
