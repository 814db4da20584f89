"""Evidence from corpora."""

from ..core.declare import Queries
from . import asking, patterns, sentences


class Corpora(Queries):
    """Evidence from corpora."""

    examples = sentences.examples
    role_examples = sentences.role_examples
    valence = patterns.valence
    frames_by_structure = patterns.frames_by_structure
    questions = asking.questions
    role_questions = asking.role_questions
