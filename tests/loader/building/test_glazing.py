"""glazing's JSON Lines."""

import orjson
import pytest

import lexgraph
from tests.helpers.support import assert_fits_schema, findings
from tests.helpers.tables import select


@pytest.fixture(scope="module")
def converted(data, tmp_path_factory):
    path = tmp_path_factory.mktemp("glazing") / "glazing.lexgraph"
    with lexgraph.load(data / "glazing-jsonl", graph=path, strict=True) as graph:
        yield graph
    path.unlink()


def differences(ours, native, sql):
    """The rows of a statement that only one of the graphs has."""
    first, second = (set(select(graph, sql)) for graph in (ours, native))
    assert first
    return first - second, second - first


def test_the_sources_are_the_native_ones(converted):
    assert [(source.name, source.version) for source in converted.sources()] == [
        ("framenet", "1.7"),
        ("propbank", "3.4"),
        ("verbnet", "3.4"),
        ("wn30", "3.0"),
    ]


def test_wordnet_is_the_native_one_in_all_that_both_hold(converted, real):
    # glazing has neither the exception lists nor, for each verb, its example sentences.
    props = "iif(label = 'Sense', json_remove(props, '$.examples'), props)"
    nodes = f"SELECT id, label, name, key, {props} FROM nodes WHERE source = 'wn30'"
    edges = "SELECT src, type, dst, props FROM edges WHERE source = 'wn30' AND type != 'FORM_OF'"
    assert differences(converted, real, nodes) == differences(converted, real, edges) == (set(), set())


@pytest.mark.parametrize(
    ("label", "unheld", "incomplete"),
    [
        ("VNClass", ["features"], []),
        ("VNMember", ["features"], []),
        ("VNRole", [], ["vn:hold-15.1-1#Theme", "vn:inquire-37.1.2#Topic"]),
        (
            "VNFrame",
            ["description_number", "structure", "syntactic_restrictions", "selectional_restrictions"],
            ["vn:involve-107.1:frame:1", "vn:spend_time-104:frame:3", "vn:spend_time-104:frame:4"],
        ),
        ("PBRole", ["derived_from"], ["pb:overhang.01#ARG0", "pb:overhang.01#ARG1"]),
        ("Frame", ["created"], []),
        ("FE", ["abbreviation", "created", "core_sets"], []),
    ],
)
def test_the_other_nodes_are_native_ones(converted, real, label, unheld, incomplete):
    """But for the properties that glazing drops or makes up, and the few records of which it lacks a part."""
    props = ", ".join(["props", *(f"'$.{name}'" for name in unheld)])
    sql = f"SELECT id, name, json_remove({props}) FROM nodes WHERE label = '{label}'"
    assert sorted(row[0] for row in differences(converted, real, sql)[0]) == incomplete


def test_frame_relations_are_native_ones_and_each_is_there_once(converted, real):
    sql = "SELECT src, type, dst, count(*) FROM edges WHERE source = 'framenet' AND type != 'NAMES' GROUP BY 1, 2, 3"
    only_ours, only_native = differences(converted, real, sql)
    assert not only_ours
    lacking = {"EVOKES", "HAS_SEMTYPE", "METAPHOR_OF", "REFRAMED_AS", "SUBTYPE_OF"}
    assert {row[1] for row in only_native} == lacking


def test_the_resources_are_linked(converted):
    found = {(row.role, row.vn_role, row.fe) for row in converted.role_alignment("give.01")}
    assert {("ARG0", "Agent", "Donor"), ("ARG2", "Recipient", "Recipient")} <= found
    deal = converted._reader.node("vn:give-13.1/deal")
    assert deal["groupings"] == ["deal.04"]  # and no link to a roleset
    assert {edge.type for edge in converted._reader.out(deal["id"])} == {"MAPS_TO_SENSE"}


# As the documentation shows them: fewer keys, and a subclass on a line of its own.
SUBCLASS = {
    "id": "pass-13.1-1",
    "members": [
        {"name": "give", "verbnet_key": "give#3", "wordnet_mappings": [{"sense_key": "give%2:40:00::"}]}
    ],
    "themroles": [{"type": "Theme", "sel_restrictions": {"logic": None, "restrictions": []}}],
    "frames": [
        {
            "description": {"description_number": "0.0", "primary": "NP V NP"},
            "examples": [{"text": "Ann gave a pear."}],
            "syntax": {"elements": [{"pos": "NP", "value": "Agent"}, {"pos": "VERB", "value": None}]},
            "semantics": {
                "predicates": [{"value": "has", "args": [{"type": "Event", "value": "e"}], "negated": True}]
            },
        }
    ],
    "subclasses": [],
    "parent_class": "pass-13.1",
}
CLASS = {"id": "pass-13.1", "members": [], "themroles": [{"type": "Agent"}], "frames": [], "subclasses": []}
LINKS = [
    {"class_name": "pass-13.1-1", "resource": "VerbNet", "version": "verbnet3.4", "role": "agent"},
    {"class_name": "Giving", "resource": "FrameNet", "version": "1.7", "role": "donor"},
]
MARKED = {
    "args": [{"type": "ARG0", "start": 0, "end": "?", "text": "Ann"}],
    "rel": {"relloc": "1", "text": "gave"},
}
ROLESET = {
    "id": "give.01",
    "roles": [{"n": "0", "f": "PAG", "descr": "who gives", "rolelinks": LINKS}],
    "examples": [{"name": None, "text": "Ann gave a pear.", "propbank": MARKED}],
}
DONOR = {"id": 2, "name": "Donor", "definition": {"plain_text": "Who gives."}, "core_type": "Core"}
FRAME = {
    "id": 1,
    "name": "Giving",
    "definition": {"plain_text": "A thing changes hands."},
    "frame_elements": [DONOR],
}
SYNSET = {
    "offset": "02204104",
    "lex_filenum": 40,
    "lex_filename": "verb.perception",
    "ss_type": "v",
    "words": [{"lemma": "give", "lex_id": 0}],
    "pointers": [],
    "frames": [],
    "gloss": 'hand over; "give me a pear"',
}


def write(file, *records):
    file.write_bytes(b"".join(orjson.dumps(record) + b"\n" for record in records))
    return file


def test_records_as_the_documentation_shows_them(load, tmp_path):
    graph = load(
        write(tmp_path / "a.jsonl", SUBCLASS, CLASS),
        write(tmp_path / "b.jsonl", {"predicate_lemma": "give", "rolesets": [ROLESET]}),
        write(tmp_path / "c.jsonl", FRAME),
        write(tmp_path / "d.jsonl", SYNSET),
        strict=True,
    )
    assert_fits_schema(graph)
    found = [
        (row.roleset, row.role, row.vn_class, row.vn_role, row.fe) for row in graph.role_alignment("give.01")
    ]
    assert ("give.01", "ARG0", "pass-13.1-1", "Agent", "Donor") in found
    assert graph._reader.successors("vn:pass-13.1-1/give", "MAPS_TO_SENSE") == ["wn31:02204104-v#1"]
    give = graph._reader.node("wn31:02204104-v")
    assert (give["lexfile"], give["definition"], give["examples"]) == (
        "verb.possession",
        "hand over",
        ["give me a pear"],
    )
    assert graph._reader.node("vn:pass-13.1-1:frame:1")["semantics"] == ["!has(e)"]
    assert graph._reader.node("fn:Giving")["definition"] == "A thing changes hands."


def test_asking_for_corpora_that_are_not_there_is_reported(load, tmp_path):
    file = write(tmp_path / "framenet.jsonl", FRAME)
    assert not findings(load(file), "no corpora")
    assert "--annotations" in findings(load(file, annotations=True), "no corpora")[0].message


def test_a_subclass_without_its_parent_is_kept(load, tmp_path):
    graph = load(write(tmp_path / "verbnet.jsonl", SUBCLASS))
    assert (
        graph._reader.get("vn:pass-13.1-1") and "pass-13.1," in findings(graph, "dangling target")[0].message
    )


def test_an_unknown_release_is_not_guessed(load, tmp_path):
    other = SYNSET | {"words": [{"lemma": "hand", "lex_id": 0, "sense_number": 3, "tag_count": 5}]}
    graph = load(write(tmp_path / "wordnet.jsonl", other))
    assert [(row.synset, row.name, row.count) for row in graph.senses("hand")] == [
        ("wn:02204104-v", "hand.v.03", 5)
    ]
    assert findings(graph, "unknown version")


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        (SYNSET, SYNSET | {"offset": 7}),
        (SYNSET, SYNSET | {"offset": "02204200", "lex_filenum": None}),
        (SYNSET, SYNSET | {"words": [{"lemma": "a"}]}),
        (CLASS, CLASS | {"members": "give"}),
        (FRAME, {"id": 3}),
        ({"predicate_lemma": "give", "rolesets": [ROLESET]}, ["give"]),
    ],
)
def test_a_record_of_another_shape_is_reported_with_its_line(load, tmp_path, good, bad):
    file = write(tmp_path / "some.jsonl", good, bad)
    assert [(found.severity, found.line) for found in findings(load(file), "damaged record")] == [
        ("damage", 2)
    ]
    with pytest.raises(lexgraph.SourceError, match=r"some\.jsonl, line 2"):
        load(file, strict=True)
