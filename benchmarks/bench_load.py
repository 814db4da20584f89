"""Loading and linking the standard set, beside glazing's conversion of three of its six resources."""

from collections.abc import Iterator
from functools import partial

from .harness import LEXGRAPH, STANDARD_SET, Bench, Comparison, Measure, process, python

_GLAZING = """
import sys
from contextlib import suppress
from pathlib import Path
from glazing.propbank.converter import PropBankConverter
from glazing.verbnet.converter import VerbNetConverter
from glazing.wordnet.converter import WordNetConverter

data, output = map(Path, sys.argv[1:])
WordNetConverter().convert_wordnet_database(data / "wordnet-3.0", output / "wordnet.jsonl")
VerbNetConverter().convert_verbnet_directory(data / "verbnet-3.4", output / "verbnet.jsonl")
with suppress(RuntimeError):  # it converts every other file, and then raises over rend.xml
    PropBankConverter().convert_framesets_directory(data / "propbank-3.4/frames", output / "propbank.jsonl")
"""


def run(bench: Bench) -> Iterator[Comparison]:
    graph, work = bench.scratch / "load.lexgraph", "Load and link the standard set"
    load = [*LEXGRAPH, "load", *(bench.data / name for name in STANDARD_SET), "--fresh", "--graph", graph]
    if bench.glazing_python:
        convert = partial(python, _GLAZING, bench.data, bench.scratch, executable=bench.glazing_python)
        ours, peer = bench.medians(partial(process, load), convert)
        yield Comparison(work, ours, "glazing, three of the six", peer, 0.6, 600)
    else:
        yield Comparison(
            work, *bench.medians(partial(process, load)), "needs --glazing-python", None, 0.6, 600
        )
    yield Comparison("The standard graph file", Measure(0, graph.stat().st_size / 1e6), "", None, None, 220)
    graph.unlink()
