"""A source as a file, as a folder at any level, or in an archive."""

import bz2
import gzip
import io
import lzma
import shutil
import tarfile

import pytest

from lexgraph.loader.acquire import archives
from tests.helpers.intake import edit, members, pack, packed, put, refusal, spread
from tests.helpers.intake_formats import contents as contents_of
from tests.helpers.support import SAMPLE, digest, findings, run

APPLE_DOUBLE = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X        \x00\x02"


@pytest.mark.parametrize("name", ["a.zip", "A.ZIP", "a.tar", "a.tar.gz", "a.tgz", "a.tar.xz", "a.tar.bz2"])
def test_an_archive_with_macos_litter_gives_the_same_graph(load, sample, tmp_path, name):
    contents = members(SAMPLE, "my data/")
    for path in list(contents):
        folder, _, file = path.rpartition("/")
        for litter in (f"__MACOSX/{folder}/._{file}", f"{folder}/._{file}", f"{folder}/.DS_Store"):
            contents[litter] = APPLE_DOUBLE
    graph = load(pack(tmp_path / name, contents), annotations=True, strict=True)
    assert digest(graph) == digest(sample)
    assert not list(tmp_path.glob(".*.loading"))


@pytest.mark.parametrize(("ending", "compress"), [(".gz", gzip), (".xz", lzma), (".bz2", bz2)])
def test_every_file_may_be_compressed(load, sample, tmp_path, ending, compress):
    contents = {name + ending: compress.compress(content) for name, content in members(SAMPLE).items()}
    assert digest(load(spread(tmp_path / "files", contents), annotations=True)) == digest(sample)


def test_a_file_beside_its_compressed_original_is_read_once(load, files):
    file = files / "verbnet" / "give-13.1.xml"
    put(file.with_suffix(".xml.gz"), gzip.compress(file.read_bytes()))
    assert digest(load(files / "verbnet")) == digest(load(SAMPLE / "verbnet"))


def test_a_folder_of_archives_and_an_archive_of_archives(load, tmp_path):
    inner = {
        f"{name}.zip": packed(".zip", members(SAMPLE / name, f"{name}/")) for name in ("verbnet", "wordnet")
    }
    inner["unrelated.zip"] = packed(".zip", {"notes.txt": b"nothing to load"})
    expected = digest(load(SAMPLE / "verbnet", SAMPLE / "wordnet"))
    folder = spread(tmp_path / "corpora", inner | members(SAMPLE / "wordnet", "wordnet/"))
    assert digest(load(folder)) == expected
    assert digest(load(pack(tmp_path / "all.tar", inner))) == expected


def test_the_format_is_found_from_the_content(load, tmp_path):
    unnamed = put(tmp_path / "download", packed(".zip", members(SAMPLE / "verbnet")))
    assert digest(load(unnamed)) == digest(load(SAMPLE / "verbnet"))
    file = SAMPLE / "verbnet" / "give-13.1.xml"
    graph = load(put(tmp_path / "give.txt", file.read_bytes()))
    assert digest(graph) == digest(load(file))
    assert graph.check()[0].path == str(tmp_path / "give.txt")


def test_windows_paths_in_a_zip(load, tmp_path):
    contents = {name.replace("/", "\\"): content for name, content in members(SAMPLE / "framenet").items()}
    assert digest(load(pack(tmp_path / "a.zip", contents))) == digest(load(SAMPLE / "framenet"))


def test_files_named_one_by_one_make_up_one_resource(load, files):
    put(files / "wordnet" / "LICENSE", b"free")
    assert digest(load(*(files / "wordnet").iterdir())) == digest(load(SAMPLE / "wordnet"))


def test_the_same_source_named_twice_is_loaded_once(load, sample):
    assert digest(load(SAMPLE, SAMPLE / "verbnet", SAMPLE / ".." / "sample", annotations=True)) == digest(
        sample
    )


def test_an_archive_named_beside_its_folder_is_loaded_once(load, tmp_path):
    archive = pack(tmp_path / "data" / "t.zip", contents_of("wn-lmf"))
    assert load(archive.parent, archive).stats()["sources"] == ["t-1"]


def test_a_loop_of_links_ends(load, files):
    (files / "verbnet" / "again").symlink_to(files / "verbnet")
    assert digest(load(files / "verbnet")) == digest(load(SAMPLE / "verbnet"))


def test_a_checkout_loads_its_release_and_says_so(load, tmp_path):
    for folder in ("verbnet-test", "verbnet3.4", "vn-gl"):
        shutil.copytree(SAMPLE / "verbnet", tmp_path / "checkout" / folder)
    edit(tmp_path / "checkout" / "verbnet-test" / "give-13.1.xml", b'name="give"', b'name="other"')
    done = run("load", tmp_path / "checkout", "--graph", tmp_path / "g.lexgraph")
    assert f"Using VerbNet from {tmp_path / 'checkout' / 'verbnet3.4'}, and not from" in done.stderr
    assert digest(load(tmp_path / "checkout")) == digest(load(SAMPLE / "verbnet"))


@pytest.mark.parametrize("folders", [("old", "new"), ("verbnet3.3", "verbnet3.4")])
def test_copies_with_no_clear_release_are_listed(load, tmp_path, folders):
    copies = [shutil.copytree(SAMPLE / "verbnet", tmp_path / "both" / folder) for folder in folders]
    for message in (refusal(load, tmp_path / "both"), refusal(load, *copies)):
        assert all(str(copy) in message for copy in copies) and "Name the one" in message


def test_two_releases_of_wordnet_in_one_folder_are_not_mixed(load, files):
    edit(files / "wordnet" / "data.verb", b"WordNet 0.1", b"WordNet 0.2")
    assert "data.verb is of WordNet 0.2" in refusal(load, files / "wordnet")


def test_older_mappings_in_a_semlink_checkout_are_not_mixed_in(load, files):
    put(files / "semlink" / "other_resources" / "pb-vn.json", b'{"old.01": {"1.1": {}}}')
    (report,) = load(files / "semlink").check()
    assert report.counts == load(SAMPLE / "semlink").check()[0].counts | {"not read: the file pb-vn.json": 1}
    assert [found.file for found in report.findings] == [str(files / "semlink/other_resources/pb-vn.json")]


def test_a_cili_checkout_loads_the_current_tables(load, files):
    table = (files / "cili" / "ili-map-pwn01.tab").read_bytes()
    extras = {"ili.ttl": b"<i1> a <Concept> .\n", "older-wn-mappings/ili-map-pwn15.tab": table}
    assert load(spread(files / "cili", extras)).check()[0].counts["rows"] == table.count(b"\n")


def test_a_stray_file_that_looks_like_data_is_mentioned(files, tmp_path):
    stray = put(files / "verbnet" / "extra" / "lexicon.json", b'{"no": "format"}')
    assert f"not read: {stray}" in run("load", files / "verbnet", "--graph", tmp_path / "g.lexgraph").stderr


def test_findings_errors_and_origins_name_the_archive(load, files, tmp_path):
    line = edit(files / "verbnet" / "give-13.1.xml", b'name="give"', b'name="give & take"')
    archive = pack(tmp_path / "a.zip", members(files / "verbnet", "inner/"))
    graph = load(archive)
    (found,) = findings(graph, "malformed XML")
    assert (found.file, found.line) == (str(archive / "inner" / "give-13.1.xml"), line)
    assert graph.check()[0].path == str(archive / "inner")
    assert refusal(load, archive, strict=True).startswith(f"{found.file}, line {line}:")


@pytest.mark.parametrize("annotations", [False, True])
def test_framenets_corpora_are_unpacked_only_on_request(load, tmp_path, monkeypatch, annotations):
    written, unpack = set(), archives.unpack

    def watched(archive, folder, wanted):
        links = unpack(archive, folder, wanted)
        written.update(path.name for path in folder.glob("*/*"))
        return links

    monkeypatch.setattr(archives, "unpack", watched)
    contents = members(SAMPLE / "framenet", "fn/") | {"fn/lu/lu99.xml": b'<lexUnit ID="99" name="a.v"/>'}
    load(pack(tmp_path / "a.zip", contents), annotations=annotations)
    assert "frame" in written and ("lu" in written) == annotations


@pytest.mark.parametrize("name", ["a.zip", "a.tar", "a.tar.gz", "a.tar.xz"])
def test_a_cut_archive_is_refused_wherever_it_is_cut(load, tmp_path, name):
    whole = packed(name, members(SAMPLE / "verbnet"))
    last_header = whole.rfind(b"run-51.3.2.xml") if name == "a.tar" else len(whole) - 5
    for size in (0, 3, 100, len(whole.rstrip(b"\0")) // 2, last_header):
        assert str(tmp_path / name) in refusal(load, put(tmp_path / name, whole[:size]))


def test_a_tar_with_a_broken_header_is_not_half_loaded(load, tmp_path):
    whole = packed(".tar", members(SAMPLE / "verbnet"))
    assert "damaged" in refusal(
        load, put(tmp_path / "a.tar", whole.replace(b"run-51.3.2.xml", b"fun-51.3.2.xml", 1))
    )


@pytest.mark.parametrize("kind", ["a.zip", "a.tar"])
@pytest.mark.parametrize("escape", ["../../../out.xml", "a\\..\\..\\..\\..\\out.xml", "{}/out.xml"])
def test_no_member_is_written_outside_its_folder(load, tmp_path, kind, escape):
    contents = members(SAMPLE / "verbnet") | {escape.format(tmp_path): b"<out/>"}
    archive = pack(tmp_path / kind, contents)
    assert "outside its folder" in refusal(load, archive, graph=tmp_path / "deep" / "g.lexgraph")
    assert not list(tmp_path.rglob("out.xml"))


def test_a_link_in_an_archive_is_not_followed(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    with tarfile.open(tmp_path / "a.tar", "w") as archive:
        for name, kind, target in (
            ("door", tarfile.SYMTYPE, "elsewhere"),
            ("peek", tarfile.SYMTYPE, "a.tar"),
        ):
            link = tarfile.TarInfo(name)
            link.type, link.linkname = kind, str(tmp_path / target)
            archive.addfile(link)
        archive.addfile(tarfile.TarInfo("door/out.txt"), io.BytesIO())
    assert archives.unpack(tmp_path / "a.tar", tmp_path / "to", lambda name: True) == ["door", "peek"]
    assert not list((tmp_path / "elsewhere").iterdir()) and not (tmp_path / "to" / "peek").exists()


def test_nltks_zip_of_verbnet(load, data):
    assert load(data / "verbnet-2.1.zip").stats()["nodes"]["VNClass"] == 429
