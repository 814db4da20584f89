"""WordNet's database files, as wndb(5WN) describes them. Only the `data.*` files are required."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from lexgraph.loader.building.sink import Sink
from lexgraph.schema.errors import SourceError

from ..shared.finding import Folder, Found, Options, job, plain_name
from . import records
from .build import Builder, declare
from .companions import NAMES, Companions
from .tables import FILE_ENDINGS

_VERSION = re.compile(r"^[ \t]*\d{1,3}\s+WordNet (\d+(?:\.\d+)+)\b", re.MULTILINE)


def find(folder: Folder, options: Options) -> Iterator[Found]:
    data = [file for ending in FILE_ENDINGS.values() if (file := folder.file(f"data.{ending}"))]
    if data:
        files = data + [file for name in NAMES if (file := folder.file(name))]
        stated = {match[1]: file for file in data if (match := _VERSION.search(folder.head(file)))}
        if len(stated) > 1:
            mixed = " and ".join(f"{file} is of WordNet {version}" for version, file in stated.items())
            raise SourceError(f"{mixed}. Keep each release in a folder of its own.")
        version = next(iter(stated), "")
        title = f"WordNet {version}".strip()
        yield Found(title, data[0].parent, [job(title, read, files, version)], files, is_wordnet=True)


def read(files: Sequence[Path], version: str, sink: Sink) -> None:
    declare(version, sink)
    by_name = {plain_name(file): file for file in files}
    companions = Companions(by_name, sink)
    builder = Builder(companions, sink)
    endings: dict[str, records.Ending] = {}
    for pos, ending in FILE_ENDINGS.items():
        file, index = by_name.get(f"data.{ending}"), by_name.get(f"index.{ending}")
        if file:
            builder.add(pos, records.read(file, pos, sink, endings), file)
            if not (index or "index.sense" in by_name):
                message = f"without index.{ending}, a word's senses are numbered in the order of this file"
                sink.warn("no index", message, file)
        elif index:
            raise SourceError(
                f"{index} has no data.{ending} beside it. Get that file, or take the index away to load the rest."
            )
    if not any(builder.last_words.values()):
        raise SourceError(f"{files[0]} holds no synset. Get the file again.")
    builder.finish(endings)
    companions.refuse_cut_indexes(builder.last_words)
