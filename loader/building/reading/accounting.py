"""Counting what a parser does not read, so that nothing of a file goes missing unsaid.

A parser declares what it reads as a `Shape`, and `xml` and `json` hold each document against it. One that
streams, or reads lines or triples, tells an `Unread` itself.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property
from io import StringIO
from pathlib import Path
from typing import Any, Self

from lxml import etree

from ..sink import Sink

NOT_READ = "not read"
"""The kind of these findings. The names of their counts begin with it."""
LOST = "lost record"

_TEXT, _WHOLE = "#text", "*"
_SCHEMA_HINTS = ("xmlns", "xmlns:xsi", "xsi:schemaLocation", "xsi:noNamespaceSchemaLocation")
_SCHEMA_SPACE = "{http://www.w3.org/2001/XMLSchema-instance}"
_NAMING = ("ID", "id", "name", "lemma", "class", "type", "value")
_MOST_NAMED = 8
_EMPTY = (None, "", [], {})


class Unread:
    """What is passed over in one file. It is reported when the `with` block ends, or by `report`."""

    def __init__(self, file: Path, sink: Sink) -> None:
        self._file = file
        self._sink = sink
        self._counts: Counter[str] = Counter()
        self._first_lines: dict[str, int] = {}

    def detail(self, what: str, line: int = 0, count: int = 1) -> None:
        """Part of a record that is kept. `what` names its kind, such as `ladl= of <VNCLASS>`."""
        self._counts[what] += count
        self._first_lines.setdefault(what, line)

    def record(self, what: str, which: str = "", line: int = 0) -> None:
        """A whole record, of the kind `what`. It is damage, so a strict load fails."""
        self._sink.count(f"{NOT_READ}: {what}")
        self._sink.damage(
            LOST, f"{what} is not read", f"lost: {which}" if which else "lost", self._file, line
        )

    def report(self) -> None:
        """Count all that was told so far for the sink's present source."""
        for what, count in self._counts.items():
            self._sink.count(f"{NOT_READ}: {what}", count)
            times = f" ({count:,} in this file)" * (count > 1)
            self._sink.warn(NOT_READ, f"{what} is not read{times}", self._file, self._first_lines[what])
        self._counts.clear()
        self._first_lines.clear()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        if error is None:
            self.report()


class Shape:
    """What a parser reads of a format, or knows to repeat what it reads elsewhere.

    For XML, each entry gives some elements their `@attributes`, their children, and `#text` if that is
    read, or `*` if all inside is. For JSON, it gives some keys the keys of the objects under them, with
    `""` for the record itself. A child with no entry is read as text, and a key with none is read whole.
    """

    def __init__(self, entries: Mapping[str, str]) -> None:
        self._parts = {
            name: frozenset(parts.split()) for names, parts in entries.items() for name in names.split(" ")
        }

    def account(self, root: etree._Element, file: Path, sink: Sink) -> None:
        """Report all of an XML document that the shape does not have."""
        if not self._dtd.validate(root):
            with Unread(file, sink) as unread:
                self._element(root, unread)

    def account_json(self, value: Any, unread: Unread, line: int = 0, under: str = "") -> None:
        """Tell of each key that the shape does not have, unless its value is empty."""
        if isinstance(value, list):
            for item in value:
                self.account_json(item, unread, line, under)
        elif isinstance(value, dict):
            known = self._parts[under]
            if _WHOLE in known:  # its keys are data, and what they hold has the entry `under.*`
                self.account_json(list(value.values()), unread, line, f"{under}.*")
                return
            for key in value.keys() - known:
                if value[key] not in _EMPTY:
                    unread.detail(f'"{key}"' + f' in "{under.removesuffix(".*")}"' * bool(under), line)
            for key in self._nested[under]:
                if inner := value.get(key):
                    self.account_json(inner, unread, line, key)

    @cached_property
    def _nested(self) -> dict[str, frozenset[str]]:
        return {name: parts.intersection(self._parts) for name, parts in self._parts.items()}

    @cached_property
    def _elements(self) -> dict[str, frozenset[str]]:
        named = {child for parts in self._parts.values() for child in _children(parts)}
        return dict.fromkeys(named, frozenset([_TEXT])) | self._parts

    @cached_property
    def _dtd(self) -> etree.DTD:
        """libxml2 tells that a document has nothing more in less time than a walk in Python takes."""
        lines = []
        for name, parts in self._elements.items():
            content = ["#PCDATA"] * (_TEXT in parts or _WHOLE in parts) + _children(parts)
            lines.append(f"<!ELEMENT {name} ({'|'.join(content or ['_'])})*>")
            attributes = [part[1:] for part in parts if part[0] == "@"]
            for attribute in (*attributes, *_SCHEMA_HINTS):
                lines.append(f"<!ATTLIST {name} {attribute} CDATA #IMPLIED>")
        return etree.DTD(StringIO("\n".join(lines)))

    def _element(self, element: etree._Element, unread: Unread) -> None:
        name = local_name(element)
        parts, line = self._elements.get(name, frozenset()), _line(element)
        for attribute, value in element.items():
            if f"@{attribute!s}" not in parts and value and not str(attribute).startswith(_SCHEMA_SPACE):
                unread.detail(f"{str(attribute).rpartition('}')[2]}= of <{name}>", line)
        if _WHOLE in parts:
            return
        if _TEXT not in parts and any(t and t.strip() for t in (element.text, *(c.tail for c in element))):
            unread.detail(f"text in <{name}>", line)
        for child in element.iterchildren("*"):
            if local_name(child) in parts:
                self._element(child, unread)
            elif any(e.attrib or (e.text or "").strip() for e in child.iter("*")):
                self._stray(child, name, unread)

    def _stray(self, element: etree._Element, parent: str, unread: Unread) -> None:
        """An element is a lost record if it holds what the format has elsewhere, or stands in a list."""
        what, parts = f"<{local_name(element)}> in <{parent}>", self._elements.get(parent, frozenset())
        known = {name.lower() for name in self._elements}
        in_list = len(parts) == 1 and _children(parts)
        if in_list or any(local_name(inner).lower() in known for inner in element.iter("*")):
            names = list(_names(element))
            more = f" and {len(names) - _MOST_NAMED:,} more" * (len(names) > _MOST_NAMED)
            unread.record(what, ", ".join(names[:_MOST_NAMED]) + more, _line(element))
        else:
            unread.detail(what, _line(element))


def local_name(element: etree._Element) -> str:
    return element.tag.rpartition("}")[2]


def _children(parts: frozenset[str]) -> list[str]:
    return sorted(part for part in parts if part[0] not in "@#*")


def _line(element: etree._Element) -> int:
    return element.sourceline or 0  # type: ignore[return-value]


def _names(element: etree._Element) -> Iterator[str]:
    """The elements in a lost record, each by its name or else its first words."""
    for inner in element.iter("*"):
        if name := next(filter(None, map(inner.get, _NAMING)), "") or (inner.text or "").strip():
            yield f"{local_name(inner)} {' '.join(name.split())[:40]}"
