"""Helpers for all tests."""

import hashlib
import io
import logging
import os
import subprocess
import sys
from itertools import chain
from pathlib import Path

import orjson
import pytest

from benchmarks.harness import STANDARD_SET
from lexgraph import cli
from lexgraph.opening import SAMPLE
from lexgraph.schema.models import EDGES, NODES

ROOT = Path(__file__).parents[2]

__all__ = [
    "ROOT",
    "SAMPLE",
    "STANDARD_SET",
    "assert_fits_schema",
    "digest",
    "digest_of",
    "findings",
    "missing",
    "run",
    "run_apart",
    "run_json",
]


def missing(what):
    """Skip for want of something outside the repository. CI provides everything, so there it is a failure."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def run(*arguments, env=None, cwd=".", input="", check=False, **options):
    """Run the command line in this process, and return what `subprocess.run` would.

    Other options of `subprocess.run`, and variables that Python reads as it starts, get a process of their own.
    """
    arguments = list(map(str, arguments))
    env = {name: str(value) for name, value in (env or {}).items()}
    if options or any(name.startswith(("PYTHON", "LC_", "LANG")) for name in env):
        return run_apart(*arguments, env=env, cwd=cwd, input=input, check=check, **options)
    pipes = io.BufferedReader(io.BytesIO(input.encode())), io.BytesIO(), io.BytesIO()
    streams = [io.TextIOWrapper(pipe, "utf-8") for pipe in pipes]
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(cwd)
        patch.setattr(logging.root, "handlers", [])  # pytest's would keep warnings from standard error
        for name, stream in zip(("stdin", "stdout", "stderr"), streams, strict=True):
            patch.setattr(sys, name, stream)
        for name, value in env.items():
            patch.setenv(name, value)
        status = 0
        try:
            cli.main(arguments)
        except SystemExit as ended:
            status = ended.code or 0
    for stream in streams:
        stream.seek(0)
    done = subprocess.CompletedProcess(arguments, status, streams[1].read(), streams[2].read())
    assert not (check and status), done.stderr
    return done


def run_apart(*arguments, env=None, **options):
    """Run the command line in a process of its own."""
    command = [sys.executable, "-m", "lexgraph", *map(str, arguments)]
    environment = os.environ | {name: str(value) for name, value in (env or {}).items()}
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, **options)


def run_json(*arguments, **options):
    done = run(*arguments, "--format", "json", **options)
    assert done.returncode == 0, done.stderr
    return orjson.loads(done.stdout)


def digest(graph):
    """A digest of every node, edge and property that does not depend on their order."""
    return digest_of(chain(graph._reader.nodes(), map(tuple, graph._reader.edges())))


def digest_of(items):
    encoded = (orjson.dumps(item, option=orjson.OPT_SORT_KEYS) for item in items)
    return sum(int.from_bytes(hashlib.blake2b(item, digest_size=16).digest()) for item in encoded)


def findings(graph, kind=None):
    return [found for report in graph.check() for found in report.findings if kind in (None, found.kind)]


def assert_fits_schema(graph):
    """Every node and edge is valid under its model, has no empty property, and joins the labels that it may."""
    labels, kinds = {}, {}
    for node in graph._reader.nodes():
        NODES[node["label"]].model_validate(node)
        assert None not in node.values() and [] not in node.values(), node
        labels[node["id"]] = node["label"]
    for edge in graph._reader.edges():  # most differ only in their ends
        kinds[labels[edge.src], edge.type, labels[edge.dst], orjson.dumps(edge.props)] = edge
    for edge in kinds.values():
        model = EDGES[edge.type]
        model.model_validate({"type": edge.type, **edge.props})
        assert None not in edge.props.values() and [] not in edge.props.values(), edge
        assert (labels[edge.src], labels[edge.dst]) in model.ends, edge
