"""The three places where a graph is kept, each with its reader: a file, NetworkX and Neo4j."""
