"""Choosing among several copies of one resource."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from lexgraph.schema.errors import SourceError

from ..building.parsers import Found
from . import archives
from .search import Search


def releases(found: Sequence[Found], given: Path, search: Search) -> list[Found]:
    """One copy of each resource in `given`: the only one, or the only one that is named like a release."""
    by_title: dict[str, list[Found]] = defaultdict(list)
    for copy in found:
        by_title[copy.title].append(copy)
    chosen, undecided = [], []
    for title, rivals in by_title.items():
        named = rivals if len(rivals) == 1 else [copy for copy in rivals if _is_release(copy, search)]
        if len(named) != 1:
            undecided += [f"  {title}: {copy.path}" for copy in rivals]
            continue
        chosen += named
        if others := [copy.path for copy in rivals if copy is not named[0]]:
            listed = " or ".join(
                path.name if path.parent == named[0].path.parent else str(path) for path in others
            )
            search.say(f"Using {title} from {named[0].path}, and not from {listed}.")
    if undecided:
        cure = "Name the ones to load." if given.is_dir() else "Unpack it, and name the ones to load."
        raise SourceError("\n".join([f"{given} holds several copies of a resource. {cure}", *undecided]))
    return chosen


def _is_release(copy: Found, search: Search) -> bool:
    """Whether it is in a folder or archive such as `verbnet3.4`, `framenet_v17` or `WordNet-3.0/dict`."""
    path = Path(search.shown(copy.path))
    if path.name.lower() in ("dict", "frames") or path.name.lower() == copy.title.lower():
        path = path.parent
    release = rf"{re.escape(copy.title.split()[0])}(-frames)?[-_ ]?v?\d+(\.\d+)*"
    return bool(re.fullmatch(release, archives.stem(path) or path.name, re.IGNORECASE))
