"""A graph file as two plain tables, for tests that count with SQL."""

import sqlite3
from contextlib import closing

import orjson

from lexgraph.loader.stores.graphfile import layout, shapes

_VIEWS = """
    CREATE TEMP VIEW nodes AS
    SELECT id, kind AS label, coalesce(name, key) AS name, key, source, props(names, vals, a.props) AS props
    FROM main.nodes JOIN shapes USING (shape) LEFT JOIN amendments a USING (n);
    CREATE TEMP VIEW edges AS
    SELECT a.id AS src, kind AS type, b.id AS dst, source, rule, props(names, e.vals, NULL) AS props
    FROM main.edges e JOIN shapes USING (shape) JOIN main.nodes a ON a.n = e.src JOIN main.nodes b ON b.n = e.dst
"""


def _props(names, values, amendment):
    node = shapes.node(shapes.Shape("", "", orjson.loads(names)), (0, "", "", "", values, amendment))
    return orjson.dumps(dict(list(node.items())[3:])).decode()


def select(graph, sql, parameters=()):
    """Rows of `nodes (id, label, name, key, source, props)` and `edges (src, type, dst, source, rule, props)`."""
    with closing(sqlite3.connect(layout.uri(graph._reader.path), uri=True)) as db:
        db.create_function("props", 3, _props, deterministic=True)
        db.executescript(_VIEWS)
        return db.execute(sql, parameters).fetchall()
