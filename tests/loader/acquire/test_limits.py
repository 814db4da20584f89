"""Inputs and results beyond the stated limits are refused quickly, within a cap on memory."""

import gzip
import re
import sys
from pathlib import Path

import pytest

from lexgraph import LimitError, SourceError
from lexgraph.schema import limits
from tests.helpers import wndb_writer
from tests.helpers.intake import members, pack, packed, put, refusal
from tests.helpers.support import ROOT, SAMPLE, run

BEYOND = limits.EXPANSION_ALLOWANCE + 2**20
LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
DOCUMENTS = {
    "verbnet.xml": '<!DOCTYPE VNCLASS [{}]><VNCLASS ID="a-1"><MEMBERS><MEMBER name="{}"/></MEMBERS></VNCLASS>',
    "lmf.xml": '<!DOCTYPE LexicalResource [{}]><LexicalResource><Lexicon id="a" label="{}" language="en" '
    'version="1"/></LexicalResource>',
    "wordnet.rdf": '<!DOCTYPE rdf:RDF [{}]><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
    'xmlns:lime="http://www.w3.org/ns/lemon/lime#" xmlns:wn="https://globalwordnet.github.io/schemas/wn#">'
    '<lime:Lexicon rdf:about="urn:a"><lime:language>{}</lime:language></lime:Lexicon></rdf:RDF>',
}


def capped(*arguments):
    """The error of a command that may use 1 GiB of memory and 20 seconds of processor time."""

    def cap():
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    done = run(*arguments, preexec_fn=cap if sys.platform == "linux" else None)
    assert done.returncode == 1 and "Traceback" not in done.stderr and "unexpectedly" not in done.stderr
    return done.stderr


@pytest.mark.parametrize("name", ["a.zip", "a.tar.gz", "data.noun.gz", "a.xml.gz"])
def test_a_bomb(tmp_path, name):
    if name.startswith(("a.zip", "a.tar")):
        file = pack(tmp_path / name, {"data.noun": bytes(BEYOND)})
    else:  # gzip allows one stream after another: these come to 160 MiB
        start = gzip.compress(b'<VNCLASS ID="a-1">' if "xml" in name else b" ")
        file = put(tmp_path / name, start + gzip.compress((b" " * 1023 + b"\n") * 2**14) * 10)
    assert f"limit of {limits.EXPANSION} times its size" in capped("load", file, "--graph", tmp_path / "g")


@pytest.mark.parametrize(
    ("limit", "value", "words"), [("UNPACKED_SIZE", 999, "GiB"), ("MEMBERS", 2, "limit of 2 files")]
)
@pytest.mark.parametrize("name", ["a.zip", "a.tar"])
def test_the_size_of_an_archive(load, tmp_path, monkeypatch, name, limit, value, words):
    monkeypatch.setattr(limits, limit, value)
    assert words in refusal(load, pack(tmp_path / name, members(SAMPLE / "verbnet")), kind=LimitError)


def test_the_size_of_a_file_that_is_read_whole(load, monkeypatch):
    monkeypatch.setattr(limits, "WHOLE_FILE", 10)
    assert "read whole" in refusal(load, SAMPLE / "semlink", kind=LimitError)


def test_archives_inside_archives(load, tmp_path):
    contents = members(SAMPLE / "verbnet")
    for _ in range(limits.ARCHIVE_DEPTH - 1):
        contents = {"a.zip": packed(".zip", contents)}
    assert load(pack(tmp_path / "a.zip", contents)).stats()["sources"] == ["verbnet"]
    deeper = pack(tmp_path / "b.zip", {"a.zip": packed(".zip", contents)})
    assert refusal(load, deeper, kind=LimitError).startswith(str(deeper / "a.zip" / "a.zip" / "a.zip"))


def test_folders_inside_folders(load, tmp_path):
    deep = Path(*["d"] * (limits.FOLDER_DEPTH + 2), "a.xml")
    put(tmp_path / deep, b"<a/>")
    for source in (tmp_path / "d", pack(tmp_path / "a.zip", {deep.as_posix(): b"<a/>"})):
        assert f"limit of {limits.FOLDER_DEPTH} folders" in refusal(load, source, kind=LimitError)


def test_a_line_without_end(tmp_path):
    file = put(tmp_path / "data.noun", b"x" * (limits.LINE_LENGTH + 1) + b"\n")
    assert f"{file}, line 1: the line is longer" in capped("load", file, "--graph", tmp_path / "g")
    file.unlink()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.xml", b'<VNCLASS ID="a-1">' + b"<SUBCLASSES>" * 10**5),
        ("pb-vn2.json", b'{"a.01": {"1":' + b"[" * 10**5),
    ],
    ids=["XML", "JSON"],
)
def test_deep_nesting(load, tmp_path, name, content):
    assert "nested deeper than the limit" in refusal(load, put(tmp_path / name, content), kind=LimitError)


@pytest.mark.parametrize("name", DOCUMENTS)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_no_entity_is_expanded(tmp_path, name, encoding):
    text = DOCUMENTS[name].format(f'<!ENTITY e0 "ha">{LAUGHS}', "&e9;")
    file = put(tmp_path / name, text.encode(encoding))
    assert str(file) in capped("load", file, "--graph", tmp_path / "g")


@pytest.mark.parametrize("name", ["verbnet.xml", "lmf.xml"])
def test_no_external_entity_or_dtd_is_read(load, tmp_path, name):
    private = put(tmp_path / "private.dtd", b'<!ENTITY e "secret">')
    file = put(tmp_path / name, DOCUMENTS[name].format(f'<!ENTITY e SYSTEM "{private}">', "&e;").encode())
    assert "does not expand entities" in refusal(load, file, kind=SourceError)
    file.write_text(DOCUMENTS[name].replace("[{}]", 'SYSTEM "{}"').format(private, "&e;"))
    assert f"{file}, line 1" in refusal(load, file, strict=True, kind=SourceError)


def test_a_ladder_of_diamonds(load, tmp_path):
    parents, rungs = {"top0": []}, 60
    for n in range(rungs):
        parents |= {
            f"left{n}": [f"top{n}"],
            f"right{n}": [f"top{n}"],
            f"top{n + 1}": [f"left{n}", f"right{n}"],
        }
    wndb_writer.write(tmp_path / "ladder", wndb_writer.taxonomy(parents))
    graph, foot = load(tmp_path / "ladder", graph=tmp_path / "g.lexgraph"), f"top{rungs}.n.01"
    assert f"{limits.PATHS:,} paths" in capped(
        "query", "hypernym-paths", foot, "--graph", tmp_path / "g.lexgraph"
    )
    assert len(graph.hypernym_paths("top10.n.01")) == 2**10
    assert len(graph.ancestors(foot)) == len(graph.descendants("top0.n.01")) == 3 * rungs
    assert [row.name for row in graph.roots(foot)] == ["top0.n.01"]
    assert [row.name for row in graph.lowest_common_hypernyms(foot, "left3.n.01")] == ["left3.n.01"]
    assert graph.similarity(foot, "top0.n.01")[0].score == pytest.approx(1 / (2 * rungs + 1))
    for measure in ("wup", "lch", "res", "lin", "jcn"):
        assert graph.similarity(foot, "left3.n.01", measure=measure)[0].score > 0


def test_a_chain_ten_thousand_deep(load, tmp_path):
    steps = 10_000
    parents = {f"link{n}": [f"link{n - 1}"] if n else [] for n in range(steps + 1)}
    wndb_writer.write(tmp_path / "chain", wndb_writer.taxonomy(parents))
    graph, top, middle, foot = load(tmp_path / "chain"), "link0.n.01", "link4999.n.01", f"link{steps}.n.01"
    assert [len(row.path) for row in graph.hypernym_paths(foot)] == [steps + 1]
    assert len(graph.ancestors(foot)) == len(graph.descendants(top)) == steps
    assert len(graph.closure(foot, "hypernym")) == steps
    assert [row.name for row in graph.lowest_common_hypernyms(foot, middle)] == [middle]
    assert len(graph.shortest_path(foot, top)[0].path) == steps + 1
    assert graph.similarity(foot, top)[0].score == pytest.approx(1 / (steps + 1))
    assert graph.similarity(foot, middle, measure="wup")[0].score == pytest.approx(
        2 * 5000 / (5000 + steps + 1)
    )


def test_the_manual_states_each_limit():
    manual = (ROOT / "docs" / "reference" / "inputs.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            forms = (f"{value:,}", f"{value / 2**20:g} MiB", f"{value / 2**30:g} GiB")
            assert any(re.search(f" {form}[ ,;]", manual) for form in forms), name
