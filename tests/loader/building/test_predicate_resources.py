"""VerbNet, PropBank and FrameNet, against independent counts and the cases that other tools got wrong."""

from pathlib import Path

import pytest
from lxml import etree

from lexgraph.schema.relations import FRAME_MIRRORED
from tests.helpers.support import assert_fits_schema, findings


def counts(graph, source):
    return next(report.counts for report in graph.check() if report.source == source)


def nodes(graph, label):
    return list(graph._reader.nodes(label))


def test_verbnet_counts(real):
    stats = real.stats()["nodes"]
    assert (stats["VNClass"], stats["VNMember"], stats["VNFrame"]) == (609, 6_740, 1_602)
    assert len({(member["vn_class"], member["name"]) for member in nodes(real, "VNMember")}) == 6_738
    assert counts(real, "verbnet")["files"] == 329
    # Three more roles stand outside THEMROLES, where the count of 1,007 did not look.
    assert len(findings(real, "misplaced role")) == 3
    assert sum(not role["inherited"] for role in nodes(real, "VNRole")) == 1_007 + 3


def test_the_older_verbnet(data, load):
    g = load(data / "verbnet-2.1.zip")
    assert g.stats()["nodes"]["VNClass"] == 429
    assert [row.role for row in g.class_roles("give-13.1-1")] == ["Agent", "Theme", "Recipient", "Asset"]
    assert_fits_schema(g)


def test_a_subclass_inherits_and_may_restate(real, data):
    restated = 0
    for file in (data / "verbnet-3.4").glob("*.xml"):
        for element in etree.parse(file).iter("VNSUBCLASS"):
            line = [element, *element.iterancestors("VNCLASS", "VNSUBCLASS")]
            declared = [
                (r.get("type"), c.get("ID")) for c in line for r in c.xpath("THEMROLES/THEMROLE | THEMROLE")
            ]
            nearest = dict(reversed(declared))
            restated += len(nearest) < len(declared)
            roles = real.class_roles(element.get("ID"))
            assert {row.role: row.declared_in for row in roles if "~" not in row.role} == nearest
            assert len(real.class_frames(element.get("ID"))) == sum(
                len(c.findall("FRAMES/FRAME")) for c in line
            )
    assert restated


def test_restrictions_keep_their_nesting(files, load):
    file = files / "verbnet" / "run-51.3.2.xml"
    inner = '<SELRESTRS><SELRESTR Value="+" type="location"/><SELRESTR Value="-" type="region"/></SELRESTRS>'
    nested = f'<SELRESTRS logic="or"><SELRESTR Value="+" type="animate"/>{inner}</SELRESTRS>'
    file.write_text(file.read_text().replace("<SELRESTRS/>", nested))
    g = load(files / "verbnet")
    assert g.class_roles("51.3.2")[1].restrictions == "+animate | (+location & -region)"
    assert [row.id for row in g.classes_by_restriction("-region")] == ["vn:run-51.3.2#Trajectory"]


def test_negated_predicates(real, data):
    expected = sum(file.read_text().count('bool="!"') for file in (data / "verbnet-3.4").glob("*.xml"))
    assert sum(edge.props["negated"] for edge in real._reader.edges("HAS_PREDICATE")) == expected


def test_groupings_are_not_rolesets(real):
    assert "give.08" in real.nx.nodes["vn:give-13.1-1/give"]["groupings"]
    assert not [end for end in real.nx.succ["vn:give-13.1-1/give"] if end.startswith("pb:")]


def test_propbank_counts(real, data, load, tmp_path):
    frames = data / "propbank-3.4" / "frames"
    g = load(frames)
    assert counts(g, "propbank")["files"] == 7_566
    rolesets = nodes(g, "Roleset")
    assert (len(rolesets), len({node["name"].partition("~")[0] for node in rolesets})) == (11_208, 11_207)
    assert real.stats()["nodes"]["Roleset"] == 11_208 + 100

    malformed = load(frames / "check.xml", frames / "rend.xml")
    assert malformed.stats()["nodes"]["Roleset"] == 10
    assert {(Path(f.file).name, f.line) for f in findings(malformed, "malformed XML")} == {
        ("check.xml", 304),
        ("rend.xml", 38),
    }
    assert g.stats()["nodes"]["PBRole"] - malformed.stats()["nodes"]["PBRole"] == 28_597
    for name, expected in {"examples": 23_407, "rolelinks": 34_859, "lexlinks": 16_242}.items():
        assert counts(g, "propbank")[name] - counts(malformed, "propbank")[name] == expected


def test_nothing_is_overwritten_in_silence(real):
    assert {
        "pb:overhang.01",
        "pb:overhang.01~2",
        "pb:down.03#ARG4",
        "pb:down.03#ARG4~2",
    } <= real.nx.nodes.keys()
    reported = " ".join(found.message for found in findings(real, "repeated id"))
    assert "overhang.01" in reported and "down.03#ARG4" in reported


def test_the_older_propbank(data, load):
    frames = data / "propbank-2.1.5" / "frames"
    g = load(frames, data / "verbnet-3.4")
    assert g.stats()["nodes"]["Roleset"] == sum(
        len(etree.parse(f).findall(".//roleset")) for f in frames.glob("*.xml")
    )
    aligned = [(row.role, row.vn_class, row.vn_role) for row in g.role_alignment("give.01")]
    assert aligned == [
        (f"ARG{n}", "give-13.1-1", role) for n, role in enumerate(["Agent", "Theme", "Recipient"])
    ]
    assert_fits_schema(g)


def test_framenet_counts(real):
    stats = real.stats()["nodes"]
    assert [stats[label] for label in ("Frame", "FE", "LexicalUnit", "SemType")] == [
        1_221,
        11_428,
        13_631,
        109,
    ]
    between_elements = ["#" in edge.src for edge in real._reader.edges(*FRAME_MIRRORED)]
    assert (between_elements.count(False), between_elements.count(True)) == (2_070, 12_393)


def test_unit_names_are_not_forced_into_a_pattern(real):
    assert len(real.frame_units("Abandonment")) == 5
    (unit,) = real._reader.find("(can't)_help.v")
    assert real._reader.predecessors(unit["id"], "NAMES") == ["lemma:en:v:help"]


def test_definitions_are_plain_text(real):
    for node in nodes(real, "Frame") + nodes(real, "FE"):
        assert not any(tag in node.get("definition", "") for tag in ("<fen>", "<def-root>", "<ex>", "</")), (
            node["id"]
        )


@pytest.mark.parametrize(
    ("frame", "relation", "other"),
    [
        ("Commerce_buy", "inherits_from", "Getting"),
        ("Getting", "is_inherited_by", "Commerce_buy"),
        ("Killing", "causative_of", "Death"),
        ("Process_end", "precedes", "Process_completed_state"),
        ("Precipitation", "subframe_of", "Weather"),
        ("Change_position_on_a_scale", "inchoative_of", "Position_on_a_scale"),
    ],
)
def test_frame_relations_read_from_start_to_end(real, frame, relation, other):
    assert other in [row.name for row in real.related(frame, relation)]


def test_core_sets_constraints_and_colours(sample):
    path, area = sample.nx.nodes["fn:Self_motion#Path"], sample.nx.nodes["fn:Self_motion#Area"]
    assert path["core_sets"] == area["core_sets"] == [1]
    assert (path["background"], path["core_type"]) == ("0000FF", "Core")
    assert [row.id for row in sample.related("Self_motion#Area", "excludes")] == [path["id"]]


def test_framenet_1_5_is_told_by_its_date(files, load):
    (files / "framenet" / "README.txt").unlink()
    relations = files / "framenet" / "frRelation.xml"
    relations.write_text(
        relations.read_text().replace("<frameRelations ", '<frameRelations XMLCreated="09/16/2010" ')
    )
    g = load(files / "framenet")
    assert g.sources()[0].version == "1.5"
    assert [row.name for row in g.frame_ancestors("Commerce_sell")] == ["Giving"]
