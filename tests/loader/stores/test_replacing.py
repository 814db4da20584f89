"""Replacing a graph file: on Windows, and when it fails."""

import errno
import os
import sqlite3
import sys
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import psutil
import pytest

import lexgraph
from lexgraph.loader.stores.graphfile import layout
from lexgraph.loader.stores.graphfile.draft import editing
from tests.helpers.support import SAMPLE, digest


@pytest.mark.parametrize(
    ("path", "start"),
    [
        (PureWindowsPath(r"C:\my graphs\a#1"), "file:///C:/my%20graphs/a%231"),
        (PureWindowsPath(r"\\server\share\é"), "file:////server/share/%C3%A9"),
        (PureWindowsPath(r"\\?\UNC\server\share\g"), "file:////server/share/g"),
        (PureWindowsPath(r"\\?\C:\g"), "file:///C:/g"),
        (PurePosixPath("/a?b/c\\d%"), "file:///a%3Fb/c%5Cd%25"),
    ],
)
def test_a_uri_names_no_host(path, start):
    assert layout.uri(path).partition("?")[0] == start


@pytest.mark.skipif(sys.platform == "win32", reason="here, a path that begins with // is a local one")
def test_sqlite_takes_the_uri_of_a_network_path(sample_path):
    path = PureWindowsPath(f"/{sample_path}")
    with pytest.raises(sqlite3.OperationalError, match="authority"):
        sqlite3.connect(path.as_uri(), uri=True)
    with closing(sqlite3.connect(layout.uri(path), uri=True)) as db:
        assert db.execute("PRAGMA user_version").fetchone() == (layout.FORMAT_VERSION,)


@pytest.fixture
def as_on_windows(monkeypatch):
    """A file that this process has open cannot be replaced."""
    replace = Path.replace

    def refusing(new, path):
        if str(path) in [file.path for file in psutil.Process().open_files()]:
            raise PermissionError(errno.EACCES, "Access is denied", str(new))
        return replace(new, path)

    monkeypatch.setattr(Path, "replace", refusing)


def test_our_own_open_graphs_do_not_stop_a_load_and_stay_as_they_were(tmp_path, as_on_windows):
    path = tmp_path / "g"
    first = lexgraph.load(SAMPLE / "verbnet", SAMPLE / "wordnet", graph=path)
    twin, before, going = lexgraph.open(path), digest(first), first._reader.nodes()
    next(going)
    second = lexgraph.remove("verbnet", graph=path)
    third = lexgraph.load(SAMPLE / "propbank", graph=path)
    assert [graph.stats()["sources"] for graph in (second, third)] == [["wn01"], ["propbank", "wn01"]]
    assert 1 + len(list(going)) == sum(twin.stats()["nodes"].values())
    first.close()
    assert digest(twin) == before and len(list(tmp_path.glob("*.open"))) == 2
    for graph in (twin, second, third):
        graph.close()
    assert not list(tmp_path.glob("*.open"))


def test_a_copy_that_was_left_goes_at_the_next_load(tmp_path):
    left, other = tmp_path / ".g.0123abcd.open", tmp_path / ".g.notes.open"
    left.touch(), other.touch()
    lexgraph.load(SAMPLE / "verbnet", graph=tmp_path / "g").close()
    assert other.exists() and not left.exists()


def test_another_programs_hold_on_the_file_is_named(tmp_path, as_on_windows):
    path = tmp_path / "g"
    lexgraph.load(SAMPLE / "verbnet", graph=path).close()
    with (
        path.open("rb") as held,
        pytest.raises(lexgraph.GraphFileError, match="Another program may have it open"),
    ):
        before = held.read()
        lexgraph.remove("verbnet", graph=path)
    assert path.read_bytes() == before


def _fill(draft):
    draft.db.execute("PRAGMA max_page_count = 1")
    draft.db.execute("INSERT INTO origins VALUES ('', zeroblob(1000000))")


def _failing(code):
    def fail(draft):
        raise OSError(code, os.strerror(code), str(draft.file))

    return fail


@pytest.mark.parametrize(
    ("fail", "words", "blames_room"),
    [
        (_fill, "disk is full", True),
        (_failing(errno.ENOSPC), "No space", True),
        (_failing(errno.EROFS), "the right to write", False),
        (_failing(errno.EMFILE), "limit on open", False),
        (lambda draft: draft.db.execute("UPDATE FROM"), f"syntax error.*{sqlite3.sqlite_version}", False),
        (lambda draft: (draft.scratch.parent / "input.xml").read_text(), "input.xml: No such file", False),
    ],
)
def test_a_failure_names_its_cause(tmp_path, fail, words, blames_room):
    with pytest.raises(lexgraph.GraphFileError, match=words) as caught, editing(tmp_path / "g") as draft:
        fail(draft)
    assert ("room for twice" in str(caught.value)) == blames_room and not (tmp_path / "g").exists()


def test_a_file_in_place_of_the_folder_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(lexgraph.GraphFileError, match="A file stands where a folder"):
        lexgraph.load(SAMPLE / "verbnet", graph=tmp_path / "file" / "g")
