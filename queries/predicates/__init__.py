"""VerbNet, PropBank and FrameNet, and the ways between them and WordNet."""

from ..core.declare import Queries
from . import classes, connections, frames, verbs


class Predicates(Queries):
    """Predicates."""

    verb = verbs.verb
    synset_predicates = verbs.synset_predicates
    class_members = classes.class_members
    class_roles = classes.class_roles
    class_frames = classes.class_frames
    classes_by_syntax = classes.classes_by_syntax
    classes_by_predicate = classes.classes_by_predicate
    classes_by_restriction = classes.classes_by_restriction
    frame_elements = frames.frame_elements
    frame_units = frames.frame_units
    frame_ancestors = frames.frame_ancestors
    fe_inheritance = frames.fe_inheritance
    connection = connections.connection
