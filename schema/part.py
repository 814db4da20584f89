"""What a database that holds only a part of a graph knows of the rest."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

_LABELS = re.compile(r"\(\w*:([\w|:&]+)")


class Part(NamedTuple):
    title: str
    """The options that chose it, such as `--part verbs`."""
    choice: dict[str, Any]
    """The same, for choosing it again."""
    labels: list[str]
    """Those of which a node was left out."""
    types: list[str]
    """Those of which an edge was left out at a node that was kept."""

    def lacking(self, statement: str, values: Iterable[Any] = (), *, scans: bool = False) -> list[str]:
        """The edge types that a statement names and the part has cut; if it `scans`, the labels too."""
        named = set(re.findall(r"\w+", statement))
        named.update(item for value in values if isinstance(value, list | tuple) for item in map(str, value))
        cut = [f"{name} edges" for name in self.types if name in named]
        return cut + [f"{name} nodes" for name in self.labels if scans and name in labels_in(statement)]

    def note(self, lacking: Iterable[str] = ()) -> str:
        lacks = ", ".join(lacking)
        return (
            f"This database holds only a part of the graph ({self.title})"
            + (f", and the answer may need {lacks} that were left out." if lacks else ".")
            + " Ask the graph file, or push it whole."
        )


def labels_in(statement: str) -> set[str]:
    """The labels in a statement's node patterns."""
    return {label for found in _LABELS.findall(statement) for label in re.split("[|:&]", found)}
