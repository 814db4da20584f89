"""Serving the Browser kit, for `explore` and `neo4j browser`."""

import threading
import webbrowser
from contextlib import closing, suppress
from typing import TYPE_CHECKING

from lexgraph.queries.core.families import RELINK, lacks_readings

from .output import say

if TYPE_CHECKING:
    from lexgraph.loader.stores.neo4j.address import Address


def serve_kit(address: "Address", port: int | None, *, opening: bool) -> None:
    """Print the Browser's address, and serve the kit until Ctrl-C."""
    from lexgraph.loader.stores.neo4j.reader import Neo4jReader

    from ..browser import kit
    from ..browser.serving import KIT_PORT, KitServer, tour_url
    from ..localserver.server import Server, usual_port

    with (
        closing(Neo4jReader(address)) as g,
        KitServer(usual_port(KIT_PORT) if port is None else port) as server,
    ):
        g.check()
        if lacks_readings(g):
            say(f"warning: the tour begins with readings, and this graph was stored without. {RELINK}")
        server.files, guide = kit(g, server.url), f":guide {server.url}/tour.html"
        if url := tour_url(g.connection, server):
            print(url, flush=True)
            own = Server()
            where = f", with the password in {own.password_file}" if own.address() == address else ""
            say(f"Open that address, and sign in as {address.username}{where}")
            say(f"If no tour opens at the left, enter `{guide}`. Ctrl-C ends this.")
            if opening:  # in a thread, since a browser may keep the call until it is closed
                threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        else:
            say(f"{address.uri} serves no Browser. Connect to it from Neo4j Desktop, Aura's console or")
            say(f"https://browser.neo4j.io, and enter `{guide}`. Ctrl-C ends this.")
        with suppress(KeyboardInterrupt):
            server.serve_forever()
