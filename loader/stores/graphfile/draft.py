"""Changing a graph file, all or nothing.

Changes go to a private copy, which then takes the file's name in one step. A reader keeps the graph that
it opened, and a writer that dies leaves only a scratch folder, which the next writer clears.
"""

import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from lexgraph.schema.errors import GraphFileError

from . import layout
from .reader import FileReader

_WAIT_FOR_WRITER = 600  # seconds
_DRAFT = "draft"
_CACHE = "PRAGMA cache_size = -49152"
_RULE_TABLES = ("edges", "findings", "tallies")
_MADE_BY_RULE = """
    source = 'lexgraph' AND id IN (SELECT dst FROM edges WHERE rule = ? AND rule != '' AND type = 'HAS_READING')
"""

_CLASHES = """
    INSERT INTO main.findings
    SELECT new.source, '', 'damage', 'repeated id', '', 0, new.id || ' is defined twice; the first is kept'
    FROM part.nodes new JOIN main.nodes old USING (id)
    WHERE new.source != '' AND (new.label, new.name, new.props) != (old.label, old.name, old.props)
"""
_AMEND = """
    UPDATE main.nodes SET props = json_patch(props, patch)
    FROM (SELECT id AS amended, props AS patch FROM part.amendments) WHERE id = amended
"""
_ORPHANS = """
    DELETE FROM nodes WHERE id IN temp.loosened AND source = ''
    AND NOT EXISTS (SELECT 1 FROM edges WHERE src = nodes.id)
    AND NOT EXISTS (SELECT 1 FROM edges WHERE dst = nodes.id)
"""


class Draft:
    """The next state of a graph file."""

    def __init__(self, db: sqlite3.Connection, path: Path, scratch: Path) -> None:
        self.db = db
        self.path = path
        self.scratch = scratch
        db.execute(_CACHE)
        for statement in layout.LIVE_INDEXES:
            db.execute(statement)
        db.execute("CREATE TEMP TABLE loosened (id TEXT)")

    @classmethod
    def at(cls, file: Path, path: Path | None = None) -> "Draft":
        """The draft in `file`, which will be the graph at `path`."""
        return cls(layout.connect_scratch(file), path or file, file.parent)

    def close(self) -> None:
        self.db.close()

    def snapshot(self) -> Path:
        """A copy as it now stands."""
        return shutil.copyfile(self.scratch / _DRAFT, self.scratch / "snapshot")

    def reader(self) -> FileReader:
        return FileReader(self.db, self.path)

    def drop(self, source: str) -> None:
        """Remove all that a source brought. Links into it stay until the linker runs."""
        self._delete_edges("source = ?", source)
        for table in set(layout.TABLES) - {"edges"}:
            self.db.execute(f"DELETE FROM {table} WHERE source = ?", (source,))

    def withdraw(self, rule: str) -> None:
        """Remove all that a linker rule wrote."""
        self.db.execute(f"DELETE FROM nodes WHERE {_MADE_BY_RULE}", (rule,))
        self._delete_edges("rule = ? AND rule != ''", rule)
        for table in _RULE_TABLES[1:]:
            self.db.execute(f"DELETE FROM {table} WHERE rule = ?", (rule,))

    def adopt(self, snapshot: Path, rule: str) -> None:
        """Take over what a linker rule wrote in a snapshot."""
        with self._attached(snapshot):
            self.withdraw(rule)
            made = _MADE_BY_RULE.replace("FROM edges", "FROM part.edges")
            self.db.execute(f"INSERT INTO main.nodes SELECT * FROM part.nodes WHERE {made}", (rule,))
            for table in _RULE_TABLES:
                self.db.execute(
                    f"INSERT INTO main.{table} SELECT * FROM part.{table} WHERE rule = ?", (rule,)
                )

    @contextmanager
    def _attached(self, part: Path) -> Iterator[None]:
        self.db.execute("ATTACH ? AS part", (str(part),))
        self.db.execute("BEGIN")
        yield
        self.db.execute("COMMIT")
        self.db.execute("DETACH part")

    def _delete_edges(self, condition: str, value: str) -> None:
        """Delete edges, noting their ends: a shared node lasts only as long as some edge touches it."""
        ends = f"SELECT src FROM edges WHERE {condition} UNION ALL SELECT dst FROM edges WHERE {condition}"
        if self.db.execute(f"INSERT INTO temp.loosened {ends}", (value, value)).rowcount:
            self.db.execute(f"DELETE FROM edges WHERE {condition}", (value,))

    def merge(self, part: Path) -> None:
        """Take in what a parser wrote. A node that several parts hold alike becomes one."""
        db = self.db
        with self._attached(part):
            added = db.execute("INSERT OR IGNORE INTO main.nodes SELECT * FROM part.nodes").rowcount
            if added < db.execute("SELECT count(*) FROM part.nodes").fetchone()[0]:
                db.execute(_CLASHES)
            db.execute("INSERT OR IGNORE INTO main.nodes SELECT * FROM part.shared")
            db.execute(_AMEND)
            for table in layout.TABLES[1:]:
                db.execute(f"INSERT INTO main.{table} SELECT * FROM part.{table}")
        part.unlink()

    def index(self) -> None:
        """Build the indexes of a new graph; after the bulk of the rows, that is far quicker."""
        # The cache's size is that of each sorted run. Short runs fit the processor's cache, and threads share them.
        self.db.executescript("PRAGMA cache_size = -4096; PRAGMA threads = 2")
        for statement in layout.INDEXES:
            self.db.execute(statement)
        self.db.execute(_CACHE)


@contextmanager
def editing(path: Path, *, fresh: bool = False) -> Iterator[Draft]:
    """A draft of the graph at `path`, which replaces it if the block ends without an error."""
    path = path.resolve()
    try:
        if path.exists():
            layout.verify(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with _sole_writer(path) as scratch:
            copy = scratch / _DRAFT
            if path.exists() and not fresh:
                shutil.copyfile(path, copy)
            with closing(Draft.at(copy, path)) as draft:
                yield draft
                draft.db.execute(_ORPHANS)
            _publish(copy, path)
    except (OSError, sqlite3.OperationalError) as error:
        raise GraphFileError(
            f"Cannot write {path}: {error}. The graph is as it was. A load needs a writable folder "
            "with room for twice the graph; free some, or name another place with --graph."
        ) from None
    except sqlite3.DatabaseError as error:
        raise layout.damaged(path, error) from None


@contextmanager
def _sole_writer(path: Path) -> Iterator[Path]:
    scratch = path.with_name(f".{path.name}.loading")
    try:
        with FileLock(path.with_name(f".{path.name}.lock"), timeout=_WAIT_FOR_WRITER):
            shutil.rmtree(scratch, ignore_errors=True)
            scratch.mkdir(exist_ok=True)
            try:
                yield scratch
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
    except Timeout:
        raise GraphFileError(f"Another load is still writing {path}. Try again when it has ended.") from None


def _publish(copy: Path, path: Path) -> None:
    with copy.open("rb+") as file:
        os.fsync(file.fileno())
    if path.exists():
        shutil.copymode(path, copy)
    copy.replace(path)
