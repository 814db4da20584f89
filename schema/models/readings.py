"""What lexgraph concludes from the links."""

from typing import Literal

from .base import EdgeModel, NodeModel


class Reading(NodeModel):
    """A roleset with at most one class and one frame that belong together. Id: `reading:give.01:1`."""

    roleset: str
    rank: int
    """Its place among the roleset's readings, from 1."""
    score: float | None = None
    """The chance that its frame, or without one its class, is right for a use in text."""
    vn_class: str | None = None
    class_score: float | None = None
    """The chance of the class's tree alone."""
    frame: str | None = None
    frame_score: float | None = None
    """The chance of the frame alone."""
    uses: float
    """How common the roleset is, as a smoothed count."""
    evidence: list[str] | None = None
    """For the class and the frame."""
    roles: list[str] | None = None
    """The roleset's, in step with all the lists below. An empty entry is none."""
    descriptions: list[str] | None = None
    vn_roles: list[str] | None = None
    fes: list[str] | None = None
    fe_scores: list[float] | None = None
    """The chance of each element, if the frame is right."""
    statuses: list[str] | None = None
    vn_role_evidence: list[str] | None = None
    fe_evidence: list[str] | None = None


class HasReading(EdgeModel):
    """From a roleset to each of its readings. It has at least one, if only of its roles alone."""

    types = ("HAS_READING",)
    ends = (("Roleset", "Reading"),)


class ReadsAs(EdgeModel):
    """From a reading to its class and its frame."""

    types = ("READS_AS",)
    ends = (("Reading", "VNClass"), ("Reading", "Frame"))


class Overrules(EdgeModel):
    """From a reading to a role for which it sets a source's link aside, since the rest speaks against it."""

    types = ("OVERRULES",)
    ends = (("Reading", "PBRole"),)

    kind: Literal["role", "fe"]
    within: str
    """The class or frame."""
    chosen: str
    stated: list[str]
    stated_by: str
