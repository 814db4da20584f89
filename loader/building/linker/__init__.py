"""Turning references into edges.

References are kept for good, and a rule is run afresh whenever a resource that it reads has changed.
So the order of loading never matters. Each module here that has a `RULE` is run.
"""

import pkgutil
from collections.abc import Iterable, Mapping
from concurrent.futures import Future
from contextlib import closing
from functools import cache, partial
from importlib import import_module
from pathlib import Path

from lexgraph.loader.stores.graphfile.draft import Draft
from lexgraph.schema.collection import without_collection

from ..workers import Advance, Workers
from .linking import Linking, Rule

Changed = Mapping[str, str]
"""The resource of each source that was loaded or removed."""


class Linker:
    """Brings a draft's links up to date."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._ahead: Future[Path] | None = None

    def start_ahead(self, changed: Changed, workers: Workers) -> None:
        """Begin the rules that read no wordnet, on a copy, now that only wordnets are still to come."""
        if rules := [rule for rule in _due(changed) if rule.ahead]:
            self._ahead = workers.submit(
                "linking", partial(_run_aside, self._draft.snapshot(), rules, dict(changed))
            )

    def link(self, changed: Changed) -> None:
        for rule in _due(changed):
            if rule.ahead and self._ahead:
                self._draft.adopt(self._ahead.result(), rule.name)
            else:
                _run(self._draft, rule, changed)

    def relink(self) -> None:
        """Run every rule again, for every source."""
        changed = {name: node["resource"] for name, node in self._draft.reader().sources.items()}
        for rule in _rules():
            _run(self._draft, rule, changed)


@cache
def _rules() -> list[Rule]:
    modules = [import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
    rules: list[Rule] = [module.RULE for module in modules if hasattr(module, "RULE")]
    return sorted(rules, key=lambda rule: (rule.stage, rule.ahead, rule.name))


def _due(changed: Changed) -> list[Rule]:
    return [rule for rule in _rules() if not set(rule.resources).isdisjoint(changed.values())]


def _run_aside(path: Path, rules: Iterable[Rule], changed: Changed, _: Advance) -> Path:
    with closing(Draft.at(path)) as copy:
        for rule in rules:
            _run(copy, rule, changed)
    return path


def _run(draft: Draft, rule: Rule, changed: Changed) -> None:
    with without_collection(), Linking(draft, rule.name) as linking:
        rule.run(linking)
    if rule.for_wordnet:
        wordnets = {wordnet["name"]: wordnet for wordnet in linking.loaded("wordnet")}
        stale = {source for source, resource in changed.items() if resource == "wordnet"}
        if any(resource != "wordnet" and resource in rule.resources for resource in changed.values()):
            stale |= wordnets.keys()
        for name in sorted(stale):
            with Linking(draft, f"{rule.name} in {name}") as linking:
                if name in wordnets:
                    rule.for_wordnet(linking, wordnets[name])
