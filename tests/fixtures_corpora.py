"""A graph with real corpora, and seeded inputs for the queries that read them."""

import random
from functools import cache

import pytest

import lexgraph

UNITS = 500
COUNT = 100
_GIVE = "lu4344.xml"


@pytest.fixture(scope="session")
def seeded_framenet(data, tmp_path_factory):
    """FrameNet 1.7 with all its full text, and the files of 500 seeded units and of give.v."""
    whole, folder = data / "framenet-1.7", tmp_path_factory.mktemp("framenet")
    for entry in whole.iterdir():
        if entry.name != "lu":
            (folder / entry.name).symlink_to(entry)
    (folder / "lu").mkdir()
    names = sorted(file.name for file in (whole / "lu").glob("*.xml"))
    for name in {*random.Random(6).sample(names, UNITS), _GIVE}:
        (folder / "lu" / name).symlink_to(whole / "lu" / name)
    return folder


@pytest.fixture(scope="session")
def corpora_path(data, seeded_framenet, loaded_once):
    """The graph file of that FrameNet, VerbNet, PropBank, SemLink and QA-SRL. Copy it before changing it."""
    others = (data / name for name in ("verbnet-3.4", "propbank-3.4", "semlink-2", "qasrl-2.0"))
    return loaded_once("corpora", seeded_framenet, *others, annotations=True)


@pytest.fixture(scope="session")
def corpora(corpora_path):
    with lexgraph.open(corpora_path) as graph:
        yield graph


@pytest.fixture(scope="session")
def neo4j_corpora(corpora_path):
    """The `corpora` graph on a server. Do not change it."""
    from tests.fixtures_neo4j import serving  # late, so that pytest is the first to import its plugin

    with serving(corpora_path) as graph:
        yield graph


def counts(graph, source):
    """What `check` counts for a source."""
    return next(report.counts for report in graph.check() if report.source == source)


@cache
def _reached(graph, edge_type):
    """The ids that edges of this type reach, by their label."""
    ends = graph._reader.get_many({edge.dst for edge in graph._reader.edges(edge_type)})
    found = {}
    for node_id, node in sorted(ends.items()):
        found.setdefault(node["label"], []).append(node_id)
    return found


class _Draw:
    """One method for each query, which draws one set of arguments."""

    def __init__(self, graph, seed):
        self.graph, self.g, self.choice = graph, graph._reader, random.Random(seed).choice

    def reached(self, edge_type, *labels):
        return self.choice(_reached(self.graph, edge_type)[self.choice(labels)])

    def verb(self):
        return self.g.node(self.reached("EXAMPLE_OF", "Lemma"))["name"]

    def entry(self):
        unit = self.reached("EXAMPLE_OF", "LexicalUnit")
        frame = self.g.successors(unit, "EVOKES")[0]
        return self.choice([unit, frame, self.reached("EXAMPLE_OF", "Roleset"), self.verb()])

    def role(self):
        return self.choice([self.reached("FILLS", "FE", "PBRole"), self.reached("MATCHES_ROLE", "VNRole")])

    def examples(self):
        return {"thing": self.choice([self.entry(), self.role()]), "limit": self.choice([1, 5, 20])}

    def role_examples(self):
        return {"role": self.role(), "each": self.choice([1, 3])}

    def valence(self):
        return {"thing": self.entry(), "core": self.choice([True, False]), "limit": self.choice([3, 50])}

    def frames_by_structure(self):
        frame = self.g.node(self.reached("HAS_FRAME", "VNFrame"))
        members = sorted(self.g.successors(f"vn:{frame['vn_class']}", "HAS_MEMBER"))
        spelled = " ".join(self.choice(token.split("|")) for token in frame["structure"])
        pattern = self.choice([spelled, spelled, frame["primary"].replace("Passive", "NP V")])
        verb = self.g.node(self.choice(members))["name"] if members else None
        return {"pattern": pattern, "verb": self.choice([verb, None])}

    def questions(self):
        order, least = self.choice(["agreement", "count"]), self.choice([0, 0, 0.5, 1])
        return {"verb": self.verb(), "order": order, "min_agreement": least, "limit": self.choice([3, 50])}

    def role_questions(self):
        vn_role = self.reached("MATCHES_ROLE", "VNRole")
        aligned = self.g.predecessors(vn_role, "MAPS_TO_ROLE") + self.g.successors(vn_role, "MAPS_TO_FE")
        return {"role": self.choice([vn_role, self.choice(sorted(aligned) or [vn_role])])}


def inputs(graph, query):
    """A query's own example, and 100 seeded sets of arguments."""
    draw = getattr(_Draw(graph, query.name), query.name.replace("-", "_"))
    return [query.example, *(draw() for _ in range(COUNT))]
