"""The ranked readings of every roleset, and the links from PropBank to FrameNet that they make likely.

docs/alignment.md says what the models weigh, and how they are fitted and measured.
"""

from ..linking import Linking, Rule
from . import model, usage
from .evidence import Evidence
from .judge import Judge
from .readings import readings
from .writing import Writer


def run(linking: Linking) -> None:
    if linking.loaded("propbank"):
        judge = Judge(Evidence(linking.graph, usage.shipped()), model.shipped())
        for roleset in judge.evidence.rolesets.values():
            Writer(linking, judge, roleset).write(readings(judge, roleset))


RULE = Rule(
    "inference", ("verbnet", "propbank", "framenet", "semlink", "ontonotes"), run, stage=1, ahead=True
)
