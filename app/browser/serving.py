"""Serving the kit on loopback. The Browser takes a guide only over HTTP, from a host that allows it to."""

from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any
from urllib.parse import urlencode, urlsplit

from lexgraph.loader.stores.neo4j.connection import Connection
from lexgraph.schema.errors import LexgraphError, Neo4jError

_TYPES = {"html": "text/html; charset=utf-8", "zip": "application/zip"}


class KitServer(ThreadingHTTPServer):
    """Serves `files` from memory, and nothing from the disk."""

    def __init__(self, port: int) -> None:
        try:
            super().__init__(("127.0.0.1", port), _Handler)
        except OSError as error:
            raise LexgraphError(
                f"Cannot listen on port {port}: {error.strerror}. Choose another --port."
            ) from None
        self.files: dict[str, bytes] = {}
        # By name, because "localhost" is what the Browser allows even before it has read the server's settings.
        self.url = f"http://localhost:{self.server_port}"


def tour_url(connection: Connection, kit: KitServer) -> str:
    """The address that opens a server's Browser at the tour."""
    address, port = connection.address, "7474"
    with suppress(Neo4jError):  # not every user may see the settings
        for (setting,) in connection.read("SHOW SETTINGS 'server.http.advertised_address' YIELD value"):
            port = setting.rpartition(":")[2]
    host = urlsplit(address.uri).hostname or ""
    query = {"dbms": address.uri, "db": address.database, "cmd": "guide", "arg": f"{kit.url}/tour.html"}
    given = urlencode({name: value for name, value in query.items() if value}, safe=":/")
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/browser/?{given}"


class _Handler(BaseHTTPRequestHandler):
    server: KitServer

    def do_OPTIONS(self) -> None:
        self._answer(HTTPStatus.OK, b"")

    def do_GET(self) -> None:
        name = urlsplit(self.path).path.removeprefix("/")
        if name in self.server.files:
            self._answer(HTTPStatus.OK, self.server.files[name], name.rpartition(".")[2])
        else:
            self._answer(HTTPStatus.NOT_FOUND, f"The kit has {', '.join(self.server.files)}.\n".encode())

    def _answer(self, status: HTTPStatus, body: bytes, ending: str = "") -> None:
        self.send_response(status)
        self.send_header("Access-Control-Allow-Origin", "*")
        self.send_header("Access-Control-Allow-Headers", "*")
        self.send_header("Content-Type", _TYPES.get(ending, "text/plain; charset=utf-8"))
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        pass
