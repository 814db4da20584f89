"""The graph in Neo4j: the two ways to fill a server, and the way to read it."""
