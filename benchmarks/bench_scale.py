"""Ten times the standard set, beside the standard set.

The input is the standard set and nine more wordnets: WordNet 3.0 under other version numbers and with other
words, each with a table of other interlingual ids. That makes 1,176,590 synsets. Since memory follows the
largest source, one wordnet of that size is loaded too: ten copies of OEWN's entries and synsets in one lexicon.
"""

import gzip
import os
import re
import shutil
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import lexgraph
from lexgraph.localserver.server import Server
from lexgraph.opening import SAMPLE

from .harness import LEXGRAPH, STANDARD_SET, Bench, Comparison, Measure, process

_ASK = (*LEXGRAPH, "query", "hypernym-paths", "dog.n.01")


def generate(data: Path, folder: Path, copies: int = 9) -> list[Path]:
    cili = shutil.copytree(data / "cili", folder / "cili")
    table = (cili / "ili-map-pwn30.tab").read_text()
    for copy in range(1, copies + 1):
        (folder / f"wordnet-9.{copy}").mkdir()
        for file in (data / "wordnet-3.0").iterdir():
            if file.name.startswith(("data.", "index.")):
                lines = (
                    _renamed(line, file.name, copy) for line in file.read_text().splitlines(keepends=True)
                )
                (folder / f"wordnet-9.{copy}" / file.name).write_text("".join(lines))
        (cili / f"ili-map-pwn9{copy}.tab").write_text(re.sub(r"(?m)^i", f"i{copy}000000", table))
    return [*(data / name for name in STANDARD_SET if name != "cili"), folder]


def generate_one(oewn: Path, file: Path, copies: int = 10) -> Path:
    text = gzip.decompress(oewn.read_bytes()).decode()
    cuts = [text.index(f"<{tag} ") for tag in ("LexicalEntry", "Synset", "SyntacticBehaviour")]
    with file.open("w", encoding="utf-8") as written:
        written.write(text[: cuts[0]])
        for start, end in pairwise(cuts):
            for copy in range(copies):
                part = re.sub(r'(?<= ili="i)(?=\d)', f"{copy + 10}0000", text[start:end])
                written.write(part.replace("oewn-", f"oewn-q{copy}").replace('Form="', f'Form="q{copy}'))
        written.write(text[cuts[-1] :])
    return file


def _renamed(line: str, file: str, copy: int) -> str:
    if line.startswith(" "):
        return line.replace("WordNet 3.0", f"WordNet 9.{copy}")
    # Without "entity" the files are no English wordnet.
    if line.startswith(("entity ", "entity%", "00001740 03 n")):
        return line
    if file == "index.sense":
        return f"q{copy}" + re.sub(r"(%5:\d+:\d+:)", rf"\1q{copy}", line)
    if file.startswith("index."):
        return f"q{copy}{line}"
    fields = line.split(" ")
    for at in range(4, 4 + 2 * int(fields[3], 16), 2):
        fields[at] = f"q{copy}{fields[at]}"
    return " ".join(fields)


def run(bench: Bench) -> Iterator[Comparison | str]:
    folder = bench.scratch / "scale"
    large, small = folder / "large.lexgraph", folder / "small.lexgraph"
    sources = generate(bench.data, folder / "input")

    def load(graph: Path, *arguments: str | Path) -> Measure:
        return process([*LEXGRAPH, "load", *arguments, "--graph", graph])

    def ask(graph: Path) -> Measure:
        return process([*_ASK, "--graph", graph])

    (standard,) = bench.medians(
        partial(load, small, *(bench.data / name for name in STANDARD_SET), "--fresh")
    )
    whole = load(large, *sources)
    with lexgraph.open(large) as g:
        assert g.stats()["edges"]["HAS_ILI"] == 1_176_590, "the copies were not linked"
    yield Comparison("Ten times the set: load", whole, "the standard set", standard, 12, 600)
    ours, peer = bench.medians(partial(ask, large), partial(ask, small), repeats=41)  # short, and so noisy
    yield Comparison("Ten times the set: first answer", ours, "the standard set", peer, 1.1)
    yield Comparison(
        "Ten times the set: add a small wordnet", load(large, SAMPLE / "wordnet"), "its load", whole, 0.2
    )
    oewn = bench.data / "oewn-2024" / "english-wordnet-2024.xml.gz"
    files = generate_one(oewn, folder / "one.xml"), oewn
    ours, peer = (load(folder / "one.lexgraph", file, "--fresh") for file in files)
    yield Comparison("One wordnet ten times OEWN: load", ours, "OEWN", peer, 12)
    ours, peer = (_on_server(bench, graph, folder / "neo4j") for graph in (large, small))
    yield Comparison("Ten times the set: into Neo4j over Bolt", ours.push, "the standard set", peer.push)
    yield Comparison(
        "Ten times the set: first answer from Neo4j", ours.answer, "the standard set", peer.answer
    )
    sizes = [_sizes("The standard set", small, peer.store), _sizes("Ten times", large, ours.store)]
    yield "\n".join(["| Graph | Nodes | Edges | Graph file | Neo4j store |", "|---|---|---|---|---|", *sizes])
    shutil.rmtree(folder)


class _Served(NamedTuple):
    push: Measure
    answer: Measure
    store: int
    """In bytes."""


def _on_server(bench: Bench, graph: Path, home: Path) -> _Served:
    server = Server(home)
    try:
        environment = os.environ | server.start(0, 0).environment()
        push = process([*LEXGRAPH, "neo4j", "push", "--graph", graph], environment)
        (answer,) = bench.medians(
            partial(process, [*_ASK, "--neo4j"], environment), repeats=3 * bench.repeats
        )
    finally:
        server.stop()
    store = sum(file.stat().st_size for file in (home / "data" / "databases").rglob("*") if file.is_file())
    shutil.rmtree(home)
    return _Served(push, answer, store)


def _sizes(title: str, graph: Path, store: int) -> str:
    with lexgraph.open(graph) as g:
        stats = g.stats()
    nodes, edges = (sum(stats[kind].values()) for kind in ("nodes", "edges"))
    return f"| {title} | {nodes:,} | {edges:,} | {graph.stat().st_size / 1e9:.2f} GB | {store / 1e9:.2f} GB |"
