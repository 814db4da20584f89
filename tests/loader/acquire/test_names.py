"""Loading by name: downloads, the cache, and copies that other tools keep."""

import hashlib
import os
import shutil
import signal
import socket
import subprocess
import sys
from dataclasses import replace

import pytest

from lexgraph import SourceError
from lexgraph.loader import pipeline
from lexgraph.loader.acquire import catalogue, copies, downloads
from lexgraph.loader.building.parsers import Options, propbank, verbnet
from lexgraph.loader.building.parsers.cili.build import CILI
from lexgraph.loader.building.parsers.framenet.build import FRAMENET
from lexgraph.loader.building.parsers.qasrl.build import BANK
from lexgraph.loader.building.parsers.semlink.build import SEMLINK
from lexgraph.loader.building.parsers.wndb.header import princeton
from lexgraph.localserver import install
from tests.helpers.intake import members, pack, packed, put, refusal, serving, spread
from tests.helpers.support import SAMPLE, STANDARD_SET, digest, run, run_json

VERBNET = "ae8e9cfdc2c0d3414b748763612f1a0a34194cc1"
PROPBANK = "c66e0ccf28b53f00051b187db83e937b5bee2e32"
REAL_ENTRIES = catalogue.entries()
LMF = b"""<?xml version="1.0" encoding="UTF-8"?>
<LexicalResource><Lexicon id="oewn" label="Made up" language="en" email="" license="" version="2024">
<LexicalEntry id="oewn-pip-n"><Lemma writtenForm="pip" partOfSpeech="n"/>
<Sense id="oewn-pip-1" synset="oewn-1-n"/></LexicalEntry>
<Synset id="oewn-1-n" ili="" partOfSpeech="n"/></Lexicon></LexicalResource>
"""


def wordnet(under="", version="3.0"):
    """The sample, claiming to be a release."""
    stated = f"WordNet {version}".encode()
    files = members(SAMPLE / "wordnet", under)
    return {name: content.replace(b"WordNet 0.1", stated) for name, content in files.items()}


def verbnet_checkout():
    top = f"verbnet-{VERBNET}/"
    other = {
        name: content.replace(b'name="', b'name="x') for name, content in members(SAMPLE / "verbnet").items()
    }
    return members(SAMPLE / "verbnet", f"{top}verbnet3.4/") | {
        f"{top}{folder}/{name}": content
        for folder in ("verbnet-test", "vn-gl")
        for name, content in other.items()
    }


def published():
    """Small files with the names and the layout of the publishers'."""
    archives = {
        "WordNet-3.0.tar.gz": wordnet("WordNet-3.0/dict/") | {"WordNet-3.0/src/wn.c": b"int main;"},
        "wordnet.zip": wordnet("wordnet/"),
        "wn3.1.dict.tar.gz": wordnet("dict/", "3.1") | {"dict/dbfiles/noun.Tops": b"{ entity, }"},
        f"{VERBNET}.zip": verbnet_checkout(),
        f"{PROPBANK}.zip": members(SAMPLE / "propbank", f"propbank-frames-{PROPBANK}/"),
        "framenet_v17.zip": members(SAMPLE / "framenet", "framenet_v17/"),
        "omw-it-2.0.tar.xz": {
            "omw-it/omw-it.xml": LMF.replace(b"oewn", b"omw-it"),
            "omw-it/LICENSE": b"free",
        },
    }
    table = (SAMPLE / "cili" / "ili-map-pwn01.tab").read_bytes()
    return (
        {name: packed(name, contents) for name, contents in archives.items()}
        | {name.rpartition("/")[2]: content for name, content in members(SAMPLE / "semlink").items()}
        | {"ili-map-pwn30.tab": table, "ili-map-pwn31.tab": table}
    )


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """An empty machine, whose mirror is a port at which nothing listens."""
    for name in os.environ:
        if name.lower().endswith("_proxy") or name.startswith(("WN", "NLTK", "GLAZING", "XDG", "APPDATA")):
            monkeypatch.delenv(name)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.delenv("LEXGRAPH_COPIES", raising=False)
    monkeypatch.setenv("LEXGRAPH_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(copies, "_SYSTEM", tmp_path / "usr")
    monkeypatch.setattr("pooch.core.time.sleep", lambda seconds: None)
    monkeypatch.chdir(tmp_path)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("LEXGRAPH_MIRROR", f"http://127.0.0.1:{closed.getsockname()[1]}")
        yield tmp_path / "home"


@pytest.fixture
def mirror(home, monkeypatch):
    """A mirror of the small files, with their checksums wherever the catalogue has one."""
    with serving(published()) as server:

        def adapted(address):
            if not address.checksum or address.file_name not in server.files:
                return address
            algorithm = address.checksum.partition(":")[0]
            digits = hashlib.new(algorithm, server.files[address.file_name]).hexdigest()
            return replace(address, checksum=f"{algorithm}:{digits}")

        entries = [replace(e, files=[list(map(adapted, file)) for file in e.files]) for e in REAL_ENTRIES]
        monkeypatch.setattr(catalogue, "entries", lambda: entries)
        monkeypatch.setenv("LEXGRAPH_MIRROR", server.url)
        yield server


class Heard(pipeline.Progress):
    def __init__(self):
        self.said, self.expected, self.done = "", {}, {}

    def say(self, message):
        self.said += f"{message}\n"

    def expect(self, title, size):
        self.expected[title] = size

    def advance(self, title, size):
        self.done[title] = self.done.get(title, 0) + size


def heard(tmp_path, *names):
    progress = Heard()
    pipeline.load(tmp_path / "heard.lexgraph", names, Options(), progress)
    return progress


def names(graph):
    return sorted(source.name for source in graph.sources())


def test_no_argument_fetches_the_standard_set_once(mirror, load, tmp_path):
    graph = load()
    assert names(graph) == ["cili", "framenet", "propbank", "semlink", "verbnet", "wn30"]
    by_path = spread(tmp_path / "by path", wordnet("dict/"))
    put(by_path / "ili-map-pwn30.tab", mirror.files["ili-map-pwn30.tab"])
    others = (SAMPLE / name for name in ("verbnet", "propbank", "framenet", "semlink"))
    assert digest(graph) == digest(load(by_path, *others))
    mirror.asked.clear()
    assert heard(tmp_path).said.count("downloaded before") == 6
    assert mirror.asked == []


def test_the_standard_set_has_the_data_sets_own_names():
    assert tuple(entry.name for entry in REAL_ENTRIES if entry.standard) == STANDARD_SET


@pytest.mark.parametrize(
    ("name", "source"),
    [("wordnet:3.1", "wn31"), ("WordNet-3.0", "wn30"), ("VerbNet", "verbnet"), ("omw-it", "omw-it-2024")],
)
def test_a_name_loads_just_that(mirror, load, name, source):
    assert names(load(name)) == [source]


def test_a_path_wins_over_a_name(mirror, load, tmp_path):
    shutil.copytree(SAMPLE / "propbank", tmp_path / "verbnet")
    assert names(load("verbnet")) == ["propbank"]
    assert mirror.asked == []


def test_a_misspelt_name_gets_a_suggestion(load):
    assert "Did you mean verbnet" in refusal(load, "vebnet")


def test_progress_is_reported(mirror, tmp_path):
    progress = heard(tmp_path, "framenet")
    title = "Downloading framenet-1.7"
    assert progress.done[title] >= progress.expected[title] == len(mirror.files["framenet_v17.zip"])
    assert "CC BY 3.0" in progress.said


def test_the_second_address_is_tried(mirror, load):
    del mirror.files["WordNet-3.0.tar.gz"]
    assert names(load("wordnet")) == ["wn30"]
    assert mirror.asked == ["/WordNet-3.0.tar.gz", "/wordnet.zip"]


@pytest.mark.parametrize("fault", [503, "cut", "unmeasured"])
def test_a_passing_fault_is_retried(mirror, load, fault):
    mirror.faults[f"{VERBNET}.zip"] = [fault, fault]
    assert digest(load("verbnet")) == digest(load(SAMPLE / "verbnet"))
    assert len(mirror.asked) == 3


@pytest.mark.parametrize("fault", ["cut", "unmeasured"])
@pytest.mark.parametrize(
    ("name", "file"),
    [("verbnet", f"{VERBNET}.zip"), ("semlink", "pb-vn2.json"), ("semlink", "VN-FNRoleMapping.txt")],
)
def test_an_interrupted_download_is_not_kept(mirror, load, tmp_path, name, file, fault):
    mirror.faults[file] = [fault] * 3
    assert file in refusal(load, name)
    assert not [kept for kept in (tmp_path / "cache").rglob("*") if file in kept.name or "tmp" in kept.name]
    assert names(load(name)) == [name]


def test_the_published_checksum_refuses_another_file(mirror, load, monkeypatch):
    monkeypatch.setattr(catalogue, "entries", lambda: REAL_ENTRIES)
    assert "checksum is wrong" in refusal(load, "framenet")


@pytest.mark.parametrize("name", ["framenet", "cili"])
def test_a_file_altered_in_the_cache_is_fetched_again(mirror, load, tmp_path, name):
    load(name)
    file = next(file for file in (tmp_path / "cache").glob("*/*") if file.name[0] != ".")
    file.write_bytes(file.read_bytes()[:-15])
    mirror.asked.clear()
    load(name)
    assert mirror.asked == [f"/{file.name}"]
    assert file.read_bytes() == mirror.files[file.name]


def test_neo4j_is_kept_in_the_same_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")  # so that no Maven fetches it
    jars = put(tmp_path / "cache" / "neo4j" / install.VERSION / "neo4j.jar", b"").parent
    assert install._jars(install.VERSION, pytest.fail) == jars


def test_a_login_page_is_not_taken_for_the_data(mirror, load):
    mirror.files["ili-map-pwn30.tab"] = b"<!DOCTYPE html><html>Please sign in</html>\n"
    assert "web page" in refusal(load, "cili")


def test_a_silent_server_times_out(mirror, load, monkeypatch):
    monkeypatch.setattr(downloads, "_TIMEOUTS", (1, 0.1))
    mirror.faults[f"{VERBNET}.zip"] = ["silent"]
    assert "no answer in time" in refusal(load, "verbnet", "propbank")
    assert not any(PROPBANK in path for path in mirror.asked)


def test_a_proxy_is_used(load, monkeypatch):
    with serving(published()) as proxy:
        monkeypatch.setenv("HTTP_PROXY", proxy.url)
        assert names(load("verbnet")) == ["verbnet"]
    assert proxy.asked == [f"{os.environ['LEXGRAPH_MIRROR']}/{VERBNET}.zip"]


def test_a_mirrors_password_is_not_shown(load, monkeypatch):
    monkeypatch.setenv("LEXGRAPH_MIRROR", os.environ["LEXGRAPH_MIRROR"].replace("//", "//ann:secret@"))
    assert "secret" not in refusal(load, "verbnet")


def test_offline_it_says_what_is_missing_and_how_to_load_the_rest(load, home, tmp_path):
    spread(home / "nltk_data" / "corpora", wordnet("wordnet/"))
    message = refusal(load, kind=SourceError)
    assert message.startswith("Cannot get verbnet-3.4, propbank-3.4, framenet-1.7, semlink-2, cili.")
    assert f"https://github.com/cu-clear/verbnet/archive/{VERBNET}.zip" in message
    assert message.endswith("lexgraph load wordnet-3.0")
    assert not list(tmp_path.glob("*.lexgraph"))
    assert names(load("wordnet-3.0")) == ["wn30"]


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_ctrl_c_during_a_download_leaves_nothing(mirror, tmp_path):
    mirror.faults[f"{VERBNET}.zip"] = ["stalled"]
    command = [sys.executable, "-m", "lexgraph", "load", "verbnet", "--graph", "g.lexgraph"]

    def hear_ctrl_c():  # a shell has its background jobs ignore it
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=hear_ctrl_c) as process:
        assert mirror.stalled.wait(60)
        process.send_signal(signal.SIGINT)
        assert "Traceback" not in process.communicate()[1]
    assert process.returncode == 130
    assert not list((tmp_path / "cache").glob("*/*"))
    assert not (tmp_path / "g.lexgraph").exists()


@pytest.mark.parametrize(
    ("place", "setting", "keeper"),
    [
        ("home/nltk_data/corpora/wordnet", None, "NLTK"),
        ("home/nltk_data/corpora/wordnet.zip", None, "NLTK"),
        ("usr/share/nltk_data/corpora/wordnet", None, "NLTK"),
        ("mine/corpora/wordnet", "NLTK_DATA", "NLTK"),
        ("mine/dict", "WNHOME", "WNHOME"),
        ("mine", "WNSEARCHDIR", "WNSEARCHDIR"),
        ("usr/share/wordnet", None, "wordnet-base"),
    ],
)
def test_a_copy_of_wordnet_is_used_and_named(mirror, tmp_path, monkeypatch, place, setting, keeper):
    path = tmp_path / place
    pack(path, wordnet("wordnet/")) if path.suffix else spread(path, wordnet())
    if setting:
        monkeypatch.setenv(setting, str(tmp_path / "mine"))
    said = heard(tmp_path, "wordnet").said
    assert f"Using Princeton WordNet 3.0 from {path} ({keeper})" in said
    assert ("Debian rebuilds it" in said) == (keeper == "wordnet-base")
    assert mirror.asked == []


def test_a_download_is_preferred_to_debians_rebuilt_copy(mirror, tmp_path, monkeypatch):
    spread(tmp_path / "usr" / "share" / "wordnet", wordnet())
    monkeypatch.setenv("LEXGRAPH_COPIES", "0")
    assert "Downloading" in heard(tmp_path, "wordnet").said
    monkeypatch.delenv("LEXGRAPH_COPIES")
    assert "downloaded before" in heard(tmp_path, "wordnet").said


def test_a_copy_of_another_release_or_a_broken_one_is_passed_over(mirror, home, tmp_path, monkeypatch):
    monkeypatch.setenv("WNSEARCHDIR", str(spread(tmp_path / "mine", wordnet(version="3.1"))))
    put(home / "nltk_data" / "corpora" / "wordnet.zip", mirror.files["wordnet.zip"][:900])
    said = heard(tmp_path, "wordnet").said
    assert "holds WordNet 3.1, not Princeton WordNet 3.0" in said
    assert "wordnet.zip is damaged or cut short" in said
    assert mirror.asked == ["/WordNet-3.0.tar.gz"]


def test_glazings_downloads_are_used(load, home):
    raw = home / ".local" / "share" / "glazing" / "raw"
    spread(raw, verbnet_checkout() | wordnet("wn31-dict/", "3.1"))
    spread(raw, members(SAMPLE / "propbank", f"propbank-frames-{PROPBANK}/"))
    spread(raw, members(SAMPLE / "framenet", "framenet_v17/"))
    graph = load("verbnet", "propbank", "framenet", "wordnet:3.1")
    assert names(graph) == ["framenet", "propbank", "verbnet", "wn31"]


def test_wns_downloads_are_found_under_their_hashed_names(load, home, monkeypatch):
    import gzip

    import wn

    folder = home / ".wn_data"
    folder.mkdir(parents=True)
    monkeypatch.setattr(wn.config, "_data_directory", folder)
    for project, content in {
        "oewn:2024": gzip.compress(LMF),
        "omw-it:2.0": published()["omw-it-2.0.tar.xz"],
    }.items():
        url = wn.config.get_project_info(project)["resource_urls"][-1]
        wn.config.get_cache_path(url).write_bytes(content)
    graph = load("oewn:2024", "omw-it")
    assert names(graph) == ["oewn-2024", "omw-it-2024"]
    assert all(report.path.startswith(str(folder / "downloads")) for report in graph.check())


def test_sources_lists_what_is_loaded_and_available_with_citations(sample_path, tmp_path):
    shown = run("sources", "--graph", sample_path).stdout
    assert all(words in shown for words in ("wn01", "Kipper Schuler", "framenet-1.7", "99", "CC BY 3.0"))
    before_any_load = run("sources", "--graph", tmp_path / "none.lexgraph")
    assert before_any_load.returncode == 0 and "oewn-2024" in before_any_load.stdout
    available = run_json("sources", "--available")
    assert len(available) == len(REAL_ENTRIES) and all(
        row["license"] and row["citation"] for row in available
    )


def test_the_catalogue_cites_what_the_parsers_cite():
    for known in (
        verbnet.build.VERBNET,
        propbank.build.PROPBANK,
        FRAMENET,
        SEMLINK,
        CILI,
        BANK,
        princeton("3.0"),
    ):
        entry = catalogue.named(known.name)
        assert (entry.citation, entry.license) == (known.citation, known.license or "none stated")
