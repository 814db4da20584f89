"""A pydantic model for every kind of node and edge.

Docs, Neo4j's indexes and the exports learn the schema from here. Parsers write plain dicts for speed,
and the tests hold every one of those against these models.
"""

from . import common, corpora, framenet, links, ontonotes, propbank, readings, verbnet, wordnet
from .base import EDGES, NODES, EdgeModel, NodeModel, property_types

__all__ = [
    "EDGES", "NODES", "EdgeModel", "NodeModel", "common", "corpora", "framenet", "links", "ontonotes",
    "propbank", "property_types", "readings", "verbnet", "wordnet",
]  # fmt: skip
