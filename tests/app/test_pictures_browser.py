"""Pages and SVG in Chromium. The `tab` fixture fails a test on any console error or request."""

import itertools

import pytest

import lexgraph
from lexgraph.schema.resources import RESOURCES
from tests.app.test_pictures import AWKWARD, with_awkward_text

REAL_VIEWS = [
    (["give.01"], {}, {"give.01", "ARG0", "give-13.1-1", "Agent", "Giving", "Donor"}),
    (["run"], {"view": "alignment"}, {"run.02", "Self_motion", "Self_mover"}),
    (["give"], {}, {"give.v.01", "give-13.1-1", "give.01", "Giving"}),
    (["run"], {}, {"run.v.01", "run-51.3.2-2-1", "run.02", "Self_motion"}),
    (["dog", "cat"], {}, {"dog.n.01", "cat.n.01", "carnivore.n.01", "entity.n.01"}),
    (["run-51.3.2"], {}, {"run-51.3.2", "run-51.3.2-1", "run-51.3.2-2-1"}),
    (["Commerce_buy"], {}, {"Commerce_buy", "Getting", "Renting", "Shopping"}),
    (["entity.n.01"], {"depth": 2}, {"entity.n.01", "abstraction.n.06", "object.n.01"}),
]

_PIXEL = """({x, y}) => {
    const at = network.canvasToDOM({x, y}), canvas = document.querySelector("canvas");
    return [...canvas.getContext("2d").getImageData(at.x, at.y, 1, 1).data];
}"""
_EXTENTS = """groups => groups.map(group => [...group.querySelectorAll("rect, text")].map(part => {
    const {left, top, right, bottom} = part.getBoundingClientRect();
    return [left, top, right, bottom];
}))"""


def settle(tab):
    tab.evaluate(
        "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done, 60))))"
    )


def visit(tab, picture, tmp_path):
    tab.goto(picture.save(tmp_path / "page.html").as_uri())
    settle(tab)
    return {box["id"]: box for box in tab.evaluate("boxes")}


def on_screen(tab, x, y):
    at, corner = (
        tab.evaluate("at => network.canvasToDOM(at)", {"x": x, "y": y}),
        tab.locator("canvas").bounding_box(),
    )
    return corner["x"] + at["x"], corner["y"] + at["y"]


def click(tab, box):
    tab.mouse.click(*on_screen(tab, box["x"], box["y"]))
    settle(tab)


def hover(tab, link):
    middle = """d => {
        const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
        path.setAttribute("d", d);
        const {x, y} = path.getPointAtLength(path.getTotalLength() * 0.6);
        return [x, y];
    }"""
    tab.mouse.move(*on_screen(tab, *tab.evaluate(middle, link["path"])))


def is_painted(tab, box):
    """Whether the canvas has the box's colour in the margin beside its text."""
    *colour, alpha = tab.evaluate(_PIXEL, {"x": box["rect"][0] + 4.5, "y": box["y"]})
    return alpha == 255 and f"#{bytes(colour).hex()}" == box["paint"]["fill"]


@pytest.mark.parametrize(("things", "options", "names"), REAL_VIEWS)
def test_each_view_renders_and_answers_a_click(real, tab, tmp_path, things, options, names):
    picture = real.draw(*things, **options)
    boxes = [box for box in visit(tab, picture, tmp_path).values() if box["kind"]]
    assert names <= {box["label"] for box in boxes}
    assert tab.locator("h1").all_inner_texts() == [tab.title()] == [picture.title]
    assert tab.locator("#notes p").all_inner_texts() == picture.notes
    legend = [text.strip() for text in tab.locator("#legend li").all_inner_texts()]
    for box in boxes:
        [resource] = [r for r in RESOURCES.values() if box["kind"] in r.labels]
        assert box["color"] == resource.colour
        assert resource.title in legend
    tab.click("#fit")
    settle(tab)
    assert [box["id"] for box in boxes if not is_painted(tab, box)] == []
    click(tab, boxes[-1])
    assert tab.inner_text("#details h2") == boxes[-1]["label"]
    assert boxes[-1]["id"] in tab.locator("#details dd").all_inner_texts()
    for node_id, at in tab.evaluate("network.getPositions()").items():  # nothing has moved
        assert at == pytest.approx(tab.evaluate("id => (({x, y}) => ({x, y}))(byId.get(id))", node_id), abs=1)


@pytest.mark.parametrize(("things", "options", "names"), REAL_VIEWS)
def test_in_svg_text_is_inside_its_box_and_nothing_overlaps(real, tab, tmp_path, things, options, names):
    tab.goto(real.draw(*things, **options).save(tmp_path / "image.svg").as_uri())
    groups = tab.locator("g.node, g.label, g.more").evaluate_all(_EXTENTS)
    assert len(groups) >= len(names)
    for (left, top, right, bottom), *texts in groups:
        assert all(left <= a and top - 1 <= b and c <= right and d <= bottom + 1 for a, b, c, d in texts)
    for (a, *_), (b, *_) in itertools.combinations(groups, 2):
        assert min(min(a[2], b[2]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[1], b[1])) < 1.5


def test_a_cypher_result_renders(neo4j_sample, tab, tmp_path):
    picture = neo4j_sample.draw(cypher="MATCH p = (:Roleset {name: 'give.01'})-[:HAS_ROLE]->() RETURN p")
    boxes = visit(tab, picture, tmp_path)
    assert boxes.keys() == {"pb:give.01", *(f"pb:give.01#ARG{n}" for n in range(3))}
    assert all(is_painted(tab, box) for box in boxes.values())


def test_search_dims_the_rest_and_visits_each_match(sample, tab, tmp_path):
    boxes = {box["label"]: box for box in visit(tab, sample.draw("dog.n.01", "cat.n.01"), tmp_path).values()}
    tab.fill("#search", "CANINE")  # the name of one, and in the gloss of another
    settle(tab)
    assert tab.inner_text("#found").startswith("2 found")
    assert {name for name, box in boxes.items() if is_painted(tab, box)} == {"canine.n.01", "dog.n.01"}
    for name in ("canine.n.01", "dog.n.01", "canine.n.01"):
        tab.press("#search", "Enter")
        assert tab.inner_text("#details h2") == name
    tab.press("#search", "Escape")
    assert tab.locator("#details").is_hidden()
    tab.fill("#search", "zebra")
    assert tab.inner_text("#found") == "0 found"


def test_hovering_over_a_dashed_link_gives_its_evidence(sample, tab, tmp_path):
    visit(tab, sample.draw("sell.01"), tmp_path)
    [link] = [link for link in tab.evaluate("links") if link["from"] == "pb:sell.01#ARG0" and link["dashes"]]
    hover(tab, link)
    claim, evidence = tab.locator("#tip p").all_inner_texts()
    assert claim == "ARG0 (sell.01) maps to FE Seller (Commerce_sell)"
    assert evidence.startswith("inferred by lexgraph")
    assert sample.nx["pb:sell.01#ARG0"]["fn:Commerce_sell#Seller"][0]["note"] in evidence
    tab.mouse.move(5, 300)
    assert tab.locator("#tip").is_hidden()


def test_parallel_edges_are_all_drawn(sample, tab, tmp_path):
    graph = sample.to_networkx(labels=["Frame"])
    graph.add_edge("fn:Commerce_buy", "fn:Getting", type="USES_FRAME", asserted_by="me")
    graph.add_edge("fn:Getting", "fn:Commerce_buy", type="SEE_ALSO", asserted_by="me")
    visit(tab, lexgraph.from_networkx(graph).draw("Commerce_buy"), tmp_path)
    links = [link for link in tab.evaluate("edges.get()") if link["to"] == "fn:Getting"]
    assert sorted(link["relation"] for link in links) == ["inherits from", "is seen from", "uses"]
    assert len({link["path"] for link in links}) == 3


def test_markup_quotes_and_other_scripts_show_as_text(sample, tab, tmp_path):
    graph, dog = with_awkward_text(sample)
    picture = graph.draw(dog)
    picture.notes.append(AWKWARD)
    boxes = visit(tab, picture, tmp_path)
    assert tab.inner_text("h1") == 'Hypernyms of <b>狗</b>\\"'
    assert tab.inner_text("#notes") == AWKWARD
    hover(tab, next(link for link in tab.evaluate("links") if link["from"] == dog))
    assert AWKWARD in tab.inner_text("#tip")
    click(tab, boxes[dog])
    assert AWKWARD in tab.locator("#details dd").all_inner_texts()
    for wanted in ("是动物", "كلب", "</script>"):
        tab.fill("#search", wanted)
        assert tab.inner_text("#found").startswith("1 found")
    assert tab.locator("img, b").count() == 0


def test_a_notebook_shows_the_page_inline(sample, tab, tmp_path):
    graph, dog = with_awkward_text(sample)
    cells = tmp_path / "notebook.html"
    shown = graph.draw(dog)._repr_html_() + sample.draw("give.01")._repr_html_()
    cells.write_text(f'<meta charset="utf-8">{shown}', encoding="utf-8")
    tab.goto(cells.as_uri())
    for frame, wanted in zip(tab.frames[1:], ("كلب", "Donor"), strict=True):
        frame.fill("#search", wanted)
        frame.press("#search", "Enter")
        assert wanted in frame.inner_text("#details")
