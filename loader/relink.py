"""Linking a stored graph again, from the references that it keeps."""

from pathlib import Path

from .building.linker import Linker
from .stores.graphfile import layout
from .stores.graphfile.draft import editing


def relink(path: Path) -> None:
    layout.verify(path)
    with editing(path) as draft:
        Linker(draft).relink()
