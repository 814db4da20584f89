"""Where a parser puts what it reads."""

from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lexgraph.schema import ids
from lexgraph.schema.errors import SourceError, place
from lexgraph.schema.reader import Props

from ..stores.graphfile import layout
from ..stores.graphfile.rows import Rows, RowsByKind, encode

_PART_TABLES = """
    CREATE TABLE shared AS SELECT * FROM nodes;
    CREATE TABLE amendments (id TEXT, props TEXT);
    BEGIN
"""


def present(**props: Any) -> Props:
    """These properties, without those that have no value. Zero and False are values."""
    return {name: value for name, value in props.items() if value or value == 0}


class Sink:
    """Writes one job's nodes, edges, references and findings to a file, for the graph to take in later."""

    def __init__(self, part: Path, *, strict: bool, advance: Callable[[int], None]) -> None:
        self.advance = advance
        """Call with each number of bytes read, for the progress bar."""
        self.declared: dict[str, str] = {}
        self._source = ""
        self._strict = strict
        self._db = db = layout.connect_scratch(part)
        db.executescript(_PART_TABLES)

        def own(table: str, columns: str, **alike: str) -> Rows:
            return Rows(db, table, columns, source=self._source, **alike)

        self._nodes = RowsByKind(lambda label: own("nodes", "id, name, key, props", label=label))
        self._edges = RowsByKind(lambda kind: own("edges", "src, dst, props", type=kind, rule=""))
        self._bare_edges = RowsByKind(lambda kind: own("edges", "src, dst", type=kind, rule="", props="{}"))
        self._refs = RowsByKind(lambda kind: own("refs", "subject, target, file, line, detail", kind=kind))
        self._shared = RowsByKind(
            lambda label: Rows(db, "shared", "id, name", label=label, key="", source="", props="{}")
        )
        self._amendments = Rows(db, "amendments", "id, props")
        self._findings = Rows(db, "findings", "source, severity, kind, file, line, message", rule="")
        self._tallies: Counter[tuple[str, str]] = Counter()
        self._words: dict[tuple[str, str, str], set[str]] = defaultdict(set)
        """By label, part of speech and language."""
        self._claimed: Counter[str] = Counter()

    @property
    def source(self) -> str:
        """The source that what follows belongs to."""
        return self._source

    @source.setter
    def source(self, name: str) -> None:
        self._flush()
        self._source = name

    def declare(self, name: str, resource: str, **props: Any) -> None:
        """Begin a source. Of several jobs for one source the first declares it; the others set `source`."""
        self.source = name
        self.declared[name] = resource
        self.node(ids.source(name), "Source", name, present(resource=resource, **props))

    def node(self, node_id: str, label: str, name: str, props: Props | None = None, key: str = "") -> None:
        self._nodes[label].add(node_id, name, key, encode(props))

    def amend(self, node_id: str, props: Props) -> None:
        """Add properties to a node already written; once for each node."""
        self._amendments.add(node_id, encode(props))

    def edge(self, src: str, edge_type: str, dst: str, props: Props | None = None) -> None:
        """An edge between nodes of this source, or shared ones."""
        if props:
            self._edges[edge_type].add(src, dst, encode(props))
        else:
            self._bare_edges[edge_type].add(src, dst)

    def reference(self, kind: str, subject: str, target: str, file: Path, line: int, **detail: Any) -> None:
        """What the file says about another resource, as written. The linker makes an edge of it."""
        self._refs[kind].add(subject, target, file.name, line, encode(present(**detail)))

    def lemma(self, text: str, pos: str, language: str = "en") -> str:
        """The id of a word's shared node. The caller must give it an edge."""
        folded = ids.fold(text)
        self._words["Lemma", pos, language].add(folded)
        return ids.lemma(folded, pos, language)

    def form(self, text: str, pos: str, language: str = "en") -> str:
        """The id of an inflected form's shared node. The caller must give it an edge."""
        folded = ids.fold(text)
        self._words["Form", pos, language].add(folded)
        return ids.form(folded, pos, language)

    def ili(self, name: str) -> str:
        """The id of an interlingual id's shared node. The caller must give it an edge."""
        return self.shared(ids.ili(name), "ILI", name)

    def shared(self, node_id: str, label: str, name: str) -> str:
        """A node that no source owns, and that stays for as long as any has an edge to it."""
        self._shared[label].add(node_id, name)
        return node_id

    def unique(self, node_id: str, file: Path, line: int) -> str:
        """`node_id`, or a numbered variant if this job has asked for it before, so that both records stay."""
        self._claimed[node_id] += 1
        if self._claimed[node_id] == 1:
            return node_id
        variant = f"{node_id}~{self._claimed[node_id]}"
        self.warn("repeated id", f"{node_id} is defined again; this one is kept as {variant}", file, line)
        return variant

    def count(self, name: str, number: int = 1) -> None:
        """Add to a figure that `check` reports, such as the records read."""
        self._tallies[self._source, name] += number

    def warn(self, kind: str, message: str, file: Path | str = "", line: int = 0) -> None:
        """Report an oddity that is kept as the source has it."""
        self._findings.add(self._source, "warning", kind, str(file), line, message)

    def damage(self, kind: str, cause: str, outcome: str, file: Path | str, line: int = 0) -> None:
        """Report a record that was repaired or skipped, as `outcome` says; a strict load fails instead."""
        if self._strict:
            raise SourceError(f"{place(file, line)}: {cause}. Mend it, or load without --strict.")
        self._findings.add(self._source, "damage", kind, str(file), line, f"{cause}; {outcome}")

    def finish(self) -> None:
        self._flush()
        self._write_words()
        tallies = [(source, name, count) for (source, name), count in self._tallies.items()]
        self._db.executemany("INSERT INTO tallies VALUES (?, '', ?, ?)", tallies)
        self._db.execute("COMMIT")

    def _flush(self) -> None:
        for by_kind in (self._nodes, self._edges, self._bare_edges, self._refs, self._shared):
            by_kind.flush()
        self._amendments.flush()
        self._findings.flush()

    def _write_words(self) -> None:
        for (label, pos, language), texts in self._words.items():
            rows = Rows(self._db, "shared", "id, name, key, props", label=label, source="")
            start = (ids.lemma if label == "Lemma" else ids.form)("", pos, language)
            for text in sorted(texts):
                rows.add(start + text, text, text, encode({"text": text, "pos": pos, "language": language}))
            rows.flush()

    def close(self) -> None:
        self._db.close()
