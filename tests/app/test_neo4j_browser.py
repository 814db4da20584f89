"""The Browser kit: every statement on a real server, and the tour in the real Browser."""

import io
import os
import shutil
import subprocess
import sys
import zipfile
from urllib.parse import parse_qs, urlsplit

import lxml.html
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexgraph
from lexgraph.browser import favourites, kit, tour
from lexgraph.queries.library import QUERIES
from lexgraph.schema.resources import RESOURCES
from tests.fixtures.neo4j import address_of, environment, serving
from tests.helpers.support import run

DROP = """async url => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([await (await fetch(url)).blob()], 'favourites.zip'));
  document.querySelector('.filedrop').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
}"""


def unpacked(archive):
    with zipfile.ZipFile(io.BytesIO(archive)) as files:
        return {
            name.split("/")[1].removesuffix(".cypher"): files.read(name).decode() for name in files.namelist()
        }


def test_every_query_is_a_favourite_that_runs_as_it_stands(neo4j_real, neo4j_sample):
    answered = set()
    for g in (neo4j_real, neo4j_sample):  # the sample has corpora and a second language
        for name, statement in unpacked(kit(g._reader, None)["favourites.zip"]).items():
            if name not in answered and g.cypher(statement):
                answered.add(name)
    assert answered | {"counterparts"} == QUERIES.keys() | {step.title for step in tour.steps()}


def test_the_favourite_that_needs_two_english_wordnets(files, sample_path, tmp_path):
    for file in (files / "wordnet").iterdir():
        file.write_bytes(file.read_bytes().replace(b"WordNet 0.1", b"WordNet 0.2"))
    path = shutil.copy(sample_path, tmp_path / "two.lexgraph")
    lexgraph.load(files / "wordnet", graph=path).close()
    with serving(path) as g:
        (statement,) = favourites.of(g._reader, [QUERIES["counterparts"]]).values()
        assert [row["name"] for row in g.cypher(statement)] == ["dog.n.01"]


@pytest.mark.parametrize("graph", ["neo4j_sample", "neo4j_real"])
def test_every_statement_of_the_tour_returns_rows(request, graph, tmp_path):
    g = request.getfixturevalue(graph)
    assert run("neo4j", "browser", "-o", tmp_path, env=environment(g)).returncode == 0
    statements = [pre.text for pre in lxml.html.parse(tmp_path / "tour.html").iter("pre")]
    assert statements == (tmp_path / "tour.adoc").read_text(encoding="utf-8").split("\n----\n")[1::2]
    assert len(statements) == len(tour.steps())
    for statement in statements:
        assert g.cypher(statement), statement


SCALARS = (
    st.none()
    | st.booleans()
    | st.integers(-(2**63), 2**63 - 1)
    | st.floats(allow_nan=False, allow_infinity=False)
)
TEXTS = st.text() | st.sampled_from(["\\u0027", "' + $x //", "\\"])


@given(
    st.recursive(
        SCALARS | TEXTS, lambda inner: st.lists(inner) | st.dictionaries(TEXTS.filter(str.strip), inner)
    )
)
def test_a_value_written_into_a_statement_is_that_value(neo4j_sample, value):
    statement = favourites.inlined(
        "// it's $value\nRETURN $value AS `$value`, '$value' AS text", {"value": value}
    )
    assert neo4j_sample.cypher(statement) == [{"$value": value, "text": "$value"}]


@pytest.fixture
def tour_url(neo4j_real):
    command = [sys.executable, "-m", "lexgraph", "neo4j", "browser", "--port", "0"]
    with subprocess.Popen(
        command, env=os.environ | environment(neo4j_real), stdout=subprocess.PIPE, text=True
    ) as kit:
        yield kit.stdout.readline().strip()
        kit.terminate()


def test_a_newcomer_walks_from_give_to_its_frame(browser, neo4j_real, tour_url):
    page = browser.new_page(viewport={"width": 1500, "height": 1000})
    page.set_default_timeout(90_000)
    page.route(
        lambda url: urlsplit(url).hostname not in ("127.0.0.1", "localhost"), lambda route: route.abort()
    )
    page.goto(tour_url)
    page.get_by_test_id("username").fill("neo4j")
    page.get_by_test_id("password").fill(address_of(neo4j_real).password)
    page.get_by_test_id("connect").click()
    page.get_by_text("You are connected as user").first.wait_for()
    page.get_by_text("apply the style").click()
    page.get_by_text("node.Roleset").first.wait_for()
    for step in tour.steps()[:4]:
        page.get_by_test_id("guideNextSlide").click()
        page.get_by_role("heading", name=step.title).wait_for()
    page.locator("pre.runnable i").click()
    walk = {
        "give.v.03.give": "wordnet",
        "give-13.1-1": "verbnet",
        "give.01": "propbank",
        "Giving": "framenet",
    }
    for caption, resource in walk.items():
        node = page.locator("g.node").filter(has=page.get_by_text(caption, exact=True))
        assert node.locator("circle.b-outline").get_attribute("fill") == RESOURCES[resource].colour

    page.evaluate(DROP, parse_qs(urlsplit(tour_url).query)["arg"][0].replace("tour.html", "favourites.zip"))
    page.get_by_test_id("navigationFavorites").click()
    page.get_by_text("Taxonomy", exact=False).first.click()
    page.get_by_text("hypernym-paths dog.n.01").click()
    page.get_by_test_id("editor-Run").first.click()
    page.get_by_text("domestic_animal.n.01").first.wait_for()
    page.close()
