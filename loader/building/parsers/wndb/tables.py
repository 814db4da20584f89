"""The fixed tables of the database format."""

FILE_ENDINGS = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}

KEY_TYPES = {"n": 1, "v": 2, "a": 3, "r": 4, "s": 5}

POINTERS = {
    "!": "ANTONYM",
    "@": "HYPERNYM",
    "@i": "INSTANCE_HYPERNYM",
    "~": "HYPONYM",
    "~i": "INSTANCE_HYPONYM",
    "#m": "HOLO_MEMBER",
    "#s": "HOLO_SUBSTANCE",
    "#p": "HOLO_PART",
    "%m": "MERO_MEMBER",
    "%s": "MERO_SUBSTANCE",
    "%p": "MERO_PART",
    "=": "ATTRIBUTE",
    "+": "DERIVATION",
    ";c": "DOMAIN_TOPIC",
    "-c": "HAS_DOMAIN_TOPIC",
    ";r": "DOMAIN_REGION",
    "-r": "HAS_DOMAIN_REGION",
    ";u": "EXEMPLIFIES",
    "-u": "IS_EXEMPLIFIED_BY",
    "*": "ENTAILS",
    ">": "CAUSES",
    "^": "ALSO",
    "$": "SIMILAR",  # between verbs
    "&": "SIMILAR",  # between adjectives
    "<": "PARTICIPLE",
    "\\": "PERTAINYM",
}

NEVER_MIRRORED = ("ENTAILS", "CAUSES")

_NOUN_FILES = (
    "Tops", "act", "animal", "artifact", "attribute", "body", "cognition", "communication", "event",
    "feeling", "food", "group", "location", "motive", "object", "person", "phenomenon", "plant",
    "possession", "process", "quantity", "relation", "shape", "state", "substance", "time",
)  # fmt: skip
_VERB_FILES = (
    "body", "change", "cognition", "communication", "competition", "consumption", "contact", "creation",
    "emotion", "motion", "perception", "possession", "social", "stative", "weather",
)  # fmt: skip
LEXFILES = dict(
    enumerate(
        ["adj.all", "adj.pert", "adv.all"]
        + [f"noun.{name}" for name in _NOUN_FILES]
        + [f"verb.{name}" for name in _VERB_FILES]
        + ["adj.ppl"]
    )
)

VERB_FRAMES = {
    1: "Something ----s",
    2: "Somebody ----s",
    3: "It is ----ing",
    4: "Something is ----ing PP",
    5: "Something ----s something Adjective/Noun",
    6: "Something ----s Adjective/Noun",
    7: "Somebody ----s Adjective",
    8: "Somebody ----s something",
    9: "Somebody ----s somebody",
    10: "Something ----s somebody",
    11: "Something ----s something",
    12: "Something ----s to somebody",
    13: "Somebody ----s on something",
    14: "Somebody ----s somebody something",
    15: "Somebody ----s something to somebody",
    16: "Somebody ----s something from somebody",
    17: "Somebody ----s somebody with something",
    18: "Somebody ----s somebody of something",
    19: "Somebody ----s something on somebody",
    20: "Somebody ----s somebody PP",
    21: "Somebody ----s something PP",
    22: "Somebody ----s PP",
    23: "Somebody's (body part) ----s",
    24: "Somebody ----s somebody to INFINITIVE",
    25: "Somebody ----s somebody INFINITIVE",
    26: "Somebody ----s that CLAUSE",
    27: "Somebody ----s to somebody",
    28: "Somebody ----s to INFINITIVE",
    29: "Somebody ----s whether INFINITIVE",
    30: "Somebody ----s somebody into V-ing something",
    31: "Somebody ----s something with something",
    32: "Somebody ----s INFINITIVE",
    33: "Somebody ----s VERB-ing",
    34: "It ----s that CLAUSE",
    35: "Something ----s INFINITIVE",
}

# These words begin the synsets at these offsets in one release only.
LANDMARKS = {
    "02084071": ("dog", "3.0"),
    "02199590": ("give", "3.0"),
    "15300051": ("9/11", "3.0"),
    "03155306": ("unsaponified", "3.0"),
    "00516492": ("wrongfully", "3.0"),
    "02086723": ("dog", "3.1"),
    "02204104": ("give", "3.1"),
    "15325294": ("9/11", "3.1"),
    "03167317": ("unsaponified", "3.1"),
    "00520033": ("voluminously", "3.1"),
}
