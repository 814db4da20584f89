"""The pydantic model of each kind of node, as `Graph.get` returns it. A model's name is its label."""

from lexgraph.schema.models import NodeModel
from lexgraph.schema.models.common import Form, Lemma, Source
from lexgraph.schema.models.corpora import Annotation, Argument, Document, Question, Sentence
from lexgraph.schema.models.framenet import FE, Frame, LexicalUnit, SemType
from lexgraph.schema.models.ontonotes import SenseGroup
from lexgraph.schema.models.propbank import PBRole, Roleset
from lexgraph.schema.models.readings import Reading
from lexgraph.schema.models.verbnet import VNClass, VNFrame, VNMember, VNPredicate, VNRole
from lexgraph.schema.models.wordnet import ILI, Sense, Synset

__all__ = [
    "FE", "ILI", "Annotation", "Argument", "Document", "Form", "Frame", "Lemma", "LexicalUnit", "NodeModel", "PBRole",
    "Question", "Reading", "Roleset", "SemType", "Sense", "SenseGroup", "Sentence", "Source", "Synset", "VNClass",
    "VNFrame", "VNMember", "VNPredicate", "VNRole",
]  # fmt: skip
