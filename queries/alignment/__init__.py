"""PropBank roles, VerbNet roles and frame elements, side by side."""

from ..core.declare import Queries
from . import roles


class Alignment(Queries):
    """Role alignment."""

    role_alignment = roles.role_alignment
