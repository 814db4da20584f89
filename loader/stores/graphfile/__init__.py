"""The graph file: one SQLite database that is replaced whole and never changed in place."""
