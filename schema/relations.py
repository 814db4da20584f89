"""Names of relations, and which direction of a mirrored pair is stored."""

import re

TAXONOMY = ("HYPERNYM", "INSTANCE_HYPERNYM")

MIRRORED = {
    "HYPERNYM": "HYPONYM",
    "INSTANCE_HYPERNYM": "INSTANCE_HYPONYM",
    "MERONYM": "HOLONYM",
    "MERO_LOCATION": "HOLO_LOCATION",
    "MERO_MEMBER": "HOLO_MEMBER",
    "MERO_PART": "HOLO_PART",
    "MERO_PORTION": "HOLO_PORTION",
    "MERO_SUBSTANCE": "HOLO_SUBSTANCE",
    "ENTAILS": "IS_ENTAILED_BY",
    "CAUSES": "IS_CAUSED_BY",
    "DOMAIN": "HAS_DOMAIN",
    "DOMAIN_REGION": "HAS_DOMAIN_REGION",
    "DOMAIN_TOPIC": "HAS_DOMAIN_TOPIC",
    "EXEMPLIFIES": "IS_EXEMPLIFIED_BY",
    "ROLE": "INVOLVED",
    "AGENT": "INVOLVED_AGENT",
    "DIRECTION": "INVOLVED_DIRECTION",
    "INSTRUMENT": "INVOLVED_INSTRUMENT",
    "LOCATION": "INVOLVED_LOCATION",
    "PATIENT": "INVOLVED_PATIENT",
    "RESULT": "INVOLVED_RESULT",
    "SOURCE_DIRECTION": "INVOLVED_SOURCE_DIRECTION",
    "TARGET_DIRECTION": "INVOLVED_TARGET_DIRECTION",
    "CO_AGENT_INSTRUMENT": "CO_INSTRUMENT_AGENT",
    "CO_AGENT_PATIENT": "CO_PATIENT_AGENT",
    "CO_AGENT_RESULT": "CO_RESULT_AGENT",
    "CO_PATIENT_INSTRUMENT": "CO_INSTRUMENT_PATIENT",
    "CO_RESULT_INSTRUMENT": "CO_INSTRUMENT_RESULT",
    "BE_IN_STATE": "STATE_OF",
    "CLASSIFIES": "CLASSIFIED_BY",
    "IN_MANNER": "MANNER_OF",
    "RESTRICTS": "RESTRICTED_BY",
    "SUBEVENT": "IS_SUBEVENT_OF",
    "AUGMENTATIVE": "HAS_AUGMENTATIVE",
    "DIMINUTIVE": "HAS_DIMINUTIVE",
    "FEMININE": "HAS_FEMININE",
    "MASCULINE": "HAS_MASCULINE",
    "YOUNG": "HAS_YOUNG",
    "METAPHOR": "HAS_METAPHOR",
    "METONYM": "HAS_METONYM",
    "SECONDARY_ASPECT_IP": "SECONDARY_ASPECT_PI",
    "SIMPLE_ASPECT_IP": "SIMPLE_ASPECT_PI",
}
"""Each stored wordnet relation that has a mirror, with the mirror's name."""

SYMMETRIC = frozenset({
    "ANTONYM", "ANTO_CONVERSE", "ANTO_GRADABLE", "ANTO_SIMPLE", "ATTRIBUTE", "CO_ROLE",
    "DERIVATION", "EQ_SYNONYM", "IR_SYNONYM", "SIMILAR",
})  # fmt: skip
"""Wordnet relations that are their own mirror. Each direction that a source gives is an edge."""

ONE_WAY = frozenset({
    "ALSO", "BODY_PART", "BY_MEANS_OF", "CONSTITUTIVE", "DESTINATION", "EVENT", "MATERIAL", "OTHER",
    "PARTICIPLE", "PERTAINYM", "PROPERTY", "STATE", "UNDERGOER", "USES", "VEHICLE",
})  # fmt: skip

WORDNET = frozenset(MIRRORED) | SYMMETRIC | ONE_WAY
"""Every edge type between synsets or senses."""

FRAME_MIRRORED = {
    "INHERITS_FROM": "IS_INHERITED_BY",
    "USES_FRAME": "IS_USED_BY",
    "SUBFRAME_OF": "HAS_SUBFRAME",
    "PERSPECTIVE_ON": "IS_PERSPECTIVIZED_IN",
    "PRECEDES": "IS_PRECEDED_BY",
    "CAUSATIVE_OF": "HAS_CAUSATIVE",
    "INCHOATIVE_OF": "HAS_INCHOATIVE",
    "METAPHOR_OF": "HAS_METAPHORICAL_USE",
    "REFRAMED_AS": "REFRAMED_FROM",
    "SEE_ALSO": "IS_SEEN_FROM",
}
"""Each edge type between frames or FEs, with the name that reads it backwards."""

LINKS = ("MAPS_TO_CLASS", "MAPS_TO_FE", "MAPS_TO_FRAME", "MAPS_TO_ROLE", "MAPS_TO_SENSE")
"""Edge types between the predicate resources."""

MIRRORS = MIRRORED | FRAME_MIRRORED
STORED_AS = {mirror: stored for stored, mirror in MIRRORS.items()}
"""For a name that is never stored, the edge type that holds it backwards."""

# As JSON-LD, RDF, NLTK and the WordNet manual spell them.
_SPELLINGS = {
    "MEMBER_HOLONYM": "HOLO_MEMBER",
    "MEMBER_MERONYM": "MERO_MEMBER",
    "PART_HOLONYM": "HOLO_PART",
    "PART_MERONYM": "MERO_PART",
    "SUBSTANCE_HOLONYM": "HOLO_SUBSTANCE",
    "SUBSTANCE_MERONYM": "MERO_SUBSTANCE",
    "ENTAIL": "ENTAILS",
    "ENTAILMENT": "ENTAILS",
    "CAUSE": "CAUSES",
    "DOMAIN_CATEGORY": "DOMAIN_TOPIC",
    "DOMAIN_MEMBER_CATEGORY": "HAS_DOMAIN_TOPIC",
    "EXAMPLIFIES": "EXEMPLIFIES",  # sic, in the JSON-LD context
    "DOMAIN_MEMBER_REGION": "HAS_DOMAIN_REGION",
    "DOMAIN_MEMBER_TOPIC": "HAS_DOMAIN_TOPIC",
    "ALSO_SEE": "ALSO",
    "SIMILAR_TO": "SIMILAR",
    "VERB_GROUP": "SIMILAR",
    "DERIVATIONALLY_RELATED_FORM": "DERIVATION",
    "TROPONYM": "HYPONYM",
}


def canonical(name: str) -> str:
    """A relation's name in upper case, whichever format spelled it.

    >>> canonical("part_holonym")
    'HOLO_PART'
    """
    name = re.sub(r"[\s-]+", "_", name.strip()).upper()
    return _SPELLINGS.get(name, name)
