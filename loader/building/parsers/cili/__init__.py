"""The Collaborative Interlingual Index: tables from interlingual ids to WordNet offsets."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from lexgraph.loader.building.reading import text
from lexgraph.loader.building.sink import Sink
from lexgraph.schema.errors import SourceError

from ..shared.finding import Folder, Found, Options, job, plain_name

_ILI, _SYNSET = r"(?P<ili>i\d+)", r"(?P<offset>\d{8})-(?P<pos>[nvasr])"
_ROW = re.compile(rf'^[\t "]*{_ILI}[\t ,;"]+{_SYNSET}\b', re.MULTILINE | re.ASCII)
_REVERSED = re.compile(rf'[\t "]*{_SYNSET}[\t ,;"]+{_ILI}\b', re.ASCII)
_NO_ROW = re.compile(r'[\s,;"]*(#.*|sep=.)?')
_BESIDE_THE_RELEASE = ("older-wn-mappings", "sense-mappings", "docs")
_RELEASE = re.compile(r"pwn(\d)(\d+)", re.IGNORECASE)


def find(folder: Folder, options: Options) -> Iterator[Found]:
    files = [
        file
        for file in folder.ending(".tab", ".tsv", ".csv")
        if (_RELEASE.search(file.name) and plain_name(file).endswith(".tab")) or _is_table(folder, file)
    ]
    if files:
        # A checkout keeps tables for releases before 3.0, and a page for every id, in folders of their own.
        extras = [path for path in folder.folders if path.name in _BESIDE_THE_RELEASE]
        claimed = files + extras if folder.file("ili.ttl") else files
        yield Found("CILI", folder.path, [job("CILI", read, files)], claimed)


def _is_table(folder: Folder, file: Path) -> bool:
    """Rows of two columns. A checkout's lists of changes begin alike, and have more."""
    head = folder.head(file)
    row = _ROW.search(head)
    return row is not None and not head[row.end() :].partition("\n")[0].strip(' \t,;".0123456789')


def read(files: Sequence[Path], sink: Sink) -> None:
    sink.declare(
        "cili",
        "cili",
        title="Collaborative Interlingual Index",
        license="CC BY 4.0",
        citation="Francis Bond, Piek Vossen, John P. McCrae and Christiane Fellbaum. 2016. CILI: the "
        "Collaborative Interlingual Index. In Proceedings of the Global WordNet Conference.",
        url="https://github.com/globalwordnet/cili",
    )
    for file in files:
        version = ".".join(named.groups()) if (named := _RELEASE.search(file.name)) else ""
        # A table is trusted or not as a whole, so each part of speech is one reference.
        for pos, rows in _rows(file, sink).items():
            sink.count("rows", len(rows))
            sink.reference("synset to ILI", pos, version, file, 0, rows=rows)


def _rows(file: Path, sink: Sink) -> dict[str, list[str]]:
    """For each part of speech its rows, each an offset and then its interlingual id."""
    rows = defaultdict(list)
    for number, line in text.lines(file, sink):
        if row := _ROW.match(line) or _REVERSED.match(line):
            rows[row["pos"].replace("s", "a")].append(row["offset"] + row["ili"])
        elif _NO_ROW.fullmatch(line):
            continue
        elif not rows and not re.search(r"\d{8}|^i\d", line) and not isinstance(line, text.Unended):
            sink.warn("heading", f"{line[:40]!r} was taken for a heading", file, number)
        else:
            text.skip_line(line, "damaged line", "is no id and offset", file, number, sink)
    if not rows:
        raise SourceError(f"{file} has no row of an id and an offset. Get the file again, or take it away.")
    return rows
