"""`lexgraph neo4j`: run a server, fill it, and set up its Browser."""

import os
import shlex
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Annotated

import typer

from lexgraph.loader.stores.graphfile.reader import FileReader

from ..opening import graph_path
from .options import GraphOption
from .output import say

neo4j = typer.Typer(help="Run a Neo4j server, fill it, and set up its Browser.", no_args_is_help=True)

Home = Annotated[
    Path | None,
    typer.Option(
        "--home", metavar="FOLDER", help="Where the server keeps its data. Default: in your data folder."
    ),
]


@neo4j.command()
def start(
    home: Home = None,
    bolt_port: Annotated[int, typer.Option(min=0, max=65535, help="For drivers; 0 for any free one.")] = 7687,
    http_port: Annotated[
        int, typer.Option(min=0, max=65535, help="For the Browser; 0 for any free one.")
    ] = 7474,
    version: Annotated[str | None, typer.Option(help="Another release of Neo4j than the tested one.")] = None,
) -> None:
    """Start Neo4j Community on this computer, without Docker. Needs Java, and Maven the first time.

    A new server takes its password from NEO4J_PASSWORD, or makes one up.
    """
    from ..localserver.choice import chosen_address
    from ..localserver.server import Server

    server = Server(home, say)
    address = server.start(bolt_port, http_port, os.environ.get("NEO4J_PASSWORD") or None, version)
    say(f"Neo4j runs at {address.uri}, and its Browser at {server.browser_url()}")
    say(f"The user is {address.username}, and the password is in {server.password_file}")
    if home or os.environ.get("NEO4J_URI") or chosen_address() != address:
        say(f"To make lexgraph use it: . {shlex.quote(str(server.env_file))}")


@neo4j.command()
def stop(home: Home = None) -> None:
    """Stop the server that `start` started. Its data stays."""
    from ..localserver.server import Server

    server = Server(home)
    say("Neo4j has stopped." if server.stop() else f"No server runs in {server.home}.")


@neo4j.command()
def push(
    graph: GraphOption = None,
    force: Annotated[bool, typer.Option("--force", help="Go on even if edges of your own are lost.")] = False,
) -> None:
    """Bring the server at NEO4J_URI in line with the graph file, sending only what differs."""
    _push(graph_path(graph), force=force)


@neo4j.command()
def export(
    folder: Annotated[Path, typer.Argument(help="A new folder, or that of an earlier export.")],
    graph: GraphOption = None,
) -> None:
    """Write files for `neo4j-admin database import`, and print the command that imports them."""
    from lexgraph.loader.stores.neo4j.export import export

    with closing(FileReader.open(graph_path(graph))) as file:
        arguments = export(file, folder, os.environ.get("NEO4J_DATABASE") or "neo4j")
    print(shlex.join(["neo4j-admin", *arguments]))
    say(
        "Run that before the server's first start. Then start it, and build the indexes: `lexgraph neo4j push`."
    )


@neo4j.command()
def browser(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FOLDER", help="Write the kit here, and serve nothing."),
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="For the kit; 0 for any free one.")] = 7475,
) -> None:
    """Serve a guided tour, a style and the queries as favourites to Neo4j Browser, and print its address."""
    from lexgraph.loader.stores.neo4j.reader import Neo4jReader

    from ..browser import kit
    from ..browser.serving import KitServer, tour_url
    from ..localserver.choice import chosen_address

    with closing(Neo4jReader(chosen_address())) as g:
        g.check()
        if output:
            files = kit(g, None)
            output.mkdir(parents=True, exist_ok=True)
            for name, content in files.items():
                (output / name).write_bytes(content)
            say(f"Wrote {', '.join(files)} to {output}. Drop the first two on the Browser's window.")
            return
        server = KitServer(port)
        server.files = kit(g, server.url)
        print(tour_url(g.connection, server), flush=True)
    say(f"Open that address. In the newer Browser, enter `:guide {server.url}/tour.adoc`. Ctrl-C ends this.")
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()


@contextmanager
def then_push(path: Path, *, force: bool) -> Iterator[None]:
    """Push a graph file once the block has changed it. A server that cannot be used fails before a long load."""
    from lexgraph.loader.stores.neo4j.reader import Neo4jReader

    from ..localserver.choice import chosen_address

    Neo4jReader(chosen_address()).close()
    yield
    _push(path, force=force)


def _push(path: Path, *, force: bool) -> None:
    from lexgraph.loader.stores.neo4j.push import push

    from ..localserver.choice import chosen_address
    from .progress import showing_progress

    address, start = chosen_address(), time.monotonic()
    with closing(FileReader.open(path)) as file, showing_progress() as progress:
        pushed = push(file, address, progress, force=force)
    changes = [
        f"{verb} {nodes:,} nodes and {edges:,} edges"
        for verb, nodes, edges in (
            ("wrote", pushed.nodes_written, pushed.edges_written),
            ("deleted", pushed.nodes_deleted, pushed.edges_deleted),
        )
        if nodes or edges
    ]
    done = ", ".join(changes) or "nothing to send"
    say(f"{address} mirrors {path}: {done} ({time.monotonic() - start:.1f} s).")
