"""Sentence to document, for FrameNet's unit corpus: the files of several units may each give one sentence."""

from .linking import Linking, Rule

_EDGES = """
    INSERT INTO edges
    SELECT DISTINCT subject, 'IN_DOCUMENT', target, source, :rule, detail FROM refs
    WHERE kind = 'sentence to document'
"""


def run(linking: Linking) -> None:
    linking.execute(_EDGES)


RULE = Rule("documents", ("framenet",), run)
