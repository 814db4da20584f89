"""Which server a call means."""

import os

from lexgraph.loader.stores.neo4j.address import DEFAULT_URI, Address


def chosen_address(
    uri: str | None = None,
    username: str | None = None,
    password: str | None = None,
    database: str | None = None,
) -> Address:
    """What is given, else the environment, else the server of `lexgraph neo4j start` if that runs."""
    uri = uri or os.environ.get("NEO4J_URI")
    password = password or os.environ.get("NEO4J_PASSWORD")
    if not uri:
        from .server import Server

        if own := Server().address():
            uri, password = own.uri, password or own.password
    return Address(
        uri or DEFAULT_URI,
        username or os.environ.get("NEO4J_USERNAME") or "neo4j",
        password,
        database or os.environ.get("NEO4J_DATABASE") or None,
    )
