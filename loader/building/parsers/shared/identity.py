"""Telling whose files these are. A known name, licence or language is given only on evidence."""

import re
from pathlib import Path

from .finding import plain_name

UNKNOWN_LANGUAGE = "und"
NO_LANGUAGE = "its files state no language; give one with --lang"

_ENDINGS = re.compile(r"(\.(tar|zip|t[gx]z|tbz2?|xml|jsonl?|ndjson|jsonld|ttl|n[t3]|rdf|owl|tab))+$")
_SAYS_NOTHING = {"", "dict", "data", "db", "files", "frame", "frames", "xml", "src", "corpora"}
_TAKEN = re.compile(
    r"wn\d*|wordnet|verbnet|propbank|framenet|semlink|cili|qasrl|vn|pb|fn|qa|s|ili|lemma|form|source"
)


def own_name(path: Path) -> str:
    """A name for a source that states none: its file's or folder's, and never that of a known resource.

    >>> own_name(Path("/data/MCR Spanish/dict")), own_name(Path("/fr/verbnet"))
    ('mcr_spanish', 'fr-verbnet')
    """
    places = [path.absolute(), *path.absolute().parents]
    spelled = (re.sub(r"[^\w.-]+", "_", _ENDINGS.sub("", plain_name(place))).strip("._-") for place in places)
    first, second, *_ = [*(name for name in spelled if name not in _SAYS_NOTHING), "other", "other"]
    return f"{second}-{first}" if _TAKEN.fullmatch(first) else first
