"""Synset to ILI, through CILI's tables."""

import orjson

from lexgraph.loader.stores.graphfile.rows import encode
from lexgraph.schema import ids
from lexgraph.schema.reader import Props

from .linking import Linking, Reference, Rule

_KIND = "synset to ILI"

# Some copies of WordNet were rebuilt after small edits, which moved their offsets but not their version.
_LEAST_FIT = 0.99

_ROWS = "(SELECT :prefix || substr(value, 1, 8) || :ending AS synset, substr(value, 9) AS ili FROM json_each(:rows))"
_SIZES = f"SELECT source, target, json_array_length(detail, '$.rows') FROM refs WHERE kind = '{_KIND}'"
_MISSING = """
    SELECT value FROM json_each(?1)
    WHERE NOT EXISTS (SELECT 1 FROM nodes WHERE id = ?2 || substr(value, 1, 8) || ?3)
"""


def _count_waiting(linking: Linking) -> None:
    for source, version, rows in list(linking.graph.select(_SIZES)):
        if not any(_is_for(version, wordnet) for wordnet in linking.loaded("wordnet")):
            linking.tally(source, f"{_KIND}: waiting for WordNet {version}".strip(), rows)


def _is_for(version: str, wordnet: Props) -> bool:
    """Offsets name synsets in the database files alone, whose sources are called wn30 and the like."""
    own = wordnet.get("version", "")
    return wordnet["name"] == f"wn{own.replace('.', '')}" and (version == own or not (version and own))


def _link_wordnet(linking: Linking, wordnet: Props) -> None:
    for version in sorted({version for _, version, _ in linking.graph.select(_SIZES)}):
        for table in linking.references(_KIND, version) if _is_for(version, wordnet) else ():
            _link(linking, table, wordnet)


def _link(linking: Linking, table: Reference, wordnet: Props) -> None:
    rows, name, pos = table.detail["rows"], wordnet["name"], table.subject
    prefix, ending = f"{name}:", f"-{pos}"
    missing = {row for (row,) in linking.graph.select(_MISSING, (_json(rows), prefix, ending))}
    if len(missing) > len(rows) * (1 - _LEAST_FIT):
        linking.count(table, "unresolved", len(rows))
        reason = (
            f"{len(missing):,} of the table's {len(rows):,} {ids.PARTS_OF_SPEECH[pos]} offsets are not in "
            f"{name}, so it was made for other files and none of them is used"
        )
        linking.report(table, "unresolved", "table does not fit", reason)
        return
    for row in sorted(missing):
        linking.unresolved(table, "no such synset", f"{row[8:]}: {name} has no synset {row[:8]}{ending}")
    fitting = [row for row in dict.fromkeys(rows) if row not in missing]
    linking.count(table, "linked", sum(row not in missing for row in rows))
    given = {"rows": _json(fitting), "prefix": prefix, "ending": ending, "ili": ids.ili("")}
    linking.execute(
        f"INSERT OR IGNORE INTO nodes SELECT :ili || ili, 'ILI', ili, '', '', '{{}}' FROM {_ROWS}", **given
    )
    linking.execute(
        f"INSERT INTO edges SELECT synset, 'HAS_ILI', :ili || ili, :source, :rule, :props FROM {_ROWS}",
        source=table.source,
        props=encode({"status": "stated", "confidence": 1.0}),
        **given,
    )


def _json(rows: list[str]) -> str:
    return orjson.dumps(rows).decode()


RULE = Rule("ili", ("wordnet", "cili"), _count_waiting, for_wordnet=_link_wordnet)
