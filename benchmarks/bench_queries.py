"""The median and 99th percentile of every query on both backends, over the inputs that the tests compare."""

import statistics
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import lexgraph
from lexgraph.queries.core.declare import Query
from lexgraph.queries.library import GROUPS, QUERIES
from tests.fixtures import corpora as fixtures_corpora
from tests.fixtures.neo4j import serving
from tests.helpers import query_inputs
from tests.helpers.parity import answer

from .harness import LEXGRAPH, STANDARD_SET, Bench, process


def run(bench: Bench) -> Iterator[str]:
    """The graph is the standard set with QA-SRL and FrameNet's full text."""
    path = bench.scratch / "queries.lexgraph"
    sources = [bench.data / name for name in (*STANDARD_SET, "qasrl-2.0") if name != "framenet-1.7"]
    process([*LEXGRAPH, "load", *sources, _without_units(bench), "--annotations", "--graph", path])
    lines = ["| Query | File: median | 99th | Neo4j: median | 99th |", "|---|---|---|---|---|"]
    with serving(path, java_options="") as server, lexgraph.open(path) as drawn:
        for query in QUERIES.values():
            draw = fixtures_corpora if query in GROUPS["Evidence from corpora"] else query_inputs
            inputs = draw.inputs(drawn, query)
            with lexgraph.open(path) as file:
                cells = [cell for graph in (file, server) for cell in _percentiles(graph, query, inputs)]
            lines.append(f"| {query.name} | {' | '.join(cells)} |")
    path.unlink()
    yield "\n".join(lines)


def _without_units(bench: Bench) -> Path:
    folder = bench.scratch / "framenet-full-text"
    (folder / "lu").mkdir(parents=True)
    for entry in (bench.data / "framenet-1.7").iterdir():
        if entry.name != "lu":
            (folder / entry.name).symlink_to(entry)
    return folder


def _percentiles(graph: lexgraph.Graph, query: Query[..., Any], inputs: list[dict[str, Any]]) -> list[str]:
    """In milliseconds. The first call, in which Neo4j plans the statement, counts only if it is the only one."""
    times = []
    for arguments in inputs:
        start = time.perf_counter()
        answer(graph, query, arguments)
        times.append(1000 * (time.perf_counter() - start))
    times = sorted(times[1:] or times)
    figures = statistics.median(times), times[round(0.99 * (len(times) - 1))]
    return [f"{figure:,.0f}" if figure >= 10 else f"{figure:.1f}" for figure in figures]
