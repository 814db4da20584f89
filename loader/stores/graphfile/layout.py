"""The format of a graph file: its marks, tables and indexes, and how one is recognised and opened."""

import sqlite3
from contextlib import suppress
from pathlib import Path

from lexgraph.schema.errors import GraphFileError

FORMAT_VERSION = 1
APPLICATION_ID = int.from_bytes(b"LXGR")

TABLES = ("nodes", "edges", "refs", "findings", "tallies", "origins")

# No look-up starts from all nodes of these labels, so the index of labels is spared them.
BULK_LABELS = ("Sense", "ILI", "Sentence", "Annotation", "Argument", "Question")
IS_INDEXED_LABEL = " AND ".join(f"label != '{label}'" for label in BULK_LABELS)  # NOT IN is far slower

ID_INDEX = "CREATE UNIQUE INDEX IF NOT EXISTS nodes_id ON nodes (id)"
LIVE_INDEXES = (
    ID_INDEX,
    f"CREATE INDEX IF NOT EXISTS nodes_label ON nodes (label) WHERE {IS_INDEXED_LABEL}",
)
"""Kept up from the first row. The others are quicker to build after the last."""
INDEXES = (
    "CREATE INDEX IF NOT EXISTS nodes_key ON nodes (key) WHERE key != ''",
    "CREATE INDEX IF NOT EXISTS edges_out ON edges (src, type)",
    "CREATE INDEX IF NOT EXISTS edges_in ON edges (dst, type)",
    "CREATE INDEX IF NOT EXISTS edges_rule ON edges (rule) WHERE rule != ''",
)


def connect_scratch(path: Path) -> sqlite3.Connection:
    """Open or create a private file for writing. It needs no journal: on any failure it is thrown away."""
    new = not path.exists()
    db = sqlite3.connect(path, isolation_level=None)
    db.executescript(
        "PRAGMA page_size = 8192; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA secure_delete = OFF"
    )
    if new:
        db.executescript(Path(__file__).with_name("schema.sql").read_text(encoding="utf-8"))
        db.executescript(f"PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT_VERSION}")
    return db


def connect(path: Path) -> sqlite3.Connection:
    """Open a graph file for reading. The connection keeps seeing this graph after a load replaces it."""
    verify(path)
    uri = f"{path.resolve().as_uri()}?mode=ro&immutable=1"
    db = sqlite3.connect(uri, uri=True, check_same_thread=False)
    with suppress(sqlite3.DatabaseError):  # the first read will say that it is damaged
        db.execute("PRAGMA cache_size = -32768")
    return db


def verify(path: Path) -> None:
    """Refuse anything but a graph file that this release can read."""
    try:
        with path.open("rb") as file:
            header = file.read(100)
    except FileNotFoundError:
        raise GraphFileError(
            f"There is no graph at {path}. Build one with `lexgraph load`, or try `lexgraph demo`."
        ) from None
    except OSError as error:
        raise GraphFileError(f"Cannot read {path}: {error.strerror}. Name a graph file.") from None
    if not header.startswith(b"SQLite format 3\0") or int.from_bytes(header[68:72]) != APPLICATION_ID:
        raise GraphFileError(
            f"{path} is not a lexgraph graph file, and was left as it is. Name another file with --graph."
        )
    if (version := int.from_bytes(header[60:64])) > FORMAT_VERSION:
        raise GraphFileError(
            f"{path} comes from a newer lexgraph (format {version}; this release reads up to "
            f"{FORMAT_VERSION}), and was left as it is. Upgrade lexgraph, or name another file with --graph."
        )


def damaged(path: Path | str, error: Exception) -> GraphFileError:
    return GraphFileError(
        f"The graph file {path} is damaged ({error}). Build it again with `lexgraph load --fresh`."
    )
