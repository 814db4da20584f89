"""What differs on Windows: commands are written for PowerShell, and a process is detached in another way."""

import os
import re
import shlex
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

WINDOWS = os.name == "nt"

_CREATE_NEW_PROCESS_GROUP, _CREATE_NO_WINDOW = 0x200, 0x8000000


def join(arguments: Iterable[str]) -> str:
    if not WINDOWS:
        return shlex.join(arguments)
    return " ".join(text if re.fullmatch(r"[\w-]+", text) else _quoted(text) for text in arguments)


def env_name() -> str:
    return "neo4j.ps1" if WINDOWS else "neo4j.env"


def exports(variables: Mapping[str, str]) -> str:
    """A script that sets them."""
    if WINDOWS:  # without the mark, Windows PowerShell reads a script in the local code page
        return "\ufeff" + "".join(f"$env:{name} = {_quoted(value)}\n" for name, value in variables.items())
    return "".join(f"export {name}={shlex.quote(value)}\n" for name, value in variables.items())


def sourcing(script: Path) -> str:
    return f". {join([str(script)])}"


def detached() -> dict[str, Any]:
    """The arguments of `Popen` for a process that outlives Ctrl-C and the closing of the terminal."""
    if WINDOWS:
        return {"creationflags": _CREATE_NEW_PROCESS_GROUP | _CREATE_NO_WINDOW}
    return {"start_new_session": True}


def _quoted(text: str) -> str:
    """PowerShell takes curly quotes for quotes too."""
    return "'" + re.sub("['\u2018-\u201b]", r"\g<0>\g<0>", text) + "'"
