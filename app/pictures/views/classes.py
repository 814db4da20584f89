"""A VerbNet class in its tree, with what each class adds."""

from lexgraph.queries.core.families import class_and_above
from lexgraph.schema.reader import Props

from ..scene import Box, Scene
from ..text import SMALL, STRONG, wrap
from .parts import MOST_BOXES, Request, link, listing, reached, reaching, spoken

_WIDTH = 270
_FRAMES_SHOWN = 4


def classes(request: Request) -> Scene:
    g, asked = request.g, request.cut(request.find("VNClass"), "classes")
    scene = Scene(f"VerbNet class tree of {spoken([node['name'] for node in asked])}", "either")
    tops = [class_and_above(g, node["id"])[-1] for node in asked]
    layers = dict.fromkeys(tops, 0)
    found = list(map(g.node, layers))
    for node in found:  # grows as it is read
        below = [subclass for subclass in reaching(g, node, "SUBCLASS_OF") if subclass["id"] not in layers]
        layers |= {subclass["id"]: layers[node["id"]] + 1 for subclass in below}
        found += below
    for node in request.cut(found, "subclasses", MOST_BOXES):
        scene.boxes.append(_box(request, node, layers[node["id"]], node in asked))
        scene.links += [link(g, edge.src, edge.dst, [edge]) for edge in g.out(node["id"], "SUBCLASS_OF")]
    if scene.links:
        request.session.notes.append("A subclass also has the roles and frames of the classes above it.")
    return scene


def _box(request: Request, node: Props, layer: int, asked: bool) -> Box:
    g = request.g
    roles = [
        role["name"] + (f" [{role['restrictions']}]" if "restrictions" in role else "")
        for role in reached(g, node, "HAS_ROLE")
        if not role["inherited"]
    ]
    frames = list(dict.fromkeys(frame["primary"] for frame in reached(g, node, "HAS_FRAME")))
    members = [member["name"] for member in reached(g, node, "HAS_MEMBER")]
    sections = {
        "Members": listing("", members, 3, _WIDTH),
        "Roles": [line for role in roles for line in wrap(role, SMALL, _WIDTH, 2)],
        "Frames": [line for frame in frames[:_FRAMES_SHOWN] for line in wrap(frame, SMALL, _WIDTH, 1)],
    }
    if frames[_FRAMES_SHOWN:]:
        sections["Frames"] += wrap(f"and {len(frames) - _FRAMES_SHOWN} more", SMALL, _WIDTH, 1)
    table = Box(node["id"], node, wrap(node["name"], STRONG, _WIDTH, 2), layer, "asked" if asked else None)
    table.extra = {
        name: own for name, own in {"roles": roles, "frames": frames, "members": members}.items() if own
    }
    for heading, lines in sections.items():
        table.lines += (
            [*wrap(heading, SMALL._replace(bold=True, above=4), _WIDTH, 1), *lines] if lines else []
        )
    return table
