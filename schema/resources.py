"""The resources, the labels that each brings, and the colour that stands for it in every picture."""

from typing import NamedTuple


class Resource(NamedTuple):
    title: str
    colour: str
    labels: tuple[str, ...]


# The Okabe-Ito palette, which stays distinct under colour blindness.
RESOURCES = {
    "words": Resource("Words", "#F0E442", ("Lemma", "Form")),
    "wordnet": Resource("WordNet", "#56B4E9", ("Synset", "Sense", "ILI", "SenseGroup")),
    "verbnet": Resource("VerbNet", "#009E73", ("VNClass", "VNMember", "VNRole", "VNFrame", "VNPredicate")),
    "propbank": Resource("PropBank", "#E69F00", ("Roleset", "PBRole", "Reading")),
    "framenet": Resource("FrameNet", "#CC79A7", ("Frame", "FE", "LexicalUnit", "SemType")),
    "corpora": Resource("Corpora", "#D55E00", ("Document", "Sentence", "Annotation", "Argument", "Question")),
    "sources": Resource("Sources", "#BBBBBB", ("Source",)),
}

RESOURCE_OF = {label: resource for resource in RESOURCES.values() for label in resource.labels}
