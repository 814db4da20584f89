"""The prepositions in each of VerbNet's classes of them. Its files name the classes and list no members."""

import re

from lexgraph.schema.structures import ANY_PREPOSITION

_SOURCE = {"from", "off", "off_of", "out", "out_of"}
_CONFIGURATION = {"into", "onto"}
_TOWARDS = {"at", "for", "to", "toward", "towards"}
_DIRECTION = {
    "across", "along", "around", "down", "over", "past", "round", "through", "toward", "towards", "up",
}  # fmt: skip
_LOCATION = {
    "about", "above", "against", "along", "alongside", "amid", "among", "amongst", "around", "astride", "at",
    "atop", "before", "behind", "below", "beneath", "beside", "between", "beyond", "by", "in", "in_between",
    "in_front_of", "inside", "near", "next_to", "off", "on", "opposite", "outside", "over", "round",
    "throughout", "under", "underneath", "upon", "within",
}  # fmt: skip
_PATH = _SOURCE | _CONFIGURATION | _TOWARDS | _DIRECTION

_CLASSES = {
    "spatial": _PATH | _LOCATION,
    "loc": _LOCATION,
    "path": _PATH,
    "dir": _DIRECTION,
    "src": _SOURCE,
    "src_conf": _SOURCE - {"from"},
    "dest": _CONFIGURATION | _TOWARDS,
    "gol": _CONFIGURATION | _TOWARDS,
    "dest_conf": _CONFIGURATION,
    "dest_dir": _TOWARDS,
    "at": {"at"},
}


def prepositions(value: str, restrictions: str) -> str:
    """What a PREP element allows, as alternatives: those that it lists, or else those of its classes.

    >>> prepositions("to into", "")
    'into|to'
    >>> prepositions("", "+dest & -dest_dir")
    'into|onto'
    """
    # Where bars part the alternatives, a space is inside one of them: "like | as if".
    listed = value.lower().split("|") if "|" in value else value.lower().split()
    allowed = {"_".join(words.replace("?", "").split()) for words in listed} - {""}
    if not allowed:
        for alternative in restrictions.split("|"):
            terms = re.findall(r"([+-])(\w+)", alternative)
            if wanted := [_CLASSES.get(name, set()) for sign, name in terms if sign == "+"]:
                barred = [_CLASSES.get(name, set()) for sign, name in terms if sign == "-"]
                allowed |= set.intersection(*wanted).difference(*barred)
    return "|".join(sorted(allowed)) or ANY_PREPOSITION
