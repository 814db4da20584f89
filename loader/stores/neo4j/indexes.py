"""The constraints and indexes, as the schema's models call for them."""

from lexgraph.schema.models import NODES

from .connection import Connection
from .layout import TEXT_INDEX, quoted

_WAIT_SECONDS = 24 * 3600
_SHOW = """SHOW INDEXES YIELD name, state, labelsOrTypes, properties WHERE name STARTS WITH 'lexgraph_'
RETURN name, state, labelsOrTypes, properties"""


def _searched() -> tuple[list[str], list[str]]:
    labels = sorted(label for label, model in NODES.items() if model.searched)
    return labels, sorted({name for model in NODES.values() for name in model.searched})


def statements() -> dict[str, str]:
    labels, properties = _searched()
    return {
        "lexgraph_key": "CREATE INDEX lexgraph_key IF NOT EXISTS FOR (n:Lexgraph) ON (n.key)",
        TEXT_INDEX: f"CREATE FULLTEXT INDEX {TEXT_INDEX} IF NOT EXISTS FOR (n:{'|'.join(map(quoted, labels))}) "
        f"ON EACH [{', '.join(f'n.{quoted(name)}' for name in properties)}]",
        # Last, because the server builds the others in the background but makes us wait for this one.
        "lexgraph_id": "CREATE CONSTRAINT lexgraph_id IF NOT EXISTS FOR (n:Lexgraph) REQUIRE n.id IS UNIQUE",
    }


def create(connection: Connection) -> None:
    """Begin to build what is missing, has failed, or was made for another schema."""
    present = set()
    for name, state, labels, properties in connection.read(_SHOW):
        outdated = name == TEXT_INDEX and (sorted(labels), sorted(properties)) != _searched()
        if name in ("lexgraph_key", TEXT_INDEX) and (outdated or state == "FAILED"):
            connection.write(f"DROP INDEX {name} IF EXISTS")
        elif name != "lexgraph_id":  # a crash can leave its index without the constraint
            present.add(name)
    for name, statement in statements().items():
        if name not in present:
            connection.write(statement)


def wait(connection: Connection) -> None:
    for name, state, *_ in connection.read(_SHOW):
        if state != "ONLINE":
            connection.read("CALL db.awaitIndex($name, $seconds)", name=name, seconds=_WAIT_SECONDS)
