"""A plain in-memory NetworkX copy of a graph, or of part of it."""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from lexgraph.schema.collection import without_collection
from lexgraph.schema.reader import Edge, Props

from .view import MultiDiGraph


def copy(nodes: Iterable[Props], edges: Iterable[Edge]) -> MultiDiGraph:
    """A graph of these nodes, and of those edges that join two of them. It takes the dicts over."""
    graph: MultiDiGraph = nx.MultiDiGraph()
    # Filling the dicts that NetworkX documents as its structure is three times as fast as add_edges_from.
    inner: Any = graph
    attributes, successors, predecessors = inner._node, inner._succ, inner._pred
    with without_collection():
        for node in nodes:
            node_id = node["id"]
            attributes[node_id], successors[node_id], predecessors[node_id] = node, {}, {}
        for src, edge_type, dst, props in edges:
            if src in attributes and dst in attributes:
                props["type"] = edge_type
                dst = attributes[dst]["id"]  # one string for each id, however many edges name it
                parallel = successors[src].get(dst)
                if parallel is None:
                    successors[src][dst] = predecessors[dst][attributes[src]["id"]] = {0: props}
                else:
                    parallel[len(parallel)] = props
    return graph
