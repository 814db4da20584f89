"""Where a server is, and how to sign in."""

from dataclasses import dataclass, field
from urllib.parse import urlsplit

from lexgraph.schema.errors import UsageError

DEFAULT_URI = "bolt://127.0.0.1:7687"

_SCHEMES = [f"{scheme}{security}" for scheme in ("bolt", "neo4j") for security in ("", "+s", "+ssc")]


@dataclass(frozen=True)
class Address:
    uri: str
    username: str = "neo4j"
    password: str | None = field(default=None, repr=False)
    database: str | None = None
    """None for the user's home database."""

    def __post_init__(self) -> None:
        # Neither message repeats the address: a wrong one may well hold the password.
        if "@" in self.uri:
            raise UsageError(
                "A Neo4j address cannot hold a user or a password. Set NEO4J_USERNAME and NEO4J_PASSWORD."
            )
        try:
            parts = urlsplit(self.uri)
            valid = parts.scheme in _SCHEMES and parts.hostname and parts.port != 0
        except ValueError:
            valid = False
        if not valid:
            raise UsageError(f"NEO4J_URI is no Neo4j address. Write it as {DEFAULT_URI} or neo4j+s://HOST.")

    def environment(self) -> dict[str, str]:
        values = {
            "NEO4J_URI": self.uri,
            "NEO4J_USERNAME": self.username,
            "NEO4J_PASSWORD": self.password,
            "NEO4J_DATABASE": self.database,
        }
        return {name: value for name, value in values.items() if value}

    def __str__(self) -> str:
        return f"{self.uri} (database {self.database})" if self.database else self.uri
