"""The interactive page: a pyvis network in a template of our own.

pyvis's template prints its heading twice and fetches Bootstrap, and its `write_html` uses the locale's
encoding. So only its network, its renderer and its copy of vis-network are used.
"""

import re
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pyvis.network import Network

from lexgraph.queries.core.result import cell

from .scene import DASHES, INK, THICKNESS, Box, Scene
from .shapes import Figure, Text
from .text import FONT

_HERE = Path(__file__).parent
_UNSHOWN = ("name", "label", "key", "gloss", "text", "position", "weight", "multiword")
_FIRST = ("id", "definition", "description", "lemmas", "examples")
_OPTIONS = {
    "physics": {"enabled": False},
    "layout": {"improvedLayout": False},
    "interaction": {"dragNodes": False, "selectConnectedEdges": False},
}


def page(scene: Scene, figure: Figure) -> str:
    # An undirected network would drop parallel edges.
    network = Network(directed=True, heading=scene.title, cdn_resources="in_line")
    network.options = _OPTIONS
    for placed in figure.boxes:
        box, (x, y, width, height) = placed.box, placed.rect
        network.add_node(
            box.id,
            str(box.node["name"]) if box.node else box.lines[0].text,
            shape="custom",
            color=box.colour,
            x=round(x + width / 2, 1),
            y=round(y + height / 2, 1),
            rect=_rounded(placed.rect),
            radius=placed.radius,
            paint=placed.paint and asdict(placed.paint),
            texts=[_text(text) for text in placed.texts],
            kind=box.node and box.node["label"],
            mark=box.mark,
            details=_details(box),
        )
    for drawn in figure.links:
        link = drawn.link
        network.add_edge(
            link.src,
            link.dst,
            hidden=True,  # vis-network would draw from centre to centre; page.js follows `path`
            path=drawn.path,
            heads=drawn.heads,
            width=THICKNESS,
            dashes=DASHES[link.status] or False,
            relation=link.label,
            evidence=link.evidence,
        )
    library = max(Path(network.template_dir).glob("lib/vis-*/vis-network.min.js")).read_text(encoding="utf-8")
    network.set_template_dir(str(_HERE), "page.html")
    network.templateEnv.autoescape = True
    network.templateEnv.globals.update(
        library=re.sub(r"//# sourceMappingURL=.*", "", library),
        script=(_HERE / "page.js").read_text(encoding="utf-8"),
        style=(_HERE / "page.css").read_text(encoding="utf-8"),
        legend=scene.legend(),
        notes=scene.notes,
        figure={
            "width": figure.width,
            "height": figure.height,
            "font": FONT,
            "ink": INK,
            "labels": [{"rect": _rounded(label.rect), "text": _text(label.text)} for label in figure.labels],
        },
    )
    return str(network.generate_html())


def _text(text: Text) -> dict[str, Any]:
    x, y, width = _rounded((text.x, text.y, text.line.width))
    place = {"x": x, "y": y, "width": width, "centred": text.centred}
    return {"text": text.line.text, **place, **text.line.style._asdict()}


def _rounded(numbers: tuple[float, ...]) -> list[float]:
    return [round(number, 1) for number in numbers]


def _details(box: Box) -> list[tuple[str, list[str]]]:
    node = box.node or {}
    names = [name for name in _FIRST if name in node]
    rest = sorted(node.keys() - {*_FIRST, *_UNSHOWN})
    if node.get("label") == "Sense" and "key" in node:  # any other key only repeats the name
        rest.append("key")
    values = {name: node[name] for name in names} | box.extra | {name: node[name] for name in rest}
    return [(name.replace("_", " "), _paragraphs(value)) for name, value in values.items()]


def _paragraphs(value: object) -> list[str]:
    if isinstance(value, list) and any(len(str(item)) > 30 for item in value):
        return [cell("", item) for item in value]
    return [cell("", value)]
