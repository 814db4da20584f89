"""Sentence to document, for FrameNet's unit corpus: the files of several units may each give one sentence."""

from .linking import Linking, Rule


def run(linking: Linking) -> None:
    seen = set()
    for found in linking.references("sentence to document"):
        if (said := (found.subject, found.target, found.source, *found.detail.items())) not in seen:
            seen.add(said)
            linking.edge(found.subject, "IN_DOCUMENT", found.target, found.source, found.detail)


RULE = Rule("documents", ("framenet",), run)
