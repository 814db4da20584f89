"""Neo4j Community as jars, fetched by Maven, and the Java command that runs them."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from filelock import FileLock

from lexgraph.loader.acquire import cache
from lexgraph.schema.errors import Neo4jError, UsageError

VERSION = "5.26.30"
BROWSER_VERSION = "5.24.0"

_POM = """<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>lexgraph</groupId><artifactId>server</artifactId><version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>{}</version>
      <exclusions>{}</exclusions>
    </dependency>
    <dependency>
      <groupId>org.neo4j.client</groupId><artifactId>neo4j-browser</artifactId><version>{}</version>
    </dependency>
  </dependencies>
</project>
"""
# Later releases ask for a Parquet reader that is not published beside them. Only importing Parquet needs it.
_NO_PARQUET = "<exclusion><groupId>blue.strategic.parquet</groupId><artifactId>*</artifactId></exclusion>"
_OPENED = ("java.nio", "java.io", "sun.nio.ch")


def release(version: str) -> tuple[int, ...]:
    parts = tuple(map(int, version.split("."))) if re.fullmatch(r"\d+\.\d+\.\d+", version) else ()
    if parts < (5, 26):
        raise UsageError(f"{version!r} is no Neo4j release from 5.26 on. Write it as {VERSION}.")
    return parts


def java_command(version: str, say: Callable[[str], None]) -> list[str]:
    """Java with Neo4j on its class path, which is fetched the first time."""
    java = _java(17 if release(version) < (2025,) else 21)
    opened = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in _OPENED]
    return [java, *opened, "-Dfile.encoding=UTF-8", "-cp", str(_jars(version, say) / "*")]


def _java(least: int) -> str:
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=Path(home, "bin"))) or shutil.which("java")
    told = subprocess.run([java, "-version"], capture_output=True, text=True).stderr if java else ""
    found = re.search(r'version "(?:1\.)?(\d+)', told)
    if not java or not found or int(found[1]) < least:
        have = f"{java} is Java {found[1]}" if found else "none was found"
        raise Neo4jError(f"This Neo4j needs Java {least} or later, and {have}. Install it, or set JAVA_HOME.")
    return java


def _jars(version: str, say: Callable[[str], None]) -> Path:
    folder = cache.folder() / "neo4j" / version
    if folder.is_dir():
        return folder
    if not (maven := shutil.which("mvn")):
        raise Neo4jError("Fetching Neo4j needs Maven, and `mvn` was not found. Install it, or use Docker.")
    folder.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(folder.parent / "fetching.lock"), tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        if not folder.is_dir():
            say(f"Fetching Neo4j {version} with Maven into {folder}.")
            pom = _POM.format(version, _NO_PARQUET * (release(version) >= (2025,)), BROWSER_VERSION)
            Path(scratch, "pom.xml").write_text(pom, encoding="utf-8")
            command = [maven, "-B", "-q", "dependency:copy-dependencies", "-DoutputDirectory=lib"]
            done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, errors="replace")
            if done.returncode:
                cause = _complaint(done.stdout + done.stderr)
                raise Neo4jError(
                    f"Maven could not fetch Neo4j {version}. Check the version and the network. {cause}"
                )
            Path(scratch, "lib").rename(folder)  # whole or not at all
    return folder


def _complaint(output: str) -> str:
    """The line of Maven's output that best tells what went wrong, without its colours."""
    lines = re.sub(r"\x1b\[\d*m", "", output).strip().splitlines() or ["no message"]
    return next((line for line in lines if "ERROR" in line), lines[-1])
