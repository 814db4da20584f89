"""A Neo4j server of one's own, and the choice of server."""
