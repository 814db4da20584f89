"""Giving a PropBank-labelled corpus VerbNet's and FrameNet's labels."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from lexgraph.queries.core.declare import Queries
from lexgraph.schema.errors import StrPath, UsageError

if TYPE_CHECKING:
    from .mapped import MappedCorpus


class CorpusMapping(Queries):
    """Mapping corpora."""

    def map(self, files: StrPath | Iterable[StrPath], *, min_score: float = 0.0) -> "MappedCorpus":
        """Give each predicate and argument of PropBank-labelled files, or of a folder, its best reading.

        Loop over the result for a row for each argument, or call its `to_pandas()`, or `write` the same files
        with VerbNet's or FrameNet's labels. A label that scores below `min_score` is not mapped.
        """
        from .mapped import MappedCorpus

        if hasattr(files, "columns") or hasattr(files, "read"):
            raise UsageError(
                f"Expected the name of a file, not a {type(files).__name__}. Save it, and give that."
            )
        paths = [files] if isinstance(files, str | PathLike) else files
        return MappedCorpus(self._reader, [Path(path).expanduser() for path in paths], min_score)
