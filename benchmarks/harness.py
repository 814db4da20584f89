"""Timing whole processes, and comparing two of them."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Event, Thread

import psutil

STANDARD_SET = ("wordnet-3.0", "verbnet-3.4", "propbank-3.4", "framenet-1.7", "semlink-2", "cili")
LEXGRAPH = (str(Path(sys.executable).with_name("lexgraph")),)


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float | None = None
    """The peak resident memory of a process and all its children together, or the size of a file."""
    processor: float | None = None
    """Seconds on all cores together, which a busy machine disturbs less."""


@dataclass(frozen=True)
class Comparison:
    """One row of the table."""

    work: str
    ours: Measure
    peer_name: str
    peer: Measure | None
    target: float | None = None
    """The most that our time may be, as a share of the peer's."""
    most_megabytes: float | None = None


@dataclass(frozen=True)
class Bench:
    """What each module's `run(bench)` is given. It yields `Comparison`s, or tables of its own as text."""

    data: Path
    scratch: Path
    """An empty folder that the modules share."""
    repeats: int
    glazing_python: str | None
    """A Python 3.13 with glazing 0.3.0, if there is one."""
    release_python: str | None = None
    """A Python with the last release of lexgraph, if there is one."""

    def standard_graph(self) -> Path:
        path = self.scratch / "standard.lexgraph"
        if not path.exists():
            process([*LEXGRAPH, "load", *(self.data / name for name in STANDARD_SET), "--graph", path])
        return path

    def medians(self, *runs: Callable[[], Measure], repeats: int | None = None) -> list[Measure]:
        """The median of each, run by turns so that a busy moment falls on all alike."""
        rounds = [[run() for run in runs] for _ in range(repeats or self.repeats)]
        return [
            Measure(
                statistics.median(measure.seconds for measure in measures),
                max((measure.megabytes for measure in measures if measure.megabytes), default=None),
                statistics.median(measure.processor or 0 for measure in measures) or None,
            )
            for measures in zip(*rounds, strict=True)
        ]


def process(command: Sequence[str | Path], env: dict[str, str] | None = None) -> Measure:
    """Run a command to its end."""
    peak, ended = 0, Event()

    def watch(top: psutil.Process) -> None:
        nonlocal peak
        while not ended.wait(0.05):
            with suppress(psutil.Error):
                peak = max(peak, sum(p.memory_info().rss for p in [top, *top.children(recursive=True)]))

    with tempfile.TemporaryFile() as output:
        start, spent = time.perf_counter(), sum(os.times()[2:4])
        child = psutil.Popen(command, stdout=output, stderr=output, env=env)
        Thread(target=watch, args=(child,), daemon=True).start()
        child.communicate()
        seconds = time.perf_counter() - start
        ended.set()
        if child.returncode:
            output.seek(0)
            raise subprocess.SubprocessError(f"{command} failed:\n{output.read().decode()[-2000:]}")
    return Measure(seconds, peak / 1e6 or None, sum(os.times()[2:4]) - spent)


def python(code: str, *arguments: str | Path, executable: str = sys.executable) -> Measure:
    return process([executable, "-c", code, *arguments])


def timed_inside(code: str, *arguments: str | Path, executable: str = sys.executable) -> Measure:
    """Run a program that prints the seconds its work took, for work that is not all of a process."""
    done = subprocess.run([executable, "-P", "-c", code, *arguments], stdout=subprocess.PIPE, check=True)
    return Measure(float(done.stdout))
