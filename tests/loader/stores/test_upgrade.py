"""A file of format 1 opens whole, wherever it lies and whatever interrupts its upgrade."""

import json
import lzma
import os
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

import lexgraph
from lexgraph.loader.stores.graphfile import format1, layout
from tests.helpers.support import ROOT, SAMPLE, digest

OLD = lzma.decompress((ROOT / "tests" / "stored" / "format-1.lexgraph.xz").read_bytes())


@pytest.fixture
def old(tmp_path, monkeypatch):
    monkeypatch.setenv("LEXGRAPH_CACHE", str(tmp_path / "cache"))
    path = tmp_path / "graphs" / "old.lexgraph"
    path.parent.mkdir()
    path.write_bytes(OLD)
    yield path
    path.parent.chmod(0o755)


@pytest.fixture
def stored(old):
    """The nodes and edges by format 1's own rules, as JSON, so that the order of properties counts."""
    with closing(sqlite3.connect(old)) as db:
        nodes = [
            {
                name: value
                for name, value in zip(("id", "label", "name", "key", "source"), row, strict=False)
                if value
            }
            | json.loads(row[-1])
            for row in db.execute("SELECT * FROM nodes")
        ]
        edges = [
            [src, kind, dst, {"asserted_by": source} | json.loads(props)]
            for src, kind, dst, source, _, props in db.execute("SELECT * FROM edges")
        ]
    return sorted(map(json.dumps, nodes + edges))


def read(path):
    with lexgraph.open(path) as graph:
        return sorted(map(json.dumps, [*graph._reader.nodes(), *graph._reader.edges()]))


def copies(old):
    return list((old.parents[1] / "cache").rglob("[!.]*.lexgraph"))


def test_it_is_upgraded_once_and_in_place(old, stored):
    old.chmod(0o640)
    assert read(old) == stored
    first = old.stat()
    assert layout.verify(old) == layout.FORMAT_VERSION and not copies(old)
    assert sys.platform == "win32" or first.st_mode & 0o777 == 0o640
    assert read(old) == stored and os.path.samestat(first, old.stat())


def test_an_upgraded_file_has_a_search_index(old):
    with lexgraph.open(old) as graph:
        found = [node["name"] for node in graph._reader.mentioning(["dog"], "Synset")]
        assert "dog.n.01" in found and len(found) < 10


@pytest.mark.skipif(sys.platform == "win32", reason="a folder has no such mode")
@pytest.mark.parametrize("closed", ["file", "folder"])
def test_what_may_not_be_written_is_read_from_a_copy(old, stored, closed):
    (old if closed == "file" else old.parent).chmod(0o555)
    assert read(old) == stored
    (copy,) = copies(old)
    first = copy.stat()
    assert read(old) == stored and os.path.samestat(first, copy.stat())
    assert old.read_bytes() == OLD and list(old.parent.iterdir()) == [old]
    os.utime(old, (0, 0))  # another graph has taken its place
    assert read(old) == stored and len(copies(old)) == 1 and not copy.exists()


def test_it_opens_with_neither_a_folder_nor_a_cache_to_write(old, stored):
    (old.parents[1] / "cache").write_text("in the way")
    (old.parent / f".{old.name}.loading").write_text("in the way")
    assert read(old) == stored and old.read_bytes() == OLD


@pytest.mark.parametrize("step", ["layout.index", "publish"])
def test_a_killed_upgrade_loses_nothing(old, stored, step):
    dying = f"import os, sys, lexgraph, {format1.__name__} as m\n"
    dying += f"m.{step} = lambda *_: os._exit(9); lexgraph.open(sys.argv[1])"
    assert subprocess.run([sys.executable, "-c", dying, old]).returncode == 9
    assert old.read_bytes() == OLD
    assert read(old) == stored and not list(old.parent.glob("*.loading"))


def test_programs_that_open_it_at_once_all_get_it(old, stored):
    command = [sys.executable, "-c", "import sys, lexgraph; lexgraph.open(sys.argv[1]).senses('dog')", old]
    assert [opening.wait() for opening in [subprocess.Popen(command) for _ in range(2)]] == [0, 0]
    assert read(old) == stored


def test_a_load_into_it_is_as_a_load_after_the_upgrade(old):
    other = old.with_name("other")
    other.write_bytes(OLD)
    lexgraph.open(other).close()
    with (
        lexgraph.load(SAMPLE / "verbnet", graph=old) as one,
        lexgraph.load(SAMPLE / "verbnet", graph=other) as two,
    ):
        assert digest(one) == digest(two) and "propbank" in one.stats()["sources"]


def test_a_load_that_fails_leaves_it_as_it_was(old):
    with pytest.raises(lexgraph.NotFoundError):
        lexgraph.remove("nothing", graph=old)
    assert old.read_bytes() == OLD


def test_a_damaged_one_is_kept_and_named(old):
    old.write_bytes(OLD[:30_000])
    with pytest.raises(lexgraph.GraphFileError, match=r"old\.lexgraph is damaged"):
        lexgraph.open(old)
    assert old.read_bytes() == OLD[:30_000]
