"""What a graph holds."""

from ..core.declare import Queries
from . import listings


class Inventory(Queries):
    """A word's entries, or all."""

    synsets = listings.synsets
    rolesets = listings.rolesets
    classes = listings.classes
    frames = listings.frames
