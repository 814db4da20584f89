"""Loading Open English WordNet 2024, beside the wn package."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from tests.helpers.gwn_writer import as_json, write_json, write_turtle

from .harness import LEXGRAPH, Bench, Comparison, Measure, process, python

_WN_ADD = "import sys, wn; wn.config.data_directory = sys.argv[1]; wn.add(sys.argv[2], progress_handler=None)"
_MOST_MEGABYTES = 2000  # for the formats that are held in memory


def run(bench: Bench) -> Iterator[Comparison]:
    lmf, folder = bench.data / "oewn-2024" / "english-wordnet-2024.xml.gz", bench.scratch / "oewn"

    def emptied() -> Path:
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        return folder

    def load(file: Path) -> Measure:
        return process([*LEXGRAPH, "load", file, "--graph", emptied() / "oewn.lexgraph"])

    ours, peer = bench.medians(lambda: load(lmf), lambda: python(_WN_ADD, emptied(), lmf))
    yield Comparison("Load OEWN 2024", ours, "wn.add", peer, 0.33, peer.megabytes)

    lexicons = as_json(lmf)
    for syntax, name, write in (("JSON-LD", "oewn.json", write_json), ("Turtle", "oewn.ttl", write_turtle)):
        file = write(bench.scratch / name, lexicons)
        yield Comparison(
            f"Load OEWN 2024 from {syntax}", load(file), "wn.add of the XML", peer, None, _MOST_MEGABYTES
        )
        file.unlink()
    shutil.rmtree(folder)
