"""The hypernym paths of dog.n.01, from a new process."""

from collections.abc import Iterator
from functools import partial

from . import peers
from .harness import LEXGRAPH, Bench, Comparison, process, python

_NLTK = peers.NLTK + "print(wordnet.synset('dog.n.01').hypernym_paths())"
_WN = peers.WN + "print(wn.Wordnet('oewn:2024').synset('oewn-02086723-n').hypernym_paths())"


def run(bench: Bench) -> Iterator[Comparison]:
    ours, nltk, wn = bench.medians(
        partial(
            process, [*LEXGRAPH, "query", "hypernym-paths", "dog.n.01", "--graph", bench.standard_graph()]
        ),
        partial(python, _NLTK, peers.nltk_data(bench)),
        partial(python, _WN, peers.wn_data(bench)),
        repeats=3 * bench.repeats,
    )
    yield Comparison("First hypernym path, new process", ours, "NLTK", nltk, 0.1)
    yield Comparison("First hypernym path, new process", ours, "wn", wn, 1)
