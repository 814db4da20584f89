"""Whatever a wordnet states, in any order, can be read back from the folded edges."""

import tempfile
from collections import Counter
from pathlib import Path
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

import lexgraph
from lexgraph.loader.building.parsers.shared import relations as wordnet_structure
from tests.helpers.support import findings

INVERSES = {"hypernym": "hyponym", "hyponym": "hypernym", "similar": "similar", "also": None}
DEFINED = range(3)

# The target 3 does not exist. A note gives the relation properties.
statement = st.tuples(st.sampled_from(DEFINED), st.sampled_from(list(INVERSES)), st.integers(0, 3))
statements = st.lists(st.tuples(statement, st.booleans(), st.sampled_from([False] * 4 + [True])), max_size=8)


def lmf(stated):
    synsets = [
        f'<Synset id="t-{n}" partOfSpeech="n">'
        + "".join(
            f'<SynsetRelation relType="{name}" target="t-{dst}"' + ' note="x"' * noted + "/>"
            for src, name, dst, noted in stated
            if src == n
        )
        + "</Synset>\n"
        for n in DEFINED
    ]
    word = '<LexicalEntry id="w"><Lemma writtenForm="w" partOfSpeech="n"/><Sense id="s" synset="t-0"/></LexicalEntry>'
    body = word + "".join(synsets)
    return f'<LexicalResource><Lexicon id="t" version="1" language="en">{body}</Lexicon></LexicalResource>'


@given(statements, st.sampled_from([4, 1000]))
def test_every_statement_is_in_the_graph_or_reported(drawn, most_held):
    stated = [(*one, noted) for one, _, noted in drawn]
    stated += [
        (dst, INVERSES[name], src, False)
        for (src, name, dst), answered, _ in drawn
        if answered and INVERSES[name] and dst in DEFINED
    ]
    with tempfile.TemporaryDirectory() as folder, patch.object(wordnet_structure, "_MOST_HELD", most_held):
        Path(folder, "t.xml").write_text(lmf(stated))
        with lexgraph.load(Path(folder, "t.xml"), graph=Path(folder, "graph")) as g:
            edges, dangling = list(g.nx.edges(data=True)), findings(g, "dangling target")
            edges = [edge for edge in edges if edge[2]["type"] not in ("HAS_SENSE", "IN_SYNSET")]
            unanswered = findings(g, "one-sided relation")

    read_back, repeats = Counter(), 0
    for src, dst, props in edges:
        src, name, dst = int(src[-1]), props["type"].lower(), int(dst[-1])
        repeats += props.get("repeats", 0)
        if props.get("one_sided") != "backward":
            read_back[src, name, dst] += 1
        if name == "hypernym" and props.get("one_sided") != "forward":
            read_back[dst, "hyponym", src] += 1
    kept = [(src, name, dst) for src, name, dst, _ in stated if dst in DEFINED]
    assert read_back == Counter(set(kept))
    assert repeats == len(kept) - len(set(kept))
    assert len(dangling) == (len(kept) < len(stated))
    alone = [(src, name, dst) for src, name, dst in set(kept) if (dst, INVERSES[name], src) not in kept]
    assert len(unanswered) == sum(name != "also" for _, name, _ in alone)
    assert any("metadata" in props for _, _, props in edges) == any(one[3] and one[2] < 3 for one in stated)
