"""glazing's four JSON Lines files, as its documentation shows them and as its release 0.3.0 writes them.

Each is turned back into what the native parser reads, so both give the same nodes and edges.
"""

import re
from collections.abc import Iterator

from ..shared.finding import Folder, Found, Options, job
from . import framenet, propbank, verbnet, wordnet

# A first record can be longer than a file's head, so each resource is known by any key that is its alone.
_RESOURCES = (
    ("WordNet from glazing", wordnet.read, "lex_filenum|ss_type"),
    ("VerbNet", verbnet.read, "verbnet_key|themroles|primary_elements|synrestrs"),
    ("PropBank", propbank.read, "predicate_lemma|rolesets"),
    ("FrameNet", framenet.read, "frame_elements|raw_text|plain_text"),
)


def find(folder: Folder, options: Options) -> Iterator[Found]:
    for file in folder.ending(".jsonl", ".ndjson"):
        for title, read, keys in _RESOURCES:
            if re.search(f'"(?:{keys})"\\s*:', folder.head(file)):
                yield Found(title, file, [job(title, read, [file], options)], [file])
                break
