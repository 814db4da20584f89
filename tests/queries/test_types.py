"""A user's program as mypy sees it."""

import re

from mypy import api

from tests.helpers.support import ROOT

PROGRAM = """
from typing import assert_type
import lexgraph
from lexgraph.models import Synset

g = lexgraph.open()
row = g.senses("cane", lang="it", pos="n")[0]
assert_type(row.count, int)
assert_type(g.ancestors("dog.n.01", lexicon="wn31")[0].distance, int)
assert_type(g.ancestors(row, depth=1)[0].distance, int)
assert_type(g.is_a("dog.n.01", g.get(row))[0].is_a, bool)
assert_type(g.get("dog.n.01", Synset, lang="en").lemmas, list[str] | None)
for found in g.each(g.align, ["give-01"], top=2):
    assert_type(found.rank, int)
    print(found.input)
g.senses("dog", poss="n")  # wrong
g.senses("dog", lang=3)  # wrong
g.each(g.senses, ["dog"])[0].rank  # wrong
"""


def test_right_calls_pass_and_wrong_ones_do_not(tmp_path, monkeypatch):
    package = tmp_path / "lexgraph"
    package.mkdir()
    for entry in (*(ROOT / "app").iterdir(), *(ROOT / layer for layer in ("schema", "loader", "queries"))):
        (package / entry.name).symlink_to(entry)
    (tmp_path / "program.py").write_text(PROGRAM)
    monkeypatch.chdir(tmp_path)
    # Without the installed libraries, whose stubs are most of a check's time.
    options = ["--strict", "--follow-imports=silent", "--no-site-packages", "--ignore-missing-imports"]
    report = api.run([*options, "program.py"])[0]
    wrong = {number for number, line in enumerate(PROGRAM.splitlines(), 1) if line.endswith("# wrong")}
    assert set(map(int, re.findall(r"program.py:(\d+): error", report))) == wrong, report
