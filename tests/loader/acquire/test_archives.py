"""Archives as old tools write them."""

import gzip
import io
import tarfile

import pytest

import lexgraph
from tests.helpers.support import SAMPLE, digest


def v7_tar(folder):
    """A tar of 1979: its headers end before the magic word, and a folder is a file whose name ends in a slash."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.USTAR_FORMAT, dereference=True) as archive:
        archive.add(folder, folder.name)
    content = bytearray(packed.getvalue())
    with tarfile.open(fileobj=io.BytesIO(content)) as archive:
        for member in archive:
            old = content[member.offset :][:148] + b" " * 8
            content[member.offset : member.offset + 512] = (old[:148] + b"%06o\0 " % sum(old)).ljust(
                512, b"\0"
            )
    assert b"ustar" not in content
    return bytes(content)


@pytest.mark.parametrize(("name", "pack"), [("old.tar", bytes), ("old.tgz", gzip.compress), ("old", bytes)])
def test_a_v7_tar_loads(load, tmp_path, name, pack):
    (tmp_path / name).write_bytes(pack(v7_tar(SAMPLE / "verbnet")))
    assert digest(load(tmp_path / name)) == digest(load(SAMPLE / "verbnet"))


def test_a_v7_tar_that_is_cut_short_is_called_so(load, tmp_path):
    (tmp_path / "old.tar").write_bytes(v7_tar(SAMPLE / "verbnet")[:1500])
    with pytest.raises(lexgraph.SourceError, match="cut short"):
        load(tmp_path / "old.tar")
