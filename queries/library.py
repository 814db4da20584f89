"""All the queries."""

from typing import Any

from .alignment import Alignment
from .analyses import Analyses
from .core.declare import Query
from .corpora import Corpora
from .inventory import Inventory
from .predicates import Predicates
from .similarity import Similarities
from .taxonomy import Taxonomy
from .words import Words


class Library(Words, Inventory, Taxonomy, Similarities, Predicates, Alignment, Analyses, Corpora):
    """Each query as a method."""


GROUPS: dict[str, list[Query[..., Any]]] = {
    (group.__doc__ or "").rstrip("."): [found for found in vars(group).values() if isinstance(found, Query)]
    for group in Library.__bases__
}
"""The queries under their headings."""

QUERIES = {query.name: query for group in GROUPS.values() for query in group}
