"""A FrameNet release, 1.5 to 1.7. Its corpora are part of the source `framenet`, and come and go with it."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from lexgraph.loader.building.jobs import Job

from ..shared.finding import Folder, Found, Options, job
from . import corpora, inventory, lexicon

_TABLES = ("semTypes.xml", "frRelation.xml")
_OTHER_FOLDERS = ("frame", "lu", "fulltext", "miscxml", "schema", "docs")
_SHARE = 48 * 2**20  # bytes of lu/ for one job: small enough for the workers to end together


def find(folder: Folder, options: Options) -> Iterator[Found]:
    frames = (folder.folder("frame") or folder).xml_files("frame")
    if frames:
        tables = [file for name in _TABLES if (file := folder.file(name))]
        jobs = [job("FrameNet", lexicon.read, frames + tables, lexicon.version(folder))]
        if options.annotations:
            jobs += _corpus_jobs(folder, frames)
        inner = [path for path in folder.folders if path.name.lower() in _OTHER_FOLDERS]
        yield Found("FrameNet", folder.path, jobs, [*frames, *tables, *inner])


def _corpus_jobs(folder: Folder, frames: Sequence[Path]) -> Iterator[Job]:
    documents, units = (
        inner.ending(".xml") if (inner := folder.folder(n)) else [] for n in ("fulltext", "lu")
    )
    known = inventory.take(frames, documents)
    yield job("FrameNet full text", corpora.read_full_text, documents, known)
    for share in _shares(units):
        yield job("FrameNet unit corpus", corpora.read_units, share, known)


def _shares(files: Sequence[Path]) -> Iterator[list[Path]]:
    share, size = list[Path](), 0
    for file in files:
        share.append(file)
        size += file.stat().st_size
        if size >= _SHARE:
            yield share
            share, size = [], 0
    if share:
        yield share
