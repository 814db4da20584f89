"""Pictures. A view makes a scene, the layout makes shapes of it, and those are written as a page or as SVG."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from lexgraph.queries.core.arguments import at_least_one
from lexgraph.queries.core.declare import Queries
from lexgraph.queries.core.relations import with_kindred
from lexgraph.queries.naming.spellings import as_text
from lexgraph.schema.errors import UsageError

from ..subgraph import edge_types

if TYPE_CHECKING:
    from .picture import Picture

_CYPHER_LIMIT = 100


class Drawing(Queries):
    """Pictures."""

    def draw(
        self,
        *things: str,
        view: str | None = None,
        depth: int | None = None,
        types: Sequence[str] = (),
        limit: int | None = None,
        inferred: bool = True,
        glosses: bool = True,
        cypher: str | None = None,
        parameters: Mapping[str, Any] | None = None,
    ) -> "Picture":
        """A picture of some things, or of what a `cypher` statement returns, to `save` or to show in a notebook.

        `view` is `taxonomy`, `alignment`, `links`, `word`, `class`, `frame` or `neighbourhood`; by default the
        kind of thing decides. The last two reach `depth` edges out, along these `types`. `limit` is the size to which
        a hub or a column is cut. `inferred` and `glosses` may be turned off.
        """
        from .picture import Picture
        from .views import VIEWS, default_view
        from .views.parts import Request
        from .views.statement import statement

        session = self._session()
        limit, steps = at_least_one(session, limit), at_least_one(session, depth) or 1
        walks = depth is not None or bool(types)
        if cypher is not None:
            if things or view or walks:
                raise UsageError(
                    "A Cypher statement says by itself what to draw: give no thing, view, depth or type."
                )
            request = Request(session, [], limit or _CYPHER_LIMIT, steps, [], inferred, glosses)
            scene = statement(request, cypher, parameters or {})
        elif not things or parameters:
            raise UsageError(
                "Name a thing to draw, such as give.01; or give a Cypher statement and its parameters."
            )
        else:
            given = list(dict.fromkeys(map(as_text, things)))
            view = view or default_view(session, given, walks=walks)
            view = view.replace("neighborhood", "neighbourhood")
            if view not in VIEWS:
                raise UsageError(f"The view is one of {', '.join(VIEWS)}; not {view!r}.")
            if walks and not VIEWS[view].walks:
                raise UsageError(
                    f"A depth and edge types are for the frame and neighbourhood views, not {view}."
                )
            followed = sorted(
                {kind for named in edge_types(self._reader, types) for kind in with_kindred(named)}
            )
            request = Request(session, given, limit or VIEWS[view].limit, steps, followed, inferred, glosses)
            scene = VIEWS[view].scene(request)
        scene.notes = session.notes
        return Picture(scene)
