"""The graph files that this process has open, which need care after a fork and when Windows replaces one."""

import os
import sqlite3
from contextlib import suppress
from pathlib import Path
from weakref import WeakSet

from . import layout

_OPEN: "WeakSet[Handle]" = WeakSet()


class Handle:
    """A connection that stays with the graph that it opened, whatever becomes of its path."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.db = db
        self._file = Path()
        self._identity: os.stat_result | None = None
        self._set_aside = False

    @classmethod
    def open(cls, file: Path) -> "Handle":
        identity = file.stat()
        handle = cls(layout.connect(file))
        handle._file, handle._identity = file.resolve(), identity
        _OPEN.add(handle)
        return handle

    def close(self) -> None:
        _OPEN.discard(self)
        self.db.close()
        if self._set_aside and not any(other._file == self._file for other in _OPEN):
            with suppress(OSError):
                self._file.unlink()

    def __del__(self) -> None:
        if self._set_aside:
            self.close()

    def is_on(self, file: Path) -> bool:
        try:
            now, then = file.stat(), self._identity
        except OSError:
            return False
        return then is not None and os.path.samestat(now, then)


def move_aside(path: Path) -> bool:
    """Let go of `path`, since Windows replaces no open file; whether anything here had it open.

    Those that had read on from a copy, which goes when they close or at a later load.
    """
    import shutil
    from uuid import uuid4

    if held := [handle for handle in _OPEN if handle.is_on(path)]:
        copy = shutil.copyfile(path, path.with_name(f".{path.name}.{uuid4().hex[:8]}.open"))
        for handle in held:
            old, handle.db = handle.db, layout.connect(copy)
            handle._file, handle._identity, handle._set_aside = copy, copy.stat(), True
            old.close()
    return bool(held)


def clear_copies(path: Path) -> None:
    """Remove what `move_aside` left in processes that have ended. Windows refuses to remove the others."""
    for file in path.parent.iterdir():
        is_copy = file.name[:-14] == f".{path.name}" and file.suffix == ".open"
        if is_copy and not any(handle.is_on(file) for handle in _OPEN):
            with suppress(OSError):
                file.unlink()


_inherited: list[sqlite3.Connection] = []


def _reconnect() -> None:
    """A child would share its parent's place in the file, and any lock that another thread held."""
    for handle in _OPEN:
        handle._set_aside = False
        if handle.is_on(handle._file):
            _inherited.append(handle.db)  # even closing it might wait for that lock
            handle.db = layout.connect(handle._file)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_reconnect)
