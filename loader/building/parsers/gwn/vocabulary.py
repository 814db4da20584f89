"""The terms of the two RDF vocabularies, by their local names."""

import re
from functools import cache

TO_SYNSET = ("isLexicalizedSenseOf", "reference", "inSynset")
FROM_SYNSET = ("lexicalizedSense", "containsWordSense")

WRITTEN = frozenset({"writtenRep", "lexicalForm", "lemma", "gloss", "definition", "example"})
"""What only a part of a wordnet has."""

STRUCTURE = frozenset({
    *TO_SYNSET, *FROM_SYNSET, "a", "entry", "evokes", "inScheme", "isEvokedBy", "isSenseOf", "member", "sense",
    "senseLabel", "vartrans:source", "word",
})  # fmt: skip
"""What says where a node belongs, and is no property of it."""

KEYS = {
    "canonicalForm": "lemma",
    "iliDef": "iliDefinition",
    "lexicalForm": "lemma",
    "lexicographerFile": "lexfile",
    "memberList": "members",
    "otherForm": "form",
    "pos": "partOfSpeech",
    "senseKey": "identifier",
    "senseNumber": "n",
    "senseSubcat": "subcat",
    "tagCount": "count",
    "versionInfo": "version",
    "writtenRep": "writtenForm",
}
"""The key in the JSON-LD, where it is not the predicate's name."""

NESTED = frozenset({
    "count", "definition", "example", "extends", "form", "iliDefinition", "lemma", "pronunciation", "requires",
    "synBehavior", "tag",
})  # fmt: skip
BY_ID = ("senses", "sourceSense", "subcat", "target")
BY_NAME = ("adjposition", "ili", "partOfSpeech", "relType", "variety")

# The simple vocabulary says what the subject is to the object; WN-LMF says what the target is to the source.
RELATIONS = {
    "adjectivePertainsTo": "pertainym",
    "adverbPertainsTo": "pertainym",
    "antonymOf": "antonym",
    "attributeOf": "attribute",
    "causedBy": "is_caused_by",
    "classifiedBy": "domain",
    "classifiedByRegion": "domain_region",
    "classifiedByTopic": "domain_topic",
    "classifiedByUsage": "exemplifies",
    "classifiesByRegion": "has_domain_region",
    "classifiesByTopic": "has_domain_topic",
    "classifiesByUsage": "is_exemplified_by",
    "derivationallyRelated": "derivation",
    "entailedBy": "is_entailed_by",
    "hasInstance": "instance_hyponym",
    "holonymOf": "meronym",
    "hypernymOf": "hyponym",
    "hyponymOf": "hypernym",
    "instanceOf": "instance_hypernym",
    "memberHolonymOf": "mero_member",
    "memberMeronymOf": "holo_member",
    "meronymOf": "holonym",
    "partHolonymOf": "mero_part",
    "partMeronymOf": "holo_part",
    "participleOf": "participle",
    "sameVerbGroupAs": "similar",
    "seeAlso": "also",
    "similarTo": "similar",
    "substanceHolonymOf": "mero_substance",
    "substanceMeronymOf": "holo_substance",
}

_KINDS = {"Lexicon": "lexicon", "LexicalConcept": "synset", "LexicalSense": "sense"}
_KINDS |= dict.fromkeys(("LexicalEntry", "Word", "Collocation", "MultiwordExpression"), "entry")
_SIMPLE_CLASS = re.compile(r"(Noun|Verb|AdjectiveSatellite|Adjective|Adverb|)(Synset|WordSense)")


@cache
def kind(name: str) -> str | None:
    """What the members of a class are to a wordnet."""
    if match := _SIMPLE_CLASS.fullmatch(name):
        return "synset" if match[2] == "Synset" else "sense"
    return _KINDS.get(name)


def is_class(name: str) -> bool:
    """Whether a class says no more than the graph does."""
    return (
        bool(kind(name))
        or name in ("Concept", "ConceptScheme", "ConceptSet", "Resource", "Thing")
        or name.endswith(("Relation", "Sense"))
    )


@cache
def part_of_speech(name: str) -> str | None:
    """The part of speech that a class of the simple vocabulary implies."""
    match = _SIMPLE_CLASS.fullmatch(name)
    return match[1].replace("Satellite", "_satellite").lower() if match else None
