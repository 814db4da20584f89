"""SemLink 2's three mapping files. They hold no nodes, only references."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from lexgraph.loader.building.reading import json, xml
from lexgraph.loader.building.sink import Sink
from lexgraph.schema import ids
from lexgraph.schema.errors import SourceError

from ..shared.finding import Folder, Found, Options, job, plain_name

_VERBNET = "3.3"  # the release that SemLink 2 was made for
_PUBLISHED = ("pb-vn2.json", "vn-fn2.json", "vn-fnrolemapping.txt")
_FOLDERS = ("instances", "other_resources")
_ROLESETS = re.compile(r'\s*\{\s*"[^"]+\.(\d\d|LV)"\s*:\s*\{')
_MEMBERS = re.compile(r'\s*\{\s*"\d[\d.-]*-[^"]+"\s*:\s*\[')
_MEMBER_KEY = re.compile(r"(\d[\d.]*(?:-\d+)*)-(.+)")

Read = Callable[[Path, Sink], None]


def find(folder: Folder, options: Options) -> Iterator[Found]:
    inner = [found for name in _FOLDERS if (found := folder.folder(name))]
    candidates = [(place, file) for place in (folder, *inner) for file in place.ending(".json", ".txt")]
    # A checkout may hold older files of the same kind: the published name prevails, then the first.
    candidates.sort(key=lambda candidate: plain_name(candidate[1]) not in _PUBLISHED)
    readers: dict[Path, Read] = {}
    rivals = []
    for place, file in candidates:
        if reader := _reader(place, file):
            if reader in readers.values():
                rivals.append(file)
            else:
                readers[file] = reader
    if readers:
        others = [file for place in inner for file in place.ending(".json") if file not in readers]
        unread = sorted({*rivals, *others})
        jobs = [job("SemLink", read, list(readers), list(readers.values()), unread)]
        yield Found("SemLink", folder.path, jobs, [*readers, *unread, *(place.path for place in inner)])


def _reader(folder: Folder, file: Path) -> Read | None:
    head = folder.head(file)
    if _ROLESETS.match(head) or file == folder.file("pb-vn2.json"):
        return _rolesets
    if _MEMBERS.match(head) or file == folder.file("vn-fn2.json"):
        return _members
    if "<verbnetRoles-framenetFEs" in head or file == folder.file("VN-FNRoleMapping.txt"):
        return _roles
    return None


def read(files: Sequence[Path], readers: Sequence[Read], unread: Sequence[Path], sink: Sink) -> None:
    sink.declare(
        "semlink",
        "semlink",
        title="SemLink",
        version="2",
        language="en",
        citation="Kevin Stowe et al. 2021. SemLink 2.0: Chasing Lexical Resources. In Proceedings of IWCS.",
        url="https://github.com/cu-clear/semlink",
    )
    for file, reader in zip(files, readers, strict=True):
        reader(file, sink)
    for file in unread:
        sink.warn("foreign file", "it is not one of the three mapping files in use, so it was not read", file)


def _rolesets(file: Path, sink: Sink) -> None:
    for roleset, classes in _entries(file, dict, sink):
        for vn_class, roles in classes.items():
            sink.count("roleset and class pairs")
            sink.reference("roleset to class", ids.propbank(roleset), vn_class, file, 0, version=_VERBNET)
            if not isinstance(roles, dict):
                sink.damage("damaged entry", f"{roleset} has no role map for {vn_class}", "skipped", file)
                continue
            for argument, role in roles.items():
                if not isinstance(role, str):
                    sink.damage(
                        "damaged entry", f"{roleset} has no role name for {argument}", "skipped", file
                    )
                    continue
                subject = ids.propbank(roleset, argument.upper())
                sink.reference("role to role", subject, vn_class, file, 0, role=role, version=_VERBNET)


def _members(file: Path, sink: Sink) -> None:
    for key, frames in _entries(file, list, sink):
        match = _MEMBER_KEY.fullmatch(key)
        if not match:
            sink.damage("damaged entry", f"{key!r} is no class number and verb", "skipped", file)
            continue
        for frame in frames:
            if not isinstance(frame, str):
                sink.damage(
                    "damaged entry", f"{key} lists something that is no frame's name", "skipped", file
                )
                continue
            sink.count("member and frame pairs")
            sink.reference("verb to frame", match[1], frame, file, 0, verb=match[2], version=_VERBNET)


def _roles(file: Path, sink: Sink) -> None:
    for pairing in xml.parse(file, sink).iter("vncls"):
        vn_class, frame = (xml.required(pairing, name, file, sink) for name in ("class", "fnframe"))
        for pair in pairing.iter("role") if vn_class and frame else ():
            sink.count("role pairs")
            role, fe = (xml.required(pair, name, file, sink) for name in ("vnrole", "fnrole"))
            if role and fe:
                sink.reference("class role to FE", vn_class, frame, file, xml.line(pair), role=role, fe=fe)


def _entries(file: Path, kind: type, sink: Sink) -> Iterator[tuple[str, Any]]:
    mapping = json.parse(file, sink)
    if not isinstance(mapping, dict):
        raise SourceError(f"{file} is not the JSON object that SemLink publishes. Get the file again.")
    for key, value in mapping.items():
        if isinstance(value, kind):
            yield key, value
        else:
            sink.damage("damaged entry", f"the value of {key!r} is no {kind.__name__}", "skipped", file)
