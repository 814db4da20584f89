"""How alike two synsets or two words are."""

from ..core.declare import Queries
from . import compare


class Similarities(Queries):
    """Similarity."""

    similarity = compare.similarity
