"""What a push knows of the nodes in a database. It is kept on disk, so memory does not grow with the graph."""

import sqlite3
from collections.abc import Collection, Iterable, Iterator
from hashlib import blake2b

import orjson

from lexgraph.schema.reader import Props


def fingerprint(props: Props) -> str:
    return blake2b(orjson.dumps(props, option=orjson.OPT_SORT_KEYS, default=repr), digest_size=16).hexdigest()


class Ledger:
    """Each node's element id, by which the server reaches it faster than through any index."""

    def __init__(self) -> None:
        self._db = sqlite3.connect("")  # a temporary file that even a killed process does not leave behind
        self._db.executescript("""
            PRAGMA journal_mode = OFF; PRAGMA cache_size = -65536;
            CREATE TABLE held (id TEXT PRIMARY KEY, element TEXT, fingerprint TEXT) WITHOUT ROWID;
            CREATE TABLE doomed (element TEXT);
        """)

    def hold(self, nodes: Iterable[tuple[str, str, str]]) -> None:
        self._db.executemany("INSERT INTO held VALUES (?, ?, ?)", nodes)

    def doom(self, elements: Iterable[str]) -> None:
        self._db.executemany("INSERT INTO doomed VALUES (?)", ((element,) for element in elements))

    def elements(self, node_ids: Collection[str]) -> dict[str, str]:
        return dict(self._among("element", node_ids))

    def fingerprints(self, node_ids: Collection[str]) -> dict[str, str]:
        return dict(self._among("fingerprint", node_ids))

    def doomed(self, size: int) -> Iterator[list[str]]:
        """The element ids of the nodes to delete, in batches."""
        rows = self._db.execute("SELECT element FROM doomed")
        while batch := rows.fetchmany(size):
            yield [element for (element,) in batch]

    def close(self) -> None:
        self._db.close()

    def _among(self, column: str, node_ids: Collection[str]) -> sqlite3.Cursor:
        sql = f"SELECT held.id, {column} FROM json_each(?) JOIN held ON held.id = value"
        return self._db.execute(sql, (orjson.dumps(list(node_ids)).decode(),))
